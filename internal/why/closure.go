package why

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/reason"
)

// A fact of a transitive relation follows by one instance for each individual between its ends, so the derivations
// of a closure are cubic. They only bracket the same paths in different ways. In a large closure the search therefore
// walks: it keeps one end of the fact, and moves the other along one link at a time. No path is lost so.
//
// A link is a fact that is asserted or given by a rule other than transitivity, or is a copy of such a fact. A copy is
// what a subproperty, an inverse or a symmetric rule gives. Being a copy is not enough, since in a group every fact is one.
// A rule that carries facts along a transitive relation, as equality does, needs only its links too.

// smallClosure is the greatest number of an individual's facts in a closure for which every bracketing is searched.
const smallClosure = 16

// walk says how a goal may be shown.
type walk uint8

const (
	// notWalking is any way, until the goal turns out to be in a large closure.
	notWalking walk = iota
	keepingObject
	keepingSubject
	// asLink is without transitivity.
	asLink
)

func (w walk) reversed() walk {
	switch w {
	case keepingObject:
		return keepingSubject
	case keepingSubject:
		return keepingObject
	default:
		return w
	}
}

// way is an instance, and how each of its premises may be shown. Without walks, that is any way.
type way struct {
	reason.Instance
	walks []walk
}

// copies reports whether a rule only copies the facts of one property to another, and whether it swaps their ends.
func copies(r *compiler.Rule) (isCopy, swaps bool) {
	isCopy = r.Kind == compiler.Infer && !r.Deferred && r.Distinct == nil && r.Renames() && len(r.Head.Args) == 2
	return isCopy, isCopy && r.Head.Args[0] != r.Body[0].Args[0]
}

// carriedPlace returns the place in which a rule like r(x), p(x, y) -> r(y) replaces x, if p is transitive.
func (x *Explainer) carriedPlace(r *compiler.Rule) (place int, carries bool) {
	if r.Kind != compiler.Infer || r.Deferred || len(r.Body) != 2 || len(r.Calls)+len(r.Tests) > 0 {
		return 0, false
	}
	carried, along := r.Body[0], r.Body[1]
	if carried.Relation != r.Head.Relation || len(along.Args) != 2 || r.Distinct != nil && !slices.Equal(r.Distinct, along.Args) {
		return 0, false
	}
	place = slices.Index(carried.Args, along.Args[0])
	hasConstant := slices.ContainsFunc(slices.Concat(carried.Args, along.Args), func(t compiler.Term) bool { return t.Value != nil })
	if place < 0 || hasConstant || r.Variables() != len(carried.Args)+1 || slices.Contains(carried.Args, along.Args[1]) {
		return 0, false
	}
	head := slices.Clone(carried.Args)
	head[place] = along.Args[1]
	return place, slices.Equal(head, r.Head.Args) && x.engine.IsTransitive(along.Relation)
}

func (x *Explainer) isLarge(pattern reason.Triple) bool {
	return len(x.engine.Match(pattern)) > smallClosure
}

// beginsWalk reports whether a goal is the first of a large closure that a search meets.
func (x *Explainer) beginsWalk(want goal) bool {
	t := x.engine.Fact(want.fact).Triple
	isInClosure := t.Object != reason.None && x.engine.IsTransitive(t.Relation)
	return want.walk == notWalking && isInClosure && x.isLarge(reason.Triple{Relation: t.Relation, Subject: t.Subject})
}

// waysOf lists the ways to show a fact, in an order that depends only on what facts say.
func (x *Explainer) waysOf(id reason.ID, w walk) []way {
	key := walked{id, w}
	if ways, known := x.ways[key]; known {
		return ways
	}
	t := x.engine.Fact(id).Triple
	if x.beginsWalk(goal{fact: id, walk: w}) {
		w = keepingObject
	}
	var ways []way
	for rule := range x.engine.Concluding(t) {
		ways = append(ways, x.waysBy(int(rule), id, w)...)
	}
	slices.SortFunc(ways, func(a, b way) int { return x.compareInstances(a.Instance, b.Instance) })
	x.ways[key] = ways
	return ways
}

// walked is a fact with the walk that has come to it.
type walked struct {
	fact reason.ID
	walk walk
}

func (x *Explainer) waysBy(rule int, id reason.ID, w walk) []way {
	r, t := x.engine.Program.Rule(rule), x.engine.Fact(id).Triple
	var walks []walk
	isCopy, swaps := copies(r)
	switch {
	case catalog.IsTransitivity(r):
		if w != notWalking {
			return x.stepsAlong(rule, t, w)
		}
	case swaps:
		walks = []walk{w.reversed()}
	case isCopy:
		walks = []walk{w}
	default:
		place, carries := x.carriedPlace(r)
		if carries && (w != notWalking || x.isLarge(arriving(r, t, place))) {
			return x.carryings(rule, t, place)
		}
	}
	var ways []way
	for _, in := range x.engine.DerivationsBy(rule, id) {
		ways = append(ways, way{in, walks})
	}
	return ways
}

