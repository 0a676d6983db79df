package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

const heldTable = "ontodb_held"

// HeldColumns are the columns of ontodb_held. The first seven identify a row of ontodb_assertion, and give its fact.
var HeldColumns = []string{"relation", "subject", "object", "datatype", "lang", "change_no", "seq", "individual", "companion", "retry"}

// planUntell adds ontodb_untell. It marks each statement of the client's fact as
// held, and then tries to let go of it, as it later does for any held
// statement whose holder may have gone.
func (s *Schema) planUntell() {
	d := s.dialect
	relation, f := s.given()
	args := f.args(relation)
	s.planDeletion()

	standing := s.recorded("ontodb_assertion").And("removed IS NULL")
	heldAs := func(table, condition string) string {
		return s.exists(expr.Query{From: heldTable + " h", Where: []string{"h.relation = " + table + ".relation", "h.subject = " + table + ".subject", "h.change_no = " + table + ".change_no", "h.seq = " + table + ".seq", condition}})
	}
	isHeld := heldAs("ontodb_assertion", "")
	isDerived := func(table string) string {
		return s.exists(expr.Query{From: "ontodb_derived", Where: []string{"ontodb_derived.file = " + table + ".file"}})
	}
	live := standing.And(expr.Not(isHeld), expr.Not(isDerived("ontodb_assertion")))
	s.addRoutine(plan.Routine{
		Name: "ontodb_suspect", Comment: "Suspects a fact, unless a statement that is neither held nor derived asserts it.", Params: factColumns,
		Body: plan.When(s.absent(live), plan.Insert{Table: markTable, Columns: markColumns, Values: append(args, candidate, "1")}),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_strike", Comment: "Ends a fact's held and derived statements.", Params: factColumns,
		Body: plan.Do(plan.Update{Table: "ontodb_assertion", Set: "removed = " + d.Change(), Where: standing.And(expr.Or(isHeld, isDerived("ontodb_assertion"))).Where},
			s.withdrawEvidence(isDerived("ontodb_evidence")), plan.Delete{Table: heldTable, Where: s.recorded(heldTable).Where}),
	})
	eachFact := func(name, alias string, rows expr.Query, order string) plan.Action {
		return plan.ForEach{Routine: "ontodb_" + name, Params: factColumns, Values: s.row(markLocation(alias+".relation"), alias).args(alias + ".relation"), Rows: rows, Order: order}
	}

	// An individual goes with its last class, or its last statement of any kind, in the sources that are not derived.
	isClass := func(v value) string { return expr.And(d.Length(v.text)+" = 0", v.datatype+" = ''") }
	other := s.row(markLocation("a.relation"), "a")
	other[1].key = ""
	described := expr.Query{From: "ontodb_assertion a", Where: []string{"a.subject = " + f[0].text, "a.removed IS NULL", expr.Not(isDerived("a")), expr.Not(heldAs("a", "h.companion = 1")),
		expr.Not(expr.And("a.relation = "+relation, s.same(other[1], f[1]))), expr.Or(isClass(other[1]), expr.Not(isClass(f[1])))}}
	naming := expr.Query{From: "ontodb_assertion a", Where: []string{"a.removed IS NULL", isDerived("a"), expr.Or("a.subject = "+f[0].text, expr.And("a.object = "+f[0].text, "a.datatype = ''"))}}
	s.addRoutine(plan.Routine{
		Name: "ontodb_follow", Comment: "Suspects what derived sources say of an individual that goes with this fact.", Params: factColumns,
		Body: plan.When(expr.And(s.exists(standing.And(expr.Not(isDerived("ontodb_assertion")))), s.absent(live), s.absent(described)), eachFact("suspect", "a", naming, "a.relation")),
	})

	// Companions go with the last other held statement of their subject.
	ofSubject := expr.Query{From: heldTable + " h", Where: []string{"h.subject = " + f[0].text}}
	held := s.row(markLocation("h.relation"), "h")
	held[1].key = ""
	otherHeld := ofSubject.And("h.companion = 0", expr.Not(expr.And("h.relation = "+relation, s.same(held[1], f[1]))))
	needed := marks("state = "+overdeleted, "needed = 1")
	change := expr.Query{From: "ontodb_change", Where: []string{"change_no = " + d.Change()}}
	s.addRoutine(plan.Routine{
		Name: "ontodb_attempt", Comment: "Withdraws a fact's held statements, unless a foreign key still needs them.", Params: factColumns,
		Body: slices.Concat(
			plan.Do(plan.Invoke("suspect", args...)),
			plan.When(s.absent(otherHeld), eachFact("suspect", "h", ofSubject.And("h.companion = 1"), "h.relation")),
			plan.When(s.exists(expr.Query{From: "ontodb_derived"}), plan.Invoke("follow", args...)),
			plan.Do(plan.Invoke("spread_all"), s.eachMark("review", "d_.state = "+overdeleted), plan.Invoke("review_all")),
			plan.When(expr.And(s.absent(standing), expr.Or(s.exists(needed), s.exists(marks("stated = 1", "state = "+rederived)))),
				plan.Refuse{Code: plan.StillNeeded, Message: "this fact is not asserted; untell what it follows from, or what needs it"}),
			plan.When(expr.And(s.absent(change), expr.Or(s.exists(standing), s.exists(marks()))), s.recordChange("untell")),
			plan.When(s.exists(needed), plan.Update{Table: heldTable, Set: "retry = 0, individual = (" + needed.Select("min(subject)") + ")", Where: s.recorded(heldTable).Where}),
			plan.When(s.absent(needed), plan.Invoke("strike", args...), eachFact("strike", "d_", expr.Query{From: markTable + " d_", Where: []string{"d_.stated = 1"}}, "d_.id"), plan.Invoke("settle")),
			// MariaDB's safe-update mode refuses a DELETE with no condition, even one with a limit.
			plan.Do(plan.Delete{Table: markTable, Where: []string{"id > 0"}, Unkeyed: true})),
	})
	retries := expr.Query{From: heldTable + " h", Where: []string{"h.retry = 1"}}
	s.addLogic(d.Loop("ontodb_retry", "Tries the held statements whose holders may have gone.", s.exists(retries), plan.Do(eachFact("attempt", "h", retries, "h.relation")))...)

	s.addRoutine(plan.Routine{
		Name: "ontodb_retract", Comment: "Withdraws a fact from every source, with all that has no other support.", Params: factColumns,
		Body: append(plan.Do(plan.Invoke("enter", args...), d.SetBusy(false), plan.Delete{Table: heldTable, Where: s.recorded(heldTable).Where}, s.withdrawEvidence("")), s.withdraw(standing)...),
	})
	s.planEntry("ontodb_untell", "Retracts any statement, and takes what ontodb_tell does.", "resolve_untell", "retract")
}

// withdraw returns the statements that hold some rows of ontodb_assertion, which state a routine's fact, and then try to let go of them.
func (s *Schema) withdraw(statements expr.Query) []plan.Action {
	relation, f := s.given()
	return append(plan.Do(s.dialect.SetQuiet(true), plan.Insert{Table: heldTable, Columns: HeldColumns, Values: append(slices.Clone(HeldColumns[:7]), "''", "0", "0"), Rows: statements},
		plan.Invoke("attempt", f.args(relation)...), plan.Invoke("retry"), s.dialect.SetQuiet(false)), s.pushes()...)
}

// withdrawEvidence ends the annotation lines that state a routine's fact and meet a condition.
func (s *Schema) withdrawEvidence(condition string) plan.Action {
	relation, f := s.given()
	return plan.Update{Table: "ontodb_evidence", Set: "removed = " + s.dialect.Change(), Where: []string{"negated = " + relation + " % 2", "gene = " + f[0].text, "term = " + relation + " - negated", "removed IS NULL", condition}}
}

// markWaiting notes that a deferred rule may have facts to add.
var markWaiting = plan.Update{Table: "ontodb_meta", Set: "value = '1'", Where: []string{"name = 'waiting'"}}
