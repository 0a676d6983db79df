package dialect

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// PostgreSQL raises an error where the other engines give NULL. It tests the conditions of a WHERE in any order, and
// computes the constant parts of a CASE before it takes a branch. So no function here counts on a condition outside it:
// each takes any value of its type. None needs an object in the schema.

// asPostgresText gives a type to what may be a bare constant, which the server would convert while it parses the statement.
func asPostgresText(expression string) string { return "CAST(" + expression + " AS text)" }

func (postgres) KeyOfText(spelled string) string {
	return "encode(sha256(convert_to(" + spelled + ", 'UTF8')), 'hex')"
}

func (postgres) AsText(expression string) string    { return asPostgresText(expression) }
func (postgres) AsLiteral(expression string) string { return "quote_nullable(" + expression + ")" }
func (postgres) Now() string                        { return "(clock_timestamp() AT TIME ZONE 'UTC')" }

func (postgres) Lateral(subquery string) string { return "LATERAL " + subquery }

func (postgres) Flag(condition string) string  { return "CAST(" + condition + " AS integer)" }
func (postgres) NonZero(integer string) string { return integer + " <> 0" }

// Concat is NULL if a part is, unlike the server's concat. Its operator needs a text on one side.
func (postgres) Concat(parts ...string) string {
	if len(parts) == 1 {
		return asPostgresText(parts[0])
	}
	if !strings.HasPrefix(parts[0], "'") && !strings.HasPrefix(parts[1], "'") {
		return "(" + asPostgresText(parts[0]) + " || " + strings.Join(parts[1:], " || ") + ")"
	}
	return "(" + strings.Join(parts, " || ") + ")"
}

func (postgres) ConcatAll(text, separator string) string {
	return "string_agg(" + text + ", " + separator + ")"
}

func (postgres) Length(text string) string { return "length(" + text + ")" }

func (postgres) ByteLength(text string) string { return "octet_length(" + text + ")" }

func (postgres) Exact(text string) string { return "(" + text + ` COLLATE "C")` }

func (d postgres) Ordered(text string) string { return d.Exact(text) }

func (d postgres) Typed(expression string, kind ValueKind) string {
	switch kind {
	case IDValue:
		return d.AsInteger(expression)
	case IntegerValue:
		return d.Widened(expression)
	case DoubleValue:
		return d.Floating(expression)
	default:
		return d.Exact(asPostgresText(expression))
	}
}

// Only the server's own order, in which NULL is the greatest value, can be read from an index.
func (postgres) SortKey(key string, descending, nullable bool) string {
	switch {
	case descending && nullable:
		return key + " DESC NULLS LAST"
	case descending:
		return key + " DESC"
	case nullable:
		return key + " NULLS FIRST"
	}
	return key
}

func (postgres) WithoutLineEnd(text, datatype string) string {
	return If("right("+text+", 1) = chr(10) AND "+isNumeric(datatype), "left("+text+", -1)", text)
}

// With IN, a misjudged count of the values has the whole table read.
func (postgres) LookUp(column, query string) string { return column + " = ANY (ARRAY(" + query + "))" }

func (postgres) Position(text, part string) string { return "strpos(" + text + ", " + part + ")" }

// The place before the first counts toward the length, which is thus never negative.
func (d postgres) Before(text, part string) string {
	return "substr(" + text + ", 0, " + d.Position(text, part) + ")"
}

func (postgres) Last(text string, count int) string {
	return "right(" + text + ", " + expr.Int(count) + ")"
}

// A text that is too short has nothing at that place.
func (postgres) FromEnd(text string, count, length int) string {
	return fmt.Sprintf("reverse(substr(reverse(%s), %d, %d))", text, count-length+1, length)
}

func (d postgres) Substring(text, start, length string) string {
	round := func(n string) string { return Dialect{d}.Round(d.Bounded(n)) }
	place := func(n string) string { return d.AsPlace("float8smaller(float8larger(" + n + ", 1), 2e9)") }
	if length != "" {
		text = "substr(" + text + ", 0, " + place(round(start)+" + "+round(length)) + ")"
	}
	return "substr(" + text + ", " + place(round(start)) + ")"
}

func (d postgres) UpperASCII(text string) string { return "upper(" + d.Exact(text) + ")" }
func (d postgres) LowerASCII(text string) string { return "lower(" + d.Exact(text) + ")" }

// The database's own locale may know only ASCII, so these ask ICU. It differs from the other engines, which change one
// letter into one, in a few letters. Those are changed first, or hidden behind code points that are no characters.
func (d postgres) Upper(text string) string {
	const letters, hidden = `'ßŉǰΐΰևﬀﬁﬂﬃﬄﬅﬆ'`, `E'\uFDD0\uFDD1\uFDD2\uFDD3\uFDD4\uFDD5\uFDD6\uFDD7\uFDD8\uFDD9\uFDDA\uFDDB\uFDDC'`
	return d.Exact(fmt.Sprintf(`translate(upper(translate(%[1]s, %[2]s, %[3]s) COLLATE "und-x-icu"), %[3]s, %[2]s)`, text, letters, hidden))
}

