package store

import (
	"cmp"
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
	if v.HasGraphs() {
		v.recordsWithGraphs(condition, yield)
		return
	}
	v.termRows(recordColumns, "ontodb_assertion WHERE "+condition, func(row []int64) { yield(recordOf(row)) })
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
		return v.collect("file IN (" + ids + ") AND removed IN (SELECT change_no FROM ontodb_change WHERE kind IN ('retract', 'update', 'untell', 'delete'))")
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
	found, byRelation := make(map[reason.Triple][]Record, len(facts)), map[compiler.Relation][]reason.Triple{}
	var ends []reason.Term
	for _, t := range facts {
		found[v.Terms.Key(t)] = nil
		byRelation[t.Relation] = append(byRelation[t.Relation], t)
		ends = append(ends, t.Subject)
	}
	if !v.spelled {
		v.nodes().lookUp(ends...)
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
	for _, r := range slices.Sorted(maps.Keys(byRelation)) {
		var subjects, objects []reason.Term
		for _, t := range byRelation[r] {
			subjects, objects = append(subjects, t.Subject), append(objects, t.Object)
		}
		for chunk := range slices.Chunk(v.stored(subjects), rowsPerUpdate) {
			condition := "relation = " + itoa(r) + " AND " + v.naming("subject", chunk...)
			if !v.spelled && len(chunk)*len(objects) <= rowsPerUpdate {
				// The subject may have many other values.
				condition += " AND " + v.naming("object", objects...)
			}
			conditions = append(conditions, condition)
			size += len(chunk)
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
	switch known := v.stored(individuals); {
	case len(known) == 0:
		return nil
	case len(known) <= namesPerQuery:
		condition += " AND (" + v.naming("subject", known...) + " OR " + v.naming("object", known...) + ")"
	}
	return slices.DeleteFunc(v.collect(condition), func(r Record) bool {
		isAbout := wanted[r.Subject] || scope.AsObject && wanted[r.Object]
		return !isAbout
	})
}

// Place says where a statement was made.
func (v *Snapshot) Place(r Record) proof.Place {
	f := v.Files[r.File]
	place := f.Place(r.Line)
	place.Change, place.Graph = r.Change, v.Terms.Value(r.Graph).Text
	// The text of a request is not kept, so only its change tells it from others.
	if f.Name == UpdateSource && f.Source == UpdateSource {
		place.File, place.Line = "", 0
	}
	return place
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

// Stated returns the facts that a source asserts, in each of its graphs.
func (v *Snapshot) Stated(source string) map[Quad]bool {
	facts := map[Quad]bool{}
	for _, r := range v.RecordsIn(From(source)) {
		facts[r.Quad(v.Terms)] = true
	}
	return facts
}

// Holds returns the held statements.
func (v *Snapshot) Holds() (holds []Hold) {
	if v.spelled && v.Predates(RemovalFormat) {
		return nil
	}
	var facts []reason.Triple
	v.termRows([]string{"relation", "subject", "spelling", "change_no", "seq", "individual", "companion"}, "ontodb_held", func(row []int64) {
		h := Hold{Record: Record{Change: row[3], Seq: int32(row[4])}, Individual: reason.Term(row[5]), Companion: row[6] != 0}
		h.Triple = v.Terms.Key(tripleOf(row))
		holds, facts = append(holds, h), append(facts, h.Triple)
	})
	slices.SortFunc(holds, func(a, b Hold) int {
		bySubject := cmp.Compare(v.Terms.Value(a.Subject).Text, v.Terms.Value(b.Subject).Text)
		return cmp.Or(cmp.Compare(a.Relation, b.Relation), bySubject, cmp.Compare(a.Change, b.Change), cmp.Compare(a.Seq, b.Seq))
	})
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
	v.each("SELECT rule FROM ontodb_implied WHERE relation = "+itoa(t.Relation)+" AND "+v.naming("subject", t.Subject), func() { found = true }, &rule)
	return rule, found
}
