package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/protein"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// ErrShrinks says that a sync would remove more than half of its source, as a broken download does.
var ErrShrinks = errors.New("that is more than half of it")

// SyncOptions say what a source is to become. With Ontologies, the database is migrated to them in the same change.
type SyncOptions struct {
	Options
	// Force allows more than half of the source to go, and a migration that [ErrBreaks] would refuse.
	Force, DryRun bool
}

// Sync makes a source equal to its new files, in one transaction, and writes only the difference.
// A statement that stays keeps the file and line that first brought it.
func Sync(ctx context.Context, target string, o SyncOptions) (*Difference, error) {
	if len(o.Data) == 0 || o.Source == "" {
		return nil, diag.New(diag.Usage, "a sync needs the new files, and the name of their source").Fix("give the files and --source NAME; ontodb info lists the sources")
	}
	return withStore(target, func(s *store.Store) (*Difference, error) {
		if state, err := s.State(ctx); err == nil && state != store.Whole && len(o.Ontologies) > 0 && !o.DryRun {
			return firstRelease(Load(ctx, target, o.Options))
		}
		j, err := openRevisingJob(ctx, s, o.Options)
		if err != nil {
			return nil, err
		}
		defer j.close()
		return j.revise(s, store.Sync, o.DryRun, func(r *revision, v *store.Snapshot) error {
			if slices.ContainsFunc(v.Files, func(f store.File) bool { return f.Source == o.Source && f.Kind == store.Ontology }) {
				return diag.New(diag.Usage, "the source %s is an ontology file", o.Source).Fix("give its new version to ontodb migrate")
			}
			if err := r.adoptSchema(v, MigrateOptions{Force: o.Force}, len(o.Ontologies) > 0); err != nil {
				return err
			}
			return r.replaceSource(o.Force)
		})
	})
}

func firstRelease(r *Result, err error) (*Difference, error) {
	if r == nil {
		return nil, err
	}
	return &Difference{Result: *r, FactsAdded: r.Statements + r.Inferred}, err
}

// replaceSource makes the revision turn the job's source into its files.
func (r *revision) replaceSource(force bool) error {
	v, source := r.Stored, r.Source
	if !slices.ContainsFunc(v.Files, store.From(source)) {
		r.warn("%s had no source %s, so nothing is removed; ontodb info lists the others", r.database, source)
	}
	want := r.Gather(r.addDocuments)
	var reading sync.WaitGroup
	var outlines []store.Outline
	reading.Go(func() { outlines = v.Outlines(source) })
	lines, err := r.readLines()
	if reading.Wait(); err != nil {
		return err
	}
	changes := r.ReplaceLines(outlines, lines, r.hierarchy())
	replaceable := func(f store.File) bool { return f.Source == source && f.Kind != store.Lineage }
	var have []store.Record
	if r.Program != v.Program || slices.ContainsFunc(r.Files, func(f store.File) bool { return replaceable(f) && f.Kind == store.Data }) {
		have = v.RecordsIn(replaceable)
	} else {
		// Annotations alone state nothing new but through the lines that changed.
		have, lines = r.touchedBy(changes, lines, replaceable)
	}
	want = append(want, r.StatementsOf(lines)...)
	added, withdrawn := r.Replace(have, want)
	r.recordLineage(added, withdrawn)
	for _, s := range withdrawn {
		r.Departing[s.Subject] = true
	}
	for _, s := range want {
		delete(r.Departing, s.Subject)
	}
	r.review = func(change *store.Delta) error { return r.reviewSync(change, have, withdrawn, changes, force) }
	return nil
}

// reviewSync lists the records that change, once it is known which statements are skipped, and refuses a source that shrinks too much.
func (r *revision) reviewSync(change *store.Delta, have, withdrawn []store.Record, lines change.LineChanges, force bool) error {
	// What was withdrawn before, and is only held, is no longer the source's.
	held := map[store.Record]bool{}
	for _, h := range r.Stored.Holds() {
		held[h.Record] = true
	}
	counts := func(s store.Statement) bool {
		return r.Files[s.File].Source == r.Source && r.Files[s.File].Kind == store.Data
	}
	own := func(records []store.Record) []store.Record {
		return slices.DeleteFunc(slices.Clone(records), func(s store.Record) bool { return held[s] || !counts(s.Statement) })
	}
	have, withdrawn = own(have), own(withdrawn)
	added := slices.DeleteFunc(slices.Clone(change.Statements), func(s store.Statement) bool { return !counts(s) })
	for _, s := range r.Kept {
		if held[s] && counts(s.Statement) {
			added = append(added, s.Statement)
		}
	}
	if r.result.Skipped > 0 {
		written := map[*store.Evidence]bool{}
		for _, e := range change.Evidence {
			written[e] = true
		}
		lines.Added = slices.DeleteFunc(lines.Added, func(e *store.Evidence) bool { return !written[e] })
	}
	before, removed := r.listIndividuals(have, added, withdrawn)
	r.listLines(lines)
	before, removed = before+lines.Before, removed+len(lines.Removed)
	switch {
	case force:
	case 2*removed > before:
		return fmt.Errorf("the sync would remove %d of the %d records of %s, and %w", removed, before, r.Source, ErrShrinks)
	case 2*(len(withdrawn)-len(added)) > len(have):
		return fmt.Errorf("the sync would remove %d of the %d statements of %s, and %w", len(withdrawn), len(have), r.Source, ErrShrinks)
	}
	return nil
}

