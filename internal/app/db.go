package app

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"os"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/store"
)

// DB is an existing database. It is safe for use by several goroutines, and each call sees one state of it.
type DB struct {
	store *store.Store
	// target is as it was given, with any password.
	target string
	// name and scratch are set for a copy of the past: what to call it, and the directory that holds it.
	name, scratch string
	// since is set for a view of what is new.
	since string
	// chosen is set for a view of some annotation lines.
	chosen *lineView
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
