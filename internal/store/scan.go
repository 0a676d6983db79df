package store

import (
	"cmp"
	"database/sql"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// namesPerQuery bounds the list of names in one statement.
const namesPerQuery = 500

// Packed implements [reason.Source].
func (v *Snapshot) Packed() bool { return v.Program.Options.Layout == compiler.Packed }

// Scan implements [reason.Source].
func (v *Snapshot) Scan(pattern reason.Triple, yield func(reason.Row)) error {
	var subjects []reason.Term
	if pattern.Subject != reason.None {
		subjects = []reason.Term{pattern.Subject}
	}
	if !v.lacks(pattern.Relation) {
		v.scan(pattern.Relation, subjects, pattern.Object, yield)
	}
	return v.session.Err
}

// ScanSubjects implements [reason.Source].
func (v *Snapshot) ScanSubjects(r compiler.Relation, subjects []reason.Term, yield func(reason.Row)) error {
	if v.lacks(r) {
		return nil
	}
	for chunk := range slices.Chunk(v.stored(subjects), namesPerQuery) {
		v.scan(r, chunk, reason.None, yield)
	}
	return v.session.Err
}

// scan yields the facts of a relation, or of all, narrowed by subjects and by an object where those are given.
func (v *Snapshot) scan(r compiler.Relation, subjects []reason.Term, object reason.Term, yield func(reason.Row)) {
	if v.spelled {
		v.scanSpelled(r, subjects, object, yield)
		return
	}
	var conditions []string
	tables := []string{memberTable, linkTable}
	if r != reason.AnyRelation {
		conditions = append(conditions, "relation = "+itoa(r))
		tables = []string{sharedTable(v.Program, r)}
	}
	if len(subjects) > 0 {
		conditions = append(conditions, v.naming("subject", subjects...))
	}
	if object != reason.None {
		conditions = append(conditions, v.naming("object", object))
		tables = []string{linkTable}
	}
	if len(subjects) == 1 && v.nodes().id(subjects[0]) == absent || v.nodes().value(object) == absent {
		return
	}
	// One query serves both tables, which saves a server's round trip.
	selects := make([]string, len(tables))
	for i, table := range tables {
		spelling := "spelling"
		if table == memberTable {
			spelling = itoa(dictsql.NoObject) + " AS spelling"
		}
		selects[i] = "SELECT relation, subject, " + spelling + ", coalesce(rule, -1), asserted FROM " + table + expr.Where(conditions)
	}
	v.resolveRows(strings.Join(selects, " UNION ALL "), []string{"relation", "subject", "spelling", "rule", "asserted"}, func(row []int64) {
		yield(reason.Row{Triple: tripleOf(row), Rule: int32(row[3]), Asserted: row[4] != 0})
	})
}

// Exceeds implements [reason.Source].
func (v *Snapshot) Exceeds(r compiler.Relation, rows int) (more bool) {
	switch {
	case v.lacks(r):
	case v.inSandbox && !v.Packed():
		v.each("SELECT 1 FROM "+sharedTable(v.Program, r)+" WHERE relation = "+itoa(r)+" LIMIT 1 OFFSET "+itoa(rows), nil, &more)
	default:
		v.each(v.schema.Exceeds(r, rows), nil, &more)
	}
	return more
}

// lacks reports whether a relation is about to be added, has been retired, or is known to have no rows.
func (v *Snapshot) lacks(r compiler.Relation) bool {
	return r != reason.AnyRelation && (!v.Program.Has(r) || v.occupied != nil && v.occupied[r].Rows == 0)
}

// Rows yields all rows of a relation, in order of their names, as its table shows them.
// The relation may be [reason.AnyRelation] if the database is packed.
func (v *Snapshot) Rows(r compiler.Relation, yield func(compiler.Relation, sqlgen.Row)) error {
	switch {
	case v.lacks(r):
	case v.spelled || !v.Packed() && v.schema.HasTable(r):
		v.spelledFacts(v.schema.Facts(r, ""), yield)
	default:
		// The rows of a relation come together.
		var run []reason.Row
		v.scan(r, nil, reason.None, func(row reason.Row) {
			if len(run) > 0 && run[0].Relation != row.Relation {
				v.spellInOrder(run, yield)
				run = run[:0]
			}
			run = append(run, row)
		})
		v.spellInOrder(run, yield)
	}
	return v.session.Err
}

func (v *Snapshot) spellInOrder(rows []reason.Row, yield func(compiler.Relation, sqlgen.Row)) {
	compare := func(a, b reason.Term) int {
		if a == b {
			return 0
		}
		x, y := v.Terms.Value(a), v.Terms.Value(b)
		return cmp.Or(cmp.Compare(x.Text, y.Text), cmp.Compare(x.Datatype, y.Datatype), cmp.Compare(x.Lang, y.Lang))
	}
	slices.SortFunc(rows, func(a, b reason.Row) int {
		if a.Subject != b.Subject {
			return compare(a.Subject, b.Subject)
		}
		return compare(a.Object, b.Object)
	})
	for _, stored := range rows {
		row := rowOf(v.Terms, stored.Triple)
		row.Asserted, row.Rule = stored.Asserted, int(stored.Rule)
		yield(stored.Relation, row)
	}
}

// spelledFacts yields the rows of a query from [sqlgen.Schema.Facts].
func (v *Snapshot) spelledFacts(query string, yield func(compiler.Relation, sqlgen.Row)) {
	var r, rule, asserted int64
	var row sqlgen.Row
	var text sql.NullString
	var value compiler.Value
	v.each(query, func() {
		relation := compiler.Relation(r)
		row.Object, row.Rule, row.Asserted = nil, int(rule), asserted != 0
		if text.Valid {
			value.Text, row.Object = text.String, &value
			if objects := v.Program.Predicate(relation).Objects; !v.Packed() && !relation.Negated() && (objects == compiler.Numbers || objects == compiler.Integers) {
				value = spellNumber(value, v.Program.RoughValues)
			}
		}
		yield(relation, row)
	}, &r, &row.Subject, &text, &value.Datatype, &value.Lang, &asserted, &rule)
}

// spellNumber gives what a numeric column holds a spelling that its datatype allows, whatever the driver made of it.
func spellNumber(v compiler.Value, rough bool) compiler.Value {
	if _, isLong := literal.ParseLong(v.Text, v.Datatype); isLong && !rough {
		return v
	}
	switch n, ok := literal.Parse(v.Text, v.Datatype); {
	case !ok:
	case n.Whole || literal.IsFloating(v.Datatype):
		v.Text = n.String()
	default:
		v.Text = strconv.FormatFloat(n.Float, 'f', -1, 64)
		if _, isLong := literal.ParseLong(v.Text, v.Datatype); isLong && !rough {
			// A client wrote a double that no short decimal stands for.
			v.Datatype = literal.Double
		}
	}
	return v
}
