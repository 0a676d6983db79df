package compiler

import (
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// A reflexive property, and owl:Thing on the left of a subsumption, speak of every individual.
// A program with such an axiom has a hidden class that lists whatever a fact names.

const (
	everythingName = "(owl:Thing)"
	everythingLaw  = "whatever is named is an owl:Thing"
)

// everything returns that class, or a negative number if there is none.
func (p *Program) everything() Relation {
	return Positive(slices.IndexFunc(p.Predicates, func(q Predicate) bool { return q.Name == everythingName && !q.Retired }))
}

// SpeaksOfEveryIndividual reports whether a rule concludes something of whatever a fact names.
func (p *Program) SpeaksOfEveryIndividual() bool { return p.everything() >= 0 }

// forEveryIndividual returns b with an atom of that class for each variable of some terms that nothing in b binds.
func (c *compilation) forEveryIndividual(b body, terms []Term) body {
	if c.individuals == 0 {
		c.individuals = Positive(len(c.Predicates))
		c.Predicates = append(c.Predicates, Predicate{Name: everythingName, Table: "ontodb_individual", Hidden: true})
	}
	for _, t := range terms {
		if !canHide([]body{b}, t) {
			b = b.with(Atom{c.individuals, []Term{t}})
		}
	}
	return b
}

// listIndividuals fills that class, if a rule has needed it.
func (c *compilation) listIndividuals(axioms []owl.Axiom, declared []string) {
	// An equality names individuals too.
	c.addEqualityProperties()
	if c.individuals == 0 {
		return
	}
	c.axiom = &owl.Axiom{Kind: owl.Other, Text: everythingLaw}
	for _, iri := range declared {
		c.list([]owl.Value{{Text: iri}})
	}
	c.addNamingRules(func(predicate int) bool {
		// The members of a class are listed through its parent, unless that is equivalent to it.
		r := Positive(predicate)
		return !slices.ContainsFunc(c.taxonomy.parents[r], func(parent Relation) bool { return !slices.Contains(c.taxonomy.ancestors(parent), r) })
	}, func(int) bool { return true })
	for i := range axioms {
		c.axiom = &axioms[i]
		for j := range c.axiom.Classes {
			c.listNamedIn(&c.axiom.Classes[j])
		}
		isComplexAssertion := c.axiom.Kind == owl.ClassAssertion && !isNamedClass(c.axiom.Classes[0])
		if isComplexAssertion || c.axiom.Kind == owl.DifferentIndividuals {
			c.list(c.axiom.Values)
		}
	}
}

// listNamedIn lists the individuals that an expression names, of which there may be no fact.
func (c *compilation) listNamedIn(e *owl.Expression) {
	c.list(e.Values)
	for i := range e.Operands {
		c.listNamedIn(&e.Operands[i])
	}
}

func (c *compilation) list(values []owl.Value) {
	for _, v := range values {
		if !isLiteral(v) {
			c.infer(body{}, Atom{c.individuals, []Term{c.constant(v)}})
		}
	}
}

// addNamingRules lists the individuals in the positive facts of some predicates, and in the negative facts of some.
func (p *Program) addNamingRules(positive, negative func(predicate int) bool) {
	everything := p.everything()
	if everything < 0 {
		return
	}
	origin := slices.IndexFunc(p.Origins, func(o Origin) bool { return o == Origin{Text: everythingLaw} })
	if origin < 0 {
		origin, p.Origins = len(p.Origins), append(p.Origins, Origin{Text: everythingLaw})
	}
	for _, r := range p.Relations() {
		q, chosen := p.Predicate(r), positive
		if r.Negated() {
			chosen = negative
		}
		if q.Hidden || !chosen(int(r/2)) {
			continue
		}
		args := []Term{{Var: 0}, {Var: 1}}
		if q.IsClass() {
			args = args[:1]
		}
		rule := Rule{Kind: Infer, Body: []Atom{{r, args}}, Head: &Atom{everything, args[:1]}, Origin: origin}
		p.Rules = append(p.Rules, rule)
		if q.Objects == Either {
			rule.Calls = []Call{{OpIsIndividual, args[1:]}}
		}
		if q.Objects == Individuals || q.Objects == Either && !q.Annotation {
			rule.Head = &Atom{everything, args[1:]}
			p.Rules = append(p.Rules, rule)
		}
	}
}
