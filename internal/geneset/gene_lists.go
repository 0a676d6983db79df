package geneset

// Trouble is why a name of a list was not taken as an annotated gene.
type Trouble string

// The troubles. An Outside gene is one of the study that the population lacks.
const (
	Unknown   Trouble = "unknown"
	Ambiguous Trouble = "ambiguous"
	Outside   Trouble = "outside"
)

// Stray is a name of a list that stands for no one gene with lines that count.
type Stray struct {
	Entry
	File    string
	Trouble Trouble
	// Candidates describes the genes that an ambiguous name may mean.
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
	for _, entry := range list.Entries {
		candidates := within.narrow(n.find(entry.Name))
		switch {
		case len(candidates) == 1 && found.has[candidates[0]], found.nameless[entry.Name]:
			found.repeats++
		case len(candidates) == 1 && within != nil && !within.has[candidates[0]]:
			found.has[candidates[0]] = true
			found.strays = append(found.strays, Stray{Entry: entry, File: list.File, Trouble: Outside})
		case len(candidates) == 1:
			found.add(candidates[0])
		case len(candidates) == 0:
			found.nameless[entry.Name] = true
			found.strays = append(found.strays, Stray{Entry: entry, File: list.File, Trouble: Unknown})
		default:
			found.nameless[entry.Name] = true
			found.strays = append(found.strays, Stray{Entry: entry, File: list.File, Trouble: Ambiguous, Candidates: n.describe(candidates)})
		}
	}
	return found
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
