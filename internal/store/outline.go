package store

import (
	"hash/maphash"
	"maps"
	"slices"
	"strconv"
)

// Most lines of a release are those of the one before. So stored lines are
// first kept as digests; only those that the new release lacks are read again.

// Digest is equal for two lines that agree in all that is stored of them, but for the date and the place.
// It holds within one process.
type Digest [2]uint64

var digestSeeds = [2]maphash.Seed{maphash.MakeSeed(), maphash.MakeSeed()}

func digestOf(text []byte) Digest {
	return Digest{maphash.Bytes(digestSeeds[0], text), maphash.Bytes(digestSeeds[1], text)}
}

// Digest spells a line in a buffer, and hashes it.
func (e *Evidence) Digest(buffer []byte) Digest {
	text := append(append(buffer, e.Gene...), '\t')
	text = strconv.AppendInt(append(append(text, bit(e.Negated)...), '\t'), int64(e.Class), 10)
	for _, field := range [...]string{e.Symbol, e.Name, e.Relation, e.Evidence, e.Reference, e.With, e.Taxon, e.AssignedBy, e.Extension, e.Form, e.WrittenTerm} {
		text = append(append(text, '\t'), field...)
	}
	return digestOf(text)
}

// LineID identifies a stored line.
type LineID struct {
	Change  int64
	Seq     int32
	Negated bool
}

// ID identifies e, if it is stored.
func (e *Evidence) ID() LineID { return LineID{e.Change, e.Seq, e.Negated} }

// Outline is what tells a stored line from others.
type Outline struct {
	Digest
	LineID
	gene string
}

// Outlines returns those of a source's standing lines, the skipped ones included.
func (a AnnotationLines) Outlines(source string) (all []Outline) {
	ids := a.snapshot.fileList(func(f File) bool { return f.Kind == Annotations && f.Source == source })
	if ids == "" {
		return nil
	}
	buffer := make([]byte, 0, 4096)
	a.storedLines(standing+" AND file IN ("+ids+")", func(e *Evidence) { all = append(all, Outline{e.Digest(buffer), e.ID(), e.Gene}) })
	return all
}

// Lines reads some stored lines in full.
func (a AnnotationLines) Lines(outlines []Outline) (lines []*Evidence) {
	for _, negated := range []bool{false, true} {
		wanted, seqs := map[LineID]bool{}, map[string][]byte{}
		for _, o := range outlines {
			if o.Negated == negated {
				wanted[o.LineID], seqs[o.gene] = true, strconv.AppendInt(append(seqs[o.gene], ','), int64(o.Seq), 10)
			}
		}
		for genes := range slices.Chunk(slices.Sorted(maps.Keys(seqs)), rowsPerUpdate) {
			var numbers []byte
			for _, gene := range genes {
				numbers = append(numbers, seqs[gene]...)
			}
			// The sum keeps an engine from looking up each pair of a gene and a number.
			a.evidence("negated = "+bit(negated)+" AND "+a.ofGenes(genes)+" AND seq + 0 IN ("+string(numbers[1:])+")", func(e *Evidence) {
				if line := *e; wanted[line.ID()] {
					lines = append(lines, &line)
				}
			})
		}
	}
	return lines
}
