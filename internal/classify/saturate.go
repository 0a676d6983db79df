package classify

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

type elementID int32

// element stands for every individual that is in all the concepts of its root.
// During a run only the worker that has taken it touches it, but for its inbox.
type element struct {
	id   elementID
	root []concept
	// isValue says that it is an individual or a literal.
	isValue bool
	// A probe only collects what one existential, the first of its root, passes up. It draws no conclusions.
	isProbe bool

	holds set[concept]
	// offers are the passes of what it holds, which go up the links from its parents.
	offers  []pass
	parents []incoming
	// children has the links that a chain can continue with, and those to values.
	children []outgoing

	// existentials and descending are what it holds that makes a link, and that may pass down one.
	existentials, descending []concept
	// stale says that one of those two has grown since its children were chosen.
	stale bool

	mutex  sync.Mutex
	inbox  []message
	queued bool
}

// incoming holds the links along one role that end at an element.
type incoming struct {
	role role
	from set[elementID]
	// short leaves out those that the role's own transitivity gave. To continue these would give nothing new.
	short []elementID
}

type outgoing struct {
	role role
	to   []elementID
}

type messageKind uint8

const (
	newConcept messageKind = iota
	newParent
	// newFarParent is a link that a transitivity gave.
	newFarParent
	newChild
)

// message tells an element of a concept, or of a link with another.
type message struct {
	kind    messageKind
	concept concept
	role    role
	other   elementID
}

// saturation is the elements of an ontology, and the work that is left on them.
type saturation struct {
	*index
	ctx      context.Context
	elements []*element
	byRoot   map[string]*element
	// byConcept finds the elements whose root is one concept.
	byConcept map[concept]*element

	// waiting holds the elements that have messages, between runs. Stale holds those that are.
	waiting, stale []*element
	// work counts the concepts and links that have been derived, and steps the messages that it took.
	work, steps atomic.Int64
	// leavesAssertedChains says that no chain goes on from a link between two individuals.
	leavesAssertedChains bool
	descent
}

// Beside inverses, chains are followed along at most so many asserted links. A family tree of two thousand takes minutes.
const maxChainedLinks = 200

// These bound all saturation, to a few gigabytes and a few minutes.
const (
	maxWork  = 100_000_000
	maxSteps = 2_000_000_000
)

func newSaturation(ctx context.Context, x *index, depth effort) *saturation {
	s := &saturation{index: x, ctx: ctx, byRoot: map[string]*element{}, byConcept: make(map[concept]*element, len(x.byName))}
	s.effort, s.stepLimit = depth, maxSteps
	asserted := 0
	for c := range concept(len(x.concepts)) {
		if x.at(c).links() {
			s.chooseChild(c)
		}
		if x.at(c).kind == kindAsserted {
			asserted++
		}
	}
	// Each link is a concept at both of its ends.
	s.leavesAssertedChains = asserted > 2*maxChainedLinks && !x.isOneWay()
	return s
}

// chooseChild gives an existential the element of its filler and of its role's ranges.
func (s *saturation) chooseChild(some concept) {
	d := *s.at(some)
	root := []concept{d.filler}
	if d.kind == kindSome {
		root = append(root, s.ranges[d.role]...)
		for _, fact := range s.factsAbout(d.filler, s.ranges[d.role]) {
			s.imply(some, fact)
		}
	}
	child := s.elementOf(root...)
	s.at(some).child = child
}

// factsAbout says that a filler is in some classes, if it is an individual.
func (s *saturation) factsAbout(filler concept, classes []concept) (facts []concept) {
	for _, class := range classes {
		if s.at(filler).kind == kindIndividual && class != top && s.canBeGiven(class) && s.at(class).kind != kindFact {
			facts = append(facts, s.fact(filler, class))
		}
	}
	return facts
}

// elementOf returns the element with a root. A new one is saturated by the next run.
func (s *saturation) elementOf(root ...concept) *element {
	root = ordered(root)
	if len(root) > 1 && root[0] == top {
		root = root[1:]
	}
	if len(root) == 1 {
		if s.byConcept[root[0]] == nil {
			s.byConcept[root[0]] = s.start(root)
		}
		return s.byConcept[root[0]]
	}
	key := keyOf(root)
	if s.byRoot[key] == nil {
		s.byRoot[key] = s.start(root)
	}
	return s.byRoot[key]
}

func (s *saturation) start(root []concept) *element {
	e := s.newElement(root)
	e.isValue = slices.ContainsFunc(root, s.isValue)
	s.tell(e, message{concept: top})
	for _, c := range root {
		s.tell(e, message{concept: c})
	}
	return e
}

