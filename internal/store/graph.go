package store

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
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
	// Site and Database are the first two parts of every handle.
	Site, Database        int64
	lastGraph, lastObject int64
}

// stopped carries the error by which a caller ended a query.
type stopped struct{ error }

// stopIf ends the query in hand, and the transaction, if a visitor has failed.
func (g *Graphs) stopIf(err error) {
	if err != nil {
		g.c.err = stopped{err}
	}
}

// ReadGraphs hands use one state of the graphs.
func (s *Store) ReadGraphs(ctx context.Context, use func(*Graphs) error) error {
	return s.onGraphs(ctx, false, use)
}

// WriteGraphs runs use while no one else can add to a graph, and commits unless it fails. It may call use again.
func (s *Store) WriteGraphs(ctx context.Context, use func(*Graphs) error) (err error) {
	for range maxAttempts {
		if err = s.onGraphs(ctx, true, use); !lostRace(err) {
			break
		}
	}
	return err
}

func (s *Store) onGraphs(ctx context.Context, write bool, use func(*Graphs) error) error {
	noDatabase := diag.New(diag.Schema, "there is no database at %s", s).Fix("create one with ontodb graph create NAME, or name another with --db")
	if s.target.server == nil {
		if _, err := os.Stat(s.target.path); errors.Is(err, fs.ErrNotExist) {
			return noDatabase.Wrap(ErrNoGraphs)
		}
	}
	c := s.connect(ctx)
	defer c.close()
	if serverError(c.err, errUnknownSchema) {
		return noDatabase.Wrap(ErrNoGraphs)
	}
	defer s.watch(c)()
	if write {
		// A cluster does not see the update below, which changes nothing.
		s.takeTurn(c)
	}
	c.exec(s.dialect.Begin(write)...)
	defer c.undo("ROLLBACK")
	if write {
		c.exec("UPDATE ontodb_graph_meta SET last_object = last_object WHERE id = 1")
	}
	g := &Graphs{c: c, dialect: s.dialect}
	if !s.readGraphMeta(g) && c.err == nil {
		return ErrNoGraphs
	}
	var err error
	if c.err == nil {
		err = use(g)
	}
	if write && err == nil {
		c.exec("COMMIT")
	}
	if visitor := (stopped{}); errors.As(c.err, &visitor) {
		return visitor.error
	} else if c.err != nil {
		return s.target.explain(c.err)
	}
	return err
}

func isMissingTable(err error) bool {
	return err != nil && (serverError(err, 1146) || strings.Contains(err.Error(), "no such table"))
}

// readGraphMeta reports whether the tables of graphs are whole. It reads the format first, since another may have other columns.
func (s *Store) readGraphMeta(g *Graphs) bool {
	format := 0
	if g.c.each("SELECT format FROM ontodb_graph_meta", nil, &format); isMissingTable(g.c.err) {
		g.c.err = nil
	}
	if format == graphFormat {
		g.c.each("SELECT site, db, last_graph, last_object FROM ontodb_graph_meta", nil, &g.Site, &g.Database, &g.lastGraph, &g.lastObject)
	} else if format != 0 {
		g.c.err = diag.New(diag.Schema, "the graphs in %s have format %d, and this ontodb reads format %d", s, format, graphFormat).Fix("use a newer ontodb")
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
	if s.target.server == nil {
		return s.target.explain(s.installInFile(ctx, row))
	}
	return s.target.explain(s.installOnServer(ctx, row))
}

func (s *Store) installInFile(ctx context.Context, row string) error {
	return s.withFile(func() error {
		c := s.connect(ctx)
		defer c.close()
		defer c.undo("ROLLBACK")
		if c.exec(s.dialect.Begin(true)...); !s.readGraphMeta(&Graphs{c: c}) {
			live{c, s.dialect}.create(s.dialect.GraphSchema())
			c.exec(row, "COMMIT")
		}
		return c.err
	})
}

// withFile makes an empty file for fill if there is none, and removes it if fill fails.
func (s *Store) withFile(fill func() error) error {
	file, err := os.OpenFile(s.target.path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fill()
	} else if err != nil {
		return diag.New(diag.Database, "cannot create the database: %v", err).Fix("check that its directory exists, and the permissions")
	}
	if err = file.Close(); err == nil {
		err = fill()
	}
	if info, statErr := os.Stat(s.target.path); err != nil && statErr == nil && info.Size() == 0 {
		return errors.Join(err, os.Remove(s.target.path))
	}
	return err
}

func (s *Store) installOnServer(ctx context.Context, row string) error {
	c := s.connect(ctx)
	if serverError(c.err, errUnknownSchema) {
		if err := s.onServer(ctx, "CREATE DATABASE IF NOT EXISTS "+s.dialect.Name(s.target.server.DBName)); err != nil {
			return err
		}
		c = s.connect(ctx)
	}
	defer c.close()
	s.queue(c)
	defer c.undo(unqueue)
	if s.readGraphMeta(&Graphs{c: c}) || c.err != nil {
		return c.err
	}
	// Without the row of ontodb_graph_meta no graph can have been added, so tables that are there are half made.
	graphs := 0
	if c.each("SELECT count(*) FROM ontodb_graph", nil, &graphs); isMissingTable(c.err) {
		c.err = nil
	} else if c.err != nil {
		return c.err
	} else if graphs > 0 {
		return diag.New(diag.Schema, "%s has graphs, but ontodb_graph_meta has lost its row", s).Fix("restore that table from a backup")
	}
	objects := s.dialect.GraphSchema()
	var drops []string
	for _, o := range slices.Backward(objects) {
		if o.Kind == "TABLE" || o.Kind == "VIEW" {
			drops = append(drops, s.dialect.Drop(o))
		}
	}
	c.exec(drops...)
	if (live{c, s.dialect}).create(objects); c.err != nil {
		c.undo(drops...)
	}
	c.exec(row)
	return c.err
}
