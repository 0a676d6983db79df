package owl

import (
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Limits on one expression. Blank nodes can be shared, so a few triples can
// describe a tree that is too large for anyone to walk.
const (
	maxExpressionDepth = 500
	maxExpressionSize  = 200_000
)

// measuredExpression is an expression with its measures as a tree.
type measuredExpression struct {
	Expression
	size, depth int
}

func leaf(e Expression) measuredExpression { return measuredExpression{e, 1, 1} }

func unreadable() measuredExpression { return leaf(Expression{Op: Unreadable}) }

func (b *measuredExpression) adopt(operand measuredExpression) {
	b.Operands = append(b.Operands, operand.Expression)
	b.size = min(b.size+operand.size, maxExpressionSize+1)
	b.depth = max(b.depth, operand.depth+1)
}

// combine applies And or Or to one or more operands.
func combine(op Operator, operands []measuredExpression) measuredExpression {
	if len(operands) == 1 {
		return operands[0]
	}
	b := leaf(Expression{Op: op, Operands: make([]Expression, 0, len(operands))})
	for _, operand := range operands {
		b.adopt(operand)
	}
	return b
}

func (r *reader) class(n nodeID) Expression { return r.expression(n, false).Expression }

// asDataRange tells [reader.expression] that a data range is expected.
const asDataRange = true

// expression reads the class expression or data range at n. inData says that a
// data range is expected, which decides what an undeclared IRI is.
func (r *reader) expression(n nodeID, inData bool) measuredExpression {
	name := r.iri(n)
	switch {
	case r.is(n, blank):
		r.mark(n, structure)
		return r.build(n, inData || r.is(n, datatype))
	case name == "":
		return unreadable()
	case name == rdfsResource:
		return leaf(Expression{Op: Named, IRI: Thing})
	case r.is(n, datatype) && !r.is(n, class), inData && !r.is(n, class|reserved):
		if r.isDefinedDatatype(n) {
			return r.build(n, asDataRange)
		}
		return leaf(Expression{Op: Datatype, IRI: name})
	default:
		r.mention(n, class)
		return leaf(Expression{Op: Named, IRI: name})
	}
}

// isDefinedDatatype tells whether n names a datatype with one definition. The
// model has no such axiom, so the definition stands wherever the name is used.
func (r *reader) isDefinedDatatype(n nodeID) bool {
	if !r.is(n, datatype) || r.is(n, class|reserved|blank) {
		return false
	}
	if r.hasConstructor(n) {
		return !r.has(n, equivalentClass)
	}
	return r.sole(n, equivalentClass) != none
}

func (r *reader) hasConstructor(n nodeID) bool {
	for _, t := range r.about(n) {
		if constructors[r.iri(t.predicate)] != "" {
			return true
		}
	}
	return false
}

// build reads the expression that n defines. A node that is asked for a second
// time is remembered, which keeps the work linear however nodes are shared.
func (r *reader) build(n nodeID, inData bool) measuredExpression {
	if b, ok := r.built[n]; ok {
		return b
	}
	if r.depth >= maxExpressionDepth || !r.once(n, building) {
		return unreadable()
	}
	r.depth++
	var b measuredExpression
	if r.is(n, iri) && !r.hasConstructor(n) {
		b = r.expression(r.sole(n, equivalentClass), asDataRange)
	} else {
		b = bounded(combine(And, r.constructions(n, inData)))
	}
	r.depth--
	r.nodes[n].flags &^= building
	if !r.once(n, builtBefore) {
		r.built[n] = b
	}
	return b
}

func bounded(b measuredExpression) measuredExpression {
	if b.size > maxExpressionSize || b.depth > maxExpressionDepth {
		return unreadable()
	}
	return b
}

// constructions returns what each constructor on n builds, and never nothing.
// OWL 2 allows one, but OWL 1 files put a minimum and a maximum on one node.
func (r *reader) constructions(n nodeID, inData bool) []measuredExpression {
	var parts []measuredExpression
	var last triple
	for _, t := range r.about(n) {
		op := constructors[r.iri(t.predicate)]
		repeated := t.predicate == last.predicate && r.value(t.object) == r.value(last.object)
		if op != "" && !repeated && !r.files[t.file].isCopy {
			parts, last = append(parts, r.construct(op, t, inData)), t
		}
	}
	if len(parts) == 0 {
		return []measuredExpression{unreadable()}
	}
	return parts
}

func (r *reader) construct(op Operator, t triple, inData bool) measuredExpression {
	switch op {
	case And, Or, OneOf:
		return r.collection(op, t.object, inData)
	case Not:
		b := leaf(Expression{Op: Not})
		b.adopt(r.expression(t.object, inData))
		return b
	case Datatype:
		return r.restrictedDatatype(t)
	default:
		return r.restriction(op, t)
	}
}

func (r *reader) collection(op Operator, list nodeID, inData bool) measuredExpression {
	items, ok := r.list(list)
	switch {
	case !ok, len(items) == 0 && inData:
		return unreadable()
	case len(items) == 0 && op == And:
		return leaf(Expression{Op: Named, IRI: Thing})
	case len(items) == 0:
		return leaf(Expression{Op: Named, IRI: Nothing})
	case op == OneOf:
		return leaf(Expression{Op: OneOf, Values: r.values(items...)})
	}
	operands := make([]measuredExpression, len(items))
	for i, item := range items {
		operands[i] = r.expression(item, inData)
	}
	return combine(op, operands)
}

// values also notes that those of the nodes that are no literals are individuals.
func (r *reader) values(nodes ...nodeID) []Value {
	values := make([]Value, len(nodes))
	for i, n := range nodes {
		r.mark(n, individual)
		values[i] = r.value(n)
	}
	return values
}

func (r *reader) restrictedDatatype(t triple) measuredExpression {
	base := r.expression(t.object, asDataRange)
	items, ok := r.list(r.sole(t.subject, rdf.OWL+"withRestrictions"))
	if !ok || base.Op != Datatype {
		return unreadable()
	}
	e := Expression{Op: Datatype, IRI: base.IRI, Facets: append([]Facet(nil), base.Facets...)}
	for _, item := range items {
		before := len(e.Facets)
		for _, facet := range r.about(item) {
			if r.is(facet.object, literal) && isFacet(r.iri(facet.predicate)) {
				e.Facets = append(e.Facets, Facet{IRI: r.iri(facet.predicate), Value: r.value(facet.object)})
			}
		}
		if len(e.Facets) == before {
			return unreadable()
		}
		r.mark(item, structure)
	}
	return leaf(e)
}

func isFacet(predicate string) bool {
	return strings.HasPrefix(predicate, rdf.XSD) || predicate == rdf.RDF+"langRange"
}

func (r *reader) restriction(op Operator, t triple) measuredExpression {
	p, name := r.property(r.sole(t.subject, rdf.OWL+"onProperty"))
	if name == none {
		return unreadable()
	}
	b := leaf(Expression{Op: op, Property: p})
	switch op {
	case Some, Only:
		b.adopt(r.filler(name, t.object))
	case HasValue:
		b.Values = r.values(t.object)
		r.takesValue(name, t.object)
	case HasSelf:
		if !r.isTrue(t.object) {
			return unreadable()
		}
		r.mark(name, takesIndividuals)
	default:
		count, err := strconv.ParseInt(strings.TrimSpace(r.nodes[t.object].text), 10, 32)
		if err != nil || count < 0 || !r.is(t.object, literal) {
			return unreadable()
		}
		b.Count = int(count)
		const onClass, onDataRange = rdf.OWL + "onClass", rdf.OWL + "onDataRange"
		qualified := strings.HasSuffix(r.iri(t.predicate), "ualifiedCardinality")
		if qualified || r.has(t.subject, onClass) || r.has(t.subject, onDataRange) {
			on := r.sole(t.subject, onClass, onDataRange)
			if on == none {
				return unreadable()
			}
			b.adopt(r.filler(name, on))
		}
	}
	return b
}

// filler reads what the values of property p are said to be, and learns from it
// what kind of property p is.
func (r *reader) filler(p, n nodeID) measuredExpression {
	b := r.expression(n, r.is(p, declaredData) && !r.is(p, declaredObject))
	switch {
	case isDataRange(&b.Expression):
		r.mark(p, takesLiterals)
	case b.Op != Unreadable && r.iri(n) != rdfsResource:
		r.mark(p, takesIndividuals)
	}
	return b
}

func (r *reader) takesValue(p, value nodeID) {
	if r.is(value, literal) {
		r.mark(p, takesLiterals)
	} else {
		r.mark(p, takesIndividuals)
	}
}

func isDataRange(e *Expression) bool {
	switch e.Op {
	case Datatype:
		return true
	case OneOf:
		return e.Values[0].Datatype != ""
	case And, Or, Not:
		return isDataRange(&e.Operands[0])
	default:
		return false
	}
}

// property reads a property expression, and also returns the node of its IRI,
// which is none if it is malformed.
func (r *reader) property(n nodeID) (Property, nodeID) {
	var p Property
	var evidence flags
	for depth := 0; r.is(n, blank) && depth < maxExpressionDepth; depth++ {
		n, p.Inverse, evidence = r.sole(n, inverseOf), !p.Inverse, takesIndividuals
	}
	p.IRI = r.iri(n)
	if p.IRI == "" {
		return Property{}, none
	}
	r.mention(n, property)
	r.mark(n, evidence)
	return p, n
}
