package app

import (
	"context"
	"errors"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
)

// Load adds data to a database in one transaction, and creates the database if it is missing.
// Loading the same files again changes nothing.
func Load(ctx context.Context, target string, o Options) (*Result, error) {
	return withStore(target, func(s *store.Store) (*Result, error) { return load(ctx, s, o, wholeProgram) })
}

// LoadBriefly is [Load] for a caller that reads the result's Program only if the database is new.
func LoadBriefly(ctx context.Context, target string, o Options) (*Result, error) {
	return withStore(target, func(s *store.Store) (*Result, error) { return load(ctx, s, o, partialProgram) })
}

func load(ctx context.Context, s *store.Store, o Options, detail detail) (*Result, error) {
	state, err := s.State(ctx)
	if err != nil {
		return nil, err
	}
	exists := state == store.Whole
	if !exists && len(o.Ontologies) == 0 && o.readsOnlyDirectly() {
		o.Declare = true
	}
	if !exists && len(o.Ontologies) == 0 && !o.Declare {
		return nil, diag.New(diag.Usage, "there is no ontodb database at %s, and no ontology to make one from", s).
			Fix("add --ontology FILE, or --declare to take the terms from the data")
	}
	readOntology := (*ontologyFiles).build
	if exists {
		readOntology = (*ontologyFiles).digest
		o, err = o.recalling(ctx, s, false)
	}
	if err != nil {
		return nil, err
	}
	in, err := readInputs(ctx, o, readOntology)
	if err != nil {
		return nil, err
	}
	defer in.close()

	if !exists {
		in.data.frugal = true
		result, err := loadNew(ctx, in, s.String(), func(delta *store.Delta) error { return s.Create(ctx, delta, o.Alongside) })
		if err == nil {
			result.Created, result.Changed = true, true
		}
		if !errors.Is(err, store.ErrExists) {
			return result, err
		}
		// Another command has made the database meanwhile.
		if err := in.data.rereadTriples(ctx); err != nil {
			return nil, err
		}
	}
	if err := upgradeForLoad(ctx, s, in); err != nil {
		return nil, err
	}
	result, err := resultOf(request{inputs: in, kind: store.Load, detail: detail, propose: proposeLoad}.commit(ctx, s))
	if err != nil {
		return result, err
	}
	// A load needs no procedure, so only a command without data must succeed at this.
	if err := restoreProcedures(ctx, s, result); err != nil && len(o.Data) == 0 && !o.readsDatabase() {
		return nil, err
	}
	return result, nil
}

// loadNew decides the content of a new database, and hands it to write unless it is refused.
func loadNew(ctx context.Context, in *inputs, database string, write func(*store.Delta) error) (*Result, error) {
	delta, difference, err := request{inputs: in, kind: store.Load, propose: proposeLoad}.decide(ctx, database, nil)
	if err == nil {
		err = write(delta)
	}
	if err != nil && !isRefusal(err) {
		return nil, err
	}
	// Only the caller knows whether that made a database.
	difference.Changed = false
	return &difference.Result, err
}

// proposeLoad proposes the statements of all the files, and for a new database those of its ontology too.
func proposeLoad(ctx context.Context, d *draft) error {
	result := &d.result.Result
	result.Warnings = slices.Clone(d.in.ontology.warnings)
	start := startOnStored
	if d.stored == nil {
		start = startOnNew
	}
	if err := start(ctx, d); err != nil {
		return err
	}
	d.in.data.addTo(d.Proposal, result)
	d.in.data.forgetTriples()
	if err := d.takeFirstOrthologs(); err != nil {
		return err
	}
	if err := d.in.annotations.addTo(ctx, d.Proposal, d.stored, result); err != nil {
		return err
	}
	warnOfChangedSources(d)
	return nil
}

func startOnNew(ctx context.Context, d *draft) error {
	p, err := d.in.data.interpret(ctx, d.in.ontology.program, nil, &d.result.Result)
	if err != nil {
		return err
	}
	schema := d.in.options.Schema
	if choices, _ := schema.options(); choices.Layout == "" {
		p.Options.Layout = p.FittingLayout()
	}
	if err := schema.choose(p, nil); err != nil {
		return err
	}
	if err := schema.chooseEntities(p); err != nil {
		return err
	}
	if err := d.start(p); err != nil {
		return err
	}
	d.AddOntology(d.in.ontology.statements)
	return nil
}

// startOnStored starts a draft under the stored Program, which must be the one that the command asks for, and the terms that it declares.
func startOnStored(ctx context.Context, d *draft) error {
	if err := d.in.ontology.checkAgainst(ctx, d.stored.Program, d.result.Database); err != nil {
		return err
	}
	p, err := d.in.data.interpret(ctx, d.stored.Program, d.stored.Files, &d.result.Result)
	if err != nil {
		return err
	}
	return d.start(p)
}

func warnOfChangedSources(d *draft) {
	warned := map[string]bool{}
	for _, f := range d.Files[d.FirstFile:] {
		if f.IsRelational() && d.in.data.from.addsTables() {
			continue
		}
		if !warned[f.Source] && d.stored != nil && d.stored.States(f.Source) {
			warned[f.Source] = true
			d.result.warn("the source %s was loaded with other content or another mapping. A load only adds, so its earlier statements stay; replacing them is the job of ontodb sync", f.Source)
		}
	}
}
