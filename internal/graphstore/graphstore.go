// Package graphstore keeps free-form graphs in tables of their own, which an ontology's commands neither touch nor need.
//
// All work happens in a transaction. A writer holds the row of ontodb_graph_meta, which also
// counts the ids, and that row is written last when the tables are made.
package graphstore

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/sqlgen"
)

// graphFormat is the version of the tables of graphs, which changes apart from that of an ontology's tables.
const graphFormat = 1

// ErrNoGraphs says that a database is there, and has never held a graph.
var ErrNoGraphs = errors.New("the database has no graphs")

// Store is a place where graphs are, or may be created.
type Store struct {
	engine engine.Engine
	// dialect and can are those of the engine.
	dialect sqlgen.Dialect
	can     engine.Capabilities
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

// Tx is one transaction on a database's graphs. After an error its methods
// do nothing and find nothing, and the transaction returns that error.
type Tx struct {
	c       *engine.Conn
	dialect sqlgen.Dialect
	can     engine.Capabilities
	// Site and Database are the first two parts of every handle.
	Site, Database        int64
	lastGraph, lastObject int64
}

// stopped carries the error by which a caller ended a query.
type stopped struct{ error }

// stopIf ends the query in hand, and the transaction, if a visitor has failed.
func (tx *Tx) stopIf(err error) {
	if err != nil {
		tx.c.Err = stopped{err}
	}
}

// Read hands use one state of the graphs.
func (s *Store) Read(ctx context.Context, use func(*Tx) error) error {
	return s.transact(ctx, reading, use)
}

// Write runs use while no one else can add to a graph, and commits unless it fails. It may call use again.
func (s *Store) Write(ctx context.Context, use func(*Tx) error) (err error) {
	for range engine.MaxAttempts {
		err = s.transact(ctx, writing, use)
		if s.engine.Classify(err) != engine.LostRace {
			break
		}
	}
	return err
}

// access says whether a transaction writes.
type access int

const (
	reading access = iota
	writing
)

func (s *Store) transact(ctx context.Context, mode access, use func(*Tx) error) error {
	write := mode == writing
	noDatabase := diag.New(diag.Schema, "there is no database at %s", s).Fix("create one with ontodb graph create NAME, or name another with --db")
	c := s.engine.Connect(ctx)
	defer c.Close()
	if c.Failed(engine.NoDatabase) {
		return noDatabase.Wrap(ErrNoGraphs)
	}
	defer c.Watch()()
	if write {
		// A cluster does not see the update below, which changes nothing.
		c.LockCluster()
	}
	c.Exec(s.dialect.Begin(write)...)
	defer c.Undo("ROLLBACK")
	if write {
		c.Exec("UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1")
	}
	tx := &Tx{c: c, dialect: s.dialect, can: s.can}
	if !s.readMeta(tx) && c.Err == nil {
		return ErrNoGraphs
	}
	var err error
	if c.Err == nil {
		err = use(tx)
	}
	if write && err == nil {
		c.Exec("COMMIT")
	}
	if visitor := (stopped{}); errors.As(c.Err, &visitor) {
		return visitor.error
	} else if c.Err != nil {
		return s.engine.Explain(c.Err)
	}
	return err
}

// readMeta reports whether the tables of graphs are whole. It reads the format first, since another may have other columns.
func (s *Store) readMeta(tx *Tx) bool {
	format := 0
	tx.c.Try(engine.NoTable, func() { tx.c.Each("SELECT format FROM ontodb_graph_meta", nil, &format) })
	if format == graphFormat {
		tx.c.Each("SELECT site, db, last_graph, last_object FROM ontodb_graph_meta", nil, &tx.Site, &tx.Database, &tx.lastGraph, &tx.lastObject)
	} else if format != 0 {
		tx.c.Err = diag.New(diag.Schema, "the graphs in %s have format %d, and this ontodb reads format %d", s, format, graphFormat).Fix("use a newer ontodb")
	}
	return format != 0
}

// Install makes the database and its tables of graphs, unless they are there.
// Site and database begin their handles. If it fails, it leaves no table behind.
func (s *Store) Install(ctx context.Context, site, database int64) error {
	if err := s.Read(ctx, func(*Tx) error { return nil }); !errors.Is(err, ErrNoGraphs) {
		return err
	}
	row := fmt.Sprintf("INSERT INTO ontodb_graph_meta (id, format, site, db, last_graph, last_object) VALUES (1, %d, %d, %d, 0, 0)", graphFormat, site, database)
	created, err := s.engine.Create(ctx)
	if err != nil {
		return s.engine.Explain(err)
	}
	c := s.engine.Connect(ctx)
	defer c.Close()
	defer c.LockCommands()()
	if !s.can.TransactionalDDL {
		return s.engine.Explain(s.installInSteps(c, row))
	}
	s.installAtomically(c, row)
	if c.Err != nil && created {
		c.DropIfEmpty()
	}
	return s.engine.Explain(c.Err)
}

func (s *Store) installAtomically(c *engine.Conn, row string) {
	c.Exec(s.dialect.Begin(true)...)
	defer c.Undo("ROLLBACK")
	if !s.readMeta(&Tx{c: c}) {
		c.Install(s.dialect.GraphSchema())
		c.Exec(row, "COMMIT")
	}
}

// installInSteps drops the tables that an interrupted command left, and its own if it fails.
func (s *Store) installInSteps(c *engine.Conn, row string) error {
	if s.readMeta(&Tx{c: c}) || c.Err != nil {
		return c.Err
	}
	// Without the row of ontodb_graph_meta no graph can have been added, so tables that are there are half made.
	graphs := 0
	c.Each("SELECT count(*) FROM ontodb_graph", nil, &graphs)
	c.Forgive(engine.NoTable)
	if c.Err != nil {
		return c.Err
	}
	if graphs > 0 {
		return diag.New(diag.Schema, "%s has graphs, but ontodb_graph_meta has lost its row", s).Fix("restore that table from a backup")
	}
	objects := s.dialect.GraphSchema()
	var drops []string
	for _, o := range slices.Backward(objects) {
		if o.Kind == "TABLE" || o.Kind == "VIEW" {
			drops = append(drops, s.dialect.Drop(o))
		}
	}
	c.Exec(drops...)
	c.Install(objects)
	if c.Err != nil {
		c.Undo(drops...)
	}
	c.Exec(row)
	return c.Err
}
