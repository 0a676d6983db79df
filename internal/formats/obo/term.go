package obo

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// heldClause waits for the Typedefs of the relations that it names.
type heldClause struct {
	subject rdf.Term
	in      frameKind
	clause  clause
}

// definition gathers the intersection_of or the union_of clauses of one term.
// They may lie in several frames with the same id, and an equivalence with only
// some of them would be wrong.
type definition struct {
	definitionKey
	clauses []clause
}

type definitionKey struct {
	id   string
	role role
}

// termOrInstance translates what it can of a frame (sections 5.2 and 5.5), and
// holds the rest.
func (d *document) termOrInstance(f *frame) {
	subject := d.ids.term(f.id)
	class := rdf.OWL + "Class"
	if f.kind == instanceFrame {
		class = rdf.OWL + "NamedIndividual"
	}
	d.declare(subject, class, f)
	for i := range f.clauses {
		c := &f.clauses[i]
		d.out.line = c.line
		switch c.tag.role {
		case roleRelationship:
			d.hold(subject, c)
		case roleIsA, roleEquivalent, roleDisjoint:
			if c.qualifier(gciRelation) != "" {
				d.hold(subject, c)
			} else {
				d.classAxiom(subject, c)
			}
		case roleIntersection, roleUnion:
			d.holdDefinition(definitionKey{f.id, c.tag.role}, c)
		case roleInstanceOf:
			d.state(subject, rdfType, d.ids.term(c.value), c)
		default:
			d.annotateOrHold(subject, c)
		}
	}
}

// declare gives the frame's subject its class, at the line of its id.
func (d *document) declare(subject rdf.Term, class string, f *frame) {
	first := slices.IndexFunc(f.clauses, func(c clause) bool { return c.tag.role == roleID })
	d.out.line = f.clauses[first].line
	d.out.triple(subject, rdfType, named(class))
	if d.defaultNamespace != "" && !slices.ContainsFunc(f.clauses, func(c clause) bool { return c.tag.iri == Namespace }) {
		d.out.triple(subject, Namespace, text(d.defaultNamespace))
	}
}

func (d *document) annotateOrHold(subject rdf.Term, c *clause) {
	if c.tag.shape == shapePropertyValue && (isUnprefixed(c.relations[0]) || c.detail == "" && isUnprefixed(c.value)) {
		d.hold(subject, c)
	} else {
		d.annotate(subject, c)
	}
}

func isUnprefixed(id string) bool { return !strings.Contains(id, ":") }

func (d *document) hold(subject rdf.Term, c *clause) {
	d.held = append(d.held, &heldClause{subject, d.frame.kind, *c})
}

func (d *document) holdDefinition(key definitionKey, c *clause) {
	def := d.definitions[key]
	if def == nil {
		def = &definition{definitionKey: key}
		d.definitions[key] = def
		d.definitionOrder = append(d.definitionOrder, def)
	}
	def.clauses = append(def.clauses, *c)
}

func (d *document) release(h *heldClause) {
	c := &h.clause
	d.out.line = c.line
	switch {
	case c.tag.role == roleAnnotation:
		d.annotate(h.subject, c)
	case c.tag.role == roleRelationship && (h.in == instanceFrame || d.relations[c.relations[0]].has(isMetadataTag)):
		d.state(h.subject, d.relation(c.relations[0]).Value, d.ids.term(c.value), c)
	default:
		d.classAxiom(h.subject, c)
	}
}

func (d *document) classAxiom(subject rdf.Term, c *clause) {
	predicate := subClassOf
	switch c.tag.role {
	case roleEquivalent:
		predicate = rdf.OWL + "equivalentClass"
	case roleDisjoint:
		predicate = rdf.OWL + "disjointWith"
	default:
	}
	subject = d.narrowed(subject, c)
	d.state(subject, predicate, d.classExpression(c), c)
}

func (d *document) define(def *definition) error {
	first := &def.clauses[0]
	if len(def.clauses) == 1 {
		return diag.At(d.pos(first.line), diag.Syntax, "%s has only one %s, and a definition needs at least two", def.id, first.name).
			Fix("add the missing clause, or write is_a, relationship or equivalent_to instead")
	}
	whole := clause{tag: first.tag, restricts: true}
	operands := make([]rdf.Term, len(def.clauses))
	for i := range def.clauses {
		c := &def.clauses[i]
		d.out.line = c.line
		operands[i] = d.classExpression(c)
		whole.qualifiers = append(whole.qualifiers, c.qualifiers...)
	}
	operator := rdf.OWL + "intersectionOf"
	if def.role == roleUnion {
		operator = rdf.OWL + "unionOf"
	}
	d.out.line = first.line
	subject := d.narrowed(d.ids.term(def.id), &whole)
	d.state(subject, rdf.OWL+"equivalentClass", d.out.class(operator, d.out.list(operands)), &whole)
	return nil
}

// narrowed applies the gci qualifiers, which confine an axiom to part of the
// class (section 5.2.2).
func (d *document) narrowed(class rdf.Term, c *clause) rdf.Term {
	relation := c.qualifier(gciRelation)
	if relation == "" {
		return class
	}
	c.general = true
	filler := d.ids.term(c.qualifier(gciFiller))
	return d.out.allOf(class, d.out.restriction(d.relation(relation), rdf.OWL+"someValuesFrom", filler))
}

// classExpression translates a class, or a relation and a class (section 5.3).
func (d *document) classExpression(c *clause) rdf.Term {
	target := d.ids.term(c.value)
	if len(c.relations) == 0 {
		return target
	}
	c.restricts = true
	property := d.relation(c.relations[0])
	var parts []rdf.Term
	add := func(operator string, operand rdf.Term) {
		parts = append(parts, d.out.restriction(property, operator, operand))
	}
	for _, q := range c.qualifiers {
		switch operator := cardinalityOperators[q.name]; {
		case operator != "" && q.name != minCardinality && strings.Trim(q.value, "0") == "":
			add(rdf.OWL+"allValuesFrom", d.out.class(rdf.OWL+"complementOf", target))
		case operator != "":
			add(operator, typed(q.value, rdf.XSD+"nonNegativeInteger"))
			d.out.triple(parts[len(parts)-1], rdf.OWL+"onClass", target)
		case q.name == allSome && q.value == "true":
			add(rdf.OWL+"someValuesFrom", target)
		case q.name == allOnly && q.value == "true":
			add(rdf.OWL+"allValuesFrom", target)
		}
	}
	switch {
	case len(parts) > 0:
		return d.out.allOf(parts...)
	case d.relations[c.relations[0]].has(isClassLevel):
		return d.out.restriction(property, rdf.OWL+"hasValue", target)
	default:
		return d.out.restriction(property, rdf.OWL+"someValuesFrom", target)
	}
}

var cardinalityOperators = map[string]string{
	cardinality:    rdf.OWL + "qualifiedCardinality",
	minCardinality: rdf.OWL + "minQualifiedCardinality",
	maxCardinality: rdf.OWL + "maxQualifiedCardinality",
}
