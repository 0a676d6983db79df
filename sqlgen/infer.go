package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// workTable lists the facts that the client's row in hand brings, by the round that adds them.
const workTable = "ontodb_work"

var (
	// inferredColumns are a fact and the rule that gave it, which is NULL for one that a client tells.
	inferredColumns = slices.Concat(factColumns, plan.Optional(plan.IntColumn, "rule"))
	workColumns     = []string{"change_no", "round", "relation", "subject", "object", "spelling", "rule"}
	shapeColumn     = plan.Columns(plan.IntColumn, "shape")
)

// inference plans the semi-naive evaluation of the rules. A round adds the facts that are waiting,
// and then runs the statements of just those shapes that have one of their relations as a premise.
type inference struct{ *Schema }

func (s inference) plan() {
	s.addTable(plan.Table{
		Name: workTable, Stem: workTable, Comment: "The facts that a client's row brings, by round of inference. It is empty between statements.",
		Columns: slices.Concat(plan.Columns(plan.BigColumn, "change_no"), plan.Columns(plan.IntColumn, "round"), inferredColumns),
		Primary: workColumns[:5],
	})
	s.planConclude()
	rules := plan.Switch{Name: "ontodb_apply", Comment: "Runs the rules of one shape, from one of their premises among the new facts.", Params: shapeColumn}
	fresh := s.work("w.round BETWEEN " + s.get(firstRound) + " AND " + s.get(thisRound))
	for _, r := range s.shapes.examples {
		for position := 0; runsInRounds(r) && position < len(r.Body); position++ {
			rules.Cases = append(rules.Cases, plan.Case{Key: s.shapes.number(r, position), Comment: s.likeComment(r), Body: s.concluding(s.fromPremise(r, position, s.wanted(fresh)))})
		}
	}
	s.addSwitch(rules)

	waiting := s.work("w.round = " + s.get(thisRound))
	members, links := waiting.And("w.object = "+noNode), waiting.And("w.object > "+noNode)
	var closing []plan.Action
	if s.shapes.hasTransitivity {
		links, closing = links.And(expr.Not(s.isTransitive("w.relation"))), s.planClosing()
	}
	hasLinks := s.get(greatestObject) + " > " + noNode
	round := slices.Concat(
		plan.Do(set(nextRound, s.get(thisRound)+" + 1")),
		plan.When(s.get(leastObject)+" = "+noNode, append(s.addingImplied(members), s.adding(members, 1)...)...),
		plan.When(hasLinks, slices.Concat(plan.Do(set(addedLinks, "1")), s.adding(links, 2), closing)...),
		s.planDispatch("ontodb_apply", fresh, "u.shape > 0"),
		plan.Do(
			assign(to(firstRound, s.get(thisRound)+" + 1"), to(thisRound, s.get(nextRound))),
			s.surveyWork()))
	s.addLogic(s.dialect.Loop("ontodb_rounds", "Adds the waiting facts, and what follows from them, until there is no more.", s.get(leastObject)+" IS NOT NULL", round)...)
}

// work returns the rows of the work list, called w, that meet some conditions.
func (s speller) work(conditions ...string) expr.Query {
	return expr.Query{From: workTable + " w" + s.dialect.RoutineHint(""), Where: []string{"w.change_no = " + s.get(changeNo)}}.And(conditions...)
}

// survey notes whether there are any of some rows called w, and whether they are of classes or of properties.
func survey(rows expr.Query) plan.Action {
	return read(rows, "", to(leastObject, "min(w.object)"), to(greatestObject, "max(w.object)"))
}

func (s speller) surveyWork() plan.Action { return survey(s.work("w.round >= " + s.get(firstRound))) }

// runRounds returns the statements that bring the facts to their fixpoint.
func (s speller) runRounds() []plan.Action { return plan.Do(s.surveyWork(), plan.Invoke("rounds")) }

// eachShape calls a switch for each shape that meets some conditions, and has a premise for one of some rows called w.
func (s speller) eachShape(routine string, facts expr.Query, conditions ...string) plan.Action {
	return plan.ForEach{
		Routine: routine, Params: shapeColumn, Values: []string{"u.shape"}, Distinct: true, Order: "u.shape",
		Rows: s.joined(facts, "ontodb_premise u", "u.relation = w.relation").And(conditions...),
	}
}

