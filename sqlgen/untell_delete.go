package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// deletion plans how facts go, by delete and rederive:
//
//  1. Overdelete lists the withdrawn facts in ontodb_doubt, and in waves all that the log says was inferred from them.
//     It stops at a fact that follows from asserted ones alone. The rest are then deleted.
//  2. Rederive puts those that have other support on the work list, and the usual rounds bring back what follows.
//  3. Settle tells the tables, bridges and holds of the facts that have not come back. Or restore undoes it all.
//
// The log is a derivation of each fact that rests on asserted ones in the end, so a fact stands if its own entry is untouched.
type deletion struct{ *Schema }

const doubtTable = "ontodb_doubt"

// The states of a row of [doubtTable].
const (
	// doubted is a fact that goes, unless it is rederived.
	doubted = "0"
	// saved is one that has plain support, and is never deleted.
	saved = "1"
	// lifted is an asserted link of a transitive property, which is deleted only to be closed again.
	lifted = "2"
	// rederived is one that was deleted and has come back.
	rederived = "3"
	// unsure names the NULL row of a subject, which may have to come or to go.
	unsure = "4"
)

// The values of [scope].
const (
	// wholeScope takes away all that has no other support.
	wholeScope = "0"
	// hiddenScope leaves what a client can see, as a DELETE does.
	hiddenScope = "1"
	// updateScope is wholeScope for the old value of a row that a client is updating.
	updateScope = "2"
)

func (s deletion) plan() {
	flags := func(names ...string) (columns []plan.Column) {
		for _, name := range names {
			columns = append(columns, plan.Column{Name: name, Kind: plan.FlagColumn, Default: "0"})
		}
		return columns
	}
	byWave := plan.Index{Columns: []string{"change_no", "wave"}}
	if s.takesSets() {
		// Every row has a wave. But to a planner that takes the table for empty, this index would serve any lookup as well as the key.
		byWave.Where = "wave IS NOT NULL"
	}
	s.addTable(plan.Table{
		Name: doubtTable, Stem: doubtTable,
		Comment: "The facts that a retraction has put in doubt, as they were stored. It is empty between statements.\n" +
			"Stated marks a withdrawn one, needed one that a foreign key needs, and support is a rule that still gives it.",
		Columns: slices.Concat(plan.Columns(plan.BigColumn, "change_no"), factColumns, flags("asserted"), plan.Optional(plan.BigColumn, "step"), plan.Optional(plan.IntColumn, "rule"),
			plan.Columns(plan.IntColumn, "wave"), flags("state", "stated", "covered", "needed"), plan.Optional(plan.IntColumn, "support")),
		Primary: []string{"change_no", "relation", "subject", "object"}, Indexes: []plan.Index{byWave},
	})
	s.planSupportSearch()
	s.planOverdelete()
	s.planRederive()
	s.planSettle()
}

// doubts returns the rows of [doubtTable], called w, that meet some conditions.
func (s speller) doubts(conditions ...string) expr.Query {
	return expr.Query{From: doubtTable + " w", Where: []string{"w.change_no = " + s.get(changeNo)}}.And(conditions...)
}

func (s speller) latestDoubts() expr.Query {
	return s.doubts("w.wave = "+s.get(wave), "w.state = "+doubted)
}

func (s speller) doubtOf(alias, relation string, f fact) expr.Query {
	return expr.Query{From: doubtTable + " " + alias, Where: []string{alias + ".change_no = " + s.get(changeNo)}}.And(keyOf(alias, relation, f, 2)...)
}

func (s speller) updateDoubts(assignments string, conditions ...string) plan.Action {
	return plan.Update{Table: doubtTable, Set: assignments, Where: append([]string{"change_no = " + s.get(changeNo)}, conditions...)}
}

