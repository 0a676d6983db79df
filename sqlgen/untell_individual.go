package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// factsAbout returns the facts of so many places, called f, that have a subject.
func (s *Schema) factsAbout(subject string, places int) expr.Query {
	own := "f.subject = " + subject
	if !s.hasTables() {
		return expr.Query{From: tableFor(places) + " f", Where: []string{own}}
	}
	// This layout has few relations, and so no index on subjects.
	return s.joined(expr.Query{From: depthTable + " d"}, tableFor(places)+" f"+s.dialect.RoutineHint(""), "f.relation = d.relation", own)
}

// planRetractIndividual adds what withdraws all the statements of a subject. They go together or are held together,
// so one of them, a class if there is one, is attempted with the others as its companions.
func (s retraction) planRetractIndividual() {
	d := s.dialect
	relation, f := s.given()
	ofSubject := func(node string) []string { return []string{"subject = " + node} }
	s.addRoutine(plan.Routine{
		Name: "ontodb_attempt_all", Comment: "Withdraws a fact, with the other held statements of its subject.", Params: factColumns,
		Body: plan.Do(
			plan.Update{Table: heldTable, Set: "companion = " + d.Flag(expr.Not(expr.And(s.recorded(heldTable).Where...))), Where: ofSubject(f[0].node), Unkeyed: true},
			plan.Invoke("attempt", f.numbered(relation)...),
			plan.Update{Table: heldTable, Set: "individual = " + s.get(found), Where: ofSubject(f[0].node), Unkeyed: true},
			plan.Invoke("retry")),
	})

	name, subject := d.Param("name"), s.get(toldSubject)
	holdAll := func(places int) plan.Action {
		return plan.ForEach{Routine: "ontodb_hold", Params: factColumns, Values: factIn("f", places).numbered("f.relation"), Rows: s.factsAbout(subject, places).And("f.asserted = 1")}
	}
	held := expr.Query{From: heldTable + " h", Where: []string{"h.subject = " + subject}}
	isDescribed := expr.Or(s.exists(s.factsAbout(subject, 1)), s.exists(s.factsAbout(subject, 2)))
	lines := []string{"negated IN (0, 1)", "gene = " + subject, "removed IS NULL"}
	s.addRoutine(plan.Routine{
		Name: "ontodb_retract_individual", Comment: "Withdraws all the statements and annotation lines of which an individual is the subject.", Params: plan.Columns(plan.TextColumn, "name"),
		Body: slices.Concat(
			plan.Do(plan.Invoke("enter_as", "NULL", name, "''", "''", "''", "''", "0"), holdAll(1), holdAll(2)),
			plan.When(expr.And(s.absent(held), isDescribed),
				plan.Refuse{Code: plan.StillNeeded, Message: "nothing is asserted of this individual; untell what its facts follow from"}),
			plan.When(s.exists(expr.Query{From: "ontodb_evidence", Where: lines}),
				s.recordingChange("untell"), plan.Update{Table: "ontodb_evidence", Set: "removed = " + s.get(changeNo), Where: lines}),
			plan.Do(plan.ForEach{
				Routine: "ontodb_attempt_all", Params: factColumns, Values: factIn("h", 2).numbered("h.relation"),
				Rows: held, Order: "h.object <> " + noNode + ", h.relation", FirstOnly: true,
			})),
	})
}
