package sparqlsql

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// scope gives an expression the variables of a block, and those around each EXISTS that it is in.
type scope struct {
	*translator
	block  *block
	around *scope
	// stage is nil where an expression must be computed all at once.
	stage *stage
	// isFilter says that the expression decides which solutions stay.
	isFilter  bool
	evaluated map[*sparql.Expr]evaluation
	// copies adds up the size of the uses so far.
	copies map[reused]int
}

func (g *translator) scopeOf(b *block) *scope {
	return &scope{translator: g, block: b, around: g.outer, evaluated: map[*sparql.Expr]evaluation{}, copies: map[reused]int{}}
}

func (s *scope) lookup(name string, pos diag.Pos) sqlTerm {
	if s == nil {
		return unbound
	}
	t := s.block.term(name)
	if !t.optional {
		return t
	}
	outside := s.around.lookup(name, pos)
	if outside.sorts == 0 {
		return t
	}
	s.block.correlated = &pos
	return s.coalesced(t, outside)
}

// group translates as section 18.2.2.6 does.
func (g *translator) group(group *sparql.Group) *block {
	defer g.keepBinders()()
	return g.filtered(g.parts(group), group.Filters)
}

func (g *translator) filtered(b *block, filters []*sparql.Expr) *block {
	for _, e := range filters {
		var condition string
		g.findIRIs(constantsOf(e))
		b = g.inStages(g.drawing(b, e), func(s *scope) {
			s.isFilter = true
			condition = s.holds(e, true)
		})
		b.require(condition)
	}
	return b
}

func constantsOf(e *sparql.Expr) []rdf.Term {
	var constants []rdf.Term
	e.Walk(func(part *sparql.Expr) {
		if part.Op == "" && part.Node.Var == "" {
			constants = append(constants, part.Node.Term)
		}
	})
	return constants
}

// parts joins the parts of a group, and leaves its filters to the caller. It adds the group's binders.
func (g *translator) parts(group *sparql.Group) *block {
	parts := g.unfoldedParts(group.Parts)
	binders := g.addParts(parts)
	for _, e := range group.Filters {
		g.addFilter(e)
	}
	b := g.startOfGroup(group)
	var triples []*sparql.Triple
	for i, part := range parts {
		if t, ok := part.(*sparql.Triple); ok {
			triples = append(triples, t)
			continue
		}
		b, triples = g.joined(b, g.basic(triples)), nil
		switch part := part.(type) {
		case *sparql.Optional:
			b = g.leftJoin(b, part)
		case *sparql.Minus:
			g.minus(b, part)
		case *sparql.Bind:
			b = g.extended(b, part)
			g.addBind(b, part)
		default:
			// A part gives no seeds to itself.
			g.binders = slices.DeleteFunc(g.binders, func(known *binder) bool { return known == binders[i] })
			misfits := g.misfits
			next := g.nested(part)
			if g.misfits == misfits && next.correlated == nil {
				g.binders = append(g.binders, translated(next))
			}
			b = g.joined(b, next)
		}
	}
	return g.joined(b, g.basic(triples))
}

func (g *translator) unfoldedParts(parts []sparql.Pattern) []sparql.Pattern {
	var all []sparql.Pattern
	for _, part := range parts {
		t, isTriple := part.(*sparql.Triple)
		if !isTriple {
			all = append(all, part)
			continue
		}
		for _, step := range g.unfolded([]*sparql.Triple{t}) {
			all = append(all, step)
		}
	}
	return all
}

// nested translates a part that is joined with the rest of its group: a group, a union, a GRAPH, VALUES or a subquery.
func (g *translator) nested(part sparql.Pattern) *block {
	switch part := part.(type) {
	case *sparql.Union:
		branches := make([]*block, len(part.Branches))
		for i, branch := range part.Branches {
			branches[i] = g.group(branch)
		}
		return g.united(branches, false)
	case *sparql.Graph:
		return g.inGraph(part)
	case *sparql.Values:
		return g.values(part)
	case *sparql.Select:
		return g.subquery(part)
	default:
		return g.group(part.(*sparql.Group))
	}
}

func (g *translator) values(v *sparql.Values) *block {
	var constants []rdf.Term
	for _, n := range slices.Concat(v.Rows...) {
		constants = append(constants, n.Term)
	}
	g.findIRIs(constants)
	rows := make([]*block, len(v.Rows))
	for i, row := range v.Rows {
		rows[i] = newBlock()
		for j, n := range row {
			if n == (sparql.Node{}) {
				continue
			}
			t := g.constant(StoredValue(&g.names, n.Term))
			// A list of individuals becomes a table of their ids. A single row stays a constant.
			if g.hasDictionary && len(v.Rows) > 1 && t.isStoredName() {
				t.nodeRef = g.nodeOf(*t.fixed)
			}
			g.bind(rows[i], v.Vars[j], t)
		}
	}
	return g.united(rows, false)
}

