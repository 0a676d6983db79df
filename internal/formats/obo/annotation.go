package obo

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// annotate translates a clause that any frame may hold (section 5.6).
func (d *document) annotate(subject rdf.Term, c *clause) {
	predicate, object := c.tag.iri, text(c.value)
	switch c.tag.shape {
	case shapeBoolean:
		object = typed(c.value, rdf.XSD+"boolean")
	case shapeID:
		if c.tag.role != roleID {
			object = d.ids.term(c.value)
		}
	case shapeSynonym:
		if c.scope != "" {
			predicate = c.scope
		} else if scope := d.synonymScopes[c.detail]; scope != "" {
			predicate = scope
		}
	case shapePropertyValue:
		predicate = d.relation(c.relations[0]).Value
		if c.detail == "" {
			object = d.relation(c.value)
		} else {
			object = typed(c.value, d.ids.iri(c.detail))
		}
	default:
	}
	d.state(subject, predicate, object, c)
}

// state emits the triple of a clause, and the clause's xrefs and modifiers as
// annotations on it (section 5.7).
func (d *document) state(s rdf.Term, p string, o rdf.Term, c *clause) {
	d.out.triple(s, p, o)
	hasDetail := c.detail != "" && (c.tag.shape == shapeSynonym || c.tag.shape == shapeXref)
	if !hasDetail && len(c.xrefs) == 0 && !slices.ContainsFunc(c.qualifiers, c.annotates) {
		return
	}
	axiom := d.out.reify(rdf.OWL+"Axiom", s, p, o)
	if hasDetail && c.tag.shape == shapeSynonym {
		d.out.triple(axiom, InOwl+"hasSynonymType", d.ids.term(c.detail))
	} else if hasDetail {
		d.out.triple(axiom, label, text(c.detail))
	}
	for _, x := range c.xrefs {
		d.listedXref(axiom, x)
	}
	for _, q := range c.qualifiers {
		if c.annotates(q) {
			d.qualify(axiom, q)
		}
	}
}

// annotates tells whether q is a mere remark on c, and no part of its axiom.
func (c *clause) annotates(q qualifier) bool {
	switch q.name {
	case cardinality, minCardinality, maxCardinality, allSome, allOnly:
		return !c.restricts
	case gciRelation, gciFiller:
		return !c.general
	default:
		return true
	}
}

func (d *document) listedXref(axiom rdf.Term, x xref) {
	d.out.triple(axiom, hasDbXref, text(x.id))
	if x.description == "" && len(x.qualifiers) == 0 {
		return
	}
	annotation := d.out.reify(rdf.OWL+"Annotation", axiom, hasDbXref, text(x.id))
	if x.description != "" {
		d.out.triple(annotation, label, text(x.description))
	}
	for _, q := range x.qualifiers {
		d.qualify(annotation, q)
	}
}

func (d *document) qualify(node rdf.Term, q qualifier) {
	var predicate string
	switch t := tags[q.name]; {
	case strings.Contains(q.name, ":"):
		predicate = d.ids.iri(q.name)
	case q.name == "seeAlso":
		predicate = rdf.RDFS + "seeAlso"
	case t != nil && t.role == roleAnnotation && t.iri != "":
		predicate = t.iri
	default:
		predicate = InOwl + escapeIRI(q.name)
	}
	d.out.triple(node, predicate, text(q.value))
}
