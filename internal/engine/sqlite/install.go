package sqlite

import "github.com/ontodb/ontodb/sqlgen"

func (c *conn) Install(objects []sqlgen.Object) {
	statements, undo := dialect.Install(objects)
	c.Exec(statements...)
	if c.Err != nil {
		c.Undo(undo...)
	}
}
