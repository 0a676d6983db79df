package annotation

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// Following returns the hierarchy that has only is_a and some of the followed relations.
func (h *Hierarchy) Following(relations []string) *Hierarchy {
	narrow := *h
	narrow.followed = relations
	narrow.terms = slices.Clone(h.terms)
	narrow.edges = slices.DeleteFunc(slices.Clone(h.edges), func(e edge) bool {
		return e.relation != compiler.IsA && !slices.Contains(relations, e.relation)
	})
	return (&builder{Hierarchy: &narrow}).finish()
}

// Namespace returns a term's, such as cellular_component. It may be empty.
func (x *Index) Namespace(t TermIndex) string { return x.h.terms[t].namespace }

// IsObsolete reports whether an id is that of an obsolete term without a single replacement.
func (h *Hierarchy) IsObsolete(id string) bool { return h.ids[id].status == obsolete }