// stepsAlong lists the instances of transitivity that join a link to the rest of a path.
func (x *Explainer) stepsAlong(rule int, t reason.Triple, w walk) (ways []way) {
	if w == asLink {
		return nil
	}
	pattern, walks := reason.Triple{Relation: t.Relation, Subject: t.Subject}, []walk{asLink, w}
	if w == keepingSubject {
		pattern, walks = reason.Triple{Relation: t.Relation, Object: t.Object}, []walk{w, asLink}
	}
	r := x.engine.Program.Rule(rule)
	isBackwards := r.Body[0].Args[0] != r.Head.Args[0]
	if isBackwards {
		slices.Reverse(walks)
	}
	for _, link := range x.linksOf(pattern) {
		rest := t
		if w == keepingSubject {
			rest.Object = x.engine.Fact(link).Subject
		} else {
			rest.Subject = x.engine.Fact(link).Object
		}
		id, holds := x.engine.Find(rest)
		if !holds || rest == t {
			continue
		}
		facts := []reason.ID{link, id}
		if walks[0] != asLink {
			slices.Reverse(facts)
		}
		ways = append(ways, way{reason.Instance{Rule: rule, Facts: facts, Head: t}, walks})
	}
	return ways
}

// arriving returns the pattern of the facts along which a rule can have carried a fact to where it is.
func arriving(r *compiler.Rule, t reason.Triple, place int) reason.Triple {
	return reason.Triple{Relation: r.Body[1].Relation, Object: [2]reason.Term{t.Subject, t.Object}[place]}
}

// carryings lists the instances of a rule that carry a fact along one link.
func (x *Explainer) carryings(rule int, t reason.Triple, place int) (ways []way) {
	// The end that is carried is not the one that stays.
	walks := []walk{[2]walk{keepingObject, keepingSubject}[place], asLink}
	for _, link := range x.linksOf(arriving(x.engine.Program.Rule(rule), t, place)) {
		earlier := t
		if place == 0 {
			earlier.Subject = x.engine.Fact(link).Subject
		} else {
			earlier.Object = x.engine.Fact(link).Subject
		}
		if id, holds := x.engine.Find(earlier); holds && earlier != t {
			ways = append(ways, way{reason.Instance{Rule: rule, Facts: []reason.ID{id, link}, Head: t}, walks})
		}
	}
	return ways
}

// linksOf lists the links that match a pattern.
func (x *Explainer) linksOf(pattern reason.Triple) []reason.ID {
	links, known := x.links[pattern]
	if known {
		return links
	}
	listed := map[reason.ID]bool{}
	for _, from := range x.originalsOf(pattern.Relation) {
		for _, id := range x.engine.Match(from.turned(pattern, from.relation)) {
			link, holds := x.engine.Find(from.turned(x.engine.Fact(id).Triple, pattern.Relation))
			if holds && !listed[link] && (x.asserted(id) || x.engine.FollowsBy(from.rules, id)) {
				listed[link] = true
				links = append(links, link)
			}
		}
	}
	x.links[pattern] = links
	return links
}

// original is a relation whose facts are copied to another, in any number of steps.
type original struct {
	relation compiler.Relation
	swapped  bool
	// rules are those that conclude it, besides transitivity and copies.
	rules []int
}

// turned returns a triple in another relation, with its ends swapped if the copy swaps them.
func (o original) turned(t reason.Triple, relation compiler.Relation) reason.Triple {
	if o.swapped {
		return reason.Triple{Relation: relation, Subject: t.Object, Object: t.Subject}
	}
	return reason.Triple{Relation: relation, Subject: t.Subject, Object: t.Object}
}

// originalsOf lists a relation itself, and all that are copied to it.
func (x *Explainer) originalsOf(relation compiler.Relation) []original {
	if all, known := x.originals[relation]; known {
		return all
	}
	all := []original{{relation: relation}}
	for i := 0; i < len(all); i++ {
		for _, rule := range x.engine.RulesFor(all[i].relation) {
			r := x.engine.Program.Rule(rule)
			isCopy, swaps := copies(r)
			switch {
			case isCopy:
				next := original{relation: r.Body[0].Relation, swapped: all[i].swapped != swaps}
				if !slices.ContainsFunc(all, func(o original) bool { return o.relation == next.relation && o.swapped == next.swapped }) {
					all = append(all, next)
				}
			case !catalog.IsTransitivity(r):
				all[i].rules = append(all[i].rules, rule)
			}
		}
	}
	x.originals[relation] = all
	return all
}

// rearranges reports whether a way is part of a walk. The log may have bracketed the same path otherwise.
func (w way) rearranges(from walk) bool { return from != notWalking && w.walks != nil }
