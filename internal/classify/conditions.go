package classify

import (
	"math/bits"
	"slices"
)

// What an existential gives a named individual can depend on conditions: on what else the individual is, where that passes
// down the link, and on what another named individual is, where the unnamed one has it as a value. Each smallest set of
// conditions under which it gives more becomes a source.

// The search for those sets takes at most so many probes for one existential, and so much work and so many sources in all.
const (
	maxProbes       = 400
	conditionWork   = 1_000_000
	maxConditionals = 2_000
	// Up to so many conditions, every set of them is a source where that is needed.
	maxCombined = 8
)

func (d *derivation) addConditionals(u unnamed) {
	var descending []concept
	for c := range concept(len(d.concepts)) {
		// Where no source holds a restriction, no named individual is in it.
		if def := d.at(c); def.goesDown && def.expression != nil && (!def.given || len(d.holders[c]) > 0) {
			descending = append(descending, c)
		}
	}
	assumptions := d.assumptions(u.values)
	if d.effort == withConditions {
		d.allow(conditionWork)
	}
	sourcesBefore := len(d.sources)

	for _, some := range d.heldConcepts() {
		def := *d.at(some)
		if def.child == nil || def.child.isValue {
			continue
		}
		conditions := slices.DeleteFunc(slices.Clone(descending), func(c concept) bool {
			return !slices.ContainsFunc(d.at(c).passes, func(p pass) bool {
				return p.role >= 0 && d.implies(def.role, p.role) && !def.child.holds.has(p.carry)
			})
		})
		if d.leadsToIndividual.has(def.child.id) {
			conditions = append(conditions, assumptions...)
		}
		if len(conditions) == 0 {
			continue
		}
		if d.effort < withConditions || d.work.Load() > d.limit || len(d.sources) > sourcesBefore+maxConditionals || d.stopped() {
			d.exhausted = true
			return
		}
		search := conditionSearch{derivation: d, some: some, tried: map[string]bool{}}
		chained := d.inProperChain(def.role)
		switch {
		case chained && len(conditions) <= maxCombined:
			search.recordAll(conditions)
		case !search.run(conditions):
			d.gaps = append(d.gaps, Gap{def.axiom, gapConditions})
		case chained:
			d.gaps = append(d.gaps, Gap{def.axiom, gapChained})
		}
	}
}

// assumptions lists all that may be supposed of the named values of unnamed individuals, and that would pass up from them.
func (d *derivation) assumptions(values []concept) []concept {
	var found []concept
	for _, some := range values {
		def := *d.at(some)
		if d.at(def.filler).kind != kindIndividual {
			continue
		}
		assume := func(class concept) {
			c, _ := d.shaped(shape{kind: kindAssumption, filler: class, other: def.filler}, nil)
			found = append(found, c)
		}
		for class := top + 1; int(class) < len(d.concepts); class++ {
			for _, p := range d.at(class).passes {
				if p.role < 0 || d.at(class).expression == nil || !d.implies(def.role, p.role.inverse()) {
					continue
				}
				if !d.isValue(class) {
					assume(class)
				}
				for _, onward := range d.transitiveBetween(def.role, p.role.inverse()) {
					assume(d.linkedTo(onward, class))
				}
			}
		}
		for _, c := range d.chains {
			if c.isTransitivity() || !d.endedBy(def.role).has(c.first) {
				continue
			}
			// The start of a long chain is no property, so no rule can link to the value by it, for the chain to go on from.
			if len(d.paths[c.first]) > 1 || d.mattersBelow(c.result) {
				d.gaps = append(d.gaps, Gap{def.axiom, gapValueChain})
			}
		}
	}
	d.descend()
	return ordered(found)
}

// mattersBelow reports whether a link along a role, from an unnamed individual, can have consequences for its parent.
func (d *derivation) mattersBelow(r role) bool {
	var made set[role]
	made.add(r)
	for i := 0; i < len(made.items); i++ {
		for _, c := range d.chains {
			if d.implies(made.items[i], c.second) && d.impliedBy(d.linking.items, c.first) {
				return true
			}
			if d.implies(made.items[i], c.first) {
				made.add(c.result)
			}
		}
	}
	return slices.ContainsFunc(d.concepts, func(def definition) bool {
		return slices.ContainsFunc(def.passes, func(p pass) bool { return p.role >= 0 && d.impliedBy(made.items, p.role.inverse()) })
	})
}

// linkedTo returns a concept that gives a link to a member of a class.
func (d *derivation) linkedTo(r role, class concept) concept {
	some := d.givenSome(r, class, d.someAlong(r, d.at(class).expression))
	if d.at(some).child == nil {
		d.chooseChild(some)
	}
	return some
}

// conditionAtoms returns the atoms that hold of a named individual that is like a probe.
func (d *derivation) conditionAtoms(root []concept) []Atom {
	atoms := make([]Atom, len(root))
	for i, c := range root {
		if !d.at(c).given {
			atoms[i] = d.atomOf(c)
			continue
		}
		atoms[i] = d.unionOf(d.sourcesOf(c), d.at(c).expression)
	}
	return atoms
}

