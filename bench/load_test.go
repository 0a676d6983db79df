package bench

import (
	"errors"
	"runtime"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/scratch"
)

// BenchmarkLoadGeneOntology compares a load of two species' annotations with a write of the same rows, which on PostgreSQL is by COPY.
func BenchmarkLoadGeneOntology(b *testing.B) {
	options := ontodb.Options{
		Ontologies: []string{corpus.Path(b, "go/ontology/go-basic.2022-07.derived.obo.gz")},
		Data:       []string{corpus.Path(b, "go/gaf/goa_zebrafish.2019-01.gaf.gz"), corpus.Path(b, "go/gaf/mgi.2024-01.gaf.gz")},
	}
	for _, e := range dbtest.Engines {
		b.Run(string(e), func(b *testing.B) {
			near := dbtest.New(b, e).Target
			inScratch := func(use func(*scratch.DB) error) {
				db, err := scratch.New(b.Context(), near)
				if err != nil {
					b.Fatal(err)
				}
				runtime.GC()
				if err := errors.Join(use(db), db.Remove()); err != nil {
					b.Fatal(err)
				}
			}
			var load, floor float64
			for b.Loop() {
				var content *scratch.Content
				inScratch(func(db *scratch.DB) error {
					_, seconds, err := timedLoad(b.Context(), db, options)
					load += seconds
					if err == nil {
						content, err = db.Content(b.Context())
					}
					return err
				})
				inScratch(func(db *scratch.DB) error {
					elapsed, err := db.WriteFloor(b.Context(), content)
					floor += elapsed.Seconds()
					return err
				})
			}
			b.ReportMetric(load/float64(b.N), "s/load")
			b.ReportMetric(load/floor, "×write-floor")
		})
	}
}
