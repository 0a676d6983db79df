package compiler

import (
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// Past these sizes a part of an intersection gets a hidden class, since a body
// is written out once for each of its atoms and each of its alternatives.
const (
	maxAlternatives = 8
	maxAtoms        = 8
)

// isEverything reports whether e constrains nothing.
func isEverything(e owl.Expression) bool {
	switch e.Op {
	case owl.Named, owl.Datatype:
		return len(e.Facets) == 0 && (e.IRI == owl.Thing || e.IRI == rdfsNamespace+"Literal" || e.IRI == rdfsNamespace+"Resource")
	case owl.Or:
		return slices.ContainsFunc(e.Operands, isEverything)
	case owl.HasValue, owl.HasSelf:
		return isUniversalProperty(e.Property)
	}
	return false
}

func isNamedClass(e owl.Expression) bool {
	return e.Op == owl.Named && e.IRI != owl.Nothing && !isEverything(e)
}

// filler returns the class or data range of a restriction.
func filler(e owl.Expression) owl.Expression {
	if len(e.Operands) == 0 {
		return owl.Expression{Op: owl.Named, IRI: owl.Thing}
	}
	return e.Operands[0]
}

// left returns bodies, each of which proves that x is in e. Where e can hold
// in ways that no body shows, the axiom is marked as omitted.
func (c *compilation) left(e owl.Expression, x Term) []body {
	switch {
	case isEverything(e):
		return []body{{}}
	case e.Op == owl.OneOf:
		return c.leftEnumeration(e, x)
	case isDataRange(e) && e.Op != owl.And:
		if ranges, exact := c.ranges(e); exact {
			return []body{body{}.testing(Test{Term: x, Ranges: ranges})}
		}
		return nil
	}
	switch e.Op {
	case owl.Named:
		if e.IRI != owl.Nothing {
			if atom, ok := c.class(e.IRI, x); ok {
				return []body{body{}.with(atom)}
			}
		}
	case owl.And:
		return c.leftAnd(e, x)
	case owl.Or:
		var bodies []body
		for _, branch := range e.Operands {
			bodies = append(bodies, c.left(branch, x)...)
		}
		return bodies
	case owl.Not:
		return c.leftNot(e.Operands[0], x)
	case owl.HasValue:
		return c.leftLink(e.Property, x, c.constant(e.Values[0]))
	case owl.HasSelf:
		return c.leftLink(e.Property, x, x)
	case owl.Some, owl.AtLeast:
		if e.Op == owl.AtLeast && e.Count == 0 {
			return []body{{}}
		}
		if e.Op == owl.AtLeast && e.Count > 1 {
			c.omit("membership is not inferred from a count above one")
			return nil
		}
		return c.leftSome(e, x)
	case owl.Only, owl.AtMost, owl.Exactly:
		c.omit("membership is not inferred from only, max or exactly, since more values may come")
	default:
		c.omit("a class expression in it is malformed")
	}
	return nil
}

func (c *compilation) leftSome(e owl.Expression, x Term) []body {
	if isUniversalProperty(e.Property) && c.consequences != nil && c.consequences.HasStandIns {
		return c.leftUnnamed(e, x)
	}
	y := c.variable()
	named := c.conjoined(c.leftLink(e.Property, x, y), c.left(filler(e), y))
	return append(named, c.leftUnnamed(e, x)...)
}

func (c *compilation) leftLink(p owl.Property, x, y Term) []body {
	if atom, ok := c.link(p, x, y); ok {
		return []body{body{}.with(atom)}
	}
	return nil
}

func (c *compilation) leftOneOf(e owl.Expression, x Term) []body {
	var bodies []body
	for _, v := range e.Values {
		switch member := c.constant(v); {
		case x.Value == nil:
			bodies = append(bodies, body{fixed: map[int]Term{x.Var: member}})
		case sameValue(*x.Value, *member.Value):
			return []body{{}}
		}
	}
	return bodies
}

func (c *compilation) leftAnd(e owl.Expression, x Term) []body {
	parts := make([][]body, len(e.Operands))
	for i, part := range e.Operands {
		parts[i] = c.left(part, x)
	}
	if slices.ContainsFunc(parts, func(bodies []body) bool { return len(bodies) == 0 }) {
		return nil
	}
	bodies := []body{{}}
	for i, part := range parts {
		if len(part) > 1 && len(bodies)*len(part) > maxAlternatives && canHide(part, x) && !isDataRange(e) {
			part = []body{body{}.with(c.hide(e.Operands[i].Format(c.display), part, x))}
		}
		if len(bodies) > 0 && len(bodies[0].atoms) >= maxAtoms && canHide(bodies, x) {
			so := owl.Expression{Op: owl.And, Operands: e.Operands[:i]}
			bodies = []body{body{}.with(c.hide(so.Format(c.display), bodies, x))}
		}
		bodies = c.conjoined(bodies, part)
	}
	return bodies
}

// canHide reports whether each body says which individual x is.
func canHide(bodies []body, x Term) bool {
	return !slices.ContainsFunc(bodies, func(b body) bool {
		_, safe := normalize(Infer, b, &Atom{Args: []Term{x}}, nil)
		return !safe
	})
}

// leftNot returns bodies that prove x to be outside e.
func (c *compilation) leftNot(e owl.Expression, x Term) []body {
	switch {
	case isEverything(e):
		return nil
	case e.Op == owl.Named && e.IRI == owl.Nothing:
		return []body{{}}
	case e.Op == owl.Not:
		return c.left(e.Operands[0], x)
	case e.Op == owl.And || e.Op == owl.Or:
		return c.left(deMorgan(e), x)
	case e.Op == owl.Named || e.Op == owl.HasValue:
		bodies := c.left(e, x)
		if len(bodies) == 0 {
			return nil
		}
		negative, ok := c.negation(bodies[0].atoms[0])
		if !ok {
			c.omit(c.Predicate(negative.Relation).Name + " has no negative table")
			return nil
		}
		return []body{body{}.with(negative)}
	}
	c.omit("membership is not inferred from the complement of a restriction or an enumeration")
	return nil
}

// deMorgan returns the complement of an intersection or a union.
func deMorgan(e owl.Expression) owl.Expression {
	dual := owl.Expression{Op: owl.And}
	if e.Op == owl.And {
		dual.Op = owl.Or
	}
	for _, part := range e.Operands {
		dual.Operands = append(dual.Operands, owl.Expression{Op: owl.Not, Operands: []owl.Expression{part}})
	}
	return dual
}
