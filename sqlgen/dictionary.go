package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/literal"
)

// nodeTable is the dictionary. It has a row for each individual, and for each spelling of a literal.
const nodeTable = "ontodb_node"

// Two nodes are in every dictionary.
const (
	// noNode is the object of a class fact. Its text is empty.
	noNode = "0"
	// nullNode is the object of a NULL row. Its text is NULL.
	nullNode = "-1"
)

// respellable lists the datatypes of which one value can have several spellings.
var respellable = expr.QuoteAll(literal.Respellable())

// spellingColumns are the parameters that give a node as text.
var spellingColumns = plan.Columns(plan.TextColumn, "text", "datatype", "lang")

func (s *Schema) planDictionary() {
	t := plan.Table{
		Name: nodeTable, Stem: nodeTable, Primary: []string{"id"},
		Comment: "The individuals, which have no datatype, and the literals. All spellings of one value have the same value_id.",
		Columns: slices.Concat(plan.Columns(plan.RowColumn, "id"), plan.Optional(plan.TextColumn, "text"), plan.Columns(plan.TextColumn, "datatype", "lang"),
			plan.Columns(plan.IntColumn, "value_id"), plan.Optional(plan.RealColumn, "number")),
		Indexes: []plan.Index{{Columns: []string{"text"}, Late: true, RarelyRepeats: true}},
	}
	byValue := plan.Index{
		Columns: []string{s.dialect.Key(dialect.Literal{Text: "text", Datatype: "datatype", Lang: "lang"})},
		Where:   "datatype IN (" + respellable + ")",
	}
	if s.dialect.StoresKeys() {
		t.Columns = append(t.Columns, plan.Column{Name: "object_key", Kind: plan.KeyColumn})
		byValue = plan.Index{Columns: []string{"object_key"}, Late: true}
	}
	t.Indexes = append(t.Indexes, byValue)
	s.addTable(t)
	s.systemTables = append(s.systemTables, nodeTable)
}

// numbered returns a value that is known by its ids.
func numbered(objects compiler.Objects, node, spelling string) value {
	return value{objects: objects, node: node, spelling: spelling}
}

// inRow gives v the text of a row of the dictionary.
func (v value) inRow(alias string) value {
	v.text, v.datatype, v.lang = alias+".text", alias+".datatype", alias+".lang"
	if v.objects == compiler.Individuals {
		v.datatype, v.lang = "''", "''"
	}
	return v
}

// textOf looks up the text of a node.
func (s speller) textOf(node string) string {
	return "(" + s.dialect.Locking("SELECT text FROM "+nodeTable+" WHERE id = "+node) + ")"
}

// spelledAs returns the dictionary's row for one spelling.
func spelledAs(v value) expr.Query {
	return expr.Query{From: nodeTable, Where: []string{"text = " + v.text, "datatype = " + v.datatype, "lang = " + v.lang}}
}

// valuedAs returns the dictionary's rows for all spellings of a value of a respellable datatype, given its key.
func (s speller) valuedAs(key string) expr.Query {
	if s.dialect.StoresKeys() {
		return expr.Query{From: nodeTable, Where: []string{"object_key = " + key}}
	}
	stored := s.dialect.Key(dialect.Literal{Text: "text", Datatype: "datatype", Lang: "lang"})
	return expr.Query{From: nodeTable, Where: []string{"datatype IN (" + respellable + ")", stored + " = " + key}}
}

// lookedUp returns a constant with the id of its value. That is 0, which no fact has, if the dictionary lacks it.
func (s speller) lookedUp(constant compiler.Value) value {
	v := s.constant(constant)
	rows := spelledAs(v)
	if slices.Contains(literal.Respellable(), constant.Datatype) {
		rows = s.valuedAs(s.key(v))
	}
	v.node = "coalesce((" + s.dialect.Locking(rows.Select("value_id")+" LIMIT 1") + "), " + noNode + ")"
	return v
}

// planInterning adds the routines that find or make the nodes of a fact.
func (s *Schema) planInterning() {
	d := s.dialect
	v := value{objects: compiler.Either, text: d.Param("text"), datatype: d.Param("datatype"), lang: d.Param("lang")}
	args := []string{v.text, v.datatype, v.lang}
	node := s.get(objectSpelling)
	plain := plan.Insert{Table: nodeTable, Columns: []string{"id", "text", "datatype", "lang"}, Values: append([]string{node}, args...)}

	// A server prepares an expression anew each time that it runs one, and that of a key takes longer than an insert.
	key := d.Param("object_key")
	valued := plain.With("value_id", s.get(objectNode)).With("number", "CASE WHEN "+d.HasNumber(v.literal())+" THEN "+d.Real(v.literal())+" END")
	if d.StoresKeys() {
		valued = valued.With("object_key", key)
	}
	s.addRoutine(plan.Routine{
		Name: "ontodb_add_literal", Comment: "Adds a number, a time or a truth value, whose value may be known in another spelling.",
		Params: slices.Concat(spellingColumns, plan.Columns(plan.TextColumn, "object_key")),
		Body:   plan.Do(set(objectNode, "coalesce(("+d.Locking(s.valuedAs(key).Select("value_id")+" LIMIT 1")+"), "+node+")"), valued),
	})
	isRespellable := v.datatype + " IN (" + respellable + ")"
	s.addRoutine(plan.Routine{
		Name: "ontodb_add_node", Comment: "Adds a node, unless it has just been found.", Params: spellingColumns, When: node + " IS NULL",
		Body: slices.Concat(
			plan.Do(read(expr.Query{From: nodeTable}, "id DESC", to(objectSpelling, "id + 1"), to(objectNode, "id + 1"), to(newNodes, "id + 1"))),
			plan.When(expr.Not(isRespellable), plain.With("value_id", node)),
			plan.When(isRespellable, plan.Invoke("add_literal", append(args, d.Key(v.literal()))...))),
	})
	s.addRoutine(plan.Routine{
		Name: "ontodb_intern", Comment: "Sets the variables object and spelling to the ids of a text, which is added if it is new.", Params: spellingColumns,
		Body: plan.Do(read(spelledAs(v), "", to(objectSpelling, "id"), to(objectNode, "value_id")), plan.Invoke("add_node", args...)),
	})

	_, f := s.givenSpelled()
	hasObject := expr.Or(d.Length(f[1].text)+" > 0", f[1].datatype+" <> ''")
	withoutObject := dialect.If(f[1].text+" IS NULL", nullNode, noNode)
	s.addRoutine(plan.Routine{
		Name: "ontodb_number", Comment: "Sets the variables subject, object and spelling to the ids of a fact.", Params: spelledColumns[1:],
		Body: slices.Concat(
			plan.Do(
				plan.Invoke("intern", f[0].text, "''", "''"),
				assign(to(subjectNode, s.get(objectNode)), to(objectNode, withoutObject), to(objectSpelling, withoutObject))),
			plan.When(expr.And(f[1].text+" IS NOT NULL", hasObject), plan.Invoke("intern", f[1].text, f[1].datatype, f[1].lang))),
	})
}

// interned returns the fact that ontodb_number has last been given.
func (s speller) interned() fact {
	subject := s.get(subjectNode)
	return fact{numbered(compiler.Individuals, subject, subject), numbered(compiler.Either, s.get(objectNode), s.get(objectSpelling))}
}

// intern returns the call of ontodb_number.
func intern(f fact) plan.Action { return plan.Invoke("number", f.spelled("")[1:]...) }
