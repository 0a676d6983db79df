package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// fromClient holds in an insert trigger for the row that a client wrote.
// Triggers insert their own rows as inferred.
const fromClient = "NEW.asserted <> 0"

func hasValue(h location, row string) string {
	if h.nullable {
		return row + ".object IS NOT NULL"
	}
	return ""
}

// planInsert adds the triggers that run a relation's rules. Before the row is
// in, they give it the parents that its foreign keys point at, and raise what
// a real constraint would otherwise refuse, silently under IGNORE. Everything
// else is judged afterwards, when joins can see the row.
func (t *tables) planInsert(r compiler.Relation) {
	d, h := t.dialect, t.location(r)
	row, direct := t.row(h, "NEW"), t.direct(r)
	args := row.args(expr.Int(r))
	before := plan.Trigger{Name: t.stem(r) + "_before_insert", Event: "BEFORE INSERT", Table: h.table}
	after := plan.Trigger{Name: t.stem(r) + "_after_insert", Event: "AFTER INSERT", Table: h.table, When: hasValue(h, "NEW")}

	outside := expr.Or(fromClient, "NOT "+d.Busy())
	if direct {
		entry := plan.When(d.Differ("NEW.asserted", "1"), plan.Refuse{Code: plan.BadRow, Message: "asserted must be 1; only rules infer"})
		if t.hasLongColumn(h) {
			entry = append(entry, plan.When(d.Differ("NEW."+longColumn, "''"),
				plan.Refuse{Code: plan.BadRow, Message: "leave out " + longColumn + "; give a long number to ontodb_tell, as a text"})...)
		}
		if hasLiterals(h.objects) {
			entry = append(entry, t.normalize(r, &before)...)
		}
		before.Body = plan.When(outside, append(entry, plan.Invoke("begin"), plan.Invoke("enter", args...))...)
	} else {
		before.Body = plan.When(outside,
			plan.Refuse{Code: plan.NotDirect, Message: "insert into ontodb_tell instead: the rules of " + clipName(t.Program.Name(r)) + " write its own table"})
	}
	before.Body = append(before.Body, t.setKey(h)...)

	var first, checks, work []plan.Action
	inline, shared := t.shareJoins(r, row)
	for _, u := range inline {
		rule := &t.Program.Rules[u.rule]
		j := t.newJoin(rule).start(rule, u.position, row).complete(rule, t.locations(rule))
		why := plan.Do(plan.Comment(t.axiomOf(rule)))
		switch {
		case t.flow().eager[u.rule] || uniquePlace(rule) >= 0 && u.position > 0:
		case t.flow().queues(u.rule):
			work = slices.Concat(work, why, j.enqueue(rule, expr.Int(u.rule), expr.Int(rule.Head.Relation), t.location(rule.Head.Relation)))
		case rule.Kind == compiler.Require:
			first = slices.Concat(first, why, t.require(rule, j.fact(*rule.Head)[0]))
		case uniquePlace(rule) >= 0:
			first = slices.Concat(first, why, plan.When(t.exists(j.Query), t.refusal(rule, u.position, row)))
		default:
			checks = slices.Concat(checks, why, plan.When(t.exists(j.Query), t.refusal(rule, u.position, row)))
		}
	}
	for _, to := range t.flow().inserts(r) {
		f := fact{row[to.places[0]], noValue}
		if to.places[1] != unused {
			f[1] = row[to.places[1]]
		}
		first = slices.Concat(first, plan.Do(plan.Comment(t.axiomOf(&t.Program.Rules[to.rule]))), t.derive(to.relation, f, expr.Int(to.rule)))
	}
	before.Body = append(before.Body, plan.When(hasValue(h, "NEW"), first...)...)
	after.Body = slices.Concat(checks, shared, work)
	if t.flow().awaited[r] {
		after.Body = append(after.Body, markWaiting)
	}
	if direct {
		// A duplicate has no AFTER trigger, so the mark cannot wait for that.
		before.Body = append(before.Body, plan.When(fromClient, d.SetBusy(false))...)
		done := plan.Do(plan.Invoke("record", args...), plan.Invoke("forget", args...))
		if t.isWatched(r) {
			done = append(done, t.finishWatched(r)...)
		} else if t.flow().leavesWork(r) {
			done = append(done, plan.Invoke("finish"))
		}
		after.Body = append(after.Body, plan.When(fromClient, done...)...)
	}
	t.addTrigger(before)
	t.addTrigger(after)
}

