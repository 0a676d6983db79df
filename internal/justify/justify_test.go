package justify_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/casetest"
	"github.com/ontodb/ontodb/internal/classify"
	"github.com/ontodb/ontodb/internal/justify"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/why"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

const (
	namespace = "http://example.org/t#"
	classes   = "ABCDEF"
)

// randomAxioms returns an EL ontology with one axiom a line. The last line declares every term.
func randomAxioms(seed uint64) []string {
	random := rand.New(rand.NewPCG(seed, 15))
	shapes := []string{
		"SubClassOf(? ?)", "SubClassOf(? ObjectSomeValuesFrom(! ?))", "SubClassOf(? ObjectSomeValuesFrom(! ?))",
		"SubClassOf(ObjectSomeValuesFrom(! ?) ?)", "EquivalentClasses(? ObjectIntersectionOf(? ObjectSomeValuesFrom(! ?)))",
		"SubClassOf(ObjectSomeValuesFrom(! ObjectSomeValuesFrom(! ?)) ?)", "SubObjectPropertyOf(! !)",
		"TransitiveObjectProperty(!)", "ObjectPropertyDomain(! ?)", "ObjectPropertyRange(! ?)",
	}
	var axioms []string
	for range 10 {
		axiom := shapes[random.IntN(len(shapes))]
		for strings.ContainsAny(axiom, "?!") {
			axiom = strings.Replace(axiom, "?", ":"+string(classes[random.IntN(len(classes))]), 1)
			axiom = strings.Replace(axiom, "!", ":"+string("rs"[random.IntN(2)]), 1)
		}
		axioms = append(axioms, axiom)
	}
	if seed%2 == 0 {
		axioms[0] = "DisjointClasses(:E :F)"
	}
	declarations := "Declaration(ObjectProperty(:r)) Declaration(ObjectProperty(:s))"
	for _, class := range classes {
		declarations += fmt.Sprintf(" Declaration(Class(:%c))", class)
	}
	return append(axioms, declarations)
}

