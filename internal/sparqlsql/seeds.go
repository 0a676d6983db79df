package sparqlsql

import (
	"maps"
	"slices"
	"strings"
	"sync"

	sparql "github.com/ontodb/ontodb/internal/query"
)

// A wide triple has a path, or a variable for its predicate or class. It becomes a union or a recursion, and no
// engine carries a join's values into those. So the translator does, which is known as sideways information passing:
// it joins the other patterns that bind one of the triple's variables, and has the triple start from the values
// that they allow. Those seeds may be too many but never too few, and the patterns are still joined as written.

// binder is a pattern with which every solution that matters to the query agrees.
type binder struct {
	// solutions translates it on first use. It returns nil for a pattern that is no help.
	solutions func() *block
	// only, if set, is its one variable, known without translating it.
	only string
	// nodes are the variables that it finds in the graph, as a subject or an object.
	nodes []string
	// isSeeded says that it has started from seeds itself, so that what binds its other variables adds little.
	isSeeded bool
}

// seeds are the values that a variable can have.
type seeds struct {
	*block
	variable string
	// size estimates the rows of the smallest pattern behind them.
	size int
	// inGraph says that each is the subject or the object of some triple.
	inGraph bool
}

const (
	// maxSeedTables is the most tables that are joined to find seeds.
	maxSeedTables = 12
	// A chain of maxSeeded triples passes seeds on whatever their size, and a longer one while they read at most maxSeedPaths recursions.
	maxSeeded    = 3
	maxSeedPaths = 7
	// unseeded stands for the size of seeds that a variable does not have.
	unseeded = 10 * probeLimit
)

func isWide(t *sparql.Triple) bool {
	return t.Path != nil || t.Predicate.Var != "" || t.Predicate == sparql.IRI(sparql.Type) && t.Object.Var != ""
}

func hasConstantEnd(t *sparql.Triple) bool { return t.Subject.Var == "" || t.Object.Var == "" }

// keepBinders returns a function that forgets the binders which have been added since.
func (g *translator) keepBinders() func() {
	before := g.binders
	g.binders = slices.Clone(before)
	return func() { g.binders = before }
}

// addBinder adds a pattern that is translated apart from the query, and only if seeds are wanted.
func (g *translator) addBinder(translate func() *block) *binder {
	active := g.active
	added := &binder{solutions: sync.OnceValue(func() *block {
		defer g.activate(active)()
		binders, outer, wasApart := g.binders, g.outer, g.isApart
		recursions, closures, misfits := len(g.recursions), g.closures, g.misfits
		g.binders, g.outer, g.isApart = nil, nil, true
		b := translate()
		if g.misfits > misfits {
			b, g.recursions, g.closures = nil, g.recursions[:recursions], closures
		}
		g.binders, g.outer, g.isApart, g.misfits = binders, outer, wasApart, misfits
		return b
	})}
	g.binders = append(g.binders, added)
	return added
}

// addParts makes binders of the parts of a group that every solution must match. It returns those of the nested ones, by their place.
func (g *translator) addParts(parts []sparql.Pattern) map[int]*binder {
	nested := map[int]*binder{}
	for i, part := range parts {
		switch part := part.(type) {
		case *sparql.Triple:
			g.addTriple(part)
		case *sparql.Values, *sparql.Select:
			nested[i] = g.addBinder(func() *block { return g.nested(part) })
		case *sparql.Group, *sparql.Union, *sparql.Graph:
			// Inside an EXISTS it may read a variable from outside, and so cannot stand apart.
			if g.outer == nil {
				nested[i] = g.addBinder(func() *block { return g.nested(part) })
			}
		}
	}
	return nested
}

// addBind makes a binder of a BIND that has given b a constant, or the value of a variable that is always bound.
func (g *translator) addBind(b *block, bind *sparql.Bind) {
	switch t, from := b.term(bind.Var), bind.Expr.Node.Var; {
	case t.fixed != nil:
		constant := newBlock()
		g.bind(constant, bind.Var, t)
		g.binders = append(g.binders, translated(constant))
	case from != "" && !b.term(from).optional:
		g.binders = append(g.binders, g.passedOn(from, bind.Var, anySort))
	}
}

