package reason_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
)

// The size of a random program. It is small, so that rules often meet.
const (
	classes, properties = 3, 3
	variables           = 3
)

var individuals = []string{"a", "b", "c", "d"}

// groundAtom is a fact in the naive evaluator. A class has no object.
type groundAtom struct {
	relation        compiler.Relation
	subject, object string
}

// groundRule is a rule with an individual for each variable.
type groundRule struct {
	index int
	body  []groundAtom
	// head is nil for a Deny rule.
	head *groundAtom
}

func (g groundRule) holdsIn(facts map[groundAtom]bool) bool {
	return !slices.ContainsFunc(g.body, func(a groundAtom) bool { return !facts[a] })
}

// ground writes out every rule for every choice of individuals.
func ground(p *compiler.Program) []groundRule {
	var all []groundRule
	for index, r := range p.Rules {
		for _, values := range tuples(r.Variables()) {
			if r.Distinct != nil && valueOf(r.Distinct[0], values) == valueOf(r.Distinct[1], values) {
				continue
			}
			g := groundRule{index: index}
			for _, a := range r.Body {
				g.body = append(g.body, substitute(a, values))
			}
			if r.Head != nil {
				g.head = new(substitute(*r.Head, values))
			}
			all = append(all, g)
		}
	}
	return all
}

func tuples(length int) [][]string {
	if length == 0 {
		return [][]string{nil}
	}
	var all [][]string
	for _, shorter := range tuples(length - 1) {
		for _, name := range individuals {
			all = append(all, append(slices.Clone(shorter), name))
		}
	}
	return all
}

func valueOf(t compiler.Term, values []string) string {
	if t.Value != nil {
		return t.Value.Text
	}
	return values[t.Var]
}

func substitute(a compiler.Atom, values []string) groundAtom {
	g := groundAtom{relation: a.Relation, subject: valueOf(a.Args[0], values)}
	if len(a.Args) == 2 {
		g.object = valueOf(a.Args[1], values)
	}
	return g
}

// naiveFixpoint tries every rule until none adds a fact.
func naiveFixpoint(rules []groundRule, statements []groundAtom) map[groundAtom]bool {
	facts := map[groundAtom]bool{}
	for _, s := range statements {
		facts[s] = true
	}
	for before := -1; before != len(facts); {
		before = len(facts)
		for _, g := range rules {
			if g.head != nil && g.holdsIn(facts) {
				facts[*g.head] = true
			}
		}
	}
	return facts
}

// generator makes random programs and statements.
type generator struct {
	*rand.Rand
	program *compiler.Program
}

func newGenerator(seed uint64) generator {
	g := generator{rand.New(rand.NewPCG(seed, 0)), &compiler.Program{}}
	for i := range classes + properties {
		q := compiler.Predicate{Name: fmt.Sprint("p", i), Negatable: true}
		if i >= classes {
			q.Objects = compiler.Individuals
		}
		g.program.Predicates = append(g.program.Predicates, q)
	}
	for range 4 + g.IntN(10) {
		g.program.Rules = append(g.program.Rules, g.rule())
	}
	return g
}

func (g generator) constant() compiler.Term {
	return compiler.Term{Value: &compiler.Value{Text: individuals[g.IntN(len(individuals))]}}
}

func (g generator) atom(term func() compiler.Term) compiler.Atom {
	a := compiler.Atom{Relation: compiler.Positive(g.IntN(classes + properties)), Args: []compiler.Term{term()}}
	if !g.program.Predicate(a.Relation).IsClass() {
		a.Args = append(a.Args, term())
	}
	if g.IntN(8) == 0 {
		a.Relation = a.Relation.Opposite()
	}
	return a
}

func (g generator) rule() compiler.Rule {
	bound := 0
	boundTerm := func() compiler.Term {
		if bound == 0 || g.IntN(10) == 0 {
			return g.constant()
		}
		return compiler.Term{Var: g.IntN(bound)}
	}
	anyTerm := func() compiler.Term {
		if bound == variables || bound > 0 && g.IntN(3) == 0 {
			return boundTerm()
		}
		bound++
		return compiler.Term{Var: bound - 1}
	}
	r := compiler.Rule{Kind: compiler.Deny}
	for range 1 + g.IntN(3) {
		r.Body = append(r.Body, g.atom(anyTerm))
	}
	if bound > 1 && g.IntN(6) == 0 {
		r.Distinct = []compiler.Term{{Var: 0}, {Var: 1}}
	}
	if g.IntN(5) > 0 {
		r.Kind, r.Head = compiler.Infer, new(g.atom(boundTerm))
	}
	return r
}

func (g generator) statements() []groundAtom {
	var all []groundAtom
	for range 1 + g.IntN(8) {
		all = append(all, substitute(g.atom(g.constant), nil))
	}
	return all
}

