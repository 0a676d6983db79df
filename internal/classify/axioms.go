package classify

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// roleAxiom is an axiom that says something of a role.
type roleAxiom struct {
	role  role
	axiom int
}

// limits holds what the axioms forbid links to do.
type limits struct {
	// functional roles have at most one value everywhere, and maximums limit the values of some individuals.
	functional, maximums []roleAxiom
	// exclusive holds sets of roles of which no link has two.
	exclusive [][]roleAxiom
}

// read takes the axioms about classes and properties. Of those about individuals it notes only the expressions.
func (x *index) read(axioms []owl.Axiom) {
	for i := range axioms {
		x.axiom = i
		x.readAxiom(&axioms[i])
	}
}

func (x *index) readAxiom(a *owl.Axiom) {
	roles := make([]role, len(a.Properties))
	for i, p := range a.Properties {
		roles[i] = x.of(p)
	}
	switch a.Kind {
	case owl.SubClassOf:
		x.subClass(&a.Classes[0], &a.Classes[1])
	case owl.EquivalentClasses:
		x.subClass(&a.Classes[0], &a.Classes[1])
		x.subClass(&a.Classes[1], &a.Classes[0])
	case owl.DisjointClasses:
		x.disjointClasses(a.Classes)
	case owl.DisjointUnion:
		union := &owl.Expression{Op: owl.Or, Operands: a.Classes[1:]}
		x.subClass(&a.Classes[0], union)
		x.subClass(union, &a.Classes[0])
		x.disjointClasses(a.Classes[1:])
	case owl.SubPropertyOf, owl.PropertyChain:
		x.subProperty(a, roles)
	case owl.EquivalentProperties:
		x.noteUniversal(a.Properties)
		x.include(roles[0], roles[1])
		x.include(roles[1], roles[0])
	case owl.InverseProperties:
		x.noteUniversal(a.Properties)
		x.include(roles[0], roles[1].inverse())
		x.include(roles[1].inverse(), roles[0])
	case owl.Symmetric:
		x.include(roles[0], roles[0].inverse())
	case owl.Transitive:
		x.addChain([]role{roles[0], roles[0]}, roles[0], x.axiom)
	case owl.DisjointProperties:
		x.disjointRoles(roles)
	case owl.Asymmetric:
		x.disjointRoles([]role{roles[0], roles[0].inverse()})
	case owl.Irreflexive:
		x.imply(x.self(roles[0]), bottom)
	case owl.Reflexive:
		x.imply(top, x.givenSelf(roles[0]))
	case owl.Functional:
		x.functional = append(x.functional, roleAxiom{roles[0], x.axiom})
	case owl.InverseFunctional:
		x.functional = append(x.functional, roleAxiom{roles[0].inverse(), x.axiom})
	case owl.Domain:
		x.addRange(roles[0].inverse(), &a.Classes[0])
	case owl.Range:
		x.addRange(roles[0], &a.Classes[0])
	case owl.HasKey:
		x.at(x.recognized(&a.Classes[0])).joined = true
	case owl.ClassAssertion:
		x.attach(x.given(&a.Classes[0]))
	case owl.Implication:
		x.readRule(a.Rule)
	default:
	}
}

func (x *index) subClass(sub, super *owl.Expression) {
	from, to := x.recognized(sub), x.given(super)
	x.imply(from, to)
	if sub.Op != owl.Named {
		x.attach(to)
	}
}

func (x *index) disjointClasses(classes []owl.Expression) {
	members := make([]concept, len(classes))
	for i := range classes {
		members[i] = x.recognized(&classes[i])
	}
	if len(members) > 1 {
		x.exclude(members)
	}
}

func (x *index) subProperty(a *owl.Axiom, roles []role) {
	last := len(roles) - 1
	if last <= 0 || isUniversal(a.Properties[last]) {
		return
	}
	x.noteUniversal(a.Properties[:last])
	x.addChain(roles[:last], roles[last], x.axiom)
}

// noteUniversal notes a gap if owl:topObjectProperty is among some properties whose links imply others.
func (x *index) noteUniversal(properties []owl.Property) {
	if slices.ContainsFunc(properties, isUniversal) {
		x.gap(gapUniversally)
	}
}

