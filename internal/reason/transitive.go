package reason

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// Joining a transitive relation with itself meets each fact once for every individual between its ends. So its rule
// never fires. The relation is instead kept closed at all times, as a module in the sense of Hu, Motik and Horrocks,
// "Modular Materialisation of Datalog Programs" (AAAI 2019).
//
// The facts that can run through a link from a to b form a rectangle: from a and all that lead to a, to b and all
// that b leads to. Other rules meet a link before its rectangle. So an inverse or a symmetric rule carries just the
// link over, whose own rectangle then leaves nothing for that rule to conclude.

// noRule stands where a rule's index is expected and there is none.
const noRule = -1

// IsTransitive reports whether one of the rules makes a relation transitive.
func (e *Engine) IsTransitive(r compiler.Relation) bool { return e.rules.transitivity(r) != noRule }

// manySubjects is the number of subjects above which one read by object is taken to cost less than a read of each.
const manySubjects = 64

// rectangle returns the sides of the rectangle of a link, with the link's own ends first. It leaves out the rows and
// columns that are done: done must hold for all of a fact's rectangle if it holds for the fact.
func (e *Engine) rectangle(link Triple, done func(Triple) bool) (subjects, objects []Term) {
	relation := link.Relation
	subjects, objects = []Term{link.Subject}, []Term{link.Object}
	before := e.Match(Triple{Relation: relation, Object: link.Subject})
	if len(before) > manySubjects {
		e.fetch(Triple{Relation: relation, Object: link.Object})
	}
	for _, id := range before {
		subject := e.at(id).Subject
		if subject != link.Subject && !done(Triple{relation, subject, link.Object}) {
			subjects = append(subjects, subject)
		}
	}
	for _, id := range e.Match(Triple{Relation: relation, Subject: link.Object}) {
		object := e.at(id).Object
		if object != link.Object && !done(Triple{relation, link.Subject, object}) {
			objects = append(objects, object)
		}
	}
	return subjects, objects
}

func (e *Engine) holds(t Triple) bool {
	_, found := e.Find(t)
	return found
}

// extend closes a relation again that was closed until it got a new link.
func (e *Engine) extend(link Triple, transitivity int32) {
	subjects, objects := e.rectangle(link, e.holds)
	for _, subject := range subjects {
		if e.Stopped() {
			return
		}
		for _, object := range objects {
			e.put(Triple{link.Relation, subject, object}, transitivity)
		}
	}
}

// Reclose adds those of some facts, which the source has lost, that transitivity still gives.
// It must come before any other fact is added.
func (e *Engine) Reclose(lost []Triple) {
	var relations []compiler.Relation
	subjects := map[compiler.Relation][]Term{}
	for _, t := range lost {
		if t.Object == None || !e.IsTransitive(t.Relation) {
			continue
		}
		if subjects[t.Relation] == nil {
			relations = append(relations, t.Relation)
		}
		subjects[t.Relation] = append(subjects[t.Relation], t.Subject)
	}
	for _, r := range relations {
		e.closeRows(r, subjects[r])
	}
}

// closeRelation closes a relation that has only now become transitive.
func (e *Engine) closeRelation(r compiler.Relation) {
	var subjects []Term
	for _, id := range e.Match(Triple{Relation: r}) {
		subjects = append(subjects, e.at(id).Subject)
	}
	e.closeRows(r, subjects)
}

// closing is the work of closing one relation, row by row. A subject's row is its facts.
type closing struct {
	engine       *Engine
	relation     compiler.Relation
	transitivity int32
	// open holds the subjects whose rows may lack facts.
	open map[Term]bool
}

// closeRows closes a relation in which only the rows of some subjects may lack facts.
func (e *Engine) closeRows(r compiler.Relation, subjects []Term) {
	slices.Sort(subjects)
	subjects = slices.Compact(subjects)
	e.Expect(subjects)
	c := closing{engine: e, relation: r, transitivity: e.rules.transitivity(r), open: map[Term]bool{}}
	for _, subject := range subjects {
		c.open[subject] = true
	}
	// Any order is right. Short rows tend to be further down, and a closed row saves work for all above it.
	for _, subject := range c.shortestFirst(subjects) {
		if e.Stopped() {
			return
		}
		c.closeRow(subject)
	}
}

func (c closing) row(subject Term) []ID {
	return c.engine.Match(Triple{Relation: c.relation, Subject: subject})
}

// shortestFirst sorts subjects by the length of their rows.
func (c closing) shortestFirst(subjects []Term) []Term {
	lengths := make(map[Term]int, len(subjects))
	for _, subject := range subjects {
		lengths[subject] = len(c.row(subject))
	}
	slices.SortStableFunc(subjects, func(a, b Term) int { return lengths[a] - lengths[b] })
	return subjects
}

// closeRow gives a subject the rows of all that it leads to. A closed row has those of its own objects already.
func (c closing) closeRow(subject Term) {
	e := c.engine
	var waiting []Term
	for _, id := range c.row(subject) {
		waiting = append(waiting, e.at(id).Object)
	}
	waiting = c.shortestFirst(waiting)
	taken := map[Term]bool{subject: true}
	for len(waiting) > 0 {
		middle := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if taken[middle] {
			continue
		}
		taken[middle] = true
		isClosed := !c.open[middle]
		for _, id := range c.row(middle) {
			object := e.at(id).Object
			_, isNew := e.put(Triple{c.relation, subject, object}, c.transitivity)
			if isClosed {
				taken[object] = true
			} else if isNew {
				waiting = append(waiting, object)
			}
		}
	}
	delete(c.open, subject)
}
