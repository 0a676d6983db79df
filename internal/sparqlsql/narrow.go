package sparqlsql

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
)

const (
	// maxSeedCopies is the most branches of a union that each get a copy of the query for their seeds.
	maxSeedCopies = 2
	// maxCopiedSeeds bounds the bytes of those copies, where there must be more.
	maxCopiedSeeds = 1 << 20
	// maxSwitched is the most tables in the branches of a [translator.switched], which leaves room for its own.
	maxSwitched = maxTables - 4
	// maxBranches is the most SELECTs in one union. SQLite takes 500.
	maxBranches = 400
)

// alternatives returns the branches of a block that is nothing but a union, and else the block itself.
func (b *block) alternatives() []*block {
	if slices.Contains(b.where, expr.Never) {
		return nil
	}
	if len(b.sources) != 1 || len(b.where)+len(b.optionals) > 0 || b.sources[0].branches == nil {
		return []*block{b}
	}
	var all []*block
	for _, branch := range b.sources[0].branches {
		all = append(all, branch.keeping(b.variables()...).alternatives()...)
	}
	return all
}

// lead has b read after a table, and only where a variable matches that table's row.
func (b *block) lead(table source, variable string, matches func(sqlTerm) string) *block {
	table.vars, table.leads = []string{variable}, true
	b.sources = append([]source{table}, b.sources...)
	return b.require(matches(b.vars[variable]))
}

// narrowed returns the union of some branches, less solutions in which a variable has none of its seeds. S may be nil.
func (g *translator) narrowed(branches []*block, variable string, s *seeds) *block {
	if s == nil {
		return g.united(branches, false)
	}
	var whole []*block
	var led [seedKeys][]*block
	var wanted [seedKeys]sorts
	for _, b := range branches {
		t := b.term(variable)
		switch shared := t.sorts & s.vars[s.variable].sorts; {
		case shared == 0:
		case t.pure || t.ranged || b.seeded > 0:
			// A number matches by value, which its text does not tell.
			whole = append(whole, b)
		default:
			key := keyOf(t, shared)
			led[key] = append(led[key], b)
			wanted[key] |= shared
		}
	}
	for key := range seedKeys {
		if len(led[key]) > 0 {
			whole = append(whole, g.ledBy(g.tableOfSeeds(s, key, wanted[key]), led[key], variable)...)
		}
	}
	return s.sprouted(g.united(whole, false))
}

// ledBy returns branches that give the solutions of some others in which a variable has one of a table's seeds.
func (g *translator) ledBy(keys seedTable, branches []*block, variable string) []*block {
	table := keys.sources[0]
	matches := func(t sqlTerm) string { return keys.key.of(t) + " = " + keys.column }
	var led []*block
	switch {
	case g.lateral != nil:
		all := g.eachFrom(table, branches, variable, matches)
		led = append(led, g.sealed(all, all.variables(), false, ""))
	case len(branches) <= maxSeedCopies:
		for _, b := range branches {
			led = append(led, b.lead(table, variable, matches))
		}
	case g.d.RecursesInBranches():
		for chunk := range slices.Chunk(branches, maxBranches) {
			led = append(led, g.lookedUp(chunk, variable, keys))
		}
	default:
		groups := groupsFor(branches, variable, table)
		if len(groups)*len(table.sql) > maxCopiedSeeds {
			return branches
		}
		for _, group := range groups {
			led = append(led, g.switched(group, table, variable, matches))
		}
	}
	for _, b := range led {
		b.levels = max(b.levels, keys.levels)
	}
	return led
}

// eachFrom is the union of some branches, each led by one table, as a single SELECT that reads the table once.
// The branches are looked up for each row of the table, since the planner cannot tell how few those are.
func (g *translator) eachFrom(table source, branches []*block, variable string, matches func(sqlTerm) string) *block {
	for _, b := range branches {
		b.require(matches(b.vars[variable]))
		b.pinned = append(b.pinned, variable)
	}
	all := g.fenced(g.united(branches, false))
	all.sources[0].sql = table.sql + "\n  CROSS JOIN " + g.lateral.Lateral(all.sources[0].sql)
	return all
}

// groupsFor parts some branches into groups, each of which gets one copy of the table that leads them.
func groupsFor(branches []*block, variable string, table source) [][]*block {
	// Where the variable is a table's own class or property, an outer join would read all of that table to test it.
	var indexed, named []*block
	for _, b := range branches {
		if b.vars[variable].fixed == nil {
			indexed = append(indexed, b)
		} else {
			named = append(named, b)
		}
	}
	if len(named)*len(table.sql) > maxCopiedSeeds/4 || strings.Contains(table.sql, recursionStem) {
		indexed, named = branches, nil
	}
	// The work for each seed grows with the size of a group, and the SQL with their number.
	groups := inGroups(indexed, min(max(16, len(indexed)/4), maxSwitched))
	return slices.AppendSeq(groups, slices.Chunk(named, 1))
}

