package app

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/store"
)

// Info describes a database.
type Info struct {
	// Format is the version of its schema.
	Format  string
	Program *compiler.Program
	// Facts counts positive and Negative negative facts; Asserted counts those of either kind that are not only inferred.
	Facts, Negative, Asserted int64
	NullRows                  int64
	Changes                   int64
	// Sources are in order of arrival. The first is that of SQL clients.
	Sources []Source
	// Held are the statements whose removal is put off.
	Held []Held
	// Waiting names the deferred rules, if they may have facts to add.
	Waiting []string
	// Objects are those that are out of date, altered or missing, and those that could not be checked.
	Objects []Object
}

// Source is a named origin of statements.
type Source struct {
	Name       string
	Files      []string
	Statements int64
	// Derived says that its statements hold nothing alive.
	Derived bool
}

// Description is an [Info] whose Program may be partial, with what a reader would count or look up in a whole one.
type Description struct {
	Info
	Tally        catalog.Tally
	Completeness Completeness
}

// Info counts what the database holds.
func (db *DB) Info(ctx context.Context) (*Info, error) {
	info := &Info{}
	return info, db.store.ReadInPart(ctx, func(v *store.Snapshot) error {
		err := info.read(ctx, v)
		v.Program.ReadAll()
		return err
	})
}

// Describe is [DB.Info] at a cost that does not grow with the ontology.
func (db *DB) Describe(ctx context.Context) (*Description, error) {
	d := &Description{}
	return d, db.store.ReadInPart(ctx, func(v *store.Snapshot) error {
		d.Tally, d.Completeness = catalog.TallyOf(v.Program), CompletenessOf(v.Program)
		return d.read(ctx, v)
	})
}

func (info *Info) read(ctx context.Context, v *store.Snapshot) error {
	info.Format, info.Program = v.Format(), v.Program
	findings, err := v.Drift()
	if err != nil {
		return err
	}
	info.Objects = objectsOf(findings)
	totals := v.Totals()
	info.Facts, info.Negative, info.Asserted, info.NullRows = totals.Facts, totals.Negative, totals.Asserted, totals.NullRows
	info.Changes, _ = v.Changes()
	info.Sources = sourcesOf(v, totals.Statements)
	if v.Waits() {
		info.Waiting = v.Program.Options.Defer
	}
	if len(v.Holds()) == 0 {
		return nil
	}
	holds, err := change.Holders(ctx, v)
	info.Held = heldOf(holds)
	return err
}

// sourcesOf groups the files, given the number of standing statements in each.
func sourcesOf(v *store.Snapshot, statements []int64) (sources []Source) {
	index := map[string]int{}
	for id, n := range statements {
		f := v.Files[id]
		if f.Kind == store.Ontology && n == 0 && !slices.ContainsFunc(v.Program.Documents, func(d compiler.Document) bool { return d.Digest == f.Digest }) {
			// A later version has taken its place.
			continue
		}
		if _, seen := index[f.Source]; !seen {
			index[f.Source] = len(sources)
			sources = append(sources, Source{Name: f.Source, Derived: f.Derived})
		}
		source := &sources[index[f.Source]]
		source.Statements += n
		if f.Name != "" {
			source.Files = append(source.Files, f.Name)
		}
	}
	return sources
}
