package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

const heldTable = "ontodb_held"

// HeldColumns are the columns of ontodb_held. The first seven identify a row of ontodb_assertion, and give its fact.
var HeldColumns = []string{"relation", "subject", "object", "datatype", "lang", "change_no", "seq", "individual", "companion", "retry"}

// retraction plans ontodb_untell. That lists each statement of the client's fact in ontodb_held, and
// then tries to withdraw it. A statement stays there, and stands, while a foreign key needs its fact. It is
// tried again whenever a fact about the individual that needed it is deleted.
type retraction struct{ *Schema }

func (s retraction) plan() {
	s.planDeletion()
	s.planStatements()
	s.planFollow()
	s.planAttempt()
	s.planRetract()
}

// standing returns the statements of a routine's fact that no change has removed.
func (s retraction) standing() expr.Query {
	return s.recorded("ontodb_assertion").And("removed IS NULL")
}

// live returns those of [retraction.standing] that keep the fact asserted.
func (s retraction) live() expr.Query {
	return s.standing().And(expr.Not(s.isHeld("ontodb_assertion", "")), expr.Not(s.isDerived("ontodb_assertion")))
}

// isHeld returns the condition that a table's statement has a row h in ontodb_held, which meets another condition.
func (s retraction) isHeld(table, condition string) string {
	held := expr.Query{From: heldTable + " h"}
	for _, column := range []string{"relation", "subject", "change_no", "seq"} {
		held = held.And("h." + column + " = " + table + "." + column)
	}
	return s.exists(held.And(condition))
}

// isDerived returns the condition that a table's row came from a derived source.
func (s retraction) isDerived(table string) string {
	return s.exists(expr.Query{From: "ontodb_derived"}.And("ontodb_derived.file = " + table + ".file"))
}

// eachFact calls a routine of [factColumns] for each of some rows, which go by an alias.
func (s retraction) eachFact(name, alias string, rows expr.Query, order string) plan.Action {
	relation := alias + ".relation"
	values := s.row(markLocation(relation), alias).args(relation)
	return plan.ForEach{Routine: "ontodb_" + name, Params: factColumns, Values: values, Rows: rows, Order: order}
}

// planStatements adds the routines that begin and end the withdrawal of a fact's statements.
func (s retraction) planStatements() {
	d := s.dialect
	relation, f := s.given()
	args := f.args(relation)
	ending := s.standing().And(expr.Or(s.isHeld("ontodb_assertion", ""), s.isDerived("ontodb_assertion")))
	s.addRoutine(plan.Routine{
		Name: "ontodb_suspect", Comment: "Suspects a fact, unless a statement that is neither held nor derived asserts it.", Params: factColumns,
		Body: plan.When(s.absent(s.live()), plan.Insert{Table: markTable, Columns: markColumns, Values: append(args, candidate, "1")}),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_strike", Comment: "Ends a fact's held and derived statements.", Params: factColumns,
		Body: plan.Do(plan.Update{Table: "ontodb_assertion", Set: "removed = " + d.Change(), Where: ending.Where},
			s.withdrawEvidence(s.isDerived("ontodb_evidence")), plan.Delete{Table: heldTable, Where: s.recorded(heldTable).Where}),
	})
}

// planFollow adds what takes derived statements away with their individual. That goes with
// its last class, or its last statement of any kind, in the sources that are not derived.
func (s retraction) planFollow() {
	d := s.dialect
	relation, f := s.given()
	isClass := func(v value) string { return expr.And(d.Length(v.text)+" = 0", v.datatype+" = ''") }
	other := s.row(markLocation("a.relation"), "a")
	other[1].key = ""
	described := expr.Query{From: "ontodb_assertion a", Where: []string{"a.subject = " + f[0].text, "a.removed IS NULL",
		expr.Not(s.isDerived("a")), expr.Not(s.isHeld("a", "h.companion = 1")),
		expr.Not(expr.And("a.relation = "+relation, s.same(other[1], f[1]))), expr.Or(isClass(other[1]), expr.Not(isClass(f[1])))}}
	naming := expr.Query{
		From:  "ontodb_assertion a",
		Where: []string{"a.removed IS NULL", s.isDerived("a"), expr.Or("a.subject = "+f[0].text, expr.And("a.object = "+f[0].text, "a.datatype = ''"))},
	}
	s.addRoutine(plan.Routine{
		Name: "ontodb_follow", Comment: "Suspects what derived sources say of an individual that goes with this fact.", Params: factColumns,
		Body: plan.When(
			expr.And(s.exists(s.standing().And(expr.Not(s.isDerived("ontodb_assertion")))), s.absent(s.live()), s.absent(described)),
			s.eachFact("suspect", "a", naming, "a.relation")),
	})
}

