package mysql

import (
	"strings"

	"github.com/ontodb/ontodb/internal/engine"
)

func (c *conn) Inventory() (all []engine.Object) {
	var o engine.Object
	c.Each(dialect.Inventory(), func() {
		if o.Name != turnTable {
			all = append(all, o)
		}
	}, &o.Kind, &o.Name, &o.Ours)
	return all
}

// definitionQueries give the kind, name, table and text of objects. They are no union, since their collations differ.
var definitionQueries = []string{
	`SELECT 'VIEW', table_name, '', COALESCE(view_definition, '') FROM information_schema.views WHERE table_schema = DATABASE()`,
	`SELECT routine_type, routine_name, '', COALESCE(routine_definition, '') FROM information_schema.routines WHERE routine_schema = DATABASE()`,
	`SELECT 'TRIGGER', trigger_name, event_object_table, COALESCE(CONCAT(action_timing, ' ', event_manipulation, ' ', action_statement), '')
FROM information_schema.triggers WHERE event_object_schema = DATABASE()`,
}

func (c *conn) Definitions() (all []engine.Definition) {
	var d engine.Definition
	keep := func() {
		if d.Kind == "VIEW" {
			// A server rewrites a view, and puts the schema before each table and column.
			d.SQL = strings.ReplaceAll(d.SQL, dialect.Name(c.schema)+".", "")
		}
		all = append(all, d)
	}
	for _, query := range definitionQueries {
		c.Each(query, keep, &d.Kind, &d.Name, &d.Table, &d.SQL)
	}
	return all
}

func (c *conn) Server() (server, schema string) {
	c.Each("SELECT CONCAT(@@hostname, ':', @@port, ':', @@datadir), DATABASE()", nil, &server, &schema)
	return server, schema
}

func (c *conn) Size() (bytes int64) {
	survey := dialect.Survey()
	for _, o := range c.Inventory() {
		if o.Kind == "TABLE" {
			c.Exec(survey.Analyze + dialect.Name(o.Name))
		}
	}
	c.Each(survey.Size, nil, &bytes)
	return bytes
}
