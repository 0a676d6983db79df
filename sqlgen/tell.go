package sqlgen

import (
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/literal"
)

const tellComment = "Takes any statement. The object is NULL for a class; negated, datatype and lang are optional."

// tellColumns are those of a client's statement. Even the flag is text, so that a trigger sees what an engine would turn into 0.
var tellColumns = slices.Concat(
	plan.Optional(plan.TextColumn, "subject", "predicate", "object"), plan.Optional(plan.FlagTextColumn, "negated"), plan.Optional(plan.TextColumn, "datatype", "lang"))

// given returns the fact in a routine's [factColumns].
func (s speller) given() (relation string, f fact) {
	p := s.dialect.Param
	return p("relation"), fact{nodeOf(p("subject")), numbered(compiler.Either, p("object"), p("spelling"))}
}

// givenSpelled returns the fact in a routine's [spelledColumns].
func (s speller) givenSpelled() (relation string, f fact) {
	p := s.dialect.Param
	return p("relation"), fact{individual(p("subject")), value{objects: compiler.Either, text: p("object"), datatype: p("datatype"), lang: p("lang")}}
}

// recorded returns the rows of a table with [factColumns] that hold a routine's fact.
func (s speller) recorded(table string) expr.Query {
	relation, f := s.given()
	return expr.Query{From: table, Where: keyOf(table, relation, f, 2)}
}

// lockRow names its key, without which MySQL's safe-update mode refuses a write, even in a trigger.
func lockRow() expr.Query { return expr.Query{From: "ontodb_lock", Where: []string{"id = 1"}} }

// assertion plans how a client's statement enters the database.
type assertion struct{ *Schema }

func (s assertion) plan() {
	d := s.dialect
	lock := lockRow()
	s.addRoutine(plan.Routine{
		Name: "ontodb_begin", Comment: "Waits for other writers, and starts a change.",
		Body: slices.Concat(
			s.refusingNested(),
			plan.Do(plan.Update{Table: lock.From, Set: "change_no = change_no + 1", Where: lock.Where}),
			d.OpenVariables(),
			plan.Do(read(lock, "", to(changeNo, "change_no"), to(lastStep, "step"),
				to(firstRound, "0"), to(thisRound, "0"), to(addedLinks, "0"), to(scope, wholeScope), to(newNodes, "NULL"))),
			plan.When(s.get(changeNo)+" IS NULL", plan.Refuse{Code: plan.Unfinished, Message: "this database is half made; run the command that made it again"}),
			// This holds each time that the number of changes has doubled.
			s.replanning(expr.And(s.get(changeNo)+" > "+manyRows, s.get(changeNo)+" & ("+s.get(changeNo)+" - 1) = 0"))),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_leave", Comment: "Turns the triggers on again, for the client's next row.",
		Body: plan.Do(plan.Update{Table: lock.From, Set: "step = " + s.get(lastStep), Where: lock.Where}, d.SetQuiet(false)),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_finish", Comment: "Completes the inferences of a client's row, and ends its change.",
		Body: slices.Concat(plan.Do(plan.Invoke("infer")), s.copyingWork(), s.ending()),
	})
	s.planEnter()
	s.planPut()
	s.planRecord()
	relation, f := s.givenSpelled()
	told := s.interned().numbered(relation)
	s.addRoutine(plan.Routine{
		Name: "ontodb_assert", Comment: "Asserts a fact, whose inferences are still to come.", Params: checkedColumns,
		Body: plan.Do(plan.Invoke("enter_as", s.checked(relation, f)...), plan.Invoke("put", told...), plan.Invoke("record", told...)),
	})
	s.planResolve("resolve", "ontodb_tell", "assert")
	var together []plan.Action
	if s.takesSets() {
		s.planSets()
		together = append(s.tellingAll(expr.Query{From: plan.NewRows + " t"}, "t", ""), plan.Invoke("finish"))
	}
	s.planEntry("ontodb_tell", tellComment, tellColumns, together, plan.Invoke("resolve", s.asTexts("NEW")...))
	s.planBatches()
}

