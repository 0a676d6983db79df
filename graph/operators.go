package graph

import (
	"context"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/graphstore"
)

// AddVertex adds a new vertex.
func (g *Graph) AddVertex(ctx context.Context) (o Object, err error) {
	err = g.write(ctx, func(tx *graphstore.Tx) error {
		vertex := []graphstore.Object{{Kind: graphstore.Vertex, Name: g.handleOf(tx.NextObject()).String()}}
		tx.Add(g.handle.Graph, vertex, nil)
		o = g.object(vertex[0])
		return nil
	})
	return o, err
}

// AddLabel returns the label with a name, which it adds if the graph lacks it.
func (g *Graph) AddLabel(ctx context.Context, name string) (Object, error) {
	return g.addNamed(ctx, objectName{Label, name})
}

// AddSymbol returns the symbol with a name, which it adds if the graph lacks it.
func (g *Graph) AddSymbol(ctx context.Context, name string) (Object, error) {
	return g.addNamed(ctx, objectName{Symbol, name})
}

func (t objectName) check() *diag.Diagnostic {
	if t.kind == Label {
		return checkName("label", t.name)
	}
	if t.name == "" || !utf8.ValidString(t.name) {
		return diag.New(diag.Input, "the name of a %s must be text in UTF-8, and not empty", t.kind).Wrap(ErrConstraint)
	}
	return nil
}

func (t objectName) stored() graphstore.Object {
	return graphstore.Object{Kind: graphstore.Kind(t.kind), Name: t.name}
}

func (g *Graph) addNamed(ctx context.Context, t objectName) (o Object, err error) {
	if bad := t.check(); bad != nil {
		return o, bad
	}
	err = g.write(ctx, func(tx *graphstore.Tx) error {
		objects := []graphstore.Object{t.stored()}
		tx.Find(g.handle.Graph, objects)
		tx.Add(g.handle.Graph, objects, nil)
		o = g.object(objects[0])
		return nil
	})
	return o, err
}

// AddEdge returns the edge with these parts, which it adds if the graph lacks it. Only their handles count.
func (g *Graph) AddEdge(ctx context.Context, from, label, to Object) (e Edge, err error) {
	err = g.write(ctx, func(tx *graphstore.Tx) error {
		var parts [3]graphstore.Object
		for place, o := range []Object{from, label, to} {
			parts[place] = tx.Object(g.handle.Graph, g.idOf(o.Handle))
			if wanted := [...]string{"vertex", "label", "node"}[place]; parts[place].ID == 0 || (parts[place].Kind == graphstore.Label) != (place == 1) {
				return diag.New(diag.Input, "%s is not a %s of the graph %q", o.Handle, wanted, g.name).Wrap(ErrConstraint)
			}
		}
		if parts[0].Kind == graphstore.Symbol {
			return leavesSymbol(parts[0].Name)
		}
		tx.Add(g.handle.Graph, parts[:], [][3]int32{{0, 1, 2}})
		tx.Edges(g.handle.Graph, [3]int64{parts[0].ID, parts[1].ID, parts[2].ID}, func(found graphstore.Edge) error {
			e = g.edge(found)
			return nil
		})
		return nil
	})
	return e, err
}

func leavesSymbol(name string) *diag.Diagnostic {
	return diag.New(diag.Input, "%.60q is a symbol, and no edge leaves a symbol", name).Wrap(ErrConstraint)
}

// Label returns the label with a name.
func (g *Graph) Label(ctx context.Context, name string) (Object, error) {
	return g.find(ctx, objectName{Label, name})
}

// Node returns the node that a table would spell so: a vertex as "_:name", and a symbol as its name.
func (g *Graph) Node(ctx context.Context, spelling string) (Object, error) {
	return g.find(ctx, parseTerm(spelling, Symbol))
}

