// Package graphsql spells the tables, triggers and queries of free-form graphs.
package graphsql

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// The tables of free-form graphs. They share nothing with an ontology's tables and routines.
const (
	graphMeta  = "ontodb_graph_meta"
	graphNames = "ontodb_graph"
	graphNodes = "ontodb_graph_node"
	graphLabel = "ontodb_graph_label"
	graphEdges = "ontodb_graph_edge"
)

// edgeOrders are the keys of ontodb_graph_edge after the graph, as indexes into edgeColumns.
// Whichever parts of an edge are known, one of them begins with just those.
var (
	edgeColumns = [3]string{"source", "label", "target"}
	edgeOrders  = [3][3]int{{0, 1, 2}, {1, 2, 0}, {2, 0, 1}}
)

func edgeKey(order int) []string {
	key := []string{"graph"}
	for _, place := range edgeOrders[order] {
		key = append(key, edgeColumns[place])
	}
	return key
}

func graphTables() []plan.Table {
	id, inGraph := []string{"id"}, []string{"graph", "id"}
	numbered := []plan.Column{{Name: "id", Kind: plan.BigColumn, Default: "0"}}
	belongs := func(name string) []plan.Reference {
		return []plan.Reference{{Name: name + "_graph", Parent: graphNames, Columns: []string{"graph"}, References: id}}
	}
	part := func(name, parent string) plan.Reference {
		return plan.Reference{Name: graphEdges + "_" + name, Parent: parent, Columns: []string{"graph", name}, References: inGraph}
	}
	return []plan.Table{{
		Name: graphMeta, Comment: "One row, which every writer of graphs updates first. Its counters only rise, so no handle is used twice.",
		Columns: slices.Concat(plan.Columns(plan.IntColumn, "id", "format"), plan.Columns(plan.BigColumn, "site", "db", "last_graph", "last_object")),
		Primary: id,
	}, {
		Name: graphNames, Comment: "The graphs. A view has a query graph, and the graph that it shows as its base.",
		Columns: slices.Concat(numbered, plan.Columns(plan.NameColumn, "name"), plan.Optional(plan.BigColumn, "base"), plan.Optional(plan.TextColumn, "query")),
		Primary: id, Indexes: []plan.Index{{Columns: []string{"name"}, Unique: true}},
	}, {
		Name: graphLabel, Comment: "The labels of each graph.",
		Columns: slices.Concat(plan.Columns(plan.BigColumn, "graph"), numbered, plan.Columns(plan.NameColumn, "name")),
		Primary: inGraph, Indexes: []plan.Index{{Columns: []string{"graph", "name"}, Unique: true}}, Foreign: belongs(graphLabel),
	}, {
		Name: graphNodes, Comment: "Vertices and symbols. A symbol may be longer than a key, so a trigger keeps the names unique.",
		Columns: slices.Concat(plan.Columns(plan.BigColumn, "graph"), numbered,
			[]plan.Column{{Name: "symbol", Kind: plan.FlagColumn, Default: "0"}, {Name: "name", Kind: plan.TextColumn, Default: "('')"}}),
		Primary: inGraph, Indexes: []plan.Index{{Columns: []string{"graph", "symbol", "name"}}}, Foreign: belongs(graphNodes),
	}, {
		Name: graphEdges, Comment: "The edges, from a vertex to a vertex or a symbol.",
		Columns: slices.Concat(plan.Columns(plan.BigColumn, edgeKey(0)...), numbered),
		Primary: edgeKey(0), Indexes: []plan.Index{{Columns: edgeKey(1), Late: true}, {Columns: edgeKey(2), Late: true}, {Columns: inGraph, Late: true}},
		Foreign: []plan.Reference{part("source", graphNodes), part("label", graphLabel), part("target", graphNodes)},
	}}
}

// Schema returns the objects that hold free-form graphs, in the order in which to create them.
// The tables refuse every row until ontodb_graph_meta has its one.
func Schema(d dialect.Dialect) []dialect.Object {
	g := graphGuards{d}
	var objects []dialect.Object
	for _, t := range graphTables() {
		t.Stem, t.Family = t.Name, "graphs"
		created, indexes := g.Table(t)
		objects = append(append(objects, created), indexes...)
	}
	spelled := func(node string) string {
		return "CASE " + node + ".symbol WHEN 1 THEN " + node + ".name ELSE " + g.Concat("'_:'", node+".name") + " END"
	}
	objects = append(objects, g.View("ontodb_graph_triple", "The edges, by name.",
		"SELECT g.name AS graph, "+spelled("s")+" AS source, l.name AS label, "+spelled("t")+" AS target\n"+
			"FROM ontodb_graph g JOIN ontodb_graph_edge e ON e.graph = g.id JOIN ontodb_graph_label l ON l.graph = e.graph AND l.id = e.label\n"+
			"  JOIN ontodb_graph_node s ON s.graph = e.graph AND s.id = e.source JOIN ontodb_graph_node t ON t.graph = e.graph AND t.id = e.target"))
	for _, t := range g.triggers() {
		t.Name = t.Table + "_" + strings.ToLower(strings.ReplaceAll(t.Event, " ", "_"))
		objects = append(objects, g.StandaloneTrigger(t))
	}
	return objects
}

