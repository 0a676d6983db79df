package compiler

import (
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// branch is one side of a union, with the body that rules it out, if there is one.
type branch struct {
	class owl.Expression
	out   []body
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
	c.unions = append(c.unions, statedUnion{c.axiom, b, x, classes})
	if c.entailing {
		// It may meet a foreign key. Rules for its branches would be repeated for every class that it holds of.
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
	for _, both := range product([]body{b}, c.allOut(second, x)) {
		c.chooseBranch(both, first, x)
	}
	for _, both := range product([]body{b}, c.allOut(first, x)) {
		c.chooseBranch(both, second, x)
	}
}

// allOut returns the body that rules out all the branches, if there is one.
func (c *compilation) allOut(branches []branch, x Term) []body {
	if len(branches) == 1 {
		return branches[0].out
	}
	out := product(c.allOut(branches[:len(branches)/2], x), c.allOut(branches[len(branches)/2:], x))
	if len(out) > 0 && len(out[0].atoms) > 3 {
		return []body{body{}.with(c.hide("in none of several branches", out, x))}
	}
	return out
}

// ruledOut returns the body that shows x to be outside one branch of a union, if there is one.
func (c *compilation) ruledOut(e owl.Expression, union []owl.Expression, b body, x Term) []body {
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
		for _, r := range c.rivals(class.Relation, union, b, x) {
			ways = append(ways, body{also: []*owl.Axiom{r.axiom}}.with(Atom{r.class, []Term{x}}))
		}
	case e.Op == owl.HasValue || e.Op == owl.Not:
		ways = c.leftNot(e, x)
	}
	switch {
	case len(ways) == 0 || !canHide(ways, x):
		c.omit("nothing can rule out the branch " + e.Format(c.display) + ", so the others are never inferred")
		return nil
	case len(ways) == 1:
		return ways
	}
	return []body{body{}.with(c.hide("outside "+e.Format(c.display), ways, x))}
}

// rivals lists the classes that are disjoint from a branch. It leaves out
// those under a branch, which satisfy the union, and those that contradict b:
// with them a branch would only follow from itself, or from a conflict.
func (c *compilation) rivals(class Relation, union []owl.Expression, b body, x Term) []disjointClass {
	contradictory := map[Relation]bool{}
	for _, a := range b.atoms {
		if len(a.Args) == 1 && a.Args[0] == x {
			for _, r := range c.taxonomy.disjointFrom(a.Relation) {
				contradictory[r.class] = true
			}
		}
	}
	return slices.DeleteFunc(c.taxonomy.disjointFrom(class), func(other disjointClass) bool {
		above := c.taxonomy.ancestors(other.class)
		return contradictory[other.class] || slices.ContainsFunc(union, func(e owl.Expression) bool {
			r, named := c.classes[e.IRI]
			return e.Op == owl.Named && named && slices.Contains(above, r)
		})
	})
}

// statedUnion says that wherever a body holds, x is in one of the classes.
type statedUnion struct {
	axiom   *owl.Axiom
	body    body
	x       Term
	classes []owl.Expression
}

// meetUnions puts into a foreign key's hidden union whoever is known to be in
// a union within it, though in no known branch.
func (c *compilation) meetUnions() {
	for _, wanted := range c.requiredUnions {
		covers := func(e owl.Expression) bool {
			r, named := c.classes[e.IRI]
			return e.Op == owl.Named && named && slices.ContainsFunc(c.taxonomy.ancestors(r), func(above Relation) bool { return slices.Contains(wanted.classes, above) })
		}
		for _, u := range c.unions {
			if u.axiom.Kind != owl.Domain && u.axiom.Kind != owl.Range && !slices.ContainsFunc(u.classes, func(e owl.Expression) bool { return !covers(e) }) {
				c.axiom, u.body.also = u.axiom, append(slices.Clip(u.body.also), u.axiom)
				c.infer(u.body, Atom{wanted.hidden, []Term{u.x}})
			}
		}
	}
}

// requiredUnion is the hidden class of a union that is a domain or a range, and its named branches.
type requiredUnion struct {
	hidden  Relation
	classes []Relation
}
