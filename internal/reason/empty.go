package reason

import (
	"context"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/compiler"
)

// EmptyClass is a class of which any member would be a conflict.
type EmptyClass struct {
	Relation compiler.Relation
	// Origins index [compiler.Program.Origins], in order. Together they show it.
	Origins []int
}

// EmptyClasses finds the classes that can have no member, as far as the rules show.
//
// Each class in turn gets an unknown member, and that gets an unknown value for
// each property that must have one. Domains and ranges infer their types, as in OWL.
func EmptyClasses(p *compiler.Program) []EmptyClass {
	return emptyClasses(p, func() bool { return false })
}

// EmptyClassesContext is [EmptyClasses], and gives up when ctx ends.
func EmptyClassesContext(ctx context.Context, p *compiler.Program) ([]EmptyClass, error) {
	empty := emptyClasses(p, func() bool { return ctx.Err() != nil })
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return empty, nil
}

func emptyClasses(p *compiler.Program, stopped func() bool) []EmptyClass {
	sound := *p
	sound.Rules = slices.DeleteFunc(slices.Clone(p.Rules), func(r compiler.Rule) bool {
		// An unknown may be any named individual, or any literal, so no rule may rest on what it is not.
		return len(r.Body) == 0 || r.Kind == compiler.Key || r.Kind == compiler.Check || len(r.Distinct)+len(r.Calls) > 0 ||
			slices.ContainsFunc(r.Tests, func(t compiler.Test) bool { return t.Outside })
	})
	if !slices.ContainsFunc(sound.Rules, excludes) {
		return nil
	}
	sound.Rules = applicable(&sound, stopped)
	var empty []EmptyClass
	blank := New(&sound, NewTerms(), nil)
	blank.StopWhen(stopped)
	for i := range p.Predicates {
		if stopped() {
			return nil
		}
		if q := &p.Predicates[i]; !q.IsClass() || q.Hidden {
			continue
		}
		// Trials share the prepared rules, but no facts: they could meet at a named individual.
		engine := *blank
		t := trial{Engine: &engine, needs: map[ID]Instance{}}
		if clash, found := t.clashOf(compiler.Positive(i)); found {
			empty = append(empty, EmptyClass{compiler.Positive(i), t.origins(clash)})
		}
		for id := range engine.count {
			blank.relations[engine.at(id).Relation] = nil
		}
	}
	return empty
}

// excludes reports whether r can begin a contradiction among positive facts.
func excludes(r compiler.Rule) bool {
	return (r.Kind == compiler.Deny || r.Head != nil && r.Head.Relation.Negated()) &&
		!slices.ContainsFunc(r.Body, func(a compiler.Atom) bool { return a.Relation.Negated() })
}

// applicable returns the rules that can match in some trial. Most definitions ask
// for the class of a value, which no trial knows, and trying them would take nearly all the time.
//
// The facts of every trial are among those of one member that is in all classes,
// and that has one value for all properties.
func applicable(p *compiler.Program, stopped func() bool) []compiler.Rule {
	t := trial{Engine: New(p, NewTerms(), nil)}
	t.StopWhen(stopped)
	member, value := t.unknown(0), t.unknown(1)
	for i := range p.Predicates {
		if p.Predicates[i].IsClass() {
			t.Tell(Triple{compiler.Positive(i), member, None})
		}
	}
	for i := range p.Rules {
		if r := &p.Rules[i]; r.Kind == compiler.Exist {
			t.Tell(Triple{r.Head.Relation, member, value})
		}
	}
	t.run(foreignKeysInfer)
	var kept []compiler.Rule
	matched := false
	j := join{engine: t.Engine, found: func(*join) bool {
		matched = true
		return false
	}}
	for i, r := range p.Rules {
		matched = false
		for _, id := range t.Match(Triple{Relation: r.Body[0].Relation}) {
			j.from(use{rule: int32(i)}, id)
			if matched {
				kept = append(kept, r)
				break
			}
		}
	}
	return kept
}

// trial is the facts that follow from one class having a member.
type trial struct {
	*Engine
	// needs holds, for each fact about an unknown value, the instance that asks for one.
	needs map[ID]Instance
}

// unknown has a name that no file can give.
func (t trial) unknown(n int) Term { return t.Terms.Individual("\x00" + strconv.Itoa(n)) }

func (t trial) clashOf(class compiler.Relation) (Instance, bool) {
	member := t.unknown(0)
	t.Tell(Triple{class, member, None})
	t.run(foreignKeysInfer)
	for _, need := range t.instances(compiler.Exist) {
		if need.Head.Subject == member && len(t.Match(need.Head)) == 0 {
			t.needs[t.Tell(Triple{need.Head.Relation, member, t.unknown(len(t.needs) + 1)})] = need
		}
	}
	t.run(foreignKeysInfer)
	if clashes := t.instances(compiler.Deny); len(clashes) > 0 {
		return clashes[0], true
	}
	return Instance{}, false
}

// instances lists those of one kind of constraint, by the arrival of their last fact, so that the first rests on few axioms.
func (t trial) instances(kind compiler.RuleKind) (all []Instance) {
	j := join{engine: t.Engine, found: func(j *join) bool {
		all = append(all, j.instance())
		return true
	}}
	for id := range t.count {
		for _, u := range t.rules.inBodies(t.at(id).Relation).checking {
			if u.leads && t.Program.Rules[u.rule].Kind == kind {
				j.from(u, id)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b Instance) int { return int(slices.Max(a.Facts) - slices.Max(b.Facts)) })
	return all
}

// origins traces a clash back to the member, through premises that came before their conclusions.
func (t trial) origins(clash Instance) []int {
	var origins []int
	traced := map[ID]bool{}
	for open := []Instance{clash}; len(open) > 0; open = open[1:] {
		r := &t.Program.Rules[open[0].Rule]
		origins = append(append(origins, r.Origin), r.Also...)
		for _, id := range open[0].Facts {
			if traced[id] {
				continue
			}
			traced[id] = true
			if need, ok := t.needs[id]; ok {
				open = append(open, need)
				continue
			}
			ways := t.Derivations(id)
			if i := slices.IndexFunc(ways, func(in Instance) bool { return slices.Max(in.Facts) < id }); i >= 0 {
				open = append(open, ways[i])
			}
		}
	}
	slices.Sort(origins)
	// The first origin is the law of contradiction.
	return slices.DeleteFunc(slices.Compact(origins), func(origin int) bool { return origin == 0 })
}
