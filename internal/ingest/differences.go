package ingest

import (
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/owl"
)

// maxDifferent is the most individuals in one owl:AllDifferent of a data file, where each pair is a statement.
const maxDifferent = 2000

// difference is individuals that all differ from each other, as indexes into a document's terms.
type difference struct {
	members []int32
	line    int32
	graph   graphRef
}

func isComparison(word string) bool { return word == "owl:sameAs" || word == "owl:differentFrom" }

// cellsOf returns the nodes of an RDF list, each once.
func cellsOf(head int32, rests map[int32]int32) (cells []int32) {
	seen := map[int32]bool{}
	for cell, more := head, true; more && !seen[cell]; cell, more = rests[cell] {
		seen[cell] = true
		cells = append(cells, cell)
	}
	return cells
}

// KeepDifferences makes statements of owl:differentFrom and owl:AllDifferent, which say something only under equality.
func (d *Document) KeepDifferences() error {
	if len(d.differences) == 0 {
		return nil
	}
	differentFrom := int32(len(d.terms))
	d.terms = append(d.terms, rdf.Term{Kind: rdf.IRI, Value: owl.DifferentFrom})
	for _, listed := range d.differences {
		if len(listed.members) > maxDifferent {
			return diag.At(diag.Pos{File: d.Name, Line: int(listed.line)}, diag.Input,
				"owl:AllDifferent lists %d individuals, and a data file can list %d", len(listed.members), maxDifferent).
				Fix("give the list with --ontology, where it takes no statement for each pair")
		}
		for i, first := range listed.members {
			for _, second := range listed.members[i+1:] {
				d.triples = append(d.triples, triple{subject: first, predicate: differentFrom, object: second, line: listed.line, graph: listed.graph})
			}
		}
	}
	d.differences = nil
	delete(d.Ignored, differences)
	return nil
}
