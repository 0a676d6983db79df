package paths

import (
	"cmp"
	"container/heap"
	"math"
	"slices"
)

// point is a benefit and a cost, and the index of what has them.
type point struct {
	benefit, cost float64
	index         int
}

// byCost sorts the cheapest first, and the best first among equals.
func byCost(points []point) []point {
	slices.SortFunc(points, func(a, b point) int {
		return cmp.Or(cmp.Compare(a.cost, b.cost), cmp.Compare(b.benefit, a.benefit), a.index-b.index)
	})
	return points
}

func pointsOf(paths []Path, benefit func(Path) float64) []point {
	points := make([]point, len(paths))
	for i, p := range paths {
		points[i] = point{rounded(benefit(p)), rounded(p.Cost()), i}
	}
	return byCost(points)
}

// pick returns the paths of some points, in the order that they had.
func pick(paths []Path, points []point) []Path {
	slices.SortFunc(points, func(a, b point) int { return a.index - b.index })
	picked := make([]Path, len(points))
	for i, p := range points {
		picked[i] = paths[p.index]
	}
	return picked
}

// peel parts points that are in order of cost into those that none dominates, and the others.
func peel(points []point) (surface, dominated []point) {
	best := point{benefit: math.Inf(-1)}
	for _, p := range points {
		if p.benefit > best.benefit || p.benefit == best.benefit && p.cost == best.cost {
			best, surface = p, append(surface, p)
		} else {
			dominated = append(dominated, p)
		}
	}
	return surface, dominated
}

func paretoSurface(paths []Path, benefit func(Path) float64) []Path {
	surface, _ := peel(pointsOf(paths, benefit))
	return pick(paths, surface)
}

// benefitHeap is a heap with the least benefit on top.
type benefitHeap []point

func (h benefitHeap) Len() int           { return len(h) }
func (h benefitHeap) Less(i, j int) bool { return h[i].benefit < h[j].benefit }
func (h benefitHeap) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *benefitHeap) Push(p any)        { *h = append(*h, p.(point)) }

func (h *benefitHeap) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

// DominantSet returns a percentage of the paths, such that no other set as large
// has both more benefit in all and a lower highest cost. Each ceiling on cost
// gives one such set. This is the one with the most benefit for its ceiling.
func DominantSet(paths []Path, benefit func(Path) float64, percent float64) []Path {
	size := share(len(paths), percent)
	if size == 0 {
		return nil
	}
	points := pointsOf(paths, benefit)
	kept, sum := benefitHeap(slices.Clone(points[:size])), 0.0
	heap.Init(&kept)
	for _, p := range kept {
		sum += p.benefit
	}
	affordable, yield := size, sum/points[size-1].cost
	for i, p := range points[size:] {
		if p.benefit <= kept[0].benefit {
			continue
		}
		sum, kept[0] = sum+p.benefit-kept[0].benefit, p
		heap.Fix(&kept, 0)
		if sum/p.cost > yield {
			affordable, yield = size+i+1, sum/p.cost
		}
	}
	points = points[:affordable]
	slices.SortFunc(points, func(a, b point) int {
		return cmp.Or(cmp.Compare(b.benefit, a.benefit), cmp.Compare(a.cost, b.cost), a.index-b.index)
	})
	return pick(paths, points[:size])
}
