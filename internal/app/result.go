package app

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/proof"
)

// Result says what a load did, or what a check found.
type Result struct {
	// Database names the target, without any password.
	Database string
	// Program is nil after a check of annotations alone, which needs none.
	Program *compiler.Program
	// Created says that the database is new, and Changed that anything was written.
	Created, Changed bool
	// The numbers of new statements, of new facts that are only inferred, and of new NULL rows.
	Statements, Inferred, NullRows int
	// Skipped counts the statements that SkipInvalid left out, and Declared the terms that Declare added.
	Skipped, Declared int
	// Ignored counts the triples of data files that state no fact, by what they are.
	Ignored map[string]int
	// Conflicts are the new ones, but for a NOT line against a positive line at or below its term, which is in Annotations.
	Conflicts   []proof.Conflict
	Violations  []proof.Violation
	Annotations *proof.AnnotationReport
	Warnings    []string
}

// Contradictory reports whether a contradiction was found that no baseline excuses.
func (r *Result) Contradictory() bool {
	if r.Annotations != nil && r.Annotations.Baseline != nil {
		// The baseline was compared with the conflicts of both kinds.
		return r.Annotations.Fails()
	}
	return len(r.Conflicts) > 0 || r.Annotations != nil && r.Annotations.Fails()
}

func (r *Result) warn(format string, args ...any) {
	r.Warnings = append(r.Warnings, fmt.Sprintf(format, args...))
}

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

func resultOf(d *Difference, err error) (*Result, error) {
	if d == nil {
		return nil, err
	}
	return &d.Result, err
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

// list adds records, in order.
func (d *Difference) list(records []Record) {
	slices.SortFunc(records, func(a, b Record) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Change, b.Change), cmp.Compare(a.Key, b.Key), cmp.Compare(a.Detail, b.Detail))
	})
	d.Records = append(d.Records, records...)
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
