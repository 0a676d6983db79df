package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

const heldTable = "ontodb_held"

// HeldColumns are the columns of ontodb_held. The first six identify a row of ontodb_assertion, and give its fact.
var HeldColumns = []string{"relation", "subject", "object", "spelling", "change_no", "seq", "individual", "companion", "retry"}

// retraction plans ontodb_untell. That lists each statement of the client's fact in ontodb_held, and
// then tries to withdraw it. A statement stays there, and stands, while a foreign key needs its fact. It is
// tried again whenever a fact about the individual that needed it is deleted.
type retraction struct{ *Schema }

func (s retraction) plan() {
	s.planStatements()
	s.planFollow()
	s.planAttempt()
	s.planRetract()
	s.planRetractIndividual()
	s.planHeldView()
}

// standing returns the statements of a routine's fact that no change has removed.
func (s speller) standing() expr.Query {
	return s.recorded("ontodb_assertion").And("removed IS NULL")
}

// live returns those of [speller.standing] that keep the fact asserted.
func (s retraction) live() expr.Query {
	return s.standing().And(expr.Not(s.isHeld("ontodb_assertion", "")), expr.Not(s.isDerived("ontodb_assertion")))
}

// isHeld returns the condition that a table's statement has a row h in ontodb_held, which meets another condition.
func (s retraction) isHeld(table, condition string) string {
	held := expr.Query{From: heldTable + " h"}
	for _, column := range statementKey {
		held = held.And("h." + column + " = " + table + "." + column)
	}
	return s.exists(held.And(condition))
}

// isDerived returns the condition that a table's row came from a derived source.
func (s retraction) isDerived(table string) string {
	return s.exists(expr.Query{From: "ontodb_derived"}.And("ontodb_derived.file = " + table + ".file"))
}

// eachFact calls a routine of [factColumns] for each of some rows, which go by an alias.
func eachFact(name, alias string, rows expr.Query) plan.Action {
	return plan.ForEach{Routine: "ontodb_" + name, Params: factColumns, Values: factIn(alias, 2).numbered(alias + ".relation"), Rows: rows, Order: alias + ".relation"}
}

// planStatements adds the routines that begin and end the withdrawal of a fact's statements.
func (s retraction) planStatements() {
	relation, f := s.given()
	list := func(places int) plan.Action {
		return s.doubting(s.stored(relation, f, places), places, doubted).With("stated", "1")
	}
	s.addRoutine(plan.Routine{
		Name: "ontodb_unassert", Comment: "Takes a fact as no longer asserted, and doubts it. A rule that once gave it may no longer do so.", Params: factColumns,
		Body: slices.Concat(plan.When(f[1].node+" = "+noNode, list(1)), plan.When(f[1].node+" <> "+noNode, list(2)), updateFact(relation, f, "asserted = 0, rule = NULL")),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_suspect", Comment: "Doubts a fact, unless a statement that is neither held nor derived asserts it.", Params: factColumns,
		When: s.absent(s.live()), Body: plan.Do(plan.Invoke("unassert", f.numbered(relation)...)),
	})
	ending := s.standing().And(expr.Or(s.isHeld("ontodb_assertion", ""), s.isDerived("ontodb_assertion")))
	s.addRoutine(plan.Routine{
		Name: "ontodb_strike", Comment: "Ends a fact's held and derived statements.", Params: factColumns,
		Body: plan.Do(
			plan.Update{Table: "ontodb_assertion", Set: "removed = " + s.get(changeNo), Where: ending.Where},
			s.withdrawEvidence(s.isDerived("ontodb_evidence")),
			plan.Delete{Table: heldTable, Where: s.recorded(heldTable).Where}),
	})
}

// planFollow adds what takes derived statements away with their individual. That goes with
// its last class, or its last statement of any kind, in the sources that are not derived.
func (s retraction) planFollow() {
	relation, f := s.given()
	subject := f[0].node
	described := expr.Query{From: "ontodb_assertion a", Where: []string{
		"a.subject = " + subject, "a.removed IS NULL", expr.Not(s.isDerived("a")), expr.Not(s.isHeld("a", "h.companion = 1")),
		expr.Not(expr.And("a.relation = "+relation, "a.object = "+f[1].node)), expr.Or("a.object = "+noNode, f[1].node+" <> "+noNode),
	}}
	naming := expr.Query{From: "ontodb_assertion a", Where: []string{"a.removed IS NULL", s.isDerived("a"), subject + " IN (a.subject, a.object)"}}
	s.addRoutine(plan.Routine{
		Name: "ontodb_follow", Comment: "Doubts what derived sources say of an individual that goes with this fact.", Params: factColumns,
		When: expr.And(s.exists(s.standing().And(expr.Not(s.isDerived("ontodb_assertion")))), s.absent(s.live()), s.absent(described)),
		Body: plan.Do(eachFact("suspect", "a", naming)),
	})
}