func (g *Graph) find(ctx context.Context, t objectName) (o Object, err error) {
	err = g.read(ctx, func(tx *graphstore.Tx) error {
		objects := []graphstore.Object{t.stored()}
		if t.kind == Symbol {
			objects = append(objects, objectName{Vertex, t.name}.stored())
		}
		if t.check() == nil {
			tx.Find(g.handle.Graph, objects)
		}
		if objects[0].ID != 0 {
			o = g.object(objects[0])
			return nil
		}
		missing := diag.New(diag.UnknownName, "the graph %q has no %s %.60q", g.name, t.kind, t.name).Wrap(ErrNotFound)
		if len(objects) > 1 && objects[1].ID != 0 {
			missing.Remedy = "write the vertex of that name as " + g.object(objects[1]).String()
		}
		return missing
	})
	return o, err
}

func (g *Graph) lacks(what string, h Handle) error {
	return diag.New(diag.UnknownName, "the graph %q has no %s with the handle %s", g.name, what, h).Wrap(ErrNotFound)
}

// Object returns the vertex, symbol or label with a handle.
func (g *Graph) Object(ctx context.Context, h Handle) (o Object, err error) {
	err = g.read(ctx, func(tx *graphstore.Tx) error {
		found := tx.Object(g.handle.Graph, g.idOf(h))
		if found.ID == 0 {
			return g.lacks("vertex, symbol or label", h)
		}
		o = g.object(found)
		return nil
	})
	return o, err
}

// Edge returns the edge with a handle.
func (g *Graph) Edge(ctx context.Context, h Handle) (e Edge, err error) {
	err = g.read(ctx, func(tx *graphstore.Tx) error {
		parts := tx.Edge(g.handle.Graph, g.idOf(h))
		if parts[0] == 0 {
			return g.lacks("edge", h)
		}
		tx.Edges(g.handle.Graph, parts, func(found graphstore.Edge) error {
			e = g.edge(found)
			return nil
		})
		return nil
	})
	return e, err
}

// Pattern chooses the edges that have the given parts. The zero Object stands for any, which gives eight forms.
type Pattern struct{ From, Label, To Object }

func (g *Graph) idsOf(p Pattern) (ids [3]int64) {
	for place, o := range []Object{p.From, p.Label, p.To} {
		if o != (Object{}) {
			ids[place] = g.idOf(o.Handle)
		}
	}
	return ids
}

// Edges returns the edges that fit a pattern.
func (g *Graph) Edges(ctx context.Context, p Pattern) (edges []Edge, err error) {
	err = g.EachEdge(ctx, p, func(e Edge) error {
		edges = append(edges, e)
		return nil
	})
	return edges, err
}

// EachEdge is [Graph.Edges] in bounded memory. It stops at an error from visit, and returns it.
func (g *Graph) EachEdge(ctx context.Context, p Pattern, visit func(Edge) error) error {
	return g.read(ctx, func(tx *graphstore.Tx) error {
		tx.Edges(g.handle.Graph, g.idsOf(p), func(e graphstore.Edge) error { return visit(g.edge(e)) })
		return nil
	})
}

// RemoveEdges removes the edges that fit a pattern, and counts them. Their nodes and labels stay.
func (g *Graph) RemoveEdges(ctx context.Context, p Pattern) (edges int64, err error) {
	err = g.write(ctx, func(tx *graphstore.Tx) error {
		edges = tx.RemoveEdges(g.handle.Graph, g.idsOf(p))
		return nil
	})
	return edges, err
}

// Remove removes an edge, or a vertex, symbol or label with the edges that it is part of. It counts the edges.
func (g *Graph) Remove(ctx context.Context, h Handle) (edges int64, err error) {
	err = g.write(ctx, func(tx *graphstore.Tx) error {
		if o := tx.Object(g.handle.Graph, g.idOf(h)); o.ID != 0 {
			edges = tx.Remove(g.handle.Graph, o)
		} else if parts := tx.Edge(g.handle.Graph, g.idOf(h)); parts[0] != 0 {
			edges = tx.RemoveEdges(g.handle.Graph, parts)
		} else {
			return g.lacks("object", h)
		}
		return nil
	})
	return edges, err
}
