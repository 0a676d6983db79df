// Package graph stores free-form graphs in SQLite, PostgreSQL, MariaDB or MySQL, in the data model of
// the Genome Graph Language of Graves, Bergeman and Lawrence. It needs no ontology, and can share
// a database with one.
//
// A graph has vertices, symbols, labels and edges. The database itself keeps these, against any SQL client:
//
//   - A graph's labels have different names, as do its symbols and its vertices.
//   - An edge is made of a label and two nodes of its own graph, and is there at most once.
//   - No edge leaves a symbol.
//   - A handle never comes to name another object, even after a removal.
//
// Each call is one transaction, and a DB may be used by several goroutines. A function that
// is given results one by one must not write to the same database, which on SQLite would wait for it.
package graph

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/graphstore"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/sqlgen"
)

// The errors that [errors.Is] can tell.
var (
	// ErrNotFound is a name or a handle that names nothing, or no longer does.
	ErrNotFound = errors.New("not found")
	// ErrExists is a new graph or view whose name is taken.
	ErrExists = errors.New("the name is taken")
	// ErrConstraint is a change that the data model forbids.
	ErrConstraint = errors.New("a constraint of graphs is broken")
)

// DB is a database that holds graphs, or will.
type DB struct{ store *graphstore.Store }

// Open takes a SQLite file, or postgres:// or mysql://user:password@host:port/name. The first graph creates it if it is missing.
func Open(target string) (*DB, error) {
	s, err := graphstore.Open(target)
	if err != nil {
		return nil, err
	}
	return &DB{s}, nil
}

// Close ends the connections.
func (db *DB) Close() error { return db.store.Close() }

// String names the database, without any password.
func (db *DB) String() string { return db.store.String() }

// Identify sets the first two parts of the handles, which is possible only before the first graph.
// Without it the site is 0, and the database's number is random.
func (db *DB) Identify(ctx context.Context, site, database int64) error {
	if site < 0 || database < 0 {
		return diag.New(diag.Usage, "the parts of a handle cannot be negative")
	}
	if err := db.store.Install(ctx, site, database); err != nil {
		return err
	}
	return db.store.Read(ctx, func(tx *graphstore.Tx) error {
		if tx.Site != site || tx.Database != database {
			return diag.New(diag.Usage, "the handles of %s begin with %d.%d, and never change", db, tx.Site, tx.Database).Wrap(ErrConstraint)
		}
		return nil
	})
}

// Graph is a named graph.
type Graph struct {
	db     *DB
	name   string
	handle Handle
}

// Name returns the graph's name.
func (g *Graph) Name() string { return g.name }

// Handle returns the graph's handle, whose object number is 0.
func (g *Graph) Handle() Handle { return g.handle }

func (db *DB) graph(tx *graphstore.Tx, id int64, name string) *Graph {
	return &Graph{db, name, Handle{Site: tx.Site, Database: tx.Database, Graph: id}}
}

// checkName judges the name of a graph or a label, which must fit a key on every engine.
func checkName(what, name string) *diag.Diagnostic {
	if n := utf8.RuneCountInString(name); n == 0 || n > sqlgen.MaxName || !utf8.ValidString(name) || strings.Contains(name, "\x00") {
		return diag.New(diag.Input, "the name of a %s must be text of 1 to %d characters, and %.40q is not", what, sqlgen.MaxName, name).Wrap(ErrConstraint)
	}
	return nil
}

// Create adds an empty graph.
func (db *DB) Create(ctx context.Context, name string) (g *Graph, err error) {
	if bad := checkName("graph", name); bad != nil {
		return nil, bad
	}
	if err := db.store.Install(ctx, 0, 1+rand.Int64N(math.MaxInt32)); err != nil {
		return nil, err
	}
	err = db.store.Write(ctx, func(tx *graphstore.Tx) error {
		g, err = db.create(tx, name, 0, "")
		return err
	})
	return g, err
}

func (db *DB) create(tx *graphstore.Tx, name string, base int64, query string) (*Graph, error) {
	if slices.ContainsFunc(tx.All(), func(i graphstore.Info) bool { return i.Name == name }) {
		return nil, diag.New(diag.Usage, "%s has a graph %q already", db, name).Fix("choose another name, or drop that graph first").Wrap(ErrExists)
	}
	return db.graph(tx, tx.Create(name, base, query), name), nil
}

