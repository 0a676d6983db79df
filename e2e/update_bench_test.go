//go:build linux

package e2e

import (
	"fmt"
	"testing"
)

// BenchmarkSmallUpdate gives the processor time of small requests on a database of 100,000 statements in
// 1,000 graphs, as a multiple of that on one of 100 statements. A cost that is in proportion to the change gives 1.
func BenchmarkSmallUpdate(b *testing.B) {
	program := buildCurrent(b)
	const ontology = ":p a owl:ObjectProperty ; rdfs:subPropertyOf :q . :q a owl:ObjectProperty . :C a owl:Class ."
	requests := []struct{ name, command, text string }{
		{"insert", "update", "INSERT DATA { :a :p :b }"},
		{"delete", "update", "DELETE DATA { :a :p :b }"},
		{"two-steps", "update", "INSERT DATA { :a :p :b } ; INSERT { ?y a :C } WHERE { :a :q ?y }"},
		{"in-a-graph", "update", "DELETE WHERE { GRAPH ?g { :g0n5 ?p ?o } }"},
		{"move-a-graph", "update", "MOVE :g0 TO :moved"},
		{"query-a-graph", "query", "SELECT * { GRAPH :moved { ?s ?p ?o } }"},
	}
	for b.Loop() {
		var seconds [2]map[string]float64
		for i, graphs := range []int{1, 1000} {
			w, data := newWorkbench(b, program), ""
			for g := range graphs {
				data += fmt.Sprintf(":g%d {\n%s}\n", g, numberedLines(100, fmt.Sprintf(":g%[1]dn%%d :p :g%[1]dn%%d .", g)))
			}
			w.run("Loaded", "load", w.turtle("data.trig", data), "--ontology", w.turtle("o.ttl", "<http://example.org/> a owl:Ontology . "+ontology))
			seconds[i] = map[string]float64{}
			for _, r := range requests {
				expected := map[string]string{"update": "Updated", "query": "g0n99"}[r.command]
				seconds[i][r.name] = w.run(expected, r.command, "PREFIX : <http://example.org/#> "+r.text).seconds
			}
		}
		for _, r := range requests {
			b.ReportMetric(seconds[1][r.name]/seconds[0][r.name], r.name+"/small")
		}
	}
}
