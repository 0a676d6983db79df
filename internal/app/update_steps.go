package app

import (
	"context"
	"crypto/rand"
	"encoding/hex"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/ingest"
	"github.com/ontodb/ontodb/internal/query"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/sparqlsql"
	"github.com/ontodb/ontodb/internal/store"
)

// step is an operation whose templates are filled in. It can be proposed on any snapshot.
type step struct {
	*query.Operation
	deleted  []ingest.Quad
	inserted *ingest.Document
	// sourceIsKnown says that an earlier operation has named the graph that this one reads, which then exists even if it is empty.
	sourceIsKnown bool
}

// evaluate turns operations into steps. Before each WHERE, the steps so far are written to a sandbox, with what follows from them.
func (u *updating) evaluate(ctx context.Context, operations []*query.Operation) ([]step, error) {
	sandbox := u.stored.Sandbox()
	defer sandbox.Close()
	filler := newFiller(&u.stored.Program.Names, u.result.Ignored)
	var steps []step
	written, targets := 0, map[string]bool{}
	for _, o := range operations {
		if o.Where != nil && slices.ContainsFunc(steps[written:], step.mayChange) {
			if err := u.suppose(ctx, sandbox, steps[written:]); err != nil {
				return nil, err
			}
			written = len(steps)
		}
		deleted, inserted, err := u.instantiate(o, sandbox, filler)
		if err != nil {
			return nil, err
		}
		next := step{Operation: o, deleted: deleted, sourceIsKnown: targets[o.Source.IRI]}
		if len(inserted) > 0 || o.Verb == query.Add || o.Verb == query.Copy || o.Verb == query.Move {
			next.inserted, err = ingest.QuadDocument(u.File, filler.names, inserted, u.Declare)
			if err != nil {
				return nil, err
			}
		}
		targets[o.Target.IRI] = true
		steps = append(steps, next)
	}
	return steps, nil
}

func (s step) mayChange() bool {
	return s.Verb != query.Modify || len(s.deleted) > 0 || s.inserted != nil
}

// suppose writes some steps to the sandbox, unjudged. Whatever there is to say of them is said once all are proposed together.
func (u *updating) suppose(ctx context.Context, sandbox *store.Sandbox, steps []step) error {
	return sandbox.Write(func(v *store.Snapshot) (*store.Delta, error) {
		e, err := proposeSteps(ctx, &dataFiles{options: u.in.options}, v, steps, &Result{Ignored: map[string]int{}})
		if err != nil {
			return nil, err
		}
		return e.Suppose(ctx)
	})
}

// instantiate fills an operation's templates in, with each solution of its WHERE.
func (u *updating) instantiate(o *query.Operation, sandbox *store.Sandbox, f *filler) (deleted, inserted []ingest.Quad, err error) {
	take := func(solution []compiler.Value) error {
		f.start(solution)
		deleted, inserted = f.fill(deleted, o.Delete), f.fill(inserted, o.Insert)
		return nil
	}
	if o.Where == nil {
		err = take(nil)
		return deleted, inserted, err
	}
	clear(f.places)
	for i, column := range o.Where.Select.Columns {
		f.places[column.Var] = i
	}
	warnings, err := sandbox.Solve(o.Where, take)
	for _, warning := range warnings {
		u.result.warn("%v", warning)
	}
	return deleted, inserted, err
}

// filler puts the values of one solution after another into templates.
type filler struct {
	names *compiler.Names
	// ignored counts the triples that a solution leaves malformed, as [Result.Ignored] does.
	ignored map[string]int
	// places says where each variable is in a solution.
	places   map[string]int
	solution []compiler.Value
	// blanks holds the nodes that the template's blank nodes stand for in this solution. Their names begin with stem, and made counts them.
	blanks map[string]compiler.Value
	stem   string
	made   int
}

func newFiller(names *compiler.Names, ignored map[string]int) *filler {
	var unique [6]byte
	_, _ = rand.Read(unique[:]) // It never fails.
	return &filler{names: names, ignored: ignored, places: map[string]int{}, blanks: map[string]compiler.Value{}, stem: "_:" + hex.EncodeToString(unique[:]) + "-"}
}

func (f *filler) start(solution []compiler.Value) {
	f.solution = solution
	clear(f.blanks)
}

// value returns the zero Value for a variable that is unbound.
func (f *filler) value(n query.Node) compiler.Value {
	switch {
	case n.Var == "":
		return sparqlsql.StoredValue(f.names, n.Term)
	case !query.IsBlank(n.Var):
		return f.solution[f.places[n.Var]]
	}
	if _, known := f.blanks[n.Var]; !known {
		f.made++
		f.blanks[n.Var] = compiler.Value{Text: f.stem + strconv.Itoa(f.made)}
	}
	return f.blanks[n.Var]
}

