package compiler

import (
	"github.com/ontodb/ontodb/owl"
)

const (
	owlNamespace  = "http://www.w3.org/2002/07/owl#"
	rdfsNamespace = "http://www.w3.org/2000/01/rdf-schema#"
)

// translate gives the rules and statements of one axiom.
func (c *compilation) translate(a owl.Axiom) {
	switch a.Kind {
	case owl.SubClassOf:
		c.subClass(a.Classes[0], a.Classes[1])
	case owl.EquivalentClasses:
		c.subClass(a.Classes[0], a.Classes[1])
		c.subClass(a.Classes[1], a.Classes[0])
	case owl.DisjointClasses:
		c.disjointClasses(a.Classes)
	case owl.DisjointUnion:
		union := owl.Expression{Op: owl.Or, Operands: a.Classes[1:]}
		c.subClass(a.Classes[0], union)
		c.subClass(union, a.Classes[0])
		c.disjointClasses(a.Classes[1:])
	case owl.SubPropertyOf, owl.PropertyChain:
		last := len(a.Properties) - 1
		c.chain(a.Properties[:last], a.Properties[last])
	case owl.EquivalentProperties:
		c.chain(a.Properties[:1], a.Properties[1])
		c.chain(a.Properties[1:], a.Properties[0])
	case owl.InverseProperties:
		c.chain(a.Properties[:1], inverse(a.Properties[1]))
		c.chain(a.Properties[1:], inverse(a.Properties[0]))
	case owl.Symmetric:
		c.chain(a.Properties, inverse(a.Properties[0]))
	case owl.Transitive:
		c.chain([]owl.Property{a.Properties[0], a.Properties[0]}, a.Properties[0])
	case owl.DisjointProperties:
		c.disjointProperties(a.Properties)
	case owl.Asymmetric:
		c.disjointProperties([]owl.Property{a.Properties[0], inverse(a.Properties[0])})
	case owl.Irreflexive:
		x := c.variable()
		if loop, ok := c.link(a.Properties[0], x, x); ok {
			c.deny(body{}.with(loop))
		}
	case owl.Reflexive:
		c.right(body{}, owl.Expression{Op: owl.HasSelf, Property: a.Properties[0]}, c.variable())
	case owl.Functional:
		c.atMost(body{}, owl.Expression{Property: a.Properties[0], Count: 1}, c.variable())
	case owl.InverseFunctional:
		c.atMost(body{}, owl.Expression{Property: inverse(a.Properties[0]), Count: 1}, c.variable())
	case owl.Domain:
		c.typeOfSubject(a.Properties[0], a.Classes[0])
	case owl.Range:
		c.typeOfSubject(inverse(a.Properties[0]), a.Classes[0])
	case owl.HasKey:
		c.hasKey(a.Classes[0], a.Properties)
	case owl.ClassAssertion:
		c.assertClass(a.Classes[0], a.Values[0])
	case owl.PropertyAssertion, owl.NegativeAssertion:
		if atom, ok := c.link(a.Properties[0], c.constant(a.Values[0]), c.constant(a.Values[1])); ok {
			if a.Kind == owl.NegativeAssertion {
				c.assertNegation(atom)
			} else {
				c.assert(atom)
			}
		}
	case owl.SameIndividual:
		c.sameIndividual(a.Values)
	case owl.DifferentIndividuals:
		c.differentIndividuals(a.Values)
	case owl.Implication:
		c.implication(a.Rule)
	case owl.Other:
		c.omit(a.Reason)
	default:
		c.omit("axioms of this kind have no rules")
	}
}

func isEmptyProperty(p owl.Property) bool {
	return p.IRI == owlNamespace+"bottomObjectProperty" || p.IRI == owlNamespace+"bottomDataProperty"
}

func isUniversalProperty(p owl.Property) bool { return p.IRI == owlNamespace+"topObjectProperty" }

func inverse(p owl.Property) owl.Property {
	p.Inverse = !p.Inverse
	return p
}

func (c *compilation) subClass(sub, super owl.Expression) {
	if isEverything(super) {
		return
	}
	x := c.variable()
	for _, b := range c.left(sub, x) {
		c.right(b, super, x)
	}
}

// maxPairwise is the most classes that are made disjoint pair by pair. More
// are halved, which needs a rule for each class and not for each pair.
const maxPairwise = 12

func (c *compilation) disjointClasses(classes []owl.Expression) {
	x := c.variable()
	members := make([][]body, len(classes))
	for i, e := range classes {
		members[i] = c.left(e, x)
	}
	c.exclude(members, x)
}

func (c *compilation) exclude(members [][]body, x Term) {
	if len(members) > maxPairwise {
		var halves []Atom
		for _, half := range [][][]body{members[:len(members)/2], members[len(members)/2:]} {
			c.exclude(half, x)
			var anyOf []body
			for _, bodies := range half {
				anyOf = append(anyOf, bodies...)
			}
			halves = append(halves, c.hide("one of several disjoint classes", anyOf, x))
		}
		c.deny(body{atoms: halves})
		return
	}
	for i, first := range members {
		for _, second := range members[i+1:] {
			for _, b := range product(first, second) {
				c.deny(b)
			}
		}
	}
}

