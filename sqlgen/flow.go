package sqlgen

import (
	"iter"
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// use is an occurrence of a relation in a rule's body.
type use struct{ rule, position int }

// flow says how facts move between the tables, which decides their foreign keys, and which of them clients may write.
type flow struct {
	program *compiler.Program
	// uses and concluding find rules by the relations in their bodies and heads. Uses leaves out the deferred ones.
	uses       [][]use
	concluding [][]int
	// eager marks the rules that a real foreign key can stand for: subsumptions and inferred types, outside any cycle.
	eager    []bool
	upstream map[compiler.Relation]map[compiler.Relation]bool
}

func newFlow(p *compiler.Program) *flow {
	n := 2 * len(p.Predicates)
	f := &flow{program: p, uses: make([][]use, n), concluding: make([][]int, n), eager: make([]bool, len(p.Rules))}
	f.upstream = map[compiler.Relation]map[compiler.Relation]bool{}
	for i := range p.Rules {
		r := &p.Rules[i]
		for position, a := range r.Body {
			if !r.Deferred {
				f.uses[a.Relation] = append(f.uses[a.Relation], use{i, position})
			}
		}
		if r.Head != nil {
			f.concluding[r.Head.Relation] = append(f.concluding[r.Head.Relation], i)
		}
		f.eager[i] = r.Kind == compiler.Infer && !r.Deferred && r.Renames() && !p.Predicate(r.Head.Relation).Hidden &&
			r.Head.Relation.Negated() == r.Body[0].Relation.Negated() &&
			(len(r.Head.Args) == 1 || slices.Equal(r.Head.Args, r.Body[0].Args) && !needsConversion(p, r))
	}
	f.cutCycles()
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

// reach yields the states to which a row of r can lead, but for its own.
// The classifier's rules add many ways that hardly any row takes, and count only if withEntailed says so.
func (f *flow) reach(r compiler.Relation, withEntailed bool) iter.Seq[state] {
	return func(yield func(state) bool) {
		start := f.start(r)
		seen := map[state]bool{start: true}
		for open := []state{start}; len(open) > 0; open = open[1:] {
			for _, u := range f.uses[open[0].relation] {
				rule := &f.program.Rules[u.rule]
				if rule.Kind != compiler.Infer || rule.Entailed && !withEntailed {
					continue
				}
				to := f.through(open[0], u)
				if seen[to] {
					continue
				}
				if !yield(to) {
					return
				}
				seen[to], open = true, append(open, to)
			}
		}
	}
}

// rewrites reports whether the axioms' own rules can lead from a row of r to a different one.
func (f *flow) rewrites(r compiler.Relation) bool {
	const withEntailed = false
	for to := range f.reach(r, withEntailed) {
		if to.relation == r {
			return true
		}
	}
	return false
}

// withSameSubject lists the properties to which a link of r can lead with its subject.
func (f *flow) withSameSubject(r compiler.Relation) (properties []compiler.Relation) {
	const withEntailed = true
	for to := range f.reach(r, withEntailed) {
		if to.places[0] == 0 && to.places[1] != unused {
			properties = append(properties, to.relation)
		}
	}
	return properties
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
