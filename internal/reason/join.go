package reason

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
)

// An atom's places index a rule's bindings, which hold its variables, then
// None for a class's missing object, then its constants.
type atom struct {
	relation compiler.Relation
	places   [2]int
}

type rule struct {
	*compiler.Rule
	index    int32
	body     []atom
	head     atom
	distinct []int
	tests    []int
	calls    [][]int
	// initial is the bindings before any atom has matched.
	initial []Term
	none    int
	// transitive says that it is the rule of a transitive relation.
	transitive bool
}

// use is an occurrence of a relation in a rule's body.
type use struct {
	rule, position int32
	// parent is the head of an Infer rule that only copies terms from its one premise, and so needs no join; else -1.
	parent compiler.Relation
	// copies says which of the premise's terms are the parent's: 0 the subject, 1 the object, 2 none.
	copies [2]uint8
	// needs is the relation of a premise that is likely to be empty. While it is, the rule has no instance.
	needs compiler.Relation
	// leads marks one premise of each rule, a negated one if it has any, since those have few facts.
	leads bool
	// deferred says that the rule takes facts away, and adds none until it is applied.
	deferred bool
}

// copy returns the parent of a premise.
func (u use) copy(t Triple) Triple {
	terms := [3]Term{t.Subject, t.Object, None}
	return Triple{u.parent, terms[u.copies[0]], terms[u.copies[1]]}
}

func leader(r *compiler.Rule) int {
	return max(0, slices.IndexFunc(r.Body, func(a compiler.Atom) bool { return a.Relation.Negated() }))
}

// needed prefers a negated premise, and then the last besides the one in hand.
func needed(r *compiler.Rule, position int) compiler.Relation {
	if lead := r.Body[leader(r)].Relation; lead.Negated() {
		return lead
	}
	if last := len(r.Body) - 1; position < last || last == 0 {
		return r.Body[last].Relation
	}
	return r.Body[position-1].Relation
}

func (rs *ruleSet) get(index int32) *rule {
	prepared := rs.prepared.at(int(index))
	if *prepared != nil {
		return *prepared
	}
	r := &rule{Rule: rs.program.Rule(int(index)), index: index}
	r.transitive = catalog.IsTransitivity(r.Rule)
	r.none = r.Variables()
	r.initial = make([]Term, r.none+1)
	place := func(t compiler.Term) int {
		if t.Value == nil {
			return t.Var
		}
		r.initial = append(r.initial, rs.terms.Intern(*t.Value))
		return len(r.initial) - 1
	}
	prepare := func(a compiler.Atom) atom {
		out := atom{a.Relation, [2]int{place(a.Args[0]), r.none}}
		if len(a.Args) == 2 {
			out.places[1] = place(a.Args[1])
		}
		return out
	}
	for _, a := range r.Body {
		r.body = append(r.body, prepare(a))
	}
	if r.Head != nil {
		r.head = prepare(*r.Head)
	}
	for _, t := range r.Distinct {
		r.distinct = append(r.distinct, place(t))
	}
	for _, t := range r.Tests {
		r.tests = append(r.tests, place(t.Term))
	}
	for _, call := range r.Calls {
		places := make([]int, len(call.Args))
		for i, t := range call.Args {
			places[i] = place(t)
		}
		r.calls = append(r.calls, places)
	}
	*prepared = r
	return r
}

// join is a search for the instances of one rule.
type join struct {
	engine   *Engine
	rule     *rule
	bindings []Term
	// matched holds the fact of each body atom, or -1.
	matched []ID
	// stack holds the candidates of the atoms that are being matched.
	stack []ID
	// found is called for each instance, and returns whether to go on.
	found func(*join) bool
	// admits, if set, says which facts may be premises.
	admits func(ID) bool
}

func stopAtFirst(*join) bool { return false }

// concluding searches the instances of a rule that have a given head, and reports whether the search was ended early.
func (j *join) concluding(rule int32, head Triple) bool {
	j.reset(j.engine.rules.get(rule))
	return j.bind(j.rule.head, head) && !j.search()
}

// infers reports whether a rule is an Infer rule that gives a fact. The join must stop at its first instance.
func (j *join) infers(rule int32, t Triple) bool {
	return j.engine.rules.get(rule).Kind == compiler.Infer && j.concluding(rule, t)
}

func (j *join) reset(r *rule) {
	j.rule = r
	j.bindings = append(j.bindings[:0], r.initial...)
	j.matched = j.matched[:0]
	for range r.body {
		j.matched = append(j.matched, -1)
	}
}

// from finds the instances that have a given fact in one position.
func (j *join) from(u use, id ID) {
	j.reset(j.engine.rules.get(u.rule))
	if j.bind(j.rule.body[u.position], j.engine.at(id).Triple) {
		j.matched[u.position] = id
		j.search()
	}
}

