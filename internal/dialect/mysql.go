package dialect

import (
	"cmp"
	"fmt"
	"math"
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
type mysql struct{}

func (mysql) TransactionalDDL() bool   { return false }
func (mysql) DropsIndexesByName() bool { return false }
func (mysql) StoresKeys() bool         { return true }
func (mysql) RewritesRows() bool       { return true }
func (mysql) OpensTables() bool        { return true }
func (mysql) GuardsViews() bool        { return false }
func (mysql) RecursesInBranches() bool { return false }
func (mysql) OrdersJoins() bool        { return true }
func (mysql) TakesTableAfterIn() bool  { return false }

// mysqlCollate names the binary collation that does not pad. Each server skips the other's comment.
const mysqlCollate = "/*M! COLLATE utf8mb4_nopad_bin */ /*!80017 COLLATE utf8mb4_0900_bin */"

func mysqlTableOptions(family string) string {
	comment := strings.TrimSpace("ontodb " + family)
	return "ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='" + comment + "' CHARSET=utf8mb4 " + strings.ReplaceAll(mysqlCollate, "COLLATE ", "COLLATE=")
}

var mysqlEscapes = strings.NewReplacer(`\`, `\\`, `'`, `''`, "\x00", `\0`, "\n", `\n`, "\r", `\r`, "\x1a", `\Z`)

func (mysql) Name(name string) string { return "`" + strings.ReplaceAll(name, "`", "``") + "`" }
func (mysql) Text(text string) string { return "'" + mysqlEscapes.Replace(text) + "'" }

var mysqlTypes = map[plan.ColumnType]string{
	// One character to spare shows a trigger that IGNORE has cut a name short.
	plan.NameColumn:   "VARCHAR(" + strconv.Itoa(plan.MaxName+1) + ")",
	plan.AliasColumn:  "VARCHAR(" + strconv.Itoa(plan.MaxAlias) + ")",
	plan.TextColumn:   "LONGTEXT",
	plan.KeyColumn:    "VARCHAR(64)",
	plan.FlagColumn:   "TINYINT",
	plan.IntColumn:    "INT",
	plan.RowColumn:    "INT",
	plan.BigColumn:    "BIGINT",
	plan.RealColumn:   "DOUBLE",
	plan.TimeColumn:   "DATETIME(6)",
	plan.SerialColumn: "BIGINT AUTO_INCREMENT",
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

func mysqlVariable(prefix string, c plan.Column) string {
	if c.Kind.IsText() {
		return prefix + c.Name + " LONGTEXT CHARSET utf8mb4"
	}
	return prefix + c.Name + " BIGINT"
}

func (d mysql) Routine(r plan.Routine) []Object {
	var params []string
	for _, p := range r.Params {
		params = append(params, mysqlVariable("p_", p))
	}
	var b strings.Builder
	fmt.Fprintf(&b, "CREATE PROCEDURE %s(%s) SQL SECURITY INVOKER\nBEGIN\n", r.Name, expr.List(params))
	d.block(&b, "  ", r.Body)
	return []Object{{Kind: "PROCEDURE", Name: r.Name, Comment: r.Comment, SQL: withinPlane(b.String()) + "END"}}
}

func (d mysql) Trigger(t plan.Trigger) Object {
	var b strings.Builder
	fmt.Fprintf(&b, "CREATE TRIGGER %s %s ON %s FOR EACH ROW\nIF %s THEN\n", d.Name(t.Name), t.Event,
		d.Name(t.Table), expr.And("@ontodb_bulk IS NULL", "NOT (@ontodb_quiet <=> NOW(6) + 0)", t.When))
	d.block(&b, "  ", t.Body)
	return Object{Kind: "TRIGGER", Name: t.Name, Table: t.Table, Comment: t.Comment, SQL: withinPlane(b.String()) + "END IF"}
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
			text = "INSERT INTO " + a.Table + " (" + expr.List(a.Columns) + ") VALUES (" + expr.List(a.Values) + ")"
			if a.Rows.From != "" {
				text = "INSERT INTO " + a.Table + " (" + expr.List(a.Columns) + ")\n" + indent + "  " + d.Locking(a.Rows.Select(expr.List(a.Values)))
			}
		case plan.Update:
			text = "UPDATE " + a.Table + " SET " + a.Set + expr.Where(a.Where) + safeLimit(a.Unkeyed)
		case plan.Delete:
			text = "DELETE FROM " + a.Table + expr.Where(a.Where) + safeLimit(a.Unkeyed)
		case plan.Rewrite:
			text = "SET " + string(a)
		case plan.ForEach:
			text = strings.Join(d.cursor(a), "\n"+indent)
		case plan.Refuse:
			text = fmt.Sprintf("CALL ontodb_refuse(%d, %s, %s, %s)", a.Code, d.Text(a.Code.String()), d.Text(a.Message), cmp.Or(a.Detail, "NULL"))
		}
		b.WriteString(indent + text + ";\n")
	}
}

func (d mysql) cursor(e plan.ForEach) []string {
	lines := []string{"BEGIN", "  DECLARE v_more INT DEFAULT 1;"}
	var names []string
	for _, p := range e.Params {
		lines, names = append(lines, "  DECLARE "+mysqlVariable("v_", p)+";"), append(names, "v_"+p.Name)
	}
	return append(lines,
		"  DECLARE v_rows CURSOR FOR "+d.Locking(e.Rows.Select(expr.List(e.Values))+" ORDER BY "+e.Order)+";",
		"  OPEN v_rows;",
		"  WHILE v_more DO",
		"    BEGIN",
		"      DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;",
		"      FETCH v_rows INTO "+expr.List(names)+";",
		"    END;",
		"    IF v_more THEN CALL "+e.Routine+"("+expr.List(names)+"); END IF;",
		"  END WHILE;",
		"  CLOSE v_rows;",
		"END")
}

func (d mysql) Loop(name, comment, condition string, body []plan.Action) []Object {
	var b strings.Builder
	d.block(&b, "  ", body)
	return d.Routine(plan.Routine{Name: name, Comment: comment, Body: plan.Do(plan.Verbatim("WHILE " + condition + " DO\n" + b.String() + "END WHILE"))})
}

func (d mysql) CoreRoutines() []Object {
	refusal := plan.Routine{
		Name:    "ontodb_refuse",
		Comment: "Fails the client's statement, even under IGNORE. A message holds 128 characters.",
		Params:  []plan.Column{{Name: "code", Kind: plan.IntColumn}, {Name: "kind"}, {Name: "message"}, {Name: "detail"}},
		Body: plan.Do(plan.Verbatim(`DECLARE v_text LONGTEXT CHARSET utf8mb4 DEFAULT CONCAT('ontodb ', p_code, ' ', p_kind, ': ');
SET v_text = CONCAT(v_text, IF(p_message = '' OR CHAR_LENGTH(v_text) + CHAR_LENGTH(p_detail) <= 128, p_detail, p_message));
IF p_code <= 30004 AND LOCATE(CAST(@ontodb_row AS BINARY), CAST(v_text AS BINARY)) = 0 THEN
  SET v_text = CONCAT(v_text, ', on adding ', @ontodb_row);
END IF;
SET v_text = LEFT(v_text, 128), @ontodb_busy = NULL, @ontodb_quiet = NULL;
SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = p_code, MESSAGE_TEXT = v_text`)),
	}
	drain := plan.Routine{
		Name:    "ontodb_drain",
		Comment: "Adds the facts on the work list until none is left, then checks the foreign keys that had to wait.",
		Body: plan.Do(plan.Verbatim(`DECLARE v_id, v_relation, v_rule BIGINT DEFAULT 0;
DECLARE v_subject, v_object, v_datatype, v_lang LONGTEXT CHARSET utf8mb4;
DECLARE v_phase INT DEFAULT 1;
DECLARE v_found INT;
WHILE v_phase <= 2 DO
  BEGIN
    DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_found = 0;
    SET v_found = 1;
    SELECT id, relation, subject, object, datatype, lang, rule
      INTO v_id, v_relation, v_subject, v_object, v_datatype, v_lang, v_rule
      FROM ontodb_work FORCE INDEX (PRIMARY) WHERE change_no = @ontodb_change AND phase = v_phase AND id > v_id
      ORDER BY id LIMIT 1 LOCK IN SHARE MODE;
  END;
  IF v_found = 0 THEN
    SET v_phase = v_phase + 1, v_id = 0;
  ELSEIF v_phase = 1 THEN
    CALL ontodb_put(v_relation, v_subject, v_object, v_datatype, v_lang, v_rule);
  ELSE
    CALL ontodb_check(v_relation, v_subject, v_rule);
  END IF;
END WHILE;
DELETE FROM ontodb_work WHERE change_no = @ontodb_change`)),
	}
	return slices.Concat(d.Routine(refusal), d.Routine(drain))
}

func (d mysql) Entry(name, comment string, columns []string, body []plan.Action) (tables, logic []Object) {
	t := plan.Table{
		Name:    name,
		Comment: comment + "\nA trigger cannot drop its own row, so each stays as a receipt. They may be deleted at any time.",
		Primary: []string{"receipt"},
	}
	for _, name := range columns {
		// Even negated is text, so that the trigger sees what IGNORE would turn into 0.
		t.Columns = append(t.Columns, plan.Optional(plan.TextColumn, name)...)
	}
	t.Columns = append(t.Columns, plan.Column{Name: "receipt", Kind: plan.SerialColumn})
	created, _ := d.Table(t)
	created.SQL = strings.Replace(created.SQL, "AUTO_INCREMENT NOT NULL", "AUTO_INCREMENT NOT NULL INVISIBLE", 1)
	// The trigger comes with the tables, so that an account that may not create triggers fails before any data is written.
	return []Object{created, d.Trigger(plan.Trigger{Name: name, Event: "BEFORE INSERT", Table: t.Name, Body: body})}, nil
}

func (mysql) Param(name string) string    { return "p_" + name }
func (mysql) Locking(query string) string { return query + " LOCK IN SHARE MODE" }
func (mysql) JoinInOrder() string         { return " STRAIGHT_JOIN " }
func (mysql) Differ(a, b string) string   { return "NOT (" + a + " <=> " + b + ")" }

// NOW() is fixed for a client's whole statement, so a mark that an error leaves behind has expired by the next.
func (mysql) Busy() string { return "(@ontodb_busy <=> NOW(6) + 0)" }

func (mysql) SetBusy(on bool) plan.Action {
	if on {
		return plan.Verbatim("SET @ontodb_busy = NOW(6) + 0")
	}
	return plan.Verbatim("SET @ontodb_busy = NULL")
}

func (mysql) SetQuiet(on bool) plan.Action {
	if on {
		return plan.Verbatim("SET @ontodb_quiet = NOW(6) + 0")
	}
	return plan.Verbatim("SET @ontodb_quiet = NULL")
}

func (mysql) Change() string { return "@ontodb_change" }

func (d mysql) Remember(_, fact string) []plan.Action {
	return plan.Do(plan.Verbatim("SET @ontodb_change = (" + d.Locking("SELECT change_no FROM ontodb_lock") + "), @ontodb_row = LEFT(" + fact + ", 128)"))
}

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

// As a semijoin beside an outer join, an EXISTS has made MySQL 9.6 repeat rows.
func (mysql) ExistsHint() string { return " /*+ NO_SEMIJOIN() */" }
func (mysql) Unlimited() string  { return "18446744073709551615" }

func (mysql) Delimiter(kind string) string {
	if kind == "PROCEDURE" || kind == "TRIGGER" {
		return "//"
	}
	return ";"
}

// safeLimit lets a statement that may name no key through safe-update mode, which wants a key or a limit.
func safeLimit(unkeyed bool) string {
	if !unkeyed {
		return ""
	}
	return " LIMIT " + strconv.FormatInt(math.MaxInt64, 10)
}

var mysqlLexer = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)((?:--\s|#)[^\n]*|/\*.*?\*/|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(` + "`(?:[^`]|``)*`" + `)` + wordOrSign)
})

func (mysql) Lexer() *regexp.Regexp { return mysqlLexer() }
