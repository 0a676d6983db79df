package annotation

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/proof"
)

// Baseline is the conflicts of an earlier result.
type Baseline struct {
	file string
	// rows are in the order of the file. Repeated lines give several with one id.
	rows         []*baselineRow
	byID, byGene map[string][]*baselineRow
}

type baselineRow struct {
	proof.BaselineRow
	verdict                    proof.Verdict
	positiveWith, negativeWith string
	assigners                  [2]string
}

// ReadBaseline reads an earlier result in TSV. It finds the columns by name,
// and needs only id and verdict, so a curator may add, drop and reorder others.
func ReadBaseline(ctx context.Context, path string, stdin io.Reader) (*Baseline, error) {
	lines, name, err := readLines(ctx, path, stdin)
	if err != nil {
		return nil, err
	}
	const remedy = "make the baseline with: ontodb check … --format tsv > FILE"
	b := &Baseline{file: name, byID: map[string][]*baselineRow{}, byGene: map[string][]*baselineRow{}}
	var header []string
	for i, line := range lines {
		if isRemark(line) {
			continue
		}
		cells := strings.Split(line, "\t")
		for j := range cells {
			cells[j] = strings.Trim(cells[j], ` "`)
		}
		if header == nil {
			if slices.Contains(cells, "id") && slices.Contains(cells, "verdict") {
				header = cells
			}
			continue
		}
		cell := func(column string) string {
			if j := slices.Index(header, column); j >= 0 && j < len(cells) {
				return cells[j]
			}
			return ""
		}
		switch id, verdict := cell("id"), proof.Verdict(strings.ToLower(cell("verdict"))); {
		case id == "id", id == "" && verdict == proof.Review:
		case id == "", verdict != proof.Contradiction && verdict != proof.Review:
			return nil, diag.At(diag.Pos{File: name, Line: i + 1}, diag.Syntax,
				"expected an id and the verdict contradiction or review, found %q and %q", id, verdict).Fix(remedy)
		default:
			row := &baselineRow{
				BaselineRow: proof.BaselineRow{ID: id, Gene: cell("individual"), Symbol: cell("symbol"), Positive: cell("positive"), Negative: cell("negative")},
				verdict:     verdict, positiveWith: cell("positive_with"), negativeWith: cell("negative_with"),
				assigners: [2]string{cell("positive_assigned_by"), cell("negative_assigned_by")},
			}
			b.rows = append(b.rows, row)
			b.byID[id] = append(b.byID[id], row)
			b.byGene[row.Gene] = append(b.byGene[row.Gene], row)
		}
	}
	if header == nil {
		return nil, diag.At(diag.Pos{File: name}, diag.Input, "this is no baseline: it has no tab-separated header with id and verdict").Fix(remedy)
	}
	return b, nil
}

// comparison is a [proof.Baseline] in the making. A nil one, for no baseline, does nothing.
type comparison struct {
	*Baseline
	result *proof.Baseline
	failOn proof.Verdict
	// standing holds the rows that a conflict still matches, and counted the ids of the conflicts in the result.
	standing map[*baselineRow]bool
	counted  map[string]bool
}

func (b *Baseline) compare(failOn proof.Verdict) *comparison {
	if b == nil {
		return nil
	}
	return &comparison{
		Baseline: b, failOn: failOn, standing: map[*baselineRow]bool{}, counted: map[string]bool{},
		result: &proof.Baseline{File: b.file, New: []proof.BaselineRow{}, Gone: []proof.BaselineRow{}},
	}
}

func (c *comparison) fails(v proof.Verdict) bool { return v == proof.Contradiction || v == c.failOn }

// addPair compares a conflict between two lines, and marks it if it is new. Only a selected one is counted.
func (c *comparison) addPair(pair *proof.AnnotationConflict, selected bool) {
	if c == nil || !c.fails(pair.Verdict) {
		return
	}
	row := proof.BaselineRow{ID: pair.ID, Gene: pair.Negative.Gene, Symbol: pair.Negative.Symbol, Positive: pair.Positive.Term, Negative: pair.Negative.Term}
	pair.New = c.add(row, pair.Verdict, c.rowsOf(pair), selected)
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

// finish lists the rows that are gone, but for those that the selection leaves out.
func (c *comparison) finish(s Selection) *proof.Baseline {
	if c == nil {
		return nil
	}
	for _, row := range c.rows {
		if !c.standing[row] && c.fails(row.verdict) && s.admitsRow(row) && c.byID[row.ID][0] == row {
			c.result.Gone = append(c.result.Gone, row.BaselineRow)
		}
	}
	return c.result
}

func (s Selection) admitsRow(row *baselineRow) bool {
	return cmp.Or(s.Verdict, row.verdict) == row.verdict && s.admitsGene(row.Gene, row.Symbol) &&
		(s.admitsTerm(row.Positive) || s.admitsTerm(row.Negative)) &&
		slices.ContainsFunc(row.assigners[:], func(group string) bool { return group == "" || s.parties.admitsAssigner(group) })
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
			positive.With = row.positiveWith
		}
		if negative.Evidence == ancestral {
			negative.With = row.negativeWith
		}
		if ConflictID(&positive, &negative) == row.ID {
			rows = append(rows, row)
		}
	}
	return rows
}

// ancestral is the evidence code of a line that is inferred from an ancestor in a gene tree.
const ancestral = "IBA"
