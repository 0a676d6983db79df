package dialect_test

import (
	"crypto/sha1" //nolint:gosec // SPARQL has this function.
	"database/sql"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

func TestMain(m *testing.M) { dbtest.Main(m) }

// calculator computes expressions on a server.
type calculator struct {
	dialect.Dialect
	pool *sql.DB
}

const null = "(null)"

// values returns the values of some expressions as text.
func (c calculator) values(t *testing.T, from string, expressions ...string) []string {
	t.Helper()
	var columns []string
	values, places := make([]string, len(expressions)), make([]any, len(expressions))
	for i, e := range expressions {
		columns, places[i] = append(columns, "coalesce(CAST("+e+" AS text), '"+null+"')"), &values[i]
	}
	query := "SELECT " + expr.List(columns) + from
	if err := c.pool.QueryRowContext(t.Context(), query).Scan(places...); err != nil {
		t.Fatalf("%v in %.300s…%.300s", err, query, from)
	}
	return values
}

// TestPostgresComputesAsGoDoes gives the functions what the server would refuse, or read in its own way.
func TestPostgresComputesAsGoDoes(t *testing.T) {
	dbtest.Slow(t)
	d, err := dialect.ByName("postgres")
	if err != nil {
		t.Fatal(err)
	}
	c := calculator{d, dbtest.New(t, dbtest.Postgres).Open(t)}
	t.Run("literals", c.checkLiterals)
	t.Run("doubles", c.checkDoubles)
	t.Run("patterns", c.checkPatterns)
	t.Run("texts", c.checkTexts)
}

var awkwardTexts = []string{
	"", " ", "abc", "0", "-0", "+007", "1", "1.", ".5", ".", "1.50", "1e3", "1E+3", "1e", "0x10", "1_0", " 1", "NaN", "INF", "Infinity", "0.1", "1e23",
	"9007199254740993", "9007199254740993.0", "9223372036854775807", "9223372036854775808", "-9223372036854775808", "9.1e18", "0.30000000000000004",
	"1.7976931348623157e308", "1.7976931348623159e308", "1e309", "5e-324", "2e-324", "1e-400", "0e999999", "1e99999999999", "1e-99999999999", "1e0000000002",
	strings.Repeat("9", 400), "0." + strings.Repeat("0", 400) + "1", "0." + strings.Repeat("3", 20000), "true", "2024-02-29", "2023-02-29", "2024-13-01",
	"2024-03-05+00:00", "2024-03-05-14:00", "0000-01-01", "-0044-03-15", "0001-01-01T00:00:00+14:00", "9999-12-31T24:00:00-14:00", "2024-03-05T09:00:00.250Z",
	"1582-10-10T00:00:00", "2024-03-05T09:00:60", "2024-03-05T09:00:00+xx:yy", "24:00:00", "09:00:00.5-03:30", "a:b", "-a", "en-GB", "é\u0300", "a  b",
}

// keyCell takes the one cell that [dictsql.Nodes.WriteKey] writes.
type keyCell struct {
	dictsql.Cells
	key string
}

func (k *keyCell) Text(text string) { k.key = text }

func (c calculator) checkLiterals(t *testing.T) {
	for _, datatype := range []string{literal.Integer, literal.Decimal, literal.Double, literal.Boolean, literal.Date, literal.DateTime, literal.Time, "xsd:Name", "xsd:language", "xsd:token"} {
		for _, text := range awkwardTexts {
			var cell keyCell
			dictsql.Nodes{Dialect: c.Dialect}.WriteKey(&cell, compiler.Value{Text: text, Datatype: datatype})
			double, hasNumber := literal.Nearest(text, datatype)
			_, isNumber := literal.Parse(text, datatype)
			instant := null
			if at, isTime := literal.ParseInstant(text, datatype); isTime {
				instant = at.Sortable()
			}
			want := fmt.Sprint([]string{cell.key, fmt.Sprint(hasNumber), fmt.Sprint(isNumber), "true", instant, fmt.Sprint(literal.WellFormed(text, datatype))})

			// The server computes with a constant while it plans, also in a branch that it does not take.
			constant := dialect.Literal{Text: c.Text(text), Datatype: c.Text(datatype), Lang: "''"}
			row := " FROM (SELECT " + constant.Text + " AS text, " + constant.Datatype + " AS datatype OFFSET 0) AS given"
			for _, v := range []dialect.Literal{constant, {Text: "text", Datatype: "datatype", Lang: "''"}} {
				isNearest := c.NumberOrNull(v) + " IS NULL"
				if hasNumber {
					isNearest = c.NumberOrNull(v) + " = " + strconv.FormatFloat(double, 'e', -1, 64)
				}
				got := c.values(t, row, c.Key(v), c.HasNumber(v), c.IsNumber(v), isNearest, c.AnyInstant(v), expr.And(c.WellFormed(v.Text, datatype), "TRUE"),
					c.RoughKey(v), c.Whole(v), c.ReadDecimal(v.Text).Value, c.TimeField("SECONDS", v.Text), c.Offset(v.Text), c.ColumnText(c.Real(v)))
				if fmt.Sprint(got[:6]) != want {
					t.Errorf("%.40q^^%s: got %v, want %v", text, datatype, got[:6], want)
				}
			}
		}
	}
}

func (c calculator) checkDoubles(t *testing.T) {
	operands := []float64{0, 0.1, -0.2, 3, 1e154, -1e155, 1e-162, 5e-324, 1e308, -1e308, math.MaxFloat64, math.Inf(1), math.Inf(-1)}
	spelled := func(n float64) string { return "CAST('" + strconv.FormatFloat(n, 'g', -1, 64) + "' AS float8)" }
	for _, x := range operands {
		for _, y := range operands {
			for operator, want := range map[string]float64{"+": x + y, "-": x - y, "*": x * y, "/": x / y} {
				got := c.values(t, "", c.ComputeDoubles(spelled(x), operator, spelled(y)))[0]
				n, _ := strconv.ParseFloat(got, 64)
				isUndefined := math.IsNaN(want) || operator == "/" && y == 0
				if isUndefined != (got == null) || !isUndefined && n != want {
					t.Errorf("%g %s %g: got %s, want %g", x, operator, y, got, want)
				}
			}
		}
	}
	rows := " FROM (VALUES (1e200), (3e200), (1e308), (1e308)) AS given(n)"
	got := c.values(t, rows, c.SumDoubles("n"), c.SumDoubles("nullif(n, 1e308)"), c.Average("nullif(n, 1e308)"))
	if fmt.Sprint(got) != "[Infinity 4e+200 2e+200]" {
		t.Errorf("got the sums %v", got)
	}
}

func (c calculator) checkPatterns(t *testing.T) {
	cases := [][3]string{
		{"a|ab", "", "abab"}, {"(a|ab)(c|bcd)", "", "abcd"}, {"(a+?)(b*)", "", "aabb"}, {"(.*?)-(.*)", "", "a-b-c"}, {"^(.*)/(.*?)$", "", "a/b/c"},
		{"<.+?>", "", "<a><b>"}, {`\w+`, "", "é_ß 中"}, {`\d`, "", "1٣"}, {`\W`, "", "a b"}, {"É[k-l]", "i", "éK éK"}, {"^b$", "m", "a\nb\nc"}, {"b$", "", "b\n"},
		{"a.b", "", "a\nb"}, {"a.b", "s", "a\nb"}, {"[^a]", "m", "a\nb"}, {"***=(", "q", "x***=("}, {"a{300}", "", strings.Repeat("a", 601)},
		{"a{2,300}", "", strings.Repeat("a", 303)}, {`[\]\-\\]`, "", `]-\`}, {`'\?`, "", "it'?"}, {`(\S+)\s(\S+)`, "", "one two three"},
	}
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(among ...string) string { return among[random.IntN(len(among))] }
	for range 300 {
		pattern, text := pick("a", "b", "."), ""
		for range 3 {
			pattern += pick("a", "b", ".", "[ab]", "(a|ab)", "(b|c|bc)") + pick("", "", "*", "+", "?", "*?", "+?", "??")
			text += pick("a", "ab", "abc", "bb", "ca") + pick("a", "b", "c")
		}
		cases = append(cases, [3]string{pattern, "", text})
	}
	for _, given := range cases {
		pattern, err := sparql.Regex(given[0], given[1])
		if err != nil {
			t.Fatal(err)
		}
		compiled, text := regexp.MustCompile(pattern), given[2]
		inGo, inSQL := "[${0}]", `[\&]`
		if compiled.NumSubexp() > 0 && !strings.Contains(pattern, ")*") && !strings.Contains(pattern, ")+") {
			inGo, inSQL = "[${0}:${1}]", `[\&:\1]`
		}
		got := c.values(t, "", c.Matches(c.Text(text), c.Text(c.Pattern(pattern, false))), c.Replace(c.Text(text), c.Text(c.Pattern(pattern, true)), c.Text(inSQL)))
		if want := compiled.ReplaceAllString(text, inGo); got[0] != strconv.FormatBool(compiled.MatchString(text)) || got[1] != want {
			t.Errorf("%q: got %q, want %q", given, got, want)
		}
	}
}

func (c calculator) checkTexts(t *testing.T) {
	for _, length := range []int{0, 1, 27, 28, 32, 100} {
		text := strings.Repeat("é", length)
		got := c.values(t, "", c.Hash("SHA1", c.Text(text)), c.EncodeURI(c.Text(text)), c.Hash("SHA1", "NULL"), c.EncodeURI("NULL"))
		want := []string{fmt.Sprintf("%x", sha1.Sum([]byte(text))), strings.Repeat("%C3%A9", length), null, null} //nolint:gosec // As above.
		if fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("%d letters: got %v, want %v", length, got, want)
		}
	}
	letters := "ΟΔΟΣ ﬁ"
	for letter := rune(' '); letter < 0x590; letter++ {
		if unicode.IsPrint(letter) {
			letters += string(letter)
		}
	}
	got := c.values(t, "", c.Upper(c.Text(letters)), c.Lower(c.Text(letters)))
	if got[0] != strings.ToUpper(letters) || got[1] != strings.ToLower(letters) {
		t.Errorf("the cases of letters differ from Go's: %s", got)
	}
}
