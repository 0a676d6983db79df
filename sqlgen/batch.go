package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

const batchTable = "ontodb_batch"

// planBatches adds a plain table for statements that wait, and the entry that tells those of one batch as a single change.
func (s assertion) planBatches() {
	t := plan.Table{
		Name: batchTable, Stem: batchTable, Comment: "Statements as ontodb_tell takes them, which have no effect until ontodb_close is given their batch.",
		Columns: plan.Columns(plan.NameColumn, "batch"), Primary: []string{"id"}, Indexes: []plan.Index{{Columns: []string{"batch"}}},
	}
	t.Columns = slices.Concat(t.Columns, tellColumns, plan.Columns(plan.SerialColumn, "id"))
	s.addTable(t)
	s.systemTables = append(s.systemTables, batchTable)

	rows := expr.Query{From: batchTable, Where: []string{"batch = " + s.dialect.Param("batch")}}
	telling := plan.Do(plan.ForEach{Routine: "ontodb_resolve", Params: tellColumns, Values: s.asTexts(batchTable), Rows: rows, Order: "id"})
	if s.takesSets() {
		telling = s.tellingAll(rows, batchTable, "ORDER BY "+batchTable+".id")
	}
	s.addRoutine(plan.Routine{
		Name: "ontodb_tell_batch", Comment: "Asserts the statements of a batch, whose inferences are still to come.", Params: plan.Columns(plan.TextColumn, "batch"),
		Body: slices.Concat(
			plan.When(s.absent(rows), plan.Refuse{Code: plan.BadRow, Message: "ontodb_batch has no row of this batch"}),
			telling,
			plan.Do(
				plan.Delete{Table: batchTable, Where: rows.Where},
				// No one row is to blame for a refusal.
				set(toldRelation, "NULL"))),
	})
	s.planEntry("ontodb_close", "Tells the rows that ontodb_batch has of a batch, and judges them as a whole.", plan.Optional(plan.TextColumn, "batch"), nil,
		plan.Invoke("tell_batch", s.dialect.AsText("NEW.batch")))
}
