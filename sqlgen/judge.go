package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// judgement plans what runs once, over all the new facts, when the rounds are over: the constraints, and the NULL rows.
type judgement struct{ *Schema }

// markWaiting notes that a deferred rule may have facts to add.
var markWaiting = plan.Update{Table: "ontodb_meta", Set: "value = '1'", Where: []string{"name = 'waiting'"}}

func (s judgement) plan() {
	fresh := s.work("w.round < " + s.get(nextRound))
	check := plan.Switch{Name: "ontodb_check", Comment: "Runs the constraints of one shape, from one of their premises among the new facts.", Params: shapeColumn}
	for _, r := range s.shapes.examples {
		for position := 0; !runsInRounds(r) && position < len(r.Body); position++ {
			check.Cases = append(check.Cases, plan.Case{Key: s.shapes.number(r, position), Comment: s.commentOn(r), Body: s.checking(r, position, fresh)})
		}
	}
	s.planBreach()
	s.addSwitch(check)

	body := slices.Concat(s.runRounds(), plan.Do(assign(to(nextRound, s.get(thisRound)), to(breachRank, "NULL"))),
		s.planDispatch(check.Name, fresh, "u.shape < 0"),
		s.postponing(),
		plan.When(s.get(breachRank)+" IS NOT NULL", plan.Invoke("reject", s.get(breachRule), s.get(toldRelation))))
	if s.hasNullRows() {
		s.planNullRow()
		replaced := s.joined(fresh, linkTable+" f"+s.dialect.RoutineHint(""), keyOf("f", "w.relation", fact{nodeOf("w.subject"), nodeOf(nullNode)}, 2)...)
		dropping := plan.ForEach{Routine: "ontodb_set_null_row", Params: nullRowColumns, Values: []string{"w.relation", "w.subject", "0"}, Rows: replaced, Distinct: true}
		body = append(body, plan.When(s.get(addedLinks)+" = 1", dropping)...)
	}
	s.planInfer(body)
}

func (s judgement) commentOn(r *compiler.Rule) string {
	if r.Origin == 0 && r.Kind == compiler.Deny {
		return "Rules like: nothing both is and is not so"
	}
	return s.likeComment(r)
}

// checking returns the statements for one premise of a rule that does not run in rounds.
func (s judgement) checking(r *compiler.Rule, position int, fresh expr.Query) []plan.Action {
	if r.Deferred {
		return plan.Do(markWaiting)
	}
	j := s.fromPremise(r, position, s.wanted(fresh))
	if r.Kind == compiler.Exist {
		return append(s.concluding(j), addingNullRows(s.work("w.round = "+s.get(nextRound))))
	}
	if r.Kind == compiler.Require {
		j.Where = append(j.Where, s.absent(s.stored("r.conclusion", j.head(), 1)))
	}
	code, detail := s.describe(j)
	rank := s.rankOf(j, code)
	report := plan.ForEach{
		Routine: "ontodb_breach", Params: breachColumns, Values: []string{rank, "u.rule", expr.Int(code), detail},
		Rows: j.Query, FirstOnly: true, Order: rank,
	}
	if s.dialect.PlansEachTime() {
		// The message takes longer to plan than the constraint to test.
		return plan.When(s.exists(j.Query), report)
	}
	return plan.Do(report)
}

var breachColumns = slices.Concat(plan.Columns(plan.BigColumn, "badness", "rule", "code"), plan.Columns(plan.TextColumn, "detail"))

// rankOf orders the breaches of one statement, the most telling first: by their kind, then those whose other
// facts someone has asserted, and then those whose facts were inferred first. In the packed layout, where
// a message may have no room to say what was being added, one that has the client's own fact goes before those.
func (s judgement) rankOf(j *join, code plan.Refusal) string {
	const kindWeight, untoldWeight, inferredWeight = 1 << 50, 1 << 48, 1 << 40
	kind := slices.Index([]plan.Refusal{plan.Datatype, plan.Conflict, plan.Key, plan.ForeignKey}, code)
	rank := expr.Int(kind*kindWeight) + " + w.round"
	if !s.hasTables() {
		rank += " + " + s.dialect.Flag("w.rule IS NOT NULL") + " * " + expr.Int(untoldWeight)
	}
	for _, alias := range j.aliases {
		if alias != "" {
			rank += " + (1 - " + alias + ".asserted) * (" + expr.Int(inferredWeight) + " + coalesce(" + alias + ".step, 0))"
		}
	}
	return rank
}

