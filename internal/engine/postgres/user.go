package postgres

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// userCatalog implements [engine.UserCatalog] and [engine.Binding]. The catalog shows every object to every account.
type userCatalog struct {
	*engine.Session
	// schemaName is that of ontodb's schema.
	schemaName string
	// columns holds those of each table of that schema, once they have been needed.
	columns map[string][]string
}

var _ engine.Binding = (*userCatalog)(nil)

func (c *conn) UserCatalog() engine.UserCatalog {
	return &userCatalog{Session: c.Session, schemaName: c.schema}
}

func (c *userCatalog) Keys(factTables func() map[string]bool, dropped []string) (keys []*usersql.Key) {
	var place int
	var column, initial, reference string
	var head usersql.Key
	c.Each(keysQuery, func() {
		if place == 1 {
			first := head
			keys = append(keys, &first)
		}
		k := keys[len(keys)-1]
		k.Columns, k.Defaults, k.References = append(k.Columns, column), append(k.Defaults, initial), append(k.References, reference)
	}, &place, &head.Name, &head.Child.Schema, &head.Child.Name, &column, &initial,
		&head.Parent.Schema, &head.Parent.Name, &reference, &head.OnDelete, &head.OnUpdate, &head.LeftToEngine)
	keys = usersql.Reachable(keys)
	if len(keys) == 0 {
		return nil
	}
	ours := factTables()
	return slices.DeleteFunc(keys, func(k *usersql.Key) bool {
		return k.Child.Schema == "" && ours[k.Child.Name] && !slices.Contains(dropped, k.Child.Name)
	})
}

func (*userCatalog) SeesAllKeys() bool { return true }

func (*userCatalog) Checked(statements []string) []string { return statements }

func (c *userCatalog) PrimaryKey(t usersql.TableName) []string { return c.Texts(primaryKeyQuery(t)) }

// Every collation that a key may have takes only equal bytes to be equal.
func (*userCatalog) Collations(*usersql.Key) []string { return nil }

func (c *userCatalog) Columns(table string) []string {
	if c.columns == nil {
		c.columns = map[string][]string{}
		var owner, column string
		c.Each(columnsQuery, func() { c.columns[owner] = append(c.columns[owner], column) }, &owner, &column)
	}
	return slices.Clone(c.columns[table])
}

// Attached also lists the constraints, policies, comments and so on of the dropped tables, and the grants on those that go for good.
func (c *userCatalog) Attached(dropped []string, losses *usersql.Losses) (all []engine.UserObject) {
	onDropped := "relname = ANY (" + textArray(dropped) + ")"
	attached := "kind = 'TRIGGER' AND relid IN " + homeRelations("true") + " OR relid = ANY (ARRAY" + homeRelations(onDropped) + ")"
	for _, d := range c.definitions(attached) {
		isOurs := strings.HasPrefix(d.Name, "ontodb_") && slices.Contains([]string{"TRIGGER", "INDEX", "CONSTRAINT"}, d.Kind)
		if !isOurs && d.Kind != foreignKey {
			all = append(all, d.UserObject)
		}
	}
	gone := slices.DeleteFunc(slices.Clone(dropped), func(name string) bool { return !losses.Removes(name) })
	if len(gone) > 0 {
		o := engine.UserObject{Kind: "GRANT"}
		c.Each(tableGrantsQuery(gone), func() { all = append(all, o) }, &o.Name, &o.Table, &o.SQL)
	}
	return all
}

func (c *userCatalog) Views() (all []engine.UserObject) {
	for _, d := range c.definitions("kind = 'VIEW' AND objid = ANY (ARRAY(" + userViews + "))") {
		all = append(all, d.UserObject)
	}
	return all
}

// The server spells a name without its schema just if that is ontodb's, which is all of the search path.
func (c *userCatalog) Resolve(name usersql.TableName, _ engine.UserObject) usersql.TableName {
	if name.Schema == c.schemaName {
		name.Schema = ""
	}
	return name
}

func (c *userCatalog) DropKey(k *usersql.Key) {
	c.attempt("drop", "key "+k.String(), "ALTER TABLE "+usersql.Table(dialect, k.Child)+" DROP CONSTRAINT "+dialect.Name(k.Name))
}

func (*userCatalog) PrepareRestore(engine.UserObject, []sqlgen.Object) {}

func (c *userCatalog) Restore(o engine.UserObject) { c.Exec(o.SQL) }

// attempt runs statements on an object of the user's. If one fails, the error names the object and what was to be done with it.
func (c *userCatalog) attempt(verb, object string, statements ...string) {
	if c.Err != nil {
		return
	}
	c.Exec(statements...)
	if c.Err == nil || c.Ctx.Err() != nil || c.Failed(engine.LostRace) {
		return
	}
	remedy := "nothing was changed; change or drop it first"
	if c.Failed(engine.Denied) || c.Failed(engine.Forbidden) {
		remedy = "nothing was changed; migrate as a member of the role that owns it, or as an administrator"
	}
	c.Err = diag.New(diag.Schema, "the migration cannot %s your %s: %v", verb, object, c.Err).Wrap(c.Err).Fix("%s", remedy)
}

// AsOwner keeps an administrator's migration from leaving triggers that run with that account's rights.
// It also has the owner's default privileges apply to new tables.
func (c *userCatalog) AsOwner(ddl func()) {
	var role, owner string
	c.Each(otherOwnerQuery, nil, &role, &owner)
	if owner == "" {
		ddl()
		return
	}
	become := func(role string) { c.Exec("SELECT set_config('role', " + dialect.Text(role) + ", true)") }
	become(owner)
	ddl()
	become(role)
}

func (c *userCatalog) CheckKeys() { c.Exec("SET CONSTRAINTS ALL IMMEDIATE") }