// flushing returns the statements that empty the work list, whose facts are in all their tables.
func (s *Schema) flushing() []plan.Action {
	return append(s.sendingWork(), plan.Delete{Table: workTable, Where: []string{"change_no = " + s.get(changeNo)}})
}

// ending returns the last statements for a client's row.
func (s *Schema) ending() []plan.Action {
	return slices.Concat(s.flushing(), plan.Do(plan.Invoke("leave")), s.pushes())
}

func (s assertion) planPut() {
	relation, f := s.given()
	isKnown := s.get(found) + " = 1"
	s.addRoutine(plan.Routine{
		Name: "ontodb_promote", Comment: "Marks a stored fact as asserted.", Params: factColumns,
		Body: append(updateFact(relation, f, "asserted = 1"), s.copying(copyUpdate, relation, f, "1")...),
	})
	stored := "(" + s.dialect.Locking(s.stored(relation, f, 2).Select("f.spelling")) + ")"
	s.addRoutine(plan.Routine{
		Name: "ontodb_put", Comment: "Puts a client's fact on the work list, or marks it as asserted if it is known.", Params: factColumns,
		Body: slices.Concat(
			plan.Do(set(found, s.dialect.Flag(s.isStored(relation, f)))),
			plan.When(expr.Not(isKnown), s.enqueue(thisRound, relation, f, "NULL", expr.Query{})),
			plan.When(isKnown, plan.Invoke("promote", relation, f[0].node, f[1].node, "coalesce("+stored+", "+noNode+")"))),
	})
}

func (s assertion) planRecord() {
	relation, f := s.given()
	// A REPLACE or an UPDATE has taken a fact away within the same change.
	change := s.recordChange("insert")
	change.IfKnown = "kind = CASE ontodb_change.kind WHEN 'insert' THEN 'insert' ELSE 'replace' END"
	s.addRoutine(plan.Routine{
		Name: "ontodb_record", Comment: "Records a client's statement, unless a client has made it before.", Params: factColumns,
		// Only a statement that came by SQL has the seq 0. One that is made again is no longer held.
		Body: append(
			plan.Do(plan.Delete{Table: heldTable, Where: s.recorded(heldTable).And("seq = 0").Where}),
			plan.When(s.absent(s.standing().And("file = 0")), change, s.stating(relation, f, "0"))...),
	})
}

// stating returns the statement that records a fact as asserted by a file, in the change in hand.
func (s speller) stating(relation string, f fact, file string) plan.Insert {
	return plan.Insert{
		Table: "ontodb_assertion", Columns: []string{"relation", "subject", "object", "spelling", "change_no", "seq", "file", "line"},
		Values: append(f.numbered(relation), s.get(changeNo), "0", file, "0"),
	}
}

func (s speller) recordChange(kind string) plan.Insert {
	d := s.dialect
	return plan.Insert{
		Table: "ontodb_change", Columns: []string{"change_no", "kind", "made_at", "program"},
		Values: []string{s.get(changeNo), d.Text(kind), d.Now(), "(" + d.Locking("SELECT program FROM ontodb_lock") + ")"},
	}
}

// recordingChange is [speller.recordChange] for a change that may have its row.
func (s speller) recordingChange(kind string) plan.Action {
	change := s.recordChange(kind)
	change.SkipsKnown = true
	return change
}

// predicateOf returns the row of ontodb_predicate for a relation.
func predicateOf(relation string) expr.Query {
	return expr.Query{From: "ontodb_predicate", Where: []string{"id = " + relation + " - " + relation + " % 2"}}
}

// A flaw is a condition under which a row states no fact, and what refuses such a row.
type flaw struct {
	condition string
	// also, if set, is a dearer condition that the refusal tests by itself.
	also    string
	refusal []plan.Action
}

