package dialect

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// stateTable has one row, and a column for each variable.
const stateTable = "ontodb_state"

func (sqlite) Variable(name string) string    { return "(SELECT " + name + " FROM " + stateTable + ")" }
func (sqlite) RowsAdded() string              { return "changes()" }
func (sqlite) Remember(string) []plan.Action  { return nil }
func (d sqlite) SetQuiet(on bool) plan.Action { return plan.Verbatim(d.Gate(on)) }

func (sqlite) OpenVariables() []plan.Action {
	return plan.Do(plan.Insert{Table: stateTable, Columns: []string{"id"}, Values: []string{"1"}, SkipsKnown: true})
}

func (d sqlite) Support(variables []plan.Column) (tables, logic []Object) {
	t := plan.Table{
		Name: stateTable, Comment: "The variables of the triggers. They mean nothing between statements.",
		Columns: plan.Columns(plan.RowColumn, "id"), Primary: []string{"id"},
	}
	for _, v := range variables {
		t.Columns = append(t.Columns, plan.Optional(v.Kind, v.Name)...)
	}
	created, _ := d.Table(t)
	return []Object{created}, nil
}

// callable returns the view that stands for a routine. Inserting a row calls it.
func callable(name, comment string, params []plan.Column) Object {
	var names []string
	for _, p := range params {
		names = append(names, p.Name)
	}
	if len(names) == 0 {
		names = []string{"none"}
	}
	sql := fmt.Sprintf("CREATE VIEW %s (%s) AS SELECT %s WHERE 0", name, expr.List(names), expr.List(slices.Repeat([]string{"NULL"}, len(names))))
	return Object{Kind: "VIEW", Name: name, Comment: comment, SQL: wrapped(sqlite{}, sql)}
}

const onCall = "INSTEAD OF INSERT"

func (d sqlite) Routine(r plan.Routine) []Object {
	return []Object{callable(r.Name, r.Comment, r.Params), d.create(plan.Trigger{Name: r.Name, Event: onCall, Table: r.Name, When: r.When, Body: r.Body})}
}

// A switch is a view with a trigger for each case, or for each run of short ones. Past triggersPerView, runs of those get views of their own.
const (
	triggersPerView = 24
	shortCases      = 8
)

// branch is what a switch does for a range of keys.
type branch struct {
	first, last int
	comment     string
	body        []plan.Action
}

func (d sqlite) Switch(s plan.Switch) []Object {
	if len(s.Cases) == 0 {
		return d.Routine(plan.Routine{Name: s.Name, Comment: s.Comment, Params: s.Params})
	}
	size := 1
	if s.Short {
		size = shortCases
	}
	var branches []branch
	for run := range slices.Chunk(s.Cases, size) {
		b := branch{first: run[0].Key, last: run[len(run)-1].Key, comment: run[0].Comment, body: run[0].Body}
		if len(run) > 1 {
			b.comment, b.body = "", nil
			for _, c := range run {
				b.body = append(b.body, plan.When(d.Param(s.Params[0].Name)+" = "+strconv.Itoa(c.Key), c.Body...)...)
			}
		}
		branches = append(branches, b)
	}
	return d.branching(s.Name, s.Comment, s.Params, branches)
}

func (d sqlite) branching(name, comment string, params []plan.Column, branches []branch) (objects []Object) {
	if len(branches) > triggersPerView {
		var args []string
		for _, p := range params {
			args = append(args, d.Param(p.Name))
		}
		size := triggersPerView
		for size*triggersPerView < len(branches) {
			size *= triggersPerView
		}
		var calls []branch
		for run := range slices.Chunk(branches, size) {
			part := name + "_" + strconv.Itoa(len(calls)+1)
			objects = append(objects, d.branching(part, "A part of "+name+".", params, run)...)
			calls = append(calls, branch{first: run[0].first, last: run[len(run)-1].last, body: plan.Do(plan.Call{Routine: part, Args: args})})
		}
		branches = calls
	}
	objects = append(objects, callable(name, comment, params))
	for _, b := range branches {
		when := d.Param(params[0].Name) + " = " + strconv.Itoa(b.first)
		if b.first != b.last {
			when = fmt.Sprintf("%s BETWEEN %d AND %d", d.Param(params[0].Name), b.first, b.last)
		}
		trigger := name + "_case_" + strings.Replace(strconv.Itoa(b.first), "-", "minus_", 1)
		objects = append(objects, d.create(plan.Trigger{Name: trigger, Comment: b.comment, Event: onCall, Table: name, When: when, Body: b.body}))
	}
	return objects
}

func (d sqlite) Trigger(t plan.Trigger) Object {
	t.When = expr.And("(SELECT mode FROM ontodb_lock) IS NOT "+modeBulk, t.When)
	return d.create(t)
}

