package dialect

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// NOW() is fixed for a client's whole statement, so a mark that an error leaves behind has expired by the next.
const mysqlIsQuiet = "@ontodb_quiet <=> NOW(6) + 0"

func (mysql) Variable(name string) string  { return "@ontodb_" + name }
func (mysql) OpenVariables() []plan.Action { return plan.Do(plan.Verbatim("SET @ontodb_row = NULL")) }
func (mysql) RowsAdded() string            { return "ROW_COUNT()" }

func (mysql) SetQuiet(on bool) plan.Action {
	if on {
		return plan.Verbatim("SET @ontodb_quiet = NOW(6) + 0")
	}
	return plan.Verbatim("SET @ontodb_quiet = NULL")
}

func (mysql) Remember(fact string) []plan.Action {
	return plan.Do(plan.Verbatim("SET @ontodb_row = LEFT(" + fact + ", 128)"))
}

func mysqlVariable(prefix string, c plan.Column) string {
	if c.Kind.IsText() {
		return prefix + c.Name + " LONGTEXT CHARSET utf8mb4"
	}
	return prefix + c.Name + " BIGINT"
}

func (d mysql) Routine(r plan.Routine) []Object {
	var b strings.Builder
	d.block(&b, "  ", plan.When(r.When, r.Body...))
	return d.procedure(r.Name, r.Comment, r.Params, b.String())
}

func (d mysql) procedure(name, comment string, params []plan.Column, body string) []Object {
	var declared []string
	for _, p := range params {
		declared = append(declared, mysqlVariable("p_", p))
	}
	sql := fmt.Sprintf("CREATE PROCEDURE %s(%s) SQL SECURITY INVOKER\nBEGIN\n%sEND", name, expr.List(declared), body)
	return []Object{{Kind: "PROCEDURE", Name: name, Comment: comment, SQL: wrapped(d, withinPlane(sql))}}
}

// Within one procedure a table is opened once, however many cases name it.
func (d mysql) Switch(s plan.Switch) []Object {
	var b strings.Builder
	writeCases(&b, "  ", d.Param(s.Params[0].Name), s.Cases, d.block)
	return d.procedure(s.Name, s.Comment, s.Params, b.String())
}

// writeCases halves the keys, since each test is dear: it costs MySQL a walk over all its open tables.
func writeCases(b *strings.Builder, indent, key string, cases []plan.Case, block func(*strings.Builder, string, []plan.Action)) {
	const fewCases = 4
	if half := len(cases) / 2; len(cases) > fewCases {
		fmt.Fprintf(b, "%sIF %s < %d THEN\n", indent, key, cases[half].Key)
		writeCases(b, indent+" ", key, cases[:half], block)
		b.WriteString(indent + "ELSE\n")
		writeCases(b, indent+" ", key, cases[half:], block)
		b.WriteString(indent + "END IF;\n")
		return
	}
	word := "IF"
	for _, c := range cases {
		fmt.Fprintf(b, "%s%s %s = %d THEN\n", indent, word, key, c.Key)
		if c.Comment != "" {
			b.WriteString(indent + "  " + Comment(c.Comment) + "\n")
		}
		block(b, indent+"  ", c.Body)
		word = "ELSEIF"
	}
	if len(cases) > 0 {
		b.WriteString(indent + "END IF;\n")
	}
}

func (d mysql) Trigger(t plan.Trigger) Object {
	var b strings.Builder
	fmt.Fprintf(&b, "CREATE TRIGGER %s %s ON %s FOR EACH ROW\nIF %s THEN\n", d.Name(t.Name), t.Event,
		d.Name(t.Table), expr.And("@ontodb_bulk IS NULL", expr.Not(mysqlIsQuiet), t.When))
	d.block(&b, "  ", t.Body)
	if len(t.Own) > 0 {
		b.WriteString("ELSEIF @ontodb_bulk IS NULL THEN\n")
		d.block(&b, "  ", t.Own)
	}
	return Object{Kind: "TRIGGER", Name: t.Name, Table: t.Table, Comment: t.Comment, SQL: wrapped(d, withinPlane(b.String())) + "END IF"}
}

func (d mysql) block(b *strings.Builder, indent string, body []plan.Action) {
	for _, a := range body {
		var text string
		switch a := a.(type) {
		case plan.Comment:
			b.WriteString(indent + Comment(string(a)) + "\n")
			continue
		case plan.Verbatim:
			text = strings.ReplaceAll(string(a), "\n", "\n"+indent)
		case plan.If:
			b.WriteString(indent + "IF " + a.Condition + " THEN\n")
			d.block(b, indent+"  ", a.Body)
			text = "END IF"
		case plan.Call:
			text = "CALL " + a.Routine + "(" + expr.List(a.Args) + ")"
		case plan.Insert:
			text = strings.Join(d.insert(a), "\n"+indent+"  ")
		case plan.Assign:
			text = strings.Join(d.assign(a), "\n"+indent)
		case plan.Update:
			text = "UPDATE " + a.Table + " SET " + a.Set + expr.Where(a.Where) + safeLimit(a.Unkeyed)
		case plan.Delete:
			text = "DELETE FROM " + a.Table + expr.Where(a.Where) + safeLimit(a.Unkeyed)
		case plan.DeleteListed:
			text = d.deleteListed(a)
		case plan.Rewrite:
			text = "SET " + string(a)
		case plan.ForEach:
			text = strings.Join(d.forEach(a), "\n"+indent)
		case plan.Refuse:
			text = fmt.Sprintf("CALL ontodb_refuse(%d, %s, %s, %s)", a.Code, d.Text(a.Code.String()), d.Text(a.Message), cmp.Or(a.Detail, "NULL"))
		}
		b.WriteString(indent + text + ";\n")
	}
}

