package classify

import (
	"encoding/binary"
	"slices"
)

// set holds numbers that are not negative. The zero value is empty.
type set[T ~int32] struct {
	// items are in order of arrival.
	items []T
	// slots is an open-addressed table of each item plus one. A small set has none.
	slots []T
}

// Up to smallSet items, going through them is quicker than hashing.
const smallSet = 12

func (s *set[T]) has(item T) bool {
	if s.slots == nil {
		return slices.Contains(s.items, item)
	}
	return *s.slot(item) != 0
}

// add reports whether the item is new.
func (s *set[T]) add(item T) bool {
	if s.has(item) {
		return false
	}
	s.items = append(s.items, item)
	switch {
	case len(s.items) <= smallSet:
	case 3*len(s.items) > 2*len(s.slots):
		s.slots = make([]T, max(64, 2*len(s.slots)))
		for _, known := range s.items {
			*s.slot(known) = known + 1
		}
	default:
		*s.slot(item) = item + 1
	}
	return true
}

func (s *set[T]) slot(item T) *T {
	mask := uint32(len(s.slots) - 1)
	i := uint32(uint64(item)*0x9E3779B97F4A7C15>>32) & mask
	for s.slots[i] != 0 && s.slots[i] != item+1 {
		i = (i + 1) & mask
	}
	return &s.slots[i]
}

// sorted returns the items in order, in a list of their own.
func (s *set[T]) sorted() []T { return slices.Sorted(slices.Values(s.items)) }

// ordered sorts a list in place, and drops its repeats. Only the result is of use afterwards.
func ordered[T ~int32](items []T) []T {
	slices.Sort(items)
	return slices.Compact(items)
}

// keyOf spells a list for use in a map.
func keyOf[T ~int32](items []T) string {
	key := make([]byte, 0, 3*len(items))
	for _, item := range items {
		key = binary.AppendUvarint(key, uint64(item))
	}
	return string(key)
}
