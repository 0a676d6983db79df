package paths

import (
	"math"
	"slices"
)

// walks is the state of a relaxed search, in which a walk may repeat any mark but those that are watched.
type walks struct {
	// bits holds a bit for each mark that is watched.
	bits    []uint32
	watched int
	// arrivals holds, for each node, the walks to it that no other outdoes.
	arrivals [][]*arrival
}

// arrival is a walk, by its last edge.
type arrival struct {
	*node
	before  *arrival
	carried float64
	mark    int
	// taken has the bits of the watched marks on it.
	taken   uint32
	outdone bool
}

// mostWatched bounds the walks to one node, of which there can be one for each set of watched marks.
const mostWatched = 10

// relax returns the best walk that goes on from the path in hand without meeting it, and its score.
//
// A walk may meet itself. TOC soon forgets how a path began, so one good cycle
// near the end would keep the bound of every beginning too high. So while the
// best walk repeats a mark, that mark is watched from then on. The method is
// known as decremental state-space relaxation.
func (b *bounds) relax(at pathEnd) (float64, *arrival) {
	if b.bits == nil {
		b.bits, b.arrivals = make([]uint32, b.marks), make([][]*arrival, len(b.nodes))
	}
	for {
		score, best := b.bestWalk(at)
		mark, repeats := best.repeat()
		if !repeats || b.Rank != ByTOC || at.takesRepeats || b.watched == mostWatched {
			return score, best
		}
		b.bits[mark] = 1 << b.watched
		b.watched++
	}
}

// repeat returns the last mark that a walk repeats, if there is one. A nil walk has none.
func (a *arrival) repeat() (mark int, found bool) {
	var marks []int
	for ; a != nil && a.before != nil; a = a.before {
		if slices.Contains(marks, a.mark) {
			return a.mark, true
		}
		marks = append(marks, a.mark)
	}
	return 0, false
}

// bestWalk extends all walks by a link at a time, as Bellman and Ford do.
func (b *bounds) bestWalk(at pathEnd) (score float64, best *arrival) {
	for i := range b.arrivals {
		b.arrivals[i] = b.arrivals[i][:0]
	}
	b.effort += len(b.arrivals) / 16
	score = unreachable
	if at.complete() {
		score = b.finish(at.carried, at.view)
	}
	level := []*arrival{{node: at.node, carried: at.carried}}
	for links := at.links + 1; links <= b.longest && len(level) > 0; links++ {
		if b.exhausted() || b.ctx.Err() != nil {
			// The search is about to fail.
			return math.Inf(1), nil
		}
		var next []*arrival
		for _, from := range level {
			b.effort += len(from.edges)
			for _, e := range from.edges {
				to := arrival{node: e.to, before: from, mark: e.mark, taken: from.taken}
				if !e.to.takesRepeats {
					to.taken |= b.bits[e.mark]
					if b.visits[e.mark] > 0 || from.taken&b.bits[e.mark] != 0 {
						continue
					}
				}
				to.carried = b.advance(from.carried, e.Step)
				if b.isNew(&to) {
					next = append(next, b.keep(to))
				}
			}
		}
		level = slices.DeleteFunc(next, func(a *arrival) bool { return a.outdone })
		for _, a := range level {
			if ended := b.finish(a.carried, a.view); a.accepts && ended > score {
				score, best = ended, a
			}
		}
	}
	return score, best
}

// outdoes reports whether a can go wherever b can, given as many links, and score as well.
func (a *arrival) outdoes(b *arrival) bool { return a.carried >= b.carried && a.taken&^b.taken == 0 }

func (b *bounds) isNew(a *arrival) bool {
	// Comparing with a few walks takes as long as looking at an edge.
	b.effort += len(b.arrivals[a.index]) / 8
	for _, earlier := range b.arrivals[a.index] {
		if earlier.outdoes(a) {
			return false
		}
	}
	return true
}

func (w *walks) keep(a arrival) *arrival {
	rivals := slices.DeleteFunc(w.arrivals[a.index], func(earlier *arrival) bool {
		earlier.outdone = a.outdoes(earlier)
		return earlier.outdone
	})
	w.arrivals[a.index] = append(rivals, &a)
	return &a
}