func (d sqlite) create(t plan.Trigger) Object {
	var b strings.Builder
	if len(t.Of) > 0 {
		t.Event += " OF " + expr.List(t.Of)
	}
	fmt.Fprintf(&b, "CREATE TRIGGER %s %s ON %s", d.Name(t.Name), t.Event, d.Name(t.Table))
	if t.When != "" {
		b.WriteString("\nWHEN " + t.When)
	}
	b.WriteString(" BEGIN\n")
	d.block(&b, nil, t.Body)
	if len(t.Body) == 0 {
		b.WriteString("  SELECT NULL;\n")
	}
	return Object{Kind: "TRIGGER", Name: t.Name, Table: t.Table, Comment: t.Comment, SQL: wrapped(d, b.String()) + "END"}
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
			text = "SELECT RAISE(IGNORE)" + expr.Where(conditions)
		case plan.ForEach:
			a.Rows.Where = slices.Concat(conditions, a.Rows.Where)
			text = "INSERT INTO " + a.Routine + "\n    " + a.Select()
		case plan.Verbatim:
			text = string(a)
		case plan.Call:
			if len(a.Args) == 0 {
				a.Args = []string{"NULL"}
			}
			text = "INSERT INTO " + a.Routine + " " + sqliteRows(a.Args, expr.Query{Where: conditions})
		case plan.Insert:
			text = d.insert(a, conditions)
		case plan.Assign:
			text = "UPDATE " + stateTable + " SET " + sqliteAssignments(a) + expr.Where(conditions)
		case plan.Update:
			text = "UPDATE " + a.Table + " SET " + a.Set + expr.Where(slices.Concat(conditions, a.Where))
		case plan.Delete:
			text = "DELETE FROM " + a.Table + expr.Where(slices.Concat(conditions, a.Where))
		case plan.DeleteListed:
			keys := a.Rows.And(conditions...).Select(a.Alias + "." + strings.Join(a.Key, ", "+a.Alias+"."))
			text = "DELETE FROM " + a.Table + " WHERE (" + expr.List(a.Key) + ") IN (" + keys + ")"
		case plan.Refuse:
			text = "SELECT " + d.raise(a) + expr.Where(conditions)
		}
		b.WriteString("  " + text + ";\n")
	}
}

// sqliteRows prefers VALUES, for which SQLite needs no temporary table.
func sqliteRows(values []string, rows expr.Query) string {
	if rows.From == "" && expr.And(rows.Where...) == "" {
		return "VALUES (" + expr.List(values) + ")"
	}
	return rows.Select(expr.List(values))
}

// A client's OR IGNORE or OR REPLACE does not override ON CONFLICT.
func (sqlite) insert(in plan.Insert, conditions []string) string {
	in.Rows.Where = slices.Concat(conditions, in.Rows.Where)
	text := "INSERT INTO " + in.Table + " (" + expr.List(in.Columns) + ")\n    " + sqliteRows(in.Values, in.Rows)
	if in.SkipsKnown {
		text += "\n    ON CONFLICT DO NOTHING"
	}
	if in.IfKnown != "" {
		text += "\n    ON CONFLICT DO UPDATE SET " + in.IfKnown
	}
	return text
}

func sqliteAssignments(a plan.Assign) string {
	if a.Rows.From != "" {
		return "(" + expr.List(a.Names) + ") = (" + a.Rows.Select(expr.List(a.Values)) + expr.OrderBy(a.Order) + " LIMIT 1)"
	}
	assignments := make([]string, len(a.Names))
	for i, name := range a.Names {
		assignments[i] = name + " = " + a.Values[i]
	}
	return expr.List(assignments)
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
	text := "CASE " + r.Told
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
	part := func(level int) string { return name + "_" + strconv.Itoa(level) }
	for level := range loopDepth {
		objects = append(objects, d.Routine(plan.Routine{Name: part(level), Comment: "Runs rounds of " + name + ".", When: condition, Body: body})...)
		body = plan.Do(plan.Verbatim("INSERT INTO " + part(level) + " VALUES " + expr.List(slices.Repeat([]string{"(0)"}, loopWidth))))
	}
	tooLong := plan.When(condition, plan.Refuse{Code: plan.Unfinished, Message: "the rules need too many rounds; use ontodb load or ontodb retract"})
	rest := plan.Routine{Name: part(loopDepth), Comment: "Runs the later rounds of " + name + ".", When: condition, Body: append(body, tooLong...)}
	// Most loops end within the first call, and so never test the conditions of the levels above it.
	whole := plan.Routine{Name: name, Comment: comment, Body: plan.Do(plan.Call{Routine: part(1)}, plan.Call{Routine: rest.Name})}
	return slices.Concat(objects, d.Routine(rest), d.Routine(whole))
}

func (d sqlite) Entry(e plan.Entry) (tables, logic []Object) {
	return nil, d.Routine(plan.Routine{Name: e.Name, Comment: e.Comment, Params: e.Columns, Body: append(plan.Do(e.Begin), e.Body...)})
}
