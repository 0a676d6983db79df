package store

import (
	"encoding/json"
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// To count a large database takes longer than a small command may. So in the packed layout each change of ontodb's
// carries the totals forward, in a row of ontodb_meta that names that change. A SQL client's write is a change too, and
// keeps no totals. After one they are counted when asked for, until a migration or a large change has counted them again.
const totalsSetting = "totals"

// Totals count what a database holds.
type Totals struct {
	// Facts and Negative leave out those of hidden predicates. Asserted counts both kinds.
	Facts    int64 `json:"facts"`
	Negative int64 `json:"negative"`
	Asserted int64 `json:"asserted"`
	NullRows int64 `json:"null_rows"`
	// Statements counts the standing ones of each file, by its id.
	Statements []int64 `json:"statements"`
}

// recordedTotals hold as long as their change is the last.
type recordedTotals struct {
	Totals
	Change int64 `json:"change"`
}

// Totals returns those that are recorded, or else counts.
func (v *Snapshot) Totals() Totals {
	totals, current := v.recordedTotals()
	if current {
		return totals
	}
	return v.CountTotals()
}

// CountTotals reads through all facts and statements.
func (v *Snapshot) CountTotals() Totals {
	totals := Totals{Statements: v.Statements()}
	for r, n := range v.Counts() {
		totals.addFacts(v.Program, r, n.Rows-n.Nulls)
		totals.Asserted += n.Asserted
		totals.NullRows += n.Nulls
	}
	return totals
}

func (v *Snapshot) recordedTotals() (totals Totals, current bool) {
	var recorded recordedTotals
	if err := json.Unmarshal([]byte(v.meta[totalsSetting]), &recorded); err != nil {
		return Totals{}, false
	}
	var last int64
	v.each("SELECT max(change_no) FROM ontodb_change", nil, &last)
	return recorded.Totals, recorded.Change == last && len(recorded.Statements) == len(v.Files)
}

func (t *Totals) addFacts(p *compiler.Program, r compiler.Relation, n int64) {
	switch {
	case p.Predicate(r).Hidden:
	case r.Negated():
		t.Negative += n
	default:
		t.Facts += n
	}
}

// after returns the totals once a delta is written. Earlier is the Program of the facts that it deletes.
func (t Totals) after(d *Delta, earlier *compiler.Program) Totals {
	for _, f := range d.Facts {
		t.addFacts(d.Program, f.Relation, 1)
		if f.Asserted() {
			t.Asserted++
		}
	}
	for _, deleted := range d.Deleted {
		t.addFacts(earlier, deleted.Relation, -1)
	}
	t.Asserted += int64(len(d.NowAsserted) - d.DeletedAsserted)
	t.NullRows += int64(len(d.NewNulls) - len(d.StaleNulls))
	t.Statements = slices.Concat(t.Statements, make([]int64, len(d.Files)))
	for _, s := range d.Statements {
		t.Statements[s.File]++
	}
	for _, r := range d.Withdrawn {
		t.Statements[r.File]--
	}
	return t
}

// keepsTotals reports whether a database has totals under a Program.
func keepsTotals(p *compiler.Program) bool { return p.Options.Layout == compiler.Packed }

// firstTotals returns the statements that record those of a new database.
func (w *writer) firstTotals() []string {
	if !keepsTotals(w.Program) {
		return nil
	}
	// File 0 is there from the start.
	empty := Totals{Statements: []int64{0}}
	return w.recordTotals(empty.after(w.Delta, w.Program))
}

// nextTotals returns the statements that record the totals after a change, if they can be known. It must come before any write.
func (v *Snapshot) nextTotals(w *writer) []string {
	if v.Predates(totalsFormat) || v.Interrupted || !keepsTotals(v.Program) || !keepsTotals(w.Program) || len(v.next.ddl.Tables) > 0 {
		return nil
	}
	totals, current := v.recordedTotals()
	if !current && w.Kind != Migrate && len(w.Facts)+len(w.Deleted) < manyFacts {
		return nil
	}
	if !current {
		totals = v.CountTotals()
	}
	return w.recordTotals(totals.after(w.Delta, v.Program))
}

func (w *writer) recordTotals(totals Totals) []string {
	// Numbers can always be marshalled.
	text, _ := json.Marshal(recordedTotals{totals, w.change})
	return []string{
		"DELETE FROM ontodb_meta WHERE name = '" + totalsSetting + "'",
		"INSERT INTO ontodb_meta (name, value) VALUES ('" + totalsSetting + "', " + w.schema.Dialect.Text(string(text)) + ")",
	}
}
