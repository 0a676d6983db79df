package owl2

import (
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// argumentKind is what may stand in one place of a construct.
type argumentKind string

const (
	aClass      argumentKind = "a class expression"
	aRange      argumentKind = "a data range"
	anObject    argumentKind = "an object property"
	aData       argumentKind = "a data property"
	aNote       argumentKind = "an annotation property"
	aMember     argumentKind = "an individual"
	aLiteral    argumentKind = "a literal"
	aValue      argumentKind = "an IRI, a blank node or a literal"
	anIRI       argumentKind = "an IRI"
	aCount      argumentKind = "a whole number"
	anArgument  argumentKind = "a variable, an individual or a literal"
	anAtom      argumentKind = "an atom"
	andSoOn     argumentKind = "…"
	countType                = rdf.XSD + "nonNegativeInteger"
	restriction              = rdf.OWL + "Restriction"
)

var propertyClasses = map[argumentKind]string{
	anObject: entityClasses["ObjectProperty"], aData: entityClasses["DataProperty"], aNote: entityClasses["AnnotationProperty"],
}

// terms maps a construct's arguments, which must be of the given sorts. A last
// sort andSoOn repeats the one before it. It returns nil after an error.
func (m *Mapper) terms(n Node, sorts ...argumentKind) []rdf.Term {
	open := sorts[len(sorts)-1] == andSoOn
	if open {
		sorts = sorts[:len(sorts)-1]
	}
	if len(n.Args) < len(sorts) || len(n.Args) > len(sorts) && !open {
		words := make([]string, len(sorts))
		for i, s := range sorts {
			words[i] = string(s)
		}
		if open {
			words[len(words)-1] += " or more"
		}
		m.fail(n, "%s takes %s, but is given %d in all", n.Op, strings.Join(words, ", then "), len(n.Args))
		return nil
	}
	terms := make([]rdf.Term, len(n.Args))
	for i, arg := range n.Args {
		terms[i] = m.term(arg, sorts[min(i, len(sorts)-1)])
	}
	if m.err != nil {
		return nil
	}
	return terms
}

// term maps what stands where the given sort is wanted (section 2.1).
func (m *Mapper) term(n Node, want argumentKind) rdf.Term {
	if len(n.Args) == 1 && entityClasses[n.Op] != "" {
		// OWL/XML names the kind of each entity.
		n = n.Args[0]
	}
	if n.Op == "" && fits(n.Term, want) {
		m.use(n.Term, want)
		return n.Term
	}
	switch form := expressions[n.Op]; {
	case form.gives == want:
		return m.expression(n, form)
	case want == anObject && n.Op == "ObjectInverseOf":
		inverse := m.node("")
		if t := m.terms(n, anObject); t != nil {
			m.triple(inverse, rdf.OWL+"inverseOf", t[0])
		}
		return inverse
	case want == anArgument && n.Op == "Variable":
		return m.variable(n)
	case want == anAtom && atoms[n.Op].class != "":
		return m.atom(n)
	case n.Op == "":
		m.fail(n, "expected %s, but found %.60s", want, rdf.AppendTerm(nil, n.Term))
	default:
		m.fail(n, "expected %s, but found %.60q", want, n.Op)
	}
	return rdf.Term{}
}

func fits(t rdf.Term, want argumentKind) bool {
	switch want {
	case aValue, anArgument:
		return true
	case aMember:
		return t.Kind != rdf.Literal
	case aLiteral:
		return t.Kind == rdf.Literal
	case aCount:
		return t.Datatype == countType && isDigits(t.Value)
	default:
		return t.Kind == rdf.IRI && want != anAtom
	}
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

func isBuiltIn(iri string) bool {
	return strings.HasPrefix(iri, rdf.OWL) || strings.HasPrefix(iri, rdf.RDFS) || strings.HasPrefix(iri, rdf.RDF) || strings.HasPrefix(iri, rdf.XSD)
}

// use notes the kind that a property's first place gives it.
func (m *Mapper) use(t rdf.Term, as argumentKind) {
	class := propertyClasses[as]
	if class == "" || m.Untyped {
		return
	}
	if _, seen := m.declared[t.Value]; !seen && !isBuiltIn(t.Value) {
		m.declared[t.Value] = false
		m.implied = append(m.implied, rdf.Triple{Subject: t, Object: rdf.Term{Value: class}, Line: m.line})
	}
}

// expressionForm is how one constructor is mapped. It is a restriction if it takes a property first.
type expressionForm struct {
	gives     argumentKind
	predicate string
	takes     []argumentKind
}

var expressions = map[string]expressionForm{
	"ObjectIntersectionOf":   {aClass, "intersectionOf", []argumentKind{aClass, andSoOn}},
	"ObjectUnionOf":          {aClass, "unionOf", []argumentKind{aClass, andSoOn}},
	"ObjectOneOf":            {aClass, "oneOf", []argumentKind{aMember, andSoOn}},
	"ObjectComplementOf":     {aClass, "complementOf", []argumentKind{aClass}},
	"ObjectSomeValuesFrom":   {aClass, "someValuesFrom", []argumentKind{anObject, aClass}},
	"ObjectAllValuesFrom":    {aClass, "allValuesFrom", []argumentKind{anObject, aClass}},
	"ObjectHasValue":         {aClass, "hasValue", []argumentKind{anObject, aMember}},
	"ObjectHasSelf":          {aClass, "hasSelf", []argumentKind{anObject}},
	"ObjectMinCardinality":   {aClass, "minCardinality", []argumentKind{aCount, anObject, aClass}},
	"ObjectMaxCardinality":   {aClass, "maxCardinality", []argumentKind{aCount, anObject, aClass}},
	"ObjectExactCardinality": {aClass, "cardinality", []argumentKind{aCount, anObject, aClass}},
	"DataSomeValuesFrom":     {aClass, "someValuesFrom", []argumentKind{aData, aRange}},
	"DataAllValuesFrom":      {aClass, "allValuesFrom", []argumentKind{aData, aRange}},
	"DataHasValue":           {aClass, "hasValue", []argumentKind{aData, aLiteral}},
	"DataMinCardinality":     {aClass, "minCardinality", []argumentKind{aCount, aData, aRange}},
	"DataMaxCardinality":     {aClass, "maxCardinality", []argumentKind{aCount, aData, aRange}},
	"DataExactCardinality":   {aClass, "cardinality", []argumentKind{aCount, aData, aRange}},
	"DataIntersectionOf":     {aRange, "intersectionOf", []argumentKind{aRange, andSoOn}},
	"DataUnionOf":            {aRange, "unionOf", []argumentKind{aRange, andSoOn}},
	"DataOneOf":              {aRange, "oneOf", []argumentKind{aLiteral, andSoOn}},
	"DataComplementOf":       {aRange, "datatypeComplementOf", []argumentKind{aRange}},
	"DatatypeRestriction":    {aRange, "onDatatype", []argumentKind{anIRI}},
}

var qualified = map[string]string{"minCardinality": "minQualifiedCardinality", "maxCardinality": "maxQualifiedCardinality", "cardinality": "qualifiedCardinality"}

func (m *Mapper) expression(n Node, form expressionForm) rdf.Term {
	switch first := form.takes[0]; {
	case first == aCount:
		return m.cardinality(n, form)
	case first == anObject, first == aData:
		return m.restriction(n, form)
	case first == anIRI:
		return m.restrictedDatatype(n)
	}
	class := entityClasses["Class"]
	if form.gives == aRange {
		class = entityClasses["Datatype"]
	}
	x := m.node(class)
	switch t := m.terms(n, form.takes...); {
	case t == nil:
	case len(form.takes) == 1:
		m.triple(x, rdf.OWL+form.predicate, t[0])
	default:
		m.triple(x, rdf.OWL+form.predicate, m.list("", t))
	}
	return x
}

func (m *Mapper) restriction(n Node, form expressionForm) rdf.Term {
	x := m.node(restriction)
	if last := len(n.Args) - 1; last > 1 && form.takes[len(form.takes)-1] == aRange {
		m.triple(x, rdf.OWL+"onProperties", m.list("", m.terms(Node{Op: n.Op, Args: n.Args[:last]}, aData, andSoOn)))
		m.triple(x, rdf.OWL+form.predicate, m.term(n.Args[last], aRange))
	} else if t := m.terms(n, form.takes...); t != nil {
		if len(t) == 1 {
			t = append(t, rdf.NewLiteral("true", rdf.XSD+"boolean"))
		}
		m.triple(x, rdf.OWL+"onProperty", t[0])
		m.triple(x, rdf.OWL+form.predicate, t[1])
	}
	return x
}

func (m *Mapper) cardinality(n Node, form expressionForm) rdf.Term {
	x, takes, on := m.node(restriction), form.takes, "onClass"
	if takes[2] == aRange {
		on = "onDataRange"
	}
	if len(n.Args) < len(takes) {
		takes = takes[:2]
	}
	t := m.terms(n, takes...)
	if t == nil {
		return x
	}
	m.triple(x, rdf.OWL+"onProperty", t[1])
	// Protégé's syntaxes spell out the filler that its RDF leaves unsaid.
	if len(t) == 2 || t[2].Value == rdf.OWL+"Thing" || t[2].Value == rdf.RDFS+"Literal" {
		m.triple(x, rdf.OWL+form.predicate, t[0])
	} else {
		m.triple(x, rdf.OWL+qualified[form.predicate], t[0])
		m.triple(x, rdf.OWL+on, t[2])
	}
	return x
}

func (m *Mapper) restrictedDatatype(n Node) rdf.Term {
	x := m.node(entityClasses["Datatype"])
	if len(n.Args) < 3 || len(n.Args)%2 == 0 {
		m.fail(n, "%s takes a datatype, then facets that each have a literal", n.Op)
		return x
	}
	m.triple(x, rdf.OWL+"onDatatype", m.term(n.Args[0], anIRI))
	var facets []rdf.Term
	for rest := n.Args[1:]; len(rest) > 0; rest = rest[2:] {
		facets = append(facets, m.node(""))
		m.triple(facets[len(facets)-1], m.term(rest[0], anIRI).Value, m.term(rest[1], aLiteral))
	}
	m.triple(x, rdf.OWL+"withRestrictions", m.list("", facets))
	return x
}
