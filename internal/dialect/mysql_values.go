package dialect

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/literal"
)

// mysqlEnd ends a pattern. On both servers $ would also match before a final line break.
const mysqlEnd = "(?!(?s:.))"

func (d mysql) Key(v Literal) string {
	return d.KeyOfText("IF(" + d.HasNumber(v) + ", " + d.numberKey(v) + ", " + Dialect{d}.otherKey(v) + ")")
}

func (d mysql) NumberKey(v Literal) string { return d.KeyOfText(d.numberKey(v)) }

// A long number has a comma for its point, since the server may spell a double with the same digits.
func (d mysql) numberKey(v Literal) string {
	whole := fmt.Sprintf("%[1]s %% 1 = 0 AND ABS(%[1]s) < 9e18 OR %[2]s REGEXP '%[3]s^[+-]?[0-9]{1,18}$'", d.Real(v), v.Text, notMultiline)
	return fmt.Sprintf("CONCAT('#', CASE WHEN %s THEN REPLACE(%s, '.', ',') WHEN %s THEN CONCAT(%s) ELSE CONCAT(%s) END)",
		Dialect{d}.IsLong(v), Dialect{d}.ExactText(v.Text), whole, d.Whole(v), d.Real(v))
}

// A table stores this key.
func (mysql) ColumnKey(_, _ string) string { return "" }

func (mysql) ColumnText(double string) string {
	return fmt.Sprintf("CASE WHEN ABS(%[1]s) BETWEEN 1e15 AND 9e18 AND %[1]s %% 1 = 0 THEN CONCAT(CAST(%[1]s AS SIGNED)) "+
		"WHEN LOCATE('e', CONCAT(%[1]s)) OR CHAR_LENGTH(TRIM(LEADING '0' FROM CONCAT(ABS(%[1]s)))) <= 16 THEN CONCAT(%[1]s) ELSE CONCAT(%[1]s, 'e0') END", double)
}

func (mysql) HasNumber(v Literal) string {
	return fmt.Sprintf("(%s IN (%s) AND %s REGEXP '%s')", v.Datatype, NumericDatatypes, v.Text, mysqlNumber)
}

func (d mysql) Instant(v Literal) string {
	pattern := "(?-im)^(?!0000)(?:" + literal.DayPattern + "T)?" + literal.ClockPattern + literal.ZonePattern + mysqlEnd
	colon := "LOCATE(':', " + v.Text + ")"
	field := func(offset string) string { return "SUBSTR(" + v.Text + ", " + colon + " " + offset + ", 2)" }
	day := "IF(" + colon + " = 3, '" + literal.ReferenceDay + "', LEFT(" + v.Text + ", 10))"
	seconds := "TO_DAYS(" + day + ") * 86400 + " + field("- 2") + " * 3600 + " + field("+ 1") + " * 60 + " + field("+ 4") + " - " + Dialect{d}.Offset(v.Text)
	return fmt.Sprintf("CASE WHEN %[1]s IN (%[2]s) AND %[3]s REGEXP '%[4]s' AND (%[1]s = 'xsd:time') = (%[5]s = 3) "+
		"THEN CONCAT(LPAD(CAST(%[6]s AS SIGNED), 12, '0'), COALESCE(REGEXP_SUBSTR(%[3]s, '[.][0-9]*[1-9]'), '')) END",
		v.Datatype, timeDatatypes, v.Text, pattern, colon, seconds)
}

func (mysql) Civil(seconds string) string {
	return fmt.Sprintf("DATE_FORMAT(CAST('1970-01-01' AS DATETIME) + INTERVAL (%s - %d) SECOND, '%%Y-%%m-%%dT%%H:%%i:%%s')", seconds, literal.UnixEpoch)
}

func (d mysql) Flawed(text, flaw string) string {
	return text + " REGEXP " + d.Text("(?-imx)"+strings.ReplaceAll(flaw, "$", mysqlEnd))
}

var mysqlBindingTypes = map[plan.ColumnType]string{
	plan.TextColumn: "VARCHAR(" + strconv.Itoa(MaxBoundText) + ") CHARSET utf8mb4", plan.BigColumn: "BIGINT", plan.RealColumn: "DOUBLE",
}

// mysqlJoinSize is less than the 61 tables that a join can have.
const mysqlJoinSize = 50

// JSON_TABLE is the one table that can use the columns of another on both servers.
func (mysql) Let(steps [][]Binding, result string) string {
	var tables []string
	for i, wanted := range needed(steps, result) {
		var values, columns []string
		for _, b := range steps[i] {
			if wanted[b.Name] {
				columns = append(columns, fmt.Sprintf("%s %s PATH '$[%d]'", b.Name, mysqlBindingTypes[b.Kind], len(values)))
				values = append(values, b.Value)
			}
		}
		if len(values) > 0 {
			tables = append(tables, fmt.Sprintf("JSON_TABLE(JSON_ARRAY(%s), '$' COLUMNS (%s)) step%d_", expr.List(values), expr.List(columns), i+1))
		}
	}
	for _, joined := range slices.Backward(slices.Collect(slices.Chunk(tables, mysqlJoinSize))) {
		result = "(SELECT " + result + "\n      FROM " + strings.Join(joined, "\n      STRAIGHT_JOIN ") + ")"
	}
	return result
}

func (mysql) WantsAlone(string) bool { return false }

func (mysql) TrimStart(text, character string) string {
	return "TRIM(LEADING '" + character + "' FROM " + text + ")"
}
func (mysql) TrimEnd(text, character string) string {
	return "TRIM(TRAILING '" + character + "' FROM " + text + ")"
}
func (mysql) Zeros(count string) string   { return "LEFT(REPEAT('0', 160), " + count + ")" }
func (mysql) Quotient(a, b string) string { return "((" + a + ") DIV " + b + ")" }

func natural(digits string) string { return "CAST(CONCAT('0', " + digits + ") AS DECIMAL(65))" }

func (mysql) DigitSum(a, signA, b, signB string) string {
	return "CONCAT(" + signA + " * " + natural(a) + " + " + signB + " * " + natural(b) + ")"
}

func (mysql) DigitProduct(a, b string) string {
	return "CONCAT(" + natural(a) + " * " + natural(b) + ")"
}

// The division leaves no fraction, so the server has none to round.
func (mysql) DigitQuotient(a, b string) string {
	return fmt.Sprintf("CONCAT(CAST((%[1]s - MOD(%[1]s, %[2]s)) / %[2]s AS DECIMAL(65)))", natural(a), "GREATEST("+natural(b)+", 1)")
}

func (mysql) DigitRemainder(a, b string) string {
	return "CONCAT(MOD(" + natural(a) + ", GREATEST(" + natural(b) + ", 1)))"
}

func (mysql) SquareRoot(n string) string { return "SQRT(" + n + ")" }

func (mysql) BinaryExponent(n string) string {
	return fmt.Sprintf("CAST(ROUND(LOG2(%[1]s)) - (POW(2, ROUND(LOG2(%[1]s))) > %[1]s) AS SIGNED)", n)
}

func (mysql) PowerOfTwo(n string) string { return "POW(2, " + n + ")" }
