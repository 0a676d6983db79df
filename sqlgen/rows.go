package sqlgen

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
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
func (s *Schema) FactWriter(w Rows, r compiler.Relation) func(Row) {
	h := s.layout.location(r)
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
			if row.Step == 0 {
				w.Null()
				w.Null()
			} else {
				w.Int(row.Step)
				w.Int(int64(row.Rule))
			}
		}
		if h.objects != compiler.None {
			s.writeObject(w, h, row.Object)
		}
	}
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
	case isLong && !s.rough:
		w.Text(digest("#" + strings.ReplaceAll(long.String(), ".", ",")))
	case isNumber && !n.Whole:
		// Only the server knows how it spells a double.
		w.Computed(s.dialect.KeyOfText(s.dialect.Concat("'#'", s.dialect.Text(v.Text)+" + 0e0")))
	case isNumber:
		w.Text(digest("#" + n.String()))
	case s.rough:
		text, _ := literal.RoughCanonical(v.Text, v.Datatype)
		w.Text(digest(v.Datatype + "@" + v.Lang + ":" + text))
	default:
		key, _ := literal.Key(v.Text, v.Datatype, v.Lang)
		w.Text(digest(key))
	}
}

// digest is what [dialect.Functions.KeyOfText] gives where tables store keys.
func digest(key string) string {
	sum := sha256.Sum256([]byte(key))
	return hex.EncodeToString(sum[:])
}

// LogWriter returns a function that writes log entries to w, or nil if [Schema.FactWriter] does that too.
func (s *Schema) LogWriter(w Rows) func(compiler.Relation, Row) {
	if s.Program.Options.Layout == compiler.Packed {
		return nil
	}
	w.Begin("ontodb_derivation", derivationColumns...)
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
