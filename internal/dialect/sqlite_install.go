package dialect

import "strings"

const (
	// Below manyObjects, parsing the whole schema again would cost more than it saves.
	manyObjects = 100
	// installBatch is the size in bytes at which an INSERT of triggers ends.
	installBatch = 1 << 20
)

// SQLite reads through its whole catalog after each CREATE, so their time grows
// with the square of their number. A trigger is nothing but its row in that
// catalog, and so all but the last are written there as rows. The last one has
// SQLite parse them all, and tells other connections that the schema is new.
func (d sqlite) Install(objects []Object) (statements, undo []string) {
	var triggers []Object
	for _, o := range objects {
		if len(objects) >= manyObjects && o.Kind == "TRIGGER" && o.Table != "" {
			triggers = append(triggers, o)
		} else {
			statements = append(statements, o.SQL)
		}
	}
	if len(triggers) == 0 {
		return statements, nil
	}
	const reset = "PRAGMA writable_schema = RESET"
	last := len(triggers) - 1
	statements = append(statements, "PRAGMA writable_schema = ON")
	statements = append(statements, d.catalogInserts(triggers[:last])...)
	return append(statements, reset, triggers[last].SQL), []string{reset}
}

// catalogInserts returns the statements that write triggers as rows of the catalog.
func (d sqlite) catalogInserts(triggers []Object) (statements []string) {
	var rows []string
	size := 0
	for i, o := range triggers {
		rows = append(rows, "('trigger',"+d.Text(o.Name)+","+d.Text(o.Table)+","+d.Text(o.SQL)+",0)")
		size += len(o.SQL)
		if size > installBatch || i == len(triggers)-1 {
			statements = append(statements, `INSERT INTO "sqlite_master" (type, name, tbl_name, sql, rootpage) VALUES`+"\n"+strings.Join(rows, ",\n"))
			rows, size = nil, 0
		}
	}
	return statements
}
