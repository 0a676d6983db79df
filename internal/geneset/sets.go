package geneset

import (
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/proof"
)

// sets holds the positive lines that the filter admits, in a few bytes each, for the questions that only count.
type sets struct {
	Annotations
	names *geneNames
	// lines holds those of each gene. Until [sets.settle], some may be contradicted.
	lines [][]shortLine
	// leftOut holds what the filter and the rule for ND have taken from each gene.
	leftOut []annotation.Tally

	// qualifiers begins with those of a line that has none.
	qualifiers       []qualifiers
	qualifierNumbers map[qualifiers]int32
}

type shortLine struct {
	term annotation.TermIndex
	// qualifiers indexes [sets.qualifiers].
	qualifiers int32
}

// qualifiers is what decides, besides its gene and term, whether a NOT line contradicts a line.
type qualifiers struct{ relation, extension, form string }

// readSets reads every line, and hands each admitted one to keep, if that is set.
func (a Annotations) readSets(keep func(geneNumber, *annotation.Line)) (*sets, error) {
	s := &sets{Annotations: a, names: newGeneNames(), qualifiers: []qualifiers{{}}, qualifierNumbers: map[qualifiers]int32{}}
	err := a.Lines(func(line *annotation.Line) {
		gene := s.names.add(line, a.Chooser.InTaxa(&line.Annotation))
		if int(gene) == len(s.lines) {
			s.lines = append(s.lines, nil)
			s.leftOut = append(s.leftOut, annotation.Tally{})
		}
		switch {
		case line.Negated:
			a.Chooser.Deny(&line.Annotation)
		case !a.Chooser.AdmitInto(&s.leftOut[gene], &line.Annotation):
		case keep != nil:
			keep(gene, line)
		default:
			s.lines[gene] = append(s.lines[gene], shortLine{a.Index.Find(line.Term), s.numberOf(&line.Annotation)})
		}
	})
	return s, err
}

func (s *sets) numberOf(line *proof.Annotation) int32 {
	if line.Relation == "" && line.Extension == "" && line.Form == "" {
		return 0
	}
	number, known := s.qualifierNumbers[qualifiers{line.Relation, line.Extension, line.Form}]
	if !known {
		kept := qualifiers{strings.Clone(line.Relation), strings.Clone(line.Extension), strings.Clone(line.Form)}
		number = int32(len(s.qualifiers))
		s.qualifiers = append(s.qualifiers, kept)
		s.qualifierNumbers[kept] = number
	}
	return number
}

// settle makes a gene one that the question is about: it adds its lines to the tally, and drops the contradicted ones.
// It must be called once for such a gene, and returns the lines that count.
func (s *sets) settle(gene geneNumber) []shortLine {
	s.Chooser.Filtered += s.leftOut[gene].Filtered
	s.Chooser.ND += s.leftOut[gene].ND
	full := proof.Annotation{Gene: s.names.genes[gene].ID}
	if !s.Chooser.HasDenials(full.Gene) {
		s.Chooser.Counted += len(s.lines[gene])
		return s.lines[gene]
	}
	standing := s.lines[gene][:0]
	for _, line := range s.lines[gene] {
		q := s.qualifiers[line.qualifiers]
		full.Term, full.Relation, full.Extension, full.Form = s.Index.Term(line.term).ID, q.relation, q.extension, q.form
		if s.Chooser.Stands(&full) {
			standing = append(standing, line)
		}
	}
	s.lines[gene] = standing
	return standing
}

// termMarks tells whether a term has been met for the gene in hand.
type termMarks struct {
	round uint32
	metIn []uint32
}

func newTermMarks(x *annotation.Index) *termMarks { return &termMarks{metIn: make([]uint32, x.Len())} }

// nextGene forgets all marks.
func (m *termMarks) nextGene() { m.round++ }

// mark reports whether it is the first to meet a term.
func (m *termMarks) mark(t annotation.TermIndex) bool {
	first := m.metIn[t] != m.round
	m.metIn[t] = m.round
	return first
}

// eachTerm visits once each term that a settled gene has.
func (s *sets) eachTerm(gene geneNumber, marks *termMarks, visit func(annotation.TermIndex)) {
	marks.nextGene()
	for _, line := range s.lines[gene] {
		if marks.metIn[line.term] == marks.round {
			// So has all that is above it.
			continue
		}
		for _, t := range s.Index.Above(line.term) {
			if marks.mark(t) {
				visit(t)
			}
		}
	}
}
