package classify

import (
	"cmp"
	"slices"
)

// The reasons for which what holds of unnamed individuals may not all be found.
const (
	gapLimit      = "the classifier stopped at its limit on the size of its work, and kept what it had found"
	gapMerging    = "it can make an individual that has no name equal to another"
	gapZigzag     = "the chain can run to an individual that has no name, and back"
	gapChainRange = "the chain can bring something down to an individual that has no name"
	gapValue      = "an individual that has no name has this value, in an ontology with inverses, only or disjoint properties"
	gapValueChain = "an individual that has no name has this value, and a chain can go on from it"
	gapDatatypes  = "a value that has no name must be in several data ranges, which are only compared in pairs"
	gapLinks      = "it is not checked against the links between individuals here; ontodb check does that"
	gapConditions = "it meets too many universal restrictions and inverses to try every combination"
	gapChained    = "what it gives depends on other facts, and a chain can lead to it"
)

// unnamed says what the elements below others are like.
type unnamed struct {
	// roles are those of the links that can end at an individual that has no name, or start from one.
	roles []role
	// values are the existentials by which such an individual has a named one or a literal as its value.
	values []concept
}

// isChild reports whether an element is the child of another, or of itself. A loop from hasSelf does not count.
func (s *saturation) isChild(e *element) bool {
	hasOtherParent := slices.ContainsFunc(e.parents, func(links incoming) bool {
		return len(links.from.items) > 1 || links.from.items[0] != e.id
	})
	return hasOtherParent || len(e.parents) > 0 && slices.ContainsFunc(e.existentials, func(some concept) bool {
		return !slices.ContainsFunc(s.at(some).child.root, func(c concept) bool { return !slices.Contains(e.root, c) })
	})
}

func (s *saturation) surveyUnnamed() (u unnamed) {
	var roles set[role]
	var values set[concept]
	for _, e := range s.elements {
		below := !e.isValue && s.isChild(e)
		for _, some := range e.existentials {
			d := s.at(some)
			if below && d.child.isValue {
				values.add(some)
			}
			if below || !d.child.isValue {
				roles.add(d.role)
			}
		}
	}
	return unnamed{roles.sorted(), values.sorted()}
}

func (s *saturation) ruleGaps(u unnamed) {
	s.mergingGaps(u.roles)
	s.chainGaps(u.roles)
	s.valueGaps(u.values)
	s.datatypeGaps()
}

func (s *saturation) hierarchyGaps() []Gap {
	// No rule stands behind the hierarchy, so links to named individuals count too.
	s.mergingGaps(s.linking.items)
	s.chainGaps(s.existential.items)
	s.valueGaps(s.surveyUnnamed().values)
	s.datatypeGaps()
	var named []role
	for c := range concept(len(s.concepts)) {
		if d := s.at(c); d.links() && s.isValue(d.filler) {
			named = append(named, d.role)
		}
	}
	named = ordered(named)
	for _, members := range s.exclusive {
		if slices.ContainsFunc(members, func(m roleAxiom) bool { return s.impliedBy(named, m.role) || s.impliedBy(named, m.role.inverse()) }) {
			s.gaps = append(s.gaps, Gap{members[0].axiom, gapLinks})
		}
	}
	s.namedLinkGaps()
	if !s.isOneWay() {
		s.namedChainGaps(named)
	}
	return s.allGaps()
}

// descends reports whether any concept can pass down a link to an unnamed individual.
func (x *index) descends() bool {
	return slices.ContainsFunc(x.concepts, func(d definition) bool { return d.goesDown })
}

// namedLinkGaps finds where a hasValue has consequences at its other end, which the hierarchy follows only for classes.
func (s *saturation) namedLinkGaps() {
	descends := s.descends()
	for c := range concept(len(s.concepts)) {
		d := s.at(c)
		if d.kind != kindSome || !d.given || s.at(d.filler).kind != kindIndividual {
			continue
		}
		leadsBack := slices.ContainsFunc(s.ranges[d.role], func(c concept) bool { return !s.canBeGiven(c) })
		if leadsBack || descends {
			s.gaps = append(s.gaps, Gap{d.axiom, gapLinks})
		}
	}
}

// namedChainGaps finds the chains that can run along a hasValue and back along one, or that were not followed from such a link.
func (s *saturation) namedChainGaps(named []role) {
	var arriving set[role]
	for _, r := range named {
		for _, ended := range s.endedBy(r).items {
			arriving.add(ended)
		}
	}
	for _, c := range s.chains {
		if arriving.has(c.first) && (arriving.has(c.second.inverse()) || s.leavesAssertedChains) {
			s.gaps = append(s.gaps, Gap{c.axiom, gapLinks})
		}
	}
}

