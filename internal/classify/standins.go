package classify

import (
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/owl"
)

// Rules about one individual fall short in two places within OWL 2 EL. A chain can run through an unnamed individual to
// a named one and go on from there, and owl:topObjectProperty lets any individual bear on any other. For such an
// ontology the saturation itself becomes rules, as in Krötzsch, "Efficient Inferencing for OWL EL". One made-up
// individual, a stand-in, takes the place of all the unnamed values of an existential. That is sound because nothing
// passes down a link in EL, so those values are all alike. Only helpers hold stand-ins.

// Clause is a rule about several individuals.
type Clause struct {
	Body []Literal
	Head Literal
}

// Literal applies a class or a helper to one term, or a property or a helper to two.
type Literal struct {
	// Class is nil and Property has no IRI for a helper.
	Class    *owl.Expression
	Property owl.Property
	// Helper indexes [Consequences.Helpers].
	Helper int
	Args   []Term
}

// Term is an individual, or if that is nil, a variable.
type Term struct {
	Individual *owl.Value
	// Var is below [ClauseVariables].
	Var int
}

// ClauseVariables is the most variables that a clause has.
const ClauseVariables = 3

var termX, termY, termZ = Term{Var: 0}, Term{Var: 1}, Term{Var: 2}

// world is the one member of a helper that says something of no individual in particular.
var world = Term{Individual: &owl.Value{Text: "urn:ontodb:world"}}

// standInFor returns the stand-in of an element.
func standInFor(e *element) Term {
	return Term{Individual: &owl.Value{Text: "urn:ontodb:unnamed:" + strconv.Itoa(int(e.id))}}
}

// sort tells named individuals from stand-ins.
type sort uint8

const (
	namedSort sort = iota
	standInSort
)

var bothSorts = []sort{namedSort, standInSort}

type relationKind uint8

const (
	// isMember holds the members of a concept, and isLinked the links along a role.
	isMember relationKind = iota
	isLinked
	// needsValue holds the named individuals that the rules put in a given existential.
	needsValue
	// hasValue holds the named individuals that a stand-in puts in a recognized existential.
	hasValue
	// isInhabited holds the world if a concept of kindAnywhere is true.
	isInhabited
)

// relation is what a literal applies. Links of different sorts are kept apart, so no rule has to test a sort.
type relation struct {
	kind            relationKind
	concept         concept
	role            role
	subject, object sort
}

// pattern and draft are a literal and a clause before it is known which helpers are needed.
type pattern struct {
	relation
	args []Term
}

type draft struct {
	head pattern
	body []pattern
}

func member(c concept, of sort, who Term) pattern {
	return pattern{relation{kind: isMember, concept: c, subject: of}, []Term{who}}
}

func linked(r role, from, to sort, subject, object Term) pattern {
	return pattern{relation{kind: isLinked, role: r, subject: from, object: to}, []Term{subject, object}}
}

// standIns is the clauses of an ontology in the making.
type standIns struct {
	*derivation
	drafts  []draft
	helpers map[relation]int
}

// isClosedByStandIns reports whether stand-ins leave nothing of a gap.
func isClosedByStandIns(g Gap) bool {
	return g.Reason == gapValueChain || g.Reason == gapChained || g.Reason == gapConditions || g.Reason == gapAnywhere
}

// addStandIns closes those gaps, if the ontology has any and its links all lead one way.
func (d *derivation) addStandIns() {
	if !slices.ContainsFunc(d.gaps, isClosedByStandIns) || !d.isOneWay() {
		return
	}
	s := &standIns{derivation: d, helpers: map[relation]int{}}
	for c := range concept(len(d.concepts)) {
		s.draftConcept(c)
	}
	for r := role(0); int(r) < len(d.paths); r += 2 {
		s.draftRole(r)
	}
	for _, c := range d.chains {
		if !c.result.isInverse() {
			s.draftChain(c)
		}
	}
	for _, needed := range s.useful(s.applicable(s.drafts)) {
		s.addClause(needed)
	}
	d.HasStandIns = true
	d.gaps = slices.DeleteFunc(d.gaps, isClosedByStandIns)
}

// isOneWay reports whether the ontology has no inverse and no "only", other than as a domain or a range.
func (x *index) isOneWay() bool {
	for r := role(0); int(r) < len(x.paths); r += 2 {
		if slices.ContainsFunc(x.stated[r], role.isInverse) {
			return false
		}
	}
	turns := func(c chain) bool {
		return c.first.isInverse() != c.result.isInverse() || c.second.isInverse() != c.result.isInverse()
	}
	looksBack := func(d definition) bool { return d.kind == kindOnly || d.kind == kindSome && d.role.isInverse() }
	return !slices.ContainsFunc(x.chains, turns) && !slices.ContainsFunc(x.concepts, looksBack)
}

