// Package rdf reads Turtle, TriG, N-Triples, N-Quads and RDF/XML as streams of
// triples that keep their line numbers, and writes N-Triples, Turtle, RDF/XML and JSON-LD.
//
// A reader holds one token and the constructs open around it, never the
// document. It opens no file and no connection. It stops with a *diag.Diagnostic
// at the first fault that [Repairs] does not let pass, and the triples before
// the fault have by then been sent. Every triple is valid UTF-8 and can be
// written as N-Triples. Lexical forms and language tags stay as they were written.
package rdf

import (
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// Namespaces of the W3C vocabularies.
const (
	RDF  = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	RDFS = "http://www.w3.org/2000/01/rdf-schema#"
	OWL  = "http://www.w3.org/2002/07/owl#"
	XSD  = "http://www.w3.org/2001/XMLSchema#"
)

// OBO is the namespace of the OBO Foundry, in which the id GO:0005634 is GO_0005634.
const OBO = "http://purl.obolibrary.org/obo/"

// Kind tells the three sorts of RDF term apart.
type Kind uint8

// The sorts of term.
const (
	IRI Kind = iota
	Blank
	Literal
)

// Term is an absolute IRI, a blank node or a literal.
//
// A blank node's Value is a label without "_:", valid in N-Triples, unique
// within one document and the same each time that document is read. A literal
// always has a Datatype: xsd:string if none was written, rdf:langString if it
// has a Lang.
type Term struct {
	Kind     Kind
	Value    string
	Datatype string
	Lang     string
}

// Triple is one statement. Line is where its object begins, counted from 1.
type Triple struct {
	Subject   Term
	Predicate string
	Object    Term
	Line      int
	// Graph is the name of its graph, as [Term.Name] gives it. It is empty for the default graph.
	Graph string
}

// Name spells an IRI as itself, and a blank node as its label after "_:".
func (t Term) Name() string {
	if t.Kind == Blank {
		return "_:" + t.Value
	}
	return t.Value
}

// Resource is the inverse of [Term.Name].
func Resource(name string) Term {
	if label, isBlank := strings.CutPrefix(name, "_:"); isBlank {
		return Term{Kind: Blank, Value: label}
	}
	return Term{Kind: IRI, Value: name}
}

// Options are common to all readers.
type Options struct {
	// File names the input in diagnostics.
	File string
	// Base resolves relative IRIs until the document sets its own.
	Base string
	// Prefix, if set, hears of each namespace declaration. The default
	// namespace has the name "".
	Prefix func(name, iri string)
	// DeclaredBase, if set, hears of each base that Turtle or TriG declares.
	DeclaredBase func(iri string)
	// Warn, if set, hears of what the document holds and the triples do not.
	Warn func(*diag.Diagnostic)
	// Repairs, if set, lets the faults pass that have one meaning, and counts them.
	Repairs *Repairs
	// ContextFile, if set, returns the local file that stands for a remote JSON-LD context, or "".
	ContextFile func(iri string) (string, error)
}

// Declare reports a namespace declaration, if anyone listens.
func (o Options) Declare(name, iri string) {
	if o.Prefix != nil {
		o.Prefix(name, iri)
	}
}

// Note gives a warning about a line, if anyone listens.
func (o Options) Note(line int, format string, args ...any) {
	if o.Warn != nil {
		o.Warn(diag.At(diag.Pos{File: o.File, Line: line}, diag.Input, format, args...))
	}
}

// Sink receives triples in document order. Their strings stay valid after the
// call. An error from it ends the read and is returned as it is.
type Sink func(Triple) error
