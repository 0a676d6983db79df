package rdf

import "io"

// ReadNTriples reads RDF 1.1 N-Triples. It has no use for o.Base, since the
// syntax has no relative IRIs.
func ReadNTriples(r io.Reader, o Options, sink Sink) error {
	return readLines(&ntriplesParser{lexer: lexer{source: newSource(r, o.File), repairs: o.Repairs}}, sink)
}

// ReadNQuads reads RDF 1.1 N-Quads.
func ReadNQuads(r io.Reader, o Options, sink Sink) error {
	return readLines(&ntriplesParser{lexer: lexer{source: newSource(r, o.File), repairs: o.Repairs}, quads: true}, sink)
}

func readLines(p *ntriplesParser, sink Sink) error {
	for {
		switch c := p.skipSpace(); {
		case c == '#':
			p.skipComment()
		case c == 0 && p.ended(0):
			return p.failure()
		case c == byteOrderMark[0] && p.accept(byteOrderMark):
			// Joining files with cat leaves a mark at the start of each.
		default:
			if err := p.triple(); err != nil {
				return err
			}
			if err := sink(p.last); err != nil {
				return err
			}
		}
	}
}

type ntriplesParser struct {
	lexer
	// last lends its strings to the next triple, which often repeats them.
	last     Triple
	datatype string
	quads    bool
}

const maybeTurtle = "N-Triples has only <IRI>, _:label and \"literal\", three to a line; if this is Turtle, use --input-format turtle"

func (p *ntriplesParser) skipBlanks() byte {
	for {
		c := p.at(0)
		if c != ' ' && c != '\t' {
			return c
		}
		p.pos++
	}
}

// triple reads one line into p.last.
func (p *ntriplesParser) triple() (err error) {
	t := &p.last
	t.Line = p.line()
	if t.Subject, err = p.node("a subject", t.Subject.Value); err != nil {
		return err
	}
	if t.Predicate, err = p.iri("a predicate", t.Predicate); err != nil {
		return err
	}
	if p.skipBlanks() == '"' {
		t.Object, err = p.literal()
	} else {
		t.Object, err = p.node("an object", "")
	}
	if err != nil {
		return err
	}
	var graph Term
	if c := p.skipBlanks(); p.quads && (c == '<' || c == '_') {
		if graph, err = p.node("the name of a graph", t.Graph); err != nil {
			return err
		}
	}
	t.Graph = graph.Name()
	switch p.skipBlanks() {
	case '.':
		p.pos++
	case '<', '_':
		return p.expected(0, "'.' after the object", "a line holds three terms, or with --input-format nquads, four")
	case ',', ';':
		return p.expected(0, "'.' after the object", maybeTurtle)
	default:
		return p.expected(0, "'.' after the object", `end each triple with '.', and write a quote inside a string as \"`)
	}
	if c := p.skipBlanks(); c != '\n' && c != '\r' && c != '#' && !p.ended(0) {
		return p.expected(0, "the end of the line", maybeTurtle)
	}
	return nil
}

func (p *ntriplesParser) node(role, likely string) (Term, error) {
	if p.skipBlanks() == '_' {
		label, err := p.blankLabel()
		return Term{Kind: Blank, Value: label}, err
	}
	iri, err := p.iri(role, likely)
	return iriTerm(iri), err
}

// iri returns likely itself, without allocating, if that is what it reads.
func (p *ntriplesParser) iri(role, likely string) (string, error) {
	if p.skipBlanks() != '<' {
		return "", p.expected(0, role, maybeTurtle)
	}
	text, size, err := p.iriRef()
	if err != nil {
		return "", err
	}
	iri := likely
	if string(text) != likely {
		iri = string(text)
	}
	if schemeLen(iri) == 0 {
		return "", p.fault(0, "the IRI "+excerpt(iri)+" is relative, which N-Triples does not allow").
			Fix("write it in full, or use --input-format turtle")
	}
	p.pos += size
	return iri, nil
}

func (p *ntriplesParser) literal() (Term, error) {
	value, err := p.quoted(1, &stopDouble)
	if err != nil {
		return Term{}, err
	}
	if p.skipBlanks() == '@' {
		lang, err := p.languageTag()
		return plainLiteral(value, lang), err
	}
	if p.accept("^^") {
		p.datatype, err = p.iri("a datatype", p.datatype)
		return typedLiteral(value, p.datatype), err
	}
	return plainLiteral(value, ""), nil
}
