package why

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/proof"
)

// searchBudget is how many steps are looked at for the shortest proof. Past it any proof will do.
const searchBudget = 200_000

// Prove returns a proof with the fewest steps. In a large closure it takes a shortest path, and may turn it round once more than it must.
func (x *Explainer) Prove(id reason.ID) *proof.Proof {
	return x.prove([]reason.ID{id}, nil, nil)[0]
}

// ProveLogged returns a proof that derives each fact by the rule that logged gives for it.
// Within a large closure it takes a shortest path, however the log has bracketed that.
func (x *Explainer) ProveLogged(id reason.ID, logged func(reason.ID) int) *proof.Proof {
	return x.prove([]reason.ID{id}, nil, func(want goal, rule int) bool {
		// A type that the ontology implies may since have been asserted, which ends its log entry.
		return logged(want.fact) == rule || want.ontology && x.asserted(want.fact)
	})[0]
}

// prove returns a proof of each fact, from the given statements only unless those are nil.
func (x *Explainer) prove(ids, from []reason.ID, follow func(goal, int) bool) []*proof.Proof {
	s := search{graph: x.newGraph(), from: from}
	s.skip, s.follow = s.leaf, follow
	var roots []int
	for _, id := range ids {
		roots = append(roots, s.node(goal{fact: id}))
	}
	more := s.seekShortest(roots)
	for more && s.worst(roots) == unproved {
		more = s.expandUnproved(roots)
		s.solve()
	}
	s.built = map[int]*proof.Proof{}
	proofs := make([]*proof.Proof, len(roots))
	for i, root := range roots {
		proofs[i] = s.build(root)
	}
	return proofs
}

// seekShortest grows the graph level by level, until it has the best proofs or the budget is spent. It reports whether the graph can still grow.
func (s *search) seekShortest(roots []int) (more bool) {
	// A proof of n steps lies within n levels of its root, so a graph that deep has the best one.
	for depth, nextTry := 1, 1; ; depth++ {
		more = s.grow(s.budget)
		isLast := !more || len(s.steps) >= s.budget
		if depth < nextTry && !isLast {
			continue
		}
		nextTry = 2 * depth
		s.solve()
		if isLast || s.worst(roots) <= float64(depth) {
			return more
		}
	}
}

func (s *search) worst(roots []int) (size float64) {
	for _, root := range roots {
		size = max(size, s.size[root])
	}
	return size
}

// expandUnproved grows the graph by up to a half, and only below the nodes that the roots still wait for.
// It reports whether more such nodes may remain. A new walk is dear, and begins only when nothing else is left to try.
func (s *search) expandUnproved(roots []int) (more bool) {
	known := len(s.steps)
	limit := known + known/2
	more = s.expandBelow(roots, limit, s.beginsWalk)
	if len(s.steps) > known {
		return more
	}
	return s.expandBelow(roots, limit, func(goal) bool { return false })
}

// expandBelow goes breadth first through the unproved nodes, and reports whether it left any unexpanded.
func (s *search) expandBelow(roots []int, limit int, waits func(goal) bool) (more bool) {
	seen := map[int]bool{}
	for open := slices.Clone(roots); len(open) > 0; open = open[1:] {
		node := open[0]
		if seen[node] || node < len(s.size) && s.size[node] < unproved {
			continue
		}
		seen[node] = true
		switch {
		case s.engine.Stopped():
			return false
		case s.into[node].isExpanded:
		case len(s.steps) >= limit:
			return true
		case waits(s.goals[node]):
			more = true
		default:
			s.expand(node)
		}
		for _, step := range s.steps[s.into[node].first:s.into[node].end] {
			open = append(open, step.premises...)
		}
	}
	return more
}

// Sizes count a shared step each time, so they can be huge.
const unproved = 1e300

type search struct {
	*graph
	from []reason.ID
	// size and best give each node's smallest proof, and its last step or -1.
	size  []float64
	best  []int
	built map[int]*proof.Proof
}

func (s *search) leaf(want goal) bool {
	return (s.from == nil || slices.Contains(s.from, want.fact)) && s.given(want)
}

// solve is Knuth's generalization of Dijkstra's algorithm to rules with several premises.
func (s *search) solve() {
	type offer struct {
		size       float64
		node, step int
	}
	q := queue[offer]{compare: func(a, b offer) int { return cmp.Or(cmp.Compare(a.size, b.size), a.step-b.step, a.node-b.node) }}
	s.size, s.best = slices.Repeat([]float64{unproved}, len(s.goals)), slices.Repeat([]int{-1}, len(s.goals))
	open := make([]int, len(s.steps))
	propose := func(i int) {
		size := 1.0
		for _, n := range s.steps[i].premises {
			size += s.size[n]
		}
		q.push(offer{min(size, unproved/2), s.steps[i].conclusion, i})
	}
	for n, want := range s.goals {
		if s.leaf(want) {
			q.push(offer{0, n, -1})
		}
	}
	for i := range s.steps {
		open[i] = len(s.steps[i].premises)
		if open[i] == 0 {
			propose(i)
		}
	}
	for len(q.items) > 0 {
		o := q.pop()
		if s.size[o.node] < unproved {
			continue
		}
		s.size[o.node], s.best[o.node] = o.size, o.step
		for _, i := range s.uses[o.node] {
			open[i]--
			if open[i] == 0 {
				propose(i)
			}
		}
	}
}

func (s *search) build(n int) *proof.Proof {
	if p := s.built[n]; p != nil {
		return p
	}
	id := s.goals[n].fact
	fact := s.engine.Fact(id).Triple
	p := &proof.Proof{Fact: s.Fact(fact)}
	s.built[n] = p
	switch {
	case s.best[n] >= 0:
		last := s.steps[s.best[n]]
		ids, premises := make([]reason.ID, len(last.premises)), make([]*proof.Proof, len(last.premises))
		for i, premise := range last.premises {
			ids[i], premises[i] = s.goals[premise].fact, s.build(premise)
		}
		step := s.splice(reason.Instance{Rule: last.rule, Facts: ids, Head: fact}, premises)
		p.Axioms, p.Premises = step.axioms, step.proofs
		if s.engine.Program.Predicate(fact.Relation).Hidden {
			s.hiddenSteps[p] = step
		} else {
			p.Axioms = s.axiomsOf(step)
		}
	case s.size[n] < unproved:
		p.Places, s.leaves[p] = s.assertion(id).Places, id
	}
	return p
}

func appendNew[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

// Leaf is a statement in a proof.
type Leaf struct {
	ID    reason.ID
	Proof *proof.Proof
}

// Leaves lists the statements that one of this explainer's proofs ends in, once each.
func (x *Explainer) Leaves(root *proof.Proof) (leaves []Leaf) {
	seen := map[*proof.Proof]bool{root: true}
	for open := []*proof.Proof{root}; len(open) > 0; open = open[1:] {
		if id, found := x.leaves[open[0]]; found {
			leaves = append(leaves, Leaf{id, open[0]})
		}
		for _, premise := range open[0].Premises {
			if !seen[premise] {
				seen[premise], open = true, append(open, premise)
			}
		}
	}
	return leaves
}

// Distrust keeps later proofs from ending in a statement.
func (x *Explainer) Distrust(id reason.ID) { x.distrusted[id] = true }