func compile(t *testing.T, o *owl.Ontology) *compiler.Program {
	t.Helper()
	p, _, err := compiler.Compile(o, compiler.Options{InferTypes: true})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func finderOf(t *testing.T, p *compiler.Program) *justify.Finder {
	t.Helper()
	f, err := justify.New(p)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// checkMinimal fails unless the origins are axioms of o that are enough together, and not without any one of them.
func checkMinimal(t *testing.T, what string, o *owl.Ontology, origins []compiler.Origin, enough func([]owl.Axiom) bool) {
	t.Helper()
	var axioms []owl.Axiom
	for _, origin := range origins {
		i := slices.IndexFunc(o.Axioms, func(a owl.Axiom) bool { return a.At == owl.Position{File: origin.File, Line: origin.Line} })
		if i < 0 {
			t.Fatalf("%s: %+v is no axiom of the ontology", what, origin)
		}
		axioms = append(axioms, o.Axioms[i])
	}
	if !enough(axioms) {
		t.Fatalf("%s does not follow from %v", what, origins)
	}
	for i := range axioms {
		if enough(slices.Delete(slices.Clone(axioms), i, i+1)) {
			t.Fatalf("%s does not need %v among %v", what, origins[i], origins)
		}
	}
}

func entails(t *testing.T, sub, super string) func([]owl.Axiom) bool {
	return func(axioms []owl.Axiom) bool {
		holds, err := classify.Entails(t.Context(), axioms, owl.Expression{Op: owl.Named, IRI: sub}, owl.Expression{Op: owl.Named, IRI: super})
		if err != nil {
			t.Fatal(err)
		}
		return holds
	}
}

func originsOf(e *proof.Entailment) (origins []compiler.Origin) {
	for _, a := range e.Axioms {
		origins = append(origins, a.Origin)
	}
	return origins
}

func TestEverySubsumptionHasAMinimalProof(t *testing.T) {
	proved := 0
	for seed := range uint64(60) {
		o := casetest.Ontology(t, randomAxioms(seed)...)
		f := finderOf(t, compile(t, o))
		for _, sub := range classes {
			for _, super := range classes {
				claim := justify.Claim{Sub: namespace + string(sub), Super: namespace + string(super)}
				what, enough := fmt.Sprint("seed ", seed, ": ", f.Spell(claim)), entails(t, claim.Sub, claim.Super)
				entailment, err := f.Prove(t.Context(), claim)
				if err != nil || (entailment != nil) != enough(o.Axioms) {
					t.Fatalf("%s: got %v and %v, against the whole ontology", what, entailment, err)
				}
				if entailment != nil && sub != super {
					checkMinimal(t, what, o, originsOf(entailment), enough)
					proved++
				}
			}
		}
	}
	if proved < 100 {
		t.Errorf("only %d claims held", proved)
	}
}

func TestEveryEmptyClassHasAMinimalProof(t *testing.T) {
	proved := 0
	for seed := range uint64(200) {
		o := casetest.Ontology(t, randomAxioms(2*seed)...)
		p := compile(t, o)
		f := finderOf(t, p)
		found, err := f.EmptyClasses(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		var empty []string
		for _, class := range found {
			empty = append(empty, p.Predicate(class).IRI)
		}
		for _, class := range classes {
			iri := namespace + string(class)
			if slices.Contains(empty, iri) != entails(t, iri, owl.Nothing)(o.Axioms) {
				t.Fatalf("seed %d: the empty classes %v are wrong about %c", 2*seed, empty, class)
			}
		}
		origins, err := f.WhyEmpty(t.Context(), empty)
		if err != nil {
			t.Fatal(err)
		}
		for i, iri := range empty {
			checkMinimal(t, fmt.Sprint("seed ", 2*seed, ": that ", iri, " is empty"), o, origins[i], entails(t, iri, owl.Nothing))
			proved++
		}
	}
	if proved < 30 {
		t.Errorf("only %d classes were empty", proved)
	}
}

func tripleOf(e *reason.Engine, f proof.Fact) reason.Triple {
	index := slices.IndexFunc(e.Program.Predicates, func(q compiler.Predicate) bool { return q.Name == f.Predicate })
	t := reason.Triple{Relation: compiler.Positive(index), Subject: e.Terms.Individual(f.Subject)}
	if f.Negated {
		t.Relation = t.Relation.Opposite()
	}
	if f.Object != nil {
		t.Object = e.Terms.Intern(*f.Object)
	}
	return t
}

func run(p *compiler.Program, premises []*proof.Proof) *reason.Engine {
	e := reason.New(p, reason.NewTerms(), nil)
	for _, premise := range premises {
		e.Tell(tripleOf(e, premise.Fact))
	}
	e.RunOntology()
	return e
}

func TestStepsShowOnlyTheAxiomsThatTheyNeed(t *testing.T) {
	link := func(property, from, to string) *proof.Proof {
		return &proof.Proof{Fact: proof.Fact{Predicate: property, Subject: from, Object: &compiler.Value{Text: to}}}
	}
	member := func(class, name string) *proof.Proof {
		return &proof.Proof{Fact: proof.Fact{Predicate: class, Subject: name}}
	}
	data := []*proof.Proof{link("r", "a", "b"), link("s", "b", "c"), link("r", "c", "d"), member("A", "b"), member("B", "c"), member("C", "d"), member("E", "a")}
	opened := 0
	for seed := range uint64(150) {
		o := casetest.Ontology(t, randomAxioms(seed)...)
		runWith := func(axioms []owl.Axiom, premises []*proof.Proof) *reason.Engine {
			return run(compile(t, &owl.Ontology{Documents: o.Documents, Entities: o.Entities, Axioms: axioms}), premises)
		}
		e := runWith(o.Axioms, data)
		x := why.New(e, func(reason.ID) why.Assertion { return why.Assertion{Places: []proof.Place{{Source: "data"}}} })
		for _, id := range e.Fresh() {
			if e.Fact(id).Told || e.Program.Predicate(e.Fact(id).Relation).Hidden {
				continue
			}
			p := x.Prove(id)
			if len(p.Axioms) == 1 && p.Axioms[0].File != "" && len(p.Premises) == 0 {
				continue
			}
			checkMinimal(t, fmt.Sprint("seed ", seed, ": ", p.Fact), o, p.Axioms, func(axioms []owl.Axiom) bool {
				small := runWith(axioms, p.Premises)
				_, holds := small.Find(tripleOf(small, p.Fact))
				return holds
			})
			opened += min(1, len(p.Axioms)-1)
		}
		for _, c := range x.Conflicts(e.Clashes()) {
			if c.Axioms[0] != e.Program.Origins[0] {
				checkMinimal(t, fmt.Sprint("seed ", seed, ": conflict ", c.Statements), o, c.Axioms, func(axioms []owl.Axiom) bool {
					return len(runWith(axioms, c.Sides).Clashes()) > 0
				})
			}
		}
	}
	if opened < 30 {
		t.Errorf("only %d steps had several axioms", opened)
	}
}

func TestRulesStandInForAxiomsThatAreNotKept(t *testing.T) {
	taxonomy := compile(t, casetest.Ontology(t, "SubClassOf(:A :B)", "SubClassOf(:A :D)", "SubClassOf(:B :C)"))
	if taxonomy.Logic != "" {
		t.Error("a plain taxonomy keeps its axioms twice")
	}
	earlier := compile(t, casetest.Ontology(t, "SubClassOf(:A ObjectIntersectionOf(:B :D))", "SubClassOf(:A :E)", "EquivalentClasses(:C ObjectIntersectionOf(:B :D))"))
	earlier.Logic = ""
	for p, want := range map[*compiler.Program]string{
		taxonomy: "1: A SubClassOf B; 3: B SubClassOf C",
		earlier:  "1: A SubClassOf B and D; 3: C EquivalentTo B and D",
	} {
		entailment, err := finderOf(t, p).Prove(t.Context(), justify.Claim{Sub: namespace + "A", Super: namespace + "C"})
		if entailment == nil {
			t.Fatal("no proof: ", err)
		}
		var got []string
		for _, a := range entailment.Axioms {
			got = append(got, fmt.Sprint(a.Line, ": ", a.Text))
		}
		if strings.Join(got, "; ") != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAnInterruptedSearchGivesNoAnswer(t *testing.T) {
	f := finderOf(t, compile(t, casetest.Ontology(t, "SubClassOf(:A :B)")))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	entailment, err := f.Prove(ctx, justify.Claim{Sub: namespace + "A", Super: namespace + "B"})
	if entailment != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v and %v", entailment, err)
	}
}
