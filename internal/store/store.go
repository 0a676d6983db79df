// Package store runs ontodb's transactions on a database: creating it, reading
// its facts and records, and writing a change in bulk.
//
// A change is all or nothing. Its writer holds the row of ontodb_lock from
// before it reads until it commits, as the triggers do for a SQL client.
// Given several hosts, it starts again on another when its own is lost.
package store

import (
	"context"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/sqlgen"
)

// Store is a place where a database is, or may be created.
type Store struct {
	engine engine.Engine
	// dialect and can are those of the engine.
	dialect sqlgen.Dialect
	can     engine.Capabilities

	mutex   sync.Mutex
	version int
	// born tells the database whose Program this is from one that has since been made in its place.
	born    string
	program *compiler.Program

	looked lookupCache
}

// Open checks a target's form. It connects to nothing and creates nothing.
func Open(target string) (*Store, error) {
	e, err := registry.Open(target)
	if err != nil {
		return nil, err
	}
	return &Store{engine: e, dialect: e.Dialect(), can: e.Capabilities()}, nil
}

// Close ends the connections.
func (s *Store) Close() error { return s.engine.Close() }

// String names the database, without any password.
func (s *Store) String() string { return s.engine.String() }

// Address is what [Open] takes to reach the database again, from any directory. It holds no password.
func (s *Store) Address() string { return s.engine.Address() }

// Dialect says which SQL the database speaks.
func (s *Store) Dialect() sqlgen.Dialect { return s.dialect }

// Engine reaches the database, for what is stored beside the ontology.
func (s *Store) Engine() engine.Engine { return s.engine }

// State says how far a database is made.
type State int

// A database that is Missing has no ontodb tables. Only one on a server can be HalfMade.
const (
	Missing State = iota
	HalfMade
	Whole
)

// State looks at the database.
func (s *Store) State(ctx context.Context) (State, error) {
	state, _, err := s.look(ctx)
	return state, err
}

// Waiting returns the names of the deferred rules, if they may have facts to add.
func (s *Store) Waiting(ctx context.Context) ([]string, error) {
	_, meta, err := s.look(ctx)
	if meta["waiting"] != "1" {
		return nil, err
	}
	return strings.Split(meta["deferred"], "\n"), err
}

func (s *Store) look(ctx context.Context) (state State, meta map[string]string, err error) {
	err = s.engine.Persist(ctx, func() error {
		c := s.connect(ctx)
		defer c.Close()
		// In a cluster, DDL ends the reads that stand in its way.
		c.Contend(func() { state = s.state(c) })
		meta = c.meta
		return c.Err
	})
	if s.engine.Classify(err) == engine.NoDatabase {
		return Missing, nil, nil
	}
	return state, meta, s.engine.Explain(err)
}

func (s *Store) state(c *session) State {
	if c.Err != nil {
		return Missing
	}
	meta := map[string]string{}
	c.meta = meta
	var name, value string
	missing := c.Try(engine.NoTable, func() {
		c.Each("SELECT name, value FROM ontodb_meta", func() { meta[name] = value }, &name, &value)
	})
	switch {
	case missing:
		return Missing
	case s.checkFormat(meta["format"]) != nil:
		c.Err = s.checkFormat(meta["format"])
	case meta["state"] != "whole":
		return HalfMade
	}
	return Whole
}

// Require fails unless the database is whole, and no migration has marked it.
func (s *Store) Require(ctx context.Context) error {
	state, meta, err := s.look(ctx)
	if err == nil && meta[markSetting] != "" {
		return s.ErrMigrating()
	}
	return s.errUnmade(state, err)
}

// ErrMigrating says that the database bears the mark of a migration.
func (s *Store) ErrMigrating() error {
	return diag.New(diag.Schema, "%s is being migrated", s).Fix("wait for that; if it was interrupted, run the same command again, and it finishes")
}

func (s *Store) errUnmade(state State, err error) error {
	switch {
	case err != nil:
		return err
	case state == HalfMade:
		return diag.New(diag.Schema, "%s is half made", s).Fix("run the ontodb compile --db or load --ontology that made it again")
	case state == Missing:
		return diag.New(diag.Schema, "there is no ontodb database at %s", s).Fix("create one with ontodb load DATA --ontology FILE, or name another with --db")
	}
	return nil
}