// planBreach adds the routines that keep the most telling breach, and refuse the client's row with it.
func (s judgement) planBreach() {
	d := s.dialect
	s.addRoutine(plan.Routine{
		Name: "ontodb_breach", Comment: "Notes a broken constraint, unless one that tells more has been found.", Params: breachColumns,
		When: expr.Or(s.get(breachRank)+" IS NULL", d.Param("badness")+" < "+s.get(breachRank)),
		Body: plan.Do(assign(to(breachRank, d.Param("badness")), to(breachRule, d.Param("rule")), to(breachCode, d.Param("code")), to(breachDetail, d.Param("detail")))),
	})
	body := d.Remember(s.spell(s.get(toldRelation), s.textOf(s.get(toldSubject)), s.textOf(s.get(toldSpelling))))
	if s.hasConstantMessages() {
		body = append(body, s.layout.(*tables).constantRefusals()...)
	} else {
		for _, code := range []plan.Refusal{plan.Conflict, plan.ForeignKey, plan.Key, plan.Datatype} {
			body = append(body, plan.When(s.get(breachCode)+" = "+expr.Int(code), plan.Refuse{Code: code, Detail: s.get(breachDetail)})...)
		}
	}
	s.addRoutine(plan.Routine{Name: "ontodb_reject", Comment: "Refuses the client's row for the constraint that it breaks.", Params: plan.Columns(plan.IntColumn, "rule", "told"), Body: body})
}

// hasConstantMessages reports whether each constraint has a message of its own, which names no individual.
// The packed layout may have too many constraints for that.
func (s *Schema) hasConstantMessages() bool { return s.hasTables() && !s.dialect.ComputesMessages() }

// describe returns the refusal for a match of a constraint, and an expression for its message.
func (s judgement) describe(j *join) (code plan.Refusal, detail string) {
	text := message{dialect: s.dialect}
	brief := func(v value) string {
		// This keeps the end of a value, where long IRIs differ, so that two facts fit a message.
		short := dialect.If(s.dialect.Length("text")+" > 24", s.dialect.Concat("'...'", s.dialect.Last("text", 21)), "text")
		return "(" + s.dialect.Locking("SELECT "+short+" FROM "+nodeTable+" WHERE id = "+v.spelling) + ")"
	}
	if j.rule.Kind == compiler.Require {
		code = plan.ForeignKey
		text.compute(s.nameOf("u.relation"))
		text.say(" needs ")
		text.compute(brief(j.head()[0]))
		text.say(" to be in ")
		text.compute(s.nameOf("r.conclusion"))
	} else {
		code = describeViolation(j.rule, text.say, func(position int) {
			text.compute(s.spell(j.relations[position], brief(j.rows[position][0]), brief(j.rows[position][1])))
		})
	}
	if s.hasConstantMessages() {
		return code, "NULL"
	}
	return code, text.String()
}

func (s speller) nameOf(relation string) string {
	return "(" + s.dialect.Locking("SELECT n.name FROM ontodb_predicate n WHERE n.id = "+relation) + ")"
}

// spell returns the text of a fact, for a message.
func (s speller) spell(relation, subject, object string) string {
	d := s.dialect
	tail := dialect.If("n.objects = ''", "')'", d.Concat("', '", "substr("+object+", 1, 200)", "')'"))
	text := d.Concat(s.relationName(relation, "n"), "'('", subject, tail)
	return "(" + d.Locking("SELECT "+text+" FROM ontodb_predicate n WHERE n.id = "+relation+" - "+relation+" % 2") + ")"
}

// hasNullRows reports whether some rule wants a value.
func (s *Schema) hasNullRows() bool {
	wants := func(rule int) bool { return s.Program.Rule(rule).Kind == compiler.Exist }
	return s.shapes.has(compiler.Exist) || slices.ContainsFunc(s.shapes.unconditional, wants)
}

var (
	nullRowColumns = plan.Columns(plan.IntColumn, "relation", "subject", "wanted")
	nullRowFields  = []string{"relation", "subject", "object", "spelling", "asserted"}
)

// addingNullRows returns the statement that stores some rows of the work list as NULL rows.
func addingNullRows(wanted expr.Query) plan.Insert {
	return plan.Insert{Table: linkTable, Columns: nullRowFields, Values: []string{"w.relation", "w.subject", nullNode, nullNode, "0"}, Rows: wanted, SkipsKnown: true}
}

func (s judgement) planNullRow() {
	d := s.dialect
	relation, wanted := d.Param("relation"), d.Param("wanted")
	row := fact{nodeOf(d.Param("subject")), nodeOf(nullNode)}
	s.addRoutine(plan.Routine{
		Name: "ontodb_set_null_row", Comment: "Gives a subject its NULL row, or takes it away.", Params: nullRowColumns,
		Body: slices.Concat(
			plan.When(wanted+" = 1", plan.Insert{Table: linkTable, Columns: nullRowFields, Values: append(row.numbered(relation), "0")}),
			plan.When(wanted+" = 0", plan.Delete{Table: linkTable, Where: keyOf(linkTable, relation, row, 2)}),
			s.copying(dialect.If(wanted+" = 1", copyInsert, copyDelete), relation, row, "0")),
	})
}
