package classify

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// Consequences are rules about named individuals. With the rules that the axioms have by
// themselves, they give all that follows through individuals that have no name.
type Consequences struct {
	Rules   []Rule
	Clauses []Clause
	Helpers []Helper
	Gaps    []Gap
	// HasStandIns says that [Consequences.Recognizes] gives the only way into an existential of owl:topObjectProperty that is needed.
	HasStandIns bool

	index *index
	// recognizing holds the further way to recognize an existential, and attached the helper of a given concept.
	recognizing map[concept]Atom
	attached    map[concept]int
}

// Helper is a class or a property that the rules make up.
type Helper struct {
	// Description gives it a name, and need not define it.
	Description *owl.Expression
	Kind        HelperKind
}

// HelperKind says what a helper holds.
type HelperKind uint8

// A helper holds named individuals, stand-ins for unnamed ones, or links between any of those.
const (
	OfIndividuals HelperKind = iota
	OfStandIns
	OfLinks
)

// Rule says that its head holds of an individual wherever all of its body does.
type Rule struct {
	Body []Atom
	Head Atom
}

// Atom puts the individual of a rule in a class.
type Atom struct {
	// Class is nil for a helper.
	Class *owl.Expression
	// Helper indexes [Consequences.Helpers].
	Helper int
	// Path, if set, speaks instead of an individual that these links lead to, and Individual of the one that it names.
	Path       []owl.Property
	Individual *owl.Value
}

// Recognizes returns an atom that shows an individual to be in an existential on the left, though it may have no named value.
func (c *Consequences) Recognizes(e *owl.Expression) (Atom, bool) {
	if len(c.recognizing) == 0 {
		return Atom{}, false
	}
	atom, found := c.recognizing[c.index.recognized(e)]
	return atom, found
}

// Gives returns the helper that must hold wherever a rule puts an individual in a restriction on the right.
func (c *Consequences) Gives(e *owl.Expression) (helper int, found bool) {
	if len(c.attached) == 0 {
		return 0, false
	}
	helper, found = c.attached[c.index.given(e)]
	return helper, found
}

// source is an element that named individuals can be known to be like: that of a
// named class, of a restriction that some rule gives, or a probe under conditions.
type source struct {
	*element
	// above are the sources whose consequences it gets through rules of their own.
	above []elementID
	// atom stands for it, once a rule has needed that.
	atom *Atom
}

// derivation is [Consequences] in the making.
type derivation struct {
	*saturation
	*Consequences
	sources map[elementID]*source
	// holders lists the sources that hold each concept that a rule may need, in order.
	holders map[concept][]elementID
	unions
}

// Derive works out the consequences of axioms. It leaves out the facts that they assert, which may be retracted.
func Derive(ctx context.Context, axioms []owl.Axiom) (*Consequences, error) {
	c := withinBudget(withConditions, func(depth effort) (*Consequences, *saturation) {
		d := derive(ctx, axioms, depth)
		return d.Consequences, d.saturation
	})
	return c, ctx.Err()
}

func derive(ctx context.Context, axioms []owl.Axiom, depth effort) *derivation {
	x := newIndex(len(axioms))
	x.read(axioms)
	x.finish()
	d := &derivation{
		saturation:   newSaturation(ctx, x, depth),
		Consequences: &Consequences{index: x, recognizing: map[concept]Atom{}, attached: map[concept]int{}},
		sources:      map[elementID]*source{},
		holders:      map[concept][]elementID{},
		unions:       unions{byMembers: map[string]Atom{}},
	}
	named, restrictions := d.namedElements(), d.attachedElements()
	d.saturate()
	if d.isVoid() {
		return d
	}
	t := d.newTaxonomy(named)
	d.addClasses(t)
	d.addRestrictions(t, restrictions)
	d.addConditionals(d.surveyUnnamed())
	if d.isVoid() {
		return d
	}
	below := d.surveyUnnamed()
	d.stepLimit = maxSteps

	d.exportHeld()
	d.exportLinks()
	d.recognizeExistentials()
	d.ruleGaps(below)
	d.followChains(below)
	d.addStandIns()
	d.defineUnions()
	d.Gaps = d.allGaps()
	return d
}

func (s *saturation) attachedElements() (elements []*element) {
	for c := range concept(len(s.concepts)) {
		if d := s.at(c); d.attached && (d.kind == kindSome || d.kind == kindOnly || d.kind == kindSelf) {
			elements = append(elements, s.elementOf(c))
		}
	}
	return elements
}

func (d *derivation) rule(head Atom, body ...Atom) {
	d.Rules = append(d.Rules, Rule{Body: body, Head: head})
}

func (d *derivation) helper(description *owl.Expression) Atom {
	d.Helpers = append(d.Helpers, Helper{Description: description})
	return Atom{Helper: len(d.Helpers) - 1}
}

// atomOf returns the atom that says what a concept does.
func (d *derivation) atomOf(c concept) Atom {
	if def := d.at(c); def.kind == kindFact || def.kind == kindAssumption {
		return Atom{Class: d.at(def.filler).expression, Individual: &d.at(def.other).expression.Values[0]}
	}
	return Atom{Class: d.at(c).expression}
}

// addSource notes what a source holds, but for what is known without it.
func (d *derivation) addSource(s *source, known *element) {
	d.sources[s.id] = s
	for _, c := range s.holds.items {
		def := d.at(c)
		needed := s.isProbe || def.exported || def.kind == kindSome || def.kind == kindOnly || c == emptyBelow
		if needed && (known == nil || !known.holds.has(c)) {
			d.holders[c] = append(d.holders[c], s.id)
		}
	}
}