// sourcesOf lists the sources that hold a given restriction, without the probes.
// A probe that holds one has a rule that gives it, and so leads to the restriction's own source.
func (d *derivation) sourcesOf(c concept) []elementID {
	return slices.DeleteFunc(slices.Clone(d.holders[c]), func(id elementID) bool { return d.elements[id].isProbe })
}

// conclusion is something that a probe has got: a concept, or with a role, a link to an individual.
type conclusion struct {
	concept concept
	role    role
}

// conditionSearch finds the smallest sets of conditions for one existential.
type conditionSearch struct {
	*derivation
	some   concept
	probes int
	// smallest holds the sets that are known to give the conclusion in hand, and tried the sets that have been searched for it.
	smallest [][]concept
	tried    map[string]bool
}

func (s *conditionSearch) conclusions(conditions []concept) (found []conclusion) {
	e := s.probe(s.some, conditions)
	for _, c := range e.holds.items {
		found = append(found, conclusion{c, anyRole})
	}
	for _, links := range e.children {
		for _, child := range links.to {
			if individual := s.individualOf(s.elements[child]); individual != top {
				found = append(found, conclusion{individual, links.role})
			}
		}
	}
	slices.SortFunc(found, func(a, b conclusion) int {
		if a.concept != b.concept {
			return int(a.concept - b.concept)
		}
		return int(a.role - b.role)
	})
	return slices.Compact(found)
}

func (s *conditionSearch) gives(conditions []concept, wanted conclusion) bool {
	if wanted.role == anyRole {
		return s.probe(s.some, conditions).holds.has(wanted.concept)
	}
	return slices.Contains(s.conclusions(conditions), wanted)
}

// run reports whether it found every set.
func (s *conditionSearch) run(conditions []concept) (complete bool) {
	always := s.conclusions(nil)
	complete = true
	for _, wanted := range s.conclusions(conditions) {
		if slices.Contains(always, wanted) {
			continue
		}
		// Most sets have one condition. Those are found first, whatever the rest would take.
		var rest []concept
		for _, c := range conditions {
			if s.gives([]concept{c}, wanted) {
				s.record([]concept{c})
			} else {
				rest = append(rest, c)
			}
		}
		s.smallest = nil
		clear(s.tried)
		complete = s.search(rest, wanted) && complete
	}
	return complete
}

// search finds one smallest set among some conditions, and then those that lack each of its members, as Reiter's hitting set tree does.
func (s *conditionSearch) search(conditions []concept, wanted conclusion) (complete bool) {
	key := keyOf(conditions)
	if s.tried[key] {
		return true
	}
	s.tried[key] = true
	s.probes++
	if s.probes > maxProbes || s.work.Load() > s.limit {
		return false
	}
	i := slices.IndexFunc(s.smallest, func(known []concept) bool {
		return !slices.ContainsFunc(known, func(c concept) bool { return !slices.Contains(conditions, c) })
	})
	if i < 0 {
		if !s.gives(conditions, wanted) {
			return true
		}
		i, s.smallest = len(s.smallest), append(s.smallest, s.shrink(conditions, wanted))
		s.record(s.smallest[i])
	}
	for _, member := range s.smallest[i] {
		if !s.search(slices.DeleteFunc(slices.Clone(conditions), func(c concept) bool { return c == member }), wanted) {
			return false
		}
	}
	return true
}

// shrink leaves out the conditions that a conclusion does not need, in ever shorter runs.
func (s *conditionSearch) shrink(conditions []concept, wanted conclusion) []concept {
	for size := len(conditions); size > 1; {
		size = (size + 1) / 2
		for start := 0; start < len(conditions); {
			fewer := slices.Concat(conditions[:start], conditions[min(start+size, len(conditions)):])
			if s.gives(fewer, wanted) {
				conditions = fewer
			} else {
				start += size
			}
		}
	}
	return conditions
}

// recordAll makes a source of every set of conditions. A chain that leads to an individual
// can make a set matter, though it gives the individual itself nothing new.
func (s *conditionSearch) recordAll(conditions []concept) {
	base := s.probe(s.some, nil)
	s.addSource(&source{element: base}, base)
	for size := 1; size <= len(conditions); size++ {
		for chosen := range uint(1) << len(conditions) {
			if bits.OnesCount(chosen) != size {
				continue
			}
			next := &source{element: s.probe(s.some, picked(conditions, chosen))}
			for i := range conditions {
				if fewer := chosen &^ (1 << i); fewer != chosen {
					next.above = append(next.above, s.probe(s.some, picked(conditions, fewer)).id)
				}
			}
			s.addSource(next, base)
		}
	}
}

// picked returns the conditions whose bits are set.
func picked(conditions []concept, chosen uint) (some []concept) {
	for i, c := range conditions {
		if chosen&(1<<i) != 0 {
			some = append(some, c)
		}
	}
	return some
}

func (s *conditionSearch) record(conditions []concept) {
	if e := s.probe(s.some, conditions); s.sources[e.id] == nil {
		s.addSource(&source{element: e}, s.probe(s.some, nil))
	}
}
