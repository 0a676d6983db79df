package graph

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/table"
)

// Table spells a graph or a query graph, an edge in each row, or holds rows for a view.
//
// In a cell, "_:x" is a vertex, and in a query "?x" is a variable. Anything else is a symbol
// or a label. One that would be mistaken, or that a file cannot hold, is percent-encoded after "_=".
type Table struct {
	// Name stands before a row's number in errors.
	Name string
	// Columns is the header. Nil stands for from, label, to.
	Columns []string
	Rows    [][]string
	// Notes says what was left out of a file, such as a title.
	Notes []string
	// lines holds the line of the header, and then those of the rows.
	lines []int
}

// The beginnings that make a cell more than its text.
const (
	vertexMark   = "_:"
	variableMark = "?"
	encodedMark  = "_="
)

var edgeColumns = []string{"from", "label", "to"}

// ReadTable reads a CSV, TSV or xlsx file, or stdin for the path "-". Of a workbook it takes the one visible sheet.
func ReadTable(ctx context.Context, path string, stdin io.Reader) (*Table, error) {
	// Left to itself, the content could be taken for Turtle.
	options := formats.Options{Format: formats.CSV, Stdin: stdin}
	if strings.HasPrefix(strings.ToLower(filepath.Ext(path)), ".xls") {
		options.Format = ""
	}
	in, err := formats.Open(ctx, path, options)
	if bad := new(diag.Diagnostic); errors.As(err, &bad) && strings.Contains(bad.Remedy, "--input-format") {
		bad.Remedy = "give a table with a header: CSV, TSV, or a workbook whose name ends in .xlsx"
	}
	if err != nil {
		return nil, err
	}
	defer in.Close()
	in.SkipDigest()
	sheets, _, err := in.Tables()
	if err != nil {
		return nil, err
	}
	sheets = slices.DeleteFunc(sheets, func(t *table.Table) bool { return t.Hidden })
	if len(sheets) != 1 {
		return nil, diag.At(diag.Pos{File: in.Name()}, diag.Input, "the workbook has %d visible sheets", len(sheets)).Fix("hide all but one, or save that one as CSV")
	}
	sheet := sheets[0]
	if sheet.Err != nil {
		return nil, sheet.Err
	}
	t := &Table{Name: sheet.Name, Columns: sheet.Header.Cells, Notes: sheet.Notes, Rows: make([][]string, len(sheet.Rows)), lines: make([]int, 1+len(sheet.Rows))}
	t.lines[0] = sheet.Header.Line
	for i, row := range sheet.Rows {
		t.Rows[i], t.lines[i+1] = row.Cells, row.Line
	}
	return t, nil
}

// header is the row number of the header.
const header = -1

func (t *Table) pos(row int) diag.Pos {
	pos := diag.Pos{File: t.Name, Line: row + 1}
	if len(t.lines) == len(t.Rows)+1 {
		pos.Line = t.lines[row+1]
	}
	if pos.File == "" {
		pos.File = "<table>"
	}
	return pos
}

func (t *Table) cell(row, column int) string {
	if column < 0 || column >= len(t.Rows[row]) {
		return ""
	}
	return t.Rows[row][column]
}

// places returns the columns from, label and to, and notes on any others.
func (t *Table) places() (places [3]int, notes []string, err error) {
	if t.Columns == nil {
		return [3]int{0, 1, 2}, nil, nil
	}
	places = [3]int{-1, -1, -1}
	for column, name := range t.Columns {
		switch place := slices.Index(edgeColumns, strings.ToLower(name)); {
		case place >= 0 && places[place] >= 0:
			return places, nil, diag.At(t.pos(header), diag.Input, "two columns are headed %q", name).Fix("remove or rename one")
		case place >= 0:
			places[place] = column
		case slices.ContainsFunc(t.Rows, func(row []string) bool { return column < len(row) && row[column] != "" }):
			notes = append(notes, fmt.Sprintf("%s: column %d, %q, is no part of an edge, and is left out", t.pos(header), column+1, name))
		}
	}
	if place := slices.Index(places[:], -1); place >= 0 {
		return places, nil, diag.At(t.pos(header), diag.Input, "no column is headed %q", edgeColumns[place]).Fix("begin the table with the header from, label, to")
	}
	return places, notes, nil
}

// objectName is an object by its kind and name.
type objectName struct {
	kind Kind
	name string
}

// parseTerm reads a cell. Plain is the kind of one that is no vertex: Symbol or Label.
func parseTerm(cell string, plain Kind) objectName {
	t := objectName{plain, cell}
	if name, found := strings.CutPrefix(cell, vertexMark); found && plain != Label {
		t = objectName{Vertex, name}
	}
	if encoded, found := strings.CutPrefix(t.name, encodedMark); found {
		if name, err := url.PathUnescape(encoded); err == nil {
			t.name = name
		}
	} else if t.kind != Vertex && isGuarded(cell) {
		t.name = cell[1:]
	}
	return t
}

// isGuarded recognises the apostrophe by which CSV from ontodb keeps a spreadsheet from running a cell.
func isGuarded(cell string) bool {
	rest, found := strings.CutPrefix(cell, "'")
	return found && strings.IndexAny(rest, "=+-@＝＋－＠") == 0
}

// parseEdge reads the cells of a row that states an edge.
func parseEdge(cells [3]string) (terms [3]objectName, bad *diag.Diagnostic) {
	for place, cell := range cells {
		terms[place], bad = parsePart(cell, place)
		if bad != nil {
			break
		}
	}
	return terms, bad
}

func parsePart(cell string, place int) (objectName, *diag.Diagnostic) {
	t := parseTerm(cell, [...]Kind{Symbol, Label, Symbol}[place])
	switch {
	case cell == "":
		return t, diag.New(diag.Input, "the cell under %q is empty", edgeColumns[place]).Fix("an edge needs all of from, label and to")
	case place == 0 && t.kind == Symbol:
		return t, leavesSymbol(t.name).Fix("write a vertex as _:name, and lead an edge from it to the symbol")
	}
	return t, t.check()
}

// faults gathers what is wrong with the rows of a table.
type faults struct {
	table *Table
	first []error
	count int
}

const mostFaults = 20

func (f *faults) add(row int, bad *diag.Diagnostic) {
	f.count++
	if f.count <= mostFaults {
		bad.Pos = f.table.pos(row)
		f.first = append(f.first, bad)
	}
}

func (f *faults) err() error {
	if f.count > mostFaults {
		return errors.Join(append(f.first, fmt.Errorf("and %d more rows", f.count-mostFaults))...)
	}
	return errors.Join(f.first...)
}
