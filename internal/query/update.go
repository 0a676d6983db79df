package query

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Verb says what an operation of SPARQL 1.1 Update does.
type Verb string

// The verbs. Modify stands for every form of INSERT and DELETE.
const (
	Modify Verb = "MODIFY"
	Load   Verb = "LOAD"
	Create Verb = "CREATE"
	Clear  Verb = "CLEAR"
	Drop   Verb = "DROP"
	Add    Verb = "ADD"
	Copy   Verb = "COPY"
	Move   Verb = "MOVE"
)

// Operation is one step of an update request.
type Operation struct {
	Verb   Verb
	Pos    diag.Pos
	Silent bool

	// Delete and Insert are templates, which each solution of Where fills in. Without a Where they hold no variable.
	Delete, Insert []Quad
	// Where selects the variables of the templates. Its Dataset is set by USING and WITH.
	Where *Query

	// Target is what a graph operation changes, and Source what ADD, COPY and MOVE read.
	Source, Target Graphs
}

// Quad is a triple of a template, which has no path. The zero Graph stands for the default graph.
type Quad struct {
	*Triple
	Graph Node
}

// Graphs names the graphs of a graph operation: the one with an IRI, or the default graph, or all named ones, or both of those.
type Graphs struct {
	IRI            string
	Default, Named bool
}

// ParseUpdate reads a request of SPARQL 1.1 Update, which may have no operation. Its arguments are those of [Parse].
func ParseUpdate(text, file string, names *compiler.Names) (operations []*Operation, err error) {
	defer Catch(&err)
	p := newParser(text, file, names)
	p.noun = "update"
	labelled := map[string]*Operation{}
	for p.prologue(); p.kind != endToken; p.prologue() {
		operation := p.operation()
		p.checkLabels(operation, labelled)
		operations = append(operations, operation)
		if p.kind != endToken && !p.accept(";") {
			p.expected(`";" or the end of the update`)
		}
	}
	return operations, nil
}

// checkLabels keeps the rule of section 19.6, that two INSERT DATA of a request share no blank node's label.
func (p *parser) checkLabels(o *Operation, labelled map[string]*Operation) {
	if o.Where != nil {
		return
	}
	for _, q := range o.Insert {
		for _, label := range []string{q.Subject.Var, q.Object.Var} {
			if earlier := labelled[label]; label != "" && earlier != nil && earlier != o {
				panic(diag.At(q.Pos, diag.Syntax, "the blank node %s is used in an earlier operation", label).Fix("give it another label, or join the two operations"))
			}
			labelled[label] = o
		}
	}
}

func (p *parser) operation() *Operation {
	o := &Operation{Verb: Modify, Pos: p.pos}
	p.mentions, p.testsBlanks, p.readsGraphs = map[string]bool{}, false, false
	for _, verb := range []Verb{Load, Create, Clear, Drop, Add, Copy, Move} {
		if p.accept(string(verb)) {
			o.Verb = verb
			p.graphOperation(o)
			return o
		}
	}
	switch {
	case p.is("SELECT", "ASK", "CONSTRUCT", "DESCRIBE"):
		panic(diag.At(p.pos, diag.Syntax, "this is a query, and not an update").Fix("ask it with ontodb query, or at /sparql"))
	case !p.is("INSERT", "DELETE", "WITH"):
		p.expected("INSERT, DELETE, WITH, CLEAR, DROP, CREATE, ADD, COPY or MOVE")
	}
	p.modification(o)
	return o
}

func (p *parser) graphOperation(o *Operation) {
	o.Silent = p.accept("SILENT")
	switch o.Verb {
	case Load:
		o.Source.IRI = p.iri()
		if p.accept("INTO") {
			o.Target = p.oneGraph()
		}
	case Create:
		o.Target = p.oneGraph()
	case Clear, Drop:
		o.Target = p.someGraphs()
	default:
		o.Source = p.graphOrDefault()
		p.expect("TO")
		o.Target = p.graphOrDefault()
	}
}

func (p *parser) oneGraph() Graphs {
	p.expect("GRAPH")
	return Graphs{IRI: p.iri()}
}

func (p *parser) someGraphs() Graphs {
	switch {
	case p.accept("DEFAULT"):
		return Graphs{Default: true}
	case p.accept("NAMED"):
		return Graphs{Named: true}
	case p.accept("ALL"):
		return Graphs{Default: true, Named: true}
	case !p.is("GRAPH"):
		p.expected("GRAPH, DEFAULT, NAMED or ALL")
	}
	return p.oneGraph()
}