func (d mysql) insert(in plan.Insert) []string {
	lines := []string{"INSERT INTO " + in.Table + " (" + expr.List(in.Columns) + ")"}
	if in.Rows.From == "" {
		lines[0] += " VALUES (" + expr.List(in.Values) + ")"
	} else {
		lines = append(lines, d.Locking(in.Rows.Select(expr.List(in.Values))))
	}
	if in.SkipsKnown {
		column := in.Table + "." + in.Columns[0]
		lines = append(lines, "ON DUPLICATE KEY UPDATE "+column+" = "+column)
	}
	if in.IfKnown != "" {
		lines = append(lines, "ON DUPLICATE KEY UPDATE "+in.Table+"."+in.IfKnown)
	}
	return lines
}

func (d mysql) assign(a plan.Assign) []string {
	var variables, assignments, emptied []string
	for i, name := range a.Names {
		variable := d.Variable(name)
		variables = append(variables, variable)
		assignments = append(assignments, variable+" = "+a.Values[i])
		emptied = append(emptied, variable+" = NULL")
	}
	if a.Rows.From == "" {
		return []string{"SET " + expr.List(assignments)}
	}
	return []string{
		"BEGIN",
		"  DECLARE CONTINUE HANDLER FOR NOT FOUND SET " + expr.List(emptied) + ";",
		"  " + d.selectInto(a.Values, variables, a.Rows, a.Order) + ";",
		"END",
	}
}

func (d mysql) selectInto(values, variables []string, rows expr.Query, order string) string {
	return d.Locking(rows.Select(expr.List(values)+" INTO "+expr.List(variables)) + expr.OrderBy(order) + " LIMIT 1")
}

// MariaDB would read the whole table to test a subquery.
func (d mysql) deleteListed(a plan.DeleteListed) string {
	conditions := a.Rows.Where
	for _, column := range a.Key {
		conditions = append(conditions, a.Table+"."+column+" = "+a.Alias+"."+column)
	}
	return "DELETE " + a.Table + " FROM " + a.Rows.From + d.JoinInOrder() + a.Table + d.RoutineHint("") + expr.Where(conditions)
}

func (d mysql) forEach(e plan.ForEach) []string {
	lines := []string{"BEGIN", "  DECLARE v_more INT DEFAULT 1;"}
	var names []string
	for _, p := range e.Params {
		lines, names = append(lines, "  DECLARE "+mysqlVariable("v_", p)+";"), append(names, "v_"+p.Name)
	}
	const handler = "BEGIN DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;"
	call := "IF v_more THEN CALL " + e.Routine + "(" + expr.List(names) + "); END IF;"
	if e.FirstOnly {
		// This spares the temporary table of a cursor.
		return append(lines, "  "+handler, "    "+d.selectInto(e.Values, names, e.Rows, e.Order)+";", "  END;", "  "+call, "END")
	}
	return append(lines,
		"  DECLARE v_rows CURSOR FOR "+d.Locking(e.Select())+";",
		"  OPEN v_rows;",
		"  WHILE v_more DO",
		"    "+handler+" FETCH v_rows INTO "+expr.List(names)+"; END;",
		"    "+call,
		"  END WHILE;",
		"  CLOSE v_rows;",
		"END")
}

func (d mysql) Loop(name, comment, condition string, body []plan.Action) []Object {
	var b strings.Builder
	d.block(&b, "    ", body)
	return d.procedure(name, comment, nil, "  WHILE "+condition+" DO\n"+b.String()+"  END WHILE;\n")
}

func (d mysql) Support([]plan.Column) (tables, logic []Object) {
	pages, turning := d.receiptPages()
	return []Object{pages}, append(turning, d.refusal()...)
}

func (d mysql) refusal() []Object {
	return d.Routine(plan.Routine{
		Name:    "ontodb_refuse",
		Comment: "Fails the client's statement, even under IGNORE. A message holds 128 characters.",
		Params:  []plan.Column{{Name: "code", Kind: plan.IntColumn}, {Name: "kind"}, {Name: "message"}, {Name: "detail"}},
		Body: plan.Do(plan.Verbatim(`DECLARE v_text LONGTEXT CHARSET utf8mb4 DEFAULT CONCAT('ontodb ', p_code, ' ', p_kind, ': ');
SET v_text = CONCAT(v_text, IF(p_message = '' OR CHAR_LENGTH(v_text) + CHAR_LENGTH(p_detail) <= 128, p_detail, p_message));
IF p_code <= 30004 AND LOCATE(CAST(@ontodb_row AS BINARY), CAST(v_text AS BINARY)) = 0 THEN
  SET v_text = CONCAT(v_text, ', on adding ', @ontodb_row);
END IF;
SET v_text = LEFT(v_text, 128), @ontodb_quiet = NULL;
SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = p_code, MESSAGE_TEXT = v_text`)),
	})
}

// safeLimit lets a statement that may name no key through safe-update mode, which wants a key or a limit.
func safeLimit(unkeyed bool) string {
	if !unkeyed {
		return ""
	}
	return " LIMIT " + strconv.FormatInt(math.MaxInt64, 10)
}
