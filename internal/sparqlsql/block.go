package sparqlsql

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// block is a set of solutions: the FROM and WHERE of a SELECT, and where each
// variable is in its rows. Blocks join by merging, so a pattern stays one flat
// join until something needs a derived table.
type block struct {
	sources []source
	// optionals are LEFT JOINs, which follow the sources.
	optionals []string
	where     []string
	vars      map[string]sqlTerm
	// ids holds the ids of variables that are known to be classes or properties, by kind and name.
	ids map[string]string
	// pinned lists the variables whose values are known before any row is read.
	pinned []string
	// correlated is the place of a variable from outside an EXISTS that the block reads, if any.
	correlated *diag.Pos
	// optionalTables counts the tables of the optionals, and levels how deep derived tables are nested.
	optionalTables, levels int
	// seeded is the length of the chain of seeds from which the block is read.
	seeded int
}

// source is a table in a FROM.
type source struct {
	sql string
	// vars are the variables that it binds. A table has its subject's first.
	vars []string
	// own holds a table's conditions on itself alone, and anchored says that they name a subject or an object.
	own      []string
	anchored bool
	// reverse, if set, is the hint to read it by its object. IsOpen says that it is all the relations of a packed table.
	reverse string
	isOpen  bool
	// byObject, if set, is the condition that it needs to be read by its object alone.
	byObject string
	// ofQuads marks the table of the statements in named graphs, which has other indexes than those of facts.
	ofQuads bool
	// ofCatalog marks a table of the catalog, and isDerived a subquery, which is taken to have size rows.
	ofCatalog, isDerived bool
	size                 int
	// tables counts those inside a subquery that an engine may merge.
	tables int
	// branches are those of a UNION ALL, and selects their SQL.
	branches []*block
	selects  []string
	// spellings are the aliases of the dictionary that are joined right after it.
	spellings []string
	// leads marks the table from whose rows the others are looked up, and isSeeded a subquery that has one.
	leads, isSeeded bool
}

func newBlock() *block { return &block{vars: map[string]sqlTerm{}} }

func emptyBlock() *block { return newBlock().require(expr.Never) }

func (b *block) require(conditions ...string) *block {
	for _, condition := range conditions {
		if condition != "" {
			b.where = append(b.where, condition)
		}
	}
	return b
}

func (b *block) term(name string) sqlTerm {
	if t, ok := b.vars[name]; ok {
		return t
	}
	return unbound
}

func (b *block) variables() []string { return slices.Sorted(maps.Keys(b.vars)) }

// isAnchored reports whether a constant narrows the block.
func (b *block) isAnchored() bool {
	return slices.ContainsFunc(b.sources, func(s source) bool { return s.anchored })
}

func (g *translator) alias(stem string) string {
	g.aliases++
	return stem + strconv.Itoa(g.aliases)
}

// bind joins a variable of b with a term.
func (g *translator) bind(b *block, name string, t sqlTerm) {
	if t.fixed != nil {
		b.pinned = append(b.pinned, name)
	}
	known := b.term(name)
	b.require(g.compatible(known, t))
	switch {
	case t.sorts == 0:
	case known.optional && t.optional:
		b.vars[name] = g.coalesced(known, t)
	case !known.optional && !t.optional && known.isNumbered() && t.isUnnumberedName():
		b.vars[name] = t.withIDOf(known)
	case !known.optional && !t.optional && t.isNumbered() && known.isUnnumberedName():
		b.vars[name] = known.withIDOf(t)
	case known.optional || !t.optional && t.sorts != known.sorts && t.sorts&^known.sorts == 0:
		b.vars[name] = t
	}
}

// merge joins other into b.
func (g *translator) merge(b, other *block) *block {
	b.sources, b.optionals = append(b.sources, other.sources...), append(b.optionals, other.optionals...)
	b.optionalTables, b.levels = b.optionalTables+other.optionalTables, max(b.levels, other.levels)
	b.pinned, b.correlated = append(b.pinned, other.pinned...), cmp.Or(b.correlated, other.correlated)
	b.require(other.where...)
	if b.ids == nil {
		b.ids = map[string]string{}
	}
	maps.Copy(b.ids, other.ids)
	for _, name := range other.variables() {
		g.bind(b, name, other.vars[name])
	}
	return b
}

func indented(sql string) string {
	// A line break inside a constant must stay as it is.
	parts := strings.Split(sql, "'")
	for i := 0; i < len(parts); i += 2 {
		parts[i] = strings.ReplaceAll(parts[i], "\n", "\n  ")
	}
	return "(\n  " + strings.Join(parts, "'") + ")"
}

// render returns the SELECT of some columns from b.
func (g *translator) render(b *block, columns []string) string {
	g.checkInterrupt()
	sql := "SELECT " + cmp.Or(expr.List(columns), "1")
	sources, where, separator := b.sources, b.where, ", "
	switch {
	case g.needsOrder(b):
		sources, separator = g.joinOrder(b), "\n "+g.d.JoinInOrder()
		where = slices.Concat(where, accessConditions(sources))
		if g.d.OrdersJoins() && g.isPacked && !g.hasDictionary {
			where = slices.Concat(where, implied(sources, where))
		}
	case len(b.optionals) > 0:
		// A comma binds less tightly than LEFT JOIN, and would hide tables from its ON.
		separator = "\n  CROSS JOIN "
	}
	var from []string
	for _, s := range sources {
		from = append(from, s.sql)
		from = append(from, s.spellings...)
	}
	if len(from) == 0 && len(b.where)+len(b.optionals) > 0 {
		from = []string{"(SELECT 1 AS one) AS " + g.alias("u")}
	}
	if len(from) > 0 {
		sql += "\nFROM " + strings.Join(from, separator) + strings.Join(b.optionals, "")
	}
	if len(where) > 0 {
		sql += "\nWHERE " + strings.Join(bracketed(where), "\n  AND ")
	}
	g.checkSize(sql, diag.Pos{})
	return sql
}

