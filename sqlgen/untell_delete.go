package sqlgen

import (
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// The routines here take facts away by delete and rederive, as package reason does:
//
//  1. Overdelete marks all that rests on a withdrawn fact.
//  2. Rederive clears the mark of each fact that has other support.
//  3. Erase deletes the facts that are still marked.
//
// The marks are rows of a table of their own, so no fact is deleted and
// inserted again, and a stored conflict is no obstacle.

const markTable = "ontodb_doubt"

// The states of a mark.
const (
	// candidate is a fact that may have lost its support, and has not been looked at.
	candidate = "0"
	// overdeleted is a fact that goes, unless it is rederived.
	overdeleted = "1"
	// justRederived is a fact that the current round has found other support for, and rederived one of an earlier round.
	justRederived = "2"
	rederived     = "3"
	// wantedNull names a NULL row that may have lost its reason.
	wantedNull = "4"
)

func markLocation(relation string) location {
	return location{table: markTable, objects: compiler.Either, relation: relation}
}

func marks(conditions ...string) expr.Query { return expr.Query{From: markTable, Where: conditions} }

var (
	markColumns = []string{"relation", "subject", "object", "datatype", "lang", "state", "stated"}
	// markParams are those of a routine that works on one row of ontodb_doubt.
	markParams = plan.Columns(plan.IntColumn, "shelf", "id", "relation", "stated")
)

func (s retraction) planDeletion() {
	t := plan.Table{
		Name: markTable, Stem: markTable, Comment: "The facts that ontodb_untell has put in doubt. It is empty between statements.",
		Columns: slices.Concat(plan.Columns(plan.SerialColumn, "id"), factColumns,
			plan.Columns(plan.FlagColumn, "state", "stated"),
			[]plan.Column{{Name: "needed", Kind: plan.FlagColumn, Default: "0"}, {Name: "depth", Kind: plan.IntColumn, Default: "0"}},
			plan.Optional(plan.IntColumn, "rule")),
		Primary: []string{"id"}, Indexes: []plan.Index{{Columns: []string{"relation", "subject"}}},
	}
	if s.dialect.StoresKeys() {
		t.Columns = append(t.Columns, plan.Column{Name: "object_key", Kind: plan.KeyColumn})
	}
	s.addTable(t)
	tables := s.layout.factTables()
	s.planOverdelete(tables)
	s.planRederive(tables)
	s.planErase(tables)
}

// addPerTable adds a routine with a part for each fact table.
func (s retraction) addPerTable(r plan.Routine, tables []factTable, part func(factTable) []plan.Action) {
	parts := map[int][]plan.Action{}
	for _, table := range tables {
		if body := part(table); len(body) > 0 {
			parts[table.key] = body
		}
	}
	r.Body = append(s.choose(s.dialect.Param("shelf"), slices.Sorted(maps.Keys(parts)), parts), r.Body...)
	s.addRoutine(r)
}

// eachMark calls a routine of [markParams] for the rows that meet a condition.
func (s retraction) eachMark(name, condition string) plan.Action {
	return plan.ForEach{
		Routine: "ontodb_" + name, Params: markParams,
		Values: []string{s.layout.tableKey("d_.relation"), "d_.id", "d_.relation", "d_.stated"},
		Rows:   expr.Query{From: markTable + " d_", Where: []string{condition}}, Order: "d_.id",
	}
}

// narrowed returns a fact that may be of any relation as one of a fact table.
func narrowed(f fact, h location) fact {
	switch h.objects {
	case compiler.None:
		f[1] = noValue
	case compiler.Individuals:
		f[1] = individual(f[1].text)
	default:
	}
	return f
}

// currentMark returns the routine's row of ontodb_doubt, under the name d_, and its fact.
func (s retraction) currentMark(h location) (expr.Query, fact) {
	return expr.Query{From: markTable + " d_", Where: []string{"d_.id = " + s.dialect.Param("id")}}, narrowed(s.row(markLocation("d_.relation"), "d_"), h)
}

// instances returns the matches of a rule for the fact of the current mark.
func (s retraction) instances(f ruleForm, h location) *join {
	j := s.newJoin(f.Rule)
	var row fact
	j.Query, row = s.currentMark(h)
	for _, source := range f.catalog {
		j.add(source)
	}
	j.Where = append(j.Where, f.where...)
	if f.position < 0 {
		j.unify(*f.Head, row)
	} else {
		j.start(f.Rule, f.position, row)
	}
	return j.complete(f.Rule, func(position int) location { return f.locations[position] })
}

func (s retraction) implied(relation string, subject value) expr.Query {
	return expr.Query{From: "ontodb_implied", Where: []string{"ontodb_implied.relation = " + relation, "ontodb_implied.subject = " + subject.text}}
}

func (s retraction) planOverdelete(tables []factTable) {
	d := s.dialect
	id := []string{"id = " + d.Param("id")}
	spread := plan.Routine{
		Name:    "ontodb_spread",
		Comment: "Doubts a suspected fact unless it is still asserted, and suspects what follows from it.",
		Params:  markParams,
	}
	s.addPerTable(spread, tables, func(table factTable) []plan.Action {
		var body []plan.Action
		for _, f := range table.uses {
			j, state := s.instances(f, table.location), candidate
			head := j.fact(*f.Head)
			switch f.Kind {
			case compiler.Exist:
				state = wantedNull
			case compiler.Require:
				j.Where = append(j.Where, s.exists(s.implied(f.head, head[0])))
			default:
			}
			body = append(body, plan.Insert{Table: markTable, Columns: markColumns, Values: append(head.args(f.head), state, "0"), Rows: j.Query})
		}
		mark, row := s.currentMark(table.location)
		stored := s.find(table.location, row)
		stored = expr.Query{From: mark.From + d.JoinInOrder() + stored.From, Where: slices.Concat(mark.Where, stored.Where, []string{"asserted <= d_.stated"})}
		return plan.When(s.exists(stored),
			append(body, plan.Update{Table: markTable, Set: "state = " + overdeleted + ", depth = " + expr.Int(table.depth), Where: id})...)
	})

	mark, row := s.currentMark(markLocation(""))
	twin := s.find(markLocation("d_.relation"), row).And(markTable + ".state = " + overdeleted)
	var examine []plan.Action
	if d.StoresKeys() {
		examine = plan.Do(plan.Update{Table: markTable, Set: "object_key = " + s.literalKey(dialect.Literal{Text: "object", Datatype: "datatype", Lang: "lang"}), Where: id})
	}
	examine = slices.Concat(examine,
		plan.When(s.absent(mark.And(s.exists(twin))), plan.Invoke("spread", d.Param("shelf"), d.Param("id"), d.Param("relation"), d.Param("stated"))),
		plan.Do(plan.Delete{Table: markTable, Where: append(id, "state = "+candidate)}))
	s.addRoutine(plan.Routine{Name: "ontodb_examine", Comment: "Takes up a suspected fact, once.", Params: markParams, Body: examine})
	s.addLogic(d.Loop("ontodb_spread_all", "Doubts all that rests on the suspected facts.",
		s.exists(marks("state = "+candidate)), plan.Do(s.eachMark("examine", "d_.state = "+candidate)))...)
}

func (s retraction) planRederive(tables []factTable) {
	d := s.dialect
	open := []string{"id = " + d.Param("id"), "state = " + overdeleted}
	s.addRoutine(plan.Routine{
		Name: "ontodb_save", Comment: "Ends a doubt, if a rule is given.", Params: plan.Columns(plan.IntColumn, "id", "rule"),
		Body: plan.When(d.Param("rule")+" IS NOT NULL", plan.Update{Table: markTable, Set: "state = " + justRederived + ", rule = " + d.Param("rule"), Where: open}),
	})
	review := plan.Routine{
		Name:    "ontodb_review",
		Comment: "Saves a doubted fact that follows from undoubted ones, or notes that a foreign key needs it.",
		Params:  markParams,
	}
	s.addPerTable(review, tables, func(table factTable) []plan.Action {
		var body []plan.Action
		for _, f := range table.concluding {
			if f.Kind == compiler.Exist {
				continue
			}
			j := s.instances(f, table.location)
			for position, premise := range j.rows {
				j.Where = append(j.Where, s.absent(s.find(markLocation(f.premises[position]), premise).And(markTable+".state = "+overdeleted)))
			}
			if f.Kind == compiler.Require {
				body = append(body, plan.When(s.exists(j.Query), plan.Update{Table: markTable, Set: "needed = 1", Where: open})...)
				j.Where = append(j.Where, s.exists(s.implied("d_.relation", individual("d_.subject"))))
			}
			body = append(body, plan.Invoke("save", d.Param("id"), "("+d.Locking(j.Select(f.id)+" LIMIT 1")+")"))
		}
		return body
	})
	round := plan.Do(
		plan.Update{Table: markTable, Set: "state = " + rederived, Where: []string{"state = " + justRederived}, Unkeyed: true},
		s.eachMark("review", "d_.state = "+overdeleted))
	s.addLogic(d.Loop("ontodb_review_all", "Reviews the doubts again, while any was just saved.", s.exists(marks("state = "+justRederived)), round)...)
}

func (s retraction) planErase(tables []factTable) {
	d := s.dialect
	relation, f := s.given()
	f[1].key = d.Param("object_key")
	rule, args := d.Param("rule"), f.args(relation)
	logs := !s.Program.Options.NoLog
	erase := plan.Routine{
		Name: "ontodb_erase", Comment: "Deletes a doubted fact, or if a rule saved it, marks it as inferred by that.",
		Params: slices.Concat(plan.Columns(plan.IntColumn, "shelf"), putColumns, plan.Columns(plan.TextColumn, "object_key")),
		Body: plan.When(rule+" IS NULL",
			plan.Delete{Table: "ontodb_implied", Where: s.implied(relation, f[0]).Where},
			plan.Update{Table: heldTable, Set: "retry = 1", Where: []string{"companion = 0", "individual IN (" + f[0].text + ", " + f[1].text + ")"}, Unkeyed: true}),
	}
	erase.Body = append(erase.Body, plan.When(rule+" IS NULL", s.send(relation, f, false)...)...)
	if s.Program.Options.Layout == compiler.Tables && logs {
		erase.Body = slices.Concat(erase.Body, plan.Do(plan.Invoke("forget", args...)), plan.When(rule+" IS NOT NULL", plan.Invoke("note", append(args, rule)...)))
	}
	s.addPerTable(erase, tables, func(table factTable) []plan.Action {
		name, row := d.Name(table.table), s.find(table.location, narrowed(f, table.location)).Where
		infer := plan.Do(plan.Update{Table: name, Set: "asserted = 0", Where: row})
		if table.relation != "" && logs {
			infer = plan.Do(nextStep, plan.Update{Table: name, Set: "asserted = 0, step = " + s.step() + ", rule = " + rule, Where: row})
		}
		return slices.Concat(plan.When(rule+" IS NULL", plan.Delete{Table: name, Where: row}), plan.When(rule+" IS NOT NULL", infer...))
	})

	refill := plan.Routine{
		Name: "ontodb_refill", Comment: "Gives a subject its NULL row, or takes it away, as its classes now say.",
		Params: slices.Concat(markParams[:3], factColumns[1:2]),
	}
	s.addPerTable(refill, tables, func(table factTable) []plan.Action {
		var reasons []string
		for _, wanting := range table.concluding {
			if wanting.Kind == compiler.Exist {
				reasons = append(reasons, s.exists(s.instances(wanting, table.location).Query))
			}
		}
		if len(reasons) == 0 {
			return nil
		}
		return slices.Concat(plan.When(expr.Or(reasons...), s.nullRow(table.location, f[0])...),
			plan.When(expr.Not(expr.Or(reasons...)), s.dropNullRow(table.location, f[0])))
	})

	mark := s.row(markLocation("d_.relation"), "d_")
	rows := func(states ...string) expr.Query {
		return expr.Query{From: markTable + " d_", Where: []string{"d_.state IN (" + expr.List(states) + ")"}}
	}
	s.addRoutine(plan.Routine{Name: "ontodb_settle", Comment: "Acts on the doubts, children before the parents that their foreign keys point at.", Body: plan.Do(
		plan.ForEach{
			Routine: erase.Name, Params: erase.Params,
			Values: slices.Concat([]string{s.layout.tableKey("d_.relation")}, mark.args("d_.relation"), []string{"d_.rule", s.key(mark[1])}),
			Rows:   rows(overdeleted, rederived), Order: "d_.depth DESC, d_.id",
		},
		plan.ForEach{
			Routine: refill.Name, Params: refill.Params,
			Values: []string{s.layout.tableKey("d_.relation"), "d_.id", "d_.relation", "d_.subject"},
			Rows:   rows(overdeleted, wantedNull), Order: "d_.id",
		},
	)})
}
