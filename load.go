package ontodb

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/proof"
	"github.com/ontodb/ontodb/sqlgen"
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
func (r *Result) Contradictory() bool { return (*app.Result)(r).Contradictory() }

func resultOf(r *app.Result, err error) (*Result, error) { return (*Result)(r), err }

// Load adds data to a database in one transaction, and creates the database if it is missing.
// Loading the same files again changes nothing.
func Load(ctx context.Context, target string, o Options) (*Result, error) {
	return resultOf(app.Load(ctx, target, o.forApp()))
}

// Check returns what [Load] would find in a new database, and needs none.
// Conflicts and violations are no error.
func Check(ctx context.Context, o Options) (*Result, error) {
	return resultOf(app.Check(ctx, o.forApp()))
}

// Script writes SQL that makes a database, for the engine's own client to run. If the input is refused, it writes nothing.
func Script(ctx context.Context, w io.Writer, dialect sqlgen.Dialect, o Options) (*Result, error) {
	return resultOf(app.Script(ctx, w, dialect, o.forApp()))
}
