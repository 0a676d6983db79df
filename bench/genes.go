package bench

import (
	"bufio"
	"fmt"
	"math/rand/v2"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// The files of a made-up gene ontology.
const (
	termsFile       = "terms.obo"
	annotationsFile = "genes.gaf"
)

// genome is what holds of generated annotations.
type genome struct {
	members   census
	conflicts int
}

func termID(term int) string { return fmt.Sprintf("GEN:%07d", term) }

// writeGenome writes an ontology in which a third of the terms also have a
// part_of parent, and lines that annotate genes to it, eight to a gene. One gene in
// fifty also has a NOT line, on the parent of one of its terms.
func writeGenome(dir string, seed uint64, terms, lines int) (*genome, error) {
	h, err := Tree{Seed: seed, Classes: terms, Depth: min(terms, 9), Density: 0.2}.grow()
	if err != nil {
		return nil, err
	}
	random := rand.New(rand.NewPCG(seed, 3))
	// above holds each term with all its ancestors.
	above := []map[int]bool{{0: true}}
	err = writeFile(dir, termsFile, func(w *bufio.Writer) {
		printf(w, "format-version: 1.2\nontology: gen\ndefault-namespace: biological_process\n\n[Term]\nid: %s\nname: process 0\n", termID(0))
		for term := 1; term < terms; term++ {
			parents := []int{h.parents[term]}
			printf(w, "\n[Term]\nid: %s\nname: process %d\nis_a: %s\n", termID(term), term, termID(parents[0]))
			if whole := random.IntN(term/16 + 1); random.IntN(3) == 0 && whole != parents[0] {
				parents = append(parents, whole)
				printf(w, "relationship: part_of %s\n", termID(whole))
			}
			above = append(above, map[int]bool{term: true})
			for _, parent := range parents {
				for ancestor := range above[parent] {
					above[term][ancestor] = true
				}
			}
		}
		printf(w, "\n[Typedef]\nid: part_of\nname: part of\nxref: BFO:0000050\nis_transitive: true\n")
	})
	if err != nil {
		return nil, err
	}
	g, members := &genome{members: census{}}, make([]int64, terms)
	err = writeFile(dir, annotationsFile, func(w *bufio.Writer) {
		printf(w, "!gaf-version: 2.2\n")
		for gene := 0; 8*gene < lines; gene++ {
			line := func(relation string, term, reference int) {
				printf(w, "Example\tG%d\tgene%[1]d\t%s\t%s\tExample:%d\tIDA\t\tP\t\t\tprotein\ttaxon:10090\t20090101\tExample\t\t\n", gene, relation, termID(term), reference)
			}
			reached, denied := map[int]int{}, 0
			for i := range min(8, lines-8*gene) {
				term := random.IntN(terms)
				line("involved_in", term, i)
				for ancestor := range above[term] {
					reached[ancestor]++
				}
				denied = max(0, h.parents[term])
			}
			for term := range reached {
				members[term]++
			}
			if gene%50 == 0 {
				line("NOT|involved_in", denied, 8)
				g.conflicts += reached[denied]
			}
		}
	})
	for term, n := range members {
		g.members[fmt.Sprintf(rdf.OBO+"GEN_%07d", term)] = n
	}
	return g, err
}
