package entity

import (
	"reflect"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/owl"
)

// role is a property, read from its subject or, if it is inverted, from its object.
type role struct {
	property compiler.Relation
	inverted bool
}

func (r role) inverse() role { return role{r.property, !r.inverted} }

// roleOf returns the role that an atom gives one of its terms.
func roleOf(link compiler.Atom, term compiler.Term) role {
	return role{link.Relation, link.Args[0] != term}
}

// key allows a member of all the subjectClasses one value that is in all the valueClasses and the valueDatatypes.
type key struct {
	subjectClasses, valueClasses []compiler.Relation
	valueDatatypes               [][]compiler.Range
}

// countsAllOf reports whether the key's datatypes are among those that every value must have.
func (k key) countsAllOf(required [][]compiler.Range) bool {
	for _, counted := range k.valueDatatypes {
		if !slices.ContainsFunc(required, func(ranges []compiler.Range) bool { return reflect.DeepEqual(ranges, counted) }) {
			return false
		}
	}
	return true
}

// classSet holds classes and their negations.
type classSet map[compiler.Relation]bool

func (s classSet) hasAll(classes []compiler.Relation) bool {
	return !slices.ContainsFunc(classes, func(class compiler.Relation) bool { return !s[class] })
}

// admits reports whether a member of just these classes is in each domain, or where that is a complement, may be.
func (s classSet) admits(domains []compiler.Relation) bool {
	for _, domain := range domains {
		if s[domain.Opposite()] || !domain.Negated() && !s[domain] {
			return false
		}
	}
	return true
}

// rules holds what a Program's rules say of its hierarchies, domains and keys.
type rules struct {
	program                  *compiler.Program
	superclasses, subclasses map[compiler.Relation][]compiler.Relation
	// disjoint lists, under one of its classes, each set that can share no member.
	disjoint   map[compiler.Relation][][]compiler.Relation
	superRoles map[role][]role
	// A range is the domain of the inverse, unless it is a datatype.
	domains   map[role][]compiler.Relation
	datatypes map[role][][]compiler.Range
	keys      map[role][]key
}

func readRules(p *compiler.Program) *rules {
	r := &rules{
		program:      p,
		superclasses: map[compiler.Relation][]compiler.Relation{},
		subclasses:   map[compiler.Relation][]compiler.Relation{},
		disjoint:     map[compiler.Relation][][]compiler.Relation{},
		superRoles:   map[role][]role{},
		domains:      map[role][]compiler.Relation{},
		datatypes:    map[role][][]compiler.Range{},
		keys:         map[role][]key{},
	}
	for i := range p.Rules {
		switch rule := &p.Rules[i]; {
		case rule.Deferred || rule.Kind == compiler.Exist:
		case rule.Kind == compiler.Key:
			r.addKey(rule, rule.Distinct)
		case rule.Kind == compiler.Check:
			r.addDatatype(rule)
		case rule.Kind == compiler.Deny:
			r.addDisjointness(rule)
		case rule.Renames():
			r.addRenaming(rule.Body[0], *rule.Head)
		case p.Options.Equality && p.Predicate(rule.Head.Relation).IRI == owl.SameAs:
			// There a key makes its two values one individual.
			r.addKey(rule, rule.Head.Args)
		}
	}
	return r
}

// addRenaming adds a subclass, a domain, a range, a subproperty or an inverse.
func (r *rules) addRenaming(premise, head compiler.Atom) {
	switch {
	case len(premise.Args) == 1 && len(head.Args) == 1:
		r.superclasses[premise.Relation] = append(r.superclasses[premise.Relation], head.Relation)
		r.subclasses[head.Relation] = append(r.subclasses[head.Relation], premise.Relation)
	case len(head.Args) == 1:
		typed := roleOf(premise, head.Args[0])
		r.domains[typed] = append(r.domains[typed], head.Relation)
	case len(premise.Args) == 2:
		for _, end := range premise.Args {
			sub := roleOf(premise, end)
			r.superRoles[sub] = append(r.superRoles[sub], roleOf(head, end))
		}
	}
}

func (r *rules) addDatatype(rule *compiler.Rule) {
	if len(rule.Body) != 1 || len(rule.Body[0].Args) != 2 || len(rule.Tests) != 1 || len(rule.Calls) > 0 || !rule.Tests[0].Outside {
		return
	}
	checked := roleOf(rule.Body[0], rule.Tests[0].Term).inverse()
	r.datatypes[checked] = append(r.datatypes[checked], rule.Tests[0].Ranges)
}

func (r *rules) addDisjointness(rule *compiler.Rule) {
	if len(rule.Body) == 0 || len(rule.Tests)+len(rule.Calls)+len(rule.Distinct) > 0 {
		return
	}
	var classes []compiler.Relation
	for _, atom := range rule.Body {
		if !slices.Equal(atom.Args, []compiler.Term{{Var: 0}}) {
			return
		}
		classes = append(classes, atom.Relation)
	}
	r.disjoint[classes[0]] = append(r.disjoint[classes[0]], classes)
}

// addKey adds a rule that has two links of one role from a subject to the given values, and besides only classes and datatypes of those three.
func (r *rules) addKey(rule *compiler.Rule, values []compiler.Term) {
	links := slices.DeleteFunc(slices.Clone(rule.Body), func(a compiler.Atom) bool { return len(a.Args) == 1 })
	if len(links) != 2 || slices.ContainsFunc(rule.Calls, isCondition) {
		return
	}
	subject := links[0].Args[0]
	if slices.Contains(values, subject) {
		subject = links[0].Args[1]
	}
	keyed := roleOf(links[0], subject)
	for _, value := range values {
		leadsThere := func(link compiler.Atom) bool {
			return slices.Contains(link.Args, subject) && slices.Contains(link.Args, value) && roleOf(link, subject) == keyed
		}
		if subject.Value != nil || value.Value != nil || value == subject || !slices.ContainsFunc(links, leadsThere) {
			return
		}
	}

	var k key
	for _, atom := range rule.Body {
		switch {
		case len(atom.Args) == 2:
		case atom.Args[0] == subject:
			k.subjectClasses = append(k.subjectClasses, atom.Relation)
		case slices.Contains(values, atom.Args[0]):
			k.valueClasses = append(k.valueClasses, atom.Relation)
		default:
			return
		}
	}
	for _, test := range rule.Tests {
		if test.Outside {
			return
		}
		k.valueDatatypes = append(k.valueDatatypes, test.Ranges)
	}
	r.keys[keyed] = append(r.keys[keyed], k)
}

// isCondition is false for the calls by which equality splits one key into a rule for individuals and a rule for literals.
func isCondition(call compiler.Call) bool {
	return call.Op != compiler.OpIsIndividual && call.Op != compiler.OpIsLiteral
}

// ancestors returns some classes and all that their members are in.
func (r *rules) ancestors(classes ...compiler.Relation) classSet {
	return reachable(r.superclasses, classes...)
}

func (r *rules) isContradictory(classes classSet) bool {
	for class := range classes {
		if slices.ContainsFunc(r.disjoint[class], classes.hasAll) {
			return true
		}
	}
	return false
}

// reachable returns the starts and all that edges lead to from there.
func reachable[T comparable](edges map[T][]T, starts ...T) map[T]bool {
	seen := map[T]bool{}
	for open := slices.Clone(starts); len(open) > 0; open = open[1:] {
		if !seen[open[0]] {
			seen[open[0]] = true
			open = append(open, edges[open[0]]...)
		}
	}
	return seen
}
