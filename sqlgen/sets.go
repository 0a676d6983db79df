package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// Where a trigger can see all the rows of a client's statement, they are one change, and are judged as a whole.
// They are checked, interned, enqueued and recorded by a few statements for all. Only a row that is
// refused, a number or a time that is new, and a fact that was inferred before take a routine's call.

// stageTable holds those rows as text, each with its relation.
const stageTable = "ontodb_stage"

var stageColumns = []string{"change_no", "seq", "relation", "subject", "object", "datatype", "lang"}

func (s speller) takesSets() bool {
	_, takes := s.dialect.TakesSets()
	return takes
}

// refusingNested returns the refusal, where one is needed, of a write in the middle of another.
func (s speller) refusingNested() []plan.Action {
	sets, takes := s.dialect.TakesSets()
	if !takes {
		return nil
	}
	return plan.When(sets.IsNested(), plan.Refuse{Code: plan.NotDirect, Message: "a trigger cannot write facts while ontodb is writing its table; make it a deferred one"})
}

// manyRows is how many a table can gain before the choice among its indexes matters.
const manyRows = "1000"

// replanning returns the statement, on an engine that keeps its plans and may have made them for empty tables, that forgets them.
func (s speller) replanning(condition string) []plan.Action {
	sets, takes := s.dialect.TakesSets()
	if !takes {
		return nil
	}
	return plan.When(condition, sets.Replan())
}

// staged returns the rows of [stageTable], called g, that meet some conditions.
func (s speller) staged(conditions ...string) expr.Query {
	return expr.Query{From: stageTable + " g", Where: []string{"g.change_no = " + s.get(changeNo)}}.And(conditions...)
}

// staging returns the statement that lists a fact for each of some rows, in an order.
func (s speller) staging(spelled []string, rows expr.Query, order string) plan.Insert {
	return plan.Insert{Table: stageTable, Columns: stageColumns, Values: append([]string{s.get(changeNo), "row_number() OVER (" + order + ")"}, spelled...), Rows: rows}
}

// tellingAll returns the statements that assert some rows with the [tellColumns], which go by an alias.
func (s speller) tellingAll(rows expr.Query, alias, order string) []plan.Action {
	column := func(name string) string { return alias + "." + name }
	negated, completed := s.completing(column)
	resolved := rows
	resolved.From += " LEFT JOIN LATERAL (SELECT * FROM ontodb_predicate WHERE id = " + s.predicateFor(column("predicate"), column("object")) +
		" AND " + negated + " IN ('0', '1') LIMIT 1) n ON true"
	refusing := plan.ForEach{Routine: "ontodb_resolve", Params: tellColumns, Values: s.asTexts(alias), Rows: resolved.And("n.id IS NULL"), FirstOnly: true}
	return slices.Concat(
		plan.Do(s.staging(completed, resolved, order)),
		plan.When(s.exists(s.staged("g.relation IS NULL")), refusing),
		plan.Do(plan.Invoke("assert_staged")))
}

// planSets adds [stageTable], and the routines that assert its facts.
func (s assertion) planSets() {
	t := plan.Table{
		Name: stageTable, Stem: stageTable, Comment: "The rows of a client's statement, while they are checked and numbered. It is empty between statements.",
		Columns: slices.Concat(plan.Columns(plan.BigColumn, "change_no", "seq"), plan.Optional(plan.IntColumn, "relation")), Primary: stageColumns[:2],
	}
	t.Columns = append(t.Columns, plan.Optional(plan.TextColumn, stageColumns[3:]...)...)
	s.addTable(t)

	f := fact{individual("g.subject"), value{text: "g.object", datatype: "g.datatype", lang: "g.lang"}}
	described := s.joined(s.staged(), "ontodb_predicate p", "p.id = g.relation - g.relation % 2")
	assertFirst := func(rows expr.Query) plan.Action {
		return plan.ForEach{Routine: "ontodb_assert", Params: checkedColumns, Values: append(f.spelled("g.relation"), "p.objects", "p.negatable"), Rows: rows, FirstOnly: true}
	}
	var flawed []string
	for _, flaw := range s.flaws("g.relation", f, "p.objects", "p.negatable") {
		flawed = append(flawed, expr.And(flaw.condition, flaw.also))
	}
	s.addRoutine(plan.Routine{
		Name: "ontodb_assert_set", Comment: "Asserts several staged facts. The first that is none is refused, as it would be alone.",
		Body: slices.Concat(
			plan.Do(assertFirst(described.And(expr.Or(flawed...))), s.dialect.SetQuiet(true)),
			s.interningStaged(f), s.enqueuingStaged(f), s.recordingWork(), s.promotingWork()),
	})
	several := s.exists(s.staged("g.seq = 2"))
	s.addRoutine(plan.Routine{
		Name: "ontodb_assert_staged", Comment: "Asserts the staged facts, whose inferences are still to come.",
		Body: slices.Concat(
			plan.When(several, plan.Invoke("assert_set")),
			plan.When(expr.Not(several), assertFirst(described)),
			plan.Do(plan.Delete{Table: stageTable, Where: []string{"change_no = " + s.get(changeNo)}})),
	})
}

