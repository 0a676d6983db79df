package change

import (
	"cmp"
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// arrange makes one proposal of stored statements and another's new ones, in the order of a fresh load: those of
// ontology files, the other stored ones, the other new ones. It says where the last begin, and which are records.
func arrange(fresh *Proposal, records []store.Record) (b *Proposal, old int, recorded map[int]store.Record) {
	b = &Proposal{kind: fresh.kind, Program: fresh.Program, Terms: fresh.Terms, Files: fresh.Files, FirstFile: fresh.FirstFile}
	slices.SortFunc(records, func(p, q store.Record) int {
		if p.Subject != q.Subject {
			return cmp.Compare(p.Subject, q.Subject)
		}
		return store.CompareRecords(p, q)
	})
	recorded = make(map[int]store.Record, len(records))
	for _, ontology := range []bool{true, false} {
		for _, r := range records {
			if (b.Files[r.File].Kind == store.Ontology) == ontology {
				recorded[len(b.Statements)], b.Statements = r, append(b.Statements, r.Statement)
			}
		}
		old = len(b.Statements)
		for _, s := range fresh.Statements {
			if (b.Files[s.File].Kind == store.Ontology) == ontology {
				b.Statements = append(b.Statements, s)
			}
		}
		if ontology {
			b.fromOntology = len(b.Statements)
		}
	}
	return b, old, recorded
}

// deferredFacts lists the facts of an engine that a deferred rule of p may have given.
func deferredFacts(p *compiler.Program, e *reason.Engine) (facts []reason.Triple) {
	seen := map[compiler.Relation]bool{}
	for _, rule := range p.DeferredRules() {
		if r := p.Rules[rule].Head.Relation; !seen[r] && e.Program.Has(r) {
			seen[r], facts = true, append(facts, triplesOf(e, e.Match(reason.Triple{Relation: r}))...)
		}
	}
	return facts
}

// closeRecords derives all that follows from some statements, whatever they violate. Finish, if set, may add facts.
// It fails only if ctx ends.
func closeRecords(ctx context.Context, p *compiler.Program, stored *store.Snapshot, records []store.Record, finish func(*reason.Engine)) (*evaluation, error) {
	all, _, _ := arrange(newProposal(store.Load, p, stored.Terms, stored.Files), records)
	after := newEvaluation(all, base{})
	after.base.verdict = func(e *reason.Engine) reason.Verdict {
		if finish != nil {
			finish(e)
		}
		return e.Judge()
	}
	after.run(ctx)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	// The callers go on to use the engine, and take its answers for complete.
	after.engine.StopWhen(nil)
	return after, nil
}

// Replayed picks the events whose facts must be worked out to know those of the last. That is the last alone, unless it
// has deferred rules. Their facts came with the last derive, or before the rules were deferred. Any removal since
// may have taken some, or left one to them that stood for another reason.
func Replayed(stored *store.Snapshot, events []store.Event) ([]store.Event, error) {
	var chosen []store.Event
	wanted := true
	for _, e := range slices.Backward(events) {
		p, err := stored.History().ProgramAt(&e)
		if err != nil {
			return nil, err
		}
		removes := e.Kind != store.Load && e.Kind != "insert"
		independent := len(p.Options.Defer) == 0 || e.Kind == store.Derive
		if independent || wanted || removes {
			chosen = append(chosen, e)
		}
		if independent {
			// Its facts do not depend on those before it.
			break
		}
		wanted = removes
	}
	slices.Reverse(chosen)
	return chosen, nil
}

// Past is the content that a database had at some moment.
type Past struct {
	// Delta makes a new database with that content.
	Delta  *store.Delta
	engine *reason.Engine
}

// Lookup reports whether a fact held, and whether a statement asserted it.
func (p *Past) Lookup(t reason.Triple) (holds, asserted bool) {
	id, holds := p.engine.Find(t)
	return holds, holds && p.engine.Fact(id).Told
}

// Replay works out what a database held after the last of some events, which are all its changes up to then.
func Replay(ctx context.Context, stored *store.Snapshot, events []store.Event) (*Past, error) {
	steps, err := Replayed(stored, events)
	if err != nil {
		return nil, err
	}
	var after *evaluation
	var records []store.Record
	for _, e := range steps {
		p, err := stored.History().ProgramAt(&e)
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		var earlier []reason.Triple
		if after != nil {
			earlier = deferredFacts(p, after.engine)
		}
		records = stored.RecordsAt(e.Change)
		after, err = closeRecords(ctx, p, stored, records, func(engine *reason.Engine) {
			engine.Rederive(earlier)
			if e.Kind == store.Derive {
				engine.ApplyDeferred()
			}
		})
		if err != nil {
			return nil, err
		}
	}
	delta := newDelta(after.engine, after.engine.Fresh())
	delta.NewNulls, delta.Files, delta.Orthologs = after.verdict.NewNulls, stored.Files[1:], stored.AnnotationLines().Orthologs()
	delta.Queue, delta.RowNames = queueOf(delta), stored.ReadRowNames()
	for _, r := range records {
		delta.Statements, delta.MadeIn = append(delta.Statements, r.Statement), append(delta.MadeIn, r.Change)
	}
	stored.AnnotationLines().EvidenceAt(events[len(events)-1].Change, func(e *store.Evidence) {
		line := *e
		stored.Terms.Individual(line.Gene)
		delta.Evidence = append(delta.Evidence, &line)
	})
	return &Past{delta, after.engine}, nil
}

// Closure is what follows from some of a database's statements, and from whatever else it is told.
type Closure struct {
	*reason.Engine
	deferred []reason.Triple
}

// Close derives all that follows from some statements. A deferred rule gives only facts that the database has.
func Close(ctx context.Context, stored *store.Snapshot, records []store.Record) (*Closure, error) {
	c := &Closure{deferred: deferredFacts(stored.Program, reason.New(stored.Program, stored.Terms, stored))}
	after, err := closeRecords(ctx, stored.Program, stored, records, nil)
	if err != nil {
		return nil, err
	}
	c.Engine = after.engine
	c.Complete()
	return c, nil
}

// Complete brings the facts to their fixpoint.
func (c *Closure) Complete() { c.Rederive(c.deferred) }
