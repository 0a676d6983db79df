package ingest

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/table"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/store"
)

// TableFile is a CSV, TSV or xlsx file, or a table of a database. Unlike triples, its cells state nothing until a Program says what the headers mean.
type TableFile struct {
	Name, Source string
	// Recall says that the source's earlier mapping applies.
	Recall bool

	digest string
	// Either tables or sql is set.
	tables []*table.Table
	sql    *sqlTable
}

// MayNameSameAs reports whether a header, a cell or a mapped column may stand for owl:sameAs, which not every Program has.
func (f *TableFile) MayNameSameAs(given Mapping) bool {
	isSameAs := func(text string) bool { return strings.HasSuffix(strings.TrimSuffix(text, ">"), "sameAs") }
	hasSameAs := func(row table.Row) bool { return slices.ContainsFunc(row.Cells, isSameAs) }
	inTable := func(t *table.Table) bool { return hasSameAs(t.Header) || slices.ContainsFunc(t.Rows, hasSameAs) }
	return slices.ContainsFunc(slices.Collect(maps.Values(given.Columns)), isSameAs) || slices.ContainsFunc(f.tables, inTable)
}

// ReadTables reads a file of tables, for a source.
func ReadTables(in *formats.Input, source string) (*TableFile, error) {
	tables, info, err := in.Tables()
	return &TableFile{Name: in.Name(), Source: source, Recall: true, digest: info.Digest, tables: tables}, err
}

// Mapper turns tables into documents.
type Mapper struct {
	Program *compiler.Program
	// Stored are the database's files, which remember their mappings.
	Stored  []store.File
	Given   Mapping
	Declare bool
	// Warn hears of all that is left out or guessed.
	Warn func(format string, args ...any)
}

// Map returns a document for each table. An unknown header is an error, unless it is to be declared.
func (m Mapper) Map(files []*TableFile) ([]*Document, error) {
	if len(files) == 0 {
		return nil, nil
	}
	if err := m.Given.check(); err != nil {
		return nil, err
	}
	words := newVocabulary(m.Program, m.Declare)
	var documents, ofDatabase []*Document
	var failures []error
	var headers, sheets, tableNames []string
	for _, f := range files {
		var stored string
		if f.Recall {
			stored = remembered(m.Stored, f.Source, f.Name)
		}
		earlier, err := decodeMapping(stored, f.Source)
		if err != nil {
			return nil, err
		}
		mapping := m.Given.over(earlier)
		if f.sql != nil {
			mapping = f.sql.flags
		}
		tables, err := m.choose(f, mapping.Sheets)
		if err != nil {
			return nil, err
		}
		for _, t := range tables {
			headers, sheets = append(headers, t.Header.Cells...), append(sheets, t.Sheet)
			for _, note := range t.Notes {
				m.Warn("%s", note)
			}
			c := newConversion(t, words, mapping, m.Warn)
			c.Digest, c.Source, c.mapping, c.remapped = f.digest, f.Source, mapping.encode(), stored != "" && stored != mapping.encode()
			if f.sql != nil {
				c.useSQL(f)
				ofDatabase, tableNames = append(ofDatabase, c.Document), append(tableNames, f.sql.name)
			} else if t.Name != f.Name {
				c.Digest += "[" + t.Sheet + "]"
			}
			documents, failures = append(documents, c.Document), append(failures, c.run())
		}
	}
	m.warnOfSharedIDs(ofDatabase, tableNames)
	// A misspelled flag is the likely cause of any other failure.
	return documents, cmp.Or(m.checkFlags(headers, sheets), errors.Join(failures...))
}

// warnOfSharedIDs warns once of each table of a database that has an id of an earlier one. Most tables number their rows from 1.
func (m Mapper) warnOfSharedIDs(tables []*Document, names []string) {
	owners := map[string]string{}
	for i, d := range tables {
		for _, t := range d.triples {
			id := d.terms[t.subject].Value
			if owner, taken := owners[id]; taken {
				m.Warn("the tables %s and %s share ids, such as %s, and rows with one id describe one individual; if they should not, load each table with a --prefix of its own",
					owner, names[i], m.Program.Names.Shorten(id))
				break
			}
		}
		if i == len(tables)-1 {
			return
		}
		for _, t := range d.triples {
			owners[d.terms[t.subject].Value] = names[i]
		}
	}
}

func containsFolded(names []string, name string) bool {
	return slices.ContainsFunc(names, func(other string) bool { return fold(other) == fold(name) })
}

// choose returns the sheets that are named, or else those that look like data.
func (m Mapper) choose(f *TableFile, named []string) ([]*table.Table, error) {
	if f.sql != nil {
		return []*table.Table{f.sql.spread(f.Name)}, nil
	}
	var chosen []*table.Table
	var names []string
	isWide := func(t *table.Table) bool { return !t.Hidden && len(t.Header.Cells) > 1 }
	for _, t := range f.tables {
		switch names = append(names, t.Sheet); {
		case t.Sheet != "" && len(named) > 0 && !containsFolded(named, t.Sheet):
		case t.Hidden && len(named) == 0:
			m.Warn("%s: the sheet is hidden, and left out; --sheet reads it", t.Name)
		case len(named) == 0 && !isWide(t) && slices.ContainsFunc(f.tables, isWide):
			m.Warn("%s: the sheet has one column, and is left out as notes; --sheet reads it", t.Name)
		case t.Err != nil:
			return nil, t.Err
		default:
			chosen = append(chosen, t)
		}
	}
	switch at := (diag.Pos{File: f.Name}); {
	case len(names) == 0:
		return nil, diag.At(at, diag.Input, "the workbook is empty").Fix("put a header in the first row of a sheet, and data below it")
	case len(chosen) == 0:
		return nil, diag.At(at, diag.Input, "no sheet of the workbook is chosen").Fix("give --sheet one of %s", quoted(names))
	}
	return chosen, nil
}

func quoted(names []string) string {
	all := make([]string, len(names))
	for i, name := range names {
		all[i] = fmt.Sprintf("%q", name)
	}
	return strings.Join(all, ", ")
}

// checkFlags fails on a flag that names what no table has. What a source only remembers may be missing.
func (m Mapper) checkFlags(headers, sheets []string) error {
	for _, flag := range []struct {
		name    string
		entries map[string]string
	}{{"--column", m.Given.Columns}, {"--type", m.Given.Types}, {"--prefix", m.Given.Prefixes}} {
		for _, header := range slices.Sorted(maps.Keys(flag.entries)) {
			if flag.entries[header] != "" && !containsFolded(headers, header) {
				return noHeader(diag.Pos{}, flag.name, header, headers)
			}
		}
	}
	for _, header := range m.Given.ID {
		if header != "" && !containsFolded(headers, header) {
			return noHeader(diag.Pos{}, "--id", header, headers)
		}
	}
	for _, sheet := range m.Given.Sheets {
		if sheet != "" && !containsFolded(sheets, sheet) {
			return diag.New(diag.UnknownName, "--sheet names %q, and no workbook has a table on such a sheet", sheet).Fix("check its name, or leave the flag out")
		}
	}
	return nil
}

func noHeader(at diag.Pos, flag, name string, names []string) error {
	s := notation.NewSuggester(fold(name))
	for _, other := range names {
		s.Offer(fold(other), fmt.Sprintf("%q", other))
	}
	return diag.At(at, diag.UnknownName, "%s names %q, and there is no such header", flag, name).Fix("%s", cmp.Or(s.Question(), "choose one of "+quoted(names)))
}
