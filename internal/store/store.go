// Package store runs ontodb's transactions on a database: creating it, reading
// its facts and records, and writing a change in bulk.
//
// A change is all or nothing. Its writer holds the row of ontodb_lock from
// before it reads until it commits, as the triggers do for a SQL client.
// Given several hosts, it starts again on another when its own is lost.
package store

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/sqlgen"
)

// Format is the version of the schema and of the stored Program.
const Format = "3"

// firstFormat lacks what takes statements away. It is read and loaded into as it is, and any other change upgrades it.
const firstFormat = "1"

// productFormat is the first that keeps the synonyms and types of annotation lines.
// Format 2 lacks nothing else, and only a migration upgrades it.
const productFormat = 3

// Store is a place where a database is, or may be created.
type Store struct {
	target  target
	dialect sqlgen.Dialect
	nodes   *nodes

	mutex   sync.Mutex
	version int
	program *compiler.Program
}

// Open checks a target's form. It connects to nothing and creates nothing.
func Open(text string) (*Store, error) {
	t, err := parseTarget(text)
	if err != nil {
		return nil, err
	}
	n, err := t.open("rw")
	return &Store{target: t, dialect: t.dialect(), nodes: n}, t.explain(err)
}

// Close ends the connections.
func (s *Store) Close() error { return s.nodes.Close() }

// String names the database, without any password.
func (s *Store) String() string { return s.target.String() }

// Address is what [Open] takes to reach the database again, from any directory. It holds no password.
func (s *Store) Address() string { return s.target.address() }

// Dialect says which SQL the database speaks.
func (s *Store) Dialect() sqlgen.Dialect { return s.dialect }

// session is one connection. After an error it does nothing, and err keeps that error.
type session struct {
	ctx  context.Context
	conn *sql.Conn
	// node is the pool that conn came from.
	node *sql.DB
	// clustered says that the node is one of a Galera cluster, and turn keeps other commands out of that.
	clustered bool
	turn      *session
	// sent picks out the row of ontodb_change whose commit a lost node may have made.
	sent string
	err  error
	// meta holds ontodb_meta, as it was last read.
	meta map[string]string
}

func (s *Store) connect(ctx context.Context) *session {
	c := s.nodes.session(ctx)
	c.exec(s.dialect.Session()...)
	return c
}

func (c *session) exec(statements ...string) {
	for _, statement := range statements {
		if c.err == nil {
			_, c.err = c.conn.ExecContext(c.ctx, statement)
		}
	}
}

// each scans every row of a query into the same destinations, calling visit after each.
func (c *session) each(query string, visit func(), destinations ...any) {
	if c.err != nil {
		return
	}
	rows, err := c.conn.QueryContext(c.ctx, query)
	if c.err = err; err != nil {
		return
	}
	for c.err == nil && rows.Next() {
		if c.err = rows.Scan(destinations...); c.err == nil && visit != nil {
			visit()
		}
	}
	c.err = errors.Join(c.err, rows.Err(), rows.Close())
}

// undo runs statements even after an error or a cancellation. Their own errors
// would only hide the first one, and a connection that ends undoes as much.
func (c *session) undo(statements ...string) {
	for _, statement := range statements {
		if c.conn != nil {
			_, _ = c.conn.ExecContext(context.WithoutCancel(c.ctx), statement)
		}
	}
}

func (c *session) close() {
	if c.turn != nil {
		c.turn.leaveTurn()
	}
	if c.conn != nil {
		_ = c.conn.Close()
	}
}

// object is something that the database holds.
type object struct {
	sqlgen.Object
	// ours says that ontodb made it.
	ours bool
}

func (s *Store) inventory(c *session) []object {
	var all []object
	var o object
	c.each(s.dialect.Inventory(), func() {
		// Free-form graphs have objects of their own, which no ontology's command may touch or mind.
		if !strings.HasPrefix(o.Name, "ontodb_graph") && o.Name != turnTable {
			all = append(all, o)
		}
	}, &o.Kind, &o.Name, &o.ours)
	return all
}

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

// Outdated reports whether a whole database has format 1, which most changes must upgrade.
func (s *Store) Outdated(ctx context.Context) (bool, error) {
	_, meta, err := s.look(ctx)
	return meta["format"] == firstFormat, err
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
	if s.target.server == nil {
		if info, err := os.Stat(s.target.path); errors.Is(err, fs.ErrNotExist) {
			return Missing, nil, nil
		} else if err == nil && info.IsDir() {
			return Missing, nil, diag.New(diag.Database, "%s is a directory", s).Fix("give --db a file's path")
		}
	}
	err = s.persist(ctx, func() error {
		c := s.connect(ctx)
		defer c.close()
		// In a cluster, DDL ends the reads that stand in its way.
		c.contend(func() { state = s.state(c) })
		meta = c.meta
		return c.err
	})
	if serverError(err, errUnknownSchema) {
		return Missing, nil, nil
	}
	return state, meta, s.target.explain(err)
}

func (s *Store) state(c *session) State {
	if c.err != nil {
		return Missing
	}
	meta := map[string]string{}
	c.meta = meta
	var name, value string
	c.each("SELECT name, value FROM ontodb_meta", func() { meta[name] = value }, &name, &value)
	switch {
	case c.err != nil && (serverError(c.err, 1146) || strings.Contains(c.err.Error(), "no such table")):
		c.err = nil
		return Missing
	case !slices.Contains([]string{"", firstFormat, "2", Format}, meta["format"]):
		c.err = diag.New(diag.Schema, "%s has format %s, and this ontodb reads formats %s to %s", s, meta["format"], firstFormat, Format).Fix("use a newer ontodb")
	case meta["state"] != "whole":
		return HalfMade
	}
	return Whole
}

// Require fails unless the database is whole, and no migration has marked it.
func (s *Store) Require(ctx context.Context) error {
	state, meta, err := s.look(ctx)
	if err == nil && meta["migration"] != "" {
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
