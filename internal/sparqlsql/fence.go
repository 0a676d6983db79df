package sparqlsql

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/internal/diag"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// An engine merges a plain derived table into the query around it: it copies a
// column's expression into each place that reads the column, and adds the
// tables to its own join. That is quickest for ordinary queries. In a long one
// the copies multiply, and the join passes the engine's limit.
//
// A fence is a derived table that no engine merges, because it has a LIMIT and
// an OFFSET. The translator follows what merging would make of a query, and
// puts a fence where that grows too large.

const (
	// heavySQL is the size in bytes past which SQL is computed once, and not copied.
	heavySQL = 64 << 10
	// lightSQL is the size up to which an expression is not worth a column.
	lightSQL = 200
	// maxTables is the most tables in one join. MySQL and MariaDB take 61, and SQLite 64.
	maxTables = 60
	// maxSearched is the most tables whose order a server is left to search for, which takes it exponential time.
	maxSearched = 20
	// spareLevels is how deep derived tables may be nested only to keep the SQL short. MySQL takes 63 levels.
	spareLevels = 16
	// maxLevels is the deepest nesting of derived tables on any engine.
	maxLevels = 250
)

// copiedName matches a column of a derived table, or the name of a common table expression.
var copiedName = regexp.MustCompile(`q\d+\.c\d+|ontodb_path_\d+`)

// mergedSize estimates the size of some SQL once an engine has copied in all that it names.
func (g *translator) mergedSize(sql string) int {
	size := len(sql)
	if len(g.copied) == 0 {
		return size
	}
	for _, name := range copiedName.FindAllString(sql, -1) {
		size += g.copied[name]
	}
	return min(size, 1<<30)
}

// longest returns the longest SQL that a use of t may copy.
func (t sqlTerm) longest() string {
	parts := []string{t.witness(), t.number, t.rank, t.datatype, t.lang}
	return slices.MaxFunc(parts, func(a, b string) int { return len(a) - len(b) })
}

// hasSpareLevel reports whether b may become a derived table only to keep the SQL short.
func (g *translator) hasSpareLevel(b *block) bool {
	if g.lateral != nil {
		return b.levels < 2*spareLevels
	}
	return g.outer == nil && b.levels < spareLevels
}

func (g *translator) fenceClause() string { return "\nLIMIT " + g.d.Unlimited() + " OFFSET 0" }

// fenced returns the solutions of b, behind a fence.
func (g *translator) fenced(b *block) *block {
	var computed []string
	for _, name := range b.variables() {
		if b.vars[name].fixed == nil {
			computed = append(computed, name)
		}
	}
	outside := g.sealed(b, computed, false, g.fenceClause())
	for name, t := range b.vars {
		if t.fixed != nil {
			outside.vars[name] = t
		}
	}
	outside.seeded = b.seeded
	return outside
}

// tables counts the tables that b joins, with those inside a derived table that an engine may merge.
func (b *block) tables() int {
	n := b.optionalTables
	for _, s := range b.sources {
		n += max(1, s.tables)
	}
	return n
}

// withRoom returns the solutions of b as a block that can be joined with some more tables.
func (g *translator) withRoom(b *block, more int) *block {
	if n := b.tables(); n > 1 && n+more > maxTables && b.correlated == nil {
		return g.fenced(b)
	}
	return b
}

// joined is [translator.merge] for blocks of any size.
func (g *translator) joined(b, other *block) *block {
	if len(other.sources)+len(other.optionals) > 0 {
		b = g.withRoom(b, other.tables())
		other = g.withRoom(other, b.tables())
	}
	return g.lightened(g.merge(b, other), other)
}

// lightened fences b if joining it with another block has made a variable heavy.
// One that may be unbound on both sides doubles with each join.
func (g *translator) lightened(b, other *block) *block {
	for name := range other.vars {
		if t := b.term(name); t.optional && len(t.longest()) > heavySQL/8 && b.correlated == nil {
			return g.fenced(b)
		}
	}
	return b
}

// derived returns the block that reads a subquery, whose rows come from the inner blocks.
func (h *header) derived(sql string, size int, inner ...*block) *block {
	g, b := h.translator, &block{vars: h.vars}
	if !h.limited && slices.ContainsFunc(h.sizes, func(size int) bool { return size > heavySQL }) {
		sql, h.limited = sql+g.fenceClause(), true
	}
	table := source{sql: indented(sql) + " AS " + h.alias, vars: b.variables(), isDerived: true, size: size}
	for _, from := range inner {
		b.levels, table.tables = max(b.levels, from.levels+1), max(table.tables, from.tables())
	}
	if b.levels > maxLevels {
		panic(sparql.Unsupported(diag.Pos{}, "a query whose SQL nests more than "+strconv.Itoa(maxLevels)+" subqueries").Fix(splitRemedy))
	}
	if h.limited {
		table.tables = 1
	} else {
		for i, size := range h.sizes {
			g.copied[h.column(i)] = size
		}
	}
	b.sources = []source{table}
	return b
}

const splitRemedy = "split it into several queries"

// nesting returns how deep the brackets of some SQL are nested, those in constants included.
func nesting(sql string) int {
	depth, deepest := 0, 0
	for _, c := range []byte(sql) {
		switch c {
		case '(':
			depth++
			deepest = max(deepest, depth)
		case ')':
			depth--
		}
	}
	return deepest
}
