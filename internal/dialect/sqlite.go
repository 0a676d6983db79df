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
// variables, conditions or loops, so state lives in ontodb_lock, conditions go
// into each statement, and a routine is a view with an INSTEAD OF trigger.
type sqlite struct{}

func (sqlite) TransactionalDDL() bool   { return true }
func (sqlite) DropsIndexesByName() bool { return true }
func (sqlite) StoresKeys() bool         { return false }
func (sqlite) RewritesRows() bool       { return false }
func (sqlite) OpensTables() bool        { return false }
func (sqlite) GuardsViews() bool        { return true }
func (sqlite) RecursesInBranches() bool { return true }
func (sqlite) OrdersJoins() bool        { return false }
func (sqlite) TakesTableAfterIn() bool  { return true }

// The values of ontodb_lock.mode besides 0. Only the writing transaction ever sees them.
const (
	modeBusy = "1"
	modeBulk = "2"
)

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

func (d sqlite) Routine(r plan.Routine) []Object {
	var names []string
	for _, p := range r.Params {
		names = append(names, p.Name)
	}
	if len(names) == 0 {
		names = []string{"none"}
	}
	view := fmt.Sprintf("CREATE VIEW %s (%s) AS SELECT %s WHERE 0", r.Name, expr.List(names), expr.List(slices.Repeat([]string{"NULL"}, len(names))))
	return []Object{
		{Kind: "VIEW", Name: r.Name, Comment: r.Comment, SQL: view},
		d.create(plan.Trigger{Name: r.Name, Event: "INSTEAD OF INSERT", Table: r.Name, Body: r.Body}),
	}
}

func (d sqlite) Trigger(t plan.Trigger) Object {
	t.When = expr.And("(SELECT mode FROM ontodb_lock) IS NOT "+modeBulk, t.When)
	return d.create(t)
}

func (d sqlite) create(t plan.Trigger) Object {
	var b strings.Builder
	fmt.Fprintf(&b, "CREATE TRIGGER %s %s ON %s", d.Name(t.Name), t.Event, d.Name(t.Table))
	if t.When != "" {
		b.WriteString("\nWHEN " + t.When)
	}
	b.WriteString(" BEGIN\n")
	d.block(&b, nil, t.Body)
	if len(t.Body) == 0 {
		b.WriteString("  SELECT NULL;\n")
	}
	return Object{Kind: "TRIGGER", Name: t.Name, Table: t.Table, Comment: t.Comment, SQL: b.String() + "END"}
}

func (d sqlite) block(b *strings.Builder, conditions []string, body []plan.Action) {
	for _, a := range body {
		var text string
		switch a := a.(type) {
		case plan.Comment:
			b.WriteString("  " + Comment(string(a)) + "\n")
			continue
		case plan.If:
			d.block(b, append(slices.Clip(conditions), a.Condition), a.Body)
			continue
		case plan.SkipRow:
			text = "SELECT RAISE(IGNORE)"
		case plan.ForEach:
			text = "INSERT INTO " + a.Routine + "\n    " + expr.Query{From: a.Rows.From, Where: slices.Concat(conditions, a.Rows.Where)}.Select(expr.List(a.Values)) + " ORDER BY " + a.Order
		case plan.Verbatim:
			text = string(a)
		case plan.Call:
			args := a.Args
			if len(args) == 0 {
				args = []string{"NULL"}
			}
			text = "INSERT INTO " + a.Routine + " SELECT " + expr.List(args) + expr.Where(conditions)
		case plan.Insert:
			text = "INSERT INTO " + a.Table + " (" + expr.List(a.Columns) + ")\n    " + expr.Query{From: a.Rows.From, Where: slices.Concat(conditions, a.Rows.Where)}.Select(expr.List(a.Values))
		case plan.Update:
			text = "UPDATE " + a.Table + " SET " + a.Set + expr.Where(slices.Concat(conditions, a.Where))
		case plan.Delete:
			text = "DELETE FROM " + a.Table + expr.Where(slices.Concat(conditions, a.Where))
		case plan.Refuse:
			text = "SELECT " + d.raise(a)
			if len(conditions) > 0 {
				text += "\n   " + expr.Where(conditions)
			}
		}
		b.WriteString("  " + text + ";\n")
	}
}

