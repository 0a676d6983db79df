package app

import (
	"cmp"
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/draw"
	"github.com/ontodb/ontodb/internal/entrez"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/paths"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/ontologies"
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

	path paths.Path
}

// Paths are the source paths that a [PathQuery] found.
type Paths struct {
	// List has the best first.
	List []SourcePath
	// Notes say why the list is empty, what was ignored in a file, and which sources of a condition do not exist.
	Notes []string

	graph *paths.Graph
	// objects is nil where there are only statistics.
	objects paths.ObjectGraph
	limit   int
}

// Paths finds the source paths of the database, and hands them to use, during which they are valid.
func (db *DB) Paths(ctx context.Context, q PathQuery, use func(*Paths) error) error {
	expression, err := paths.Parse(q.Expression)
	if err != nil {
		return err
	}
	return db.store.Read(ctx, func(v *store.Snapshot) error {
		stored, err := paths.Read(v)
		if err != nil {
			return err
		}
		found := &Paths{graph: &stored.Graph, objects: stored}
		if err := found.search(ctx, expression, q); err != nil {
			return err
		}
		return use(found)
	})
}

// Paths finds the source paths of the graph. Only asking for their objects reaches Entrez.
func (g SourceGraph) Paths(ctx context.Context, q PathQuery) (*Paths, error) {
	expression, err := paths.Parse(q.Expression)
	if err != nil {
		return nil, err
	}
	text, err := g.read(ctx)
	if err != nil {
		return nil, err
	}
	found := &Paths{}
	if found.graph, found.Notes, err = paths.ReadGraph(text, g.File); err != nil {
		return nil, err
	}
	if e := g.Entrez; e != nil {
		client, err := entrez.NewClient(cmp.Or(e.URL, entrez.Address), e.APIKey, e.Email)
		if err != nil {
			return nil, err
		}
		found.objects = entrez.NewMediator(client, q.Limit)
		found.graph.Delegate(entrez.Accept)
	}
	if err := found.search(ctx, expression, q); err != nil {
		return nil, err
	}
	return found, nil
}

func (g SourceGraph) read(ctx context.Context) (text []byte, err error) {
	if g.File == "" && g.Entrez != nil {
		return ontologies.Files.ReadFile("ncbi.json")
	}
	err = formats.ReadText(ctx, g.File, g.Stdin, func(r io.Reader) error {
		text, err = io.ReadAll(r)
		return err
	})
	return text, err
}

func (p *Paths) search(ctx context.Context, e *paths.Expression, q PathQuery) error {
	result, err := paths.Search(ctx, p.graph, e, paths.Options{
		Rank: paths.Rank(q.Rank), Dependent: q.Dependent, Revisit: q.Revisit, Via: q.Via, Avoid: q.Avoid, MaxLength: q.MaxLength,
		Top: q.Top, Pareto: q.Pareto, ParetoSet: q.ParetoSet, OnlyTop: q.OnlyTop, Utility: paths.Utility(q.Utility), Limit: q.Limit,
	})
	if err != nil {
		return err
	}
	p.Notes = append(p.Notes, result.Warnings...)
	if result.WhyNone != "" {
		p.Notes = append(p.Notes, "There is no path: "+result.WhyNone+".")
	}
	p.List, p.limit = make([]SourcePath, len(result.Paths)), q.Limit
	for i, path := range result.Paths {
		p.List[i] = describePath(path, q.Dependent)
		if q.Rank == string(paths.ByAttributes) {
			p.List[i].Attributes = path.Attributes()
		}
	}
	return nil
}

func describePath(path paths.Path, dependent bool) SourcePath {
	p := SourcePath{PC: path.PC(dependent), TOC: path.TOC(), Cost: path.Cost(), path: path}
	for _, v := range path.Views() {
		condition := ""
		if v.Condition != nil {
			condition = v.Condition.Text
		}
		p.Sources, p.Classes, p.Conditions = append(p.Sources, v.Name), append(p.Classes, v.Class.Name), append(p.Conditions, condition)
	}
	for _, s := range path.Steps {
		origin, target := s.Link.Label.Origin, s.Link.Label.Target
		if s.Link.Backwards {
			origin, target = target, origin
		}
		p.Labels, p.Origins, p.Targets = append(p.Labels, s.Link.Name()), append(p.Origins, origin), append(p.Targets, target)
	}
	return p
}

func (p *Paths) evaluate(ctx context.Context, path *SourcePath) (*paths.Instances, error) {
	if p.objects == nil {
		return nil, diag.New(diag.Usage, "a graph from a file has statistics, and no objects to count or list").Fix("ask a database, or add --entrez")
	}
	return paths.Evaluate(ctx, p.objects, path.path)
}

// Count returns what the PC and the TOC of one of the paths estimate.
func (p *Paths) Count(ctx context.Context, path *SourcePath) (objectPaths, targets float64, err error) {
	in, err := p.evaluate(ctx, path)
	if err != nil {
		return 0, 0, err
	}
	return in.Count, float64(len(in.Targets)), nil
}

// Objects yields the ids along each object path, those of the best source path
// first, and fails at one past the limit. The slice is valid only during the call.
func (p *Paths) Objects(ctx context.Context, yield func(path *SourcePath, ids []string) error) error {
	yielded := 0
	for i := range p.List {
		path := &p.List[i]
		in, err := p.evaluate(ctx, path)
		if err != nil {
			return err
		}
		ids := make([]string, len(path.Sources))
		err = in.Each(func(objects []paths.Object) error {
			yielded++
			if p.limit > 0 && yielded > p.limit {
				return diag.New(diag.Usage, "the list was stopped: there are more than %d object paths, which is the --limit", p.limit).
					Fix("count them with --count, list their ends with --targets, or raise --limit")
			}
			for i, o := range objects {
				ids[i] = p.objects.Name(o)
			}
			return cmp.Or(ctx.Err(), yield(path, ids))
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// Targets yields each object at which some object path ends, once, with the best source path that reaches it.
func (p *Paths) Targets(ctx context.Context, yield func(path *SourcePath, id, label string) error) error {
	seen := map[paths.Object]bool{}
	for i := range p.List {
		path := &p.List[i]
		in, err := p.evaluate(ctx, path)
		if err != nil {
			return err
		}
		labels, err := p.objects.Labels(ctx, path.path.Views()[len(path.Labels)].Source, in.Targets)
		if err != nil {
			return err
		}
		for _, o := range in.Targets {
			if seen[o] {
				continue
			}
			seen[o] = true
			if err := yield(path, p.objects.Name(o), labels[o]); err != nil {
				return err
			}
		}
	}
	return nil
}

// Draw writes the source graph as "dot" or "mermaid", and marks one of the paths unless that is nil.
func (p *Paths) Draw(w io.Writer, syntax string, marked *SourcePath) error {
	if marked == nil {
		return draw.Sources(w, draw.Syntax(syntax), p.graph, nil)
	}
	return draw.Sources(w, draw.Syntax(syntax), p.graph, &marked.path)
}
