package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// A client's write to the table of a relation is handed to routines that all tables share. The routine before the
// write raises what a real constraint would otherwise refuse, silently under IGNORE. The one after it records the write.

// planTriggers adds those of one table.
func (t *tables) planTriggers(r compiler.Relation) {
	if t.takesSets() {
		t.planStatementTriggers(r)
		return
	}
	h := t.location(r)
	add := func(event, suffix string, body ...plan.Action) {
		t.addTrigger(plan.Trigger{Name: t.stem(r) + suffix, Event: event, Table: h.table, Body: body})
	}
	newFact, oldFact := t.row(h, "NEW").spelled(expr.Int(r)), t.row(h, "OLD").spelled(expr.Int(r))
	if t.direct(r) {
		add("BEFORE INSERT", "_before_insert", t.beforeInsert(r)...)
		add("AFTER INSERT", "_after_insert", plan.Invoke("after_insert", newFact...))
	} else {
		add("BEFORE INSERT", "_before_insert", t.refuseIndirect(r))
	}
	t.planUpdateTriggers(r)
	if !t.dialect.ChecksKeysLast() {
		add("BEFORE DELETE", "_before_delete", plan.Invoke("before_delete", oldFact...))
	}
	add("AFTER DELETE", "_after_delete", plan.Invoke("after_delete", oldFact...))
}

func (t *tables) refuseIndirect(r compiler.Relation) plan.Refuse {
	return plan.Refuse{Code: plan.NotDirect, Message: "insert into ontodb_tell instead: the rules of " + clipName(t.Program.Name(r)) + " write its own table"}
}

// refusingDigits returns the refusal, if a table needs one, of a new row that fills its [longColumn].
func (t *tables) refusingDigits(h location) []plan.Action {
	if !t.hasLongColumn(h) {
		return nil
	}
	return plan.When(t.dialect.Differ("NEW."+longColumn, "''"),
		plan.Refuse{Code: plan.BadRow, Message: "leave out " + longColumn + "; give a long number to ontodb_tell, as a text"})
}

var refuseInferred = plan.Refuse{Code: plan.BadRow, Message: "asserted must be 1; only rules infer"}

// beforeInsert returns the body of a direct table's first trigger. It brings a datatype and a language to their stored form.
// Where a trigger cannot change the row, an unusual one is told and then dropped; that covers a known value spelled anew, too.
func (t *tables) beforeInsert(r compiler.Relation) (body []plan.Action) {
	d, h := t.dialect, t.location(r)
	row := t.row(h, "NEW")
	body = t.refusingDigits(h)
	if !hasLiterals(h.objects) {
		return append(body, plan.Invoke("before_insert", append(row.spelled(expr.Int(r)), "NEW.asserted")...))
	}
	if !d.RewritesRows() {
		return slices.Concat(body,
			plan.Do(plan.Invoke("before_literal", append(row.spelled(expr.Int(r)), "NEW.asserted")...)),
			plan.When(t.get(found)+" = "+wasTold, plan.SkipRow{}))
	}
	return append(body,
		t.normalizing(r),
		plan.Invoke("before_insert", append(row.spelled(expr.Int(r)), "NEW.asserted")...),
		plan.Rewrite("NEW.object_key = "+t.get(toldKey)))
}

// storedForm returns the datatype and language to store for a client's row of a table that can hold literals.
func (t *tables) storedForm(r compiler.Relation) (datatype, lang string) {
	onlyLiterals := expr.Never
	if t.location(r).objects != compiler.Either {
		onlyLiterals = ""
	}
	return t.normalForm("NEW.datatype", "NEW.lang", t.dialect.Text(t.Program.Predicate(r).Datatype), onlyLiterals)
}

func (t *tables) normalizing(r compiler.Relation) plan.Action {
	datatype, lang := t.storedForm(r)
	return plan.Rewrite("NEW.datatype = " + datatype + ", NEW.lang = " + lang)
}

// findingKey returns the statements, if the engine needs any, that set [toldKey] for an object that has just been entered.
func (t *tables) findingKey(object value) []plan.Action {
	if !t.dialect.StoresKeys() {
		return nil
	}
	node := expr.Query{From: nodeTable + " o", Where: []string{"o.id = " + t.get(toldSpelling)}}
	return plan.When(expr.Or(object.datatype+" <> ''", t.dialect.Length(object.text)+" > 0"), read(node, "", to(toldKey, t.keyIn("o"))))
}

