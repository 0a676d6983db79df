package change

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// Editor follows a run of insertions and deletions in graphs, and proposes what they come to.
// So a statement that is inserted and then deleted is never judged, and one that is deleted and put back stays as it was.
//
// A graph is the term of its name. [reason.None] stands for the statements that are in no named graph.
type Editor struct {
	proposal *Proposal
	quads    map[store.Quad]*editedQuad
	// order holds the quads as they were first met, and byGraph the same for each graph.
	order   []*editedQuad
	byGraph map[reason.Term][]*editedQuad
	// read holds the graphs whose stored statements are all among them.
	read map[reason.Term]bool
}

// editedQuad is what the database and the edits say of one fact in one graph.
type editedQuad struct {
	store.Quad
	stored []store.Record
	// deleted says that an edit has deleted the stored statements. Inserted is set if the last edit was an insertion.
	deleted  bool
	inserted *store.Statement
}

// statement returns one that makes the quad as the edits have left it, if there is any.
func (q *editedQuad) statement() (s store.Statement, stands bool) {
	switch {
	case q.inserted != nil:
		return *q.inserted, true
	case q.deleted || len(q.stored) == 0:
		return s, false
	}
	return q.stored[0].Statement, true
}

// Edit starts a run of edits, which [Editor.Finish] gives to the proposal.
func (p *Proposal) Edit() *Editor {
	return &Editor{proposal: p, quads: map[store.Quad]*editedQuad{}, byGraph: map[reason.Term][]*editedQuad{}, read: map[reason.Term]bool{}}
}

func (e *Editor) note(key store.Quad) *editedQuad {
	q := &editedQuad{Quad: key}
	e.quads[key] = q
	e.order = append(e.order, q)
	e.byGraph[key.Graph] = append(e.byGraph[key.Graph], q)
	return q
}

// noteRecords adds the quads of some statements, which must include all that make each. It passes over those that are known.
func (e *Editor) noteRecords(records []store.Record) {
	fresh := map[*editedQuad]bool{}
	for _, r := range records {
		key := r.Quad(e.proposal.Terms)
		q := e.quads[key]
		if q == nil {
			q = e.note(key)
			fresh[q] = true
		}
		if fresh[q] {
			q.stored = append(q.stored, r)
		}
	}
}

// find returns the quad of each statement. It reads those that it has not met together.
func (e *Editor) find(statements []store.Statement) []*editedQuad {
	found := make([]*editedQuad, len(statements))
	var facts []reason.Triple
	fresh := map[store.Quad]bool{}
	for i, s := range statements {
		key := s.Quad(e.proposal.Terms)
		if e.quads[key] == nil {
			e.note(key)
			fresh[key] = true
			facts = append(facts, s.Triple)
		}
		found[i] = e.quads[key]
	}
	for _, records := range e.proposal.Stored.RecordsOf(facts) {
		for _, r := range records {
			if key := r.Quad(e.proposal.Terms); fresh[key] {
				e.quads[key].stored = append(e.quads[key].stored, r)
			}
		}
	}
	return found
}

// Insert makes statements. Of two that make one quad, the first counts.
func (e *Editor) Insert(statements []store.Statement) {
	for i, q := range e.find(statements) {
		if q.inserted == nil {
			q.inserted = &statements[i]
		}
	}
}

// Delete takes the facts of some statements out of their graphs, whichever source put them there. It returns those that were not there.
func (e *Editor) Delete(statements []store.Statement) (missed []store.Statement) {
	quads := e.find(statements)
	for i, q := range quads {
		if _, stands := q.statement(); !stands {
			missed = append(missed, statements[i])
		}
	}
	for _, q := range quads {
		q.deleted, q.inserted = true, nil
	}
	return missed
}

// Graph returns a statement for each fact that a graph has by now.
func (e *Editor) Graph(graph reason.Term) []store.Statement {
	if !e.read[graph] {
		e.read[graph] = true
		e.noteRecords(e.proposal.Stored.RecordsInGraph(graph))
	}
	return standingAmong(e.byGraph[graph])
}