func (s *standIns) draft(head pattern, body ...pattern) {
	s.drafts = append(s.drafts, draft{head, body})
}

// conclude drafts that an individual is in a concept. For a named one, the compiler's rules take it from there.
func (s *standIns) conclude(c concept, of sort, who Term, body ...pattern) {
	switch {
	case of == standInSort:
		s.draft(member(c, standInSort, who), body...)
	case s.at(c).expression == nil || c == top:
	case s.canBeGiven(c):
		s.draft(member(c, namedSort, who), body...)
	case !s.isValue(s.at(c).filler):
		s.draft(pattern{relation{kind: hasValue, concept: c}, []Term{who}}, body...)
	}
}

// draftConcept does for stand-ins what [worker.expand] does for elements.
func (s *standIns) draftConcept(c concept) {
	d, holds := s.at(c), member(c, standInSort, termX)
	for _, implied := range d.implies {
		s.conclude(implied, standInSort, termX, holds)
	}
	for _, p := range d.pairs {
		if c < p.other {
			s.conclude(p.both, standInSort, termX, holds, member(p.other, standInSort, termX))
		}
	}
	switch {
	case c == bottom:
		s.conclude(bottom, namedSort, termX, holds)
	case d.kind == kindSome && d.given:
		s.draftGivenExistential(c)
	case d.kind == kindSome && d.filler != top:
		s.draftRecognizedExistential(c)
	case d.kind == kindSelf:
		s.draft(linked(d.role, standInSort, standInSort, termX, termX), holds)
		for _, class := range s.ranges[d.role] {
			s.conclude(class, standInSort, termX, holds)
		}
	case d.kind == kindFact:
		s.conclude(d.filler, namedSort, s.termOf(d.other), holds)
	case d.kind == kindAnywhere:
		inhabited := pattern{relation{kind: isInhabited, concept: c}, []Term{world}}
		s.draft(inhabited, member(d.filler, namedSort, termX))
		s.draft(inhabited, member(d.filler, standInSort, termX))
		s.conclude(c, standInSort, termX, inhabited, member(top, standInSort, termX))
	}
}

func (s *standIns) termOf(individual concept) Term {
	return Term{Individual: &s.at(individual).expression.Values[0]}
}

func (s *standIns) draftGivenExistential(some concept) {
	d := s.at(some)
	ofStandIn := member(some, standInSort, termX)
	if s.at(d.filler).kind == kindIndividual {
		s.draft(linked(d.role, standInSort, namedSort, termX, s.termOf(d.filler)), ofStandIn)
		return
	}
	value := standInFor(d.child)
	giveValue := func(of sort, needs pattern) {
		s.draft(linked(d.role, of, standInSort, termX, value), needs)
		for _, c := range ordered(append([]concept{top}, d.child.root...)) {
			s.conclude(c, standInSort, value, needs)
		}
	}
	giveValue(standInSort, ofStandIn)
	// The literals of a named individual lead nowhere, so the other rules say all about them.
	if len(s.sourcesOf(some)) > 0 && !s.isData(d.filler) {
		giveValue(namedSort, pattern{relation{kind: needsValue, concept: some}, []Term{termX}})
	}
}

func (s *standIns) draftRecognizedExistential(some concept) {
	d := s.at(some)
	eachStandInLink(func(from, to sort) {
		if to == standInSort || !s.isData(d.filler) {
			s.conclude(some, from, termX, linked(d.role, from, to, termX, termY), member(d.filler, to, termY))
		}
	})
}

// eachStandInLink visits the sorts of the links that have a stand-in at one end or at both.
func eachStandInLink(visit func(from, to sort)) {
	visit(namedSort, standInSort)
	visit(standInSort, namedSort)
	visit(standInSort, standInSort)
}

// draftRole gives a link the roles above its own, and its subject the domains.
func (s *standIns) draftRole(r role) {
	eachStandInLink(func(from, to sort) {
		link := linked(r, from, to, termX, termY)
		for _, super := range s.stated[r] {
			s.draft(linked(super, from, to, termX, termY), link)
		}
		s.draftDomains(r, from, link)
	})
}

func (s *standIns) draftDomains(r role, of sort, body ...pattern) {
	for _, domain := range s.ranges[r.inverse()] {
		s.conclude(domain, of, termX, body...)
	}
}

