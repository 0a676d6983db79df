package sqlgen

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
)

const backquoted = "`(?:[^`]|``)*`"

var (
	mysqlLexer = regexp.MustCompile(`(?s)((?:--\s|#)[^\n]*|/\*.*?\*/|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(` + backquoted + `)` + wordOrSign)
	// indexLine matches an index in the output of SHOW CREATE TABLE: its kind, its name, and the rest.
	indexLine  = regexp.MustCompile(`(?m)^  ((?:[A-Z]+ )?KEY) (` + backquoted + `) (.*?),?$`)
	columnLine = regexp.MustCompile(`(?m)^  ` + backquoted)
	// unnamedIndex matches the names that a server gives to ontodb's indexes, which are those of their first columns.
	unnamedIndex = regexp.MustCompile(`^(subject|object|object_key|relation)(_\d+)?$`)
	definer      = regexp.MustCompile(`^CREATE\s+(DEFINER=` + backquoted + `(?:@` + backquoted + `)?)`)
)

// MySQLUser spells what finds the user's own objects on a server, and what puts them back.
// An account sees only the objects on which it has some right.
type MySQLUser struct{}

// ownSchema gives a schema's name, or the empty text for ontodb's own.
func ownSchema(column string) string {
	return "IF(CAST(" + column + " AS BINARY) = CAST(DATABASE() AS BINARY), '', " + column + ")"
}

const systemSchemas = "('mysql', 'sys', 'information_schema', 'performance_schema')"

// mysqlLiteral spells bytes in hexadecimal, since they may be no text. CONCAT makes a number text, and leaves bytes as they are.
func mysqlLiteral(e string) string {
	return "CASE WHEN " + e + " IS NULL THEN 'NULL' WHEN CHARSET(CONCAT(" + e + ")) = 'binary' THEN CONCAT('x', QUOTE(HEX(CONCAT(" + e + ")))) ELSE QUOTE(CONVERT(" + e + " USING utf8mb4)) END"
}

// SchemaName returns a query for the name of ontodb's schema.
func (MySQLUser) SchemaName() string { return "SELECT DATABASE()" }

// MayHaveKeys returns a query that says whether a key of the user's may lead into or out of ontodb's schema.
// It is much quicker than [MySQLUser.Keys]. Each server skips the other's comment.
// MariaDB's part needs the right PROCESS, and reads names that InnoDB encodes unless they are plain.
func (MySQLUser) MayHaveKeys() string {
	return `SELECT /*!80000 EXISTS (SELECT 1 FROM information_schema.referential_constraints
WHERE constraint_name NOT LIKE 'ontodb\\_rule\\_%' AND (constraint_schema = DATABASE() OR unique_constraint_schema = DATABASE())) */
/*M! DATABASE() REGEXP '[^0-9A-Za-z_]' OR EXISTS (SELECT 1 FROM information_schema.innodb_sys_foreign
WHERE id NOT LIKE '%ontodb\\_rule\\_%' AND DATABASE() IN (SUBSTRING_INDEX(for_name, '/', 1), SUBSTRING_INDEX(ref_name, '/', 1))) */`
}

// Keys returns a query for each column of each of the user's foreign keys, in order: its place in the
// key, the key's name, and the schema, table and column of the child and then of the parent.
// It passes over some of ontodb's tables, each of which MariaDB would have to open.
func (MySQLUser) Keys(passed []string) string {
	ours := MySQL.In("CAST(table_name AS BINARY)", append([]string{"ontodb_meta"}, passed...))
	return `SELECT ordinal_position - 1, constraint_name, ` + ownSchema("table_schema") + `, table_name, column_name, ` +
		ownSchema("referenced_table_schema") + `, referenced_table_name, referenced_column_name FROM information_schema.key_column_usage
WHERE referenced_table_name IS NOT NULL AND constraint_name NOT LIKE 'ontodb\\_rule\\_%' AND table_schema NOT IN ` + systemSchemas + `
AND NOT (table_schema = DATABASE() AND ` + ours + `)
ORDER BY CAST(table_schema AS BINARY), CAST(table_name AS BINARY), constraint_name, ordinal_position`
}

// ShowTable returns a query for a table's name and definition.
func (MySQLUser) ShowTable(t TableName) string { return "SHOW CREATE TABLE " + MySQL.Table(t) }

// Actions reads a key's actions from its table's definition. MariaDB's catalog hides them from an account that only reads.
func (MySQLUser) Actions(definition, key string) (onDelete, onUpdate KeyAction) {
	_, rest, _ := strings.Cut(definition, "\n  CONSTRAINT "+MySQL.Name(key)+" FOREIGN KEY ")
	line, _, _ := strings.Cut(rest, "\n")
	clauses := line[strings.LastIndex(line, ")")+1:]
	action := func(event string) KeyAction {
		for _, a := range []KeyAction{Cascade, SetNull} {
			if strings.Contains(clauses, event+string(a)) {
				return a
			}
		}
		return "RESTRICT"
	}
	return action("ON DELETE "), action("ON UPDATE ")
}

