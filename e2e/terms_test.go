package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// A server stops a recursive query after 1,000 steps by default.
func TestAncestorsOfADeepHierarchyWithACycle(t *testing.T) {
	t.Parallel()
	const depth = 1200
	var text strings.Builder
	text.WriteString("@prefix : <http://example.org/d#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . :C5 rdfs:subClassOf :C9 .\n")
	for i := range depth {
		fmt.Fprintf(&text, ":C%d rdfs:subClassOf :C%d .\n", i+1, i)
	}
	ontology := writeFile(t, "deep.ttl", text.String())
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := dbtest.New(t, e)
		must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Ontologies: []string{ontology}}))(t)
		pool := db.Open(t)
		for condition, want := range map[string]int{
			"term = 'C1200'": depth + 1, "ancestor = 'C0'": depth + 1, "term = 'C5'": 10, "ancestor = 'C9'": depth - 4, "term = ancestor AND term NOT IN ('label', 'comment')": depth + 1,
		} {
			if got := rowsOf(t, pool, "SELECT count(*) FROM ontodb_ancestor WHERE "+condition)[0][0]; got != fmt.Sprint(want) {
				t.Errorf("%s rows have %s, want %d", got, condition, want)
			}
		}
	})
}

func TestTermsOfEarlierFormats(t *testing.T) {
	t.Parallel()
	dbtest.EachOf(t, dbtest.ReleasedEngines, func(t *testing.T, e dbtest.Engine) {
		for _, format := range []string{"1", "2"} {
			db := fromFixture(t, e, "packed", format)
			stored := open(t, db.Target)
			ask := func(stage string, described bool) {
				for text, want := range map[string]string{"social sec": "hasSSN", "MAR": "mary"} {
					found := must(stored.Search(t.Context(), text, ontodb.SearchOptions{}))(t)
					if len(found.Matches) != 1 || found.Matches[0].Name != want || (len(found.Warnings) == 0) != described {
						t.Errorf("format %s %s: a search for %q gives %+v", format, stage, text, found)
					}
				}
				err := stored.SPARQL(t.Context(), ontodb.Question{Text: "ASK { :hasSSN rdfs:domain :Person }"}, func(a *ontodb.Answer) error {
					holds := false
					err := a.Rows(func([]ontodb.Term) error {
						holds = true
						return nil
					})
					if holds != described || (len(a.Warnings) == 0) != described {
						t.Errorf("format %s %s: a domain matches: %v, with the warnings %v", format, stage, holds, a.Warnings)
					}
					return err
				})
				if err != nil {
					t.Fatal(err)
				}
			}
			ask("as it is", false)
			if d := must(ontodb.Migrate(t.Context(), db.Target, ontodb.MigrateOptions{}))(t); !strings.Contains(fmt.Sprint(d.Warnings), "ontology's files") {
				t.Errorf("an upgrade without the files warns only of %q", d.Warnings)
			}
			ask("upgraded", false)
			wantRows(t, rowsOf(t, db.Open(t), "SELECT ancestor FROM ontodb_ancestor WHERE term = 'Female' AND ancestor <> term")[0], "Person")

			files := ontodb.MigrateOptions{Ontologies: []string{"../ontologies/sisters.ttl", "../ontologies/sisters-data.ttl"}, Schema: ontodb.Schema{Rules: []string{"none"}}}
			must(ontodb.Migrate(t.Context(), db.Target, files))(t)
			ask("with its files", true)
			if d := must(ontodb.Migrate(t.Context(), db.Target, files))(t); d.Changed {
				t.Errorf("format %s: the same migration again gives %+v", format, d)
			}
		}
	})
}
