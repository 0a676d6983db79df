package paths

import "math"

// matching bounds the ranks that add up or multiply along a path. An ending gives each mark
// that it takes one successor, and no two the same, so it gains no more than the best such
// matching. That may hold cycles beside its path, but unlike a walk it has each mark once.
type matching struct {
	// weights holds the most that a path gains by going from one mark to another, and in a last column
	// by ending there. For PC they are logarithms.
	weights [][]float64
}

// mostMatched is the most marks for which a matching, which takes cubic time, pays.
const mostMatched = 200

// weigh raises a mark's weights to those of a node that it leads to.
func (b *bounds) weigh(weights []float64, n *node) []float64 {
	if n.accepts {
		weights[b.marks] = 0
	}
	for _, e := range n.edges {
		gain := b.advance(b.neutral(), e.Step)
		if b.Rank == ByPC {
			gain = math.Log(gain)
		}
		weights[e.mark] = max(weights[e.mark], gain)
	}
	return weights
}

func (b *bounds) findWeights() {
	b.weights = make([][]float64, b.marks)
	for mark := range b.weights {
		b.weights[mark] = filled(b.marks+1, unreachable)
	}
	weighed := map[[2]int]bool{}
	for _, n := range b.nodes {
		for _, e := range n.edges {
			if key := [2]int{e.mark, e.to.index}; !weighed[key] {
				weighed[key] = true
				b.weigh(b.weights[e.mark], e.to)
			}
		}
	}
	for mark, weights := range b.weights {
		// A mark that is matched with itself is not taken.
		weights[mark] = 0
	}
}

// matched bounds the score of a path that goes on from the one in hand, and repeats no mark.
func (b *bounds) matched(at pathEnd) float64 {
	if b.weights == nil {
		b.findWeights()
	}
	var rows [][]float64
	var columns []int
	for mark, weights := range b.weights {
		if b.visits[mark] == 0 {
			rows, columns = append(rows, weights), append(columns, mark)
		}
	}
	gain, work := heaviest(append(rows, b.weigh(filled(b.marks+1, unreachable), at.node)), append(columns, b.marks))
	switch b.effort += work / 4; {
	case gain == unreachable:
		return unreachable
	case b.Rank == ByPC:
		gain = math.Exp(gain)
	}
	return b.combine(at.carried, gain)
}

// heaviest returns the greatest weight of a matching of all rows with as many
// columns, by the Hungarian method, and how many weights it looked at.
func heaviest(rows [][]float64, columns []int) (total float64, work int) {
	const none = -1
	n := len(rows)
	// No weight passes the prices of its row and column together, and a matched one equals them.
	rowPrice, columnPrice := make([]float64, n), make([]float64, n)
	// The row that is being added holds the extra column n.
	rowOf, before, slack, inTree := make([]int, n+1), make([]int, n), make([]float64, n), make([]bool, n)
	for j := range n {
		rowOf[j] = none
	}
	for added := range n {
		for j := range n {
			slack[j], inTree[j] = math.Inf(1), false
		}
		at := n
		for rowOf[n] = added; rowOf[at] != none; work += n {
			i, nearest, least := rowOf[at], none, math.Inf(1)
			for j, column := range columns {
				if inTree[j] {
					continue
				}
				if s := rowPrice[i] + columnPrice[j] - rows[i][column]; s < slack[j] {
					slack[j], before[j] = s, at
				}
				if slack[j] < least {
					nearest, least = j, slack[j]
				}
			}
			if nearest == none {
				return unreachable, work
			}
			rowPrice[added] -= least
			for j := range n {
				if inTree[j] {
					rowPrice[rowOf[j]] -= least
					columnPrice[j] += least
				} else {
					slack[j] -= least
				}
			}
			at, inTree[nearest] = nearest, true
		}
		for ; at != n; at = before[at] {
			rowOf[at] = rowOf[before[at]]
		}
	}
	for j, column := range columns {
		total += rows[rowOf[j]][column]
	}
	return total, work
}
