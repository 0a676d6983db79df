package dialect

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
)

// A constant such as 1e0 is exact on PostgreSQL, and is a double only beside one.

const (
	// postgresNumber is [literal.NumberPattern]. As on the other engines, a number that a client ends with a line break keeps its value.
	postgresNumber = `E'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?\\n?$'`
	// A short text of this pattern is within the range of doubles.
	postgresModestNumber = "'^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9][0-9]?)?$'"
	postgresInteger      = `E'^[+-]?0*[0-9]{1,19}\\n?$'`
	// postgresDoubleRange has the sizes below which a number rounds to zero, and from which it rounds to infinity.
	postgresDoubleRange = "ARRAY[2.4703282292062328e-324, 1.797693134862315807e308]"
	// postgresMaxDigits is the longest exact number that a query computes with. A hundred such factors fit the type numeric.
	postgresMaxDigits = 1200
)

// constantIn returns the text of a string constant that has no escapes.
func constantIn(sql string) (text string, isConstant bool) {
	if len(sql) < 2 || sql[0] != '\'' || strings.IndexByte(sql[1:], '\'') != len(sql)-2 {
		return "", false
	}
	return sql[1 : len(sql)-1], true
}

// parsedAs converts a text that is known to spell a value of a type.
func parsedAs(text, sqlType string) string {
	return "(" + text + ")::text::" + sqlType
}

// doubleIn is [literal.Nearest], or NULL. The server refuses a number that is too small or too large, so a rare one is
// measured as a numeric first, with no more digits than that type takes.
func (d postgres) doubleIn(text string) string {
	if spelled, isConstant := constantIn(text); isConstant {
		n, isNumber := literal.Nearest(spelled, literal.Double)
		if !isNumber {
			return d.Floating("NULL")
		}
		return d.Floating(strconv.FormatFloat(n, 'g', -1, 64))
	}
	if isWorthNaming(text) {
		return named(d.doubleIn("t_"), text+" AS t_")
	}
	size := fmt.Sprintf(`abs(CAST(regexp_replace(left(%s, 6000), '([eE][+-]?)0*([0-9]{1,4})[0-9]*', E'\\1\\2') AS numeric))`, text)
	return fmt.Sprintf("CASE WHEN length(%[1]s) < 200 AND %[1]s ~ %[2]s THEN %[3]s WHEN %[1]s ~ %[4]s AND substr(%[1]s, 5990) !~ '[eE]' "+
		"THEN CASE width_bucket(%[5]s, %[6]s) WHEN 0 THEN 0 WHEN 1 THEN %[3]s END END",
		text, postgresModestNumber, parsedAs(text, "float8"), postgresNumber, size, postgresDoubleRange)
}

// fitsBigint holds for an integer of 64 bits that is spelled with neither a point nor an exponent.
func fitsBigint(text string) string {
	return If(text+" ~ "+postgresInteger, fmt.Sprintf("%s BETWEEN %d AND %d", parsedAs(text, "numeric"), int64(math.MinInt64), int64(math.MaxInt64)), "FALSE")
}

// isNumeric is the condition that a datatype is that of numbers.
func isNumeric(datatype string) string {
	name, isConstant := constantIn(datatype)
	if isConstant {
		return strings.ToUpper(strconv.FormatBool(literal.IsNumeric(name)))
	}
	return datatype + " IN (" + NumericDatatypes + ")"
}

func (d postgres) HasNumber(v Literal) string {
	return "(" + isNumeric(v.Datatype) + " AND " + d.doubleIn(v.Text) + " IS NOT NULL)"
}

func (d postgres) IsNumber(v Literal) string {
	return "(" + isNumeric(v.Datatype) + " AND " + If(v.Text+" ~ '[.eE]'", d.doubleIn(v.Text)+" IS NOT NULL", fitsBigint(v.Text)) + ")"
}

