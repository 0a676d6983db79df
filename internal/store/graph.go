package store

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

// graphFormat is the version of the tables of graphs, which changes apart from [Format].
const graphFormat = 1

// ErrNoGraphs says that a database is there, and has never held a graph.
var ErrNoGraphs = errors.New("the database has no graphs")

// Graphs is one transaction on a database's graphs. After an error its methods
// do nothing and find nothing, and the transaction returns that error.
type Graphs struct {
	c       *session
	dialect sqlgen.Dialect
	can     engine.Capabilities
	// Site and Database are the first two parts of every handle.
	Site, Database        int64
	lastGraph, lastObject int64
}

// stopped carries the error by which a caller ended a query.
type stopped struct{ error }

// stopIf ends the query in hand, and the transaction, if a visitor has failed.
func (g *Graphs) stopIf(err error) {
	if err != nil {
		g.c.Err = stopped{err}
	}
}

// ReadGraphs hands use one state of the graphs.
func (s *Store) ReadGraphs(ctx context.Context, use func(*Graphs) error) error {
	return s.onGraphs(ctx, false, use)
}

// WriteGraphs runs use while no one else can add to a graph, and commits unless it fails. It may call use again.
func (s *Store) WriteGraphs(ctx context.Context, use func(*Graphs) error) (err error) {
	for range engine.MaxAttempts {
		err = s.onGraphs(ctx, true, use)
		if s.engine.Classify(err) != engine.LostRace {
			break
		}
	}
	return err
}

func (s *Store) onGraphs(ctx context.Context, write bool, use func(*Graphs) error) error {
	noDatabase := diag.New(diag.Schema, "there is no database at %s", s).Fix("create one with ontodb graph create NAME, or name another with --db")
	c := s.connect(ctx)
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
	g := &Graphs{c: c, dialect: s.dialect, can: s.can}
	if !s.readGraphMeta(g) && c.Err == nil {
		return ErrNoGraphs
	}
	var err error
	if c.Err == nil {
		err = use(g)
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

// readGraphMeta reports whether the tables of graphs are whole. It reads the format first, since another may have other columns.
func (s *Store) readGraphMeta(g *Graphs) bool {
	format := 0
	g.c.Each("SELECT format FROM ontodb_graph_meta", nil, &format)
	g.c.Forgive(engine.NoTable)
	if format == graphFormat {
		g.c.Each("SELECT site, db, last_graph, last_object FROM ontodb_graph_meta", nil, &g.Site, &g.Database, &g.lastGraph, &g.lastObject)
	} else if format != 0 {
		g.c.Err = diag.New(diag.Schema, "the graphs in %s have format %d, and this ontodb reads format %d", s, format, graphFormat).Fix("use a newer ontodb")
	}
	return format != 0
}

// InstallGraphs makes the database and its tables of graphs, unless they are there.
// Site and database begin their handles. If it fails, it leaves no table behind.
func (s *Store) InstallGraphs(ctx context.Context, site, database int64) error {
	if err := s.ReadGraphs(ctx, func(*Graphs) error { return nil }); !errors.Is(err, ErrNoGraphs) {
		return err
	}
	row := fmt.Sprintf("INSERT INTO ontodb_graph_meta (id, format, site, db, last_graph, last_object) VALUES (1, %d, %d, %d, 0, 0)", graphFormat, site, database)
	created, err := s.engine.Create(ctx)
	if err != nil {
		return s.engine.Explain(err)
	}
	c := s.connect(ctx)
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

func (s *Store) installAtomically(c *session, row string) {
	c.Exec(s.dialect.Begin(true)...)
	defer c.Undo("ROLLBACK")
	if !s.readGraphMeta(&Graphs{c: c}) {
		c.Install(s.dialect.GraphSchema())
		c.Exec(row, "COMMIT")
	}
}

// installInSteps drops the tables that an interrupted command left, and its own if it fails.
func (s *Store) installInSteps(c *session, row string) error {
	if s.readGraphMeta(&Graphs{c: c}) || c.Err != nil {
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
