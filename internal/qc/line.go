package qc

import (
	"cmp"
	"hash/maphash"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

// Line is a line of annotation, as checks see it. Its strings share memory with the lines around it: clone those that are kept.
type Line struct {
	// Annotation has the current term, and spells evidence, relation, taxon and date alike for every format.
	// A GPAD line has its own taxon only if a GPI file gave it.
	proof.Annotation
	// Index is the current term's number, or [annotation.NoTerm].
	Index annotation.TermIndex
	// Type is the kind of gene product, and Aspect is as written. Either may be empty.
	Type, Aspect string
	// Format is empty for a stored line.
	Format gaf.Format
	// Version and Generated are what the file's header states, as in "2.2" and "2024-01-27", or empty.
	Version, Generated string
	// Cells are the columns as written, and Text is the whole line. A stored line has neither.
	Cells []string
	Text  string
	// Fault says why the line is malformed. Its columns then mean little.
	Fault string

	// kept is the copy of Annotation that the line's findings share.
	kept *proof.Annotation
}

// OwnTaxon returns the taxon of the gene, as in "taxon:10090", or nothing.
func (l *Line) OwnTaxon() string {
	own, _, _ := strings.Cut(l.Taxon, "|")
	return own
}

// Keep returns the line's columns in memory of their own, as [proof.Finding.Other] needs them.
func (l *Line) Keep() *proof.Annotation {
	if l.kept != nil {
		return l.kept
	}
	l.kept = new(l.Annotation)
	if l.Text != "" {
		detach(l.kept)
	}
	return l.kept
}

// detach moves the columns of a line out of the block of text that they were read from.
func detach(a *proof.Annotation) {
	a.Term = strings.Clone(a.Term)
	columns := columnsOf(a)
	var all [len(columns)]string
	for i, column := range columns {
		all[i] = *column
	}
	text := strings.Join(all[:], "")
	for _, column := range columns {
		*column, text = text[:len(*column)], text[len(*column):]
	}
}

// columnsOf lists the texts of an annotation that come from its line.
func columnsOf(a *proof.Annotation) [13]*string {
	return [...]*string{
		&a.Gene, &a.Symbol, &a.Name, &a.Relation, &a.WrittenTerm, &a.Evidence, &a.Reference,
		&a.With, &a.Taxon, &a.Date, &a.AssignedBy, &a.Extension, &a.Form,
	}
}

// placer gives lines their current terms and evidence codes. It remembers the ids that it met last, each whole in
// one slot of a table, since a lookup in the ontology misses the processor's cache several times.
type placer struct {
	terms *annotation.Index
	seed  maphash.Seed
	slots *[placerSlots]placedID
}

const placerSlots = 1 << 15

// placedID fills one line of the cache.
type placedID struct {
	id              [22]byte
	length          uint8
	isMoved         bool
	index           annotation.TermIndex
	label, relation string
}

func newPlacer(terms *annotation.Index) *placer {
	return &placer{terms: terms, seed: maphash.MakeSeed(), slots: new([placerSlots]placedID)}
}

// find returns what is valid until its next call.
func (p *placer) find(id string) *placedID {
	slot := &p.slots[maphash.String(p.seed, id)%placerSlots]
	if id != "" && string(slot.id[:slot.length]) == id {
		return slot
	}
	*slot = placedID{index: p.terms.Find(id)}
	if slot.index != annotation.NoTerm {
		term := p.terms.Term(slot.index)
		slot.isMoved, slot.label, slot.relation = term.ID != id, term.Label, p.terms.DefaultRelation(slot.index)
	}
	if len(id) <= len(slot.id) {
		slot.length = uint8(copy(slot.id[:], id))
	}
	return slot
}

// plainEvidence has the codes of the kinds of experiment whose ECO id does not say who made the assertion. GO's rules hold for them too.
var plainEvidence = gaf.ECO{"ECO:0000002": "IDA", "ECO:0000008": "IEP", "ECO:0000011": "IGI", "ECO:0000015": "IMP", "ECO:0000021": "IPI"}

func (p *placer) place(l *Line) {
	if strings.HasPrefix(l.Evidence, "ECO:") {
		l.Evidence = cmp.Or(plainEvidence[l.Evidence], l.Evidence)
	}
	written := cmp.Or(l.WrittenTerm, l.Term)
	found := p.find(written)
	l.Index, l.Term, l.WrittenTerm, l.Label, l.EffectiveRelation = found.index, written, "", found.label, cmp.Or(l.Relation, found.relation)
	if found.isMoved {
		l.Term, l.WrittenTerm = p.terms.Term(found.index).ID, written
	}
}

// describeTerm fills in what follows from Index.
func (l *Line) describeTerm(terms *annotation.Index) {
	term := terms.Term(l.Index)
	l.Term, l.Label, l.EffectiveRelation = term.ID, term.Label, cmp.Or(l.Relation, terms.DefaultRelation(l.Index))
}
