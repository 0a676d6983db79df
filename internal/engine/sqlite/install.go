package sqlite

import "github.com/ontodb/ontodb/sqlgen"

// Below manyObjects, parsing the whole schema again would cost more than it saves.
const manyObjects = 100

// Install avoids most CREATE TRIGGER statements of a large schema. SQLite reads through its whole catalog
// after each CREATE, so their time grows with the square of their number. A trigger is nothing but its row
// in that catalog, and so all but the last are written there as rows. The last one has SQLite parse them
// all, and tells other connections that the schema is new.
func (c *conn) Install(objects []sqlgen.Object) {
	var triggers []sqlgen.Object
	for _, o := range objects {
		if len(objects) >= manyObjects && o.Kind == "TRIGGER" && o.Table != "" {
			triggers = append(triggers, o)
		} else {
			c.Exec(o.SQL)
		}
	}
	if len(triggers) > 0 {
		last := len(triggers) - 1
		c.writeToCatalog(triggers[:last])
		c.Exec(triggers[last].SQL)
	}
}

func (c *conn) writeToCatalog(triggers []sqlgen.Object) {
	c.Exec("PRAGMA writable_schema = ON")
	rows := dialect.Inserts(func(statement string) { c.Exec(statement) })
	rows.Begin("sqlite_master", "type", "name", "tbl_name", "sql", "rootpage")
	for _, o := range triggers {
		for _, text := range []string{"trigger", o.Name, o.Table, o.SQL} {
			rows.Text(text)
		}
		rows.Int(0)
	}
	rows.Flush()

	const reset = "PRAGMA writable_schema = RESET"
	c.Exec(reset)
	if c.Err != nil {
		c.Undo(reset)
	}
}
