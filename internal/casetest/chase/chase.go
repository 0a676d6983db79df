// Package chase is the oracle of the tests of entailment. It builds a model of Horn axioms by
// giving each existential restriction an unnamed individual of its own, round after round.
//
// Whatever it finds is entailed. It finds all that is entailed if it comes to an end, and
// otherwise all that lies within its rounds. It shares only the reader of OWL with the compiler.
package chase

import (
	"fmt"
	"iter"
	"math/bits"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/owl"
)

// capacity is the most elements that a model can have.
const capacity = 512

// set holds elements of a model, by their numbers.
type set [capacity / 64]uint64

func (s *set) add(x int)     { s[x/64] |= 1 << (x % 64) }
func (s set) has(x int) bool { return s[x/64]&(1<<(x%64)) != 0 }
func (s set) empty() bool    { return s == set{} }

func (s set) and(other set) set {
	for i := range s {
		s[i] &= other[i]
	}
	return s
}

func (s set) or(other set) set {
	for i := range s {
		s[i] |= other[i]
	}
	return s
}

func (s set) without(other set) set {
	for i := range s {
		s[i] &^= other[i]
	}
	return s
}

func (s set) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

func only(x int) (s set) {
	s.add(x)
	return s
}

// demand is an element's need of a value.
type demand struct {
	element int
	some    *owl.Expression
}

// Model is what some axioms force to be the case.
type Model struct {
	// Inconsistent says that the axioms have no model. The rest then means nothing.
	Inconsistent bool
	// Ended says that no further round would add anything.
	Ended bool

	axioms                []owl.Axiom
	size                  int
	named                 map[owl.Value]int
	individuals, literals set
	classes               map[string]set
	// links holds each element's values, for each property and for its inverse.
	links   map[owl.Property]map[int]set
	demands []demand
	asked   map[demand]bool
	changed bool
}

// Run chases axioms for at most so many rounds. It panics on an axiom that is not Horn, or that needs equality.
func Run(axioms []owl.Axiom, rounds int) *Model {
	m := &Model{
		axioms: axioms, named: map[owl.Value]int{}, classes: map[string]set{},
		links: map[owl.Property]map[int]set{}, asked: map[demand]bool{},
	}
	// No model is empty.
	m.newElement(&m.individuals)
	for _, a := range axioms {
		m.addNames(a.Classes)
	}
	m.saturate()
	for range rounds {
		if m.Inconsistent || len(m.demands) == 0 || m.size+len(m.demands) > capacity {
			break
		}
		m.meetDemands()
		m.saturate()
	}
	m.Ended = m.Inconsistent || len(m.demands) == 0
	return m
}

// addNames adds the individuals that some expressions name. They exist even where no axiom applies.
func (m *Model) addNames(expressions []owl.Expression) {
	for _, e := range expressions {
		for _, v := range e.Values {
			m.element(v)
		}
		m.addNames(e.Operands)
	}
}

func (m *Model) newElement(kind *set) int {
	kind.add(m.size)
	m.size++
	m.changed = true
	return m.size - 1
}

func (m *Model) element(v owl.Value) int {
	if x, found := m.named[v]; found {
		return x
	}
	if v.Datatype == "" {
		m.named[v] = m.newElement(&m.individuals)
	} else {
		m.named[v] = m.newElement(&m.literals)
		m.impose(&owl.Expression{Op: owl.Datatype, IRI: v.Datatype}, only(m.named[v]))
	}
	return m.named[v]
}

func (m *Model) saturate() {
	for m.changed && !m.Inconsistent {
		m.changed = false
		for i := range m.axioms {
			m.apply(&m.axioms[i])
		}
	}
}

