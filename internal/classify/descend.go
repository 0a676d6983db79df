package classify

import (
	"cmp"
	"slices"
)

// descent is the state of passing concepts down links. That can make exponentially many elements, so it has a budget.
type descent struct {
	effort effort
	// limit is the work at which it makes no more elements, and exhausted says that it has come to that.
	limit     int64
	exhausted bool
	// stepLimit is where a run is cut short.
	stepLimit int64
	// leadsToIndividual marks the elements from which links lead to an individual.
	leadsToIndividual set[elementID]
}

// effort says how much a saturation attempts. After one that overran, all starts again with less.
type effort int

const (
	upwardsOnly effort = iota
	withDescent
	withConditions
)

// Passing down may take so much work, and three times what all else took, and so many steps for each unit of work.
// An element is reckoned to take elementWork.
const (
	descentWork  = 1_000_000
	stepsPerWork = 8
	elementWork  = 100
)

// allow sets the budget for what is to come.
func (s *saturation) allow(work int64) {
	s.limit = s.work.Load() + work
	s.stepLimit = min(maxSteps, s.steps.Load()+stepsPerWork*work)
}

// withinBudget returns the result of the greatest effort whose saturation does not overrun.
func withinBudget[T any](greatest effort, attempt func(effort) (T, *saturation)) T {
	for depth := greatest; ; depth-- {
		result, s := attempt(depth)
		if depth == upwardsOnly || !s.isVoid() || s.ctx.Err() != nil {
			return result
		}
	}
}

// isVoid reports whether the result will not be used: it was interrupted, or less effort may give a whole one.
func (s *saturation) isVoid() bool {
	return s.ctx.Err() != nil || s.overran() && s.stepLimit < maxSteps
}

// saturate derives all that holds of the elements so far.
func (s *saturation) saturate() {
	s.run()
	if s.stopped() {
		return
	}
	s.findIndividuals()
	if s.effort > upwardsOnly {
		s.allow(descentWork + 3*s.work.Load())
	}
	s.descend()
}

func (s *saturation) findIndividuals() {
	found := &s.leadsToIndividual
	for _, e := range s.elements {
		if s.individualOf(e) != top {
			found.add(e.id)
		}
	}
	for i := 0; i < len(found.items); i++ {
		for _, links := range s.elements[found.items[i]].parents {
			for _, parent := range links.from.items {
				found.add(parent)
			}
		}
	}
}

// individualOf returns the individual that an element is, or top.
func (s *saturation) individualOf(e *element) concept {
	for _, c := range e.root {
		if s.at(c).kind == kindIndividual {
			return c
		}
	}
	return top
}

// descend gives stale elements narrower children, round by round. Children are chosen
// between runs and in order, so that where the budget ends does not depend on timing.
func (s *saturation) descend() {
	s.run()
	for len(s.stale) > 0 && !s.stopped() {
		stale := s.stale
		s.stale = nil
		slices.SortFunc(stale, func(a, b *element) int { return cmp.Compare(a.id, b.id) })
		known := len(s.elements)
		for _, e := range stale {
			e.stale = false
			if s.work.Load()+elementWork*int64(len(s.elements)-known) > s.limit {
				s.exhausted = true
				continue
			}
			slices.Sort(e.existentials)
			for _, some := range e.existentials {
				s.narrow(e, some)
			}
		}
		s.run()
	}
}

// narrow links an element to one that also has what passes down an existential, if anything new does.
func (s *saturation) narrow(e *element, some concept) {
	d := *s.at(some)
	var passed, known []concept
	for _, c := range e.descending {
		held := s.at(c)
		switch {
		case held.goesDown:
			for _, p := range held.passes {
				if p.role >= 0 && s.implies(d.role, p.role) {
					passed = append(passed, p.carry)
				}
			}
		case held.other == d.filler:
			known = append(known, held.filler)
		case !d.child.isValue && s.leadsToIndividual.has(d.child.id):
			known = append(known, c)
		}
	}
	s.work.Add(int64(1 + len(e.descending)/8))
	passed = ordered(passed)
	for _, fact := range s.factsAbout(d.filler, passed) {
		s.tell(e, message{concept: fact})
	}
	added := slices.DeleteFunc(slices.Concat(passed, known), d.child.holds.has)
	if len(added) > 0 {
		s.tell(s.elementOf(append(added, d.child.root...)...), message{kind: newParent, role: d.role, other: e.id})
	}
}

// probe returns an element that holds just what an existential passes up, in an individual that also meets some conditions.
func (s *saturation) probe(some concept, conditions []concept) *element {
	key := "probe " + keyOf(append([]concept{some}, conditions...))
	if s.byRoot[key] == nil {
		e := s.newElement(append([]concept{some}, conditions...))
		e.isProbe, e.descending = true, e.root[1:]
		s.byRoot[key] = e
		s.tell(s.at(some).child, message{kind: newParent, role: s.at(some).role, other: e.id})
		s.narrow(e, some)
		s.work.Add(int64(len(conditions)))
		s.descend()
	}
	return s.byRoot[key]
}

// spreadFacts makes what follows from the existence of some elements hold outright.
func (s *saturation) spreadFacts(existing []*element) {
	var spread set[concept]
	for known := -1; known < len(spread.items) && !s.stopped(); {
		known = len(spread.items)
		for _, e := range existing {
			for _, c := range e.holds.sorted() {
				if k := s.at(c).kind; k == kindFact || k == kindAnywhere {
					spread.add(c)
				}
			}
		}
		gains := map[concept][]concept{}
		for _, c := range spread.items[known:] {
			sub, super := top, c
			if d := s.at(c); d.kind == kindFact {
				sub, super = d.other, d.filler
			}
			s.imply(sub, super)
			gains[sub] = append(gains[sub], super)
		}
		for i := 0; len(gains) > 0 && i < len(s.elements); i++ {
			for _, c := range s.elements[i].holds.items {
				for _, super := range gains[c] {
					s.tell(s.elements[i], message{concept: super})
				}
			}
		}
		s.descend()
	}
}