func (x *index) disjointRoles(roles []role) {
	members, loops := make([]roleAxiom, len(roles)), make([]concept, len(roles))
	for i, r := range roles {
		members[i], loops[i] = roleAxiom{r, x.axiom}, x.self(r)
	}
	if len(roles) > 1 {
		x.exclusive = append(x.exclusive, members)
		x.exclude(loops)
	}
}

func (x *index) addRange(r role, e *owl.Expression) {
	if isUniversal(x.paths[r][0]) {
		x.subClass(&thing, e)
		return
	}
	class := x.given(e)
	x.pass(top, r, class)
	x.attach(class)
}

// readRule notes the expressions of a rule, which applies to named individuals only.
func (x *index) readRule(r *owl.Rule) {
	isClass := func(a *owl.Atom) bool { return a.Builtin == "" && a.Property.IRI == "" }
	for i := range r.Body {
		if a := &r.Body[i]; isClass(a) && !a.Negated {
			x.at(x.recognized(&a.Class)).joined = true
		}
	}
	for i := range r.Head {
		switch a := &r.Head[i]; {
		case !isClass(a):
		case a.Negated:
			x.at(x.recognized(&a.Class)).joined = true
		default:
			x.attach(x.given(&a.Class))
		}
	}
}

const gapRules = "rules and keys are not applied to individuals here; ontodb check applies them"

// readAssertions takes what the axioms say of individuals.
func (x *index) readAssertions(axioms []owl.Axiom) {
	for i := range axioms {
		x.axiom = i
		switch a := &axioms[i]; a.Kind {
		case owl.ClassAssertion:
			x.imply(x.value(a.Values[0]), x.given(&a.Classes[0]))
		case owl.PropertyAssertion:
			x.assertLink(x.of(a.Properties[0]), x.value(a.Values[0]), x.givenData(x.value(a.Values[1])))
		case owl.NegativeAssertion:
			link := &owl.Expression{Op: owl.HasValue, Property: a.Properties[0], Values: a.Values[1:]}
			x.imply(x.both(x.value(a.Values[0]), x.recognized(link)), bottom)
		case owl.SameIndividual:
			for n, v := range a.Values {
				x.imply(x.value(v), x.value(a.Values[(n+1)%len(a.Values)]))
			}
		case owl.DifferentIndividuals:
			x.exclude(x.values(a.Values))
		case owl.Other:
			if a.Reason != owl.ShapeReason {
				x.gap(a.Reason)
			}
		default:
		}
	}
	if !slices.ContainsFunc(x.concepts, func(d definition) bool { return d.kind == kindIndividual }) {
		return
	}
	for i := range axioms {
		if axioms[i].Kind == owl.Implication || axioms[i].Kind == owl.HasKey {
			x.gaps = append(x.gaps, Gap{i, gapRules})
		}
	}
}

func (x *index) values(values []owl.Value) []concept {
	concepts := []concept{}
	for _, v := range values {
		concepts = append(concepts, x.value(v))
	}
	if len(concepts) == 0 {
		return []concept{bottom}
	}
	return concepts
}

// assertLink links two individuals both ways, so that all passes between them as it does up from a child.
func (x *index) assertLink(r role, subject, object concept) {
	if x.at(object).kind == kindData {
		x.imply(subject, x.givenSome(r, object, nil))
		return
	}
	if subject == object {
		x.imply(subject, x.givenSelf(r))
	}
	there, _ := x.shaped(shape{kind: kindAsserted, role: r, filler: object}, nil)
	back, _ := x.shaped(shape{kind: kindAsserted, role: r.inverse(), filler: subject}, nil)
	x.imply(subject, there)
	x.imply(object, back)
}

func (d *definition) links() bool { return d.kind == kindSome && d.given || d.kind == kindAsserted }

// finish adds what needs all the axioms to be known.
func (x *index) finish() {
	x.closeHierarchy()
	for c := range concept(len(x.concepts)) {
		x.axiom = x.at(c).axiom
		if x.at(c).links() {
			x.linking.add(x.at(c).role)
		}
		if d := x.at(c); d.kind == kindSome && d.given {
			x.existential.add(d.role)
			x.shareSoleValue(c)
			x.closeLoop(c)
		}
	}
	// Concepts are added on the way.
	for c := top; int(c) < len(x.concepts); c++ {
		x.axiom = x.at(c).axiom
		x.extendAlongRoles(c)
	}
	x.relateData()
	x.compose()
	x.gatherRanges()
	for c := range concept(len(x.concepts)) {
		slices.SortFunc(x.at(c).pairs, func(a, b pair) int { return cmp.Compare(a.other, b.other) })
		x.markPasses(c)
	}
}