// refuseAnother is for a client's row that would change another of its table. MySQL lets no trigger do that, so no engine does.
var refuseAnother = plan.Refuse{Code: plan.NotDirect, Message: "use ontodb_tell and ontodb_untell instead: this row leads to another of the same table"}

// wasTold is the value of [found] that asks a trigger to drop the client's row.
const wasTold = "-1"

var insertColumns = slices.Concat(spelledColumns, plan.Columns(plan.IntColumn, "asserted"))

func (t *tables) planDirectWrites() {
	if t.takesSets() {
		t.planSetInsert()
	} else {
		t.planInsert()
	}
	if !t.dialect.RewritesRows() {
		t.planUnusualInsert()
	}
	t.planUpdate()
	t.planDelete()
}

func (s speller) depthOf(relation string) string {
	return "(" + s.dialect.Locking("SELECT depth FROM "+depthTable+" WHERE relation = "+relation) + ")"
}

func (t *tables) planInsert() {
	d := t.dialect
	relation, f := t.given()
	another := t.work("w.relation = "+relation, "w.rule IS NOT NULL")
	t.addRoutine(plan.Routine{
		Name: "ontodb_admit", Comment: "Judges a client's row if its fact is new, and gives it the parents that its foreign keys point at.",
		Params: factColumns, When: expr.Not(t.isStored(relation, f)),
		Body: slices.Concat(
			plan.Do(t.enqueue(thisRound, relation, f, "NULL", expr.Query{}), plan.Invoke("infer")),
			plan.When(t.exists(another), refuseAnother),
			t.copyingWork("d.depth < "+t.depthOf(relation))),
	})
	t.addRoutine(plan.Routine{
		Name: "ontodb_accept", Comment: "Records a client's row, and copies the rest of what follows from it.", Params: factColumns,
		Body: slices.Concat(
			// A REPLACE has deleted the fact since its row was judged.
			plan.Do(plan.Invoke("admit", f.numbered(relation)...)),
			updateFact(relation, f, "asserted = 1"),
			plan.Do(plan.Invoke("record", f.numbered(relation)...)),
			t.copyingWork("d.depth >= "+t.depthOf(relation), "w.relation <> "+relation),
			t.ending()),
	})

	_, spelled := t.givenSpelled()
	told := t.interned().numbered(relation)
	before := slices.Concat(
		plan.When(d.Differ(d.Param("asserted"), "1"), refuseInferred),
		plan.Do(plan.Invoke("begin"), plan.Invoke("enter", spelled.spelled(relation)...)),
		t.findingKey(spelled[1]))
	t.addRoutine(plan.Routine{
		Name: "ontodb_before_insert", Comment: "Takes a client's row, which may yet turn out to be a duplicate.", Params: insertColumns,
		Body: append(before, plan.Invoke("admit", told...), plan.Invoke("leave")),
	})
	t.addRoutine(plan.Routine{
		Name: "ontodb_after_insert", Comment: "Completes a client's INSERT.", Params: spelledColumns,
		Body: plan.Do(d.SetQuiet(true), intern(spelled), plan.Invoke("accept", told...)),
	})
}

// planUnusualInsert adds what takes a literal on an engine whose triggers cannot change the row.
func (t *tables) planUnusualInsert() {
	d := t.dialect
	relation, f := t.givenSpelled()
	asserted, isUnusual := d.Param("asserted"), d.Param("unusual")+" = 1"
	params := slices.Concat(insertColumns, plan.Columns(plan.IntColumn, "unusual", "is_number"))
	told := t.interned().numbered(relation)
	isRespelled := t.exists(t.stored(relation, t.interned(), 2).And("f.spelling <> " + t.get(objectSpelling)))
	t.addRoutine(plan.Routine{
		Name: "ontodb_tell_instead", Comment: "Tells a row's fact, and asks for the row to be dropped.", Params: spelledColumns, When: t.get(found) + " = " + wasTold,
		Body: plan.Do(plan.Invoke("begin"), plan.Invoke("enter", f.spelled(relation)...), plan.Invoke("put", told...), plan.Invoke("record", told...), plan.Invoke("finish"), set(found, wasTold)),
	})
	t.addRoutine(plan.Routine{
		Name: "ontodb_take_literal", Comment: "Takes a row whose datatype and language are in their stored form.", Params: params,
		Body: slices.Concat(
			d.OpenVariables(),
			plan.Do(set(found, "CASE WHEN "+expr.And(asserted+" IS 1", isUnusual)+" THEN "+wasTold+" ELSE 0 END")),
			plan.When(t.get(found)+" = 0", plan.Invoke("before_insert", append(f.spelled(relation), asserted)...)),
			plan.When(expr.And(expr.Not(isUnusual), d.Param("is_number")+" = 0"), intern(f), set(found, "CASE WHEN "+isRespelled+" THEN "+wasTold+" ELSE 0 END")),
			plan.Do(plan.Invoke("tell_instead", f.spelled(relation)...))),
	})
	datatype, lang := t.normalForm(f[1].datatype, f[1].lang, "datatype", "objects <> '"+string(compiler.Either)+"'")
	unusual := expr.Or(d.Differ(f[1].datatype, datatype), d.Differ(f[1].lang, lang), d.BadName(f[1].text))
	isNumber := expr.And("objects IN ('"+string(compiler.Integers)+"', '"+string(compiler.Numbers)+"')", relation+" % 2 = 0")
	t.addRoutine(plan.Routine{
		Name: "ontodb_before_literal", Comment: "Completes the datatype and the language of a client's row.", Params: insertColumns,
		Body: plan.Do(plan.ForEach{
			Routine: "ontodb_take_literal", Params: params, Rows: predicateOf(relation), FirstOnly: true,
			Values: []string{relation, f[0].text, d.AsText(f[1].text), datatype, lang, asserted, unusual, isNumber},
		}),
	})
}

