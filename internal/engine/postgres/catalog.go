package postgres

import (
	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

func (c *conn) Inventory() (all []engine.Object) {
	var o engine.Object
	c.Each(dialect.Inventory(), func() { all = append(all, o) }, &o.Kind, &o.Name, &o.Ours)
	return all
}

// Server counts each database as a server of its own, since no statement reaches from one into another.
func (c *conn) Server() (server, schema string) {
	c.Each("SELECT extract(epoch FROM pg_postmaster_start_time()) || ':' || current_database()", nil, &server)
	return server, c.schema
}

func (c *conn) Size() (bytes int64) {
	c.Each(dialect.Survey().Size, nil, &bytes)
	return bytes
}

// Definitions so far tells only whether an object is there.
func (c *conn) Definitions(objects []sqlgen.Object) map[drift.Key]drift.Definition {
	present := map[drift.Key]bool{}
	for _, o := range c.Inventory() {
		present[drift.KeyOf(o.Object)] = true
	}
	definitions := map[drift.Key]drift.Definition{}
	for _, o := range objects {
		if present[drift.KeyOf(o)] {
			definitions[drift.KeyOf(o)] = drift.Definition{SQL: o.SQL}
		}
	}
	return definitions
}

func (*conn) Repairs(drift.Finding) []string { return nil }

// userCatalog so far finds none of the user's objects.
type userCatalog struct{ *engine.Session }

func (c *conn) UserCatalog() engine.UserCatalog { return userCatalog{c.Session} }

func (userCatalog) Keys(func() map[string]bool, []string) []*usersql.Key   { return nil }
func (userCatalog) SeesAllKeys() bool                                      { return true }
func (userCatalog) Checked(statements []string) []string                   { return statements }
func (userCatalog) PrimaryKey(usersql.TableName) []string                  { return nil }
func (userCatalog) Collations(*usersql.Key) []string                       { return nil }
func (userCatalog) Columns(string) []string                                { return nil }
func (userCatalog) Attached([]string, *usersql.Losses) []engine.UserObject { return nil }
func (userCatalog) Views() []engine.UserObject                             { return nil }
func (userCatalog) DropKey(*usersql.Key)                                   {}
func (userCatalog) PrepareRestore(engine.UserObject, []sqlgen.Object)      {}
func (c userCatalog) Restore(o engine.UserObject)                          { c.Exec(o.SQL) }

func (userCatalog) Resolve(name usersql.TableName, _ engine.UserObject) usersql.TableName {
	return name
}
