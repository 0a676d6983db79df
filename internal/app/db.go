// Package app holds the commands of ontodb, one function for each.
package app

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"os"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/store"
)

// ErrRefused says that the input was understood, and that nothing was written
// because of what it says. The [Result] that comes with it lists why.
var ErrRefused = errors.New("the input was refused")

// DB is an existing database. It is safe for use by several goroutines, and each call sees one state of it.
type DB struct {
	store *store.Store
	// target is as it was given, with any password.
	target string
	// name and scratch are set for a copy of the past: what to call it, and the directory that holds it.
	name, scratch string
	// since is set for a view of what is new.
	since string
}

// Open connects to a database that [Load] or a [Script] made.
func Open(ctx context.Context, target string) (*DB, error) {
	s, err := store.Open(target)
	if err != nil {
		return nil, err
	}
	if err := s.Require(ctx); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return &DB{store: s, target: target}, nil
}

// Close ends the connections.
func (db *DB) Close() error {
	if db.scratch != "" {
		return errors.Join(db.store.Close(), os.RemoveAll(db.scratch))
	}
	return db.store.Close()
}

// String names the database, without any password.
func (db *DB) String() string { return cmp.Or(db.name, db.store.String()) }

// Query runs SQL on a connection that cannot write, and hands its rows to read.
func (db *DB) Query(ctx context.Context, query string, read func(*sql.Rows) error) error {
	return db.store.Query(ctx, query, read)
}

// Program returns the compiled ontology that the database runs. The caller must not change it.
func (db *DB) Program(ctx context.Context) (p *compiler.Program, err error) {
	err = db.store.Read(ctx, func(v *store.Snapshot) error {
		p = v.Program
		return nil
	})
	return p, err
}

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
}

// Source is a named origin of statements.
type Source struct {
	Name       string
	Files      []string
	Statements int64
	// Derived says that its statements hold nothing alive.
	Derived bool
}

// Info counts what the database holds.
func (db *DB) Info(ctx context.Context) (*Info, error) {
	info := &Info{}
	return info, db.store.Read(ctx, func(v *store.Snapshot) error {
		info.Format, info.Program = v.Format(), v.Program
		for r, n := range v.Counts() {
			switch {
			case v.Program.Predicate(r).Hidden:
			case r.Negated():
				info.Negative += n.Rows
			default:
				info.Facts += n.Rows - n.Nulls
			}
			info.Asserted, info.NullRows = info.Asserted+n.Asserted, info.NullRows+n.Nulls
		}
		info.Changes, _ = v.Changes()
		index := map[string]int{}
		for id, n := range v.Statements() {
			f := v.Files[id]
			if f.Kind == store.Ontology && n == 0 && !slices.ContainsFunc(v.Program.Documents, func(d compiler.Document) bool { return d.Digest == f.Digest }) {
				// A later version has taken its place.
				continue
			}
			if _, seen := index[f.Source]; !seen {
				index[f.Source], info.Sources = len(info.Sources), append(info.Sources, Source{Name: f.Source, Derived: f.Derived})
			}
			source := &info.Sources[index[f.Source]]
			if source.Statements += n; f.Name != "" {
				source.Files = append(source.Files, f.Name)
			}
		}
		if v.Waits() {
			info.Waiting = v.Program.Options.Defer
		}
		if len(v.Holds()) == 0 {
			return nil
		}
		holds, err := change.Holders(ctx, v)
		info.Held = heldOf(holds)
		return err
	})
}
