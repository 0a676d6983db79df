package app

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/protein"
	"github.com/ontodb/ontodb/internal/store"
)

// ErrShrinks says that a sync would remove more than half of its source, as a broken download does.
var ErrShrinks = errors.New("that is more than half of it")

// SyncOptions say what a source is to become. With Ontologies, the database is migrated to them in the same change.
type SyncOptions struct {
	Options
	// Force allows more than half of the source to go, and a migration that [ErrBreaks] would refuse.
	// A dry run only warns that so much would go.
	Force, DryRun bool
	// Renames are as in [MigrateOptions].
	Renames []string
}

// Sync makes a source equal to its new files, in one transaction, and writes only the difference.
// A statement that stays keeps the file and line that first brought it.
func Sync(ctx context.Context, target string, o SyncOptions) (*Difference, error) {
	return o.run(ctx, target, wholeProgram)
}

// SyncBriefly is [Sync] for a caller that does not read the result's Program.
func SyncBriefly(ctx context.Context, target string, o SyncOptions) (*Difference, error) {
	return o.run(ctx, target, partialProgram)
}

func (o SyncOptions) run(ctx context.Context, target string, detail detail) (*Difference, error) {
	if o.Source == "" {
		return nil, diag.New(diag.Usage, "a sync needs the new files, and the name of their source").Fix("give --source NAME, and the files unless it is read from a database; ontodb info lists the sources")
	}
	if len(o.Renames) > 0 && len(o.Ontologies) == 0 {
		return nil, diag.New(diag.Usage, "a sync renames terms only as it migrates").Fix("add --ontology, or run ontodb migrate --rename first")
	}
	return withStore(target, func(s *store.Store) (*Difference, error) {
		state, err := s.State(ctx)
		hasData := len(o.Data) > 0 || !o.From.IsZero()
		switch {
		case err != nil:
		case state == store.Whole:
			o.Options, err = o.recalling(ctx, s, true)
		case len(o.Ontologies) > 0 && !o.DryRun && hasData:
			return firstRelease(Load(ctx, target, o.Options))
		default:
			err = s.Require(ctx)
		}
		if err != nil {
			return nil, err
		}
		in, err := o.readInputs(ctx, s)
		if err != nil {
			return nil, err
		}
		defer in.close()
		r := request{inputs: in, kind: store.Sync, dryRun: o.DryRun, force: o.Force, detail: detail, propose: o.propose}
		if len(o.Ontologies) > 0 {
			// The migration is the upgrade too.
			return r.commit(ctx, s)
		}
		return afterUpgrade(ctx, s, o.DryRun, func() (*Difference, error) { return r.commit(ctx, s) })
	})
}

func (o SyncOptions) readInputs(ctx context.Context, s *store.Store) (*inputs, error) {
	if len(o.Ontologies) > 0 {
		return readInputsFor(ctx, s, o.Options)
	}
	return readInputs(ctx, o.Options, (*ontologyFiles).parseIfGiven)
}

func firstRelease(r *Result, err error) (*Difference, error) {
	if r == nil {
		return nil, err
	}
	return &Difference{Result: *r, FactsAdded: r.Statements + r.Inferred}, err
}

func (o SyncOptions) propose(ctx context.Context, d *draft) error {
	if slices.ContainsFunc(d.stored.Files, func(f store.File) bool { return f.Source == o.Source && f.Kind == store.Ontology }) {
		return diag.New(diag.Usage, "the source %s is an ontology file", o.Source).Fix("give its new version to ontodb migrate")
	}
	var err error
	if len(o.Ontologies) > 0 {
		err = startMigration(ctx, d, MigrateOptions{Renames: o.Renames})
	} else {
		err = startSync(ctx, d)
	}
	if err != nil {
		return err
	}
	return o.replaceSource(ctx, d)
}

// startSync starts a draft that changes the Program by no more than the terms that it declares.
func startSync(ctx context.Context, d *draft) error {
	if err := startOnStored(ctx, d); err != nil {
		return err
	}
	if err := d.takeFirstOrthologs(); err != nil {
		return err
	}
	return carryOver(d, change.Renames{})
}

