package postgres

import (
	"github.com/ontodb/ontodb/internal/engine"
)

// homeSchema is the oid of ontodb's schema.
const homeSchema = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())"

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
	survey := dialect.Survey()
	for _, o := range c.Inventory() {
		if o.Kind == "TABLE" {
			c.Exec(survey.Analyze + dialect.Name(o.Name))
		}
	}
	c.Each(survey.Size, nil, &bytes)
	return bytes
}
