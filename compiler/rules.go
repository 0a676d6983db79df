package compiler

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
)

// maxJoin is the most atoms in a body. MySQL joins at most 61 tables.
const maxJoin = 48

// body is a conjunction in the making. Its methods return copies.
type body struct {
	atoms []Atom
	calls []Call
	tests []Test
	// fixed holds the variables that an enumeration has set to a constant.
	fixed map[int]Term
	// also holds the axioms, besides the one in hand, that it rests on.
	also []*owl.Axiom
	// entailed says that it rests on what the classifier derived.
	entailed bool
}

func (b body) with(atoms ...Atom) body {
	b.atoms = slices.Concat(b.atoms, atoms)
	return b
}

func (b body) testing(t Test) body {
	b.tests = slices.Concat(b.tests, []Test{t})
	return b
}

// and fails if the two fix a variable to different values.
func (b body) and(other body) (body, bool) {
	out := body{atoms: slices.Concat(b.atoms, other.atoms), tests: slices.Concat(b.tests, other.tests), fixed: map[int]Term{}}
	out.calls = slices.Concat(b.calls, other.calls)
	out.also = slices.Concat(b.also, other.also)
	out.entailed = b.entailed || other.entailed
	maps.Copy(out.fixed, b.fixed)
	for v, t := range other.fixed {
		if old, ok := out.fixed[v]; ok && !sameValue(*old.Value, *t.Value) {
			return body{}, false
		}
		out.fixed[v] = t
	}
	return out, true
}

func sameValue(a, b Value) bool {
	a.Text, a.Datatype = literal.Canonical(a.Text, a.Datatype)
	b.Text, b.Datatype = literal.Canonical(b.Text, b.Datatype)
	return a == b
}

// product returns the conjunction of two disjunctions.
func product(as, bs []body) []body {
	var out []body
	for _, a := range as {
		for _, b := range bs {
			if both, ok := a.and(b); ok {
				out = append(out, both)
			}
		}
	}
	return out
}

func (c *compilation) infer(b body, head Atom) { c.emit(Infer, b, &head, nil) }
func (c *compilation) deny(b body)             { c.emit(Deny, b, nil, nil) }

// emit adds a rule of the axiom in hand, with its contrapositive if it has one.
func (c *compilation) emit(kind RuleKind, b body, head *Atom, distinct []Term) {
	rule, safe := normalize(kind, b, head, distinct)
	if !safe && kind == Infer {
		rule, safe = normalize(kind, c.forEveryIndividual(b, head.Args), head, distinct)
	}
	switch {
	case !safe:
		c.omit("it speaks of every individual, in a way that no rule can")
		return
	case len(rule.Body) > maxJoin:
		c.omit("it joins more than " + strconv.Itoa(maxJoin) + " tables")
		return
	case !c.wellTyped(&rule):
		c.omit("it mixes individuals and literals")
		return
	}
	c.enforced = true
	if kind == Infer && slices.ContainsFunc(rule.Body, func(a Atom) bool { return atomKey(a) == atomKey(*rule.Head) }) {
		return
	}
	key := ruleKey(&rule)
	// An axiom's own rule takes the place of the same one from the classifier.
	place, replaces := c.entailedRules[key]
	if c.emitted[key] && (!replaces || b.entailed) {
		return
	}
	c.emitted[key] = true
	rule.Origin, rule.Entailed = c.originOf(c.axiom), b.entailed
	for _, a := range b.also {
		rule.Also = append(rule.Also, c.originOf(a))
	}
	if replaces {
		c.Rules[place] = rule
		delete(c.entailedRules, key)
	} else {
		c.Rules = append(c.Rules, rule)
		if b.entailed && !c.entailing {
			c.entailedRules[key] = len(c.Rules) - 1
		}
	}
	if rule.Kind == Infer && rule.Renames() && len(rule.Body[0].Args) == len(rule.Head.Args) {
		from, okFrom := c.negation(*rule.Head)
		to, okTo := c.negation(rule.Body[0])
		if okFrom && okTo {
			c.infer(body{atoms: []Atom{from}, entailed: b.entailed}, to)
		}
	}
}

// Renames reports whether r has a single premise that any fact of its relation
// matches, and a head made of distinct variables: a subsumption, an inverse, a
// domain or a range.
func (r *Rule) Renames() bool {
	if r.Head == nil || len(r.Body) != 1 || len(r.Tests)+len(r.Calls) > 0 {
		return false
	}
	for _, a := range []Atom{r.Body[0], *r.Head} {
		if slices.ContainsFunc(a.Args, func(t Term) bool { return t.Value != nil }) || len(a.Args) == 2 && a.Args[0] == a.Args[1] {
			return false
		}
	}
	return true
}

