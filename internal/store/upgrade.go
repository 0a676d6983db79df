package store

import (
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/sqlgen"
)

// An upgrade from format 1 or 2 is a migration. It leaves the [keptTables] as they are, and converts the
// rows of the [convertedTables]. All else is dropped, and made anew from the Program and the statements.
//
// Where DDL is not transactional, the converted tables are filled under other names, and one statement then gives
// them all their own. So an interrupted upgrade finds the records whole, in one form or the other, and starts again.

// keptTables are the same in every format that has them.
var keptTables = []string{
	"ontodb_meta", "ontodb_lock", "ontodb_program", "ontodb_change", "ontodb_file", "ontodb_ortholog", "ontodb_release", "ontodb_derived", "ontodb_refusal",
}

// convertedTables returns the tables of records that name nodes, and the dictionaries.
func convertedTables() []string {
	tables := []string{"ontodb_assertion", "ontodb_held", "ontodb_queue", "ontodb_evidence", dictsql.NodeTable, dictsql.QuadTable}
	for _, part := range dictsql.Parts {
		tables = append(tables, part.Table)
	}
	return tables
}

// The converted tables have these in place of "ontodb_" while they are filled, and the earlier ones until they are dropped.
const (
	nextPrefix   = "ontodb_next_"
	formerPrefix = "ontodb_former_"
)

func renamed(table, prefix string) string { return prefix + strings.TrimPrefix(table, "ontodb_") }

// IsOutdated reports whether there is a whole database of an earlier format, which must be upgraded before it can change.
func (s *Store) IsOutdated(ctx context.Context) (bool, error) {
	state, meta, err := s.look(ctx)
	return state == Whole && meta["format"] != Format && err == nil, err
}

// IsOutdated reports whether the database has an earlier format.
func (v *Snapshot) IsOutdated() bool { return v.Predates(currentFormat) }

func (s *Store) errOutdated() error {
	return diag.New(diag.Schema, "%s has an earlier format, which this ontodb only reads", s).Fix("run ontodb migrate")
}

// IsDenied reports whether an error says that the account, or the process, may not do something to the database.
func (s *Store) IsDenied(err error) bool {
	fault := s.engine.Classify(err)
	return fault == engine.Forbidden || fault == engine.Denied
}

// hasSpelledRecords reports whether the tables of records are still as formats 1 and 2 have them.
func (v *Snapshot) hasSpelledRecords() bool {
	if !v.IsOutdated() || !v.Interrupted {
		return v.IsOutdated()
	}
	isDictionary := func(o engine.Object) bool { return o.Name == dictsql.NodeTable }
	return !slices.ContainsFunc(v.session.inventory(), isDictionary)
}

// outdatedObjects names the tables of an earlier format that an upgrade converts. They stand for all its objects, since it replaces the rest.
func (v *Snapshot) outdatedObjects() (findings []drift.Finding) {
	for _, o := range v.session.inventory() {
		if o.Kind == "TABLE" && slices.Contains(convertedTables(), o.Name) {
			findings = append(findings, drift.Finding{Object: o.Object, State: drift.OutOfDate, Reason: "it is of format " + v.Format() + ", as are all triggers and views"})
		}
	}
	slices.SortFunc(findings, func(a, b drift.Finding) int { return drift.KeyOf(a.Object).Compare(drift.KeyOf(b.Object)) })
	return findings
}

// upgradeDDL finds the DDL of an upgrade, but for that of the converted tables.
func (v *Snapshot) upgradeDDL() *sqlgen.Reshaping {
	converted := convertedTables()
	var staying, dropped []sqlgen.Object
	for _, name := range converted {
		staying = append(staying, sqlgen.Object{Kind: "TABLE", Name: name})
	}
	for _, o := range v.next.present {
		switch {
		case o.IsGuard() || o.Kind == "TABLE" && slices.Contains(converted, o.Name):
		case o.Kind == "TABLE" && slices.Contains(keptTables, o.Name):
			staying = append(staying, o)
		default:
			dropped = append(dropped, o)
		}
	}
	ddl := sqlgen.Rebuild(staying, nil, v.next.schema)
	slices.Reverse(dropped)
	ddl.Drop = dropped
	return ddl
}

// convertRecords turns the records of an earlier format into those of the current one, unless that has been done.
func (t *transition) convertRecords(v *Snapshot, w *writer) {
	if !v.Upgrades() {
		return
	}
	// These rows come and go with the catalog and the glossary, whose tables are made anew.
	t.Exec("DELETE FROM ontodb_meta WHERE " + t.store.dialect.In("name", []string{"layout", glossary.Setting}))
	if !v.spelled {
		return
	}
	v.Terms = w.Terms
	records := v.readSpelledRecords()
	tables := slices.DeleteFunc(slices.Clone(v.next.schema.Tables), func(o sqlgen.Object) bool {
		return o.Kind != "TABLE" || !slices.Contains(convertedTables(), o.Name)
	})
	if t.store.can.TransactionalDDL {
		t.drop(tables)
		t.Install(tables)
		t.Bulk(records.write)
	} else {
		t.swapIn(tables, v.next.present, records.write)
	}
	records.nodes.session = v.session
	v.dictionaries[w.Terms], v.spelled = records.nodes, false
}

// swapIn makes and fills some tables under other names, and then puts them all in place at once.
func (t *transition) swapIn(tables, present []sqlgen.Object, fill func(sqlgen.Rows)) {
	guarding := syntaxOf(t.store.dialect).Syntax.(dialect.Guarding)
	exists := keysOf(present)
	var renames [][2]string
	var former []sqlgen.Object
	for _, table := range tables {
		create, _ := guarding.CreateAside(table.Name, table.SQL, renamed(table.Name, nextPrefix))
		t.Exec(create)
		if exists[drift.KeyOf(table)] {
			renames = append(renames, [2]string{table.Name, renamed(table.Name, formerPrefix)})
			former = append(former, sqlgen.Object{Kind: "TABLE", Name: renamed(table.Name, formerPrefix)})
		}
		renames = append(renames, [2]string{renamed(table.Name, nextPrefix), table.Name})
	}
	t.Bulk(func(rows sqlgen.Rows) { fill(asideRows{rows}) })
	t.Exec(guarding.RenameAll(renames))
	t.drop(former)
}

// asideRows writes to the tables that [transition.swapIn] has made.
type asideRows struct{ sqlgen.Rows }

func (r asideRows) Begin(table string, columns ...string) {
	r.Rows.Begin(renamed(table, nextPrefix), columns...)
}
