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
	eachReleasedStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		db := fromFixture(t, e, layout, format)
		stored := open(t, db.Target)
		explain := func(fact, axiom string) {
			if p := must(stored.Explain(t.Context(), fact))(t); len(p.Axioms) == 0 || !strings.HasPrefix(p.Axioms[0].Text, axiom) || len(p.Premises[0].Places) == 0 {
				t.Errorf("%s is proved by %+v", fact, p)
			}
		}

		// Reading and a dry run leave the format as it is.
		explain("Male(paul)", "Person SubClassOf Female or Male")
		explain("siblings(mary, jane)", "sisters SubPropertyOf siblings")
		if d := must(ontodb.Retract(t.Context(), db.Target, ontodb.RetractOptions{Facts: []string{"sisters(mary, jane)"}, DryRun: true}))(t); d.FactsRemoved != 2 {
			t.Errorf("the dry run gave %+v", d)
		}
		if d := must(stored.Update(t.Context(), ontodb.UpdateRequest{Text: "DELETE WHERE { ?x :sisters ?y }", DryRun: true}))(t); d.FactsRemoved != 2 {
			t.Errorf("the dry run of an update gave %+v", d)
		}
		for text, want := range map[string]int{"ASK { { GRAPH ?g {} } UNION { :mary a :Person } }": 1, "ASK { GRAPH ?g { ?s ?p ?o } }": 0, "ASK FROM :g { ?s :sisters* ?o }": 0} {
			if got, _, err := solutionsOf(t, stored, ontodb.Question{Text: text}); err != nil || len(got) != want {
				t.Errorf("%s gave %v, %v", text, got, err)
			}
		}
		if info := must(stored.Info(t.Context()))(t); info.Format != format {
			t.Errorf("the format is %s", info.Format)
		}

		// The first command that writes upgrades it.
		data := writeFile(t, "more.ttl", `@prefix : <http://example.org/sisters#> . :ann a :Female ; :sisters :mary ; :hasSSN "000-00-0003" . :jane :hasSSN "x" .`)
		r := must(ontodb.Load(t.Context(), db.Target, ontodb.Options{Data: []string{data}}))(t)
		if r.Statements != 4 || r.Inferred != 3 || !strings.Contains(strings.Join(r.Warnings, " "), "upgraded to format 3") {
			t.Errorf("the load has %d statements and %d inferred facts, and warns of %q", r.Statements, r.Inferred, r.Warnings)
		}
		explain("Male(paul)", "Person SubClassOf Female or Male")
		explain("siblings(mary, jane)", "sisters SubPropertyOf siblings")
		explain("siblings(mary, ann)", "back: ")
		if _, err := db.Open(t).ExecContext(t.Context(), tellSQL, "ann", "Male", nil, 0); err == nil || !strings.Contains(err.Error(), "ontodb 30001") {
			t.Errorf("a contradiction gave %v", err)
		}

		if d := must(stored.Update(t.Context(), ontodb.UpdateRequest{Text: "INSERT { GRAPH :g { ?x a :Female } } WHERE { ?x :sisters :jane }"}))(t); d.Statements != 1 {
			t.Errorf("an update of a named graph gave %+v", d)
		}

		before := exported(t, stored)
		if d := must(ontodb.Retract(t.Context(), db.Target, ontodb.RetractOptions{Facts: []string{"sisters(ann, mary)"}}))(t); d.Upgraded || d.FactsRemoved != 3 {
			t.Errorf("the retraction gave %+v", d)
		}
		pool := db.Open(t)
		must(pool.ExecContext(t.Context(), "INSERT INTO ontodb_untell (subject, predicate, negated) VALUES ('paul', 'Female', 1)"))(t)
		if _, err := stored.Explain(t.Context(), "Male(paul)"); !errors.Is(err, ontodb.ErrNotProvable) {
			t.Errorf("after untelling its premise: %v", err)
		}
		must(pool.ExecContext(t.Context(), tellSQL, "paul", "Female", nil, 1))(t)
		must(pool.ExecContext(t.Context(), tellSQL, "ann", "sisters", "mary", 0))(t)
		if after := exported(t, stored); !slices.Equal(after, before) || must(stored.Info(t.Context()))(t).Format != "3" {
			t.Errorf("the facts were %q, and are %q", before, after)
		}
	})
}
