package dialect

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// The variables are a row of the type of [stateTable], which each function calls vars. A statement
// then takes them as parameters of its cached plan, and setting one writes nothing.
const (
	postgresVariables = "vars"
	// rowsAdded is read from the diagnostics for the action after an insert, and toldFact is what Remember notes.
	rowsAdded = "rows_added"
	toldFact  = "told_fact"
)

// pinnedPath keeps a function to the schema in which it was made. [postgres.Session] has put pg_temp last.
const pinnedPath = "SET search_path FROM CURRENT"

func (postgres) Variable(name string) string  { return postgresVariables + "." + name }
func (postgres) OpenVariables() []plan.Action { return nil }
func (d postgres) RowsAdded() string          { return d.Variable(rowsAdded) }

func (postgres) Remember(fact string) []plan.Action {
	return plan.Do(plan.Assign{Names: []string{toldFact}, Values: []string{fact}})
}

func (d postgres) Support(variables []plan.Column) (tables, logic []Object) {
	t := plan.Table{Name: stateTable, Comment: "Has no rows. Its type holds the variables that ontodb's functions hand on."}
	for _, v := range slices.Concat(variables, plan.Columns(plan.BigColumn, rowsAdded), plan.Columns(plan.TextColumn, toldFact)) {
		t.Columns = append(t.Columns, plan.Optional(v.Kind, v.Name)...)
	}
	created, _ := d.Table(t)
	return []Object{created}, d.refusal()
}

// sqlState returns the integrity violation that is nearest to a refusal.
func sqlState(code plan.Refusal) string {
	return cmp.Or(map[plan.Refusal]string{
		plan.Conflict: "23514", plan.ForeignKey: "23503", plan.Key: "23505", plan.Datatype: "23514", plan.StillNeeded: "23001",
	}[code], "23000")
}

func refusalPrefix(code plan.Refusal) string { return fmt.Sprintf("ontodb %d %s: ", code, code) }

func (d postgres) refusal() []Object {
	return d.Routine(plan.Routine{
		Name: "ontodb_refuse", Comment: "Fails the client's statement, and names the fact that was being added.",
		Params: plan.Columns(plan.TextColumn, "state", "message"),
		Body: slices.Concat(
			plan.When("strpos(p_message, "+d.Variable(toldFact)+") = 0", plan.Verbatim("p_message := p_message || ', on adding ' || "+d.Variable(toldFact))),
			plan.Do(plan.Verbatim("RAISE EXCEPTION USING ERRCODE = p_state, MESSAGE = p_message"))),
	})
}

func (d postgres) StandaloneRefusal(code plan.Refusal, message string) plan.Action {
	return plan.Verbatim(fmt.Sprintf("RAISE EXCEPTION USING ERRCODE = '%s', MESSAGE = %s", sqlState(code), d.Text(refusalPrefix(code)+message)))
}

func (d postgres) refuse(r plan.Refuse) plan.Call {
	message := d.Text(refusalPrefix(r.Code) + r.Message)
	if r.Detail != "" {
		message = d.Text(refusalPrefix(r.Code)) + " || coalesce(" + r.Detail + ", " + d.Text(r.Message) + ")"
	}
	return plan.Invoke("refuse", d.Text(sqlState(r.Code)), message)
}

func postgresParam(c plan.Column) string {
	if c.Kind.IsText() {
		return "text"
	}
	return "bigint"
}

// dollarQuoted puts a function's body between marks that no text in it can end.
func dollarQuoted(body string) string {
	mark := "$$"
	for strings.Contains(body, mark) {
		mark = "$_" + mark[1:]
	}
	return mark + "\n" + body + "\n" + mark
}

func (d postgres) function(name, comment string, params []plan.Column, body string) []Object {
	declared := []string{postgresVariables + " " + stateTable}
	for _, p := range params {
		declared = append(declared, d.Param(p.Name)+" "+postgresParam(p))
	}
	head := wrapped(d, "CREATE FUNCTION "+name+"("+expr.List(declared)+")")
	declaration, body := cutDeclaration(body)
	body = wrapped(d, declaration) + "BEGIN\n" + wrapped(d, body) + "  RETURN " + postgresVariables + ";\nEND"
	sql := head + "\nRETURNS " + stateTable + " LANGUAGE plpgsql " + pinnedPath + " AS " + dollarQuoted(body)
	return []Object{{Kind: "FUNCTION", Name: name, Comment: comment, SQL: sql}}
}

func (d postgres) Routine(r plan.Routine) []Object {
	var b strings.Builder
	d.block(&b, "  ", plan.When(r.When, r.Body...))
	return d.function(r.Name, r.Comment, r.Params, b.String())
}

func (d postgres) Switch(s plan.Switch) []Object {
	var b strings.Builder
	writeCases(&b, "  ", d.Param(s.Params[0].Name), s.Cases, d.block)
	return d.function(s.Name, s.Comment, s.Params, b.String())
}

func (d postgres) Loop(name, comment, condition string, body []plan.Action) []Object {
	var b strings.Builder
	d.block(&b, "    ", body)
	return d.function(name, comment, nil, "  WHILE "+enclosed(condition)+" LOOP\n"+b.String()+"  END LOOP;\n")
}

