package mysql

import (
	"database/sql"
	"maps"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// userCatalog implements [engine.UserCatalog]. An account sees only the objects on which it has some right.
type userCatalog struct {
	*engine.Session
	// schemaName is that of ontodb's schema, once it has been needed.
	schemaName string
	// definitions holds those of the tables that have been read.
	definitions map[usersql.TableName]string
}

func (c *conn) UserCatalog() engine.UserCatalog {
	return &userCatalog{Session: c.Session, definitions: map[usersql.TableName]string{}}
}

func (c *userCatalog) mayHaveKeys() bool {
	if c.Err != nil {
		return false
	}
	may := true
	c.Each(mayHaveKeysQuery, nil, &may)
	if isRefusal(c.Err) && !serverError(c.Err, errDeadlock) {
		// This server or account has only the slow way to tell.
		c.Err = nil
	}
	return may
}

func (c *userCatalog) Keys(factTables func() map[string]bool, dropped []string) (keys []*usersql.Key) {
	if !c.mayHaveKeys() {
		return nil
	}
	staying := factTables()
	for _, name := range dropped {
		delete(staying, name)
	}
	var place int
	var column, reference string
	var head usersql.Key
	c.Each(keysQuery(slices.Sorted(maps.Keys(staying))), func() {
		if place == 0 || len(keys) == 0 {
			first := head
			keys = append(keys, &first)
		}
		k := keys[len(keys)-1]
		k.Columns, k.References = append(k.Columns, column), append(k.References, reference)
	}, &place, &head.Name, &head.Child.Schema, &head.Child.Name, &column, &head.Parent.Schema, &head.Parent.Name, &reference)
	keys = usersql.Reachable(keys)
	for _, k := range keys {
		k.OnDelete, k.OnUpdate = keyActions(c.definition(k.Child), k.Name)
	}
	return keys
}

func (c *userCatalog) definition(t usersql.TableName) string {
	text, known := c.definitions[t]
	if !known {
		c.Each(showTableQuery(t), nil, new(string), &text)
		c.definitions[t] = text
	}
	return text
}

func (c *userCatalog) PrimaryKey(t usersql.TableName) []string {
	return c.Texts(primaryKeyQuery(t))
}

// A server takes a key only between columns of one collation.
func (*userCatalog) Collations(*usersql.Key) []string { return nil }

func (c *userCatalog) Attached(dropped []string, losses *usersql.Losses) []engine.UserObject {
	all := c.triggers()
	for _, table := range dropped {
		planned := losses.Planned(table)
		if len(planned) == 0 {
			// An interrupted migration left it half made.
			continue
		}
		for _, index := range userIndexes(c.definition(usersql.TableName{Name: table}), planned) {
			all = append(all, engine.UserObject{Kind: index.Kind, Name: index.Name, Table: table, SQL: index.SQL})
		}
	}
	return all
}

func (c *userCatalog) triggers() (all []engine.UserObject) {
	o := engine.UserObject{Kind: "TRIGGER"}
	c.Each(triggersQuery, func() { all = append(all, o) }, &o.Name, &o.Table)
	for i := range all {
		cells := make([]sql.NullString, 7)
		c.Each(showTriggerQuery(all[i].Name), nil, engine.Destinations(cells)...)
		all[i].Mode, all[i].SQL = cells[1].String, cells[2].String
	}
	return all
}

func (c *userCatalog) Views() (all []engine.UserObject) {
	o := engine.UserObject{Kind: "VIEW"}
	c.Each(viewsQuery, func() { all = append(all, o) }, &o.Schema, &o.Name, &o.SQL)
	return all
}

func (c *userCatalog) Resolve(name usersql.TableName, in engine.UserObject) usersql.TableName {
	if c.schemaName == "" {
		c.Each("SELECT DATABASE()", nil, &c.schemaName)
	}
	switch name.Schema {
	case "":
		name.Schema = in.Schema
	case c.schemaName:
		name.Schema = ""
	}
	return name
}

func (c *userCatalog) DropKey(k *usersql.Key) {
	c.Exec("ALTER TABLE " + usersql.Table(dialect, k.Child) + " DROP FOREIGN KEY " + dialect.Name(k.Name))
}

// PrepareRestore writes an index into the definition of its table, since a server refuses a table that lacks the index for a key into it.
func (c *userCatalog) PrepareRestore(o engine.UserObject, tables []sqlgen.Object) {
	if o.Kind == "TRIGGER" {
		c.tryDefiner(o)
		return
	}
	i := slices.IndexFunc(tables, func(t sqlgen.Object) bool { return t.Kind == "TABLE" && t.Name == o.Table })
	tables[i] = withIndex(tables[i], o.SQL)
}

// tryDefiner fails if the account could not put a trigger back as it is.
func (c *userCatalog) tryDefiner(o engine.UserObject) {
	if c.Err != nil {
		return
	}
	c.Exec(definerTrial(o.SQL)...)
	if serverError(c.Err, errNeedsPrivilege) {
		c.Err = diag.New(diag.Database, "your trigger %s on %s has another definer, so this account could not put it back: %v", o.Name, o.Table, c.Err).
			Fix("migrate as its definer or as an administrator, or drop the trigger first")
	}
}

func (c *userCatalog) Restore(o engine.UserObject) {
	if o.Kind == "TRIGGER" {
		c.Exec("SET SESSION sql_mode = "+dialect.Text(o.Mode), o.SQL)
		c.Undo(dialect.Session()...)
	}
}

func (c *userCatalog) Columns(table string) []string {
	return columnsIn(c.definition(usersql.TableName{Name: table}))
}

func (c *userCatalog) SeesAllKeys() (all bool) {
	c.Each(seesAllQuery, nil, &all)
	return all
}

func (*userCatalog) Checked(statements []string) []string {
	return slices.Concat([]string{"SET SESSION foreign_key_checks = 1"}, statements, []string{"SET SESSION foreign_key_checks = 0"})
}
