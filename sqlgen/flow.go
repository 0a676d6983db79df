package sqlgen

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// maxNesting bounds a run of triggers that each insert into a parent. MariaDB
// overflows its stack at about 30, and a statement nests at most two such runs.
const maxNesting = 8

// use is an occurrence of a relation in a rule's body.
type use struct{ rule, position int }

// flow says how facts move between the tables, which decides what each trigger can do by itself.
type flow struct {
	program *compiler.Program
	// uses and concluding find rules by the relations in their bodies and heads.
	uses       [][]use
	concluding [][]int
	// awaited marks the premises of deferred rules, which uses leaves out.
	awaited map[compiler.Relation]bool
	// eager marks the rules that a trigger runs by a plain INSERT, before its
	// own row is in: subsumptions and inferred types, outside any cycle.
	eager []bool
	// station marks the relations that insert their ancestors' stations top
	// down, so that no long run of triggers is left to nest.
	station  []bool
	upstream map[compiler.Relation]map[compiler.Relation]bool
	// recursive and watched hold the answers of isRecursive and isWatched.
	recursive, watched map[compiler.Relation]bool
}

func newFlow(p *compiler.Program) *flow {
	n := 2 * len(p.Predicates)
	f := &flow{program: p, uses: make([][]use, n), concluding: make([][]int, n), eager: make([]bool, len(p.Rules)), station: make([]bool, n)}
	f.upstream, f.awaited = map[compiler.Relation]map[compiler.Relation]bool{}, map[compiler.Relation]bool{}
	f.recursive, f.watched = map[compiler.Relation]bool{}, map[compiler.Relation]bool{}
	for i := range p.Rules {
		r := &p.Rules[i]
		for position, a := range r.Body {
			if r.Deferred {
				f.awaited[a.Relation] = true
			} else {
				f.uses[a.Relation] = append(f.uses[a.Relation], use{i, position})
			}
		}
		if r.Head != nil {
			f.concluding[r.Head.Relation] = append(f.concluding[r.Head.Relation], i)
		}
		// Hidden facts are taken back on DELETE, and REPLACE deletes after its BEFORE trigger has run, so none is eager.
		f.eager[i] = r.Kind == compiler.Infer && !r.Deferred && r.Renames() && !p.Predicate(r.Head.Relation).Hidden &&
			r.Head.Relation.Negated() == r.Body[0].Relation.Negated() &&
			(len(r.Head.Args) == 1 || slices.Equal(r.Head.Args, r.Body[0].Args) && !needsConversion(p, r))
	}
	f.cutCycles()
	f.placeStations()
	return f
}

// needsConversion reports whether a value must be checked before it can enter the head's column.
func needsConversion(p *compiler.Program, r *compiler.Rule) bool {
	from, to := storedAs(p, r.Body[0].Relation), storedAs(p, r.Head.Relation)
	return isNumeric(to) && from != to && from != compiler.Integers
}

// storedAs says what a relation's object column takes. It can be denied that an age is "old", so a negative table holds text.
func storedAs(p *compiler.Program, r compiler.Relation) compiler.Objects {
	objects := p.Predicate(r).Objects
	if r.Negated() && isNumeric(objects) {
		return compiler.Literals
	}
	return objects
}

// parents lists the eager rules that start from r.
func (f *flow) parents(r compiler.Relation) []int {
	var rules []int
	for _, u := range f.uses[r] {
		if f.eager[u.rule] {
			rules = append(rules, u.rule)
		}
	}
	return rules
}

func (f *flow) head(rule int) compiler.Relation { return f.program.Rules[rule].Head.Relation }

// cutCycles unmarks the eager rules inside a strongly connected component (Tarjan's algorithm).
func (f *flow) cutCycles() {
	order, component := make([]int, len(f.uses)), make([]int, len(f.uses))
	var stack []compiler.Relation
	count := 0
	var visit func(r compiler.Relation) int
	visit = func(r compiler.Relation) int {
		count++
		order[r], stack = count, append(stack, r)
		low := count
		for _, rule := range f.parents(r) {
			if next := f.head(rule); order[next] == 0 {
				low = min(low, visit(next))
			} else if component[next] == 0 {
				low = min(low, order[next])
			}
		}
		for low == order[r] && component[r] == 0 {
			component[stack[len(stack)-1]], stack = low, stack[:len(stack)-1]
		}
		return low
	}
	for r := range f.uses {
		if order[r] == 0 {
			visit(compiler.Relation(r))
		}
	}
	for i, eager := range f.eager {
		f.eager[i] = eager && component[f.head(i)] != component[f.program.Rules[i].Body[0].Relation]
	}
}

func (f *flow) placeStations() {
	// run is how deep an insert nests before it meets a station, plus one.
	run := make([]int, len(f.uses))
	var measure func(r compiler.Relation) int
	measure = func(r compiler.Relation) int {
		if run[r] == 0 {
			run[r] = 1
			for _, rule := range f.parents(r) {
				run[r] = max(run[r], 1+measure(f.head(rule)))
			}
			if run[r] > maxNesting {
				run[r], f.station[r] = 1, true
			}
		}
		return run[r]
	}
	for r := range f.uses {
		measure(compiler.Relation(r))
	}
}

