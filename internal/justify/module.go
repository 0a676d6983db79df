package justify

import (
	"slices"

	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/owl"
)

// moduleIndex cuts modules by ⊥-locality: an axiom is left out while it would hold if every class and property
// not yet reached were empty. Such a module holds every justification of what follows about its first terms.
type moduleIndex struct {
	axioms []owl.Axiom
	// waiting lists, under a term, the axioms to look at when it is reached.
	waiting map[string][]int
	// Every module has the axioms in always. The assertions are in none unless they are asked for.
	always, assertions []int
}

func newModuleIndex(axioms []owl.Axiom) *moduleIndex {
	m := &moduleIndex{axioms: axioms, waiting: map[string][]int{}}
	for i := range axioms {
		if isAssertion(&axioms[i]) {
			m.assertions = append(m.assertions, i)
			continue
		}
		state := signature(nil).ofAxiom(&axioms[i])
		if state.active {
			m.always = append(m.always, i)
		}
		for _, term := range state.awaits {
			m.waiting[term] = append(m.waiting[term], i)
		}
	}
	return m
}

func isAssertion(a *owl.Axiom) bool { return len(a.Values) > 0 }

// cut returns the module of some terms and of some further axioms. Those nearest to the terms come first.
func (m *moduleIndex) cut(terms []string, further []int) []int {
	var module []int
	var open []string
	reached, taken, waitingAgain := signature{}, map[int]bool{}, map[string][]int{}
	reach := func(term string) {
		if !reached[term] {
			reached[term], open = true, append(open, term)
		}
	}
	consider := func(candidates []int) {
		for _, i := range candidates {
			if taken[i] {
				continue
			}
			state := reached.ofAxiom(&m.axioms[i])
			for _, term := range state.awaits {
				waitingAgain[term] = append(waitingAgain[term], i)
			}
			if state.active {
				taken[i], module = true, append(module, i)
				eachTerm(&m.axioms[i], reach)
			}
		}
	}
	for _, term := range terms {
		reach(term)
	}
	for _, seeds := range [][]int{nil, m.always, further} {
		consider(seeds)
		for ; len(open) > 0; open = open[1:] {
			consider(m.waiting[open[0]])
			consider(waitingAgain[open[0]])
		}
	}
	return module
}

// signature holds the IRIs of the classes and properties that may have members.
type signature map[string]bool

// activity says that an expression may have members, or that an axiom may say something.
// If not, that stays so until one of the awaited terms is reached.
type activity struct {
	active bool
	awaits []string
}

var active = activity{active: true}

// allOf waits for its last idle part, which in a definition is the one that fewest axioms share.
func allOf(parts ...activity) activity {
	for _, part := range slices.Backward(parts) {
		if !part.active {
			return part
		}
	}
	return active
}

func atLeast(count int, parts []activity) activity {
	var idle activity
	for _, part := range parts {
		if part.active {
			count--
		}
		idle.awaits = append(idle.awaits, part.awaits...)
	}
	if count <= 0 {
		return active
	}
	return idle
}

func each[T any](items []T, activityOf func(T) activity) []activity {
	parts := make([]activity, len(items))
	for i, item := range items {
		parts[i] = activityOf(item)
	}
	return parts
}

func (s signature) ofAxiom(a *owl.Axiom) activity {
	if isAssertion(a) {
		return active
	}
	switch a.Kind {
	case owl.SubClassOf, owl.HasKey:
		return s.ofClass(a.Classes[0])
	case owl.EquivalentClasses, owl.DisjointUnion:
		return atLeast(1, each(a.Classes, s.ofClass))
	case owl.DisjointClasses:
		return atLeast(2, each(a.Classes, s.ofClass))
	case owl.SubPropertyOf, owl.PropertyChain:
		return allOf(each(a.Properties[:len(a.Properties)-1], s.ofProperty)...)
	case owl.Reflexive, owl.Implication, owl.Other:
		return active
	}
	return atLeast(1, each(a.Properties, s.ofProperty))
}

func (s signature) ofClass(e owl.Expression) activity {
	switch {
	case e.Op == owl.Named:
		return s.ofTerm(e.IRI)
	case e.Op == owl.And:
		return allOf(each(e.Operands, s.ofClass)...)
	case e.Op == owl.Or:
		return atLeast(1, each(e.Operands, s.ofClass))
	case e.Op == owl.Some, e.Op == owl.HasValue, e.Op == owl.HasSelf, e.Count > 0 && e.Op != owl.AtMost:
		return allOf(s.ofProperty(e.Property), allOf(each(e.Operands, s.ofClass)...))
	}
	return active
}

func (s signature) ofProperty(p owl.Property) activity { return s.ofTerm(p.IRI) }

// universal holds the terms that have members whatever the axioms say.
var universal = []string{owl.Thing, rdf.OWL + "topObjectProperty", rdf.OWL + "topDataProperty", rdf.RDFS + "Resource", rdf.RDFS + "Literal"}

func (s signature) ofTerm(iri string) activity {
	switch {
	case iri == owl.Nothing:
		return activity{}
	case s[iri] || slices.Contains(universal, iri):
		return active
	}
	return activity{awaits: []string{iri}}
}

// eachTerm visits the IRIs of an axiom's classes and properties.
func eachTerm(a *owl.Axiom, visit func(iri string)) {
	for _, p := range a.Properties {
		visit(p.IRI)
	}
	eachExpression(a, func(e *owl.Expression) {
		if e.Op == owl.Named {
			visit(e.IRI)
		}
		if e.Property.IRI != "" {
			visit(e.Property.IRI)
		}
	})
}

// eachExpression visits the expressions of an axiom and all their parts. A rule's property stands as a restriction.
func eachExpression(a *owl.Axiom, visit func(*owl.Expression)) {
	walk(a.Classes, visit)
	if a.Rule == nil {
		return
	}
	for _, atom := range slices.Concat(a.Rule.Body, a.Rule.Head) {
		walk([]owl.Expression{atom.Class, {Op: owl.Some, Property: atom.Property}}, visit)
	}
}

func walk(expressions []owl.Expression, visit func(*owl.Expression)) {
	for i := range expressions {
		visit(&expressions[i])
		walk(expressions[i].Operands, visit)
	}
}
