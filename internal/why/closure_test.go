package why_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/casetest"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/why"
	"github.com/ontodb/ontodb/proof"
)

// closureCase is an ontology in which links of the stated property lead to a closure of the proved one.
type closureCase struct {
	axioms         string
	stated, proved string
	// undirected says that a link counts in both directions, and reversed that the closure runs against the links.
	undirected, reversed, equality bool
	// extraSteps is how many steps a link may need, besides the one that joins it to the path.
	extraSteps int
}

var closureCases = map[string]closureCase{
	"chain": {axioms: "TransitiveObjectProperty(:p)", stated: "p", proved: "p"},
	"group": {axioms: "TransitiveObjectProperty(:p) SymmetricObjectProperty(:p)", stated: "p", proved: "p", undirected: true, extraSteps: 1},
	"inverse": {
		axioms: "TransitiveObjectProperty(:p) InverseObjectProperties(:p :q)",
		stated: "q", proved: "p", reversed: true, extraSteps: 1,
	},
	"transitive inverse": {
		axioms: "TransitiveObjectProperty(:p) TransitiveObjectProperty(:q) InverseObjectProperties(:p :q)",
		stated: "p", proved: "q", reversed: true,
	},
	"group above a chain": {
		axioms: "TransitiveObjectProperty(:p) SubObjectPropertyOf(:p :q) TransitiveObjectProperty(:q) SymmetricObjectProperty(:q)",
		stated: "p", proved: "q", undirected: true, extraSteps: 2,
	},
	"links that follow from the closure": {
		axioms: "TransitiveObjectProperty(:p) SubObjectPropertyOf(:q :p) SubObjectPropertyOf(ObjectPropertyChain(:p :q) :p)",
		stated: "q", proved: "p",
	},
	"carried along a chain": {
		axioms: "TransitiveObjectProperty(:p) SubObjectPropertyOf(:p :q) SubObjectPropertyOf(ObjectPropertyChain(:q :p) :q)",
		stated: "p", proved: "q",
	},
	"equal individuals": {axioms: "Declaration(Class(:C))", stated: "sameAs", proved: "C", undirected: true, equality: true, extraSteps: 1},
}

// network is the closure of a long, thin random graph from the individual 0 on.
type network struct {
	closureCase
	engine    *reason.Engine
	explainer *why.Explainer
	// distances holds the number of links from 0 to each individual.
	distances []int
}

func newNetwork(t *testing.T, c closureCase, size int, seed uint64) network {
	p, _, err := compiler.Compile(casetest.Ontology(t, c.axioms), compiler.Options{Equality: c.equality})
	if err != nil {
		t.Fatal(err)
	}
	n := network{closureCase: c, engine: reason.New(p, reason.NewTerms(), nil), distances: slices.Repeat([]int{size}, size)}
	random := rand.New(rand.NewPCG(seed, 0))
	n.distances[0] = 0
	// Every individual is linked from the one before, and some from the one before that. So no shortest path turns back.
	for to := 1; to < size; to++ {
		for from := max(0, to-1-random.IntN(2)); from < to; from++ {
			n.distances[to] = min(n.distances[to], n.distances[from]+1)
			if c.undirected && random.IntN(4) == 0 {
				n.engine.Tell(n.triple(c.stated, to, from))
			} else {
				n.engine.Tell(n.triple(c.stated, from, to))
			}
		}
	}
	if c.equality {
		n.engine.Tell(n.goal(0))
	}
	n.engine.Run()
	n.explainer = why.New(n.engine, func(reason.ID) why.Assertion { return why.Assertion{Places: []proof.Place{{Source: "data"}}} })
	return n
}

func (n network) relation(name string) compiler.Relation {
	return compiler.Positive(slices.IndexFunc(n.engine.Program.Predicates, func(q compiler.Predicate) bool { return q.Name == name }))
}

func (n network) triple(name string, from, to int) reason.Triple {
	terms := n.engine.Terms
	return reason.Triple{Relation: n.relation(name), Subject: terms.Individual(strconv.Itoa(from)), Object: terms.Individual(strconv.Itoa(to))}
}

