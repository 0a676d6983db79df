package app

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/owl"
)

// The kinds of [ClassRelation].
const (
	DirectSubclass = "direct_subclass"
	Equivalent     = "equivalent"
)

// ClassRelation says that Class is a direct subclass of Other, or equivalent to it. Both are IRIs.
type ClassRelation struct{ Kind, Class, Other string }

// maxPaired is the most equivalent classes of which every pair is listed. One faulty axiom can empty
// all of a large ontology, and its pairs would fill a disk.
const maxPaired = 200

// Relations lists the hierarchy, sorted. A group's first class stands for it as a child and as a parent.
func (c *Classification) Relations() []ClassRelation {
	relations := make([]ClassRelation, 0, 2*len(c.Groups))
	for _, g := range c.Groups {
		for _, parent := range g.Parents {
			relations = append(relations, ClassRelation{DirectSubclass, g.Classes[0], c.Groups[parent].Classes[0]})
		}
		relations = append(relations, c.Equivalences(g.Classes)...)
	}
	relations = append(relations, c.Equivalences(c.Bottom())...)
	slices.SortFunc(relations, func(a, b ClassRelation) int {
		if a.Kind != b.Kind || a.Class != b.Class {
			return cmp.Or(strings.Compare(a.Kind, b.Kind), strings.Compare(a.Class, b.Class))
		}
		return strings.Compare(a.Other, b.Other)
	})
	return relations
}

// Bottom returns owl:Nothing, and then the classes that are equivalent to it.
func (c *Classification) Bottom() []string {
	if c.Inconsistent {
		return slices.Concat([]string{owl.Nothing, owl.Thing}, c.Empty)
	}
	return slices.Concat([]string{owl.Nothing}, c.Empty)
}

// Equivalences lists the pairs among equivalent classes, each with the lesser IRI first.
// Of more than [maxPaired] classes, it lists only the pairs that have the first.
func (c *Classification) Equivalences(classes []string) []ClassRelation {
	firsts := classes
	if len(classes) > maxPaired {
		firsts = classes[:1]
	}
	var pairs []ClassRelation
	for i, a := range firsts {
		for _, b := range classes[i+1:] {
			if c.stated == nil || c.stated.representative(a) != c.stated.representative(b) {
				pairs = append(pairs, ClassRelation{Equivalent, min(a, b), max(a, b)})
			}
		}
	}
	return pairs
}

// statedHierarchy is what the axioms say outright about pairs of named classes. That includes the
// classes that an intersection on the right names, as the genus of a definition, and a union on the left.
type statedHierarchy struct {
	parents map[string][]string
	// equal leads from a class, in some steps, to the representative of those that are stated to be equivalent to it.
	equal map[string]string
}

func readStatedHierarchy(axioms []owl.Axiom) *statedHierarchy {
	s := &statedHierarchy{parents: map[string][]string{}, equal: map[string]string{}}
	for i := range axioms {
		switch a := &axioms[i]; a.Kind {
		case owl.SubClassOf:
			s.add(a.Classes[0], a.Classes[1])
		case owl.EquivalentClasses:
			s.add(a.Classes[0], a.Classes[1])
			s.add(a.Classes[1], a.Classes[0])
		case owl.DisjointUnion:
			s.add(owl.Expression{Op: owl.Or, Operands: a.Classes[1:]}, a.Classes[0])
		}
	}
	return s
}

func (s *statedHierarchy) add(sub, super owl.Expression) {
	switch {
	case sub.Op == owl.Or:
		for _, operand := range sub.Operands {
			s.add(operand, super)
		}
	case super.Op == owl.And:
		for _, operand := range super.Operands {
			s.add(sub, operand)
		}
	case sub.Op == owl.Named && super.Op == owl.Named:
		s.parents[sub.IRI] = append(s.parents[sub.IRI], super.IRI)
		if sub.IRI == owl.Thing || super.IRI == owl.Nothing || slices.Contains(s.parents[super.IRI], sub.IRI) {
			s.equate(sub.IRI, super.IRI)
		}
	}
}

func (s *statedHierarchy) equate(a, b string) {
	a, b = s.representative(a), s.representative(b)
	if a != b {
		s.equal[a] = b
	}
}

// representative shortens the way for later calls, as a union-find does.
func (s *statedHierarchy) representative(class string) string {
	next, linked := s.equal[class]
	if !linked {
		return class
	}
	s.equal[class] = s.representative(next)
	return s.equal[class]
}
