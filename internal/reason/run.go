package reason

import (
	"encoding/binary"
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// Run brings the facts to their fixpoint.
func (e *Engine) Run() { e.run(foreignKeysCheck) }

// RunOntology is Run for what an ontology file says: foreign keys infer their
// types, and rules without premises fire.
func (e *Engine) RunOntology() {
	e.unconditional(func(j *join) bool {
		if j.rule.Kind == compiler.Infer || j.rule.Kind == compiler.Require {
			e.add(j.instantiate(j.rule.head), j.rule.index)
		}
		return true
	})
	e.run(foreignKeysInfer)
}

// Settle marks the facts so far as [Fact.Settled].
func (e *Engine) Settle() {
	for id := range e.count {
		e.at(id).Settled = true
	}
}

func (e *Engine) unconditional(found func(*join) bool) {
	j := join{engine: e, found: found}
	e.Program.ReadAll()
	for i := range e.Program.Rules {
		if len(e.Program.Rules[i].Body) == 0 {
			j.reset(e.rules.get(int32(i)))
			j.search()
		}
	}
}

func (j *join) conclude() bool {
	j.engine.add(j.instantiate(j.rule.head), j.rule.index)
	return true
}

// stopInterval is how many facts fire between two looks at whether to stop.
const stopInterval = 1024

// A run either infers the types that foreign keys ask for, or leaves them for [Engine.Judge] to check.
const (
	foreignKeysInfer = true
	foreignKeysCheck = false
)

func (e *Engine) run(inferTypes bool) {
	j := &e.firing
	j.engine, j.found = e, (*join).conclude
	for ; e.done < len(e.fresh); e.done++ {
		if e.done%stopInterval == 0 && e.Stopped() {
			return
		}
		id := e.fresh[e.done]
		f := e.at(id).Triple
		e.fired = id + 1
		for _, u := range e.rules.inBodies(f.Relation).inferring {
			if u.parent >= 0 {
				e.add(u.copy(f), u.rule)
			} else if !u.deferred && (inferTypes || e.Program.Rule(int(u.rule)).Kind == compiler.Infer) && !e.isEmpty(u.needs) {
				j.from(u, id)
			}
		}
	}
}

// Instance is a rule with a fact for each atom of its body.
type Instance struct {
	Rule  int
	Facts []ID
	// Head is the rule's head, if it has one.
	Head Triple
}

func (j *join) instance() Instance {
	in := Instance{Rule: int(j.rule.index), Facts: slices.Clone(j.matched)}
	if j.rule.Head != nil {
		in.Head = j.instantiate(j.rule.head)
	}
	return in
}

// Verdict is what the constraints say of the fresh facts.
type Verdict struct {
	// Clashes are instances of Deny rules.
	Clashes []Instance
	// Violations are instances of Require, Key and Check rules. Each fact that
	// breaks a key is in one of them, but not each pair of such facts.
	Violations []Instance
	// NewNulls are the NULL rows to add, and StaleNulls the stored ones that now have a value.
	NewNulls, StaleNulls []Triple
}

// Judge applies the constraints to the fresh facts, after a run.
func (e *Engine) Judge() Verdict {
	var v Verdict
	seen := instanceSet{}
	wanted := map[Triple]bool{}
	found := func(j *join) bool {
		switch j.rule.Kind {
		case compiler.Deny:
			seen.add(&v.Clashes, j)
		case compiler.Key, compiler.Check:
			seen.add(&v.Violations, j)
			return j.rule.Kind != compiler.Key
		case compiler.Require:
			if _, holds := e.Find(j.instantiate(j.rule.head)); !holds {
				seen.add(&v.Violations, j)
			}
		case compiler.Exist:
			if row := j.instantiate(j.rule.head); len(e.Match(row)) == 0 && !e.nulls[row] && !wanted[row] {
				wanted[row] = true
				v.NewNulls = append(v.NewNulls, row)
			}
		case compiler.Infer:
		}
		return true
	}
	if e.source == nil {
		e.unconditional(found)
	}
	j := join{engine: e, found: found}
	for _, id := range e.fresh {
		f := e.Fact(id)
		for _, u := range e.rules.inBodies(f.Relation).checking {
			// With no stored facts every premise is fresh, so one of them finds all the instances.
			if (e.source != nil || u.leads || f.Object != None) && !e.isEmpty(u.needs) {
				j.from(u, id)
			}
		}
		if row := (Triple{f.Relation, f.Subject, None}); f.Object != None && len(e.nulls) > 0 && e.nulls[row] && !wanted[row] {
			wanted[row] = true
			v.StaleNulls = append(v.StaleNulls, row)
		}
	}
	return v
}

// Clashes lists every instance of a Deny rule, stored facts included.
func (e *Engine) Clashes() []Instance {
	var clashes []Instance
	seen := instanceSet{}
	j := join{engine: e, found: func(j *join) bool {
		seen.add(&clashes, j)
		return true
	}}
	e.Program.ReadAll()
	for i := range e.Program.Rules {
		r := &e.Program.Rules[i]
		if r.Kind != compiler.Deny {
			continue
		}
		start := leader(r)
		if len(r.Body) == 0 {
			j.reset(e.rules.get(int32(i)))
			j.search()
			continue
		}
		for _, id := range e.Match(Triple{Relation: r.Body[start].Relation}) {
			j.from(use{rule: int32(i), position: int32(start)}, id)
		}
	}
	return clashes
}

// instanceSet tells instances apart by rule and facts, in whatever positions.
type instanceSet map[string]bool

func (s instanceSet) add(list *[]Instance, j *join) {
	key := binary.AppendUvarint(nil, uint64(j.rule.index))
	for _, id := range slices.Sorted(slices.Values(j.matched)) {
		key = binary.AppendUvarint(key, uint64(id))
	}
	if !s[string(key)] {
		s[string(key)] = true
		*list = append(*list, j.instance())
	}
}

// Derivations lists the instances of Infer and Require rules that conclude a fact.
func (e *Engine) Derivations(id ID) (all []Instance) {
	for rule := range e.Concluding(e.at(id).Triple) {
		all = append(all, e.DerivationsBy(int(rule), id)...)
	}
	return all
}

// DerivationsBy is [Engine.Derivations] for one of the rules that conclude the fact's relation.
func (e *Engine) DerivationsBy(rule int, id ID) (all []Instance) {
	j := join{engine: e, found: func(j *join) bool {
		all = append(all, j.instance())
		return true
	}}
	j.concluding(int32(rule), e.at(id).Triple)
	return all
}

// FollowsBy reports whether [Engine.DerivationsBy] would list an instance for one of some rules.
func (e *Engine) FollowsBy(rules []int, id ID) bool {
	j := join{engine: e, found: stopAtFirst}
	return slices.ContainsFunc(rules, func(rule int) bool { return j.concluding(int32(rule), e.at(id).Triple) })
}

// Reinforced lists the clashes among stored facts to which some statements lead, each by itself.
func (e *Engine) Reinforced(statements []ID) []Instance {
	// Fresh facts have had their consequences looked up, and none was stored.
	if len(e.fresh) == e.Len() && len(e.Program.DeferredRules()) == 0 {
		return nil
	}
	var clashes []Instance
	var reached []bool
	seen := instanceSet{}
	open := slices.Clone(statements)
	j := join{engine: e, found: func(j *join) bool {
		if j.rule.Kind == compiler.Deny {
			seen.add(&clashes, j)
		} else if id, holds := e.Find(j.instantiate(j.rule.head)); holds {
			open = append(open, id)
		}
		return true
	}}
	for ; len(open) > 0; open = open[1:] {
		id := open[0]
		reached = append(reached, make([]bool, e.Len()-len(reached))...)
		if reached[id] {
			continue
		}
		reached[id] = true
		f := e.Fact(id)
		for _, u := range e.rules.inBodies(f.Relation).inferring {
			if u.parent >= 0 {
				if parent, holds := e.Find(u.copy(f.Triple)); holds {
					open = append(open, parent)
				}
			} else if r := e.Program.Rule(int(u.rule)); r.Kind == compiler.Infer && len(r.Body) == 1 {
				j.from(u, id)
			}
		}
		for _, u := range e.rules.inBodies(f.Relation).checking {
			if f.Stored && e.Program.Rule(int(u.rule)).Kind == compiler.Deny {
				j.from(u, id)
			}
		}
	}
	return clashes
}
