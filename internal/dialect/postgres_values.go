package dialect

import (
	"fmt"
	"math"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/literal"
)

func (d postgres) RoughKey(v Literal) string {
	other := d.Concat(v.Datatype, "'@'", v.Lang, "':'", TruthSpelled(v))
	return d.KeyOfText(If(d.IsNumber(v), d.Concat("'#'", d.roughNumberKey(v)), other))
}

// An exact number has a key of its own even where it is too large for a double.
func (d postgres) Key(v Literal) string {
	number := "CASE WHEN " + isNumeric(v.Datatype) + " AND " + v.Text + " ~ " + postgresNumber + " THEN " + d.numberKey(v) + " END"
	return d.KeyOfText("coalesce(" + number + ", " + Dialect{d}.otherKey(v) + ")")
}

func (d postgres) NumberKey(v Literal) string { return d.KeyOfText(d.numberKey(v)) }

func (d postgres) numberKey(v Literal) string {
	return d.Concat("'#'", If(Dialect{d}.IsLong(v), "replace("+Dialect{d}.ExactText(v.Text)+", '.', ',')", d.roughNumberKey(v)))
}

// roughNumberKey spells a whole number by its digits, and any other as [postgres.DoubleKey] does. It is NULL for what is too large.
func (d postgres) roughNumberKey(v Literal) string {
	double := If(Dialect{d}.IsWhole("n_"), asPostgresText(d.AsInteger("n_")), "'x' || encode(float8send(n_), 'hex')")
	return If(fitsBigint(v.Text), asPostgresText(parsedAs(v.Text, "bigint")), named(double, d.doubleIn(v.Text)+" AS n_"))
}

// A double goes by its bits, since its digits depend on a session's extra_float_digits.
func (postgres) DoubleKey(n float64) (string, bool) {
	return fmt.Sprintf("#x%016x", math.Float64bits(n)), true
}

// A table stores this key.
func (postgres) ColumnKey(_, _ string) string { return "" }

func (d postgres) ColumnText(double string) string {
	plain := d.PlainText(double)
	return fmt.Sprintf("CASE WHEN %[1]s THEN %[2]s WHEN length(ltrim(%[3]s, '-0')) <= %[4]d THEN %[3]s WHEN %[5]s ~ '[a-z]' THEN %[5]s ELSE %[5]s || 'e0' END",
		Dialect{d}.IsWhole(double), asPostgresText(d.AsInteger(double)), plain, literal.ShortDigits+1, asPostgresText(double))
}

// daysBeforeYearOne counts the days of the year 0, where instants begin.
const daysBeforeYearOne = literal.FirstSecond / 86400

func (d postgres) Instant(v Literal) string {
	pattern := "^(?!0000)(?:" + literal.DayPattern + "T)?" + literal.ClockPattern + literal.ZonePattern + "$"
	colon := d.Position(v.Text, "':'")
	field := func(offset string) string {
		return "CAST(substr(" + v.Text + ", " + colon + " " + offset + ", 2) AS integer)"
	}
	day := "CAST(" + If(colon+" = 3", "'"+literal.ReferenceDay+"'", "left("+v.Text+", 10)") + " AS date)"
	seconds := fmt.Sprintf("CAST(%s - DATE '0001-01-01' + %d AS bigint) * 86400 + %s * 3600 + %s * 60 + %s - %s",
		day, daysBeforeYearOne, field("- 2"), field("+ 1"), field("+ 4"), Dialect{d}.Offset(v.Text))
	sortable := "lpad(" + asPostgresText(seconds) + ", 12, '0') || coalesce(substring(" + v.Text + " FROM '[.][0-9]*[1-9]'), '')"
	return d.Exact(fmt.Sprintf("CASE WHEN %[1]s IN (%[2]s) AND %[3]s ~ '%[4]s' AND (%[1]s = 'xsd:time') = (%[5]s = 3) THEN %[6]s END",
		v.Datatype, timeDatatypes, v.Text, pattern, colon, sortable))
}

func (postgres) Civil(seconds string) string {
	return fmt.Sprintf(`to_char(to_timestamp(%s - %d) AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS')`, seconds, literal.UnixEpoch)
}

func (d postgres) Flawed(text, flaw string) string {
	return d.Matches(text, d.Text(d.Pattern(flaw, false)))
}

var postgresBindingTypes = map[plan.ColumnType]string{plan.TextColumn: "text", plan.BigColumn: "bigint", plan.RealColumn: "float8"}

func (d postgres) Let(steps [][]Binding, result string) string {
	return letInTables(steps, result, " OFFSET 0", func(b Binding) string {
		value := "CAST(" + b.Value + " AS " + postgresBindingTypes[b.Kind] + ")"
		if b.Kind == plan.TextColumn {
			return d.Exact(value)
		}
		return value
	})
}

func (postgres) WantsAlone(string) bool { return false }

func (postgres) TrimStart(text, character string) string {
	return "ltrim(" + text + ", '" + character + "')"
}

func (postgres) TrimEnd(text, character string) string {
	return "rtrim(" + text + ", '" + character + "')"
}

func (d postgres) Zeros(count string) string { return "repeat('0', " + d.AsPlace(count) + ")" }
func (postgres) Quotient(a, b string) string { return "((" + a + ") / " + b + ")" }

func postgresNatural(digits string) string { return "CAST('0' || " + digits + " AS numeric)" }

func postgresDivisor(digits string) string { return "greatest(" + postgresNatural(digits) + ", 1)" }

func (postgres) DigitSum(a, signA, b, signB string) string {
	return asPostgresText(signA + " * " + postgresNatural(a) + " + " + signB + " * " + postgresNatural(b))
}

func (postgres) DigitProduct(a, b string) string {
	return asPostgresText(postgresNatural(a) + " * " + postgresNatural(b))
}

func (postgres) DigitQuotient(a, b string) string {
	return asPostgresText("div(" + expr.List([]string{postgresNatural(a), postgresDivisor(b)}) + ")")
}

func (postgres) DigitRemainder(a, b string) string {
	return asPostgresText(postgresNatural(a) + " % " + postgresDivisor(b))
}

func (postgres) SquareRoot(n string) string { return "sqrt(" + n + ")" }

// The exponent is in the 11 bits after the sign.
func (postgres) BinaryExponent(n string) string {
	return fmt.Sprintf("(get_byte(float8send(%[1]s), 0) * 16 + get_byte(float8send(%[1]s), 1) / 16 - 1023)", n)
}

func (d postgres) PowerOfTwo(n string) string { return "power(" + d.Floating("2") + ", " + n + ")" }
