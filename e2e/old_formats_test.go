package e2e

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// The scripts in testdata/formatN are what format N wrote for the sisters
// example with its data and one rule. They must never be made anew: every later
// version has to open the databases that they make.
func TestFormat1Opens(t *testing.T) { testFormat(t, "1") }

func TestFormat2Opens(t *testing.T) { testFormat(t, "2") }

func testFormat(t *testing.T, format string) {
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := fromFixture(t, e, layout, format)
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

		// A load leaves the format as it is, and the first retraction upgrades format 1 and loses nothing.
		before := exported(t, stored)
		if info := must(stored.Info(t.Context()))(t); info.Format != format {
			t.Errorf("the format is %s", info.Format)
		}
		if d := must(ontodb.Retract(t.Context(), db.Target, ontodb.RetractOptions{Facts: []string{"sisters(ann, mary)"}}))(t); d.Upgraded != (format == "1") || d.FactsRemoved != 3 {
			t.Errorf("the retraction gave %+v", d)
		}
		pool := db.Open(t)
		must(pool.ExecContext(t.Context(), "INSERT INTO ontodb_untell (subject, predicate, negated) VALUES ('paul', 'Female', 1)"))(t)
		if _, err := stored.Explain(t.Context(), "Male(paul)"); !errors.Is(err, ontodb.ErrNotProvable) {
			t.Errorf("after untelling its premise: %v", err)
		}
		must(pool.ExecContext(t.Context(), tellSQL, "paul", "Female", nil, 1))(t)
		must(pool.ExecContext(t.Context(), tellSQL, "ann", "sisters", "mary", 0))(t)
		if after := exported(t, stored); !slices.Equal(after, before) || must(stored.Info(t.Context()))(t).Format != map[string]string{"1": "3", "2": "2"}[format] {
			t.Errorf("the facts were %q, and are %q", before, after)
		}

		// A migration upgrades format 2 as well.
		if d := must(ontodb.Migrate(t.Context(), db.Target, ontodb.MigrateOptions{}))(t); d.Upgraded != (format == "2") {
			t.Errorf("the migration gave %+v", d)
		}
		must(pool.ExecContext(t.Context(), "DELETE FROM ontodb_product"))(t)
		if after := exported(t, stored); !slices.Equal(after, before) || must(stored.Info(t.Context()))(t).Format != "3" {
			t.Errorf("the facts were %q, and after a migration are %q", before, after)
		}
	})
}