// addTriple makes a binder of a triple that needs no seeds itself.
func (g *translator) addTriple(t *sparql.Triple) {
	if !isWide(t) || hasConstantEnd(t) {
		g.addBinder(func() *block { return g.triple(t, nil) }).nodes = []string{t.Subject.Var, t.Object.Var}
	}
}

// addFilter makes binders of what a filter demands by = and sameTerm, alone or within && and ||.
func (g *translator) addFilter(e *sparql.Expr) {
	if e.Op == "&&" {
		for _, arg := range e.Args {
			g.addFilter(arg)
		}
		return
	}
	if name, iris := allowedIRIs(e); name != "" {
		g.addBinder(func() *block { return g.values(&sparql.Values{Vars: []string{name}, Rows: iris}) }).only = name
	} else if left, right, ok := equated(e); ok && left.Var != "" && right.Var != "" {
		g.binders = append(g.binders, g.passedOn(left.Var, right.Var, nodeSort), g.passedOn(right.Var, left.Var, nodeSort))
	}
}

// equated returns the two sides of an equality between variables or constants, a variable first.
func equated(e *sparql.Expr) (left, right sparql.Node, ok bool) {
	if e.Op != "=" && e.Op != "SAMETERM" || e.Args[0].Op != "" || e.Args[1].Op != "" {
		return left, right, false
	}
	left, right = e.Args[0].Node, e.Args[1].Node
	if left.Var == "" {
		return right, left, true
	}
	return left, right, true
}

// allowedIRIs returns the variable, if any, that a condition holds to a list of IRIs, and those as rows of VALUES.
func allowedIRIs(e *sparql.Expr) (name string, rows [][]sparql.Node) {
	if left, right, ok := equated(e); ok && right == sparql.IRI(right.Term.Value) {
		return left.Var, [][]sparql.Node{{right}}
	}
	if e.Op != "||" {
		return "", nil
	}
	for _, arg := range e.Args {
		other, more := allowedIRIs(arg)
		if other == "" || name != "" && other != name {
			return "", nil
		}
		name, rows = other, append(rows, more...)
	}
	return name, rows
}

// passedOn returns a binder that gives one variable the present seeds of another, if those are all of some sorts.
func (g *translator) passedOn(from, to string, allowed sorts) *binder {
	binders, passed := slices.Clone(g.binders), &binder{only: to}
	passed.solutions = sync.OnceValue(func() *block {
		s := g.seedsAmong(binders, from)
		if s == nil || s.vars[from].sorts&^allowed != 0 {
			return nil
		}
		if s.inGraph {
			passed.nodes = []string{to}
		}
		s.vars = map[string]sqlTerm{to: s.vars[from]}
		b := g.sealed(s.block, []string{to}, true, "")
		b.sources[0].size, b.seeded = s.size, s.seeded
		return b
	})
	return passed
}

// enterDependent sets the binders for an OPTIONAL, a MINUS or an EXISTS over left, and returns a function that sets them back.
// Whether such a pattern matches is itself a result, so only a variable that left always binds may narrow it.
func (g *translator) enterDependent(left *block) func() {
	around := g.binders
	var passed []*binder
	for _, name := range left.variables() {
		if len(around) > 0 && !left.vars[name].optional {
			passed = append(passed, g.passedOn(name, name, anySort))
		}
	}
	g.binders = passed
	return func() { g.binders = around }
}

// enterSubquery sets the binders for a subquery, and returns a function that sets them back.
// Seeds reach the variables that it gives out unchanged, unless it counts or limits its solutions.
func (g *translator) enterSubquery(s *sparql.Select) func() {
	around := g.binders
	var passed []*binder
	for _, column := range s.Columns {
		if column.Expr == nil && !s.Grouped() && s.Limit < 0 && s.Offset == 0 {
			passed = append(passed, g.passedOn(column.Var, column.Var, anySort))
		}
	}
	g.binders = passed
	return func() { g.binders = around }
}

