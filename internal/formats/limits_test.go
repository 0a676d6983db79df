package formats_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/limit"
)

// endless repeats a text, and fails well past any limit, so that a reader that has none cannot pass.
type endless struct {
	text  string
	given int
}

func (e *endless) Read(p []byte) (int, error) {
	if e.given > 2*limit.Line {
		return 0, errors.New("read on past the limit")
	}
	n := copy(p, e.text[e.given%len(e.text):])
	e.given += n
	return n, nil
}

func requireLimit(t *testing.T, start, repeated, cause string) {
	t.Helper()
	stdin := io.MultiReader(strings.NewReader(start), &endless{text: strings.Repeat(repeated, 1+(32<<10)/len(repeated))})
	in, err := formats.Open(t.Context(), "-", formats.Options{Stdin: stdin})
	if err == nil {
		defer in.Close()
		in.SkipDigest()
		if in.Format().IsTable() {
			_, _, err = in.Tables()
		} else {
			_, err = in.Triples(discard)
		}
	}
	if d, ok := errors.AsType[*diag.Diagnostic](err); !ok || d.Code != diag.Unsupported || !strings.Contains(d.Cause, cause) || d.Remedy == "" {
		t.Errorf("%.40q gives %.200v", start, err)
	}
}

func TestLineLimit(t *testing.T) {
	for _, start := range []string{turtle + `e:s e:p "`, "Ontology(<e:", oboText + "def: "} {
		requireLimit(t, start, "a", "limit of 64 MiB")
	}
}

func TestNestingLimit(t *testing.T) {
	for start, repeated := range map[string]string{
		turtle + "e:s e:p ":                  "[ e:p ",
		"Ontology(SubClassOf(":               "ObjectComplementOf(",
		"Ontology: Class: A SubClassOf: ":    "(not ",
		"Ontology: ":                         "Annotations: ",
		`<Ontology xmlns="` + rdf.OWL + `">`: "<ObjectComplementOf>",
		`<rdf:RDF ` + xmlns + `>`:            "<e:C><e:p>",
	} {
		requireLimit(t, start, repeated, "nesting")
	}
	requireDiagnostic(t, writeFile(t, "a", `{"@id": "e:s", "e:p": `+strings.Repeat("[", 2*limit.Nesting)), diag.Unsupported, "nesting")
}

func TestDecompressionLimit(t *testing.T) {
	requireLimit(t, zstandard(t, turtle), zstandard(t, strings.Repeat(" ", 1<<20)), "decompressed size")
}

func TestEntityLimits(t *testing.T) {
	entities := `<!ENTITY a0 "aaaaaaaaaa">`
	for _, n := range []string{"10", "21", "32", "43", "54", "65", "76", "87", "98"} {
		entities += `<!ENTITY a` + n[:1] + ` "` + strings.Repeat("&a"+n[1:]+";", 10) + `">`
	}
	secret := writeFile(t, "secret", "hidden")
	for _, body := range []string{`<rdf:RDF ` + xmlns + `><e:C><e:p>&a9;`, `<Ontology xmlns="` + rdf.OWL + `"><Annotation><Literal>&a9;`} {
		requireDiagnostic(t, writeFile(t, "a", "<!DOCTYPE r ["+entities+"]>"+body), diag.Unsupported, "expands")
		requireDiagnostic(t, writeFile(t, "a", `<!DOCTYPE r [<!ENTITY a9 SYSTEM "file://`+secret+`">]>`+body), diag.Unsupported, "external")
	}
}
