package store

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/sqlgen"
)

// Create adds a graph, or with a base and a query a view, and returns its id.
func (g *Graphs) Create(name string, base int64, query string) int64 {
	view := "NULL, NULL"
	if base != 0 {
		view = fmt.Sprintf("%d, %s", base, g.dialect.Text(query))
	}
	g.c.Exec("INSERT INTO ontodb_graph (name, base, query) VALUES (" + g.dialect.Text(name) + ", " + view + ")")
	g.lastGraph++
	return g.lastGraph
}

// NextObject returns the id that the next new object will have.
func (g *Graphs) NextObject() int64 { return g.lastObject + 1 }

// ungated runs statements that are known to keep the constraints, with the triggers off.
func (g *Graphs) ungated(reindex bool, write func()) {
	off, on := g.dialect.GraphGate(reindex)
	g.c.Exec(off...)
	write()
	g.c.Exec(on...)
	if g.c.Err != nil && g.can.SessionGate {
		g.c.Undo(on...)
	}
}

// Drop removes a graph with all that it holds, or a view.
func (g *Graphs) Drop(graph int64) {
	g.ungated(false, func() {
		for _, table := range []string{"edge", "node", "label"} {
			g.c.Exec(fmt.Sprintf("DELETE FROM ontodb_graph_%s WHERE graph = %d", table, graph))
		}
	})
	g.c.Exec(fmt.Sprintf("DELETE FROM ontodb_graph WHERE id = %d", graph))
}

// RemoveEdges removes what [Graphs.Edges] would visit, and counts it.
func (g *Graphs) RemoveEdges(graph int64, parts [3]int64) (n int64) {
	from := fmt.Sprintf(" FROM ontodb_graph_edge WHERE graph = %d", graph)
	for place, column := range []string{"source", "label", "target"} {
		if parts[place] != 0 {
			from += fmt.Sprintf(" AND %s = %d", column, parts[place])
		}
	}
	g.c.Each("SELECT count(*)"+from, nil, &n)
	g.c.Exec("DELETE" + from)
	return n
}

// Remove removes an object and the edges that it is part of, and counts those.
func (g *Graphs) Remove(graph int64, o GraphObject) (edges int64) {
	if o.Kind == Label {
		edges = g.RemoveEdges(graph, [3]int64{1: o.ID})
	} else {
		edges = g.RemoveEdges(graph, [3]int64{0: o.ID}) + g.RemoveEdges(graph, [3]int64{2: o.ID})
	}
	g.c.Exec(fmt.Sprintf("DELETE FROM %s graph = %d AND id = %d", homeOf(o.Kind), graph, o.ID))
	return edges
}

// Up to fewRows, it is quicker to run the triggers than to turn them off.
const fewRows = 100

// Add stores the objects whose ID is 0, and sets it. Then it stores those of the edges that are
// new, and counts them. An edge is three indexes into objects: a vertex, a label and a node.
func (g *Graphs) Add(graph int64, objects []GraphObject, edges [][3]int32) int {
	stored := g.lastObject
	// The triggers take ids only in order, so the labels, which are written first, are numbered first.
	for _, labels := range []bool{true, false} {
		for i := range objects {
			if o := &objects[i]; o.ID == 0 && (o.Kind == Label) == labels {
				g.lastObject++
				o.ID = g.lastObject
			}
		}
	}
	fresh := g.newEdges(graph, objects, edges, stored)
	firstEdge := g.lastObject + 1
	g.lastObject += int64(len(fresh))
	write := func() {
		g.c.Bulk(func(rows sqlgen.Rows) {
			writeGraphObjects(rows, graph, objects, stored)
			rows.Begin("ontodb_graph_edge", "graph", "source", "label", "target", "id")
			for i, edge := range fresh {
				for _, cell := range [...]int64{graph, edge[0], edge[1], edge[2], firstEdge + int64(i)} {
					rows.Int(cell)
				}
			}
		})
	}
	if added := g.lastObject - stored; added <= fewRows {
		write()
	} else {
		g.ungated(added > manyFacts && added > stored/4, func() {
			write()
			g.c.Exec(fmt.Sprintf("UPDATE ontodb_graph_meta SET last_object = %d WHERE id = 1", g.lastObject))
		})
	}
	return len(fresh)
}

func writeGraphObjects(rows sqlgen.Rows, graph int64, objects []GraphObject, stored int64) {
	rows.Begin("ontodb_graph_label", "graph", "id", "name")
	for _, labels := range []bool{true, false} {
		if !labels {
			rows.Begin("ontodb_graph_node", "graph", "id", "name", "symbol")
		}
		for _, o := range objects {
			if o.ID <= stored || (o.Kind == Label) != labels {
				continue
			}
			rows.Int(graph)
			rows.Int(o.ID)
			if rows.Text(o.Name); !labels {
				rows.Int(int64(o.Kind))
			}
		}
	}
}

// newEdges returns the distinct edges that the graph lacks, as ids in order of the primary key.
// Only an edge whose parts all have ids up to stored can be there already.
func (g *Graphs) newEdges(graph int64, objects []GraphObject, edges [][3]int32, stored int64) [][3]int64 {
	all := make([][3]int64, len(edges))
	for i, e := range edges {
		all[i] = [3]int64{objects[e[0]].ID, objects[e[1]].ID, objects[e[2]].ID}
	}
	order := func(a, b [3]int64) int {
		return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(a[1], b[1]), cmp.Compare(a[2], b[2]))
	}
	slices.SortFunc(all, order)
	all = slices.Compact(all)
	var doubtful [][3]int64
	for _, e := range all {
		if max(e[0], e[1], e[2]) <= stored {
			doubtful = append(doubtful, e)
		}
	}
	known := make([]bool, len(all))
	for batch := range slices.Chunk(doubtful, lookupBatch) {
		var among [3][]int64
		for _, e := range batch {
			among[0] = append(among[0], e[0])
		}
		if among[0] = slices.Compact(among[0]); len(batch) == 1 {
			among[1], among[2] = batch[0][1:2], batch[0][2:]
		}
		g.edgeIDs(graph, among, "", func(e [3]int64) {
			if i, found := slices.BinarySearchFunc(all, e, order); found {
				known[i] = true
			}
		})
	}
	fresh := all[:0]
	for i, e := range all {
		if !known[i] {
			fresh = append(fresh, e)
		}
	}
	return fresh
}