func (j *join) bind(a atom, t Triple) bool {
	identity := j.engine.Terms.identity
	for i, term := range [2]Term{t.Subject, t.Object} {
		if bound := &j.bindings[a.places[i]]; *bound == None {
			*bound = term
		} else if *bound != term && identity[*bound] != identity[term] {
			return false
		}
	}
	return true
}

func (j *join) instantiate(a atom) Triple {
	return Triple{a.relation, j.bindings[a.places[0]], j.bindings[a.places[1]]}
}

// next picks the open atom that the bindings narrow most.
func (j *join) next() (position int, ground bool) {
	position, best := -1, -1
	for i, a := range j.rule.body {
		if j.matched[i] >= 0 {
			continue
		}
		score, t := 0, j.instantiate(a)
		switch {
		case t.Subject != None && (t.Object != None || a.places[1] == j.rule.none):
			return i, true
		case t.Subject != None:
			score = 3
		case t.Object != None && a.places[1] < j.rule.none:
			score = 2
		case t.Object != None:
			score = 1
		}
		if score > best {
			position, best = i, score
		}
	}
	return position, false
}

func (j *join) search() bool {
	position, ground := j.next()
	if position < 0 {
		return j.call(0)
	}
	if ground {
		id, ok := j.engine.Find(j.instantiate(j.rule.body[position]))
		return !ok || j.try(position, id)
	}
	// Only a search with open atoms can be long.
	if j.engine.Stopped() {
		return false
	}
	below, more := len(j.stack), true
	position, candidates := j.narrowest(position)
	a := j.rule.body[position]
	pattern := j.instantiate(a)
	for _, id := range candidates {
		more = !j.bind(a, j.engine.at(id).Triple) || j.try(position, id)
		j.bindings[a.places[0]], j.bindings[a.places[1]] = pattern.Subject, pattern.Object
		if !more {
			break
		}
	}
	j.stack = j.stack[:below]
	return more
}

// manyCandidates is the number of facts for one atom above which the other atoms are looked at.
const manyCandidates = 64

// narrowest returns an open atom with its candidates: the given one, unless that has many and another has fewer.
// So a search for each of an individual's links does not go through all the others.
func (j *join) narrowest(position int) (int, []ID) {
	candidates := j.engine.match(j.instantiate(j.rule.body[position]), &j.stack)
	for i, a := range j.rule.body {
		if len(candidates) <= manyCandidates {
			break
		}
		pattern := j.instantiate(a)
		isNarrowed := pattern.Subject != None || pattern.Object != None && a.places[1] < j.rule.none
		if i == position || j.matched[i] >= 0 || !isNarrowed {
			continue
		}
		if others := j.engine.match(pattern, &j.stack); len(others) < len(candidates) {
			position, candidates = i, others
		}
	}
	return position, candidates
}

// try goes on with one more atom matched. A waiting fact is passed over: it
// will find the same instance when its own turn comes.
func (j *join) try(position int, id ID) bool {
	if id >= j.engine.fired && !j.engine.at(id).Stored || j.admits != nil && !j.admits(id) {
		return true
	}
	j.matched[position] = id
	more := j.search()
	j.matched[position] = -1
	return more
}

// call runs the rule's calls from one on, then its tests, and returns whether to go on searching.
func (j *join) call(next int) bool {
	if next == len(j.rule.calls) {
		return !j.passes() || j.found(j)
	}
	terms, places, call := j.engine.Terms, j.rule.calls[next], j.rule.Calls[next]
	var space [4]compiler.Value
	args := space[:0]
	for _, place := range places {
		args = append(args, terms.Value(j.bindings[place]))
	}
	if !call.Computes() {
		return !terms.holds(call.Op, args) || j.call(next+1)
	}
	value, defined := semantics{rough: terms.rough || j.rule.ComputesInDoubles()}.compute(call.Op, args[1:])
	if !defined {
		return true
	}
	result, bound := terms.Intern(value), j.bindings[places[0]]
	if bound != None {
		return terms.Identity(bound) != terms.Identity(result) || j.call(next+1)
	}
	j.bindings[places[0]] = result
	more := j.call(next + 1)
	j.bindings[places[0]] = None
	return more
}

func (j *join) passes() bool {
	terms := j.engine.Terms
	if d := j.rule.distinct; d != nil && terms.Identity(j.bindings[d[0]]) == terms.Identity(j.bindings[d[1]]) {
		return false
	}
	for i, test := range j.rule.Tests {
		v := terms.Value(j.bindings[j.rule.tests[i]])
		if slices.ContainsFunc(test.Ranges, func(r compiler.Range) bool { return terms.inRange(v, r) }) == test.Outside {
			return false
		}
	}
	return true
}
