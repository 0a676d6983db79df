package reason

import (
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
)

// Key returns t with its object as its identity, so that equal facts are equal values.
func (ts *Terms) Key(t Triple) Triple {
	t.Object = ts.Identity(t.Object)
	return t
}

// instances searches a rule from no premise in particular.
func (e *Engine) instances(rule int, found func(*join) bool) {
	j := join{engine: e, found: found}
	j.reset(e.rules.get(int32(rule)))
	j.search()
}

// Derive adds a fact as the conclusion of a rule, without looking for its premises.
func (e *Engine) Derive(t Triple, rule int) { e.add(t, int32(rule)) }

// Apply adds what some Infer rules give from the facts so far, deferred or not, and runs to the fixpoint.
func (e *Engine) Apply(rules []int) {
	for _, rule := range rules {
		switch r := e.Program.Rule(rule); {
		case catalog.IsTransitivity(r):
			e.closeRelation(r.Head.Relation)
		case r.Kind == compiler.Infer:
			e.instances(rule, (*join).conclude)
		}
	}
	e.Run()
}

// ApplyDeferred runs to the fixpoint of all Infer rules.
func (e *Engine) ApplyDeferred() {
	for known := -1; known < len(e.fresh); {
		known = len(e.fresh)
		e.Apply(e.Program.DeferredRules())
	}
}

// Rederive runs to the fixpoint, and on the way adds each of the given facts that follows by any Infer rule, deferred or not.
// If the source has lost them, [Engine.Reclose] must have come first.
func (e *Engine) Rederive(facts []Triple) {
	j := join{engine: e, found: stopAtFirst}
	// Run finds what follows from a rederived fact, except by a deferred rule.
	again := len(e.Program.DeferredRules()) > 0
	e.Run()
	for {
		before := len(e.fresh)
		for _, wanted := range facts {
			if _, holds := e.Find(wanted); holds {
				continue
			}
			for index := range e.Concluding(wanted) {
				if !e.rules.get(index).transitive && j.infers(index, wanted) {
					e.add(wanted, index)
					break
				}
			}
		}
		e.Run()
		if !again || len(e.fresh) == before {
			return
		}
	}
}

// JudgeLosses adds to a verdict what follows from the absence of those of some
// facts that do not hold: foreign keys that break, and NULL rows that come or go.
func (e *Engine) JudgeLosses(v *Verdict, facts, nulls []Triple) {
	seen := instanceSet{}
	j := join{engine: e, found: func(j *join) bool {
		// An instance with a fresh premise has been judged already.
		if !slices.ContainsFunc(j.matched, func(id ID) bool { return !e.Fact(id).Stored }) {
			seen.add(&v.Violations, j)
		}
		return true
	}}
	nulls = slices.Clone(nulls)
	for _, t := range facts {
		if _, holds := e.Find(t); holds {
			continue
		}
		if e.rules.inHeads(t.Relation).wanting != nil {
			nulls = append(nulls, Triple{t.Relation, t.Subject, None})
		}
		for index := range e.Concluding(t) {
			if e.Program.Rule(int(index)).Kind == compiler.Require {
				j.reset(e.rules.get(index))
				if j.bind(j.rule.head, t) {
					j.search()
				}
			}
		}
	}

	settled := map[Triple]bool{}
	for _, row := range slices.Concat(v.NewNulls, v.StaleNulls) {
		settled[row] = true
	}
	j.found = stopAtFirst
	for _, row := range nulls {
		if settled[row] {
			continue
		}
		settled[row] = true
		wanted := len(e.Match(row)) == 0 && slices.ContainsFunc(e.rules.inHeads(row.Relation).wanting, func(index int32) bool {
			j.reset(e.rules.get(index))
			return j.bind(j.rule.head, row) && !j.search()
		})
		if wanted && !e.nulls[row] {
			v.NewNulls = append(v.NewNulls, row)
		} else if !wanted && e.nulls[row] {
			v.StaleNulls = append(v.StaleNulls, row)
		}
	}
}

// Nulls lists the stored NULL rows that have been read.
func (e *Engine) Nulls() []Triple { return slices.Collect(maps.Keys(e.nulls)) }

// ClashesAt lists the instances of Deny rules that have one of the given facts.
func (e *Engine) ClashesAt(facts []Triple) []Instance {
	var clashes []Instance
	seen := instanceSet{}
	j := join{engine: e, found: func(j *join) bool {
		seen.add(&clashes, j)
		return true
	}}
	for _, t := range facts {
		id, holds := e.Find(t)
		if !holds {
			continue
		}
		for _, u := range e.rules.inBodies(t.Relation).checking {
			if e.Program.Rule(int(u.rule)).Kind == compiler.Deny {
				j.from(u, id)
			}
		}
	}
	return clashes
}