// A state is a relation whose places hold the subject (0) or the object (1) of a starting row, or something else.
type state struct {
	relation compiler.Relation
	places   [2]int
}

const (
	unknown = -1
	unused  = -2
)

func (f *flow) start(r compiler.Relation) state {
	if f.program.Predicate(r).IsClass() {
		return state{r, [2]int{0, unused}}
	}
	return state{r, [2]int{0, 1}}
}

// through returns the head that a rule gives from a state in one of its premises.
func (f *flow) through(from state, u use) state {
	r := &f.program.Rules[u.rule]
	to := state{r.Head.Relation, [2]int{unknown, unused}}
	for place, t := range r.Head.Args {
		to.places[place] = unknown
		if i := slices.Index(r.Body[u.position].Args, t); i >= 0 && t.Value == nil {
			to.places[place] = from.places[i]
		}
	}
	return to
}

// derived is a state and the rule that last led to it.
type derived struct {
	state
	rule int
}

// inserts lists what r's trigger inserts before its own row: at a station the
// stations above, top down, and then its parents.
func (f *flow) inserts(r compiler.Relation) []derived {
	var list []derived
	seen := map[state]bool{}
	var climb func(from state)
	climb = func(from state) {
		for _, rule := range f.parents(from.relation) {
			if to := f.through(from, use{rule, 0}); !seen[to] {
				seen[to] = true
				climb(to)
				if f.station[to.relation] {
					list = append(list, derived{to, rule})
				}
			}
		}
	}
	if f.station[r] {
		climb(f.start(r))
	}
	for _, rule := range f.parents(r) {
		list = append(list, derived{f.through(f.start(r), use{rule, 0}), rule})
	}
	return list
}

// ruleChoice says whether the classifier's rules count.
type ruleChoice bool

const (
	withEntailed    ruleChoice = true
	withoutEntailed ruleChoice = false
)

// reach returns the relations to which a row of r can lead, r included, and
// whether it can lead to a different row of r itself.
func (f *flow) reach(r compiler.Relation, rules ruleChoice) (relations map[compiler.Relation]bool, rewrites bool) {
	start := f.start(r)
	relations, seen := map[compiler.Relation]bool{r: true}, map[state]bool{start: true}
	for open := []state{start}; len(open) > 0; open = open[1:] {
		for _, u := range f.uses[open[0].relation] {
			if rule := &f.program.Rules[u.rule]; rule.Kind != compiler.Infer || rule.Entailed && rules == withoutEntailed {
				continue
			}
			if to := f.through(open[0], u); !seen[to] {
				seen[to], relations[to.relation], open = true, true, append(open, to)
				rewrites = rewrites || to.relation == r
			}
		}
	}
	return relations, rewrites
}

// immediate reports whether a foreign key can be checked as its row goes in:
// no statement can lead both to that row and, later, to the type that it needs.
func (f *flow) immediate(rule int) bool {
	r := &f.program.Rules[rule]
	child, parent := f.sources(r.Body[0].Relation), f.sources(r.Head.Relation)
	for source := range child {
		if parent[source] {
			return false
		}
	}
	return true
}

// sources returns the relations whose rows can lead to r, r included.
func (f *flow) sources(r compiler.Relation) map[compiler.Relation]bool {
	if f.upstream[r] == nil {
		found := map[compiler.Relation]bool{r: true}
		for open := []compiler.Relation{r}; len(open) > 0; open = open[1:] {
			for _, rule := range f.concluding[open[0]] {
				for _, a := range f.program.Rules[rule].Body {
					if f.program.Rules[rule].Kind == compiler.Infer && !found[a.Relation] {
						found[a.Relation], open = true, append(open, a.Relation)
					}
				}
			}
		}
		f.upstream[r] = found
	}
	return f.upstream[r]
}

// isRecursive reports whether a hidden class leads back to itself through hidden classes alone.
func (f *flow) isRecursive(r compiler.Relation) bool {
	if _, known := f.recursive[r]; !known {
		reached := map[compiler.Relation]bool{}
		for open := []compiler.Relation{r}; len(open) > 0 && !reached[r]; open = open[1:] {
			for _, u := range f.uses[open[0]] {
				rule := &f.program.Rules[u.rule]
				if rule.Kind == compiler.Infer && f.program.Predicate(rule.Head.Relation).Hidden && !reached[rule.Head.Relation] {
					reached[rule.Head.Relation], open = true, append(open, rule.Head.Relation)
				}
			}
		}
		f.recursive[r] = reached[r]
	}
	return f.recursive[r]
}

// queues reports whether a rule's trigger puts rows on the work list.
func (f *flow) queues(rule int) bool {
	r := &f.program.Rules[rule]
	return r.Head != nil && !f.eager[rule] && (r.Kind != compiler.Require || !f.immediate(rule))
}

// leavesWork reports whether a row of r can put anything on the work list.
func (f *flow) leavesWork(r compiler.Relation) bool {
	relations, _ := f.reach(r, withEntailed)
	for reached := range relations {
		if slices.ContainsFunc(f.uses[reached], func(u use) bool { return f.queues(u.rule) }) {
			return true
		}
	}
	return false
}
