package dbtest

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// ClientArgs returns the command line, program first, of the engine's stock
// client aimed at the database: sqlite3, mariadb, mysql or psql. Further options may
// follow it. The client ignores the user's own option files and is otherwise as
// it comes, so a script must choose its character set, and sqlite3 goes on after
// an error unless it is given -bail, as psql does without -v ON_ERROR_STOP=1.
func (db *DB) ClientArgs(tb testing.TB) []string {
	tb.Helper()
	path, err := clients[db.Engine]()
	need(tb, err)
	if db.Engine == SQLite {
		return []string{path, "-batch", "-init", os.DevNull, db.Target}
	}
	if db.Engine == Postgres {
		return []string{path, "--no-psqlrc", "--quiet", "--no-password", "--dbname=" + db.DSN()}
	}
	return []string{path, db.defaultsOption(tb), "--database=" + db.Name}
}

// Client returns the command of [DB.ClientArgs] followed by args, not yet
// started. It reads SQL from its Stdin, and is killed if the test ends first.
func (db *DB) Client(tb testing.TB, args ...string) *exec.Cmd {
	tb.Helper()
	return command(tb, append(db.ClientArgs(tb), args...))
}

// Dump returns the database, routines and triggers included, as the engine's
// stock tool writes it. The script creates and selects no database, so
// [DB.Client] can restore it under another name. Its DEFINER clauses are kept.
func (db *DB) Dump(tb testing.TB) []byte {
	tb.Helper()
	cmd := db.dumpCommand(tb)
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	script, err := cmd.Output()
	if err != nil {
		tb.Fatalf("dbtest: %s: %v\n%s", cmd, err, &stderr)
	}
	return script
}

func (db *DB) dumpCommand(tb testing.TB) *exec.Cmd {
	tb.Helper()
	if db.Engine == SQLite {
		return db.Client(tb, ".dump")
	}
	path, err := dumpers[db.Engine]()
	need(tb, err)
	if db.Engine == Postgres {
		return command(tb, []string{path, "--no-password", "--dbname=" + db.DSN()})
	}
	// Table locks and tablespaces would each take one more privilege.
	line := []string{path, db.defaultsOption(tb), "--routines", "--triggers", "--single-transaction", "--no-tablespaces"}
	if db.Engine == MySQL {
		// A dump that sets GTID_PURGED cannot be restored on its own server.
		line = append(line, "--set-gtid-purged=OFF")
	}
	return command(tb, append(line, db.Name))
}

// defaultsOption returns the option that logs a stock tool in. The tools take it
// only as their first.
func (db *DB) defaultsOption(tb testing.TB) string {
	tb.Helper()
	path := filepath.Join(tempDir(tb), "client.cnf")
	need(tb, os.WriteFile(path, []byte(db.login.optionFile()), 0o600))
	return "--defaults-file=" + path
}

// command does not use tb.Context, which is over before cleanups run, and they
// may want a client too.
func command(tb testing.TB, line []string) *exec.Cmd {
	ctx, cancel := context.WithCancel(context.Background())
	tb.Cleanup(cancel)
	return exec.CommandContext(ctx, line[0], line[1:]...)
}