// binding returns the solutions of the binder if it always binds a variable, and else nil.
func (b *binder) binding(name string) *block {
	if b.only != "" && b.only != name {
		return nil
	}
	if solutions := b.solutions(); solutions != nil && !solutions.term(name).optional {
		return solutions
	}
	return nil
}

// seedsOf returns the seeds of a variable, or nil for one that has none and for a constant.
func (g *translator) seedsOf(n sparql.Node) *seeds {
	if n.Var == "" || g.isApart {
		return nil
	}
	return g.seedsAmong(g.binders, n.Var)
}

// seedsAmong joins the binders of a variable, and those that are connected to them.
func (g *translator) seedsAmong(binders []*binder, variable string) *seeds {
	s := &seeds{block: newBlock(), variable: variable, size: unseeded}
	taken, reached := map[*binder]bool{}, []string{variable}
	for i := 0; i < len(reached); i++ {
		for _, binder := range binders {
			b := binder.binding(reached[i])
			if b == nil || taken[binder] || len(taken) > 0 && s.tables()+b.tables() > maxSeedTables || g.isTooHeavy(b) {
				continue
			}
			taken[binder] = true
			g.merge(s.block, b)
			s.size, s.seeded = min(s.size, g.leastSize(b)), max(s.seeded, b.seeded)
			s.inGraph = s.inGraph || slices.Contains(binder.nodes, variable)
			for _, name := range b.variables() {
				if !binder.isSeeded && !slices.Contains(reached, name) {
					reached = append(reached, name)
				}
			}
		}
	}
	// Seeds are matched by their stored text, which a computed number or IRI does not have.
	if t := s.term(variable); t.optional || t.pure || t.ranged || t.loose {
		return nil
	}
	return s
}

// isTooHeavy ends a long chain of seeds, in which each triple holds copies of all those before it.
func (g *translator) isTooHeavy(b *block) bool {
	isHeavy := func(s source) bool {
		return g.mergedSize(s.sql) > heavySQL || strings.Count(s.sql, recursionStem) > maxSeedPaths
	}
	return b.seeded >= maxSeeded && slices.ContainsFunc(b.sources, isHeavy)
}

// leastSize estimates the rows of a block's smallest source.
func (g *translator) leastSize(b *block) int {
	if len(b.sources) == 0 {
		return 1
	}
	least := probeLimit
	for _, s := range b.sources {
		if s.anchored && !s.isDerived {
			return 1
		}
		least = min(least, g.size(s, probeLimit))
	}
	return least
}

func (s *seeds) rows() int {
	if s == nil {
		return unseeded
	}
	return s.size
}

// smallestSeeds returns the fewest seeds that any of some variables has, or nil.
func (g *translator) smallestSeeds(nodes ...sparql.Node) *seeds {
	var smallest *seeds
	for _, n := range nodes {
		if s := g.seedsOf(n); s.rows() < smallest.rows() {
			smallest = s
		}
	}
	return smallest
}

// startOf returns the seeds from which a wide triple is best read, or nil if it has a constant to start from, or nothing.
func (g *translator) startOf(t *sparql.Triple) *seeds {
	if hasConstantEnd(t) {
		return nil
	}
	if s := g.smallestSeeds(t.Subject, t.Object); s != nil {
		return s
	}
	if s := g.seedsOf(sparql.Node{Var: g.graphVariable()}); s != nil {
		return s
	}
	return g.seedsOf(t.Predicate)
}

// translated returns the binder of a block that the query has already.
func translated(b *block) *binder {
	// The caller goes on to join more to b.
	kept := *b
	kept.vars = maps.Clone(b.vars)
	return &binder{solutions: func() *block { return &kept }, isSeeded: b.seeded > 0}
}
