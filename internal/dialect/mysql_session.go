package dialect

import (
	"fmt"
	"slices"
	"time"

	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// A trigger keeps the mode and character set of the session that made it.
// The rest is what a script needs, and leaves a client's own safeguards on.
func (mysql) Session() []string {
	return []string{
		"SET NAMES utf8mb4",
		"SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', completion_type = 'NO_CHAIN', unique_checks = 1 /*M! , max_statement_time = 0 */",
	}
}

// The snapshot is taken at the first read, which for a writer follows the lock.
func (mysql) Begin(bool) []string {
	return []string{"SET SESSION innodb_lock_wait_timeout = 86400", "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ", "START TRANSACTION"}
}

func (mysql) ReadOnly() string { return "SET SESSION TRANSACTION READ ONLY" }

func (mysql) Gate(off bool) string {
	if off {
		return "SET @ontodb_bulk = 1, SESSION foreign_key_checks = 0"
	}
	return "SET @ontodb_bulk = NULL, SESSION foreign_key_checks = 1"
}

func (mysql) Inventory() string {
	return `SELECT 'TABLE', CAST(table_name AS BINARY), table_comment = 'ontodb' FROM information_schema.tables WHERE table_schema = DATABASE() AND table_type <> 'VIEW'
UNION ALL SELECT 'VIEW', CAST(table_name AS BINARY), view_definition LIKE '%ontodb\\_%' FROM information_schema.views WHERE table_schema = DATABASE()
UNION ALL SELECT IF(routine_type = 'FUNCTION', 'FUNCTION', 'PROCEDURE'), CAST(routine_name AS BINARY), routine_name LIKE 'ontodb\\_%' FROM information_schema.routines WHERE routine_schema = DATABASE()
UNION ALL SELECT 'TRIGGER', CAST(trigger_name AS BINARY), trigger_name LIKE 'ontodb\\_%' FROM information_schema.triggers WHERE event_object_schema = DATABASE()`
}

// The mysql and mariadb clients split a script in the character set of their locale, whatever
// SET NAMES says. In GBK, Big5 or Shift JIS a character then swallows the backslash or backtick
// after it, and a user's text is read as commands. \C tells the client itself. No server reads that comment.
func (mysql) ForClient(session []string) []string {
	session = slices.Clone(session)
	session[0] = `/*!999999 \C utf8mb4 */ ` + session[0]
	return session
}

// Constants must compare as the columns do. The defaults of the limits cut a result short, some without an error.
func (mysql) QuerySession() []string {
	return []string{
		"SET NAMES utf8mb4 " + mysqlCollate,
		"SET SESSION sql_mode = '', group_concat_max_len = 1073741824, max_sort_length = 8192, sort_buffer_size = 8388608" +
			" /*M! , max_recursive_iterations = 4294967295 */ /*!80017 , cte_max_recursion_depth = 4294967295 */",
	}
}

func (mysql) Deadline(limit time.Duration) string {
	return fmt.Sprintf("SET SESSION /*M! max_statement_time = %.3f */ /*!80017 max_execution_time = %d */", limit.Seconds(), min(limit.Milliseconds(), 1<<32-1))
}

func (mysql) Interrupt() string { return "SELECT CONCAT('KILL QUERY ', CONNECTION_ID())" }

func (mysql) Reclaim() string {
	return "OPTIMIZE TABLE ontodb_assertion, ontodb_evidence, ontodb_program, ontodb_node, ontodb_product, ontodb_method, ontodb_citation, ontodb_detail"
}

func (mysql) Scattered() []string        { return nil }
func (mysql) PackedStatistics() []string { return nil }

func (mysql) Survey() Survey {
	return Survey{
		Version: "SELECT CONCAT(IF(VERSION() LIKE '%MariaDB%', 'MariaDB ', 'MySQL '), SUBSTRING_INDEX(VERSION(), '-', 1))",
		Columns: `SELECT t, c, MAX(k) FROM (
  SELECT CAST(table_name AS BINARY) t, CAST(column_name AS BINARY) c, 0 k, ordinal_position n FROM information_schema.columns WHERE table_schema = DATABASE()
  UNION ALL SELECT CAST(table_name AS BINARY), CAST(column_name AS BINARY), seq_in_index, 0 FROM information_schema.statistics WHERE table_schema = DATABASE() AND index_name = 'PRIMARY'
) parts GROUP BY t, c ORDER BY t, MAX(n)`,
		Size:    "SELECT COALESCE(SUM(data_length + index_length), 0) FROM information_schema.tables WHERE table_schema = DATABASE()",
		Analyze: "ANALYZE TABLE ", Name: mysqlTypes[plan.NameColumn], Text: mysqlTypes[plan.TextColumn], Clustered: mysqlTableOptions(""),
	}
}