// normalize substitutes constants and numbers the variables in order of
// appearance. It fails if one of them occurs in no atom of the body.
func normalize(kind RuleKind, b body, head *Atom, distinct []Term) (Rule, bool) {
	numbers := map[int]int{}
	terms := func(in []Term) []Term {
		var out []Term
		for _, t := range in {
			if constant, ok := b.fixed[t.Var]; ok && t.Value == nil {
				t = constant
			}
			if t.Value == nil {
				if _, seen := numbers[t.Var]; !seen {
					numbers[t.Var] = len(numbers)
				}
				t.Var = numbers[t.Var]
			}
			out = append(out, t)
		}
		return out
	}
	rule := Rule{Kind: kind}
	for _, a := range b.atoms {
		a.Args = terms(a.Args)
		if !slices.ContainsFunc(rule.Body, func(other Atom) bool { return atomKey(other) == atomKey(a) }) {
			rule.Body = append(rule.Body, a)
		}
	}
	for _, call := range b.calls {
		rule.Calls = append(rule.Calls, Call{call.Op, terms(call.Args)})
	}
	bound := len(numbers)
	for _, t := range b.tests {
		t.Term = terms([]Term{t.Term})[0]
		rule.Tests = append(rule.Tests, t)
	}
	rule.Distinct = terms(distinct)
	if head != nil {
		rule.Head = &Atom{head.Relation, terms(head.Args)}
	}
	return rule, len(numbers) == bound
}

// sorts is a set of the two sorts of value.
type sorts uint8

const (
	individualSort sorts = 1 << iota
	literalSort
)

func (c *compilation) sortsAt(a Atom, place int) sorts {
	switch objects := c.Predicate(a.Relation).Objects; {
	case place == 0 || objects == Individuals:
		return individualSort
	case objects == Either:
		return individualSort | literalSort
	}
	return literalSort
}

// wellTyped reports whether the body can match, and each match gives a head that its table can hold.
func (c *compilation) wellTyped(r *Rule) bool {
	possible := slices.Repeat([]sorts{individualSort | literalSort}, r.Variables())
	of := func(t Term) sorts {
		switch {
		case t.Value == nil:
			return possible[t.Var]
		case t.Value.Datatype == "":
			return individualSort
		}
		return literalSort
	}
	for _, a := range r.Body {
		for place, t := range a.Args {
			both := of(t) & c.sortsAt(a, place)
			if both == 0 {
				return false
			}
			if t.Value == nil {
				possible[t.Var] = both
			}
		}
	}
	for _, call := range r.Calls {
		switch result := call.Args[0]; {
		case result.Value != nil || !call.Computes():
		case call.Op == OpEqual:
			possible[result.Var] &= of(call.Args[1])
		case call.Op == OpNewThing:
			possible[result.Var] &= individualSort
		default:
			possible[result.Var] &= literalSort
		}
	}
	if r.Head != nil {
		for place, t := range r.Head.Args {
			wanted := c.sortsAt(*r.Head, place)
			switch {
			case of(t)&wanted == 0 || of(t)&^wanted != 0 && c.axiom.Kind != owl.Implication:
				return false
			case of(t)&^wanted != 0:
				// A rule applies to the values that its conclusion can take.
				r.Calls = append(r.Calls, Call{map[sorts]Op{individualSort: OpIsIndividual, literalSort: OpIsLiteral}[wanted], []Term{t}})
			}
		}
	}
	return true
}

func termKey(t Term) string {
	if t.Value != nil {
		return fmt.Sprintf("%q", *t.Value)
	}
	return strconv.Itoa(t.Var)
}

func atomKey(a Atom) string {
	key := strconv.Itoa(int(a.Relation))
	for _, t := range a.Args {
		key += " " + termKey(t)
	}
	return key
}

func ruleKey(r *Rule) string {
	parts := []string{string(r.Kind)}
	for _, a := range r.Body {
		parts = append(parts, atomKey(a))
	}
	if r.Kind == Deny && r.Variables() == 1 {
		// Disjointness is often stated both ways.
		slices.Sort(parts)
	}
	for _, call := range r.Calls {
		parts = append(parts, string(call.Op)+atomKey(Atom{Args: call.Args}))
	}
	for _, t := range r.Distinct {
		parts = append(parts, "≠"+termKey(t))
	}
	for _, t := range r.Tests {
		parts = append(parts, fmt.Sprint(termKey(t.Term), t.Outside, t.RangeText()))
	}
	if r.Head != nil {
		parts = append(parts, "→"+atomKey(*r.Head))
	}
	return strings.Join(parts, ",")
}

// hide returns an atom of the hidden class that holds x wherever one of the bodies does.
func (c *compilation) hide(name string, bodies []body, x Term) Atom {
	var definition []string
	for _, b := range bodies {
		rule, _ := normalize(Infer, b, &Atom{Args: []Term{x}}, nil)
		definition = append(definition, ruleKey(&rule))
	}
	slices.Sort(definition)
	key := strings.Join(definition, "|")
	r, known := c.hidden[key]
	head := Atom{r, []Term{x}}
	if !known {
		head.Relation = Positive(len(c.Predicates))
		c.hidden[key] = head.Relation
		c.Predicates = append(c.Predicates, Predicate{Name: "(" + name + ")", Table: "ontodb_hidden_" + strconv.Itoa(len(c.hidden)), Hidden: true})
		// A hidden class enforces nothing by itself.
		enforced := c.enforced
		for _, b := range bodies {
			c.infer(b, head)
		}
		c.enforced = enforced
	}
	return head
}
