package reason

import (
	"math/bits"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
)

// Row is a stored fact. A NULL row has the object None.
type Row struct {
	Triple
	// Rule is the one that the log has for it, or -1 if that is not known.
	Rule     int32
	Asserted bool
}

// Source reads stored facts.
type Source interface {
	// Scan yields at least the rows of the pattern's relation that have its subject and object, where those are not None.
	Scan(pattern Triple, yield func(Row)) error
	// Packed says that Scan and Exceeds take [AnyRelation], and that this costs no more than one relation.
	Packed() bool
	// ScanSubjects yields a relation's rows for several subjects.
	ScanSubjects(r compiler.Relation, subjects []Term, yield func(Row)) error
	// Exceeds reports whether a relation has more than so many rows, in time that grows only with that number.
	Exceeds(r compiler.Relation, rows int) bool
}

// AnyRelation in a pattern matches all relations.
const AnyRelation compiler.Relation = -1

// A lookup costs about as much as reading rowsPerProbe rows in a row. Whenever
// the lookups double, a relation that would have been cheaper to read whole is
// read whole. So the cost follows the size of the change, and never passes a
// few times that of reading everything.
const rowsPerProbe = 20

// A relation is read for all the expected subjects once it has been asked about one in subjectsPerProbe of them.
const subjectsPerProbe = 100

func (e *Engine) cheaperWhole(r compiler.Relation, probes int) bool {
	return bits.OnesCount(uint(probes)) == 1 && !e.source.Exceeds(r, probes*rowsPerProbe)
}

// Expect says which subjects will be asked about, so that their facts can be read together: at
// once from a packed source, and else for each relation that is asked about for enough of them.
func (e *Engine) Expect(subjects []Term) {
	if e.source == nil || e.complete || e.err != nil {
		return
	}
	subjects = slices.DeleteFunc(slices.Clone(subjects), func(s Term) bool {
		known := e.subjects[s]
		e.subjects[s] = true
		return known
	})
	if !e.source.Packed() {
		e.expected = append(e.expected, subjects...)
	} else if len(subjects) > 0 && !e.source.Exceeds(AnyRelation, len(subjects)*rowsPerProbe/4) {
		e.ReadAll()
	} else if len(subjects) > 0 {
		e.err = e.source.ScanSubjects(AnyRelation, subjects, e.take)
	}
}

// ReadAll reads every stored fact.
func (e *Engine) ReadAll() {
	switch {
	case e.source == nil || e.complete || e.err != nil:
	case e.source.Packed():
		e.err = e.source.Scan(Triple{Relation: AnyRelation}, e.take)
	default:
		for _, r := range e.Program.Relations() {
			e.fetch(Triple{Relation: r})
		}
	}
	e.complete = true
}

// fetch reads from the source whatever could match the pattern.
func (e *Engine) fetch(pattern Triple) {
	if e.source == nil || e.complete || e.err != nil {
		return
	}
	if pattern.Subject != None && e.source.Packed() {
		if pattern.Object == None || !e.hasReadObject(pattern) {
			e.fetchSubject(pattern.Subject)
		}
		return
	}
	r := e.relation(pattern.Relation)
	if r.whole || r.probed[0][pattern.Subject] || r.probed[1][pattern.Object] {
		return
	}
	expected := e.subjects[pattern.Subject]
	if expected && r.covered == len(e.expected) {
		return
	}
	place, probes := 0, len(r.probed[0])+len(r.probed[1])
	together := expected && probes*subjectsPerProbe >= len(e.expected)-r.covered
	switch {
	case together && e.source.Exceeds(pattern.Relation, len(e.expected)-r.covered):
		e.err, r.covered = e.source.ScanSubjects(pattern.Relation, e.expected[r.covered:], e.take), len(e.expected)
		return
	case together || e.cheaperWhole(pattern.Relation, probes):
		r.whole = true
	case pattern.Subject != None:
		pattern.Object = None
	case pattern.Object != None && e.Terms.Value(pattern.Object).Datatype == "":
		place = 1
	default:
		r.whole = true
	}
	if r.whole {
		pattern.Subject, pattern.Object = None, None
	} else {
		if r.probed[place] == nil {
			r.probed[place] = map[Term]bool{}
		}
		r.probed[place][e.key(pattern, place)] = true
	}
	e.err = e.source.Scan(pattern, e.take)
}

// About lists the facts that have a subject, in no order. The source must be packed.
func (e *Engine) About(subject Term) (facts []ID) {
	if subject == None {
		return nil
	}
	e.fetch(Triple{AnyRelation, subject, None})
	if int(subject) >= len(e.sets) {
		return nil
	}
	for _, stored := range e.sets[subject].slots {
		if stored != 0 {
			facts = append(facts, stored-1)
		}
	}
	return facts
}

// hasReadObject reports whether all facts with a pattern's relation and object have been read.
func (e *Engine) hasReadObject(pattern Triple) bool {
	r := e.relations[pattern.Relation]
	return r != nil && (r.whole || r.probed[1][pattern.Object])
}

func (e *Engine) fetchSubject(subject Term) {
	if e.subjects[subject] {
		return
	}
	e.subjects[subject] = true
	if e.cheaperWhole(AnyRelation, len(e.subjects)) {
		e.ReadAll()
		return
	}
	e.err = e.source.Scan(Triple{AnyRelation, subject, None}, e.take)
}

func (e *Engine) take(row Row) {
	if row.Object == None && !catalog.IsClass(e.Program, row.Relation) {
		e.nulls[row.Triple] = true
	} else if e.lookup(row.Triple) < 0 {
		e.insert(Fact{Triple: row.Triple, Rule: row.Rule, Stored: true, Asserted: row.Asserted})
	}
}
