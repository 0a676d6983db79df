package app

import (
	"context"
	"io"
	"slices"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// MigrateOptions say what a database's ontology and choices are to become.
type MigrateOptions struct {
	// Ontologies are all the new files. With none, only the choices change.
	Ontologies []string
	// Schema holds the choices to change. In Rules, Views, Entities and Defer, "none" stands for the empty list.
	Schema Schema
	// Negation and Log undo the NoNegation and NoLog that the database has.
	Negation, Log bool
	// NoEquality undoes the Equality that it has.
	NoEquality bool
	// Orthologs is a file of pairs, which replace those stored.
	Orthologs string
	// Renames are pairs OLD=NEW: the statements of the stored class or property OLD go to NEW.
	Renames []string
	// Declare keeps a term that the new ontology lacks, if a statement uses it.
	Declare bool
	// SkipInvalid leaves the statements behind violations in history only, instead of refusing all.
	SkipInvalid bool
	// Strict refuses a migration that adds a contradiction.
	Strict, DryRun bool
	// FailOn is as in [AnnotationOptions].
	FailOn proof.Verdict
	// Force allows a migration that [ErrBreaks] would refuse.
	Force bool
	// The rest are as in [Options].
	Release, Format string
	Stdin           io.Reader
	Progress        func(stage string, done, total int64)
}

// Migrate brings a database to a new ontology, to other choices, and to the current format, and writes only what changes.
// On a server, a migration that changes the schema marks the database while it runs, and a call after an interruption finishes it.
func Migrate(ctx context.Context, target string, o MigrateOptions) (*Difference, error) {
	return withStore(target, func(s *store.Store) (*Difference, error) { return migrate(ctx, s, o) })
}

func migrate(ctx context.Context, s *store.Store, o MigrateOptions) (*Difference, error) {
	in, err := readInputsFor(ctx, s, Options{
		Ontologies: o.Ontologies, Schema: o.Schema, Annotations: AnnotationOptions{Orthologs: o.Orthologs, FailOn: o.FailOn}, Declare: o.Declare,
		SkipInvalid: o.SkipInvalid, Strict: o.Strict, Release: o.Release, Format: o.Format, Stdin: o.Stdin, Progress: o.Progress,
	})
	if err != nil {
		return nil, err
	}
	defer in.close()
	propose := func(ctx context.Context, d *draft) error {
		d.stored.Upgrade()
		return startMigration(ctx, d, o)
	}
	return request{inputs: in, kind: store.Migrate, dryRun: o.DryRun, force: o.Force, propose: propose}.commit(ctx, s)
}

// startMigration starts a draft under the Program that the command's files and choices give.
func startMigration(ctx context.Context, d *draft, o MigrateOptions) error {
	if err := d.stored.UseWholeProgram(); err != nil {
		return err
	}
	if d.stored.IsOutdated() {
		d.stored.Upgrade()
	}
	result := &d.result.Result
	next, err := recompiler{d.in.ontology, d.stored, result}.successor(ctx, o)
	if err != nil {
		return err
	}
	next, err = d.in.data.interpret(ctx, next, d.stored.Files, result)
	if err != nil {
		return err
	}
	result.Warnings = append(result.Warnings, d.in.ontology.warnings...)
	if d.stored.IsUpgrading() {
		next = next.WithExactValues()
	}
	if err := d.start(next); err != nil {
		return err
	}
	d.takeOrthologs()
	renames, err := d.in.ontology.findRenames(d.stored.Program, next, o.Renames)
	if err != nil {
		return err
	}
	return carryOver(d, renames)
}

// carryOver proposes the stored statements in the terms of the draft's Program, if that is another or the user renames one, and lists what differs.
func carryOver(d *draft, renames change.Renames) error {
	old, next := d.stored.Program, d.Program
	if next == old && len(renames.Chosen) == 0 {
		return nil
	}
	o, ontology, r := d.in.options, d.in.ontology, d.result
	if ontology.parsed != nil && ontology.program != old {
		if slices.Equal(ontologyDigests(next), ontologyDigests(old)) {
			d.RereadOntology(ontology.statements)
		} else {
			d.ReplaceOntology(ontology.statements)
		}
	}
	hierarchy := func() *annotation.Hierarchy { return d.in.annotations.hierarchyOf(next) }
	isReplaced := func(source string) bool { return (len(o.Data) > 0 || o.readsDatabase()) && source == o.Source }
	m := d.Migrate(hierarchy, renames, isReplaced)
	switch {
	case m.Logical != nil:
		return diag.New(diag.Usage, "%s annotates %s, which would have the profile owl: there a gene would be an instance of its term", m.Logical.At(), m.Logical.Term).
			Fix("use --profile annotations, or retract the annotations first")
	case 2*m.Unknown > m.Lines && m.Skipped > 0 && !o.SkipInvalid:
		return diag.New(diag.UnknownName, "the new ontology lacks the terms of %d of the %d stored annotations", m.Unknown, m.Lines).
			Fix("give all of the ontology's files, or add --skip-invalid to skip those annotations")
	}
	r.LinesMoved, r.LinesSkipped, r.LinesRestored = m.Moved, m.Skipped, m.Restored
	for _, e := range m.SkippedNots {
		r.warn("%s: a NOT line is no longer checked: the new ontology has no term for %s", e.At(), e.Term)
	}
	for _, obstacle := range m.Unfollowed {
		r.warn("%s, so its statements do not follow; choose their term with --rename OLD=NEW", obstacle)
	}
	if m.Renamed > 0 {
		r.warn("the ontology's namespace or prefixes differ, so the individuals of %d statements are spelled anew; their IRIs are the same", m.Renamed)
	}
	r.list(termRecords(old, next, m.Heirs))
	r.list(axiomRecords(old, next))
	return nil
}