// Gate returns the statements that suspend the triggers of graphs for one transaction, and
// those that end that before it commits. With reindex they suspend the indexes too, where a transaction can.
func Gate(d dialect.Dialect, reindex bool) (off, on []string) {
	if d.GatesStandalone() {
		return []string{d.Gate(true)}, []string{d.Gate(false)}
	}
	// No other connection sees a schema that is not committed, and there is no switch that a client could leave off.
	for _, o := range Schema(d) {
		if o.Kind == "TRIGGER" || o.Kind == "INDEX" && reindex {
			off, on = append(off, "DROP "+o.Kind+" IF EXISTS "+d.Name(o.Name)), append(on, o.SQL)
		}
	}
	return off, on
}

// graphGuards writes the triggers. They raise each refusal themselves, since a
// client can turn a declared constraint off, or into silence with IGNORE.
type graphGuards struct{ dialect.Dialect }

func (g graphGuards) refuseIf(condition string, code plan.Refusal, message string) []plan.Action {
	return plan.When(condition, g.StandaloneRefusal(code, message))
}

func (g graphGuards) has(table string, conditions ...string) string {
	return g.Exists(expr.Query{From: table, Where: conditions})
}

func (g graphGuards) meta(expression string) string {
	return "(" + g.Locking("SELECT "+expression+" FROM "+graphMeta+" WHERE id = 1") + ")"
}

func (g graphGuards) triggers() []plan.Trigger {
	sameGraph := "graph = NEW.graph"
	inGraph := g.refuseIf("NOT "+g.has(graphNames, "id = NEW.graph", "base IS NULL"), plan.ForeignKey, "there is no such graph, or it is a view")
	named := g.refuseIf(expr.Or(g.Mistyped("NEW.name", plan.NameColumn), g.Length("NEW.name")+" NOT BETWEEN 1 AND "+strconv.Itoa(plan.MaxName)),
		plan.BadRow, "a name is text of 1 to "+strconv.Itoa(plan.MaxName)+" characters")
	usedBy := func(column string) string {
		order := slices.Index(edgeColumns[:], column)
		return g.has(graphEdges+g.IndexHint(graphEdges, edgeIndex(order)), "graph = OLD.graph", column+" = OLD.id")
	}
	return slices.Concat(
		g.metaTriggers(),
		g.adding(graphNames, "last_graph", []string{"id = 0"}, named,
			g.refuseIf(g.has(graphNames, "name = NEW.name"), plan.Key, "a graph has this name"),
			g.refuseIf("(NEW.base IS NULL) <> (NEW.query IS NULL)", plan.BadRow, "a view has both a base and a query"),
			g.refuseIf(expr.And("NEW.base IS NOT NULL", "NOT "+g.has(graphNames, "id = NEW.base", "base IS NULL")), plan.ForeignKey, "the base of a view must be a graph")),
		g.removing(graphNames, expr.Or(g.has(graphNodes, "graph = OLD.id"), g.has(graphLabel, "graph = OLD.id"), g.has(graphNames, "base = OLD.id")),
			"the graph has nodes, labels or views; use ontodb graph drop"),
		g.adding(graphLabel, "last_object", []string{sameGraph, "id = 0"}, inGraph, named,
			g.refuseIf(g.has(graphLabel, sameGraph, "name = NEW.name"), plan.Key, "the graph has a label of this name")),
		g.removing(graphLabel, usedBy("label"), "an edge has this label"),
		g.adding(graphNodes, "last_object", []string{sameGraph, "id = 0"}, inGraph,
			g.refuseIf(expr.Or(g.Mistyped("NEW.symbol", plan.FlagColumn), "NEW.symbol NOT IN (0, 1)"), plan.BadRow, "symbol is 0 for a vertex, or 1"),
			g.refuseIf(expr.Or(g.Mistyped("NEW.name", plan.TextColumn), "NEW.symbol = 1 AND NEW.name = ''"), plan.BadRow, "a name is text, and only a vertex may have none"),
			g.refuseIf(g.has(graphNodes, sameGraph, "symbol = NEW.symbol", "name = NEW.name"), plan.Key, "the graph has a node of this name")),
		g.removing(graphNodes, expr.Or(usedBy("source"), usedBy("target")), "an edge has this node"),
		g.adding(graphEdges, "last_object", []string{sameGraph, "source = NEW.source", "label = NEW.label", "target = NEW.target"},
			g.refuseIf(g.has(graphNodes, sameGraph, "id = NEW.source", "symbol = 1"), plan.BadRow, "no edge leaves a symbol"),
			g.refuseIf("NOT "+g.has(graphNodes, sameGraph, "id = NEW.source"), plan.ForeignKey, "the source is not a vertex of this graph"),
			g.refuseIf("NOT "+g.has(graphLabel, sameGraph, "id = NEW.label"), plan.ForeignKey, "the label is not one of this graph"),
			g.refuseIf("NOT "+g.has(graphNodes, sameGraph, "id = NEW.target"), plan.ForeignKey, "the target is not a node of this graph"),
			g.refuseIf(g.has(graphEdges, sameGraph, "source = NEW.source", "label = NEW.label", "target = NEW.target"), plan.Key, "the graph has this edge")),
	)
}

