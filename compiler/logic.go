package compiler

import (
	"slices"

	"github.com/ontodb/ontodb/internal/axiomcodec"
	"github.com/ontodb/ontodb/owl"
)

// keepLogic fills [Program.Logic] with the axioms that inference rests on, unless the rules say all that they do.
func (c *compilation) keepLogic(axioms []owl.Axiom) {
	if !slices.ContainsFunc(axioms, goesBeyondTaxonomy) {
		return
	}
	kept := make([]*owl.Axiom, 0, len(axioms))
	for i := range axioms {
		if !c.isAnnotation(&axioms[i]) {
			kept = append(kept, &axioms[i])
		}
	}
	c.Logic = axiomcodec.Encode(kept)
}

// goesBeyondTaxonomy is false for a subclass axiom between two classes that have tables, and for a plain fact.
func goesBeyondTaxonomy(a owl.Axiom) bool {
	if a.Kind != owl.SubClassOf && a.Kind != owl.ClassAssertion && a.Kind != owl.PropertyAssertion {
		return true
	}
	return slices.ContainsFunc(a.Classes, func(e owl.Expression) bool {
		return e.Op != owl.Named || e.IRI == owl.Thing || e.IRI == owl.Nothing
	})
}

func (c *compilation) isAnnotation(a *owl.Axiom) bool {
	if a.Kind != owl.PropertyAssertion {
		return false
	}
	r, known := c.properties[a.Properties[0].IRI]
	return known && c.Predicate(r).Annotation
}

// AxiomNamer returns the function by which [owl.Axiom.Format] spells an axiom as [Program.Origins] do.
func (p *Program) AxiomNamer() func(iri string) string {
	c := &compilation{Program: p, classes: map[string]Relation{}, properties: map[string]Relation{}}
	for i := range p.Predicates {
		switch q := &p.Predicates[i]; {
		case q.Hidden:
		case q.IsClass():
			c.classes[q.IRI] = Positive(i)
		default:
			c.properties[q.IRI] = Positive(i)
		}
	}
	return c.display
}
