package load

import (
	"cmp"
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// arrange makes one batch of stored statements and a batch's new ones, in the order of a fresh load: those of
// ontology files, the other stored ones, the other new ones. It says where the last begin, and which are records.
func arrange(fresh *Batch, records []store.Record) (b *Batch, old int, recorded map[int]store.Record) {
	b = &Batch{Program: fresh.Program, Terms: fresh.Terms, Files: fresh.Files, FirstFile: fresh.FirstFile}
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
func closeRecords(ctx context.Context, p *compiler.Program, stored *store.Snapshot, records []store.Record, finish func(*reason.Engine)) (*judge, error) {
	b, _, _ := arrange(NewBatch(p, stored.Terms, stored.Files), records)
	j := &judge{Batch: b, count: len(records), skipped: make([]bool, len(records)), told: make([]reason.ID, len(records))}
	j.ground.verdict = func(e *reason.Engine) reason.Verdict {
		if finish != nil {
			finish(e)
		}
		return e.Judge()
	}
	j.run(ctx)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	// The callers go on to use the engine, and take its answers for complete.
	j.engine.StopWhen(nil)
	return j, nil
}

// Replayed picks the events whose facts must be worked out to know those of the last. That is the last alone, unless it
// has deferred rules. Their facts came with the last derive, or before the rules were deferred. Any removal since
// may have taken some, or left one to them that stood for another reason.
func Replayed(stored *store.Snapshot, events []store.Event) ([]store.Event, error) {
	var chosen []store.Event
	// Afresh says that an event's facts do not depend on those before it.
	for i, afresh, wanted := len(events)-1, false, true; i >= 0 && !afresh; i-- {
		e := events[i]
		p, err := stored.ProgramAt(&e)
		if err != nil {
			return nil, err
		}
		removes := e.Kind != store.Load && e.Kind != "insert"
		if afresh = len(p.Options.Defer) == 0 || e.Kind == store.Derive; afresh || wanted || removes {
			chosen = append(chosen, e)
		}
		wanted = removes
	}
	slices.Reverse(chosen)
	return chosen, nil
}

// Past returns the content that a database had after the last of some events, which are all its changes up to then.
func Past(ctx context.Context, stored *store.Snapshot, events []store.Event) (*store.Change, error) {
	steps, err := Replayed(stored, events)
	if err != nil {
		return nil, err
	}
	var j *judge
	var records []store.Record
	for _, e := range steps {
		p, err := stored.ProgramAt(&e)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		var earlier []reason.Triple
		if j != nil {
			earlier = deferredFacts(p, j.engine)
		}
		records = stored.RecordsAt(e.Change)
		j, err = closeRecords(ctx, p, stored, records, func(engine *reason.Engine) {
			if engine.Restore(earlier); e.Kind == store.Derive {
				engine.ApplyDeferred()
			}
		})
		if err != nil {
			return nil, err
		}
	}
	change := newDelta(j.engine, j.engine.Fresh())
	change.NewNulls, change.Files, change.Orthologs = j.verdict.NewNulls, stored.Files[1:], stored.Orthologs()
	change.Queue = queueOf(change)
	for _, r := range records {
		change.Statements, change.MadeIn = append(change.Statements, r.Statement), append(change.MadeIn, r.Change)
	}
	stored.EvidenceAt(events[len(events)-1].Change, func(e *store.Evidence) {
		line := *e
		stored.Terms.Individual(line.Gene)
		change.Evidence = append(change.Evidence, &line)
	})
	return change, nil
}

// Closure is what follows from some of a database's statements, and from whatever else it is told.
type Closure struct {
	*reason.Engine
	deferred []reason.Triple
}

// Close derives all that follows from some statements. A deferred rule gives only facts that the database has.
func Close(ctx context.Context, stored *store.Snapshot, records []store.Record) (*Closure, error) {
	c := &Closure{deferred: deferredFacts(stored.Program, reason.New(stored.Program, stored.Terms, stored))}
	j, err := closeRecords(ctx, stored.Program, stored, records, nil)
	if err != nil {
		return nil, err
	}
	c.Engine = j.engine
	c.Complete()
	return c, nil
}

// Complete brings the facts to their fixpoint.
func (c *Closure) Complete() { c.Restore(c.deferred) }
