package dbtest

import "testing"

// NewFilled is [New] for a database that a script has filled, as one of a user's would be. On every engine, double quotes in the script surround names.
func NewFilled(tb testing.TB, e Engine, script string) *DB {
	tb.Helper()
	db := New(tb, e)
	if e == MariaDB || e == MySQL {
		script = "ALTER DATABASE " + db.Name + " CHARACTER SET utf8mb4; SET SESSION sql_mode = 'ANSI_QUOTES,NO_BACKSLASH_ESCAPES';\n" + script
	}
	pool, err := db.open()
	need(tb, err)
	defer pool.Close()
	_, err = pool.ExecContext(tb.Context(), script)
	need(tb, err)
	return db
}
