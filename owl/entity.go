package owl

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// mention is where an IRI first appears as a class, or as a property.
// Declarations are read first, so they win over uses.
type mention struct {
	node nodeID
	as   flags
	at   triple
}

// inheritance passes what is known of one property's values on to another.
type inheritance struct{ from, to nodeID }

// declaration is the first pass: it notes what each node is said to be.
func (r *reader) declaration(t triple) {
	switch predicate := r.iri(t.predicate); {
	case !r.is(t.predicate, reserved):
	case predicate == rdfType:
		f := declarations[r.iri(t.object)]
		if strings.HasPrefix(r.iri(t.object), swrl) {
			f = structure
		}
		if as := f & (class | property); as != 0 {
			r.mention(t.subject, as)
		}
		r.mark(t.subject, f)
	case predicate == imports:
		r.mark(t.subject, header)
		r.mark(t.object, header)
	case predicate == versionIRI:
		r.mark(t.subject, header)
	case predicate == rdf.OWL+"onDatatype", predicate == rdf.OWL+"datatypeComplementOf":
		r.mark(t.subject, datatype|structure)
	case predicate == rdfFirst, predicate == rdfRest, strings.HasPrefix(predicate, swrl),
		r.is(t.subject, blank) && (predicate == inverseOf || isExpressionPart(predicate)):
		r.mark(t.subject, structure)
	}
}

// mention notes that n is a class or a property.
func (r *reader) mention(n nodeID, as flags) {
	if r.once(n, as) && r.is(n, iri) && !r.is(n, reserved) {
		r.mentions = append(r.mentions, mention{n, as, r.current})
	}
}

func (r *reader) entities() []Entity {
	r.inherit()
	slices.SortFunc(r.mentions, func(a, b mention) int {
		return cmp.Or(strings.Compare(r.nodes[a.node].text, r.nodes[b.node].text), cmp.Compare(r.kind(a), r.kind(b)))
	})
	entities := make([]Entity, len(r.mentions))
	for i, m := range r.mentions {
		entities[i] = r.entity(m)
	}
	return entities
}

func (r *reader) declaredIndividuals() []string {
	named, isUsed := r.iris[rdf.OWL+"NamedIndividual"]
	if !isUsed {
		return nil
	}
	var found []string
	for _, t := range r.triples {
		if t.object == named && r.iri(t.predicate) == rdfType && r.is(t.subject, iri) && !r.is(t.subject, shape) {
			found = append(found, r.iri(t.subject))
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

const (
	declaredKind = declaredObject | declaredData | declaredAnnotation
	takesAny     = takesIndividuals | takesLiterals | takesAnnotations
)

// takes returns what is known of a property's values. A declaration overrules
// use, and a logical one overrules that as an annotation property.
func (r *reader) takes(p nodeID) flags {
	var f flags
	if r.is(p, declaredObject) {
		f |= takesIndividuals
	}
	if r.is(p, declaredData) {
		f |= takesLiterals
	}
	switch {
	case f != 0:
		return f
	case r.is(p, declaredAnnotation):
		return takesAnnotations
	default:
		return r.nodes[p].flags & takesAny
	}
}

// inherit settles the properties that are declared as no particular kind.
func (r *reader) inherit() {
	heirs := map[nodeID][]nodeID{}
	var work []nodeID
	for _, h := range r.heirs {
		if !r.is(h.to, declaredKind|reserved) {
			heirs[h.from] = append(heirs[h.from], h.to)
			work = append(work, h.from)
		}
	}
	for len(work) > 0 {
		from := work[len(work)-1]
		work = work[:len(work)-1]
		for _, to := range heirs[from] {
			if news := r.takes(from) &^ r.takes(to); news != 0 {
				r.mark(to, news)
				work = append(work, to)
			}
		}
	}
}

func (r *reader) kind(m mention) EntityKind {
	if m.as == class {
		return Class
	}
	switch r.takes(m.node) {
	case takesIndividuals, takesIndividuals | takesAnnotations:
		return ObjectProperty
	case takesLiterals, takesLiterals | takesAnnotations:
		return DataProperty
	case takesAnnotations:
		return AnnotationProperty
	default:
		return PlainProperty
	}
}

func (r *reader) entity(m mention) Entity {
	e := Entity{IRI: r.iri(m.node), Kind: r.kind(m), At: r.position(m.at)}
	var id string
	best := 0
	for _, t := range r.about(m.node) {
		switch v := r.value(t.object); r.iri(t.predicate) {
		case Label:
			if rank := labelRank(v); rank > best {
				e.Label, best = v.Text, rank
			}
		case obo.Shorthand:
			e.Shorthand = cmp.Or(e.Shorthand, v.Text)
		case obo.ID:
			id = cmp.Or(id, v.Text)
		case obo.Namespace:
			e.Namespace = cmp.Or(e.Namespace, v.Text)
		case obo.AltID:
			e.AltIDs = appendNew(e.AltIDs, v.Text)
		case obo.ReplacedBy, isReplacedBy:
			e.ReplacedBy = appendNew(e.ReplacedBy, replacement(v))
		case deprecated:
			e.Deprecated = e.Deprecated || r.isTrue(t.object)
		case rdfType:
			e.Deprecated = e.Deprecated || v.Text == rdf.OWL+"DeprecatedClass" || v.Text == rdf.OWL+"DeprecatedProperty"
		}
	}
	if m.as == property {
		// A relation without an xref has no other name than its unprefixed id.
		e.Shorthand = cmp.Or(e.Shorthand, id)
	}
	return e
}

func appendNew(list []string, s string) []string {
	if s == "" || slices.Contains(list, s) {
		return list
	}
	return append(list, s)
}

// replacement returns the IRI in a "term replaced by", which many OWL files give as the text of an id.
func replacement(v Value) string {
	if id := strings.TrimSpace(v.Text); v.Datatype != "" && strings.Contains(id, ":") {
		return obo.IRI(id)
	}
	return v.Text
}

func labelRank(v Value) int {
	switch lang := strings.ToLower(v.Lang); {
	case v.Datatype == "" || v.Text == "":
		return 0
	case lang == "" || lang == "en":
		return 3
	case strings.HasPrefix(lang, "en-"):
		return 2
	default:
		return 1
	}
}