func (g *translator) extended(b *block, bind *sparql.Bind) *block {
	var t sqlTerm
	b = g.inStages(g.drawing(b, bind.Expr), func(s *scope) { t = s.evaluate(bind.Expr) })
	g.bind(b, bind.Var, t)
	switch {
	case t.fixed != nil || b.correlated != nil:
	case g.lateral != nil && g.mergedSize(t.longest()) > heavySQL/8:
		// Such a planner copies a merged expression once more for each level that it is nested.
		return g.fenced(b)
	case len(t.witness()) > lightSQL && g.hasSpareLevel(b):
		// A long expression is given a column, so that each use of it is short.
		return g.sealed(b, b.variables(), false, "")
	case g.mergedSize(t.longest()) > heavySQL || nesting(t.witness()) > stageHeight:
		return g.fenced(b)
	}
	return b
}

// drawing gives each solution one value for each call in e that returns a new one every time.
func (g *translator) drawing(b *block, e *sparql.Expr) *block {
	before := len(b.vars)
	e.Walk(func(call *sparql.Expr) {
		if t, ok := g.draw(call); ok {
			g.drawn[call] = g.alias("_:+")
			t.optional = false
			b.vars[g.drawn[call]] = t
		}
	})
	if len(b.vars) == before {
		return b
	}
	g.misfits++
	// The limit keeps a planner from copying the call into each place that reads it.
	return g.sealed(b, b.variables(), false, g.fenceClause())
}

func (g *translator) leftJoin(b *block, optional *sparql.Optional) *block {
	leave := g.enterDependent(b)
	right := g.parts(optional.Group)
	leave()
	if slices.Contains(right.where, expr.Never) {
		return b
	}
	// A table's columns are NULL where it has no row. Anything computed must become a column first.
	t, isTriple := firstPart(optional.Group).(*sparql.Triple)
	if !isTriple || len(optional.Group.Parts) > 1 || len(right.sources) != 1 || isWide(t) {
		right = g.sealed(right, right.variables(), false, "")
	}
	b = g.withRoom(b, right.tables())
	right = g.withRoom(right, max(1, b.tables()))
	both := g.merge(&block{vars: maps.Clone(b.vars)}, right)
	for _, name := range right.variables() {
		if outside := g.outer.lookup(name, optional.Pos); outside.sorts != 0 && b.term(name).optional {
			both.require(g.compatible(right.vars[name], outside)).correlated = &optional.Pos
		}
	}
	for _, e := range optional.Group.Filters {
		both.require(g.scopeOf(both).holds(e, false))
	}
	b.optionalTables, b.levels = b.optionalTables+right.tables(), max(b.levels, right.levels)
	right.pinned = b.variables()
	b.optionals = append(b.optionals, "\n  LEFT JOIN "+g.joinOrder(right)[0].sql+" ON "+cmp.Or(expr.And(bracketed(both.where)...), expr.Always))
	b.correlated = cmp.Or(b.correlated, both.correlated)
	for name, t := range right.vars {
		b.vars[name] = g.coalesced(b.term(name), t.maybe())
	}
	return g.lightened(b, right)
}

func firstPart(group *sparql.Group) sparql.Pattern {
	if len(group.Parts) == 0 {
		return nil
	}
	return group.Parts[0]
}

func (g *translator) minus(b *block, minus *sparql.Minus) {
	leave := g.enterDependent(b)
	right := g.group(minus.Group)
	leave()
	var overlaps []string
	for _, name := range right.variables() {
		left, t := b.term(name), right.vars[name]
		if left.optional && g.outer.lookup(name, minus.Pos).sorts != 0 {
			panic(sparql.Unsupported(minus.Pos, "a MINUS that shares ?"+name+" with the query around its EXISTS").Fix("use FILTER NOT EXISTS"))
		}
		if name != g.graphVariable() {
			overlaps = append(overlaps, allOf(left.bound(), t.bound()))
		}
		right.require(g.compatible(left, t))
		if !left.optional {
			right.pinned = append(right.pinned, name)
		}
	}
	if overlap := anyOf(overlaps...); overlap != expr.Never {
		b.require("NOT " + g.hasRows(right.require(overlap)))
		b.correlated = cmp.Or(b.correlated, right.correlated)
	}
}

// exists returns the condition that a pattern has a solution once the scope's values are put into it (section 18.6).
func (s *scope) exists(group *sparql.Group, pos diag.Pos) string {
	if union, ok := firstPart(group).(*sparql.Union); ok && len(group.Parts) == 1 {
		var ways []string
		for _, branch := range union.Branches {
			ways = append(ways, s.exists(&sparql.Group{Parts: []sparql.Pattern{branch}, Filters: group.Filters}, pos))
		}
		return anyOf(ways...)
	}
	defer func(outer *scope) { s.outer = outer }(s.outer)
	s.outer = s
	defer s.enterDependent(s.block)()
	inner := s.group(group)
	for _, name := range inner.variables() {
		if outside := s.lookup(name, pos); outside.sorts != 0 && !sparql.IsBlank(name) {
			inner.require(s.compatible(inner.vars[name], outside))
			inner.pinned = append(inner.pinned, name)
		}
	}
	return s.hasRows(inner)
}

func (g *translator) hasRows(b *block) string {
	return "EXISTS " + indented("SELECT"+g.d.ExistsHint()+strings.TrimPrefix(g.render(b, nil), "SELECT"))
}
