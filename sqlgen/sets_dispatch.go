package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// The many facts of a set have few relations. So a rule is probed only until it passes, and not at all if its
// other premise has no facts. The statement of a shape then passes over the relations that none of its rules needs.

// mostListed is how many premises a shape can have to run before a list of their relations is slower than a lookup.
const mostListed = "200"

// planDispatch returns the statements that call a switch for each shape that meets a condition, and may conclude something from some new facts.
func (s *Schema) planDispatch(routine string, fresh expr.Query, condition string) []plan.Action {
	d := s.dialect
	byFact := s.eachShape(routine, fresh, condition, s.mayConclude())
	if !s.takesSets() {
		return plan.Do(byFact)
	}
	narrowed := plan.Routine{
		Name: routine + "_to", Comment: "Is " + routine + " for the new facts of some relations.",
		Params: slices.Concat(shapeColumn, plan.Columns(plan.TextColumn, "relations")),
		Body:   plan.Do(set(wantedRelations, d.Param("relations")), plan.Call{Routine: routine, Args: []string{d.Param("shape")}}, set(wantedRelations, "NULL")),
	}
	s.addRoutine(narrowed)

	// With its rounds listed, the key of the work list leads straight to a relation.
	rounds := "w.round = ANY (ARRAY(SELECT generate_series(0, " + s.get(nextRound) + ")))"
	passes := dialect.If(s.mayFindAny(), s.exists(fresh.And(rounds, "w.relation = u.relation", s.mayConclude())), expr.Never)
	premises := s.joined(relationsOf(fresh), "ontodb_premise u", "u.relation = w.relation", condition, passes)
	listed := dialect.If("count(*) <= "+mostListed, d.Concat("','", d.ConcatAll(d.AsText("u.relation"), "','"), "','"), "NULL")
	byRelation := plan.ForEach{
		Routine: narrowed.Name, Params: narrowed.Params, Values: []string{"shape", "relations"}, Order: "shape",
		Rows: expr.Query{From: "(" + premises.Select("u.shape, "+listed+" AS relations") + " GROUP BY u.shape) shapes"},
	}
	isSet := s.get(toldRelation) + " IS NULL"
	return append(plan.When(isSet, byRelation), plan.When(expr.Not(isSet), byFact)...)
}

// wanted returns those of some facts, called w, that the statement of a shape has to look at.
func (s speller) wanted(facts expr.Query) expr.Query {
	if !s.takesSets() {
		return facts
	}
	list := s.get(wantedRelations)
	return facts.And(expr.Or(list+" IS NULL", s.dialect.Contains(list, s.dialect.Concat("','", "w.relation", "','"))))
}

// relationsOf returns a row, called w, for each relation of some facts that are called so.
func relationsOf(facts expr.Query) expr.Query {
	return expr.Query{From: "(" + facts.Select("DISTINCT w.relation") + ") w"}
}