// replaceSource proposes the difference between the source and its new files.
func (o SyncOptions) replaceSource(ctx context.Context, d *draft) error {
	result := &d.result.Result
	if !slices.ContainsFunc(d.stored.Files, store.From(o.Source)) {
		result.warn("%s had no source %s, so nothing is removed; ontodb info lists the others", result.Database, o.Source)
	}
	want := d.Gather(func(p *change.Proposal) { d.in.data.addTo(p, result) })
	outlines, lines, err := readBothReleases(ctx, d, o.Source)
	if err != nil {
		return err
	}

	changes := d.ReplaceLines(outlines, lines, func(stale []*store.Evidence) *annotation.Hierarchy {
		if slices.ContainsFunc(stale, func(e *store.Evidence) bool { return e.WrittenTerm != "" }) {
			// Only the whole hierarchy knows the ids that are not current.
			return d.in.annotations.hierarchyOf(d.Program)
		}
		return d.in.annotations.hierarchyFor(d.Program, stale)
	})
	replaceable := func(f store.File) bool { return f.Source == o.Source && f.Kind != store.Lineage }
	var have []store.Record
	if d.Program != d.stored.Program || slices.ContainsFunc(d.Files, func(f store.File) bool { return replaceable(f) && f.Kind == store.Data }) {
		have = d.stored.RecordsIn(replaceable)
	} else {
		// Annotations alone state nothing new but through the lines that changed.
		have, lines = touchedBy(d, changes, lines, replaceable)
	}
	want = append(want, d.StatementsOf(lines)...)
	added, withdrawn := d.Replace(have, want)
	recordLineage(d, o.Source, added, withdrawn)
	d.NoteDepartures(withdrawn, want)
	d.review = syncReview{draft: d, source: o.Source, force: o.Force, dryRun: o.DryRun, have: have, withdrawn: withdrawn, lines: changes}.run
	return nil
}

// readBothReleases reads a source's stored annotation lines and its new ones, side by side if there are many.
func readBothReleases(ctx context.Context, d *draft, source string) (stored []store.Outline, fresh []*store.Evidence, err error) {
	if !d.in.annotations.areSmall() {
		d.Program.ReadAll()
	}
	isPartial := catalog.ReaderOf(d.Program) != nil
	var reading sync.WaitGroup
	reading.Go(func() { stored = d.stored.AnnotationLines().Outlines(source) })
	if isPartial {
		// The new lines fetch their terms by the same connection.
		reading.Wait()
	}
	fresh, err = d.in.annotations.all(ctx, d.Proposal, d.stored, &d.result.Result)
	reading.Wait()
	return stored, fresh, err
}

// touchedBy narrows a source's statements and lines to those of the facts that changed lines state.
func touchedBy(d *draft, changes change.LineChanges, lines []*store.Evidence, chosen func(store.File) bool) (have []store.Record, want []*store.Evidence) {
	touched, genes := d.stored.RecordsOf(changes.Touched), map[string]bool{}
	for t, records := range touched {
		genes[d.Terms.Value(t.Subject).Text] = true
		have = append(have, slices.DeleteFunc(records, func(s store.Record) bool { return !chosen(d.Files[s.File]) })...)
	}
	for _, e := range lines {
		if genes[e.Gene] && e.Class != store.NoClass {
			if _, found := touched[e.Triple(d.Terms)]; found {
				want = append(want, e)
			}
		}
	}
	return have, want
}

// recordLineage notes, for each entry whose sequence changes, that the new one was once the old.
func recordLineage(d *draft, source string, added []store.Statement, withdrawn []store.Record) {
	describes := catalog.Find(d.Program, catalog.IRI, protein.Term("describes"))
	wasOnce := catalog.Find(d.Program, catalog.IRI, protein.Term("wasOnce"))
	if len(describes) == 0 || len(wasOnce) == 0 {
		return
	}
	pairs := change.Succession(describes[0], added, withdrawn)
	if len(pairs) == 0 {
		return
	}
	known := d.stored.RecordsIn(func(f store.File) bool { return f.Source == source && f.Kind == store.Lineage })
	for i := range pairs {
		release := d.Files[pairs[i].File]
		pairs[i].Relation, pairs[i].File = wasOnce[0], d.AddFile(store.File{Source: source, Name: release.Name, Digest: release.Digest, Kind: store.Lineage})
	}
	for _, s := range known {
		pairs = append(pairs, s.Statement)
	}
	d.Replace(known, pairs)
}
