package rdf

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/limit"
)

// ReadTurtle reads RDF 1.1 Turtle.
func ReadTurtle(r io.Reader, o Options, sink Sink) error {
	return newTurtleParser(r, o, sink).document()
}

func newTurtleParser(r io.Reader, o Options, sink Sink) *turtleParser {
	return &turtleParser{
		lexer:    lexer{source: newSource(r, o.File), repairs: o.Repairs},
		base:     newBase(o.Base),
		prefixes: map[string]string{},
		onPrefix: o.Prefix,
		onBase:   o.DeclaredBase,
		sink:     sink,
	}
}

func (p *turtleParser) document() error {
	for {
		var err error
		switch c := p.skip(); {
		case c == 0 && p.ended(0):
			return p.failure()
		case c == byteOrderMark[0] && p.accept(byteOrderMark):
			// Joining files with cat leaves a mark at the start of each.
		case c == '.' && p.repairs.Allow(strayFullStop, p.line(), "."):
			p.pos++
		case c == '@':
			err = p.atDirective()
		case c|0x20 == 'p' && p.acceptFolded("prefix"):
			err = p.prefixDeclaration()
		case c|0x20 == 'b' && p.acceptFolded("base"):
			err = p.baseDeclaration()
		case p.graphs && c == '{':
			err = p.graph(Term{})
		case p.graphs && c|0x20 == 'g' && p.acceptFolded("graph"):
			err = p.namedGraph()
		default:
			err = p.statement()
		}
		if err != nil {
			return err
		}
	}
}

// turtleParser descends the grammar of RDF 1.1 Turtle, section 6.5.
type turtleParser struct {
	lexer
	base     *baseIRI
	prefixes map[string]string
	// assumed lists the prefixes that were used before any declaration.
	assumed  []string
	onPrefix func(name, iri string)
	onBase   func(iri string)
	sink     Sink
	blanks   blanks
	depth    int
	// graphs allows those of TriG, and quads the lines of N-Quads.
	graphs, quads, inGraph bool
	// graphName is that of the graph in braces that is being read, as [Triple.Graph] has it.
	graphName string
	// objects counts those of the statement that have been read.
	objects int
}

// skip passes white space and comments, and returns the byte after them.
func (p *turtleParser) skip() byte {
	for {
		c := p.skipSpace()
		if c != '#' {
			return c
		}
		p.skipComment()
	}
}

// acceptFolded passes a keyword in any case, unless it begins a prefixed name.
func (p *turtleParser) acceptFolded(keyword string) bool {
	end := p.nameEnd(0)
	if p.at(end) == ':' || !bytes.EqualFold(p.view(0, end), []byte(keyword)) {
		return false
	}
	p.pos += end
	return true
}

// acceptWord is acceptFolded for a keyword whose case is fixed.
func (p *turtleParser) acceptWord(keyword string) bool {
	return p.sees(keyword) && p.acceptFolded(keyword)
}

func (p *turtleParser) atDirective() error {
	var err error
	line, end := p.line(), p.until(1, &notPlainName)
	written := string(p.view(0, end))
	keyword := strings.ToLower(written)
	if keyword != "@prefix" && keyword != "@base" || keyword != written && !p.repairs.Allow(directiveCase, line, written) {
		return p.expected(1, "prefix or base after '@'", "Turtle has only @prefix and @base, in lower case")
	}
	p.pos += end
	if keyword == "@prefix" {
		err = p.prefixDeclaration()
	} else {
		err = p.baseDeclaration()
	}
	if err != nil {
		return err
	}
	if p.skip() != '.' && !p.ended(0) && p.repairs.Allow(unendedPrefix, line, written) {
		return nil
	}
	return p.closer('.', "'.' after the directive", "end @prefix and @base with '.'")
}

func (p *turtleParser) closer(c byte, want, remedy string) error {
	if p.skip() != c {
		return p.expected(0, want, remedy)
	}
	p.pos++
	return nil
}

func (p *turtleParser) prefixDeclaration() error {
	const remedy = "write: @prefix name: <IRI> ."
	p.skip()
	end := p.prefixEnd()
	if p.at(end) != ':' {
		return p.expected(end, "a prefix that ends in ':'", remedy)
	}
	name := string(p.view(0, end))
	p.pos += end + 1
	if p.skip() != '<' {
		return p.expected(0, "an IRI in angle brackets", remedy)
	}
	iri, err := p.bracketedIRI()
	if err != nil {
		return err
	}
	if slices.Contains(p.assumed, name) && iri != wellKnown[name] {
		return p.fault(0, "the prefix "+excerpt(name+":")+" is used before this declaration, which gives it an unusual meaning").
			Fix("move the declaration before its first use")
	}
	p.declare(name, iri)
	return nil
}

func (p *turtleParser) declare(name, iri string) {
	p.prefixes[name] = iri
	if p.onPrefix != nil {
		p.onPrefix(name, iri)
	}
}

