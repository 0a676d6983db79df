package dialect

import (
	"fmt"

	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// typeFunctions are where a strictly typed engine must be told what the others do unasked: convert between
// conditions, numbers and texts, and give NULL for a result that it cannot compute.
type typeFunctions interface {
	// Flag is 1 or 0 for a condition, and NonZero is the condition that an integer is not 0.
	Flag(condition string) string
	NonZero(integer string) string
	// NumberIn reads the number without a sign that a text begins with, for arithmetic. It is 0 if there is none.
	NumberIn(text string) string
	// AsDouble converts a number, or a text that spells one.
	AsDouble(number string) string
	// Floating marks a number that is to compute as a double, and Widened an integer that must not overflow.
	Floating(number string) string
	Widened(integer string) string
	// Typed gives a type to a column of a union or a recursion, which may be a bare NULL or a constant.
	Typed(expression string, kind ValueKind) string
	// Ordered makes a text of a query sort by code point, though no column has a part in it.
	Ordered(text string) string
	// SortKey is a key of an ORDER BY, for which NULL is the least value.
	SortKey(key string, descending, nullable bool) string
	// AsPlace converts a double that has no fraction to a place in a text.
	AsPlace(number string) string

	// ComputeDoubles applies +, -, * or /, and ComputeIntegers one of the first three. Neither puts parentheses around its result.
	ComputeDoubles(a, operator, b string) string
	ComputeIntegers(a, operator, b string) string
	// SumDoubles, SumIntegers and Average are aggregates.
	SumDoubles(number string) string
	SumIntegers(number string) string
	Average(number string) string
	// RoundDecimal rounds a decimal that was computed as a double, so that 0.1 + 0.2 is 0.3: to
	// 15 digits, and at most 12 places. It is for queries.
	RoundDecimal(number string) string

	// WithoutLineEnd drops a final line break from the text of a number, where the engine would not read past it.
	WithoutLineEnd(text, datatype string) string

	// LookUp holds where an indexed column has one of the values of a query, and makes the planner start from those.
	LookUp(column, query string) string

	// Position is where a part first occurs in a text, counting from 1, or 0.
	Position(text, part string) string
	// Before is what precedes a part in a text. It is empty if the text lacks the part.
	Before(text, part string) string
	// Last is so many characters at the end of a text, and FromEnd the first few of those.
	Last(text string, count int) string
	FromEnd(text string, count, length int) string
	// Substring is fn:substring, to which a place before the first is not one from the end.
	// The length may be empty. It is for queries.
	Substring(text, start, length string) string
	// Pattern respells a regular expression that Go reads, for Matches or else for Replace.
	Pattern(pattern string, replaces bool) string
}

// ValueKind is the type of a value in a query.
type ValueKind int

// The kinds of values.
const (
	TextValue ValueKind = iota
	// IDValue is the id of a node, and IntegerValue any other integer.
	IDValue
	IntegerValue
	DoubleValue
)

// lenient has the [typeFunctions] of the engines that convert any value to the type that an operator needs.
type lenient struct{}

func (lenient) Flag(condition string) string  { return "(" + condition + ")" }
func (lenient) NonZero(integer string) string { return integer }
func (lenient) NumberIn(text string) string   { return text }
func (lenient) AsDouble(n string) string      { return "(" + n + " + 0e0)" }
func (lenient) Floating(n string) string      { return n }
func (lenient) Widened(integer string) string { return integer }
func (lenient) AsPlace(n string) string       { return n }

func (lenient) ComputeDoubles(a, operator, b string) string  { return a + " " + operator + " " + b }
func (lenient) ComputeIntegers(a, operator, b string) string { return a + " " + operator + " " + b }

func (lenient) SumDoubles(n string) string  { return "SUM(" + n + ")" }
func (lenient) SumIntegers(n string) string { return "SUM(" + n + ")" }
func (lenient) Average(n string) string     { return "AVG(" + n + " + 0e0)" }

func (lenient) Typed(expression string, _ ValueKind) string { return expression }
func (lenient) Ordered(text string) string                  { return text }

func (lenient) SortKey(key string, descending, _ bool) string {
	if descending {
		return key + " DESC"
	}
	return key
}

func (lenient) WithoutLineEnd(text, _ string) string { return text }

func (lenient) LookUp(column, query string) string { return column + " IN (" + query + ")" }

func (lenient) Position(text, part string) string { return "instr(" + text + ", " + part + ")" }

func (d lenient) Before(text, part string) string {
	return "substr(" + text + ", 1, " + d.Position(text, part) + " - 1)"
}

func (lenient) Last(text string, count int) string {
	return "substr(" + text + ", " + expr.Int(-count) + ")"
}

func (lenient) FromEnd(text string, count, length int) string {
	return fmt.Sprintf("substr(%s, %d, %d)", text, -count, length)
}

func (lenient) DoubleKey(float64) (string, bool) { return "", false }

func (lenient) Pattern(pattern string, _ bool) string { return pattern }

func (d mysql) RoundDecimal(n string) string  { return lenientRoundDecimal(Dialect{d}, n) }
func (d sqlite) RoundDecimal(n string) string { return lenientRoundDecimal(Dialect{d}, n) }

func lenientRoundDecimal(d Dialect, n string) string {
	return "round(" + n + ", " + d.Least("12", "14 - floor(log10(abs("+n+") + 1))") + ")"
}

func (d mysql) Substring(text, start, length string) string {
	return lenientSubstring(Dialect{d}, text, start, length)
}

func (d sqlite) Substring(text, start, length string) string {
	return lenientSubstring(Dialect{d}, text, start, length)
}

func lenientSubstring(d Dialect, text, start, length string) string {
	start = d.Round(start)
	first := d.Greatest(start, "1")
	if length == "" {
		return "substr(" + text + ", " + first + ")"
	}
	return "substr(" + text + ", " + first + ", " + d.Greatest(start+" + "+d.Round(length)+" - "+first, "0") + ")"
}

// groupsAs names the groups of a replacement by a format.
func groupsAs(format string) func(int) string {
	return func(number int) string { return fmt.Sprintf(format, number) }
}
