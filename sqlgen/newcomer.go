package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// The commonest write gives a new individual its first class. The ontology alone decides what follows from that, so
// if [closureTable] has the whole of it, the facts are copied from there, and no rule or constraint runs.

// planInfer adds the routine that completes the inferences of the waiting facts, given the statements that do so for any.
func (s *Schema) planInfer(byRules []plan.Action) {
	infer := plan.Routine{Name: "ontodb_infer", Comment: "Completes the inferences of the waiting facts, and judges them.", When: s.exists(s.work()), Body: byRules}
	if !hasClosure(s.Program) {
		s.addRoutine(infer)
		return
	}
	s.addRoutine(plan.Routine{Name: "ontodb_run_rules", Comment: "Runs the rules and the constraints over the waiting facts.", When: s.get(shortcut) + " = 0", Body: byRules})
	s.addRoutine(plan.Routine{Name: "ontodb_welcome", Comment: "Gives a new individual all that its first class implies.", When: s.get(shortcut) + " = 1", Body: s.welcoming()})
	infer.Body = slices.Concat(plan.Do(set(shortcut, "0")), s.spottingNewcomers(), plan.Do(plan.Invoke("welcome"), plan.Invoke("run_rules")))
	s.addRoutine(infer)
}

// spottingNewcomers returns the statement that chooses the shortcut, if no round has run, and each
// waiting fact gives a new individual of its own a class whose closure is whole.
func (s speller) spottingNewcomers() []plan.Action {
	isFirst := expr.And(s.get(newNodes)+" IS NOT NULL", s.get(thisRound)+" = 0")
	whole := expr.Query{From: closureTable + " c", Where: []string{"c.relation = w.relation", "c.implied = w.relation"}}
	isWelcome := expr.And("w.subject >= "+s.get(newNodes), s.exists(whole))
	allDiffer := "(" + s.dialect.Locking(s.work().Select("count(*) = count(DISTINCT w.subject)")) + ")"
	return plan.When(isFirst, plan.When(s.absent(s.work(expr.Not(isWelcome))), set(shortcut, s.dialect.Flag(allDiffer)))...)
}

func (s *Schema) welcoming() []plan.Action {
	implied := s.joined(s.work(), closureTable+" c", "c.relation = w.relation", "c.rule IS NOT NULL")
	listing := s.enqueue(thisRound, "c.implied", fact{nodeOf("w.subject"), nodeOf("c.object")}, "c.rule", implied)
	nullRows := addingNullRows(s.work("w.object = " + nullNode))
	// None of these is known, and it is quicker not to look.
	listing.SkipsKnown, nullRows.SkipsKnown = false, false
	body := append(plan.Do(listing), s.adding(s.work("w.object = "+noNode), 1)...)
	if s.hasNullRows() {
		body = append(body, nullRows)
	}
	return append(body, assign(to(firstRound, "1"), to(thisRound, "1")))
}
