package rdf

import "io"

// ReadTriG reads RDF 1.1 TriG.
func ReadTriG(r io.Reader, o Options, sink Sink) error {
	p := newTurtleParser(r, o, sink)
	p.graphs = true
	return p.document()
}

// ReadTurtleFamily reads Turtle, TriG, N-Triples or N-Quads. Each may begin as
// the others do, so the start of a file cannot tell them apart.
func ReadTurtleFamily(r io.Reader, o Options, sink Sink) error {
	p := newTurtleParser(r, o, sink)
	p.graphs, p.quads = true, true
	return p.document()
}

// namedGraph reads what follows the keyword GRAPH.
func (p *turtleParser) namedGraph() error {
	const remedy = "write: GRAPH <IRI> { triples }"
	if p.skip() == '(' {
		return p.expected(0, "the name of a graph", remedy)
	}
	name, open, err := p.node("the name of a graph")
	if err != nil {
		return err
	}
	if open != 0 || p.skip() != '{' {
		return p.expected(0, "'{'", remedy)
	}
	return p.graph(name)
}

// graph reads wrappedGraph (TriG, production 5g), from its opening brace. The zero name is that of the default graph.
func (p *turtleParser) graph(name Term) error {
	start := p.position(0)
	p.pos++
	p.inGraph, p.graphName = true, name.Name()
	for p.skip() != '}' {
		if p.ended(0) {
			return p.cutShort(start, "the graph that begins here")
		}
		if err := p.statement(); err != nil {
			return err
		}
	}
	p.pos++
	p.inGraph, p.graphName = false, ""
	return nil
}

// graphOfObject returns the graph of the triple whose object has just been read. On a line of N-Quads it reads the fourth term.
func (p *turtleParser) graphOfObject() (string, error) {
	// Where prefixes show that this is Turtle, a fourth term is a missing comma.
	mayBeQuad := p.quads && !p.inGraph && p.objects == 1 && p.depth == 0 && len(p.prefixes) == 0
	if !mayBeQuad || p.skip() != '<' && p.skip() != '_' {
		return p.graphName, nil
	}
	name, _, err := p.node("the name of a graph")
	if err == nil && p.skip() != '.' {
		err = p.expected(0, afterObject, endStatement)
	}
	return name.Name(), err
}
