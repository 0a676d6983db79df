package sparqlsql

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// A named graph holds statements, and no inference or axiom. Inside GRAPH, and under FROM, a triple reads the table of
// quads in place of those of facts. That has the same columns, so the rest of the translation stays as it is.
//
// GRAPH ?g matches its group with each graph in turn (section 18.6). It is translated once, with a variable of
// its own that every triple binds to its graph. A subquery or a repeated path would lose that variable, so a
// group that has one is translated for each graph.

// activeGraph is the statements with which triples are matched.
type activeGraph struct {
	// ids are the nodes of the graphs that are merged.
	ids []string
	// variable, if set, takes each graph that GRAPH sees instead.
	variable string
}

// isEmpty is false for nil, which stands for all facts.
func (a *activeGraph) isEmpty() bool { return a != nil && a.variable == "" && len(a.ids) == 0 }

// activate has triples matched with a graph until the function that it returns is called.
func (g *translator) activate(a *activeGraph) func() {
	around := g.active
	g.active = a
	return func() { g.active = around }
}

// graphVariable names the variable that takes the active graph, if there is one.
func (g *translator) graphVariable() string {
	if g.active == nil {
		return ""
	}
	return g.active.variable
}

// useDataset chooses the default graph, and those that GRAPH sees. With nil they are all facts, and all named graphs.
func (g *translator) useDataset(d *sparql.Dataset) {
	if d == nil {
		return
	}
	g.active = &activeGraph{ids: g.graphIDs(d.Default, diag.Pos{})}
	if !d.AllNamed {
		g.dataset = d
	}
}

// stands returns the condition that the statement behind a row of quads has not been removed.
func (g *translator) stands(quad string) string {
	return "EXISTS (SELECT" + g.d.ExistsHint() + " 1 FROM ontodb_assertion AS made WHERE " + dictsql.SameStatement("made", quad) + " AND made.removed IS NULL)"
}

// graphIDs returns the nodes of those of some graphs that have a statement, and warns of the others.
func (g *translator) graphIDs(iris []string, pos diag.Pos) (ids []string) {
	for _, iri := range iris {
		var id string
		if !g.isEarlier {
			id = g.nodeOf(compiler.Value{Text: g.names.Shorten(iri)}).id
		}
		exists := id != "" && len(g.rows("SELECT 1 FROM "+dictsql.QuadTable+" AS quad WHERE graph = "+id+" AND "+g.stands("quad")+" LIMIT 1")) > 0
		if !exists {
			g.warnOnce("graph "+iri, diag.At(pos, diag.UnknownName, "there is no graph <%s>, so it matches nothing", iri).Fix("SELECT ?g { GRAPH ?g {} } lists the graphs"))
		} else if !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	}
	return ids
}

func (c *catalog) warnOnce(key string, warning error) {
	if !c.warned[key] {
		c.warned[key] = true
		c.warnings = append(c.warnings, warning)
	}
}

// isSeen returns the condition that GRAPH sees the graph in a column.
func (g *translator) isSeen(column string) string {
	if g.dataset == nil {
		return ""
	}
	return isAmong(column, g.graphIDs(g.dataset.Named, diag.Pos{}))
}

func isAmong(column string, ids []string) string {
	if len(ids) == 0 {
		return expr.Never
	}
	return column + " IN (" + expr.List(ids) + ")"
}

// restrictToGraph keeps those rows of b's table of quads that are in the active graph, and one for each of its facts.
func (g *translator) restrictToGraph(b *block, row string) {
	b.sources[0].ofQuads = true
	sameGraph := "earlier.graph = " + row + "graph"
	if g.active.variable == "" {
		b.require(isAmong(row+"graph", g.active.ids))
		sameGraph = isAmong("earlier.graph", g.active.ids)
	} else {
		g.bind(b, g.active.variable, g.individual(row+"graph"))
		b.require(g.isSeen(row + "graph"))
	}
	// Several sources may state one fact, and then the first statement stands for all.
	conditions := []string{sameGraph}
	for _, column := range []string{"relation", "subject", "object"} {
		conditions = append(conditions, "earlier."+column+" = "+row+column)
	}
	conditions = append(conditions, "(earlier.change_no, earlier.seq) < ("+row+"change_no, "+row+"seq)", g.stands("earlier"))
	b.require(g.stands(b.sources[0].alias()), "NOT EXISTS (SELECT"+g.d.ExistsHint()+" 1 FROM "+dictsql.QuadTable+" AS earlier"+expr.Where(conditions)+")")
}

