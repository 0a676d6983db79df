package sqlgen

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/literal"
)

// mysql is the dialect of MySQL 8.4 and MariaDB 10.11, and later.
//
// Columns have a binary collation that does not pad. Variables have the
// default one, since the two servers share no name for the other; a comparison
// with a column is then binary, and one between variables must not be relied on.
type mysql struct{}

// Each server skips the other's comment.
const mysqlTableOptions = "ENGINE=InnoDB ROW_FORMAT=DYNAMIC COMMENT='ontodb' CHARSET=utf8mb4 /*M! COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */"

var mysqlEscapes = strings.NewReplacer(`\`, `\\`, `'`, `''`, "\x00", `\0`, "\n", `\n`, "\r", `\r`, "\x1a", `\Z`)

func (mysql) name(name string) string { return "`" + strings.ReplaceAll(name, "`", "``") + "`" }
func (mysql) text(text string) string { return "'" + mysqlEscapes.Replace(text) + "'" }

// A trigger keeps the mode and character set of the session that made it.
// The rest is what a script needs of [Dialect.Connection]. It leaves a client's own safeguards on.
func (mysql) session() []string {
	return []string{
		"SET NAMES utf8mb4",
		"SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', completion_type = 'NO_CHAIN', unique_checks = 1 /*M! , max_statement_time = 0 */",
	}
}

// The snapshot is taken at the first read, which for a writer follows the lock.
func (mysql) begin(bool) []string {
	return []string{"SET SESSION innodb_lock_wait_timeout = 86400", "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ", "START TRANSACTION"}
}

func (mysql) readOnly() string { return "SET SESSION TRANSACTION READ ONLY" }

func (mysql) gate(off bool) string {
	if off {
		return "SET @ontodb_bulk = 1, SESSION foreign_key_checks = 0"
	}
	return "SET @ontodb_bulk = NULL, SESSION foreign_key_checks = 1"
}

func (mysql) inventory() string {
	return `SELECT 'TABLE', CAST(table_name AS BINARY), table_comment = 'ontodb' FROM information_schema.tables WHERE table_schema = DATABASE() AND table_type <> 'VIEW'
UNION ALL SELECT 'VIEW', CAST(table_name AS BINARY), view_definition LIKE '%ontodb\\_%' FROM information_schema.views WHERE table_schema = DATABASE()
UNION ALL SELECT IF(routine_type = 'FUNCTION', 'FUNCTION', 'PROCEDURE'), CAST(routine_name AS BINARY), routine_name LIKE 'ontodb\\_%' FROM information_schema.routines WHERE routine_schema = DATABASE()
UNION ALL SELECT 'TRIGGER', CAST(trigger_name AS BINARY), trigger_name LIKE 'ontodb\\_%' FROM information_schema.triggers WHERE event_object_schema = DATABASE()`
}

var mysqlTypes = map[columnType]string{
	// One character to spare shows a trigger that IGNORE has cut a name short.
	nameColumn:   "VARCHAR(" + strconv.Itoa(MaxName+1) + ")",
	aliasColumn:  "VARCHAR(" + strconv.Itoa(maxAlias) + ")",
	textColumn:   "LONGTEXT",
	keyColumn:    "VARCHAR(64)",
	flagColumn:   "TINYINT",
	intColumn:    "INT",
	bigColumn:    "BIGINT",
	realColumn:   "DOUBLE",
	timeColumn:   "DATETIME(6)",
	serialColumn: "BIGINT AUTO_INCREMENT",
}

func (d mysql) table(t table) (Object, []Object) {
	var lines []string
	for _, c := range t.columns {
		line := c.name + " " + mysqlTypes[c.kind]
		if !c.nullable {
			line += " NOT NULL"
		}
		if c.initial != "" {
			line += " DEFAULT " + c.initial
		}
		if c.kind == keyColumn {
			line += " DEFAULT '' INVISIBLE"
		}
		lines = append(lines, line)
	}
	lines = append(lines, "PRIMARY KEY ("+list(t.primary)+")")
	for _, c := range t.columns {
		if c.kind == serialColumn && c.name != t.primary[0] {
			lines = append(lines, "KEY ("+c.name+")")
		}
	}
	var late []Object
	for n, i := range t.indexes {
		if i.late {
			name := t.stem + "_index_" + strconv.Itoa(n+1)
			// Naming the algorithm overrides MariaDB's alter_algorithm, which could forbid it.
			late = append(late, Object{Kind: "INDEX", Name: name, Table: t.name, SQL: fmt.Sprintf("CREATE INDEX %s ON %s (%s) ALGORITHM=INPLACE", d.name(name), d.name(t.name), list(i.columns))})
			continue
		}
		columns := slices.Clone(i.columns)
		for n, name := range columns {
			if slices.ContainsFunc(t.columns, func(c column) bool { return c.name == name && c.kind == textColumn }) {
				columns[n] += "(190)"
			}
		}
		line := "KEY (" + list(columns) + ")"
		if i.unique {
			line = "UNIQUE " + line
		}
		lines = append(lines, line)
	}
	for _, k := range t.foreign {
		lines = append(lines, fmt.Sprintf("CONSTRAINT %s FOREIGN KEY (%s) REFERENCES %s (%s)", k.name, list(k.columns), d.name(k.parent), list(k.references)))
	}
	return Object{Kind: "TABLE", Name: t.name, Comment: t.comment, SQL: "CREATE TABLE " + d.name(t.name) + " (\n  " + strings.Join(lines, ",\n  ") + "\n) " + mysqlTableOptions}, late
}

func (d mysql) view(name, comment, query string) Object {
	return Object{Kind: "VIEW", Name: name, Comment: comment, SQL: "CREATE SQL SECURITY INVOKER VIEW " + d.name(name) + " AS\n" + query}
}

func mysqlVariable(prefix string, c column) string {
	if c.kind < flagColumn {
		return prefix + c.name + " LONGTEXT CHARSET utf8mb4"
	}
	return prefix + c.name + " BIGINT"
}

func (d mysql) routine(r routine) []Object {
	var params []string
	for _, p := range r.params {
		params = append(params, mysqlVariable("p_", p))
	}
	var b strings.Builder
	fmt.Fprintf(&b, "CREATE PROCEDURE %s(%s) SQL SECURITY INVOKER\nBEGIN\n", r.name, list(params))
	d.block(&b, "  ", r.body)
	return []Object{{Kind: "PROCEDURE", Name: r.name, Comment: r.comment, SQL: withinPlane(b.String()) + "END"}}
}

func (d mysql) trigger(t trigger) Object {
	var b strings.Builder
	fmt.Fprintf(&b, "CREATE TRIGGER %s %s ON %s FOR EACH ROW\nIF %s THEN\n", d.name(t.name), t.event, d.name(t.table), and("@ontodb_bulk IS NULL", "NOT (@ontodb_quiet <=> NOW(6) + 0)", t.only))
	d.block(&b, "  ", t.body)
	return Object{Kind: "TRIGGER", Name: t.name, Table: t.table, Comment: t.comment, SQL: withinPlane(b.String()) + "END IF"}
}

func (d mysql) block(b *strings.Builder, indent string, body []action) {
	for _, a := range body {
		var text string
		switch a := a.(type) {
		case remark:
			b.WriteString(indent + Comment(string(a)) + "\n")
			continue
		case verbatim:
			text = strings.ReplaceAll(string(a), "\n", "\n"+indent)
		case guarded:
			b.WriteString(indent + "IF " + a.condition + " THEN\n")
			d.block(b, indent+"  ", a.body)
			text = "END IF"
		case call:
			text = "CALL " + a.routine + "(" + list(a.args) + ")"
		case insert:
			text = "INSERT INTO " + a.table + " (" + list(a.columns) + ") VALUES (" + list(a.values) + ")"
			if a.rows.from != "" {
				text = "INSERT INTO " + a.table + " (" + list(a.columns) + ")\n" + indent + "  " + d.locking(a.rows.selecting(list(a.values)))
			}
		case update:
			text = "UPDATE " + a.table + " SET " + a.set + whereClause(a.where)
		case remove:
			text = "DELETE FROM " + a.table + whereClause(a.where)
		case scour:
			// Safe-update mode wants a key or a limit.
			text = "DELETE FROM " + a.table + whereClause(a.where) + " LIMIT " + strconv.FormatInt(math.MaxInt64, 10)
		case amend:
			text = "UPDATE " + a.table + " SET " + a.set + whereClause(a.where) + " LIMIT " + strconv.FormatInt(math.MaxInt64, 10)
		case each:
			text = strings.Join(d.cursor(a), "\n"+indent)
		case refuse:
			text = fmt.Sprintf("CALL ontodb_refuse(%d, %s, %s, %s)", a.code, d.text(a.code.String()), d.text(a.message), cmp.Or(a.detail, "NULL"))
		}
		b.WriteString(indent + text + ";\n")
	}
}

func (d mysql) cursor(e each) []string {
	lines := []string{"BEGIN", "  DECLARE v_more INT DEFAULT 1;"}
	var names []string
	for _, p := range e.params {
		lines, names = append(lines, "  DECLARE "+mysqlVariable("v_", p)+";"), append(names, "v_"+p.name)
	}
	return append(lines,
		"  DECLARE v_rows CURSOR FOR "+d.locking(e.rows.selecting(list(e.values))+" ORDER BY "+e.order)+";",
		"  OPEN v_rows;",
		"  WHILE v_more DO",
		"    BEGIN",
		"      DECLARE CONTINUE HANDLER FOR NOT FOUND SET v_more = 0;",
		"      FETCH v_rows INTO "+list(names)+";",
		"    END;",
		"    IF v_more THEN CALL "+e.routine+"("+list(names)+"); END IF;",
		"  END WHILE;",
		"  CLOSE v_rows;",
		"END")
}

func (d mysql) loop(name, comment, condition string, body []action) []Object {
	var b strings.Builder
	d.block(&b, "  ", body)
	return d.routine(routine{name: name, comment: comment, body: do(verbatim("WHILE " + condition + " DO\n" + b.String() + "END WHILE"))})
}

func (d mysql) plumbing() []Object {
	refusal := routine{
		name:    "ontodb_refuse",
		comment: "Fails the client's statement, even under IGNORE. A message holds 128 characters.",
		params:  []column{{name: "code", kind: intColumn}, {name: "kind"}, {name: "message"}, {name: "detail"}},
		body: do(verbatim(`DECLARE v_text LONGTEXT CHARSET utf8mb4 DEFAULT CONCAT('ontodb ', p_code, ' ', p_kind, ': ');
SET v_text = CONCAT(v_text, IF(p_message = '' OR CHAR_LENGTH(v_text) + CHAR_LENGTH(p_detail) <= 128, p_detail, p_message));
IF p_code <= 30004 AND LOCATE(CAST(@ontodb_row AS BINARY), CAST(v_text AS BINARY)) = 0 THEN
  SET v_text = CONCAT(v_text, ', on adding ', @ontodb_row);
END IF;
SET v_text = LEFT(v_text, 128), @ontodb_busy = NULL, @ontodb_quiet = NULL;
SIGNAL SQLSTATE '23000' SET MYSQL_ERRNO = p_code, MESSAGE_TEXT = v_text`)),
	}
	drain := routine{
		name:    "ontodb_drain",
		comment: "Adds the facts on the work list until none is left, then checks the foreign keys that had to wait.",
		body: do(verbatim(`DECLARE v_id, v_relation, v_rule BIGINT DEFAULT 0;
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
	return slices.Concat(d.routine(refusal), d.routine(drain))
}

func (d mysql) entry(name, comment string, body []action) (tables, logic []Object) {
	t := table{
		name:    name,
		comment: comment + "\nA trigger cannot drop its own row, so each stays as a receipt. They may be deleted at any time.",
		primary: []string{"receipt"},
	}
	for _, name := range tellColumns {
		// Even negated is text, so that the trigger sees what IGNORE would turn into 0.
		t.columns = append(t.columns, optional(textColumn, name)...)
	}
	t.columns = append(t.columns, column{name: "receipt", kind: serialColumn})
	created, _ := d.table(t)
	created.SQL = strings.Replace(created.SQL, "AUTO_INCREMENT NOT NULL", "AUTO_INCREMENT NOT NULL INVISIBLE", 1)
	// The trigger comes with the tables, so that an account that may not create triggers fails before any data is written.
	return []Object{created, d.trigger(trigger{name: name, event: "BEFORE INSERT", table: t.name, body: body})}, nil
}

func (mysql) param(name string) string      { return "p_" + name }
func (mysql) locking(query string) string   { return query + " LOCK IN SHARE MODE" }
func (mysql) joinInOrder() string           { return " STRAIGHT_JOIN " }
func (mysql) concat(parts ...string) string { return "CONCAT(" + list(parts) + ")" }
func (mysql) length(text string) string     { return "CHAR_LENGTH(" + text + ")" }
func (mysql) exact(text string) string      { return "CAST(" + text + " AS BINARY)" }
func (mysql) differ(a, b string) string     { return "NOT (" + a + " <=> " + b + ")" }
func (mysql) now() string                   { return "UTC_TIMESTAMP(6)" }

// NOW() is fixed for a client's whole statement, so a mark that an error leaves behind has expired by the next.
func (mysql) busy() string { return "(@ontodb_busy <=> NOW(6) + 0)" }

func (mysql) setBusy(on bool) action {
	if on {
		return verbatim("SET @ontodb_busy = NOW(6) + 0")
	}
	return verbatim("SET @ontodb_busy = NULL")
}

func (mysql) setQuiet(on bool) action {
	if on {
		return verbatim("SET @ontodb_quiet = NOW(6) + 0")
	}
	return verbatim("SET @ontodb_quiet = NULL")
}

func (mysql) change() string { return "@ontodb_change" }

func (d mysql) remember(_, fact string) []action {
	return do(verbatim("SET @ontodb_change = (" + d.locking("SELECT change_no FROM ontodb_lock") + "), @ontodb_row = LEFT(" + fact + ", 128)"))
}

func (mysql) asText(expression string) string { return "CONCAT(" + expression + ")" }

func (d mysql) key(v value) string {
	number := fmt.Sprintf("IF(%[1]s NOT REGEXP '[.eE]' OR %[2]s %% 1 = 0 AND ABS(%[2]s) < 9e18, CONCAT(%[3]s), CONCAT(%[2]s))", v.text, d.real(v), d.whole(v))
	return fmt.Sprintf("SHA2(IF(%s, CONCAT('#', %s), CONCAT(%s, '@', %s, ':', %s)), 256)", d.isNumber(v), number, v.datatype, v.lang, truthSpelled(v))
}

func (d mysql) isNumber(v value) string {
	return fmt.Sprintf("(%[1]s IN (%[2]s) AND %[3]s REGEXP '%[4]s' AND (%[3]s REGEXP '[.eE]' OR IF(%[3]s REGEXP %[5]s, CAST(%[3]s AS DECIMAL(65)), 99999999999999999999) BETWEEN %[6]d AND %[7]d))",
		v.datatype, numericDatatypes, v.text, mysqlNumber, mysqlInteger, int64(math.MinInt64), int64(math.MaxInt64))
}

const (
	// notMultiline begins a pattern whose ^ and $ must not match at each line, whatever a MariaDB client's default_regex_flags say.
	notMultiline = "(?-m)"
	mysqlNumber  = notMultiline + literal.NumberPattern
	mysqlInteger = "'" + notMultiline + "^[+-]?[0-9]{1,60}$'"
)

// Converting text that is no number is an error, and MariaDB may evaluate an
// operand that a condition would skip. So each conversion guards itself.
func (mysql) real(v value) string {
	return fmt.Sprintf("(IF(%[1]s <> '%[2]s' AND %[3]s REGEXP '%[4]s', %[3]s, '0') + 0e0)", v.datatype, literal.String, v.text, mysqlNumber)
}

func (d mysql) whole(v value) string {
	return fmt.Sprintf("IF(%[1]s REGEXP %[2]s, CAST(%[1]s AS DECIMAL(65)) + 0, CAST(LEAST(GREATEST(%[3]s, -9e18), 9e18) AS SIGNED))", v.text, mysqlInteger, d.real(v))
}

func (d mysql) hasShape(text, shape string) string {
	shape, whole := strings.CutSuffix(shape, "$")
	pattern := notMultiline + "^" + strings.ReplaceAll(regexp.QuoteMeta(shape), "9", "[0-9]")
	if whole {
		// On both servers $ would also match before a final line break.
		pattern += "(?!(?s:.))"
	}
	return text + " REGEXP " + d.text(pattern)
}

func (mysql) isOBOName(text string) string {
	return text + " REGEXP '(?-im)^[A-Z][A-Za-z0-9]*_[^/#]+$'"
}

func (mysql) badName(text string) string {
	return "CHAR_LENGTH(" + text + ") > " + strconv.Itoa(MaxName)
}

func (mysql) storesKeys() bool   { return true }
func (mysql) rewritesRows() bool { return true }
func (mysql) guardsViews() bool  { return false }
func (mysql) opensTables() bool  { return true }