// goal returns the fact that follows along a path from 0 to an individual.
func (n network) goal(to int) reason.Triple {
	switch {
	case n.equality:
		return reason.Triple{Relation: n.relation(n.proved), Subject: n.engine.Terms.Individual(strconv.Itoa(to))}
	case n.reversed:
		return n.triple(n.proved, to, 0)
	}
	return n.triple(n.proved, 0, to)
}

func (n network) tripleOf(f proof.Fact) reason.Triple {
	t := reason.Triple{Relation: n.relation(f.Predicate), Subject: n.engine.Terms.Individual(f.Subject)}
	if f.Object != nil {
		t.Object = n.engine.Terms.Intern(*f.Object)
	}
	return t
}

// check requires each step to be an instance of its axiom's rule, and each leaf a statement. It counts the steps.
func (n network) check(t *testing.T, p *proof.Proof) (steps int) {
	e := n.engine
	id, holds := e.Find(n.tripleOf(p.Fact))
	if !holds || len(p.Premises) == 0 && !e.Fact(id).Told {
		t.Fatalf("%s is not shown", p.Fact)
	}
	if len(p.Premises) == 0 {
		return 0
	}
	var premises []reason.ID
	for _, premise := range p.Premises {
		steps += n.check(t, premise)
		premiseID, _ := e.Find(n.tripleOf(premise.Fact))
		premises = append(premises, premiseID)
	}
	isThisStep := func(in reason.Instance) bool {
		return slices.Equal(in.Facts, premises) && e.Program.Origin(e.Program.Rule(in.Rule).Origin).Text == p.Axioms[0].Text
	}
	if !slices.ContainsFunc(e.Derivations(id), isThisStep) {
		t.Fatalf("%s does not follow from its premises by %s", p.Fact, p.Axioms[0].Text)
	}
	return steps + 1
}

func TestProofsInLargeClosuresAreValidAndShort(t *testing.T) {
	t.Parallel()
	const size = 26
	for name, c := range closureCases {
		t.Run(name, func(t *testing.T) {
			for seed := range uint64(2) {
				n := newNetwork(t, c, size, seed)
				for _, to := range []int{1, size / 2, size - 1} {
					id, _ := n.engine.Find(n.goal(to))
					distance := n.distances[to]
					if steps := n.check(t, n.explainer.Prove(id)); steps > distance*(1+c.extraSteps) {
						t.Errorf("seed %d: %d steps for %d links", seed, steps, distance)
					}
					n.check(t, n.explainer.ProveLogged(id, func(id reason.ID) int { return int(n.engine.Fact(id).Rule) }))
					statements := distance
					if c.equality {
						statements++
					}
					if got := len(n.explainer.Supports(id)[0]); got != statements {
						t.Errorf("seed %d: the smallest support has %d statements, want %d", seed, got, statements)
					}
				}
			}
		})
	}
}

func TestAProofInALargeClosureGoesRoundADistrustedLink(t *testing.T) {
	t.Parallel()
	const size = 26
	n := newNetwork(t, closureCases["chain"], size, 0)
	shortcut := n.engine.Tell(n.goal(size - 1))
	n.explainer.Distrust(shortcut)
	if steps := n.check(t, n.explainer.Prove(shortcut)); steps != n.distances[size-1]-1 {
		t.Errorf("%d steps for %d links", steps, n.distances[size-1])
	}
}

func TestAProofIsFoundPastTheBudget(t *testing.T) {
	t.Parallel()
	const size = 26
	for name, c := range closureCases {
		n := newNetwork(t, c, size, 0)
		n.explainer.SetBudget(10)
		id, _ := n.engine.Find(n.goal(size - 1))
		n.check(t, n.explainer.Prove(id))
		support, supported := n.explainer.Support(id)
		alone := reason.New(n.engine.Program, n.engine.Terms, nil)
		for _, statement := range support {
			alone.Tell(n.engine.Fact(statement).Triple)
		}
		alone.Run()
		if _, follows := alone.Find(n.goal(size - 1)); !supported || !follows {
			t.Errorf("%s: the fact does not follow from %s", name, casetest.SpellSet(n.engine, support))
		}
	}
}
