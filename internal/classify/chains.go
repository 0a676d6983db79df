package classify

import (
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// A chain can start among named individuals and end at an unnamed one. Its named part is a link that the rules have
// made already, so all that is needed is a helper for the rest: for having a link along some role to one of some elements.

// reach is that helper, or the makings of one.
type reach struct {
	description *owl.Expression
	// sources have such a link by themselves, and steps lead to what has the rest of one.
	sources []elementID
	steps   []step
	// possible says that anything can have it, and mixed that a link between named individuals can be part of it.
	possible, mixed bool
	atom            *Atom
}

// step follows links between named individuals, or none, to an individual that has another reach.
type step struct {
	path []owl.Property
	next *reach
}

// maxReaches bounds the helpers that chains may need. Their number can grow exponentially with that of the chains.
const maxReaches = 200_000

// chainSearch finds the reaches that some goals need.
type chainSearch struct {
	*derivation
	reaches []*reach
	byEnds  map[string]*reach
	// ended caches [roles.endedBy], and made holds the chains by their result.
	ended map[role]*set[role]
	made  map[role][]chain
}

// goal is a reach, and what holds of whatever has it: a concept, or a link to an individual.
type goal struct {
	*reach
	carry concept
	link  *Atom
}

func (d *derivation) followChains(u unnamed) {
	s := &chainSearch{derivation: d, byEnds: map[string]*reach{}, ended: map[role]*set[role]{}, made: map[role][]chain{}}
	for _, c := range d.chains {
		s.made[c.result] = append(s.made[c.result], c)
	}
	if len(d.chains) == 0 || len(u.roles) == 0 {
		return
	}
	goals := slices.Concat(s.offerGoals(), s.domainGoals(), s.linkGoals(u.values))
	s.settle()
	if s.isWasteful() {
		return
	}
	for _, g := range goals {
		switch {
		case g.reach == nil || !g.mixed:
		case g.link != nil:
			d.rule(*g.link, s.atomFor(g.reach))
		case d.canBeGiven(g.carry):
			d.rule(d.atomOf(g.carry), s.atomFor(g.reach))
		default:
			d.recognizing[g.carry] = s.atomFor(g.reach)
		}
	}
}

// isWasteful reports whether chains would need many helpers for the size of the ontology, and yet leave gaps. Every write would pay for those.
func (s *chainSearch) isWasteful() bool {
	mixed := 0
	for _, r := range s.reaches {
		if r.mixed {
			mixed++
		}
	}
	return mixed > max(32, len(s.sources)/4) && slices.ContainsFunc(s.gaps, func(g Gap) bool { return g.Reason == gapZigzag })
}

// isChained reports whether a chain can make a link along a role.
func (s *chainSearch) isChained(r role) bool {
	return r >= 0 && slices.ContainsFunc(s.chains, func(c chain) bool { return s.implies(c.result, r) })
}

// unnamedChildren lists the elements that can be unnamed individuals.
func (s *chainSearch) unnamedChildren() (children []*element) {
	for _, e := range s.elements {
		if !e.isValue && s.isChild(e) {
			children = append(children, e)
		}
	}
	return children
}

// offerGoals has one for each pass that an unnamed individual offers up a chain.
func (s *chainSearch) offerGoals() (goals []goal) {
	ends := map[pass][]elementID{}
	for _, e := range s.unnamedChildren() {
		for _, p := range e.offers {
			ends[p] = append(ends[p], e.id)
		}
	}
	for p, offering := range ends {
		ends[p] = ordered(offering)
	}
	for trigger := top + 1; int(trigger) < len(s.concepts); trigger++ {
		for _, p := range s.at(trigger).passes {
			if len(ends[p]) > 0 && s.isChained(p.role.inverse()) && s.at(p.carry).expression != nil {
				goals = append(goals, goal{reach: s.reachOf(p.role.inverse(), ends[p], s.at(trigger).expression), carry: p.carry})
			}
		}
	}
	return goals
}

// domainGoals has one for each domain that the first link of a chain does not give already.
func (s *chainSearch) domainGoals() (goals []goal) {
	var ends []elementID
	for _, e := range s.unnamedChildren() {
		ends = append(ends, e.id)
	}
	for _, p := range s.at(top).passes {
		along := p.role.inverse()
		needed := slices.ContainsFunc(s.chains, func(c chain) bool {
			first := s.of(s.paths[c.first][0])
			return s.implies(c.result, along) && !s.rangesFollow(first.inverse(), []concept{p.carry})
		})
		if needed && s.at(p.carry).expression != nil {
			goals = append(goals, goal{reach: s.reachOf(along, ends, &thing), carry: p.carry})
		}
	}
	return goals
}

// linkGoals has one for each link that a chain can make to the named value of an unnamed individual.
func (s *chainSearch) linkGoals(values []concept) (goals []goal) {
	var individuals []concept
	for _, some := range values {
		if filler := s.at(some).filler; s.at(filler).kind == kindIndividual {
			individuals = append(individuals, filler)
		}
	}
	for _, individual := range ordered(individuals) {
		var ends []elementID
		for _, e := range s.elements {
			if s.individualOf(e) == individual {
				ends = append(ends, e.id)
			}
		}
		for r := range role(len(s.paths)) {
			if len(s.paths[r]) == 1 && slices.ContainsFunc(s.made[r], func(c chain) bool { return !c.isTransitivity() }) {
				goals = append(goals, goal{reach: s.reachOf(r, ends, s.at(individual).expression), link: new(s.linkAtom(r, individual))})
			}
		}
	}
	return goals
}

// reachOf returns the reach along a role to some elements, which are in order and in a class, or nil if nothing can have it.
func (s *chainSearch) reachOf(along role, ends []elementID, class *owl.Expression) *reach {
	if !s.canEnd(along, ends) {
		return nil
	}
	ends = s.widen(along, ends)
	key := keyOf(append([]elementID{elementID(along)}, ends...))
	if r, known := s.byEnds[key]; known {
		return r
	}
	if len(s.reaches) >= maxReaches || s.stopped() {
		s.exhausted = true
		return nil
	}
	r := &reach{sources: s.sourcesAmong(s.parentsOf(along, ends)), description: s.describe(along, class)}
	s.byEnds[key], s.reaches = r, append(s.reaches, r)
	s.work.Add(int64(len(ends) + len(r.sources)))

	follow := func(path []owl.Property, next *reach) {
		if next != nil && (next != r || path != nil) {
			r.steps = append(r.steps, step{path, next})
		}
	}
	for _, c := range s.made[along] {
		// The two links of the chain meet at a named individual, or at an unnamed one.
		follow(s.paths[c.first], s.reachOf(c.second, ends, class))
		if c.first != along {
			follow(nil, s.reachOf(c.first, s.childrenAmong(s.parentsOf(c.second, ends)), s.describe(c.second, class)))
		}
	}
	for sub := range role(len(s.paths)) {
		if sub != along && len(s.made[sub]) > 0 && s.implies(sub, along) {
			follow(nil, s.reachOf(sub, ends, class))
		}
	}
	return r
}

// describe spells a reach. Below some depth it leaves out the class, which only gives the helper a name.
func (s *chainSearch) describe(along role, class *owl.Expression) *owl.Expression {
	depth := 0
	for e := class; e != nil && e.Op == owl.Some; e = fillerOf(e) {
		depth++
	}
	if class == nil || depth > 2 {
		class = &thing
	}
	return s.someAlong(along, class)
}

func (s *chainSearch) canEnd(along role, ends []elementID) bool {
	for _, id := range ends {
		for i := range s.elements[id].parents {
			last := s.elements[id].parents[i].role
			if s.ended[last] == nil {
				s.ended[last] = s.endedBy(last)
			}
			if s.ended[last].has(along) {
				return true
			}
		}
	}
	return false
}

// widen adds the elements from which a link along a role goes on to one of some others, by a chain that starts with that role.
func (s *chainSearch) widen(along role, ends []elementID) []elementID {
	var all set[elementID]
	for fresh := ends; len(fresh) > 0; {
		known := len(all.items)
		for _, id := range fresh {
			all.add(id)
		}
		fresh = nil
		for _, c := range s.made[along] {
			if c.first == along {
				fresh = append(fresh, s.childrenAmong(s.parentsOf(c.second, all.items[known:]))...)
			}
		}
	}
	return all.sorted()
}

// parentsOf lists in order the elements that have a link along a role to one of some others.
func (s *chainSearch) parentsOf(along role, children []elementID) []elementID {
	var found set[elementID]
	for _, id := range children {
		for i := range s.elements[id].parents {
			if links := &s.elements[id].parents[i]; s.implies(links.role, along) {
				for _, parent := range links.from.items {
					found.add(parent)
				}
			}
		}
	}
	return found.sorted()
}

func (s *chainSearch) childrenAmong(elements []elementID) []elementID {
	return slices.DeleteFunc(elements, func(id elementID) bool { return !s.isChild(s.elements[id]) })
}

// settle finds out which reaches are possible, and which are mixed.
func (s *chainSearch) settle() {
	for changed := true; changed; {
		changed = false
		for _, r := range slices.Backward(s.reaches) {
			possible := len(r.sources) > 0 || slices.ContainsFunc(r.steps, func(next step) bool { return next.next.possible })
			mixed := slices.ContainsFunc(r.steps, step.isMixed)
			changed = changed || possible != r.possible || mixed != r.mixed
			r.possible, r.mixed = possible, mixed
		}
	}
}

func (s step) isMixed() bool { return s.next.mixed || s.path != nil && s.next.possible }

// atomFor returns the atom of a reach that is possible, and gives it its rules.
func (s *chainSearch) atomFor(r *reach) Atom {
	if r.atom != nil {
		return *r.atom
	}
	if !r.mixed {
		return s.unionOf(r.sources, r.description)
	}
	r.atom = new(s.helper(r.description))
	if len(r.sources) > 0 {
		s.rule(*r.atom, s.unionOf(r.sources, r.description))
	}
	for _, next := range r.steps {
		if next.isMixed() {
			atom := s.atomFor(next.next)
			atom.Path = next.path
			s.rule(*r.atom, atom)
		}
	}
	return *r.atom
}
