package app

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Difference says what a retraction, a sync, a migration or a derivation did, or in a dry run would do.
// After any of them the facts and conflicts are those of a fresh load of the statements that remain.
type Difference struct {
	// Result counts the statements that came, and lists the conflicts that did. Its Inferred and NullRows are not set.
	Result
	// Removed counts the statements that went.
	Removed int
	// FactsAdded and FactsRemoved count facts, whether asserted or inferred.
	FactsAdded, FactsRemoved int
	// Records are the records of a source, and the terms and axioms of an ontology, that changed.
	Records []Record
	// Cleared and ClearedAnnotations are the conflicts that went.
	Cleared            []proof.Conflict
	ClearedAnnotations []proof.AnnotationConflict
	// Held lists the statements whose removal is put off, by this change or an earlier one.
	Held []Held
	// The stored annotation lines that a new ontology gives another term, leaves without one, and has a term for again.
	LinesMoved, LinesSkipped, LinesRestored int
	// Upgraded says that the database had an earlier format.
	Upgraded bool
}

// Record is something that changed.
type Record struct {
	// Change is "added", "changed" or "removed", or for a class also "merged" or "moved", or for an object of the user's "broken".
	Change string
	// Kind is "annotation", "class", "property" or "axiom", or for an individual its first stated class, else "individual".
	// What is the user's own is a "user row", "user key", "user column", "user view", "user index" or "user trigger".
	Kind string
	// Key identifies it: an annotation's identifying fields, a name, or an axiom's text.
	Key string
	// Detail is an annotation's place, a term's label, or the class that a merged one went into.
	Detail string
}

// Held is a statement that has been withdrawn, and stands until the last of the statements that need it goes.
type Held struct {
	Statement proof.Statement
	Holders   []proof.Statement
}

func heldOf(holds []change.Hold) []Held {
	all := make([]Held, len(holds))
	for i, h := range holds {
		all[i] = Held{h.Statement, h.Holders}
	}
	return all
}

// revision is a job that may take things away.
type revision struct {
	*job
	*change.Proposal
	kind       store.Kind
	difference *Difference
	// orthologs, if set, replace the stored ones.
	orthologs *annotation.Orthologs
	// review, if set, may refuse the change that the statements come to.
	review func(*store.Delta) error
	// force allows the change to break the user's own objects.
	force bool
}

// revise runs one revision, which prepare starts and fills in.
func (j *job) revise(s *store.Store, kind store.Kind, dryRun bool, prepare func(*revision, *store.Snapshot) error) (*Difference, error) {
	var d *Difference
	var change *store.Delta
	j.database = s.String()
	err := s.Revise(j.ctx, dryRun, func(v *store.Snapshot) (_ *store.Delta, err error) {
		d = &Difference{Result: Result{Database: j.database, Ignored: map[string]int{}}}
		j.result, j.annotations.stored = &d.Result, v
		r := &revision{job: j, kind: kind, difference: d}
		if kind == store.Migrate {
			v.Upgrade()
		}
		if err := prepare(r, v); err != nil {
			return nil, err
		}
		d.Upgraded = d.Upgraded || v.Upgrades()
		change, err = r.decide()
		return change, err
	})
	if err != nil && !errors.Is(err, ErrRefused) && !errors.Is(err, ErrMalformed) {
		return nil, err
	}
	d.Changed = d.Changed && err == nil
	if d.Changed {
		for _, e := range change.Effects {
			d.Records = append(d.Records, Record{e.Change, e.Kind, e.Name, e.Reason})
		}
	}
	return d, err
}

// keepSchema starts a revision that leaves the Program as it is.
func (r *revision) keepSchema(s *store.Store, v *store.Snapshot) (err error) {
	if v.Interrupted {
		return s.ErrMigrating()
	}
	r.result.Program = v.Program
	r.Proposal, err = change.Propose(r.kind, v, v.Program)
	return err
}

func (r *revision) decide() (*store.Delta, error) {
	d, v := r.difference, r.Stored
	derived := r.markDerived(r.Proposal)
	if r.Progress != nil {
		r.Progress("reasoning", 0, 0)
	}
	outcome, err := r.Decide(r.ctx, change.Options{SkipInvalid: r.SkipInvalid})
	if err != nil {
		return nil, err
	}
	r.warnOfRounding(r.Proposal)
	d.Violations, d.Skipped = outcome.Violations, outcome.Skipped
	if err := r.malformed(); err != nil {
		return nil, err
	}
	change := outcome.Delta
	if change == nil {
		return nil, ErrRefused
	}
	if r.review != nil {
		if err := r.review(change); err != nil {
			return nil, err
		}
	}
	change.Release, change.Derived, change.Orthologs = r.Release, derived, r.orthologs.Pairs()
	change.ECO = r.newECO(v)
	change.Force = r.force
	d.Statements, d.Removed, d.FactsAdded, d.FactsRemoved, d.Held = len(change.Statements), len(change.Withdrawn), outcome.FactsAdded, outcome.FactsRemoved, heldOf(outcome.Holds)
	d.Changed = !change.IsEmpty() || r.Program != v.Program || v.Upgrades() || v.Interrupted
	if d.Changed && !v.Interrupted {
		if !onlyAnnotations(v) || r.mixesIn() {
			came, gone := outcome.Conflicts()
			d.Conflicts, d.Cleared = unpaired(came, r.Program, r.Files), unpaired(gone, v.Program, r.Files)
		}
		r.compareAnnotations(outcome)
	}
	if r.Strict && d.Contradictory() {
		return nil, ErrRefused
	}
	r.reportWriting(change)
	return change, r.ctx.Err()
}

