package store

import (
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

// succession is the schema that a change leaves, and the way there.
type succession struct {
	schema *sqlgen.Schema
	// earlier is the whole plan of the stored Program, if there may be DDL.
	earlier *sqlgen.Schema
	// repairs run before ddl. They alter tables in place.
	repairs []string
	ddl     *sqlgen.Reshaping
	// present holds those of the database's objects that are ontodb's, if there is DDL.
	present []sqlgen.Object
	// program waits for the encoded Program, if that is new.
	program func() ([]byte, error)

	// records are the rows of ontodb_object.
	records map[drift.Key]drift.Record
	// mended are the findings that the DDL puts right, and unmended those that it cannot.
	mended, unmended []drift.Finding
}

func (n *succession) hasDDL() bool { return !n.ddl.IsEmpty() || len(n.repairs) > 0 }

// Adopt says which Program the database is to have after a revision. It must
// come before any facts are judged, even if that is the one that it has.
func (v *Snapshot) Adopt(next *compiler.Program) error {
	v.exec(v.schema.Dialect.Scattered()...)
	// A dry run that keeps the Program can take format 2 as it is.
	needsUpgrade := v.IsOutdated() && (!v.dryRun || next != v.Program || v.Predates(RemovalFormat))
	if needsUpgrade || v.Interrupted {
		v.Upgrade()
	}
	if next.RoughValues && !v.dryRun {
		return v.store.errOutdated()
	}
	v.Terms.SeeValuesAs(next)
	v.keepSchema()
	if next == v.Program && !v.mendsAll {
		return nil
	}
	v.Program.ReadAll()
	if v.session.Err != nil {
		return v.session.Err
	}
	v.planProgram(next)
	if v.Interrupted || v.Upgrades() {
		return v.planRebuild()
	}
	if v.mendsAll || !recordsMatch(v.next.records, v.next.earlier) {
		if err := v.planMending(); err != nil {
			return err
		}
	}
	return v.planDDL()
}

// IsUpgrading reports whether [Snapshot.Upgrade] was called, even if the format is the current one.
func (v *Snapshot) IsUpgrading() bool { return v.mendsAll }

// Mended lists the objects that the adopted schema replaces or removes because they were not as planned.
func (v *Snapshot) Mended() []drift.Finding { return v.next.mended }

// Unmended lists those that a migration could not look at, or could only mend by dropping rows.
func (v *Snapshot) Unmended() []drift.Finding { return v.next.unmended }

// Empties reports whether the adopted Program leaves a relation without its stored rows.
func (v *Snapshot) Empties(r compiler.Relation) bool {
	return v.next.ddl != nil && v.next.ddl.Empties(r)
}

// keepSchema plans a change without DDL.
func (v *Snapshot) keepSchema() { v.next = succession{schema: v.schema, ddl: &sqlgen.Reshaping{}} }

// planProgram plans the schemas of the stored Program and of the next, which may be the same.
func (v *Snapshot) planProgram(next *compiler.Program) {
	if next != v.Program {
		encode := sync.OnceValues(func() ([]byte, error) { return encodeProgram(next) })
		go func() { _, _ = encode() }() // The writer asks again, and hears of any error.
		v.next.program = encode
	}
	plan := sqlgen.Plan(v.Program, v.store.dialect)
	v.next.earlier = plan
	if next != v.Program {
		plan = sqlgen.Plan(next, v.store.dialect)
	}
	v.next.schema = plan
	v.next.records = v.objectRecords()
}

// planMending chooses the objects to mend. A migration takes all that it can. Any other change
// takes all if one is of another version of ontodb, so that it never installs its own beside that.
func (v *Snapshot) planMending() error {
	findings := v.survey(v.next.earlier, v.next.records)
	if !v.mendsAll && !slices.ContainsFunc(findings, mayBeOfAnotherVersion) {
		return nil
	}
	for _, f := range findings {
		repairs := v.session.Repairs(f)
		keepsRows := f.Kind != "TABLE" || f.State == drift.Missing || len(repairs) > 0
		// An object that cannot be seen is taken to be what its record says.
		trusted := f.State == drift.Unchecked && f.Recorded
		if keepsRows && !trusted {
			v.next.mended = append(v.next.mended, f)
			v.next.repairs = append(v.next.repairs, repairs...)
		} else {
			v.next.unmended = append(v.next.unmended, f)
		}
	}
	return v.errLostTables(findings)
}

func mayBeOfAnotherVersion(f drift.Finding) bool {
	isCode := f.Kind == "TRIGGER" || f.Kind == "PROCEDURE" || f.Kind == "FUNCTION"
	return f.State == drift.OutOfDate || f.State == drift.Unchecked && !f.Recorded && isCode
}

// installed returns the earlier plan as the database has it: without what is missing, and with other SQL for what is to be replaced.
func (n *succession) installed() *sqlgen.Schema {
	var absent, replaced []sqlgen.Object
	for _, f := range n.mended {
		if f.State == drift.Missing {
			absent = append(absent, f.Object)
		} else if f.Kind != "TABLE" {
			replaced = append(replaced, sqlgen.Object{Kind: f.Kind, Name: f.Name, Table: f.Table, SQL: string(f.State)})
		}
	}
	unsound := keysOf(slices.Concat(absent, replaced))
	installed := without(n.earlier, func(o sqlgen.Object) bool { return unsound[drift.KeyOf(o)] })
	installed.Logic = append(installed.Logic, replaced...)
	return installed
}

// planDDL finds the DDL that leads from what is installed to the next schema.
func (v *Snapshot) planDDL() error {
	installed := v.next.installed()
	v.next.ddl = sqlgen.Reshape(installed, v.next.schema)
	if !v.next.hasDDL() {
		return nil
	}
	v.remakeDependents(installed)
	// A server marks ontodb's tables, but takes for ontodb's any view that reads them.
	known := keysOf(objectsOf(installed))
	others := v.findPresent(func(o engine.Object) bool { return known[drift.KeyOf(o.Object)] || v.declaring && o.Ours })
	made := slices.Concat(v.next.ddl.Tables, v.next.ddl.Logic)
	isMade := keysOf(made)
	for _, o := range v.next.present {
		if key := drift.KeyOf(o); isMade[key] && !known[key] {
			// An interrupted declaration left it, and its terms were never added.
			v.next.ddl.Drop = append(v.next.ddl.Drop, o)
		}
	}
	return v.store.checkRoom(others, made, true)
}

// remakeDependents extends the DDL to those of ontodb's objects that stay as they are, but that the engine has bound to one which is dropped.
func (v *Snapshot) remakeDependents(installed *sqlgen.Schema) {
	binding, binds := v.session.UserCatalog().(engine.Binding)
	if !binds {
		return
	}
	bound := map[drift.Key]bool{}
	for _, key := range binding.Dependents(v.next.ddl.Drop) {
		bound[key] = true
	}
	if len(bound) == 0 {
		return
	}
	for i, o := range installed.Logic {
		if bound[drift.KeyOf(o)] {
			installed.Logic[i].SQL = "bound to what is dropped"
		}
	}
	v.next.ddl = sqlgen.Reshape(installed, v.next.schema)
}

// planRebuild finds the DDL that finishes an interrupted migration, after which only the system tables can be trusted, or that of an upgrade.
func (v *Snapshot) planRebuild() error {
	planned := map[string]bool{}
	ours := objectsOf(v.next.earlier)
	if v.Interrupted {
		ours = append(ours, v.next.schema.Logic...)
	}
	for _, o := range ours {
		planned[o.Name] = true
	}
	others := v.findPresent(func(o engine.Object) bool { return planned[o.Name] })
	if v.Upgrades() {
		v.next.ddl = v.upgradeDDL()
	} else {
		v.next.ddl = sqlgen.Rebuild(v.next.present, nil, v.next.schema)
	}
	return v.store.checkRoom(others, slices.Concat(v.next.ddl.Tables, v.next.ddl.Logic), true)
}

// findPresent notes the objects that are ontodb's, by their mark, their name or the caller's word. It returns the others.
func (v *Snapshot) findPresent(isOurs func(engine.Object) bool) (others []engine.Object) {
	for _, o := range v.session.inventory() {
		named := strings.HasPrefix(o.Name, "ontodb_") && (o.Ours || !v.store.can.MarksOwnObjects)
		if named || o.Ours && o.Kind == "TABLE" || isOurs(o) {
			v.next.present = append(v.next.present, o.Object)
		} else {
			others = append(others, o)
		}
	}
	return others
}
