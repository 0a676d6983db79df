package gaf

import (
	"bufio"
	"cmp"
	"io"
	"strings"
	"time"
)

// Writer writes GAF 2.2. A failed write is reported by later calls too.
type Writer struct{ out *bufio.Writer }

// NewWriter writes the header, with the day as the date of generation.
func NewWriter(w io.Writer, day time.Time, comments ...string) *Writer {
	out := bufio.NewWriterSize(w, blockSize)
	header := append([]string{"gaf-version: 2.2", "generated-by: ontodb", "date-generated: " + day.Format(time.DateOnly)}, comments...)
	for _, line := range header {
		// The buffer keeps the error for Write and Flush.
		_, _ = out.WriteString("!" + oneCell(line) + "\n")
	}
	return &Writer{out}
}

// Write adds a line. GAF demands a symbol and a type, so a record without them
// gets the gene's id and "gene_product".
func (w *Writer) Write(r *Record) error {
	db, id, _ := strings.Cut(r.Gene, ":")
	qualifier := r.Relation
	if r.Negated {
		qualifier = strings.TrimSuffix("NOT|"+qualifier, "|")
	}
	date := r.Date
	if len(date) == len(time.DateOnly) && date[4] == '-' {
		date = date[:4] + date[5:7] + date[8:]
	}
	line := w.out.AvailableBuffer()
	for _, cell := range [maxColumns]string{
		db, id, cmp.Or(r.Symbol, id), qualifier, r.Term, r.Reference, r.Evidence, r.With, r.Aspect,
		r.Name, "", cmp.Or(r.Type, "gene_product"), r.Taxon, date, r.AssignedBy, r.Extension, r.Form,
	} {
		line = append(append(line, oneCell(cell)...), '\t')
	}
	line[len(line)-1] = '\n'
	_, err := w.out.Write(line)
	return err
}

// Flush writes what is buffered.
func (w *Writer) Flush() error { return w.out.Flush() }

var oneCell = strings.NewReplacer("\t", " ", "\n", " ", "\r", " ").Replace
