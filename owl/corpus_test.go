package owl_test

import (
	"cmp"
	"fmt"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/owl"
)

func readPath(tb testing.TB, path string) *owl.Ontology {
	tb.Helper()
	o, err := owl.Read(tb.Context(), []string{path}, owl.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return o
}

// checkPromises holds an ontology to what the model's comments say.
func checkPromises(t *testing.T, o *owl.Ontology) {
	t.Helper()
	classes := map[string]bool{owl.Thing: true, owl.Nothing: true}
	properties := map[string]bool{owl.Label: true, owl.Comment: true}
	for _, a := range o.Axioms {
		// Like a label, any built-in annotation may be asserted without being an entity.
		if a.Kind == owl.PropertyAssertion && owl.IsBuiltinAnnotation(a.Properties[0].IRI) {
			properties[a.Properties[0].IRI] = true
		}
	}
	for _, e := range o.Entities {
		known := properties
		if e.Kind == owl.Class {
			known = classes
		}
		if known[e.IRI] || e.At.Line == 0 || strings.HasPrefix(e.IRI, "http://www.w3.org/2002/07/owl#") {
			t.Errorf("entity %+v is repeated, built in or without a line", e)
		}
		known[e.IRI] = true
	}
	if !slices.IsSortedFunc(o.Entities, func(a, b owl.Entity) int { return cmp.Or(cmp.Compare(a.IRI, b.IRI), cmp.Compare(a.Kind, b.Kind)) }) {
		t.Error("the entities are not sorted")
	}
	if !slices.IsSortedFunc(o.Axioms, func(a, b owl.Axiom) int { return cmp.Compare(a.At.Line, b.At.Line) }) {
		t.Error("the axioms are not sorted")
	}
	var hasUnknown func(owl.Expression) bool
	hasUnknown = func(e owl.Expression) bool {
		return e.Op == owl.Named && !classes[e.IRI] || e.Property.IRI != "" && !properties[e.Property.IRI] ||
			slices.ContainsFunc(e.Operands, hasUnknown)
	}
	for _, a := range o.Axioms {
		if slices.ContainsFunc(a.Classes, hasUnknown) || slices.ContainsFunc(a.Properties, func(p owl.Property) bool { return !properties[p.IRI] }) {
			t.Errorf("%s names something that is no entity", a.Format(nil))
		}
		if a.At.Line == 0 || (a.Kind == owl.Other) != (a.Text != "" && a.Reason != "") {
			t.Errorf("axiom %+v lacks its line, text or reason", a)
		}
	}
}

func TestPublishedOntologies(t *testing.T) {
	others := map[string]int{"org.ttl": 1, "schemaorg-30.0.ttl": 4, "skos.rdf": 1}
	paths := []string{corpus.Path(t, "lubm/univ-bench.owl")}
	for _, extension := range []string{"owl", "rdf", "ttl", "obo"} {
		found, err := filepath.Glob(filepath.Join(corpus.Path(t, "ontologies"), "*."+extension))
		if err != nil {
			t.Fatal(err)
		}
		paths = append(paths, found...)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			o := readPath(t, path)
			checkPromises(t, o)
			text := strings.Join(axiomLines(o), "\n")
			if got := strings.Count(text, "other: "); got != others[filepath.Base(path)] || strings.Contains(text, "<unreadable>") {
				t.Errorf("%d axioms have no form, or one is unreadable", got)
			}
			if !reflect.DeepEqual(o, readPath(t, path)) {
				t.Error("a second read differs")
			}
		})
	}
}

func TestOWL2ConformanceFiles(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(corpus.Path(t, "w3c/owl2/rl"), "*", "*.rdf"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no files (%v)", err)
	}
	for _, path := range paths {
		checkPromises(t, readPath(t, path))
	}
}

// TestTwins compares two syntaxes of one ontology. RO says more in OWL than OBO can.
func TestTwins(t *testing.T) {
	for _, twins := range []struct {
		first, second string
		secondHasMore bool
	}{
		{"ontologies/doid-cancer-slim.obo", "ontologies/doid-cancer-slim.owl", false},
		{"go/ontology/go-nucleus.obo", "go/ontology/go-nucleus.owl", false},
		{"ontologies/ro.obo", "ontologies/ro.owl", true},
		{"ontologies/prov-o.ttl", "ontologies/prov-o.owl", false},
	} {
		t.Run(twins.first, func(t *testing.T) {
			first, second := readPath(t, corpus.Path(t, twins.first)), readPath(t, corpus.Path(t, twins.second))
			checkIncluded(t, first, second)
			if !twins.secondHasMore {
				checkIncluded(t, second, first)
			}
			entities := map[string]owl.Entity{}
			for _, e := range second.Entities {
				entities[e.IRI] = e
			}
			for _, e := range first.Entities {
				twin := entities[e.IRI]
				// Some relations, and some of RO's classes, have several labels in no fixed order.
				if e.Kind != owl.AnnotationProperty && (twin.Kind != e.Kind || twin.Deprecated != e.Deprecated ||
					twin.Shorthand != e.Shorthand || e.Kind == owl.Class && !twins.secondHasMore && twin.Label != e.Label) {
					t.Errorf("%+v has the twin %+v", e, twin)
				}
				if e.Kind == owl.Class && !twins.secondHasMore && termFields(e) != termFields(twin) {
					t.Errorf("%s has %s, and its twin %s", e.IRI, termFields(e), termFields(twin))
				}
			}
		})
	}
}

func termFields(e owl.Entity) string {
	return fmt.Sprint(e.Namespace, slices.Sorted(slices.Values(e.AltIDs)), slices.Sorted(slices.Values(e.ReplacedBy)))
}

func checkIncluded(t *testing.T, part, whole *owl.Ontology) {
	t.Helper()
	full := func(iri string) string { return iri }
	known := map[string]bool{}
	for _, a := range whole.Axioms {
		known[a.Format(full)] = true
	}
	for _, a := range part.Axioms {
		if !known[a.Format(full)] {
			t.Errorf("%s:%d: the twin lacks %s", a.At.File, a.At.Line, a.Format(nil))
		}
	}
}

func BenchmarkGeneOntology(b *testing.B) {
	path := corpus.Path(b, "go/ontology/go-basic.2022-07.derived.obo.gz")
	b.ReportAllocs()
	for b.Loop() {
		readPath(b, path)
	}
}
