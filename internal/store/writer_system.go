package store

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

func (w *writer) changeOf(statement int32) int64 {
	if w.MadeIn != nil {
		return w.MadeIn[statement]
	}
	return w.change
}

// writeSystemTables writes the delta's rows in the small system tables.
func (w *writer) writeSystemTables(rows sqlgen.Rows) {
	if w.Release != "" {
		rows.Begin("ontodb_release", "label", "change_no")
		rows.Text(w.Release)
		rows.Int(w.change)
	}
	if len(w.ECO) > 0 {
		rows.Begin("ontodb_meta", "name", "value")
		rows.Text("eco")
		rows.Text(w.ECO.String())
	}
	w.writeQueue(rows)
	rows.Begin("ontodb_derived", "file")
	for _, file := range w.Derived {
		rows.Int(int64(file))
	}
	rows.Begin("ontodb_implied", "relation", "subject", "rule")
	for _, f := range w.Implied {
		rows.Int(int64(f.Relation))
		rows.Text(w.Terms.Value(f.Subject).Text)
		rows.Int(int64(f.Rule))
	}
	if names := w.schema.Program.Options.Defer; len(names) > 0 {
		rows.Begin("ontodb_meta", "name", "value")
		for _, text := range [...]string{"deferred", strings.Join(names, "\n"), "waiting", bit(w.waits())} {
			rows.Text(text)
		}
	}
}

// waits reports whether deferred rules may have facts to add after the change.
func (w *writer) waits() bool {
	if w.Kind == Derive {
		return false
	}
	awaited := map[compiler.Relation]bool{}
	for _, rule := range w.schema.Program.DeferredRules() {
		for _, a := range w.schema.Program.Rules[rule].Body {
			awaited[a.Relation] = true
		}
	}
	rewritten := map[reason.Triple]bool{}
	for _, t := range w.Deleted {
		rewritten[w.Terms.Key(t)] = true
	}
	return w.Waiting || slices.ContainsFunc(w.Facts, func(f Fact) bool {
		return awaited[f.Relation] && !rewritten[w.Terms.Key(f.Triple)]
	})
}

// naming appends to a statement the conditions that name some rows, a few at a time.
func naming[T any](statement string, items []T, condition func(T) string) (statements []string) {
	for chunk := range slices.Chunk(items, rowsPerUpdate) {
		conditions := make([]string, len(chunk))
		for i, item := range chunk {
			conditions[i] = condition(item)
		}
		statements = append(statements, statement+" WHERE "+strings.Join(conditions, " OR "))
	}
	return statements
}

func (w *writer) recordKey(r Record) string {
	key := "relation = " + itoa(r.Relation) + " AND subject = " + w.schema.Dialect.Text(w.Terms.Value(r.Subject).Text) + " AND change_no = "
	if r.Change == 0 {
		return key + itoa(w.change) + " AND file = " + itoa(r.File)
	}
	return key + itoa(r.Change) + " AND seq = " + itoa(r.Seq)
}

// removals returns the statements that take away what the delta ends.
func (w *writer) removals(v *Snapshot) []string {
	var statements []string
	if len(w.Deleted) > 0 {
		last := slices.MaxFunc(w.Deleted, func(a, b reason.Triple) int { return int(a.Relation - b.Relation) })
		rows := make([][]sqlgen.Row, last.Relation+1)
		for _, t := range w.Deleted {
			if !v.user.erased[t] {
				rows[t.Relation] = append(rows[t.Relation], w.row(t, new(compiler.Value)))
			}
		}
		statements = w.schema.Erase(rows, v.Empties)
	}
	if w.ReplacesImplied {
		statements = append(statements, "DELETE FROM ontodb_implied")
	}
	if len(v.Program.Options.Defer) > 0 {
		statements = append(statements, "DELETE FROM ontodb_meta WHERE name IN ('deferred', 'waiting')")
	}
	if len(w.ECO) > 0 {
		statements = append(statements, "DELETE FROM ontodb_meta WHERE name = 'eco'")
	}
	if len(w.Orthologs) > 0 {
		statements = append(statements, "DELETE FROM ontodb_ortholog")
	}
	ended := " SET removed = " + itoa(w.change)
	return slices.Concat(statements, w.Also,
		naming("UPDATE ontodb_assertion"+ended, w.Withdrawn, w.recordKey),
		naming("UPDATE ontodb_evidence"+ended, w.Dropped, func(e *Evidence) string {
			return "negated = " + bit(e.Negated) + " AND gene = " + w.schema.Dialect.Text(e.Gene) + " AND change_no = " + itoa(e.Change) + " AND seq = " + itoa(e.Seq)
		}),
		naming("DELETE FROM ontodb_held", w.Unheld, func(h Hold) string { return w.recordKey(h.Record) }))
}

// holdings returns the statements that begin the holds, once all statements are written.
func (w *writer) holdings() []string {
	statements := make([]string, len(w.Held))
	for i, h := range w.Held {
		statements[i] = "INSERT INTO ontodb_held (" + strings.Join(sqlgen.HeldColumns, ", ") + ") SELECT " + strings.Join(sqlgen.HeldColumns[:7], ", ") + ", " +
			w.schema.Dialect.Text(w.Terms.Value(h.Individual).Text) + ", " + bit(h.Companion) + ", 0 FROM ontodb_assertion WHERE " + w.recordKey(h.Record)
	}
	// A change's statements of one subject and property share a key, and are held together.
	slices.Sort(statements)
	return slices.Compact(statements)
}
