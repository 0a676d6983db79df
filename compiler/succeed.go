package compiler

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/owl"
)

// Has reports whether r is one of [Program.Relations].
func (p *Program) Has(r Relation) bool {
	return int(r/2) < p.PredicateCount() && !p.Predicate(r).Retired && (!r.Negated() || p.Predicate(r).Negatable)
}

// Succeed renumbers a newly compiled program and its statements, so that it can
// take the place of an earlier one. Each predicate that both have keeps its
// index, its name and its table. One that p lacks is retired, unless it was
// declared or keep says so. Rules and axioms keep their index where they can,
// so that two programs differ little if their ontologies do. The bridges stay, and it fails if one loses a term.
func (p *Program) Succeed(earlier *Program, statements []Statement, keep func(Relation) bool) error {
	relations := p.inheritPredicates(earlier, keep)
	renumber := func(r Relation) Relation { return relations[r/2] | r&1 }
	for i := range statements {
		statements[i].Relation = renumber(statements[i].Relation)
	}
	for i := range p.Rules {
		r := &p.Rules[i]
		for position := range r.Body {
			r.Body[position].Relation = renumber(r.Body[position].Relation)
		}
		if r.Head != nil {
			r.Head = &Atom{renumber(r.Head.Relation), r.Head.Args}
		}
	}
	if err := p.inheritBridges(earlier); err != nil {
		return err
	}
	isDeclared := func(predicate int) bool { return p.Predicates[predicate].Declared }
	p.addNamingRules(isDeclared, isDeclared)
	p.addEqualityLaws(isDeclared)
	origins := places(earlier.Origins, p.Origins, func(o *Origin) string { return o.Text }, func(a, b *Origin) bool { return a.Text == b.Text })
	p.Origins = rearranged(p.Origins, origins)
	for i := range p.Omissions {
		p.Omissions[i].Origin = origins[p.Omissions[i].Origin]
	}
	for i := range p.Gaps {
		p.Gaps[i].Origin = origins[p.Gaps[i].Origin]
	}
	for i := range p.Rules {
		r := &p.Rules[i]
		for n, origin := range r.Also {
			r.Also[n] = origins[origin]
		}
		r.Origin = origins[r.Origin]
	}
	for i := range p.Predicates {
		if p.Predicates[i].Declared {
			p.addContradictionRule(i)
		}
	}
	p.Rules = rearranged(p.Rules, places(earlier.Rules, p.Rules, (*Rule).meaning, (*Rule).Same))
	return nil
}

func (q *Predicate) retire() {
	*q = Predicate{IRI: q.IRI, Name: q.Name, Label: q.Label, Objects: q.Objects, Hidden: true, Retired: true}
}

// identity is what makes two predicates of successive programs one.
func (q *Predicate) identity() string {
	switch {
	case q.IRI == "":
		return "hidden " + q.Name
	case q.IsClass():
		return q.IRI
	}
	return "property " + q.IRI
}

// inheritPredicates returns the relation that each of p's predicates becomes.
func (p *Program) inheritPredicates(earlier *Program, keep func(Relation) bool) []Relation {
	all, relations := slices.Clone(earlier.Predicates), make([]Relation, len(p.Predicates))
	taken := make([]bool, len(all))
	var unnamed []int
	for i, index := range matches(earlier.Predicates, p.Predicates, (*Predicate).identity) {
		q := p.Predicates[i]
		if index < 0 {
			index, all = len(all), append(all, Predicate{Retired: true})
		} else {
			taken[index] = true
		}
		switch old := &all[index]; {
		case !old.Retired:
			q.Name, q.Table, q.Renamed, q.Viewed = old.Name, old.Table, old.Renamed, old.Viewed
		case q.Hidden:
			q.Table = "ontodb_hidden_at_" + strconv.Itoa(index)
		default:
			q.Table, unnamed = "", append(unnamed, index)
		}
		all[index], relations[i] = q, Positive(index)
	}
	for index, stays := range taken {
		switch q := &all[index]; {
		case stays || q.Retired || earlier.BridgeOf(Positive(index)) != nil:
		case q.Annotation && owl.IsBuiltinAnnotation(q.IRI), q.Objects == Individuals && IsEqualityProperty(q.IRI):
			// No ontology has to declare it, so the data may go on using it.
			q.Declared = true
		case q.Declared || !q.Hidden && keep(Positive(index)):
			*q = Predicate{IRI: q.IRI, Name: q.Name, Table: q.Table, Objects: q.Objects, Datatype: q.Datatype, Viewed: q.Viewed, Renamed: q.Renamed, Negatable: !p.Options.NoNegation, Declared: true}
		default:
			q.retire()
		}
	}
	p.Predicates = all
	if len(unnamed) > 0 {
		p.nameAmongOthers(unnamed)
	}
	return relations
}

// nameAmongOthers names the predicates with the given indexes. A retired one holds no name back.
func (p *Program) nameAmongOthers(indexes []int) {
	named := &Program{Names: p.Names, Predicates: slices.DeleteFunc(slices.Clone(p.Predicates), func(q Predicate) bool { return q.Table == "" })}
	first := len(named.Predicates)
	for _, index := range indexes {
		named.Predicates = append(named.Predicates, p.Predicates[index])
	}
	named.name(first)
	for i, index := range indexes {
		p.Predicates[index] = named.Predicates[first+i]
	}
}