func (m *Model) meetDemands() {
	demands := m.demands
	m.demands = nil
	for _, d := range demands {
		if m.members(*d.some).has(d.element) {
			continue
		}
		kind := &m.individuals
		if d.some.Operands[0].Op == owl.Datatype {
			kind = &m.literals
		}
		value := only(m.newElement(kind))
		m.link(d.some.Property, d.element, value)
		m.impose(&d.some.Operands[0], value)
	}
}

func inverse(p owl.Property) owl.Property { return owl.Property{IRI: p.IRI, Inverse: !p.Inverse} }

func (m *Model) link(p owl.Property, x int, values set) {
	if m.links[p] == nil {
		m.links[p], m.links[inverse(p)] = map[int]set{}, map[int]set{}
	}
	forward, backward := m.links[p], m.links[inverse(p)]
	for y := range values.without(forward[x]).all() {
		forward[x] = forward[x].or(only(y))
		backward[y] = backward[y].or(only(x))
		m.changed = true
	}
}

// image returns the values that some elements have for a property.
func (m *Model) image(p owl.Property, subjects set) (values set) {
	if LocalName(p.IRI) == "topObjectProperty" && !subjects.and(m.individuals).empty() {
		return m.individuals
	}
	links := m.links[p]
	for x := range subjects.all() {
		values = values.or(links[x])
	}
	return values
}

// include makes each path along a chain a link of super.
func (m *Model) include(super owl.Property, chain ...owl.Property) {
	for x := range m.individuals.all() {
		reached := only(x)
		for _, p := range chain {
			reached = m.image(p, reached)
		}
		m.link(super, x, reached)
	}
}

func (m *Model) forbid(s set) { m.Inconsistent = m.Inconsistent || !s.empty() }

func (m *Model) exclude(p, q owl.Property) {
	for x, values := range m.links[p] {
		m.forbid(values.and(m.links[q][x]))
	}
}

func (m *Model) apply(a *owl.Axiom) {
	c, p := a.Classes, a.Properties
	switch a.Kind {
	case owl.SubClassOf:
		m.impose(&c[1], m.members(c[0]))
	case owl.EquivalentClasses:
		m.impose(&c[1], m.members(c[0]))
		m.impose(&c[0], m.members(c[1]))
	case owl.DisjointClasses:
		for i := range c {
			for _, other := range c[:i] {
				m.forbid(m.members(c[i]).and(m.members(other)))
			}
		}
	case owl.SubPropertyOf, owl.PropertyChain:
		m.include(p[len(p)-1], p[:len(p)-1]...)
	case owl.EquivalentProperties:
		m.include(p[0], p[1])
		m.include(p[1], p[0])
	case owl.InverseProperties:
		m.include(p[0], inverse(p[1]))
		m.include(p[1], inverse(p[0]))
	case owl.Transitive:
		m.include(p[0], p[0], p[0])
	case owl.Symmetric:
		m.include(p[0], inverse(p[0]))
	case owl.Reflexive:
		m.include(p[0])
	case owl.DisjointProperties:
		m.exclude(p[0], p[1])
	case owl.Asymmetric:
		m.exclude(p[0], inverse(p[0]))
	case owl.Irreflexive:
		m.forbid(m.members(owl.Expression{Op: owl.HasSelf, Property: p[0]}))
	case owl.Domain:
		m.impose(&c[0], m.image(inverse(p[0]), m.individuals.or(m.literals)))
	case owl.Range:
		m.impose(&c[0], m.image(p[0], m.individuals))
	case owl.ClassAssertion:
		m.impose(&c[0], only(m.element(a.Values[0])))
	case owl.PropertyAssertion:
		m.link(p[0], m.element(a.Values[0]), only(m.element(a.Values[1])))
	default:
		panic("the chase does not know " + a.Format(nil))
	}
}

