package app

import (
	"cmp"
	"context"
	"runtime/debug"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/store"
)

// request is a change as a command asks for it. Load, sync, retract, update, migrate and derive differ only in these fields.
type request struct {
	*inputs
	kind store.Kind
	// dryRun writes nothing. Force allows the change to break the user's own objects.
	dryRun, force bool
	// detail says how much of the Program the result has.
	detail detail
	// propose starts a draft under some Program, and gives it the statements that are to come and go.
	propose func(context.Context, *draft) error
}

// detail says whether a result has the whole Program, or only as much of a stored one as the change needed.
type detail int

const (
	wholeProgram detail = iota
	partialProgram
)

// draft is one try at a change, on one state of the database.
type draft struct {
	// Proposal is nil until the draft is started.
	*change.Proposal
	in   *inputs
	kind store.Kind
	// stored is nil for a new database.
	stored *store.Snapshot
	result *Difference
	// orthologs, if set, replace the stored ones.
	orthologs *annotation.Orthologs
	// fromMemory says that statements were proposed which no file holds.
	fromMemory bool
	// review, if set, may refuse the delta that the statements come to.
	review func(*store.Delta) error
	// judge, if set, has the last word on an accepted decision, once the result is filled in.
	judge func(*change.Decision) error
}

// commit decides a change and writes it, in one transaction on an existing database.
// A refusal comes with the Difference that explains it, and any other error with none.
func (r request) commit(ctx context.Context, s *store.Store) (*Difference, error) {
	var delta *store.Delta
	var result *Difference
	decide := func(stored *store.Snapshot) (_ *store.Delta, err error) {
		delta, result, err = r.decide(ctx, s.String(), stored)
		if r.detail == wholeProgram {
			stored.Program.ReadAll()
		}
		return delta, err
	}
	var err error
	switch r.kind {
	case store.Load:
		err = s.Update(ctx, decide)
	case store.Update:
		err = s.Amend(ctx, r.dryRun, decide)
	default:
		err = s.Revise(ctx, r.dryRun, decide)
	}
	switch {
	case isRefusal(err):
		result.Changed = false
		return result, err
	case err != nil:
		return nil, err
	case result.Changed:
		for _, e := range delta.Effects {
			result.Records = append(result.Records, Record{Change: e.Change, Kind: e.Kind, Key: e.Name, Detail: e.Reason})
		}
	}
	return result, nil
}

// decide works out what the change does to a database, which is new if stored is nil. It writes nothing.
func (r request) decide(ctx context.Context, database string, stored *store.Snapshot) (*store.Delta, *Difference, error) {
	result := &Difference{Result: Result{Database: database, Ignored: map[string]int{}}}
	d := &draft{in: r.inputs, kind: r.kind, stored: stored, result: result}
	if err := r.propose(ctx, d); err != nil {
		return nil, result, err
	}
	derived := r.data.markDerived(d.Files)
	glossary := d.startGlossary()

	progress := r.options.Progress
	if progress != nil {
		progress("reasoning", 0, 0)
	}
	decision, err := d.Decide(ctx, change.Options{SkipInvalid: r.options.SkipInvalid})
	if err != nil {
		return nil, result, err
	}
	delta := decision.Delta
	if delta != nil {
		delta.Release, delta.Derived, delta.Force = r.options.Release, derived, r.force
		delta.Glossary, delta.Packed = glossary, r.annotations.packed
		delta.Orthologs, delta.ECO = d.orthologs.Pairs(), r.annotations.newECO(stored)
	}

	if err := d.report(decision); err != nil {
		return nil, result, err
	}
	if err := cmp.Or(ctx.Err(), d.refusal(decision)); err != nil {
		return nil, result, err
	}
	if d.judge != nil {
		if err := d.judge(decision); err != nil {
			return nil, result, err
		}
	}
	if progress != nil {
		delta.Progress = func(done, total int) { progress("writing", int64(done), int64(total)) }
	}
	freeReasoner(delta)
	return delta, result, nil
}

// freeReasoner collects the memory that deciding a large delta has left, which would otherwise still be held when writing takes its own.
func freeReasoner(delta *store.Delta) {
	const manyFacts = 5_000_000
	if len(delta.Facts) > manyFacts {
		debug.FreeOSMemory()
	}
}

// start begins the proposal, after which the database is to have the given Program.
func (d *draft) start(p *compiler.Program) (err error) {
	d.result.Program = p
	d.Proposal, err = change.Propose(d.kind, d.stored, p)
	return err
}

// takeOrthologs makes the orthologs that were given replace the stored ones, if they differ.
func (d *draft) takeOrthologs() {
	given := d.in.annotations.query.Orthologs
	if given != nil && !slices.Equal(given.Pairs(), storedOrthologs(d.stored).Pairs()) {
		d.orthologs = given
	}
}

// takeFirstOrthologs is takeOrthologs for a command that is no migration, and so may not replace any.
func (d *draft) takeFirstOrthologs() error {
	d.takeOrthologs()
	if d.orthologs != nil && storedOrthologs(d.stored) != nil {
		return needsMigration(d.result.Database, "--orthologs")
	}
	return nil
}

// refusal returns why nothing may be written, as far as the result shows by now, or nil.
func (d *draft) refusal(decision *change.Decision) error {
	o := d.in.options
	switch {
	case d.result.hasMalformedLines() && !o.SkipInvalid:
		return ErrMalformed
	case decision.Delta == nil, o.Strict && d.result.Contradictory():
		return ErrRefused
	}
	return nil
}

func (r *Result) hasMalformedLines() bool {
	return r.Annotations != nil && len(r.Annotations.Malformed) > 0
}

// withStore opens a target for the length of a function.
func withStore[T any](target string, use func(*store.Store) (T, error)) (result T, err error) {
	s, err := store.Open(target)
	if err != nil {
		return result, err
	}
	defer func() { _ = s.Close() }()
	return use(s)
}