// flaws lists what can be wrong with a fact, given the columns of ontodb_predicate that say what it may be.
func (s assertion) flaws(relation string, f fact, objects, negatable string) []flaw {
	d := s.dialect
	subject, object := f[0].text, f[1]
	isNamed := expr.And(object.datatype+" = ''", objects+" <> ''")
	bad := func(condition, message string) flaw {
		return flaw{condition: condition, refusal: plan.Do(plan.Refuse{Code: plan.BadRow, Message: message})}
	}
	limit := ""
	isNoName := func(text string) string { return expr.Or(d.Length(text)+" = 0", d.Mistyped(text, plan.NameColumn)) }
	var tooLong []flaw
	if s.hasTables() {
		limit = ", of at most 380 characters on a server"
		isNoName = func(text string) string { return expr.Or(d.Length(text)+" = 0", d.BadName(text)) }
		tooLong = []flaw{bad(expr.Or(d.BadName(object.datatype), d.BadName(object.lang)), "the datatype or the language is too long")}
	}
	return slices.Concat([]flaw{
		bad(expr.Or(subject+" IS NULL", isNoName(subject)), "the subject must be a name"+limit),
		bad(expr.And(expr.Or(d.Length(object.text)+" > 0", object.datatype+" <> ''"), objects+" = ''"), "a class takes no object"),
		bad(object.text+" IS NULL", "a property needs an object; NULL rows come and go by themselves"),
		bad(expr.And(isNamed, isNoName(object.text)), "the object must be a name"+limit),
	}, tooLong, []flaw{
		{d.Contains(subject, "':'"), s.misspelled(subject), plan.Do(plan.Invoke("check_name", subject))},
		{expr.And(isNamed, d.Contains(object.text, "':'")), s.misspelled(object.text), plan.Do(plan.Invoke("check_name", object.text))},
		{
			condition: expr.And(relation+" % 2 = 1", negatable+" = 0"),
			refusal:   plan.Do(plan.Refuse{Code: plan.UnknownPredicate, Message: "this predicate has no negative table"}),
		},
		{
			condition: expr.And(object.datatype+" <> ''", objects+" = '"+string(compiler.Individuals)+"'"),
			refusal:   append(d.Remember(s.spell(relation, subject, object.text)), plan.Refuse{Code: plan.Datatype, Message: "this property takes individuals, not literals"}),
		},
	})
}

// planEnter adds the routines that refuse a fact if it is none, and else intern it.
func (s assertion) planEnter() {
	d := s.dialect
	relation, f := s.givenSpelled()
	s.addRoutine(plan.Routine{
		Name: "ontodb_check_name", Comment: "Refuses another spelling of a name.", Params: plan.Columns(plan.TextColumn, "name"),
		Body: plan.When(s.misspelled(d.Param("name")),
			plan.Refuse{Code: plan.BadRow, Message: "write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >"}),
	})
	var body []plan.Action
	for _, flaw := range s.flaws(relation, f, d.Param("objects"), d.Param("negatable")) {
		body = append(body, plan.When(flaw.condition, flaw.refusal...)...)
	}
	s.addRoutine(plan.Routine{
		Name: "ontodb_enter_as", Comment: "Refuses a row that states no fact. It interns any other, and turns the triggers off.", Params: checkedColumns,
		Body: append(body, d.SetQuiet(true), intern(f), assign(to(toldRelation, relation), to(toldSubject, s.get(subjectNode)), to(toldSpelling, s.get(objectSpelling)))),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_enter", Comment: "Is ontodb_enter_as for a fact whose predicate is not at hand.", Params: spelledColumns,
		Body: plan.Do(plan.ForEach{
			Routine: "ontodb_enter_as", Params: checkedColumns, Values: append(f.spelled(relation), "objects", "negatable"), Rows: predicateOf(relation), FirstOnly: true,
		}),
	})
}

// checkedColumns hold a fact as text, with the columns of ontodb_predicate that say what it may be.
var checkedColumns = slices.Concat(spelledColumns, plan.Columns(plan.TextColumn, "objects"), plan.Columns(plan.IntColumn, "negatable"))

