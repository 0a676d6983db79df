package geneset

import (
	"cmp"
	"slices"
)

// Trouble is why a name of a list was not taken as the id or symbol of an annotated gene.
type Trouble string

// The troubles. An Outside gene is one of the study that the population lacks. A Synonym counts as its gene.
const (
	Unknown   Trouble = "unknown"
	Ambiguous Trouble = "ambiguous"
	Outside   Trouble = "outside"
	Synonym   Trouble = "synonym"
)

// Stray is a name of a list that is not the id or symbol of one gene with lines that count.
type Stray struct {
	Entry
	File    string
	Trouble Trouble
	// Candidates describes the genes that an ambiguous name may mean, or the one that a synonym was taken for.
	Candidates string
	// Counted says that it counts all the same, as a gene without terms.
	Counted bool
	// OfPopulation says that its list is the population.
	OfPopulation bool
}

// geneList is a list whose names have been looked up.
type geneList struct {
	// genes are the distinct ones that have lines, and nameless the distinct names that stand for none or for several.
	genes    []geneNumber
	has      []bool
	nameless map[string]bool
	strays   []Stray
	// repeats counts the entries that name a gene again.
	repeats int
}

// lookUp finds the genes of a list. If within is set, a name that several have goes to the only one of them that is in it.
func (n *geneNames) lookUp(list *List, within *geneList) *geneList {
	found := &geneList{has: make([]bool, len(n.genes)), nameless: map[string]bool{}}
	named, isNamed := n.findAll(list, within)
	for i, entry := range list.Entries {
		candidates := named[i]
		bySynonym := len(candidates) == 0 && (within == nil || !within.nameless[entry.Name])
		if bySynonym {
			// A synonym is often the symbol of another gene, which has no lines. A list that has both names means two genes.
			candidates = slices.DeleteFunc(slices.Clone(n.findSynonym(entry.Name)), func(gene geneNumber) bool { return isNamed[gene] })
			candidates = within.narrow(candidates)
		}
		stray := Stray{Entry: entry, File: list.File}
		switch {
		case len(candidates) == 1 && found.has[candidates[0]], found.nameless[entry.Name]:
			found.repeats++
		case len(candidates) == 1 && within != nil && !within.has[candidates[0]]:
			found.has[candidates[0]] = true
			stray.Trouble = Outside
		case len(candidates) == 1 && bySynonym:
			found.add(candidates[0])
			gene := n.genes[candidates[0]]
			stray.Trouble, stray.Candidates = Synonym, cmp.Or(gene.Symbol, gene.ID)
		case len(candidates) == 1:
			found.add(candidates[0])
		case len(candidates) == 0:
			found.nameless[entry.Name] = true
			stray.Trouble = Unknown
		default:
			found.nameless[entry.Name] = true
			stray.Trouble, stray.Candidates = Ambiguous, n.describe(candidates)
		}
		if stray.Trouble != "" {
			found.strays = append(found.strays, stray)
		}
	}
	return found
}

// findAll returns the genes that each entry may stand for by id or symbol, and marks those that some entry stands for alone.
func (n *geneNames) findAll(list *List, within *geneList) (named [][]geneNumber, isNamed []bool) {
	named, isNamed = make([][]geneNumber, len(list.Entries)), make([]bool, len(n.genes))
	for i, entry := range list.Entries {
		named[i] = within.narrow(n.find(entry.Name))
		if len(named[i]) == 1 {
			isNamed[named[i][0]] = true
		}
	}
	return named, isNamed
}

func (l *geneList) add(gene geneNumber) {
	l.has[gene] = true
	l.genes = append(l.genes, gene)
}

// narrow returns the only one of several genes that a list has, or else all of them. The list may be nil.
func (l *geneList) narrow(candidates []geneNumber) []geneNumber {
	if l == nil || len(candidates) < 2 {
		return candidates
	}
	var listed []geneNumber
	for _, gene := range candidates {
		if l.has[gene] {
			listed = append(listed, gene)
		}
	}
	if len(listed) == 1 {
		return listed
	}
	return candidates
}

// everyGene lists the genes of all lines.
func (n *geneNames) everyGene() *geneList {
	all := &geneList{has: make([]bool, len(n.genes))}
	for gene := range n.genes {
		all.add(geneNumber(gene))
	}
	return all
}
