package sqlgen

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/literal"
)

// Rows takes rows in bulk: after Begin, the cells of each row in turn, until the next Begin.
type Rows interface {
	Begin(table string, columns ...string)
	Int(int64)
	Real(float64)
	Text(string)
	Null()
	// Computed takes a cell as a SQL expression. Only the MySQL dialect has such cells.
	Computed(string)
}

// AssertionColumns are the columns of ontodb_assertion that a new statement fills.
var AssertionColumns = []string{"relation", "subject", "object", "spelling", "change_no", "seq", "file", "line"}

// Row is a fact to store.
type Row struct {
	Subject string
	// Object is nil for a class or a NULL row.
	Object   *compiler.Value
	Asserted bool
	// Step and Rule log how it was inferred. Step is 0 if it is not logged.
	Step int64
	Rule int
}

// FactWriter returns a function that writes the rows of one relation to w.
// Rows go in quickest in order of subject and object.
//
// In format 3 the schema numbers the nodes itself. So unless it is from [Schema.OwnTables],
// it can fill only a database that has no nodes yet, and must write all its facts.
func (s *Schema) FactWriter(w Rows, r compiler.Relation) func(Row) {
	if !s.isNumbered() {
		return s.spelledWriter(w, r)
	}
	return func(row Row) {
		s.writeNumbered(w, r, row)
		if s.HasTable(r) {
			s.spelledWriter(w, r)(row)
		}
	}
}

// spelledWriter is [Schema.FactWriter] for a table that holds names and values as they are spelled.
func (s *Schema) spelledWriter(w Rows, r compiler.Relation) func(Row) {
	h := s.spelledLocation(r)
	columns := []string{h.subject(), "asserted"}
	for _, more := range []struct {
		has     bool
		columns []string
	}{
		{h.relation != "", []string{"relation", "step", "rule"}},
		{h.objects != compiler.None, []string{"object"}},
		{hasLiterals(h.objects), []string{"datatype", "lang"}},
		{h.table == linkTable, []string{"number"}},
		{s.hasLongColumn(h), []string{longColumn}},
		{s.keyed(h), []string{"object_key"}},
	} {
		if more.has {
			columns = append(columns, more.columns...)
		}
	}
	w.Begin(h.table, columns...)
	return func(row Row) {
		w.Text(row.Subject)
		w.Int(expr.Flag(row.Asserted))
		if h.relation != "" {
			w.Int(int64(r))
			writeLog(w, row)
		}
		if h.objects != compiler.None {
			s.writeObject(w, h, row.Object)
		}
	}
}

// writeLog writes a row's step and rule.
func writeLog(w Rows, row Row) {
	if row.Step == 0 {
		w.Null()
		w.Null()
		return
	}
	w.Int(row.Step)
	w.Int(int64(row.Rule))
}

func (s speller) writeObject(w Rows, h location, object *compiler.Value) {
	var v compiler.Value
	if object != nil {
		v = *object
	}
	n, isNumber := literal.Parse(v.Text, v.Datatype)
	long, isLong := literal.ParseLong(v.Text, v.Datatype)
	if !isNumber && !s.rough {
		n.Float, isNumber = literal.Nearest(v.Text, v.Datatype)
	}
	switch {
	case object == nil:
		w.Null()
	case h.objects == compiler.Integers:
		w.Int(n.Int)
	case h.objects == compiler.Numbers:
		w.Real(n.Float)
	default:
		w.Text(v.Text)
	}
	if hasLiterals(h.objects) {
		w.Text(v.Datatype)
		w.Text(v.Lang)
	}
	if h.table == linkTable && isNumber {
		w.Real(n.Float)
	} else if h.table == linkTable {
		w.Null()
	}
	if s.hasLongColumn(h) && isLong {
		w.Text(long.String())
	} else if s.hasLongColumn(h) {
		w.Text("")
	}
	switch {
	case !s.keyed(h):
	case object == nil:
		w.Text("")
	case !s.rough:
		dictsql.Nodes{Dialect: s.dialect}.WriteKey(w, v)
	case isNumber && !n.Whole:
		w.Computed(dictsql.Nodes{Dialect: s.dialect}.DoubleKey(v))
	case isNumber:
		w.Text(dictsql.Digest("#" + n.String()))
	default:
		text, _ := literal.RoughCanonical(v.Text, v.Datatype)
		w.Text(dictsql.Digest(v.Datatype + "@" + v.Lang + ":" + text))
	}
}

// LogWriter returns a function that writes log entries to w, or nil if [Schema.FactWriter] does that too.
//
// Deprecated: only the layout tables of formats 1 and 2 has a log apart from its facts.
func (s *Schema) LogWriter(w Rows) func(compiler.Relation, Row) {
	if !s.hasLogTable() {
		return nil
	}
	w.Begin(logTable, "relation", "subject", "object", "datatype", "lang", "step", "rule")
	return func(r compiler.Relation, row Row) {
		var v compiler.Value
		if row.Object != nil {
			v = *row.Object
		}
		w.Int(int64(r))
		for _, text := range [...]string{row.Subject, v.Text, v.Datatype, v.Lang} {
			w.Text(text)
		}
		w.Int(row.Step)
		w.Int(int64(row.Rule))
	}
}
