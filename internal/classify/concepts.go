package classify

import (
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
)

// concept numbers a class expression. One that stands on the right of a subsumption is given: it is taken apart.
// One on the left is recognized: it is put together. An expression on both sides is two concepts, unless it is a name.
type concept int32

const (
	top concept = iota
	bottom
	// emptyBelow holds of whatever is linked to an element that cannot exist.
	emptyBelow
)

type kind uint8

const (
	// kindOpaque has only the consequences that are listed for it.
	kindOpaque kind = iota
	kindClass
	kindIndividual
	kindData
	kindAnd
	kindOr
	kindNot
	kindSome
	kindOnly
	kindSelf
	// kindAsserted is a link between two individuals.
	kindAsserted
	// kindAnywhere says that something, anywhere, is in the filler.
	kindAnywhere
	// kindFact says that the individual other is in the filler, and kindAssumption supposes so.
	kindFact
	kindAssumption
)

// shape tells concepts apart.
type shape struct {
	kind          kind
	given         bool
	role          role
	filler, other concept
}

// pass says that a concept holds of whatever is linked to from here along a role.
type pass struct {
	role  role
	carry concept
}

// pair says that a concept and another together give a third.
type pair struct{ other, both concept }

// definition is all that is known of a concept before saturation.
type definition struct {
	shape
	// expression is nil for one that the ontology does not spell, and axiom is the first that uses it.
	expression *owl.Expression
	axiom      int

	implies []concept
	pairs   []pair
	passes  []pass
	// child is the element that a given kindSome or a kindAsserted links to.
	child *element
	// goesDown says that a pass can follow a link down to an element.
	goesDown bool

	// parts are the intersections and unions that a recognized concept is in. Joined says that it has other uses in a body.
	parts  []concept
	joined bool
	// attached says that a rule gives it to named individuals other than for being in one named class.
	attached bool
	// exported says that it can come to hold of a named individual where no axiom's own rule says so.
	exported bool
}

// index is an ontology as concepts.
type index struct {
	roles
	concepts []definition
	byShape  map[shape]concept
	// byName finds classes, and byText individuals, data ranges and whatever is compared by its spelling.
	byName, byText map[string]concept
	// ranges holds, by role, what a link gives its object whatever its subject is.
	ranges [][]concept
	data   dataRanges
	limits

	// axiom is the one being read.
	axiom int
	gaps  []Gap
}

var (
	thing   = owl.Expression{Op: owl.Named, IRI: owl.Thing}
	nothing = owl.Expression{Op: owl.Named, IRI: owl.Nothing}
)

func newIndex(size int) *index {
	x := &index{
		roles:    roles{byIRI: map[string]role{}},
		concepts: make([]definition, 3, 3+size),
		byShape:  make(map[shape]concept, size/2),
		byName:   make(map[string]concept, size/2),
		byText:   map[string]concept{},
	}
	const rdfs = "http://www.w3.org/2000/01/rdf-schema#"
	x.byName[owl.Thing], x.byName[rdfs+"Resource"], x.byName[rdfs+"Literal"], x.byName[owl.Nothing] = top, top, top, bottom
	x.at(top).expression, x.at(bottom).expression, x.at(emptyBelow).expression = &thing, &nothing, &nothing
	x.at(bottom).passes = []pass{{anyRole, emptyBelow}}
	x.imply(emptyBelow, bottom)
	return x
}

// at is valid until the next concept is added.
func (x *index) at(c concept) *definition { return &x.concepts[c] }

func (x *index) imply(sub, super concept) { x.at(sub).implies = append(x.at(sub).implies, super) }

func (x *index) pass(trigger concept, along role, carry concept) {
	x.at(trigger).passes = append(x.at(trigger).passes, pass{along, carry})
}

func (x *index) gap(reason string) { x.gaps = append(x.gaps, Gap{x.axiom, reason}) }

func (x *index) add(s shape, e *owl.Expression) concept {
	x.concepts = append(x.concepts, definition{shape: s, expression: e, axiom: x.axiom})
	return concept(len(x.concepts) - 1)
}

// shaped returns the concept of a shape, and whether it is new.
func (x *index) shaped(s shape, e *owl.Expression) (concept, bool) {
	c, known := x.byShape[s]
	if !known {
		c = x.add(s, e)
		x.byShape[s] = c
	}
	return x.spelled(c, e), !known
}

// spelled gives a concept its expression, if it has none.
func (x *index) spelled(c concept, e *owl.Expression) concept {
	if x.at(c).expression == nil {
		x.at(c).expression = e
	}
	return c
}

// atom returns the concept that is known by a text, and whether it is new.
func (x *index) atom(text string, s shape, e *owl.Expression) (concept, bool) {
	c, known := x.byText[text]
	if !known {
		c = x.add(s, e)
		x.byText[text] = c
	}
	return c, !known
}

func (x *index) class(e *owl.Expression) concept {
	c, known := x.byName[e.IRI]
	if !known {
		c = x.add(shape{kind: kindClass}, e)
		x.byName[e.IRI] = c
	}
	return c
}

