package sqlgen

import (
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// Where triggers take sets, a client's new rows are stored first, and reasoned over when the statement ends.
// Real foreign keys wait for the commit. What another real constraint would refuse before then, and ON CONFLICT
// could hide, a trigger refuses row by row. UPDATE and DELETE go row by row, as on the other engines.

var refuseTruncate = plan.Refuse{Code: plan.StillNeeded, Message: "TRUNCATE would leave the inferences wrong" + useUntell}

// planStatementTriggers adds the triggers of one table.
func (t *tables) planStatementTriggers(r compiler.Relation) {
	h := t.location(r)
	add := func(suffix string, trigger plan.Trigger) {
		trigger.Name, trigger.Table = t.stem(r)+suffix, h.table
		t.addTrigger(trigger)
	}
	add("_before_statement", plan.Trigger{Event: "BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE", PerStatement: true, Body: t.beforeStatement(r)})
	if t.direct(r) {
		add("_before_insert", t.checkingRows(r))
		rows := expr.Query{From: plan.NewRows + " t"}
		add("_after_insert", plan.Trigger{
			Event: "AFTER INSERT", PerStatement: true,
			Body: plan.When(t.exists(rows), plan.Invoke("begin"), t.staging(t.row(h, "t").spelled(expr.Int(r)), rows, ""), plan.Invoke("accept_staged", expr.Int(r))),
		})
	}
	t.planUpdateTriggers(r)
	add("_after_delete", plan.Trigger{Event: "AFTER DELETE", Body: plan.Do(plan.Invoke("after_delete", t.row(h, "OLD").spelled(expr.Int(r))...))})
}

// beforeStatement takes the lock before any row's, so that two writers cannot wait for each other.
func (t *tables) beforeStatement(r compiler.Relation) []plan.Action {
	body := plan.When("TG_OP = 'TRUNCATE'", refuseTruncate)
	if !t.direct(r) {
		body = append(body, plan.When("TG_OP = 'INSERT'", t.refuseIndirect(r))...)
	}
	body = append(body, touchLock())
	var keys []string
	for _, key := range t.table(r).Foreign {
		keys = append(keys, key.Name)
	}
	if len(keys) == 0 {
		return body
	}
	sets, _ := t.dialect.TakesSets()
	return append(body, plan.Comment("Even after SET CONSTRAINTS ALL IMMEDIATE, these must wait for the inferences."), sets.Defer(keys))
}

// checkingRows returns the trigger before each new row of a direct table. Where it has nothing to add or to look up, only a bad row fires it.
func (t *tables) checkingRows(r compiler.Relation) plan.Trigger {
	d, h := t.dialect, t.location(r)
	row := t.row(h, "NEW")
	var unfit []string
	for _, c := range t.table(r).Columns {
		switch {
		case c.Name == "asserted" || c.Name == longColumn || c.Kind == plan.KeyColumn:
		case c.Kind == plan.NameColumn:
			unfit = append(unfit, "NEW."+c.Name+" IS NULL", d.BadName("NEW."+c.Name))
		default:
			unfit = append(unfit, "NEW."+c.Name+" IS NULL")
		}
	}
	isInferred := d.Differ("NEW.asserted", "1")
	keys := t.checkingKeys(r)
	trigger := plan.Trigger{Event: "BEFORE INSERT", Body: append(t.refusingDigits(h), plan.When(isInferred, refuseInferred)...)}
	refusing := plan.When(expr.Or(unfit...), plan.Invoke("enter", row.spelled(expr.Int(r))...))
	if hasLiterals(h.objects) {
		keying := plan.Do(plan.Invoke("find_key", row[1].text, row[1].datatype, row[1].lang), plan.Rewrite("NEW.object_key = "+t.get(toldKey)))
		trigger.Body = slices.Concat(trigger.Body, plan.Do(t.normalizing(r)), refusing, keying, keys)
		return trigger
	}
	trigger.Body = slices.Concat(trigger.Body, refusing, keys)
	if len(keys) == 0 {
		trigger.When = expr.Or(append(unfit, isInferred)...)
	}
	return trigger
}

// checkingKeys refuses a new row that a unique index of its table would, unless it is a duplicate.
func (t *tables) checkingKeys(r compiler.Relation) (body []plan.Action) {
	h := t.location(r)
	row, other := t.row(h, "NEW"), t.row(h, "other")
	for _, index := range t.table(r).Indexes {
		if !index.Unique || len(index.Columns) > 1 {
			continue
		}
		place := slices.Index([]string{"subject", "object"}, index.Columns[0])
		rivals := expr.Query{From: t.dialect.Name(h.table) + " other", Where: []string{t.same(other[place], row[place]), expr.Not(t.same(other[1-place], row[1-place]))}}
		both := t.dialect.Concat(t.spell(expr.Int(r), row[0].text, row[1].text), "' and '", t.spell(expr.Int(r), other[0].text, other[1].text), "' cannot both hold'")
		body = append(body, plan.When(t.exists(rivals), plan.Refuse{Code: plan.Key, Detail: "(" + rivals.Select(both) + ")"})...)
	}
	return body
}

// planSetInsert adds the routines that the triggers of an INSERT call.
func (t *tables) planSetInsert() {
	d := t.dialect
	relation := d.Param("relation")
	t.addRoutine(plan.Routine{
		Name: "ontodb_find_key", Comment: "Sets the variable told_key to the key of a literal.", Params: spellingColumns,
		Body: plan.Do(set(toldKey, d.Key(dialect.Literal{Text: d.Param("text"), Datatype: d.Param("datatype"), Lang: d.Param("lang")}))),
	})
	t.addRoutine(plan.Routine{
		Name: "ontodb_accept_staged", Comment: "Completes a client's INSERT, whose rows are in their table.", Params: factColumns[:1],
		Body: slices.Concat(
			plan.Do(plan.Invoke("assert_staged"), plan.Invoke("infer")),
			plan.When(t.exists(t.work("w.relation = "+relation, "w.rule IS NOT NULL")), refuseAnother),
			t.copyingWork("w.relation <> "+relation),
			t.ending()),
	})
}

// copyingSets is [Schema.copyingWork] with one statement for each table.
func (s *Schema) copyingSets(conditions []string) plan.Action {
	return plan.ForEach{
		Routine: "ontodb_insert_rows", Params: factColumns[:1], Values: []string{"w.relation"},
		Rows: s.joined(relationsOf(s.work()), depthTable+" d", "d.relation = w.relation").And(conditions...), Order: "d.depth",
	}
}

func (t *tables) planSetCopying() {
	copies := plan.Switch{Name: "ontodb_insert_rows", Comment: "Inserts the new facts of a relation into its table.", Params: factColumns[:1]}
	for _, r := range slices.Sorted(maps.Keys(t.depths())) {
		h := t.location(r)
		rows := t.joined(t.work("w.relation = "+expr.Int(r)), nodeTable+" s", "s.id = w.subject")
		f, asserted := fact{individual("s.text"), value{objects: compiler.Either, key: t.keyIn("o")}.inRow("o")}, t.dialect.Flag("w.rule IS NULL")
		if h.objects != compiler.None {
			rows = t.joined(rows, nodeTable+" o", "o.id = w.spelling")
		}
		if slices.ContainsFunc(t.flow().uses[r], func(u use) bool { return catalog.IsTransitivity(&t.Program.Rules[u.rule]) }) {
			asserted = t.workAsserted()
		}
		// One statement of a client's may write several tables, so a row can be there before it is a fact.
		in := t.insertion(h, f, asserted)
		in.Rows, in.SkipsKnown = rows, true
		copies.Cases = append(copies.Cases, plan.Case{Key: int(r), Comment: t.Program.Name(r), Body: append(t.checkingColumn(r, f[1], rows), in)})
	}
	t.addSwitch(copies)
}
