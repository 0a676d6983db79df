package annotation

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// noEdge stands where an index into Hierarchy.edges is wanted and there is none.
const noEdge int32 = -1

// walker searches a hierarchy breadth first. It keeps its memory from one
// search to the next, so a search costs only as much as it reaches, and what it
// returns is valid until the next.
type walker struct {
	*Hierarchy
	search uint32
	// seenIn holds the last search that reached each term, and by the edge that did.
	seenIn  []uint32
	by      []int32
	reached []termID
}

func (h *Hierarchy) walker() *walker {
	return &walker{Hierarchy: h, seenIn: make([]uint32, len(h.terms)), by: make([]int32, len(h.terms))}
}

func (w *walker) begin(from ...termID) {
	w.search++
	w.reached = w.reached[:0]
	for _, t := range from {
		w.reach(t, noEdge)
	}
}

func (w *walker) reach(t termID, by int32) {
	if !w.saw(t) {
		w.seenIn[t], w.by[t], w.reached = w.search, by, append(w.reached, t)
	}
}

// saw tells whether the last search reached t.
func (w *walker) saw(t termID) bool { return w.seenIn[t] == w.search }

// up returns the given terms and all above them, along the edges that pass.
func (w *walker) up(passes func(e int32) bool, from ...termID) []termID {
	w.begin(from...)
	for i := 0; i < len(w.reached); i++ {
		for t, e := w.reached[i], w.starts[w.reached[i]]; e < w.starts[t+1]; e++ {
			if passes(e) {
				w.reach(w.edges[e].parent, e)
			}
		}
	}
	return w.reached
}

func always(int32) bool { return true }

func (h *Hierarchy) isA(e int32) bool { return h.edges[e].relation == compiler.IsA }

// down returns a term and all below it, as if one edge were not there.
func (w *walker) down(from termID, without int32) []termID {
	children := w.children()
	w.begin(from)
	for i := 0; i < len(w.reached); i++ {
		for _, e := range children[w.reached[i]] {
			if e != without {
				w.reach(w.edges[e].child, e)
			}
		}
	}
	return w.reached
}

// chain returns the edges of a shortest way up from one term to another, of
// is_a alone if there is such a way, and else of is_a and part_of if there is.
func (w *walker) chain(from, to termID) []int32 {
	isAOrPartOf := func(e int32) bool { return w.isA(e) || w.edges[e].relation == partOf }
	for _, passes := range []func(int32) bool{w.isA, isAOrPartOf, always} {
		w.up(passes, from)
		if w.saw(to) {
			break
		}
	}
	var chain []int32
	for t := to; w.saw(t) && t != from; t = w.edges[w.by[t]].child {
		chain = append(chain, w.by[t])
	}
	slices.Reverse(chain)
	return chain
}