// maxRun is the most operands that are written in a row. SQLite nests one level deeper for each.
const maxRun = 200

// bracketed returns conditions with the same conjunction, of which there are at most [maxRun].
func bracketed(conditions []string) []string {
	return shortened(conditions, func(run ...string) string { return "(" + cmp.Or(expr.And(run...), expr.Always) + ")" })
}

// shortened combines runs of the operands of an associative operator until few enough are left.
func shortened(operands []string, combine func(run ...string) string) []string {
	for len(operands) > maxRun {
		var runs []string
		for run := range slices.Chunk(operands, maxRun/4) {
			runs = append(runs, combine(run...))
		}
		operands = runs
	}
	return operands
}

// header names the columns of a derived table.
type header struct {
	translator *translator
	alias      string
	columns    []string
	vars       map[string]sqlTerm
	// sizes holds the merged size of each column, and limited says that the table has a LIMIT.
	sizes   []int
	limited bool
}

func (g *translator) newHeader() *header {
	return &header{translator: g, alias: g.alias("q"), vars: map[string]sqlTerm{}}
}

// add gives the table a column, and returns how to read that from outside.
func (h *header) add(sql string) string {
	h.columns = append(h.columns, sql+" AS c"+strconv.Itoa(len(h.columns)+1))
	h.sizes = append(h.sizes, h.translator.mergedSize(sql))
	return h.column(len(h.columns) - 1)
}

func (h *header) column(i int) string { return h.alias + ".c" + strconv.Itoa(i+1) }

// carry gives the table the columns of a term, and returns it as it is read from outside.
func (g *translator) carry(h *header, t sqlTerm) sqlTerm {
	return g.rebuilt(t, func(suffix string) string { return h.add(t.cell(suffix)) })
}

// standalone refuses a block that cannot be a derived table: on MariaDB none can read the query around it.
func (b *block) standalone() *block {
	if b.correlated != nil {
		panic(sparql.Unsupported(*b.correlated, "a variable from outside an EXISTS, this deep inside it,").Fix("move its FILTER to the top of the EXISTS"))
	}
	return b
}

// sealed makes a derived table of some variables of b. Tail, if set, follows its WHERE and has a LIMIT.
func (g *translator) sealed(b *block, names []string, distinct bool, tail string) *block {
	h := g.newHeader()
	for _, name := range names {
		if t := b.term(name); t.sorts != 0 {
			h.vars[name] = g.carry(h, t)
		}
	}
	sql := g.render(b.standalone(), h.columns)
	if distinct {
		sql = "SELECT DISTINCT" + strings.TrimPrefix(sql, "SELECT")
	}
	h.limited = tail != ""
	return h.derived(sql+tail, sizeOf(b), b)
}

// sizeOf guesses how many rows some blocks have, for choosing where a join starts.
func sizeOf(blocks ...*block) int {
	for _, b := range blocks {
		if len(b.sources) > 0 && !b.isAnchored() {
			return probeLimit / 2
		}
	}
	return 1
}

// united returns the solutions of all the branches, or with distinct, each of them once.
func (g *translator) united(branches []*block, distinct bool) *block {
	branches = slices.DeleteFunc(slices.Clone(branches), func(b *block) bool { return slices.Contains(b.where, expr.Never) })
	switch {
	case len(branches) == 0:
		return emptyBlock()
	case len(branches) == 1 && distinct:
		return g.sealed(branches[0], branches[0].variables(), true, "")
	case len(branches) == 1:
		return branches[0]
	case len(branches) > maxBranches:
		var parts []*block
		for chunk := range slices.Chunk(branches, maxBranches) {
			parts = append(parts, g.united(chunk, false))
		}
		return g.united(parts, distinct)
	}
	h, columns := g.newHeader(), make([][]string, len(branches))
	all := newBlock()
	for _, b := range branches {
		maps.Copy(all.vars, b.vars)
	}
	for _, name := range all.variables() {
		terms := make([]sqlTerm, len(branches))
		for i, b := range branches {
			terms[i] = b.term(name)
		}
		terms, form := g.alike(terms)
		h.vars[name] = g.rebuilt(form, func(suffix string) string {
			cellOf := func(t sqlTerm) string {
				if t.cell(suffix) == sqlNull {
					return g.d.Typed(sqlNull, form.kindOf(suffix))
				}
				return t.cell(suffix)
			}
			column := h.add(cellOf(terms[0]))
			last := len(h.sizes) - 1
			for i, t := range terms {
				cell := cellOf(t)
				columns[i], h.sizes[last] = append(columns[i], cell), max(h.sizes[last], g.mergedSize(cell))
			}
			return column
		})
	}
	columns[0] = h.columns
	selects, separator := make([]string, len(branches)), "\nUNION ALL\n"
	for i, b := range branches {
		selects[i] = g.render(b.standalone(), columns[i])
	}
	if distinct {
		separator = "\nUNION\n"
	}
	u := h.derived(strings.Join(selects, separator), sizeOf(branches...), branches...)
	u.sources[0].anchored = u.sources[0].size == 1
	if !distinct {
		u.sources[0].branches, u.sources[0].selects = branches, selects
	}
	return u
}
