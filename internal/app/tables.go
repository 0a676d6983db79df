package app

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/ingest"
	"github.com/ontodb/ontodb/internal/store"
)

// TableOptions say what the columns of CSV, TSV and xlsx files mean, where
// their headers do not. Headers match whatever their case, spaces or underscores.
//
// A source remembers them. What a later load leaves out is kept, and an empty
// name or value takes back what was remembered.
type TableOptions struct {
	// ID holds the headers of the columns that name a row's individual. The default is the first column.
	ID []string
	// Classes are those of every row.
	Classes []string
	// Types maps a header to the class of its column's values.
	Types map[string]string
	// Columns maps a header to a property, to "type", or to "-", which skips the column.
	Columns map[string]string
	// Prefixes maps a header to the prefix that makes CURIEs of its column's bare ids.
	Prefixes map[string]string
	// Sheets are those of a workbook to read. The default is all that look like tables.
	Sheets []string
	// Nulls are the texts that stand for no value, such as NULL. A cell that holds one is empty.
	Nulls []string
	// DateOrder is "dmy" or "mdy", and DecimalMark "point" or "comma". They settle
	// 03/04/2020 and 1,234. With "auto", as by default, the other cells do.
	DateOrder, DecimalMark string
}

// tableState is what a job has read of its tables.
type tableState struct {
	// files are in order of input, with nil for an input of another kind.
	files []*ingest.TableFile
	// documents counts those at the end of the job's that were made from tables and records.
	documents int
	// records are the UniProt and FASTA files, once they are read.
	records []*ingest.Document
}

func (j *job) checkTableOptions() error {
	if err := j.checkRecordOptions(); err != nil {
		return err
	}
	if ingest.Mapping(j.Tables).IsZero() || slices.ContainsFunc(j.inputs, func(in *formats.Input) bool { return in.Format().IsTable() }) {
		return nil
	}
	return diag.New(diag.Usage, "--id, --class, --type, --column, --prefix, --sheet, --null, --date-order and --decimal-mark apply to tables, and no data file is one").
		Fix("leave them out, or name the format with --input-format csv, tsv or xlsx")
}

// tableReaders returns a task for each input that is a table.
func (j *job) tableReaders() (tasks []func() error) {
	j.tables.files = make([]*ingest.TableFile, len(j.inputs))
	for i, in := range j.inputs {
		if in.Format().IsTable() {
			tasks = append(tasks, func() (err error) {
				defer in.Close()
				j.tables.files[i], err = ingest.ReadTables(in, j.sourceOf(in.Name()))
				// Tables that were piped in have nothing in common but that.
				j.tables.files[i].Recall = in.Name() != formats.StdinName || j.Source != ""
				return err
			})
		}
	}
	return tasks
}

// mapTables adds the tables and protein records to the documents as p reads them, in place of any earlier reading.
func (j *job) mapTables(p *compiler.Program, stored *store.Snapshot) error {
	j.warnOfInputs()
	m := ingest.Mapper{Program: p, Given: ingest.Mapping(j.Tables), Declare: j.Declare, Warn: j.warn}
	if stored != nil {
		m.Stored = stored.Files
	}
	j.tables.files = slices.DeleteFunc(j.tables.files, func(f *ingest.TableFile) bool { return f == nil })
	documents, err := m.Map(j.tables.files)
	if err == nil {
		err = j.readRecords(p, m.Stored)
	}
	documents = append(documents, j.tables.records...)
	j.documents = append(j.documents[:len(j.documents)-j.tables.documents], documents...)
	j.tables.documents = len(documents)
	return err
}
