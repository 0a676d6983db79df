package sqlgen

import (
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/literal"
)

const tellComment = "Takes any statement. The object is NULL for a class; negated, datatype and lang are optional."

var tellColumns = []string{"subject", "predicate", "object", "negated", "datatype", "lang"}

// putColumns are the parameters of ontodb_put. The rule is NULL for a
// statement that a client tells, and the object for a NULL row.
var putColumns = slices.Concat(factColumns, plan.Columns(plan.IntColumn, "rule"))

const putComment = "Adds a fact unless it is known: as asserted if the rule is NULL, as a NULL row if the object is."

// checkColumns are the parameters of ontodb_check.
var checkColumns = slices.Concat(factColumns[:2], plan.Columns(plan.IntColumn, "rule"))

// given returns the fact in a routine's [factColumns].
func (s speller) given() (relation string, f fact) {
	p := s.dialect.Param
	return p("relation"), fact{individual(p("subject")), value{objects: compiler.Either, text: p("object"), datatype: p("datatype"), lang: p("lang")}}
}

// recorded returns the rows of a table with [factColumns] that hold a routine's fact.
func (s speller) recorded(table string) expr.Query {
	relation, f := s.given()
	stored := value{objects: compiler.Either, text: "object", datatype: "datatype", lang: "lang"}
	return expr.Query{From: table, Where: []string{"relation = " + relation, "subject = " + f[0].text, s.same(stored, f[1])}}
}

// A server prepares an expression anew each time that it runs one, and that of a
// key takes longer than an insert. So names and strings, whose keys need no
// arithmetic, get a branch of their own.
func (s speller) branch(v value, plain, general []plan.Action) []plan.Action {
	if !s.dialect.StoresKeys() {
		return general
	}
	isPlain := "coalesce(" + v.datatype + ", '') IN ('', " + stringType + ")"
	return slices.Concat(plan.When(isPlain, plain...), plan.When("NOT ("+isPlain+")", general...))
}

// withKey returns an action that is given a value's key.
func (s speller) withKey(v value, use func(key string) plan.Action) []plan.Action {
	plain := s.dialect.KeyOfText(s.dialect.Concat(v.datatype, "'@'", v.lang, "':'", v.text))
	return s.branch(v, plan.Do(use(plain)), plan.Do(use(s.literalKey(v.literal()))))
}

// withRecords returns actions that are given the like of [Schema.recorded].
func (s speller) withRecords(use func(recorded func(table string) expr.Query) []plan.Action) []plan.Action {
	relation, f := s.given()
	return s.branch(f[1], use(func(table string) expr.Query {
		return expr.Query{
			From:  table,
			Where: []string{"relation = " + relation, "subject = " + f[0].text, "object = " + f[1].text, "datatype = " + f[1].datatype, "lang = " + f[1].lang},
		}
	}), use(s.recorded))
}

// assertion plans how a client's statement enters the database: the routines that both layouts call, and ontodb_tell.
type assertion struct{ *Schema }