// matches gives each later item the index of an earlier one with its key, or -1. No index is given twice.
func matches[T any](earlier, later []T, key func(*T) string) []int {
	first, next := make(map[string]int32, len(earlier)), make([]int32, len(earlier))
	for i := len(earlier) - 1; i >= 0; i-- {
		k := key(&earlier[i])
		next[i], first[k] = first[k], int32(i+1)
	}
	found := make([]int, len(later))
	for i := range later {
		k := key(&later[i])
		found[i] = int(first[k]) - 1
		if found[i] >= 0 {
			first[k] = next[found[i]]
		}
	}
	return found
}

// places is a permutation of the later items that leaves as many as it can where an earlier one had them.
// Items that are the same must have one key.
func places[T any](earlier, later []T, key func(*T) string, same func(a, b *T) bool) []int {
	// Two versions of an ontology mostly begin and end alike, and only what lies between needs keys.
	start, end := 0, len(later)
	for start < min(len(earlier), len(later)) && same(&earlier[start], &later[start]) {
		start++
	}
	shift := len(earlier) - len(later)
	for end > start && end+shift > start && same(&earlier[end+shift-1], &later[end-1]) {
		end--
	}
	place, taken := make([]int, len(later)), make([]bool, len(later))
	for i := range start {
		place[i] = i
	}
	for i, index := range matches(earlier[start:end+shift], later[start:end], key) {
		place[start+i] = -1
		if index >= 0 {
			place[start+i] = start + index
		}
	}
	for i := end; i < len(later); i++ {
		place[i] = i + shift
	}
	for _, index := range place {
		if 0 <= index && index < len(later) {
			taken[index] = true
		}
	}
	free := 0
	for i, index := range place {
		if index < 0 || index >= len(later) {
			free += slices.Index(taken[free:], false)
			place[i], taken[free] = free, true
		}
	}
	return place
}

func rearranged[T any](items []T, place []int) []T {
	out := make([]T, len(items))
	for i := range items {
		out[place[i]] = items[i]
	}
	return out
}

// meaning is equal for two rules exactly if they do the same, whichever axiom they came from.
func (r *Rule) meaning() string {
	if !r.Renames() {
		// The key of a Deny rule forgets the order of its premises, which the catalog keeps.
		key := ruleKey(r)
		if len(r.Body) > 0 {
			key += " " + atomKey(r.Body[0])
		}
		return key
	}
	// Large ontologies are made of these.
	key := append(make([]byte, 0, 32), r.Kind...)
	for _, a := range [...]*Atom{&r.Body[0], r.Head} {
		key = append(binary.AppendUvarint(key, uint64(a.Relation)), byte(len(a.Args)))
		for _, t := range a.Args {
			key = append(key, byte(t.Var))
		}
	}
	return string(key)
}

// Same reports whether two rules do the same, whichever axioms they came from.
func (r *Rule) Same(other *Rule) bool {
	sameAtom := func(a, b Atom) bool {
		return a.Relation == b.Relation && slices.EqualFunc(a.Args, b.Args, func(s, t Term) bool { return s == t || termKey(s) == termKey(t) })
	}
	if r.Kind != other.Kind || r.Deferred != other.Deferred || !slices.EqualFunc(r.Body, other.Body, sameAtom) || r.Head != nil && !sameAtom(*r.Head, *other.Head) {
		return false
	}
	return len(r.Calls)+len(r.Tests)+len(r.Distinct)+len(other.Calls)+len(other.Tests)+len(other.Distinct) == 0 || ruleKey(r) == ruleKey(other)
}

// Defer makes the rules with the given names, and no others, [Rule.Deferred].
func (p *Program) Defer(names []string) error {
	if len(names)+len(p.Options.Defer) == 0 {
		return nil
	}
	p.Options.Defer = slices.Compact(slices.Sorted(slices.Values(names)))
	var known []string
	for i := range p.Rules {
		r := &p.Rules[i]
		name, rest, _ := strings.Cut(p.Origins[r.Origin].Text, ": ")
		// Other axioms may rest on a hidden class.
		named := r.Kind == Infer && !p.Predicate(r.Head.Relation).Hidden && strings.Contains(rest, "->")
		r.Deferred = named && slices.Contains(names, name)
		if named {
			known = append(known, name)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			remedy := fmt.Sprintf("give the rule a name, as in %s: A(?x) -> B(?x)", name)
			slices.Sort(known)
			if len(known) > 0 {
				remedy = "name one of: " + strings.Join(slices.Compact(known), ", ")
			}
			return diag.New(diag.UnknownName, "there is no rule %q to defer", name).Fix("%s", remedy)
		}
	}
	return nil
}

// DeferredRules returns the indexes of the rules that are [Rule.Deferred].
func (p *Program) DeferredRules() []int {
	if len(p.Options.Defer) == 0 {
		return nil
	}
	p.ReadAll()
	var rules []int
	for i := range p.Rules {
		if p.Rules[i].Deferred {
			rules = append(rules, i)
		}
	}
	return rules
}
