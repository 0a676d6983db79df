package compiler

import (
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
	if e.Property.IRI != "" {
		c.rightRestriction(b, e, x)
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
		c.rightOneOf(b, e, x)
	default:
		c.omit("a class expression in it is malformed")
	}
}

// rightRestriction hands the classifier's rules a restriction, as the classifier reads it.
func (c *compilation) rightRestriction(b body, e owl.Expression, x Term) {
	if (e.Op == owl.AtLeast || e.Op == owl.Exactly) && e.Count > 0 {
		e = owl.Expression{Op: owl.Some, Property: e.Property, Operands: []owl.Expression{filler(e)}}
	}
	c.rightUnnamed(b, e, x)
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
		if isNamedClass(e) || e.Op == owl.HasValue && !isEverything(e) {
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
	if what := filler(e); what.Op == owl.Named && what.IRI == owl.Nothing || isEmptyProperty(e.Property) {
		c.deny(b)
		return
	}
	if e.Count > 1 {
		c.omit("a minimum above one counts as one")
	}
	// The classifier draws the conclusions. What is left is the NULL row, which only
	// an axiom's own rule gives, only to an individual that it picks out, and only as an object.
	c.enforced = true
	p := e.Property
	if p.Inverse {
		p = owl.Property{IRI: c.taxonomy.inverses[p.IRI]}
	}
	if c.entailing || p.IRI == "" || isUniversalProperty(p) || !canHide([]body{b}, x) {
		return
	}
	head, ok := c.link(p, x, x)
	if !ok {
		return
	}
	head.Args = head.Args[:1]
	simple := len(b.atoms) == 1 && len(b.atoms[0].Args) == 1 && b.atoms[0].Args[0] == x
	if len(b.tests)+len(b.calls) > 0 || len(b.atoms) > 0 && !simple {
		b = body{}.with(c.hide("needs a value of "+c.Name(head.Relation), []body{b}, x))
	}
	c.emit(Exist, b, &head, nil)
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
