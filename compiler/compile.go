package compiler

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
)

// Compile returns the program of an ontology, and the statements that its
// files make about individuals.
// It fails if an option names something that the ontology lacks, if a rule is
// unsafe or would make values without end, or if a rule file says more than can be enforced.
func Compile(o *owl.Ontology, options Options) (*Program, []Statement, error) {
	return CompileContext(context.Background(), o, options)
}

// CompileContext is [Compile], and gives up when ctx ends.
func CompileContext(ctx context.Context, o *owl.Ontology, options Options) (*Program, []Statement, error) {
	c := &compilation{
		Program:    &Program{Options: options, Names: NamesOf(o), Axioms: len(o.Axioms)},
		classes:    make(map[string]Relation, len(o.Entities)),
		properties: map[string]Relation{},
		hidden:     map[string]Relation{},
		emitted:    map[string]bool{},
		documents:  map[string]int{},
		origins:    make(map[*owl.Axiom]int, len(o.Axioms)),
	}
	// Growing into the size of the Gene Ontology would take longer than filling it.
	c.Rules = slices.Grow(c.Rules, len(o.Entities)+2*len(o.Axioms))
	c.Origins = append(make([]Origin, 0, 1+len(o.Axioms)), Origin{Text: "nothing is both so and not so"})
	for i, d := range o.Documents {
		c.Documents = append(c.Documents, Document{File: d.File, Digest: d.Digest, IRI: d.IRI, Version: d.Version, Rules: d.Rules})
		c.documents[d.File] = i
	}
	c.chooseProfiles(o)
	if err := c.chooseFollowed(o.Entities); err != nil {
		return nil, nil, err
	}
	c.addPredicates(builtinAnnotations(o.Axioms), o.Entities)
	c.name(0)
	var logical []owl.Axiom
	var originals []*owl.Axiom
	for i := range o.Axioms {
		if a := &o.Axioms[i]; c.profileAt(a.At) != Annotations {
			logical, originals = append(logical, *a), append(originals, a)
		}
	}
	c.taxonomy = c.readTaxonomy(logical)
	c.settleObjects(logical)
	if options.Classify {
		c.keepLogic(o.Axioms)
	} else {
		c.keepLogic(logical)
	}
	if err := c.classify(ctx, logical); err != nil {
		return nil, nil, err
	}
	c.addContradictionRules(0)
	for i := range o.Axioms {
		c.compileAxiom(&o.Axioms[i])
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
	}
	c.addImpliedEdges()
	if options.Classify && len(logical) < len(o.Axioms) {
		if err := c.addInferredEdges(ctx, o.Axioms); err != nil {
			return nil, nil, err
		}
	}
	if err := c.addConsequences(ctx, originals); err != nil {
		return nil, nil, err
	}
	c.meetUnions()
	c.listIndividuals(logical, o.Individuals)
	c.addEquality()
	if err := errors.Join(append(c.refusals, c.endlessRules()...)...); err != nil {
		return nil, nil, err
	}
	c.settleOverflowChecks()
	if options.Layout == "" {
		c.Options.Layout = c.FittingLayout()
	}
	return c.Program, c.statements, nil
}

// FittingLayout returns the layout for a program of p's size.
func (p *Program) FittingLayout() Layout {
	n := 0
	for i := range p.Predicates {
		if q := &p.Predicates[i]; !q.Hidden && !q.Annotation {
			n++
		}
	}
	if n > MaxTables {
		return Packed
	}
	return Tables
}

// compilation is a Program in the making.
type compilation struct {
	*Program
	classes, properties map[string]Relation
	// hidden finds a hidden class by its definition.
	hidden    map[string]Relation
	emitted   map[string]bool
	documents map[string]int
	origins   map[*owl.Axiom]int
	// followed names each followed relation, and shorthands each relation that has no table.
	followed, shorthands map[string]string
	taxonomy             taxonomy
	refusals             []error
	unions               []statedUnion
	requiredUnions       []requiredUnion
	impliedEdges         []impliedEdge
	statements           []Statement
	// classesOfNames are the hidden classes that equal individuals do not share.
	classesOfNames []Relation
	// individuals is the hidden class of all individuals, or 0 while no rule has needed it.
	individuals Relation
	entailment

	// The axiom in hand: what it has given so far, and the next free variable.
	axiom    *owl.Axiom
	enforced bool
	reasons  []string
	nextVar  int
}

// builtinAnnotations returns the built-in annotation properties that get a table: label, comment, and any other that is asserted.
func builtinAnnotations(axioms []owl.Axiom) []owl.Entity {
	builtin := []owl.Entity{{IRI: owl.Label, Kind: owl.AnnotationProperty}, {IRI: owl.Comment, Kind: owl.AnnotationProperty}}
	for i := range axioms {
		a := &axioms[i]
		if a.Kind != owl.PropertyAssertion || !owl.IsBuiltinAnnotation(a.Properties[0].IRI) {
			continue
		}
		iri := a.Properties[0].IRI
		if !slices.ContainsFunc(builtin, func(e owl.Entity) bool { return e.IRI == iri }) {
			builtin = append(builtin, owl.Entity{IRI: iri, Kind: owl.AnnotationProperty})
		}
	}
	return builtin
}

