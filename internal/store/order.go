package store

import (
	"cmp"
	"encoding/binary"
	"iter"
	"slices"

	"github.com/ontodb/ontodb/internal/reason"
)

// entry is something to be sorted: its key, and its index in some list.
type entry struct {
	key   uint64
	index int32
}

// sortByName puts individuals in order of name, and after them literals in order of text.
func sortByName(terms *reason.Terms, list []reason.Term) {
	order := make([]entry, 0, len(list))
	for _, wantsLiterals := range []bool{false, true} {
		start := len(order)
		for _, t := range list {
			if isLiteral := terms.Value(t).Datatype != ""; isLiteral == wantsLiterals {
				order = append(order, entry{index: int32(t)})
			}
		}
		sortNames(terms, order[start:], 0)
	}
	for i, e := range order {
		list[i] = reason.Term(e.index)
	}
}

// sortNames sorts terms whose names agree up to an offset. It goes eight bytes
// at a time, so the long start that IRIs share is read once, not in each comparison.
func sortNames(terms *reason.Terms, order []entry, offset int) {
	name := func(e entry) string { return terms.Value(reason.Term(e.index)).Text }
	more := false
	for i := 0; i < len(order) && len(order) > 8; i++ {
		var chunk [8]byte
		text := name(order[i])
		more = copy(chunk[:], text[min(offset, len(text)):]) > 0 || more
		order[i].key = binary.BigEndian.Uint64(chunk[:])
	}
	// The recursion stops short of the stack's limit, however long the names are.
	if !more || offset > 512 {
		slices.SortFunc(order, func(a, b entry) int { return cmp.Or(cmp.Compare(name(a), name(b)), cmp.Compare(a.index, b.index)) })
		return
	}
	slices.SortFunc(order, func(a, b entry) int { return cmp.Compare(a.key, b.key) })
	eachRun(order, func(e entry) uint64 { return e.key }, func(run []entry) { sortNames(terms, run, offset+8) })
}

// eachRun visits each run of two or more neighbours that have the same key.
func eachRun[T any](list []T, key func(T) uint64, visit func([]T)) {
	for len(list) > 0 {
		n := 1
		for n < len(list) && key(list[n]) == key(list[0]) {
			n++
		}
		if n > 1 {
			visit(list[:n])
		}
		list = list[n:]
	}
}

// place is the node of a triple's subject, and below that its index in some list.
type place uint64

func (p place) index() int32 { return int32(uint32(p)) }

func (p place) subject() nodeID { return nodeID(p >> 32) }

// grouped yields the places of n triples, for each relation that has any. Each range over it yields the same slices.
func (w *writer) grouped(n int, triple func(int32) reason.Triple) iter.Seq2[int, []place] {
	// groupOf counts from 1, so that little of it is touched by a small change.
	groupOf := make([]int32, 2*w.schema.Program.PredicateCount())
	var relations, sizes []int
	for i := range int32(n) {
		r := triple(i).Relation
		if groupOf[r] == 0 {
			relations, sizes = append(relations, int(r)), append(sizes, 0)
			groupOf[r] = int32(len(relations))
		}
		sizes[groupOf[r]-1]++
	}
	groups, space := make([][]place, len(sizes)), make([]place, n)
	for g, size := range sizes {
		groups[g], space = space[:0:size], space[size:]
	}
	for i := range int32(n) {
		t := triple(i)
		g := groupOf[t.Relation] - 1
		groups[g] = append(groups[g], place(w.nodes.id(t.Subject))<<32|place(i))
	}
	slices.Sort(relations)
	return func(yield func(int, []place) bool) {
		for _, r := range relations {
			if !yield(r, groups[groupOf[r]-1]) {
				return
			}
		}
	}
}

// sort puts one group in order of subject and object. Each is sorted just
// before it is written, while the engine is at work on the one before.
func (w *writer) sort(group []place, triple func(int32) reason.Triple) {
	slices.Sort(group)
	eachRun(group, func(p place) uint64 { return uint64(p >> 32) }, func(run []place) {
		slices.SortFunc(run, func(p, q place) int {
			return cmp.Or(cmp.Compare(w.nodes.value(triple(p.index()).Object), w.nodes.value(triple(q.index()).Object)), cmp.Compare(p, q))
		})
	})
}

func compareKeys(a, b factKey) int {
	return cmp.Or(cmp.Compare(a.relation, b.relation), cmp.Compare(a.subject, b.subject), cmp.Compare(a.object, b.object))
}
