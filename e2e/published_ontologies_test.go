package e2e

import (
	"database/sql"
	"flag"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/proof"
)

var full = flag.Bool("full", false, "also run the cases that take minutes")

// factSet maps the text of each fact in a database to whether it is asserted.
func factSet(tb testing.TB, target string) map[string]bool {
	tb.Helper()
	set := map[string]bool{}
	err := open(tb, target).Facts(tb.Context(), false, func(f proof.Fact, asserted bool) error {
		set[f.String()] = asserted
		return nil
	})
	if err != nil {
		tb.Fatal(err)
	}
	return set
}

func requireSameFacts(tb testing.TB, got, want map[string]bool) {
	tb.Helper()
	var wrong []string
	for f, asserted := range want {
		if is, found := got[f]; !found || is != asserted {
			wrong = append(wrong, fmt.Sprintf("%s: found %t, asserted %t, want asserted %t", f, found, is, asserted))
		}
	}
	for f := range got {
		if _, wanted := want[f]; !wanted {
			wrong = append(wrong, f+": not wanted")
		}
	}
	slices.Sort(wrong)
	if len(wrong) > 0 {
		tb.Fatalf("%d facts differ:\n%s", len(wrong), strings.Join(wrong[:min(10, len(wrong))], "\n"))
	}
}

func lubmOptions(tb testing.TB, layout string, data ...string) ontodb.Options {
	tb.Helper()
	return ontodb.Options{
		Ontologies: []string{corpus.Path(tb, "lubm/univ-bench.owl")}, Data: data,
		Schema: ontodb.Schema{Layout: layout, DomainRange: "infer"},
	}
}

func TestLUBMExtents(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		if e != dbtest.SQLite && layout == "packed" && !*full {
			t.Skip("slow; run with -full")
		}
		files := must(filepath.Glob(filepath.Join(corpus.Path(t, "lubm/data"), "*.owl")))(t)
		db := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), db.Target, lubmOptions(t, layout, files...)))(t)
		pool := db.Open(t)

		want := map[string]string{}
		for _, row := range corpus.Table(t, "lubm/expected-extents.tsv") {
			want[row["kind"]+" "+row["name"]] = row["rows_after_inference"]
		}
		// Those figures are by rules over named individuals. A research assistant also works for some
		// research group that has no name, and so is an employee. None of them is among the faculty.
		want["class Employee"] = strconv.Itoa(must(strconv.Atoi(want["class Employee"]))(t) + must(strconv.Atoi(want["class ResearchAssistant"]))(t))
		got := map[string]string{}
		for _, term := range rowsOf(t, pool, "SELECT kind, name, table_name FROM ontodb_term") {
			kind, name, query := term[0], term[1], "SELECT count(id) FROM "+dialectOf(e).Name(term[2])
			if kind == "property" {
				// This leaves out NULL rows, which are no facts.
				query = strings.Replace(query, "(id)", "(object)", 1)
			}
			if layout == "packed" {
				query += " WHERE " + kind + " = '" + name + "'"
			}
			// The ontology's labels are not among the extents.
			if n := valueOf(t, pool, query); n != "0" && name != "label" && name != "comment" {
				got[kind+" "+name] = n
			}
		}
		if !maps.Equal(got, want) {
			t.Errorf("got  %v\nwant %v", got, want)
		}
	})
}

// statementsOf returns what a database was told, as rows of ontodb_tell: types first, then in the file's order.
func statementsOf(tb testing.TB, pool *sql.DB) [][]string {
	tb.Helper()
	return rowsOf(tb, pool, "SELECT subject, predicate, object, datatype FROM ontodb_statement ORDER BY object IS NOT NULL, line, subject, predicate, object")
}

// leadingPart keeps the statements about the first individuals that have a property, which are faculty.
func leadingPart(statements [][]string, individuals int) [][]string {
	kept := map[string]bool{}
	for _, s := range statements {
		if s[2] != "NULL" && len(kept) < individuals {
			kept[s[0]] = true
		}
	}
	return slices.DeleteFunc(statements, func(s []string) bool { return !kept[s[0]] })
}

// asTriples spells rows of ontodb_tell as a data file.
func asTriples(p *compiler.Program, statements [][]string) string {
	var text strings.Builder
	for _, s := range statements {
		subject, predicate := p.Names.Expand(s[0]), p.Names.Expand(s[1])
		switch {
		case s[2] == "NULL":
			fmt.Fprintf(&text, "<%s> a <%s> .\n", subject, predicate)
		case s[3] == "":
			fmt.Fprintf(&text, "<%s> <%s> <%s> .\n", subject, predicate, p.Names.Expand(s[2]))
		default:
			fmt.Fprintf(&text, "<%s> <%s> %q .\n", subject, predicate, s[2])
		}
	}
	return text.String()
}