func (g graphGuards) metaTriggers() []plan.Trigger {
	const message = "handles rest on this row, and its counters only rise"
	var changed []string
	for _, name := range []string{"id", "site", "db"} {
		changed = append(changed, g.Mistyped("NEW."+name, plan.BigColumn), "NEW."+name+" <> OLD."+name)
	}
	for _, name := range []string{"last_graph", "last_object"} {
		changed = append(changed, g.Mistyped("NEW."+name, plan.BigColumn), "NEW."+name+" < OLD."+name)
	}
	return []plan.Trigger{
		{Event: "BEFORE INSERT", Table: graphMeta, Body: g.refuseIf(g.has(graphMeta), plan.StillNeeded, message)},
		{Event: "BEFORE UPDATE", Table: graphMeta, Body: g.refuseIf(expr.Or(changed...), plan.StillNeeded, message)},
		{Event: "BEFORE DELETE", Table: graphMeta, Body: plan.Do(g.StandaloneRefusal(plan.StillNeeded, message))},
	}
}

// adding returns the triggers that check and number a table's new rows, and keep them as they are.
// The conditions of row find a new one before it has its number.
func (g graphGuards) adding(table, counter string, row []string, checks ...[]plan.Action) []plan.Trigger {
	before := slices.Concat(
		plan.Do(plan.Update{Table: graphMeta, Set: counter + " = " + counter + " + 1", Where: []string{"id = 1"}}),
		g.refuseIf("NOT "+g.has(graphMeta, "id = 1"), plan.Unfinished, "the tables of graphs are half made; run ontodb graph create"),
		g.refuseIf(expr.Or(g.Mistyped("NEW.id", plan.BigColumn), "NEW.id <> 0 AND NEW.id <> "+g.meta(counter)),
			plan.Key, "a handle is never used twice; leave id out, and the next is taken"),
		slices.Concat(checks...))
	numbering := [][2]string{{"id", g.meta(counter)}}
	if table == graphNodes {
		handle := g.meta(g.Concat("site", "'.'", "db", "'.'", "NEW.graph", "'.'", counter))
		numbering = append(numbering, [2]string{"name", "CASE NEW.name WHEN '' THEN " + handle + " ELSE NEW.name END"})
	}
	insert := plan.Trigger{Event: "BEFORE INSERT", Table: table, Body: before}
	frozen := plan.Trigger{
		Event: "BEFORE UPDATE", Table: table,
		Body: plan.Do(g.StandaloneRefusal(plan.StillNeeded, "what a handle names never changes; delete the row and add another")),
	}
	var assignments []string
	if g.RewritesRows() {
		for _, n := range numbering {
			assignments = append(assignments, "NEW."+n[0]+" = "+n[1])
		}
		insert.Body = append(insert.Body, plan.Rewrite(expr.List(assignments)))
		return []plan.Trigger{insert, frozen}
	}
	for _, n := range numbering {
		assignments = append(assignments, n[0]+" = "+n[1])
	}
	// Here a row is stored first and numbered after, which is the one update that is allowed.
	after := plan.Trigger{Event: "AFTER INSERT", Table: table, When: "NEW.id = 0", Body: plan.Do(plan.Update{Table: table, Set: expr.List(assignments), Where: row})}
	frozen.When = "OLD.id <> 0"
	if table == graphNodes {
		insert.Body = append(insert.Body, g.refuseIf("NEW.id <> 0 AND NEW.name = ''", plan.BadRow, "a vertex without a name must leave id out")...)
	}
	return []plan.Trigger{insert, after, frozen}
}

// removing returns the trigger that keeps a row while it is needed.
func (g graphGuards) removing(table, needed, message string) []plan.Trigger {
	lock := plan.Update{Table: graphMeta, Set: "last_object = last_object", Where: []string{"id = 1"}}
	return []plan.Trigger{{Event: "BEFORE DELETE", Table: table, Body: append(plan.Do(lock), g.refuseIf(needed, plan.StillNeeded, message)...)}}
}