// fill appends a template's quads. Section 3.1.3 of SPARQL 1.1 Update leaves out those that have an unbound variable, or are no RDF.
func (f *filler) fill(quads []ingest.Quad, template []query.Quad) []ingest.Quad {
	for _, t := range template {
		q := ingest.Quad{Subject: f.value(t.Subject), Predicate: f.value(t.Predicate), Object: f.value(t.Object), Negated: t.Negated, Line: t.Pos.Line}
		isNamed := t.Graph != query.Node{}
		if isNamed {
			q.Graph = f.value(t.Graph)
		}
		switch unbound := (compiler.Value{}); {
		case q.Subject == unbound || q.Predicate == unbound || q.Object == unbound || isNamed && q.Graph == unbound:
		case q.Subject.Datatype != "" || q.Predicate.Datatype != "" || q.Graph.Datatype != "" || query.IsBlank(q.Predicate.Text):
			f.ignored["triples with a literal or a blank node where RDF allows none"]++
		default:
			quads = append(quads, q)
		}
	}
	return quads
}

// edits is a proposal that is made of steps.
type edits struct {
	*change.Proposal
	editor *change.Editor
	result *Result
	// deleted are the facts that templates have deleted from the default graph, and missed those of them that it did not state.
	deleted, missed []reason.Triple
	// absent counts the other quads that were to be deleted, and were not there.
	absent int
}

// proposeSteps proposes what some steps come to.
func proposeSteps(ctx context.Context, data *dataFiles, stored *store.Snapshot, steps []step, result *Result) (*edits, error) {
	data.triples = nil
	for _, s := range steps {
		if s.inserted != nil {
			data.triples = append(data.triples, s.inserted)
		}
	}
	program, err := data.interpret(ctx, stored.Program, stored.Files, result)
	if err != nil {
		return nil, err
	}
	p, err := change.Propose(store.Update, stored, program)
	if err != nil {
		return nil, err
	}
	e := &edits{Proposal: p, editor: p.Edit(), result: result}
	for _, s := range steps {
		if s.Verb == query.Modify {
			e.modify(s, data)
		} else if err := e.manage(s); err != nil && !s.Silent {
			return nil, err
		}
	}
	e.editor.Finish()
	return e, nil
}

func (e *edits) modify(s step, data *dataFiles) {
	statements := ingest.StatementsOf(e.Proposal, s.deleted)
	e.absent += len(s.deleted) - len(statements)
	for _, deleted := range statements {
		if deleted.Graph == reason.None {
			e.deleted = append(e.deleted, deleted.Triple)
		}
	}
	for _, missed := range e.editor.Delete(statements) {
		if missed.Graph == reason.None {
			e.missed = append(e.missed, missed.Triple)
		} else {
			e.absent++
		}
	}
	if s.inserted != nil {
		e.editor.Insert(e.Gather(func(p *change.Proposal) { data.addDocument(s.inserted, p, e.result) }))
	}
}

// graph returns the term for one graph, which is [reason.None] for the default graph.
func (e *edits) graph(g query.Graphs) reason.Term {
	if g.IRI == "" {
		return reason.None
	}
	return e.Terms.Individual(e.Program.Names.Shorten(g.IRI))
}

// manage carries out a graph operation (section 3.2). A graph exists while it has a statement. After an error nothing has changed.
func (e *edits) manage(s step) error {
	target := e.graph(s.Target)
	switch s.Verb {
	case query.Create:
		if len(e.editor.Graph(target)) > 0 {
			return diag.At(s.Pos, diag.Usage, "the graph <%s> exists already", s.Target.IRI).Fix("write CREATE SILENT, or leave it out: a graph comes with its first statement")
		}
	case query.Clear, query.Drop:
		var statements []store.Statement
		if s.Target.Named {
			statements = e.editor.NamedGraphs()
		}
		if s.Target.Default || s.Target.IRI != "" {
			statements = append(statements, e.editor.Graph(target)...)
		}
		if len(statements) == 0 && s.Target.IRI != "" && !s.Silent {
			e.result.warn("%s: the graph <%s> has no statements", s.Pos, s.Target.IRI)
		}
		e.editor.Delete(statements)
	default:
		return e.transfer(s, e.graph(s.Source), target)
	}
	return nil
}

// transfer carries out ADD, COPY or MOVE.
func (e *edits) transfer(s step, source, target reason.Term) error {
	if source == target {
		return nil
	}
	statements := e.editor.Graph(source)
	if len(statements) == 0 && source != reason.None && !s.sourceIsKnown {
		return diag.At(s.Pos, diag.UnknownName, "there is no graph <%s>", s.Source.IRI).Fix("SELECT ?g { GRAPH ?g {} } lists the graphs; %s SILENT passes over a missing one", s.Verb)
	}
	if s.Verb != query.Add {
		e.editor.Delete(e.editor.Graph(target))
	}
	if s.Verb == query.Move {
		e.editor.Delete(statements)
	}
	file := s.inserted.FileIn(e.Proposal, store.UpdateSource)
	for i := range statements {
		statements[i].Graph, statements[i].File, statements[i].Line = target, file, int32(s.Pos.Line)
	}
	e.editor.Insert(statements)
	return nil
}
