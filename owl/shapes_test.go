package owl_test

import (
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/owl"
)

func TestShapesOfBrickAreNoFacts(t *testing.T) {
	t.Parallel()
	o, err := owl.Read(t.Context(), []string{corpus.Path(t, "applications/brick-1.4.ttl.gz")}, owl.Options{})
	if err != nil {
		t.Fatal(err)
	}
	const shacl = "http://www.w3.org/ns/shacl#"
	for _, e := range o.Entities {
		if strings.HasPrefix(e.IRI, shacl) && e.Kind != owl.Class {
			t.Errorf("%s is a %s", e.IRI, e.Kind)
		}
	}
	shapes := 0
	for _, a := range o.Axioms {
		if a.Reason == owl.ShapeReason {
			shapes++
		}
		if a.Kind == owl.ClassAssertion && strings.HasPrefix(a.Classes[0].IRI, shacl) {
			t.Fatalf("line %d makes a member of %s", a.At.Line, a.Classes[0].IRI)
		}
	}
	// The file has more than 1,700 named node shapes, and 5,911 rules nested in them.
	if shapes < 1700 || shapes > 2500 {
		t.Errorf("%d shapes", shapes)
	}
}
