package load

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/internal/why"
	"github.com/ontodb/ontodb/proof"
)

// Revision is a batch that also takes statements away, and whose Program may
// differ from the stored one. Retraction, sync and migration are all one of
// these. It leaves the facts that a fresh load of what remains would give.
//
// The batch must hold only statements that their sources do not make yet.
type Revision struct {
	*Batch
	Stored *store.Snapshot
	// Withdrawn statements go, unless a foreign key needs them. Replaced ones go in any case.
	Withdrawn, Replaced []store.Record
	// Kept holds the statements that their source makes again. One that was held no longer is.
	Kept    []store.Record
	Dropped []*store.Evidence
	// Departing holds the individuals of which all that a source says is withdrawn.
	Departing map[reason.Term]bool
	// carried are the holds that pass to the statements which replace held ones.
	carried []store.Hold
	// Whole asks for all facts to be derived anew from the statements, and compared with those stored.
	Whole bool
	// Derive asks for the deferred rules to be applied.
	Derive bool
}

// NewRevision starts a revision after which the database has the given Program.
func NewRevision(stored *store.Snapshot, p *compiler.Program) (*Revision, error) {
	return &Revision{Batch: NewBatch(p, stored.Terms, stored.Files), Stored: stored, Departing: map[reason.Term]bool{}}, stored.Adopt(p)
}

// Revised is what a revision would do to a database.
type Revised struct {
	*Outcome
	// Came and Gone count the facts that a user can see.
	Came, Gone int
	Holds      []Hold

	reviser *reviser
}

// reviser holds a revision while it finds out which statements can go.
type reviser struct {
	*Revision
	ctx context.Context
	// before has the stored facts, and past explains them.
	before *reason.Engine
	past   *why.Explainer
	memo   *reason.Memo
	// ended and begun are the indexes of the rules that only the stored Program has there, and only the new one.
	ended, begun []int
	// records holds the standing statements of the facts that have been asked about, and all every one, once that is needed.
	records map[reason.Triple][]store.Record
	all     []store.Record
	authorities

	// The rest is of the last attempt. Leaving holds the statements that it went without.
	leaving map[store.Record]bool
	doubts  reason.Doubts
	// recorded holds, after an attempt from the statements alone, the record behind each of its statements that has one.
	recorded map[int]store.Record
}

// Judge works out a revision. With skip, it leaves out each statement that
// supports a violation: the new ones, and if that is not enough, the stored ones.
func (r *Revision) Judge(ctx context.Context, skip bool) (*Revised, error) {
	v := &reviser{Revision: r, ctx: ctx, records: map[reason.Triple][]store.Record{}}
	v.findCandidates()
	v.compareRules()
	if err := v.openPast(); err != nil {
		return nil, err
	}
	for skipping := false; ; {
		j, err := v.attempt(skipping)
		switch {
		case err != nil:
			return nil, err
		case j.accepted:
			return v.finish(j, skip), nil
		case v.uphold(j):
			skipping = false
		case v.releaseCompanions():
		case !v.Whole && len(v.ended)+len(v.begun) > 0:
			// Only so can a stored statement be blamed.
			v.Whole = true
		case skip && !skipping:
			skipping = true
		default:
			return v.finish(j, skip), nil
		}
	}
}

func hasForeignKeys(p *compiler.Program) bool {
	return slices.ContainsFunc(p.Rules, func(r compiler.Rule) bool { return r.Kind == compiler.Require })
}

