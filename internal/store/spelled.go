package store

import (
	"database/sql"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// Formats 1 and 2 have no dictionaries, and spell out every name and text in each row. This file reads them.

// spelledRows is [Snapshot.termRows] for those formats.
func (v *Snapshot) spelledRows(columns []string, from string, visit func(row []int64)) {
	row, values := make([]int64, len(columns)), make([]compiler.Value, len(columns))
	var selected []string
	var destinations []any
	var places []int
	for i, column := range columns {
		switch {
		case column == "spelling":
			selected = append(selected, "object", "datatype", "lang")
			destinations = append(destinations, &values[i].Text, &values[i].Datatype, &values[i].Lang)
			places = append(places, i)
		case slices.Contains(nodeColumns, column):
			selected = append(selected, column)
			destinations = append(destinations, &values[i].Text)
			places = append(places, i)
		default:
			selected = append(selected, column)
			destinations = append(destinations, &row[i])
		}
	}
	v.each("SELECT "+strings.Join(selected, ", ")+" FROM "+from, func() {
		for _, i := range places {
			row[i] = int64(v.termOf(values[i]))
		}
		visit(row)
	}, destinations...)
}

// termOf interns a value from one of ontodb's records, where a class fact has the empty object.
func (v *Snapshot) termOf(value compiler.Value) reason.Term {
	if value == (compiler.Value{}) {
		return reason.None
	}
	return v.Terms.Intern(value)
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

// scanSpelled yields the facts of a relation, narrowed by subjects and by an object where those are given.
func (v *Snapshot) scanSpelled(r compiler.Relation, subjects []reason.Term, object reason.Term, yield func(reason.Row)) {
	names := v.names(subjects)
	var logged map[reason.Triple]int32
	if v.withLog && !v.Packed() && object == reason.None {
		logged = v.spelledLog(r, names)
	}
	v.spelledFacts(v.schema.Facts(r, v.Terms.Value(object).Text, names...), func(r compiler.Relation, row sqlgen.Row) {
		t := reason.Triple{Relation: r, Subject: v.Terms.Individual(row.Subject)}
		if row.Object != nil {
			t.Object = v.Terms.Intern(*row.Object)
		}
		rule, isLogged := logged[v.Terms.Key(t)]
		if !isLogged {
			rule = int32(row.Rule)
		}
		yield(reason.Row{Triple: t, Rule: rule, Asserted: row.Asserted})
	})
}

// WantLog makes later scans give each fact's logged rule even where that takes a query of its own: in the layout tables of formats 1 and 2.
func (v *Snapshot) WantLog() { v.withLog = true }

// spelledLog returns the logged rules of some subjects, or of all, in the layout tables.
func (v *Snapshot) spelledLog(r compiler.Relation, subjects []string) map[reason.Triple]int32 {
	logged := map[reason.Triple]int32{}
	var name string
	var object compiler.Value
	var rule int32
	v.each(v.schema.Derivations(r, subjects...), func() {
		logged[v.Terms.Key(reason.Triple{Relation: r, Subject: v.Terms.Individual(name), Object: v.termOf(object)})] = rule
	}, &name, &object.Text, &object.Datatype, &object.Lang, &rule)
	return logged
}

// spelledRule is [Snapshot.Logged] for those formats.
func (v *Snapshot) spelledRule(t reason.Triple) int {
	found, rule := -1, 0
	var object compiler.Value
	v.each(v.schema.Logged(t.Relation, v.Terms.Value(t.Subject).Text), func() {
		if v.Terms.Identity(v.termOf(object)) == v.Terms.Identity(t.Object) {
			found = rule
		}
	}, &object.Text, &object.Datatype, &object.Lang, &rule)
	return found
}

// spelledEvidence yields the lines that meet a condition as they are stored, in order of their key.
func (a AnnotationLines) spelledEvidence(condition string, yield func(e *Evidence, removed int64)) {
	var e Evidence
	var removed sql.NullInt64
	destinations := []any{&e.Gene, &e.Negated, (*int32)(&e.Class), &e.FileID, &e.Line, &e.Change, &e.Seq, &removed}
	for _, column := range sqlgen.EvidenceColumns {
		destinations = append(destinations, e.text(column))
	}
	a.snapshot.each("SELECT gene, negated, term, file, line, change_no, seq, removed, "+strings.Join(sqlgen.EvidenceColumns, ", ")+
		" FROM ontodb_evidence WHERE "+condition+" ORDER BY negated, gene, change_no, seq", func() { yield(&e, removed.Int64) }, destinations...)
}