// statements matches a triple that names its property or its class with the active graph.
func (g *translator) statements(t *sparql.Triple) *block {
	term, kind := t.Predicate.Term, propertyRows
	if term.Value == sparql.Type {
		term, kind = t.Object.Term, classRows
	}
	if term.Kind == rdf.Literal {
		return emptyBlock()
	}
	found := g.named(term.Value, kind)
	switch {
	case len(found) > 0:
		return g.facts(found[0], t)
	case isSchemaTerm(term.Value) || len(g.formsOf(term.Value)) > 0:
		warning := diag.At(t.Pos, diag.UnknownName, "a named graph holds only facts, so %s matches nothing there", g.names.Shorten(term.Value))
		g.warnOnce(kind+term.Value, warning.Fix("ask about the ontology outside GRAPH, and without FROM"))
	default:
		g.missing(term.Value, kind, t.Pos)
	}
	return emptyBlock()
}

// standingQuads binds a variable to the graph of each statement that GRAPH sees.
func (g *translator) standingQuads(variable string) *block {
	b, row := g.scan(dictsql.QuadTable, variable)
	g.bind(b, variable, g.individual(row+"graph"))
	return b.require(g.isSeen(row+"graph"), g.stands(b.sources[0].alias()))
}

// graphNames binds a variable to each graph that GRAPH sees.
func (g *translator) graphNames(variable string) *block {
	return g.sealed(g.standingQuads(variable), []string{variable}, true, "")
}

// startOfGroup returns the solutions that the first part of a group is joined with. Inside GRAPH ?g, they are the graphs,
// unless each solution of that part has its graph anyway.
func (g *translator) startOfGroup(group *sparql.Group) *block {
	if g.graphVariable() == "" {
		return newBlock()
	}
	for _, part := range group.Parts {
		switch part.(type) {
		case *sparql.Triple, *sparql.Group, *sparql.Union:
			return newBlock()
		case *sparql.Optional, *sparql.Minus:
			return g.graphNames(g.graphVariable())
		case *sparql.Bind:
			if len(existsIn(part)) > 0 {
				return g.graphNames(g.graphVariable())
			}
		}
	}
	return g.graphNames(g.graphVariable())
}

// inGraph translates a GRAPH.
func (g *translator) inGraph(graph *sparql.Graph) *block {
	if g.isEarlier {
		warning := diag.At(graph.Pos, diag.Schema, "a database of an earlier format has no named graphs, so GRAPH matches nothing")
		g.warnOnce("graphs", warning.Fix("ontodb sync upgrades it, and reads the graphs of a source's files"))
		return emptyBlock()
	}
	if graph.Name.Var == "" {
		iri := graph.Name.Term.Value
		if g.dataset != nil && !slices.Contains(g.dataset.Named, iri) {
			return emptyBlock()
		}
		return g.within(graph, &activeGraph{ids: g.graphIDs([]string{iri}, graph.Pos)})
	}
	if needsOneGraph(graph.Group) {
		return g.inEachGraph(graph)
	}
	// No query can spell this name. It is no blank node's, since an EXISTS must share it.
	own := g.alias("graph ")
	b := g.within(graph, &activeGraph{variable: own})
	name := b.term(own)
	delete(b.vars, own)
	g.bind(b, graph.Name.Var, name)
	return b
}

// within translates the group of a GRAPH with another active graph.
func (g *translator) within(graph *sparql.Graph, active *activeGraph) *block {
	if active.isEmpty() {
		return emptyBlock()
	}
	defer g.keepBinders()()
	// Seeds from outside are as good as before, but need not be nodes of this graph.
	for i, outside := range g.binders {
		g.binders[i] = &binder{solutions: outside.solutions, only: outside.only, isSeeded: outside.isSeeded}
	}
	if active.variable != "" {
		g.binders = append(g.binders, g.passedOn(graph.Name.Var, active.variable, anySort))
	}
	defer g.activate(active)()
	return g.group(graph.Group)
}

