package ontodb

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/app"
)

// PathQuery asks for the routes between sources that match an expression, such as "disease _* citation".
type PathQuery struct {
	Expression string
	// Rank is toc (the default), pc, length, attributes or cost.
	Rank string
	// Dependent estimates PC as if each object that is reached had a link onwards.
	Dependent bool
	// Revisit lets a path under * or + come back to a source, though not by a link that it has taken.
	Revisit bool
	// A path visits each source of Via, and none of Avoid.
	Via, Avoid []string
	// MaxLength, if set, is the most sources on a path.
	MaxLength int
	// Top, if set, finds so many of the best paths, without listing the others.
	Top int
	// Pareto keeps the paths that no other beats in both benefit and cost.
	Pareto bool
	// ParetoSet, if set, keeps a dominant set that has this percentage of the paths.
	ParetoSet float64
	// OnlyTop, if set, goes on at each step from only this percentage of the sources, by Utility: pc (the default), toc, cost or pc-cost.
	OnlyTop float64
	Utility string
	// Limit, if set, is the most source paths, and the most object paths. Passing it is an error.
	Limit int
}

// SourceGraph is sources and statistics from outside a database.
type SourceGraph struct {
	// File holds them as JSON. It may be gzipped, and "-" reads Stdin. With Entrez the default is five of NCBI's databases.
	File  string
	Stdin io.Reader
	// Entrez, if set, has the objects.
	Entrez *Entrez
}

// Entrez is NCBI's E-utilities, or a service like them.
type Entrez struct {
	// URL is NCBI's by default.
	URL string
	// APIKey and Email go with each request, if they are set.
	APIKey, Email string
}

// SourcePath is a route between sources, with estimates of what following it gives and takes.
type SourcePath struct {
	// Sources, their Classes and the Conditions that narrow them have an entry for each source.
	Sources, Classes, Conditions []string
	// Labels, and the parts of records that are their Origins and Targets, have an entry for each link.
	Labels, Origins, Targets []string
	// PC estimates the object paths, TOC their distinct ends, and Cost the objects that are fetched to find them.
	PC, TOC, Cost float64
	// Attributes is set under that rank.
	Attributes int

	app app.SourcePath
}

// Paths are the source paths that a [PathQuery] found.
type Paths struct {
	// List has the best first.
	List []SourcePath
	// Notes say why the list is empty, what was ignored in a file, and which sources of a condition do not exist.
	Notes []string

	app *app.Paths
}

func pathsOf(found *app.Paths) *Paths {
	list := convertAll(found.List, func(p app.SourcePath) SourcePath {
		return SourcePath{p.Sources, p.Classes, p.Conditions, p.Labels, p.Origins, p.Targets, p.PC, p.TOC, p.Cost, p.Attributes, p}
	})
	return &Paths{list, found.Notes, found}
}

// listed returns the paths that the caller has left in List, and the way back from each to the caller's own.
func (p *Paths) listed() (*app.Paths, map[*app.SourcePath]*SourcePath) {
	listed := *p.app
	listed.List = convertAll(p.List, func(path SourcePath) app.SourcePath { return path.app })
	own := map[*app.SourcePath]*SourcePath{}
	for i := range p.List {
		own[&listed.List[i]] = &p.List[i]
	}
	return &listed, own
}

// Paths finds the source paths of the database, and hands them to use, during which they are valid.
func (db *DB) Paths(ctx context.Context, q PathQuery, use func(*Paths) error) error {
	return db.app.Paths(ctx, app.PathQuery(q), func(found *app.Paths) error { return use(pathsOf(found)) })
}

// Paths finds the source paths of the graph. Only asking for their objects reaches Entrez.
func (g SourceGraph) Paths(ctx context.Context, q PathQuery) (*Paths, error) {
	graph := app.SourceGraph{File: g.File, Stdin: g.Stdin, Entrez: (*app.Entrez)(g.Entrez)}
	found, err := graph.Paths(ctx, app.PathQuery(q))
	if err != nil {
		return nil, err
	}
	return pathsOf(found), nil
}

// Count returns what the PC and the TOC of one of the paths estimate.
func (p *Paths) Count(ctx context.Context, path *SourcePath) (objectPaths, targets float64, err error) {
	return p.app.Count(ctx, &path.app)
}

// Objects yields the ids along each object path, those of the best source path
// first, and fails at one past the limit. The slice is valid only during the call.
func (p *Paths) Objects(ctx context.Context, yield func(path *SourcePath, ids []string) error) error {
	listed, own := p.listed()
	return listed.Objects(ctx, func(path *app.SourcePath, ids []string) error { return yield(own[path], ids) })
}

// Targets yields each object at which some object path ends, once, with the best source path that reaches it.
func (p *Paths) Targets(ctx context.Context, yield func(path *SourcePath, id, label string) error) error {
	listed, own := p.listed()
	return listed.Targets(ctx, func(path *app.SourcePath, id, label string) error { return yield(own[path], id, label) })
}

// Draw writes the source graph as "dot" or "mermaid", and marks one of the paths unless that is nil.
func (p *Paths) Draw(w io.Writer, syntax string, marked *SourcePath) error {
	if marked == nil {
		return p.app.Draw(w, syntax, nil)
	}
	return p.app.Draw(w, syntax, &marked.app)
}
