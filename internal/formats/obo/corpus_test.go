package obo_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

func content(tb testing.TB, rel string) []byte {
	tb.Helper()
	data, err := os.ReadFile(corpus.Path(tb, rel))
	if err == nil && strings.HasSuffix(rel, ".gz") {
		var r io.Reader
		if r, err = gzip.NewReader(bytes.NewReader(data)); err == nil {
			data, err = io.ReadAll(r)
		}
	}
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// TestEveryClauseGivesATriple excepts the clauses that only name things, and
// those that join the definition begun on an earlier line.
func TestEveryClauseGivesATriple(t *testing.T) {
	for _, rel := range []string{
		"ontologies/ro.obo", "ontologies/so.obo", "ontologies/doid-cancer-slim.obo",
		"go/ontology/go-nucleus.obo", "go/small/mgi-2011.go-subset.obo", "go/ontology/go.2012-01.obo.gz",
		"go/ontology/go.2015-07.obo.gz", "go/ontology/go-basic.2022-07.derived.obo.gz",
	} {
		t.Run(rel, func(t *testing.T) {
			data := content(t, rel)
			lines := strings.Split(string(data), "\n")
			used := make([]bool, len(lines))
			err := obo.Read(bytes.NewReader(data), rdf.Options{File: rel}, func(triple rdf.Triple) error {
				used[triple.Line-1] = true
				return nil
			})
			if err != nil {
				t.Fatal(err)
			}
			for i, line := range lines {
				tag, _, isClause := strings.Cut(line, ":")
				if isClause && !used[i] && tag != "idspace" && tag != "intersection_of" && tag != "union_of" {
					t.Fatalf("line %d gave nothing: %s", i+1, line)
				}
			}
		})
	}
}

func BenchmarkGeneOntology(b *testing.B) {
	data := content(b, "go/ontology/go.2015-07.obo.gz")
	b.SetBytes(int64(len(data)))
	b.ReportAllocs()
	for b.Loop() {
		if err := obo.Read(bytes.NewReader(data), rdf.Options{}, func(rdf.Triple) error { return nil }); err != nil {
			b.Fatal(err)
		}
	}
}