// NamedGraphs is [Editor.Graph] for all the graphs that have a name.
func (e *Editor) NamedGraphs() []store.Statement {
	e.noteRecords(e.proposal.Stored.RecordsInNamedGraphs())
	return slices.DeleteFunc(standingAmong(e.order), func(s store.Statement) bool { return s.Graph == reason.None })
}

func standingAmong(quads []*editedQuad) (statements []store.Statement) {
	for _, q := range quads {
		if s, stands := q.statement(); stands {
			statements = append(statements, s)
		}
	}
	return statements
}

// Finish proposes the statements that come and go, and drops the annotation lines of those that go.
func (e *Editor) Finish() {
	p := e.proposal
	for _, q := range e.order {
		isPutBack := q.deleted && q.inserted != nil && slices.ContainsFunc(q.stored, func(r store.Record) bool { return r.Triple == q.inserted.Triple })
		switch {
		case isPutBack:
			p.Kept = append(p.Kept, q.stored...)
		case q.deleted && q.inserted != nil:
			// The value is spelled anew.
			p.Withdrawn = append(p.Withdrawn, q.stored...)
			p.Statements = append(p.Statements, *q.inserted)
		case q.deleted:
			p.Withdrawn = append(p.Withdrawn, q.stored...)
		case q.inserted != nil:
			p.addOnce(*q.inserted, q.stored)
		}
	}
	p.DropLinesOf(p.Withdrawn)
}

// addOnce proposes a statement, unless one of the stored ones of its quad has the same source.
func (p *Proposal) addOnce(s store.Statement, stored []store.Record) {
	own := slices.IndexFunc(stored, func(r store.Record) bool { return p.Files[r.File].Source == p.Files[s.File].Source })
	if own < 0 {
		p.Statements = append(p.Statements, s)
	} else {
		p.Kept = append(p.Kept, stored[own])
	}
}

// Suppose returns the delta that leaves the facts which follow from a proposal, whatever they violate. It holds no statement.
// Only a [store.Sandbox] can take it.
func (p *Proposal) Suppose(ctx context.Context) (*store.Delta, error) {
	m := &maintenance{Proposal: p, ctx: ctx, records: map[reason.Triple][]store.Record{}}
	m.candidates = p.Withdrawn
	m.compareRules()
	if err := m.openPast(); err != nil {
		return nil, err
	}
	after, err := m.attempt(Options{})
	if err != nil {
		return nil, err
	}
	after.accepted, p.Invalid = true, nil
	delta := m.decision(after, Options{}).Delta
	// No query sees a NULL row.
	delta.NewNulls = nil
	return delta, nil
}

// Survivor is a fact that holds, though no statement outside the named graphs makes it.
type Survivor struct {
	reason.Triple
	// Graph is one in which a statement makes it. It is [reason.None] for a fact that is only inferred.
	Graph reason.Term
}

// Survivors returns those among some facts once an accepted change is made, which must not be a load.
func (d *Decision) Survivors(facts []reason.Triple) (survivors []Survivor) {
	m, after := d.maintenance, d.after.engine
	subjects := make([]reason.Term, len(facts))
	for i, t := range facts {
		subjects[i] = t.Subject
	}
	after.Expect(subjects)
	holding := slices.DeleteFunc(slices.Clone(facts), func(t reason.Triple) bool {
		_, holds := after.Find(t)
		return !holds
	})
	m.lookUp(slices.Clone(holding))
	graphs := map[reason.Triple][]reason.Term{}
	for _, s := range d.Delta.Statements {
		key := m.Terms.Key(s.Triple)
		graphs[key] = append(graphs[key], s.Graph)
	}
	seen := map[reason.Triple]bool{}
	for _, t := range holding {
		key := m.Terms.Key(t)
		stating := graphs[key]
		for _, r := range m.remaining(t) {
			stating = append(stating, r.Graph)
		}
		if !seen[key] && !slices.Contains(stating, reason.None) {
			survivors = append(survivors, Survivor{t, append(stating, reason.None)[0]})
		}
		seen[key] = true
	}
	return survivors
}