func (d postgres) Real(v Literal) string { return "coalesce(" + d.doubleIn(v.Text) + ", 0)" }

func (d postgres) Whole(v Literal) string {
	return If(fitsBigint(v.Text), parsedAs(v.Text, "bigint"), d.AsInteger("least(greatest("+d.Real(v)+", -9e18), 9e18)"))
}

func (d postgres) NumberOrNull(v Literal) string {
	return "CASE WHEN " + isNumeric(v.Datatype) + " THEN " + d.doubleIn(v.Text) + " END"
}

func (d postgres) ExactInteger(double, text string) string {
	return fmt.Sprintf("CASE WHEN abs(%s) < 9e15 THEN %s ELSE CAST(trunc(%s) AS bigint) END", double, d.AsInteger(double),
		"numeric_smaller(numeric_larger("+d.ReadDecimal(text).Value+", "+strconv.Itoa(math.MinInt64)+"), "+strconv.Itoa(math.MaxInt64)+")")
}

func (postgres) NumberIn(text string) string {
	return "numeric_smaller(CAST('0' || substring(left(" + text + ", 250) FROM '^[0-9]*[.]?[0-9]*') AS numeric), 9e18)"
}

func (postgres) AsInteger(n string) string  { return "CAST(" + n + " AS bigint)" }
func (postgres) AsPlace(n string) string    { return "CAST(" + n + " AS integer)" }
func (d postgres) AsDouble(n string) string { return d.Floating(n) }

func (postgres) Floating(n string) string {
	if inner, isCast := strings.CutPrefix(n, "CAST("); isCast && strings.HasSuffix(n, " AS float8)") && isBalanced(inner[:len(inner)-1]) {
		return n
	}
	return "CAST(" + n + " AS float8)"
}

// isBalanced reports whether some SQL closes only the parentheses that it opens.
func isBalanced(sql string) bool {
	depth := 0
	for i := 0; i < len(sql) && depth >= 0; i++ {
		switch sql[i] {
		case '\'':
			i = endOfQuote(sql, i, false)
		case '(':
			depth++
		case ')':
			depth--
		}
	}
	return depth == 0
}

// A double that is cast to numeric keeps only 15 digits, and its text has all.
func (postgres) Widened(n string) string {
	if _, err := strconv.ParseInt(strings.Trim(n, "()"), 10, 64); err == nil {
		return "CAST(" + n + " AS numeric)"
	}
	return parsedAs(n, "numeric")
}

// constantNumber returns the value of a constant, which may be in parentheses or marked as a double.
func constantNumber(sql string) (value float64, isConstant bool) {
	bare := strings.TrimSuffix(strings.TrimPrefix(sql, "CAST("), " AS float8)")
	value, err := strconv.ParseFloat(strings.Trim(bare, "()"), 64)
	return value, err == nil
}

func (postgres) TowardZero(n string) string { return "trunc(" + n + ")" }
func (d postgres) Truncate(n string) string { return nullBeyondDoubles("trunc(" + d.Widened(n) + ")") }

// Unlike least and greatest, these functions keep a NULL.
func (postgres) Bounded(n string) string {
	return fmt.Sprintf("float8smaller(float8larger(%s, -%[2]g), %[2]g)", n, compiler.MaxOperand)
}

func (postgres) Greatest(a, b string) string { return "greatest(" + a + ", " + b + ")" }
func (postgres) Least(a, b string) string    { return "least(" + a + ", " + b + ")" }
func (postgres) Random() string              { return "random()" }

func (d postgres) WholeText(n string) string { return asPostgresText("trunc(" + d.Widened(n) + ")") }
func (d postgres) PlainText(n string) string { return d.DecimalText(d.Widened(n)) }

func (d postgres) RoundDecimal(n string) string {
	return d.DecimalNumber("round(CAST(" + n + " AS numeric), 12)")
}

