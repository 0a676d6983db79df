package sqlite

import (
	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/sqlgen"
)

// SQLite keeps each CREATE statement as it was given, and shows all to whoever can open the file.
func (c *conn) Definitions(objects []sqlgen.Object) map[drift.Key]drift.Definition {
	wanted := map[drift.Key]bool{}
	for _, o := range objects {
		wanted[drift.KeyOf(o)] = true
	}
	definitions := map[drift.Key]drift.Definition{}
	var key drift.Key
	var sql string
	c.Each("SELECT upper(type), name, sql FROM sqlite_master WHERE sql IS NOT NULL", func() {
		if wanted[key] {
			definitions[key] = drift.Definition{SQL: sql}
		}
	}, &key.Kind, &key.Name, &sql)
	return definitions
}

// SQLite cannot add a key to a table, and drops an index like any other object.
func (*conn) Repairs(drift.Finding) []string { return nil }