func (d sqlite) raise(r plan.Refuse) string {
	prefix := fmt.Sprintf("ontodb %d %s: ", r.Code, r.Code)
	if r.Message == "" {
		// Before 3.47 RAISE takes only constant text. A bad JSON path aborts the statement too, and is quoted in the error.
		return "json_extract('{}', " + d.Concat(d.Text(prefix), r.Detail) + ")"
	}
	abort := func(suffix string) string {
		return "RAISE(ABORT, " + d.Text(strings.NewReplacer("\x00", " ", "\r", " ").Replace(prefix+r.Message+suffix)) + ")"
	}
	if len(r.Causes) == 0 {
		return abort("")
	}
	text := "CASE (SELECT told FROM ontodb_lock)"
	for _, c := range r.Causes {
		text += "\n    WHEN " + c.Relation + " THEN " + abort(", on adding "+c.Name)
	}
	return text + "\n    ELSE " + abort("") + " END"
}

// Views nested loopDepth deep, each of which calls the next loopWidth times
// while there is work, give over a million rounds without recursion.
const (
	loopDepth = 5
	loopWidth = 16
)

func (d sqlite) Loop(name, comment, condition string, body []plan.Action) []Object {
	var objects []Object
	for level := range loopDepth {
		part := name + "_" + strconv.Itoa(level)
		loop := d.Routine(plan.Routine{Name: part, Comment: "Runs rounds of " + name + "."})
		loop[1] = d.create(plan.Trigger{Name: part, Event: "INSTEAD OF INSERT", Table: part, When: condition, Body: body})
		objects = append(objects, loop...)
		body = plan.Do(plan.Verbatim("INSERT INTO " + part + " VALUES " + expr.List(slices.Repeat([]string{"(NULL)"}, loopWidth))))
	}
	body = append(body, plan.When(condition, plan.Refuse{Code: plan.Unfinished, Message: "the rules need too many rounds; use ontodb load or ontodb retract"})...)
	return append(objects, d.Routine(plan.Routine{Name: name, Comment: comment, Body: body})...)
}

// A round adds the facts that are on the work list when it starts.
func (d sqlite) CoreRoutines() []Object {
	objects := d.Loop("ontodb_loop", "Adds the facts on the work list until none is left.",
		"EXISTS (SELECT 1 FROM ontodb_work WHERE phase = 1)",
		plan.Do(plan.Delete{Table: "ontodb_work", Where: []string{"phase = 1"}}))
	objects = append(objects, d.create(plan.Trigger{
		Name: "ontodb_work_taken", Comment: "Taking a row off the work list does it.", Event: "BEFORE DELETE", Table: "ontodb_work",
		Body: slices.Concat(
			plan.When("OLD.phase = 1", plan.Invoke("put", "OLD.relation", "OLD.subject", "OLD.object", "OLD.datatype", "OLD.lang", "OLD.rule")),
			plan.When("OLD.phase = 2", plan.Invoke("check", "OLD.relation", "OLD.subject", "OLD.rule"))),
	}))
	return append(objects, d.Routine(plan.Routine{
		Name:    "ontodb_drain",
		Comment: "Empties the work list, then checks the foreign keys that had to wait.",
		Body:    plan.Do(plan.Invoke("loop"), plan.Delete{Table: "ontodb_work", Where: []string{"phase = 2"}}),
	})...)
}

func (d sqlite) Entry(name, comment string, columns []string, body []plan.Action) (tables, logic []Object) {
	r := plan.Routine{Name: name, Comment: comment, Body: body}
	for _, name := range columns {
		r.Params = append(r.Params, plan.Column{Name: name})
	}
	return nil, d.Routine(r)
}

func (sqlite) Param(name string) string    { return "NEW." + name }
func (sqlite) Locking(query string) string { return query }
func (sqlite) JoinInOrder() string         { return " CROSS JOIN " }
func (sqlite) Differ(a, b string) string   { return a + " IS NOT " + b }
func (sqlite) Busy() string                { return "((SELECT mode FROM ontodb_lock) IS " + modeBusy + ")" }
func (sqlite) Change() string              { return "(SELECT change_no FROM ontodb_lock)" }

func (sqlite) SetBusy(on bool) plan.Action {
	if on {
		return plan.Update{Table: "ontodb_lock", Set: "mode = " + modeBusy}
	}
	return plan.Update{Table: "ontodb_lock", Set: "mode = 0"}
}

func (d sqlite) SetQuiet(on bool) plan.Action { return plan.Verbatim(d.Gate(on)) }

func (sqlite) Remember(relation, _ string) []plan.Action {
	return plan.Do(plan.Update{Table: "ontodb_lock", Set: "told = " + relation})
}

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

func (sqlite) ExistsHint() string      { return "" }
func (sqlite) Unlimited() string       { return "-1" }
func (sqlite) Delimiter(string) string { return ";" }

var sqliteLexer = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)(--[^\n]*|/\*.*?\*/|'[^']*')|("(?:[^"]|"")*"|` + "`(?:[^`]|``)*`" + `|\[[^\]]*\])` + wordOrSign)
})

func (sqlite) Lexer() *regexp.Regexp { return sqliteLexer() }
