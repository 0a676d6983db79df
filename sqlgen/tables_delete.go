package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

const useUntell = "; use ontodb_untell"

// planUpdate allows the one UPDATE that cannot make an inference wrong: marking a fact asserted.
func (t *tables) planUpdate(r compiler.Relation) {
	d, h := t.dialect, t.location(r)
	changed := []string{expr.And(d.Differ("NEW.asserted", "OLD.asserted"), d.Differ("NEW.asserted", "1"))}
	for _, c := range t.table(r).Columns {
		if c.Name != "asserted" {
			changed = append(changed, d.Differ("NEW."+c.Name, "OLD."+c.Name))
		}
	}
	if h.nullable {
		changed = append(changed, "OLD.object IS NULL AND NEW.asserted <> 0")
	}
	body := plan.When(expr.Or(changed...), plan.Refuse{Code: plan.StillNeeded, Message: "an UPDATE can only set asserted to 1" + useUntell + " and ontodb_tell"})
	if t.Program.Predicate(r).Hidden {
		body = plan.Do(plan.Refuse{Code: plan.StillNeeded, Message: "only rules write this table"})
	} else {
		args := t.row(h, "OLD").args(expr.Int(r))
		asserts := slices.Concat(plan.When("NOT "+d.Busy(), plan.Invoke("begin"), plan.Invoke("record", args...)), plan.Do(plan.Invoke("forget", args...)))
		body = append(body, plan.When("NEW.asserted = 1", asserts...)...)
	}
	t.addTrigger(plan.Trigger{Name: t.stem(r) + "_before_update", Event: "BEFORE UPDATE", Table: h.table, Body: body})
}

// planDelete lets a row go if the remaining facts are still a fixpoint without
// it. What it implied stays, but for hidden facts and NULL rows, which no
// client could remove and which hold only while a rule gives them.
func (t *tables) planDelete(r compiler.Relation) {
	d, h, hidden := t.dialect, t.location(r), t.Program.Predicate(r).Hidden
	row, name := t.row(h, "OLD"), clipName(t.Program.Name(r))
	var checks []plan.Action
	for _, i := range t.flow().concluding[r] {
		rule := &t.Program.Rules[i]
		if hidden && rule.Kind == compiler.Infer {
			continue
		}
		j := t.supporting(rule, row)
		message := name + " follows from other facts"
		switch rule.Kind {
		case compiler.Require:
			message = clipName(t.Program.Name(rule.Body[0].Relation)) + " needs " + name
		case compiler.Exist:
			others := t.about(h, row[0]).And(expr.Not(t.same(t.row(h, d.Name(h.table))[1], row[1])))
			j.Where, message = append(j.Where, t.absent(others)), "this is the last value of "+name+", and one is required"
		default:
			for position, a := range rule.Body {
				if a.Relation == r {
					j.Where = append(j.Where, expr.Not(expr.And(t.same(j.rows[position][0], row[0]), t.same(j.rows[position][1], row[1]))))
				}
			}
		}
		checks = slices.Concat(checks, plan.Do(plan.Comment(t.axiomOf(rule))),
			plan.When(t.exists(j.Query), plan.Refuse{Code: plan.StillNeeded, Message: message + useUntell}))
	}

	args := row.args(expr.Int(r))
	before := plan.Trigger{Name: t.stem(r) + "_before_delete", Event: "BEFORE DELETE", Table: h.table}
	after := plan.Trigger{
		Name: t.stem(r) + "_after_delete", Event: "AFTER DELETE", Table: h.table, When: hasValue(h, "OLD"),
		Body: plan.Do(plan.Invoke("forget", args...)),
	}
	cleanup := t.cleanup(r, row)
	if hidden {
		before.Body = append(plan.When("NOT "+d.Busy(), plan.Refuse{Code: plan.StillNeeded, Message: "only rules write this table"}), checks...)
		after.Body = append(after.Body, cleanup...)
	} else {
		if h.nullable {
			before.Body = plan.When("OLD.object IS NULL AND NOT "+d.Busy(),
				plan.Refuse{Code: plan.StillNeeded, Message: "a NULL row goes when a value comes, or its reason goes" + useUntell})
		}
		before.Body = append(before.Body, plan.When(hasValue(h, "OLD"), append(plan.Do(plan.Invoke("begin")), checks...)...)...)
		after.Body = append(after.Body, plan.Invoke("withdraw", args...))
		if len(cleanup) > 0 {
			after.Body = slices.Concat(after.Body, plan.Do(d.SetBusy(true)), cleanup, plan.Do(d.SetBusy(false)))
		}
	}
	t.addTrigger(before)
	t.addTrigger(after)
}

// supporting returns the matches of a rule's body that give a row as its head.
func (t *tables) supporting(r *compiler.Rule, row fact) *join {
	j := t.newJoin(r)
	j.unify(*r.Head, row)
	return j.complete(r, t.locations(r))
}

// cleanup removes the hidden facts and NULL rows that a deleted row was the last reason for.
func (t *tables) cleanup(r compiler.Relation, row fact) []plan.Action {
	var body []plan.Action
	done := map[state]bool{}
	for _, u := range t.flow().uses[r] {
		rule := &t.Program.Rules[u.rule]
		if !t.isSwept(rule) {
			continue
		}
		to := t.flow().through(t.flow().start(r), u)
		if done[to] {
			continue
		}
		done[to] = true
		subject := fact{noValue, noValue}
		if to.places[0] != unknown {
			subject[0] = row[to.places[0]]
		}
		body = append(body, t.sweep(to.relation, rule.Kind, to.places[0] != unknown)(subject))
	}
	return body
}
