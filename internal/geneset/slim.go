package geneset

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
)

// SlimOptions say what to map to a slim, and what to keep of it.
type SlimOptions struct {
	// Genes, if set, are the only ones to map.
	Genes *List
	// Lines asks for the mapped lines besides the counts.
	Lines bool
}

// Slim is how annotations fall into a few broad terms.
type Slim struct {
	// Terms are all those of the slim, in order of id.
	Terms []SlimTerm
	// Genes counts those with a line that counts, and UnmappedGenes those of them that have no slim term.
	Genes, UnmappedGenes int
	// UnmappedLines counts the lines that are below no slim term.
	UnmappedLines int
	// Lines are the others, if they were asked for, in order of gene and term.
	Lines []MappedLine
	// Strays are the names of the list of genes that were left out.
	Strays []Stray
}

// SlimTerm counts what is at or below a term.
type SlimTerm struct {
	Term         Term
	Genes, Lines int
	// NearestGenes counts only the genes with a line that is below no narrower term of the slim.
	NearestGenes int
}

// MappedLine is a line with the slim terms that it is at or below, in order of id. Lines share these lists.
type MappedLine struct {
	*annotation.Line
	All, Nearest []*SlimTerm
}

// Terms returns All or Nearest.
func (l *MappedLine) Terms(all bool) []*SlimTerm {
	if all {
		return l.All
	}
	return l.Nearest
}

// slimming maps terms to a slim, and counts.
type slimming struct {
	*Slim
	index *annotation.Index
	// indexOf and slimTermAt lead from a slim term to its place in the hierarchy, and back.
	indexOf    map[*SlimTerm]annotation.TermIndex
	slimTermAt []*SlimTerm
	// mappings holds the lists of each term that a line has had.
	mappings []*MappedLine
	// lastGene and lastNearestGene hold the gene that each slim term has counted last, from 1.
	lastGene, lastNearestGene map[*SlimTerm]int
}

// Slim maps the lines to some terms. It is about all lines, or those of the given genes.
func (a Annotations) Slim(terms []annotation.TermIndex, o SlimOptions) (*Slim, error) {
	kept := map[geneNumber][]*annotation.Line{}
	var keep func(geneNumber, *annotation.Line)
	if o.Lines {
		keep = func(gene geneNumber, line *annotation.Line) { kept[gene] = append(kept[gene], new(*line)) }
	}
	s, err := a.readSets(keep)
	if err != nil {
		return nil, err
	}
	genes := s.names.everyGene()
	if o.Genes != nil {
		genes = s.names.lookUp(o.Genes, nil)
	}

	m := newSlimming(a.Index, terms)
	m.Strays = genes.strays
	var annotated []annotation.TermIndex
	for _, gene := range genes.genes {
		annotated = annotated[:0]
		for _, line := range s.settle(gene) {
			annotated = append(annotated, line.term)
		}
		for _, line := range kept[gene] {
			if a.Chooser.Stands(&line.Annotation) {
				annotated = append(annotated, a.Index.Find(line.Term))
				m.addLine(line)
			}
		}
		m.countGene(annotated)
	}
	slices.SortFunc(m.Lines, func(a, b MappedLine) int { return compareLines(&a.Annotation, &b.Annotation) })
	return m.Slim, nil
}

func newSlimming(x *annotation.Index, terms []annotation.TermIndex) *slimming {
	terms = slices.Clone(terms)
	slices.SortFunc(terms, func(a, b annotation.TermIndex) int { return strings.Compare(x.Term(a).ID, x.Term(b).ID) })
	terms = slices.Compact(terms)
	m := &slimming{
		Slim: &Slim{Terms: make([]SlimTerm, len(terms))}, index: x,
		indexOf: map[*SlimTerm]annotation.TermIndex{}, slimTermAt: make([]*SlimTerm, x.Len()), mappings: make([]*MappedLine, x.Len()),
		lastGene: map[*SlimTerm]int{}, lastNearestGene: map[*SlimTerm]int{},
	}
	for i, t := range terms {
		m.Terms[i].Term = TermAt(x, t)
		m.slimTermAt[t] = &m.Terms[i]
		m.indexOf[&m.Terms[i]] = t
	}
	return m
}

// mapping returns the slim terms of the lines on a term.
func (m *slimming) mapping(t annotation.TermIndex) *MappedLine {
	if m.mappings[t] != nil {
		return m.mappings[t]
	}
	found := &MappedLine{}
	for _, above := range m.index.Above(t) {
		if m.slimTermAt[above] != nil {
			found.All = append(found.All, m.slimTermAt[above])
		}
	}
	slices.SortFunc(found.All, func(a, b *SlimTerm) int { return strings.Compare(a.Term.ID, b.Term.ID) })
	for _, term := range found.All {
		// Terms on a cycle are below each other, and equally near.
		isNarrower := func(other *SlimTerm) bool { return m.atOrBelow(other, term) && !m.atOrBelow(term, other) }
		if !slices.ContainsFunc(found.All, isNarrower) {
			found.Nearest = append(found.Nearest, term)
		}
	}
	m.mappings[t] = found
	return found
}

func (m *slimming) atOrBelow(low, high *SlimTerm) bool {
	return slices.Contains(m.index.Above(m.indexOf[low]), m.indexOf[high])
}

func (m *slimming) addLine(line *annotation.Line) {
	mapped := *m.mapping(m.index.Find(line.Term))
	mapped.Line = line
	if len(mapped.All) > 0 {
		m.Lines = append(m.Lines, mapped)
	}
}

// countGene takes the terms of one gene's lines.
func (m *slimming) countGene(annotated []annotation.TermIndex) {
	if len(annotated) == 0 {
		return
	}
	m.Genes++
	unmapped := 0
	for _, t := range annotated {
		mapped := m.mapping(t)
		if len(mapped.All) == 0 {
			unmapped++
		}
		for _, term := range mapped.All {
			term.Lines++
			if m.lastGene[term] != m.Genes {
				m.lastGene[term] = m.Genes
				term.Genes++
			}
		}
		for _, term := range mapped.Nearest {
			if m.lastNearestGene[term] != m.Genes {
				m.lastNearestGene[term] = m.Genes
				term.NearestGenes++
			}
		}
	}
	m.UnmappedLines += unmapped
	if unmapped == len(annotated) {
		m.UnmappedGenes++
	}
}
