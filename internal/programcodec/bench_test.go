package programcodec

import (
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/owl"
)

// BenchmarkGeneOntology compares the encoding with the gob of formats 1 and 2.
func BenchmarkGeneOntology(b *testing.B) {
	ontology, err := owl.Read(b.Context(), []string{corpus.Path(b, "go/ontology/go-basic.2022-07.derived.obo.gz")}, owl.Options{})
	if err != nil {
		b.Fatal(err)
	}
	p, _, err := compiler.Compile(ontology, compiler.Options{})
	if err != nil {
		b.Fatal(err)
	}
	for name, encode := range map[string]func(*compiler.Program) ([]byte, error){"sections": encodeAlone, "gob": encodeGob} {
		stored, err := encode(p)
		if err != nil {
			b.Fatal(err)
		}
		b.Run(name+"/encode", func(b *testing.B) {
			for b.Loop() {
				if _, err := encode(p); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(len(stored)), "bytes")
		})
		b.Run(name+"/decode", func(b *testing.B) {
			for b.Loop() {
				if _, err := Decode(stored); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
