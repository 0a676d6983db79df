package graph

import (
	"context"
	"errors"
	"slices"

	"github.com/ontodb/ontodb/internal/graphstore"
)

// ImportOptions says how to add a table.
type ImportOptions struct {
	// Fresh makes each "_:x" a new vertex. Otherwise it is the graph's vertex of that name, if there is one.
	Fresh bool
	// Schema, if set, is a schema graph that the graph must fit afterwards; see [Graph.Check].
	Schema *Graph
}

// Imported counts what an import added.
type Imported struct {
	Vertices, Symbols, Labels, Edges int
	// KnownVertices and KnownEdges count what the graph had already, or for edges, what the table repeats.
	KnownVertices, KnownEdges int
	// Notes says what was left out of the table.
	Notes []string
	// Misfits says why the schema refused the import.
	Misfits []Misfit
}

// ErrMisfit is an import after which the graph would not fit its schema.
var ErrMisfit = errors.New("the graph would not fit the schema")

// batch holds edges to add, as indexes into their distinct parts.
type batch struct {
	objects []graphstore.Object
	edges   [][3]int32
	index   [3]map[string]int32
}

func newBatch(edges int) *batch {
	return &batch{edges: make([][3]int32, 0, edges), index: [3]map[string]int32{{}, {}, {}}}
}

func (b *batch) add(terms [3]objectName) {
	var edge [3]int32
	for place, t := range terms {
		i, found := b.index[t.kind][t.name]
		if !found {
			i = int32(len(b.objects))
			b.index[t.kind][t.name], b.objects = i, append(b.objects, t.stored())
		}
		edge[place] = i
	}
	b.edges = append(b.edges, edge)
}

// Import adds the edges of a table, with their nodes and labels. It adds all or
// nothing, and an error names the rows at fault. Without Fresh, doing it again changes nothing.
func (g *Graph) Import(ctx context.Context, t *Table, o ImportOptions) (Imported, error) {
	places, notes, err := t.places()
	if err != nil {
		return Imported{}, err
	}
	b, wrong := newBatch(len(t.Rows)), faults{table: t}
	for row := range t.Rows {
		if terms, bad := parseEdge([3]string{t.cell(row, places[0]), t.cell(row, places[1]), t.cell(row, places[2])}); bad != nil {
			wrong.add(row, bad)
		} else {
			b.add(terms)
		}
	}
	if err := wrong.err(); err != nil {
		return Imported{}, err
	}
	done, err := g.add(ctx, b, o)
	done.Notes = slices.Concat(t.Notes, notes)
	return done, err
}

func (g *Graph) add(ctx context.Context, b *batch, o ImportOptions) (done Imported, err error) {
	b.index = [3]map[string]int32{}
	var rules *schema
	if o.Schema != nil {
		if rules, err = readSchema(ctx, o.Schema); err != nil {
			return done, err
		}
	}
	err = g.write(ctx, func(tx *graphstore.Tx) error {
		tx.Find(g.handle.Graph, b.objects)
		if o.Fresh {
			g.renameVertices(b.objects, tx.NextObject())
		}
		done = Imported{}
		for _, object := range b.objects {
			if object.ID == 0 {
				*[...]*int{&done.Vertices, &done.Symbols, &done.Labels}[object.Kind]++
			} else if object.Kind == graphstore.Vertex {
				done.KnownVertices++
			}
		}
		done.Edges = tx.Add(g.handle.Graph, b.objects, b.edges)
		done.KnownEdges = len(b.edges) - done.Edges
		if rules != nil {
			done.Misfits = rules.check(g, tx)
		}
		if len(done.Misfits) > 0 {
			return ErrMisfit
		}
		return nil
	})
	if err != nil {
		done = Imported{Misfits: done.Misfits}
	}
	return done, err
}

// renameVertices makes each vertex a new one, named by the handle that [graphstore.Tx.Add] will give it.
func (g *Graph) renameVertices(objects []graphstore.Object, next int64) {
	for _, o := range objects {
		if o.ID == 0 && o.Kind == graphstore.Label {
			next++
		}
	}
	for i := range objects {
		o := &objects[i]
		if o.Kind == graphstore.Vertex {
			o.ID, o.Name = 0, g.handleOf(next).String()
		}
		if o.ID == 0 && o.Kind != graphstore.Label {
			next++
		}
	}
}
