package graphstore

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/sqlgen"
)

// Create adds a graph, or with a base and a query a view, and returns its id.
func (tx *Tx) Create(name string, base int64, query string) int64 {
	view := "NULL, NULL"
	if base != 0 {
		view = fmt.Sprintf("%d, %s", base, tx.dialect.Text(query))
	}
	tx.c.Exec("INSERT INTO ontodb_graph (name, base, query) VALUES (" + tx.dialect.Text(name) + ", " + view + ")")
	tx.lastGraph++
	return tx.lastGraph
}

// NextObject returns the id that the next new object will have.
func (tx *Tx) NextObject() int64 { return tx.lastObject + 1 }

// indexing says what becomes of the indexes during a write.
type indexing int

const (
	keepIndexes indexing = iota
	rebuildIndexes
)

// ungated runs statements that are known to keep the constraints, with the triggers off.
func (tx *Tx) ungated(indexes indexing, write func()) {
	off, on := tx.dialect.GraphGate(indexes == rebuildIndexes)
	tx.c.Exec(off...)
	write()
	tx.c.Exec(on...)
	if tx.c.Err != nil && tx.can.SessionGate {
		tx.c.Undo(on...)
	}
}

// Drop removes a graph with all that it holds, or a view.
func (tx *Tx) Drop(graph int64) {
	tx.ungated(keepIndexes, func() {
		for _, table := range []string{"edge", "node", "label"} {
			tx.c.Exec(fmt.Sprintf("DELETE FROM ontodb_graph_%s WHERE graph = %d", table, graph))
		}
	})
	tx.c.Exec(fmt.Sprintf("DELETE FROM ontodb_graph WHERE id = %d", graph))
}

// RemoveEdges removes what [Tx.Edges] would visit, and counts it.
func (tx *Tx) RemoveEdges(graph int64, parts [3]int64) (n int64) {
	from := fmt.Sprintf(" FROM ontodb_graph_edge WHERE graph = %d", graph)
	for place, column := range []string{"source", "label", "target"} {
		if parts[place] != 0 {
			from += fmt.Sprintf(" AND %s = %d", column, parts[place])
		}
	}
	tx.c.Each("SELECT count(*)"+from, nil, &n)
	tx.c.Exec("DELETE" + from)
	return n
}

// Remove removes an object and the edges that it is part of, and counts those.
func (tx *Tx) Remove(graph int64, o Object) (edges int64) {
	if o.Kind == Label {
		edges = tx.RemoveEdges(graph, [3]int64{1: o.ID})
	} else {
		edges = tx.RemoveEdges(graph, [3]int64{0: o.ID}) + tx.RemoveEdges(graph, [3]int64{2: o.ID})
	}
	tx.c.Exec(fmt.Sprintf("DELETE FROM %s graph = %d AND id = %d", homeOf(o.Kind), graph, o.ID))
	return edges
}

// Up to fewRows, it is quicker to run the triggers than to turn them off.
const fewRows = 100

// Past manyRows, and a quarter of what is stored, it is quicker to build the indexes anew than to add to them.
const manyRows = 50_000

// Add stores the objects whose ID is 0, and sets it. Then it stores those of the edges that are
// new, and counts them. An edge is three indexes into objects: a vertex, a label and a node.
func (tx *Tx) Add(graph int64, objects []Object, edges [][3]int32) int {
	stored := tx.lastObject
	// The triggers take ids only in order, so the labels, which are written first, are numbered first.
	for _, labels := range []bool{true, false} {
		for i := range objects {
			if o := &objects[i]; o.ID == 0 && (o.Kind == Label) == labels {
				tx.lastObject++
				o.ID = tx.lastObject
			}
		}
	}
	fresh := tx.newEdges(graph, objects, edges, stored)
	firstEdge := tx.lastObject + 1
	tx.lastObject += int64(len(fresh))
	write := func() {
		tx.c.Bulk(func(rows sqlgen.Rows) {
			writeObjects(rows, graph, objects, stored)
			rows.Begin("ontodb_graph_edge", "graph", "source", "label", "target", "id")
			for i, edge := range fresh {
				for _, cell := range [...]int64{graph, edge[0], edge[1], edge[2], firstEdge + int64(i)} {
					rows.Int(cell)
				}
			}
		})
	}
	if added := tx.lastObject - stored; added <= fewRows {
		write()
	} else {
		indexes := keepIndexes
		if added > manyRows && added > stored/4 {
			indexes = rebuildIndexes
		}
		tx.ungated(indexes, func() {
			write()
			tx.c.Exec(fmt.Sprintf("UPDATE ontodb_graph_meta SET last_object = %d WHERE id = 1", tx.lastObject))
		})
	}
	return len(fresh)
}

func writeObjects(rows sqlgen.Rows, graph int64, objects []Object, stored int64) {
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
			rows.Text(o.Name)
			if !labels {
				rows.Int(int64(o.Kind))
			}
		}
	}
}

// newEdges returns the distinct edges that the graph lacks, as ids in order of the primary key.
// Only an edge whose parts all have ids up to stored can be there already.
func (tx *Tx) newEdges(graph int64, objects []Object, edges [][3]int32, stored int64) [][3]int64 {
	all := make([][3]int64, len(edges))
	for i, e := range edges {
		all[i] = [3]int64{objects[e[0]].ID, objects[e[1]].ID, objects[e[2]].ID}
	}
	order := func(a, b [3]int64) int {
		return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(a[1], b[1]), cmp.Compare(a[2], b[2]))
	}
	slices.SortFunc(all, order)
	all = slices.Compact(all)
	var maybeStored [][3]int64
	for _, e := range all {
		if max(e[0], e[1], e[2]) <= stored {
			maybeStored = append(maybeStored, e)
		}
	}
	known := make([]bool, len(all))
	for batch := range slices.Chunk(maybeStored, lookupBatch) {
		var among [3][]int64
		for _, e := range batch {
			among[0] = append(among[0], e[0])
		}
		among[0] = slices.Compact(among[0])
		if len(batch) == 1 {
			among[1], among[2] = batch[0][1:2], batch[0][2:]
		}
		tx.edgeIDs(graph, among, "", func(e [3]int64) {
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
