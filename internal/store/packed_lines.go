package store

import (
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
)

// PackedLines holds annotation lines as a database does, with each repeated text once.
// That takes a fifth of the memory of as many [Evidence] values and the text that they point into.
type PackedLines struct {
	lines []packedLine
	parts *lineParts
	genes numbering[string]
	// readings holds what a line has in memory and not in the database.
	readings numbering[reading]
}

type packedLine struct {
	gene, reading int32
	class         compiler.Relation
	file, line    int32
	parts         partIDs
	negated       bool
}

// reading is what the ontology and the command have made of a line.
type reading struct{ term, label, effectiveRelation, file string }

// numbering gives each distinct value its place in a list.
type numbering[T comparable] struct {
	list   []T
	places map[T]int32
}

// place returns that of a value. A new one is stored as keep returns it.
func (n *numbering[T]) place(value T, keep func(T) T) int32 {
	place, known := n.places[value]
	if !known {
		value, place = keep(value), int32(len(n.list))
		n.list = append(n.list, value)
		n.places[value] = place
	}
	return place
}

// NewPackedLines returns an empty list.
func NewPackedLines() *PackedLines {
	return &PackedLines{parts: newLineParts(), genes: numbering[string]{places: map[string]int32{}}, readings: numbering[reading]{places: map[reading]int32{}}}
}

func cloneReading(r reading) reading {
	return reading{strings.Clone(r.term), strings.Clone(r.label), strings.Clone(r.effectiveRelation), strings.Clone(r.file)}
}

// Add copies a line, and keeps none of its memory.
func (p *PackedLines) Add(e *Evidence) {
	p.lines = append(p.lines, packedLine{
		gene:    p.genes.place(e.Gene, strings.Clone),
		reading: p.readings.place(reading{e.Term, e.Label, e.EffectiveRelation, e.File}, cloneReading),
		class:   e.Class, negated: e.Negated, file: e.FileID, line: int32(e.Line), parts: p.parts.add(e),
	})
}

// Len counts the lines. A nil list has none.
func (p *PackedLines) Len() int {
	if p == nil {
		return 0
	}
	return len(p.lines)
}

// SetFiles gives the lines, in order, the ids of their files. Each file has as many as its count says.
func (p *PackedLines) SetFiles(ids []int32, counts []int) {
	rest := p.lines
	for i, id := range ids {
		for n := range counts[i] {
			rest[n].file = id
		}
		rest = rest[counts[i]:]
	}
}

// geneTerms interns the genes, and returns them by their places.
func (p *PackedLines) geneTerms(terms *reason.Terms) []reason.Term {
	genes := make([]reason.Term, len(p.genes.list))
	for i, gene := range p.genes.list {
		genes[i] = terms.Individual(gene)
	}
	return genes
}

// Statements yields that of each line that has a class.
func (p *PackedLines) Statements(terms *reason.Terms, yield func(Statement)) {
	genes := p.geneTerms(terms)
	for _, l := range p.lines {
		if l.class == NoClass {
			continue
		}
		t := reason.Triple{Relation: l.class, Subject: genes[l.gene]}
		if l.negated {
			t.Relation = l.class.Opposite()
		}
		yield(Statement{Triple: t, File: l.file, Line: l.line})
	}
}

// Genes returns those that have a line with a class, and those among them that have a NOT line.
func (p *PackedLines) Genes() (annotated, denied map[string]bool) {
	annotated, denied = map[string]bool{}, map[string]bool{}
	for _, l := range p.lines {
		if l.class == NoClass {
			continue
		}
		annotated[p.genes.list[l.gene]] = true
		if l.negated {
			denied[p.genes.list[l.gene]] = true
		}
	}
	return annotated, denied
}

// Unpack returns the lines of some genes, in order.
func (p *PackedLines) Unpack(chosen func(gene string) bool) (lines []*Evidence) {
	wanted := make([]bool, len(p.genes.list))
	for i, gene := range p.genes.list {
		wanted[i] = chosen(gene)
	}
	for _, l := range p.lines {
		if !wanted[l.gene] {
			continue
		}
		e, r := p.parts.join(l.parts), p.readings.list[l.reading]
		e.Gene, e.Negated, e.Class, e.FileID, e.Line = p.genes.list[l.gene], l.negated, l.class, l.file, int(l.line)
		e.Term, e.Label, e.EffectiveRelation, e.File = r.term, r.label, r.effectiveRelation, r.file
		lines = append(lines, &e)
	}
	return lines
}

// namedGenes returns each gene with each symbol that its lines give it.
func (p *PackedLines) namedGenes() (all []namedGene) {
	const product = 0
	seenProducts, seen := map[[2]int32]bool{}, map[namedGene]bool{}
	for _, l := range p.lines {
		key := [2]int32{l.gene, l.parts[product]}
		if seenProducts[key] {
			continue
		}
		seenProducts[key] = true
		line := p.parts.join(l.parts)
		g := namedGene{p.genes.list[l.gene], line.Symbol, line.Name, line.Product.Synonyms}
		if !seen[g] {
			seen[g] = true
			all = append(all, g)
		}
	}
	return all
}
