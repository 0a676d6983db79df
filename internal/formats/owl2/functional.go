package owl2

import (
	"cmp"
	"io"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// ReadFunctional reads the functional-style syntax, with the rules that the OWL API adds to it.
func ReadFunctional(r io.Reader, o rdf.Options, sink rdf.Sink) error {
	const withHeader = true
	return readFunctional(r, o, NewMapper(o.File, sink), withHeader)
}

// ReadAxioms is [ReadFunctional] for a document within another, as an OBO header
// has. It gives no ontology header, and no declaration that is not written.
func ReadAxioms(r io.Reader, o rdf.Options, sink rdf.Sink) error {
	m := NewMapper(o.File, sink)
	m.Untyped = true
	const withHeader = false
	return readFunctional(r, o, m, withHeader)
}

type functionalParser struct {
	*lexer
	out *handover
	// pending holds the arguments so far of the constructs that are open.
	pending []Node
}

const balance = "check that each '(' before this has its ')'"

// readFunctional parses on a second goroutine. The sink and o.Prefix are called on this one, in the document's order.
func readFunctional(r io.Reader, o rdf.Options, m *Mapper, withHeader bool) error {
	out, parsing := newHandover(), o
	parsing.Prefix = func(name, iri string) { out.add(prefixEntry, Node{Op: name, Term: rdf.Term{Value: iri}}) }
	p := &functionalParser{lexer: newLexer(r, parsing, "()=^"), out: out}
	go func() {
		defer out.finish()
		p.documents()
	}()
	err := out.receive(func(e *entry) error {
		switch {
		case e.kind == prefixEntry:
			o.Declare(e.Op, e.Term.Value)
		case e.kind == headerEntry && withHeader:
			m.Header(e.Line, e.Args...)
		case e.kind == headerEntry:
		case !withHeader && (e.Op == "Import" || e.Op == "Annotation"):
			m.fail(e.Node, "only axioms may stand here")
		default:
			return m.Add(e.Node)
		}
		return m.err
	})
	if err := cmp.Or(err, p.err); err != nil {
		return err
	}
	return m.Close()
}

// documents reads to the end. Files that were joined with cat hold several ontologies.
func (p *functionalParser) documents() {
	for more := true; more; more = p.kind != endToken {
		for p.accept("Prefix") {
			p.prefix()
		}
		p.header()
		for p.err == nil && !p.accept(")") {
			n := p.node()
			if p.err == nil {
				p.out.add(axiomEntry, n)
			}
			if !p.out.sendIfFull() {
				return
			}
		}
	}
}

func (p *functionalParser) header() {
	n := Node{Line: p.line}
	p.expect("Ontology", "a document is Prefix(…) declarations, then Ontology(…) around all its axioms; "+balance)
	p.expect("(", "write: Ontology(<IRI> axioms)")
	for len(n.Args) < 2 && (p.kind == iriToken || p.kind == wordToken && strings.Contains(p.text, ":")) {
		n.Args = append(n.Args, p.name())
	}
	if p.err == nil {
		p.out.add(headerEntry, n)
	}
}

func (p *functionalParser) prefix() {
	const remedy = "write: Prefix(name:=<IRI>)"
	p.expect("(", remedy)
	name := p.text
	p.next()
	p.expect("=", remedy)
	p.declare(name, remedy)
	p.expect(")", remedy)
}

// node reads a term or a construct.
func (p *functionalParser) node() Node {
	n := Node{Line: p.line}
	switch {
	case p.kind == stringToken:
		return p.literal(p.name)
	case p.kind == iriToken, p.kind == wordToken && strings.Contains(p.text, ":"):
		return p.name()
	case p.kind == wordToken && isDigits(p.text):
		n.Term = rdf.NewLiteral(p.text, countType)
		p.next()
		return n
	case p.kind == wordToken:
		n.Op = p.text
		p.next()
		if !p.is("(") {
			p.expected("'(' after "+n.Op[:min(len(n.Op), 60)], "write a name with its prefix, as in :Person")
		}
	case !p.is("("):
		p.expected("an axiom, a name, a literal or ')'", balance)
	}
	n.Op = cmp.Or(n.Op, group)
	p.descend()
	defer p.ascend()
	first := len(p.pending)
	for p.next(); p.err == nil && !p.accept(")"); {
		if p.kind == endToken {
			p.line = n.Line
			p.fail("the file ends inside the "+n.Op[:min(len(n.Op), 60)]+" that begins here", "close it with ')', or if the file is truncated, fetch it again")
		}
		argument := p.node()
		p.pending = append(p.pending, argument)
	}
	n.Args = p.out.filling.keep(p.pending[first:])
	p.pending = p.pending[:first]
	return n
}
