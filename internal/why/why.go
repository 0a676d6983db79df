// Package why searches an engine's facts for proofs, and for the statements
// behind clashes and violations.
//
// It works from the Program and the facts alone, so it needs no log. Ties are
// broken by what facts say and never by when they came, so results do not
// depend on the order of loading.
package why

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/justify"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/proof"
)

// Assertion says where a fact is asserted.
type Assertion struct {
	Places []proof.Place
	// InOntology says that one of the places is an ontology file.
	InOntology bool
}

// Explainer answers questions about one engine's facts, which must be at their fixpoint.
type Explainer struct {
	engine *reason.Engine
	lookup func(reason.ID) Assertion
	label  compiler.Relation
	// budget is [searchBudget], except in tests.
	budget int

	assertions map[reason.ID]Assertion
	ways       map[walked][]way
	// links holds the links of transitive relations by pattern, and originals the relations that are copied to each.
	links     map[reason.Triple][]reason.ID
	originals map[compiler.Relation][]original
	// leaves holds the fact of each statement in a proof, and distrusted those that no proof may end in.
	leaves     map[*proof.Proof]reason.ID
	distrusted map[reason.ID]bool
	// hiddenSteps holds the last step of each proof of a hidden fact, for the step above it to take in.
	hiddenSteps map[*proof.Proof]*spliced
	// finder is nil until a step rests on what the classifier derived.
	finder *justify.Finder
}

// New returns an explainer that asks lookup where an asserted fact was stated.
func New(e *reason.Engine, lookup func(reason.ID) Assertion) *Explainer {
	return &Explainer{
		engine:      e,
		budget:      searchBudget,
		lookup:      lookup,
		label:       catalog.LabelProperty(e.Program),
		assertions:  map[reason.ID]Assertion{},
		ways:        map[walked][]way{},
		links:       map[reason.Triple][]reason.ID{},
		originals:   map[compiler.Relation][]original{},
		leaves:      map[*proof.Proof]reason.ID{},
		distrusted:  map[reason.ID]bool{},
		hiddenSteps: map[*proof.Proof]*spliced{},
	}
}

func (x *Explainer) asserted(id reason.ID) bool {
	f := x.engine.Fact(id)
	return f.Asserted || f.Told
}

func (x *Explainer) assertion(id reason.ID) Assertion {
	a, known := x.assertions[id]
	if !known && x.asserted(id) {
		a = x.lookup(id)
		x.assertions[id] = a
	}
	return a
}

// Fact puts a triple into the ontology's words.
func (x *Explainer) Fact(t reason.Triple) proof.Fact {
	p, terms := x.engine.Program.Predicate(t.Relation), x.engine.Terms
	f := proof.Fact{
		Predicate: p.Name, PredicateLabel: p.Label, Negated: t.Relation.Negated(),
		Subject: terms.Value(t.Subject).Text, SubjectLabel: x.labelOf(t.Subject),
	}
	if t.Object != reason.None {
		object := terms.Value(t.Object)
		f.Object = &object
		if object.Datatype == "" {
			f.ObjectLabel = x.labelOf(t.Object)
		}
	}
	return f
}

// labelOf prefers a label in English or in no language.
func (x *Explainer) labelOf(individual reason.Term) string {
	best, bestForeign := "", true
	for _, id := range x.engine.Match(reason.Triple{Relation: x.label, Subject: individual}) {
		v := x.engine.Terms.Value(x.engine.Fact(id).Object)
		foreign := v.Lang != "" && v.Lang != "en"
		if best == "" || bestForeign && !foreign || foreign == bestForeign && v.Text < best {
			best, bestForeign = v.Text, foreign
		}
	}
	return best
}

// Statement returns an asserted fact with its places.
func (x *Explainer) Statement(id reason.ID) proof.Statement {
	return proof.Statement{Fact: x.Fact(x.engine.Fact(id).Triple), Places: x.assertion(id).Places}
}

// compare orders facts by what they say.
func (x *Explainer) compare(a, b reason.ID) int {
	f, g, terms := x.engine.Fact(a), x.engine.Fact(b), x.engine.Terms
	if f.Subject != g.Subject {
		return cmp.Compare(terms.Value(f.Subject).Text, terms.Value(g.Subject).Text)
	}
	if f.Relation != g.Relation {
		p := x.engine.Program
		return cmp.Or(cmp.Compare(f.Relation&1, g.Relation&1), cmp.Compare(p.Name(f.Relation), p.Name(g.Relation)), cmp.Compare(f.Relation, g.Relation))
	}
	v, w := terms.Value(terms.Identity(f.Object)), terms.Value(terms.Identity(g.Object))
	return cmp.Or(cmp.Compare(v.Text, w.Text), cmp.Compare(v.Datatype, w.Datatype), cmp.Compare(v.Lang, w.Lang))
}

