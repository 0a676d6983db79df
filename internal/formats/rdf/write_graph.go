package rdf

import (
	"encoding/hex"
	"encoding/json"
	"io"
	"strings"
)

// Syntax names a way to write triples.
type Syntax string

// The syntaxes that can be written.
const (
	AsNTriples Syntax = "ntriples"
	AsTurtle   Syntax = "turtle"
	AsRDFXML   Syntax = "rdfxml"
	AsJSONLD   Syntax = "jsonld"
)

// GraphWriter writes triples as they come, in constant memory. The document is whole only after Close, which leaves its writer open.
type GraphWriter interface {
	Write(Triple) error
	Close() error
}

// Prefix is a name for a namespace.
type Prefix struct{ Name, IRI string }

// NewGraphWriter starts a document, in N-Triples unless another syntax is named. Turtle declares those of the prefixes that it uses.
func NewGraphWriter(w io.Writer, syntax Syntax, prefixes []Prefix) GraphWriter {
	switch syntax {
	case AsTurtle:
		return newTurtleWriter(w, prefixes)
	case AsRDFXML:
		return &xmlWriter{pending: pending{out: w, text: []byte(xmlWriterStart)}}
	case AsJSONLD:
		return &jsonWriter{pending: pending{out: w, text: []byte("[")}}
	default:
		return NewWriter(w)
	}
}

// Close is Flush.
func (w *Writer) Close() error { return w.Flush() }

// pending gathers text, and passes it on in large pieces.
type pending struct {
	out  io.Writer
	text []byte
}

const pendingBytes = 64 << 10

func (p *pending) add(texts ...string) {
	for _, text := range texts {
		p.text = append(p.text, text...)
	}
}

func (p *pending) isFull() bool { return len(p.text) >= pendingBytes }

func (p *pending) flush() error {
	_, err := p.out.Write(p.text)
	p.text = p.text[:0]
	return err
}

func (p *pending) flushIfFull() error {
	if !p.isFull() {
		return nil
	}
	return p.flush()
}

// safeLabel respells a blank node's label if Turtle or XML cannot hold it. A SQL client may have stored any.
func safeLabel(label string) string {
	if isLocalName(label) && label != "" && !strings.HasPrefix(label, "_h") {
		return label
	}
	return "_h" + hex.EncodeToString([]byte(label))
}

// jsonWriter writes expanded JSON-LD, with a node for each triple.
type jsonWriter struct {
	pending
	separator string
}

func (w *jsonWriter) member(name, value string) {
	quoted, _ := json.Marshal(value) // Any string can be encoded.
	w.add(name, string(quoted))
}

func (w *jsonWriter) id(t Term) {
	if t.Kind == Blank {
		w.member(`{"@id": `, "_:"+safeLabel(t.Value))
		return
	}
	w.member(`{"@id": `, string(appendEncodedIRI(nil, t.Value)))
}

func (w *jsonWriter) Write(t Triple) error {
	w.add(w.separator, "\n  ")
	w.separator = ","
	w.id(t.Subject)
	w.member(", ", string(appendEncodedIRI(nil, t.Predicate)))
	w.add(": [")
	if t.Object.Kind != Literal {
		w.id(t.Object)
	} else {
		w.member(`{"@value": `, t.Object.Value)
	}
	switch {
	case t.Object.Lang != "":
		w.member(`, "@language": `, t.Object.Lang)
	case isTyped(t.Object):
		w.member(`, "@type": `, t.Object.Datatype)
	}
	w.add("}]}")
	return w.flushIfFull()
}

func (w *jsonWriter) Close() error {
	w.add("\n]\n")
	return w.flush()
}

// isTyped reports whether a term is a literal whose datatype must be written.
func isTyped(t Term) bool {
	return t.Kind == Literal && t.Lang == "" && t.Datatype != "" && t.Datatype != XSD+"string"
}
