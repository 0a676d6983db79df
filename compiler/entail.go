package compiler

import (
	"context"
	"slices"
	"strconv"
	"sync"

	"github.com/ontodb/ontodb/internal/classify"
	"github.com/ontodb/ontodb/owl"
)

// What follows through individuals that have no name is worked out by the classifier, before any rule
// is made. It comes back as rules over named classes and helpers, and each helper becomes a hidden class.

// entailment is the classifier's part of a compilation.
type entailment struct {
	// consequences is nil if the ontology has nothing to classify.
	consequences *classify.Consequences
	// helpers holds the hidden predicate of each of its helpers.
	helpers []Relation
	// entailing says that the rule in hand is one of the consequences.
	entailing bool
	// entailedRules finds by its key each rule that an axiom has given with the classifier's help.
	entailedRules map[string]int
}

// helperAxiom is the origin of the rules that conclude a helper.
var helperAxiom = &owl.Axiom{Kind: owl.Other, Text: "the ontology entails it"}

// needsClassifier reports whether an axiom can entail anything that its own rules do not give.
func needsClassifier(a owl.Axiom) bool {
	isComplex := func(e owl.Expression) bool { return e.Op != owl.Named && e.Op != owl.Datatype && e.Op != "" }
	switch a.Kind {
	case owl.Reflexive, owl.DisjointUnion:
		return true
	case owl.Domain, owl.Range:
		if isUniversalProperty(a.Properties[0]) {
			return true
		}
	case owl.Implication:
		return slices.ContainsFunc(slices.Concat(a.Rule.Body, a.Rule.Head), func(atom owl.Atom) bool { return isComplex(atom.Class) })
	case owl.SubClassOf, owl.EquivalentClasses:
		if isEverything(a.Classes[0]) || a.Kind == owl.EquivalentClasses && isEverything(a.Classes[1]) {
			return true
		}
	default:
	}
	return slices.ContainsFunc(a.Classes, isComplex)
}

// classify finds the consequences of the logical axioms, and makes room for their helpers.
func (c *compilation) classify(ctx context.Context, logical []owl.Axiom) (err error) {
	c.Classified = true
	if !slices.ContainsFunc(logical, needsClassifier) {
		return nil
	}
	c.entailedRules = map[string]int{}
	c.consequences, err = classify.Derive(ctx, logical)
	if err != nil {
		return err
	}
	for i, helper := range c.consequences.Helpers {
		p := c.predicateOf(helper)
		p.Table = "ontodb_entailed_" + strconv.Itoa(i+1)
		c.helpers = append(c.helpers, Positive(len(c.Predicates)))
		c.Predicates = append(c.Predicates, p)
	}
	return nil
}

// predicateOf gives each kind of helper names of its own, since a migration matches hidden predicates by name.
func (c *compilation) predicateOf(helper classify.Helper) Predicate {
	description := helper.Description.Format(c.display)
	switch helper.Kind {
	case classify.OfStandIns:
		return Predicate{Name: "(an unnamed " + description + ")", Hidden: true}
	case classify.OfLinks:
		return Predicate{Name: "(a link for " + description + ")", Objects: Individuals, Hidden: true}
	default:
		return Predicate{Name: "(" + description + ")", Hidden: true}
	}
}

// leftUnnamed returns the bodies that prove x to be in an existential, though no value of it may have a name.
func (c *compilation) leftUnnamed(e owl.Expression, x Term) []body {
	if c.consequences == nil {
		return nil
	}
	atom, found := c.consequences.Recognizes(&e)
	if !found {
		return nil
	}
	return c.bodiesOf(atom, x)
}

// rightUnnamed lets the consequences of a restriction follow wherever b holds.
func (c *compilation) rightUnnamed(b body, e owl.Expression, x Term) {
	if c.consequences == nil {
		return
	}
	if helper, found := c.consequences.Gives(&e); found {
		b.entailed = true
		c.infer(b, Atom{c.helpers[helper], []Term{x}})
	}
}

// bodiesOf returns the bodies that prove an atom of the classifier's.
func (c *compilation) bodiesOf(atom classify.Atom, x Term) []body {
	if atom.Individual != nil {
		x = c.constant(*atom.Individual)
	}
	bodies := []body{{entailed: true}}
	for _, p := range atom.Path {
		y := c.variable()
		bodies, x = product(bodies, c.leftLink(p, x, y)), y
	}
	if atom.Class != nil {
		return product(bodies, c.left(*atom.Class, x))
	}
	return product(bodies, []body{body{}.with(Atom{c.helpers[atom.Helper], []Term{x}})})
}

