package owl2

import (
	"slices"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// axiomForm is how one kind of axiom is mapped.
type axiomForm struct {
	predicate string
	takes     []argumentKind
	// all is the class of the node that stands for the axiom if it has other than two members.
	all string
}

// pairs are the axioms that give a triple for each argument and the next.
var pairs = map[string]axiomForm{
	"SubClassOf":                 {rdf.RDFS + "subClassOf", []argumentKind{aClass, aClass}, ""},
	"EquivalentClasses":          {rdf.OWL + "equivalentClass", []argumentKind{aClass, andSoOn}, ""},
	"DisjointClasses":            {rdf.OWL + "disjointWith", []argumentKind{aClass, andSoOn}, "AllDisjointClasses"},
	"SubObjectPropertyOf":        {rdf.RDFS + "subPropertyOf", []argumentKind{anObject, anObject}, ""},
	"SubDataPropertyOf":          {rdf.RDFS + "subPropertyOf", []argumentKind{aData, aData}, ""},
	"SubAnnotationPropertyOf":    {rdf.RDFS + "subPropertyOf", []argumentKind{aNote, aNote}, ""},
	"EquivalentObjectProperties": {rdf.OWL + "equivalentProperty", []argumentKind{anObject, andSoOn}, ""},
	"EquivalentDataProperties":   {rdf.OWL + "equivalentProperty", []argumentKind{aData, andSoOn}, ""},
	"DisjointObjectProperties":   {rdf.OWL + "propertyDisjointWith", []argumentKind{anObject, andSoOn}, "AllDisjointProperties"},
	"DisjointDataProperties":     {rdf.OWL + "propertyDisjointWith", []argumentKind{aData, andSoOn}, "AllDisjointProperties"},
	"InverseObjectProperties":    {rdf.OWL + "inverseOf", []argumentKind{anObject, anObject}, ""},
	"ObjectPropertyDomain":       {rdf.RDFS + "domain", []argumentKind{anObject, aClass}, ""},
	"DataPropertyDomain":         {rdf.RDFS + "domain", []argumentKind{aData, aClass}, ""},
	"AnnotationPropertyDomain":   {rdf.RDFS + "domain", []argumentKind{aNote, anIRI}, ""},
	"ObjectPropertyRange":        {rdf.RDFS + "range", []argumentKind{anObject, aClass}, ""},
	"DataPropertyRange":          {rdf.RDFS + "range", []argumentKind{aData, aRange}, ""},
	"AnnotationPropertyRange":    {rdf.RDFS + "range", []argumentKind{aNote, anIRI}, ""},
	"DatatypeDefinition":         {rdf.OWL + "equivalentClass", []argumentKind{anIRI, aRange}, ""},
	"SameIndividual":             {rdf.OWL + "sameAs", []argumentKind{aMember, andSoOn}, ""},
	"DifferentIndividuals":       {rdf.OWL + "differentFrom", []argumentKind{aMember, andSoOn}, "AllDifferent"},
}

// characteristics gives the class of a property that has one.
var characteristics = map[string]string{
	"FunctionalObjectProperty": "FunctionalProperty", "FunctionalDataProperty": "FunctionalProperty",
	"InverseFunctionalObjectProperty": "InverseFunctionalProperty", "TransitiveObjectProperty": "TransitiveProperty",
	"ReflexiveObjectProperty": "ReflexiveProperty", "IrreflexiveObjectProperty": "IrreflexiveProperty",
	"SymmetricObjectProperty": "SymmetricProperty", "AsymmetricObjectProperty": "AsymmetricProperty",
}

// axiom follows table 1 of the mapping.
func (m *Mapper) axiom(n Node) {
	annotations, n := splitAnnotations(n)
	state := func(s rdf.Term, p string, o rdf.Term) { m.state(rdf.OWL+"Axiom", annotations, s, p, o) }
	n = simplify(n)
	switch form := pairs[n.Op]; {
	case n.Op == "SubObjectPropertyOf" && len(n.Args) == 2 && n.Args[0].Op == "ObjectPropertyChain":
		state(m.term(n.Args[1], anObject), rdf.OWL+"propertyChainAxiom", m.list("", m.terms(n.Args[0], anObject, andSoOn)))
	case form.all != "" && len(n.Args) != 2:
		x := m.node(rdf.OWL + form.all)
		m.triple(x, rdf.OWL+"members", m.list("", m.terms(n, form.takes...)))
		m.annotate(x, annotations)
	case form.predicate != "":
		t := m.terms(n, form.takes...)
		for i := 1; i < len(t); i++ {
			state(t[i-1], form.predicate, t[i])
		}
		if n.Op == "DatatypeDefinition" && t != nil {
			m.implied = append(m.implied, rdf.Triple{Subject: t[0], Object: rdf.Term{Value: entityClasses["Datatype"]}, Line: m.line})
		}
	case characteristics[n.Op] != "":
		kind := anObject
		if n.Op == "FunctionalDataProperty" {
			kind = aData
		}
		if t := m.terms(n, kind); t != nil {
			state(t[0], rdfType, rdf.Term{Value: rdf.OWL + characteristics[n.Op]})
		}
	default:
		m.otherAxiom(n, annotations, state)
	}
}

// simplify takes inverses out of the places where triples cannot have them.
func simplify(n Node) Node {
	isInverse := func(i int) bool { return n.Args[i].Op == "ObjectInverseOf" && len(n.Args[i].Args) == 1 }
	switch {
	case n.Op == "ObjectPropertyAssertion" && len(n.Args) == 3 && isInverse(0):
		n.Args = []Node{n.Args[0].Args[0], n.Args[2], n.Args[1]}
	case n.Op != "InverseObjectProperties" || len(n.Args) != 2 || !isInverse(0):
	case isInverse(1):
		n.Args = []Node{n.Args[0].Args[0], n.Args[1].Args[0]}
	default:
		n.Args = []Node{n.Args[1], n.Args[0]}
	}
	return n
}

func (m *Mapper) otherAxiom(n Node, annotations []Node, state func(rdf.Term, string, rdf.Term)) {
	switch n.Op {
	case "Declaration":
		if len(n.Args) != 1 || entityClasses[n.Args[0].Op] == "" {
			m.fail(n, "a Declaration takes one entity, such as Class(:Person)")
		} else if t := m.terms(n.Args[0], anIRI); t != nil {
			if n.Args[0].Op != "NamedIndividual" {
				m.declared[t[0].Value] = true
			}
			state(t[0], rdfType, rdf.Term{Value: entityClasses[n.Args[0].Op]})
		}
	case "DisjointUnion":
		if t := m.terms(n, anIRI, aClass, andSoOn); t != nil {
			state(t[0], rdf.OWL+"disjointUnionOf", m.list("", t[1:]))
		}
	case "HasKey":
		if len(n.Args) == 0 {
			m.fail(n, "HasKey takes a class expression, then properties")
		} else {
			state(m.term(n.Args[0], aClass), rdf.OWL+"hasKey", m.list("", m.key(n.Args[1:])))
		}
	case "ClassAssertion":
		if t := m.terms(n, aClass, aMember); t != nil {
			state(t[1], rdfType, t[0])
		}
	case "ObjectPropertyAssertion", "DataPropertyAssertion", "AnnotationAssertion":
		if t := m.terms(n, assertions[n.Op]...); t != nil && t[0].Kind != rdf.IRI {
			m.fail(n, "the property of an assertion is the inverse of an inverse")
		} else if t != nil {
			if n.Op == "AnnotationAssertion" && !m.declared[t[1].Value] {
				// On a class or a property, a triple is an annotation anyway.
				m.use(t[0], aNote)
			}
			state(t[1], t[0].Value, t[2])
		}
	case "NegativeObjectPropertyAssertion", "NegativeDataPropertyAssertion":
		m.denial(n, annotations)
	case "DLSafeRule":
		m.rule(n, annotations)
	case "":
		m.fail(n, "expected an axiom, but found %.60s", rdf.AppendTerm(nil, n.Term))
	default:
		m.fail(n, "%.60q is no axiom of OWL 2", n.Op)
	}
}

var assertions = map[string][]argumentKind{
	"ObjectPropertyAssertion": {anObject, aMember, aMember}, "NegativeObjectPropertyAssertion": {anObject, aMember, aMember},
	"DataPropertyAssertion": {aData, aMember, aLiteral}, "NegativeDataPropertyAssertion": {aData, aMember, aLiteral},
	"AnnotationAssertion": {anIRI, aMember, aValue},
}

// key maps the properties of a key, which the functional syntax has in two groups, the data properties last.
func (m *Mapper) key(args []Node) (properties []rdf.Term) {
	for i, arg := range args {
		kind, members := anObject, []Node{arg}
		if arg.Op == group {
			members = arg.Args
		}
		if arg.Op == "DataProperty" || arg.Op == group && i > 0 {
			kind = aData
		}
		for _, p := range members {
			properties = append(properties, m.term(p, kind))
		}
	}
	return properties
}

func (m *Mapper) denial(n Node, annotations []Node) {
	t := m.terms(n, assertions[n.Op]...)
	if t == nil {
		return
	}
	x, target := m.node(rdf.OWL+"NegativePropertyAssertion"), "targetIndividual"
	if t[2].Kind == rdf.Literal {
		target = "targetValue"
	}
	m.triple(x, rdf.OWL+"sourceIndividual", t[1])
	m.triple(x, rdf.OWL+"assertionProperty", t[0])
	m.triple(x, rdf.OWL+target, t[2])
	m.annotate(x, annotations)
}

// atoms holds the forms of SWRL's RDF syntax. An atom's first argument is its predicate, if it has one.
var atoms = map[string]struct {
	class, predicate string
	takes            []argumentKind
}{
	"ClassAtom":                {"ClassAtom", "classPredicate", []argumentKind{aClass, anArgument}},
	"DataRangeAtom":            {"DataRangeAtom", "dataRange", []argumentKind{aRange, anArgument}},
	"ObjectPropertyAtom":       {"IndividualPropertyAtom", "propertyPredicate", []argumentKind{anObject, anArgument, anArgument}},
	"DataPropertyAtom":         {"DatavaluedPropertyAtom", "propertyPredicate", []argumentKind{aData, anArgument, anArgument}},
	"BuiltInAtom":              {"BuiltinAtom", "builtin", []argumentKind{anIRI, anArgument, andSoOn}},
	"SameIndividualAtom":       {"SameIndividualAtom", "", []argumentKind{anArgument, anArgument}},
	"DifferentIndividualsAtom": {"DifferentIndividualsAtom", "", []argumentKind{anArgument, anArgument}},
}

func (m *Mapper) rule(n Node, annotations []Node) {
	if !slices.EqualFunc(n.Args, []string{"Body", "Head"}, func(side Node, op string) bool { return side.Op == op }) {
		m.fail(n, "a DLSafeRule takes a Body, then a Head")
		return
	}
	x := m.node(swrl + "Imp")
	for i, side := range []string{"body", "head"} {
		var members []rdf.Term
		for _, a := range n.Args[i].Args {
			members = append(members, m.term(a, anAtom))
		}
		m.triple(x, swrl+side, m.list(swrl+"AtomList", members))
	}
	m.annotate(x, annotations)
}

func (m *Mapper) atom(n Node) rdf.Term {
	form := atoms[n.Op]
	x, t := m.node(swrl+form.class), m.terms(n, form.takes...)
	if t != nil && form.predicate != "" {
		m.triple(x, swrl+form.predicate, t[0])
		t = t[1:]
	}
	if n.Op == "BuiltInAtom" {
		m.triple(x, swrl+"arguments", m.list("", t))
		return x
	}
	for i, argument := range t {
		m.triple(x, swrl+"argument"+"12"[i:i+1], argument)
	}
	return x
}

func (m *Mapper) variable(n Node) rdf.Term {
	t := m.terms(n, anIRI)
	if t == nil {
		return rdf.Term{}
	}
	if !m.declared[t[0].Value] {
		m.declared[t[0].Value] = true
		m.triple(t[0], rdfType, rdf.Term{Value: swrl + "Variable"})
	}
	return t[0]
}