func triplesOf(terms *reason.Terms, atoms []groundAtom) []reason.Triple {
	var triples []reason.Triple
	for _, a := range atoms {
		t := reason.Triple{Relation: a.relation, Subject: terms.Individual(a.subject)}
		if a.object != "" {
			t.Object = terms.Individual(a.object)
		}
		triples = append(triples, t)
	}
	return triples
}

func atomsOf(e *reason.Engine, ids []reason.ID) []groundAtom {
	var atoms []groundAtom
	for _, id := range ids {
		f := e.Fact(id)
		atoms = append(atoms, groundAtom{f.Relation, e.Terms.Value(f.Subject).Text, e.Terms.Value(f.Object).Text})
	}
	return atoms
}

// describeInstance does not depend on the order of the premises.
func describeInstance(rule int, premises []groundAtom) string {
	var texts []string
	for _, a := range premises {
		texts = append(texts, fmt.Sprint(a))
	}
	slices.Sort(texts)
	return fmt.Sprint(rule, texts)
}

// outcomeOfChange is what some statements add to a set of facts.
type outcomeOfChange struct {
	facts map[groundAtom]bool
	// clashes and derivations hold descriptions of instances. The derivations are those of the added facts.
	clashes, derivations map[string]bool
}

func newOutcome() outcomeOfChange {
	return outcomeOfChange{map[groundAtom]bool{}, map[string]bool{}, map[string]bool{}}
}

func naiveOutcome(rules []groundRule, before, after map[groundAtom]bool) outcomeOfChange {
	o := newOutcome()
	for fact := range after {
		if !before[fact] {
			o.facts[fact] = true
		}
	}
	for _, g := range rules {
		switch {
		case !g.holdsIn(after):
		case g.head == nil && !g.holdsIn(before):
			o.clashes[describeInstance(g.index, g.body)] = true
		case g.head != nil && o.facts[*g.head]:
			o.derivations[describeInstance(g.index, g.body)] = true
		}
	}
	return o
}

func engineOutcome(e *reason.Engine) outcomeOfChange {
	o := newOutcome()
	for _, fact := range atomsOf(e, e.Fresh()) {
		o.facts[fact] = true
	}
	for _, in := range e.Judge().Clashes {
		o.clashes[describeInstance(in.Rule, atomsOf(e, in.Facts))] = true
	}
	for _, id := range e.Fresh() {
		for _, in := range e.Derivations(id) {
			o.derivations[describeInstance(in.Rule, atomsOf(e, in.Facts))] = true
		}
	}
	return o
}

func (want outcomeOfChange) check(t *testing.T, what string, e *reason.Engine) {
	t.Helper()
	got := engineOutcome(e)
	switch {
	case e.Err() != nil:
		t.Fatalf("%s: %v", what, e.Err())
	case !maps.Equal(got.facts, want.facts):
		t.Fatalf("%s: got the facts\n%v\nwant\n%v", what, got.facts, want.facts)
	case !maps.Equal(got.clashes, want.clashes):
		t.Fatalf("%s: got the clashes\n%v\nwant\n%v", what, got.clashes, want.clashes)
	case !maps.Equal(got.derivations, want.derivations):
		t.Fatalf("%s: got the derivations\n%v\nwant\n%v", what, got.derivations, want.derivations)
	}
}

func TestEngineAgreesWithANaiveFixpoint(t *testing.T) {
	t.Parallel()
	inferences, clashes := 0, 0
	for seed := range uint64(300) {
		g := newGenerator(seed)
		rules, earlier, later := ground(g.program), g.statements(), g.statements()
		before, after := naiveFixpoint(rules, earlier), naiveFixpoint(rules, slices.Concat(earlier, later))
		whole, change := naiveOutcome(rules, nil, after), naiveOutcome(rules, before, after)
		inferences += len(change.derivations)
		clashes += len(change.clashes)

		terms := reason.NewTerms()
		first := reason.New(g.program, terms, nil)
		tell(first, triplesOf(terms, earlier))
		for kind, source := range sourceKinds {
			source.store(first)
			e := reason.New(g.program, terms, &source)
			if seed%2 == 0 {
				e.Expect([]reason.Term{terms.Individual("a"), terms.Individual("b")})
			}
			tell(e, triplesOf(terms, later))
			change.check(t, fmt.Sprintf("seed %d, from %s", seed, kind), e)
		}
		tell(first, triplesOf(terms, later))
		whole.check(t, fmt.Sprintf("seed %d, in memory", seed), first)
	}
	if inferences < 1000 || clashes < 100 {
		t.Errorf("%d inferences and %d clashes are too few to show much", inferences, clashes)
	}
}
