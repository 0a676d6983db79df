package sqlgen

import "github.com/ontodb/ontodb/internal/graphsql"

// GraphSchema returns the objects that hold free-form graphs, in the order in which to create them.
// The tables refuse every row until ontodb_graph_meta has its one.
func (d Dialect) GraphSchema() []Object {
	return appendObjects(nil, graphsql.Schema(d.implementation())...)
}

// GraphGate returns the statements that suspend the triggers of graphs for one transaction, and
// those that end that before it commits. With reindex they suspend the indexes too, where a transaction can.
func (d Dialect) GraphGate(reindex bool) (off, on []string) {
	return graphsql.Gate(d.implementation(), reindex)
}

// GraphEdges returns a query for the edges whose source, label and target are among the given
// ids, where nil allows any. Its columns are those three. With names there follow the edge's id, the
// names of the three and whether the target is a symbol, in the order of the index that it reads.
func (d Dialect) GraphEdges(graph int64, parts [3][]int64, names bool) string {
	return graphsql.Edges(d.implementation(), graph, parts, names)
}

// GraphVariable is a node or a label of a query graph.
type GraphVariable struct {
	// Among holds the ids that it may have. Nil allows any.
	Among []int64
	// Vertex keeps it from being a symbol.
	Vertex bool
}

// GraphMatch returns a query for the distinct matches of edges, each of which is three indexes
// into variables, and which it joins in the order given. Each shown variable has two columns:
// its id, and its name after a digit, which is 0 for a vertex, 1 for a symbol and 2 for a label.
// If none is shown, one row with one column says that there is a match.
func (d Dialect) GraphMatch(graph int64, variables []GraphVariable, edges [][3]int, shown []int) string {
	converted := make([]graphsql.Variable, len(variables))
	for i, v := range variables {
		converted[i] = graphsql.Variable(v)
	}
	return graphsql.Match(d.implementation(), graph, converted, edges, shown)
}