// The formulas give infinity or zero where the server would raise an error, and NULL for a result that is no number.
// The bounds of a product are the logarithms of the least and the greatest double.
const (
	postgresSum = "CASE WHEN abs(x_) <= 1.7976931348623155e308 - abs(y_) OR least(abs(x_), abs(y_)) < 1e290 OR sign(x_) %[2]s sign(y_) " +
		"THEN nullif(x_ %[1]s y_, 'NaN') ELSE x_ * 'Infinity' END"
	postgresProduct = "CASE WHEN x_ = 0 OR y_ = 0 THEN nullif(x_ %[1]s %[3]s, 'NaN') " +
		"ELSE CASE width_bucket(nullif(ln(abs(x_)) %[2]s ln(abs(y_)), 'NaN'), '{-745.1332, 709.782712893383}'::float8[]) " +
		"WHEN 0 THEN 0 WHEN 1 THEN x_ %[1]s y_ WHEN 2 THEN sign(x_) * sign(y_) * 'Infinity' END END"
)

var postgresFormulas = map[string]string{
	"+": fmt.Sprintf(postgresSum, "+", "<>"), "-": fmt.Sprintf(postgresSum, "-", "="),
	"*": fmt.Sprintf(postgresProduct, "*", "+", "y_"), "/": fmt.Sprintf(postgresProduct, "/", "-", "nullif(y_, 0)"),
}

// maxNamed is how deep the subqueries of a sum are nested. The server takes quadratic time to plan them.
const maxNamed = 2

func (d postgres) ComputeDoubles(a, operator, b string) string {
	m, isConstantA := constantNumber(a)
	n, isConstantB := constantNumber(b)
	x, y := d.Floating(a), d.Floating(b)
	isSum := operator == "+" || operator == "-"
	switch {
	case isSum && (isConstantA && math.Abs(m) < 1e290 || isConstantB && math.Abs(n) < 1e290), isConstantB && math.Abs(n) == 1:
		return x + " " + operator + " " + y
	case isSum && strings.Count(a, namedAlias)+strings.Count(b, namedAlias) >= maxNamed:
		return d.addend(a) + " " + operator + " " + d.addend(b)
	case countsRows(a) || countsRows(b):
		return strings.NewReplacer("x_", x, "y_", y).Replace(postgresFormulas[operator])
	}
	return named(postgresFormulas[operator], x+" AS x_, "+y+" AS y_")
}

// addend is a term of a long sum. It is NULL from 1e300 on, so that no SQL is long enough for the sum to overflow.
func (postgres) addend(n string) string {
	const start = "nullif(nullif(float8smaller(float8larger("
	if strings.HasPrefix(strings.TrimLeft(n, "("), start) {
		// It is such a sum itself.
		return n
	}
	return start + n + ", -1e300), 1e300), 1e300), -1e300)"
}

// Numbers that could overflow are added apart, in units of 2^64.
func (d postgres) SumDoubles(n string) string {
	const unit = "18446744073709551616"
	n = d.Floating(n)
	modest, huge := "SUM(CASE WHEN abs("+n+") < 1e280 THEN "+n+" END)", "SUM(CASE WHEN abs("+n+") >= 1e280 THEN "+n+" / "+unit+" END)"
	return fmt.Sprintf("CASE WHEN %[2]s IS NULL THEN %[1]s WHEN abs(%[2]s) < 9.745314011399998e288 THEN %[2]s * %[3]s + coalesce(%[1]s, 0) "+
		"ELSE nullif(%[2]s * 'Infinity', 'NaN') END", modest, huge, unit)
}

func (d postgres) SumIntegers(n string) string { return withinDoubles("SUM(" + d.Widened(n) + ")") }

// The server's own average adds up squares too, which overflow early.
func (d postgres) Average(n string) string {
	return d.ComputeDoubles(d.SumDoubles(n), "/", "COUNT("+n+")")
}

