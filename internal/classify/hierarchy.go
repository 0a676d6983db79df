package classify

import (
	"cmp"
	"context"
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// Hierarchy is the subsumptions between the named classes of an ontology.
type Hierarchy struct {
	// Inconsistent says that nothing can exist. Every class is then in Empty.
	Inconsistent bool
	// Groups are the sets of equivalent classes that can have a member. The first holds owl:Thing.
	Groups []Group
	// Empty holds the IRIs of the classes that can have no member, in order.
	Empty []string
	// Gaps say why it may be incomplete.
	Gaps []Gap
}

// Group is a set of equivalent classes.
type Group struct {
	// Classes are IRIs, in order.
	Classes []string
	// Parents index the groups that are directly above it. The first group has none.
	Parents []int
}

// Classify computes the hierarchy of the given classes and of those in the axioms. Assertions about individuals count.
func Classify(ctx context.Context, axioms []owl.Axiom, classes []string) (*Hierarchy, error) {
	h := withinBudget(withDescent, func(depth effort) (*Hierarchy, *saturation) { return hierarchyOf(ctx, axioms, classes, depth) })
	return h, ctx.Err()
}

func hierarchyOf(ctx context.Context, axioms []owl.Axiom, classes []string, depth effort) (*Hierarchy, *saturation) {
	x := newIndex(len(axioms) + len(classes))
	x.read(axioms)
	x.readAssertions(axioms)
	for _, iri := range classes {
		if _, known := x.byName[iri]; !known {
			x.class(&owl.Expression{Op: owl.Named, IRI: iri})
		}
	}
	x.finish()
	s := newSaturation(ctx, x, depth)
	named := s.namedElements()
	h := &Hierarchy{Inconsistent: !s.saturateWithIndividuals()}
	if !h.Inconsistent {
		s.supposeMembers(axioms, named)
		h.Gaps = s.hierarchyGaps()
	}

	var satisfiable []*element
	for _, e := range named {
		if e.root[0] != top && (h.Inconsistent || e.holds.has(bottom)) {
			h.Empty = append(h.Empty, s.at(e.root[0]).expression.IRI)
		} else {
			satisfiable = append(satisfiable, e)
		}
	}
	slices.Sort(h.Empty)
	h.Groups = s.groupsOf(s.newTaxonomy(satisfiable))
	return h, s
}

// Entails reports whether the axioms put every member of sub in super.
func Entails(ctx context.Context, axioms []owl.Axiom, sub, super owl.Expression) (bool, error) {
	entailed := withinBudget(withDescent, func(depth effort) (bool, *saturation) {
		x := newIndex(len(axioms))
		x.read(axioms)
		x.readAssertions(axioms)
		from, to := x.given(&sub), x.recognized(&super)
		x.finish()
		s := newSaturation(ctx, x, depth)
		e := s.elementOf(from)
		consistent := s.saturateWithIndividuals(e)
		return !consistent || e.holds.has(to) || e.holds.has(bottom), s
	})
	return entailed, ctx.Err()
}

// namedElements returns the element of owl:Thing, and then that of each named class.
func (s *saturation) namedElements() []*element {
	named := []*element{s.elementOf(top)}
	for c := range concept(len(s.concepts)) {
		if s.at(c).kind == kindClass {
			named = append(named, s.elementOf(c))
		}
	}
	return named
}

// saturateWithIndividuals saturates, given that the individuals and some further elements exist, and reports whether they can.
func (s *saturation) saturateWithIndividuals(further ...*element) (consistent bool) {
	existing := append([]*element{s.elementOf(top)}, further...)
	for c := range concept(len(s.concepts)) {
		if s.at(c).kind == kindIndividual {
			existing = append(existing, s.elementOf(c))
		}
	}
	s.saturate()
	s.spreadFacts(existing)
	return !slices.ContainsFunc(existing, func(e *element) bool { return e.holds.has(bottom) })
}

// taxonomy orders some named classes, owl:Thing among them. Its lists are indexed by concept.
type taxonomy struct {
	classes []concept
	// above holds each class's superclasses, itself included.
	above [][]concept
	// leader holds the first of the classes that are equivalent to it.
	leader []concept
	// parents holds, for a leader, the leaders directly above it.
	parents [][]concept

	// covered marks with the number of a call of direct the classes that are not direct.
	covered []int32
	calls   int32
}

func (s *saturation) newTaxonomy(named []*element) *taxonomy {
	n := len(s.concepts)
	t := &taxonomy{above: make([][]concept, n), leader: make([]concept, n), parents: make([][]concept, n), covered: make([]int32, n)}
	for _, e := range named {
		t.classes = append(t.classes, e.root[0])
		t.above[e.root[0]] = []concept{e.root[0]}
	}
	for _, e := range named {
		class := e.root[0]
		t.leader[class] = class
		// An element that a run did not get to holds nothing.
		if e.holds.has(class) {
			t.above[class] = t.classesOf(e)
		}
	}
	for _, class := range t.classes {
		for _, super := range t.above[class] {
			if super < t.leader[class] && s.byConcept[super].holds.has(class) {
				t.leader[class] = super
			}
		}
	}
	for _, class := range t.classes {
		if t.leader[class] == class {
			t.parents[class] = t.direct(slices.DeleteFunc(append([]concept{top}, t.above[class]...), func(super concept) bool { return t.leader[super] == class }))
		}
	}
	return t
}

// classesOf lists those of the taxonomy's classes that an element holds.
func (t *taxonomy) classesOf(e *element) (classes []concept) {
	for _, c := range e.holds.items {
		if int(c) < len(t.above) && t.above[c] != nil {
			classes = append(classes, c)
		}
	}
	return classes
}

// direct returns the leaders among some classes that are above none of the others, in order. It reorders its argument.
func (t *taxonomy) direct(classes []concept) (lowest []concept) {
	t.calls++
	slices.SortFunc(classes, func(a, b concept) int { return cmp.Or(len(t.above[b])-len(t.above[a]), cmp.Compare(a, b)) })
	for _, class := range classes {
		if t.covered[class] == t.calls || t.leader[class] != class {
			continue
		}
		lowest = append(lowest, class)
		for _, super := range t.above[class] {
			t.covered[super] = t.calls
		}
	}
	return ordered(lowest)
}

func (s *saturation) groupsOf(t *taxonomy) (groups []Group) {
	place := make([]int, len(t.leader))
	// A leader comes before the rest of its group.
	for _, class := range t.classes {
		if t.leader[class] == class {
			place[class], groups = len(groups), append(groups, Group{})
		} else {
			place[class] = place[t.leader[class]]
		}
		group := &groups[place[class]]
		group.Classes = append(group.Classes, s.at(class).expression.IRI)
	}
	for _, class := range t.classes {
		group := &groups[place[class]]
		for _, parent := range t.parents[class] {
			group.Parents = append(group.Parents, place[parent])
		}
	}
	for _, group := range groups {
		slices.Sort(group.Classes)
	}
	return groups
}