// interningStaged returns the statements that add the nodes which the staged facts lack.
func (s speller) interningStaged(f fact) []plan.Action {
	object := f[1]
	spelling := []string{object.text, object.datatype, object.lang}
	// Two new spellings may have one value, so these go one by one.
	valued := plan.ForEach{
		Routine: "ontodb_intern", Params: spellingColumns, Values: spelling,
		Rows: s.staged(object.datatype+" IN ("+respellable+")", s.absent(spelledAs(object))),
	}
	named := s.staged().Select(f[0].text+", '', ''") + "\n      UNION " + s.staged(expr.Or(object.text+" <> ''", object.datatype+" <> ''")).Select(expr.List(spelling))
	fresh := value{}.inRow("x")
	id := s.get(objectSpelling) + " + row_number() OVER ()"
	return plan.Do(valued,
		read(expr.Query{From: nodeTable}, "id DESC", to(objectSpelling, "id"), to(newNodes, "id + 1")),
		plan.Insert{
			Table: nodeTable, Columns: []string{"id", "text", "datatype", "lang", "value_id"}, Values: []string{id, fresh.text, fresh.datatype, fresh.lang, id},
			Rows: expr.Query{From: "(" + named + ") x (text, datatype, lang)", Where: []string{s.absent(spelledAs(fresh))}},
		})
}

// enqueuingStaged returns the statement that puts every staged fact on the work list, known or not, in its first spelling.
func (s speller) enqueuingStaged(f fact) []plan.Action {
	node := func(v value, column string) string { return "(" + spelledAs(v).Select(column) + " LIMIT 1)" }
	objectNode := func(column string) string {
		return dialect.If(f[1].text+" = '' AND "+f[1].datatype+" = ''", noNode, node(f[1], column))
	}
	numbers := fact{nodeOf(node(f[0], "id")), numbered(f[1].objects, objectNode("value_id"), objectNode("id"))}
	return plan.Do(s.enqueue(thisRound, "g.relation", numbers, "NULL", s.staged()))
}

// recordingWork is ontodb_record for all the facts on the work list.
func (s speller) recordingWork() []plan.Action {
	f := factIn("w", 2)
	own := func(table string) expr.Query { return expr.Query{From: table, Where: keyOf(table, "w.relation", f, 2)} }
	held := plan.ForEach{Routine: "ontodb_record", Params: factColumns, Values: f.numbered("w.relation"), Rows: s.work(s.exists(own(heldTable).And("seq = 0")))}
	stating := s.stating("w.relation", f, "0")
	stating.Rows = s.work(s.absent(own("ontodb_assertion").And("removed IS NULL", "file = 0")))
	return slices.Concat(
		plan.When(s.exists(expr.Query{From: heldTable}), held),
		plan.Do(stating, set(found, s.dialect.RowsAdded())),
		plan.When(s.get(found)+" > 0", s.recordingChange("insert")))
}

// promotingWork returns the statements that mark the known facts on the work list as asserted, and take them off it.
func (s speller) promotingWork() (body []plan.Action) {
	for i, kind := range []string{"w.object = " + noNode, "w.object <> " + noNode} {
		stored := s.stored("w.relation", factIn("w", 2), i+1)
		body = append(body, plan.ForEach{
			Routine: "ontodb_promote", Params: factColumns, Values: factIn("f", i+1).numbered("f.relation"),
			Rows: s.joined(s.work(kind), stored.From, stored.And("f.asserted = 0").Where...),
		})
	}
	return append(body, plan.Delete{Table: workTable, Where: []string{"change_no = " + s.get(changeNo), s.isStored(workTable+".relation", factIn(workTable, 2))}})
}