// doubting returns the statement that lists stored facts of so many places for the next wave. They are some rows called f.
func (s speller) doubting(rows expr.Query, places int, state string) plan.Insert {
	return plan.Insert{
		Table: doubtTable, Columns: []string{"change_no", "relation", "subject", "object", "spelling", "asserted", "step", "rule", "wave", "state"},
		Values: slices.Concat([]string{s.get(changeNo)}, factIn("f", places).numbered("f.relation"), []string{"f.asserted", "f.step", "f.rule", s.get(wave) + " + 1", state}),
		Rows:   rows, SkipsKnown: true,
	}
}

// questioning returns the statement that lists a subject's NULL row as [unsure].
func (s speller) questioning(relation, subject string, rows expr.Query) plan.Insert {
	return plan.Insert{
		Table: doubtTable, Columns: []string{"change_no", "relation", "subject", "object", "spelling", "wave", "state"},
		Values: []string{s.get(changeNo), relation, subject, nullNode, nullNode, "-1", unsure}, Rows: rows, SkipsKnown: true,
	}
}

func implied(relation, subject string) expr.Query {
	return expr.Query{From: "ontodb_implied i", Where: []string{"i.relation = " + relation, "i.subject = " + subject}}
}

// restsOn returns the condition that the stored fact f may owe itself to a rule.
func (s *Schema) restsOn(rule string) string {
	conditions := []string{"f.asserted = 0", expr.Or("f.rule IS NULL", "f.rule = "+rule)}
	if s.hasTables() {
		isHidden := s.exists(predicateOf("f.relation").And("hidden = 1"))
		conditions = append(conditions, expr.Or(s.get(scope)+" <> "+hiddenScope, isHidden))
	}
	return expr.And(conditions...)
}

// spreading returns the statement that doubts what the matches of a join conclude.
func (s deletion) spreading(j *join) plan.Action {
	r, head := j.rule, j.head()
	if r.Kind == compiler.Require {
		j.Where = append(j.Where, s.exists(implied("r.conclusion", head[0].node)))
	}
	switch {
	case !concludesNodes(r):
		return plan.ForEach{Routine: "ontodb_doubt_conclusion", Params: concludeColumns, Values: append(head.spelled("r.conclusion"), "u.rule"), Rows: j.Query}
	case r.Kind == compiler.Exist:
		return s.questioning("r.conclusion", head[0].node, j.Query)
	}
	stored := s.stored("r.conclusion", head, len(r.Head.Args))
	return s.doubting(s.joined(j.Query, stored.From, stored.Where...).And(s.restsOn("u.rule")), len(r.Head.Args), doubted)
}

func (s deletion) planDoubtConclusion() {
	relation, spelled := s.givenSpelled()
	f, restsOn := s.interned(), s.restsOn(s.dialect.Param("rule"))
	s.addRoutine(plan.Routine{
		Name: "ontodb_doubt_conclusion", Comment: "Doubts a conclusion with a constant or a computed value.", Params: concludeColumns,
		Body: slices.Concat(
			plan.Do(intern(spelled)),
			plan.When(f[1].node+" = "+noNode, s.doubting(s.stored(relation, f, 1).And(restsOn), 1, doubted)),
			plan.When(f[1].node+" > "+noNode, s.doubting(s.stored(relation, f, 2).And(restsOn), 2, doubted)),
			plan.When(f[1].node+" = "+nullNode, s.questioning(relation, f[0].node, expr.Query{}))),
	})
}

