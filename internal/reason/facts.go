// Package reason evaluates a Program over interned integers, with no SQL.
//
// An [Engine] holds facts in memory. Those that a database already has come
// from a [Source], only as joins ask for them, and are taken to be closed
// under the rules; so a small change to a large database reads little of it.
package reason

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// ID numbers a fact within one engine.
type ID int32

// Triple is a fact's content. Object is [None] for a class.
type Triple struct {
	Relation        compiler.Relation
	Subject, Object Term
}

// Fact is a triple and how it came to hold.
type Fact struct {
	Triple
	// Rule first derived it, or is -1 if it was told first. For a stored fact it is the logged one, if the Source gave that.
	Rule int32
	// Stored says that it came from the Source, and Asserted that it is asserted there.
	Stored, Asserted bool
	// Told says that it was given to [Engine.Tell].
	Told bool
	// Settled says that it follows from the ontology files alone, which win over data as stored facts do.
	Settled bool
}

type relation struct {
	facts []ID
	// index finds facts by subject (0) or object (1), once a join has needed that.
	index [2]map[Term][]ID
	// probed holds the subjects (0) and objects (1) that have been read from the source.
	probed [2]map[Term]bool
	whole  bool
	// covered counts the expected subjects that have been read together.
	covered int
}

// Engine is a set of facts under a Program.
type Engine struct {
	Program *compiler.Program
	Terms   *Terms

	source Source
	// subjects holds those that a packed source has given all the facts of, or for another source, those in expected.
	subjects map[Term]bool
	expected []Term
	complete bool
	err      error
	// facts is in chunks, so that growing copies nothing.
	facts [][]Fact
	count ID
	// sets holds each subject's facts. Most rules keep their subject, so they work within one small table.
	sets []factSet
	// block is room for small tables, and spare the last outgrown one of 16, 32 and 64 slots.
	block     []ID
	spare     [3][]ID
	relations []*relation
	nulls     map[Triple]bool
	// fresh lists the facts that are not stored, in order of arrival; done of them have fired.
	fresh []ID
	done  int
	// fired is one more than the last fact whose rules have begun to fire.
	fired ID
	rules *ruleSet
	// firing is the join of Run, which a load calls for each subject.
	firing join
	// stopped, if set, cuts searches short.
	stopped func() bool
}

// New returns an engine over the facts of source, or over none if that is nil.
func New(p *compiler.Program, terms *Terms, source Source) *Engine {
	return &Engine{
		Program:   p,
		Terms:     terms,
		source:    source,
		relations: make([]*relation, 2*p.PredicateCount()),
		nulls:     map[Triple]bool{},
		subjects:  map[Term]bool{},
		rules:     newRuleSet(p, terms),
		stopped:   stopOf(source),
	}
}

// Err returns the first error of the source. After one, results are incomplete.
func (e *Engine) Err() error { return e.err }

// Fact returns the fact with the given ID.
func (e *Engine) Fact(id ID) Fact { return *e.at(id) }

const chunkBits = 14

func (e *Engine) at(id ID) *Fact { return &e.facts[id>>chunkBits][id&(1<<chunkBits-1)] }

// Len is one more than the greatest ID.
func (e *Engine) Len() int { return int(e.count) }

// Fresh lists the facts that the source does not have. A premise comes before its conclusion.
func (e *Engine) Fresh() []ID { return e.fresh }

// Find looks up a fact.
func (e *Engine) Find(t Triple) (ID, bool) {
	e.fetch(t)
	id := e.lookup(t)
	return id, id >= 0
}

// Tell asserts a fact. Its consequences wait for [Engine.Run], except those by transitivity.
func (e *Engine) Tell(t Triple) ID {
	id := e.add(t, noRule)
	e.at(id).Told = true
	return id
}

// add adds a fact, and keeps its relation closed if that is transitive.
func (e *Engine) add(t Triple, rule int32) ID {
	id, isNew := e.put(t, rule)
	if isNew && t.Object != None {
		if transitivity := e.rules.transitivity(t.Relation); transitivity != noRule {
			e.extend(t, transitivity)
		}
	}
	return id
}

// put adds just the one fact.
func (e *Engine) put(t Triple, rule int32) (id ID, isNew bool) {
	if e.source != nil {
		e.fetch(t)
	}
	slot := e.place(t)
	if *slot != 0 {
		return *slot - 1, false
	}
	id = e.fill(slot, Fact{Triple: t, Rule: rule})
	e.fresh = append(grown(e.fresh), id)
	return id, true
}

// grown doubles a full list. Append grows a long one by a quarter, and so copies it five times as much.
func grown(list []ID) []ID {
	if len(list) == cap(list) {
		return slices.Grow(list, len(list))
	}
	return list
}

// isEmpty reports whether a relation is known to have no facts, without reading any.
func (e *Engine) isEmpty(relation compiler.Relation) bool {
	r := e.relations[relation]
	return (r == nil || len(r.facts) == 0) && (e.source == nil || e.complete || r != nil && r.whole)
}

