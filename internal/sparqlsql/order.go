package sparqlsql

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// probeLimit is the most rows that are counted to learn a table's size.
const probeLimit = 1000

// joinOrder orders a block's sources for a planner that has no statistics, and
// to which all the relations of a packed table would look alike if it had.
// It starts at the smallest source, and goes on by the best access each time.
func (g *translator) joinOrder(b *block) []source {
	known := map[string]bool{"": true}
	for _, name := range b.pinned {
		known[name] = true
	}
	var order []source
	cyclic, latest := isCyclic(b.sources), ""
	for left := slices.Clone(b.sources); len(left) > 0; {
		next, best := -1, unconnected
		for i, s := range left {
			access := s.access(known)
			if cyclic && access == byObject && g.fanOut(s) < probeLimit/50 {
				access = early
			} else if cyclic && access == bySubject && s.vars[0] == latest {
				access = onward
			}
			if access < best || access == byObject && best == byObject && g.fanOut(s) < g.fanOut(left[next]) {
				next, best = i, access
			}
		}
		if leader := slices.IndexFunc(left, func(s source) bool { return s.leads }); leader >= 0 && len(order) == 0 {
			next = leader
		} else if next < 0 {
			next = g.start(left)
		}
		s := left[next]
		if s.reverse != "" && known[s.vars[1]] && !s.knowsSubject(known) {
			s.sql += s.reverse
		}
		isByObject := s.byObject != "" && known[s.vars[1]] && !s.knowsSubject(known)
		if isByObject && !known[s.vars[2]] {
			// The index finds an object only under one property, so the properties are read first.
			next = slices.IndexFunc(left, func(other source) bool { return other.ofCatalog && other.vars[0] == s.vars[2] })
			s = left[next]
		} else if !isByObject {
			s.byObject = ""
		} else if !g.d.OrdersJoins() && !s.ofQuads {
			s.sql += g.byObjectHint()
		}
		for _, name := range s.vars {
			if !known[name] {
				known[name], latest = true, name
			}
		}
		order, left = append(order, s), slices.Delete(left, next, next+1)
	}
	return order
}

var columnEquality = regexp.MustCompile(`^(t\d+\.(?:subject|object)) = (t\d+\.(?:subject|object))(?:$| AND )`)

// implied returns the equalities that tie each column to the first in order
// that it must equal. A server infers none between columns of different types.
func implied(order []source, where []string) []string {
	groups := map[string]*[]string{}
	for _, condition := range where {
		if match := columnEquality.FindStringSubmatch(condition); match != nil {
			var both []string
			for _, column := range match[1:] {
				both = append(both, column)
				if groups[column] != nil {
					both = append(both, *groups[column]...)
				}
			}
			slices.Sort(both)
			both = slices.Compact(both)
			for _, column := range both {
				groups[column] = &both
			}
		}
	}
	var more []string
	firsts := map[*[]string]string{}
	for _, s := range order {
		for _, column := range []string{s.alias() + ".subject", s.alias() + ".object"} {
			group := groups[column]
			if first := firsts[group]; group == nil || first == "" {
				firsts[group] = column
			} else if !slices.Contains(where, first+" = "+column) && !slices.Contains(where, column+" = "+first) {
				more = append(more, first+" = "+column)
			}
		}
	}
	return more
}

// accessConditions returns what must be added to a WHERE for the sources to be read as [translator.joinOrder] means them to be.
func accessConditions(order []source) []string {
	var conditions []string
	for _, s := range order {
		if s.byObject != "" {
			conditions = append(conditions, s.byObject)
		}
	}
	return conditions
}

func (s source) alias() string { return s.sql[strings.LastIndexByte(s.sql, ' ')+1:] }

// access says how a source is read once some variables are known. The better ways come first.
type access int

// A link between two known nodes is rarer than a known node's class, which a domain or a range often implies.
const (
	testsLink access = iota
	testsClass
	// A cycle needs a step by object, which costs most for each row, so a narrow one is taken while the rows are few.
	early
	// Going on around a cycle reads rows that lie together, and leaves the test to the table that it began at.
	onward
	bySubject
	byObject
	unconnected
)

func (s source) knowsSubject(known map[string]bool) bool { return !s.isDerived && known[s.vars[0]] }

func (s source) access(known map[string]bool) access {
	complete := !slices.ContainsFunc(s.vars, func(name string) bool { return !known[name] })
	switch {
	case !slices.ContainsFunc(s.vars, func(name string) bool { return name != "" && known[name] }):
		return unconnected
	case complete && len(s.vars) > 1:
		return testsLink
	case complete:
		return testsClass
	case s.knowsSubject(known):
		return bySubject
	}
	return byObject
}

