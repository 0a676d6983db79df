package mysql

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

const backquoted = "`(?:[^`]|``)*`"

var (
	// indexLine matches an index in the output of SHOW CREATE TABLE: its kind, its name, and the rest.
	indexLine  = regexp.MustCompile(`(?m)^  ((?:[A-Z]+ )?KEY) (` + backquoted + `) (.*?),?$`)
	columnLine = regexp.MustCompile(`(?m)^  ` + backquoted)
	// unnamedIndex matches the names that a server gives to ontodb's indexes, which are those of their first columns.
	unnamedIndex = regexp.MustCompile(`^(subject|object|object_key|relation)(_\d+)?$`)
	definer      = regexp.MustCompile(`^CREATE\s+(DEFINER=` + backquoted + `(?:@` + backquoted + `)?)`)
)

// unquote reads a name that matches backquoted.
func unquote(name string) string { return strings.ReplaceAll(name[1:len(name)-1], "``", "`") }

// ownSchema gives a schema's name, or the empty text for ontodb's own.
func ownSchema(column string) string {
	return "IF(CAST(" + column + " AS BINARY) = CAST(DATABASE() AS BINARY), '', " + column + ")"
}

const systemSchemas = "('mysql', 'sys', 'information_schema', 'performance_schema')"

// ownKeys matches the names of ontodb's own foreign keys: those of rules, and those by which receipts go with their page.
const ownKeys = "ontodb_(rule_|(tell|untell|close)_page$)"

// mayHaveKeysQuery asks whether a key of the user's may lead into or out of ontodb's schema.
// It is much quicker than [keysQuery]. Each server skips the other's comment.
// MariaDB's part needs the right PROCESS, and reads names that InnoDB encodes unless they are plain.
const mayHaveKeysQuery = `SELECT /*!80000 EXISTS (SELECT 1 FROM information_schema.referential_constraints
WHERE constraint_name NOT REGEXP '^` + ownKeys + `' AND (constraint_schema = DATABASE() OR unique_constraint_schema = DATABASE())) */
/*M! DATABASE() REGEXP '[^0-9A-Za-z_]' OR EXISTS (SELECT 1 FROM information_schema.innodb_sys_foreign
WHERE id NOT REGEXP '` + ownKeys + `' AND DATABASE() IN (SUBSTRING_INDEX(for_name, '/', 1), SUBSTRING_INDEX(ref_name, '/', 1))) */`

// keysQuery returns a query for each column of each of the user's foreign keys, in order: its place in the
// key, the key's name, and the schema, table and column of the child and then of the parent.
// It passes over some of ontodb's tables, each of which MariaDB would have to open.
func keysQuery(passed []string) string {
	ours := dialect.In("CAST(table_name AS BINARY)", append([]string{"ontodb_meta"}, passed...))
	return `SELECT ordinal_position - 1, constraint_name, ` + ownSchema("table_schema") + `, table_name, column_name, ` +
		ownSchema("referenced_table_schema") + `, referenced_table_name, referenced_column_name FROM information_schema.key_column_usage
WHERE referenced_table_name IS NOT NULL AND constraint_name NOT REGEXP '^` + ownKeys + `' AND table_schema NOT IN ` + systemSchemas + `
AND NOT (table_schema = DATABASE() AND ` + ours + `)
ORDER BY CAST(table_schema AS BINARY), CAST(table_name AS BINARY), constraint_name, ordinal_position`
}

// showTableQuery returns a query for a table's name and definition.
func showTableQuery(t usersql.TableName) string {
	return "SHOW CREATE TABLE " + usersql.Table(dialect, t)
}

// keyActions reads a key's actions from its table's definition. MariaDB's catalog hides them from an account that only reads.
func keyActions(definition, key string) (onDelete, onUpdate usersql.KeyAction) {
	_, rest, _ := strings.Cut(definition, "\n  CONSTRAINT "+dialect.Name(key)+" FOREIGN KEY ")
	line, _, _ := strings.Cut(rest, "\n")
	clauses := line[strings.LastIndex(line, ")")+1:]
	action := func(event string) usersql.KeyAction {
		for _, a := range []usersql.KeyAction{usersql.Cascade, usersql.SetNull} {
			if strings.Contains(clauses, event+string(a)) {
				return a
			}
		}
		return "RESTRICT"
	}
	return action("ON DELETE "), action("ON UPDATE ")
}

