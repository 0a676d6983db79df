package dialect

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/literal"
)

// Nothing here needs more than a stock SQLite 3.38, which has no decimals, and may have no mathematical functions.

// A key has no subquery, since an index may be made of it.
func (d sqlite) Key(v Literal) string {
	return If(d.HasNumber(v), d.NumberKey(v), Dialect{d}.otherKey(v))
}

func (d sqlite) NumberKey(v Literal) string {
	digits := d.Concat(If("substr("+v.Text+", 1, 1) = '-'", "'-'", "''"), d.TrimEnd(Dialect{d}.Digits(v.Text), "."))
	return If(Dialect{d}.IsLong(v), longKey(digits), d.Whole(v))
}

// longKey is an integer where one can hold the number, since a whole double has that key too.
func longKey(text string) string {
	return fmt.Sprintf("iif(CAST(%[1]s AS INTEGER) || '' = %[1]s, CAST(%[1]s AS INTEGER), %[1]s)", text)
}

func (sqlite) ColumnKey(double, long string) string {
	digits := "iif(" + long + " GLOB '0.*', substr(" + long + ", 2), replace(" + long + ", '-0.', '-.'))"
	return "iif(" + long + " = '', " + double + ", " + longKey(digits) + ")"
}

func (sqlite) ColumnText(double string) string {
	return fmt.Sprintf("CASE WHEN typeof(%[1]s) <> 'real' THEN CAST(%[1]s AS TEXT) WHEN abs(%[1]s) BETWEEN 1e15 AND 9e18 AND %[1]s = CAST(%[1]s AS INTEGER) THEN CAST(%[1]s AS INTEGER) || '' "+
		"WHEN abs(%[1]s) > 9e18 OR round(%[1]s, 15 - length(CAST(abs(%[1]s) AS INTEGER)) + (abs(%[1]s) < 1)) <> %[1]s THEN quote(%[1]s) || iif(instr(quote(%[1]s), 'e'), '', 'e0') "+
		"WHEN abs(%[1]s) < 1e-4 AND %[1]s <> 0 THEN rtrim(printf('%%.15f', %[1]s), '0') ELSE printf('%%!.15g', %[1]s) END", double)
}

func (sqlite) HasNumber(v Literal) string {
	return fmt.Sprintf("(%[1]s IN (%[2]s) AND CAST(%[3]s AS NUMERIC) = %[3]s)", v.Datatype, NumericDatatypes, v.Text)
}

// A time is well formed if SQLite, having computed with it, spells it the same.
func (sqlite) Instant(v Literal) string {
	head := "substr(" + v.Text + ", 1, instr(" + v.Text + ", ':') + 5)"
	tail := "substr(" + v.Text + ", instr(" + v.Text + ", ':') + 6)"
	zone := "ltrim(" + tail + ", '.0123456789')"
	fraction := "rtrim(replace(" + tail + ", " + zone + ", ''), '0.')"
	// The head of a text without a colon could be 'now', which an index refuses.
	return fmt.Sprintf("CASE WHEN %[1]s IN (%[2]s) AND %[3]s GLOB '*:*' AND %[3]s NOT GLOB '0000*' AND %[3]s NOT GLOB '*.*.*' AND %[3]s NOT GLOB '-*' "+
		"AND strftime(iif(%[1]s = 'xsd:time', '', '%%Y-%%m-%%dT') || '%%H:%%M:%%S', replace(%[4]s, '24:00:00', '00:00:00'), '+0 days') = replace(%[4]s, '24:00:00', '00:00:00') "+
		"AND (%[5]s = %[6]s OR %[5]s GLOB '.[0-9]*') AND (%[6]s IN ('', 'Z', '+14:00', '-14:00') OR %[6]s GLOB '[+-][01][0-9]:[0-5][0-9]' AND substr(%[6]s, 2) < '14') "+
		"AND (instr(%[3]s, '24:00:00') = 0 OR %[7]s = '') "+
		"THEN printf('%%012d', unixepoch(replace(%[4]s, '24:00:00', '00:00:00')) + 86400 * (instr(%[3]s, '24:00:00') > 0) + %[8]d "+
		"+ unixepoch('12:00' || %[6]s) - unixepoch('12:00')) || %[7]s END",
		v.Datatype, timeDatatypes, v.Text, head, tail, zone, fraction, literal.UnixEpoch)
}

func (sqlite) Civil(seconds string) string {
	return fmt.Sprintf("strftime('%%Y-%%m-%%dT%%H:%%M:%%S', %s - %d, 'unixepoch')", seconds, literal.UnixEpoch)
}

var codePoint = regexp.MustCompile(`\\x\{([0-9A-F]+)\}`)

func (sqlite) Flawed(text, flaw string) string {
	if rest, inFirstPart := strings.CutPrefix(flaw, "^[^-]*"); inFirstPart {
		text, flaw = "substr("+text+", 1, instr("+text+" || '-', '-'))", rest
	}
	glob := strings.NewReplacer("*^", "", "$*", "").Replace("*" + flaw + "*")
	spelled := codePoint.ReplaceAllStringFunc("'"+glob+"'", func(escape string) string {
		return "' || char(0x" + codePoint.FindStringSubmatch(escape)[1] + ") || '"
	})
	return text + " GLOB (" + strings.ReplaceAll(spelled, " || ''", "") + ")"
}

