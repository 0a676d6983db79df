package store

import (
	"database/sql"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/sqlgen"
)

// objectTable has a row for each object that ontodb installed, with the digest of its SQL.
const objectTable = "ontodb_object"

// disposableTables hold nothing that outlives a statement, or nothing that cannot be made again.
var disposableTables = []string{"ontodb_work", "ontodb_state", "ontodb_page", "ontodb_close", "ontodb_doubt", "ontodb_tell", "ontodb_untell", objectTable}

// Drift lists the objects that are not known to be as this ontodb would install them.
// It fails if a table has been lost with its rows.
func (v *Snapshot) Drift() ([]drift.Finding, error) {
	if v.IsOutdated() {
		return v.outdatedObjects(), nil
	}
	findings := v.survey(sqlgen.Plan(v.Program, v.store.dialect), v.objectRecords())
	return findings, v.errLostTables(findings)
}

func (v *Snapshot) objectRecords() map[drift.Key]drift.Record {
	records := map[drift.Key]drift.Record{}
	if v.Predates(digestFormat) {
		return records
	}
	var key drift.Key
	var digest string
	var rewritten sql.NullString
	keep := func() { records[key] = drift.Record{Digest: digest, Rewritten: rewritten.String} }
	v.session.Try(engine.NoTable, func() {
		v.each("SELECT kind, name, digest, rewritten FROM "+objectTable, keep, &key.Kind, &key.Name, &digest, &rewritten)
	})
	return records
}

// survey compares the installed objects with the plan of the stored Program.
func (v *Snapshot) survey(plan *sqlgen.Schema, records map[drift.Key]drift.Record) []drift.Finding {
	planned := objectsOf(plan)
	retired := retiredObjects(planned, records)
	definitions := v.session.Definitions(slices.Concat(planned, retired))
	if v.session.Err != nil {
		return nil
	}
	return drift.Survey{Dialect: plan.Dialect, Records: records, Definitions: definitions}.Compare(planned, retired)
}

// retiredObjects returns what ontodb has installed and the plan does not have. It lists no table, since that may have rows.
func retiredObjects(planned []sqlgen.Object, records map[drift.Key]drift.Record) []sqlgen.Object {
	installed := map[drift.Key]bool{}
	for key := range records {
		installed[key] = true
	}
	for _, o := range planned {
		delete(installed, drift.KeyOf(o))
	}
	var retired []sqlgen.Object
	for _, key := range slices.SortedFunc(maps.Keys(installed), drift.Key.Compare) {
		if key.Kind != "TABLE" {
			retired = append(retired, sqlgen.Object{Kind: key.Kind, Name: key.Name})
		}
	}
	return retired
}

// errLostTables names the missing tables that an empty one cannot replace. It is nil if there are none.
func (v *Snapshot) errLostTables(findings []drift.Finding) error {
	var lost []string
	for _, f := range findings {
		if f.Kind == "TABLE" && f.State == drift.Missing && !slices.Contains(disposableTables, f.Name) {
			lost = append(lost, f.Name)
		}
	}
	if len(lost) == 0 {
		return nil
	}
	return diag.New(diag.Schema, "%s is missing tables, and their rows with them: %s", v.store, someOf(lost)).
		Fix("restore them from a backup; ontodb migrate then puts back their triggers and indexes")
}

// recordsMatch reports whether the records say that exactly the planned objects were installed.
func recordsMatch(records map[drift.Key]drift.Record, plan *sqlgen.Schema) bool {
	planned := objectsOf(plan)
	differs := func(o sqlgen.Object) bool { return records[drift.KeyOf(o)].Digest != drift.Digest(plan.Dialect, o) }
	return len(records) == len(planned) && !slices.ContainsFunc(planned, differs)
}

// recordObjects brings ontodb_object in line with a plan that has been installed.
// Records are those that it has, and made the objects that have been created since.
func recordObjects(b builder, plan *sqlgen.Schema, digests []string, records map[drift.Key]drift.Record, made []sqlgen.Object) {
	stale := maps.Clone(records)
	isNew := keysOf(made)
	var fresh [][3]string
	for i, o := range objectsOf(plan) {
		key, digest := drift.KeyOf(o), digests[i]
		if records[key].Digest == digest && !isNew[key] {
			delete(stale, key)
		} else {
			fresh = append(fresh, [3]string{o.Kind, o.Name, digest})
		}
	}
	for keys := range slices.Chunk(slices.SortedFunc(maps.Keys(stale), drift.Key.Compare), rowsPerUpdate) {
		var conditions []string
		for _, key := range keys {
			conditions = append(conditions, "kind = "+plan.Dialect.Text(key.Kind)+" AND name = "+plan.Dialect.Text(key.Name))
		}
		b.Exec("DELETE FROM " + objectTable + " WHERE " + strings.Join(conditions, " OR "))
	}
	rows := plan.Dialect.Inserts(func(statement string) { b.Exec(statement) })
	rows.Begin(objectTable, "kind", "name", "digest")
	for _, row := range fresh {
		for _, text := range row {
			rows.Text(text)
		}
	}
	rows.Flush()
	if driver, err := registry.ForDialect(plan.Dialect); err == nil {
		b.Exec(driver.RecordRewritten...)
	}
}

func keysOf(objects []sqlgen.Object) map[drift.Key]bool {
	keys := make(map[drift.Key]bool, len(objects))
	for _, o := range objects {
		keys[drift.KeyOf(o)] = true
	}
	return keys
}

// digestsOf returns the digest of each object of a plan, in the order of [objectsOf].
func digestsOf(plan *sqlgen.Schema) (digests []string) {
	for _, o := range objectsOf(plan) {
		digests = append(digests, drift.Digest(plan.Dialect, o))
	}
	return digests
}