// compareRules finds the rules that change, and decides whether the revision must be whole.
// It need not be if only Infer rules change, and nothing that foreign keys infer from ontology files can.
func (v *reviser) compareRules() {
	old, next := v.Stored.Program, v.Program
	note := func(list *[]int, rules []compiler.Rule, i int) {
		if i < len(rules) {
			*list = append(*list, i)
			// A new term brings its not-gadget, which no stored fact can meet.
			v.Whole = v.Whole || rules[i].Kind != compiler.Infer && rules[i].Origin != 0
		}
	}
	if old != next {
		for i := range max(len(old.Rules), len(next.Rules)) {
			if i >= min(len(old.Rules), len(next.Rules)) || !old.Rules[i].Same(&next.Rules[i]) {
				note(&v.ended, old.Rules, i)
				note(&v.begun, next.Rules, i)
			}
		}
		v.Whole = v.Whole || old.Options.NoLog != next.Options.NoLog ||
			slices.ContainsFunc(old.Relations(), func(r compiler.Relation) bool { return !next.Has(r) || v.Stored.Empties(r) })
	}
	inOntology := func(s store.Statement) bool { return v.Files[s.File].Kind == store.Ontology }
	foundations := len(v.ended)+len(v.begun) > 0 || slices.ContainsFunc(v.Statements, inOntology) ||
		slices.ContainsFunc(slices.Concat(v.candidates, v.Replaced), func(r store.Record) bool { return inOntology(r.Statement) })
	v.Whole = v.Whole || v.Stored.Outdated || v.Stored.Interrupted || foundations && hasForeignKeys(next)
}

func (v *reviser) openPast() error {
	if v.Whole || len(v.candidates)+len(v.Replaced)+len(v.ended) > 0 {
		v.Stored.WantLog()
	}
	switch {
	case v.Stored.Interrupted:
		j, err := closeRecords(v.ctx, v.Stored.Program, v.Stored, v.everything(), nil)
		if err != nil {
			return err
		}
		v.before, v.past = j.engine, j.explainer
		return nil
	case v.Whole:
		v.before = reason.New(v.Stored.Program, v.Terms, v.Stored)
	default:
		v.memo = reason.NewMemo(v.Stored, v.Terms)
		v.before = reason.New(v.Stored.Program, v.Terms, v.memo)
	}
	v.past = why.New(v.before, func(id reason.ID) why.Assertion { return v.Stored.AssertionBy(v.recordsOf(v.before.Fact(id).Triple)) })
	return nil
}

func (v *reviser) everything() []store.Record {
	if v.all == nil {
		v.all = v.Stored.Records()
	}
	return v.all
}

// lookUp reads the standing statements of some facts together.
func (v *reviser) lookUp(facts []reason.Triple) {
	facts = slices.DeleteFunc(facts, func(t reason.Triple) bool {
		_, known := v.records[v.Terms.Key(t)]
		return known
	})
	for t, records := range v.Stored.RecordsOf(facts) {
		v.records[t] = records
	}
}

func (v *reviser) recordsOf(t reason.Triple) []store.Record {
	v.lookUp([]reason.Triple{t})
	return v.records[v.Terms.Key(t)]
}

// remaining returns the statements of a fact that the last attempt kept.
func (v *reviser) remaining(t reason.Triple) []store.Record {
	return slices.DeleteFunc(slices.Clone(v.recordsOf(t)), func(r store.Record) bool { return v.leaving[r] })
}

// attempt judges the batch without the statements that are to go, as far as is known.
func (v *reviser) attempt(skip bool) (*judge, error) {
	leaving := v.chooseLeaving()
	if v.Whole {
		return v.attemptWhole(skip)
	}
	facts, subjects := make([]reason.Triple, len(leaving)), make([]reason.Term, 0, len(leaving))
	for i, r := range leaving {
		facts[i], subjects = r.Triple, append(subjects, r.Subject)
	}
	v.lookUp(slices.Clone(facts))
	for _, rule := range v.ended {
		if body := v.Stored.Program.Rules[rule].Body; len(body) > 0 {
			for _, id := range v.before.Match(reason.Triple{Relation: body[0].Relation}) {
				subjects = append(subjects, v.before.Fact(id).Subject)
			}
		}
	}
	v.before.Expect(subjects)
	var unasserted []reason.ID
	for _, t := range facts {
		if id, holds := v.before.Find(t); holds && len(v.remaining(t)) == 0 {
			unasserted = append(unasserted, id)
		}
	}
	v.doubts = v.before.Doubt(unasserted, v.ended)
	doubted := triplesOf(v.before, v.doubts.Facts)
	return v.judge(v.ctx, ground{
		stored: true, source: v.memo.Without(doubted),
		assertion: func(t reason.Triple) why.Assertion { return v.Stored.AssertionBy(v.remaining(t)) },
		verdict: func(e *reason.Engine) reason.Verdict {
			e.Expect(subjects)
			e.Apply(slices.DeleteFunc(slices.Clone(v.begun), func(rule int) bool { return v.Program.Rules[rule].Deferred }))
			return v.restore(e, doubted)
		},
	}, skip)
}

