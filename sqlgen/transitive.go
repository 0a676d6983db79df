package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// Joining a transitive property with itself meets each fact once for every individual between its ends. So such a
// property is a module with algorithms of its own, after Hu, Motik and Horrocks, "Modular Materialisation of Datalog
// Programs" (AAAI 2019). They all rest on one observation: the facts that can run through a link from a to b
// form a rectangle, from a and all that lead to a, to b and all that b leads to.
//
// Other rules see a link one round before they see its rectangle. So an inverse or a symmetric rule
// carries just the link over, whose own rectangle then leaves nothing for that rule to conclude.

// transitivities returns the rows of ontodb_premise that make a relation transitive.
func transitivities(relation string) expr.Query {
	return expr.Query{From: "ontodb_premise m", Where: []string{"m.relation = " + relation, "m.shape = " + expr.Int(transitiveShape)}}
}

func (s speller) isTransitive(relation string) string { return s.exists(transitivities(relation)) }

func (s speller) transitivityOf(relation string) string {
	return "(" + s.dialect.Locking(transitivities(relation).Select("m.rule")+" LIMIT 1") + ")"
}

func nodeOf(id string) value { return numbered(compiler.Individuals, id, id) }

// linksInto and linksOutOf join the stored links of a relation that end or begin at a node.
func (s speller) linksInto(q expr.Query, alias, relation, node string) expr.Query {
	return s.joined(q, linkTable+" "+alias+s.dialect.RoutineHint(linksByObject), alias+".relation = "+relation, alias+".object = "+node)
}

func (s speller) linksOutOf(q expr.Query, alias, relation, node string) expr.Query {
	return s.joined(q, linkTable+" "+alias+s.dialect.RoutineHint(""), alias+".relation = "+relation, alias+".subject = "+node, s.isNot(alias+".object", nullNode))
}

// isNot is <>, spelled so that MySQL makes no ranges of a key from it. Past the
// end of each range it would read all the rows that a retraction has just deleted.
func (s speller) isNot(column, node string) string { return s.dialect.Differ(column, node) }

// planClosing adds the routine that stores a link of a transitive property, and returns its calls for the waiting ones.
// The property is closed before and after each, so only those that do not yet lead to b, or follow a, need be paired.
func (s inference) planClosing() []plan.Action {
	d := s.dialect
	relation, link := s.given()
	rule, transitivity := d.Param("rule"), d.Param("transitivity")
	params := slices.Concat(inferredColumns, plan.Columns(plan.IntColumn, "transitivity"))
	args := append(link.numbered(relation), rule, transitivity)
	pair := func(f fact, rows expr.Query) []plan.Action {
		return plan.Do(
			s.enqueue(nextRound, relation, f, transitivity, rows.And(s.absent(s.stored(relation, f, 2)))),
			set(nextRound, s.get(nextRound)+" + 1"))
	}
	earlier := func(alias string, rounds int) []string {
		return []string{alias + ".change_no = " + s.get(changeNo), alias + ".round = " + s.get(nextRound) + " - " + expr.Int(rounds)}
	}
	before := s.linksInto(expr.Query{}, "x", relation, link[0].node).And(s.isNot("x.subject", link[0].node))
	after := s.linksOutOf(expr.Query{}, "z", relation, link[1].node).And(s.isNot("z.object", link[1].node))
	across := s.joined(s.joined(expr.Query{}, workTable+" x"+d.RoutineHint(""), earlier("x", 2)...), workTable+" z"+d.RoutineHint(""), earlier("z", 1)...)
	own := append([]string{workTable + ".change_no = " + s.get(changeNo), workTable + ".round = " + s.get(thisRound)}, keyOf(workTable, relation, link, 2)...)
	s.addRoutine(plan.Routine{
		Name: "ontodb_extend", Comment: "Stores a new link of a transitive property, with all that runs through it.", Params: params, When: s.get(found) + " = 0",
		Body: slices.Concat(
			pair(fact{nodeOf("x.subject"), link[1]}, before),
			pair(fact{link[0], factIn("z", 2)[1]}, after),
			pair(fact{nodeOf("x.subject"), factIn("z", 2)[1]}, across),
			s.adding(s.work("w.round = "+s.get(thisRound)).And(keyOf("w", relation, link, 2)...), 2),
			s.adding(s.work("w.round >= "+s.get(nextRound)+" - 3"), 2)),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_take_link", Comment: "Takes a waiting link of a transitive property, which one before it may have brought.", Params: params,
		Body: slices.Concat(
			plan.Do(set(found, d.Flag(s.exists(s.stored(relation, link, 2))))),
			plan.When(s.get(found)+" = 1", plan.Delete{Table: workTable, Where: own}),
			plan.When(expr.And(s.get(found)+" = 1", rule+" IS NULL"), plan.Update{Table: linkTable, Set: "asserted = 1", Where: keyOf(linkTable, relation, link, 2)}),
			plan.Do(plan.Invoke("extend", args...))),
	})
	return plan.Do(plan.ForEach{
		Routine: "ontodb_take_link", Params: params, Values: append(factIn("w", 2).numbered("w.relation"), "w.rule", s.transitivityOf("w.relation")),
		Rows: s.work("w.round = "+s.get(thisRound), s.isTransitive("w.relation")),
	})
}

