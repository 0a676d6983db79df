package owl2

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Protégé 4.0 wrote OWL/XML as the drafts of 2008 had it. Those say URI for IRI, and
// name and arrange some elements otherwise. This file maps them to the standard.

const draftSyntax rdf.Repair = "%s is of the 2008 draft of OWL/XML, and is read as OWL 2 has it"

var draftNamespaces = []string{"http://www.w3.org/2006/12/owl2-xml#", "http://www.w3.org/2006/12/owl11-xml#"}

// draftElements gives the standard name of each element that was renamed.
var draftElements = map[string]string{
	"OWLClass": "Class", "Individual": "NamedIndividual", "Constant": "Literal", "Imports": "Import",
	"SameIndividuals": "SameIndividual", "SubObjectPropertyChain": "ObjectPropertyChain",
	"InverseObjectProperty": "ObjectInverseOf", "ObjectExistsSelf": "ObjectHasSelf",
}

// draftAttributes gives the draft's names for each standard attribute.
var draftAttributes = map[string][]string{
	"IRI": {"URI", "annotationURI"}, "datatypeIRI": {"datatypeURI"}, "ontologyIRI": {"URI"},
}

// attribute returns the value of a standard attribute, which a draft may have under another name.
func (x *xmlReader) attribute(e *rdf.Element, name string) (string, bool) {
	value, found := e.Attribute(name)
	if found || !x.isDraft {
		return value, found
	}
	for _, old := range draftAttributes[name] {
		if value, found := e.Attribute(old); found {
			return value, true
		}
	}
	return "", false
}

// checkDraft counts an element that only the draft allows, or refuses it. Some files
// have the draft's namespace and the standard's vocabulary, and those pass unremarked.
func (x *xmlReader) checkDraft(e *rdf.Element) error {
	_, hasURI := e.Attribute("URI")
	if !hasURI && draftElements[e.Name] == "" || x.options.Repairs.Allow(draftSyntax, e.Line, "<"+e.Name+">") {
		return nil
	}
	return x.fault(e.Line, "<%s> is written as in the 2008 draft of OWL/XML", e.Name).Fix("save the ontology again from Protégé or ROBOT")
}

// fromDraft returns what a finished element of the draft stands for.
func fromDraft(n Node) []Node {
	switch {
	case (n.Op == "Label" || n.Op == "Comment") && len(n.Args) == 1:
		property := map[string]string{"Label": "label", "Comment": "comment"}[n.Op]
		n.Op, n.Args = "Annotation", []Node{Name(rdf.RDFS + property), n.Args[0]}
	case n.Op == "EntityAnnotation":
		return annotationAssertions(n)
	case n.Op == "ClassAssertion" && len(n.Args) == 2 && n.Args[0].Op == "NamedIndividual":
		slices.Reverse(n.Args)
	}
	return []Node{n}
}

// annotationAssertions maps an EntityAnnotation: the annotations of the axiom, an entity, and the annotations of that.
func annotationAssertions(n Node) []Node {
	ofAxiom, rest := splitAnnotations(n)
	if len(rest.Args) == 0 {
		return []Node{n}
	}
	entity := rest.Args[0]
	axioms := []Node{New("Declaration", entity)}
	for _, annotation := range rest.Args[1:] {
		if annotation.Op != "Annotation" || len(annotation.Args) != 2 {
			return []Node{n}
		}
		property, value := annotation.Args[0], annotation.Args[1]
		axioms = append(axioms, New("AnnotationAssertion", slices.Concat(ofAxiom, []Node{property, entity, value})...))
	}
	return axioms
}

// standardName returns the name that OWL 2 has for an element.
func (x *xmlReader) standardName(e *rdf.Element) string {
	if !x.isDraft {
		return e.Name
	}
	return cmp.Or(draftElements[e.Name], e.Name)
}
