package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// location is the table that holds a relation.
type location struct {
	table string
	// objects is what its object column takes, and nullable says that it may hold NULL rows.
	objects  compiler.Objects
	nullable bool
	// relation, if set, is the value of the column that tells this relation from others in the table.
	relation string
}

func (h location) subject() string {
	if h.objects == compiler.None && h.relation == "" {
		return "id"
	}
	return "subject"
}

// keyed reports whether a table has the column object_key.
func (s speller) keyed(h location) bool {
	return s.dialect.StoresKeys() && (hasLiterals(h.objects) || h.nullable)
}

// longColumn holds every digit of a number that has more than the double in the column object keeps. It is empty for any other.
const longColumn = "digits"

// hasLongColumn reports whether a table has the [longColumn].
func (s speller) hasLongColumn(h location) bool { return h.objects == compiler.Numbers && !s.rough }

// row returns the fact in a row of h that goes by the given alias.
func (s speller) row(h location, alias string) fact {
	if alias != "" {
		alias += "."
	}
	f := fact{individual(alias + h.subject()), noValue}
	switch {
	case h.objects == compiler.Individuals:
		f[1] = individual(alias + "object")
	case h.objects != compiler.None:
		f[1] = value{objects: h.objects, text: alias + "object", datatype: alias + "datatype", lang: alias + "lang"}
		if isNumeric(h.objects) {
			f[1].number, f[1].text, f[1].key = f[1].text, s.dialect.AsText(f[1].text), f[1].text
		}
		if s.hasLongColumn(h) {
			long := alias + longColumn
			f[1].text, f[1].key = dialect.If(long+" = ''", s.dialect.ColumnText(f[1].number), long), s.dialect.ColumnKey(f[1].number, long)
		}
		if s.keyed(h) {
			f[1].key = alias + "object_key"
		}
	}
	return f
}

// about returns the rows of h that have the given subject.
func (s speller) about(h location, subject value) expr.Query {
	table := s.dialect.Name(h.table)
	q := expr.Query{From: table, Where: []string{s.same(s.row(h, table)[0], subject)}}
	if h.relation != "" {
		q.Where = slices.Insert(q.Where, 0, table+".relation = "+h.relation)
	}
	return q
}

// find returns the row of h that holds f.
func (s speller) find(h location, f fact) expr.Query {
	table := s.dialect.Name(h.table)
	q := s.about(h, f[0]).And(s.same(s.row(h, table)[1], f[1]))
	if h.nullable && hasLiterals(h.objects) {
		q = q.And(table + ".object IS NOT NULL")
	}
	return q
}

// insertion returns the statement that adds f to a relation's own table.
func (s speller) insertion(h location, f fact, asserted string) plan.Insert {
	in := plan.Insert{Table: s.dialect.Name(h.table), Columns: []string{h.subject()}, Values: []string{f[0].text}}
	object := f[1].text
	switch {
	case !isNumeric(h.objects):
	case f[1].number != "":
		object = f[1].number
	case h.objects == compiler.Integers:
		object = s.dialect.Whole(f[1].literal())
	default:
		object = s.dialect.Real(f[1].literal())
	}
	if isNumeric(h.objects) && h.nullable {
		// A server reads NULL as the number 0.
		object = dialect.If(f[1].text+" IS NULL", "NULL", object)
	}
	if h.objects != compiler.None {
		in = in.With("object", object)
	}
	if hasLiterals(h.objects) {
		in = in.With("datatype", f[1].datatype).With("lang", f[1].lang)
	}
	if s.hasLongColumn(h) {
		in = in.With(longColumn, dialect.If(s.dialect.IsLong(f[1].literal()), s.dialect.ExactText(f[1].text), "''"))
	}
	if s.keyed(h) {
		in = in.With("object_key", f[1].key)
	}
	return in.With("asserted", asserted)
}
