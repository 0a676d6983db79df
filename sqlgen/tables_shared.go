package sqlgen

import (
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// Before a statement runs, a MySQL server opens a table once for each trigger
// or procedure that names it, and parses that table's triggers every time. With
// hundreds of disjoint classes that takes seconds and gigabytes. So long lists
// of joins leave their triggers, and there they share a few procedures, within
// each of which a table is opened once.

// maxPool bounds the statements of one such procedure.
const maxPool = 3000

// pool is a routine that runs one of several parts.
type pool struct {
	routine
	parts map[int][]action
	size  int
}

// share returns the call of a part of some family of routines. No part may lead to another of its family.
func (t *tables) share(family, comment string, part int, body []action) func(fact) action {
	name := family + "_" + number(part)
	if t.dialect.opensTables() {
		n := 0
		for t.pools[family+"_"+number(n)] != nil && t.pools[family+"_"+number(n)].size > maxPool {
			n++
		}
		name = family + "_" + number(n)
	}
	p := t.pools[name]
	if p == nil {
		p = &pool{routine: routine{name: "ontodb_" + name, comment: comment, params: slices.Concat(columnsOf(intColumn, "part"), columnsOf(nameColumn, "subject", "object"))}, parts: map[int][]action{}}
		t.pools[name] = p
	}
	p.parts[part], p.size = body, p.size+len(body)
	return func(f fact) action { return invoke(name, number(part), f[0].text, f[1].text) }
}

func (t *tables) planPools() {
	for _, name := range slices.Sorted(maps.Keys(t.pools)) {
		p := t.pools[name]
		keys := slices.Sorted(maps.Keys(p.parts))
		if p.body = p.parts[keys[0]]; len(keys) > 1 {
			p.body = t.choose(t.dialect.param("part"), keys, p.parts)
		}
		t.addRoutine(p.routine)
	}
}

// choose runs the part that an expression names. Each condition costs a server
// a walk over all its open tables, so there the sorted keys are halved.
func (s *Schema) choose(expression string, keys []int, parts map[int][]action) []action {
	if half := len(keys) / 2; len(keys) > 4 && s.dialect.opensTables() {
		return slices.Concat(
			when(expression+" < "+number(keys[half]), s.choose(expression, keys[:half], parts)...),
			when(expression+" >= "+number(keys[half]), s.choose(expression, keys[half:], parts)...))
	}
	var body []action
	for _, key := range keys {
		body = append(body, when(expression+" = "+number(key), parts[key]...)...)
	}
	return body
}

// sharedFact is the fact that a shared part is given.
func (t *tables) sharedFact() fact {
	f := fact{individual(t.dialect.param("subject")), individual(t.dialect.param("object"))}
	f[0].loose, f[1].loose = true, true
	return f
}

// maxInlineJoins is how many joins a trigger spells out itself.
const maxInlineJoins = 3

// shareJoins moves the joins of a relation that has many out of its trigger. It returns the uses that are left, and the call.
func (t *tables) shareJoins(r compiler.Relation, row fact) (inline []use, calls []action) {
	uses, given := t.flow().uses[r], t.sharedFact()
	if hasLiterals(t.home(r).objects) {
		return uses, nil
	}
	var checks, work []action
	for _, u := range uses {
		rule := &t.Program.Rules[u.rule]
		if t.flow().eager[u.rule] || rule.Kind == compiler.Require || uniquePlace(rule) >= 0 || len(rule.Tests)+len(rule.Calls) > 0 {
			inline = append(inline, u)
			continue
		}
		j := t.newJoin(rule).start(rule, u.position, given).complete(rule, t.homes(rule))
		why := do(remark(t.axiomOf(rule)))
		if t.flow().queues(u.rule) {
			work = slices.Concat(work, why, j.enqueue(rule, number(u.rule), number(rule.Head.Relation), t.home(rule.Head.Relation)))
		} else {
			checks = slices.Concat(checks, why, when(t.exists(j.query), t.refusal(rule, u.position, given)))
		}
	}
	if len(uses)-len(inline) <= maxInlineJoins {
		return uses, nil
	}
	return inline, do(t.share("joins", "The constraints and rules that join with a new row. The part is its relation.", int(r), slices.Concat(checks, work))(row))
}

// sweep returns the call that removes the rows of r which no rule of a kind still gives, for one subject or for all.
func (t *tables) sweep(r compiler.Relation, kind compiler.RuleKind, oneSubject bool) func(fact) action {
	part := 2 * int(r)
	h := t.home(r)
	table := t.dialect.name(h.table)
	stale := query{from: table}
	if oneSubject {
		stale, part = t.about(h, t.sharedFact()[0]), part+1
	}
	if t.sweeps[part] != nil {
		return t.sweeps[part]
	}
	if h.nullable {
		stale = stale.and(table + ".object IS NULL")
	}
	var reasons []string
	for _, i := range t.flow().concluding[r] {
		if rule := &t.Program.Rules[i]; rule.Kind == kind {
			reasons = append(reasons, t.exists(t.supporting(rule, t.row(h, table)).query))
		}
	}
	stale = stale.and(not(or(reasons...)))
	body := append(do(remark(t.Program.Name(r))), when(t.exists(stale), scour{remove{table, stale.where}})...)
	t.sweeps[part] = t.share("sweep"+number(t.sweepHeight(r)), "Removes the rows that have lost their last reason.", part, body)
	return t.sweeps[part]
}

// sweepHeight is the longest run of further sweeps that sweeping r can start. A routine may not call itself, so each height has its own.
func (t *tables) sweepHeight(r compiler.Relation) int {
	height, known := t.sweepHeights[r]
	if known {
		return height
	}
	for _, u := range t.flow().uses[r] {
		if rule := &t.Program.Rules[u.rule]; t.Program.Predicate(r).Hidden && t.isSwept(rule) {
			height = max(height, 1+t.sweepHeight(rule.Head.Relation))
		}
	}
	t.sweepHeights[r] = height
	return height
}

// isSwept reports whether a rule's conclusions go when its premises do.
func (t *tables) isSwept(r *compiler.Rule) bool {
	return r.Kind == compiler.Exist || r.Kind == compiler.Infer && t.Program.Predicate(r.Head.Relation).Hidden
}
