package qc

import (
	"encoding/binary"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
)

// pageSize is how many bytes of packed lines are allocated at once.
const pageSize = 1 << 20

// geneLines keeps lines for the checks that look at a whole gene, in a fraction of their size.
//
// A run is the neighbouring lines of one gene. Each line is packed as a header and then the columns that differ
// from the line before it in its run, each after its length.
type geneLines struct {
	numbers map[string]int32
	genes   []runList
	runs    []lineRun
	pages   []*strings.Builder
	files   []string
	// last holds the columns of the latest line, and scratch is where a line is packed.
	last    [packedColumns]string
	scratch []byte
	// unpacked is where a line is unpacked.
	unpacked Line
}

// packedColumns counts those of [columnsOf], and the type.
const packedColumns = 14

// runList holds the first and the last run of a gene.
type runList struct{ first, last int32 }

// lineRun is a part of a page. Next is the gene's next run, or 0.
type lineRun struct{ page, start, end, file, next int32 }

// The header has the mask of changed columns, with the negation in its last bit, then the line's number and its term.
const (
	headerSize = 2 + 4 + 4
	negatedBit = 1 << 15
)

func packedColumnsOf(l *Line) (columns [packedColumns]*string) {
	own := columnsOf(&l.Annotation)
	copy(columns[:], own[:])
	columns[len(own)] = &l.Type
	return columns
}

func (g *geneLines) add(l *Line) {
	isNewFile := len(g.files) == 0 || g.files[len(g.files)-1] != l.File
	if isNewFile {
		g.files = append(g.files, l.File)
	}
	isPageFull := len(g.pages) == 0 || g.pages[len(g.pages)-1].Len() >= pageSize
	if isPageFull {
		page := new(strings.Builder)
		page.Grow(pageSize + pageSize/64)
		g.pages = append(g.pages, page)
	}
	if isNewFile || isPageFull || l.Gene != g.last[0] {
		g.beginRun(l.Gene)
	}
	page := g.pages[len(g.pages)-1]
	page.Write(g.pack(l))
	g.runs[len(g.runs)-1].end = int32(page.Len())
}

func (g *geneLines) beginRun(gene string) {
	run, page := int32(len(g.runs)), len(g.pages)-1
	g.runs = append(g.runs, lineRun{page: int32(page), start: int32(g.pages[page].Len()), file: int32(len(g.files) - 1)})
	clear(g.last[:])
	number, known := g.numbers[gene]
	if known {
		g.runs[g.genes[number].last].next = run
		g.genes[number].last = run
		return
	}
	g.numbers[strings.Clone(gene)] = int32(len(g.genes))
	g.genes = append(g.genes, runList{run, run})
}

func (g *geneLines) pack(l *Line) []byte {
	b := append(g.scratch[:0], 0, 0)
	b = binary.LittleEndian.AppendUint32(b, uint32(l.Line))
	b = binary.LittleEndian.AppendUint32(b, uint32(l.Index))
	var mask uint16
	if l.Negated {
		mask = negatedBit
	}
	for i, column := range packedColumnsOf(l) {
		if *column != g.last[i] {
			mask |= 1 << i
			g.last[i] = *column
			b = binary.AppendUvarint(b, uint64(len(*column)))
			b = append(b, *column...)
		}
	}
	binary.LittleEndian.PutUint16(b, mask)
	g.scratch = b
	return b
}

// unpack appends the lines of a gene. Their strings are parts of the pages.
func (g *geneLines) unpack(lines []Line, gene int, terms *annotation.Index) []Line {
	for next, more := g.genes[gene].first, true; more; more = next != 0 {
		run := g.runs[next]
		next = run.next
		line := &g.unpacked
		*line = Line{}
		line.File = g.files[run.file]
		columns := packedColumnsOf(line)
		for text := g.pages[run.page].String()[run.start:run.end]; text != ""; {
			header := []byte(text[:headerSize])
			mask := binary.LittleEndian.Uint16(header)
			line.Negated = mask&negatedBit != 0
			line.Line = int(binary.LittleEndian.Uint32(header[2:]))
			line.Index = annotation.TermIndex(binary.LittleEndian.Uint32(header[6:]))
			text = text[headerSize:]
			for i, column := range columns {
				if mask&(1<<i) != 0 {
					*column, text = cutPacked(text)
				}
			}
			line.describeTerm(terms)
			lines = append(lines, *line)
		}
	}
	return lines
}

// cutPacked splits off a column that stands after its length.
func cutPacked(text string) (column, rest string) {
	length, size := uint64(text[0]), 1
	if length >= 0x80 {
		length, size = binary.Uvarint([]byte(text[:min(len(text), binary.MaxVarintLen64)]))
	}
	return text[size : size+int(length)], text[size+int(length):]
}