// sourceAtom returns the atom that holds of the individuals that are like a source.
func (d *derivation) sourceAtom(id elementID) Atom {
	s := d.sources[id]
	if s.atom == nil {
		s.atom = new(d.helper(d.at(s.root[0]).expression))
		if s.isProbe {
			d.rule(*s.atom, d.conditionAtoms(s.root)...)
		} else {
			d.attached[s.root[0]] = s.atom.Helper
		}
	}
	return *s.atom
}

// addClasses makes each named class a source, with rules for those of its direct parents that are not stated.
func (d *derivation) addClasses(t *taxonomy) {
	subsume := func(sub, super concept) {
		if super != top && !d.isStated(sub, super, t) {
			d.rule(d.atomOf(super), d.atomOf(sub))
		}
	}
	for _, class := range t.classes {
		s := &source{element: d.byConcept[class], atom: new(d.atomOf(class))}
		parents := t.parents[class]
		if leader := t.leader[class]; leader != class {
			parents = []concept{leader}
			subsume(leader, class)
		}
		for _, parent := range parents {
			s.above = append(s.above, d.byConcept[parent].id)
			subsume(class, parent)
		}
		d.addSource(s, nil)
	}
}

// isStated reports whether the axioms put one class below another in so many words, or through equivalent ones.
func (d *derivation) isStated(sub, super concept, t *taxonomy) bool {
	var reached set[concept]
	reached.add(sub)
	for i := 0; i < len(reached.items); i++ {
		for _, implied := range d.at(reached.items[i]).implies {
			if !d.canBeGiven(implied) {
				continue
			}
			d.leaves(implied, func(c concept) {
				if d.at(c).kind == kindClass && (t.leader[c] == t.leader[sub] || t.leader[c] == t.leader[super]) {
					reached.add(c)
				}
			})
		}
	}
	return reached.has(super)
}

// addRestrictions makes a source of each restriction that a rule gives, with rules for the named classes above it.
func (d *derivation) addRestrictions(t *taxonomy, restrictions []*element) {
	for _, e := range restrictions {
		s := &source{element: e}
		d.addSource(s, nil)
		for _, parent := range t.direct(t.classesOf(e)) {
			s.above = append(s.above, d.byConcept[parent].id)
			if parent != top {
				d.rule(d.atomOf(parent), d.sourceAtom(e.id))
			}
		}
	}
}

// mostGeneral returns those of some sources that do not get their consequences from another of them, in order.
func (d *derivation) mostGeneral(members []elementID) (general []elementID) {
	var all set[elementID]
	for _, id := range members {
		all.add(id)
	}
	for _, id := range all.items {
		if !slices.ContainsFunc(d.sources[id].above, all.has) {
			general = append(general, id)
		}
	}
	return ordered(general)
}

// heldConcepts lists the keys of holders, in order.
func (d *derivation) heldConcepts() (concepts []concept) {
	for c := range d.holders {
		concepts = append(concepts, c)
	}
	return ordered(concepts)
}

// exportHeld gives rules for what sources hold by way of their children: contradictions, restrictions, and facts about individuals.
func (d *derivation) exportHeld() {
	for _, c := range d.heldConcepts() {
		if !d.canBeGiven(c) || d.atomOf(c).Class == nil {
			continue
		}
		always := d.at(c).exported || c == emptyBelow
		for _, id := range d.mostGeneral(d.holders[c]) {
			if s := d.sources[id]; s.isProbe || always && s.root[0] != c {
				d.rule(d.atomOf(c), d.sourceAtom(id))
			}
		}
	}
}

// exportLinks gives rules for the links to named individuals that chains make through unnamed ones.
func (d *derivation) exportLinks() {
	for _, e := range d.elements {
		individual := d.individualOf(e)
		if individual == top {
			continue
		}
		links := slices.Clone(e.parents)
		slices.SortFunc(links, func(a, b incoming) int { return int(a.role - b.role) })
		for _, group := range links {
			stated, isStated := d.byShape[shape{kind: kindSome, given: true, role: group.role, filler: individual}]
			for _, id := range d.mostGeneral(d.sourcesAmong(group.from.items)) {
				if len(d.paths[group.role]) == 1 && (!isStated || !d.elements[id].holds.has(stated)) {
					d.rule(d.linkAtom(group.role, individual), d.sourceAtom(id))
				}
			}
		}
	}
}

func (d *derivation) linkAtom(r role, individual concept) Atom {
	return Atom{Class: &owl.Expression{Op: owl.HasValue, Property: d.paths[r][0], Values: d.at(individual).expression.Values}}
}

func (d *derivation) sourcesAmong(elements []elementID) []elementID {
	return slices.DeleteFunc(slices.Clone(elements), func(id elementID) bool { return d.sources[id] == nil })
}

// recognizeExistentials lets an existential on the left be met by the sources that hold it, where that can give anything new.
func (d *derivation) recognizeExistentials() {
	for _, c := range d.heldConcepts() {
		if def := d.at(c); def.kind != kindSome || def.given || d.isValue(def.filler) {
			continue
		}
		if slices.ContainsFunc(d.holders[c], func(id elementID) bool { return d.elements[id].isProbe || !d.isSettled(c, d.elements[id]) }) {
			d.recognizing[c] = d.unionOf(d.holders[c], d.at(c).expression)
		}
	}
}

// isSettled reports whether all that a recognized concept can lead to is named classes that an element has already.
func (d *derivation) isSettled(c concept, e *element) bool {
	def := d.at(c)
	settled := !def.joined && e.holds.has(c)
	for _, implied := range def.implies {
		if !slices.Contains(def.parts, implied) {
			d.leaves(implied, func(leaf concept) { settled = settled && d.at(leaf).kind == kindClass })
		}
	}
	return settled && !slices.ContainsFunc(def.parts, func(part concept) bool { return !d.isSettled(part, e) })
}
