package gaf

import (
	"bufio"
	"cmp"
	"io"
	"slices"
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
	if id == "" {
		db, id = "", r.Gene
	}
	kind := r.Type
	if kind == "" || IsID(kind) {
		kind = "gene_product"
	}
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
		r.Name, r.Synonyms, kind, r.Taxon, date, r.AssignedBy, r.Extension, r.Form,
	} {
		line = append(append(line, oneCell(cell)...), '\t')
	}
	line[len(line)-1] = '\n'
	_, err := w.out.Write(line)
	return err
}

// Lacks names the columns that GAF 2.2 requires, and that a record cannot fill.
func (r *Record) Lacks() (columns []Column) {
	_, dateErr := time.Parse(time.DateOnly, r.Date)
	for _, c := range [...]struct {
		column Column
		filled bool
	}{
		{DatabaseColumn, strings.Contains(r.Gene, ":")},
		{RelationColumn, r.Relation != "" && (!strings.HasPrefix(r.Term, "GO:") || slices.Contains(geneRelations, r.Relation))},
		{ReferenceColumn, r.Reference != ""},
		{EvidenceColumn, r.Evidence != "" && !strings.HasPrefix(r.Evidence, "ECO:")},
		{AspectColumn, r.Aspect != ""},
		{TaxonColumn, isTaxon(r.Taxon)},
		{DateColumn, dateErr == nil},
		{AssignedByColumn, r.AssignedBy != ""},
	} {
		if !c.filled {
			columns = append(columns, c.column)
		}
	}
	return columns
}

// Column is a required column of GAF, by its number.
type Column int

// The required columns that a record may be unable to fill.
const (
	DatabaseColumn   Column = 1
	RelationColumn   Column = 4
	ReferenceColumn  Column = 6
	EvidenceColumn   Column = 7
	AspectColumn     Column = 9
	TaxonColumn      Column = 13
	DateColumn       Column = 14
	AssignedByColumn Column = 15
)

// Flush writes what is buffered.
func (w *Writer) Flush() error { return w.out.Flush() }

var oneCell = strings.NewReplacer("\t", " ", "\n", " ", "\r", " ").Replace

// RelationID returns the id by which GPAD 2.0 names a relation, or nothing.
func RelationID(name string) string {
	for id, known := range relationNames {
		if known == name {
			return id
		}
	}
	return ""
}
