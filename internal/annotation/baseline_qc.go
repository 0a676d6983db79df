package annotation

import (
	"slices"

	"github.com/ontodb/ontodb/proof"
)

// Mark marks each finding of quality control as accepted, with its note, or as new. A nil baseline marks none.
// As for a check, a row that lists a finding as less than an error does not accept it as one.
func (b *Baseline) Mark(r *proof.QCReport) {
	if b == nil {
		return
	}
	renewed := renewals{}
	for i := range r.Findings {
		f := &r.Findings[i]
		rows := b.byID[f.ID]
		if f.Conflict != nil {
			rows = b.rowsOf(f.Conflict)
			renewed.add(rows, f.ID)
		}
		f.Accepted = slices.ContainsFunc(rows, func(row *baselineRow) bool {
			return row.verdict == proof.Contradiction || f.Severity != proof.SeverityError
		})
		f.New = !f.Accepted
		if noted := slices.IndexFunc(rows, func(row *baselineRow) bool { return row.Note != "" }); noted >= 0 {
			f.Note = rows[noted].Note
		}
	}
	r.Baseline, r.Decisions = b.file, b.decisions(renewed)
}