// enqueue returns the statement that puts a fact on the work list, for each of some rows if there are any.
func (s speller) enqueue(round variable, relation string, f fact, rule string, rows expr.Query) plan.Insert {
	values := slices.Concat([]string{s.get(changeNo), s.get(round)}, f.numbered(relation), []string{rule})
	return plan.Insert{Table: workTable, Columns: workColumns, Values: values, Rows: rows, SkipsKnown: true}
}

// addingImplied returns the statement, if there is a closure, that puts the classes which some waiting class facts imply beside them.
func (s *Schema) addingImplied(waiting expr.Query) []plan.Action {
	if !hasClosure(s.Program) {
		return nil
	}
	f := factIn("w", 1)
	rows := s.joined(waiting, closureTable+" c", "c.relation = w.relation", "c.object = "+noNode, "c.rule IS NOT NULL", s.absent(s.stored("c.implied", f, 1)))
	return plan.Do(s.enqueue(thisRound, "c.implied", f, "c.rule", rows))
}

// adding returns the statements that store some rows of the work list as facts of so many places, and log them.
func (s *Schema) adding(rows expr.Query, places int) []plan.Action {
	in := plan.Insert{Table: tableFor(places), Columns: []string{"relation", "subject"}, Values: []string{"w.relation", "w.subject"}, Rows: rows}
	if places == 2 {
		in = in.With("object", "w.object").With("spelling", "w.spelling")
	}
	in = in.With("asserted", s.dialect.Flag("w.rule IS NULL"))
	grown := s.replanning(s.dialect.RowsAdded() + " > " + manyRows)
	if s.Program.Options.NoLog {
		return append(plan.Do(in), grown...)
	}
	in = in.With("rule", "w.rule")
	if s.logsByTrigger() {
		return plan.Do(in)
	}
	step := s.get(lastStep) + " + row_number() OVER (ORDER BY w.round)"
	return append(plan.Do(in.With("step", "CASE WHEN w.rule IS NOT NULL THEN "+step+" END"), set(lastStep, s.get(lastStep)+" + "+s.dialect.RowsAdded())), grown...)
}

// logsByTrigger reports whether the triggers of the tables of facts count the steps of the log, a row at a time.
func (s speller) logsByTrigger() bool { return s.dialect.RewritesRows() && !s.takesSets() }

// anyValue returns the rows of a property for a subject, its NULL row included.
func (s speller) anyValue(relation string, subject value) expr.Query {
	q := s.stored(relation, fact{subject}, 2)
	q.Where = q.Where[:2]
	return q
}

// concluding returns the statement that puts on the work list what the matches of a join conclude, unless that is known.
func (s *Schema) concluding(j *join) []plan.Action {
	r, head := j.rule, j.head()
	if !concludesNodes(r) {
		return plan.Do(plan.ForEach{Routine: "ontodb_conclude", Params: concludeColumns, Values: append(head.spelled("r.conclusion"), "u.rule"), Rows: j.Query})
	}
	known := s.stored("r.conclusion", head, len(r.Head.Args))
	if r.Kind == compiler.Exist {
		known = s.anyValue("r.conclusion", head[0])
	}
	return plan.Do(s.enqueue(nextRound, "r.conclusion", head, "u.rule", j.And(s.absent(known))))
}

var concludeColumns = slices.Concat(spelledColumns, plan.Columns(plan.IntColumn, "rule"))

// concludesText reports whether some rule has a constant or a computed value in its head.
func (s *Schema) concludesText() bool {
	return slices.ContainsFunc(s.shapes.examples, func(r *compiler.Rule) bool { return r.Head != nil && !concludesNodes(r) })
}

func (s inference) planConclude() {
	if !s.concludesText() {
		return
	}
	relation, spelled := s.givenSpelled()
	f := s.interned()
	isKnown := dialect.If(f[1].node+" = "+nullNode, s.exists(s.anyValue(relation, f[0])), s.isStored(relation, f))
	s.addRoutine(plan.Routine{
		Name: "ontodb_conclude", Comment: "Puts a conclusion with a constant or a computed value on the work list, unless it is known.", Params: concludeColumns,
		Body: append(plan.Do(intern(spelled)), plan.When(expr.Not(isKnown), s.enqueue(nextRound, relation, f, s.dialect.Param("rule"), expr.Query{}))...),
	})
}