func (sqlite) Let(steps [][]Binding, result string) string {
	return letInTables(steps, result, " LIMIT 1 OFFSET 0", func(b Binding) string { return b.Value })
}

// Recent versions refuse a WITH once its trigger has opened 1,000 tables.
func (sqlite) WantsAlone(sql string) bool { return strings.Contains(sql, "(WITH ") }

func (sqlite) TrimStart(text, character string) string {
	return "ltrim(" + text + ", '" + character + "')"
}
func (sqlite) TrimEnd(text, character string) string {
	return "rtrim(" + text + ", '" + character + "')"
}
func (sqlite) Zeros(count string) string   { return "substr(hex(zeroblob(80)), 1, " + count + ")" }
func (sqlite) Quotient(a, b string) string { return "((" + a + ") / " + b + ")" }

// limb is the group of nine digits at a place, counting from 0 at the right.
func limb(digits, place string) string { return "substr(" + digits + ", -9 - 9 * (" + place + "), 9)" }

// carried adds up columns of nine digits from the right, as on paper. The formula gives column k, which may be negative.
func carried(column string, columns int) string {
	return fmt.Sprintf("(WITH RECURSIVE r(k, total, digits) AS (SELECT 0, 0, '' UNION ALL "+
		"SELECT k + 1, (total + 2000000000) / 1000000000 - 2 + %s, printf('%%09d', (total + 2000000000) %% 1000000000) || digits FROM r WHERE k <= %[2]d) "+
		"SELECT substr(digits, 1, 9 * %[2]d) FROM r WHERE k > %[2]d)", column, columns)
}

func (sqlite) DigitSum(a, signA, b, signB string) string {
	return carried(signA+" * "+limb(a, "k")+" + "+signB+" * "+limb(b, "k"), 6)
}

func (sqlite) DigitProduct(a, b string) string {
	var terms []string
	for i := range 5 {
		place := strconv.Itoa(i)
		terms = append(terms, "(k >= "+place+") * "+limb(a, place)+" * "+limb(b, "k - "+place))
	}
	return carried(strings.Join(terms, " + "), 8)
}

func (sqlite) DigitQuotient(a, b string) string { return longDivision(a, b, "quotient || digit") }

func (sqlite) DigitRemainder(a, b string) string {
	return longDivision(a, b, "printf('%d%015d%015d', high, middle, low)")
}

// longDivision keeps the remainder in three groups of 15 digits. Each row subtracts the divisor if that fits, or else brings down a digit.
func longDivision(a, b, result string) string {
	return strings.NewReplacer("$a", a, "$b", b, "$result", result, "$unit", "1000000000000000", "$fits", "(high, middle, low) >= (h, m, l)").Replace(
		"(WITH RECURSIVE r(k, high, middle, low, digit, quotient, h, m, l) AS (" +
			"SELECT 0, 0, 0, 0, 0, '', substr($b, -45, 15) + 0, substr($b, -30, 15) + 0, max(substr($b, -15) + 0, $b = '') UNION ALL " +
			"SELECT k + 1 - ($fits), iif($fits, high - h - ((middle, low) < (m, l)), high * 10 + middle * 10 / $unit), " +
			"iif($fits, middle - m - (low < l) + $unit, middle * 10 + low * 10 / $unit) % $unit, " +
			"iif($fits, low - l + $unit, low * 10 + substr($a, k + 1, 1)) % $unit, " +
			"iif($fits, digit + 1, 0), iif($fits, quotient, quotient || digit), h, m, l FROM r WHERE k < length($a) OR $fits) " +
			"SELECT $result FROM r WHERE k = length($a) AND NOT $fits)")
}

// Newton's method descends to within a unit of the last place. One more step, with the
// root split into halves whose products are exact (Dekker 1971), settles that place.
func (sqlite) SquareRoot(n string) string {
	return strings.NewReplacer("$n", n, "$high", "(y * 134217729 - (y * 134217729 - y))").Replace(
		"(WITH RECURSIVE r(y) AS (SELECT max($n, 1e0) UNION ALL SELECT (y + $n / y) / 2 FROM r WHERE (y + $n / y) / 2 < y) " +
			"SELECT y + ($n - $high * $high - 2 * $high * (y - $high) - (y - $high) * (y - $high)) / (2 * y) FROM r ORDER BY y LIMIT 1)")
}

func (sqlite) BinaryExponent(n string) string {
	return "(WITH RECURSIVE r(k, y) AS (SELECT 0, " + n + " UNION ALL SELECT k + iif(y < 1, -1, 1), iif(y < 1, y * 2, y / 2) FROM r WHERE y < 1 OR y >= 2) " +
		"SELECT k FROM r WHERE y >= 1 AND y < 2)"
}

func (sqlite) PowerOfTwo(n string) string {
	return "(WITH RECURSIVE r(k, y) AS (SELECT " + n + ", 1e0 UNION ALL SELECT k - sign(k), iif(k < 0, y / 2, y * 2) FROM r WHERE k <> 0) SELECT y FROM r WHERE k = 0)"
}