func (s deletion) planOverdelete() {
	if s.concludesText() {
		s.planDoubtConclusion()
	}
	spread := plan.Switch{Name: "ontodb_spread", Comment: "Doubts what the rules of one shape have inferred from the latest wave.", Params: shapeColumn}
	for _, r := range s.shapes.examples {
		for position := 0; r.Head != nil && position < len(r.Body); position++ {
			body := plan.Do(s.spreading(s.fromPremise(r, position, s.latestDoubts())))
			spread.Cases = append(spread.Cases, plan.Case{Key: s.shapes.number(r, position), Comment: s.likeComment(r), Body: body})
		}
	}
	s.addSwitch(spread)
	var covering []plan.Action
	if s.shapes.hasTransitivity {
		covering = plan.When(s.get(greatestObject)+" > "+noNode, s.planRectangles()...)
	}
	advance := plan.Do(set(wave, s.get(wave)+" + 1"), survey(s.latestDoubts()))
	body := slices.Concat(
		plan.Do(s.seekingSupport(s.latestDoubts().And("w.covered = 0"), "1")),
		covering,
		plan.Do(s.eachShape(spread.Name, s.latestDoubts(), s.mayHaveConcluded())),
		advance)
	s.addLogic(s.dialect.Loop("ontodb_waves", "Doubts all that rests on the doubted facts.", s.get(leastObject)+" IS NOT NULL", body)...)

	overdelete := slices.Concat(advance, plan.Do(plan.Invoke("waves")), s.unstoring("w.state IN ("+doubted+", "+lifted+")"))
	if s.hasNullRows() {
		isNullable := s.exists(expr.Query{From: "ontodb_predicate", Where: []string{"id = w.relation", "nullable = 1"}})
		overdelete = append(overdelete, s.questioning("w.relation", "w.subject", s.doubts("w.state = "+doubted, "w.object > "+noNode, isNullable)))
	}
	s.addRoutine(plan.Routine{Name: "ontodb_overdelete", Comment: "Deletes the withdrawn facts, and all that may rest on them.", Body: overdelete})
}

// unstoring returns the statements that delete the facts of the doubts that meet a condition.
func (s deletion) unstoring(condition string) []plan.Action {
	return plan.Do(
		plan.DeleteListed{Table: memberTable, Alias: "w", Key: []string{"relation", "subject"}, Rows: s.doubts(condition, "w.object = "+noNode)},
		plan.DeleteListed{Table: linkTable, Alias: "w", Key: []string{"relation", "subject", "object"}, Rows: s.doubts(condition, "w.object > "+noNode)})
}

// unconditionalKey is added to the number of a rule without premises, to tell it from the shapes.
const unconditionalKey = 1 << 30

var supportColumns = plan.Columns(plan.IntColumn, "shape", "plainly")

// seekingSupport calls ontodb_support for each shape that concludes the relation of one of some doubts.
func (s deletion) seekingSupport(doubts expr.Query, plainly string) plan.Action {
	rules, shape := s.joined(doubts, "ontodb_rule r", "r.conclusion = w.relation", s.probing("r", conclusionProbes, "f.asserted >= "+plainly)+" = r.probe_finds"), "u.shape"
	if len(s.shapes.unconditional) == 0 {
		rules = s.joined(rules, "ontodb_premise u", "u.rule = r.id", "u.place = 0")
	} else {
		rules.From += " LEFT JOIN ontodb_premise u ON u.rule = r.id AND u.place = 0"
		shape = "coalesce(u.shape, r.id + " + expr.Int(unconditionalKey) + ")"
	}
	return plan.ForEach{Routine: "ontodb_support", Params: supportColumns, Values: []string{shape, plainly}, Rows: rules, Distinct: true, Order: "1"}
}

// planSupportSearch adds the routine that looks for a rule which still gives a doubted fact.
func (s deletion) planSupportSearch() {
	search := plan.Switch{
		Name: "ontodb_support", Params: supportColumns,
		Comment: "Finds the doubted facts that rules of one shape still give.\nPlainly, it looks only at the latest wave, and takes only asserted premises, which no later wave can doubt.",
	}
	relation, f := doubtTable+".relation", factIn(doubtTable, 2)
	for _, r := range s.shapes.examples {
		if r.Head != nil {
			search.Cases = append(search.Cases, plan.Case{Key: s.shapes.number(r, 0), Comment: s.likeComment(r), Body: s.supporting(s.fromConclusion(r, relation, f), "r.id")})
		}
	}
	for _, index := range s.shapes.unconditional {
		r := s.Program.Rule(index)
		j := s.newJoin(r, expr.Query{Where: []string{relation + " = " + expr.Int(r.Head.Relation)}}, 0)
		j.unify(*r.Head, f)
		search.Cases = append(search.Cases, plan.Case{Key: unconditionalKey + index, Comment: s.axiomOf(r), Body: s.supporting(j.complete(), expr.Int(index))})
	}
	s.addSwitch(search)
}

