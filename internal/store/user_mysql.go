package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"maps"
	"slices"

	"github.com/go-sql-driver/mysql"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/sqlgen"
)

// keptSetting is the row of ontodb_meta that holds the user's indexes and triggers while a migration has dropped their tables.
const keptSetting = "user_objects"

const errNeedsPrivilege, errDeadlock = 1227, 1213

// mysqlCatalog is the [userCatalog] of MySQL and MariaDB, where a migration may be cut short between any two statements.
type mysqlCatalog struct {
	*Snapshot
	sql sqlgen.MySQLUser
	// schemaName is that of ontodb's schema, once it has been needed.
	schemaName string
	// definitions holds those of the tables that have been read.
	definitions map[sqlgen.TableName]string
}

func (c *mysqlCatalog) mayHaveKeys() bool {
	if c.session.Err != nil {
		return false
	}
	may := true
	c.each(c.sql.MayHaveKeys(), nil, &may)
	var refusal *mysql.MySQLError
	if errors.As(c.session.Err, &refusal) && refusal.Number != errDeadlock {
		// This server or account has only the slow way to tell.
		c.session.Err = nil
	}
	return may
}

func (c *mysqlCatalog) keys() (keys []*sqlgen.UserKey) {
	if !c.mayHaveKeys() {
		return nil
	}
	// A key that the user has put on one of ontodb's tables matters only if that is dropped.
	staying := c.factTables()
	if c.next.ddl != nil {
		for _, name := range c.next.ddl.Dropped() {
			delete(staying, name)
		}
	}
	var place int
	var column, reference string
	var head sqlgen.UserKey
	c.each(c.sql.Keys(slices.Sorted(maps.Keys(staying))), func() {
		if place == 0 || len(keys) == 0 {
			first := head
			keys = append(keys, &first)
		}
		k := keys[len(keys)-1]
		k.Columns, k.References = append(k.Columns, column), append(k.References, reference)
	}, &place, &head.Name, &head.Child.Schema, &head.Child.Name, &column, &head.Parent.Schema, &head.Parent.Name, &reference)
	keys = reachable(keys)
	for _, k := range keys {
		k.OnDelete, k.OnUpdate = c.sql.Actions(c.definition(k.Child), k.Name)
	}
	return keys
}

// reachable returns the keys of a server that touch ontodb's schema, or lead there through others.
func reachable(keys []*sqlgen.UserKey) []*sqlgen.UserKey {
	children := map[sqlgen.TableName]bool{}
	leads := func(k *sqlgen.UserKey) bool {
		return k.Parent.Schema == "" || k.Child.Schema == "" || children[k.Parent]
	}
	for found := true; found; {
		found = false
		for _, k := range keys {
			if leads(k) && !children[k.Child] {
				children[k.Child], found = true, true
			}
		}
	}
	return slices.DeleteFunc(keys, func(k *sqlgen.UserKey) bool { return !leads(k) })
}

func (c *mysqlCatalog) definition(t sqlgen.TableName) string {
	text, known := c.definitions[t]
	if !known {
		c.each(c.sql.ShowTable(t), nil, new(string), &text)
		c.definitions[t] = text
	}
	return text
}

func (c *mysqlCatalog) primaryKey(t sqlgen.TableName) []string {
	return c.session.Texts(c.sql.PrimaryKey(t))
}

// A server takes a key only between columns of one collation.
func (*mysqlCatalog) collations(*sqlgen.UserKey) []string { return nil }

func (c *mysqlCatalog) attached(losses *sqlgen.Losses) []userObject {
	all, standing := c.triggers(), map[string]bool{}
	for _, table := range c.next.ddl.Drop {
		if table.Kind != "TABLE" {
			continue
		}
		standing[table.Name] = true
		planned := losses.Planned(table.Name)
		if len(planned) == 0 {
			// An interrupted migration left it half made.
			continue
		}
		for _, index := range c.sql.Indexes(c.definition(sqlgen.TableName{Name: table.Name}), planned) {
			all = append(all, userObject{Kind: index.Kind, Name: index.Name, Table: table.Name, SQL: index.SQL})
		}
	}
	for _, o := range c.saved() {
		// A table is made with its indexes, so one that stands has all that the user still wants.
		present := slices.ContainsFunc(all, func(p userObject) bool { return p.Kind == o.Kind && p.Name == o.Name })
		if o.Kind == "INDEX" && !standing[o.Table] || o.Kind == "TRIGGER" && !present {
			all = append(all, o)
		}
	}
	return all
}

// saved returns what an interrupted migration had yet to put back.
func (c *mysqlCatalog) saved() (objects []userObject) {
	if text := c.meta[keptSetting]; text != "" && c.Interrupted && c.session.Err == nil {
		c.session.Err = json.Unmarshal([]byte(text), &objects)
	}
	return objects
}

func (c *mysqlCatalog) triggers() (all []userObject) {
	o := userObject{Kind: "TRIGGER"}
	c.each(c.sql.Triggers(), func() { all = append(all, o) }, &o.Name, &o.Table)
	for i := range all {
		cells := make([]sql.NullString, 7)
		c.each(c.sql.ShowTrigger(all[i].Name), nil, engine.Destinations(cells)...)
		all[i].Mode, all[i].SQL = cells[1].String, cells[2].String
	}
	return all
}