// mixesIn reports whether the revision brings anything besides annotations and their ontology.
func (r *revision) mixesIn() bool { return len(r.documents) > 0 || hasLogic(r.Program) }

// compareAnnotations finds the conflicts among annotations that come and go. It reads only the genes that the change bears on.
func (r *revision) compareAnnotations(outcome *change.Decision) {
	v, delta := r.Stored, outcome.Delta
	if !slices.ContainsFunc(r.Files, func(f store.File) bool { return f.Kind == store.Annotations }) {
		return
	}
	before := storedOrthologs(v)
	after := cmp.Or(r.orthologs, before)
	moved, all := outcome.Moved()
	genes := map[string]bool{}
	for _, t := range moved {
		genes[r.Terms.Value(t).Text] = true
	}
	for _, e := range slices.Concat(delta.Evidence, delta.Dropped) {
		genes[e.Gene] = true
	}
	lines := linesAround(v, genes, all || r.orthologs != nil, delta.Evidence, before, after)

	dropped := map[store.LineID]bool{}
	for _, e := range delta.Dropped {
		dropped[e.ID()] = true
	}
	var old, now []proof.Annotation
	for _, e := range lines {
		if old = append(old, e.Annotation); !dropped[e.ID()] {
			now = append(now, e.Annotation)
		}
	}
	for _, e := range delta.Evidence {
		if e.Class != store.NoClass {
			now = append(now, e.Annotation)
		}
	}
	if !slices.ContainsFunc(slices.Concat(old, now), func(a proof.Annotation) bool { return a.Negated }) {
		return
	}
	h := r.hierarchy()
	earlier := h
	if r.Program != v.Program {
		earlier = annotation.FromProgram(v.Program)
	}
	r.result.Annotations = cmp.Or(r.result.Annotations, &proof.AnnotationReport{})
	r.result.Annotations.FailOn = r.Annotations.FailOn
	r.result.Annotations.Conflicts, r.difference.ClearedAnnotations = change.Unshared(annotation.Conflicts(h, now, after), annotation.Conflicts(earlier, old, before),
		func(c proof.AnnotationConflict) string { return c.ID + string(c.Verdict) })
}

func (r *revision) hierarchy() *annotation.Hierarchy {
	if r.annotations.hierarchy == nil {
		r.annotations.hierarchy = annotation.FromProgram(r.Program)
	}
	return r.annotations.hierarchy
}

// linesAround returns the stored lines that can conflict, with each other or with fresh ones, over some genes or all.
func linesAround(v *store.Snapshot, genes map[string]bool, all bool, fresh []*store.Evidence, before, after *annotation.Orthologs) (lines []store.Evidence) {
	widen := func(genes map[string]bool) map[string]bool {
		wider := maps.Clone(genes)
		for gene := range genes {
			for _, other := range slices.Concat(before.Of(gene), after.Of(gene)) {
				wider[other] = true
			}
		}
		return wider
	}
	keep := func(e *store.Evidence) { lines = append(lines, *e) }
	if genes = widen(genes); all {
		v.Denials(keep)
	} else {
		v.EvidenceFor(slices.Sorted(maps.Keys(genes)), true, keep)
	}
	denied := map[string]bool{}
	for i := range lines {
		denied[lines[i].Gene] = true
	}
	for _, e := range fresh {
		if e.Negated {
			denied[e.Gene] = true
		}
	}
	v.EvidenceFor(slices.Sorted(maps.Keys(widen(denied))), false, keep)
	return lines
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

// upgrade brings a database of an earlier format to the current one, and reports whether it had to.
func upgrade(ctx context.Context, s *store.Store) (bool, error) {
	outdated, err := s.Outdated(ctx)
	if !outdated || err != nil {
		return false, err
	}
	d, err := migrate(ctx, s, MigrateOptions{})
	if errors.Is(err, ErrRefused) {
		return false, diag.New(diag.Schema, "%s cannot be upgraded to format %s as it is: %s", s, store.Format, d.Violations[0].Cause).Fix("see ontodb migrate --dry-run")
	}
	return true, err
}

// plainRevision runs a revision that reads no file and keeps the Program.
func plainRevision(ctx context.Context, target string, o Options, kind store.Kind, dryRun bool, prepare func(*revision) error) (*Difference, error) {
	return withStore(target, func(s *store.Store) (d *Difference, err error) {
		j, err := openJob(ctx, o)
		if err != nil {
			return nil, err
		}
		upgraded := false
		if !dryRun && s.Require(ctx) != nil {
			// This same command may have been interrupted while it upgraded the database.
			if upgraded, err = upgrade(ctx, s); err != nil {
				return nil, err
			}
		}
		return j.revise(s, kind, dryRun, func(r *revision, v *store.Snapshot) error {
			if err := r.keepSchema(s, v); err != nil {
				return err
			}
			r.difference.Upgraded = r.difference.Upgraded || upgraded
			return prepare(r)
		})
	})
}

// DeriveOptions adjust [Derive].
type DeriveOptions struct {
	// Release labels the change.
	Release string
	// Strict refuses a derivation that adds a contradiction.
	Strict, DryRun bool
}

// Derive adds the facts that the deferred rules have been holding back.
func Derive(ctx context.Context, target string, o DeriveOptions) (*Difference, error) {
	return plainRevision(ctx, target, Options{Release: o.Release, Strict: o.Strict}, store.Derive, o.DryRun, func(r *revision) error {
		r.Derive = true
		return nil
	})
}

// Waiting returns the names of the deferred rules if they may have facts to add, which [Derive] does.
func (db *DB) Waiting(ctx context.Context) ([]string, error) { return db.store.Waiting(ctx) }
