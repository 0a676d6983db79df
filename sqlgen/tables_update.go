package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// An UPDATE can mark a fact as asserted, or give an asserted row of a direct table another value. That is
// a retraction and an assertion in one, so what follows from both values stays, and the result is judged as a whole.

var valueColumns = []string{"object", "datatype", "lang", longColumn}

// planUpdateTriggers adds those of one table.
func (t *tables) planUpdateTriggers(r compiler.Relation) {
	d, h := t.dialect, t.location(r)
	oldFact := t.row(h, "OLD").spelled(expr.Int(r))
	var values, newValue, newRest []string
	for _, c := range t.table(r).Columns {
		differs := d.Differ("NEW."+c.Name, "OLD."+c.Name)
		switch {
		case c.Name == "asserted":
		case slices.Contains(valueColumns, c.Name) && t.takesNewValues(r):
			values, newValue = append(values, c.Name), append(newValue, differs)
		case c.Kind != plan.KeyColumn || !t.takesNewValues(r):
			newRest = append(newRest, differs)
		}
	}
	judged := []string{"OLD.asserted", "NEW.asserted", d.Flag(expr.Or(newRest...))}
	marking := plan.Trigger{Name: t.stem(r) + "_before_update", Event: "BEFORE UPDATE", Table: h.table, Body: plan.Do(plan.Invoke("before_update", slices.Concat(oldFact, judged)...))}
	if len(values) == 0 {
		t.addTrigger(marking)
		return
	}
	changes := expr.Or(newValue...)
	marking.When = expr.Not(changes)
	t.addTrigger(marking)
	before := plan.Trigger{Name: t.stem(r) + "_before_value", Event: "BEFORE UPDATE", Of: values, Table: h.table, When: changes, Body: t.beforeValue(r, slices.Concat(oldFact, judged))}
	after := plan.Trigger{Name: t.stem(r) + "_after_value", Event: "AFTER UPDATE", Of: values, Table: h.table, When: changes, Body: plan.Do(plan.Invoke("after_value"))}
	if t.takesSets() {
		// The second would wait for the statement's last row. It need not wait at all, since foreign keys do.
		before.Body = append(before.Body, after.Body...)
		t.addTrigger(before)
		return
	}
	t.addTrigger(before)
	t.addTrigger(after)
}

// takesNewValues reports whether an UPDATE can change the values in a table. Where each row is checked as it is written,
// the old value must stay in the tables of superproperties until the new one is there, which a key on one of them forbids.
func (t *tables) takesNewValues(r compiler.Relation) bool {
	h := t.location(r)
	if h.objects == compiler.None || !t.direct(r) {
		return false
	}
	if t.dialect.ChecksKeysLast() || h.objects != compiler.Individuals {
		return true
	}
	isKeyedParent := func(other compiler.Relation) bool {
		return t.HasTable(other) && t.depths()[other] < t.depths()[r] && t.hasKey(other)
	}
	return !slices.ContainsFunc(t.flow().withSameSubject(r), isKeyedParent)
}

// hasKey reports whether a table lets a subject have only one row.
func (t *tables) hasKey(r compiler.Relation) bool {
	return slices.ContainsFunc(t.flow().uses[r], func(u use) bool { return uniquePlace(&t.Program.Rules[u.rule]) == 0 })
}

// beforeValue returns the body of the trigger for a new value, given the arguments of ontodb_before_update.
func (t *tables) beforeValue(r compiler.Relation, args []string) (body []plan.Action) {
	d, h := t.dialect, t.location(r)
	object := t.row(h, "NEW")[1]
	call := plan.Invoke("before_value", append(args, object.text, object.datatype, object.lang, expr.Int(expr.Flag(h.objects == compiler.Individuals)))...)
	if t.hasLongColumn(h) {
		body = plan.When(d.Differ("NEW."+longColumn, "''"), plan.Refuse{Code: plan.BadRow, Message: "set " + longColumn + " to ''; give a long number to ontodb_tell, as a text"})
	}
	switch {
	case !hasLiterals(h.objects):
		return append(body, call)
	case d.RewritesRows():
		return append(body, t.normalizing(r), call, plan.Rewrite("NEW.object_key = "+t.get(toldKey)))
	}
	datatype, lang := t.storedForm(r)
	isUnusual := expr.Or(d.Differ("NEW.datatype", datatype), d.Differ("NEW.lang", lang), d.BadName("NEW.object"))
	return slices.Concat(body, plan.When(isUnusual, plan.Refuse{Code: plan.BadRow, Message: "give the datatype and the language as they are stored"}), plan.Do(call))
}

// outlastsUpdate holds for a lost fact w, with its row d of [depthTable], at which the foreign keys of a row that is being updated may point.
func (s speller) outlastsUpdate() string {
	isSameLink := expr.And("w.subject = "+s.get(toldSubject), "w.object = "+s.get(replacedObject))
	return expr.And(s.get(scope)+" = "+updateScope, "d.depth < "+s.depthOf(s.get(toldRelation)), expr.Or("w.object = "+noNode, isSameLink))
}

var updateColumns = slices.Concat(spelledColumns, plan.Columns(plan.IntColumn, "was_asserted", "asserted", "differs"))

func refuseUpdate(condition, reason string) []plan.Action {
	return plan.When(condition, plan.Refuse{Code: plan.StillNeeded, Message: reason + useUntell + " and ontodb_tell"})
}

const onlyValues = "an UPDATE can only assert a row, or replace a direct table's value"

