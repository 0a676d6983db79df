package graph_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/ontodb/ontodb/graph"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

func TestMain(m *testing.M) { dbtest.Main(m) }

// must takes the two results of a call that cannot fail in a passing test.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func open(tb testing.TB, target string) *graph.DB {
	db := must(graph.Open(target))
	tb.Cleanup(func() { _ = db.Close() })
	return db
}

// table takes each row as words.
func table(rows ...string) *graph.Table {
	t := &graph.Table{}
	for _, row := range rows {
		t.Rows = append(t.Rows, strings.Fields(row))
	}
	return t
}

func filled(tb testing.TB, db *graph.DB, name string, t *graph.Table) *graph.Graph {
	g := must(db.Create(tb.Context(), name))
	must(g.Import(tb.Context(), t, graph.ImportOptions{}))
	return g
}

func spelled(edges []graph.Edge) []string {
	var rows []string
	for _, e := range edges {
		rows = append(rows, fmt.Sprint(e.From, " ", e.Label, " ", e.To))
	}
	slices.Sort(rows)
	return rows
}

func wantError(t *testing.T, err, want error) {
	t.Helper()
	if !errors.Is(err, want) {
		t.Errorf("got the error %v, want %v", err, want)
	}
}

func TestOperators(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		ctx, db := t.Context(), open(t, dbtest.New(t, e).Target)
		if err := db.Identify(ctx, 7, 2); err != nil {
			t.Fatal(err)
		}
		wantError(t, db.Identify(ctx, 7, 3), graph.ErrConstraint)
		g, other := must(db.Create(ctx, "g")), must(db.Create(ctx, "G"))
		_, err := db.Create(ctx, "g")
		wantError(t, err, graph.ErrExists)

		gene, name, symbol := must(g.AddVertex(ctx)), must(g.AddLabel(ctx, "name")), must(g.AddSymbol(ctx, "name"))
		edge := must(g.AddEdge(ctx, gene, name, symbol))
		if got := fmt.Sprint(gene, name.Handle, symbol.Handle, edge.Handle); got != "_:7.2.1.1 7.2.1.2 7.2.1.3 7.2.1.4" {
			t.Errorf("the handles are %s", got)
		}
		if must(g.AddLabel(ctx, "name")) != name || must(g.Label(ctx, "name")) != name || must(g.Node(ctx, gene.String())) != gene ||
			must(g.Object(ctx, must(graph.ParseHandle("7.2.1.3")))) != symbol || must(g.AddEdge(ctx, gene, name, symbol)) != edge || must(g.Edge(ctx, edge.Handle)) != edge {
			t.Error("an object was added twice, or not found again")
		}
		foreign := must(other.AddVertex(ctx))
		for _, parts := range [][3]graph.Object{{symbol, name, gene}, {gene, symbol, gene}, {gene, name, name}, {gene, name, foreign}, {gene, name, {}}} {
			_, err := g.AddEdge(ctx, parts[0], parts[1], parts[2])
			wantError(t, err, graph.ErrConstraint)
		}
		if edges := must(g.Edges(ctx, graph.Pattern{From: foreign})); edges != nil {
			t.Errorf("a vertex of another graph has the edges %v", edges)
		}

		if n := must(g.Remove(ctx, symbol.Handle)); n != 1 {
			t.Errorf("%d edges went with the symbol", n)
		}
		_, err = g.Edge(ctx, edge.Handle)
		wantError(t, err, graph.ErrNotFound)
		if again := must(g.AddSymbol(ctx, "name")); again.Handle.Object <= foreign.Handle.Object {
			t.Errorf("the handle %s was used before", again.Handle)
		}
		if err := db.Drop(ctx, "G"); err != nil {
			t.Fatal(err)
		}
		if again := must(db.Create(ctx, "G")); again.Handle() == other.Handle() {
			t.Errorf("the handle %s was used before", again.Handle())
		}
		_, err = other.AddVertex(ctx)
		wantError(t, err, graph.ErrNotFound)
	})
}

func TestWritersTakeTurns(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		target, shared := dbtest.New(t, e).Target, &graph.Table{}
		for i := range 150 {
			shared.Rows = append(shared.Rows, []string{fmt.Sprint("_:v", i), "p", fmt.Sprint(i % 7)})
		}
		var writers sync.WaitGroup
		for range 3 {
			writers.Go(func() {
				db := open(t, target)
				if _, err := db.Create(t.Context(), "g"); err != nil {
					wantError(t, err, graph.ErrExists)
				}
				g := must(db.Graph(t.Context(), "g"))
				must(g.Import(t.Context(), shared, graph.ImportOptions{}))
				must(g.Import(t.Context(), table("_:v1 q new"), graph.ImportOptions{Fresh: true}))
			})
		}
		writers.Wait()
		if got := must(open(t, target).List(t.Context()))[0]; got.Vertices != 153 || got.Symbols != 8 || got.Labels != 2 || got.Edges != 153 {
			t.Errorf("the graph is %+v", got)
		}
	})
}

