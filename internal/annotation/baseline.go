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

// Baseline is the findings that are accepted: those of an earlier result, or a curator's decisions.
type Baseline struct {
	file string
	// rows are in the order of the file. Repeated lines give several with one id.
	rows         []*baselineRow
	byID, byGene map[string][]*baselineRow
}

type baselineRow struct {
	proof.Decision
	// verdict is the row's own, or for a row of qc without one, what its severity amounts to.
	verdict proof.Verdict
}

// ReadBaseline reads an earlier result of check or qc in TSV, or the decisions that a report saved. It finds the
// columns by name, and needs only id, and verdict or severity, so a curator may add, drop and reorder others.
func ReadBaseline(ctx context.Context, path string, stdin io.Reader) (*Baseline, error) {
	lines, name, err := readLines(ctx, path, stdin)
	if err != nil {
		return nil, err
	}
	const remedy = "make the baseline with: ontodb check … --format tsv > FILE, or save the decisions of an HTML report"
	b := &Baseline{file: name, byID: map[string][]*baselineRow{}, byGene: map[string][]*baselineRow{}}
	var header []string
	for i := 0; i < len(lines); i++ {
		if isRemark(lines[i]) {
			continue
		}
		at := diag.Pos{File: name, Line: i + 1}
		cells, spanned := cellsOf(lines[i:], len(header))
		i += spanned - 1
		if header == nil {
			header = baselineHeader(cells)
			continue
		}
		row := baselineRowOf(header, cells)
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
		return nil, diag.At(diag.Pos{File: name}, diag.Input, "this is no baseline: it has no tab-separated header with id and verdict, or id and severity").Fix(remedy)
	}
	return b, nil
}