// horizon returns a step of the log up to which no link can rest on the doubted one called w. Triggers count a link's step after
// those of its premises. A command does not, and ontodb_meta says which steps the last one has counted or may have disturbed.
func (s speller) horizon() string {
	setting := func(name string) string {
		return "(" + s.dialect.Locking("SELECT "+s.dialect.AsInteger("value")+" FROM ontodb_meta WHERE name = '"+name+"'") + ")"
	}
	from, to := setting("bulk_from"), setting("bulk_to")
	return "CASE WHEN w.asserted = 1 THEN 0 WHEN w.step > " + to + " THEN w.step WHEN w.step > " + from + " THEN " + from + " ELSE 0 END"
}

// planRectangles adds the routine that doubts what can run through a link and is past its horizon, and returns its calls for the doubted ones.
// Where there is no horizon, an asserted link in the rectangle is lifted: taken out with the rest, and then closed again as a new one would be.
func (s deletion) planRectangles() []plan.Action {
	relation, link := s.given()
	params, horizon := slices.Concat(factColumns, plan.Columns(plan.BigColumn, "horizon")), s.dialect.Param("horizon")
	cover := func(f fact, rows expr.Query) plan.Action {
		rows = s.joined(rows, linkTable+" f"+s.dialect.RoutineHint(""), keyOf("f", relation, f, 2)...)
		rows = rows.And(expr.Or(horizon+" = 0", "f.asserted = 0 AND f.step > "+horizon))
		in := s.doubting(rows, 2, "CASE f.asserted WHEN 1 THEN "+lifted+" ELSE "+doubted+" END").With("covered", "1")
		in.SkipsKnown, in.IfKnown = false, "covered = 1"
		return in
	}
	before := s.linksInto(expr.Query{}, "x", relation, link[0].node)
	after := func(q expr.Query) expr.Query { return s.linksOutOf(q, "z", relation, link[1].node) }
	s.addRoutine(plan.Routine{
		Name: "ontodb_cover", Comment: "Doubts all that can rest on a link of a transitive property, unless another's rectangle has it.",
		Params: params, When: s.exists(s.doubtOf("w", relation, link).And("w.covered = 0")),
		Body: plan.Do(
			cover(fact{nodeOf("x.subject"), link[1]}, before),
			cover(fact{link[0], nodeOf("z.object")}, after(expr.Query{})),
			cover(fact{nodeOf("x.subject"), nodeOf("z.object")}, after(before))),
	})
	// The earliest horizon goes first, since its rectangle is the fullest.
	return plan.When(s.get(scope)+" <> "+hiddenScope, plan.ForEach{
		Routine: "ontodb_cover", Params: params, Values: append(factIn("w", 2).numbered("w.relation"), s.horizon()),
		Rows: s.latestDoubts().And("w.covered = 0", s.isTransitive("w.relation")), Order: expr.Int(len(params)),
	})
}

// planRejoining adds the routine that finds the links of a subject that still follow by transitivity, and returns its calls.
// Each such link begins with one that is asserted or came by another rule, and only those are followed.
func (s deletion) planRejoining() plan.Action {
	d := s.dialect
	relation, subject, transitivity := d.Param("relation"), d.Param("subject"), d.Param("transitivity")
	params := plan.Columns(plan.IntColumn, "relation", "subject", "transitivity")
	// A client's DELETE leaves links whose logged reason is gone, so it can trust no log.
	isBase := expr.Or("y.asserted = 1", "y.rule IS NULL", "y.rule <> "+transitivity, s.get(scope)+" = "+hiddenScope)
	missing := s.doubts("w.relation = "+relation, "w.subject = "+subject, "w.state = "+doubted)
	rest := s.stored(relation, fact{nodeOf("y.object"), nodeOf("w.object")}, 2)
	paths := s.joined(s.joined(s.linksOutOf(expr.Query{}, "y", relation, subject).And(isBase), missing.From+d.RoutineHint(""), missing.Where...), rest.From, rest.Where...)
	s.addRoutine(plan.Routine{
		Name: "ontodb_rejoin", Comment: "Finds the missing links of one subject in a transitive property.", Params: params,
		Body: plan.Do(s.enqueue(thisRound, relation, factIn("w", 2), transitivity, paths)),
	})
	return plan.ForEach{
		Routine: "ontodb_rejoin", Params: params, Values: []string{"w.relation", "w.subject", s.transitivityOf("w.relation")}, Distinct: true,
		Rows: s.doubts("w.state = "+doubted, s.isTransitive("w.relation")),
	}
}

// planLeftovers returns the calls, if any are needed, for a routine's link that a client has deleted. The links that
// went one step beyond it stay, and may no longer follow by transitivity. Without that reason, ontodb_rejoin follows them.
func (s *Schema) planLeftovers() []plan.Action {
	if !s.shapes.hasTransitivity {
		return nil
	}
	relation, link := s.given()
	s.addRoutine(plan.Routine{
		Name: "ontodb_forget_reason", Comment: "Takes transitivity from the log of a link.", Params: factColumns,
		Body: plan.Do(plan.Update{Table: linkTable, Set: "rule = NULL", Where: append(keyOf(linkTable, relation, link, 2), "rule = "+s.transitivityOf(relation))}),
	})
	forgetting := func(f fact, rows expr.Query) plan.Action {
		return plan.ForEach{Routine: "ontodb_forget_reason", Params: factColumns, Values: f.numbered(relation), Rows: rows}
	}
	return plan.When(s.isTransitive(relation),
		forgetting(fact{nodeOf("x.subject"), link[1]}, s.linksInto(expr.Query{}, "x", relation, link[0].node)),
		forgetting(fact{link[0], nodeOf("z.object")}, s.linksOutOf(expr.Query{}, "z", relation, link[1].node)))
}
