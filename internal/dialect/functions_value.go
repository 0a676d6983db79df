package dialect

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/literal"
)

// Binding names a value, so that SQL need not repeat its formula. The value is never NULL.
type Binding struct {
	Name, Value string
	// Kind is a text of at most [MaxBoundText] characters, an integer or a double.
	Kind plan.ColumnType
}

// MaxBoundText is the most characters in the text of a [Binding].
const MaxBoundText = 250

// valueFunctions are the twins of package literal, and what exact arithmetic is made of.
type valueFunctions interface {
	// Key is equal for two literals exactly if [literal.Canonical] is.
	Key(v Literal) string
	// NumberKey is Key for a literal that is known to be a number.
	NumberKey(v Literal) string
	// DoubleKey spells the key of a double that is not whole, for KeyOfText. It fails if only the engine can do that.
	DoubleKey(n float64) (spelled string, known bool)
	// ColumnKey is Key for a number that is stored as a double, and as a text if that is long.
	ColumnKey(double, long string) string
	// ColumnText spells a double as an exact number if it is short or whole, and else with an exponent.
	ColumnText(double string) string
	// HasNumber is IsNumber, and also holds for an integer of any length.
	HasNumber(v Literal) string
	// Instant is [literal.Instant.Sortable] for a time with or without its day, and NULL for any other literal.
	Instant(v Literal) string
	// Civil spells the whole seconds of an instant as in 2024-03-05T09:00:00.
	Civil(seconds string) string
	// Flawed applies one of [literal.Flaws].
	Flawed(text, flaw string) string

	// Let computes a result from steps, each of which may use the names of those before it, and a query's columns.
	Let(steps [][]Binding, result string) string
	// WantsAlone reports whether a statement with some SQL must be the only one in its routine.
	WantsAlone(sql string) bool
	// TrimStart and TrimEnd take away every repetition of one character.
	TrimStart(text, character string) string
	TrimEnd(text, character string) string
	Zeros(count string) string
	// Quotient divides integers, and drops the fraction.
	Quotient(a, b string) string

	// These take and give natural numbers as digits, of which zero may have none. The result may begin with zeros.
	// A result has at most 64 digits, and so has a dividend; any other operand has at most [compiler.MaxDigits].
	// DigitSum adds a and b, each times 1 or -1. The arguments must be names.
	DigitSum(a, signA, b, signB string) string
	DigitProduct(a, b string) string
	DigitQuotient(a, b string) string
	DigitRemainder(a, b string) string

	// SquareRoot is correctly rounded. BinaryExponent is the greatest n for which PowerOfTwo is at most a number.
	// They take the name of a positive double, or for PowerOfTwo, of an integer.
	SquareRoot(n string) string
	BinaryExponent(n string) string
	PowerOfTwo(n string) string
}

// Datatypes, for an IN.
var (
	timeDatatypes     = expr.QuoteAll([]string{literal.DateTime, literal.DateTimeStamp, literal.Time})
	floatingDatatypes = expr.QuoteAll([]string{literal.Double, "xsd:float"})
)

// If chooses between two values.
func If(condition, then, otherwise string) string {
	return "CASE WHEN " + condition + " THEN " + then + " ELSE " + otherwise + " END"
}

// IsExact holds for a number that [literal.ParseExact] takes.
func (d Dialect) IsExact(number Literal) string {
	return expr.And(number.Datatype+" NOT IN ("+floatingDatatypes+")", d.OnlyOf(number.Text, "0-9.+-"))
}

// Digits spells an exact number without its sign and its outer zeros, and always with a point.
func (d Dialect) Digits(text string) string {
	pointed := d.Concat("replace(replace("+text+", '-', ''), '+', '')", If(d.NonZero(d.Position(text, "'.'")), "''", "'.'"))
	return d.TrimEnd(d.TrimStart(pointed, "0"), "0")
}

// IsLong holds for a number that [literal.ParseLong] takes.
func (d Dialect) IsLong(number Literal) string {
	return expr.And(d.Length(d.Digits(number.Text))+" > "+expr.Int(literal.ShortDigits+1), d.IsExact(number))
}

// ExactText is [literal.Exact.String] for a number that is not zero.
func (d Dialect) ExactText(text string) string {
	digits := d.Digits(text)
	return d.Concat(If("substr("+text+", 1, 1) = '-'", "'-'", "''"), If(d.StartsWith(digits, "'.'"), "'0'", "''"), d.TrimEnd(digits, "."))
}

// SortableDigits is a text that orders as an exact number does without its sign.
func (d Dialect) SortableDigits(text string) string {
	digits := d.Digits(text)
	return d.Exact(d.Concat("(1000000 + "+d.Position(digits, "'.'")+")", digits))
}

// CompareNumbers applies an operator such as "<" to two numbers, each given as a double and as a literal. It is [literal.Compare].
func (d Dialect) CompareNumbers(m string, x Literal, operator, n string, y Literal) string {
	first, second := d.SortableDigits(x.Text), d.SortableDigits(y.Text)
	operator = " " + operator + " "
	// Two numbers that are one double have one sign.
	return fmt.Sprintf("CASE WHEN %[1]s = %[2]s AND %[3]s THEN %[4]s ELSE %[1]s%[5]s%[2]s END", m, n, expr.And(d.IsExact(x), d.IsExact(y)),
		If(m+" < 0", second+operator+first, first+operator+second), operator)
}