// shareSoleValue makes "some r C" imply "only f C" where a functional f holds r, since there is no other value.
func (x *index) shareSoleValue(some concept) {
	r, filler := x.at(some).role, x.at(some).filler
	class := x.at(filler).expression
	if filler == top || class == nil || x.isValue(filler) || x.isData(filler) {
		return
	}
	for _, f := range x.functional {
		if x.implies(r, f.role) {
			only := x.givenOnly(f.role, filler, x.universal(f.role, class))
			x.imply(some, only)
			x.at(only).exported = true
		}
	}
}

// closeLoop gives a loop to an individual that has itself as its value, if any axiom speaks of such a loop.
func (x *index) closeLoop(some concept) {
	r, value := x.at(some).role, x.at(some).filler
	hasLoop := func(super role) bool {
		_, known := x.byShape[shape{kind: kindSelf, role: super &^ 1}]
		return known
	}
	if x.at(value).kind == kindIndividual && slices.ContainsFunc(x.above[r].items, hasLoop) {
		x.imply(x.both(value, some), x.self(r))
	}
}

func (x *index) universal(r role, class *owl.Expression) *owl.Expression {
	return &owl.Expression{Op: owl.Only, Property: x.paths[r][0], Operands: []owl.Expression{*class}}
}

// extendAlongRoles lets a loop imply those of the roles above, and "only" pass itself along transitive roles.
func (x *index) extendAlongRoles(c concept) {
	d := *x.at(c)
	switch {
	case d.kind == kindSelf:
		for _, super := range x.above[d.role].items[1:] {
			x.imply(c, x.self(super))
		}
	case d.kind == kindOnly && x.at(d.filler).expression != nil:
		for _, t := range x.chains {
			if t.isTransitivity() && x.implies(t.result, d.role) {
				x.pass(c, t.result, x.givenOnly(t.result, d.filler, x.universal(t.result, x.at(d.filler).expression)))
			}
		}
	}
}

// gatherRanges takes the passes that need nothing from owl:Thing, and lists them by role.
func (x *index) gatherRanges() {
	x.ranges = make([][]concept, len(x.paths))
	for r := range role(len(x.paths)) {
		for _, p := range x.at(top).passes {
			if x.implies(r, p.role) {
				x.ranges[r] = append(x.ranges[r], p.carry)
			}
		}
		if x.isEmptyRole(r) {
			x.ranges[r] = append(x.ranges[r], bottom)
		}
		x.ranges[r] = ordered(x.ranges[r])
	}
}

func (x *index) isEmptyRole(r role) bool {
	for _, iri := range []string{owlNamespace + "bottomObjectProperty", owlNamespace + "bottomDataProperty"} {
		if empty, known := x.byIRI[iri]; known && (x.implies(r, empty) || x.implies(r, empty.inverse())) {
			return true
		}
	}
	return slices.ContainsFunc(x.exclusive, func(members []roleAxiom) bool {
		forwards, backwards := 0, 0
		for _, m := range members {
			if x.implies(r, m.role) {
				forwards++
			}
			if x.implies(r.inverse(), m.role) {
				backwards++
			}
		}
		return forwards > 1 || backwards > 1
	})
}

// markPasses notes whether a concept passes anything down, and which given concepts it can pass up.
func (x *index) markPasses(c concept) {
	for _, p := range x.at(c).passes {
		if p.role < 0 {
			continue
		}
		if c != top && x.impliedBy(x.existential.items, p.role) {
			x.at(c).goesDown = true
		}
		if x.canBeGiven(p.carry) && x.impliedBy(x.linking.items, p.role.inverse()) {
			x.leaves(p.carry, x.export)
		}
	}
}

// export marks a given concept whose rules the hierarchy does not make up for.
func (x *index) export(c concept) {
	d := x.at(c)
	hasValue := d.kind == kindSome && x.isValue(d.filler)
	if hasValue || d.kind == kindSelf || d.kind == kindOnly || d.kind == kindNot || d.kind == kindOr {
		d.exported = true
	}
}