func (s *saturation) newElement(root []concept) *element {
	e := &element{id: elementID(len(s.elements)), root: root}
	s.elements = append(s.elements, e)
	return e
}

// tell leaves a message between runs.
func (s *saturation) tell(e *element, m message) {
	e.inbox = append(e.inbox, m)
	if !e.queued {
		e.queued = true
		s.waiting = append(s.waiting, e)
	}
}

// A worker takes so many waiting elements at a time.
const share = 64

// run delivers messages until there are none.
func (s *saturation) run() {
	var next atomic.Int64
	workers := make([]worker, min(runtime.GOMAXPROCS(0), 1+len(s.waiting)/share))
	work := func(w *worker) {
		w.saturation = s
		for {
			start := int(next.Add(share) - share)
			if start >= len(s.waiting) {
				return
			}
			w.agenda = append(w.agenda, s.waiting[start:min(start+share, len(s.waiting))]...)
			w.drain()
		}
	}
	var group sync.WaitGroup
	for i := 1; i < len(workers); i++ {
		group.Go(func() { work(&workers[i]) })
	}
	work(&workers[0])
	group.Wait()
	s.waiting = s.waiting[:0]
	for i := range workers {
		s.stale = append(s.stale, workers[i].gone...)
	}
}

// stopped reports whether the work has been given up.
func (s *saturation) stopped() bool { return s.overran() || s.ctx.Err() != nil }

// overran reports whether a run has been cut short. What it found is sound, but depends on timing.
func (s *saturation) overran() bool { return s.work.Load() > maxWork || s.steps.Load() > s.stepLimit }

// worker delivers messages on one processor.
type worker struct {
	*saturation
	// agenda holds the elements that it has taken, and gone those that it has made stale.
	agenda, gone []*element
	// current is the element in hand, and todo its messages.
	current *element
	todo    []message
	batch   []message
	// done and sent are yet to be added to work and steps.
	done, sent int64
}

func (w *worker) drain() {
	if w.stopped() {
		return
	}
	for len(w.agenda) > 0 {
		e := w.agenda[len(w.agenda)-1]
		w.agenda, w.current = w.agenda[:len(w.agenda)-1], e
		for w.collect(e) {
			for len(w.todo) > 0 {
				m := w.todo[len(w.todo)-1]
				w.todo = w.todo[:len(w.todo)-1]
				w.handle(e, m)
				if w.sent > 1<<16 && w.account() {
					return
				}
			}
		}
	}
	w.account()
}

// account adds up what the worker has done, and reports whether it must stop.
func (w *worker) account() bool {
	w.work.Add(w.done)
	w.steps.Add(w.sent)
	w.done, w.sent = 0, 0
	return w.stopped()
}

// collect empties an element's inbox. If that has nothing, it lets go of the element and reports false.
func (w *worker) collect(e *element) bool {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	w.todo, e.inbox = append(w.todo, e.inbox...), e.inbox[:0]
	if len(w.todo) == 0 {
		e.queued, e.inbox = false, nil
	}
	return e.queued
}

func (w *worker) send(to *element, messages ...message) {
	w.sent += int64(len(messages))
	if to == w.current {
		w.todo = append(w.todo, messages...)
		return
	}
	to.mutex.Lock()
	to.inbox = append(to.inbox, messages...)
	idle := !to.queued
	to.queued = true
	to.mutex.Unlock()
	if idle {
		w.agenda = append(w.agenda, to)
	}
}

func (w *worker) handle(e *element, m message) {
	switch m.kind {
	case newConcept:
		if e.holds.add(m.concept) && !e.isProbe {
			w.done++
			w.expand(e, m.concept)
		}
	case newParent, newFarParent:
		w.addParent(e, m)
	case newChild:
		w.addChild(e, m.role, m.other)
	}
}

func (w *worker) conclude(e *element, c concept) {
	if !e.holds.has(c) {
		w.sent++
		w.todo = append(w.todo, message{concept: c})
	}
}

