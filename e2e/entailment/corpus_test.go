package entailment

import (
	"slices"
	"strconv"
	"testing"

	"github.com/ontodb/ontodb/internal/classify"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/owl"
)

// classifyFile returns the named classes of a file, and their hierarchy.
func classifyFile(t *testing.T, path string) ([]string, *classify.Hierarchy) {
	o, err := owl.Read(t.Context(), []string{path}, owl.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var classes []string
	for _, entity := range o.Entities {
		if entity.Kind == owl.Class {
			classes = append(classes, entity.IRI)
		}
	}
	h, err := classify.Classify(t.Context(), o.Axioms, classes)
	if err != nil {
		t.Fatal(err)
	}
	return classes, h
}

// compareHierarchy fails if h has a subsumption that want lacks, or lacks one and has no gap.
func compareHierarchy(t *testing.T, classes []string, h *classify.Hierarchy, want corpus.Taxonomy) {
	got, wrong := taxonomyOf(h), 0
	for _, class := range append(classes, owl.Thing) {
		found, entailed := got.Above(class), want.Above(class)
		extra := slices.DeleteFunc(slices.Clone(found), func(c string) bool { return slices.Contains(entailed, c) })
		missing := slices.DeleteFunc(slices.Clone(entailed), func(c string) bool { return slices.Contains(found, c) })
		unsound := len(extra) > 0 && entailed[0] != owl.Nothing
		if unsound || len(missing) > 0 && len(h.Gaps) == 0 {
			t.Errorf("%s is wrongly within %v, and not within %v", class, extra, missing)
			wrong++
		}
		if wrong == 5 {
			t.FailNow()
		}
	}
}

// requireDirect fails if a group has a parent that is above another of its parents.
func requireDirect(t *testing.T, h *classify.Hierarchy) {
	got := taxonomyOf(h)
	for _, group := range h.Groups {
		for _, parent := range group.Parents {
			for _, other := range group.Parents {
				if other != parent && slices.Contains(got.Above(h.Groups[other].Classes[0]), h.Groups[parent].Classes[0]) {
					t.Fatalf("%v is no direct parent of %v", h.Groups[parent].Classes, group.Classes)
				}
			}
		}
	}
}

func TestHierarchiesAreThePublishedOnes(t *testing.T) {
	t.Parallel()
	for _, row := range corpus.Table(t, "el/index.tsv") {
		t.Run(row["name"], func(t *testing.T) {
			if row["name"] == "go" && testing.Short() {
				t.Skip("slow")
			}
			classes, h := classifyFile(t, corpus.Path(t, "el/"+row["ontology"]))
			if strconv.Itoa(len(classes)) != row["classes"] {
				t.Errorf("there are %d classes, want %s", len(classes), row["classes"])
			}
			for _, gap := range h.Gaps {
				if !corpus.BeyondEL(row["name"]) {
					t.Fatalf("it is said to be incomplete: %v", gap)
				}
			}
			compareHierarchy(t, classes, h, corpus.ReadTaxonomy(t, "el/"+row["expected"]))
			requireDirect(t, h)
		})
	}
}
