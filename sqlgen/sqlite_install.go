package sqlgen

// Below manyObjects, parsing the whole schema again would cost more than it saves.
const manyObjects = 100

// Install returns the statements that create objects most quickly on ontodb's own
// connection. On SQLite they must run in a transaction, and undo must follow one that fails.
//
// SQLite reads through its whole catalog after each CREATE, so their time grows
// with the square of their number. A trigger is nothing but its row in that
// catalog, and so all but the last are written there as rows. The last one has
// SQLite parse them all, and tells other connections that the schema is new.
func (d Dialect) Install(objects []Object) (statements, undo []string) {
	var triggers []Object
	for _, o := range objects {
		if d == SQLite && len(objects) >= manyObjects && o.Kind == "TRIGGER" && o.Table != "" {
			triggers = append(triggers, o)
		} else {
			statements = append(statements, o.SQL)
		}
	}
	if len(triggers) == 0 {
		return statements, nil
	}
	statements = append(statements, "PRAGMA writable_schema = ON")
	rows := d.Inserts(func(statement string) { statements = append(statements, statement) })
	rows.Begin("sqlite_master", "type", "name", "tbl_name", "sql", "rootpage")
	for _, o := range triggers[:len(triggers)-1] {
		for _, text := range []string{"trigger", o.Name, o.Table, o.SQL} {
			rows.Text(text)
		}
		rows.Int(0)
	}
	rows.Flush()
	const reset = "PRAGMA writable_schema = RESET"
	return append(statements, reset, triggers[len(triggers)-1].SQL), []string{reset}
}
