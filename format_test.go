package ontodb_test

import (
	"compress/gzip"
	"os"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// The scripts in testdata/format1 are what format 1 wrote for the sisters
// example with its data and one rule. They must never be made anew: every later
// version has to open the databases that they make.
func TestFormat1Opens(t *testing.T) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		file := must(os.Open("testdata/format1/" + layout + map[bool]string{true: ".sqlite", false: ".mysql"}[e == dbtest.SQLite] + ".sql.gz"))(t)
		defer func() { _ = file.Close() }()
		db := dbtest.New(t, e)
		client := db.Client(t)
		client.Stdin = must(gzip.NewReader(file))(t)
		if output, err := client.CombinedOutput(); err != nil || len(output) > 0 {
			t.Fatalf("%v\n%s", err, output)
		}
		data := writeFile(t, "more.ttl", `@prefix : <http://example.org/sisters#> . :ann a :Female ; :sisters :mary ; :hasSSN "000-00-0003" . :jane :hasSSN "x" .`)
		if r := must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Data: []string{data}}))(t); r.Statements != 4 || r.Inferred != 3 {
			t.Errorf("the load has %d statements and %d inferred facts", r.Statements, r.Inferred)
		}
		stored := open(t, db.Target)
		for fact, axiom := range map[string]string{"Male(paul)": "Person SubClassOf Female or Male", "siblings(mary, jane)": "sisters SubPropertyOf siblings", "siblings(mary, ann)": "back: "} {
			if p := must(stored.Explain(t.Context(), fact))(t); len(p.Axioms) == 0 || !strings.HasPrefix(p.Axioms[0].Text, axiom) || len(p.Premises[0].Places) == 0 {
				t.Errorf("%s is proved by %+v", fact, p)
			}
		}
		if _, err := db.Open(t).ExecContext(t.Context(), tellSQL, "ann", "Male", nil, 0); err == nil || !strings.Contains(err.Error(), "ontodb 30001") {
			t.Errorf("a contradiction gave %v", err)
		}
	})
}