func (p *parser) graphOrDefault() Graphs {
	if p.accept("DEFAULT") {
		return Graphs{Default: true}
	}
	p.accept("GRAPH")
	return Graphs{IRI: p.iri()}
}

// modification reads any form of INSERT and DELETE (section 3.1).
func (p *parser) modification(o *Operation) {
	var with Node
	if p.accept("WITH") {
		with = IRI(p.iri())
		if !p.is("DELETE", "INSERT") {
			p.expected("DELETE or INSERT")
		}
	}
	isPlain := with == Node{}
	deletes := p.accept("DELETE")
	switch {
	case deletes && isPlain && p.accept("DATA"):
		o.Delete = p.withoutBlanks(p.data())
		return
	case deletes && isPlain && p.accept("WHERE"):
		pattern := p.group()
		o.Delete = p.withoutBlanks(p.quadsOf(pattern, Node{}, o.Pos))
		o.Where = p.selecting(o, pattern, nil)
		return
	case deletes:
		o.Delete = p.withoutBlanks(p.quads(with))
	}
	if p.accept("INSERT") {
		if !deletes && isPlain && p.accept("DATA") {
			o.Insert = p.data()
			return
		}
		o.Insert = p.quads(with)
	}
	dataset := p.datasetClauses("USING")
	if dataset == nil && !isPlain {
		dataset = &Dataset{Default: []string{with.Term.Value}, AllNamed: true}
	}
	if !p.accept("WHERE") {
		panic(diag.At(p.pos, diag.Syntax, "expected WHERE after the template").Fix("add WHERE { … }, or write INSERT DATA or DELETE DATA"))
	}
	o.Where = p.selecting(o, p.group(), dataset)
}

// selecting returns the query for the variables of an operation's templates.
func (p *parser) selecting(o *Operation, where *Group, dataset *Dataset) *Query {
	var names []string
	for _, q := range slices.Concat(o.Delete, o.Insert) {
		names = withNames(q.inScope(names), q.Graph.Var)
	}
	return p.finished(&Query{Form: SelectForm, Select: &Select{Columns: columnsFor(names), Where: where, Limit: -1}, Dataset: dataset})
}

// quads reads a template, whose triples are in the given graph unless they name their own.
func (p *parser) quads(graph Node) []Quad {
	// What a template names has no bearing on how the WHERE is read.
	mentions, readsGraphs, pos := p.mentions, p.readsGraphs, p.pos
	p.mentions = map[string]bool{}
	template := p.group()
	p.mentions, p.readsGraphs = mentions, readsGraphs
	return p.quadsOf(template, graph, pos)
}

func (p *parser) quadsOf(template *Group, graph Node, pos diag.Pos) []Quad {
	var quads []Quad
	take := func(part Pattern, graph Node) {
		t, isTriple := part.(*Triple)
		if !isTriple || t.Path != nil {
			p.notQuads(pos)
		}
		quads = append(quads, Quad{t, graph})
	}
	if len(template.Filters) > 0 {
		p.notQuads(pos)
	}
	for _, part := range template.Parts {
		named, isNamed := part.(*Graph)
		if !isNamed {
			take(part, graph)
			continue
		}
		if len(named.Group.Filters) > 0 {
			p.notQuads(pos)
		}
		for _, inner := range named.Group.Parts {
			take(inner, named.Name)
		}
	}
	return quads
}

func (p *parser) notQuads(pos diag.Pos) {
	panic(diag.At(pos, diag.Syntax, "what is inserted or deleted holds only plain triples, alone or in one GRAPH").
		Fix("put anything else in the WHERE of DELETE { … } INSERT { … } WHERE { … }"))
}

// data reads the quads of INSERT DATA or DELETE DATA.
func (p *parser) data() []Quad {
	quads := p.quads(Node{})
	for _, q := range quads {
		if names := withNames(q.inScope(nil), q.Graph.Var); len(names) > 0 {
			panic(diag.At(q.Pos, diag.Syntax, "DATA holds no variables, and ?%s is one", names[0]).Fix("leave out DATA, and bind it in a WHERE"))
		}
		if q.Subject.Term.Kind == rdf.Literal {
			p.fail(q.Pos, "a literal cannot be a subject")
		}
	}
	return quads
}

func (p *parser) withoutBlanks(quads []Quad) []Quad {
	for _, q := range quads {
		if IsBlank(q.Subject.Var) || IsBlank(q.Object.Var) {
			panic(diag.At(q.Pos, diag.Syntax, "a blank node cannot stand in what is deleted").Fix("use a variable, as in DELETE WHERE { … }"))
		}
	}
	return quads
}
