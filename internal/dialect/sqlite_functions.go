package dialect

import (
	"fmt"
	"strings"
)

// The functions named ontodb_… exist only on ontodb's own connections.

func (sqlite) KeyOfText(spelled string) string { return spelled }

// A cast keeps only 15 digits of a real.
func (sqlite) AsText(expression string) string {
	return fmt.Sprintf("iif(typeof(%[1]s) = 'real', quote(%[1]s), CAST(%[1]s AS TEXT))", expression)
}

func (sqlite) Now() string { return "strftime('%Y-%m-%d %H:%M:%f', 'now')" }

func (d sqlite) RoughKey(v Literal) string {
	return fmt.Sprintf("CASE WHEN %s THEN %s ELSE %s || '@' || %s || ':' || %s END", d.IsNumber(v), d.Whole(v), v.Datatype, v.Lang, TruthSpelled(v))
}

// The comparison converts the text only if all of it is a number.
func (sqlite) IsNumber(v Literal) string {
	return fmt.Sprintf("(%[1]s IN (%[2]s) AND CAST(%[3]s AS NUMERIC) = %[3]s AND (%[3]s GLOB '*[.eE]*' OR typeof(CAST(%[3]s AS NUMERIC)) = 'integer'))",
		v.Datatype, NumericDatatypes, v.Text)
}

func (sqlite) Real(v Literal) string { return "CAST(" + v.Text + " AS REAL)" }

func (sqlite) Whole(v Literal) string { return "CAST(" + v.Text + " AS NUMERIC)" }

func (sqlite) TowardZero(n string) string {
	return fmt.Sprintf("iif(abs(%[1]s) < 9e18, CAST(%[1]s AS INTEGER) + 0e0, %[1]s)", n)
}

func (sqlite) AsInteger(n string) string { return "CAST(" + n + " AS INTEGER)" }

func (sqlite) Bounded(n string) string { return n }

func (d sqlite) NumberOrNull(v Literal) string {
	return "CASE WHEN " + d.HasNumber(v) + " THEN " + d.Whole(v) + " END"
}

func (sqlite) ExactInteger(_, text string) string { return "CAST(" + text + " AS NUMERIC)" }
func (sqlite) Truncate(n string) string           { return "trunc(" + n + ")" }
func (sqlite) Greatest(a, b string) string        { return "max(" + a + ", " + b + ")" }
func (sqlite) Least(a, b string) string           { return "min(" + a + ", " + b + ")" }
func (sqlite) Random() string                     { return "((random() & 9007199254740991) / 9007199254740992.0)" }
func (sqlite) WholeText(n string) string          { return "CAST(CAST(" + n + " AS INTEGER) AS TEXT)" }

func (sqlite) PlainText(n string) string { return "rtrim(rtrim(printf('%.30f', " + n + "), '0'), '.')" }

func (sqlite) Concat(parts ...string) string { return "(" + strings.Join(parts, " || ") + ")" }

func (sqlite) Length(text string) string { return "length(" + text + ")" }

func (sqlite) ByteLength(text string) string { return "length(CAST(" + text + " AS BLOB))" }

func (sqlite) Exact(text string) string { return text }

func (d sqlite) HasShape(text, shape string) string {
	pattern, whole := strings.CutSuffix(strings.ReplaceAll(shape, "9", "[0-9]"), "$")
	if !whole {
		pattern += "*"
	}
	return text + " GLOB " + d.Text(pattern)
}

func (sqlite) IsOBOName(text string) string {
	return fmt.Sprintf("%[1]s GLOB '[A-Z]*_?*' AND %[1]s NOT GLOB '*[/#]*' AND substr(%[1]s, 1, instr(%[1]s, '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'", text)
}

func (sqlite) BadName(text string) string { return "typeof(" + text + ") = 'blob'" }

func (sqlite) ConcatAll(text, separator string) string {
	return "group_concat(" + text + ", " + separator + ")"
}

func (sqlite) Upper(text string) string      { return "ontodb_upper(" + text + ")" }
func (sqlite) Lower(text string) string      { return "ontodb_lower(" + text + ")" }
func (sqlite) UpperASCII(text string) string { return "upper(" + text + ")" }
func (sqlite) LowerASCII(text string) string { return "lower(" + text + ")" }

func (sqlite) OnlyOf(text, characters string) string {
	return text + " NOT GLOB '*[^" + characters + "]*'"
}

func (sqlite) Matches(text, pattern string) string {
	return "ontodb_matches(" + text + ", " + pattern + ")"
}

func (sqlite) Replace(text, pattern, replacement string) string {
	return "ontodb_replace(" + text + ", " + pattern + ", " + replacement + ")"
}

func (sqlite) ReplacementSyntax(func(string) string) (func(int) string, *strings.Replacer) {
	return groupsAs("${%d}"), strings.NewReplacer("$", "$$")
}

func (sqlite) Hash(algorithm, text string) string {
	return "ontodb_" + strings.ToLower(algorithm) + "(" + text + ")"
}

func (sqlite) EncodeURI(text string) string { return "ontodb_encode(" + text + ")" }

func (sqlite) UUID() string {
	return "lower(hex(randomblob(4)) || '-' || hex(randomblob(2)) || '-4' || substr(hex(randomblob(2)), 2) || '-8' || " +
		"substr(hex(randomblob(2)), 2) || '-' || hex(randomblob(6)))"
}

func (sqlite) AsLiteral(e string) string { return "quote(" + e + ")" }
