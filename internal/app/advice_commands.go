package app

import (
	"context"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
	"github.com/ontodb/ontodb/sqlgen"
)

// AdviseCheck returns the way to a [Check] that finds nothing.
func AdviseCheck(ctx context.Context, o Options, violations []proof.Violation) *Advice {
	r := rehearseNew(o, func(relaxed Options) (*Result, error) { return Check(ctx, relaxed) })
	r.strict = true
	return r.advise(ctx, violations)
}

// AdviseScript returns the way forward from a refused [Script].
func AdviseScript(ctx context.Context, dialect sqlgen.Dialect, o Options, violations []proof.Violation) *Advice {
	r := rehearseNew(o, func(relaxed Options) (*Result, error) { return Script(ctx, io.Discard, dialect, relaxed) })
	return r.advise(ctx, violations)
}

// AdviseLoad returns the way forward from a refused [Load].
func AdviseLoad(ctx context.Context, target string, o Options, violations []proof.Violation) *Advice {
	return adviseChange(ctx, target, violations, dataChange{Options: o, bring: addInputs})
}

// AdviseSync returns the way forward from a refused [Sync].
func AdviseSync(ctx context.Context, target string, o SyncOptions, violations []proof.Violation) *Advice {
	return adviseChange(ctx, target, violations, dataChange{Options: o.Options, syncs: true, migrates: len(o.Ontologies) > 0, force: o.Force, renames: o.Renames, bring: o.replaceSource})
}

// AdviseMigrate returns the way forward from a refused [Migrate].
func AdviseMigrate(ctx context.Context, target string, o MigrateOptions, violations []proof.Violation) *Advice {
	return rehearsal{
		files:  slices.Concat(o.Ontologies, o.Schema.Rules, []string{o.Orthologs}),
		strict: o.Strict,
		spell:  func(chosen relaxations, a *Advice) { a.Add, a.Drop = chosen.words(), chosen.overridden() },
		try:    func(chosen relaxations) (*Result, error) { return resultOf(Migrate(ctx, target, chosen.migration(o))) },
	}.advise(ctx, violations)
}

// options returns those of a rehearsal, which tells the caller of no line twice, and leaves contradictions to be counted.
func (r relaxations) options(o Options) Options {
	o.Schema, o.Declare = r.relax(o.Schema), o.Declare || r.has(proof.DeclareTerms)
	o.Strict, o.Stdin, o.Annotations.Rejected = false, strings.NewReader(""), nil
	return o
}

// migration returns the options of a migration's rehearsal.
func (r relaxations) migration(o MigrateOptions) MigrateOptions {
	o.Schema, o.Declare = r.relax(o.Schema), o.Declare || r.has(proof.DeclareTerms)
	o.Negation = o.Negation || r.has(proof.KeepNegation)
	o.Strict, o.DryRun, o.Stdin = false, true, strings.NewReader("")
	return o
}

func (o Options) files() []string {
	return slices.Concat(o.Ontologies, o.Schema.Rules, o.Data, []string{o.Annotations.Orthologs, o.Annotations.Baseline, o.Annotations.ECO})
}

// rehearseNew is for a call that starts from no database, so that its own flags choose the schema.
func rehearseNew(o Options, run func(Options) (*Result, error)) rehearsal {
	return rehearsal{
		files:  o.files(),
		strict: o.Strict,
		spell: func(chosen relaxations, a *Advice) {
			// Negative tables are the default.
			a.Add = slices.DeleteFunc(chosen.words(), func(word string) bool { return word == string(proof.KeepNegation) })
			a.Drop = chosen.overridden()
		},
		try: func(chosen relaxations) (*Result, error) { return run(chosen.options(o)) },
	}
}

// dataChange is a load or a sync.
type dataChange struct {
	Options
	// syncs says that it replaces its source.
	syncs bool
	// migrates says that it may change the schema itself, as a sync with an ontology does.
	migrates bool
	// force lets its own change of the schema break the user's objects.
	force bool
	// renames are those of its migration.
	renames []string
	// bring puts its statements into a started draft.
	bring func(context.Context, *draft) error
}

