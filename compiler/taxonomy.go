package compiler

import (
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// taxonomy is what the axioms state outright about named classes and properties.
type taxonomy struct {
	parents  map[Relation][]Relation
	disjoint map[Relation][]disjointClass
	inverses map[string]string
}

// disjointClass is a class that an axiom makes disjoint from another.
type disjointClass struct {
	class Relation
	axiom *owl.Axiom
}

func (c *compilation) readTaxonomy(axioms []owl.Axiom) taxonomy {
	t := taxonomy{parents: map[Relation][]Relation{}, disjoint: map[Relation][]disjointClass{}, inverses: map[string]string{}}
	below := func(sub, super owl.Expression) {
		for _, child := range c.namedIn(sub, owl.Or) {
			t.parents[child] = append(t.parents[child], c.namedIn(super, owl.And)...)
		}
	}
	apart := func(a *owl.Axiom, classes []owl.Expression) {
		for i, e := range classes {
			for _, class := range c.namedIn(e, owl.Or) {
				for j, other := range classes {
					for _, r := range c.namedIn(other, owl.Or) {
						if i != j {
							t.disjoint[class] = append(t.disjoint[class], disjointClass{r, a})
						}
					}
				}
			}
		}
	}
	subProperty := func(sub, super owl.Property) {
		child, okChild := c.properties[sub.IRI]
		parent, okParent := c.properties[super.IRI]
		if okChild && okParent && sub.Inverse == super.Inverse {
			t.parents[child] = append(t.parents[child], parent)
		}
	}
	for i := range axioms {
		switch a := &axioms[i]; a.Kind {
		case owl.SubClassOf:
			below(a.Classes[0], a.Classes[1])
			switch sub, super := a.Classes[0], a.Classes[1]; {
			case super.Op == owl.Named && super.IRI == owl.Nothing && sub.Op == owl.And && len(sub.Operands) == 2:
				apart(a, sub.Operands)
			case super.Op == owl.Not && c.Options.NoNegation:
				apart(a, []owl.Expression{sub, super.Operands[0]})
			}
		case owl.EquivalentClasses:
			below(a.Classes[0], a.Classes[1])
			below(a.Classes[1], a.Classes[0])
		case owl.DisjointClasses:
			apart(a, a.Classes)
		case owl.DisjointUnion:
			below(owl.Expression{Op: owl.Or, Operands: a.Classes[1:]}, a.Classes[0])
			apart(a, a.Classes[1:])
		case owl.SubPropertyOf:
			subProperty(a.Properties[0], a.Properties[1])
		case owl.EquivalentProperties:
			subProperty(a.Properties[0], a.Properties[1])
			subProperty(a.Properties[1], a.Properties[0])
		case owl.InverseProperties:
			if p, q := a.Properties[0], a.Properties[1]; p.Inverse == q.Inverse {
				t.inverses[p.IRI], t.inverses[q.IRI] = q.IRI, p.IRI
			}
		}
	}
	return t
}

// namedIn lists e if it is a named class, or the named classes that op joins in it.
func (c *compilation) namedIn(e owl.Expression, op owl.Operator) []Relation {
	if r, ok := c.classes[e.IRI]; ok && e.Op == owl.Named {
		return []Relation{r}
	}
	var named []Relation
	if e.Op == op {
		for _, part := range e.Operands {
			named = append(named, c.namedIn(part, op)...)
		}
	}
	return named
}

// ancestors lists r and all that is above it, the nearest first.
func (t taxonomy) ancestors(r Relation) []Relation {
	all, seen := []Relation{r}, map[Relation]bool{r: true}
	for i := 0; i < len(all); i++ {
		for _, parent := range t.parents[all[i]] {
			if !seen[parent] {
				seen[parent] = true
				all = append(all, parent)
			}
		}
	}
	return all
}

// disjointFrom lists the classes stated to be disjoint from r or one of its ancestors.
func (t taxonomy) disjointFrom(r Relation) []disjointClass {
	var rivals []disjointClass
	for _, above := range t.ancestors(r) {
		rivals = append(rivals, t.disjoint[above]...)
	}
	slices.SortStableFunc(rivals, func(a, b disjointClass) int { return int(a.class - b.class) })
	return slices.CompactFunc(rivals, func(a, b disjointClass) bool { return a.class == b.class })
}
