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

type functionalParser struct{ *lexer }

const balance = "check that each '(' before this has its ')'"

func readFunctional(r io.Reader, o rdf.Options, m *Mapper, withHeader bool) error {
	p := functionalParser{newLexer(r, o, "()=^")}
	// Files that were joined with cat hold several ontologies.
	for more := true; more; more = p.kind != endToken {
		for p.accept("Prefix") {
			p.prefix()
		}
		line := p.line
		p.expect("Ontology", "a document is Prefix(…) declarations, then Ontology(…) around all its axioms; "+balance)
		p.expect("(", "write: Ontology(<IRI> axioms)")
		var iris []Node
		for len(iris) < 2 && (p.kind == iriToken || p.kind == wordToken && strings.Contains(p.text, ":")) {
			iris = append(iris, p.name())
		}
		if p.err == nil && withHeader {
			m.Header(line, iris...)
		}
		for p.err == nil && m.err == nil && !p.accept(")") {
			n := p.node()
			if !withHeader && (n.Op == "Import" || n.Op == "Annotation") {
				m.fail(n, "only axioms may stand here")
			} else if p.err == nil {
				m.err = m.Add(n)
			}
		}
		if m.err != nil {
			return m.err
		}
	}
	if p.err != nil {
		return p.err
	}
	return m.Close()
}

func (p functionalParser) prefix() {
	const remedy = "write: Prefix(name:=<IRI>)"
	p.expect("(", remedy)
	name := p.text
	p.next()
	p.expect("=", remedy)
	p.declare(name, remedy)
	p.expect(")", remedy)
}

// node reads a term or a construct.
func (p functionalParser) node() Node {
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
	n.Args = make([]Node, 0, 3)
	for p.next(); p.err == nil && !p.accept(")"); {
		if p.kind == endToken {
			p.line = n.Line
			p.fail("the file ends inside the "+n.Op[:min(len(n.Op), 60)]+" that begins here", "close it with ')', or if the file is truncated, fetch it again")
		}
		n.Args = append(n.Args, p.node())
	}
	return n
}