// cellsOf splits the row that begins lines, and says how many lines it spans. A spreadsheet puts a cell
// in quotes if it holds a quote or a line break. A line with all the columns is never taken for the rest of one.
func cellsOf(lines []string, columns int) (cells []string, spanned int) {
	isOpen := func(cell string) bool { return strings.HasPrefix(cell, `"`) && strings.Count(cell, `"`)%2 == 1 }
	cells, spanned = strings.Split(lines[0], "\t"), 1
	for isOpen(cells[len(cells)-1]) && spanned < len(lines) {
		more := strings.Split(lines[spanned], "\t")
		if len(cells)+len(more)-1 > columns {
			break
		}
		cells[len(cells)-1] += " " + more[0]
		cells = append(cells, more[1:]...)
		spanned++
	}
	for i, cell := range cells {
		cell = strings.TrimSpace(cell)
		if len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
			cell = strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`)
		}
		cells[i] = strings.TrimSpace(cell)
	}
	return cells, spanned
}

// baselineHeader returns the names of the columns, or nil if the cells are no header.
func baselineHeader(cells []string) []string {
	names := make([]string, len(cells))
	for i, cell := range cells {
		names[i] = strings.ToLower(cell)
	}
	if slices.Contains(names, "id") && (slices.Contains(names, "verdict") || slices.Contains(names, "severity")) {
		return names
	}
	return nil
}

func baselineRowOf(header, cells []string) *baselineRow {
	cell := func(column string) string {
		if i := slices.Index(header, column); i >= 0 && i < len(cells) {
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

// renewals holds the ids that conflicts have now, for the rows that list them under earlier ones.
type renewals map[*baselineRow][]string

func (r renewals) add(rows []*baselineRow, id string) {
	for _, row := range rows {
		if row.ID != id {
			r[row] = append(r[row], id)
		}
	}
}

// decisions returns the rows in order, under the ids that their findings have now.
func (b *Baseline) decisions(renewed renewals) []proof.Decision {
	var decisions []proof.Decision
	for _, row := range b.rows {
		if renewed[row] == nil {
			decisions = append(decisions, row.Decision)
		}
		for _, id := range renewed[row] {
			decision := row.Decision
			decision.ID = id
			decisions = append(decisions, decision)
		}
	}
	return decisions
}

// comparison is a [proof.Baseline] in the making. A nil one, for no baseline, does nothing.
type comparison struct {
	*Baseline
	result *proof.Baseline
	failOn proof.Verdict
	// standing holds the rows that a conflict still matches, and counted the ids of the conflicts in the result.
	standing map[*baselineRow]bool
	counted  map[string]bool
	renewed  renewals
}

func (b *Baseline) compare(failOn proof.Verdict) *comparison {
	if b == nil {
		return nil
	}
	return &comparison{
		Baseline: b, failOn: failOn, standing: map[*baselineRow]bool{}, counted: map[string]bool{}, renewed: renewals{},
		result: &proof.Baseline{File: b.file, New: []proof.BaselineRow{}, Gone: []proof.BaselineRow{}},
	}
}

func (c *comparison) fails(v proof.Verdict) bool { return v == proof.Contradiction || v == c.failOn }

// addPair compares a conflict between two lines, and marks it if it is new. Only a selected one is counted.
func (c *comparison) addPair(pair *proof.AnnotationConflict, selected bool) {
	if c == nil {
		return
	}
	rows := c.rowsOf(pair)
	c.renewed.add(rows, pair.ID)
	if !c.fails(pair.Verdict) {
		return
	}
	row := proof.BaselineRow{ID: pair.ID, Gene: pair.Negative.Gene, Symbol: pair.Negative.Symbol, Positive: pair.Positive.Term, Negative: pair.Negative.Term}
	pair.New = c.add(row, pair.Verdict, rows, selected)
}

func (c *comparison) addLogical(conflict *proof.Conflict, selected bool) {
	if c == nil {
		return
	}
	row := proof.BaselineRow{ID: conflict.ID}
	var positives, negatives []string
	for _, s := range conflict.Statements {
		row.Gene, row.Symbol = s.Fact.Subject, s.Fact.SubjectLabel
		if s.Fact.Negated {
			negatives = append(negatives, s.Fact.Predicate)
		} else {
			positives = append(positives, s.Fact.Predicate)
		}
	}
	row.Positive, row.Negative = strings.Join(positives, ","), strings.Join(negatives, ",")
	c.add(row, proof.Contradiction, c.byID[conflict.ID], selected)
}

// add counts a conflict, given the rows that list it, and reports whether it is new. A row for review excuses no contradiction.
func (c *comparison) add(conflict proof.BaselineRow, verdict proof.Verdict, rows []*baselineRow, selected bool) bool {
	isNew := true
	for _, row := range rows {
		c.standing[row] = true
		if row.verdict == proof.Contradiction || row.verdict == verdict {
			isNew = false
		}
	}
	if !selected || c.counted[conflict.ID] {
		return isNew
	}
	c.counted[conflict.ID] = true
	if isNew {
		c.result.New = append(c.result.New, conflict)
	} else {
		c.result.Known++
	}
	return isNew
}

// finish lists the rows that are gone, but for those that the selection leaves out and those of qc's other rules.
func (c *comparison) finish(s Selection) *proof.Baseline {
	if c == nil {
		return nil
	}
	for _, row := range c.rows {
		if !c.standing[row] && row.Verdict != "" && c.fails(row.verdict) && s.admitsRow(row) && c.byID[row.ID][0] == row {
			c.result.Gone = append(c.result.Gone, proof.BaselineRow{ID: row.ID, Gene: row.Gene, Symbol: row.Symbol, Positive: row.Term, Negative: row.Negative})
		}
	}
	c.result.Decisions = c.decisions(c.renewed)
	return c.result
}

func (s Selection) admitsRow(row *baselineRow) bool {
	return cmp.Or(s.Verdict, row.verdict) == row.verdict && s.admitsGene(row.Gene, row.Symbol) &&
		(s.admitsTerm(row.Term) || s.admitsTerm(row.Negative)) &&
		slices.ContainsFunc(row.AssignedBy[:], func(group string) bool { return group == "" || s.parties.admitsAssigner(group) })
}

// rowsOf returns the rows that list a conflict. The with/from of an IBA line names the
// annotated relatives, which change with each release, and yet is part of the id.
// So a row also matches if the conflict would have the row's id with the row's with/from.
func (b *Baseline) rowsOf(c *proof.AnnotationConflict) []*baselineRow {
	rows := slices.Clone(b.byID[c.ID])
	if c.Positive.Evidence != ancestral && c.Negative.Evidence != ancestral {
		return rows
	}
	for _, row := range slices.Concat(b.byGene[c.Negative.Gene], b.byGene[""]) {
		positive, negative := c.Positive, c.Negative
		if positive.Evidence == ancestral {
			positive.With = row.With[0]
		}
		if negative.Evidence == ancestral {
			negative.With = row.With[1]
		}
		if ConflictID(&positive, &negative) == row.ID {
			rows = append(rows, row)
		}
	}
	return rows
}

// ancestral is the evidence code of a line that is inferred from an ancestor in a gene tree.
const ancestral = "IBA"
