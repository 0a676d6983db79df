package e2e

import (
	"sync"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
)

// An update reads and writes under one lock, so no increment is lost. Dry runs in between leave nothing behind.
func TestConcurrentUpdatesLoseNothing(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		const ontology = prefixes + "<http://example.org/t> a owl:Ontology . :count a owl:DatatypeProperty, owl:FunctionalProperty ; rdfs:range xsd:integer ."
		const increment = "DELETE { :c :count ?n } INSERT { :c :count ?next } WHERE { :c :count ?n BIND(?n + 1 AS ?next) }"
		target := dbtest.New(t, e).Target
		options := ontodb.Options{Ontologies: []string{writeFile(t, "t.ttl", ontology)}, Data: []string{writeFile(t, "c.ttl", prefixes+":c :count 0 .")}}
		must(ontodb.Load(t.Context(), target, options))(t)
		var writers sync.WaitGroup
		for i := range 4 {
			db := open(t, target)
			writers.Go(func() {
				for range 3 {
					if _, err := db.Update(t.Context(), ontodb.UpdateRequest{Text: increment + ";" + increment, DryRun: i == 0}); err != nil {
						t.Error(err)
					}
				}
			})
		}
		writers.Wait()
		got, _, err := solutionsOf(t, open(t, target), ontodb.Question{Text: "SELECT ?n { :c :count ?n }"})
		if err != nil || len(got) != 1 || got[0]["n"].Value != "18" {
			t.Errorf("18 increments gave %v, %v", got, err)
		}
	})
}