func (c *compilation) disjointProperties(properties []owl.Property) {
	x, y := c.variable(), c.variable()
	for i, p := range properties {
		for _, q := range properties[i+1:] {
			first, okFirst := c.link(p, x, y)
			second, okSecond := c.link(q, x, y)
			if okFirst && okSecond {
				c.deny(body{}.with(first, second))
			}
		}
	}
}

func (c *compilation) chain(links []owl.Property, super owl.Property) {
	if isUniversalProperty(super) || super.IRI == owlNamespace+"topDataProperty" {
		return
	}
	start := c.variable()
	end := start
	var b body
	for _, p := range links {
		next := c.variable()
		atom, ok := c.link(p, end, next)
		if !ok {
			return
		}
		b, end = b.with(atom), next
	}
	if isEmptyProperty(super) {
		c.deny(b)
	} else if head, ok := c.link(super, start, end); ok {
		c.infer(b, head)
		c.noteBareLink(super.IRI)
	}
}

// typeOfSubject compiles a domain; a range is the domain of the inverse.
func (c *compilation) typeOfSubject(p owl.Property, e owl.Expression) {
	if isEverything(e) {
		return
	}
	x := c.variable()
	if isUniversalProperty(p) {
		c.right(body{}, e, x)
		return
	}
	atom, ok := c.link(p, x, c.variable())
	switch {
	case !ok:
	case c.Predicate(atom.Relation).Annotation:
		c.omit(annotationReason)
	case c.Options.InferTypes:
		c.right(body{}.with(atom), e, x)
	default:
		c.require(body{}.with(atom), e, x)
	}
}

// require makes foreign keys of the named classes and the unions in e.
func (c *compilation) require(b body, e owl.Expression, x Term) {
	switch {
	case isEverything(e):
	case isDataRange(e):
		c.right(b, e, x)
	case e.Op == owl.And:
		for _, part := range e.Operands {
			c.require(b, part, x)
		}
	case e.Op == owl.Named && e.IRI != owl.Nothing:
		if head, ok := c.class(e.IRI, x); ok {
			c.emit(Require, b, &head, nil)
		}
	case e.Op == owl.Or || e.Op == owl.OneOf:
		before := len(c.reasons)
		members := c.left(e, x)
		if len(c.reasons) > before {
			// A member of a branch that cannot be recognized would be refused wrongly.
			return
		}
		union := c.hide(e.Format(c.display), members, x)
		c.emit(Require, b, &union, nil)
		if e.Op == owl.Or {
			c.requiredUnions = append(c.requiredUnions, requiredUnion{union.Relation, c.namedIn(e, owl.Or)})
			c.right(b.with(union), e, x)
		}
	default:
		c.right(b, e, x)
	}
}

func (c *compilation) hasKey(class owl.Expression, properties []owl.Property) {
	if len(properties) == 0 {
		c.omit("the key has no property")
		return
	}
	x, y := c.variable(), c.variable()
	var shared body
	for _, p := range properties {
		value := c.variable()
		first, ok := c.link(p, x, value)
		if !ok {
			return
		}
		second, _ := c.link(p, y, value)
		shared = shared.with(first, second)
	}
	for _, b := range product(product([]body{shared}, c.left(class, x)), c.left(class, y)) {
		c.emit(Key, b, nil, []Term{x, y})
	}
}

func (c *compilation) assertClass(e owl.Expression, who owl.Value) {
	x := c.constant(who)
	switch {
	case isEverything(e):
	case e.Op == owl.And:
		for _, part := range e.Operands {
			c.assertClass(part, who)
		}
	case isNamedClass(e):
		if atom, ok := c.class(e.IRI, x); ok {
			c.assert(atom)
		}
	case e.Op == owl.Not && isNamedClass(e.Operands[0]):
		if atom, ok := c.class(e.Operands[0].IRI, x); ok {
			c.assertNegation(atom)
		}
	default:
		c.right(body{}, e, x)
	}
}

func (c *compilation) assertNegation(a Atom) {
	negative, ok := c.negation(a)
	if !ok {
		c.omit(c.Predicate(a.Relation).Name + " has no negative table")
		return
	}
	c.assert(negative)
}

func (c *compilation) assert(a Atom) {
	if a.Args[0].Value.Datatype != "" {
		c.omit("a literal cannot be a subject")
		return
	}
	s := Statement{Relation: a.Relation, Subject: a.Args[0].Value.Text, Document: c.documents[c.axiom.At.File], Line: c.axiom.At.Line}
	if len(a.Args) == 2 {
		s.Object = *a.Args[1].Value
	}
	c.statements = append(c.statements, s)
	c.enforced = true
}
