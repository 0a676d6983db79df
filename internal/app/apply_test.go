package app

import (
	"errors"
	"slices"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/proof"
)

func TestMain(m *testing.M) { dbtest.Main(m) }

func openSisters(t *testing.T, e dbtest.Engine) *DB {
	t.Helper()
	target := dbtest.New(t, e).Target
	o := Options{Ontologies: []string{"../../ontologies/sisters.ttl"}, Data: []string{"../../ontologies/sisters-data.ttl"}}
	if _, err := Load(t.Context(), target, o); err != nil {
		t.Fatal(err)
	}
	db, err := Open(t.Context(), target)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = db.Close() })
	return db
}

func factsOf(t *testing.T, db *DB) (facts []string) {
	t.Helper()
	err := db.Facts(t.Context(), false, func(f proof.Fact, _ bool) error {
		f.PredicateLabel = ""
		facts = append(facts, f.String())
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return facts
}

func without(facts, others []string) []string {
	return sortedSet(slices.DeleteFunc(slices.Clone(facts), func(f string) bool { return slices.Contains(others, f) }))
}

func TestApply(t *testing.T) {
	female := proof.Fact{Predicate: "Female", Subject: "ann"}
	male := proof.Fact{Predicate: "Male", Subject: "ann"}
	sisters := proof.Fact{Predicate: "sisters", Subject: "mary", Object: &compiler.Value{Text: "jane"}}
	number := func(subject, text string) proof.Fact {
		return proof.Fact{Predicate: "hasSSN", Subject: subject, Object: &compiler.Value{Text: text, Datatype: literal.String}}
	}
	// Each step starts from the database that the one before has left.
	steps := []struct {
		name        string
		add, remove []proof.Fact
		came, gone  []string
		refused     bool
	}{
		{name: "an addition brings its inferences", add: []proof.Fact{female}, came: []string{"Female(ann)", "Person(ann)"}},
		{name: "the same again changes nothing", add: []proof.Fact{female}},
		{name: "a fact on both sides stays", add: []proof.Fact{female}, remove: []proof.Fact{female}},
		{name: "a fact with no statement is passed over", remove: []proof.Fact{male, {Predicate: "Person", Subject: "ann"}}},
		{name: "a contradiction is refused", add: []proof.Fact{male}, refused: true},
		{
			name: "both sides are one change", add: []proof.Fact{male}, remove: []proof.Fact{female},
			came: []string{"Male(ann)"}, gone: []string{"Female(ann)"},
		},
		{name: "a violation refuses the removal too", add: []proof.Fact{number("mary", "2")}, remove: []proof.Fact{sisters}, refused: true},
		{
			name: "a value is replaced", add: []proof.Fact{number("mary", "2")}, remove: []proof.Fact{number("mary", "000-00-0001")},
			came: []string{`hasSSN(mary, "2")`}, gone: []string{`hasSSN(mary, "000-00-0001")`},
		},
		{name: "a removal reaches another source", remove: []proof.Fact{sisters}, gone: []string{"siblings(mary, jane)", "sisters(mary, jane)"}},
	}
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := openSisters(t, e)
		for _, step := range steps {
			before := factsOf(t, db)
			result, err := db.Apply(t.Context(), Update{Source: "memory", Add: step.add, Remove: step.remove, Strict: true})
			if step.refused && !errors.Is(err, ErrRefused) || !step.refused && err != nil {
				t.Fatalf("%s: the error is %v", step.name, err)
			}
			after := factsOf(t, db)
			came, gone := without(after, before), without(before, after)
			if !slices.Equal(came, step.came) || !slices.Equal(gone, step.gone) {
				t.Errorf("%s: %q came and %q went, want %q and %q", step.name, came, gone, step.came, step.gone)
			}
			if want := len(step.came)+len(step.gone) > 0; result.Changed != want {
				t.Errorf("%s: Changed is %v", step.name, result.Changed)
			}
		}
	})
}

func TestApplyRejectsMistakes(t *testing.T) {
	db := openSisters(t, dbtest.SQLite)
	past, err := db.AsOf(t.Context(), "2999-01-01")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = past.Close() }()
	ann := []proof.Fact{{Predicate: "Female", Subject: "ann"}}
	for name, mistake := range map[string]struct {
		db     *DB
		update Update
	}{
		"no source":            {db, Update{Add: ann}},
		"the clients' source":  {db, Update{Source: "sql", Add: ann}},
		"an ontology's source": {db, Update{Source: "sisters.ttl", Add: ann}},
		"an unknown class":     {db, Update{Source: "memory", Add: []proof.Fact{{Predicate: "Robot", Subject: "ann"}}}},
		"no subject":           {db, Update{Source: "memory", Add: []proof.Fact{{Predicate: "Female"}}}},
		"the past":             {past, Update{Source: "memory", Add: ann}},
	} {
		if result, err := mistake.db.Apply(t.Context(), mistake.update); result != nil || err == nil {
			t.Errorf("%s: got %v and %v, want only an error", name, result, err)
		}
	}
}