// named computes a formula from the columns of a SELECT. The OFFSET keeps the planner from putting each in its name's place.
func named(formula, columns string) string {
	return "(SELECT " + formula + " FROM (SELECT " + columns + " OFFSET 0) AS " + namedAlias + ")"
}

const namedAlias = "named_"

// isWorthNaming reports whether an operand is too long to repeat, and can stand in a subquery.
func isWorthNaming(sql string) bool { return len(sql) > 100 && !countsRows(sql) }

// countsRows reports whether some SQL has the one aggregate that would belong to a subquery around it.
func countsRows(sql string) bool { return strings.Contains(sql, "COUNT(*)") }

// The result may meet a double, so it is NULL beyond their range.
func (d postgres) ComputeIntegers(a, operator, b string) string {
	if _, isConstant := constantNumber(b); isConstant && operator != "*" {
		return d.Widened(a) + " " + operator + " " + b
	}
	return nullBeyondDoubles(d.Widened(a) + " " + operator + " " + d.Widened(b))
}

func nullBeyondDoubles(exact string) string {
	return "nullif(nullif(" + withinDoubles(exact) + ", 1e308), -1e308)"
}

func withinDoubles(exact string) string {
	return "numeric_smaller(numeric_larger(" + exact + ", -1e308), 1e308)"
}

// The type numeric rounds nothing, so a [Decimal] need not count its places.

func (d postgres) ReadDecimal(text string) Decimal {
	if isWorthNaming(text) {
		return Decimal{named(d.ReadDecimal("t_").Value, text+" AS t_"), "0"}
	}
	return Decimal{fmt.Sprintf("CASE WHEN length(%[1]s) <= %[2]d AND %[1]s ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)$' THEN %[3]s END",
		text, postgresMaxDigits, parsedAs(text, "numeric")), "0"}
}

func (postgres) ConstantDecimal(x literal.Exact) Decimal {
	if x.Len() > postgresMaxDigits {
		return Decimal{"NULL::numeric", "0"}
	}
	return Decimal{"'" + x.String() + "'::numeric", "0"}
}

func (d postgres) WholeDecimal(n string) Decimal { return Decimal{d.Widened(n), "0"} }

func (postgres) ComputeDecimal(x Decimal, operator string, y Decimal) Decimal {
	return Decimal{"(" + x.Value + " " + operator + " " + y.Value + ")", "0"}
}

func (postgres) DivideDecimals(x, y string) Decimal {
	return Decimal{fmt.Sprintf("(div(%s * 1e%[3]d, nullif(%[2]s, 0)) * 1e-%[3]d)", x, y, literal.QuotientPlaces), "0"}
}

func (postgres) ApplyDecimal(function DecimalFunction, x Decimal) Decimal {
	return Decimal{string(function) + "(" + x.Value + ")", "0"}
}

func (postgres) CutDecimal(x Decimal, places int) Decimal {
	return Decimal{fmt.Sprintf("trunc(%s, %d)", x.Value, places), "0"}
}

func (postgres) RoundedDecimal(x Decimal, places int) Decimal {
	return Decimal{fmt.Sprintf("round(%s, %d)", x.Value, places), "0"}
}

func (d postgres) CutProduct(x, y Decimal) Decimal {
	return d.CutDecimal(d.ComputeDecimal(x, "*", y), literal.QuotientPlaces)
}

func (postgres) CheckedDecimal(x Decimal, _ string) string { return "CAST(" + x.Value + " AS numeric)" }

func (postgres) SumDecimals(value string) Decimal {
	return Decimal{"COALESCE(SUM(" + value + "), 0)", "0"}
}

func (postgres) DecimalText(value string) string { return asPostgresText("trim_scale(" + value + ")") }

func (d postgres) DecimalNumber(value string) string {
	return d.Floating("trim_scale(trunc(" + withinDoubles(value) + ", 323))")
}

func (d postgres) DigitKeys(text, _ string) (ascending, descending string) {
	return d.ReadDecimal(text).Value, "NULL"
}
