package compiler

import (
	"github.com/ontodb/ontodb/internal/classify"
)

// addClause emits one of the classifier's rules about several individuals, of which some stand in for unnamed ones.
func (c *compilation) addClause(clause classify.Clause) {
	c.axiom, c.reasons, c.nextVar = helperAxiom, nil, classify.ClauseVariables
	bodies := []body{{entailed: true}}
	for _, premise := range clause.Body {
		bodies = c.conjoined(bodies, c.bodiesOfLiteral(premise))
	}
	head, args := clause.Head, c.termsOf(clause.Head)
	for _, b := range bodies {
		if head.Class != nil {
			c.right(b, *head.Class, args[0])
		} else if atom, ok := c.atomOfLiteral(head); ok {
			c.infer(b, atom)
		}
	}
}

func (c *compilation) bodiesOfLiteral(l classify.Literal) []body {
	if l.Class != nil {
		return c.left(*l.Class, c.termsOf(l)[0])
	}
	if atom, ok := c.atomOfLiteral(l); ok {
		return []body{body{}.with(atom)}
	}
	return nil
}

// atomOfLiteral returns the atom of a property or a helper.
func (c *compilation) atomOfLiteral(l classify.Literal) (Atom, bool) {
	args := c.termsOf(l)
	if l.Property.IRI != "" {
		return c.link(l.Property, args[0], args[1])
	}
	return Atom{c.helpers[l.Helper], args}, true
}

func (c *compilation) termsOf(l classify.Literal) []Term {
	terms := make([]Term, len(l.Args))
	for i, arg := range l.Args {
		if arg.Individual != nil {
			terms[i] = c.constant(*arg.Individual)
		} else {
			terms[i] = Term{Var: arg.Var}
		}
	}
	return terms
}
