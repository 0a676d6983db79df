package paths

import "math"

// bounds says how well a path that is under way can end. Each bound is the best
// of a larger set of endings than the path really has, so none is too low.
type bounds struct {
	*search
	// rest holds, for a node before no cycle, the most that an ending adds to a score, or for PC multiplies it by.
	rest []float64
	// ceilings holds, for such a node, the highest TOC from each share on the grid. It is 0 until it is needed.
	ceilings [][gridSize]float64
	// fewest holds the least share of a node's objects that the joins of an ending can leave in hand.
	fewest []float64
	// gains holds, for each mark, the most that an edge with it can add to a score or multiply it by.
	gains []float64
	walks
	matching
}

// The grid of shares has 1, 1/2, 1/4 and so on.
const gridSize = 64

var unreachable = math.Inf(-1)

func newBounds(s *search) *bounds {
	b := &bounds{search: s}
	switch s.Rank {
	case ByTOC:
		b.ceilings = make([][gridSize]float64, len(s.nodes))
	case ByCost:
		b.findFewest()
	default:
		b.rest, b.gains = filled(len(s.nodes), unreachable), filled(s.marks, b.neutral())
		for _, n := range s.nodes {
			for _, e := range n.edges {
				b.gains[e.mark] = max(b.gains[e.mark], b.advance(b.neutral(), e.Step))
			}
		}
	}
	return b
}

func filled(n int, value float64) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = value
	}
	return values
}

// generous rounds a bound as scores are, with room for the errors of other arithmetic.
func generous(bound float64) float64 {
	if math.IsInf(bound, 0) {
		return bound
	}
	return rounded(bound + math.Abs(bound)*1e-12)
}

// quick is a bound that costs little once a few have been asked for.
func (b *bounds) quick(path Path, at pathEnd) float64 {
	switch {
	case b.Rank == ByCost:
		return generous(-b.leastCost(path, at))
	case at.height == endless:
		return math.Inf(1)
	case b.Rank == ByTOC:
		return generous(b.ceiling(at.node, at.carried))
	}
	return generous(b.combine(at.carried, b.restOf(at.node)))
}

// tight is a bound that knows the path in hand, which ends at the given place, and how long it may get.
func (b *bounds) tight(at pathEnd) float64 {
	if b.Rank == ByCost {
		if at.complete() || b.canEnd(at) {
			return math.Inf(1)
		}
		return unreachable
	}
	bound, best := b.relax(at)
	if _, repeats := best.repeat(); repeats && b.gains != nil && !at.takesRepeats {
		// A walk can go round its best cycle for ever, and a path gains by each mark once.
		once := at.carried
		for mark, gain := range b.gains {
			if b.visits[mark] == 0 {
				once = b.combine(once, gain)
			}
		}
		// A matching knows nothing of --max-length, so it is no help under a short one.
		bound = min(bound, once)
		if b.marks <= mostMatched && 2*b.longest >= b.marks {
			bound = min(bound, b.matched(at))
		}
	}
	return generous(bound)
}

func (b *bounds) neutral() float64 {
	if b.Rank == ByPC {
		return 1
	}
	return 0
}

func (b *bounds) combine(score, gain float64) float64 {
	if b.Rank == ByPC {
		return score * gain
	}
	return score + gain
}

func (b *bounds) restOf(n *node) float64 {
	if b.rest[n.index] == unreachable {
		if n.accepts {
			b.rest[n.index] = b.neutral()
		}
		for _, e := range n.edges {
			b.rest[n.index] = max(b.rest[n.index], b.advance(b.restOf(e.to), e.Step))
		}
	}
	return b.rest[n.index]
}

// ceiling bounds the TOC from a share of a node's objects. The TOC of each ending
// grows with the share and is concave in it, so it is at most that at the next
// point of the grid, and at most in proportion to that at the point before.
func (b *bounds) ceiling(n *node, share float64) float64 {
	if len(n.edges) == 0 || share == 0 {
		return share * n.view.Count
	}
	fraction, exponent := math.Frexp(share)
	below := 1 - exponent
	switch {
	case below == 0:
		return b.ceilingAt(n, 0)
	case below >= gridSize:
		return b.ceilingAt(n, gridSize-1)
	}
	return min(b.ceilingAt(n, below-1), b.ceilingAt(n, below)*2*fraction)
}

func (b *bounds) ceilingAt(n *node, point int) float64 {
	known := &b.ceilings[n.index][point]
	if *known == 0 {
		share := math.Ldexp(1, -point)
		if n.accepts {
			*known = share * n.view.Count
		}
		for _, e := range n.edges {
			*known = max(*known, b.ceiling(e.to, e.forwards(share)))
		}
	}
	return *known
}

func (b *bounds) findFewest() {
	b.fewest = filled(len(b.nodes), 1)
	for round, changed := 0, true; changed && round < b.longest; round++ {
		changed = false
		for i := len(b.nodes) - 1; i >= 0; i-- {
			for _, e := range b.nodes[i].edges {
				if share := e.backwards(b.fewest[e.to.index]); share < b.fewest[i] {
					b.fewest[i], changed = share, true
				}
			}
		}
	}
}

// leastCost prices a path's joins in their cheapest order. Of two neighbours the
// earlier finds all of the source between them, and the later at least what all
// the joins on the other side would leave.
func (b *bounds) leastCost(path Path, at pathEnd) float64 {
	b.effort += 2*len(path.Steps) + len(at.edges)/4
	ahead := make([]float64, len(path.Steps))
	for i, share := len(path.Steps)-1, b.fewest[at.index]; i >= 0; i-- {
		ahead[i], share = share, path.Steps[i].backwards(share)
	}
	// The joins so far cost at least earlier if the last of them comes before the next, and else later.
	earlier, later, share := math.Inf(1), 0.0, 1.0
	with := func(s *Step, to float64) float64 { return min(earlier+s.join(share, to), later+s.join(1, to)) }
	for i, s := range path.Steps {
		earlier, later, share = with(s, 1), with(s, ahead[i]), s.forwards(share)
	}
	least := math.Inf(1)
	if at.accepts {
		least = earlier
		if len(path.Steps) == 0 {
			least = path.Cost()
		}
	}
	for _, e := range at.edges {
		least = min(least, with(e.Step, b.fewest[e.to.index]))
	}
	return least
}
