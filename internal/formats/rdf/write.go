package rdf

import (
	"bufio"
	"io"
)

const upperHex = "0123456789ABCDEF"

// AppendTerm appends t in canonical N-Triples: the datatypes xsd:string and
// rdf:langString are left unsaid, and only what must be is escaped.
func AppendTerm(dst []byte, t Term) []byte {
	switch t.Kind {
	case IRI:
		return appendIRI(dst, t.Value)
	case Blank:
		return append(append(dst, "_:"...), t.Value...)
	}
	dst = appendQuoted(dst, t.Value)
	switch {
	case t.Lang != "":
		return append(append(dst, '@'), t.Lang...)
	case t.Datatype == "" || t.Datatype == XSD+"string":
		return dst
	}
	return appendIRI(append(dst, "^^"...), t.Datatype)
}

// appendIRI percent-encodes what an IRI cannot hold. A \u escape would not do:
// Turtle forbids those characters in that form too.
func appendIRI(dst []byte, iri string) []byte {
	return append(appendEncodedIRI(append(dst, '<'), iri), '>')
}

func appendEncodedIRI(dst []byte, iri string) []byte {
	done := 0
	for i := range len(iri) {
		if c := iri[i]; notInIRI[c] {
			dst = append(append(dst, iri[done:i]...), '%', upperHex[c>>4], upperHex[c&15])
			done = i + 1
		}
	}
	return append(dst, iri[done:]...)
}

var shortEscapes = [256]byte{'\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r', '"': '"', '\\': '\\'}

func appendQuoted(dst []byte, s string) []byte {
	dst = append(dst, '"')
	done := 0
	for i := range len(s) {
		c := s[i]
		if c >= ' ' && c != '"' && c != '\\' && c != 0x7F {
			continue
		}
		dst = append(dst, s[done:i]...)
		done = i + 1
		if short := shortEscapes[c]; short != 0 {
			dst = append(dst, '\\', short)
		} else {
			dst = append(dst, '\\', 'u', '0', '0', upperHex[c>>4], upperHex[c&15])
		}
	}
	return append(append(dst, s[done:]...), '"')
}

// Writer writes N-Triples. It buffers, so the last call must be Flush.
type Writer struct {
	// quads has the graph of each triple written too.
	quads bool
	out   *bufio.Writer
	line  []byte
}

// NewWriter returns a Writer to w.
func NewWriter(w io.Writer) *Writer {
	return &Writer{out: bufio.NewWriterSize(w, 64<<10)}
}

// Write writes t on a line of its own. It can serve as a Sink.
func (w *Writer) Write(t Triple) error {
	b := append(AppendTerm(w.line[:0], t.Subject), ' ')
	b = append(appendIRI(b, t.Predicate), ' ')
	b = AppendTerm(b, t.Object)
	if w.quads && t.Graph != "" {
		b = AppendTerm(append(b, ' '), Resource(t.Graph))
	}
	w.line = append(b, " .\n"...)
	_, err := w.out.Write(w.line)
	return err
}

// Flush passes on what is buffered, and returns the first error of any write.
func (w *Writer) Flush() error { return w.out.Flush() }

// NewQuadWriter returns a Writer of N-Quads.
func NewQuadWriter(w io.Writer) *Writer {
	out := NewWriter(w)
	out.quads = true
	return out
}
