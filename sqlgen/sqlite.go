package sqlgen

import (
	"encoding/hex"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// sqlite is the dialect of SQLite 3.38 and later. A trigger there has no
// variables, conditions or loops, so state lives in ontodb_lock, conditions go
// into each statement, and a routine is a view with an INSTEAD OF trigger.
type sqlite struct{}

// The values of ontodb_lock.mode besides 0. Only the writing transaction ever sees them.
const (
	modeBusy = "1"
	modeBulk = "2"
)

func (sqlite) name(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

func (sqlite) text(text string) string {
	// A statement ends at a NUL, and the shell drops a carriage return before a line feed.
	// A line that looks like a comment would be passed over when schemas are compared.
	if strings.IndexByte(text, 0) >= 0 || strings.IndexByte(text, '\r') >= 0 || strings.IndexByte(text, '\n') >= 0 && strings.Contains(text, "-- ") {
		return "CAST(x'" + hex.EncodeToString([]byte(text)) + "' AS TEXT)"
	}
	return "'" + strings.ReplaceAll(text, "'", "''") + "'"
}

func (sqlite) session() []string { return []string{"PRAGMA foreign_keys = OFF"} }

func (sqlite) begin(write bool) []string {
	if write {
		// The page size counts only for a new file. Larger pages split less often under long keys.
		return []string{"PRAGMA page_size = 16384", "PRAGMA cache_size = -16384", "PRAGMA threads = 2", "BEGIN IMMEDIATE"}
	}
	return []string{"BEGIN"}
}

func (sqlite) readOnly() string { return "PRAGMA query_only = ON" }

func (sqlite) gate(off bool) string {
	if off {
		return "UPDATE ontodb_lock SET mode = " + modeBulk
	}
	return "UPDATE ontodb_lock SET mode = 0"
}

func (sqlite) inventory() string {
	return `SELECT upper(type), name, 0 FROM sqlite_master WHERE name NOT LIKE 'sqlite\_%' ESCAPE '\'`
}

func (d sqlite) table(t table) (Object, []Object) {
	var lines []string
	clustered, primary := true, t.primary
	for _, c := range t.columns {
		line := c.name + " TEXT"
		switch c.kind {
		case flagColumn, intColumn, bigColumn:
			line = c.name + " INTEGER"
		case serialColumn:
			line, clustered, primary = c.name+" INTEGER", false, []string{c.name}
		case realColumn:
			line = c.name + " REAL"
		default:
		}
		if !c.nullable {
			line += " NOT NULL"
		} else if slices.Contains(primary, c.name) {
			// Only a table with rowids takes NULL in its primary key.
			clustered = false
		}
		if c.initial != "" {
			line += " DEFAULT " + c.initial
		}
		lines = append(lines, line)
	}
	lines = append(lines, "PRIMARY KEY ("+list(primary)+")")
	for _, k := range t.foreign {
		lines = append(lines, fmt.Sprintf("FOREIGN KEY (%s) REFERENCES %s (%s)", list(k.columns), d.name(k.parent), list(k.references)))
	}
	created := Object{Kind: "TABLE", Name: t.name, Comment: t.comment, SQL: "CREATE TABLE " + d.name(t.name) + " (\n  " + strings.Join(lines, ",\n  ") + "\n)"}
	if clustered {
		created.SQL += " WITHOUT ROWID"
	}
	var indexes []Object
	for n, i := range t.indexes {
		name, kind := t.stem+"_index_"+strconv.Itoa(n+1), "INDEX"
		if i.unique {
			kind = "UNIQUE INDEX"
		}
		indexes = append(indexes, Object{Kind: "INDEX", Name: name, Table: t.name, SQL: fmt.Sprintf("CREATE %s %s ON %s (%s)", kind, d.name(name), d.name(t.name), list(i.columns))})
	}
	return created, indexes
}

func (d sqlite) view(name, comment, query string) Object {
	return Object{Kind: "VIEW", Name: name, Comment: comment, SQL: "CREATE VIEW " + d.name(name) + " AS\n" + query}
}

func (d sqlite) routine(r routine) []Object {
	var names []string
	for _, p := range r.params {
		names = append(names, p.name)
	}
	if len(names) == 0 {
		names = []string{"none"}
	}
	view := fmt.Sprintf("CREATE VIEW %s (%s) AS SELECT %s WHERE 0", r.name, list(names), list(slices.Repeat([]string{"NULL"}, len(names))))
	return []Object{{Kind: "VIEW", Name: r.name, Comment: r.comment, SQL: view}, d.create(trigger{name: r.name, event: "INSTEAD OF INSERT", table: r.name, body: r.body})}
}

func (d sqlite) trigger(t trigger) Object {
	t.only = and("(SELECT mode FROM ontodb_lock) IS NOT "+modeBulk, t.only)
	return d.create(t)
}

func (d sqlite) create(t trigger) Object {
	var b strings.Builder
	fmt.Fprintf(&b, "CREATE TRIGGER %s %s ON %s", d.name(t.name), t.event, d.name(t.table))
	if t.only != "" {
		b.WriteString("\nWHEN " + t.only)
	}
	b.WriteString(" BEGIN\n")
	d.block(&b, nil, t.body)
	if len(t.body) == 0 {
		b.WriteString("  SELECT NULL;\n")
	}
	return Object{Kind: "TRIGGER", Name: t.name, Table: t.table, Comment: t.comment, SQL: b.String() + "END"}
}

func (d sqlite) block(b *strings.Builder, conditions []string, body []action) {
	for _, a := range body {
		var text string
		switch a := a.(type) {
		case remark:
			b.WriteString("  " + Comment(string(a)) + "\n")
			continue
		case guarded:
			d.block(b, append(slices.Clip(conditions), a.condition), a.body)
			continue
		case scour:
			d.block(b, conditions, do(a.remove))
			continue
		case amend:
			d.block(b, conditions, do(a.update))
			continue
		case each:
			text = "INSERT INTO " + a.routine + "\n    " + query{a.rows.from, slices.Concat(conditions, a.rows.where)}.selecting(list(a.values)) + " ORDER BY " + a.order
		case verbatim:
			text = string(a)
		case call:
			args := a.args
			if len(args) == 0 {
				args = []string{"NULL"}
			}
			text = "INSERT INTO " + a.routine + " SELECT " + list(args) + whereClause(conditions)
		case insert:
			text = "INSERT INTO " + a.table + " (" + list(a.columns) + ")\n    " + query{a.rows.from, slices.Concat(conditions, a.rows.where)}.selecting(list(a.values))
		case update:
			text = "UPDATE " + a.table + " SET " + a.set + whereClause(slices.Concat(conditions, a.where))
		case remove:
			text = "DELETE FROM " + a.table + whereClause(slices.Concat(conditions, a.where))
		case refuse:
			text = "SELECT " + d.raise(a)
			if len(conditions) > 0 {
				text += "\n   " + whereClause(conditions)
			}
		}
		b.WriteString("  " + text + ";\n")
	}
}

func (d sqlite) raise(r refuse) string {
	prefix := fmt.Sprintf("ontodb %d %s: ", r.code, r.code)
	if r.message == "" {
		// Before 3.47 RAISE takes only constant text. A bad JSON path aborts the statement too, and is quoted in the error.
		return "json_extract('{}', " + d.concat(d.text(prefix), r.detail) + ")"
	}
	abort := func(suffix string) string {
		return "RAISE(ABORT, " + d.text(strings.NewReplacer("\x00", " ", "\r", " ").Replace(prefix+r.message+suffix)) + ")"
	}
	if len(r.causes) == 0 {
		return abort("")
	}
	text := "CASE (SELECT told FROM ontodb_lock)"
	for _, c := range r.causes {
		text += "\n    WHEN " + c.relation + " THEN " + abort(", on adding "+c.name)
	}
	return text + "\n    ELSE " + abort("") + " END"
}

// Views nested loopDepth deep, each of which calls the next loopWidth times
// while there is work, give over a million rounds without recursion.
const (
	loopDepth = 5
	loopWidth = 16
)

func (d sqlite) loop(name, comment, condition string, body []action) []Object {
	var objects []Object
	for level := range loopDepth {
		part := name + "_" + strconv.Itoa(level)
		loop := d.routine(routine{name: part, comment: "Runs rounds of " + name + "."})
		loop[1] = d.create(trigger{name: part, event: "INSTEAD OF INSERT", table: part, only: condition, body: body})
		objects = append(objects, loop...)
		body = do(verbatim("INSERT INTO " + part + " VALUES " + list(slices.Repeat([]string{"(NULL)"}, loopWidth))))
	}
	body = append(body, when(condition, refuse{code: Unfinished, message: "the rules need too many rounds; use ontodb load or ontodb retract"})...)
	return append(objects, d.routine(routine{name: name, comment: comment, body: body})...)
}

// A round adds the facts that are on the work list when it starts.
func (d sqlite) plumbing() []Object {
	objects := d.loop("ontodb_loop", "Adds the facts on the work list until none is left.", "EXISTS (SELECT 1 FROM ontodb_work WHERE phase = 1)", do(remove{"ontodb_work", []string{"phase = 1"}}))
	objects = append(objects, d.create(trigger{
		name: "ontodb_work_taken", comment: "Taking a row off the work list does it.", event: "BEFORE DELETE", table: "ontodb_work",
		body: slices.Concat(
			when("OLD.phase = 1", invoke("put", "OLD.relation", "OLD.subject", "OLD.object", "OLD.datatype", "OLD.lang", "OLD.rule")),
			when("OLD.phase = 2", invoke("check", "OLD.relation", "OLD.subject", "OLD.rule"))),
	}))
	return append(objects, d.routine(routine{
		name:    "ontodb_drain",
		comment: "Empties the work list, then checks the foreign keys that had to wait.",
		body:    do(invoke("loop"), remove{"ontodb_work", []string{"phase = 2"}}),
	})...)
}

func (d sqlite) entry(name, comment string, body []action) (tables, logic []Object) {
	r := routine{name: name, comment: comment, body: body}
	for _, name := range tellColumns {
		r.params = append(r.params, column{name: name})
	}
	return nil, d.routine(r)
}

func (sqlite) param(name string) string      { return "NEW." + name }
func (sqlite) locking(query string) string   { return query }
func (sqlite) joinInOrder() string           { return " CROSS JOIN " }
func (sqlite) concat(parts ...string) string { return "(" + strings.Join(parts, " || ") + ")" }
func (sqlite) length(text string) string     { return "length(" + text + ")" }
func (sqlite) exact(text string) string      { return text }
func (sqlite) differ(a, b string) string     { return a + " IS NOT " + b }
func (sqlite) now() string                   { return "strftime('%Y-%m-%d %H:%M:%f', 'now')" }
func (sqlite) busy() string                  { return "((SELECT mode FROM ontodb_lock) IS " + modeBusy + ")" }
func (sqlite) change() string                { return "(SELECT change_no FROM ontodb_lock)" }

func (sqlite) setBusy(on bool) action {
	if on {
		return update{table: "ontodb_lock", set: "mode = " + modeBusy}
	}
	return update{table: "ontodb_lock", set: "mode = 0"}
}

func (d sqlite) setQuiet(on bool) action { return verbatim(d.gate(on)) }

func (sqlite) remember(relation, _ string) []action {
	return do(update{table: "ontodb_lock", set: "told = " + relation})
}

// A cast keeps only 15 digits of a real.
func (sqlite) asText(expression string) string {
	return fmt.Sprintf("iif(typeof(%[1]s) = 'real', quote(%[1]s), CAST(%[1]s AS TEXT))", expression)
}

func (d sqlite) key(v value) string {
	return fmt.Sprintf("CASE WHEN %s THEN %s ELSE %s || '@' || %s || ':' || %s END", d.isNumber(v), d.whole(v), v.datatype, v.lang, truthSpelled(v))
}

// The comparison converts the text only if all of it is a number.
func (sqlite) isNumber(v value) string {
	return fmt.Sprintf("(%[1]s IN (%[2]s) AND CAST(%[3]s AS NUMERIC) = %[3]s AND (%[3]s GLOB '*[.eE]*' OR typeof(CAST(%[3]s AS NUMERIC)) = 'integer'))",
		v.datatype, numericDatatypes, v.text)
}

func (sqlite) real(v value) string  { return "CAST(" + v.text + " AS REAL)" }
func (sqlite) whole(v value) string { return "CAST(" + v.text + " AS NUMERIC)" }

func (d sqlite) hasShape(text, shape string) string {
	pattern, whole := strings.CutSuffix(strings.ReplaceAll(shape, "9", "[0-9]"), "$")
	if !whole {
		pattern += "*"
	}
	return text + " GLOB " + d.text(pattern)
}

func (sqlite) isOBOName(text string) string {
	return fmt.Sprintf("%[1]s GLOB '[A-Z]*_?*' AND %[1]s NOT GLOB '*[/#]*' AND substr(%[1]s, 1, instr(%[1]s, '_') - 1) NOT GLOB '*[^A-Za-z0-9]*'", text)
}

func (sqlite) badName(text string) string { return "typeof(" + text + ") = 'blob'" }
func (sqlite) storesKeys() bool           { return false }
func (sqlite) rewritesRows() bool         { return false }
func (sqlite) guardsViews() bool          { return true }
func (sqlite) opensTables() bool          { return false }

// OtherTriggers asks SQLite whether it has a trigger that ontodb did not make.
const OtherTriggers = `SELECT EXISTS (SELECT 1 FROM sqlite_master WHERE type = 'trigger' AND name NOT LIKE 'ontodb\_%' ESCAPE '\')`
