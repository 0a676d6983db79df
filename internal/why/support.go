package why

import (
	"cmp"
	"math"
	"slices"

	"github.com/ontodb/ontodb/internal/reason"
)

// Finding a smallest support is NP-hard. Each fact keeps all its supports of
// one statement and its maxSupports smallest others, which is exact unless a
// fact has more minimal supports than that.
const (
	maxSupports = 8
	maxUnions   = 64
)

// support is a set of statements from which a fact follows, as sorted ranks.
type support []int32

func compareSupports(a, b support) int { return cmp.Or(len(a)-len(b), slices.Compare(a, b)) }

func (a support) union(b support) support {
	both := slices.Concat(a, b)
	slices.Sort(both)
	return slices.Compact(both)
}

// supports holds the minimal supports of some facts and of all that leads to them.
type supports struct {
	*graph
	// ranked lists the graph's facts in order of what they say.
	ranked []reason.ID
	// single holds each node's supports of at most one statement, and several its others, the smallest first.
	single, several [][]support
}

// The statements that a support may hold.
const (
	freshStatements = true
	allStatements   = false
)

// supportsOf finds the supports of the facts in some instances. With
// onlyFresh, stored facts need none, so supports hold only new statements.
func (x *Explainer) supportsOf(instances []reason.Instance, onlyFresh bool) *supports {
	s := &supports{graph: x.newGraph()}
	for _, in := range instances {
		for _, id := range in.Facts {
			s.node(goal{fact: id})
		}
	}
	free := func(want goal) bool {
		f := x.engine.Fact(want.fact)
		return onlyFresh && (f.Stored || f.Settled)
	}
	s.skip = free
	for s.grow(math.MaxInt) {
	}
	for _, want := range s.goals {
		s.ranked = append(s.ranked, want.fact)
	}
	slices.SortFunc(s.ranked, x.compare)
	s.ranked = slices.Compact(s.ranked)
	rank := make(map[reason.ID]int32, len(s.ranked))
	for i, id := range s.ranked {
		rank[id] = int32(i)
	}

	type offer struct {
		support support
		node    int
	}
	q := queue[offer]{compare: func(a, b offer) int {
		if order := compareSupports(a.support, b.support); order != 0 {
			return order
		}
		return cmp.Compare(rank[s.goals[a.node].fact], rank[s.goals[b.node].fact])
	}}
	for n, want := range s.goals {
		switch {
		case free(want) && (!want.ontology || s.given(want)):
			q.push(offer{nil, n})
		case s.given(want):
			q.push(offer{support{rank[want.fact]}, n})
		}
	}
	for _, st := range s.steps {
		if len(st.premises) == 0 {
			q.push(offer{nil, st.conclusion})
		}
	}
	s.single, s.several = make([][]support, len(s.goals)), make([][]support, len(s.goals))
	for len(q.items) > 0 && !x.engine.Stopped() {
		o := q.pop()
		if !s.accept(o.node, o.support) {
			continue
		}
		for _, i := range s.uses[o.node] {
			others := slices.DeleteFunc(slices.Clone(s.steps[i].premises), func(n int) bool { return n == o.node })
			for _, both := range s.extend(o.support, others) {
				q.push(offer{both, s.steps[i].conclusion})
			}
		}
	}
	return s
}

// within reports whether the node has a support that is a subset of the given one.
func (s *supports) within(node int, set support) bool {
	singles := s.single[node]
	if len(singles) > 0 && len(singles[0]) == 0 {
		return true
	}
	for i := range set {
		if _, found := slices.BinarySearchFunc(singles, set[i:i+1], compareSupports); found {
			return true
		}
	}
	return slices.ContainsFunc(s.several[node], func(other support) bool { return len(set.union(other)) == len(set) })
}

// accept keeps a support if it is minimal and there is room. Supports must come in order.
func (s *supports) accept(node int, set support) bool {
	switch {
	case len(set) > 1 && len(s.several[node]) == maxSupports || s.within(node, set):
		return false
	case len(set) > 1:
		s.several[node] = append(s.several[node], set)
	default:
		s.single[node] = append(s.single[node], set)
	}
	return true
}

// extend returns the smallest sets that hold start and a support of each node, the smallest first.
func (s *supports) extend(start support, nodes []int) []support {
	sets := []support{start}
	for _, n := range nodes {
		var next []support
		for _, set := range sets {
			if s.within(n, set) {
				next = append(next, set)
				continue
			}
			for _, other := range slices.Concat(s.single[n][:min(maxSupports, len(s.single[n]))], s.several[n]) {
				next = append(next, set.union(other))
			}
		}
		slices.SortFunc(next, compareSupports)
		next = slices.CompactFunc(next, slices.Equal)
		sets = next[:min(maxUnions, len(next))]
	}
	return sets
}

func (s *supports) nodesOf(facts []reason.ID) []int {
	var nodes []int
	for _, id := range facts {
		nodes = appendNew(nodes, s.nodes[goal{fact: id}])
	}
	return nodes
}

func (s *supports) facts(set support) []reason.ID {
	ids := make([]reason.ID, len(set))
	for i, rank := range set {
		ids[i] = s.ranked[rank]
	}
	return ids
}

// Support returns one set of statements from which a fact follows, and reports whether there is any.
// It is the first of [Explainer.Supports], or the statements of one proof if the fact has too many derivations for that.
func (x *Explainer) Support(id reason.ID) (statements []reason.ID, supported bool) {
	g := x.newGraph()
	g.skip = func(goal) bool { return false }
	g.node(goal{fact: id})
	for len(g.steps) < x.budget && g.grow(x.budget) {
	}
	if len(g.steps) < x.budget {
		supports := x.Supports(id)
		if len(supports) == 0 {
			return nil, false
		}
		return supports[0], true
	}
	p := x.Prove(id)
	for _, leaf := range x.Leaves(p) {
		statements = appendNew(statements, leaf.ID)
	}
	slices.SortFunc(statements, x.compare)
	return statements, !p.Unsupported()
}

// Supports returns some of the smallest sets of statements from which all the given facts follow, the smallest first.
// There is none if one of the facts is unsupported.
func (x *Explainer) Supports(facts ...reason.ID) [][]reason.ID {
	s := x.supportsOf([]reason.Instance{{Facts: facts}}, allStatements)
	var all [][]reason.ID
	for _, set := range s.extend(nil, s.nodesOf(facts)) {
		all = append(all, s.facts(set))
	}
	return all
}