func (s assertion) plan() {
	d := s.dialect
	relation, f := s.given()
	s.addLogic(d.CoreRoutines()...)
	s.addRoutine(plan.Routine{
		Name: "ontodb_begin", Comment: "Waits for other writers, and starts a change.",
		Body: slices.Concat(
			plan.Do(count("change_no")),
			plan.When(s.absent(expr.Query{From: "ontodb_lock"}),
				plan.Refuse{Code: plan.Unfinished, Message: "this database is half made; run the command that made it again"}),
			d.Remember("-1", "NULL")),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_enter", Comment: "Checks the form of a client's row, and marks what follows as ontodb's own writes.",
		Params: factColumns, Body: append(s.checkForm(), d.SetBusy(true)),
	})
	enqueue := plan.Routine{Name: "ontodb_enqueue", Comment: "Puts a row on the work list.", Params: slices.Concat(plan.Columns(plan.IntColumn, "phase"), putColumns)}
	enqueue.Body = plan.Do(plan.Insert{
		Table: "ontodb_work", Columns: workColumns,
		Values: slices.Concat([]string{d.Param("phase")}, f.args(relation), []string{d.Param("rule"), d.Change()}),
	})
	s.addRoutine(enqueue)
	// A REPLACE has deleted its row within the same change.
	change := expr.Query{From: "ontodb_change", Where: []string{"change_no = " + d.Change()}}
	s.addRoutine(plan.Routine{
		Name: "ontodb_record", Comment: "Records a client's statement, unless a client has made it before.", Params: factColumns,
		// Only a client's statements have the seq 0. One that is made again is no longer held.
		Body: s.withRecords(func(recorded func(string) expr.Query) []plan.Action {
			return append(plan.Do(plan.Delete{Table: heldTable, Where: recorded(heldTable).And("seq = 0").Where}), plan.When(s.absent(recorded("ontodb_assertion").And("file = 0", "removed IS NULL")),
				plan.Update{Table: "ontodb_change", Set: "kind = 'replace'", Where: change.Where},
				plan.If{Condition: s.absent(change), Body: plan.Do(s.recordChange("insert"))},
				plan.Insert{Table: "ontodb_assertion", Columns: AssertionColumns, Values: append(f.args(relation), d.Change(), "0", "0", "0")})...)
		}),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_finish", Comment: "Completes the inferences of a client's row.",
		Body: append(plan.Do(d.SetBusy(true), plan.Invoke("drain"), d.SetBusy(false)), s.pushes()...),
	})
	s.planTell()
}

// count advances a counter of ontodb_lock. MySQL's safe-update mode refuses a write that names no key, even in a trigger.
func count(counter string) plan.Update {
	return plan.Update{Table: "ontodb_lock", Set: counter + " = " + counter + " + 1", Where: []string{"id = 1"}}
}

func (s speller) recordChange(kind string) plan.Action {
	d := s.dialect
	return plan.Insert{
		Table: "ontodb_change", Columns: []string{"change_no", "kind", "made_at", "program"},
		Values: []string{d.Change(), d.Text(kind), d.Now(), "(" + d.Locking("SELECT program FROM ontodb_lock") + ")"},
	}
}

// predicateIs returns the condition that the predicate of a relation meets another.
func (s speller) predicateIs(relation, condition string) string {
	return s.exists(expr.Query{From: "ontodb_predicate", Where: []string{"id = " + relation + " - " + relation + " % 2", condition}})
}

// spell returns the text of a fact, for a message.
func (s *Schema) spell(relation string, f fact) string {
	d := s.dialect
	tail := "CASE WHEN n.objects = '' THEN ')' ELSE " + d.Concat("', '", "substr("+f[1].text+", 1, 200)", "')'") + " END"
	return "(SELECT " + d.Concat(s.relationName(relation, "n"), "'('", f[0].text, tail) + " FROM ontodb_predicate n WHERE n.id = " + relation + " - " + relation + " % 2)"
}

