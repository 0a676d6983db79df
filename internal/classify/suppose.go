package classify

import (
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// That a class has a member can change what holds elsewhere: of an individual that its members have as a value, and by
// owl:topObjectProperty of everything. That can come back to the member. Such a class gets a saturation of its own.

// maxSupposed bounds the concepts of all those saturations together.
const maxSupposed = 5_000_000

// supposeMembers gives each such class the superclasses that it has if it has a member, and so always.
func (s *saturation) supposeMembers(axioms []owl.Axiom, named []*element) {
	s.gaps = slices.DeleteFunc(s.gaps, func(g Gap) bool { return g.Reason == gapAnywhere })
	reaching := s.farReaching()
	if len(reaching.items) == 0 {
		return
	}
	budget := maxSupposed
	for _, e := range named {
		if e.holds.has(bottom) || !slices.ContainsFunc(e.holds.items, reaching.has) {
			continue
		}
		budget -= len(s.concepts)
		if budget < 0 || s.stopped() {
			s.exhausted = true
			break
		}
		for _, super := range s.superclassesOfMember(axioms, s.at(e.root[0]).expression) {
			s.tell(e, message{concept: s.byName[super]})
		}
	}
	s.descend()
}

// farReaching returns the concepts that say something new of others than their members, where that may not reach all that it bears on.
func (s *saturation) farReaching() *set[concept] {
	individuals := 0
	for c := range concept(len(s.concepts)) {
		if s.at(c).kind == kindIndividual {
			individuals++
		}
	}
	found := &set[concept]{}
	for c := range concept(len(s.concepts)) {
		d := s.at(c)
		isNewEverywhere := d.kind == kindAnywhere && !s.byConcept[top].holds.has(c)
		// What is said of a sole individual has passed down to it already.
		isNewFact := d.kind == kindFact && individuals > 1 && !s.byConcept[d.other].holds.has(d.filler)
		if isNewEverywhere || isNewFact {
			found.add(c)
		}
	}
	return found
}

// superclassesOfMember returns the IRIs of the classes that a member of a class is in, or that of owl:Nothing.
func (s *saturation) superclassesOfMember(axioms []owl.Axiom, class *owl.Expression) []string {
	x := newIndex(len(axioms))
	x.read(axioms)
	x.readAssertions(axioms)
	root := x.class(class)
	x.finish()
	supposed := newSaturation(s.ctx, x, s.effort)
	e := supposed.elementOf(root)
	consistent := supposed.saturateWithIndividuals(e)
	s.exhausted = s.exhausted || supposed.exhausted || supposed.overran()
	if !consistent {
		return []string{owl.Nothing}
	}
	var supers []string
	for _, c := range e.holds.sorted() {
		if x.at(c).kind == kindClass {
			supers = append(supers, x.at(c).expression.IRI)
		}
	}
	return supers
}
