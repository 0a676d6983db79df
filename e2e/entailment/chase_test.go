package entailment

import (
	"cmp"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/casetest"
	"github.com/ontodb/ontodb/internal/casetest/chase"
	"github.com/ontodb/ontodb/internal/classify"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/owl"
)

var (
	seeds     = flag.Int("seeds", 2000, "random ontologies in each language; a fifth of them with -short")
	mostShown = flag.Int("faults", 5, "how many failing ontologies to show for each language")
)

const namespace = "http://example.org/t#"

// forSeeds looks for a fault in random cases, and reports each with the smallest case that has its kind of fault.
func forSeeds(t *testing.T, language chase.Language, count int, fault func(chase.Case) string) {
	if testing.Short() {
		count /= 5
	}
	shown := 0
	for seed := 0; seed < count && shown < *mostShown; seed++ {
		c := chase.NewGenerator(language, seed).Case()
		kind, _, found := strings.Cut(fault(c), ":")
		if !found {
			continue
		}
		c = c.Shrink(func(smaller chase.Case) bool { return strings.HasPrefix(fault(smaller), kind) })
		t.Errorf("seed %d: %s\n%s", seed, fault(c), c)
		shown++
	}
}

func forHornLanguages(t *testing.T, count int, fault func(*testing.T, chase.Case) string) {
	for _, language := range []chase.Language{chase.EL, chase.DenseEL, chase.QL, chase.Horn} {
		t.Run(string(language), func(t *testing.T) {
			t.Parallel()
			forSeeds(t, language, count, func(c chase.Case) string { return fault(t, c) })
		})
	}
}

// inference is what the compiled rules make of a case.
type inference struct {
	chase.Outcome
	// gaps are the reasons why the program may be incomplete, each after its axiom.
	gaps []string
	// violation is a constraint that the data breaks.
	violation string
}

func infer(t *testing.T, c chase.Case, options compiler.Options) inference {
	p, statements, err := compiler.Compile(casetest.Ontology(t, c.Ontology()...), options)
	if err != nil {
		t.Fatalf("%v\n%s", err, c)
	}
	e := reason.New(p, reason.NewTerms(), nil)
	casetest.TellOntology(e, statements)
	for _, f := range c.Data {
		e.Tell(tripleOf(e, f))
	}
	e.Run()

	var got inference
	verdict := e.Judge()
	got.Inconsistent = len(verdict.Clashes) > 0
	for _, v := range verdict.Violations {
		got.violation = p.Origins[p.Rules[v.Rule].Origin].Text
	}
	for _, gap := range p.Incomplete() {
		got.gaps = append(got.gaps, p.Origins[gap.Origin].Text+", as "+gap.Reason)
	}
	for _, id := range e.Fresh() {
		f := e.Fact(id)
		if q := p.Predicate(f.Relation); !q.Hidden && !f.Relation.Negated() && q.IRI != owl.Thing {
			got.Facts = append(got.Facts, chase.Fact{Predicate: q.Name, Subject: e.Terms.Value(f.Subject).Text, Object: e.Terms.Value(f.Object).Text})
		}
	}
	return got
}

func tripleOf(e *reason.Engine, f chase.Fact) reason.Triple {
	predicate := slices.IndexFunc(e.Program.Predicates, func(q compiler.Predicate) bool { return q.IRI == namespace+f.Predicate })
	triple := reason.Triple{Relation: compiler.Positive(predicate), Subject: e.Terms.Individual(f.Subject)}
	if f.IsValue() {
		triple.Object = e.Terms.Intern(compiler.Value{Text: f.Object, Datatype: "xsd:integer"})
	} else if f.Object != "" {
		triple.Object = e.Terms.Individual(f.Object)
	}
	return triple
}

func faultByChase(t *testing.T, c chase.Case, got inference) string {
	want := chase.Expect(casetest.Ontology(t, c.Whole()...).Axioms, got.Outcome)
	return chase.Fault(got.Outcome, want.About(got.Facts), len(got.gaps) == 0)
}

