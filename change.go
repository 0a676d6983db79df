package ontodb

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/proof"
)

// SyncOptions say what a source is to become. With Ontologies, the database is migrated to them in the same change.
type SyncOptions struct {
	Options
	// Force allows more than half of the source to go, and a migration that [ErrBreaks] would refuse.
	// A dry run only warns that so much would go.
	Force, DryRun bool
	// Renames are as in [MigrateOptions].
	Renames []string
}

func (o SyncOptions) forApp() app.SyncOptions {
	return app.SyncOptions{Options: o.Options.forApp(), Force: o.Force, DryRun: o.DryRun, Renames: o.Renames}
}

// Sync makes a source equal to its new files, in one transaction, and writes only the difference.
// A statement that stays keeps the file and line that first brought it.
// A source that was loaded from a database needs only its name: that is read again as it was last time.
func Sync(ctx context.Context, target string, o SyncOptions) (*Difference, error) {
	return differenceOf(app.Sync(ctx, target, o.forApp()))
}

// RetractOptions say what to take back.
type RetractOptions struct {
	// Facts are as [DB.Explain] takes them. An individual's name stands for all that is stated with it as the subject.
	Facts []string
	// Source narrows Facts to one source's statements. Alone, it stands for all of them.
	Source string
	// Unsupported also removes the facts that a SQL DELETE has left without support.
	Unsupported bool
	// Release labels the change.
	Release string
	DryRun  bool
}

// Retract removes statements, and whatever has no other support. The removal of one that a foreign key needs is put off.
func Retract(ctx context.Context, target string, o RetractOptions) (*Difference, error) {
	return differenceOf(app.Retract(ctx, target, app.RetractOptions(o)))
}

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

func (o MigrateOptions) forApp() app.MigrateOptions {
	return app.MigrateOptions{
		Ontologies: o.Ontologies, Schema: app.Schema(o.Schema), Negation: o.Negation, Log: o.Log, Orthologs: o.Orthologs, Renames: o.Renames,
		Declare: o.Declare, SkipInvalid: o.SkipInvalid, Strict: o.Strict, DryRun: o.DryRun, FailOn: o.FailOn, Force: o.Force,
		Release: o.Release, Format: o.Format, Stdin: o.Stdin, Progress: o.Progress, NoEquality: o.NoEquality,
	}
}

// Migrate brings a database to a new ontology, to other choices, and to the current format, and writes only what changes.
// On a server, a migration that changes the schema marks the database while it runs, and a call after an interruption finishes it.
func Migrate(ctx context.Context, target string, o MigrateOptions) (*Difference, error) {
	return differenceOf(app.Migrate(ctx, target, o.forApp()))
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
	return differenceOf(app.Derive(ctx, target, app.DeriveOptions(o)))
}

// Waiting returns the names of the deferred rules if they may have facts to add, which [Derive] does.
func (db *DB) Waiting(ctx context.Context) ([]string, error) { return db.app.Waiting(ctx) }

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

func differenceOf(d *app.Difference, err error) (*Difference, error) {
	if d == nil {
		return nil, err
	}
	return &Difference{
		Result: Result(d.Result), Removed: d.Removed, FactsAdded: d.FactsAdded, FactsRemoved: d.FactsRemoved,
		Cleared: d.Cleared, ClearedAnnotations: d.ClearedAnnotations, Held: heldOf(d.Held),
		LinesMoved: d.LinesMoved, LinesSkipped: d.LinesSkipped, LinesRestored: d.LinesRestored, Upgraded: d.Upgraded,
		Records: convertAll(d.Records, func(r app.Record) Record { return Record(r) }),
	}, err
}

// Record is something that changed.
type Record struct {
	// Change is "added", "changed" or "removed", or for a term also "renamed", "merged" or "moved", or for an object of the user's "broken".
	Change string
	// Kind is "annotation", "class", "property" or "axiom", or for an individual its first stated class, else "individual".
	// What is the user's own is a "user row", "user key", "user column", "user view", "user index" or "user trigger".
	Kind string
	// Key identifies it: an annotation's identifying fields, a name, or an axiom's text.
	Key string
	// Detail is an annotation's place, a term's label, or the class that a merged one went into.
	Detail string
	// Columns says what differs in a record that a sync has changed, with commas between: the columns
	// of an annotation, as ontodb_annotation names them, or an individual's properties, and "class" for its classes.
	Columns string
	// Values has an annotation's old and new value for each, as in "symbol: abc → abc1".
	Values string
}

// Held is a statement that has been withdrawn, and stands until the last of the statements that need it goes.
type Held struct {
	Statement proof.Statement
	Holders   []proof.Statement
}

func heldOf(held []app.Held) []Held {
	return convertAll(held, func(h app.Held) Held { return Held(h) })
}
