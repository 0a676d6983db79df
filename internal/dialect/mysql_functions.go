package dialect

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/literal"
)

const (
	// notMultiline begins a pattern whose ^ and $ must not match at each line, whatever a MariaDB client's default_regex_flags say.
	notMultiline = "(?-m)"
	mysqlNumber  = notMultiline + literal.NumberPattern
	mysqlInteger = "'" + notMultiline + "^[+-]?[0-9]{1,60}$'"
)

func (mysql) KeyOfText(spelled string) string { return "SHA2(" + spelled + ", 256)" }

func (mysql) AsText(expression string) string { return "CONCAT(" + expression + ")" }

func (mysql) Now() string { return "UTC_TIMESTAMP(6)" }

func (d mysql) RoughKey(v Literal) string {
	number := fmt.Sprintf("IF(%[1]s NOT REGEXP '[.eE]' OR %[2]s %% 1 = 0 AND ABS(%[2]s) < 9e18, CONCAT(%[3]s), CONCAT(%[2]s))", v.Text, d.Real(v), d.Whole(v))
	return fmt.Sprintf("SHA2(IF(%s, CONCAT('#', %s), CONCAT(%s, '@', %s, ':', %s)), 256)", d.IsNumber(v), number, v.Datatype, v.Lang, TruthSpelled(v))
}

func (d mysql) IsNumber(v Literal) string {
	return fmt.Sprintf("(%[1]s IN (%[2]s) AND %[3]s REGEXP '%[4]s' AND (%[3]s REGEXP '[.eE]' OR IF(%[3]s REGEXP %[5]s, CAST(%[3]s AS DECIMAL(65)), 99999999999999999999) BETWEEN %[6]d AND %[7]d))",
		v.Datatype, NumericDatatypes, v.Text, mysqlNumber, mysqlInteger, int64(math.MinInt64), int64(math.MaxInt64))
}

// Converting text that is no number is an error, and MariaDB may evaluate an
// operand that a condition would skip. So each conversion guards itself.
func (mysql) Real(v Literal) string {
	return fmt.Sprintf("(IF(%[1]s <> '%[2]s' AND %[3]s REGEXP '%[4]s', %[3]s, '0') + 0e0)", v.Datatype, literal.String, v.Text, mysqlNumber)
}

func (d mysql) Whole(v Literal) string {
	return fmt.Sprintf("IF(%[1]s REGEXP %[2]s, CAST(%[1]s AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST(%[3]s, -9e18), 9e18) AS SIGNED))", v.Text, mysqlInteger, d.Real(v))
}

func (mysql) TowardZero(n string) string { return "TRUNCATE(" + n + ", 0)" }

func (mysql) AsInteger(n string) string { return "CAST(" + n + " AS SIGNED)" }

func (mysql) Bounded(n string) string {
	return fmt.Sprintf("LEAST(GREATEST(%s, -%[2]g), %[2]g)", n, compiler.MaxOperand)
}

func (mysql) NumberOrNull(v Literal) string {
	return fmt.Sprintf("CASE WHEN %[2]s IN (%[3]s) AND %[1]s REGEXP '%[4]s' THEN %[1]s + 0e0 END", v.Text, v.Datatype, NumericDatatypes, literal.NumberPattern)
}

func (mysql) ExactInteger(double, text string) string {
	return fmt.Sprintf("IF(ABS(%[1]s) < 9e15, CAST(%[1]s AS SIGNED), CAST(CAST(%[2]s AS DECIMAL(65)) AS SIGNED))", double, text)
}

func (d mysql) Truncate(n string) string  { return d.TowardZero(n) }
func (mysql) Greatest(a, b string) string { return "GREATEST(" + a + ", " + b + ")" }
func (mysql) Least(a, b string) string    { return "LEAST(" + a + ", " + b + ")" }
func (mysql) Random() string              { return "RAND()" }
func (mysql) WholeText(n string) string   { return "CONCAT(CAST(" + n + " AS DECIMAL(65)))" }

func (mysql) PlainText(n string) string {
	return "TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM CONCAT(CAST(" + n + " AS DECIMAL(65, 30)))))"
}

func (mysql) Concat(parts ...string) string { return "CONCAT(" + expr.List(parts) + ")" }

func (mysql) Length(text string) string { return "CHAR_LENGTH(" + text + ")" }

func (mysql) ByteLength(text string) string { return "LENGTH(" + text + ")" }

func (mysql) Exact(text string) string { return "CAST(" + text + " AS BINARY)" }

func (d mysql) HasShape(text, shape string) string {
	shape, whole := strings.CutSuffix(shape, "$")
	pattern := notMultiline + "^" + strings.ReplaceAll(regexp.QuoteMeta(shape), "9", "[0-9]")
	if whole {
		pattern += mysqlEnd
	}
	return text + " REGEXP " + d.Text(pattern)
}

func (mysql) IsOBOName(text string) string {
	return text + " REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$'"
}

func (mysql) BadName(text string) string {
	return "CHAR_LENGTH(" + text + ") > " + strconv.Itoa(plan.MaxName)
}

func (mysql) ConcatAll(text, separator string) string {
	return "GROUP_CONCAT(" + text + " SEPARATOR " + separator + ")"
}

func (mysql) Upper(text string) string      { return "UPPER(" + text + ")" }
func (mysql) Lower(text string) string      { return "LOWER(" + text + ")" }
func (mysql) UpperASCII(text string) string { return replaceAlphabet(text, 'a', 'A') }
func (mysql) LowerASCII(text string) string { return replaceAlphabet(text, 'A', 'a') }

// replaceAlphabet replaces the 26 letters that begin with one by those that begin with another.
func replaceAlphabet(text string, from, to rune) string {
	for i := range rune(26) {
		text = fmt.Sprintf("REPLACE(%s, '%c', '%c')", text, from+i, to+i)
	}
	return text
}

func (mysql) OnlyOf(text, characters string) string {
	return text + " NOT REGEXP '[^" + characters + "]'"
}

func (mysql) Matches(text, pattern string) string { return text + " REGEXP " + pattern }

func (mysql) Replace(text, pattern, replacement string) string {
	return "REGEXP_REPLACE(" + text + ", " + pattern + ", " + replacement + ")"
}

func (mysql) ReplacementSyntax(ask func(query string) string) (func(int) string, *strings.Replacer) {
	if strings.Contains(ask("SELECT VERSION()"), "MariaDB") {
		return groupsAs(`\%d`), strings.NewReplacer(`\`, `\\`)
	}
	return groupsAs("$%d"), strings.NewReplacer(`\`, `\\`, "$", `\$`)
}

func (mysql) Hash(algorithm, text string) string {
	if algorithm == "MD5" || algorithm == "SHA1" {
		return algorithm + "(" + text + ")"
	}
	return "SHA2(" + text + ", " + strings.TrimPrefix(algorithm, "SHA") + ")"
}

func (mysql) EncodeURI(string) string { return "" }
func (mysql) UUID() string            { return "CONVERT(CONCAT(UUID()) USING utf8mb4) " + mysqlCollate }

// Bytes are spelled in hexadecimal, since they may be no text. CONCAT makes a number text, and leaves bytes as they are.
func (mysql) AsLiteral(e string) string {
	return "CASE WHEN " + e + " IS NULL THEN 'NULL' WHEN CHARSET(CONCAT(" + e + ")) = 'binary' THEN CONCAT('x', QUOTE(HEX(CONCAT(" + e + ")))) ELSE QUOTE(CONVERT(" + e + " USING utf8mb4)) END"
}