// A named individual has exactly the classes and links that are entailed, and every inconsistency is found.
func TestRulesEqualTheChase(t *testing.T) {
	t.Parallel()
	forHornLanguages(t, *seeds, func(t *testing.T, c chase.Case) string {
		got := infer(t, c, compiler.Options{InferTypes: true})
		if got.violation != "" && !got.Inconsistent {
			return "refused: " + got.violation
		}
		return faultByChase(t, c, got)
	})
}

// These are too rare for the random ontologies.
func TestRareCasesEqualTheChase(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]chase.Case{
		"two restrictions pass the same class along a symmetric, transitive property": {
			Axioms: []string{
				"SubClassOf(ObjectSomeValuesFrom(:p :C) ObjectAllValuesFrom(:r ObjectIntersectionOf(ObjectSomeValuesFrom(:r :E) :A :E)))",
				"SymmetricObjectProperty(:r)", "ReflexiveObjectProperty(:r)", "TransitiveObjectProperty(:r)",
			},
			Data: []chase.Fact{{Predicate: "E", Subject: "a"}},
		},
		"an individual is its own value": {
			Axioms: []string{"SubClassOf(:A ObjectHasValue(:p :b))", "SubClassOf(ObjectSomeValuesFrom(:p ObjectHasSelf(:p)) :C)"},
			Data:   []chase.Fact{{Predicate: "A", Subject: "b"}},
		},
		"a class bears on an individual, by way of another": {
			Axioms: []string{
				"SubClassOf(:A ObjectIntersectionOf(ObjectHasValue(:p :a) ObjectHasValue(:q :b)))", "ObjectPropertyRange(:p :B)",
				"SubClassOf(ObjectSomeValuesFrom(:q ObjectSomeValuesFrom(:r :B)) :C)",
			},
			Data: []chase.Fact{{Predicate: "r", Subject: "b", Object: "a"}},
		},
	} {
		t.Run(name, func(t *testing.T) {
			ofRules := faultByChase(t, c, infer(t, c, compiler.Options{InferTypes: true}))
			if fault := cmp.Or(ofRules, faultOfHierarchy(t, c)); fault != "" {
				t.Errorf("%s\n%s", fault, c)
			}
		})
	}
}

// Beside an inverse, chains are not followed along very many asserted links, and the hierarchy says so.
func TestManyAssertedLinksAreAGap(t *testing.T) {
	t.Parallel()
	c := chase.Case{Axioms: []string{"TransitiveObjectProperty(:r)", "InverseObjectProperties(:r :s)"}}
	for i := range 300 {
		c.Data = append(c.Data, chase.Fact{Predicate: "r", Subject: fmt.Sprint("a", i), Object: fmt.Sprint("a", i+1)})
	}
	c.Axioms = append(c.Axioms, "SubClassOf(:A ObjectHasValue(:r :a0))", "SubClassOf(ObjectHasValue(:r :a300) :B)")
	h := classifyCase(t, c)
	isTransitivity := func(g classify.Gap) bool {
		return g.Axiom >= 0 && casetest.Ontology(t, c.Whole()...).Axioms[g.Axiom].Kind == owl.Transitive
	}
	if !slices.ContainsFunc(h.Gaps, isTransitivity) {
		t.Errorf("the gaps are %v, without the transitivity", h.Gaps)
	}
	// Without the inverse they are.
	c.Axioms = slices.Delete(c.Axioms, 1, 2)
	if above := taxonomyOf(classifyCase(t, c)).Above(namespace + "A"); !slices.Contains(above, namespace+"B") {
		t.Errorf("A is only within %v", above)
	}
}

