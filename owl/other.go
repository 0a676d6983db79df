package owl

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/obo"
)

// maxOtherText bounds the text of an axiom of kind Other, in characters.
const maxOtherText = 400

// other keeps a triple that has no form in the model.
func (r *reader) other(t triple, reason string) {
	r.addOther(r.show(t.subject)+" "+r.show(t.predicate)+" "+r.show(t.object), reason)
}

func (r *reader) addOther(text, reason string) {
	r.add(Axiom{Kind: Other, Text: shorten(oneLine(text)), Reason: reason})
}

func shorten(text string) string {
	count := 0
	for i := range text {
		count++
		if count > maxOtherText {
			return text[:i] + "…"
		}
	}
	return text
}

func (r *reader) show(n nodeID) string {
	switch {
	case n == none:
		return missing
	case !r.is(n, blank):
		return printer{shortName}.value(r.value(n))
	case r.has(n, rdfFirst):
		return "(…)"
	default:
		return "[…]"
	}
}

// oboClause keeps the logical clauses that OBO's translation makes annotations.
func (r *reader) oboClause(t triple) {
	predicate := r.iri(t.predicate)
	reason := oboReason(predicate)
	switch {
	case reason == "":
	case predicate == obo.AntiSymmetric:
		if r.isTrue(t.object) {
			r.addOther(r.show(t.subject)+" is antisymmetric", reason)
		}
	case r.is(t.subject, header):
		text := r.nodes[t.object].text
		// The prefixes that converters put first would fill the whole text.
		if _, axioms, ok := strings.Cut(text, "Ontology("); ok {
			text = strings.TrimSpace(axioms)
		}
		r.addOther(localName(predicate)+": "+text, reason)
	default:
		r.other(t, reason)
	}
}

// objection says why a well-formed axiom cannot stand in the model, if so. It
// keeps the promise that every name in an axiom is an entity, a datatype, or
// one of Thing, Nothing, Label and Comment, a built-in annotation that is asserted, or SameAs among subproperties.
func objection(a *Axiom) string {
	for _, p := range a.Properties {
		if a.Kind == PropertyAssertion && IsBuiltinAnnotation(p.IRI) {
			continue
		}
		if p.IRI == SameAs && (a.Kind == SubPropertyOf || a.Kind == PropertyChain) {
			continue
		}
		if reason := builtinObjection(p.IRI); reason != "" {
			return reason
		}
	}
	for i := range a.Classes {
		if a.Kind != Range && isDataRange(&a.Classes[i]) {
			return "it has a datatype where a class must be"
		}
		if reason := expressionObjection(&a.Classes[i]); reason != "" {
			return reason
		}
	}
	individuals := a.Values
	if a.Kind == PropertyAssertion || a.Kind == NegativeAssertion {
		individuals = a.Values[:1]
	}
	if slices.ContainsFunc(individuals, func(v Value) bool { return v.Datatype != "" }) {
		return "it has a literal where an individual must be"
	}
	return ""
}

func expressionObjection(e *Expression) string {
	if e.Op == Named {
		return builtinObjection(e.IRI)
	}
	reason := builtinObjection(e.Property.IRI)
	for i := 0; reason == "" && i < len(e.Operands); i++ {
		reason = expressionObjection(&e.Operands[i])
	}
	return reason
}

func builtinObjection(iri string) string {
	if iri == Thing || iri == Nothing || iri == Label || iri == Comment {
		return ""
	}
	if name, _ := reservedName(iri); name == "owl:topObjectProperty" || name == "owl:bottomObjectProperty" || name == "owl:bottomDataProperty" {
		// The classifier knows what these mean.
		return ""
	}
	if name, ok := reservedName(iri); ok {
		return "it uses the built-in " + name + " as an ordinary class or property"
	}
	return ""
}
