package owl

import (
	"slices"

	"github.com/ontodb/ontodb/internal/formats/obo"
)

const isReplacedBy = "http://purl.org/dc/terms/isReplacedBy"

// Replacement says that one IRI has given way to another, by dct:isReplacedBy or IAO:0100001.
// The ontology need not declare either of them.
type Replacement struct {
	Old, New string
	At       Position
}

func (r *reader) replacements() []Replacement {
	var found []Replacement
	byDublinCore, byOBO := r.iris[isReplacedBy], r.iris[obo.ReplacedBy]
	for _, t := range r.triples {
		if (t.predicate == byDublinCore || t.predicate == byOBO) && r.is(t.subject, iri) && !r.is(t.object, blank) {
			found = append(found, Replacement{Old: r.iri(t.subject), New: replacement(r.value(t.object)), At: r.position(t)})
		}
	}
	return found
}

// replacesTerm tells whether t says that a class or a property, perhaps after further
// replacements, has taken the place of its subject. That is then a former term, and no individual.
func (r *reader) replacesTerm(t triple) bool {
	if r.iri(t.predicate) != isReplacedBy || r.is(t.subject, individual) {
		return false
	}
	reached := []nodeID{t.object}
	for i := 0; i < len(reached); i++ {
		if r.is(reached[i], class|property) {
			return true
		}
		for _, next := range r.about(reached[i]) {
			if next.predicate == t.predicate && !r.is(next.subject, individual) && !slices.Contains(reached, next.object) {
				reached = append(reached, next.object)
			}
		}
	}
	return false
}