func (d postgres) Lower(text string) string {
	return d.Exact("lower(translate(" + text + `, 'Σİ', 'σi') COLLATE "und-x-icu")`)
}

func (d postgres) HasShape(text, shape string) string {
	shape, whole := strings.CutSuffix(shape, "$")
	pattern := "^" + strings.ReplaceAll(regexp.QuoteMeta(shape), "9", "[0-9]")
	if whole {
		pattern += "$"
	}
	return d.Matches(text, d.Text(pattern))
}

func (postgres) OnlyOf(text, characters string) string { return text + " !~ '[^" + characters + "]'" }

func (d postgres) IsOBOName(text string) string {
	return d.Matches(text, "'^[A-Z][A-Za-z0-9]*_[^/#]+$'")
}

func (d postgres) BadName(text string) string {
	return d.Length(asPostgresText(text)) + " > " + strconv.Itoa(plan.MaxName)
}

func (postgres) Matches(text, pattern string) string { return text + " ~ " + pattern }

func (postgres) Replace(text, pattern, replacement string) string {
	return "regexp_replace(" + text + ", " + pattern + ", " + replacement + ", 'g')"
}

// The whole match has no number.
func (postgres) ReplacementSyntax(func(string) string) (func(int) string, *strings.Replacer) {
	group := func(number int) string {
		if number == 0 {
			return `\&`
		}
		return `\` + strconv.Itoa(number)
	}
	return group, strings.NewReplacer(`\`, `\\`)
}

func (postgres) EncodeURI(text string) string {
	return "(SELECT string_agg(CASE WHEN letter_ ~ '[A-Za-z0-9._~-]' THEN letter_ " +
		`ELSE upper(regexp_replace(encode(convert_to(letter_, 'UTF8'), 'hex'), '..', E'%\\&', 'g')) END, '' ORDER BY place_) ` +
		"FROM regexp_split_to_table(" + text + ", '') WITH ORDINALITY AS letters_(letter_, place_))"
}

func (postgres) UUID() string { return asPostgresText("gen_random_uuid()") }

func (postgres) Hash(algorithm, text string) string {
	bytes := "convert_to(" + text + ", 'UTF8')"
	switch algorithm {
	case "MD5":
		return "md5(" + bytes + ")"
	case "SHA1":
		return postgresSHA1(bytes)
	}
	return "encode(" + strings.ToLower(algorithm) + "(" + bytes + "), 'hex')"
}

// postgresSHA1 follows section 6.1 of FIPS 180-4, since the server has SHA-1 only in an extension.
// A block takes 81 rows: one for each round, and one that adds the state s to the hash h. The last 16 words are in w.
func postgresSHA1(bytes string) string {
	const mask = " & 4294967295"
	rotated := func(word string, bits int) string {
		return fmt.Sprintf("(((%[1]s << %[2]d) | (%[1]s >> %[3]d))%[4]s)", word, bits, 32-bits, mask)
	}
	const initial = "CAST(ARRAY[1732584193, 4023233417, 2562383102, 271733878, 3285377520] AS bigint[])"
	padded := "m || decode('80' || repeat('00', (119 - length(m) % 64) % 64), 'hex') || int8send(8 * CAST(length(m) AS bigint))"
	word := If("i % 81 < 16", "CAST(CAST('x' || encode(substr(m, i / 81 * 64 + i % 81 * 4 + 1, 4), 'hex') AS bit(32)) AS bigint)",
		rotated("(w[14] # w[9] # w[3] # w[1])", 1))
	const mixed = "CASE i % 81 / 20 WHEN 0 THEN ((s[2] & s[3]) | (~s[2] & s[4])) + 1518500249 WHEN 1 THEN (s[2] # s[3] # s[4]) + 1859775393 " +
		"WHEN 2 THEN ((s[2] & s[3]) | (s[2] & s[4]) | (s[3] & s[4])) + 2400959708 ELSE (s[2] # s[3] # s[4]) + 3395469782 END"
	round := "ARRAY[(" + rotated("s[1]", 5) + " + " + mixed + " + s[5] + word)" + mask + ", s[1], " + rotated("s[2]", 30) + ", s[3], s[4]]"
	const added = "ARRAY(SELECT (h[k] + s[k])" + mask + " FROM generate_series(1, 5) AS k)"
	return "(WITH RECURSIVE padded_(m) AS MATERIALIZED (SELECT " + padded + " FROM (SELECT " + bytes + " AS m) AS message_), " +
		"rounds_(i, h, s, w) AS (SELECT 0, " + initial + ", " + initial + ", array_fill(CAST(0 AS bigint), ARRAY[16]) UNION ALL " +
		"SELECT i + 1, " + If("i % 81 = 80", added, "h") + ", " + If("i % 81 = 80", added, round) + ", w[2:] || word " +
		"FROM rounds_, padded_, LATERAL (SELECT " + word + " AS word) AS next_ WHERE i < length(m) / 64 * 81) " +
		"SELECT string_agg(lpad(to_hex(h[k]), 8, '0'), '' ORDER BY k) FROM rounds_, padded_, generate_series(1, 5) AS k WHERE i = length(m) / 64 * 81)"
}