// checked hands a routine's [checkedColumns] on.
func (s speller) checked(relation string, f fact) []string {
	return append(f.spelled(relation), s.dialect.Param("objects"), s.dialect.Param("negatable"))
}

// normalForm returns the datatype and language to store for what a client wrote.
// A datatype that is missing, or empty where only literals go, is the usual one.
func (s speller) normalForm(datatype, lang, usual, onlyLiterals string) (string, string) {
	short := datatype
	for _, ns := range literal.Namespaces {
		short = fmt.Sprintf("replace(%s, '%s', '%s')", short, ns.IRI, ns.Prefix)
	}
	return fmt.Sprintf("CASE WHEN %s <> '' THEN '%s' WHEN %s THEN %s ELSE %s END", lang, literal.LangString,
			expr.Or(datatype+" IS NULL", expr.And(datatype+" = ''", onlyLiterals)), usual, short),
		"lower(coalesce(" + lang + ", ''))"
}

// completing reads the [tellColumns] of a client's row. It returns the flag negated as a text, and given the predicate n, the [spelledColumns].
func (s speller) completing(column func(name string) string) (negated string, spelled []string) {
	// Read as a number, a word such as 'true' would be 0, and state the opposite.
	negated = s.dialect.Exact("coalesce(" + column("negated") + ", '0')")
	datatype, lang := s.normalForm(column("datatype"), column("lang"), "n.datatype", "n.objects <> '"+string(compiler.Either)+"'")
	object := "coalesce(" + s.dialect.WithoutLineEnd(column("object"), datatype) + ", CASE n.objects WHEN '' THEN '' END)"
	return negated, []string{"n.id + " + dialect.If(negated+" = '1'", "1", "0"), column("subject"), object, datatype, lang}
}

// planResolve adds a routine that completes what a client left out of a row of a table, and hands the fact to another.
// It runs after the lock is taken, so it sees the terms that another writer has just declared.
func (s *Schema) planResolve(name, table, act string) {
	d := s.dialect
	p := d.Param
	negated, completed := s.completing(p)
	s.addRoutine(plan.Routine{
		Name: "ontodb_" + name, Comment: "Completes what a client left out of a row of " + table + ".", Params: tellColumns,
		Body: slices.Concat(
			s.findingPredicate(p("predicate"), p("object")),
			plan.When(s.get(found)+" IS NULL",
				plan.Refuse{Code: plan.UnknownPredicate, Message: "the predicate is not in ontodb_term", Detail: d.Concat(p("predicate"), "' is not in ontodb_term'")}),
			plan.When(negated+" NOT IN ('0', '1')", plan.Refuse{Code: plan.BadRow, Message: "negated must be 0 or 1"}),
			plan.Do(plan.ForEach{
				Routine: "ontodb_" + act, Params: checkedColumns, FirstOnly: true,
				Values: append(completed, "n.objects", "n.negatable"),
				Rows:   expr.Query{From: "ontodb_predicate n", Where: []string{"n.id = " + s.get(found)}},
			})),
	})
}

// asTexts spells the [tellColumns] of a row, whatever a client sent.
func (s speller) asTexts(row string) []string {
	d := s.dialect
	return []string{d.AsText(row + ".subject"), row + ".predicate", d.AsText(row + ".object"), d.AsText(row + ".negated"), row + ".datatype", row + ".lang"}
}

// planEntry adds a table each of whose rows is a change, which some statements make and ontodb_finish completes.
// Together is as in [plan.Entry].
func (s *Schema) planEntry(name, comment string, columns []plan.Column, together []plan.Action, body ...plan.Action) {
	tables, logic := s.dialect.Entry(plan.Entry{
		Name: name, Comment: comment, Columns: columns, Begin: plan.Invoke("begin"), Change: s.get(changeNo), Body: append(body, plan.Invoke("finish")),
		Together: together,
	})
	s.Tables = appendObjects(s.Tables, tables...)
	s.addLogic(logic...)
}
