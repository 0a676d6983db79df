package geneset

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
)

// geneNumber is a gene's place in [geneNames.genes].
type geneNumber int32

// geneNames numbers the genes of some lines, and finds them by id, symbol or synonym.
type geneNames struct {
	genes   []namedGene
	numbers map[string]geneNumber
	// latest is the gene of the line before. Runs of lines share theirs.
	latest geneNumber
	// byFolded finds the genes of the chosen taxa by each of their names in lower case. It is made when it is first needed.
	byFolded map[string][]geneNumber
	// bySynonym does the same for their synonyms.
	bySynonym map[string][]geneNumber
}

type namedGene struct {
	Gene
	symbols []string
	// synonymLists holds each distinct column of synonyms, as it is written.
	synonymLists []string
	taxon        string
	// inTaxa says that some line puts it in a chosen taxon. No name stands for another gene.
	inTaxa bool
}

func newGeneNames() *geneNames { return &geneNames{numbers: map[string]geneNumber{}} }

// add notes what a line says of its gene, and returns that.
func (n *geneNames) add(line *annotation.Line, inTaxa bool) geneNumber {
	if len(n.genes) == 0 || n.genes[n.latest].ID != line.Gene {
		n.latest = n.number(line.Gene)
	}
	gene := &n.genes[n.latest]
	gene.inTaxa = gene.inTaxa || inTaxa
	if line.Symbol != "" && !slices.Contains(gene.symbols, line.Symbol) {
		symbol := strings.Clone(line.Symbol)
		gene.symbols = append(gene.symbols, symbol)
		gene.Symbol = leastSymbol(gene.Symbol, symbol)
	}
	if list := line.Product.Synonyms; list != "" && !slices.Contains(gene.synonymLists, list) {
		gene.synonymLists = append(gene.synonymLists, strings.Clone(list))
	}
	if gene.taxon == "" {
		gene.taxon, _, _ = strings.Cut(line.Taxon, "|")
	}
	return n.latest
}

func (n *geneNames) number(id string) geneNumber {
	number, known := n.numbers[id]
	if !known {
		id = strings.Clone(id)
		number = geneNumber(len(n.genes))
		n.numbers[id] = number
		n.genes = append(n.genes, namedGene{Gene: Gene{ID: id}})
	}
	return number
}

// localID returns an id without its database, as in MGI:95626 for MGI:MGI:95626.
func localID(id string) string {
	_, local, found := strings.Cut(id, ":")
	if !found {
		return id
	}
	return local
}

// MayName reports whether a name could stand for a gene that has some symbol.
func MayName(name, id, symbol string) bool {
	return strings.EqualFold(name, id) || strings.EqualFold(name, localID(id)) || symbol != "" && strings.EqualFold(name, symbol)
}

// synonymsIn yields the names in a line's column of synonyms.
func synonymsIn(list string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for synonym := range strings.SplitSeq(list, "|") {
			if !yield(strings.TrimSpace(synonym)) {
				return
			}
		}
	}
}

// HasSynonym reports whether a line's column of synonyms has a name, in any letter case.
func HasSynonym(list, name string) bool {
	for synonym := range synonymsIn(list) {
		if strings.EqualFold(synonym, name) {
			return true
		}
	}
	return false
}

// mayBeCalled reports whether a name could stand for the gene, whatever its taxon.
func (g namedGene) mayBeCalled(name string) bool {
	return MayName(name, g.ID, g.Symbol) || slices.ContainsFunc(g.synonymLists, func(list string) bool { return HasSynonym(list, name) })
}

// findSynonym returns the genes that have a name as a synonym, or else those that have it in other letter cases.
func (n *geneNames) findSynonym(name string) []geneNumber {
	if n.bySynonym == nil {
		n.indexSynonyms()
	}
	alike := n.bySynonym[strings.ToLower(name)]
	hasExactly := func(list string) bool { return slices.Contains(slices.Collect(synonymsIn(list)), name) }
	exact := slices.DeleteFunc(slices.Clone(alike), func(number geneNumber) bool {
		return !slices.ContainsFunc(n.genes[number].synonymLists, hasExactly)
	})
	if len(exact) > 0 {
		return exact
	}
	return alike
}

func (n *geneNames) indexSynonyms() {
	n.bySynonym = map[string][]geneNumber{}
	for i := range n.genes {
		if !n.genes[i].inTaxa {
			continue
		}
		for _, list := range n.genes[i].synonymLists {
			for synonym := range synonymsIn(list) {
				indexUnder(n.bySynonym, synonym, geneNumber(i))
			}
		}
	}
}

// indexUnder lists a gene once under a name in lower case. The genes must come in order.
func indexUnder(index map[string][]geneNumber, name string, gene geneNumber) {
	folded := strings.ToLower(name)
	if listed := index[folded]; name != "" && (len(listed) == 0 || listed[len(listed)-1] != gene) {
		index[folded] = append(listed, gene)
	}
}

// find returns the genes that a name stands for: the one with that id; or else those with it
// as a symbol or as the id without its database; or else those that have it in other letter cases.
func (n *geneNames) find(name string) []geneNumber {
	if number, isID := n.numbers[name]; isID && n.genes[number].inTaxa {
		return []geneNumber{number}
	}
	if n.byFolded == nil {
		n.indexNames()
	}
	alike := n.byFolded[strings.ToLower(name)]
	exact := slices.DeleteFunc(slices.Clone(alike), func(number geneNumber) bool {
		gene := &n.genes[number]
		return localID(gene.ID) != name && !slices.Contains(gene.symbols, name)
	})
	if len(exact) > 0 {
		return exact
	}
	return alike
}

func (n *geneNames) indexNames() {
	n.byFolded = make(map[string][]geneNumber, 2*len(n.genes))
	for i := range n.genes {
		gene := &n.genes[i]
		if !gene.inTaxa {
			continue
		}
		indexUnder(n.byFolded, gene.ID, geneNumber(i))
		if local := localID(gene.ID); local != gene.ID {
			indexUnder(n.byFolded, local, geneNumber(i))
		}
		for _, symbol := range gene.symbols {
			indexUnder(n.byFolded, symbol, geneNumber(i))
		}
	}
}

// describe lists some genes for one who has to choose among them.
func (n *geneNames) describe(numbers []geneNumber) string {
	var texts []string
	for _, number := range numbers {
		gene := &n.genes[number]
		text := gene.ID
		if details := strings.Trim(gene.Symbol+", "+gene.taxon, ", "); details != "" {
			text += " (" + details + ")"
		}
		texts = append(texts, text)
	}
	return someOf(texts)
}

// someOf sorts a list, gives its first few, and counts the rest.
func someOf(texts []string) string {
	const most = 12
	slices.Sort(texts)
	if len(texts) <= most {
		return strings.Join(texts, ", ")
	}
	return strings.Join(texts[:most], ", ") + ", and " + strconv.Itoa(len(texts)-most) + " more"
}
