package report

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/diag"
)

func rowsIn(t *testing.T, format Format, columns []string, rows ...[]Cell) string {
	t.Helper()
	return written(t, func(w io.Writer) error {
		r := NewRows(w, format, columns)
		for _, cells := range rows {
			if err := r.Write(cells); err != nil {
				return err
			}
		}
		return errors.Join(r.Close(), r.Close())
	})
}

func TestRows(t *testing.T) {
	for format, want := range map[Format]string{
		Table:    "name    age  note\n-----  ----  -----\n日本     -5  a\\tb\\\nAnne\u0301s  NULL\n",
		TSV:      "name\tage\tnote\n日本\t-5\ta\\tb\\\\\nAnne\u0301s\t\t\n",
		CSV:      "name,age,note\n日本,-5,\"a\tb\\\"\nAnne\u0301s,,\n",
		JSON:     "[\n  {\"name\": \"日本\", \"age\": -5, \"note\": \"a\\u0009b\\\\\"},\n  {\"name\": \"Anne\u0301s\", \"age\": null, \"note\": \"\"}\n]\n",
		Markdown: "| name | age | note |\n| --- | --- | --- |\n| 日本 | -5 | a\\\\tb\\\\ |\n| Anne\u0301s | *NULL* |  |\n",
	} {
		t.Run(string(format), func(t *testing.T) {
			same(t, rowsIn(t, format, []string{"name", "age", "note"},
				[]Cell{text("日本"), number(-5), text("a\tb\\")}, []Cell{text("Anne\u0301s"), {Null: true}, text("")}), want)
		})
	}
}

func TestRowsAtTheEdges(t *testing.T) {
	same(t, rowsIn(t, JSON, []string{"a"}), "[]\n")
	same(t, rowsIn(t, TSV, []string{"a", "b"}), "a\tb\n")
	same(t, rowsIn(t, Table, nil), "")
	same(t, rowsIn(t, CSV, []string{"a"}, []Cell{{Null: true}}), "a\n\"\"\n")
	same(t, rowsIn(t, JSON, []string{"a", "a", "a_2"}, each([]int{1, 2, 3}, number)), "[\n  {\"a\": 1, \"a_3\": 2, \"a_2\": 3}\n]\n")
	if err := NewRows(io.Discard, TSV, []string{"a"}).Write(nil); err == nil {
		t.Error("a short row was taken")
	}
	if err := NewRows(io.Discard, HTML, []string{"a"}).Close(); err == nil {
		t.Error("rows were taken in HTML")
	}
}

func TestOneLongCellDoesNotWidenEveryRow(t *testing.T) {
	out := rowsIn(t, Table, []string{"a", "b"}, []Cell{text(strings.Repeat("x", 5000)), text("1")}, []Cell{text("y"), text("2")})
	if len(out) > 5000+4*maxColumn {
		t.Errorf("%d bytes", len(out))
	}
}

func TestRowsStream(t *testing.T) {
	for _, format := range []Format{Table, TSV, CSV, JSON} {
		var b strings.Builder
		r := NewRows(&b, format, []string{"id"})
		const n = 20 * batchRows
		for range n {
			if err := r.Write([]Cell{text("a name of some thirty letters")}); err != nil {
				t.Fatal(err)
			}
		}
		if lines := strings.Count(b.String(), "\n"); lines < n-3*batchRows || strings.Count(b.String(), "id\n") > 1 {
			t.Errorf("%s wrote %d of %d rows before Close, or repeated its header", format, lines, n)
		}
	}
}

func TestCSVGuardsFormulas(t *testing.T) {
	for in, want := range map[string]string{
		"=A1": "'=A1", "+A1": "'+A1", "-2+3": "'-2+3", "@SUM(A1)": "'@SUM(A1)", " =A1": "' =A1", "＝A1": "'＝A1", "\t=A1": "\"'\t=A1\"",
		"a;=A1": `"a;=A1"`, `a "b"`: `"a ""b"""`, "-5": "-5", "+1.5e-3": "+1.5e-3", "a=b": "a=b", "": "",
	} {
		if got := csvField(in); got != want {
			t.Errorf("%q gives %q, want %q", in, got, want)
		}
	}
}

func TestJSONNumbers(t *testing.T) {
	for in, want := range map[string]string{
		"+5": "5", "007": "7", "-.5": "-0.5", "1.": "1", "0": "0", "1.0E+3": "1.0e+3", "INF": `"INF"`, "": `""`,
		"123456789012345678901234567890": "123456789012345678901234567890",
	} {
		if got := jsonCell(Cell{Text: in, Number: true}); got != want {
			t.Errorf("%q gives %s, want %s", in, got, want)
		}
	}
}

func TestMarkdownText(t *testing.T) {
	same(t, markdownText("part_of _a_ *b* <i> [c](d) e|f &amp; www.x http://y\n"), `part_of \_a\_ \*b\* \<i\> \[c\](d) e\|f \&amp; www\.x http\://y\\n`)
}

func TestParseFormat(t *testing.T) {
	if f, err := ParseFormat("HTML"); f != HTML || err != nil {
		t.Errorf("got %q, %v", f, err)
	}
	for name, cause := range map[string]string{"html": `the format "html" is not available here`, "pdf": `unknown format "pdf"`} {
		_, err := ParseFormat(name, Table, TSV)
		if d, ok := errors.AsType[*diag.Diagnostic](err); !ok || d.Code != diag.Usage || d.Cause != cause || d.Remedy != "use one of: table, tsv" {
			t.Errorf("%s gives %v", name, err)
		}
	}
}