// expand draws the conclusions from a concept that an element has come to hold.
func (w *worker) expand(e *element, c concept) {
	d := w.at(c)
	for _, implied := range d.implies {
		w.conclude(e, implied)
	}
	if len(d.pairs) > 0 {
		w.intersect(e, d.pairs)
	}
	for i := 0; c != top && i < len(d.passes); i++ {
		w.offer(e, d.passes[i])
	}
	switch {
	case d.kind == kindSelf:
		w.send(e, message{kind: newParent, role: d.role, other: e.id}, message{kind: newParent, role: d.role.inverse(), other: e.id})
	case d.child != nil:
		w.send(d.child, message{kind: newParent, role: d.role, other: e.id})
	}
	links, descends := d.child != nil && d.kind == kindSome, d.goesDown || d.kind == kindFact || d.kind == kindAssumption
	if links {
		e.existentials = append(e.existentials, c)
	}
	if descends {
		e.descending = append(e.descending, c)
	}
	if (links || descends) && !e.stale && len(e.existentials) > 0 && len(e.descending) > 0 {
		e.stale, w.gone = true, append(w.gone, e)
	}
}

// intersect goes through the pairs or through what the element holds, whichever is quicker.
func (w *worker) intersect(e *element, pairs []pair) {
	if len(pairs) <= 4*len(e.holds.items) {
		for _, p := range pairs {
			if e.holds.has(p.other) {
				w.conclude(e, p.both)
			}
		}
		return
	}
	for _, c := range e.holds.items {
		if len(w.at(c).pairs) == 0 {
			continue
		}
		if i, found := slices.BinarySearchFunc(pairs, c, func(p pair, c concept) int { return cmp.Compare(p.other, c) }); found {
			w.conclude(e, pairs[i].both)
		}
	}
}

func (w *worker) offer(e *element, p pass) {
	e.offers = append(e.offers, p)
	for i := range e.parents {
		if links := &e.parents[i]; w.implies(links.role, p.role.inverse()) {
			for _, parent := range links.from.items {
				w.send(w.elements[parent], message{concept: p.carry})
			}
		}
	}
}

func (w *worker) addParent(e *element, m message) {
	i := slices.IndexFunc(e.parents, func(links incoming) bool { return links.role == m.role })
	if i < 0 {
		i, e.parents = len(e.parents), append(e.parents, incoming{role: m.role})
	}
	links := &e.parents[i]
	if !links.from.add(m.other) {
		return
	}
	w.done++
	w.batch = w.batch[:0]
	if m.kind == newParent && w.continues[m.role] {
		links.short = append(links.short, m.other)
	}
	for _, domain := range w.ranges[m.role.inverse()] {
		w.batch = append(w.batch, message{concept: domain})
	}
	for _, p := range e.offers {
		if w.implies(m.role, p.role.inverse()) {
			w.batch = append(w.batch, message{concept: p.carry})
		}
	}
	if w.continues[m.role] || e.isValue {
		w.batch = append(w.batch, message{kind: newChild, role: m.role, other: e.id})
	}
	if len(w.batch) > 0 {
		w.send(w.elements[m.other], w.batch...)
	}

	if !w.startsChains(m.other, e) {
		return
	}
	for _, c := range w.compositions[m.role] {
		if m.kind == newFarParent && c.repeats(m.role) {
			continue
		}
		for _, children := range e.children {
			for n := 0; children.role == c.second && n < len(children.to); n++ {
				w.send(w.elements[children.to[n]], c.link(m.other))
			}
		}
	}
}

// startsChains reports whether chains go on from a link between two elements.
func (s *saturation) startsChains(parent elementID, child *element) bool {
	return !s.leavesAssertedChains || !child.isValue || !s.elements[parent].isValue
}

func (w *worker) addChild(e *element, r role, child elementID) {
	i := slices.IndexFunc(e.children, func(links outgoing) bool { return links.role == r })
	if i < 0 {
		i, e.children = len(e.children), append(e.children, outgoing{role: r})
	}
	e.children[i].to = append(e.children[i].to, child)

	w.batch = w.batch[:0]
	for n := range e.parents {
		links := &e.parents[n]
		for _, c := range w.compositions[links.role] {
			parents := links.from.items
			if c.repeats(links.role) {
				parents = links.short
			}
			for k := 0; c.second == r && k < len(parents); k++ {
				if w.startsChains(parents[k], e) {
					w.batch = append(w.batch, c.link(parents[k]))
				}
			}
		}
	}
	if len(w.batch) > 0 {
		w.send(w.elements[child], w.batch...)
	}
}

// repeats reports whether a composition is the transitivity of its first link's own role.
func (c composition) repeats(first role) bool { return c.transitive && c.result == first }

// link is the message for the end of a composed link.
func (c composition) link(from elementID) message {
	if c.transitive {
		return message{kind: newFarParent, role: c.result, other: from}
	}
	return message{kind: newParent, role: c.result, other: from}
}