// addConsequences emits the classifier's rules, and notes its gaps. Logical points at the axioms that it was given.
func (c *compilation) addConsequences(ctx context.Context, logical []*owl.Axiom) error {
	if c.consequences == nil {
		return nil
	}
	c.entailing = true
	stated := sync.OnceValue(c.statedClasses)
	for i, rule := range c.consequences.Rules {
		switch head := rule.Head; {
		case i%1024 == 0 && ctx.Err() != nil:
			return ctx.Err()
		case head.Individual != nil && head.Class.Op == owl.Named && stated()[membership{c.value(*head.Individual).Text, head.Class.IRI}]:
			// The ontology says so outright.
		default:
			c.addConsequence(rule)
		}
	}
	for _, clause := range c.consequences.Clauses {
		c.addClause(clause)
	}
	c.entailing = false
	c.addGaps(c.consequences.Gaps, logical)
	return nil
}

// membership is an individual's stored name and a class's IRI.
type membership struct{ individual, class string }

// statedClasses returns the classes that the ontology's statements put individuals in, and the stated classes above those.
func (c *compilation) statedClasses() map[membership]bool {
	stated := map[membership]bool{}
	for _, s := range c.statements {
		if s.Relation.Negated() || !c.Predicate(s.Relation).IsClass() {
			continue
		}
		for _, class := range c.taxonomy.ancestors(s.Relation) {
			stated[membership{s.Subject, c.Predicate(class).IRI}] = true
		}
	}
	return stated
}

func (c *compilation) addConsequence(rule classify.Rule) {
	c.axiom, c.reasons, c.nextVar = c.axiomOf(rule), nil, 0
	x := c.variable()
	bodies := []body{{}}
	for _, atom := range rule.Body {
		bodies = c.conjoined(bodies, c.bodiesOf(atom, x))
	}
	if rule.Head.Individual != nil {
		x = c.constant(*rule.Head.Individual)
	}
	for _, b := range bodies {
		if rule.Head.Class != nil {
			c.right(b, *rule.Head.Class, x)
		} else {
			c.infer(b, Atom{c.helpers[rule.Head.Helper], []Term{x}})
		}
	}
}

// axiomOf spells a consequence as an axiom that no file has.
func (c *compilation) axiomOf(rule classify.Rule) *owl.Axiom {
	premise := rule.Body[0]
	if rule.Head.Class == nil || rule.Head.Individual != nil || premise.Class == nil || len(rule.Body) > 1 {
		return helperAxiom
	}
	return &owl.Axiom{Kind: owl.SubClassOf, Classes: []owl.Expression{*premise.Class, *rule.Head.Class}}
}

// addGaps notes the gaps of the axioms that no omission speaks of already.
func (c *compilation) addGaps(gaps []classify.Gap, axioms []*owl.Axiom) {
	omitted := map[int]bool{}
	for _, o := range c.Omissions {
		omitted[o.Origin] = o.bearsOnInference()
	}
	for _, gap := range gaps {
		axiom := wholeOntology
		if gap.Axiom >= 0 {
			axiom = axioms[gap.Axiom]
		}
		if origin := c.originOf(axiom); !omitted[origin] {
			c.Gaps = append(c.Gaps, Omission{Origin: origin, Reason: gap.Reason, Partly: true})
		}
	}
}

var wholeOntology = &owl.Axiom{Kind: owl.Other, Text: "the ontology as a whole"}

const annotationReason = "the domain and range of an annotation property have no logical meaning"

func (o Omission) bearsOnInference() bool {
	return o.Reason != annotationReason && o.Reason != owl.ShapeReason
}

// Incomplete lists why a named individual may lack a class or a link that is entailed, or an inconsistency
// may go unnoticed. If there is no reason, and the program is [Program.Classified], inference is complete.
func (p *Program) Incomplete() []Omission {
	bearing := slices.DeleteFunc(slices.Clone(p.Omissions), func(o Omission) bool { return !o.bearsOnInference() })
	return append(bearing, p.Gaps...)
}

// addInferredEdges gives the terms of annotations the is_a parents that the ontology entails and does not state.
func (c *compilation) addInferredEdges(ctx context.Context, axioms []owl.Axiom) error {
	h, err := classify.Classify(ctx, axioms, nil)
	if err != nil {
		return err
	}
	stated := c.termEdges()
	join := func(sub, super string) {
		child, okChild := c.classes[sub]
		parent, okParent := c.classes[super]
		edge := termEdge{child, parent, IsA}
		if !okChild || !okParent || child == parent || !c.Predicate(child).Term || !c.Predicate(parent).Term || stated[edge] {
			return
		}
		known := len(c.Rules)
		c.addEdge(edge, &owl.Axiom{Kind: owl.SubClassOf, Classes: []owl.Expression{{Op: owl.Named, IRI: sub}, {Op: owl.Named, IRI: super}}})
		for i := known; i < len(c.Rules); i++ {
			c.Rules[i].Entailed = true
		}
	}
	for _, group := range h.Groups {
		for _, class := range group.Classes {
			for _, equivalent := range group.Classes {
				join(class, equivalent)
			}
			for _, parent := range group.Parents {
				for _, super := range h.Groups[parent].Classes {
					join(class, super)
				}
			}
		}
	}
	return nil
}
