package dialect

import (
	"encoding/hex"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// sqlite is the dialect of SQLite 3.38 and later. A trigger there has no
// variables, conditions or loops, so state lives in ontodb_state, conditions go
// into each statement, and a routine is a view with an INSTEAD OF trigger.
type sqlite struct{ lenient }

func (sqlite) TransactionalDDL() bool   { return true }
func (sqlite) DropsIndexesByName() bool { return true }
func (sqlite) StoresKeys() bool         { return false }
func (sqlite) RewritesRows() bool       { return false }
func (sqlite) OpensTables() bool        { return false }
func (sqlite) PlansEachTime() bool      { return false }
func (sqlite) ComputesMessages() bool   { return false }
func (sqlite) ChecksKeysLast() bool     { return true }
func (sqlite) GuardsViews() bool        { return true }
func (sqlite) GatesStandalone() bool    { return false }
func (sqlite) RecursesInBranches() bool { return true }
func (sqlite) StreamsUnions() bool      { return true }
func (sqlite) OrdersJoins() bool        { return false }
func (sqlite) TakesTableAfterIn() bool  { return true }

// modeBulk is the value of ontodb_lock.mode that turns the triggers off. Only the writing transaction ever sees it.
const modeBulk = "2"

func (sqlite) Fit(name string) string  { return name }
func (sqlite) Name(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

func (sqlite) Text(text string) string {
	// A statement ends at a NUL, and the shell drops a carriage return before a line feed.
	// A line that looks like a comment would be passed over when schemas are compared.
	if strings.IndexByte(text, 0) >= 0 || strings.IndexByte(text, '\r') >= 0 || strings.IndexByte(text, '\n') >= 0 && strings.Contains(text, "-- ") {
		return "CAST(x'" + hex.EncodeToString([]byte(text)) + "' AS TEXT)"
	}
	return "'" + strings.ReplaceAll(text, "'", "''") + "'"
}

func (d sqlite) Table(t plan.Table) (Object, []Object) {
	var lines []string
	clustered, primary := true, t.Primary
	for _, c := range t.Columns {
		line := c.Name + " TEXT"
		switch c.Kind {
		case plan.FlagColumn, plan.IntColumn, plan.BigColumn:
			line = c.Name + " INTEGER"
		case plan.SerialColumn, plan.RowColumn:
			line, clustered, primary = c.Name+" INTEGER", false, []string{c.Name}
		case plan.RealColumn:
			line = c.Name + " REAL"
		default:
		}
		if !c.Nullable {
			line += " NOT NULL"
		} else if slices.Contains(primary, c.Name) {
			// Only a table with rowids takes NULL in its primary key.
			clustered = false
		}
		if c.Default != "" {
			line += " DEFAULT " + c.Default
		}
		lines = append(lines, line)
	}
	lines = append(lines, "PRIMARY KEY ("+expr.List(primary)+")")
	for _, k := range t.Foreign {
		lines = append(lines, fmt.Sprintf("FOREIGN KEY (%s) REFERENCES %s (%s)", expr.List(k.Columns), d.Name(k.Parent), expr.List(k.References)))
	}
	created := Object{Kind: "TABLE", Name: t.Name, Comment: t.Comment, SQL: "CREATE TABLE " + d.Name(t.Name) + " (\n  " + strings.Join(lines, ",\n  ") + "\n)"}
	if clustered {
		created.SQL += " WITHOUT ROWID"
	}
	var indexes []Object
	for n, i := range t.Indexes {
		name, kind := t.Stem+"_index_"+strconv.Itoa(n+1), "INDEX"
		if i.Unique {
			kind = "UNIQUE INDEX"
		}
		create := fmt.Sprintf("CREATE %s %s ON %s (%s)", kind, d.Name(name), d.Name(t.Name), expr.List(i.Columns))
		indexes = append(indexes, Object{Kind: "INDEX", Name: name, Table: t.Name, SQL: create + expr.Where([]string{i.Where})})
	}
	return created, indexes
}

func (d sqlite) View(name, comment, query string) Object {
	return Object{Kind: "VIEW", Name: name, Comment: comment, SQL: "CREATE VIEW " + d.Name(name) + " AS\n" + query}
}

func (sqlite) Param(name string) string    { return "NEW." + name }
func (sqlite) Locking(query string) string { return query }
func (sqlite) JoinInOrder() string         { return " CROSS JOIN " }
func (sqlite) Differ(a, b string) string   { return a + " IS NOT " + b }

func (d sqlite) Drop(o Object) string { return dropByName(d, o) }

func (d sqlite) StandaloneTrigger(t plan.Trigger) Object { return d.create(t) }

func (sqlite) StandaloneRefusal(code plan.Refusal, message string) plan.Action {
	return plan.Refuse{Code: code, Message: message}
}

func (sqlite) Mistyped(expression string, kind plan.ColumnType) string {
	if kind.IsText() {
		return "typeof(" + expression + ") <> 'text'"
	}
	return "typeof(" + expression + ") <> 'integer'"
}

func (sqlite) IndexHint(table, index string) string {
	if index == "" {
		index = "sqlite_autoindex_" + table + "_1"
	}
	return " INDEXED BY " + index
}

func (sqlite) RoutineHint(string) string { return "" }
func (sqlite) ExistsHint() string        { return "" }
func (sqlite) Unlimited() string         { return "-1" }
func (sqlite) Delimiter(string) string   { return ";" }

var sqliteLexer = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)(--[^\n]*|/\*.*?\*/|'[^']*')|("(?:[^"]|"")*"|` + "`(?:[^`]|``)*`" + `|\[[^\]]*\])` + wordOrSign)
})

func (sqlite) Lexer() *regexp.Regexp { return sqliteLexer() }