// count counts the rows of a table that meet its own conditions and one more, up to a limit.
func (g *translator) count(s source, hint, condition string, limit int) int {
	rows := "SELECT 1 FROM " + s.sql + hint + expr.Where(append([]string{condition}, s.own...)) + " LIMIT " + expr.Int(limit)
	return g.integer("SELECT count(*) FROM (" + rows + ") AS counted")
}

func (g *translator) integer(query string) int {
	n, _ := strconv.Atoi(g.rows(query)[0][0]) // A count is an integer.
	return n
}

// fanOut estimates how many rows share an object, from those that share the first row's.
func (g *translator) fanOut(s source) int {
	if s.isDerived || s.ofCatalog || s.isOpen {
		return 1
	}
	return g.count(s, s.reverse, "object = (SELECT object FROM "+s.sql+expr.Where(s.own)+" LIMIT 1)", probeLimit/10)
}

// maxReordered is the most tables whose order an engine with lateral joins chooses together. It takes further ones as they are written.
const maxReordered = 8

// needsOrder reports whether a block's sources must be written in the order in which they are best read.
func (g *translator) needsOrder(b *block) bool {
	if g.lateral != nil {
		return b.tables() > maxReordered
	}
	return !g.d.OrdersJoins() || len(b.sources) > maxSearched || g.misleads(b.sources)
}

// misleads reports whether a planner with statistics would still go wrong. It takes the conditions of
// a cycle as independent, cannot size a class that a join chooses, and averages over all packed relations,
// an error that grows with each join.
// Nor does it know how few rows come from seeds.
func (g *translator) misleads(sources []source) bool {
	if slices.ContainsFunc(sources, func(s source) bool { return s.leads || s.isSeeded }) {
		return true
	}
	if slices.ContainsFunc(sources, func(s source) bool { return s.isDerived }) {
		return false
	}
	return isCyclic(sources) || g.isPacked && len(sources) > 4 || slices.ContainsFunc(sources, func(s source) bool { return s.isOpen || s.ofCatalog })
}

func isCyclic(sources []source) bool {
	if slices.ContainsFunc(sources, func(s source) bool { return s.isDerived || s.ofCatalog }) {
		return false
	}
	parent := map[string]string{}
	root := func(name string) string {
		for parent[name] != "" {
			name = parent[name]
		}
		return name
	}
	for _, s := range sources {
		if len(s.vars) == 2 && !slices.Contains(s.vars, "") {
			a, b := root(s.vars[0]), root(s.vars[1])
			if a == b {
				return true
			}
			parent[a] = b
		}
	}
	return false
}

// limit tells the table that holds a numeric column of a condition on it, which its index can serve.
func (b *block) limit(t sqlTerm, condition string) {
	alias, isColumn := strings.CutSuffix(t.number, ".object")
	for i := range b.sources {
		if s := &b.sources[i]; isColumn && s.alias() == alias {
			s.own, s.anchored = append(s.own, condition), true
		}
	}
}

// start picks the source to read first. It counts no further in any table than
// it must, so that a selective query stays as quick on more data.
func (g *translator) start(sources []source) int {
	best, least := 0, 2*probeLimit+1
	for _, anchored := range []bool{true, false} {
		for i, s := range sources {
			if s.anchored != anchored || len(sources) == 1 {
				continue
			}
			size := g.size(s, min(2*least+1, probeLimit))
			switch near := size <= 2*least && least <= 2*size; {
			case near && least < probeLimit/10:
				// Of two small sources, the better is the one that lets less of a large one through.
				if size*g.spread(sources[best], sources) < least*g.spread(s, sources) {
					best, least = i, size
				}
			case size < least && (!near || anchored || !sources[best].anchored):
				best, least = i, size
			}
		}
	}
	return best
}

func (g *translator) size(s source, limit int) int {
	switch {
	case s.isDerived:
		return s.size
	case s.ofCatalog || s.isOpen && !s.anchored:
		// Few classes can have very many members.
		return probeLimit - int(expr.Flag(s.anchored))
	case s.reverse != "" && s.vars[0] != "" && s.vars[1] == "":
		return g.count(s, s.reverse, "", limit)
	}
	return g.count(s, "", "", limit)
}

// spread samples how many objects there are in the table that s would be joined to by its object.
func (g *translator) spread(s source, sources []source) int {
	for _, next := range sources {
		if !next.isDerived && !next.ofCatalog && !next.isOpen && len(next.vars) == 2 && next.vars[1] != "" && next.sql != s.sql && slices.Contains(s.vars, next.vars[1]) {
			return g.integer("SELECT count(DISTINCT object) FROM (SELECT object FROM " + next.sql + expr.Where(next.own) + " ORDER BY subject LIMIT " + expr.Int(probeLimit/10) + ") AS sampled")
		}
	}
	return probeLimit / 10
}