// named runs use in a transaction, on the graph or view with a name.
func (db *DB) named(ctx context.Context, in transaction, name string, use func(tx *graphstore.Tx, found graphstore.Info, all []graphstore.Info) error) error {
	missing := diag.New(diag.UnknownName, "%s has no graph %q", db, name).Fix("create it with ontodb graph create, or name another database with --db").Wrap(ErrNotFound)
	err := in(ctx, func(tx *graphstore.Tx) error {
		all, similar := tx.All(), notation.NewSuggester(name)
		for _, info := range all {
			if info.Name == name {
				return use(tx, info, all)
			}
			similar.Offer(info.Name, info.Name)
		}
		if question := similar.Question(); question != "" {
			missing.Remedy = question
		}
		return missing
	})
	if errors.Is(err, graphstore.ErrNoGraphs) {
		return missing
	}
	return err
}

type transaction func(context.Context, func(*graphstore.Tx) error) error

// Lookup returns the graph or the view with a name. The other result is nil.
func (db *DB) Lookup(ctx context.Context, name string) (g *Graph, v *View, err error) {
	err = db.named(ctx, db.store.Read, name, func(tx *graphstore.Tx, info graphstore.Info, all []graphstore.Info) error {
		if info.Base == 0 {
			g = db.graph(tx, info.ID, name)
			return nil
		}
		v, err = decodeView(db.graph(tx, info.ID, name), db.graph(tx, info.Base, nameOf(info.Base, all)), info.Query)
		return err
	})
	return g, v, err
}

func nameOf(id int64, all []graphstore.Info) string {
	if i := slices.IndexFunc(all, func(info graphstore.Info) bool { return info.ID == id }); i >= 0 {
		return all[i].Name
	}
	return ""
}

// Graph returns the graph with a name.
func (db *DB) Graph(ctx context.Context, name string) (*Graph, error) {
	g, v, err := db.Lookup(ctx, name)
	if v != nil {
		return nil, diag.New(diag.Usage, "%q is a view, and this needs a graph", name).Fix("name the graph that it shows, %s", v.base.name).Wrap(ErrNotFound)
	}
	return g, err
}

// Info describes a graph or a view.
type Info struct {
	Name   string
	Handle Handle
	// ViewOf names the graph that a view shows. A view has no objects of its own.
	ViewOf                           string
	Vertices, Symbols, Labels, Edges int64
}

// List describes the graphs and views, in order of name. A database that does not exist is an error.
func (db *DB) List(ctx context.Context) (list []Info, err error) {
	err = db.store.Read(ctx, func(tx *graphstore.Tx) error {
		all := tx.All()
		for _, info := range all {
			objects, edges := tx.Count(info.ID)
			list = append(list, Info{info.Name, db.graph(tx, info.ID, "").handle, nameOf(info.Base, all), objects[Vertex], objects[Symbol], objects[Label], edges})
		}
		return nil
	})
	if missing := new(diag.Diagnostic); errors.Is(err, graphstore.ErrNoGraphs) && !errors.As(err, &missing) {
		return nil, nil
	}
	return list, err
}

// Drop removes a view, or a graph that has no views, with all that it holds.
func (db *DB) Drop(ctx context.Context, name string) error {
	return db.named(ctx, db.store.Write, name, func(tx *graphstore.Tx, info graphstore.Info, all []graphstore.Info) error {
		var views []string
		for _, other := range all {
			if other.Base == info.ID {
				views = append(views, other.Name)
			}
		}
		if len(views) > 0 {
			return diag.New(diag.Usage, "the graph %q has views", name).Fix("drop them first: %s", strings.Join(views, ", ")).Wrap(ErrConstraint)
		}
		tx.Drop(info.ID)
		return nil
	})
}

func (g *Graph) read(ctx context.Context, use func(*graphstore.Tx) error) error {
	return g.db.store.Read(ctx, g.ifPresent(use))
}

func (g *Graph) write(ctx context.Context, use func(*graphstore.Tx) error) error {
	return g.db.store.Write(ctx, g.ifPresent(use))
}

func (g *Graph) ifPresent(use func(*graphstore.Tx) error) func(*graphstore.Tx) error {
	return func(tx *graphstore.Tx) error {
		if !tx.Has(g.handle.Graph) {
			return diag.New(diag.UnknownName, "the graph %q has been dropped", g.name).Wrap(ErrNotFound)
		}
		return use(tx)
	}
}