var awkward = []string{
	"a", "A", "a ", " a", "_:a", "?a", "_=a", "_=%41", "=1+1", "'=1+1", "+", "-1", "@a", `C:\new`, `"a"`, `a"b`, "it's", "a,b", "a;b", "a\tb", "a\nb", "a\r\nb",
	"\x1b[31m", "\u202eabc", "\ufeffa", "é", "🧬", "#a", "NULL", "from", "'); DROP TABLE ontodb_graph; --", "http://example.org/a b", "http://example.org/a", "a.",
}

func TestAnyTextComesBack(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		ctx, db := t.Context(), open(t, dbtest.New(t, e).Target)
		encoded := func(text string) string { return "_=" + fmt.Sprintf("% x", " "+text)[2:] }
		given, long := &graph.Table{}, strings.Repeat("ACGT", 5000)
		for _, text := range awkward {
			cell := strings.ReplaceAll(encoded(text), " ", "%")
			given.Rows = append(given.Rows, []string{"_:" + cell, cell, cell})
		}
		given.Rows = append(given.Rows, []string{"_:a", "a", long + "A"}, []string{"_:a", "a", long + "C"})
		withNUL := []string{"_:a", "a", "_=a%00b"}
		if e != dbtest.Postgres {
			given.Rows = append(given.Rows, withNUL)
		}
		g := filled(t, db, "g", given)
		if e == dbtest.Postgres {
			_, err := g.Import(ctx, &graph.Table{Rows: [][]string{withNUL}}, graph.ImportOptions{})
			if err == nil || !strings.Contains(err.Error(), "cannot store the character NUL") {
				t.Errorf("a NUL gave %v", err)
			}
		}
		want := spelled(must(g.Edges(ctx, graph.Pattern{})))
		for _, text := range awkward {
			if !slices.Contains(want, "_:"+text+" "+text+" "+text) {
				t.Errorf("%q was not stored as it is", text)
			}
		}
		if again := must(g.Import(ctx, given, graph.ImportOptions{})); again.Vertices+again.Symbols+again.Labels+again.Edges > 0 || len(want) != len(given.Rows) {
			t.Errorf("%d edges, and then %+v", len(want), again)
		}
		for _, format := range []graph.Format{graph.TSV, graph.CSV, graph.NTriples} {
			var text strings.Builder
			if err := g.Export(ctx, &text, format); err != nil {
				t.Fatal(err)
			}
			if format == graph.NTriples {
				checkTriples(t, text.String(), len(want))
				continue
			}
			copied := filled(t, db, string(format), must(graph.ReadTable(ctx, "-", strings.NewReader(text.String()))))
			if got := spelled(must(copied.Edges(ctx, graph.Pattern{}))); !slices.Equal(got, want) {
				t.Errorf("%s gave back\n%.60q\nfor\n%.60q", format, got, want)
			}
		}
	})
}

func checkTriples(t *testing.T, text string, edges int) {
	subjects, predicates, objects := map[string]bool{}, map[string]bool{}, map[string]bool{}
	err := rdf.ReadNTriples(strings.NewReader(text), rdf.Options{}, func(triple rdf.Triple) error {
		subjects[strings.Clone(triple.Subject.Value)], predicates[strings.Clone(triple.Predicate)], objects[strings.Clone(triple.Object.Value)] = true, true, true
		return nil
	})
	if err != nil || len(subjects) != len(awkward) || len(predicates) != len(awkward) || len(objects) != edges {
		t.Errorf("N-Triples has %d subjects, %d predicates and %d objects: %v", len(subjects), len(predicates), len(objects), err)
	}
}

func TestSchema(t *testing.T) {
	db := open(t, filepath.Join(t.TempDir(), "g.db"))
	schema := filled(t, db, "schema", table("_:Gene name text", "_:Gene on _:Band", "_:Gene homolog _:Gene", "_:Band name text", "_:Band arm text", "_:Band of _:Chromosome", "_:Chromosome number text"))
	fitting := []string{"_:g name A", "_:g on _:b", "_:g homolog _:g", "_:b name 4p11", "_:b arm p", "_:b of _:c", "_:c number 4", "_:lone name B"}
	for i, misfit := range []string{"", "_:g colour red", "_:g on 4p11", "_:g name _:c", "_:g arm q", "_:g on _:c", "_:c of _:c", "_:lone homolog _:b"} {
		rows := slices.Clone(fitting)
		if misfit != "" {
			rows = append(rows, misfit)
		}
		var edges []graph.Edge
		for _, m := range must(filled(t, db, fmt.Sprint(i), table(rows...)).Check(t.Context(), schema)) {
			edges = append(edges, m.Edge)
		}
		if got := strings.Join(spelled(edges), ", "); got != misfit {
			t.Errorf("the misfits are %q, want %q", got, misfit)
		}
	}
}

func TestNoFileIsMadeByReading(t *testing.T) {
	path := filepath.Join(t.TempDir(), "g.db")
	db := open(t, path)
	_, err := db.Graph(t.Context(), "g")
	wantError(t, err, graph.ErrNotFound)
	if _, err := db.List(t.Context()); err == nil {
		t.Error("a missing database was listed")
	}
	_, err = os.Stat(path)
	wantError(t, err, os.ErrNotExist)
}