// maxGraphs is the most graphs for which one group is translated again.
const maxGraphs = 1000

// inEachGraph unites a translation of the group for each graph that the variable may take.
func (g *translator) inEachGraph(graph *sparql.Graph) *block {
	variable := graph.Name.Var
	rows := g.candidateGraphs(graph.Name)
	switch {
	case len(rows) > maxGraphs && g.isApart:
		// It gives no seeds. In its place in the query it may have some, and so fewer graphs.
		g.misfits++
		return emptyBlock()
	case len(rows) > maxGraphs:
		form := "a subquery or a repeated path inside GRAPH ?" + variable + ", over more than " + strconv.Itoa(maxGraphs) + " graphs,"
		panic(sparql.Unsupported(graph.Pos, form).Fix("choose the graphs with FROM NAMED, or with a pattern or VALUES outside the GRAPH"))
	}
	branches := make([]*block, len(rows))
	for i, row := range rows {
		// The name is a column of the dictionary, so that the branch has a row to take it from.
		name, node := g.scan(nodeTable, variable)
		name.sources[0].ofCatalog, name.sources[0].anchored = true, true
		g.bind(name, variable, g.individual(node+"id"))
		branches[i] = g.joined(g.within(graph, &activeGraph{ids: []string{row[0]}}), name.require(node+"id = "+row[0]))
	}
	return g.united(branches, false)
}

// candidateGraphs returns a row with the id of each graph that a variable may take, up to one more than [maxGraphs].
func (g *translator) candidateGraphs(name sparql.Node) [][]string {
	list := func(b *block) string {
		if slices.Contains(b.where, expr.Never) {
			return g.render(emptyBlock(), nil)
		}
		graphs := g.sealed(b, []string{name.Var}, true, "")
		return g.render(graphs, []string{graphs.vars[name.Var].id}) + " ORDER BY 1 LIMIT " + expr.Int(maxGraphs+1)
	}
	if s := g.seedsOf(name); s != nil {
		// A recursion is defined only in the whole statement.
		if query := list(g.narrowed([]*block{g.standingQuads(name.Var)}, name.Var, s)); !strings.Contains(query, recursionStem) {
			return g.rows(query)
		}
	}
	return g.rows(list(g.standingQuads(name.Var)))
}

// needsOneGraph reports whether a pattern has a subquery or a repeated path that reads the active graph.
func needsOneGraph(pattern sparql.Pattern) bool {
	var inner []*sparql.Group
	switch p := pattern.(type) {
	case *sparql.Select:
		return true
	case *sparql.Triple:
		return p.Path != nil && repeats(p.Path)
	case *sparql.Group:
		if slices.ContainsFunc(p.Parts, needsOneGraph) {
			return true
		}
	case *sparql.Optional:
		inner = append(inner, p.Group)
	case *sparql.Minus:
		inner = append(inner, p.Group)
	case *sparql.Union:
		inner = append(inner, p.Branches...)
	}
	return slices.ContainsFunc(append(inner, existsIn(pattern)...), func(group *sparql.Group) bool { return needsOneGraph(group) })
}

// existsIn returns the pattern of each EXISTS in a BIND, or in the filters of a group.
func existsIn(pattern sparql.Pattern) (groups []*sparql.Group) {
	var expressions []*sparql.Expr
	switch p := pattern.(type) {
	case *sparql.Group:
		expressions = p.Filters
	case *sparql.Bind:
		expressions = []*sparql.Expr{p.Expr}
	}
	for _, e := range expressions {
		e.Walk(func(part *sparql.Expr) {
			if part.Group != nil {
				groups = append(groups, part.Group)
			}
		})
	}
	return groups
}

func repeats(path *sparql.Path) bool {
	return path.Op == sparql.ZeroOrOne || path.Op == sparql.ZeroOrMore || path.Op == sparql.OneOrMore || slices.ContainsFunc(path.Parts, repeats)
}