// readLines returns all lines of the job's annotation files.
func (r *revision) readLines() ([]*store.Evidence, error) {
	if len(r.annotationFiles) == 0 {
		return nil, nil
	}
	if err := r.readAnnotations(r.Program, true); err != nil {
		return nil, err
	}
	a := &r.annotations
	r.result.Annotations = &proof.AnnotationReport{Files: a.account.Files, Malformed: a.account.Malformed, Warnings: a.account.Warnings}
	var lines []*store.Evidence
	r.eachAnnotationFile(r.annotationFileIDs(r.Proposal), func(_ int32, inFile []*store.Evidence) { lines = append(lines, inFile...) })
	return lines, nil
}

// touchedBy narrows a source's statements and lines to those of the facts that changed lines state.
func (r *revision) touchedBy(changes change.LineChanges, lines []*store.Evidence, chosen func(store.File) bool) (have []store.Record, want []*store.Evidence) {
	touched, genes := r.Stored.RecordsOf(changes.Touched), map[string]bool{}
	for t, records := range touched {
		genes[r.Terms.Value(t.Subject).Text] = true
		have = append(have, slices.DeleteFunc(records, func(s store.Record) bool { return !chosen(r.Files[s.File]) })...)
	}
	for _, e := range lines {
		if genes[e.Gene] && e.Class != store.NoClass {
			if _, found := touched[e.Triple(r.Terms)]; found {
				want = append(want, e)
			}
		}
	}
	return have, want
}

// recordLineage notes, for each entry whose sequence changes, that the new one was once the old.
func (r *revision) recordLineage(added []store.Statement, withdrawn []store.Record) {
	property := func(name string) compiler.Relation {
		return compiler.Positive(slices.IndexFunc(r.Program.Predicates, func(p compiler.Predicate) bool { return p.IRI == protein.Term(name) && !p.Retired }))
	}
	describes, wasOnce := property("describes"), property("wasOnce")
	if describes < 0 || wasOnce < 0 {
		return
	}
	pairs := change.Succession(describes, added, withdrawn)
	if len(pairs) == 0 {
		return
	}
	known := r.Stored.RecordsIn(func(f store.File) bool { return f.Source == r.Source && f.Kind == store.Lineage })
	for i := range pairs {
		release := r.Files[pairs[i].File]
		pairs[i].Relation, pairs[i].File = wasOnce, r.AddFile(store.File{Source: r.Source, Name: release.Name, Digest: release.Digest, Kind: store.Lineage})
	}
	for _, s := range known {
		pairs = append(pairs, s.Statement)
	}
	r.Replace(known, pairs)
}

// listIndividuals lists the subjects that a sync adds, changes and removes. It counts those there were, and those that go.
// A blank node is named anew with each release, and is no record.
func (r *revision) listIndividuals(have []store.Record, added []store.Statement, withdrawn []store.Record) (before, removed int) {
	type record struct {
		before, after int
		touched       bool
		class         string
	}
	records := map[reason.Term]*record{}
	of := func(s store.Statement) *record {
		if records[s.Subject] == nil {
			records[s.Subject] = &record{}
		}
		if s.Object == reason.None && !s.Relation.Negated() && records[s.Subject].class == "" {
			records[s.Subject].class = r.Program.Name(s.Relation)
		}
		return records[s.Subject]
	}
	for _, s := range added {
		of(s).after++
		of(s).touched = true
	}
	for _, s := range have {
		of(s.Statement).before++
		of(s.Statement).after++
	}
	for _, s := range withdrawn {
		of(s.Statement).after--
		of(s.Statement).touched = true
	}
	var listed []Record
	for subject, state := range records {
		name, change := r.Terms.Value(subject).Text, "changed"
		switch {
		case strings.HasPrefix(name, "_:"):
			continue
		case state.before == 0:
			change = "added"
		case state.after == 0:
			change, removed = "removed", removed+1
		}
		if state.before > 0 {
			before++
		}
		if state.touched {
			listed = append(listed, Record{Change: change, Kind: cmp.Or(state.class, "individual"), Key: name})
		}
	}
	r.list(listed)
	return before, removed
}

func (r *revision) listLines(changes change.LineChanges) {
	var listed []Record
	for how, lines := range map[string][]*store.Evidence{"added": changes.Added, "changed": changes.Changed, "removed": changes.Removed} {
		for _, e := range lines {
			listed = append(listed, Record{how, "annotation", change.RecordKey(e), e.At()})
		}
	}
	r.list(listed)
}

func (r *revision) list(records []Record) {
	slices.SortFunc(records, func(a, b Record) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Change, b.Change), cmp.Compare(a.Key, b.Key), cmp.Compare(a.Detail, b.Detail))
	})
	r.difference.Records = append(r.difference.Records, records...)
}
