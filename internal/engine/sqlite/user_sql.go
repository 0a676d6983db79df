package sqlite

// childrenQuery asks for the tables that may have a foreign key.
const childrenQuery = `SELECT name FROM sqlite_master WHERE type = 'table' AND sql LIKE '%REFERENCES%' AND name NOT LIKE 'ontodb\_%' ESCAPE '\' ORDER BY name`

// keysQuery returns a query for each column of a table's foreign keys, in order: its place in the key, its name and
// its default, the parent, the parent's column, and the actions on delete and on update. The catalog has
// the parent's names as they were typed, and no column where the key is to the primary key.
func keysQuery(table string) string {
	return `SELECT k.seq, k."from", coalesce(c.dflt_value, 'NULL'), p.name, r.name, k.on_delete, k.on_update
FROM pragma_foreign_key_list(` + dialect.Text(table) + `) k
JOIN pragma_table_xinfo(` + dialect.Text(table) + `) c ON c.name = k."from"
JOIN sqlite_master p ON p.name = k."table" COLLATE NOCASE AND p.type = 'table'
JOIN pragma_table_xinfo(p.name) r ON r.name = k."to" COLLATE NOCASE OR k."to" IS NULL AND r.pk = k.seq + 1
ORDER BY k.id, k.seq`
}

// primaryKeyQuery returns a query for the columns of a table's primary key.
func primaryKeyQuery(table string) string {
	return "SELECT name FROM pragma_table_xinfo(" + dialect.Text(table) + ") WHERE pk > 0 ORDER BY pk"
}

// columnsQuery returns a query for the columns of a table.
func columnsQuery(table string) string {
	return "SELECT name FROM pragma_table_xinfo(" + dialect.Text(table) + ")"
}

// collationQuery returns a query for the collation of a column that a unique index has.
func collationQuery(table, column string) string {
	return "SELECT c.coll FROM pragma_index_list(" + dialect.Text(table) + `) i JOIN pragma_index_xinfo(i.name) c WHERE i."unique" AND c.key AND c.name = ` + dialect.Text(column) + " LIMIT 1"
}

// objectsQuery asks for the kind, name, table and SQL of the indexes, triggers and views that lack ontodb's prefix, oldest first.
const objectsQuery = `SELECT upper(type), name, tbl_name, sql FROM sqlite_master WHERE type <> 'table' AND sql IS NOT NULL AND name NOT LIKE 'ontodb\_%' ESCAPE '\' ORDER BY rowid`
