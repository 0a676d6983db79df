package sparqlsql

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	sparql "github.com/ontodb/ontodb/internal/query"
)

func columnNames(s *sparql.Select) []string {
	names := make([]string, len(s.Columns))
	for i, column := range s.Columns {
		names[i] = column.Var
	}
	return names
}

func (g *translator) subquery(s *sparql.Select) *block {
	defer func(outer *scope) { g.outer = outer }(g.outer)
	g.outer = nil
	defer g.enterSubquery(s)()
	if !isRepeatable(s) {
		g.misfits++
	}
	b, tail := g.selection(s, s.Limit >= 0 || s.Offset > 0)
	if tail != "" {
		return g.sealed(b, columnNames(s), false, tail)
	}
	b.pinned = nil
	return b.keeping(columnNames(s)...)
}

// isRepeatable reports whether a subquery gives the same solutions each time that it is read.
func isRepeatable(s *sparql.Select) bool {
	if slices.ContainsFunc(s.Aggregates, func(a *sparql.Bind) bool { return a.Expr.Op == "GROUP_CONCAT" }) {
		return false
	}
	isUnordered := func(column *sparql.Bind) bool {
		return !slices.ContainsFunc(s.OrderBy, func(o sparql.Order) bool { return o.Expr.Node.Var == column.Var })
	}
	return s.Limit < 0 && s.Offset == 0 || !slices.ContainsFunc(s.Columns, isUnordered)
}

// selection translates as sections 18.2.4 and 18.2.5 do. It returns the
// solutions, and the ORDER BY and LIMIT of the SELECT that reads them.
func (g *translator) selection(s *sparql.Select, ordered bool) (b *block, tail string) {
	if s.Values != nil && !s.Grouped() {
		g.addBinder(func() *block { return g.values(s.Values) })
	}
	b = g.group(s.Where)
	if s.Grouped() {
		b = g.grouped(b, s)
	}
	g.binders = nil
	b = g.filtered(b, s.Having)
	if s.Values != nil {
		b = g.joined(b, g.values(s.Values))
	}
	for _, column := range s.Columns {
		if column.Expr != nil {
			b = g.extended(b, column)
		}
	}
	order, names := s.OrderBy, columnNames(s)
	if !ordered {
		order = nil
	}
	projected := !slices.ContainsFunc(order, func(o sparql.Order) bool { return !slices.Contains(names, o.Expr.Node.Var) })
	if s.Distinct && projected {
		b = g.sealed(b, names, true, "")
	}
	b, keys := g.ordering(b, order)
	if s.Distinct && !projected {
		b, keys = g.firstOfEach(b, names, keys)
	}
	if len(keys) == 0 && s.Limit >= 0 && s.Offset <= math.MaxInt32 && s.Limit <= math.MaxInt32 {
		g.limitBranches(b, int64(s.Offset)+int64(s.Limit))
	}
	tail = clause("\nORDER BY ", keys)
	switch {
	case s.Limit >= 0:
		tail += "\nLIMIT " + expr.Int(s.Limit)
	case s.Offset > 0:
		tail += "\nLIMIT " + g.d.Unlimited()
	}
	if s.Offset > 0 {
		tail += " OFFSET " + expr.Int(s.Offset)
	}
	return b, tail
}

// limitBranches spares the engine all but some rows of each branch, if every row of one UNION ALL is a solution of b.
func (g *translator) limitBranches(b *block, rows int64) {
	if g.d.StreamsUnions() || len(b.sources) != 1 || len(b.where) > 0 || b.sources[0].branches == nil {
		return
	}
	union := b.sources[0]
	limited := make([]string, len(union.selects))
	for i, branch := range union.selects {
		limited[i] = "(" + branch + "\nLIMIT " + expr.Int(rows) + ")"
	}
	union.sql = indented(strings.Join(limited, "\nUNION ALL\n")) + " AS " + union.alias()
	b.sources = []source{union}
}

func clause(start string, items []string) string {
	if len(items) == 0 {
		return ""
	}
	return start + expr.List(items)
}

func (g *translator) ordering(b *block, order []sparql.Order) (*block, []string) {
	names := make([]string, len(order))
	for i, o := range order {
		names[i] = o.Expr.Node.Var
		if names[i] == "" {
			names[i] = g.freshNode().Var
			b = g.extended(b, &sparql.Bind{Var: names[i], Expr: o.Expr})
		}
	}
	g.spellLast(b, names...)
	var keys []string
	for i, o := range order {
		keys = append(keys, g.sortKeys(b.term(names[i]), o.Descending)...)
	}
	return b, keys
}

