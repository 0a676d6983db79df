package geneset

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
)

// Study is how many genes of a study, and of its population, have each term.
type Study struct {
	// Size counts the study's genes that are in the population.
	Size, PopulationSize int
	// Terms are those that the population has, in no order.
	Terms []StudyTerm
	// Strays are in the order of their lists, the study first.
	Strays []Stray
	// Repeats and PopulationRepeats count the entries that name a gene again.
	Repeats, PopulationRepeats int
	Warnings                   []string

	// example is an annotated gene, to show how the lines name theirs.
	example Gene
}

// Names lists those of the strays that have some trouble, sorted and once each.
func (s *Study) Names(trouble Trouble) (names []string) {
	for _, stray := range s.Strays {
		if stray.Trouble == trouble {
			names = append(names, stray.Name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Fault is an error if no gene of the study has a term, so that there is nothing to test.
func (s *Study) Fault(study *List) error {
	if slices.ContainsFunc(s.Terms, func(t StudyTerm) bool { return len(t.Genes) > 0 }) {
		return nil
	}
	at := diag.Pos{File: study.File}
	if s.example.ID == "" {
		return diag.At(at, diag.Input, "there are no annotations to test the study against").Fix("load some, or give them as files with --ontology")
	}
	troubles := map[Trouble]int{}
	for _, stray := range s.Strays {
		if !stray.OfPopulation {
			troubles[stray.Trouble]++
		}
	}
	return diag.At(at, diag.Input, "no gene of the study has a line that counts; of its names, %d are unknown, %d ambiguous and %d not in the population",
		troubles[Unknown], troubles[Ambiguous], troubles[Outside]).
		Fix("check the filters and the population, and write an id or a symbol on each line, as in %s", strings.TrimSuffix(s.example.ID+" or "+s.example.Symbol, " or "))
}

// StudyTerm is a term with the study's genes that have it, in order of id.
type StudyTerm struct {
	Term            Term
	Genes           []Gene
	PopulationCount int
}

// Count compares a study with a population, and is about the lines of the population's genes.
//
// A given population counts whole, with the names that no line has. If it is nil, the population is the genes
// that have a line which counts. Either way, the genes of the study that it lacks are left out.
func (a Annotations) Count(study, population *List) (*Study, error) {
	s, err := a.readSets(nil)
	if err != nil {
		return nil, err
	}
	background := s.population(population)
	sample := s.names.lookUp(study, background)
	result := &Study{
		Size: len(sample.genes), PopulationSize: len(background.genes) + len(background.nameless),
		Repeats: sample.repeats, PopulationRepeats: background.repeats,
	}
	for _, stray := range sample.strays {
		stray.Counted = stray.Trouble != Outside && background.nameless[stray.Name]
		if stray.Counted {
			result.Size++
		}
		result.Strays = append(result.Strays, stray)
	}
	for _, stray := range background.strays {
		stray.Counted, stray.OfPopulation = true, true
		result.Strays = append(result.Strays, stray)
	}
	result.Terms = s.countTerms(sample.genes, background.genes)
	if len(s.names.genes) > 0 {
		result.example = slices.MinFunc(s.names.genes, func(a, b namedGene) int { return strings.Compare(a.ID, b.ID) }).Gene
	}
	if population == nil {
		result.Warnings = s.otherTaxa(sample.genes, background.genes)
	}
	return result, nil
}

// population settles the genes of a list, or without one, finds those that have a line which counts.
func (s *sets) population(list *List) *geneList {
	if list != nil {
		given := s.names.lookUp(list, nil)
		for _, gene := range given.genes {
			s.settle(gene)
		}
		return given
	}
	annotated := &geneList{has: make([]bool, len(s.lines))}
	for gene := range geneNumber(len(s.lines)) {
		lines := s.settle(gene)
		if len(lines) > 0 {
			annotated.add(gene)
		}
	}
	return annotated
}

// otherTaxa warns of a population that is largely of taxa which the study lacks, as a database of several species gives.
func (s *sets) otherTaxa(study, population []geneNumber) []string {
	studied := map[string]bool{}
	for _, gene := range study {
		studied[s.names.genes[gene].taxon] = true
	}
	others := 0
	for _, gene := range population {
		if taxon := s.names.genes[gene].taxon; taxon != "" && !studied[taxon] {
			others++
		}
	}
	const tolerated = 0.01
	if float64(others) <= tolerated*float64(len(population)) {
		return nil
	}
	return []string{fmt.Sprintf("%d of the population's %d genes are of taxa that the study lacks; give --taxon or --population", others, len(population))}
}

func (s *sets) countTerms(study, population []geneNumber) []StudyTerm {
	marks := newTermMarks(s.Index)
	counts := make([]int, s.Index.Len())
	for _, gene := range population {
		s.eachTerm(gene, marks, func(t annotation.TermIndex) { counts[t]++ })
	}
	slices.SortFunc(study, func(a, b geneNumber) int { return strings.Compare(s.names.genes[a].ID, s.names.genes[b].ID) })
	genes := make([][]Gene, s.Index.Len())
	for _, gene := range study {
		s.eachTerm(gene, marks, func(t annotation.TermIndex) { genes[t] = append(genes[t], s.names.genes[gene].Gene) })
	}
	var terms []StudyTerm
	for t, count := range counts {
		if count > 0 {
			terms = append(terms, StudyTerm{Term: TermAt(s.Index, annotation.TermIndex(t)), Genes: genes[t], PopulationCount: count})
		}
	}
	return terms
}
