package mysql

import (
	"cmp"
	"database/sql"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

// Errors that tell a missing object from one that the account may not see.
const (
	errNoProcedure     = 1305
	errArgumentCount   = 1318
	errNoTrigger       = 1360
	errProcedureDenied = 1370
)

// viewDigests gives each view's name, and a digest of the words in which the server keeps it, or NULL if the account
// may not read them. A dump and a restore may change the schema's name and the parentheses, so those do not count.
const viewDigests = "SELECT DISTINCT CAST(table_name AS BINARY) AS view_name, LEFT(SHA2(CONCAT(CAST(security_type AS BINARY),\n" +
	"    REPLACE(REPLACE(REPLACE(NULLIF(CAST(view_definition AS BINARY), ''), CAST(CONCAT('`', REPLACE(DATABASE(), '`', '``'), '`.') AS BINARY), ''), '(', ''), ')', '')), 256), 32) AS view_digest\n" +
	"  FROM information_schema.views WHERE table_schema = DATABASE()"

// recordViews passes the digests through a variable, as a list of each name's hash and its digest, since Galera can refuse
// an UPDATE that joins information_schema. A script's client gets its limit on a list, and its safe-update mode, back.
var recordViews = []string{
	"SET @ontodb_safe = @@sql_safe_updates, @ontodb_longest = @@group_concat_max_len",
	"SET SESSION sql_safe_updates = 0, group_concat_max_len = 1073741824",
	"SET @ontodb_views = (SELECT CAST(GROUP_CONCAT(SHA2(view_name, 256), view_digest) AS BINARY) FROM (\n  " + viewDigests + "\n) v)",
	"UPDATE ontodb_object SET rewritten = CAST(SUBSTRING(@ontodb_views, " + viewPlace + " + 64, 32) AS CHAR)\n" +
		"WHERE kind = 'VIEW' AND rewritten IS NULL AND " + viewPlace + " > 0",
	"SET SESSION sql_safe_updates = @ontodb_safe, group_concat_max_len = @ontodb_longest",
}

const viewPlace = "LOCATE(CAST(SHA2(CAST(name AS BINARY), 256) AS BINARY), @ontodb_views)"

// information_schema leaves out in silence what the account may not see, and unescapes the
// strings in a body. So each object but a view is asked for by name.
func (c *conn) Definitions(objects []sqlgen.Object) map[drift.Key]drift.Definition {
	var views map[string]string
	if slices.ContainsFunc(objects, func(o sqlgen.Object) bool { return o.Kind == "VIEW" }) {
		views = c.viewDigests()
	}
	definitions := map[drift.Key]drift.Definition{}
	for _, o := range objects {
		var d drift.Definition
		switch o.Kind {
		case "TABLE":
			d = c.showTable(o.Name)
		case "INDEX":
			d = c.showIndex(o)
		case "VIEW":
			d = c.showView(o.Name, views)
		case "TRIGGER":
			d = c.showTrigger(o.Name)
		case "PROCEDURE":
			d = c.showProcedure(o.Name)
		}
		if d != missing && c.Err == nil {
			definitions[drift.KeyOf(o)] = d
		}
	}
	return definitions
}

// missing is what the methods below return for an object that does not exist.
var missing drift.Definition

// forgave clears the session's error if it has one of some numbers, and reports whether it did.
func (c *conn) forgave(numbers ...uint16) bool {
	found := slices.ContainsFunc(numbers, func(number uint16) bool { return serverError(c.Err, number) })
	if found {
		c.Err = nil
	}
	return found
}

// showCreate returns the CREATE statement of an object, which is in the given column. It is empty if the server withholds it.
func (c *conn) showCreate(kind, name string, column int) string {
	if c.Err != nil {
		return ""
	}
	rows, err := c.SQL.QueryContext(c.Ctx, "SHOW CREATE "+kind+" "+dialect.Name(name))
	if err != nil {
		c.Err = err
		return ""
	}
	defer func() { _ = rows.Close() }()
	// Servers differ in how many columns follow.
	names, err := rows.Columns()
	if err != nil || !rows.Next() {
		c.Err = cmp.Or(err, rows.Err())
		return ""
	}
	cells := make([]sql.NullString, len(names))
	c.Err = rows.Scan(engine.Destinations(cells)...)
	return cells[column].String
}

func (c *conn) showTable(name string) drift.Definition {
	text := c.showCreate("TABLE", name, 1)
	switch {
	case c.forgave(errTableDenied):
		return drift.Definition{Needs: "SELECT"}
	case c.forgave(errNoTable), !strings.HasPrefix(text, "CREATE TABLE"):
		return missing
	}
	return drift.Definition{SQL: text}
}

// showIndex spells a line of a table's definition as CREATE INDEX.
func (c *conn) showIndex(index sqlgen.Object) drift.Definition {
	if index.Table == "" {
		return missing
	}
	table := c.showTable(index.Table)
	if table.SQL == "" {
		return table
	}
	name := dialect.Name(index.Name)
	for line := range strings.Lines(table.SQL) {
		kind, columns, found := strings.Cut(strings.TrimRight(line, ",\n"), "KEY "+name+" ")
		if found {
			return drift.Definition{SQL: "CREATE " + kind + "INDEX " + name + " ON " + dialect.Name(index.Table) + " " + columns}
		}
	}
	return missing
}

func (c *conn) viewDigests() map[string]string {
	digests := map[string]string{}
	var name string
	var digest sql.NullString
	c.Each(viewDigests, func() { digests[name] = digest.String }, &name, &digest)
	return digests
}

func (c *conn) showView(name string, digests map[string]string) drift.Definition {
	digest, listed := digests[name]
	if digest != "" {
		return drift.Definition{Rewritten: digest}
	}
	if !listed {
		c.Exec("SELECT 1 FROM " + dialect.Name(name) + " WHERE FALSE")
		if !c.forgave(errTableDenied) {
			c.forgave(errNoTable)
			return missing
		}
	}
	return drift.Definition{Needs: "SHOW VIEW"}
}

func (c *conn) showTrigger(name string) drift.Definition {
	text := c.showCreate("TRIGGER", name, 2)
	switch {
	case c.forgave(errNoTrigger):
		return missing
	case c.forgave(errNeedsPrivilege, errTableDenied, errSchemaDenied):
		return drift.Definition{Needs: "TRIGGER"}
	}
	return drift.Definition{SQL: text}
}

func (c *conn) showProcedure(name string) drift.Definition {
	text := c.showCreate("PROCEDURE", name, 2)
	if c.forgave(errNoProcedure) {
		// A server says the same to an account with no right on routines. A call tells the two apart,
		// and cannot run, since none of ontodb's procedures takes so many arguments.
		c.Exec("CALL " + dialect.Name(name) + "(" + strings.Repeat("0, ", 99) + "0)")
		if c.forgave(errNoProcedure) {
			return missing
		}
		c.forgave(errProcedureDenied, errArgumentCount)
	}
	if text == "" {
		return drift.Definition{Needs: "the right to read routines"}
	}
	return drift.Definition{SQL: text}
}

// A server adds a key to a table in place, and drops an index only through its table.
func (*conn) Repairs(f drift.Finding) []string {
	if f.Kind == "INDEX" && f.State != drift.Missing {
		return []string{"DROP INDEX " + dialect.Name(f.Name) + " ON " + dialect.Name(f.Table)}
	}
	var statements []string
	for _, part := range f.Lacks {
		if !part.IsKey {
			return nil
		}
		statements = append(statements, "ALTER TABLE "+dialect.Name(f.Name)+" ADD "+part.SQL)
	}
	return statements
}
