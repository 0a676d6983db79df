package compiler_test

import (
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/owl"
)

// BenchmarkGeneOntology times the two steps from an OBO file to its program.
func BenchmarkGeneOntology(b *testing.B) {
	paths := []string{corpus.Path(b, "go/ontology/go-basic.2022-07.derived.obo.gz")}
	read := func(b *testing.B) *owl.Ontology {
		o, err := owl.Read(b.Context(), paths, owl.Options{})
		if err != nil {
			b.Fatal(err)
		}
		return o
	}
	b.Run("read", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			read(b)
		}
	})
	b.Run("compile", func(b *testing.B) {
		o := read(b)
		b.ReportAllocs()
		for b.Loop() {
			if _, _, err := compiler.Compile(o, compiler.Options{}); err != nil {
				b.Fatal(err)
			}
		}
	})
}
