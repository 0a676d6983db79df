package sqlgen_test

import (
	"crypto/sha256"
	"database/sql"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/sqlgen"
)

var update = flag.Bool("update", false, "write the golden files again")

var (
	dialects = []sqlgen.Dialect{sqlgen.SQLite, sqlgen.MySQL, sqlgen.Postgres}
	layouts  = []string{"tables", "packed"}
)

// example is an ontology with its rules.
type example struct {
	name, ontology string
	rules          []string
}

var (
	// smallest has its whole script in the golden files. The others leave out the objects that are the same there.
	smallest = example{"faculty", "../ontologies/faculty.ttl", nil}
	values   = example{"values", "testdata/values.ttl", []string{"testdata/values.rules"}}
	others   = []example{
		{"school", "../ontologies/school.ttl", nil},
		{"sisters", "../ontologies/sisters.ttl", nil},
		{"serotonin", "../ontologies/serotonin.obo", nil},
		{"erp", "../ontologies/erp.ttl", []string{"../ontologies/erp.rules"}},
		{"proteins", "../ontologies/proteins.ttl", []string{"../ontologies/ec-mapper.rules", "../ontologies/interactions.rules"}},
		values,
	}
)

func (e example) options(layout string) ontodb.Options {
	return ontodb.Options{Ontologies: []string{e.ontology}, Schema: ontodb.Schema{Layout: layout, Rules: e.rules}}
}

// digestedIn reports whether the golden files hold only digests of an example's objects.
// The layout tables spells each rule in several triggers.
func (e example) digestedIn(layout string) bool { return layout == "tables" && len(e.rules) > 0 }

func (e example) compile(t *testing.T, layout string) *compiler.Program {
	t.Helper()
	result, err := ontodb.Check(t.Context(), e.options(layout))
	if err != nil {
		t.Fatal(err)
	}
	return result.Program
}

func objectsOf(p *compiler.Program, d sqlgen.Dialect) []sqlgen.Object {
	s := sqlgen.Plan(p, d)
	return slices.Concat(s.Tables, s.Logic)
}

// digests stands for objects whose SQL is too long to keep: a line for each, which changes when it does.
func digests(objects []sqlgen.Object) string {
	var b strings.Builder
	for _, o := range objects {
		fmt.Fprintf(&b, "-- %s %s %.8x\n", o.Kind, o.Name, sha256.Sum256([]byte(o.Comment+o.SQL)))
	}
	return b.String()
}

// compareGolden checks a text against its file in testdata/golden.
func compareGolden(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("testdata", "golden", name+".sql")
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	gotLines, wantLines := strings.Split(got+"<end>", "\n"), strings.Split(string(want)+"<end>", "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Errorf("%s:%d differs; if that is meant, run go test ./sqlgen -update\n got %.400s\nwant %.400s", path, i+1, gotLines[i], wantLines[i])
			return
		}
	}
}

func TestGoldenSchemas(t *testing.T) {
	for _, layout := range layouts {
		base := smallest.compile(t, layout)
		shown := map[sqlgen.Dialect][]sqlgen.Object{}
		for _, d := range dialects {
			shown[d] = objectsOf(base, d)
			script := d.Script(shown[d])
			rows := d.Inserts(func(statement string) { script += statement + ";\n\n" })
			sqlgen.Open(base, d).WriteCatalog(rows, nil)
			rows.Flush()
			compareGolden(t, smallest.name+"."+layout+"."+string(d), script)
		}
		for _, e := range others {
			p := e.compile(t, layout)
			for _, d := range dialects {
				own := slices.DeleteFunc(objectsOf(p, d), func(o sqlgen.Object) bool { return slices.Contains(shown[d], o) })
				text := d.Script(own)
				if e.digestedIn(layout) {
					text = digests(own)
				}
				compareGolden(t, e.name+"."+layout+"."+string(d), text)
			}
		}
	}
}

func TestGoldenBridges(t *testing.T) {
	for _, layout := range layouts {
		p := smallest.compile(t, layout)
		bridged := *p
		bridged.Bridges = []compiler.Bridge{{Name: "school", ID: "1", Schema: "school", First: p.Relations()[0], Outlets: []compiler.Outlet{{There: 4}}}}
		for _, d := range dialects {
			shown := objectsOf(p, d)
			own := slices.DeleteFunc(objectsOf(&bridged, d), func(o sqlgen.Object) bool { return slices.Contains(shown, o) })
			compareGolden(t, "bridge."+layout+"."+string(d), d.Script(own))
		}
	}
}

func TestGoldenGraphs(t *testing.T) {
	for _, d := range dialects {
		edges := d.GraphEdges(1, [3][]int64{nil, {2}, {3, 4}}, true)
		match := d.GraphMatch(1, []sqlgen.GraphVariable{{}, {Among: []int64{2}}, {Vertex: true}}, [][3]int{{0, 1, 2}}, []int{0, 1})
		compareGolden(t, "graphs."+string(d), d.Script(d.GraphSchema())+edges+";\n\n"+match+";\n")
	}
}

func TestGoldenQueries(t *testing.T) {
	queries, err := os.ReadFile("testdata/queries.rq")
	if err != nil {
		t.Fatal(err)
	}
	for _, layout := range layouts {
		ask := catalogOf(t, values.options(layout))
		for _, d := range dialects {
			var all strings.Builder
			for query := range strings.Lines(string(queries)) {
				if strings.HasPrefix(query, "#") {
					continue
				}
				translation, err := d.Translate(query, "query", false, ask)
				if err != nil {
					t.Fatalf("%s%v", query, err)
				}
				all.WriteString("-- " + query + translation.SQL + ";\n\n")
			}
			compareGolden(t, "queries."+layout+"."+string(d), all.String())
		}
	}
}

// catalogOf returns what answers a translator's questions, for either dialect, from a new SQLite database.
func catalogOf(t *testing.T, o ontodb.Options) func(string) ([][]string, error) {
	t.Helper()
	target := filepath.Join(t.TempDir(), "values.db")
	if _, err := ontodb.Load(t.Context(), target, o); err != nil {
		t.Fatal(err)
	}
	db, err := ontodb.Open(t.Context(), target)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = db.Close() })
	// Each question opens a connection, which reads the whole schema, so none is asked twice.
	answers := map[string][][]string{}
	return func(query string) (all [][]string, err error) {
		if rows, known := answers[query]; known {
			return rows, nil
		}
		if !strings.Contains(query, " FROM ") {
			// The question is for a server's version, or whether it has a function.
			return [][]string{{"9.6.0"}}, nil
		}
		err = db.Query(t.Context(), query, func(rows *sql.Rows) error {
			all, err = textRows(rows)
			return err
		})
		if err == nil {
			answers[query] = all
		}
		return all, err
	}
}

func textRows(rows *sql.Rows) (all [][]string, err error) {
	columns, err := rows.Columns()
	if err != nil {
		return nil, err
	}
	cells, destinations := make([]sql.NullString, len(columns)), make([]any, len(columns))
	for i := range cells {
		destinations[i] = &cells[i]
	}
	for rows.Next() {
		if err := rows.Scan(destinations...); err != nil {
			return nil, err
		}
		var row []string
		for _, cell := range cells {
			row = append(row, cell.String)
		}
		all = append(all, row)
	}
	return all, rows.Err()
}