// sortKeys orders as section 15.1 does. Among literals, numbers come first, then times, truth values and the rest.
func (g *translator) sortKeys(t sqlTerm, descending bool) []string {
	var keys []string
	// reversed is the one key that sorts the other way.
	var reversed string
	switch {
	case t.sorts == 0 || t.fixed != nil:
	case t.pure:
		// A bare integer would be the place of a column.
		keys = []string{t.number}
		if !strings.ContainsAny(t.number, ". ") {
			keys = nil
		}
	case t.sorts == nodeSort:
		keys = []string{g.nodeKey(t)}
	case t.sorts&^textSorts == 0:
		if !isQuoted(t.text) {
			keys = []string{g.ordered(t.text)}
		}
	default:
		instant, truth := g.instant(t, dateTimeSort|dateSort), g.flagOf(t)
		sort := firstOf(onlyIf(t.is(nodeSort), "1"), onlyIf(t.number+" IS NOT NULL", "2"), onlyIf(instant+" IS NOT NULL", "3"), onlyIf(truth+" IS NOT NULL", "4"), "5")
		// An instant is a text. In one key with it, a server would sort numbers as texts too.
		var digits string
		digits, reversed = g.digitKeys(t)
		text := firstOf(onlyIf(t.is(nodeSort), g.nodeKey(t)), t.text)
		keys = []string{onlyIf(t.bound(), sort), firstOf(t.number, truth), digits, reversed, instant, g.ordered(text)}
	}
	keys = slices.DeleteFunc(keys, func(key string) bool { return key == sqlNull || isQuoted(key) })
	for i := range keys {
		keys[i] = g.d.SortKey(keys[i], descending != (keys[i] == reversed), t.optional || len(keys) > 1)
	}
	return keys
}

// firstOfEach keeps each distinct solution at its first place in an order that reads other variables too.
func (g *translator) firstOfEach(b *block, names, keys []string) (*block, []string) {
	numbered, distinct := g.newHeader(), g.newHeader()
	var cells []string
	for _, name := range names {
		t := g.carry(numbered, b.term(name))
		distinct.vars[name], cells = g.carry(distinct, t), append(cells, t.cells()...)
	}
	place := distinct.add("MIN(" + numbered.add("ROW_NUMBER() OVER ("+clause("ORDER BY ", keys)+")") + ")")
	sql := g.render(numbered.derived(g.render(b, numbered.columns), 0, b), distinct.columns) + clause("\nGROUP BY ", cells)
	return distinct.derived(sql, 0, b).require(place + " IS NOT NULL"), []string{place}
}

// grouping is the two derived tables of an aggregation: input computes the keys
// and the arguments for each solution, and output has a row for each group.
type grouping struct {
	*scope
	input, output *header
	arguments     map[*sparql.Expr]sqlTerm
	// partition holds the keys as input computes them.
	partition []string
}

func (g *translator) grouped(b *block, s *sparql.Select) *block {
	for _, bind := range slices.Concat(s.GroupBy, s.Aggregates) {
		b = g.drawing(b, bind.Expr)
	}
	for _, key := range s.GroupBy {
		if key.Expr.Node.Var != key.Var {
			var t sqlTerm
			b = g.inStages(b, func(s *scope) { t = s.evaluate(key.Expr) })
			b.vars[key.Var] = t
		}
	}
	arguments := map[*sparql.Expr]sqlTerm{}
	b = g.inStages(b, func(in *scope) {
		for _, bind := range s.Aggregates {
			in.spellArguments(bind.Expr)
			for _, e := range bind.Expr.Args {
				arguments[e] = in.evaluate(e)
			}
		}
	})
	a := &grouping{scope: g.scopeOf(b), arguments: arguments, input: g.newHeader(), output: g.newHeader()}
	var keys []string
	for _, key := range s.GroupBy {
		t := g.carry(a.input, b.term(key.Var))
		a.output.vars[key.Var], keys = g.carry(a.output, t), append(keys, t.cells()...)
		a.partition = append(a.partition, windowKeys(b.term(key.Var))...)
	}
	for _, bind := range s.Aggregates {
		a.output.vars[bind.Var] = g.carry(a.output, a.aggregate(bind.Expr))
	}
	// With keys that are never bound there is one group, but none without solutions.
	count := ""
	if len(keys) == 0 {
		count = a.output.add("COUNT(*)") + " > 0"
	}
	sql := g.render(a.input.derived(g.render(b, a.input.columns), 0, b), a.output.columns) + clause("\nGROUP BY ", keys)
	groups := a.output.derived(sql, sizeOf(b), b)
	if len(s.GroupBy) > 0 {
		groups.require(count)
	}
	return groups
}

func windowKeys(t sqlTerm) []string {
	if t.fixed != nil {
		return nil
	}
	return t.cells()
}