// members returns the elements that are known to be in a class expression or a datatype.
func (m *Model) members(e owl.Expression) (s set) {
	switch e.Op {
	case owl.Named, owl.Datatype:
		switch LocalName(e.IRI) {
		case "Thing":
			return m.individuals
		case "Literal":
			return m.literals
		}
		return m.classes[e.IRI]
	case owl.And:
		s = m.individuals
		for _, operand := range e.Operands {
			s = s.and(m.members(operand))
		}
	case owl.Or:
		for _, operand := range e.Operands {
			s = s.or(m.members(operand))
		}
	case owl.Some:
		return m.image(inverse(e.Property), m.members(e.Operands[0]))
	case owl.HasValue:
		return m.image(inverse(e.Property), only(m.element(e.Values[0])))
	case owl.HasSelf:
		for x, values := range m.links[e.Property] {
			s = s.or(values.and(only(x)))
		}
	default:
		panic("the chase cannot test " + e.Format(nil))
	}
	return s
}

// impose puts some elements into an expression. The values that they then lack wait for the next round.
func (m *Model) impose(e *owl.Expression, s set) {
	switch e.Op {
	case owl.Named, owl.Datatype:
		if e.IRI == owl.Nothing {
			m.forbid(s)
		}
		if !s.without(m.members(*e)).empty() {
			m.classes[e.IRI] = m.classes[e.IRI].or(s)
			m.changed = true
		}
	case owl.And:
		for i := range e.Operands {
			m.impose(&e.Operands[i], s)
		}
	case owl.Not:
		m.forbid(s.and(m.members(e.Operands[0])))
	case owl.Only:
		m.impose(&e.Operands[0], m.image(e.Property, s))
	case owl.Some:
		for x := range s.all() {
			if d := (demand{x, e}); !m.asked[d] {
				m.asked[d] = true
				m.demands = append(m.demands, d)
			}
		}
	case owl.HasValue:
		m.link(inverse(e.Property), m.element(e.Values[0]), s)
	case owl.HasSelf:
		for x := range s.all() {
			m.link(e.Property, x, only(x))
		}
	default:
		panic("the chase cannot impose " + e.Format(nil))
	}
}

// Fact is a class or a link of named individuals, in local names. Object is empty for a class, and digits for a number.
type Fact struct{ Predicate, Subject, Object string }

func (f Fact) String() string {
	return f.Predicate + "(" + strings.TrimSuffix(f.Subject+", "+f.Object, ", ") + ")"
}

// IsValue reports whether the object is a number.
func (f Fact) IsValue() bool { return f.Object != "" && f.Object[0] <= '9' }

// Axiom asserts f in functional syntax.
func (f Fact) Axiom() string {
	switch {
	case f.Object == "":
		return fmt.Sprintf("ClassAssertion(:%s :%s)", f.Predicate, f.Subject)
	case f.IsValue():
		return fmt.Sprintf("DataPropertyAssertion(:%s :%s %q^^xsd:integer)", f.Predicate, f.Subject, f.Object)
	}
	return fmt.Sprintf("ObjectPropertyAssertion(:%s :%s :%s)", f.Predicate, f.Subject, f.Object)
}

// LocalName returns what follows the # of an IRI.
func LocalName(iri string) string { return iri[strings.LastIndex(iri, "#")+1:] }

// Facts lists the classes, owl:Thing aside, and the links of the named individuals, in order.
func (m *Model) Facts() []Fact {
	var facts []Fact
	for subject, x := range m.named {
		if subject.Datatype != "" {
			continue
		}
		for class, members := range m.classes {
			if members.has(x) {
				facts = append(facts, Fact{LocalName(class), LocalName(subject.Text), ""})
			}
		}
		for p, links := range m.links {
			for object, y := range m.named {
				if !p.Inverse && links[x].has(y) && LocalName(p.IRI) != "topObjectProperty" {
					facts = append(facts, Fact{LocalName(p.IRI), LocalName(subject.Text), LocalName(object.Text)})
				}
			}
		}
	}
	slices.SortFunc(facts, func(a, b Fact) int { return strings.Compare(a.String(), b.String()) })
	return facts
}