func (x *Explainer) compareInstances(a, b reason.Instance) int {
	return cmp.Or(a.Rule-b.Rule, slices.CompareFunc(a.Facts, b.Facts, x.compare))
}

// goal is a fact to be shown. A foreign key infers only from what ontology
// files say, so the premises of such a step are goals with ontology set, and
// all below them.
type goal struct {
	fact     reason.ID
	ontology bool
	walk     walk
}

// step shows one node of a graph from others.
type step struct {
	rule, conclusion int
	premises         []int
}

// graph is the part of the derivations that leads to some goals. It grows backwards.
type graph struct {
	*Explainer
	goals []goal
	nodes map[goal]int
	steps []step
	// uses lists, for each node, the steps that have it as a premise.
	uses [][]int
	// into holds, for each node, the steps that conclude it.
	into []stepRange
	// grown counts the nodes that [graph.grow] has expanded.
	grown int
	// skip says which goals need no steps, and follow, if set, which rules may show a goal.
	skip   func(goal) bool
	follow func(want goal, rule int) bool
}

// stepRange is a run of a graph's steps.
type stepRange struct {
	isExpanded bool
	first, end int
}

func (x *Explainer) newGraph() *graph { return &graph{Explainer: x, nodes: map[goal]int{}} }

func (g *graph) node(want goal) int {
	n, known := g.nodes[want]
	if !known {
		n = len(g.goals)
		g.nodes[want], g.goals, g.uses = n, append(g.goals, want), append(g.uses, nil)
		g.into = append(g.into, stepRange{})
	}
	return n
}

// given reports whether a statement shows the goal outright.
func (g *graph) given(want goal) bool {
	return g.asserted(want.fact) && !g.distrusted[want.fact] && (!want.ontology || g.assertion(want.fact).InOntology)
}

// grow expands the nodes of one more level, until the graph has so many steps. It reports whether any node remains.
func (g *graph) grow(limit int) bool {
	for end := len(g.goals); g.grown < end && len(g.steps) < limit; g.grown++ {
		if g.engine.Stopped() {
			return false
		}
		g.expand(g.grown)
	}
	return g.grown < len(g.goals)
}

// expand adds the steps into a node.
func (g *graph) expand(node int) {
	want := g.goals[node]
	g.into[node] = stepRange{isExpanded: true, first: len(g.steps), end: len(g.steps)}
	if g.skip(want) {
		return
	}
	for _, in := range g.waysOf(want.fact, want.walk) {
		if g.follow != nil && !in.rearranges(want.walk) && !g.follow(want, in.Rule) {
			continue
		}
		s := step{rule: in.Rule, conclusion: node}
		ontology := want.ontology || g.engine.Program.Rule(in.Rule).Kind == compiler.Require
		for i, id := range in.Facts {
			premise := goal{fact: id, ontology: ontology}
			if in.walks != nil {
				premise.walk = in.walks[i]
			}
			n := g.node(premise)
			if !slices.Contains(s.premises, n) {
				s.premises = append(s.premises, n)
				g.uses[n] = append(g.uses[n], len(g.steps))
			}
		}
		g.steps = append(g.steps, s)
	}
	g.into[node].end = len(g.steps)
}

// queue is a binary heap.
type queue[T any] struct {
	items   []T
	compare func(a, b T) int
}

func (q *queue[T]) push(item T) {
	q.items = append(q.items, item)
	for i := len(q.items) - 1; i > 0 && q.compare(q.items[i], q.items[(i-1)/2]) < 0; i = (i - 1) / 2 {
		q.items[i], q.items[(i-1)/2] = q.items[(i-1)/2], q.items[i]
	}
}

func (q *queue[T]) pop() T {
	top, last := q.items[0], len(q.items)-1
	q.items[0], q.items = q.items[last], q.items[:last]
	for i := 0; ; {
		least := i
		for child := 2*i + 1; child <= 2*i+2 && child < last; child++ {
			if q.compare(q.items[child], q.items[least]) < 0 {
				least = child
			}
		}
		if least == i {
			return top
		}
		q.items[i], q.items[least] = q.items[least], q.items[i]
		i = least
	}
}
