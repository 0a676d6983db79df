package rdf

import (
	"encoding/xml"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
)

const xmlWriterStart = `<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<rdf:RDF xmlns:rdf="` + RDF + `">` + "\n"

// xmlWriter writes RDF/XML. Each property declares its own namespace, so that nothing must be known ahead.
type xmlWriter struct {
	pending
	// subject is that of the open description, if there is one.
	subject *Term
}

// syntaxNames cannot be properties in RDF/XML, or would be read as another.
var syntaxNames = []string{"RDF", "ID", "about", "parseType", "resource", "nodeID", "datatype", "Description", "li", "aboutEach", "aboutEachPrefix", "bagID"}

// splitProperty finds the longest end of an IRI that is an XML name.
func splitProperty(iri string) (namespace, local string, ok bool) {
	start := len(iri)
	for i := len(iri); i > 0; {
		r, size := utf8.DecodeLastRuneInString(iri[:i])
		if !isNameChar(r) && r != '.' {
			break
		}
		i -= size
		if isNameLetter(r) || r == '_' {
			start = i
		}
	}
	namespace, local = iri[:start], iri[start:]
	return namespace, local, namespace != "" && local != "" && (namespace != RDF || !slices.Contains(syntaxNames, local))
}

func isNotXML(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
}

func errNotXML(what, text string) error {
	return diag.New(diag.Unsupported, "RDF/XML cannot hold the %s %s", what, excerpt(text)).Fix("ask for Turtle or N-Triples")
}

func (w *xmlWriter) escaped(text string) {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // A Builder never fails.
	w.add(b.String())
}

func (w *xmlWriter) attribute(name, value string) {
	w.add(" ", name, `="`)
	w.escaped(value)
	w.add(`"`)
}

// node refers to an IRI by the attribute with some name, or to a blank node.
func (w *xmlWriter) node(name string, t Term) {
	if t.Kind == Blank {
		w.attribute("rdf:nodeID", "b"+safeLabel(t.Value))
		return
	}
	w.attribute(name, string(appendEncodedIRI(nil, t.Value)))
}

func (w *xmlWriter) Write(t Triple) error {
	namespace, local, ok := splitProperty(string(appendEncodedIRI(nil, t.Predicate)))
	switch {
	case !ok:
		return errNotXML("property", t.Predicate)
	case t.Object.Kind == Literal && strings.ContainsFunc(t.Object.Value, isNotXML):
		return errNotXML("text", t.Object.Value)
	}
	if w.subject == nil || *w.subject != t.Subject {
		w.endDescription()
		w.add("  <rdf:Description")
		w.node("rdf:about", t.Subject)
		w.add(">\n")
		w.subject = new(t.Subject)
	}

	w.add("    <p:", local)
	w.attribute("xmlns:p", namespace)
	switch {
	case t.Object.Kind != Literal:
		w.node("rdf:resource", t.Object)
		w.add("/>\n")
		return w.flushIfFull()
	case t.Object.Lang != "":
		w.attribute("xml:lang", t.Object.Lang)
	case isTyped(t.Object):
		w.attribute("rdf:datatype", t.Object.Datatype)
	}
	w.add(">")
	w.escaped(t.Object.Value)
	w.add("</p:", local, ">\n")
	return w.flushIfFull()
}

func (w *xmlWriter) endDescription() {
	if w.subject != nil {
		w.add("  </rdf:Description>\n")
	}
}

func (w *xmlWriter) Close() error {
	w.endDescription()
	w.add("</rdf:RDF>\n")
	return w.flush()
}