// otherKey is [literal.Key].
func (d Dialect) otherKey(v Literal) string {
	timeline := "replace(" + v.Datatype + ", 'Stamp', '')"
	zoned := If(d.Last(v.Text, 1)+" = 'Z' OR "+d.FromEnd(v.Text, 6, 1)+" IN ('+', '-')", "'Z'", "''")
	spelled := If(v.Datatype+" = '"+literal.Date+"'", "replace(replace("+v.Text+", '+00:00', 'Z'), '-00:00', 'Z')", TruthSpelled(v))
	return "coalesce(" + d.Concat(timeline, "'#'", d.Instant(v), zoned) + ", " + d.Concat(v.Datatype, "'@'", v.Lang, "':'", spelled) + ")"
}

// StartOfDay is [Functions.Instant] for a date.
func (d Dialect) StartOfDay(text string) string {
	midnight := d.Concat("substr("+text+", 1, 10)", "'T00:00:00'", "replace(substr("+text+", 11), '.', '?')")
	return d.Instant(Literal{Text: midnight, Datatype: "'" + literal.DateTime + "'"})
}

// AnyInstant is [Functions.Instant] for a date too.
func (d Dialect) AnyInstant(v Literal) string {
	return If(v.Datatype+" = '"+literal.Date+"'", d.StartOfDay(v.Text), d.Instant(v))
}

// Offset is [literal.Instant.Offset] for a well-formed date or time.
func (d Dialect) Offset(text string) string {
	minutes := "(" + d.NumberIn(d.FromEnd(text, 5, 2)) + " * 60 + " + d.NumberIn(d.Last(text, 2)) + ")"
	return If(d.hasOffset(text), minutes+" * CASE "+d.FromEnd(text, 6, 1)+" WHEN '+' THEN 60 ELSE -60 END", "0")
}

// WellFormed is [literal.WellFormed]. It is empty if any text will do.
func (d Dialect) WellFormed(text, datatype string) string {
	var conditions []string
	for _, flaw := range literal.Flaws(datatype) {
		conditions = append(conditions, expr.Not(d.Flawed(text, flaw)))
	}
	// This has the days of a year before the year 1, and an instant.
	unsigned := "substr(" + text + ", 1 + " + d.Flag("substr("+text+", 1, 1) = '-'") + ")"
	modern := "substr(replace(" + d.Concat("'^'", unsigned) + ", '^0000', '^2000'), 2)"
	switch literal.Timeline(datatype) {
	case "":
		return expr.And(expr.And(conditions...), d.RoughlyWellFormed(text, datatype))
	case literal.Date:
		return d.Let([][]Binding{{d.BindText("day_", modern)}}, d.StartOfDay("day_")) + " IS NOT NULL"
	case literal.Time:
		modern = text
	}
	if datatype == literal.DateTimeStamp {
		conditions = append(conditions, d.Zone(text)+" <> ''")
	}
	instant := d.Let([][]Binding{{d.BindText("time_", modern)}}, d.Instant(Literal{Text: "time_", Datatype: "'" + datatype + "'"}))
	return expr.And(append(conditions, instant+" IS NOT NULL")...)
}

// RoughlyWellFormed is [literal.RoughlyWellFormed]. It is empty if any text will do.
func (d Dialect) RoughlyWellFormed(text, datatype string) string {
	var shapes []string
	for _, shape := range literal.Shapes(datatype) {
		shapes = append(shapes, d.HasShape(text, shape))
	}
	if len(shapes) == 0 {
		return ""
	}
	return expr.And(expr.Or(shapes...), d.InCalendar(text, datatype))
}

// BindText names as much of any text as a [Binding] holds.
func (Dialect) BindText(name, text string) Binding {
	return Binding{Name: name, Value: "coalesce(substr(" + text + ", 1, " + expr.Int(MaxBoundText) + "), '')", Kind: plan.TextColumn}
}

// letInTables is [Functions.Let] with a table for each step. The clause that ends each must keep the planner from putting
// each name's formula back in its place.
func letInTables(steps [][]Binding, result, fence string, spell func(Binding) string) string {
	var tables, names []string
	from := ""
	for i, wanted := range needed(steps, result) {
		names = slices.DeleteFunc(names, func(name string) bool { return !wanted[name] })
		columns := slices.Clone(names)
		for _, b := range steps[i] {
			if wanted[b.Name] {
				names, columns = append(names, b.Name), append(columns, spell(b)+" AS "+b.Name)
			}
		}
		if len(columns) > 0 && !slices.Equal(columns, names) {
			table := "step" + expr.Int(i+1) + "_"
			tables = append(tables, table+" AS (SELECT "+expr.List(columns)+from+fence+")")
			from = " FROM " + table
		}
	}
	if from == "" {
		return result
	}
	return "(WITH " + strings.Join(tables, ",\n      ") + "\n      SELECT " + result + from + ")"
}

// needed returns, for each step, the names that a later step or the result uses. Those of earlier steps are included.
func needed(steps [][]Binding, result string) []map[string]bool {
	all, used := make([]map[string]bool, len(steps)), map[string]bool{}
	note := func(sql string) {
		for _, word := range strings.FieldsFunc(sql, func(r rune) bool { return r != '_' && (r < 'a' || r > 'z') && (r < '0' || r > '9') }) {
			used[word] = true
		}
	}
	note(result)
	for i := len(steps) - 1; i >= 0; i-- {
		all[i] = maps.Clone(used)
		for _, b := range steps[i] {
			if all[i][b.Name] {
				note(b.Value)
			}
		}
	}
	return all
}