// enclosed keeps the THEN of a CASE from ending the condition that it is in.
func enclosed(condition string) string {
	if strings.Contains(condition, " THEN ") {
		return "(" + condition + ")"
	}
	return condition
}

func (d postgres) block(b *strings.Builder, indent string, body []plan.Action) {
	for i, a := range body {
		var lines []string
		switch a := a.(type) {
		case plan.Comment:
			b.WriteString(indent + Comment(string(a)) + "\n")
			continue
		case plan.Verbatim:
			lines = []string{string(a)}
		case plan.If:
			b.WriteString(indent + "IF " + enclosed(a.Condition) + " THEN\n")
			d.block(b, indent+"  ", a.Body)
			lines = []string{"END IF"}
		case plan.Call:
			lines = []string{d.call(a)}
		case plan.Insert:
			lines = d.insert(a)
			if i+1 < len(body) && d.readsRowsAdded(body[i+1]) {
				lines[len(lines)-1] += ";"
				lines = append(lines, "GET DIAGNOSTICS "+d.RowsAdded()+" = ROW_COUNT")
			}
		case plan.Assign:
			lines = d.assign(a)
		case plan.Update:
			lines = []string{"UPDATE " + a.Table + " SET " + a.Set + expr.Where(a.Where)}
		case plan.Delete:
			lines = []string{"DELETE FROM " + a.Table + expr.Where(a.Where)}
		case plan.DeleteListed:
			lines = d.deleteListed(a)
		case plan.Rewrite:
			lines = d.rewrite(a)
		case plan.ForEach:
			lines = d.forEach(a)
		case plan.Refuse:
			lines = []string{d.call(d.refuse(a))}
		}
		b.WriteString(indent + strings.Join(lines, "\n"+indent) + ";\n")
	}
}

func (postgres) call(c plan.Call) string {
	if isInOtherSchema(c.Routine) {
		return "PERFORM " + c.Routine + "(" + expr.List(append([]string{"NULL"}, c.Args...)) + ")"
	}
	return postgresVariables + " := " + c.Routine + "(" + expr.List(append([]string{postgresVariables}, c.Args...)) + ")"
}

// insert takes a table with IfKnown to be one of ontodb's own, whose stem is its name.
func (postgres) insert(in plan.Insert) []string {
	lines := []string{"INSERT INTO " + in.Table + " (" + expr.List(in.Columns) + ")", "  VALUES (" + expr.List(in.Values) + ")"}
	if in.Rows.From != "" || expr.And(in.Rows.Where...) != "" {
		lines[1] = "  " + in.Rows.Select(expr.List(in.Values))
	}
	if in.SkipsKnown {
		lines = append(lines, "  ON CONFLICT DO NOTHING")
	}
	if in.IfKnown != "" {
		lines = append(lines, "  ON CONFLICT ON CONSTRAINT "+primaryKeyOf(in.Table)+" DO UPDATE SET "+in.IfKnown)
	}
	return lines
}

func (d postgres) readsRowsAdded(a plan.Action) bool {
	switch a := a.(type) {
	case plan.Assign:
		return strings.Contains(expr.List(a.Values), d.RowsAdded())
	case plan.If:
		return strings.Contains(a.Condition, d.RowsAdded())
	}
	return false
}

func (d postgres) assign(a plan.Assign) []string {
	var variables, assignments []string
	for i, name := range a.Names {
		variables = append(variables, d.Variable(name))
		assignments = append(assignments, d.Variable(name)+" := "+a.Values[i])
	}
	if a.Rows.From == "" {
		return []string{strings.Join(assignments, "; ")}
	}
	return []string{a.Rows.Select(expr.List(a.Values)+" INTO "+expr.List(variables)) + expr.OrderBy(a.Order) + " LIMIT 1"}
}

// deleteListed looks each row up, and then deletes them by their addresses, so that no plan reads the whole table.
func (d postgres) deleteListed(a plan.DeleteListed) []string {
	row := expr.Query{From: a.Table}
	for _, column := range a.Key {
		row = row.And(a.Table + "." + column + " = " + a.Alias + "." + column)
	}
	return []string{"DELETE FROM " + a.Table + " WHERE ctid = ANY (ARRAY(", "  " + a.Rows.Select("("+row.Select("ctid")+")") + "))"}
}

var nextAssignment = regexp.MustCompile(`, (NEW\.\w+ = )`)

// rewrite makes a statement of each assignment.
func (postgres) rewrite(r plan.Rewrite) []string {
	return []string{nextAssignment.ReplaceAllString(string(r), "; $1")}
}

func (d postgres) forEach(e plan.ForEach) []string {
	var names, declared []string
	for _, p := range e.Params {
		names, declared = append(names, "v_"+p.Name), append(declared, "v_"+p.Name+" "+postgresParam(p)+";")
	}
	call := d.call(plan.Call{Routine: e.Routine, Args: names}) + ";"
	lines := []string{"DECLARE " + strings.Join(declared, " "), "BEGIN"}
	if e.FirstOnly {
		// This spares a cursor.
		return append(lines, "  "+e.Select(), "    INTO "+expr.List(names)+";", "  IF FOUND THEN", "    "+call, "  END IF;", "END")
	}
	return append(lines, "  FOR "+expr.List(names)+" IN "+e.Select(), "  LOOP", "    "+call, "  END LOOP;", "END")
}
