// Package table reads CSV, TSV and xlsx files into a header and rows of text.
// It knows nothing of what the columns mean.
//
// A workbook's cell is given by its value and not by its looks, spelled as XML
// Schema would. Whatever holds text and is not returned, such as a title above
// the header, is named in the table's notes. Every failure is a *diag.Diagnostic.
package table

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/internal/diag"
)

// Row is a row that is not blank. It has at most as many cells as the header.
type Row struct {
	// Line is where it begins in a text file, or its number in a sheet.
	Line  int
	Cells []string
}

// Cell returns the text in a column, which is empty past the row's end, and for the column -1.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Table is a text file or one sheet of a workbook. Its cells have no white
// space around them, unless it is Exported.
type Table struct {
	// Name is the file's, followed by the sheet's in brackets if there are several.
	Name string
	// Sheet is empty for a text file.
	Sheet  string
	Hidden bool
	// Err says why a sheet is no table. That matters only if the sheet is wanted.
	Err error
	// Separator is 0 for a sheet.
	Separator byte
	// Header has no leading "#".
	Header Row
	Rows   []Row
	// Exported says that the table has the columns that ontodb export writes. Its escapes are undone.
	Exported bool
	Notes    []string
	// margin counts the empty columns that stood before the first.
	margin int
}

// Letter names a column as a spreadsheet does.
func (t *Table) Letter(column int) string {
	name := ""
	for n := t.margin + column + 1; n > 0; n = (n - 1) / 26 {
		name = string(rune('A'+(n-1)%26)) + name
	}
	return name
}

// note adds a remark about a line, or with line 0, about the whole table.
func (t *Table) note(line int, format string, args ...any) {
	t.Notes = append(t.Notes, diag.Pos{File: t.Name, Line: line}.String()+": "+fmt.Sprintf(format, args...))
}

func trim(s string) string {
	return strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' })
}

// span returns the first column of a row that has text, and how many have some.
func span(r Row) (first, filled int) {
	for i, cell := range slices.Backward(r.Cells) {
		if trim(cell) != "" {
			first, filled = i, filled+1
		}
	}
	return first, filled
}

func isBlank(r Row) bool {
	return !slices.ContainsFunc(r.Cells, func(cell string) bool { return trim(cell) != "" })
}

func isMarked(r Row) bool { return strings.HasPrefix(trim(r.Cell(0)), "#") }

// headsData reports whether a row that begins with "#" is the header of the
// unmarked row below, and not a remark that happens to hold separators.
func headsData(r, below Row) bool {
	_, filled := span(r)
	_, wanted := span(below)
	if filled == 1 {
		return wanted == 1 && len(trim(r.Cells[0])) > 1 && !strings.ContainsAny(trim(r.Cells[0]), " :=")
	}
	prose := strings.HasPrefix(r.Cell(1), " ") && strings.Contains(trim(r.Cells[0]), " ") || strings.HasSuffix(trim(r.Cells[0]), ":")
	return !prose && (filled >= wanted || len(r.Cells) == len(below.Cells))
}

// headerIndex finds the header among rows that are not blank, past comments and titles. It is -1 if there is none.
func headerIndex(rows []Row) int {
	start := slices.IndexFunc(rows, func(r Row) bool { return !isMarked(r) })
	var below Row
	if start < 0 {
		start = len(rows)
	} else {
		below = rows[start]
	}
	for i, r := range slices.Backward(rows[:start]) {
		if headsData(r, below) {
			return i
		}
		if trim(strings.Join(r.Cells, "")) != "#" {
			break
		}
	}
	if start == len(rows) {
		return -1
	}
	// A title is a lone cell above a wider row. A lone cell further right heads a column beside one of unnamed ids.
	const mostTitles = 10
	rest := rows[start:min(len(rows), start+mostTitles+1)]
	wide := slices.IndexFunc(rest, func(r Row) bool { _, filled := span(r); return filled > 1 })
	if wide <= 0 {
		return start
	}
	lone, _ := span(rest[wide-1])
	if first, _ := span(rest[wide]); lone > first && rest[wide-1].Line+1 == rest[wide].Line {
		wide--
	}
	return start + wide
}

// arrange divides rows into the header and the data. It reports whether there is a header.
func (t *Table) arrange(rows []Row) (bool, error) {
	rows = slices.DeleteFunc(rows, isBlank)
	at := headerIndex(rows)
	if at < 0 {
		return false, nil
	}
	for _, r := range rows[:at] {
		if first, _ := span(r); !isMarked(r) {
			t.note(r.Line, "%.60q is taken for a title above the header, and left out", trim(r.Cells[first]))
		}
	}
	rows = rows[at:]
	t.margin = len(rows[0].Cells)
	for _, r := range rows {
		for i := range r.Cells {
			if !t.Exported {
				r.Cells[i] = trim(r.Cells[i])
			}
			if r.Cells[i] != "" {
				t.margin = min(t.margin, i)
			}
		}
	}
	for i := range rows {
		rows[i].Cells = rows[i].Cells[t.margin:]
	}
	t.Header = Row{rows[0].Line, slices.Clone(rows[0].Cells)}
	if name := trim(strings.TrimLeft(t.Header.Cells[0], "#")); name != "" {
		t.Header.Cells[0] = name
	}
	return true, t.takeData(rows[0], rows[1:])
}

func (t *Table) takeData(header Row, rows []Row) error {
	width := len(header.Cells)
	var comments, repeats []int
	t.Rows = rows[:0]
	for _, r := range rows {
		switch beyond := r.Cells[min(width, len(r.Cells)):]; {
		case t.Sheet == "" && width > 1 && len(r.Cells) == 1 && isMarked(r) && !IsError(r.Cells[0]):
			if r.Cells[0] != "#" {
				comments = append(comments, r.Line)
			}
		case slices.Equal(r.Cells, header.Cells):
			repeats = append(repeats, r.Line)
		case !isBlank(Row{Cells: beyond}):
			first, _ := span(Row{Cells: beyond})
			remedy := "put quotes around a cell that holds the separator, or give every column a header"
			if t.Sheet != "" {
				remedy = "give every column a header"
			}
			return diag.At(diag.Pos{File: t.Name, Line: r.Line}, diag.Syntax, "column %s holds %.60q, but the header in line %d ends at column %s",
				t.Letter(width+first), beyond[first], header.Line, t.Letter(width-1)).Fix("%s", remedy)
		default:
			t.Rows = append(t.Rows, Row{r.Line, r.Cells[:len(r.Cells)-len(beyond)]})
		}
	}
	t.noteLines(comments, "is taken for a comment, and left out")
	t.noteLines(repeats, "repeats the header, and is left out")
	if len(t.Rows) == 0 {
		t.note(header.Line, "the table has a header and no rows")
	}
	return nil
}

func (t *Table) noteLines(lines []int, what string) {
	switch {
	case len(lines) == 1:
		t.note(lines[0], "this row %s", what)
	case len(lines) > 1:
		t.note(lines[0], "this row %s; likewise %d more", what, len(lines)-1)
	}
}

// errorValues are what a spreadsheet writes in place of a result, in a workbook and in the text saved from it.
var errorValues = []string{"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", Uncalculated}

// Uncalculated is the text of a cell whose formula has no stored result.
const Uncalculated = "#UNCALCULATED!"

// IsError reports whether a cell holds a failed formula, and so no value.
func IsError(cell string) bool {
	return strings.HasPrefix(cell, "#") && slices.Contains(errorValues, cell)
}