// planDelete lets a row go if the remaining facts are still a fixpoint without
// it. What it implied stays, but for hidden facts and NULL rows, which no
// client could remove and which hold only while a rule gives them.
func (t *tables) planDelete() {
	d := t.dialect
	relation, spelled := t.givenSpelled()
	f := t.interned()
	refuse := func(condition, message string) []plan.Action {
		return plan.When(condition, plan.Refuse{Code: plan.StillNeeded, Message: message + useUntell})
	}
	_, given := t.given()
	isLast := expr.And(t.exists(t.doubtOf("w", relation, fact{given[0], nodeOf(nullNode)}).And("w.support IS NOT NULL")), t.absent(t.anyValue(relation, given[0])))
	t.addRoutine(plan.Routine{
		Name: "ontodb_remove", Comment: "Deletes a fact with the hidden ones that rest on it, unless that would leave the inferences wrong.", Params: factColumns,
		Body: slices.Concat(
			plan.Do(
				assign(to(wave, "0"), to(scope, hiddenScope)),
				plan.Invoke("unassert", given.numbered(relation)...), plan.Invoke("overdelete"), plan.Invoke("rederive"), t.findingNeeded()),
			refuse(t.exists(t.withdrawnYetInferred()), "this fact follows from other facts"),
			refuse(t.get(found)+" IS NOT NULL", "a foreign key needs this fact"),
			refuse(isLast, "this is the last value, and one is required")),
	})
	t.addRoutine(plan.Routine{
		Name: "ontodb_withdraw", Comment: "Records a client's DELETE.", Params: factColumns,
		Body: slices.Concat(
			plan.Do(plan.Invoke("remove", given.numbered(relation)...), plan.Invoke("settle"), t.forgetDoubts()),
			t.planLeftovers(),
			plan.Do(
				t.recordingChange("delete"),
				plan.Update{Table: "ontodb_assertion", Set: "removed = " + t.get(changeNo), Where: t.standing().Where},
				t.withdrawEvidence(""),
				plan.Delete{Table: heldTable, Where: t.recorded(heldTable).Where},
				plan.Invoke("finish"))),
	})
	beginning := append(refuse(spelled[1].text+" IS NULL", "a NULL row goes when a value comes, or its reason goes"), plan.Invoke("begin"))
	interning := plan.Do(d.SetQuiet(true), intern(spelled))
	if !d.ChecksKeysLast() {
		t.addRoutine(plan.Routine{
			Name: "ontodb_before_delete", Comment: "Judges a client's DELETE before a real foreign key does. It changes nothing, since the row may yet stay.", Params: spelledColumns,
			Body: slices.Concat(beginning, interning, plan.Do(plan.Invoke("remove", f.numbered(relation)...), plan.Invoke("restore"), t.forgetDoubts(), plan.Invoke("leave"))),
		})
		beginning = nil
	}
	t.addRoutine(plan.Routine{
		Name: "ontodb_after_delete", Comment: "Completes a client's DELETE.", Params: spelledColumns,
		Body: slices.Concat(beginning, interning, plan.Do(plan.Invoke("withdraw", f.numbered(relation)...))),
	})
}
