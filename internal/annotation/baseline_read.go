package annotation

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

// ReadBaseline reads an earlier result of check or qc in TSV or CSV, or the decisions that a report saved. It finds the
// columns by name, and needs only id, and verdict or severity, so a curator may add, drop and reorder others.
func ReadBaseline(ctx context.Context, path string, stdin io.Reader) (*Baseline, error) {
	lines, name, err := readLines(ctx, path, stdin)
	if err != nil {
		return nil, err
	}
	const remedy = "make the baseline with: ontodb check … --format tsv > FILE, or save the decisions of an HTML report"
	b := &Baseline{file: name, byID: map[string][]*baselineRow{}, byGene: map[string][]*baselineRow{}}
	var header *baselineHeader
	for i := 0; i < len(lines); i++ {
		if isRemark(lines[i]) {
			continue
		}
		if header == nil {
			header = headerIn(lines[i])
			continue
		}
		at := diag.Pos{File: name, Line: i + 1}
		cells, spanned := header.cellsOf(lines[i:])
		i += spanned - 1
		row := header.rowOf(cells)
		switch {
		case strings.EqualFold(row.ID, "id"), row.ID == "" && row.verdict == proof.Review:
		case row.ID == "", row.verdict != proof.Contradiction && row.verdict != proof.Review:
			return nil, diag.At(at, diag.Syntax, "expected an id and the verdict contradiction or review, found %q and %q", row.ID, row.verdict).Fix(remedy)
		default:
			b.rows = append(b.rows, row)
			b.byID[row.ID] = append(b.byID[row.ID], row)
			b.byGene[row.Gene] = append(b.byGene[row.Gene], row)
		}
	}
	if header == nil {
		return nil, diag.At(diag.Pos{File: name}, diag.Input, "this is no baseline: it has no header with id and verdict, or id and severity").Fix(remedy)
	}
	return b, nil
}

// baselineHeader has the names of the columns in lower case, and what parts them.
type baselineHeader struct {
	columns   []string
	separator string
}

// headerIn returns nil if a line is no header.
func headerIn(line string) *baselineHeader {
	for _, separator := range []string{"\t", ",", ";"} {
		h := &baselineHeader{separator: separator}
		h.columns = unquoted(h.split(strings.ToLower(line)))
		if slices.Contains(h.columns, "id") && (slices.Contains(h.columns, "verdict") || slices.Contains(h.columns, "severity")) {
			return h
		}
	}
	return nil
}

// cellsOf splits the row that begins lines, and says how many lines it spans: a spreadsheet puts a cell with
// a line break in quotes. A quote that is not closed within the row's columns is taken as typed.
func (h *baselineHeader) cellsOf(lines []string) (cells []string, spanned int) {
	const longestNote = 50
	for spanned = 1; spanned <= min(len(lines), longestNote); spanned++ {
		cells = h.split(strings.Join(lines[:spanned], " "))
		if len(cells) > len(h.columns) {
			break
		}
		if !inQuotes(cells[len(cells)-1]) {
			return unquoted(cells), spanned
		}
	}
	return unquoted(h.split(lines[0])), 1
}

// split leaves the quotes on. A tab always parts cells, since ontodb's own TSV quotes nothing.
func (h *baselineHeader) split(row string) (cells []string) {
	for part := range strings.SplitSeq(row, h.separator) {
		if last := len(cells) - 1; last >= 0 && h.separator != "\t" && inQuotes(cells[last]) {
			cells[last] += h.separator + part
		} else {
			cells = append(cells, part)
		}
	}
	return cells
}

// inQuotes tells whether a text opens a quoted cell, and does not close it.
func inQuotes(text string) bool {
	return strings.HasPrefix(text, `"`) && strings.Count(text, `"`)%2 == 1
}

func unquoted(cells []string) []string {
	for i, cell := range cells {
		cell = strings.TrimSpace(cell)
		if len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
			cell = strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`)
		}
		cells[i] = strings.TrimSpace(cell)
	}
	return cells
}

func (h *baselineHeader) rowOf(cells []string) *baselineRow {
	cell := func(column string) string {
		if i := slices.Index(h.columns, column); i >= 0 && i < len(cells) {
			return cells[i]
		}
		return ""
	}
	d := proof.Decision{
		ID: cell("id"), Verdict: proof.Verdict(strings.ToLower(cell("verdict"))), Rule: cell("rule"), Severity: strings.ToLower(cell("severity")),
		Gene: cmp.Or(cell("individual"), cell("gene")), Symbol: cell("symbol"), Term: cmp.Or(cell("positive"), cell("term")), Negative: cell("negative"),
		With:       [2]string{cell("positive_with"), cell("negative_with")},
		AssignedBy: [2]string{cell("positive_assigned_by"), cell("negative_assigned_by")},
		Note:       cell("note"),
	}
	// A report puts an apostrophe before a note that a spreadsheet would run.
	if bare := strings.TrimPrefix(d.Note, "'"); report.NoFormula(bare) == d.Note {
		d.Note = bare
	}
	switch {
	case d.Verdict != "" || d.Severity == "":
		return &baselineRow{d, d.Verdict}
	case d.Severity == "error":
		return &baselineRow{d, proof.Contradiction}
	}
	return &baselineRow{d, proof.Review}
}
