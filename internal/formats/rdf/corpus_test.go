package rdf

import (
	"bytes"
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/diag"
)

func corpusFile(tb testing.TB, rel string) []byte {
	tb.Helper()
	data, err := os.ReadFile(corpus.Path(tb, rel))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// readBothWays also reads data a byte at a time, which splits every token
// across reads, and requires the same outcome.
func readBothWays(t *testing.T, read reader, data []byte, base string) ([]Triple, error) {
	t.Helper()
	triples, err := collect(read, bytes.NewReader(data), base)
	slow, slowErr := collect(read, iotest.OneByteReader(bytes.NewReader(data)), base)
	if !slices.Equal(triples, slow) || (err == nil) != (slowErr == nil) || err != nil && err.Error() != slowErr.Error() {
		t.Errorf("read whole: %d triples, %v\nread by bytes: %d triples, %v", len(triples), err, len(slow), slowErr)
	}
	return triples, err
}

func requireRoundTrip(t *testing.T, triples []Triple) {
	t.Helper()
	var text strings.Builder
	out := NewQuadWriter(&text)
	for _, triple := range triples {
		_ = out.Write(triple) // A Builder never fails.
	}
	_ = out.Flush()
	again, err := collect(ReadNQuads, strings.NewReader(text.String()), "")
	if err != nil {
		t.Fatalf("the written triples do not parse: %v", err)
	}
	if !slices.EqualFunc(triples, again, func(a, b Triple) bool { a.Line = b.Line; return a == b }) {
		t.Errorf("writing and reading changed the triples:\n%s", text.String())
	}
}

func TestW3CSuites(t *testing.T) {
	cases := 0
	for suite, read := range map[string]reader{"rdf-n-triples": ReadNTriples, "rdf-turtle": ReadTurtle, "rdf-xml": ReadXML} {
		for _, row := range corpus.Table(t, "w3c/rdf11/"+suite+".index.tsv") {
			cases++
			t.Run(suite+"/"+row["name"], func(t *testing.T) { runW3CCase(t, suite, read, row) })
		}
	}
	if cases != 549 {
		t.Errorf("ran %d cases, want 549", cases)
	}
}

func runW3CCase(t *testing.T, suite string, read reader, row map[string]string) {
	dir := "w3c/rdf11/" + suite + "/"
	base := "https://w3c.github.io/rdf-tests/rdf/rdf11/" + suite + "/" + row["action"]
	got, err := readBothWays(t, read, corpusFile(t, dir+row["action"]), base)
	if strings.HasSuffix(row["type"], "NegativeSyntax") {
		d, ok := errors.AsType[*diag.Diagnostic](err)
		if !ok || d.Code != diag.Syntax || d.Pos.File == "" || d.Pos.Line == 0 || d.Remedy == "" {
			t.Fatalf("want a syntax error with file, line and remedy, got %v", err)
		}
		return
	}
	if err != nil {
		t.Fatal(err)
	}
	requireRoundTrip(t, got)
	if !strings.HasSuffix(row["type"], "Eval") {
		return
	}
	want, err := collect(ReadNTriples, bytes.NewReader(corpusFile(t, dir+row["result"])), "")
	if err != nil {
		t.Fatal(err)
	}
	if !isomorphic(graphOf(got), graphOf(want)) {
		t.Errorf("got:\n%swant:\n%s", serialize(t, got), serialize(t, want))
	}
}

func TestOntologyCounts(t *testing.T) {
	rows := corpus.Table(t, "ontologies/expected/triples.tsv")
	if len(rows) == 0 {
		t.Fatal("no expected counts")
	}
	for _, row := range rows {
		t.Run(row["file"], func(t *testing.T) {
			read := ReadXML
			if strings.HasSuffix(row["file"], ".ttl") {
				read = ReadTurtle
			}
			triples, err := readBothWays(t, read, corpusFile(t, row["file"]), "http://example.org/base")
			if err != nil {
				t.Fatal(err)
			}
			requireRoundTrip(t, triples)
			g, classes := graphOf(triples), 0
			for triple := range g {
				if triple.Subject.Kind == IRI && triple.Predicate == rdfType && triple.Object == iriTerm(OWL+"Class") {
					classes++
				}
			}
			for column, got := range map[string]int{"distinct_triples": len(g), "named_owl_classes": classes} {
				if strconv.Itoa(got) != row[column] {
					t.Errorf("%s = %d, want %s", column, got, row[column])
				}
			}
		})
	}
}