func (s *standIns) draftChain(c chain) {
	for _, start := range bothSorts {
		for _, middle := range bothSorts {
			for _, end := range bothSorts {
				first, second := linked(c.first, start, middle, termX, termY), linked(c.second, middle, end, termY, termZ)
				result := linked(c.result, start, end, termX, termZ)
				if !s.isHelper(first.relation) && !s.isHelper(second.relation) && !s.isHelper(result.relation) {
					// The axiom's own rule says this.
					continue
				}
				s.draft(result, first, second)
				if middle == standInSort && !s.isHelper(result.relation) {
					// Where domains are checked, the link would be refused without them.
					s.draftDomains(c.result, namedSort, first, second)
				}
			}
		}
	}
}

// isHelper reports whether only clauses conclude a relation. The start of a long chain is one, since no property holds it.
func (s *standIns) isHelper(r relation) bool {
	switch r.kind {
	case isMember:
		return r.subject == standInSort
	case isLinked:
		return r.subject == standInSort || r.object == standInSort || len(s.paths[r.role]) > 1
	case needsValue:
		return false
	default:
		return true
	}
}

// applicable leaves out the drafts that read a helper that can hold nothing.
func (s *standIns) applicable(drafts []draft) []draft {
	readers := map[relation][]int{}
	missing := make([]int, len(drafts))
	var ready []int
	for i, d := range drafts {
		for _, premise := range d.body {
			if s.isHelper(premise.relation) {
				readers[premise.relation] = append(readers[premise.relation], i)
				missing[i]++
			}
		}
		if missing[i] == 0 {
			ready = append(ready, i)
		}
	}
	var kept []draft
	for ; len(ready) > 0; ready = ready[1:] {
		d := drafts[ready[0]]
		kept = append(kept, d)
		for _, reader := range readers[d.head.relation] {
			missing[reader]--
			if missing[reader] == 0 {
				ready = append(ready, reader)
			}
		}
		delete(readers, d.head.relation)
	}
	return kept
}

// useful leaves out the drafts that lead to nothing about a named individual.
func (s *standIns) useful(drafts []draft) []draft {
	writers := map[relation][]draft{}
	var kept []draft
	for _, d := range drafts {
		if s.isHelper(d.head.relation) && d.head.kind != hasValue && d.head.kind != isInhabited {
			writers[d.head.relation] = append(writers[d.head.relation], d)
		} else {
			kept = append(kept, d)
		}
	}
	for i := 0; i < len(kept); i++ {
		for _, premise := range kept[i].body {
			kept = append(kept, writers[premise.relation]...)
			delete(writers, premise.relation)
		}
	}
	return kept
}

func (s *standIns) addClause(d draft) {
	clause := Clause{Head: s.literalOf(d.head)}
	for _, premise := range d.body {
		clause.Body = append(clause.Body, s.literalOf(premise))
	}
	s.Clauses = append(s.Clauses, clause)
}

func (s *standIns) literalOf(p pattern) Literal {
	switch {
	case s.isHelper(p.relation):
		return Literal{Helper: s.helperOf(p.relation), Args: p.args}
	case p.kind == isLinked:
		return Literal{Property: s.paths[p.role][0], Args: p.args}
	case p.kind == needsValue:
		atom := s.unionOf(s.sourcesOf(p.concept), s.at(p.concept).expression)
		return Literal{Class: atom.Class, Helper: atom.Helper, Args: p.args}
	default:
		return Literal{Class: s.at(p.concept).expression, Args: p.args}
	}
}

// helperOf returns the helper of a relation. One that stands for an existential becomes the way to recognize it.
func (s *standIns) helperOf(r relation) int {
	if helper, known := s.helpers[r]; known {
		return helper
	}
	atom := s.helper(s.describeRelation(r))
	s.helpers[r] = atom.Helper
	switch r.kind {
	case isLinked:
		s.Helpers[atom.Helper].Kind = OfLinks
	case isMember:
		s.Helpers[atom.Helper].Kind = OfStandIns
	case isInhabited:
		atom.Individual = world.Individual
		s.recognizing[r.concept] = atom
	case hasValue:
		if earlier, found := s.recognizing[r.concept]; found {
			s.rule(atom, earlier)
		}
		s.recognizing[r.concept] = atom
	default:
	}
	return atom.Helper
}

func (s *standIns) describeRelation(r relation) *owl.Expression {
	if r.kind == isLinked {
		return s.someAlong(r.role, &thing)
	}
	if e := s.at(r.concept).expression; e != nil {
		return e
	}
	return &thing
}