// supporting returns the statements that note a rule for each doubt that a join has a match for.
func (s deletion) supporting(j *join, rule string) []plan.Action {
	d := s.dialect
	plainly, thoroughly := d.Param("plainly")+" = 1", d.Param("plainly")+" = 0"
	first := func(matches expr.Query) string {
		return "support = (" + d.Locking(matches.Select(rule)+" LIMIT 1") + ")"
	}
	switch j.rule.Kind {
	case compiler.Exist:
		return plan.When(thoroughly, s.updateDoubts(first(j.Query), "wave = -1", "support IS NULL"))
	case compiler.Require:
		isImplied := s.exists(implied(doubtTable+".relation", doubtTable+".subject"))
		return plan.When(thoroughly,
			s.updateDoubts("needed = "+d.Flag(s.exists(j.Query)), "state = "+doubted, "needed = 0"),
			s.updateDoubts(first(j.And(isImplied)), "state = "+doubted, "needed = 1", "support IS NULL"))
	default:
	}
	matches := j.Query
	for _, alias := range j.aliases {
		matches = matches.And(alias + ".asserted >= " + d.Param("plainly"))
	}
	waves := "wave BETWEEN " + dialect.If(plainly, s.get(wave), "0") + " AND " + s.get(wave)
	return append(
		plan.Do(s.updateDoubts(first(matches), waves, "state = "+doubted, "support IS NULL", "covered <= 1 - "+d.Param("plainly"))),
		plan.When(plainly, s.updateDoubts("state = "+saved, "wave = "+s.get(wave), "support IS NOT NULL"))...)
}

func (s deletion) planRederive() {
	f := factIn("w", 2)
	supported := s.doubts(expr.Or("w.state = "+lifted, expr.And("w.state = "+doubted, "w.support IS NOT NULL")))
	body := plan.Do(
		s.seekingSupport(s.doubts("w.state IN ("+doubted+", "+unsure+")"), "0"),
		s.enqueue(thisRound, "w.relation", f, "w.support", supported),
		s.surveyWork())
	if s.shapes.hasTransitivity {
		// This search is the dearest, and the others may leave it nothing to find.
		body = append(body, plan.When(s.get(leastObject)+" IS NULL", s.planRejoining(), s.surveyWork())...)
	}
	isBack := s.isStored(doubtTable+".relation", factIn(doubtTable, 2))
	body = slices.Concat(body,
		plan.Do(set(rederiving, s.dialect.Flag(s.get(leastObject)+" IS NOT NULL"))),
		plan.When(s.get(rederiving)+" = 1",
			plan.Invoke("rounds"),
			s.updateDoubts("state = "+rederived, "state IN ("+doubted+", "+lifted+")", isBack)))
	s.addLogic(s.dialect.Loop("ontodb_reviews", "Looks for support of the deleted facts, until none comes back.", s.get(rederiving)+" = 1", body)...)
	wasStored := s.exists(s.doubtOf("w", workTable+".relation", factIn(workTable, 2)))
	s.addRoutine(plan.Routine{
		Name: "ontodb_rederive", Comment: "Brings back the deleted facts that have other support. Only facts that are really new stay on the work list.",
		Body: plan.Do(set(rederiving, "1"), plan.Invoke("reviews"), plan.Delete{Table: workTable, Where: []string{"change_no = " + s.get(changeNo), wasStored}}),
	})
}

