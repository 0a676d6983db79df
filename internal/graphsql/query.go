package graphsql

import (
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// Variable is a node or a label of a query graph.
type Variable struct {
	// Among holds the ids that it may have. Nil allows any.
	Among []int64
	// Vertex keeps it from being a symbol.
	Vertex bool
}

// edgeIndex names the index of one of edgeOrders. It is empty for the primary key.
func edgeIndex(order int) string {
	if order == 0 {
		return ""
	}
	return graphEdges + "_index_" + strconv.Itoa(order)
}

// edgeOrder chooses the key that begins with the known parts of an edge.
func edgeOrder(known [3]bool) int {
	for order, places := range edgeOrders {
		if known[places[0]] && !known[places[2]] {
			return order
		}
	}
	return 0
}

func among(column string, ids []int64) string {
	if len(ids) == 0 {
		return expr.Never
	}
	if len(ids) == 1 {
		return column + " = " + strconv.FormatInt(ids[0], 10)
	}
	text := []byte(column + " IN ")
	for i, id := range ids {
		text = strconv.AppendInt(append(text, "(,"[min(i, 1)]), id, 10)
	}
	return string(text) + ")"
}

// Edges returns a query for the edges whose source, label and target are among the given
// ids, where nil allows any. Its columns are those three. With names there follow the edge's id, the
// names of the three and whether the target is a symbol, in the order of the index that it reads.
func Edges(d dialect.Dialect, graph int64, parts [3][]int64, names bool) string {
	order := edgeOrder([3]bool{parts[0] != nil, parts[1] != nil, parts[2] != nil})
	q := expr.Query{From: graphEdges + " e" + d.IndexHint(graphEdges, edgeIndex(order)), Where: []string{among("e.graph", []int64{graph})}}
	for place, ids := range parts {
		if ids != nil {
			q = q.And(among("e."+edgeColumns[place], ids))
		}
	}
	columns := "e.source, e.label, e.target"
	if !names {
		// Given an order, MySQL would first measure the range, which takes longer the larger it is.
		return q.Select(columns)
	}
	for place, table := range [3]string{graphNodes, graphLabel, graphNodes} {
		alias := edgeColumns[place][:1]
		q.From += d.JoinInOrder() + table + " " + alias + d.IndexHint(table, "")
		q = q.And(alias+".graph = e.graph", alias+".id = e."+edgeColumns[place])
	}
	return q.Select(columns+", e.id, s.name, l.name, t.name, t.symbol") + " ORDER BY e." + strings.Join(edgeKey(order), ", e.")
}

// Match returns a query for the distinct matches of edges, each of which is three indexes
// into variables, and which it joins in the order given. Each shown variable has two columns:
// its id, and its name after a digit, which is 0 for a vertex, 1 for a symbol and 2 for a label.
// If none is shown, one row with one column says that there is a match.
func Match(d dialect.Dialect, graph int64, variables []Variable, edges [][3]int, shown []int) string {
	inGraph := func(alias string) string { return among(alias+".graph", []int64{graph}) }
	first, isLabel, isSource := make([]string, len(variables)), make([]bool, len(variables)), make([]bool, len(variables))
	var tables, conditions []string
	for n, edge := range edges {
		alias := "e" + strconv.Itoa(n)
		var known [3]bool
		for place, v := range edge {
			known[place] = first[v] != "" || variables[v].Among != nil
		}
		tables = append(tables, graphEdges+" "+alias+d.IndexHint(graphEdges, edgeIndex(edgeOrder(known))))
		conditions = append(conditions, inGraph(alias))
		for place, v := range edge {
			column := alias + "." + edgeColumns[place]
			if first[v] != "" {
				conditions = append(conditions, column+" = "+first[v])
			} else {
				first[v] = column
				if variables[v].Among != nil {
					conditions = append(conditions, among(column, variables[v].Among))
				}
			}
		}
		isSource[edge[0]], isLabel[edge[1]] = true, true
	}
	lookUp := func(what, table, id string) string {
		return "(SELECT " + what + " FROM " + table + " o" + d.IndexHint(table, "") + " WHERE " + inGraph("o") + " AND o.id = " + id + ")"
	}
	for v, variable := range variables {
		if variable.Vertex && !isSource[v] {
			conditions = append(conditions, lookUp("o.symbol", graphNodes, first[v])+" = 0")
		}
	}
	join := expr.Query{From: strings.Join(tables, d.JoinInOrder()), Where: conditions}
	if len(shown) == 0 {
		return join.Select("1") + " LIMIT 1"
	}
	var ids, order, columns []string
	for n, v := range shown {
		id := "m.v" + strconv.Itoa(n)
		name := lookUp(d.Concat("o.symbol", "o.name"), graphNodes, id)
		if isLabel[v] {
			name = lookUp(d.Concat("'2'", "o.name"), graphLabel, id)
		}
		ids, order, columns = append(ids, first[v]+" AS "+id[2:]), append(order, id), append(columns, id, name)
	}
	return "SELECT " + expr.List(columns) + " FROM (" + join.Select("DISTINCT "+expr.List(ids)) + ") m ORDER BY " + expr.List(order)
}
