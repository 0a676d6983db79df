package annotation

import (
	"bufio"
	"cmp"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

// Memberships holds which genes have a positive line to which terms, in four
// bytes a line beside the genes' names.
type Memberships struct {
	h *Hierarchy
	// direct lists each term's genes, as indexes into genes, with repeats.
	direct  [][]int32
	genes   []string
	symbols map[int32]string
	index   map[string]int32
	last    int32
}

// NewMemberships returns an empty set over h's terms.
func NewMemberships(h *Hierarchy) *Memberships {
	return &Memberships{h: h, direct: make([][]int32, len(h.terms)), symbols: map[int32]string{}, index: map[string]int32{}}
}

func membershipsOf(h *Hierarchy, annotations []proof.Annotation) *Memberships {
	m := NewMemberships(h)
	for i := range annotations {
		m.Add(&annotations[i])
	}
	return m
}

// Add takes a line's Gene, Symbol and Term. It passes over a NOT line, and one whose term is not usable.
func (m *Memberships) Add(a *proof.Annotation) {
	if t := m.h.ids[a.Term]; t.usable() && !a.Negated {
		m.add(a.Gene, t.term)
		// The least of several symbols is the same in any order of lines.
		if old := m.symbols[m.last]; a.Symbol != "" && (old == "" || a.Symbol < old) {
			m.symbols[m.last] = strings.Clone(a.Symbol)
		}
	}
}

func (m *Memberships) add(gene string, t termID) {
	if len(m.genes) == 0 || m.genes[m.last] != gene {
		var known bool
		m.last, known = m.index[gene]
		if !known {
			gene = strings.Clone(gene)
			m.last = int32(len(m.genes))
			m.genes, m.index[gene] = append(m.genes, gene), m.last
		}
	}
	if list := m.direct[t]; len(list) == 0 || list[len(list)-1] != m.last {
		m.direct[t] = append(list, m.last)
	}
}

// WriteGMT writes a gene set for each term that has a gene at or below it: id,
// label, then the genes, sorted. With symbols, a gene that has one is named by it.
func (m *Memberships) WriteGMT(w io.Writer, symbols bool) error {
	name := func(gene int32) string {
		if symbols {
			return cmp.Or(m.symbols[gene], m.genes[gene])
		}
		return m.genes[gene]
	}
	names := make([]string, len(m.genes))
	for gene := range names {
		names[gene] = name(int32(gene))
	}
	slices.Sort(names)
	names = slices.Compact(names)
	ranks := make([]int, len(m.genes))
	for gene := range ranks {
		ranks[gene], _ = slices.BinarySearch(names, name(int32(gene)))
	}

	terms := make([]termID, len(m.h.terms))
	for i := range terms {
		terms[i] = termID(i)
	}
	slices.SortFunc(terms, m.h.compareTerms)
	out, walker := bufio.NewWriter(w), m.h.walker()
	var set []int
	for _, t := range terms {
		set = set[:0]
		for _, below := range walker.down(t, noEdge) {
			for _, gene := range m.direct[below] {
				set = append(set, ranks[gene])
			}
		}
		if len(set) == 0 {
			continue
		}
		slices.Sort(set)
		term := m.h.describe(t)
		line := append(out.AvailableBuffer(), term.ID+"\t"+strings.Join(strings.Fields(cmp.Or(term.Label, term.ID)), " ")...)
		for _, rank := range slices.Compact(set) {
			line = append(append(line, '\t'), names[rank]...)
		}
		if _, err := out.Write(append(line, '\n')); err != nil {
			return err
		}
	}
	return out.Flush()
}

func (h *Hierarchy) compareTerms(a, b termID) int {
	return strings.Compare(h.terms[a].id, h.terms[b].id)
}

// Product is what a line says of its gene product that only an export needs.
// Aspect is set only where the ontology does not give it.
type Product struct{ Type, Synonyms, Aspect string }

// GAFWriter writes annotations as GAF 2.2.
type GAFWriter struct {
	walker    *walker
	out       *gaf.Writer
	propagate bool
	// written holds the lines of the gene in hand, less what does not tell them apart.
	gene    string
	written map[writtenLine]bool
	gaps    missingColumns
}

type writtenLine struct {
	term                termID
	relation, statement string
}

// NewGAFWriter writes the header. With propagate, each positive line is written
// for its term and for all above it. NOT lines are then left out, since many
// enrichment tools ignore the qualifier and would count them as positive.
// Without it, each line is written once, NOT lines too.
func NewGAFWriter(w io.Writer, h *Hierarchy, propagate bool, day time.Time) *GAFWriter {
	var comments []string
	if propagate {
		along := strings.Join(append([]string{"is_a"}, h.followed...), ", ")
		comments = []string{"Positive annotations, propagated along " + along + ". NOT annotations are left out."}
	}
	return &GAFWriter{walker: h.walker(), out: gaf.NewWriter(w, day, comments...), propagate: propagate, written: map[writtenLine]bool{}, gaps: missingColumns{}}
}

// Write adds a line. Given in order of gene, no propagated annotation is written twice.
func (g *GAFWriter) Write(a *proof.Annotation, product Product) error {
	h := g.walker.Hierarchy
	own := h.ids[a.Term]
	if !own.usable() || g.propagate && a.Negated {
		return nil
	}
	record := gaf.Record{
		Gene: a.Gene, Symbol: a.Symbol, Name: a.Name, Negated: a.Negated, Evidence: a.Evidence, Reference: a.Reference,
		With: a.With, Taxon: a.Taxon, Date: a.Date, AssignedBy: a.AssignedBy, Extension: a.Extension, Form: a.Form,
		Type: product.Type, Synonyms: product.Synonyms,
	}
	write := func(t termID, relation string) error {
		record.Term, record.Aspect = h.terms[t].id, cmp.Or(aspects[h.terms[t].namespace].letter, product.Aspect)
		record.Relation = relation
		if t == own.term {
			g.gaps.note(&record, a)
		}
		return g.out.Write(&record)
	}
	if !g.propagate {
		return write(own.term, h.exportedRelation(cmp.Or(a.Relation, h.terms[own.term].relation), own.term, product))
	}
	if a.Gene != g.gene {
		g.gene = a.Gene
		clear(g.written)
	}
	rest := *a
	rest.Term, rest.Relation, rest.EffectiveRelation = "", "", ""
	statement := Identity(&rest)
	terms := g.walker.up(always, own.term)
	slices.SortFunc(terms[1:], h.compareTerms)
	for _, t := range terms {
		line := writtenLine{t, h.exportedRelation(h.relationAbove(a.Relation, own.term, t), t, product), statement}
		if !g.written[line] {
			g.written[line] = true
			if err := write(t, line.relation); err != nil {
				return err
			}
		}
	}
	return nil
}

// NewMappedGAFWriter writes the header of a file for [GAFWriter.WriteAt].
func NewMappedGAFWriter(w io.Writer, h *Hierarchy, day time.Time) *GAFWriter {
	const comment = "Positive annotations, mapped to a slim. NOT annotations are left out."
	return &GAFWriter{walker: h.walker(), out: gaf.NewWriter(w, day, comment), gaps: missingColumns{}}
}

// WriteAt adds a positive line under a term at or above its own.
func (g *GAFWriter) WriteAt(a *proof.Annotation, product Product, term string) error {
	h, moved := g.walker.Hierarchy, *a
	moved.Term = term
	moved.Relation = h.relationAbove(a.Relation, h.ids[a.Term].term, h.ids[term].term)
	return g.Write(&moved, product)
}

// relationAbove returns the relation that a line keeps at a term above its own.
// What enables a function does not enable the process that it is part of, and
// what is part of a complex is only located in the organelle around it.
func (h *Hierarchy) relationAbove(written string, own, above termID) string {
	from, to := &h.terms[own], &h.terms[above]
	if written == "" || to.relation != "" && (from.namespace != to.namespace || written == from.relation) {
		return to.relation
	}
	return written
}

// rootRelations are the only ones that the Gene Ontology allows at its three roots.
var rootRelations = map[string]string{"GO:0003674": "enables", "GO:0008150": "involved_in", "GO:0005575": "is_active_in"}

// exportedRelation returns the one relation that GAF 2.2 wants. Of several, that is the one which qualifies the default.
func (h *Hierarchy) exportedRelation(relation string, t termID, product Product) string {
	term := &h.terms[t]
	switch {
	case rootRelations[term.id] != "":
		return rootRelations[term.id]
	case strings.Contains(relation, "|"):
		several := strings.Split(relation, "|")
		qualifies := func(r string) bool { return r == "contributes_to" || r == "colocalizes_with" }
		return several[max(0, slices.IndexFunc(several, qualifies))]
	case relation != "":
		return relation
	case strings.HasPrefix(term.id, "HP:"):
		return "has_phenotype"
	}
	for _, aspect := range aspects {
		if aspect.letter == product.Aspect && strings.HasPrefix(term.id, "GO:") {
			return aspect.relation
		}
	}
	return ""
}

// Invalid says what the lines so far lack to be valid GAF 2.2. It is nil if they lack nothing.
func (g *GAFWriter) Invalid() error { return g.gaps.err() }

// Flush writes what is buffered.
func (g *GAFWriter) Flush() error { return g.out.Flush() }