// planAttempt adds the routine that deletes and rederives, and the loop that tries held statements again.
func (s retraction) planAttempt() {
	relation, f := s.given()
	args, standing := f.numbered(relation), s.standing()
	// When all that was said of an individual is withdrawn and some of it is held, the rest is listed as
	// its companions. They go with the last held statement of their subject that is no companion.
	ofSubject := expr.Query{From: heldTable + " h", Where: []string{"h.subject = " + f[0].node}}
	otherHeld := ofSubject.And("h.companion = 0", expr.Not(expr.And("h.relation = "+relation, "h.object = "+f[1].node)))
	isNeeded := s.get(found) + " IS NOT NULL"
	s.addRoutine(plan.Routine{
		Name: "ontodb_release_statements", Comment: "Ends the statements of the withdrawn facts, and settles.", Params: factColumns, When: s.get(found) + " IS NULL",
		Body: plan.Do(
			plan.Invoke("strike", args...),
			eachFact("strike", "w", s.doubts("w.stated = 1", expr.Not(expr.And(keyOf("w", relation, f, 2)...)))),
			plan.Invoke("settle")),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_attempt", Comment: "Withdraws a fact's held statements, unless a foreign key still needs them.", Params: factColumns,
		Body: slices.Concat(
			plan.Do(set(wave, "0"), plan.Invoke("suspect", args...)),
			plan.When(s.exists(ofSubject.And("h.companion = 1")), eachFact("suspect", "h", ofSubject.And("h.companion = 1", s.absent(otherHeld)))),
			plan.When(s.exists(expr.Query{From: "ontodb_derived"}), plan.Invoke("follow", args...)),
			s.planDeleting(),
			plan.Do(s.findingNeeded()),
			plan.When(expr.And(s.absent(standing), expr.Or(isNeeded, s.exists(s.withdrawnYetInferred()))),
				plan.Refuse{Code: plan.StillNeeded, Message: "this fact is not asserted; untell what it follows from, or what needs it"}),
			plan.When(expr.Or(s.exists(standing), s.exists(s.doubts())), s.recordingChange("untell")),
			plan.When(isNeeded,
				plan.Update{Table: heldTable, Set: "retry = 0, individual = " + s.get(found), Where: s.recorded(heldTable).Where},
				plan.Invoke("restore")),
			plan.Do(plan.Invoke("release_statements", args...), s.forgetDoubts())),
	})
	retries := expr.Query{From: heldTable + " h", Where: []string{"h.retry = 1"}}
	s.addRoutine(plan.Routine{
		Name: "ontodb_attempt_again", Comment: "Tries a held statement, unless it has just gone or stayed with another.", Params: factColumns,
		When: s.exists(s.recorded(heldTable).And("retry = 1")), Body: plan.Do(plan.Invoke("attempt", args...)),
	})
	s.addLogic(s.dialect.Loop("ontodb_retry", "Tries the held statements whose holders may have gone.", s.exists(retries), plan.Do(eachFact("attempt_again", "h", retries)))...)
}

// findingNeeded sets [found] to an individual that has lost a class which a foreign key needs, or to NULL.
func (s speller) findingNeeded() plan.Action {
	return read(s.doubts("w.state = "+doubted, "w.needed = 1"), "w.subject", to(found, "w.subject"))
}

func (s speller) withdrawnYetInferred() expr.Query {
	return s.doubts("w.stated = 1", "w.state <> "+doubted)
}

// planRetract adds the entry for clients.
func (s retraction) planRetract() {
	s.addRoutine(plan.Routine{
		Name: "ontodb_hold", Comment: "Lists a fact's statements as withdrawn, in every source.", Params: factColumns,
		Body: plan.Do(plan.Delete{Table: heldTable, Where: s.recorded(heldTable).Where}, s.withdrawEvidence(""), holding(s.standing())),
	})
	relation, f := s.givenSpelled()
	told := fact{nodeOf(s.get(toldSubject)), s.interned()[1]}.numbered(relation)
	s.addRoutine(plan.Routine{
		Name: "ontodb_retract", Comment: "Withdraws a fact from every source, with all that has no other support.", Params: checkedColumns,
		Body: plan.Do(plan.Invoke("enter_as", s.checked(relation, f)...), plan.Invoke("hold", told...), plan.Invoke("attempt", told...), plan.Invoke("retry")),
	})
	s.planResolve("resolve_untell", "ontodb_untell", "retract")
	namesOnlySubject := expr.And("NEW.predicate IS NULL", "NEW.object IS NULL")
	s.planEntry("ontodb_untell", "Retracts any statement, and takes what ontodb_tell does. A subject alone stands for all its statements.", tellColumns, nil, slices.Concat(
		plan.When(namesOnlySubject, plan.Invoke("retract_individual", s.dialect.AsText("NEW.subject"))),
		plan.When(expr.Not(namesOnlySubject), plan.Invoke("resolve_untell", s.asTexts("NEW")...)))...)
}

// holding returns the statement that lists some rows of ontodb_assertion in ontodb_held.
func holding(statements expr.Query) plan.Action {
	return plan.Insert{Table: heldTable, Columns: HeldColumns, Values: append(slices.Clone(HeldColumns[:6]), noNode, "0", "0"), Rows: statements}
}

// withdrawEvidence ends the annotation lines that state a routine's fact and meet a condition.
func (s speller) withdrawEvidence(condition string) plan.Action {
	relation, f := s.given()
	return plan.Update{
		Table: "ontodb_evidence", Set: "removed = " + s.get(changeNo),
		Where: []string{"negated = " + relation + " % 2", "gene = " + f[0].node, "term = " + relation + " - negated", "removed IS NULL", condition},
	}
}
