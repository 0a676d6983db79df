package sparqlsql

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// timeText is the text of a date or a time whose year has four digits.
func timeText(t sqlTerm, s sorts) string {
	return onlyIf(allOf(t.is(s), "substr("+t.text+", 5, 1) = '-'"), t.text)
}

// instant is a text that orders dates or times as rules do. One with no zone is in UTC.
func (g *translator) instant(t sqlTerm, s sorts) string {
	switch {
	case t.sorts&s == 0:
		return sqlNull
	case t.fixed != nil:
		at, ok := literal.ParseInstant(t.fixed.Text, t.fixed.Datatype)
		if !ok {
			return sqlNull
		}
		return g.d.Text(at.Sortable())
	case s == dateSort:
		return onlyIf(t.is(s), g.d.StartOfDay(t.text))
	case s == otherSort:
		return onlyIf(equalSQL(t.datatype, g.d.Text(literal.Time)), g.d.Instant(dialect.Literal{Text: t.text, Datatype: t.datatype}))
	}
	return onlyIf(t.is(s), g.d.Instant(dialect.Literal{Text: t.text, Datatype: t.datatype}))
}

func (g *translator) timeFunction(e *sparql.Expr, args []sqlTerm) (sqlTerm, bool) {
	field := func(s sorts, rank string) (sqlTerm, bool) {
		return g.numeric(g.d.TimeField(e.Op, timeText(args[0], s)), rank), true
	}
	switch e.Op {
	case "NOW":
		return g.constant(compiler.Value{Text: g.now.UTC().Format("2006-01-02T15:04:05.999Z"), Datatype: literal.DateTime}), true
	case "YEAR", "MONTH", "DAY":
		return field(dateTimeSort|dateSort, integerRank)
	case "HOURS", "MINUTES":
		return field(dateTimeSort, integerRank)
	case "SECONDS":
		return field(dateTimeSort, decimalRank)
	case "TZ":
		t := args[0]
		return g.plain(stringSort, onlyIf(allOf(t.bound(), t.is(dateTimeSort|dateSort)), g.d.Zone(t.text))).maybe(), true
	case "TIMEZONE":
		zone := g.d.Zone(args[0].textOf(dateTimeSort | dateSort))
		unit := func(place, letter string) string {
			digits := "substr(" + zone + ", " + place + ", 2)"
			return "CASE " + digits + " WHEN '00' THEN '' ELSE " + g.d.Concat(g.d.WholeText(g.d.NumberIn(digits)), letter) + " END"
		}
		duration := g.d.Concat("CASE substr("+zone+", 1, 1) WHEN '-' THEN '-PT' ELSE 'PT' END", unit("2", "'H'"), unit("5", "'M'"))
		text := "CASE WHEN " + zone + " IN ('Z', '+00:00', '-00:00') THEN 'PT0S' WHEN " + zone + " <> '' THEN " + duration + " END"
		return g.spelled(otherSort, text, "'xsd:dayTimeDuration'", emptyText).maybe(), true
	}
	return sqlTerm{}, false
}