// value returns the concept that has only an individual or a literal.
func (x *index) value(v owl.Value) concept {
	e := &owl.Expression{Op: owl.OneOf, Values: []owl.Value{v}}
	if v.Datatype == "" {
		c, _ := x.atom("individual "+v.Text, shape{kind: kindIndividual}, e)
		return c
	}
	text, datatype, lang := literal.Stored(v.Text, v.Datatype, v.Lang)
	text, datatype = literal.Canonical(text, datatype)
	c, _ := x.atom("literal "+datatype+" "+lang+" "+text, shape{kind: kindData}, e)
	return c
}

// isValue reports whether a concept comes from [index.value].
func (x *index) isValue(c concept) bool {
	d := x.at(c)
	return d.kind == kindIndividual || d.kind == kindData && len(d.expression.Values) == 1
}

// spelling is the same for two expressions that differ only in the order of their operands.
func spelling(e *owl.Expression) string {
	parts := make([]string, 0, len(e.Operands))
	for i := range e.Operands {
		parts = append(parts, spelling(&e.Operands[i]))
	}
	for _, v := range e.Values {
		parts = append(parts, fmt.Sprintf("%q", v))
	}
	for _, f := range e.Facets {
		parts = append(parts, fmt.Sprintf("%q", f))
	}
	slices.Sort(parts)
	return fmt.Sprint(e.Op, " ", e.IRI, " ", e.Property, e.Count, slices.Compact(parts))
}

// bySpelling returns a concept that is given or recognized only where its very expression is.
func (x *index) bySpelling(e *owl.Expression, k kind, given bool) (concept, bool) {
	text := spelling(e)
	link, _ := x.atom(text, shape{}, nil)
	c, isNew := x.shaped(shape{kind: k, given: given, filler: link}, e)
	switch {
	case !isNew:
	case given:
		x.imply(c, link)
	default:
		x.imply(link, c)
	}
	return c, isNew
}

// both returns the recognized intersection of two concepts.
func (x *index) both(a, b concept) concept {
	a, b = min(a, b), max(a, b)
	if a == b || a == top {
		return b
	}
	c, isNew := x.shaped(shape{kind: kindAnd, filler: a, other: b}, nil)
	if isNew {
		x.at(a).pairs, x.at(a).parts = append(x.at(a).pairs, pair{b, c}), append(x.at(a).parts, c)
		x.at(b).pairs, x.at(b).parts = append(x.at(b).pairs, pair{a, c}), append(x.at(b).parts, c)
	}
	return c
}

// includeIn makes some concepts imply their recognized union.
func (x *index) includeIn(union concept, branches []concept) concept {
	for _, branch := range branches {
		x.imply(branch, union)
		x.at(branch).parts = append(x.at(branch).parts, union)
	}
	return union
}

// exclude makes concepts disjoint. Halving them takes a number of pairs that grows only as they do.
func (x *index) exclude(members []concept) (union concept) {
	if len(members) == 1 {
		return members[0]
	}
	first, second := x.exclude(members[:len(members)/2]), x.exclude(members[len(members)/2:])
	x.imply(x.both(first, second), bottom)
	return x.includeIn(x.add(shape{kind: kindOr}, nil), []concept{first, second})
}

func (x *index) self(r role) concept {
	r &^= 1
	c, _ := x.shaped(shape{kind: kindSelf, role: r}, &owl.Expression{Op: owl.HasSelf, Property: x.paths[r][0]})
	return c
}

func (x *index) givenSome(r role, filler concept, e *owl.Expression) concept {
	c, _ := x.shaped(shape{kind: kindSome, given: true, role: r, filler: filler}, e)
	return c
}

func (x *index) givenOnly(r role, filler concept, e *owl.Expression) concept {
	c, isNew := x.shaped(shape{kind: kindOnly, given: true, role: r, filler: filler}, e)
	if isNew {
		x.pass(c, r, filler)
		x.attach(filler)
	}
	return c
}

func (x *index) recognizedSome(r role, filler concept, e *owl.Expression) concept {
	c, isNew := x.shaped(shape{kind: kindSome, role: r, filler: filler}, e)
	if isNew {
		x.pass(filler, r.inverse(), c)
		x.at(filler).joined = true
	}
	return c
}

// fact returns the concept that holds of anything whose existence puts an individual in a class.
func (x *index) fact(individual, class concept) concept {
	c, isNew := x.shaped(shape{kind: kindFact, filler: class, other: individual}, nil)
	if isNew {
		x.pass(c, anyRole, c)
		x.at(c).exported = true
	}
	return c
}

// leaves visits a given concept, or if it is an intersection, all that it is made of.
func (x *index) leaves(c concept, visit func(concept)) {
	if d := x.at(c); d.kind != kindAnd || !d.given {
		visit(c)
		return
	}
	for _, part := range x.at(c).implies {
		x.leaves(part, visit)
	}
}

func (x *index) attach(c concept) {
	x.leaves(c, func(leaf concept) { x.at(leaf).attached = true })
}

// canBeGiven reports whether a concept says something of its members, and is not merely recognized.
func (x *index) canBeGiven(c concept) bool {
	d := x.at(c)
	return d.given || d.kind == kindClass || d.kind == kindSelf || d.kind == kindFact || c == bottom || c == emptyBelow
}
