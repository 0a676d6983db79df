package compiler

import (
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// right emits the rules that put x in e wherever b holds.
func (c *compilation) right(b body, e owl.Expression, x Term) {
	switch {
	case isEverything(e):
		return
	case isDataRange(e) && e.Op != owl.And:
		if ranges, _ := c.ranges(e); ranges != nil {
			c.emit(Check, b.testing(Test{Term: x, Ranges: ranges, Outside: true}), nil, nil)
		}
		return
	}
	switch e.Op {
	case owl.Named:
		if e.IRI == owl.Nothing {
			c.deny(b)
		} else if head, ok := c.class(e.IRI, x); ok {
			c.infer(b, head)
		}
	case owl.And:
		for _, part := range e.Operands {
			c.right(b, part, x)
		}
	case owl.Or:
		c.disjunction(b, e, x)
	case owl.Not:
		c.rightNot(b, e.Operands[0], x)
	case owl.HasValue:
		if head, ok := c.link(e.Property, x, c.constant(e.Values[0])); ok {
			c.infer(b, head)
		}
	case owl.HasSelf:
		if head, ok := c.link(e.Property, x, x); ok {
			c.infer(b, head)
		}
	case owl.Only:
		y := c.variable()
		if atom, ok := c.link(e.Property, x, y); ok {
			c.right(b.with(atom), filler(e), y)
		}
	case owl.Some:
		e.Count = 1
		c.atLeast(b, e, x)
	case owl.AtLeast:
		c.atLeast(b, e, x)
	case owl.AtMost:
		c.atMost(b, e, x)
	case owl.Exactly:
		c.atLeast(b, e, x)
		c.atMost(b, e, x)
	case owl.OneOf:
		c.omit("an enumeration gives its members, but does not keep others out")
	default:
		c.omit("a class expression in it is malformed")
	}
}

func (c *compilation) rightNot(b body, e owl.Expression, x Term) {
	switch e.Op {
	case owl.Not:
		c.right(b, e.Operands[0], x)
		return
	case owl.Or:
		c.right(b, deMorgan(e), x)
		return
	}
	for _, inside := range c.left(e, x) {
		if isNamedClass(e) || e.Op == owl.HasValue {
			if head, ok := c.negation(inside.atoms[0]); ok {
				c.infer(b, head)
				continue
			}
		}
		if both, ok := b.and(inside); ok {
			c.deny(both)
		}
	}
}

func (c *compilation) atLeast(b body, e owl.Expression, x Term) {
	if e.Count == 0 {
		return
	}
	if what := filler(e); what.Op == owl.Named && what.IRI == owl.Nothing {
		c.deny(b)
		return
	}
	if e.Count > 1 {
		c.omit("a minimum above one counts as one")
	}
	p := e.Property
	if p.Inverse {
		named, ok := c.taxonomy.inverses[p.IRI]
		if !ok {
			c.omit("only an object can be NULL, and " + c.display(p.IRI) + " has no named inverse")
			return
		}
		p = owl.Property{IRI: named}
	}
	if head, ok := c.link(p, x, x); ok {
		head.Args = head.Args[:1]
		c.emit(Exist, b, &head, nil)
	}
}

func (c *compilation) atMost(b body, e owl.Expression, x Term) {
	if e.Count > 1 {
		c.omit("a maximum above one is not a key")
		return
	}
	bodies := []body{b}
	var values []Term
	for range e.Count + 1 {
		y := c.variable()
		values = append(values, y)
		bodies = product(product(bodies, c.leftLink(e.Property, x, y)), c.left(filler(e), y))
	}
	for _, both := range bodies {
		if e.Count == 0 {
			c.deny(both)
		} else {
			c.emit(Key, both, nil, values)
		}
	}
}

// branch is one side of a union, with the atom that rules it out, if there is one.
type branch struct {
	class owl.Expression
	out   *Atom
}

// disjunction infers a branch of e when every other one is ruled out.
func (c *compilation) disjunction(b body, e owl.Expression, x Term) {
	classes := branchesOf(e)
	if len(classes) == 0 {
		c.deny(b)
		return
	}
	if len(classes) == 1 {
		c.right(b, classes[0], x)
		return
	}
	branches := make([]branch, len(classes))
	for i, class := range classes {
		branches[i] = branch{class, c.ruledOut(class, classes, b, x)}
	}
	c.chooseBranch(b, branches, x)
}

func branchesOf(e owl.Expression) []owl.Expression {
	switch {
	case e.Op == owl.Named && e.IRI == owl.Nothing:
		return nil
	case e.Op != owl.Or:
		return []owl.Expression{e}
	}
	var branches []owl.Expression
	for _, part := range e.Operands {
		for _, branch := range branchesOf(part) {
			if branch.Op != owl.Named || !slices.ContainsFunc(branches, func(seen owl.Expression) bool { return seen.Op == owl.Named && seen.IRI == branch.IRI }) {
				branches = append(branches, branch)
			}
		}
	}
	return branches
}

// chooseBranch halves the branches, so that a body grows with the logarithm of their number.
func (c *compilation) chooseBranch(b body, branches []branch, x Term) {
	if len(branches) == 1 {
		c.right(b, branches[0].class, x)
		return
	}
	first, second := branches[:len(branches)/2], branches[len(branches)/2:]
	if out, ok := c.allOut(second, x); ok {
		c.chooseBranch(b.with(out...), first, x)
	}
	if out, ok := c.allOut(first, x); ok {
		c.chooseBranch(b.with(out...), second, x)
	}
}

// allOut returns atoms that together rule out all the branches.
func (c *compilation) allOut(branches []branch, x Term) ([]Atom, bool) {
	if len(branches) == 1 {
		if branches[0].out == nil {
			return nil, false
		}
		return []Atom{*branches[0].out}, true
	}
	first, okFirst := c.allOut(branches[:len(branches)/2], x)
	second, okSecond := c.allOut(branches[len(branches)/2:], x)
	atoms := slices.Concat(first, second)
	if okFirst && okSecond && len(atoms) > 3 {
		atoms = []Atom{c.hide("in none of several branches", []body{{atoms: atoms}}, x)}
	}
	return atoms, okFirst && okSecond
}

// ruledOut returns the atom that shows x to be outside one branch of a union.
func (c *compilation) ruledOut(e owl.Expression, union []owl.Expression, b body, x Term) *Atom {
	var ways []body
	switch {
	case isNamedClass(e):
		class, ok := c.class(e.IRI, x)
		if !ok {
			return nil
		}
		if negative, ok := c.negation(class); ok {
			ways = append(ways, body{}.with(negative))
		}
		for _, rival := range c.rivals(class.Relation, union, b, x) {
			ways = append(ways, body{}.with(Atom{rival, []Term{x}}))
		}
	case e.Op == owl.HasValue || e.Op == owl.Not:
		ways = c.leftNot(e, x)
	}
	switch {
	case len(ways) == 0 || !canHide(ways, x):
		c.omit("nothing can rule out the branch " + e.Format(c.display) + ", so the others are never inferred")
		return nil
	case len(ways) == 1 && len(ways[0].atoms) == 1 && len(ways[0].tests) == 0 && len(ways[0].fixed) == 0:
		return &ways[0].atoms[0]
	}
	out := c.hide("outside "+e.Format(c.display), ways, x)
	return &out
}

// rivals lists the classes that are disjoint from a branch. It leaves out
// those under a branch, which satisfy the union, and those that contradict b:
// with them a branch would only follow from itself, or from a conflict.
func (c *compilation) rivals(class Relation, union []owl.Expression, b body, x Term) []Relation {
	var contradictory []Relation
	for _, a := range b.atoms {
		if len(a.Args) == 1 && a.Args[0] == x {
			contradictory = append(contradictory, c.taxonomy.disjointFrom(a.Relation)...)
		}
	}
	return slices.DeleteFunc(c.taxonomy.disjointFrom(class), func(rival Relation) bool {
		above := c.taxonomy.ancestors(rival)
		return slices.Contains(contradictory, rival) || slices.ContainsFunc(union, func(e owl.Expression) bool {
			r, named := c.classes[e.IRI]
			return e.Op == owl.Named && named && slices.Contains(above, r)
		})
	})
}
