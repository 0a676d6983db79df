package justify

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/owl"
)

// axiomsOfRules stands in for the axioms that a program does not keep: those of a plain taxonomy, of the profile
// annotations, and of an earlier release. Each has the text and the place of the axiom that its rule came from.
func axiomsOfRules(p *compiler.Program) []owl.Axiom {
	var axioms []owl.Axiom
	for i := range p.Rules {
		r := &p.Rules[i]
		kept := p.Logic != "" && (r.Via == "" || p.Options.Classify)
		if kept || r.Entailed || r.Via != "" && r.Via != compiler.IsA {
			continue
		}
		sub, super, ok := subsumptionOf(p, r)
		if ok {
			origin := p.Origins[r.Origin]
			at := owl.Position{File: origin.File, Line: origin.Line}
			axioms = append(axioms, owl.Axiom{Kind: owl.SubClassOf, Classes: []owl.Expression{sub, super}, Text: origin.Text, At: at})
		}
	}
	return axioms
}

// subsumptionOf reads a rule about one individual's classes, or a domain, as a subclass axiom.
func subsumptionOf(p *compiler.Program, r *compiler.Rule) (sub, super owl.Expression, ok bool) {
	if len(r.Body) == 0 || len(r.Calls)+len(r.Tests)+len(r.Distinct)+len(r.Also) > 0 {
		return sub, super, false
	}
	sub.Op = owl.And
	for _, atom := range r.Body {
		class, ok := classOf(p, atom)
		if !ok || atom.Relation.Negated() || len(atom.Args) == 2 && len(r.Body) > 1 {
			return sub, super, false
		}
		sub.Operands = append(sub.Operands, class)
	}
	if len(sub.Operands) == 1 {
		sub = sub.Operands[0]
	}
	if r.Head == nil {
		return sub, named(owl.Nothing), r.Kind == compiler.Deny
	}
	super, ok = classOf(p, *r.Head)
	return sub, super, ok && len(r.Head.Args) == 1
}

// classOf returns the class that an atom puts the first variable in. A link puts it among those that have a value.
func classOf(p *compiler.Program, a compiler.Atom) (owl.Expression, bool) {
	q := p.Predicate(a.Relation)
	if q.Hidden || a.Args[0] != (compiler.Term{}) || len(a.Args) == 2 && a.Args[1] != (compiler.Term{Var: 1}) {
		return owl.Expression{}, false
	}
	class := named(q.IRI)
	if !q.IsClass() {
		class = owl.Expression{Op: owl.Some, Property: owl.Property{IRI: q.IRI}, Operands: []owl.Expression{named(owl.Thing)}}
	}
	if a.Relation.Negated() {
		return owl.Expression{Op: owl.Not, Operands: []owl.Expression{class}}, q.IsClass()
	}
	return class, true
}

func named(iri string) owl.Expression { return owl.Expression{Op: owl.Named, IRI: iri} }