func triplesOf(e *reason.Engine, ids []reason.ID) []reason.Triple {
	triples := make([]reason.Triple, len(ids))
	for i, id := range ids {
		triples[i] = e.Fact(id).Triple
	}
	return triples
}

// restore gives an engine back the doubted facts that have other support, and judges it.
func (v *reviser) restore(e *reason.Engine, doubted []reason.Triple) reason.Verdict {
	for {
		e.Restore(doubted)
		v.derive(e)
		verdict := e.Judge()
		e.JudgeLosses(&verdict, doubted, v.doubts.Nulls)
		known := len(e.Fresh())
		for _, in := range verdict.Violations {
			if v.Program.Rules[in.Rule].Kind != compiler.Require {
				continue
			}
			if rule, implied := v.Stored.Implied(in.Head); implied {
				e.Derive(in.Head, rule)
			}
		}
		if len(e.Fresh()) == known {
			return verdict
		}
	}
}

func (v *reviser) derive(e *reason.Engine) {
	if v.Derive {
		e.ApplyDeferred()
	}
}

// attemptWhole judges all statements, the remaining and the new, on an empty database.
func (v *reviser) attemptWhole(skip bool) (*judge, error) {
	v.before.ReadAll()
	remaining := slices.DeleteFunc(slices.Clone(v.everything()), func(r store.Record) bool { return v.leaving[r] })
	b, old, recorded := arrange(v.Batch, remaining)
	v.recorded = recorded
	deferred := deferredFacts(v.Program, v.before)
	return b.judge(v.ctx, ground{old: old, verdict: func(e *reason.Engine) reason.Verdict {
		e.Restore(deferred)
		v.derive(e)
		return e.Judge()
	}}, skip)
}

// finish turns the last attempt into a change.
func (v *reviser) finish(j *judge, skip bool) *Revised {
	out := &Revised{Outcome: j.outcome(v.Invalid, skip), reviser: v}
	if !j.accepts(v.Invalid, skip) {
		return out
	}
	written, deleted := v.compareFacts(j.engine, out)
	change := j.delta(written)
	out.Change, change.Deleted = change, deleted
	change.Queue = queueOf(change)
	if v.Whole {
		v.compareNulls(change)
	}
	change.Evidence, change.ReplacesImplied = v.keptEvidence(j.engine, out.Skipped > 0), v.Whole
	change.Waiting = slices.ContainsFunc(v.begun, func(rule int) bool { return v.Program.Rules[rule].Deferred }) || v.Stored.Interrupted
	var invalid []store.Record
	for i, s := range j.Statements {
		switch r, stored := v.recorded[i]; {
		case stored && j.skipped[i]:
			invalid, v.leaving[r] = append(invalid, r), true
		case !stored && !j.skipped[i]:
			change.Statements = append(change.Statements, s)
		}
	}
	for r := range v.leaving {
		change.Withdrawn = append(change.Withdrawn, r)
	}
	slices.SortFunc(change.Withdrawn, store.CompareRecords)
	v.DropLinesOf(slices.Concat(invalid, v.dependents))
	change.Dropped = v.Dropped
	out.Holds = v.settleHolds(change)
	return out
}

