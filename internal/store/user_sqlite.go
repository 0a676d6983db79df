package store

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/sqlgen"
)

// sqliteCatalog is the [userCatalog] of SQLite, where a migration is one transaction.
type sqliteCatalog struct {
	*Snapshot
	sql sqlgen.SQLiteUser
}

func (c sqliteCatalog) keys() (keys []*sqlgen.UserKey) {
	children := c.session.Texts(c.sql.Children())
	if len(children) == 0 {
		return nil
	}
	ours := c.factTables()
	var dropped []string
	if c.next.ddl != nil {
		dropped = c.next.ddl.Dropped()
	}
	for _, child := range children {
		// A key from one of ontodb's tables into the user's matters only if that table is dropped.
		if ours[child] && !slices.Contains(dropped, child) {
			continue
		}
		for _, k := range c.keysOf(child) {
			if !ours[child] || !ours[k.Parent.Name] {
				keys = append(keys, k)
			}
		}
	}
	return keys
}

func (c sqliteCatalog) keysOf(table string) (keys []*sqlgen.UserKey) {
	var place int
	var column, initial, reference string
	head := sqlgen.UserKey{Child: sqlgen.TableName{Name: table}}
	c.each(c.sql.Keys(table), func() {
		if place == 0 || len(keys) == 0 {
			first := head
			keys = append(keys, &first)
		}
		k := keys[len(keys)-1]
		k.Columns, k.Defaults, k.References = append(k.Columns, column), append(k.Defaults, initial), append(k.References, reference)
	}, &place, &column, &initial, &head.Parent.Name, &reference, &head.OnDelete, &head.OnUpdate)
	return keys
}

func (c sqliteCatalog) primaryKey(t sqlgen.TableName) []string {
	return c.session.Texts(c.sql.PrimaryKey(t.Name))
}

func (c sqliteCatalog) collations(k *sqlgen.UserKey) []string {
	names := make([]string, len(k.References))
	for i, column := range k.References {
		c.each(c.sql.Collation(k.Parent.Name, column), nil, &names[i])
		names[i] = cmp.Or(names[i], "BINARY")
	}
	return names
}

// Whoever can open the file sees all its keys.
func (sqliteCatalog) planUnseen(*Change) {}

func (c sqliteCatalog) columns(table string) []string { return c.session.Texts(c.sql.Columns(table)) }

func (c sqliteCatalog) objects() (all []userObject) {
	var o userObject
	c.each(c.sql.Objects(), func() { all = append(all, o) }, &o.Kind, &o.Name, &o.Table, &o.SQL)
	return all
}

func (c sqliteCatalog) attached(*sqlgen.Losses) []userObject {
	return slices.DeleteFunc(c.objects(), func(o userObject) bool { return o.Kind == "VIEW" })
}

func (c sqliteCatalog) views() []userObject {
	return slices.DeleteFunc(c.objects(), func(o userObject) bool { return o.Kind != "VIEW" })
}

// A stored view or trigger can only name what is in its own file.
func (sqliteCatalog) resolve(name sqlgen.TableName, _ userObject) sqlgen.TableName {
	return sqlgen.TableName{Name: name.Name}
}

// SQLite cannot drop a key, so a broken one stays in its table's definition.
func (c sqliteCatalog) detach() { c.dropBrokenTriggers() }

func (c sqliteCatalog) reattach() {
	for _, o := range c.user.kept {
		c.putBack(o)
	}
}