// planAttempt adds the routine that deletes and rederives, and the loop that tries held statements again.
func (s retraction) planAttempt() {
	d := s.dialect
	relation, f := s.given()
	args, standing := f.args(relation), s.standing()
	// When all that was said of an individual is withdrawn and some of it is held, the rest is listed as
	// its companions. They go with the last held statement of their subject that is no companion.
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
			plan.When(s.absent(otherHeld), s.eachFact("suspect", "h", ofSubject.And("h.companion = 1"), "h.relation")),
			plan.When(s.exists(expr.Query{From: "ontodb_derived"}), plan.Invoke("follow", args...)),
			plan.Do(plan.Invoke("spread_all"), s.eachMark("review", "d_.state = "+overdeleted), plan.Invoke("review_all")),
			plan.When(expr.And(s.absent(standing), expr.Or(s.exists(needed), s.exists(marks("stated = 1", "state = "+rederived)))),
				plan.Refuse{Code: plan.StillNeeded, Message: "this fact is not asserted; untell what it follows from, or what needs it"}),
			plan.When(expr.And(s.absent(change), expr.Or(s.exists(standing), s.exists(marks()))), s.recordChange("untell")),
			plan.When(s.exists(needed),
				plan.Update{Table: heldTable, Set: "retry = 0, individual = (" + needed.Select("min(subject)") + ")", Where: s.recorded(heldTable).Where}),
			plan.When(s.absent(needed), plan.Invoke("strike", args...),
				s.eachFact("strike", "d_", expr.Query{From: markTable + " d_", Where: []string{"d_.stated = 1"}}, "d_.id"),
				plan.Invoke("settle")),
			// MariaDB's safe-update mode refuses a DELETE with no condition, even one with a limit.
			plan.Do(plan.Delete{Table: markTable, Where: []string{"id > 0"}, Unkeyed: true})),
	})
	retries := expr.Query{From: heldTable + " h", Where: []string{"h.retry = 1"}}
	s.addLogic(d.Loop("ontodb_retry", "Tries the held statements whose holders may have gone.", s.exists(retries),
		plan.Do(s.eachFact("attempt", "h", retries, "h.relation")))...)
}

// planRetract adds the entry for clients.
func (s retraction) planRetract() {
	d := s.dialect
	relation, f := s.given()
	args := f.args(relation)
	s.addRoutine(plan.Routine{
		Name: "ontodb_retract", Comment: "Withdraws a fact from every source, with all that has no other support.", Params: factColumns,
		Body: append(
			plan.Do(plan.Invoke("enter", args...), d.SetBusy(false), plan.Delete{Table: heldTable, Where: s.recorded(heldTable).Where}, s.withdrawEvidence("")),
			s.withdraw(s.standing())...),
	})
	s.planEntry("ontodb_untell", "Retracts any statement, and takes what ontodb_tell does.", "resolve_untell", "retract")
}

// withdraw returns the statements that list some rows of ontodb_assertion in ontodb_held, and
// then end those that no foreign key needs. The rows must state a routine's fact.
func (s *Schema) withdraw(statements expr.Query) []plan.Action {
	relation, f := s.given()
	return append(plan.Do(s.dialect.SetQuiet(true),
		plan.Insert{Table: heldTable, Columns: HeldColumns, Values: append(slices.Clone(HeldColumns[:7]), "''", "0", "0"), Rows: statements},
		plan.Invoke("attempt", f.args(relation)...), plan.Invoke("retry"), s.dialect.SetQuiet(false)), s.pushes()...)
}

// withdrawEvidence ends the annotation lines that state a routine's fact and meet a condition.
func (s speller) withdrawEvidence(condition string) plan.Action {
	relation, f := s.given()
	return plan.Update{
		Table: "ontodb_evidence", Set: "removed = " + s.dialect.Change(),
		Where: []string{"negated = " + relation + " % 2", "gene = " + f[0].text, "term = " + relation + " - negated", "removed IS NULL", condition},
	}
}
