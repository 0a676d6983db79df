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
	isClassOfNewcomer := expr.And(s.get(toldSubject)+" = "+s.get(newestNode), s.get(toldSpelling)+" = "+noNode)
	infer.Body = slices.Concat(
		plan.Do(set(shortcut, "0")),
		plan.When(isClassOfNewcomer, set(shortcut, s.dialect.Flag(s.isWelcome()))),
		plan.Do(plan.Invoke("welcome"), plan.Invoke("run_rules")))
	s.addRoutine(infer)
}

// isWelcome holds if the client's fact is the only one of this change so far, and the closure of its class is whole.
func (s speller) isWelcome() string {
	class := s.get(toldRelation)
	whole := expr.Query{From: closureTable + " c", Where: []string{"c.relation = " + class, "c.implied = " + class}}
	isTold := expr.And("w.relation = "+class, "w.subject = "+s.get(toldSubject), "w.rule IS NULL")
	return expr.And(s.get(thisRound)+" = 0", s.exists(whole), s.absent(s.work(expr.Not(isTold))))
}

func (s *Schema) welcoming() []plan.Action {
	implied := s.joined(s.work(), closureTable+" c", "c.relation = w.relation", "c.rule IS NOT NULL")
	body := slices.Concat(
		plan.Do(s.enqueue(thisRound, "c.implied", fact{nodeOf("w.subject"), nodeOf("c.object")}, "c.rule", implied)),
		s.adding(s.work("w.object = "+noNode), 1))
	if s.hasNullRows() {
		body = append(body, addingNullRows(s.work("w.object = "+nullNode)))
	}
	return append(body, assign(to(firstRound, "1"), to(thisRound, "1")))
}
