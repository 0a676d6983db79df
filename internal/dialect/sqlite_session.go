package dialect

import (
	"slices"
	"time"
)

func (sqlite) Session() []string { return []string{"PRAGMA foreign_keys = OFF"} }

func (sqlite) Begin(write bool) []string {
	if write {
		// The page size counts only for a new file. Larger pages split less often under long keys.
		return []string{"PRAGMA page_size = 16384", "PRAGMA cache_size = -16384", "PRAGMA threads = 2", "BEGIN IMMEDIATE"}
	}
	return []string{"BEGIN"}
}

func (sqlite) ReadOnly() string { return "PRAGMA query_only = ON" }

func (sqlite) Gate(off bool) string {
	if off {
		return "UPDATE ontodb_lock SET mode = " + modeBulk
	}
	return "UPDATE ontodb_lock SET mode = 0"
}

func (sqlite) Inventory() string {
	return `SELECT upper(type), name, 0 FROM sqlite_master WHERE name NOT LIKE 'sqlite\_%' ESCAPE '\'`
}

func (sqlite) ForClient(session []string) []string { return slices.Clone(session) }
func (sqlite) QuerySession() []string              { return []string{"PRAGMA cache_size = -65536"} }
func (sqlite) Deadline(time.Duration) string       { return "" }
func (sqlite) Interrupt() string                   { return "" }
func (sqlite) Reclaim() string                     { return "VACUUM" }
func (sqlite) Scattered() []string                 { return []string{"PRAGMA cache_size = -131072"} }

// With no statistics, SQLite takes a relation to be as selective as a subject, and reads
// all its rows to find one object, or joins two views from the larger side. These figures are typical, not counted.
// SQLite scans a table to make a Bloom filter if it expects more look-ups than rows. So the totals are high, and the catalog has none.
func (sqlite) PackedStatistics() []string {
	const reload = "ANALYZE sqlite_master"
	const forget = "DELETE FROM sqlite_stat1 WHERE tbl IN ('ontodb_node', 'ontodb_assertion', 'ontodb_quad', 'ontodb_member', 'ontodb_link')"
	return []string{reload, forget, `INSERT INTO sqlite_stat1 VALUES
  ('ontodb_node', 'ontodb_node_index_1', '100000000 1'),
  ('ontodb_assertion', 'ontodb_assertion', '1000000 50000 3 1 1 1'),
  ('ontodb_quad', 'ontodb_quad', '100000000 100000 5000 3 1 1 1'),
  ('ontodb_quad', 'ontodb_quad_index_1', '100000000 8 3 2 1 1'),
  ('ontodb_quad', 'ontodb_quad_index_2', '100000000 50000 10'),
  ('ontodb_member', 'ontodb_member', '100000000 1000 1'),
  ('ontodb_member', 'ontodb_member_index_1', '100000000 6'),
  ('ontodb_link', 'ontodb_link', '100000000 50000 3 1'),
  ('ontodb_link', 'ontodb_link_index_1', '100000000 50000 3'),
  ('ontodb_link', 'ontodb_link_index_2', '100000000 8')`, reload}
}

func (sqlite) Survey() Survey {
	return Survey{
		Version: "SELECT 'SQLite ' || sqlite_version()",
		Columns: `SELECT t.name, c.name, c.pk FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table' ORDER BY t.name, c.cid`,
		Size:    "SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size",
		Analyze: "ANALYZE ", Name: "TEXT", Text: "TEXT", Clustered: "WITHOUT ROWID",
	}
}
