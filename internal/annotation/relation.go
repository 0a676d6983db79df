package annotation

import (
	"slices"
	"strings"
)

const (
	upstream         = "acts_upstream_of"
	upstreamOrWithin = "acts_upstream_of_or_within"
	partOf           = "part_of"
	proteinComplex   = "GO:0032991"
)

// aspects describes the three branches of the Gene Ontology, by namespace.
var aspects = map[string]struct{ letter, relation, root string }{
	"molecular_function": {"F", "enables", "GO:0003674"},
	"biological_process": {"P", upstreamOrWithin, "GO:0008150"},
	"cellular_component": {"C", "located_in", "GO:0005575"},
}

// setDefaultRelations says what a blank relation means for each term. Outside
// the Gene Ontology it has no meaning, and stays blank.
func (h *Hierarchy) setDefaultRelations() {
	w := h.walker()
	below := func(id string) []termID {
		if t := h.ids[id]; t.usable() {
			return w.down(t.term, noEdge)
		}
		return nil
	}
	// Extracts of the ontology often drop the namespaces.
	if slices.ContainsFunc(h.terms, func(t hierarchyTerm) bool { return aspects[t.namespace].root == "" }) {
		for _, namespace := range []string{"molecular_function", "cellular_component", "biological_process"} {
			for _, t := range below(aspects[namespace].root) {
				if aspects[h.terms[t].namespace].root == "" {
					h.terms[t].namespace = namespace
				}
			}
		}
	}
	for i := range h.terms {
		h.terms[i].relation = aspects[h.terms[i].namespace].relation
	}
	for _, t := range below(proteinComplex) {
		if h.terms[t].relation == "located_in" {
			h.terms[t].relation = partOf
		}
	}
}

// carriesOverParts tells whether a relation to a part is one to the whole as well, as the Relation Ontology says of three.
func carriesOverParts(relation string) bool {
	return slices.ContainsFunc(strings.Split(relation, "|"), func(r string) bool { return r == "located_in" || r == partOf || r == "involved_in" })
}

// entails tells whether a line with the first relation also states the second.
// Either may list several, as "contributes_to|enables" does.
func entails(positive, negated string) bool {
	for p := range strings.SplitSeq(positive, "|") {
		for n := range strings.SplitSeq(negated, "|") {
			if p == n || narrower(p, n) {
				return true
			}
		}
	}
	return false
}

func narrower(a, b string) bool {
	if b == upstreamOrWithin {
		return a == "involved_in" || strings.HasPrefix(a, upstream)
	}
	for _, sign := range []string{"_positive_effect", "_negative_effect"} {
		if unsigned, ok := strings.CutSuffix(a, sign); ok {
			return b == unsigned || unsigned == upstream && b == upstreamOrWithin+sign
		}
	}
	return false
}