func (p *turtleParser) baseDeclaration() error {
	if p.skip() != '<' {
		return p.expected(0, "an IRI in angle brackets", "write: @base <IRI> .")
	}
	iri, err := p.bracketedIRI()
	p.base = newBase(iri)
	if err == nil && p.onBase != nil {
		p.onBase(iri)
	}
	return err
}

// statement reads triples [6] and the full stop after them.
func (p *turtleParser) statement() error {
	isList := p.at(0) == '('
	p.objects = 0
	subject, open, err := p.node("a subject")
	if err == nil && open == 0 && p.graphs && !p.inGraph && !isList && p.skip() == '{' {
		return p.graph(subject)
	}
	if err == nil && open != 0 {
		err = p.inside(subject, open)
	}
	if err != nil {
		return err
	}
	if open != '[' || p.skip() != '.' && p.skip() != '}' {
		if err := p.predicateObjectList(subject); err != nil {
			return err
		}
	}
	if p.skip() == '}' && p.inGraph {
		return nil
	}
	return p.closer('.', afterObject, endStatement)
}

// What is expected after an object, and the remedy if it is not there.
const (
	afterObject  = "'.', ';' or ',' after the object"
	endStatement = `end the statement before this with '.', and write a quote inside a string as \"`
)

func (p *turtleParser) predicateObjectList(subject Term) error {
	for {
		predicate, err := p.verb()
		if err != nil {
			return err
		}
		for {
			if err := p.object(subject, predicate); err != nil {
				return err
			}
			if p.skip() != ',' {
				break
			}
			p.pos++
		}
		if p.at(0) != ';' {
			return nil
		}
		for p.skip() == ';' {
			p.pos++
		}
		if c := p.at(0); c == '.' || c == ']' || c == '}' {
			return nil
		}
	}
}

func (p *turtleParser) verb() (string, error) {
	if p.skip() == 'a' && p.acceptWord("a") {
		return rdfType, nil
	}
	return p.iri("a predicate")
}

// object sends the triple that ends in the next object, then those inside it.
func (p *turtleParser) object(subject Term, predicate string) error {
	c := p.skip()
	p.objects++
	t := Triple{Subject: subject, Predicate: predicate, Line: p.line(), Graph: p.graphName}
	var open byte
	var err error
	switch {
	case c == '"', c == '\'':
		t.Object, err = p.literal(c)
	case isDigit(c), c == '+', c == '-', c == '.' && isDigit(p.at(1)):
		t.Object, err = p.number()
	case c == 't' && p.acceptWord("true"):
		t.Object = typedLiteral("true", XSD+"boolean")
	case c == 'f' && p.acceptWord("false"):
		t.Object = typedLiteral("false", XSD+"boolean")
	default:
		t.Object, open, err = p.node("an object")
	}
	if err == nil && open == 0 {
		t.Graph, err = p.graphOfObject()
	}
	if err != nil {
		return err
	}
	if err := p.sink(t); err != nil || open == 0 {
		return err
	}
	return p.inside(t.Object, open)
}

// node reads an IRI or a blank node. Of brackets with content it reads only the
// opening one, which it returns as open.
func (p *turtleParser) node(role string) (t Term, open byte, err error) {
	switch c := p.at(0); c {
	case '_':
		label, err := p.blankLabel()
		return namedBlank(label), 0, err
	case '[':
		p.pos++
		if p.skip() == ']' {
			p.pos++
			c = 0
		}
		return p.blanks.fresh(), c, nil
	case '(':
		p.pos++
		if p.skip() == ')' {
			p.pos++
			return iriTerm(rdfNil), 0, nil
		}
		return p.blanks.fresh(), c, nil
	}
	iri, err := p.iri(role)
	return iriTerm(iri), 0, err
}

// inside reads the content and the closing bracket of a node left open.
func (p *turtleParser) inside(node Term, open byte) error {
	p.depth++
	if p.depth > limit.Nesting {
		return limit.TooDeep(p.position(0))
	}
	defer func() { p.depth-- }()
	if open == '(' {
		return p.collection(node)
	}
	if err := p.predicateObjectList(node); err != nil {
		return err
	}
	return p.closer(']', "']', ';' or ',' after the object", "separate properties with ';', and close each '[' with ']'")
}

func (p *turtleParser) collection(cell Term) error {
	for {
		if err := p.object(cell, rdfFirst); err != nil {
			return err
		}
		rest := Triple{Subject: cell, Predicate: rdfRest, Object: iriTerm(rdfNil), Graph: p.graphName}
		c := p.skip()
		rest.Line = p.line()
		switch {
		case c == ')':
			p.pos++
			return p.sink(rest)
		case c == ',', c == ';', c == ']', c == '.' && !isDigit(p.at(1)):
			return p.expected(0, "a list member or ')'", "separate members with spaces, and close each '(' with ')'")
		}
		cell = p.blanks.fresh()
		rest.Object = cell
		if err := p.sink(rest); err != nil {
			return err
		}
	}
}