// primaryKeyQuery returns a query for the columns of a table's primary key.
func primaryKeyQuery(t usersql.TableName) string {
	schema := "DATABASE()"
	if t.Schema != "" {
		schema = dialect.Text(t.Schema)
	}
	return "SELECT column_name FROM information_schema.key_column_usage WHERE constraint_name = 'PRIMARY' AND table_schema = " + schema +
		" AND table_name = " + dialect.Text(t.Name) + " ORDER BY ordinal_position"
}

// viewsQuery asks for the schema, name and SQL of the views in all schemas. The SQL is empty without the right SHOW VIEW.
var viewsQuery = "SELECT " + ownSchema("table_schema") + ", table_name, coalesce(view_definition, '') FROM information_schema.views WHERE table_schema NOT IN " + systemSchemas + " ORDER BY 1, 2"

// triggersQuery asks for the name and table of the user's triggers in ontodb's schema, in the order in which they run.
const triggersQuery = `SELECT trigger_name, event_object_table FROM information_schema.triggers
WHERE event_object_schema = DATABASE() AND trigger_name NOT LIKE 'ontodb\\_%' ORDER BY action_order, trigger_name`

// showTriggerQuery returns a query for a trigger's name, sql_mode and SQL, and four more columns.
func showTriggerQuery(name string) string { return "SHOW CREATE TRIGGER " + dialect.Name(name) }

// trialTrigger is named like the guards of a migration, so that one which is left behind is dropped with them.
const trialTrigger = "ontodb_guard_definer"

// definerTrial returns statements that change nothing, and fail if the account may not make a trigger for the definer of the given one.
func definerTrial(trigger string) []string {
	match := definer.FindStringSubmatch(trigger)
	if match == nil {
		return nil
	}
	drop := dialect.Drop(sqlgen.Object{Kind: "TRIGGER", Name: trialTrigger})
	return []string{drop, "CREATE " + match[1] + " TRIGGER " + trialTrigger + " BEFORE DELETE ON ontodb_lock FOR EACH ROW DO 0", drop}
}

// userIndexes returns the indexes in a table's definition that none of its planned versions has. Their SQL is a clause of CREATE TABLE.
func userIndexes(definition string, planned []sqlgen.Object) (indexes []sqlgen.Object) {
	bare := strings.NewReplacer("`", "", ", ", ",").Replace
	for _, match := range indexLine.FindAllStringSubmatch(definition, -1) {
		kind, name, rest := match[1], unquote(match[2]), match[3]
		isPlanned := slices.ContainsFunc(planned, func(t sqlgen.Object) bool { return strings.Contains(bare(t.SQL), "\n  "+kind+" "+bare(rest)) })
		if !strings.HasPrefix(name, "ontodb_") && (!isPlanned || !unnamedIndex.MatchString(name)) {
			indexes = append(indexes, sqlgen.Object{Kind: "INDEX", Name: name, SQL: kind + " " + match[2] + " " + rest})
		}
	}
	return indexes
}

// withIndex adds one of [userIndexes] to a planned table. It goes first, so that no unnamed index takes its name.
func withIndex(table sqlgen.Object, clause string) sqlgen.Object {
	table.SQL = strings.Replace(table.SQL, " (\n", " (\n  "+clause+",\n", 1)
	return table
}

// columnsIn returns those in a table's definition.
func columnsIn(definition string) (names []string) {
	for _, line := range columnLine.FindAllString(definition, -1) {
		names = append(names, unquote(strings.TrimSpace(line)))
	}
	return names
}

// seesAllQuery asks whether the account itself may read every schema.
const seesAllQuery = `SELECT EXISTS (SELECT 1 FROM information_schema.user_privileges WHERE privilege_type = 'SELECT'
AND CAST(REPLACE(grantee, '''', '') AS BINARY) = CAST(CURRENT_USER() AS BINARY))`