func (c *compilation) addPredicates(builtin, entities []owl.Entity) {
	onlyTerms := !slices.ContainsFunc(c.Documents, func(d Document) bool { return d.Profile == OWL })
	c.Predicates = make([]Predicate, 0, len(entities)+len(builtin))
	for i, e := range append(builtin, entities...) {
		p := Predicate{IRI: e.IRI, Label: e.Label, Shorthand: e.Shorthand, AltIDs: e.AltIDs, Negatable: !c.Options.NoNegation}
		if i >= len(builtin) && c.profileAt(e.At) == Annotations && !c.describeTerm(&p, e) && onlyTerms {
			continue
		}
		index := c.properties
		switch e.Kind {
		case owl.Class:
			index = c.classes
		case owl.ObjectProperty:
			p.Objects = Individuals
		case owl.DataProperty:
			p.Objects, p.Datatype = Literals, literal.String
		case owl.AnnotationProperty:
			p.Objects, p.Datatype, p.Annotation, p.Negatable = Either, literal.String, true, false
		case owl.PlainProperty:
			p.Objects = Either
		}
		if _, known := index[e.IRI]; !known {
			index[e.IRI] = Positive(len(c.Predicates))
			c.Predicates = append(c.Predicates, p)
		}
	}
}

// addContradictionRules makes each predicate from index first on exclude its negation.
func (p *Program) addContradictionRules(first int) {
	for i := first; i < len(p.Predicates); i++ {
		p.addContradictionRule(i)
	}
}

func (p *Program) addContradictionRule(predicate int) {
	if q := &p.Predicates[predicate]; q.Negatable {
		args := []Term{{Var: 0}, {Var: 1}}
		if q.IsClass() {
			args = args[:1]
		}
		r := Positive(predicate)
		p.Rules = append(p.Rules, Rule{Kind: Deny, Body: []Atom{{r, args}, {r.Opposite(), args}}})
	}
}

func (c *compilation) compileAxiom(a *owl.Axiom) {
	c.axiom, c.enforced, c.reasons, c.nextVar = a, false, nil, 0
	if c.profileAt(a.At) == Annotations && a.Reason != owl.ShapeReason {
		c.translateHierarchy(a)
	} else {
		c.translate(*a)
	}
	if len(c.reasons) > 0 && len(c.Documents) > 0 && c.Documents[c.documents[a.At.File]].Rules {
		c.refuse(strings.Join(c.reasons, "; "), "docs/rules.md lists what a rule can say")
	} else if len(c.reasons) > 0 {
		c.Omissions = append(c.Omissions, Omission{Origin: c.originOf(a), Reason: strings.Join(c.reasons, "; "), Partly: c.enforced})
	}
}

func (c *compilation) originOf(a *owl.Axiom) int {
	if _, known := c.origins[a]; !known {
		c.origins[a] = len(c.Origins)
		c.Origins = append(c.Origins, Origin{Text: a.Format(c.display), File: a.At.File, Line: a.At.Line})
	}
	return c.origins[a]
}

// omit records that the axiom in hand says more than its rules do.
func (c *compilation) omit(reason string) {
	if !slices.Contains(c.reasons, reason) {
		c.reasons = append(c.reasons, reason)
	}
}

// display spells an IRI in the text of an axiom.
func (c *compilation) display(iri string) string {
	if r, ok := c.classes[iri]; ok {
		return c.Name(r)
	}
	if r, ok := c.properties[iri]; ok {
		return c.Name(r)
	}
	if name := c.shorthands[iri]; name != "" {
		return name
	}
	if local, ok := strings.CutPrefix(iri, owlNamespace); ok {
		return "owl:" + local
	}
	if local, ok := strings.CutPrefix(iri, rdfsNamespace); ok {
		return "rdfs:" + local
	}
	if local, ok := strings.CutPrefix(iri, owl.Builtins); ok {
		return "swrlb:" + local
	}
	if iri == owl.MakeThing {
		return "swrlx:makeOWLThing"
	}
	if name := literal.Shorten(iri); name != iri {
		return name
	}
	return c.Names.Shorten(iri)
}

func (c *compilation) value(v owl.Value) Value {
	if v.Datatype == "" {
		return Value{Text: c.Names.Shorten(v.Text)}
	}
	text, datatype, lang := literal.Stored(v.Text, v.Datatype, v.Lang)
	return Value{text, datatype, lang}
}

func (c *compilation) constant(v owl.Value) Term {
	value := c.value(v)
	return Term{Value: &value}
}

func (c *compilation) variable() Term {
	c.nextVar++
	return Term{Var: c.nextVar - 1}
}

// class returns the atom that puts x in a named class.
func (c *compilation) class(iri string, x Term) (Atom, bool) {
	r, ok := c.classes[iri]
	if !ok {
		c.omit(c.display(iri) + " is built in, and has no table")
	}
	return Atom{r, []Term{x}}, ok
}

// link returns the atom that leads from x to y along p.
func (c *compilation) link(p owl.Property, x, y Term) (Atom, bool) {
	r, ok := c.property(p.IRI)
	if !ok {
		c.omit(c.display(p.IRI) + " is built in, and has no table")
	}
	if p.Inverse {
		x, y = y, x
	}
	return Atom{r, []Term{x, y}}, ok
}

// negation returns the opposite of a, if there is a table for it.
func (c *compilation) negation(a Atom) (Atom, bool) {
	return Atom{a.Relation.Opposite(), a.Args}, c.Predicate(a.Relation).Negatable
}
