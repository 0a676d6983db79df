package sqlgen

import (
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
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
	plan.Routine
	parts map[int][]plan.Action
	size  int
}

// share returns the call of a part of some family of routines. No part may lead to another of its family.
func (t *tables) share(family, comment string, part int, body []plan.Action) func(fact) plan.Action {
	name := family + "_" + expr.Int(part)
	if t.dialect.OpensTables() {
		n := 0
		for t.pools[family+"_"+expr.Int(n)] != nil && t.pools[family+"_"+expr.Int(n)].size > maxPool {
			n++
		}
		name = family + "_" + expr.Int(n)
	}
	p := t.pools[name]
	if p == nil {
		p = &pool{
			Routine: plan.Routine{
				Name: "ontodb_" + name, Comment: comment,
				Params: slices.Concat(plan.Columns(plan.IntColumn, "part"), plan.Columns(plan.NameColumn, "subject", "object")),
			},
			parts: map[int][]plan.Action{},
		}
		t.pools[name] = p
	}
	p.parts[part], p.size = body, p.size+len(body)
	return func(f fact) plan.Action { return plan.Invoke(name, expr.Int(part), f[0].text, f[1].text) }
}

func (t *tables) planPools() {
	for _, name := range slices.Sorted(maps.Keys(t.pools)) {
		p := t.pools[name]
		keys := slices.Sorted(maps.Keys(p.parts))
		p.Body = p.parts[keys[0]]
		if len(keys) > 1 {
			p.Body = t.choose(t.dialect.Param("part"), keys, p.parts)
		}
		t.addRoutine(p.Routine)
	}
}

// choose runs the part that an expression names. Each condition costs a server
// a walk over all its open tables, so there the sorted keys are halved.
func (s speller) choose(expression string, keys []int, parts map[int][]plan.Action) []plan.Action {
	if half := len(keys) / 2; len(keys) > 4 && s.dialect.OpensTables() {
		return slices.Concat(
			plan.When(expression+" < "+expr.Int(keys[half]), s.choose(expression, keys[:half], parts)...),
			plan.When(expression+" >= "+expr.Int(keys[half]), s.choose(expression, keys[half:], parts)...))
	}
	var body []plan.Action
	for _, key := range keys {
		body = append(body, plan.When(expression+" = "+expr.Int(key), parts[key]...)...)
	}
	return body
}

// sharedFact is the fact that a shared part is given.
func (t *tables) sharedFact() fact {
	f := fact{individual(t.dialect.Param("subject")), individual(t.dialect.Param("object"))}
	f[0].loose, f[1].loose = true, true
	return f
}

// maxInlineJoins is how many joins a trigger spells out itself.
const maxInlineJoins = 3

// shareJoins moves the joins of a relation that has many out of its trigger. It returns the uses that are left, and the call.
func (t *tables) shareJoins(r compiler.Relation, row fact) (inline []use, calls []plan.Action) {
	uses, given := t.flow().uses[r], t.sharedFact()
	if hasLiterals(t.location(r).objects) {
		return uses, nil
	}
	var checks, work []plan.Action
	for _, u := range uses {
		rule := &t.Program.Rules[u.rule]
		if t.flow().eager[u.rule] || rule.Kind == compiler.Require || uniquePlace(rule) >= 0 || len(rule.Tests)+len(rule.Calls) > 0 {
			inline = append(inline, u)
			continue
		}
		j := t.newJoin(rule).start(rule, u.position, given).complete(rule, t.locations(rule))
		why := plan.Do(plan.Comment(t.axiomOf(rule)))
		if t.flow().queues(u.rule) {
			work = slices.Concat(work, why, j.enqueue(rule, expr.Int(u.rule), expr.Int(rule.Head.Relation), t.location(rule.Head.Relation)))
		} else {
			checks = slices.Concat(checks, why, plan.When(t.exists(j.Query), t.refusal(rule, u.position, given)))
		}
	}
	if len(uses)-len(inline) <= maxInlineJoins {
		return uses, nil
	}
	return inline, plan.Do(t.share("joins", "The constraints and rules that join with a new row. The part is its relation.", int(r), slices.Concat(checks, work))(row))
}

// sweep returns the call that removes the rows of r which no rule of a kind still gives, for one subject or for all.
func (t *tables) sweep(r compiler.Relation, kind compiler.RuleKind, oneSubject bool) func(fact) plan.Action {
	part := 2 * int(r)
	h := t.location(r)
	table := t.dialect.Name(h.table)
	stale := expr.Query{From: table}
	if oneSubject {
		stale, part = t.about(h, t.sharedFact()[0]), part+1
	}
	if t.sweeps[part] != nil {
		return t.sweeps[part]
	}
	if h.nullable {
		stale = stale.And(table + ".object IS NULL")
	}
	var reasons []string
	for _, i := range t.flow().concluding[r] {
		if rule := &t.Program.Rules[i]; rule.Kind == kind {
			reasons = append(reasons, t.exists(t.supporting(rule, t.row(h, table)).Query))
		}
	}
	stale = stale.And(expr.Not(expr.Or(reasons...)))
	body := append(plan.Do(plan.Comment(t.Program.Name(r))), plan.When(t.exists(stale), plan.Delete{Table: table, Where: stale.Where, Unkeyed: true})...)
	t.sweeps[part] = t.share("sweep"+expr.Int(t.sweepHeight(r)), "Removes the rows that have lost their last reason.", part, body)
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

// isSwept reports whether a rule's conclusions go when a DELETE takes its premises. Those of a recursive hidden class
// could support each other, and MySQL lets no trigger delete from its own table. They stay, as visible inferences do.
func (t *tables) isSwept(r *compiler.Rule) bool {
	return r.Kind == compiler.Exist || r.Kind == compiler.Infer && t.Program.Predicate(r.Head.Relation).Hidden && !t.flow().isRecursive(r.Head.Relation)
}