// checkForm refuses a routine's fact if it is none.
func (s assertion) checkForm() []plan.Action {
	d := s.dialect
	relation, f := s.given()
	subject, object := f[0].text, f[1]
	is := func(condition string) string { return s.predicateIs(relation, condition) }
	named := expr.And(object.datatype+" = ''", is("objects <> ''"))
	bad := func(condition, message string) []plan.Action {
		return plan.When(condition, plan.Refuse{Code: plan.BadRow, Message: message})
	}
	return slices.Concat(
		bad(expr.Or(subject+" IS NULL", d.Length(subject)+" = 0", d.BadName(subject)), "the subject must be a name, of at most 380 characters on MySQL"),
		bad(expr.And(expr.Or(d.Length(object.text)+" > 0", object.datatype+" <> ''"), is("objects = ''")), "a class takes no object"),
		bad(object.text+" IS NULL", "a property needs an object; NULL rows come and go by themselves"),
		bad(expr.And(expr.Or(d.Length(object.text)+" = 0", d.BadName(object.text)), named), "the object must be a name, of at most 380 characters on MySQL"),
		bad(expr.Or(d.BadName(object.datatype), d.BadName(object.lang)), "the datatype or the language is too long"),
		bad(expr.Or(s.misspelled(subject), expr.And(named, s.misspelled(object.text))),
			"write a name as it is stored: bare or as a CURIE where ontodb_prefix or OBO allows, without < >"),
		plan.When(expr.And(relation+" % 2 = 1", is("negatable = 0")), plan.Refuse{Code: plan.UnknownPredicate, Message: "this predicate has no negative table"}),
		d.Remember(relation, s.spell(relation, f)),
		plan.When(expr.And(object.datatype+" <> ''", is("objects = '"+string(compiler.Individuals)+"'")),
			plan.Refuse{Code: plan.Datatype, Message: "this property takes individuals, not literals"}),
	)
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

func (s assertion) planTell() {
	relation, f := s.given()
	args := f.args(relation)
	s.addRoutine(plan.Routine{
		Name: "ontodb_assert", Comment: "Asserts a fact, and completes its inferences.", Params: factColumns,
		Body: plan.Do(plan.Invoke("enter", args...), plan.Invoke("put", append(args, "NULL")...), plan.Invoke("record", args...), plan.Invoke("finish")),
	})
	s.planEntry("ontodb_tell", tellComment, "resolve", "assert")
}

// planEntry adds a table that takes any statement, and hands it through a resolving routine to another.
func (s *Schema) planEntry(name, comment, resolve, act string) {
	d := s.dialect
	// The routine runs after the lock is taken, so it sees the terms that another writer has just declared.
	p := d.Param
	of := func(column string) string {
		return "(" + d.Locking("SELECT "+column+" FROM ontodb_predicate n WHERE n.id = "+p("predicate")) + ")"
	}
	datatype, lang := s.normalForm(p("datatype"), p("lang"), of("n.datatype"), of("n.objects <> '"+string(compiler.Either)+"'"))
	unknown := "the predicate is not in ontodb_term"
	s.addRoutine(plan.Routine{
		Name: "ontodb_" + resolve, Comment: "Completes what a client left out of a row of " + name + ".",
		Params: slices.Concat(plan.Columns(plan.IntColumn, "predicate", "negated"), plan.Columns(plan.TextColumn, "name"), factColumns[1:]),
		Body: slices.Concat(
			plan.When(p("predicate")+" IS NULL", plan.Refuse{Code: plan.UnknownPredicate, Message: unknown, Detail: d.Concat(p("name"), "' is not in ontodb_term'")}),
			plan.When(p("negated")+" NOT IN (0, 1)", plan.Refuse{Code: plan.BadRow, Message: "negated must be 0 or 1"}),
			plan.Do(plan.Invoke(act, p("predicate")+" + "+p("negated"), p("subject"),
				"coalesce("+p("object")+", "+of("CASE n.objects WHEN '' THEN '' END")+")", datatype, lang))),
	})
	predicate := s.predicateSpelled("NEW.predicate", "NEW.object")
	// Read as a number, a word such as 'true' would be 0, and state the opposite.
	negated := "CASE " + d.Exact("coalesce("+d.AsText("NEW.negated")+", '0')") + " WHEN '0' THEN 0 WHEN '1' THEN 1 ELSE 2 END"
	tables, logic := d.Entry(name, comment, tellColumns,
		plan.Do(plan.Invoke("begin"),
			plan.Invoke(resolve, predicate, negated, "NEW.predicate", d.AsText("NEW.subject"), d.AsText("NEW.object"), "NEW.datatype", "NEW.lang")))
	s.Tables = appendObjects(s.Tables, tables...)
	s.addLogic(logic...)
}

// markWaiting notes that a deferred rule may have facts to add.
var markWaiting = plan.Update{Table: "ontodb_meta", Set: "value = '1'", Where: []string{"name = 'waiting'"}}