func TestDepartmentToldRowByRow(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		loaded := dbtest.New(t, dbtest.SQLite)
		result := must(ontodb.Load(t.Context(), loaded.Target, lubmOptions(t, layout, corpus.Path(t, "lubm/data/University0_14.owl"))))(t)
		statements := statementsOf(t, loaded.Open(t))
		if e != dbtest.SQLite && !*full {
			statements, loaded = leadingPart(statements, 20), dbtest.New(t, dbtest.SQLite)
			must(ontodb.Load(t.Context(), loaded.Target, lubmOptions(t, layout, writeFile(t, "part.ttl", asTriples(result.Program, statements)))))(t)
		}

		told := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), told.Target, lubmOptions(t, layout)))(t)
		tx := must(told.Open(t).BeginTx(t.Context(), nil))(t)
		defer tx.Rollback()
		// SQLite compiles every trigger into the statement, so a statement for each row would spend its time on that.
		for batch := range slices.Chunk(statements, 1000) {
			var args []any
			for _, s := range batch {
				args = append(args, s[0], s[1], sql.NullString{String: s[2], Valid: s[2] != "NULL"}, s[3])
			}
			must(tx.ExecContext(t.Context(), "INSERT INTO ontodb_tell (subject, predicate, object, datatype) VALUES (?, ?, ?, ?)"+strings.Repeat(", (?, ?, ?, ?)", len(batch)-1), args...))(t)
		}
		if err := tx.Commit(); err != nil {
			t.Fatal(err)
		}

		want := factSet(t, loaded.Target)
		t.Logf("%d statements give %d facts", len(statements), len(want))
		requireSameFacts(t, factSet(t, told.Target), want)
		if got, want := must(open(t, told.Target).Info(t.Context()))(t), must(open(t, loaded.Target).Info(t.Context()))(t); got.NullRows != want.NullRows {
			t.Errorf("%d NULL rows, want %d", got.NullRows, want.NullRows)
		}
	})
}

// published says what is special about some of the published ontologies.
var published = map[string]struct {
	// unresolved is a part of the import that no file satisfies.
	unresolved            string
	packed, contradictory bool
	// Without -full, SQLite installs all but those that are slow, and MariaDB only those that are quick.
	// MySQL, which takes far longer to make a table, installs those of them that are packed.
	quick, slow bool
}{
	"family-primer.owl":      {unresolved: "family-other.owl", quick: true},
	"oeo-social.omn":         {unresolved: "oeo-shared.omn", slow: true},
	"doid-cancer-slim.json":  {slow: true},
	"bfo-core.ofn":           {slow: true},
	"bfo-core.ttl":           {slow: true},
	"prov-o.ttl":             {slow: true},
	"food.rdf":               {slow: true},
	"pizza.ofn":              {slow: true},
	"pizza.owx":              {slow: true},
	"uvula_inconsistent.ofn": {contradictory: true},
	"uvula_unsat.ofn":        {slow: true},
	"skos.rdf":               {quick: true},
	"schemaorg-30.0.ttl":     {packed: true, quick: true},
	"doid-cancer-slim.obo":   {slow: true},
	"doid-cancer-slim.owl":   {slow: true},
	"pizza.ttl":              {slow: true},
	"ro.obo":                 {slow: true},
	"ro.owl":                 {slow: true},
	"so.obo":                 {packed: true, quick: true},
}

func TestPublishedOntologiesInstall(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	dir := corpus.Path(t, "ontologies")
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		t.Parallel()
		for _, path := range must(filepath.Glob(filepath.Join(dir, "*")))(t) {
			if filepath.Base(path) == "expected" {
				continue
			}
			t.Run(filepath.Base(path), func(t *testing.T) { installPublished(t, e, path) })
		}
	})
}

func installPublished(t *testing.T, e dbtest.Engine, path string) {
	about, o := published[filepath.Base(path)], ontodb.Options{Ontologies: []string{path}}
	if !*full && (about.slow || e != dbtest.SQLite && !about.quick || e == dbtest.MySQL && !about.packed) {
		t.Skip("slow; run with -full")
	}
	o.Schema.SkipImports = about.unresolved != ""
	db := dbtest.New(t, e)
	result := must(ontodb.Load(t.Context(), db.Target, o))(t)
	if (len(result.Conflicts) > 0) != about.contradictory {
		t.Errorf("its individuals give %d conflicts", len(result.Conflicts))
	}
	if warnings := strings.Join(result.Warnings, "\n"); (warnings == "") != (about.unresolved == "") || !strings.Contains(warnings, about.unresolved) {
		t.Errorf("warnings %q, want one of the import %q", warnings, about.unresolved)
	}
	if layout := result.Program.Options.Layout; (layout == compiler.Packed) != about.packed {
		t.Errorf("the layout is %s", layout)
	}

	// An engine finds most faults of a trigger only when it runs.
	pool := db.Open(t)
	class := valueOf(t, pool, "SELECT name FROM ontodb_term WHERE kind = 'class' AND name NOT IN ('Nothing', 'Thing') ORDER BY name DESC LIMIT 1")
	expected := must(open(t, db.Target).IfAdded(t.Context(), "'"+class+"'(newcomer)"))(t)
	before := len(factSet(t, db.Target))
	must(pool.ExecContext(t.Context(), tellSQL, "newcomer", class, nil, 0))(t)
	if added := len(factSet(t, db.Target)) - before; added != 1+expected.Inferred {
		t.Errorf("%s(newcomer) adds %d facts, and a load would add %d", class, added, 1+expected.Inferred)
	}
}