// setKey returns the statements that fill in a new row's object_key, if it has one.
func (s speller) setKey(h location) []plan.Action {
	if !s.keyed(h) {
		return nil
	}
	object := s.row(h, "NEW")[1]
	set := func(key string) plan.Action { return plan.Rewrite("NEW.object_key = coalesce(" + key + ", '')") }
	if h.objects == compiler.Individuals {
		return plan.Do(set(s.dialect.KeyOfText(s.dialect.Concat("'@:'", object.text))))
	}
	return s.withKey(object, set)
}

// normalize brings a client's datatype and language to their stored form.
// Where a trigger cannot change the row, it hands an unusual one to
// ontodb_tell and drops it; that covers a known value spelled anew, too.
func (t *tables) normalize(r compiler.Relation, before *plan.Trigger) []plan.Action {
	d, h := t.dialect, t.location(r)
	onlyLiterals := expr.Never
	if h.objects != compiler.Either {
		onlyLiterals = ""
	}
	datatype, lang := t.normalForm("NEW.datatype", "NEW.lang", d.Text(t.Program.Predicate(r).Datatype), onlyLiterals)
	if d.RewritesRows() {
		return plan.Do(plan.Rewrite("NEW.datatype = " + datatype + ", NEW.lang = " + lang))
	}
	row := t.row(h, "NEW")
	unusual := []string{d.Differ("NEW.datatype", datatype), d.Differ("NEW.lang", lang), d.BadName("NEW.object")}
	if !isNumeric(h.objects) {
		unusual = append(unusual, t.exists(t.find(h, row).And(expr.Or("object <> NEW.object", "datatype <> NEW.datatype"))))
	}
	forward := expr.And("NEW.asserted IS 1", expr.Or(unusual...))
	before.When = expr.Not(forward)
	object := d.AsText("NEW.object")
	if t.hasLongColumn(h) {
		object = row[1].text
	}
	t.addTrigger(plan.Trigger{
		Name: t.stem(r) + "_forward", Event: "BEFORE INSERT", Table: h.table, When: forward,
		Body: plan.Do(plan.Invoke("begin"), plan.Invoke("assert", expr.Int(r), row[0].text, object, datatype, lang), plan.SkipRow{}),
	})
	return nil
}

// maxCauses is how many of the relations that lead to a conflict a constant message can name.
const maxCauses = 8

// refusal words a broken constraint, with the new row's names where the engine can show them.
func (t *tables) refusal(r *compiler.Rule, position int, row fact) plan.Refuse {
	known := t.newJoin(r).start(r, position, row)
	out, detail := plan.Refuse{}, message{dialect: t.dialect}
	say := func(text string) {
		out.Message += text
		detail.say(text)
	}
	out.Code = describeViolation(r, say, func(position int) {
		a := r.Body[position]
		say(clipName(t.Program.Name(a.Relation)) + "(")
		for place, term := range a.Args {
			if place > 0 {
				say(", ")
			}
			if v, bound := known.valueOf(term); bound && term.Value == nil {
				out.Message += term.String()
				detail.compute(v.text)
			} else {
				say(term.String())
			}
		}
		say(")")
	})
	out.Detail = detail.String()
	if out.Code == plan.Conflict {
		out.Causes = t.causes(r.Body[position].Relation)
	}
	return out
}

// causes lists the nearest relations of which a single row leads to r.
func (t *tables) causes(r compiler.Relation) []plan.Cause {
	var causes []plan.Cause
	found := []compiler.Relation{r}
	for i := 0; i < len(found); i++ {
		for _, rule := range t.flow().concluding[found[i]] {
			candidate := &t.Program.Rules[rule]
			if candidate.Kind != compiler.Infer || len(candidate.Body) != 1 || slices.Contains(found, candidate.Body[0].Relation) {
				continue
			}
			from := candidate.Body[0].Relation
			found = append(found, from)
			if len(found) > maxCauses+1 {
				return causes
			}
			causes = append(causes, plan.Cause{Relation: expr.Int(from), Name: clipName(t.Program.Name(from))})
		}
	}
	return causes
}