func (s deletion) planSettle() {
	d := s.dialect
	restoring := func(places int, condition string) plan.Action {
		in := plan.Insert{Table: tableFor(places), Columns: []string{"relation", "subject", "asserted", "step", "rule"}, Rows: s.doubts(condition)}
		if places == 2 {
			in.Columns = append(in.Columns, "object", "spelling")
		}
		for _, column := range in.Columns {
			in.Values = append(in.Values, "w."+column)
		}
		return in
	}
	s.addRoutine(plan.Routine{
		Name: "ontodb_restore", Comment: "Puts every doubted fact back as it was.",
		Body: append(s.unstoring(""), restoring(1, "w.object = "+noNode), restoring(2, "w.object > "+noNode)),
	})

	relation, f := s.given()
	support, stated := d.Param("support"), d.Param("stated")
	keepColumns := slices.Concat(factColumns, plan.Columns(plan.IntColumn, "support", "stated"))
	keep := plan.When(f[1].node+" <> "+noNode, plan.Update{Table: linkTable, Set: "spelling = " + f[1].spelling, Where: keyOf(linkTable, relation, f, 2)})
	if !s.Program.Options.NoLog {
		keep = append(keep, plan.When(support+" IS NOT NULL", append(plan.Do(s.countStep()), updateFact(relation, f, "step = "+s.keptStep()+", rule = "+support)...)...)...)
	}
	s.addRoutine(plan.Routine{
		Name: "ontodb_keep", Comment: "Gives a fact that stays its first spelling and its new reason, and shows that it is no longer asserted.", Params: keepColumns,
		Body: append(keep, plan.When(stated+" = 1", s.copying(copyUpdate, relation, f, "0")...)...),
	})
	w := factIn("w", 2)
	isRespelled := s.exists(s.stored("w.relation", w, 2).And("f.spelling <> w.spelling"))
	changed := s.doubts(expr.Or("w.state = "+saved, expr.And("w.state = "+rederived, expr.Or("w.stated = 1", isRespelled))))
	gone := s.doubts("w.state = " + doubted)
	isMentioned := func(column string) string { return "individual IN (" + gone.Select("w."+column) + ")" }
	settle := slices.Concat(
		plan.Do(
			plan.ForEach{Routine: "ontodb_keep", Params: keepColumns, Values: append(w.numbered("w.relation"), "CASE w.state WHEN "+saved+" THEN w.support END", "w.stated"), Rows: changed},
			plan.DeleteListed{Table: "ontodb_implied", Alias: "w", Key: []string{"relation", "subject"}, Rows: gone.And("w.object = " + noNode)}),
		plan.When(s.get(scope)+" <> "+hiddenScope,
			plan.Update{Table: heldTable, Set: "retry = 1", Where: []string{"companion = 0", expr.Or(isMentioned("subject"), isMentioned("object"))}, Unkeyed: true}),
		s.sending(gone, false),
		s.copyingLosses(gone))
	if s.hasNullRows() {
		values := s.anyValue("w.relation", w[0])
		isWanted := d.Flag(expr.And("w.support IS NOT NULL", s.absent(values.And("f.object <> "+nullNode))))
		wrong := s.doubts("w.wave = -1", isWanted+" <> "+d.Flag(s.exists(values.And("f.object = "+nullNode))))
		settle = append(settle, plan.ForEach{Routine: "ontodb_set_null_row", Params: nullRowColumns, Values: []string{"w.relation", "w.subject", isWanted}, Rows: wrong})
	}
	s.addRoutine(plan.Routine{Name: "ontodb_settle", Comment: "Acts on what a retraction has changed.", Body: settle})
}

// keptStep returns the step for a saved fact, in ontodb_keep. What rests on it stays as it is, so a link of a transitive
// property must not seem later than that. It keeps its step, or if it was asserted, gets one below all others.
func (s deletion) keptStep() string {
	step := s.get(lastStep)
	if s.shapes.hasTransitivity {
		step = dialect.If(s.isTransitive(s.dialect.Param("relation")), "-"+step, step)
	}
	return dialect.If(expr.And(s.dialect.Param("stated")+" = 0", "step IS NOT NULL"), "step", step)
}

// forgetDoubts empties [doubtTable].
func (s speller) forgetDoubts() plan.Action {
	return plan.Delete{Table: doubtTable, Where: []string{"change_no = " + s.get(changeNo)}}
}