// Each level doubles the kinds of unnamed individual. The classifier stops, says so, and keeps what it found.
func TestExponentialOntologiesStopAtTheLimit(t *testing.T) {
	t.Parallel()
	c := chase.Case{
		Axioms: []string{"SubClassOf(:A :Level0)", "SubClassOf(ObjectSomeValuesFrom(:r :Level1) :B)"},
		Data:   []chase.Fact{{Predicate: "A", Subject: "a"}},
	}
	for level := range 30 {
		for _, side := range []string{"Left", "Right"} {
			c.Axioms = append(c.Axioms,
				fmt.Sprintf("SubClassOf(:Level%d ObjectSomeValuesFrom(:r ObjectIntersectionOf(:Level%d :%s%[1]d)))", level, level+1, side),
				fmt.Sprintf("SubClassOf(:%s%d ObjectAllValuesFrom(:r :%[1]s%[2]d))", side, level))
		}
	}
	const stopped = "stopped at its limit"
	got := infer(t, c, compiler.Options{})
	if len(got.gaps) != 1 || !strings.Contains(got.gaps[0], stopped) {
		t.Errorf("the rules have the gaps %v", got.gaps)
	}
	if len(got.Facts) != 3 || !slices.Contains(got.Facts, chase.Fact{Predicate: "B", Subject: "a"}) {
		t.Errorf("the facts are %v, want A, B and Level0", got.Facts)
	}
	if gaps := classifyCase(t, c).Gaps; len(gaps) != 1 || !strings.Contains(gaps[0].Reason, stopped) {
		t.Errorf("the hierarchy has the gaps %v", gaps)
	}
}

func TestProfilesAreSaidToBeComplete(t *testing.T) {
	t.Parallel()
	for _, language := range []chase.Language{chase.EL, chase.DenseEL, chase.QL} {
		t.Run(string(language), func(t *testing.T) {
			forSeeds(t, language, *seeds/2, func(c chase.Case) string {
				if gaps := infer(t, c, compiler.Options{}).gaps; len(gaps) > 0 {
					return "said to be incomplete: " + gaps[0]
				}
				if gaps := classifyCase(t, c).Gaps; len(gaps) > 0 && language != chase.QL {
					return "the hierarchy is said to be incomplete: " + gaps[0].Reason
				}
				return ""
			})
		})
	}
}

// Where domains and ranges are checked, only a link that the data states can break one. Data that is accepted gets all that is entailed.
func TestCheckedDomainsRefuseNothingThatTheOntologyEntails(t *testing.T) {
	t.Parallel()
	forHornLanguages(t, *seeds/2, func(t *testing.T, c chase.Case) string {
		got := infer(t, c, compiler.Options{})
		if got.violation == "" {
			return faultByChase(t, c, got)
		}
		c.Data = slices.DeleteFunc(slices.Clone(c.Data), func(f chase.Fact) bool { return f.Object != "" })
		got = infer(t, c, compiler.Options{})
		if got.violation != "" && !got.Inconsistent {
			return "refused without the links: " + got.violation
		}
		return ""
	})
}

func classifyCase(t *testing.T, c chase.Case) *classify.Hierarchy {
	var classes []string
	for _, name := range chase.Classes {
		classes = append(classes, namespace+name)
	}
	h, err := classify.Classify(t.Context(), casetest.Ontology(t, c.Whole()...).Axioms, classes)
	if err != nil {
		t.Fatalf("%v\n%s", err, c)
	}
	return h
}

// memberOutcome is what a hierarchy says of x, a member of a class.
func memberOutcome(h corpus.Taxonomy, class string) chase.Outcome {
	above := h.Above(namespace + class)
	outcome := chase.Outcome{Inconsistent: slices.Contains(above, owl.Nothing)}
	for _, super := range above {
		if super != owl.Thing {
			outcome.Facts = append(outcome.Facts, chase.Fact{Predicate: chase.LocalName(super), Subject: "x"})
		}
	}
	return outcome
}

// The superclasses of a class are the classes that the chase gives to a new member of it.
func TestHierarchyEqualsTheChase(t *testing.T) {
	t.Parallel()
	forHornLanguages(t, *seeds/2, faultOfHierarchy)
}

func faultOfHierarchy(t *testing.T, c chase.Case) string {
	h := classifyCase(t, c)
	for _, class := range chase.Classes {
		got := memberOutcome(taxonomyOf(h), class)
		member := chase.Fact{Predicate: class, Subject: "x"}
		want := chase.Expect(casetest.Ontology(t, append(c.Whole(), member.Axiom())...).Axioms, got)
		want.Facts = slices.DeleteFunc(want.Facts, func(f chase.Fact) bool { return f.Subject != "x" || f.Object != "" })
		if fault := chase.Fault(got, want, len(h.Gaps) == 0); fault != "" {
			return fmt.Sprintf("%s, given %s", fault, member)
		}
	}
	return ""
}
