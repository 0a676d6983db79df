package annotation

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/proof"
)

// Baseline is the contradictions of an earlier result.
type Baseline struct {
	file string
	rows []proof.BaselineRow
}

// ReadBaseline reads an earlier result in TSV. It finds the columns by name,
// and needs only id and verdict, so a curator may add, drop and reorder others.
func ReadBaseline(ctx context.Context, path string, stdin io.Reader) (*Baseline, error) {
	lines, name, err := readLines(ctx, path, stdin)
	if err != nil {
		return nil, err
	}
	const remedy = "make the baseline with: ontodb check … --format tsv > FILE"
	b, seen := &Baseline{file: name}, map[string]bool{}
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
		case verdict == proof.Review, id == "id", seen[id]:
		case verdict != proof.Contradiction || id == "":
			return nil, diag.At(diag.Pos{File: name, Line: i + 1}, diag.Syntax,
				"expected an id and the verdict contradiction or review, found %q and %q", id, verdict).Fix(remedy)
		default:
			seen[id] = true
			b.rows = append(b.rows, proof.BaselineRow{
				ID: id, Gene: cell("individual"), Symbol: cell("symbol"), Positive: cell("positive"), Negative: cell("negative"),
			})
		}
	}
	if header == nil {
		return nil, diag.At(diag.Pos{File: name}, diag.Input, "this is no baseline: it has no tab-separated header with id and verdict").Fix(remedy)
	}
	return b, nil
}

// compare marks the new contradictions. A row that the selection leaves out is not called gone.
func (b *Baseline) compare(conflicts []proof.AnnotationConflict, s Selection) *proof.Baseline {
	result := &proof.Baseline{File: b.file, New: []proof.BaselineRow{}, Gone: []proof.BaselineRow{}}
	listed, found := map[string]bool{}, map[string]bool{}
	for _, row := range b.rows {
		listed[row.ID] = true
	}
	for i := range conflicts {
		c := &conflicts[i]
		if c.Verdict != proof.Contradiction {
			continue
		}
		switch c.New = !listed[c.ID]; {
		case found[c.ID]:
		case c.New:
			result.New = append(result.New, proof.BaselineRow{
				ID: c.ID, Gene: c.Negative.Gene, Symbol: c.Negative.Symbol, Positive: c.Positive.Term, Negative: c.Negative.Term,
			})
		default:
			result.Known++
		}
		found[c.ID] = true
	}
	for _, row := range b.rows {
		if !found[row.ID] && s.Verdict != proof.Review && s.admitsGene(row.Gene, row.Symbol) &&
			(s.admitsTerm(row.Positive) || s.admitsTerm(row.Negative)) {
			result.Gone = append(result.Gone, row)
		}
	}
	return result
}
