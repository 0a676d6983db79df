package store

import (
	"cmp"
	"database/sql"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/why"
	"github.com/ontodb/ontodb/proof"
)

// Record is a stored statement.
type Record struct {
	Statement
	// Change made it, and Seq tells it from that change's others. Removed is the change that ended it, or 0.
	Change, Removed int64
	Seq             int32
}

// Hold is a statement that has been withdrawn, and stands while a foreign key needs a class of an individual.
type Hold struct {
	Record
	Individual reason.Term
	// Companion says that no key needs this statement. Its source withdrew all that it said about the
	// subject, and another of those statements is needed, so they stand together and go together.
	Companion bool
}

const standing = "removed IS NULL"

func standingAt(change int64) string {
	return "change_no <= " + itoa(change) + " AND (removed IS NULL OR removed > " + itoa(change) + ")"
}

func (v *Snapshot) records(condition string, yield func(Record)) {
	var relation, seq, file, line int64
	var subject string
	var object compiler.Value
	var removed sql.NullInt64
	var r Record
	v.each("SELECT relation, subject, object, datatype, lang, change_no, seq, file, line, removed FROM ontodb_assertion WHERE "+condition, func() {
		r.Triple = reason.Triple{Relation: compiler.Relation(relation), Subject: v.Terms.Individual(subject)}
		if object != (compiler.Value{}) {
			r.Object = v.Terms.Intern(object)
		}
		r.Seq, r.File, r.Line, r.Removed = int32(seq), int32(file), int32(line), removed.Int64
		yield(r)
	}, &relation, &subject, &object.Text, &object.Datatype, &object.Lang, &r.Change, &seq, &file, &line, &removed)
}

func (v *Snapshot) collect(condition string) (all []Record) {
	v.records(condition, func(r Record) { all = append(all, r) })
	return all
}

// Records returns the standing statements.
func (v *Snapshot) Records() []Record { return v.collect(standing) }

// RecordsAt returns the statements that stood after a change.
func (v *Snapshot) RecordsAt(change int64) []Record { return v.collect(standingAt(change)) }

// fileList spells the ids of some files for SQL. It is empty if there are none.
func (v *Snapshot) fileList(chosen func(File) bool) string {
	var ids []string
	for id, f := range v.Files {
		if chosen(f) {
			ids = append(ids, itoa(id))
		}
	}
	return strings.Join(ids, ",")
}

// From chooses the files of a source.
func From(source string) func(File) bool { return func(f File) bool { return f.Source == source } }

// RecordsIn returns the standing statements of some files.
func (v *Snapshot) RecordsIn(chosen func(File) bool) []Record {
	if ids := v.fileList(chosen); ids != "" {
		return v.collect(standing + " AND file IN (" + ids + ")")
	}
	return nil
}

// Retracted returns the statements of some files that were taken back, and not merely replaced by a release.
func (v *Snapshot) Retracted(chosen func(File) bool) []Record {
	if ids := v.fileList(chosen); ids != "" {
		return v.collect("file IN (" + ids + ") AND removed IN (SELECT change_no FROM ontodb_change WHERE kind IN ('retract', 'untell', 'delete'))")
	}
	return nil
}

// States reports whether a source has a standing statement.
func (v *Snapshot) States(source string) (some bool) {
	if ids := v.fileList(From(source)); ids != "" {
		v.each("SELECT 1 FROM ontodb_assertion WHERE "+standing+" AND file IN ("+ids+") LIMIT 1", nil, &some)
	}
	return some
}

// RecordsOf returns the standing statements of some facts, by [reason.Terms.Key], the earliest first.
func (v *Snapshot) RecordsOf(facts []reason.Triple) map[reason.Triple][]Record {
	found, subjects := make(map[reason.Triple][]Record, len(facts)), map[compiler.Relation][]reason.Term{}
	for _, t := range facts {
		found[v.Terms.Key(t)], subjects[t.Relation] = nil, append(subjects[t.Relation], t.Subject)
	}
	var conditions []string
	size := 0
	flush := func() {
		if len(conditions) > 0 {
			v.records(standing+" AND ("+strings.Join(conditions, " OR ")+")", func(r Record) {
				if earlier, wanted := found[v.Terms.Key(r.Triple)]; wanted {
					found[v.Terms.Key(r.Triple)] = append(earlier, r)
				}
			})
		}
		conditions, size = nil, 0
	}
	for _, r := range slices.Sorted(maps.Keys(subjects)) {
		for names := range slices.Chunk(v.names(subjects[r]), rowsPerUpdate) {
			conditions = append(conditions, "relation = "+itoa(r)+" AND "+v.schema.Dialect.In("subject", names))
			size += len(names)
			if size >= rowsPerUpdate {
				flush()
			}
		}
	}
	flush()
	for _, records := range found {
		slices.SortFunc(records, CompareRecords)
	}
	return found
}

