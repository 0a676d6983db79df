package store

import (
	"database/sql"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/compiler"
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
	subject, object := v.Terms.Value(pattern.Subject).Text, v.Terms.Value(pattern.Object).Text
	if v.lacks(pattern.Relation) {
		return nil
	}
	return v.scan(v.schema.Facts(pattern.Relation, object, named(subject)...), v.interning(v.logging(pattern.Relation, object == "", named(subject), yield)))
}

// WantLog makes later scans give each fact's logged rule in the layout tables too, where that takes a query of its own.
func (v *Snapshot) WantLog() { v.withLog = true }

// logging gives the rows of some subjects, or of all, their logged rules if those are wanted and can be found so.
func (v *Snapshot) logging(r compiler.Relation, bySubject bool, subjects []string, yield func(reason.Row)) func(reason.Row) {
	if !v.withLog || v.Packed() || !bySubject {
		return yield
	}
	logged := map[reason.Triple]int32{}
	var name string
	var object compiler.Value
	var rule int32
	v.each(v.schema.Derivations(r, subjects...), func() {
		logged[reason.Triple{Relation: r, Subject: v.Terms.Individual(name), Object: v.objectOf(object)}] = rule
	}, &name, &object.Text, &object.Datatype, &object.Lang, &rule)
	return func(row reason.Row) {
		if rule, found := logged[v.Terms.Key(row.Triple)]; found {
			row.Rule = rule
		}
		yield(row)
	}
}

func named(subject string) []string {
	if subject == "" {
		return nil
	}
	return []string{subject}
}

// ScanSubjects implements [reason.Source].
func (v *Snapshot) ScanSubjects(r compiler.Relation, subjects []reason.Term, yield func(reason.Row)) error {
	if v.lacks(r) {
		return nil
	}
	for chunk := range slices.Chunk(v.names(subjects), namesPerQuery) {
		if err := v.scan(v.schema.Facts(r, "", chunk...), v.interning(v.logging(r, true, chunk, yield))); err != nil {
			return err
		}
	}
	return nil
}

// names spells some individuals, in order and once each.
func (v *Snapshot) names(individuals []reason.Term) []string {
	names := make([]string, len(individuals))
	for i, t := range individuals {
		names[i] = v.Terms.Value(t).Text
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Exceeds implements [reason.Source].
func (v *Snapshot) Exceeds(r compiler.Relation, rows int) (more bool) {
	if !v.lacks(r) {
		v.each(v.schema.Exceeds(r, rows), nil, &more)
	}
	return more
}

// lacks reports whether a relation is about to be added, has been retired, or is known to have no rows.
func (v *Snapshot) lacks(r compiler.Relation) bool {
	return r != reason.AnyRelation && (!v.Program.Has(r) || v.occupied != nil && v.occupied[r].Rows == 0)
}

func (v *Snapshot) interning(yield func(reason.Row)) func(compiler.Relation, sqlgen.Row) {
	return func(r compiler.Relation, row sqlgen.Row) {
		t := reason.Triple{Relation: r, Subject: v.Terms.Individual(row.Subject)}
		if row.Object != nil {
			t.Object = v.Terms.Intern(*row.Object)
		}
		yield(reason.Row{Triple: t, Rule: int32(row.Rule), Asserted: row.Asserted})
	}
}

// Rows yields the rows of a relation, narrowed by a subject and an object unless those are empty.
// The relation may be [reason.AnyRelation] if the database is packed.
func (v *Snapshot) Rows(r compiler.Relation, subject, object string, yield func(compiler.Relation, sqlgen.Row)) error {
	if v.lacks(r) {
		return nil
	}
	return v.scan(v.schema.Facts(r, object, named(subject)...), yield)
}

func (v *Snapshot) scan(query string, yield func(compiler.Relation, sqlgen.Row)) error {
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
	return v.session.Err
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