// factSet is an open-addressed table of facts, each stored as its ID plus one.
type factSet struct {
	slots []ID
	size  int
}

// lookup returns the ID of a fact that is in memory, or -1.
func (e *Engine) lookup(t Triple) ID {
	if int(t.Subject) >= len(e.sets) || e.sets[t.Subject].size == 0 {
		return -1
	}
	return *e.slot(e.sets[t.Subject].slots, t) - 1
}

func (e *Engine) slot(slots []ID, t Triple) *ID {
	object := e.Terms.identity[t.Object]
	mask := len(slots) - 1
	for i := int((uint64(t.Relation)<<28^uint64(object))*0x9E3779B97F4A7C15>>34) & mask; ; i = (i + 1) & mask {
		if slots[i] == 0 {
			return &slots[i]
		}
		if f := e.at(slots[i] - 1); f.Relation == t.Relation && (f.Object == t.Object || e.Terms.identity[f.Object] == object) {
			return &slots[i]
		}
	}
}

func (e *Engine) insert(f Fact) ID { return e.fill(e.place(f.Triple), f) }

// place returns the slot that has a fact, or that is free for it.
func (e *Engine) place(t Triple) *ID {
	if missing := e.Terms.Len() - len(e.sets); int(t.Subject) >= len(e.sets) {
		e.sets = append(e.sets, make([]factSet, missing)...)
	}
	s := &e.sets[t.Subject]
	if 4*s.size >= 3*len(s.slots) {
		old := s.slots
		s.slots = e.newSlots(max(16, 2*len(old)))
		for _, stored := range old {
			if stored != 0 {
				*e.slot(s.slots, e.at(stored-1).Triple) = stored
			}
		}
		if len(old) <= smallSet && old != nil {
			clear(old)
			e.spare[len(old)/32] = old
		}
	}
	return e.slot(s.slots, t)
}

// newSlots cuts small tables from larger blocks, which is quicker than allocating each.
func (e *Engine) newSlots(n int) (slots []ID) {
	switch {
	case n > smallSet:
		return make([]ID, n)
	case e.spare[n/32] != nil:
		slots, e.spare[n/32] = e.spare[n/32], nil
		return slots
	case len(e.block) < n:
		e.block = make([]ID, min(1<<16, smallSet+e.count))
	}
	slots, e.block = e.block[:n:n], e.block[n:]
	return slots
}

func (e *Engine) fill(slot *ID, f Fact) ID {
	id := e.count
	e.count++
	if int(id>>chunkBits) == len(e.facts) {
		e.facts = append(e.facts, make([]Fact, 0, min(1<<chunkBits, 64+id)))
	}
	e.facts[id>>chunkBits] = append(e.facts[id>>chunkBits], f)
	*slot = id + 1
	e.sets[f.Subject].size++
	r := e.relation(f.Relation)
	r.facts = append(grown(r.facts), id)
	for place, index := range r.index {
		if index != nil {
			key := e.key(f.Triple, place)
			index[key] = append(index[key], id)
		}
	}
	return id
}

func (e *Engine) key(t Triple, place int) Term {
	if place == 0 {
		return t.Subject
	}
	return e.Terms.identity[t.Object]
}

func (e *Engine) relation(r compiler.Relation) *relation {
	if e.relations[r] == nil {
		e.relations[r] = &relation{}
	}
	return e.relations[r]
}

// Match lists the facts of a relation by subject if the pattern has one, else
// by object if it has one, else all. The caller must not change the result.
func (e *Engine) Match(pattern Triple) []ID { return e.match(pattern, new([]ID)) }

// Going through a subject's facts is quicker than keeping an index, while they have at most so many slots.
const smallSet = 64

// match may put its result on top of a stack.
func (e *Engine) match(pattern Triple, stack *[]ID) []ID {
	place := 0
	if pattern.Subject != None {
		pattern.Object = None
	} else {
		place = 1
	}
	e.fetch(pattern)
	r, key := e.relations[pattern.Relation], e.key(pattern, place)
	switch {
	case r == nil || place == 0 && int(key) >= len(e.sets):
		return nil
	case key == None:
		return r.facts
	case r.index[place] != nil:
	case place == 0 && len(e.sets[key].slots) <= smallSet:
		below := len(*stack)
		for _, stored := range e.sets[key].slots {
			if stored != 0 && e.at(stored-1).Relation == pattern.Relation {
				*stack = append(*stack, stored-1)
			}
		}
		slices.Sort((*stack)[below:])
		return (*stack)[below:]
	default:
		r.index[place] = map[Term][]ID{}
		for _, id := range r.facts {
			k := e.key(e.at(id).Triple, place)
			r.index[place][k] = append(r.index[place][k], id)
		}
	}
	return r.index[place][key]
}
