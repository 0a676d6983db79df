package sqlite

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// userCatalog implements [engine.UserCatalog].
type userCatalog struct{ *engine.Session }

func (c *conn) UserCatalog() engine.UserCatalog { return userCatalog{c.Session} }

func (c userCatalog) Keys(factTables func() map[string]bool, dropped []string) (keys []*usersql.Key) {
	children := c.Texts(childrenQuery)
	if len(children) == 0 {
		return nil
	}
	ours := factTables()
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

func (c userCatalog) keysOf(table string) (keys []*usersql.Key) {
	var place int
	var column, initial, reference string
	head := usersql.Key{Child: usersql.TableName{Name: table}}
	c.Each(keysQuery(table), func() {
		if place == 0 || len(keys) == 0 {
			first := head
			keys = append(keys, &first)
		}
		k := keys[len(keys)-1]
		k.Columns, k.Defaults, k.References = append(k.Columns, column), append(k.Defaults, initial), append(k.References, reference)
	}, &place, &column, &initial, &head.Parent.Name, &reference, &head.OnDelete, &head.OnUpdate)
	return keys
}

func (c userCatalog) PrimaryKey(t usersql.TableName) []string {
	return c.Texts(primaryKeyQuery(t.Name))
}

func (c userCatalog) Collations(k *usersql.Key) []string {
	names := make([]string, len(k.References))
	for i, column := range k.References {
		c.Each(collationQuery(k.Parent.Name, column), nil, &names[i])
		names[i] = cmp.Or(names[i], "BINARY")
	}
	return names
}

// Whoever can open the file sees all its keys.
func (userCatalog) SeesAllKeys() bool { return true }

func (userCatalog) Checked(statements []string) []string { return statements }

func (c userCatalog) Columns(table string) []string { return c.Texts(columnsQuery(table)) }

func (c userCatalog) objects() (all []engine.UserObject) {
	var o engine.UserObject
	c.Each(objectsQuery, func() { all = append(all, o) }, &o.Kind, &o.Name, &o.Table, &o.SQL)
	return all
}

func (c userCatalog) Attached([]string, *usersql.Losses) []engine.UserObject {
	return slices.DeleteFunc(c.objects(), func(o engine.UserObject) bool { return o.Kind == "VIEW" })
}

func (c userCatalog) Views() []engine.UserObject {
	return slices.DeleteFunc(c.objects(), func(o engine.UserObject) bool { return o.Kind != "VIEW" })
}

// A stored view or trigger can only name what is in its own file.
func (userCatalog) Resolve(name usersql.TableName, _ engine.UserObject) usersql.TableName {
	return usersql.TableName{Name: name.Name}
}

// SQLite cannot drop a key, so a broken one stays in its table's definition.
func (userCatalog) DropKey(*usersql.Key) {}

func (userCatalog) PrepareRestore(engine.UserObject, []sqlgen.Object) {}

func (c userCatalog) Restore(o engine.UserObject) { c.Exec(o.SQL) }
