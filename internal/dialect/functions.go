package dialect

import (
	"fmt"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
)

// Literal is a literal, as SQL expressions.
type Literal struct{ Text, Datatype, Lang string }

// Functions are the operations on values that each engine spells in its own way. With the methods of [Dialect]
// that are built on them, they are the one set that rules and SPARQL use. Those that rules use must agree with
// packages literal and reason.
//
// A trigger runs on any client's connection, which may lack what ontodb's own has. Functions
// that are marked "in queries" are not for triggers.
type Functions interface {
	// RoughKey is equal for two literals exactly if [literal.RoughCanonical] is.
	RoughKey(v Literal) string
	// KeyOfText makes a key of its spelling.
	KeyOfText(spelled string) string
	// AsText spells the content of a numeric column, or whatever a client sent.
	AsText(expression string) string
	// AsLiteral spells the value of an expression as a SQL literal.
	AsLiteral(expression string) string
	// Now is the time in UTC.
	Now() string

	typeFunctions
	valueFunctions
	numberFunctions
	decimalFunctions
	stringFunctions
}

type numberFunctions interface {
	// IsNumber holds for a literal with a numeric value, which Real gives, and Whole too if it has no fraction.
	IsNumber(v Literal) string
	Real(v Literal) string
	Whole(v Literal) string
	// NumberOrNull is the numeric value of a literal, in queries.
	NumberOrNull(v Literal) string
	// ExactInteger is an integer that is stored both as a double and as text.
	ExactInteger(double, text string) string

	// TowardZero drops a double's fraction, and AsInteger converts one that has none.
	TowardZero(number string) string
	AsInteger(number string) string
	// Truncate is TowardZero in queries, where an integer stays exact.
	Truncate(number string) string
	// Bounded keeps a number within [compiler.MaxOperand], where an engine may compute with it before testing that.
	Bounded(number string) string
	// Greatest and Least take no NULL.
	Greatest(a, b string) string
	Least(a, b string) string
	// Random is a double from 0 up to 1.
	Random() string

	// WholeText spells a number with no fraction, and PlainText any number without an exponent.
	WholeText(number string) string
	PlainText(number string) string
}

type stringFunctions interface {
	Concat(parts ...string) string
	// ConcatAll is the aggregate that joins texts with a constant.
	ConcatAll(text, separator string) string
	// Length counts characters, and ByteLength bytes.
	Length(text string) string
	ByteLength(text string) string
	// Exact makes a text compare by code point, with its case and trailing spaces, though it is not a column.
	Exact(text string) string
	// UpperASCII and LowerASCII change only ASCII letters. Upper and Lower change all, in queries.
	UpperASCII(text string) string
	LowerASCII(text string) string
	Upper(text string) string
	Lower(text string) string

	// HasShape applies one of [literal.Shapes].
	HasShape(text, shape string) string
	// OnlyOf holds for a text with no other characters than some, which are given as inside [ ].
	OnlyOf(text, characters string) string
	// IsOBOName holds for a local name such as GO_0005634.
	IsOBOName(text string) string
	// BadName holds for what cannot name an individual, the empty text aside.
	BadName(text string) string

	// Matches and Replace apply a regular expression, in queries.
	Matches(text, pattern string) string
	Replace(text, pattern, replacement string) string
	// ReplacementSyntax returns how a group is named in a replacement, and what escapes its
	// other text. It may ask a query for one value.
	ReplacementSyntax(ask func(query string) string) (group func(number int) string, escapes *strings.Replacer)
	// EncodeURI and Hash are for queries, and empty if the dialect lacks them. An algorithm has its name in SPARQL.
	EncodeURI(text string) string
	Hash(algorithm, text string) string
	UUID() string
}

// NumericDatatypes lists the datatypes of numbers, for an IN.
var NumericDatatypes = expr.QuoteAll(literal.Numeric())

// TruthSpelled is v's text, with 1 and 0 as true and false if it is a boolean.
func TruthSpelled(v Literal) string {
	return fmt.Sprintf(
		"CASE WHEN %[1]s <> '%[3]s' THEN %[2]s WHEN %[2]s = '1' THEN 'true' WHEN %[2]s = '0' THEN 'false' ELSE %[2]s END",
		v.Datatype, v.Text, literal.Boolean)
}

// IsWhole holds for a double that has no fraction and fits an integer.
func (d Dialect) IsWhole(n string) string {
	return fmt.Sprintf("abs(%[1]s) < 9e18 AND %[1]s = %s", n, d.TowardZero(n))
}

// Floor rounds a double down. It needs none of the functions that a client's SQLite may lack.
func (d Dialect) Floor(n string) string {
	return "(" + d.TowardZero(n) + " - " + d.Flag(n+" < "+d.TowardZero(n)) + ")"
}

// Ceiling is the opposite of [Dialect.Floor].
func (d Dialect) Ceiling(n string) string { return "0e0 - " + d.Floor("(0e0 - "+n+")") }

// Round rounds a half towards positive infinity, as fn:round does, in queries.
func (Dialect) Round(n string) string { return "floor(" + n + " + 5e-1)" }

// Contains holds if a part occurs in a text.
func (d Dialect) Contains(text, part string) string { return d.Position(text, part) + " > 0" }

// StartsWith holds if a text begins with a part.
func (d Dialect) StartsWith(text, part string) string { return d.Position(text, part) + " = 1" }

// Suffix is the end of a text that is as long as a part.
func (d Dialect) Suffix(text, part string) string {
	return "substr(" + text + ", " + d.Length(text) + " - " + d.Length(part) + " + 1)"
}

// After is what follows a part in a text that contains it.
func (d Dialect) After(text, part string) string {
	return "substr(" + text + ", " + d.Position(text, part) + " + " + d.Length(part) + ")"
}

// ClampedSubstring is [Dialect.Substring] for triggers, where a place that no integer holds would be an error.
func (d Dialect) ClampedSubstring(text, start, length string) string {
	round := func(n string) string { return d.Floor("(" + n + " + 5e-1)") }
	// No text is longer than the clamp.
	clamp := func(n string) string {
		return d.AsPlace(d.AsInteger(fmt.Sprintf("CASE WHEN %[1]s < 1 THEN 1 WHEN %[1]s > 2e9 THEN 2e9 ELSE %[1]s END", n)))
	}
	if length != "" {
		text = "substr(" + text + ", 1, " + clamp(round(start)+" + "+round(length)) + " - 1)"
	}
	return "substr(" + text + ", " + clamp(round(start)) + ")"
}
