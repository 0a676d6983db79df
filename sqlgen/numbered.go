package sqlgen

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/literal"
)

// The functions here take facts by their texts, and reach their rows of numbers through the dictionary.
// ontodb's own changes look the numbers up first, which is quicker for many facts.

func (s *Schema) numberedTable(r compiler.Relation) string {
	return sharedLocation(s.Program.Predicate(r).IsClass(), "").table
}

// numberedRows is [Schema.rowsIn] for a table of numbers f, with its subject's node s and its object's node o.
func (s *Schema) numberedRows(h location, object string, subjects []string) expr.Query {
	q := expr.Query{From: h.table + " f JOIN " + dictsql.NodeTable + " s ON s.id = f.subject"}
	if h.objects != compiler.None {
		q.From += " JOIN " + dictsql.NodeTable + " o ON o.id = f.spelling"
	}
	if h.relation != anyRelation {
		q = q.And("f.relation = " + h.relation)
	}
	if len(subjects) > 0 {
		q = q.And(s.namedIn("f.subject", subjects))
	}
	switch {
	case object != "" && h.objects == compiler.None:
		q = q.And("1 = 0")
	case object != "":
		q = q.And("f.object = " + s.nodeOf(compiler.Value{Text: object}))
	}
	return q
}

// numberedObject lists the text, datatype and language of the object in [Schema.numberedRows]. A class fact has the given text.
func numberedObject(h location, none string) string {
	if h.objects == compiler.None {
		return none + ", '', ''"
	}
	return "o.text, o.datatype, o.lang"
}

// namedIn returns the condition that a column holds the node of one of some individuals.
func (s *Schema) namedIn(column string, names []string) string {
	return column + " IN (SELECT id FROM " + dictsql.NodeTable + " WHERE " + s.Dialect.In("text", names) + " AND datatype = '')"
}

// nodeOf returns an expression for the node that stands for a value.
func (s *Schema) nodeOf(v compiler.Value) string {
	condition := expr.And("text = "+s.dialect.Text(v.Text), "datatype = "+s.dialect.Text(v.Datatype), "lang = "+s.dialect.Text(v.Lang))
	if dictsql.IsRespellable(v) {
		condition = dictsql.Nodes{Dialect: s.dialect}.SameValue([]compiler.Value{v})
	}
	return "(SELECT value_id FROM " + dictsql.NodeTable + " WHERE " + condition + " LIMIT 1)"
}

// numberedNaming returns the condition for some facts of one relation.
func (s *Schema) numberedNaming(r compiler.Relation, rows []Row) string {
	conditions := make([]string, len(rows))
	for i, row := range rows {
		conditions[i] = "relation = " + expr.Int(r) + " AND subject = " + s.nodeOf(compiler.Value{Text: row.Subject})
		if row.Object != nil {
			conditions[i] += " AND object = " + s.nodeOf(*row.Object)
		}
	}
	return expr.Or(conditions...)
}

// writtenNodes is the dictionary of a database that [Schema.FactWriter] fills.
type writtenNodes struct {
	// ids holds each node by its spelling, and values each value's by its canonical one.
	ids, values map[compiler.Value]int32
}

// writeNode returns a node's id and that of its value, and first writes its row if it is new.
func (s *Schema) writeNode(w Rows, v compiler.Value) (id, valueID int32) {
	nodes := dictsql.Nodes{Dialect: s.dialect}
	if s.written == nil {
		s.written = &writtenNodes{ids: map[compiler.Value]int32{}, values: map[compiler.Value]int32{}}
		w.Begin(dictsql.NodeTable, nodes.Columns()...)
		nodes.WriteFixed(w)
	}
	canonical := v
	canonical.Text, canonical.Datatype = literal.Canonical(v.Text, v.Datatype)
	if s.written.ids[v] == 0 {
		id = int32(len(s.written.ids) + 1)
		s.written.ids[v] = id
		if s.written.values[canonical] == 0 {
			s.written.values[canonical] = id
		}
		w.Begin(dictsql.NodeTable, nodes.Columns()...)
		nodes.Write(w, id, s.written.values[canonical], v)
	}
	return s.written.ids[v], s.written.values[canonical]
}

func (s *Schema) writeNumbered(w Rows, r compiler.Relation, row Row) {
	subject, _ := s.writeNode(w, compiler.Value{Text: row.Subject})
	spelling, object := int32(dictsql.NullObject), int32(dictsql.NullObject)
	if row.Object != nil {
		spelling, object = s.writeNode(w, *row.Object)
	}
	if s.Program.Predicate(r).IsClass() {
		w.Begin(memberTable, "relation", "subject", "asserted", "step", "rule")
	} else {
		w.Begin(linkTable, "object", "spelling", "relation", "subject", "asserted", "step", "rule")
		w.Int(int64(object))
		w.Int(int64(spelling))
	}
	w.Int(int64(r))
	w.Int(int64(subject))
	w.Int(expr.Flag(row.Asserted))
	writeLog(w, row)
}