// compareFacts decides which rows to delete and which to write. A fact that is derived again as it is stored needs neither.
func (v *reviser) compareFacts(after *reason.Engine, out *Revised) (written []reason.ID, deleted []reason.Triple) {
	doubted := v.doubts.Facts
	if v.Whole {
		doubted = make([]reason.ID, 0, v.before.Len())
		for id := range reason.ID(v.before.Len()) {
			doubted = append(doubted, id)
		}
	}
	existed, stands := make([]bool, after.Len()), make([]bool, after.Len())
	for _, id := range doubted {
		old := v.before.Fact(id)
		now, holds := after.Find(old.Triple)
		if !holds && !v.Stored.Program.Predicate(old.Relation).Hidden {
			out.Gone++
		} else if holds {
			f := after.Fact(now)
			if v.Program.Options.NoLog {
				f.Rule = -1
			}
			existed[now], stands[now] = true, f.Told == old.Asserted && (f.Told || f.Rule == old.Rule) && !v.Stored.Empties(old.Relation)
		}
		if !holds || !stands[now] {
			deleted = append(deleted, old.Triple)
		}
	}
	for _, id := range after.Fresh() {
		if !stands[id] {
			written = append(written, id)
		}
		if !existed[id] && !v.Program.Predicate(after.Fact(id).Relation).Hidden {
			out.Came++
		}
	}
	return written, deleted
}

// compareNulls turns all the NULL rows that are wanted into those that come and go.
func (v *reviser) compareNulls(change *store.Change) {
	stored := map[reason.Triple]bool{}
	for _, row := range v.before.Nulls() {
		if v.Stored.Empties(row.Relation) {
			change.EmptiedNulls = append(change.EmptiedNulls, row)
		} else {
			stored[row] = true
		}
	}
	change.NewNulls = slices.DeleteFunc(change.NewNulls, func(row reason.Triple) bool {
		known := stored[row]
		delete(stored, row)
		return known
	})
	for row := range stored {
		change.StaleNulls = append(change.StaleNulls, row)
	}
}

// Conflicts returns those that an accepted revision brings, and those that it clears.
func (o *Revised) Conflicts() (came, gone []proof.Conflict) {
	v, j := o.reviser, o.judge
	var old, now []reason.Instance
	if v.Whole {
		old, now = v.before.Clashes(), j.verdict.Clashes
	} else {
		// The same clashes are listed on both sides, so that what the revision leaves alone cancels out.
		var touched []reason.Triple
		reinforced, _ := j.reinforced()
		for _, in := range v.before.Reinforced(v.doubts.Facts) {
			touched = append(touched, triplesOf(v.before, in.Facts)...)
		}
		for _, in := range slices.Concat(j.verdict.Clashes, reinforced) {
			touched = append(touched, triplesOf(j.engine, in.Facts)...)
		}
		now = j.engine.ClashesAt(touched)
		old = v.before.ClashesAt(slices.DeleteFunc(touched, func(t reason.Triple) bool { return !v.Stored.Program.Has(t.Relation) }))
	}
	return Unshared(j.explainer.Conflicts(now), v.past.Conflicts(old), func(c proof.Conflict) string { return c.ID })
}

// Unshared returns the items of each list whose keys the other lacks.
func Unshared[T any](a, b []T, key func(T) string) (onlyA, onlyB []T) {
	lacking := func(items, others []T) []T {
		known := make(map[string]bool, len(others))
		for _, other := range others {
			known[key(other)] = true
		}
		return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return known[key(item)] })
	}
	return lacking(a, b), lacking(b, a)
}

// Moved returns the individuals whose facts a change of rules may bear on. With all, that may be any.
func (o *Revised) Moved() (individuals []reason.Term, all bool) {
	v := o.reviser
	if v.Whole {
		return nil, true
	}
	note := func(e *reason.Engine, rules []int) {
		for _, rule := range rules {
			if r := &e.Program.Rules[rule]; r.Via != "" {
				for _, id := range e.Match(reason.Triple{Relation: r.Body[0].Relation}) {
					individuals = append(individuals, e.Fact(id).Subject)
				}
			}
		}
	}
	note(v.before, v.ended)
	note(o.judge.engine, v.begun)
	return individuals, false
}
