package graphstore

import (
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/sqlgen"
)

// Query is a query graph over ids. An edge is three indexes into Variables.
type Query struct {
	Graph     int64
	Variables []sqlgen.GraphVariable
	Edges     [][3]int
}

// Match visits the distinct values of the shown variables over all matches. The slice is reused.
func (tx *Tx) Match(q Query, shown []int, visit func([]Object) error) {
	edges, _ := tx.Plan(q)
	row, names := make([]Object, len(shown)), make([]string, len(shown))
	var destinations []any
	for i := range row {
		destinations = append(destinations, &row[i].ID, &names[i])
	}
	if len(shown) == 0 {
		destinations = []any{new(int)}
	}
	tx.c.Each(tx.dialect.GraphMatch(q.Graph, q.Variables, edges, shown), func() {
		for i, name := range names {
			row[i].Kind, row[i].Name = Kind(name[0]-'0'), name[1:]
		}
		tx.stopIf(visit(row))
	}, destinations...)
}

// A probe reads at most probeRows edges, for at most probeValues values of each variable that is already joined.
const (
	probeRows   = 200
	probeValues = 8
)

// probe is what the first few matches of one edge show.
type probe struct {
	// growth is about how many rows the edge gives for each row so far.
	growth float64
	seen   [3][]int64
}

// Plan orders the edges for joining, and estimates the matches. An engine's statistics
// know only the average node, and a graph has hubs beside leaves. So it takes next the edge
// that grows the result least, by probes whose cost does not depend on the graph's size.
func (tx *Tx) Plan(q Query) (ordered [][3]int, matches float64) {
	if len(q.Edges) == 1 {
		return q.Edges, tx.probe(q, q.Edges[0], nil).growth
	}
	// samples has an entry for each variable that is joined.
	samples := map[int][]int64{}
	left, probes := slices.Clone(q.Edges), make([]*probe, len(q.Edges))
	for matches = 1; len(left) > 0; {
		best := 0
		for i, edge := range left {
			if probes[i] == nil {
				probes[i] = tx.probe(q, edge, samples)
			}
			if probes[i].growth < probes[best].growth {
				best = i
			}
		}
		edge, p := left[best], probes[best]
		left, probes = slices.Delete(left, best, best+1), slices.Delete(probes, best, best+1)
		ordered, matches = append(ordered, edge), matches*p.growth
		for place, v := range edge {
			if _, joined := samples[v]; joined {
				continue
			}
			samples[v] = p.seen[place][:min(len(p.seen[place]), probeValues)]
			for i := range left {
				if slices.Contains(left[i][:], v) {
					probes[i] = nil
				}
			}
		}
	}
	return ordered, matches
}

func (tx *Tx) probe(q Query, edge [3]int, samples map[int][]int64) *probe {
	var among [3][]int64
	var joined, fixed [3]bool
	for place, v := range edge {
		among[place], joined[place] = samples[v]
		if !joined[place] {
			among[place] = q.Variables[v].Among
		} else if len(among[place]) == 0 {
			// The values that were tried led nowhere, which says nothing of the others.
			return &probe{growth: 1}
		}
		fixed[place] = joined[place] || len(among[place]) == 1
	}
	if fixed == [3]bool{true, true, true} && joined != [3]bool{} {
		return &probe{growth: 0.5, seen: among}
	}
	p, rows := &probe{}, 0
	tx.edgeIDs(q.Graph, among, " LIMIT "+strconv.Itoa(probeRows), func(parts [3]int64) {
		rows++
		for place, id := range parts {
			if !slices.Contains(p.seen[place], id) {
				p.seen[place] = append(p.seen[place], id)
			}
		}
	})
	tried, reached := 1, 1
	for place := range edge {
		if joined[place] {
			tried, reached = max(tried, len(among[place])), max(reached, len(p.seen[place]))
		}
	}
	switch {
	case rows < probeRows:
		p.growth = float64(rows) / float64(tried)
	case joined[0] || joined[2]:
		p.growth = 2 * probeRows / float64(reached)
	default:
		// It may be most of the graph, and the less is known of it the more likely.
		p.growth = 10 * probeRows
		for _, ids := range among {
			if ids == nil {
				p.growth *= 10
			}
		}
	}
	return p
}
