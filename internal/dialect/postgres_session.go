package dialect

import (
	"fmt"
	"math"
	"time"
)

// A function keeps the search path of the session that made it. That must name the schema itself, not "$user",
// and have pg_temp last, so that no temporary table of a client's can stand in for one of ontodb's.
func (postgres) Session() []string {
	return []string{
		"SET client_encoding = 'UTF8'",
		"SET client_min_messages = warning",
		"SET check_function_bodies = off",
		"DO $$ BEGIN\n  PERFORM set_config('search_path', quote_ident(current_schema()) || ', pg_temp', false) WHERE current_schema() IS NOT NULL;\nEND $$",
	}
}

func (postgres) ForClient(session []string) []string { return session }

// A writer waits for the lock, and must then see what was committed meanwhile. No one else writes until it ends.
func (postgres) Begin(write bool) []string {
	if write {
		return []string{"BEGIN ISOLATION LEVEL READ COMMITTED"}
	}
	return []string{"BEGIN ISOLATION LEVEL REPEATABLE READ"}
}

func (postgres) ReadOnly() string { return "SET default_transaction_read_only = on" }

// Gate lasts at most as long as the transaction that it is in.
func (postgres) Gate(off bool) string {
	if off {
		return "SET LOCAL " + depthSetting + " = '0'"
	}
	return "SET LOCAL " + depthSetting + " = ''"
}

// The function of one of ontodb's triggers is a part of that trigger.
func (postgres) Inventory() string {
	return `WITH home AS (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
SELECT CASE WHEN relkind IN ('v', 'm') THEN 'VIEW' WHEN relkind IN ('i', 'I') THEN 'INDEX' ELSE 'TABLE' END, relname::text, false
  FROM pg_class c WHERE relnamespace = (TABLE home) AND relkind IN ('r', 'p', 'f', 'v', 'm', 'i', 'I')
  AND NOT EXISTS (SELECT 1 FROM pg_constraint WHERE conrelid <> 0 AND conindid = c.oid AND contype <> 'f')
UNION ALL SELECT CASE prokind WHEN 'p' THEN 'PROCEDURE' ELSE 'FUNCTION' END, proname::text, false
  FROM pg_proc WHERE pronamespace = (TABLE home) AND NOT (prorettype = 'trigger'::regtype AND starts_with(proname, 'ontodb_'))
UNION ALL SELECT 'TRIGGER', tgname::text, false
  FROM pg_trigger JOIN pg_class c ON c.oid = tgrelid WHERE relnamespace = (TABLE home) AND NOT tgisinternal
UNION ALL SELECT 'CONSTRAINT', conname::text, false
  FROM pg_constraint WHERE connamespace = (TABLE home) AND contype = 'f' AND starts_with(conname, 'ontodb_')`
}

// Compiling a query to machine code takes longer than most take to run.
func (postgres) QuerySession() []string {
	return []string{"SET client_encoding = 'UTF8'", "SET jit = off", "SET extra_float_digits = 1"}
}

func (postgres) Deadline(limit time.Duration) string {
	milliseconds := (limit + time.Millisecond - 1).Milliseconds()
	return fmt.Sprintf("SET statement_timeout = %d", min(milliseconds, math.MaxInt32))
}

func (postgres) Interrupt() string {
	return "SELECT 'SELECT pg_cancel_backend(' || pg_backend_pid() || ')'"
}

func (postgres) Reclaim() string {
	return "VACUUM (FULL, ANALYZE) ontodb_assertion, ontodb_evidence, ontodb_program, ontodb_node, ontodb_product, ontodb_method, ontodb_citation, ontodb_detail"
}

func (postgres) Scattered() []string { return nil }

// The server gathers statistics by itself, but only some time after a commit.
func (postgres) PackedStatistics() []string {
	return []string{
		// Where few properties have links, the planner would read them all to find those of a property that a query computes.
		"ALTER TABLE ontodb_link ALTER relation SET (n_distinct = 100)",
		"ANALYZE ontodb_node, ontodb_member, ontodb_link, ontodb_assertion, ontodb_predicate, ontodb_premise, ontodb_rule",
	}
}

func (postgres) Survey() Survey {
	const ownTables = "c.relkind = 'r' AND c.relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())"
	return Survey{
		Version: "SELECT 'PostgreSQL ' || split_part(current_setting('server_version'), ' ', 1)",
		Columns: `SELECT c.relname::text, a.attname::text, coalesce(array_position(k.conkey, a.attnum), 0)
FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
  LEFT JOIN pg_constraint k ON k.conrelid = c.oid AND k.contype = 'p'
WHERE ` + ownTables + " ORDER BY c.relname, a.attnum",
		Size:    "SELECT coalesce(sum(pg_total_relation_size(c.oid)), 0)::bigint FROM pg_class c WHERE " + ownTables,
		Analyze: "ANALYZE ", Name: postgresText, Text: postgresText, NumbersParameters: true, ErrorAborts: true,
	}
}
