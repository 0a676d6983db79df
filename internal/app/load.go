package app

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/ingest"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
	"github.com/ontodb/ontodb/sqlgen"
)

// Options say what to load, and how. Paths may be compressed, and "-" reads Stdin.
type Options struct {
	// Ontologies are needed for a new database. For an existing one they must be those that it has.
	Ontologies []string
	Data       []string
	Schema     Schema
	// Source names the data. By default each file is a source, under its base name.
	Source string
	// Release labels the change, for looking back to it.
	Release string
	// Derived says that the data was computed from other sources. It holds nothing alive, and goes with the individuals that it names.
	Derived bool
	// Format overrides what the content of the data files shows, or of the ontology files if there is no data.
	Format string
	Stdin  io.Reader
	// Strict refuses data that adds a contradiction.
	Strict bool
	// SkipInvalid leaves out the statements behind violations, and malformed annotation lines, instead of refusing all.
	SkipInvalid bool
	// Declare adds the classes and properties that the data uses and the ontology lacks.
	Declare bool
	// Alongside lets a new database share its schema or file with other tables.
	Alongside   bool
	Annotations AnnotationOptions
	Tables      TableOptions
	Proteins    ProteinOptions
	// Progress, if set, hears how far a stage has come. Total is 0 if it is not known. Any goroutine may call it.
	Progress func(stage string, done, total int64)
}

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

// Load adds data to a database in one transaction, and creates the database if it is missing.
// Loading the same files again changes nothing.
func Load(ctx context.Context, target string, o Options) (*Result, error) {
	s, err := store.Open(target)
	if err != nil {
		return nil, err
	}
	defer func() { _ = s.Close() }()
	state, err := s.State(ctx)
	if err != nil {
		return nil, err
	}
	if state != store.Whole && len(o.Ontologies) == 0 && !o.Declare {
		return nil, diag.New(diag.Usage, "there is no ontodb database at %s, and no ontology to make one from", s).
			Fix("add --ontology FILE, or --declare to take the terms from the data")
	}
	j, err := newJob(ctx, o, state != store.Whole)
	if err != nil {
		return nil, err
	}
	defer j.close()
	j.database = s.String()
	if state != store.Whole {
		change, err := j.judge(nil)
		if err == nil {
			err = s.Create(ctx, change, o.Alongside)
		}
		if !errors.Is(err, store.ErrExists) {
			return j.finish(err, true, true)
		}
	}

	// An earlier format takes a plain load as it is.
	if o.Declare || o.Derived || o.Release != "" || slices.ContainsFunc(j.documents, (*ingest.Document).NamesRareBuiltin) {
		if upgraded, err := upgrade(ctx, s); err != nil {
			return nil, err
		} else if upgraded {
			j.ontologyWarnings = append(j.ontologyWarnings, j.database+" was first upgraded to format "+store.Format)
		}
	}
	changed := false
	err = s.Update(ctx, func(v *store.Snapshot) (*store.Delta, error) {
		if err := j.checkSchema(v.Program); err != nil {
			return nil, err
		}
		change, err := j.judge(v)
		changed = err == nil && (len(change.Files) > 0 || !change.IsEmpty())
		return change, err
	})
	if err == nil {
		// A load needs no procedure, so only a command without data must succeed at this.
		made, repairErr := s.Repair(ctx, j.result.Program)
		if errors.Is(repairErr, store.ErrOutdated) {
			made = 1
			_, repairErr = upgrade(ctx, s)
		}
		if len(o.Data) == 0 {
			err = repairErr
		}
		if made > 0 && repairErr == nil {
			j.warn("the database had lost its procedures, as in a dump without --routines; they are restored")
		}
	}
	return j.finish(err, false, changed)
}

// Check returns what [Load] would find in a new database, and needs none.
// Conflicts and violations are no error.
func Check(ctx context.Context, o Options) (*Result, error) {
	if len(o.Ontologies) == 0 && !o.Declare {
		return nil, diag.New(diag.Usage, "there is no ontology to check against").Fix("add --ontology FILE")
	}
	o.Strict = false
	j, err := openJob(ctx, o)
	if err != nil {
		return nil, err
	}
	defer j.close()
	if o.Annotations.Baseline != "" && len(j.annotationFiles) == 0 {
		return nil, errNoBaseline()
	}
	if len(j.annotationFiles) > 0 && len(j.annotationFiles) == len(j.inputs) && len(o.Schema.Rules) == 0 {
		result, err := j.checkAnnotations()
		logic, declined := errors.AsType[*annotation.LogicError](err)
		if !declined {
			return result, err
		}
		j.ontology, j.annotated = logic.Ontology, logic.Annotated
		options, _ := o.Schema.options()
		if err := j.compile(options); err != nil {
			return nil, err
		}
	} else if err := j.read(true); err != nil {
		return nil, err
	}
	j.annotations.counterparts = true
	if _, err = j.judge(nil); errors.Is(err, ErrRefused) {
		err = nil
	}
	return j.finish(err, false, false)
}

// Script writes SQL that makes a database, for the engine's own client to run. If the input is refused, it writes nothing.
func Script(ctx context.Context, w io.Writer, dialect sqlgen.Dialect, o Options) (*Result, error) {
	if dialect != sqlgen.MySQL && dialect != sqlgen.SQLite {
		return nil, diag.New(diag.Usage, "there is no dialect %q", dialect).Fix("choose mysql, which serves MariaDB too, or sqlite")
	}
	j, err := newJob(ctx, o, true)
	if err != nil {
		return nil, err
	}
	defer j.close()
	change, err := j.judge(nil)
	if err == nil {
		err = store.Script(w, dialect, change)
	}
	return j.finish(err, false, false)
}

// checkSchema fails unless a stored program is the one that the options ask for.
func (j *job) checkSchema(p *compiler.Program) error {
	flags, err := j.Schema.differences(p)
	if err != nil {
		return err
	}
	if len(j.Ontologies) > 0 && !j.isOntologyOf(p) {
		flags = append([]string{"ontology"}, flags...)
	}
	if len(j.Schema.Rules) > 0 && !slices.Equal(j.ruleDigests, digestsOf(p, true)) {
		flags = append(flags, "--rules")
	}
	if len(flags) > 0 {
		return needsMigration(j.database, strings.Join(flags, " and "))
	}
	return nil
}

func needsMigration(database, what string) error {
	return diag.New(diag.Schema, "%s was made with a different %s, and only ontodb migrate may change that", database, what).
		Fix("leave the choice out to keep what ontodb info shows, or run ontodb migrate with it first")
}
