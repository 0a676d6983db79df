package dialect

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// mysql is the dialect of MySQL 8.4 and MariaDB 10.11, and later.
//
// Columns have a binary collation that does not pad. Variables have the
// default one, since the two servers share no name for the other; a comparison
// with a column is then binary, and one between variables must not be relied on.
type mysql struct{ lenient }

func (mysql) TransactionalDDL() bool   { return false }
func (mysql) DropsIndexesByName() bool { return false }
func (mysql) StoresKeys() bool         { return true }
func (mysql) RewritesRows() bool       { return true }
func (mysql) OpensTables() bool        { return true }
func (mysql) PlansEachTime() bool      { return true }
func (mysql) ComputesMessages() bool   { return true }
func (mysql) ChecksKeysLast() bool     { return false }
func (mysql) GuardsViews() bool        { return false }
func (mysql) GatesStandalone() bool    { return true }
func (mysql) RecursesInBranches() bool { return false }
func (mysql) StreamsUnions() bool      { return false }
func (mysql) OrdersJoins() bool        { return true }
func (mysql) TakesTableAfterIn() bool  { return false }

// mysqlCollate names the binary collation that does not pad. Each server skips the other's comment.
const mysqlCollate = "/*M! COLLATE utf8mb4_nopad_bin */ /*!80017 COLLATE utf8mb4_0900_bin */"

func mysqlTableOptions(family string) string {
	comment := strings.TrimSpace("ontodb " + family)
	return "ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='" + comment + "' CHARSET=utf8mb4 " + strings.ReplaceAll(mysqlCollate, "COLLATE ", "COLLATE=")
}

var mysqlEscapes = strings.NewReplacer(`\`, `\\`, `'`, `''`, "\x00", `\0`, "\n", `\n`, "\r", `\r`, "\x1a", `\Z`)

func (mysql) Fit(name string) string  { return name }
func (mysql) Name(name string) string { return "`" + strings.ReplaceAll(name, "`", "``") + "`" }
func (mysql) Text(text string) string { return "'" + mysqlEscapes.Replace(text) + "'" }

var mysqlTypes = map[plan.ColumnType]string{
	// One character to spare shows a trigger that IGNORE has cut a name short.
	plan.NameColumn:     "VARCHAR(" + strconv.Itoa(plan.MaxName+1) + ")",
	plan.AliasColumn:    "VARCHAR(" + strconv.Itoa(plan.MaxAlias) + ")",
	plan.TextColumn:     "LONGTEXT",
	plan.FlagTextColumn: "LONGTEXT",
	plan.KeyColumn:      "VARCHAR(64)",
	plan.FlagColumn:     "TINYINT",
	plan.IntColumn:      "INT",
	plan.RowColumn:      "INT",
	plan.BigColumn:      "BIGINT",
	plan.RealColumn:     "DOUBLE",
	plan.TimeColumn:     "DATETIME(6)",
	plan.SerialColumn:   "BIGINT AUTO_INCREMENT",
}

func (d mysql) Table(t plan.Table) (Object, []Object) {
	var lines []string
	for _, c := range t.Columns {
		line := c.Name + " " + mysqlTypes[c.Kind]
		if !c.Nullable {
			line += " NOT NULL"
		}
		if c.Default != "" {
			line += " DEFAULT " + c.Default
		}
		if c.Kind == plan.KeyColumn {
			line += " DEFAULT '' INVISIBLE"
		}
		lines = append(lines, line)
	}
	lines = append(lines, "PRIMARY KEY ("+expr.List(t.Primary)+")")
	for _, c := range t.Columns {
		if c.Kind == plan.SerialColumn && c.Name != t.Primary[0] {
			lines = append(lines, "KEY ("+c.Name+")")
		}
	}
	var late []Object
	for n, i := range t.Indexes {
		columns := slices.Clone(i.Columns)
		for n, name := range columns {
			if slices.ContainsFunc(t.Columns, func(c plan.Column) bool { return c.Name == name && c.Kind == plan.TextColumn }) {
				columns[n] += "(190)"
			}
		}
		if i.Late {
			name := t.Stem + "_index_" + strconv.Itoa(n+1)
			// Naming the algorithm overrides MariaDB's alter_algorithm, which could forbid it.
			late = append(late,
				Object{
					Kind: "INDEX", Name: name, Table: t.Name,
					SQL: fmt.Sprintf("CREATE INDEX %s ON %s (%s) ALGORITHM=INPLACE", d.Name(name), d.Name(t.Name), expr.List(columns)),
				})
			continue
		}
		line := "KEY (" + expr.List(columns) + ")"
		if i.Unique {
			line = "UNIQUE " + line
		}
		lines = append(lines, line)
	}
	for _, k := range t.Foreign {
		lines = append(lines, fmt.Sprintf("CONSTRAINT %s FOREIGN KEY (%s) REFERENCES %s (%s)", k.Name, expr.List(k.Columns), d.Name(k.Parent), expr.List(k.References)))
	}
	return Object{
		Kind: "TABLE", Name: t.Name, Comment: t.Comment,
		SQL: "CREATE TABLE " + d.Name(t.Name) + " (\n  " + strings.Join(lines, ",\n  ") + "\n) " + mysqlTableOptions(t.Family),
	}, late
}

func (d mysql) View(name, comment, query string) Object {
	return Object{Kind: "VIEW", Name: name, Comment: comment, SQL: "CREATE SQL SECURITY INVOKER VIEW " + d.Name(name) + " AS\n" + query}
}

func (mysql) Param(name string) string    { return "p_" + name }
func (mysql) Locking(query string) string { return query + " LOCK IN SHARE MODE" }
func (mysql) JoinInOrder() string         { return " STRAIGHT_JOIN " }
func (mysql) Differ(a, b string) string   { return "NOT (" + a + " <=> " + b + ")" }

func (d mysql) Drop(o Object) string { return dropByName(d, o) }

func (d mysql) StandaloneTrigger(t plan.Trigger) Object { return d.Trigger(t) }

func (d mysql) StandaloneRefusal(code plan.Refusal, message string) plan.Action {
	return plan.Verbatim(fmt.Sprintf("SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = %d, MESSAGE_TEXT = %s", code,
		d.Text(fmt.Sprintf("ontodb %d %s: %s", code, code, message))))
}

func (mysql) Mistyped(expression string, _ plan.ColumnType) string { return expression + " IS NULL" }

func (mysql) IndexHint(_, index string) string {
	if index == "" {
		index = "PRIMARY"
	}
	return " FORCE INDEX (" + index + ")"
}

func (d mysql) RoutineHint(index string) string { return d.IndexHint("", index) }

// As a semijoin beside an outer join, an EXISTS has made MySQL 9.6 repeat rows.
func (mysql) ExistsHint() string { return " /*+ NO_SEMIJOIN() */" }
func (mysql) Unlimited() string  { return "18446744073709551615" }

func (mysql) Delimiter(kind string) string {
	if kind == "PROCEDURE" || kind == "TRIGGER" {
		return "//"
	}
	return ";"
}

var mysqlLexer = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)((?:--\s|#)[^\n]*|/\*.*?\*/|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(` + "`(?:[^`]|``)*`" + `)` + wordOrSign)
})

func (mysql) Lexer() *regexp.Regexp { return mysqlLexer() }