// inGroups parts some branches into runs that join at most so many tables.
func inGroups(branches []*block, most int) [][]*block {
	var groups [][]*block
	tables := most
	for _, b := range branches {
		if tables+b.tables() > most {
			groups, tables = append(groups, nil), 0
		}
		last := len(groups) - 1
		groups[last], tables = append(groups[last], b), tables+b.tables()
	}
	return groups
}

// switched is the union of some branches, each led by one table, as a single SELECT that reads the table once.
// Each row of the table is paired with the number of each branch, and a branch is an outer join that matches under its number only.
func (g *translator) switched(branches []*block, table source, variable string, matches func(sqlTerm) string) *block {
	if len(branches) == 1 {
		return branches[0].lead(table, variable, matches)
	}
	all, numbers := newBlock(), g.alias("u")
	var selects, chosen, found []string
	for i, b := range branches {
		selects = append(selects, "SELECT "+expr.Int(i)+" AS branch")
		chosen = append(chosen, numbers+".branch = "+expr.Int(i))
		found = append(found, b.rowWitness()+" IS NOT NULL")
		b.pinned = append(b.pinned, variable)
		order := g.joinOrder(b)
		var tables []string
		for _, s := range order {
			tables = append(tables, s.sql)
		}
		on := slices.Concat([]string{chosen[i], matches(b.vars[variable])}, b.where, accessConditions(order))
		all.optionals = append(all.optionals, "\n  LEFT JOIN ("+strings.Join(tables, g.d.JoinInOrder())+") ON "+expr.And(on...))
		all.optionalTables, all.levels = all.optionalTables+b.tables(), max(all.levels, b.levels)
	}
	for _, name := range branches[0].variables() {
		terms := make([]sqlTerm, len(branches))
		for i, b := range branches {
			terms[i] = b.term(name)
		}
		t := g.choice(chosen, terms)
		t.optional = false
		all.vars[name] = t
	}
	table.vars, table.leads = []string{variable}, true
	all.sources = []source{table, {sql: "(" + strings.Join(selects, " UNION ALL ") + ") AS " + numbers, isDerived: true}}
	return all.require(expr.Or(found...))
}

// rowWitness returns an expression that is NULL exactly where an outer join finds no row of a branch.
func (b *block) rowWitness() string {
	names := b.variables()
	i := slices.IndexFunc(names, func(name string) bool { return b.vars[name].fixed == nil })
	return b.vars[names[i]].witness()
}

// sprouted marks b as read from the seeds, and so about as small.
func (s *seeds) sprouted(b *block) *block {
	b.seeded = s.seeded + 1
	if len(b.sources) > 0 && b.sources[0].isDerived {
		first := &b.sources[0]
		first.size, first.anchored, first.isSeeded, first.branches = s.size, true, true, nil
	}
	return b
}

// lookedUp reads many branches from one copy of their seeds. SQLite has no lateral join, so it is
// a recursion of one round: its first rows are the seeds, in a column of their own, and each branch is a step from those.
func (g *translator) lookedUp(branches []*block, variable string, keys seedTable) *block {
	name, h := g.alias(recursionStem), g.newHeader()
	seed := h.add(keys.column)
	columns := make([][]string, len(branches))
	for _, v := range branches[0].variables() {
		var terms []sqlTerm
		for _, b := range branches {
			terms = append(terms, b.term(v))
		}
		terms, form := g.alike(terms)
		h.vars[v] = g.rebuilt(form, func(suffix string) string {
			for i := range branches {
				columns[i] = append(columns[i], terms[i].part(suffix))
			}
			return h.add(sqlNull)
		})
	}
	selects := []string{g.render(keys.block, h.columns)}
	table := source{sql: name + " AS " + h.alias, isDerived: true}
	for i, b := range branches {
		b.lead(table, variable, func(t sqlTerm) string { return keys.key.of(t) + " = " + seed })
		selects = append(selects, g.render(b, append([]string{sqlNull}, columns[i]...)))
	}
	rows := g.recursive(name, h, strings.Join(selects, "\nUNION ALL\n")).require(seed + " IS NULL")
	return g.sealed(rows, rows.variables(), false, "")
}

// isInGraph returns the condition that a term is the subject or the object of some fact.
func (g *translator) isInGraph(t sqlTerm) string {
	node := g.freshNode()
	var ways []string
	for _, b := range g.graphNodes(node) {
		terms, _ := g.reconciled([]sqlTerm{b.vars[node.Var], t})
		switch same := g.joinable(terms[0], terms[1]); {
		case same == expr.Never:
		case terms[0].fixed != nil:
			ways = append(ways, "("+allOf(same, g.hasRows(b))+")")
		default:
			b.pinned = append(b.pinned, node.Var)
			ways = append(ways, g.hasRows(b.require(same)))
		}
	}
	return anyOf(ways...)
}
