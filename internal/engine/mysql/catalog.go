package mysql

import (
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