// aggregate returns one of the set functions of section 18.5.1, over the input.
func (a *grouping) aggregate(e *sparql.Expr) sqlTerm {
	if len(e.Args) == 0 {
		return a.countAll(e.Distinct)
	}
	t := a.arguments[e.Args[0]]
	switch e.Op {
	case "COUNT":
		if e.Distinct {
			return a.counted("COUNT(DISTINCT " + cmp.Or(expr.List(a.identity(t)), sqlNull) + ")")
		}
		return a.counted("COUNT(" + a.input.add(t.witness()) + ")")
	case "MIN", "SAMPLE":
		return a.extreme(t, "MIN")
	case "MAX":
		return a.extreme(t, "MAX")
	}
	argument := t.number
	if e.Op == "GROUP_CONCAT" {
		argument = a.str(t)
	}
	if argument == sqlNull && e.Op != "GROUP_CONCAT" {
		argument = a.d.Typed(sqlNull, dialect.DoubleValue)
	}
	each := a.input.add(argument)
	// One error spoils its group.
	flawless := "COUNT(" + each + ") = COUNT(*)"
	counts := ""
	if e.Distinct {
		counts = a.firstTime(windowKeys(t)) + " = 1"
	}
	each = onlyIf(counts, each)
	if e.Op == "GROUP_CONCAT" {
		return a.plain(stringSort, onlyIf(flawless, firstOf(a.d.ConcatAll(each, a.d.Text(e.Separator)), emptyText))).maybe()
	}
	rank := t.rank
	if !isKnownRank(rank) {
		rank = "MAX(" + a.input.add(rank) + ")"
	}
	added := a.d.SumDoubles(each)
	if rank == integerRank {
		added = a.d.SumIntegers(each)
	}
	total := onlyIf(flawless, "COALESCE("+added+", 0)")
	averageRank := a.zeroIfEmpty(a.promoted(rank, decimalRank))
	if e.Op == "AVG" && (t.number == sqlNull || !t.hasAllDigits()) {
		return a.rounded(onlyIf(flawless, "COALESCE("+a.d.Average(each)+", 0)"), averageRank)
	}
	sum := a.rounded(total, a.zeroIfEmpty(rank))
	if t.number != sqlNull && needsDigits(t, t) {
		sum = a.exactSum(t, counts, total, a.zeroIfEmpty(rank))
	}
	if e.Op == "AVG" {
		return a.exactAverage(sum, "COUNT("+each+")", averageRank)
	}
	return sum
}

// zeroIfEmpty returns the rank of a sum or an average. An empty group gives the integer 0.
func (a *grouping) zeroIfEmpty(rank string) string {
	if len(a.partition) > 0 || rank == integerRank {
		return rank
	}
	return "CASE COUNT(*) WHEN 0 THEN 1 ELSE " + rank + " END"
}

func (a *grouping) counted(count string) sqlTerm {
	t := a.numeric(count, integerRank)
	t.optional = false
	return t
}

func (a *grouping) countAll(distinct bool) sqlTerm {
	if !distinct {
		return a.counted("COUNT(*)")
	}
	var cells []string
	for _, name := range a.block.variables() {
		if !sparql.IsBlank(name) {
			cells = append(cells, windowKeys(a.block.vars[name])...)
		}
	}
	return a.counted("COUNT(" + onlyIf(a.firstTime(cells)+" = 1", "1") + ")")
}

// identity returns one expression, or none if t is never bound, that tells its values apart.
func (a *grouping) identity(t sqlTerm) []string {
	cells := a.carry(a.input, t).cells()
	if len(cells) < 2 {
		return cells
	}
	var parts []string
	for _, cell := range slices.Backward(cells) {
		parts = append(parts, cell, "' '")
	}
	return []string{a.d.Concat(parts...)}
}

// firstTime numbers the solutions of a group that agree in some cells.
func (a *grouping) firstTime(cells []string) string {
	return a.input.add("ROW_NUMBER() OVER (" + clause("PARTITION BY ", slices.Concat(a.partition, cells)) + ")")
}

// extreme returns the least or the greatest of the values that are bound.
func (a *grouping) extreme(t sqlTerm, function string) sqlTerm {
	switch {
	case t.sorts == 0:
		return unbound
	case t.pure && isKnownRank(t.rank):
		return a.numeric(function+"("+a.input.add(t.number)+")", t.rank)
	case t.sorts == stringSort || t.fixed != nil:
		return a.rebuilt(t.maybe(), func(suffix string) string {
			return function + "(" + a.input.add(a.d.Typed(t.part(suffix), t.kindOf(suffix))) + ")"
		})
	}
	keys := a.sortKeys(t, function == "MAX")
	if t.optional {
		keys = slices.Insert(keys, 0, t.absent())
	}
	place := a.input.add("ROW_NUMBER() OVER (" + clause("PARTITION BY ", a.partition) + clause(" ORDER BY ", keys) + ")")
	return a.rebuilt(t.maybe(), func(suffix string) string { return "MIN(" + onlyIf(place+" = 1", a.input.add(t.part(suffix))) + ")" })
}