func (c *mysqlCatalog) views() (all []userObject) {
	o := userObject{Kind: "VIEW"}
	c.each(c.sql.Views(), func() { all = append(all, o) }, &o.Schema, &o.Name, &o.SQL)
	return all
}

func (c *mysqlCatalog) resolve(name sqlgen.TableName, in userObject) sqlgen.TableName {
	if c.schemaName == "" {
		c.each(c.sql.SchemaName(), nil, &c.schemaName)
	}
	switch name.Schema {
	case "":
		name.Schema = in.Schema
	case c.schemaName:
		name.Schema = ""
	}
	return name
}

// detach saves what is to be put back, and drops what is broken. The indexes join the definitions
// of their tables, since a server refuses a table that lacks the index for a key into it.
func (c *mysqlCatalog) detach() {
	tables := c.next.ddl.Tables
	for _, o := range c.user.kept {
		if o.Kind == "TRIGGER" {
			c.tryDefiner(o)
			continue
		}
		i := slices.IndexFunc(tables, func(t sqlgen.Object) bool { return t.Kind == "TABLE" && t.Name == o.Table })
		tables[i] = c.sql.WithIndex(tables[i], o.SQL)
	}
	if len(c.user.kept) > 0 && c.session.Err == nil {
		var text []byte
		text, c.session.Err = json.Marshal(c.user.kept)
		c.exec("REPLACE INTO ontodb_meta (name, value) VALUES ('" + keptSetting + "', " + sqlgen.MySQL.Text(string(text)) + ")")
	}
	for _, k := range c.user.brokenKeys {
		c.exec(c.sql.DropKey(k))
	}
	c.dropBrokenTriggers()
}

// tryDefiner fails if the account could not put a trigger back as it is.
func (c *mysqlCatalog) tryDefiner(o userObject) {
	if c.session.Err != nil {
		return
	}
	c.exec(c.sql.TryDefiner(o.SQL)...)
	var refusal *mysql.MySQLError
	if errors.As(c.session.Err, &refusal) && refusal.Number == errNeedsPrivilege {
		c.session.Err = diag.New(diag.Database, "your trigger %s on %s has another definer, so this account could not put it back: %v", o.Name, o.Table, c.session.Err).
			Fix("migrate as its definer or as an administrator, or drop the trigger first")
	}
}

func (c *mysqlCatalog) reattach() {
	for _, o := range c.user.kept {
		if o.Kind == "TRIGGER" {
			c.exec(c.sql.SetMode(o.Mode))
			c.putBack(o)
			c.session.Undo(sqlgen.MySQL.Session()...)
		}
	}
}

func (c *mysqlCatalog) columns(table string) []string {
	return c.sql.Columns(c.definition(sqlgen.TableName{Name: table}))
}

// planUnseen has the server check the rows that go for good, if a schema that the account cannot see may have a key into them.
func (c *mysqlCatalog) planUnseen(change *Change) {
	c.user.erased = nil
	if len(change.Deleted) == 0 || c.dryRun {
		return
	}
	seesAll := false
	c.each(c.sql.SeesAll(), nil, &seesAll)
	if seesAll {
		return
	}
	// The server acts on a key at any delete, though the value stays in another row, or comes back.
	rewritten := map[reason.Triple]bool{}
	for _, f := range change.Facts {
		rewritten[c.Terms.Key(f.Triple)], rewritten[reason.Triple{Relation: f.Relation, Subject: f.Subject}] = true, true
	}
	for _, t := range change.NewNulls {
		rewritten[t] = true
	}
	rows, treatments := map[compiler.Relation][]sqlgen.Row{}, map[compiler.Relation]treatment{}
	c.user.erased = map[reason.Triple]bool{}
	for _, t := range change.Deleted {
		how, known := treatments[t.Relation]
		if !known {
			how = c.treatmentOf(t.Relation)
			treatments[t.Relation] = how
		}
		if how.unchecked || rewritten[c.Terms.Key(t)] || how.bySubject && rewritten[reason.Triple{Relation: t.Relation, Subject: t.Subject}] {
			continue
		}
		rows[t.Relation], c.user.erased[t] = append(rows[t.Relation], rowOf(c.Terms, t)), true
	}
	if len(rows) > 0 {
		c.user.statements = append(c.user.statements, c.sql.EraseChecked(c.next.schema, rows)...)
	}
}

// treatment says which of a relation's deleted rows the server must not check.
type treatment struct {
	// unchecked is for all of them, and bySubject for those whose subject, which is a key, gets another row.
	unchecked, bySubject bool
}

func (c *mysqlCatalog) treatmentOf(r compiler.Relation) treatment {
	if c.Empties(r) {
		return treatment{unchecked: true}
	}
	table := sqlgen.TableName{Name: c.schema.FactTable(r)}
	isLoose := func(k *sqlgen.UserKey) bool { return k.Parent == table && !c.schema.IsUnique(r, k.References) }
	return treatment{unchecked: slices.ContainsFunc(c.user.keys, isLoose), bySubject: c.schema.IsUnique(r, []string{"subject"})}
}
