package graphstore

import (
	"fmt"
	"slices"
	"strings"
)

// Info is a row of ontodb_graph. Only a view has a base and a query.
type Info struct {
	ID, Base    int64
	Name, Query string
}

// Kind tells vertices, symbols and labels apart. Each kind has names of its own.
type Kind int

// The values for a vertex and a symbol are those of ontodb_graph_node.symbol.
const (
	Vertex Kind = iota
	Symbol
	Label
)

// Object is a vertex, a symbol or a label. Its ID is 0 if it is not stored.
type Object struct {
	ID   int64
	Kind Kind
	Name string
}

// Edge is an edge, with its source, label and target.
type Edge struct {
	ID    int64
	Parts [3]Object
}

// lookupBatch is how many names or ids go into one query.
const lookupBatch = 500

func (tx *Tx) infos(condition string) []Info {
	var all []Info
	var i Info
	tx.c.Each("SELECT id, COALESCE(base, 0), name, COALESCE(query, '') FROM ontodb_graph"+condition+" ORDER BY name", func() { all = append(all, i) }, &i.ID, &i.Base, &i.Name, &i.Query)
	return all
}

// All returns the graphs and views, by name.
func (tx *Tx) All() []Info { return tx.infos("") }

// Has reports whether a graph or view has not been dropped.
func (tx *Tx) Has(graph int64) bool { return len(tx.infos(fmt.Sprintf(" WHERE id = %d", graph))) > 0 }

// Count returns the size of a graph: its objects by kind, and its edges.
func (tx *Tx) Count(graph int64) (objects [3]int64, edges int64) {
	count := func(from string, n *int64) {
		tx.c.Each(fmt.Sprintf("SELECT count(*) FROM %s graph = %d", from, graph), nil, n)
	}
	for kind := range objects {
		count(homeOf(Kind(kind)), &objects[kind])
	}
	count("ontodb_graph_edge WHERE", &edges)
	return objects, edges
}

// homeOf returns the table of a kind, and a WHERE that awaits a condition.
func homeOf(kind Kind) string {
	if kind == Label {
		return "ontodb_graph_label WHERE"
	}
	return fmt.Sprintf("ontodb_graph_node WHERE symbol = %d AND", kind)
}

// Find sets the ID of each object to that of the stored one of its kind and name, or to 0. No two may be alike.
func (tx *Tx) Find(graph int64, objects []Object) {
	var byKind [3][]int
	for i := range objects {
		objects[i].ID = 0
		byKind[objects[i].Kind] = append(byKind[objects[i].Kind], i)
	}
	for kind, all := range byKind {
		from := fmt.Sprintf(" FROM %s graph = %d", homeOf(Kind(kind)), graph)
		var id int64
		if len(all) > lookupBatch {
			tx.c.Each("SELECT id"+from+" LIMIT 1", nil, &id)
			if id == 0 {
				continue
			}
		}
		for batch := range slices.Chunk(all, lookupBatch) {
			places, names := make(map[string]int, len(batch)), make([]string, len(batch))
			for n, i := range batch {
				places[objects[i].Name], names[n] = i, tx.dialect.Text(objects[i].Name)
			}
			var name string
			tx.c.Each("SELECT id, name"+from+" AND name IN ("+strings.Join(names, ", ")+")", func() { objects[places[name]].ID = id }, &id, &name)
		}
	}
}

// Object returns the vertex, symbol or label with an id, if the graph has it.
func (tx *Tx) Object(graph, id int64) (o Object) {
	where := fmt.Sprintf(" WHERE graph = %d AND id = %d", graph, id)
	tx.c.Each(fmt.Sprintf("SELECT id, symbol, name FROM ontodb_graph_node%s UNION ALL SELECT id, %d, name FROM ontodb_graph_label%s", where, Label, where), nil, &o.ID, &o.Kind, &o.Name)
	return o
}

// Edge returns the ids of the source, label and target of an edge, or zeros if the graph lacks it.
func (tx *Tx) Edge(graph, id int64) (parts [3]int64) {
	tx.c.Each(fmt.Sprintf("SELECT source, label, target FROM ontodb_graph_edge WHERE graph = %d AND id = %d", graph, id), nil, &parts[0], &parts[1], &parts[2])
	return parts
}

// Edges visits the edges with a source, label and target. An id of 0 allows any.
func (tx *Tx) Edges(graph int64, parts [3]int64, visit func(Edge) error) {
	var among [3][]int64
	for place, id := range parts {
		if id != 0 {
			among[place] = []int64{id}
		}
	}
	var e Edge
	source, label, target := &e.Parts[0], &e.Parts[1], &e.Parts[2]
	label.Kind = Label
	tx.c.Each(tx.dialect.GraphEdges(graph, among, true), func() { tx.stopIf(visit(e)) },
		&source.ID, &label.ID, &target.ID, &e.ID, &source.Name, &label.Name, &target.Name, &target.Kind)
}

// edgeIDs is [Tx.Edges] for several ids in each place, without the names.
func (tx *Tx) edgeIDs(graph int64, among [3][]int64, suffix string, visit func(parts [3]int64)) {
	var parts [3]int64
	tx.c.Each(tx.dialect.GraphEdges(graph, among, false)+suffix, func() { visit(parts) }, &parts[0], &parts[1], &parts[2])
}