// CompareRecords orders statements by when they were made.
func CompareRecords(a, b Record) int {
	return cmp.Or(cmp.Compare(a.Change, b.Change), cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Seq, b.Seq))
}

// Scope widens a search for the statements about an individual. Its zero value finds the standing ones of which that is the subject.
type Scope struct {
	// AsObject adds the statements that have the individual as object, and Removed those that no longer stand.
	AsObject, Removed bool
}

// RecordsAbout returns the statements about some individuals. It reads through all statements.
func (v *Snapshot) RecordsAbout(individuals []reason.Term, scope Scope) []Record {
	condition := standing
	if scope.Removed {
		condition = "1 = 1"
	}
	wanted := map[reason.Term]bool{}
	for _, t := range individuals {
		wanted[t] = true
	}
	switch names, d := v.names(individuals), v.schema.Dialect; {
	case len(names) == 0:
		return nil
	case len(names) <= namesPerQuery:
		condition += " AND (" + d.In("subject", names) + " OR " + d.In("object", names) + ")"
	}
	return slices.DeleteFunc(v.collect(condition), func(r Record) bool {
		isAbout := wanted[r.Subject] || scope.AsObject && wanted[r.Object]
		return !isAbout
	})
}

// Place says where a statement was made.
func (v *Snapshot) Place(r Record) proof.Place {
	return proof.Place{Source: v.Files[r.File].Source, File: v.Files[r.File].Name, Line: int(r.Line), Change: r.Change}
}

// Assertion says where a fact is asserted.
func (v *Snapshot) Assertion(t reason.Triple) why.Assertion {
	a := v.AssertionBy(v.RecordsOf([]reason.Triple{t})[v.Terms.Key(t)])
	if len(a.Places) == 0 {
		a.Places = []proof.Place{{Source: "an unrecorded statement"}}
	}
	return a
}

// AssertionBy says where some statements of one fact were made.
func (v *Snapshot) AssertionBy(records []Record) (a why.Assertion) {
	for _, r := range records {
		a.Places, a.InOntology = append(a.Places, v.Place(r)), a.InOntology || v.Files[r.File].Kind == Ontology
	}
	return a
}

// Stated returns the facts that a source asserts, by [reason.Terms.Key].
func (v *Snapshot) Stated(source string) map[reason.Triple]bool {
	facts := map[reason.Triple]bool{}
	for _, r := range v.RecordsIn(From(source)) {
		facts[v.Terms.Key(r.Triple)] = true
	}
	return facts
}

// Holds returns the held statements.
func (v *Snapshot) Holds() (holds []Hold) {
	if v.Predates(RemovalFormat) {
		return nil
	}
	var facts []reason.Triple
	var h Hold
	var subject, individual string
	var object compiler.Value
	v.each("SELECT relation, subject, object, datatype, lang, change_no, seq, individual, companion FROM ontodb_held ORDER BY relation, subject, change_no, seq", func() {
		h.Subject, h.Object, h.Individual = v.Terms.Individual(subject), v.objectOf(object), v.Terms.Individual(individual)
		holds, facts = append(holds, h), append(facts, h.Triple)
	}, (*int32)(&h.Relation), &subject, &object.Text, &object.Datatype, &object.Lang, &h.Change, &h.Seq, &individual, &h.Companion)
	records := v.RecordsOf(facts)
	for i, h := range holds {
		for _, r := range records[h.Triple] {
			if r.Change == h.Change && r.Seq == h.Seq {
				holds[i].Record = r
			}
		}
	}
	return holds
}

// Implied returns the rule by which a foreign key infers a type from the statements of ontology files, if one does.
func (v *Snapshot) Implied(t reason.Triple) (rule int, found bool) {
	v.each("SELECT rule FROM ontodb_implied WHERE relation = "+itoa(t.Relation)+" AND subject = "+v.schema.Dialect.Text(v.Terms.Value(t.Subject).Text), func() { found = true }, &rule)
	return rule, found
}