// PrimaryKey returns a query for the columns of a table's primary key.
func (MySQLUser) PrimaryKey(t TableName) string {
	schema := "DATABASE()"
	if t.Schema != "" {
		schema = MySQL.Text(t.Schema)
	}
	return "SELECT column_name FROM information_schema.key_column_usage WHERE constraint_name = 'PRIMARY' AND table_schema = " + schema +
		" AND table_name = " + MySQL.Text(t.Name) + " ORDER BY ordinal_position"
}

// DropKey returns the statement that removes a key.
func (MySQLUser) DropKey(k *UserKey) string {
	return "ALTER TABLE " + MySQL.Table(k.Child) + " DROP FOREIGN KEY " + MySQL.Name(k.Name)
}

// Views returns a query for the schema, name and SQL of the views in all schemas. The SQL is empty without the right SHOW VIEW.
func (MySQLUser) Views() string {
	return "SELECT " + ownSchema("table_schema") + ", table_name, coalesce(view_definition, '') FROM information_schema.views WHERE table_schema NOT IN " + systemSchemas + " ORDER BY 1, 2"
}

// Triggers returns a query for the name and table of the user's triggers in ontodb's schema, in the order in which they run.
func (MySQLUser) Triggers() string {
	return `SELECT trigger_name, event_object_table FROM information_schema.triggers
WHERE event_object_schema = DATABASE() AND trigger_name NOT LIKE 'ontodb\\_%' ORDER BY action_order, trigger_name`
}

// ShowTrigger returns a query for a trigger's name, sql_mode and SQL, and four more columns.
func (MySQLUser) ShowTrigger(name string) string { return "SHOW CREATE TRIGGER " + MySQL.Name(name) }

// SetMode returns the statement that sets the sql_mode, which a trigger keeps from its making.
func (MySQLUser) SetMode(mode string) string { return "SET SESSION sql_mode = " + MySQL.Text(mode) }

// TryDefiner returns statements that change nothing, and fail if the account may not make a trigger for the definer of the given one.
func (MySQLUser) TryDefiner(trigger string) []string {
	match := definer.FindStringSubmatch(trigger)
	if match == nil {
		return nil
	}
	drop := MySQL.Drop(Object{Kind: "TRIGGER", Name: guardPrefix + "definer"})
	return []string{drop, "CREATE " + match[1] + " TRIGGER " + guardPrefix + "definer BEFORE DELETE ON ontodb_lock FOR EACH ROW DO 0", drop}
}

// Indexes returns the indexes in a table's definition that none of its planned versions has. Their SQL is a clause of CREATE TABLE.
func (MySQLUser) Indexes(definition string, planned []Object) (indexes []Object) {
	bare := strings.NewReplacer("`", "", ", ", ",").Replace
	for _, match := range indexLine.FindAllStringSubmatch(definition, -1) {
		kind, name, rest := match[1], MySQL.tokens(match[2])[0].text, match[3]
		isPlanned := slices.ContainsFunc(planned, func(t Object) bool { return strings.Contains(bare(t.SQL), "\n  "+kind+" "+bare(rest)) })
		if !strings.HasPrefix(name, "ontodb_") && (!isPlanned || !unnamedIndex.MatchString(name)) {
			indexes = append(indexes, Object{Kind: "INDEX", Name: name, SQL: kind + " " + match[2] + " " + rest})
		}
	}
	return indexes
}

// WithIndex adds one of [MySQLUser.Indexes] to a planned table. It goes first, so that no unnamed index takes its name.
func (MySQLUser) WithIndex(table Object, clause string) Object {
	table.SQL = strings.Replace(table.SQL, " (\n", " (\n  "+clause+",\n", 1)
	return table
}

// Columns returns those in a table's definition.
func (MySQLUser) Columns(definition string) (names []string) {
	for _, line := range columnLine.FindAllString(definition, -1) {
		names = append(names, MySQL.tokens(line)[0].text)
	}
	return names
}

// SeesAll returns a query that says whether the account itself may read every schema.
func (MySQLUser) SeesAll() string {
	return `SELECT EXISTS (SELECT 1 FROM information_schema.user_privileges WHERE privilege_type = 'SELECT'
AND CAST(REPLACE(grantee, '''', '') AS BINARY) = CAST(CURRENT_USER() AS BINARY))`
}

// EraseChecked is [Schema.Erase] with the server's foreign keys on. It deletes children first, so that ontodb's own keys hold.
func (MySQLUser) EraseChecked(s *Schema, rows map[compiler.Relation][]Row) []string {
	depths := map[compiler.Relation]int{}
	if s.Program.Options.Layout != compiler.Packed {
		for _, shelf := range s.layout.factTables() {
			depths[compiler.Relation(shelf.key)] = shelf.depth
		}
	}
	levels := map[int][][]Row{}
	for r := range rows {
		if levels[depths[r]] == nil {
			levels[depths[r]] = make([][]Row, 2*len(s.Program.Predicates))
		}
		levels[depths[r]][r] = rows[r]
	}
	statements := []string{"SET SESSION foreign_key_checks = 1"}
	for _, depth := range slices.Backward(slices.Sorted(maps.Keys(levels))) {
		statements = append(statements, s.Erase(levels[depth], func(compiler.Relation) bool { return false })...)
	}
	return append(statements, "SET SESSION foreign_key_checks = 0")
}
