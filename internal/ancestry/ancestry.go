// Package ancestry lays out the closure of a hierarchy so that plain joins can read it from either end.
//
// The pairs of a term and an ancestor grow with the square of a hierarchy's depth, and a recursive query meets each
// engine's limits. So the hierarchy is cut into chains, in which each term is below the one before. If a term is below
// some place of a chain, it is below all the earlier ones too, and one row says so. A tree takes about n log n rows.
package ancestry

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// Position is a place in a chain, from 0 at its top. A chain is named after its top, so that few rows change with an edge.
type Position struct {
	Chain compiler.Relation
	Place int32
}

// Term is where a class or a property stands. Its ancestors are the terms in a chain
// of Reach, at that place or before it. Terms that are below each other share a position.
type Term struct {
	Position
	// Reach is sorted by chain, and has one entry for each. It is empty for a hidden predicate.
	Reach []Position
}

// Of returns a Term for each predicate. It follows every rule that passes all facts of one predicate on to another.
func Of(p *compiler.Program) []Term {
	groups, groupOf := condense(parentsIn(p))
	positions := layChains(groups)
	reach := make([][]Position, len(groups))
	for g := range groups {
		all := []Position{positions[g]}
		for _, parent := range groups[g].parents {
			all = append(all, reach[parent]...)
		}
		slices.SortFunc(all, func(a, b Position) int { return cmp.Or(cmp.Compare(a.Chain, b.Chain), cmp.Compare(b.Place, a.Place)) })
		reach[g] = slices.CompactFunc(all, func(a, b Position) bool { return a.Chain == b.Chain })
	}
	terms := make([]Term, len(p.Predicates))
	for i, g := range groupOf {
		if !p.Predicates[i].Hidden {
			terms[i] = Term{positions[g], reach[g]}
		}
	}
	return terms
}

// Edge reports whether a rule passes each fact of one predicate to another as it is, and returns the two.
func Edge(r *compiler.Rule) (child, parent compiler.Relation, isEdge bool) {
	if r.Kind != compiler.Infer || !r.Renames() || len(r.Distinct) > 0 || !slices.Equal(r.Body[0].Args, r.Head.Args) {
		return 0, 0, false
	}
	child, parent = r.Body[0].Relation, r.Head.Relation
	return child, parent, !child.Negated() && !parent.Negated()
}

func parentsIn(p *compiler.Program) [][]int32 {
	parents := make([][]int32, len(p.Predicates))
	for i := range p.Rules {
		child, parent, isEdge := Edge(&p.Rules[i])
		if isEdge {
			parents[child/2] = append(parents[child/2], int32(parent/2))
		}
	}
	return parents
}

// group is a set of predicates that are all below each other.
type group struct {
	// first is the least of their indexes, and parents are other groups.
	first   int32
	parents []int32
}

// condense finds the groups by Tarjan's method, which gives each after its parents.
func condense(parents [][]int32) (groups []group, groupOf []int32) {
	const open = -1
	groupOf = slices.Repeat([]int32{open}, len(parents))
	// depth is a predicate's place on the stack, from 1, or 0 before its visit.
	depth := make([]int, len(parents))
	var stack []int32
	var visit func(term int32) int
	visit = func(term int32) (lowest int) {
		stack = append(stack, term)
		depth[term], lowest = len(stack), len(stack)
		for _, parent := range parents[term] {
			if depth[parent] == 0 {
				lowest = min(lowest, visit(parent))
			} else if groupOf[parent] == open {
				lowest = min(lowest, depth[parent])
			}
		}
		if lowest < depth[term] {
			return lowest
		}
		members := stack[lowest-1:]
		found := group{first: slices.Min(members)}
		for _, member := range members {
			for _, parent := range parents[member] {
				if groupOf[parent] != open {
					found.parents = append(found.parents, groupOf[parent])
				}
			}
		}
		for _, member := range members {
			groupOf[member] = int32(len(groups))
		}
		groups, stack = append(groups, found), stack[:lowest-1]
		return lowest
	}
	for term := range parents {
		if depth[term] == 0 {
			visit(int32(term))
		}
	}
	return groups, groupOf
}

// layChains goes on from each group to the free child that has most below it. Sizes
// count only by their order of magnitude, so that a small change seldom moves a chain.
func layChains(groups []group) []Position {
	const largest = 1 << 60
	sizes, children := make([]uint64, len(groups)), make([][]int, len(groups))
	for g := len(groups) - 1; g >= 0; g-- {
		sizes[g]++
		for _, parent := range groups[g].parents {
			sizes[parent] = min(sizes[parent]+sizes[g], largest)
			children[parent] = append(children[parent], g)
		}
	}
	heavier := func(a, b int) int {
		return cmp.Or(bits.Len64(sizes[a])-bits.Len64(sizes[b]), cmp.Compare(groups[b].first, groups[a].first))
	}
	positions, placed := make([]Position, len(groups)), make([]bool, len(groups))
	for g := range groups {
		if !placed[g] {
			positions[g] = Position{Chain: compiler.Positive(int(groups[g].first))}
		}
		free := slices.DeleteFunc(children[g], func(child int) bool { return placed[child] })
		if len(free) > 0 {
			next := slices.MaxFunc(free, heavier)
			positions[next], placed[next] = Position{positions[g].Chain, positions[g].Place + 1}, true
		}
	}
	return positions
}
