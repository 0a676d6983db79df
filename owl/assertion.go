package owl

import (
	"github.com/ontodb/ontodb/internal/formats/obo"
)

// notIndividual marks the subjects whose other triples are annotations.
const notIndividual = class | datatype | property | usedAsPredicate | header | structure | reserved

// isOpen tells whether t's predicate is one of the ontology's own, which the
// pass of axioms leaves alone.
func (r *reader) isOpen(t triple) bool {
	predicate := r.iri(t.predicate)
	return !r.is(t.predicate, reserved) && predicate != obo.ID && predicate != obo.Shorthand &&
		!isAside(predicate) && oboReason(predicate) == "" && !r.isShapeTriple(t)
}

// isAnnotation judges a triple with an open predicate.
func (r *reader) isAnnotation(t triple) bool {
	logical := r.is(t.predicate, declaredObject|declaredData)
	switch {
	case r.is(t.subject, header|structure), r.isOnlyShape(t.subject), r.replacesTerm(t):
		return true
	case r.is(t.subject, notIndividual):
		return !logical || r.is(t.predicate, declaredAnnotation) || !r.isPun(t)
	case r.is(t.subject, remark):
		return !logical
	default:
		return !logical && r.is(t.predicate, declaredAnnotation)
	}
}

// isPun tells whether a class or property stands for an individual in t, whose
// predicate is declared as a logical one. Such a declaration is not enough:
// editions of SKOS and Dublin Core have them for what everyone uses as
// annotations, and property_value on an OBO term is always an annotation.
func (r *reader) isPun(t triple) bool {
	if r.is(t.subject, individual) {
		return true
	}
	fitting := declaredObject
	if r.is(t.object, literal) {
		fitting = declaredData
	}
	return r.is(t.predicate, fitting) && !r.files[t.file].isOBO && !isDocumentary(r.iri(t.predicate))
}

// annotationValue is the pass that finds the untyped blank nodes that only
// spell out an annotation, as in dc:creator [ foaf:name "…" ], so that they do
// not become data.
func (r *reader) annotationValue(t triple) {
	if !r.is(t.object, blank) || r.is(t.object, structure) {
		return
	}
	if !isAside(r.iri(t.predicate)) && (!r.is(t.subject, notIndividual) || !r.isOpen(t) || !r.isAnnotation(t)) {
		return
	}
	for work := []nodeID{t.object}; len(work) > 0; {
		n := work[len(work)-1]
		work = work[:len(work)-1]
		if r.is(n, blank) && !r.is(n, individual|shared) && r.once(n, remark) {
			for _, next := range r.about(n) {
				if r.isAnnotation(next) {
					work = append(work, next.object)
				}
			}
		}
	}
}

// assertion is the pass that takes the facts about individuals.
func (r *reader) assertion(t triple) {
	if r.isOpen(t) && !r.isAnnotation(t) {
		r.assert(t)
	}
}

// description is the last pass, when all individuals are known. It keeps their
// labels, comments and annotations as facts.
func (r *reader) description(t triple) {
	if r.isOnlyShape(t.subject) {
		return
	}
	known := r.is(t.subject, individual) && !r.is(t.subject, header|structure)
	switch r.iri(t.predicate) {
	case Label, Comment:
		if known || !r.is(t.subject, notIndividual|remark) {
			r.assert(t)
		}
	case rdfValue:
		if !r.is(t.subject, remark) {
			r.other(t, "rdf:value has no meaning in OWL 2")
		}
	case rdfFirst:
		if r.is(t.subject, iri) && !r.is(t.subject, listed) {
			r.other(t, "a list that is part of no axiom has no form as data")
		}
	default:
		switch predicate := r.iri(t.predicate); {
		case !known || r.is(t.subject, notIndividual|remark):
		case IsBuiltinAnnotation(predicate), r.isOpen(t) && r.isAnnotation(t):
			r.assert(t)
		case isAside(predicate):
			r.other(t, "this built-in annotation has no table")
		}
	}
}

func (r *reader) assert(t triple) {
	p, _ := r.property(t.predicate)
	if r.is(t.object, blank) && r.is(t.object, structure) {
		r.mark(t.subject, individual)
		r.other(t, "its value is a list or an expression, not an individual or a literal")
		return
	}
	r.example(t.predicate, t.object)
	r.add(Axiom{Kind: PropertyAssertion, Properties: []Property{p}, Values: r.values(t.subject, t.object)})
}

// example learns the kind of an undeclared property from one of its values. A
// declared rdf:Property stays open, for the data may use it in the other way.
func (r *reader) example(p, value nodeID) {
	if !r.is(p, declaredPlain) {
		r.takesValue(p, value)
	}
}
