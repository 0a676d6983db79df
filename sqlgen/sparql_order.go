package sqlgen

import (
	"slices"
	"strconv"
)

// probeLimit is the most rows that are counted to learn a table's size.
const probeLimit = 1000

// joinOrder orders a block's sources for a planner that has no statistics, and
// to which all the relations of a packed table would look alike if it had.
//
// It starts at the smallest source, and then prefers one that only tests what
// is known, to one that is read by its subject, to one that is read by its object.
func (g *translator) joinOrder(b *block) []source {
	if len(b.sources) < 2 {
		return b.sources
	}
	known := map[string]bool{"": true}
	for _, name := range b.pinned {
		known[name] = true
	}
	var order []source
	for left := slices.Clone(b.sources); len(left) > 0; {
		next, best := -1, unconnected
		for i, s := range left {
			if access := s.access(known); access < best {
				next, best = i, access
			}
		}
		if next < 0 {
			next = g.smallest(left)
		}
		for _, name := range left[next].vars {
			known[name] = true
		}
		order, left = append(order, left[next]), slices.Delete(left, next, next+1)
	}
	return order
}

// access says how a source is read once some variables are known. The better ways come first.
type access int

const (
	onlyTested access = iota
	bySubject
	byObject
	unconnected
)

func (s source) access(known map[string]bool) access {
	switch {
	case !slices.ContainsFunc(s.vars, func(name string) bool { return name != "" && known[name] }):
		return unconnected
	case !slices.ContainsFunc(s.vars, func(name string) bool { return !known[name] }):
		return onlyTested
	case known[s.vars[0]] && !s.isDerived:
		return bySubject
	}
	return byObject
}

// smallest counts no further in any table than the least size so far, so that a selective query stays as quick on more data.
func (g *translator) smallest(sources []source) int {
	best, least := 0, probeLimit+1
	for _, anchored := range []bool{true, false} {
		for i, s := range sources {
			if s.anchored != anchored || least <= 1 {
				continue
			}
			size := s.size
			if s.ofCatalog {
				// Few classes can have very many members.
				size = probeLimit - int(flag(s.anchored))
			} else if !s.isDerived {
				rows := "SELECT 1 FROM " + s.sql + whereClause(s.own) + " LIMIT " + number(min(least, probeLimit))
				size, _ = strconv.Atoi(g.rows("SELECT count(*) FROM (" + rows + ") AS counted")[0][0]) // A count is an integer.
			}
			if size < least {
				best, least = i, size
			}
		}
	}
	return best
}