func (t *tables) planUpdate() {
	d := t.dialect
	relation, f := t.givenSpelled()
	was, asserted := d.Param("was_asserted"), d.Param("asserted")
	changes := expr.Or(d.Param("differs")+" = 1", expr.And(d.Differ(asserted, was), d.Differ(asserted, "1")), expr.And(f[1].text+" IS NULL", asserted+" <> 0"))
	t.addRoutine(plan.Routine{
		Name: "ontodb_mark_asserted", Comment: "Records that a client asserts a row which is there.", Params: spelledColumns,
		Body: slices.Concat(
			plan.Do(plan.Invoke("begin"), d.SetQuiet(true), intern(f)),
			updateFact(relation, t.interned(), "asserted = 1"),
			plan.Do(plan.Invoke("record", t.interned().numbered(relation)...), plan.Invoke("leave"))),
	})
	t.addRoutine(plan.Routine{
		Name: "ontodb_before_update", Comment: "Takes a client's UPDATE that leaves the value as it is.", Params: updateColumns,
		Body: append(refuseUpdate(changes, onlyValues), plan.When(asserted+" = 1", plan.Invoke("mark_asserted", f.spelled(relation)...))...),
	})
	if slices.ContainsFunc(t.Program.Relations(), t.takesNewValues) {
		t.planReplace()
		t.planValueEntries()
	}
}

// planReplace adds the routine that turns one link into another, and copies what must be there before the client's row changes.
func (t *tables) planReplace() {
	d := t.dialect
	relation, old := t.given()
	params := slices.Concat(factColumns, plan.Columns(plan.IntColumn, "new_object", "new_spelling"))
	next := fact{old[0], numbered(compiler.Either, d.Param("new_object"), d.Param("new_spelling"))}
	args := old.numbered(relation)
	another := expr.Or(t.exists(t.work("w.relation = "+relation, "w.rule IS NOT NULL")), t.exists(t.doubts("w.relation = "+relation, "w.stated = 0", "w.state = "+doubted)))
	t.addRoutine(plan.Routine{
		Name: "ontodb_replace", Comment: "Withdraws a link from every source, and asserts it with another value.", Params: params,
		When: old[1].node + " <> " + next[1].node,
		Body: slices.Concat(
			refuseUpdate(t.exists(t.stored(relation, next, 2)), "the subject has this value already"),
			plan.Do(
				plan.Invoke("hold", args...), plan.Invoke("unassert", args...), plan.Invoke("overdelete"),
				t.enqueue(thisRound, relation, next, "NULL", expr.Query{}), plan.Invoke("rederive"), plan.Invoke("infer"), t.findingNeeded()),
			refuseUpdate(t.exists(t.withdrawnYetInferred()), "the old value follows from other facts"),
			refuseUpdate(t.get(found)+" IS NOT NULL", "a foreign key needs what follows from the old value"),
			plan.When(another, refuseAnother),
			plan.Do(t.recordingChange("untell"), plan.Invoke("strike", args...), plan.Invoke("record", next.numbered(relation)...), plan.Invoke("settle")),
			t.copyingWork("d.depth < "+t.depthOf(relation))),
	})
}

// planValueEntries adds the routines that the triggers for a new value call.
func (t *tables) planValueEntries() {
	d := t.dialect
	relation, old := t.givenSpelled()
	next := fact{old[0], value{objects: compiler.Either, text: d.Param("new_object"), datatype: d.Param("new_datatype"), lang: d.Param("new_lang")}}
	told := "(" + d.Locking("SELECT value_id FROM "+nodeTable+" WHERE id = "+t.get(toldSpelling)) + ")"
	was := t.interned()
	t.addRoutine(plan.Routine{
		Name: "ontodb_before_value", Comment: "Takes a client's UPDATE of a value.",
		Params: slices.Concat(updateColumns, plan.Columns(plan.TextColumn, "new_object", "new_datatype", "new_lang"), plan.Columns(plan.IntColumn, "takes_individuals")),
		Body: slices.Concat(
			refuseUpdate(expr.Or(d.Param("differs")+" = 1", d.Differ(d.Param("asserted"), d.Param("was_asserted"))), onlyValues),
			refuseUpdate(d.Param("asserted")+" = 0", "this row is only inferred"),
			plan.Do(plan.Invoke("begin"), plan.Invoke("enter", next.spelled(relation)...)),
			t.findingKey(next[1]),
			plan.Do(intern(old), assign(to(wave, "0"), to(scope, updateScope), to(replacedObject, was[1].node+" * "+d.Param("takes_individuals")))),
			// Another spelling of the same value changes no fact.
			plan.When(was[1].node+" = "+told, plan.Update{Table: linkTable, Set: "spelling = " + t.get(toldSpelling), Where: keyOf(linkTable, relation, was, 2)}),
			plan.Do(plan.Invoke("replace", append(was.numbered(relation), told, t.get(toldSpelling))...), plan.Invoke("leave"))),
	})
	var lateLosses []plan.Action
	if !d.ChecksKeysLast() {
		lateLosses = t.copyingAll(copyDelete, t.doubts("w.state = "+doubted, "w.stated = 0", t.outlastsUpdate()), "0", "d.depth DESC")
	}
	own := t.get(toldRelation)
	t.addRoutine(plan.Routine{
		Name: "ontodb_after_value", Comment: "Completes a client's UPDATE of a value.",
		Body: slices.Concat(
			plan.Do(d.SetQuiet(true)),
			lateLosses,
			t.copyingWork("d.depth >= "+t.depthOf(own), "w.relation <> "+own),
			t.flushing(),
			plan.Do(t.forgetDoubts(), set(scope, wholeScope), plan.Invoke("retry"), plan.Invoke("finish"))),
	})
}
