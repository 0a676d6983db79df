package annotation

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/proof"
)

// SuspectEdges ranks the edges by how many negated genes would lose a conflict
// if the edge went, and then by how few genes would lose its parent. An edge
// counts for a conflict only if every way between the two terms takes it.
func SuspectEdges(h *Hierarchy, conflicts []proof.AnnotationConflict, m *Memberships) []proof.SuspectEdge {
	w := h.walker()
	needed := map[[2]termID][]int32{}
	blamed := map[int32][]string{}
	for i := range conflicts {
		c := &conflicts[i]
		low, high := h.ids[c.Positive.Term], h.ids[c.Negative.Term]
		if !low.usable() || !high.usable() {
			continue
		}
		ends := [2]termID{low.term, high.term}
		if _, known := needed[ends]; !known {
			needed[ends] = slices.DeleteFunc(w.chain(low.term, high.term), func(candidate int32) bool {
				w.up(func(e int32) bool { return e != candidate }, low.term)
				return w.saw(high.term)
			})
		}
		for _, e := range needed[ends] {
			blamed[e] = append(blamed[e], c.Negative.Gene)
		}
	}
	edges := make([]proof.SuspectEdge, 0, len(blamed))
	for e, genes := range blamed {
		slices.Sort(genes)
		edges = append(edges, proof.SuspectEdge{Link: h.link(e), Conflicts: len(genes), Genes: len(slices.Compact(genes)), Losing: m.losing(w, e)})
	}
	slices.SortFunc(edges, func(a, b proof.SuspectEdge) int {
		return cmp.Or(b.Genes-a.Genes, a.Losing-b.Losing, b.Conflicts-a.Conflicts,
			strings.Compare(a.Child.ID, b.Child.ID), strings.Compare(a.Parent.ID, b.Parent.ID), strings.Compare(a.Relation, b.Relation))
	})
	return edges
}

// losing counts the genes at or below an edge's child that reach its parent in no other way.
func (m *Memberships) losing(w *walker, e int32) int {
	counted := make([]bool, len(m.genes))
	count := func(terms []termID) int {
		n := 0
		for _, t := range terms {
			for _, gene := range m.direct[t] {
				if !counted[gene] {
					counted[gene] = true
					n++
				}
			}
		}
		return n
	}
	count(w.down(w.edges[e].parent, e))
	return count(w.down(w.edges[e].child, noEdge))
}