func adviseChange(ctx context.Context, target string, violations []proof.Violation, c dataChange) *Advice {
	// A database that cannot be reached gets no advice, and the refusal stands by itself.
	advice, _ := withStore(target, func(s *store.Store) (*Advice, error) {
		state, err := s.State(ctx)
		if err != nil {
			return nil, err
		}
		r := rehearseNew(c.Options, func(relaxed Options) (*Result, error) { return rehearseCreate(ctx, s, relaxed) })
		if state == store.Whole {
			c.Options, err = c.recalling(ctx, s, c.syncs)
			if err != nil {
				return nil, err
			}
			r.spell = c.spell
			r.try = func(chosen relaxations) (*Result, error) { return c.try(ctx, s, chosen) }
		}
		return r.advise(ctx, violations), nil
	})
	return advice
}

func rehearseCreate(ctx context.Context, s *store.Store, o Options) (*Result, error) {
	in, err := readInputs(ctx, o, (*ontologyFiles).build)
	if err != nil {
		return nil, err
	}
	defer in.close()
	return loadNew(ctx, in, "", func(delta *store.Delta) error { return s.RehearseCreate(ctx, delta, o.Alongside) })
}

// migrationBefore returns the migration that an existing database needs before the change, and false if it needs none.
func (c dataChange) migrationBefore(chosen relaxations) (MigrateOptions, bool) {
	// Only ontodb migrate has a flag that adds negative tables.
	if len(chosen.remembered()) == 0 || c.migrates && !chosen.has(proof.KeepNegation) {
		return MigrateOptions{}, false
	}
	o := MigrateOptions{Schema: Schema{SkipImports: c.Schema.SkipImports, Contexts: c.Schema.Contexts}, Progress: c.Progress}
	if !c.migrates {
		// They are the database's own files, which may have moved since it was made.
		o.Ontologies = c.Ontologies
	}
	if len(c.Data) == 0 {
		o.Format = c.Format
	}
	return chosen.remembered().migration(o), true
}

func (c dataChange) spell(chosen relaxations, a *Advice) {
	a.Drop = chosen.overridden()
	before, needed := c.migrationBefore(chosen)
	if !needed {
		a.Add = chosen.words()
		return
	}
	if chosen.has(proof.DeclareTerms) {
		a.Add = []string{string(proof.DeclareTerms)}
	}
	for _, file := range before.Ontologies {
		if strings.HasPrefix(file, "-") && file != "-" {
			file = "./" + file
		}
		a.Migration = append(a.Migration, file)
	}
	a.Migration = append(a.Migration, chosen.remembered().words()...)
	if before.Schema.SkipImports {
		a.Migration = append(a.Migration, "--skip-imports")
	}
	for _, iri := range slices.Sorted(maps.Keys(before.Schema.Contexts)) {
		a.Migration = append(a.Migration, "--context", iri+"="+before.Schema.Contexts[iri])
	}
	if before.Format != "" {
		a.Migration = append(a.Migration, "--input-format", before.Format)
	}
}

// try rehearses the change to an existing database. A migration before it must succeed alone, and then together with the statements.
func (c dataChange) try(ctx context.Context, s *store.Store, chosen relaxations) (*Result, error) {
	o := chosen.options(c.Options)
	before, needed := c.migrationBefore(chosen)
	if needed {
		result, err := resultOf(migrate(ctx, s, before))
		if err != nil {
			return result, err
		}
	} else if !c.migrates {
		// The refused call has compared them with the database's.
		o.Ontologies = nil
	}
	in, err := readInputsFor(ctx, s, o)
	if err != nil {
		return nil, err
	}
	defer in.close()
	propose := func(ctx context.Context, d *draft) (err error) {
		if needed || c.migrates {
			before.Renames = c.renames
			err = startMigration(ctx, d, before)
		} else {
			err = startSync(ctx, d)
		}
		if err != nil {
			return err
		}
		return c.bring(ctx, d)
	}
	return resultOf(request{inputs: in, kind: store.Sync, dryRun: true, force: c.force, propose: propose}.commit(ctx, s))
}

// addInputs proposes the statements of the command's files, as a load does.
func addInputs(ctx context.Context, d *draft) error {
	result := &d.result.Result
	statements := d.Gather(func(p *change.Proposal) { d.in.data.addTo(p, result) })
	lines, err := d.in.annotations.all(ctx, d.Proposal, d.stored, result)
	if err != nil {
		return err
	}
	d.Replace(nil, append(statements, d.StatementsOf(lines)...))
	return nil
}