// allGaps returns the first reason of each axiom, in order.
func (s *saturation) allGaps() []Gap {
	gaps := slices.Clone(s.gaps)
	if s.exhausted || s.overran() {
		gaps = append(gaps, Gap{-1, gapLimit})
	}
	slices.SortStableFunc(gaps, func(a, b Gap) int { return cmp.Compare(a.Axiom, b.Axiom) })
	return slices.CompactFunc(gaps, func(a, b Gap) bool { return a.Axiom == b.Axiom })
}

func (s *saturation) mergingGaps(roles []role) {
	for _, limit := range slices.Concat(s.functional, s.maximums) {
		if s.impliedBy(roles, limit.role) || s.impliedBy(roles, limit.role.inverse()) {
			s.gaps = append(s.gaps, Gap{limit.axiom, gapMerging})
		}
	}
}

// chainGaps finds the chains that do more than pass concepts up along links that all lead down.
func (s *saturation) chainGaps(roles []role) {
	var down set[role]
	for _, r := range roles {
		down.add(r)
	}
	isDown := func(r role) bool { return s.impliedBy(down.items, r) }
	endsBelow := func(c chain) bool {
		return isDown(c.second) || isDown(c.first) && s.impliedBy(s.linking.items, c.second)
	}
	for known := -1; known < len(down.items); {
		known = len(down.items)
		for _, c := range s.chains {
			if endsBelow(c) {
				down.add(c.result)
			}
		}
	}
	var passing set[role]
	for c := top + 1; int(c) < len(s.concepts); c++ {
		for _, p := range s.at(c).passes {
			if p.role >= 0 {
				passing.add(p.role)
			}
		}
	}
	for _, c := range s.chains {
		switch {
		case isDown(c.first) && isDown(c.second.inverse()), isDown(c.first.inverse()) && isDown(c.second):
			s.gaps = append(s.gaps, Gap{c.axiom, gapZigzag})
		case !endsBelow(c):
		case slices.ContainsFunc(s.above[c.result].items, passing.has), !s.rangesFollow(c.second, s.ranges[c.result]):
			s.gaps = append(s.gaps, Gap{c.axiom, gapChainRange})
		}
	}
}

// rangesFollow reports whether the object of every link along a role is in some concepts.
func (s *saturation) rangesFollow(r role, concepts []concept) bool {
	missing := slices.DeleteFunc(slices.Clone(concepts), func(c concept) bool { return slices.Contains(s.ranges[r], c) })
	if len(missing) == 0 {
		return true
	}
	object := s.elementOf(append([]concept{top}, s.ranges[r]...)...)
	s.descend()
	return !slices.ContainsFunc(missing, func(c concept) bool { return !object.holds.has(c) })
}

func (s *saturation) valueGaps(values []concept) {
	descends := s.descends()
	for _, some := range values {
		d := s.at(some)
		leadsBack := slices.ContainsFunc(s.ranges[d.role], func(c concept) bool { return !s.canBeGiven(c) && s.at(c).kind != kindData })
		if len(s.exclusive) > 0 || s.at(d.filler).kind == kindIndividual && (descends || leadsBack) {
			s.gaps = append(s.gaps, Gap{d.axiom, gapValue})
		}
	}
}

func (s *saturation) datatypeGaps() {
	if len(s.data.given.items) == 0 {
		return
	}
	intricate := func(c concept) bool { return !s.isValue(c) && !isPlainDatatype(s.at(c).expression) }
	for some := range concept(len(s.concepts)) {
		d := s.at(some)
		if d.child == nil || d.child.isValue {
			continue
		}
		var held, wanted []concept
		for _, e := range s.childrenLike(d.child) {
			held = append(held, slices.DeleteFunc(slices.Clone(e.holds.items), func(c concept) bool { return !s.data.given.has(c) })...)
		}
		for _, c := range s.data.recognized.items {
			if !d.child.holds.has(c) && s.isAskedOf(c, d.role) {
				wanted = append(wanted, c)
			}
		}
		all := ordered(append(held, wanted...))
		if len(held) > 0 && len(all) > 1 && slices.ContainsFunc(all, intricate) {
			s.gaps = append(s.gaps, Gap{d.axiom, gapDatatypes})
		}
	}
}

// childrenLike returns a child that has literals, and the narrower ones that were made of it.
func (s *saturation) childrenLike(child *element) []*element {
	if !slices.ContainsFunc(child.holds.items, s.data.given.has) {
		return nil
	}
	found := []*element{child}
	for _, e := range s.byRoot {
		if !e.isProbe && !e.isValue && !slices.ContainsFunc(child.root, func(c concept) bool { return !e.holds.has(c) }) {
			found = append(found, e)
		}
	}
	return found
}

// isAskedOf reports whether a recognized data range can matter for the value of a link.
func (s *saturation) isAskedOf(c concept, r role) bool {
	return len(s.at(c).parts) > 0 || slices.ContainsFunc(s.at(c).passes, func(p pass) bool { return s.implies(r, p.role.inverse()) })
}
