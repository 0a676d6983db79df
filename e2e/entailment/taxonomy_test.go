package entailment

import (
	"github.com/ontodb/ontodb/internal/classify"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/owl"
)

func taxonomyOf(h *classify.Hierarchy) corpus.Taxonomy {
	t := corpus.Taxonomy{}
	for _, class := range h.Empty {
		t.Equate(class, owl.Nothing)
	}
	if h.Inconsistent {
		t.Equate(owl.Thing, owl.Nothing)
	}
	for _, group := range h.Groups {
		for _, class := range group.Classes {
			t.Equate(class, group.Classes[0])
			for _, parent := range group.Parents {
				t.Subsume(class, h.Groups[parent].Classes[0])
			}
		}
	}
	return t
}
