package store

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// Kind names the command behind a change.
type Kind string

// The kinds of change that ontodb makes in an existing database.
const (
	Load    Kind = "load"
	Retract Kind = "retract"
	Sync    Kind = "sync"
	Migrate Kind = "migrate"
	Derive  Kind = "derive"
)

// Revision is what a change does besides adding. Its zero value does nothing.
type Revision struct {
	// Kind is Load if it is empty. Release labels the change.
	Kind    Kind
	Release string
	// Derived holds the files to mark as those of a derived source.
	Derived []int32
	// Erased holds the stored facts to delete, as they are spelled there.
	Erased []reason.Triple
	// EmptiedNulls holds the NULL rows of the tables that a migration drops.
	EmptiedNulls []reason.Triple
	// Force allows a migration that breaks the user's own objects. The store fills in Effects, in a dry run too.
	Force   bool
	Effects []Effect
	// Written, unless it is nil, holds those of the engine's fresh facts that are not stored as they should be.
	Written []reason.ID
	// Withdrawn and Dropped are the statements and annotation lines to mark as removed.
	Withdrawn []Record
	Dropped   []*Evidence
	// Unheld are the holds to end, and Held those to begin. One of the change's own statements has the Change 0.
	Unheld, Held []Hold
	// Implied holds the types that foreign keys infer from ontology files. With Whole, they replace those stored.
	Implied []reason.ID
	Whole   bool
	// Waiting says that deferred rules may have facts to add, whatever this change writes.
	Waiting bool
	// Also holds further statements for the transaction, which change no fact.
	Also []string
	// MadeIn, if set, holds the change that made each statement, for a copy of the past.
	MadeIn []int64
}

// facts lists the facts to write.
func (c *Change) facts() []reason.ID {
	if c.Written != nil {
		return c.Written
	}
	return c.Engine.Fresh()
}

// IsEmpty reports whether a change would alter nothing but the lists of files and of releases.
func (c *Change) IsEmpty() bool {
	return len(c.facts())+len(c.NewNulls)+len(c.StaleNulls)+len(c.Statements)+len(c.Evidence)+len(c.Orthologs)+len(c.ECO)+
		len(c.Erased)+len(c.Withdrawn)+len(c.Dropped)+len(c.Unheld)+len(c.Held) == 0 &&
		// Marking only its own new files as derived is no change.
		len(c.Derived) <= len(c.Files)
}

func (w *writer) changeOf(statement int32) int64 {
	if w.MadeIn != nil {
		return w.MadeIn[statement]
	}
	return w.change
}

// writeBooks writes the revision's rows in the small tables.
func (w *writer) writeBooks(rows sqlgen.Rows) {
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
	for _, id := range w.Implied {
		f := w.Engine.Fact(id)
		rows.Int(int64(f.Relation))
		rows.Text(w.terms.Value(f.Subject).Text)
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
	for _, t := range w.Erased {
		rewritten[w.terms.Key(t)] = true
	}
	return w.Waiting || slices.ContainsFunc(w.facts(), func(id reason.ID) bool {
		f := w.Engine.Fact(id)
		return awaited[f.Relation] && !rewritten[w.terms.Key(f.Triple)]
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
	key := "relation = " + itoa(r.Relation) + " AND subject = " + w.schema.Dialect.Text(w.terms.Value(r.Subject).Text) + " AND change_no = "
	if r.Change == 0 {
		return key + itoa(w.change) + " AND file = " + itoa(r.File)
	}
	return key + itoa(r.Change) + " AND seq = " + itoa(r.Seq)
}

// removals returns the statements that take away what the revision ends.
func (w *writer) removals(v *Snapshot) []string {
	var statements []string
	if len(w.Erased) > 0 {
		rows := make([][]sqlgen.Row, 2*len(w.schema.Program.Predicates))
		for _, t := range w.Erased {
			if !v.user.erased[t] {
				rows[t.Relation] = append(rows[t.Relation], w.row(t, new(compiler.Value)))
			}
		}
		statements = w.schema.Erase(rows, v.Empties)
	}
	if w.Whole {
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
			w.schema.Dialect.Text(w.terms.Value(h.Individual).Text) + ", " + bit(h.Companion) + ", 0 FROM ontodb_assertion WHERE " + w.recordKey(h.Record)
	}
	// A change's statements of one subject and property share a key, and are held together.
	slices.Sort(statements)
	return slices.Compact(statements)
}
