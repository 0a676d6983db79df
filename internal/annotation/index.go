package annotation

import (
	"slices"

	"github.com/ontodb/ontodb/proof"
)

// TermIndex numbers the current terms of a hierarchy from 0, so that a table about terms can be a slice.
type TermIndex = termID

// NoTerm stands for an id that is unknown, or obsolete without a single replacement.
const NoTerm TermIndex = -1

// Index is a hierarchy for callers that look at every line, and so want numbers for terms.
// It remembers its searches, and one goroutine may use it at a time.
type Index struct {
	h *Hierarchy
	// searches and letters are made on first use, since most callers need neither. Letters holds each term's aspect, or 0.
	searches *conflictFinder
	letters  []byte
}

// NewIndex returns an index of h. All indexes of one hierarchy give a term the same number.
func NewIndex(h *Hierarchy) *Index { return &Index{h: h} }

func (x *Index) finder() *conflictFinder {
	if x.searches == nil {
		x.searches = newConflictFinder(x.h)
	}
	return x.searches
}

// Len returns the number of current terms.
func (x *Index) Len() int { return len(x.h.terms) }

// Files returns the ontology's files, with their releases.
func (x *Index) Files() []proof.OntologyFile { return x.h.files }

// Warnings say what the hierarchy is known to lack.
func (x *Index) Warnings() []string { return x.h.warnings }

// Find returns the current term for an id, which may be a merged or replaced one, or else NoTerm.
func (x *Index) Find(id string) TermIndex {
	if t := x.h.ids[id]; t.usable() {
		return t.term
	}
	return NoTerm
}

// Term returns a term's id and label.
func (x *Index) Term(t TermIndex) proof.Term { return x.h.describe(t) }

// Aspect returns F, P or C for a term of the Gene Ontology, and else nothing.
func (x *Index) Aspect(t TermIndex) string {
	if x.letters == nil {
		x.letters = make([]byte, x.Len())
		for i := range x.h.terms {
			copy(x.letters[i:], aspects[x.h.terms[i].namespace].letter)
		}
	}
	switch x.letters[t] {
	case 'F':
		return "F"
	case 'P':
		return "P"
	case 'C':
		return "C"
	}
	return ""
}

// DefaultRelation returns what a blank relation means for a term.
func (x *Index) DefaultRelation(t TermIndex) string { return x.h.terms[t].relation }

// CarriesOverParts tells whether a gene's relation to a part is one to the whole as well.
func CarriesOverParts(relation string) bool { return carriesOverParts(relation) }

// Above returns a term and all above it, nearest first, along is_a and the followed relations. The caller must not change the list.
func (x *Index) Above(t TermIndex) []TermIndex {
	if x.finder().above[t] == nil {
		x.finder().above[t] = slices.Clone(x.finder().up(always, t))
	}
	return x.finder().above[t]
}

// Below returns a term and all below it, along is_a and the followed relations.
func (x *Index) Below(t TermIndex) []TermIndex { return slices.Clone(x.finder().down(t, noEdge)) }

// Kinds marks the terms with some ids, and all that are below them along is_a alone.
func (x *Index) Kinds(ids ...string) []bool {
	w, children := x.h.walker(), x.h.children()
	w.begin()
	for _, id := range ids {
		if t := x.Find(id); t != NoTerm {
			w.reach(t, noEdge)
		}
	}
	marks := make([]bool, x.Len())
	for i := 0; i < len(w.reached); i++ {
		marks[w.reached[i]] = true
		for _, e := range children[w.reached[i]] {
			if w.isA(e) {
				w.reach(w.edges[e].child, e)
			}
		}
	}
	return marks
}

// Chain returns the edges of a shortest way up from one term to another, by is_a alone if there is one. Callers share it.
func (x *Index) Chain(low, high TermIndex) []proof.Link { return x.finder().links(low, high) }
