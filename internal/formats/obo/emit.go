package obo

import (
	"strconv"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// emitter writes OWL's structures as triples. It keeps the sink's first error
// and sends nothing after it, so that the translation need not check each call.
type emitter struct {
	sink rdf.Sink
	err  error
	// line is that of the clause being translated.
	line   int
	blanks int
}

func (e *emitter) triple(s rdf.Term, p string, o rdf.Term) {
	if e.err == nil {
		e.err = e.sink(rdf.Triple{Subject: s, Predicate: p, Object: o, Line: e.line})
	}
}

// node returns a new blank node, of the given class unless that is empty.
func (e *emitter) node(class string) rdf.Term {
	e.blanks++
	var buf [24]byte
	n := rdf.Term{Kind: rdf.Blank, Value: string(strconv.AppendInt(append(buf[:0], 'b'), int64(e.blanks), 10))}
	if class != "" {
		e.triple(n, rdfType, named(class))
	}
	return n
}

func (e *emitter) list(items []rdf.Term) rdf.Term {
	rest := named(rdf.RDF + "nil")
	for i := len(items) - 1; i >= 0; i-- {
		cell := e.node("")
		e.triple(cell, rdf.RDF+"first", items[i])
		e.triple(cell, rdf.RDF+"rest", rest)
		rest = cell
	}
	return rest
}

// class returns the anonymous class that operator builds from operand.
func (e *emitter) class(operator string, operand rdf.Term) rdf.Term {
	n := e.node(rdf.OWL + "Class")
	e.triple(n, operator, operand)
	return n
}

// allOf returns the intersection of one or more classes.
func (e *emitter) allOf(classes ...rdf.Term) rdf.Term {
	if len(classes) == 1 {
		return classes[0]
	}
	return e.class(rdf.OWL+"intersectionOf", e.list(classes))
}

func (e *emitter) restriction(property rdf.Term, operator string, operand rdf.Term) rdf.Term {
	n := e.node(rdf.OWL + "Restriction")
	e.triple(n, rdf.OWL+"onProperty", property)
	e.triple(n, operator, operand)
	return n
}

// reify returns a node that stands for a triple, to carry its annotations.
func (e *emitter) reify(class string, s rdf.Term, p string, o rdf.Term) rdf.Term {
	n := e.node(class)
	e.triple(n, rdf.OWL+"annotatedSource", s)
	e.triple(n, rdf.OWL+"annotatedProperty", named(p))
	e.triple(n, rdf.OWL+"annotatedTarget", o)
	return n
}

func named(iri string) rdf.Term { return rdf.Term{Kind: rdf.IRI, Value: iri} }

func text(s string) rdf.Term { return typed(s, rdf.XSD+"string") }

func typed(s, datatype string) rdf.Term {
	return rdf.Term{Kind: rdf.Literal, Value: s, Datatype: datatype}
}
