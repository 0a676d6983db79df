package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

const useUntell = "; use ontodb_untell"

// planUpdate allows the one UPDATE that cannot make an inference wrong: marking a fact asserted.
func (t *tables) planUpdate(r compiler.Relation) {
	d, h := t.dialect, t.home(r)
	changed := []string{and(d.differ("NEW.asserted", "OLD.asserted"), d.differ("NEW.asserted", "1"))}
	for _, c := range t.table(r).columns {
		if c.name != "asserted" {
			changed = append(changed, d.differ("NEW."+c.name, "OLD."+c.name))
		}
	}
	if h.nullable {
		changed = append(changed, "OLD.object IS NULL AND NEW.asserted <> 0")
	}
	body := when(or(changed...), refuse{code: StillNeeded, message: "an UPDATE can only set asserted to 1" + useUntell + " and ontodb_tell"})
	if t.Program.Predicate(r).Hidden {
		body = do(refuse{code: StillNeeded, message: "only rules write this table"})
	} else {
		args := t.row(h, "OLD").args(number(r))
		asserts := slices.Concat(when("NOT "+d.busy(), invoke("begin"), invoke("record", args...)), do(invoke("forget", args...)))
		body = append(body, when("NEW.asserted = 1", asserts...)...)
	}
	t.addTrigger(trigger{name: t.stem(r) + "_before_update", event: "BEFORE UPDATE", table: h.table, body: body})
}

// planDelete lets a row go if the remaining facts are still a fixpoint without
// it. What it implied stays, but for hidden facts and NULL rows, which no
// client could remove and which hold only while a rule gives them.
func (t *tables) planDelete(r compiler.Relation) {
	d, h, hidden := t.dialect, t.home(r), t.Program.Predicate(r).Hidden
	row, name := t.row(h, "OLD"), clipName(t.Program.Name(r))
	var checks []action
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
			others := t.about(h, row[0]).and(not(t.same(t.row(h, d.name(h.table))[1], row[1])))
			j.where, message = append(j.where, t.absent(others)), "this is the last value of "+name+", and one is required"
		default:
			for position, a := range rule.Body {
				if a.Relation == r {
					j.where = append(j.where, not(and(t.same(j.rows[position][0], row[0]), t.same(j.rows[position][1], row[1]))))
				}
			}
		}
		checks = slices.Concat(checks, do(remark(t.axiomOf(rule))), when(t.exists(j.query), refuse{code: StillNeeded, message: message + useUntell}))
	}

	args := row.args(number(r))
	before := trigger{name: t.stem(r) + "_before_delete", event: "BEFORE DELETE", table: h.table}
	after := trigger{name: t.stem(r) + "_after_delete", event: "AFTER DELETE", table: h.table, only: hasValue(h, "OLD"), body: do(invoke("forget", args...))}
	cleanup := t.cleanup(r, row)
	if hidden {
		before.body = append(when("NOT "+d.busy(), refuse{code: StillNeeded, message: "only rules write this table"}), checks...)
		after.body = append(after.body, cleanup...)
	} else {
		if h.nullable {
			before.body = when("OLD.object IS NULL AND NOT "+d.busy(), refuse{code: StillNeeded, message: "a NULL row goes when a value comes, or its reason goes" + useUntell})
		}
		before.body = append(before.body, when(hasValue(h, "OLD"), append(do(invoke("begin")), checks...)...)...)
		after.body = append(after.body, invoke("withdraw", args...))
		if len(cleanup) > 0 {
			after.body = slices.Concat(after.body, do(d.setBusy(true)), cleanup, do(d.setBusy(false)))
		}
	}
	t.addTrigger(before)
	t.addTrigger(after)
}

// supporting returns the matches of a rule's body that give a row as its head.
func (t *tables) supporting(r *compiler.Rule, row fact) *join {
	j := t.newJoin(r)
	j.unify(*r.Head, row)
	return j.complete(r, t.homes(r))
}

// cleanup removes the hidden facts and NULL rows that a deleted row was the last reason for.
func (t *tables) cleanup(r compiler.Relation, row fact) []action {
	var body []action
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
