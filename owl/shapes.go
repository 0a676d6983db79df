package owl

import "strings"

const shacl = "http://www.w3.org/ns/shacl#"

// ShapeReason is the Reason of the axiom of kind [Other] that stands for a SHACL shape.
const ShapeReason = "SHACL shapes are not enforced"

// shaclWord returns the SHACL property that a triple uses, or the SHACL class
// that it puts its subject in, or "". What SHACL's own vocabulary says of
// itself is an ontology like any other.
func (r *reader) shaclWord(t triple) string {
	term := r.iri(t.predicate)
	if term == rdfType {
		term = r.iri(t.object)
	}
	word, found := strings.CutPrefix(term, shacl)
	if !found || strings.HasPrefix(r.iri(t.subject), shacl) {
		return ""
	}
	return word
}

func (r *reader) isShapeTriple(t triple) bool { return r.shaclWord(t) != "" }

// isOnlyShape tells whether n belongs to SHACL and is no term of the ontology as well.
func (r *reader) isOnlyShape(n nodeID) bool {
	return r.is(n, shape) && !r.is(n, class|property)
}

// constrainsNothing picks the words of SHACL that only serve forms and queries.
func constrainsNothing(word string) bool {
	switch word {
	case "declare", "prefix", "namespace", "PrefixDeclaration", "shapesGraph", "suggestedShapesGraph", "entailment",
		"name", "description", "order", "group", "PropertyGroup", "defaultValue":
		return true
	default:
		return false
	}
}

// shape is the pass that finds the SHACL shapes, so that they do not become
// data. Each gives one axiom, which stands for the shapes nested in it too.
func (r *reader) shape(t triple) {
	word := r.shaclWord(t)
	if word == "" {
		return
	}
	// An ontology editor declares each named shape an individual too.
	typedAsShape := word == "NodeShape" || word == "PropertyShape"
	if !r.is(t.subject, header) && (typedAsShape || !r.is(t.subject, individual)) {
		r.mark(t.subject, shape)
	}
	r.markShapeParts(t.object)
	nested := r.is(t.subject, blank) && r.is(t.subject, referenced)
	if nested || constrainsNothing(word) {
		return
	}
	if r.once(t.subject, shapeCounted) {
		r.record(Axiom{Kind: Other, Text: shorten(r.show(t.subject) + " is a SHACL shape"), Reason: ShapeReason})
	}
}

// markShapeParts marks the blank nodes and the cells of lists that a shape's value is made of.
func (r *reader) markShapeParts(value nodeID) {
	for work := []nodeID{value}; len(work) > 0; work = work[1:] {
		n := work[0]
		isPart := r.is(n, blank) || r.is(n, structure) && r.has(n, rdfFirst)
		if !isPart || r.is(n, shapePart) {
			continue
		}
		r.mark(n, shape|shapePart)
		for _, t := range r.about(n) {
			work = append(work, t.object)
		}
	}
}
