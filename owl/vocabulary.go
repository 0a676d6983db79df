package owl

import (
	"strings"

	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

const (
	swrl  = "http://www.w3.org/2003/11/swrl#"
	swrlb = "http://www.w3.org/2003/11/swrlb#"

	rdfType        = rdf.RDF + "type"
	rdfFirst       = rdf.RDF + "first"
	rdfRest        = rdf.RDF + "rest"
	rdfValue       = rdf.RDF + "value"
	rdfNil         = rdf.RDF + "nil"
	rdfsSubClassOf = rdf.RDFS + "subClassOf"
	rdfsResource   = rdf.RDFS + "Resource"

	equivalentClass = rdf.OWL + "equivalentClass"
	inverseOf       = rdf.OWL + "inverseOf"
	imports         = rdf.OWL + "imports"
	versionIRI      = rdf.OWL + "versionIRI"
	deprecated      = rdf.OWL + "deprecated"
)

var reservedNamespaces = []struct{ prefix, iri string }{
	{"owl:", rdf.OWL}, {"rdf:", rdf.RDF}, {"rdfs:", rdf.RDFS}, {"xsd:", rdf.XSD}, {"swrl:", swrl}, {"swrlb:", swrlb},
}

// reservedName returns a built-in IRI in its usual prefixed form.
func reservedName(iri string) (string, bool) {
	if strings.HasPrefix(iri, "http://www.w3.org/") {
		for _, ns := range reservedNamespaces {
			if local, ok := strings.CutPrefix(iri, ns.iri); ok {
				return ns.prefix + local, true
			}
		}
	}
	return "", false
}

// shortName names an IRI in the text of an axiom of kind Other.
func shortName(iri string) string {
	if name, ok := reservedName(iri); ok {
		return name
	}
	return localName(iri)
}

func builtinFlags(iri string) flags {
	if _, ok := reservedName(iri); !ok {
		return 0
	}
	switch iri {
	case rdf.RDFS + "Literal", rdf.RDF + "PlainLiteral", rdf.RDF + "XMLLiteral", rdf.RDF + "langString",
		rdf.RDF + "HTML", rdf.RDF + "JSON", rdf.OWL + "real", rdf.OWL + "rational":
		return reserved | datatype
	case Label, Comment:
		return reserved | takesLiterals
	case SameAs, DifferentFrom:
		return reserved | takesIndividuals
	}
	if strings.HasPrefix(iri, rdf.XSD) {
		return reserved | datatype
	}
	return reserved
}

// declarations maps each built-in class that only says what sort of thing its
// members are to the flags that they get.
var declarations = map[string]flags{
	rdf.OWL + "Class":           class,
	rdf.RDFS + "Class":          class,
	rdf.OWL + "DeprecatedClass": class,
	rdf.OWL + "Restriction":     class,
	rdf.RDFS + "Datatype":       datatype,
	rdf.OWL + "DataRange":       datatype,

	rdf.OWL + "ObjectProperty":     property | declaredObject,
	rdf.OWL + "DatatypeProperty":   property | declaredData,
	rdf.OWL + "AnnotationProperty": property | declaredAnnotation,
	rdf.OWL + "OntologyProperty":   property | declaredAnnotation,
	rdf.RDF + "Property":           property | declaredPlain,
	rdf.OWL + "DeprecatedProperty": property,

	rdf.OWL + "NamedIndividual": individual,
	rdf.OWL + "Ontology":        header,

	rdf.RDF + "List":                  structure,
	rdf.OWL + "AllDifferent":          structure,
	rdf.OWL + "AllDisjointClasses":    structure,
	rdf.OWL + "AllDisjointProperties": structure,
}

var characteristics = map[string]AxiomKind{
	rdf.OWL + "FunctionalProperty":        Functional,
	rdf.OWL + "InverseFunctionalProperty": InverseFunctional,
	rdf.OWL + "TransitiveProperty":        Transitive,
	rdf.OWL + "SymmetricProperty":         Symmetric,
	rdf.OWL + "AsymmetricProperty":        Asymmetric,
	rdf.OWL + "ReflexiveProperty":         Reflexive,
	rdf.OWL + "IrreflexiveProperty":       Irreflexive,
}

// constructors maps the predicates that build an expression to its operator.
var constructors = map[string]Operator{
	rdf.OWL + "intersectionOf":          And,
	rdf.OWL + "unionOf":                 Or,
	rdf.OWL + "complementOf":            Not,
	rdf.OWL + "datatypeComplementOf":    Not,
	rdf.OWL + "oneOf":                   OneOf,
	rdf.OWL + "onDatatype":              Datatype,
	rdf.OWL + "someValuesFrom":          Some,
	rdf.OWL + "allValuesFrom":           Only,
	rdf.OWL + "hasValue":                HasValue,
	rdf.OWL + "hasSelf":                 HasSelf,
	rdf.OWL + "minCardinality":          AtLeast,
	rdf.OWL + "minQualifiedCardinality": AtLeast,
	rdf.OWL + "maxCardinality":          AtMost,
	rdf.OWL + "maxQualifiedCardinality": AtMost,
	rdf.OWL + "cardinality":             Exactly,
	rdf.OWL + "qualifiedCardinality":    Exactly,
}

// isExpressionPart tells whether a predicate belongs to a class expression or a
// data range.
func isExpressionPart(predicate string) bool {
	switch predicate {
	case rdf.OWL + "onProperty", rdf.OWL + "onProperties", rdf.OWL + "onClass", rdf.OWL + "onDataRange", rdf.OWL + "withRestrictions":
		return true
	default:
		return constructors[predicate] != ""
	}
}

// IsBuiltinAnnotation tells whether an IRI is one of the annotation properties
// that OWL 2 has without a declaration, such as rdfs:seeAlso.
func IsBuiltinAnnotation(iri string) bool {
	switch iri {
	case Label, Comment, rdf.RDFS + "seeAlso", rdf.RDFS + "isDefinedBy", deprecated, rdf.OWL + "versionInfo",
		rdf.OWL + "priorVersion", rdf.OWL + "backwardCompatibleWith", rdf.OWL + "incompatibleWith":
		return true
	default:
		return false
	}
}

// describesTerm picks the asides that an [Entity] keeps.
func describesTerm(predicate string) bool {
	return predicate == obo.Namespace || predicate == obo.AltID || predicate == obo.ReplacedBy
}

// isAside tells whether a predicate is a known annotation that gives no axiom,
// whatever its subject.
func isAside(predicate string) bool {
	switch predicate {
	case rdf.RDFS + "seeAlso", rdf.RDFS + "isDefinedBy", rdf.OWL + "versionInfo", rdf.OWL + "priorVersion",
		rdf.OWL + "backwardCompatibleWith", rdf.OWL + "incompatibleWith", obo.Definition, obo.ReplacedBy:
		return true
	case obo.ID, obo.Shorthand:
		return false
	default:
		return strings.HasPrefix(predicate, obo.InOwl) && oboReason(predicate) == ""
	}
}

func isDocumentary(predicate string) bool {
	return strings.HasPrefix(predicate, "http://www.w3.org/2004/02/skos") || strings.HasPrefix(predicate, "http://purl.org/dc/")
}

// oboReason says why the OBO clause behind a predicate has no form, and is
// empty if the predicate is not one of those.
func oboReason(predicate string) string {
	switch predicate {
	case obo.OWLAxioms:
		return "this owl-axioms header is not valid functional syntax, so none of it is read"
	case obo.AntiSymmetric:
		return "OWL has no antisymmetric properties"
	case obo.DisjointOver:
		return "OWL has no form for disjoint_over"
	case obo.EquivalentToChain:
		return "the chain implies the relation, but OWL cannot say the converse"
	case obo.IntersectionOf:
		return "the relation implies each member of the intersection, but OWL cannot say the converse"
	case obo.UnionOf:
		return "each member of the union implies the relation, but OWL cannot say the converse"
	}
	if strings.HasPrefix(predicate, obo.TreatXrefsAs) {
		return "xref macros are not expanded"
	}
	return ""
}
