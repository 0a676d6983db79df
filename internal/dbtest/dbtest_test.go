package dbtest

import (
	"bytes"
	"database/sql"
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/go-sql-driver/mysql"
	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(Wrap(m), nil)
}

func eachServer(t *testing.T, test func(t *testing.T, e Engine)) {
	t.Helper()
	for _, e := range []Engine{MariaDB, MySQL} {
		t.Run(string(e), func(t *testing.T) { test(t, e) })
	}
}

func mustExec(t *testing.T, pool *sql.DB, statements string) {
	t.Helper()
	if _, err := pool.Exec(statements); err != nil {
		t.Fatalf("%s: %v", statements, err)
	}
}

func wantValue(t *testing.T, pool *sql.DB, query, want string) {
	t.Helper()
	var got string
	if err := pool.QueryRow(query).Scan(&got); err != nil || got != want {
		t.Errorf("%s = %q, %v; want %q", query, got, err, want)
	}
}

// runClient also fails on a warning, which would spoil other packages' tests of
// what a client prints.
func runClient(t *testing.T, db *DB, script string, args ...string) string {
	t.Helper()
	cmd := db.Client(t, args...)
	var stderr bytes.Buffer
	cmd.Stdin, cmd.Stderr = strings.NewReader(script), &stderr
	out, err := cmd.Output()
	if err != nil || stderr.Len() > 0 {
		t.Fatalf("%s: %v\n%s", cmd, err, &stderr)
	}
	return string(out)
}

func TestDatabasesAreApart(t *testing.T) {
	Each(t, func(t *testing.T, e Engine) {
		first, second := New(t, e).Open(t), New(t, e).Open(t)
		mustExec(t, first, "CREATE TABLE a (n INT); INSERT INTO a VALUES (1)")
		mustExec(t, second, "CREATE TABLE a (n INT)")
		wantValue(t, first, "SELECT count(*) FROM a", "1")
		wantValue(t, second, "SELECT count(*) FROM a", "0")
	})
}

func TestCleanupDropsDespiteOpenTransaction(t *testing.T) {
	Each(t, func(t *testing.T, e Engine) {
		witness := New(t, e).Open(t)
		var db *DB
		ran := t.Run("user", func(t *testing.T) {
			db = New(t, e)
			if e != SQLite {
				db = db.Account(t, "CREATE, INSERT")
			}
			pool := db.Open(t)
			mustExec(t, pool, "CREATE TABLE a (n INT)")
			tx, err := pool.Begin()
			if err == nil {
				_, err = tx.Exec("INSERT INTO a VALUES (1)")
			}
			if err != nil {
				t.Fatal(err)
			}
		})
		if !ran || db == nil {
			return
		}
		if e == SQLite {
			if _, err := os.Stat(db.Target); !errors.Is(err, os.ErrNotExist) {
				t.Errorf("%s is still there: %v", db.Target, err)
			}
			return
		}
		if e == Postgres {
			wantValue(t, witness, "SELECT count(*) FROM pg_database WHERE datname = '"+db.Name+"'", "0")
			wantValue(t, witness, "SELECT count(*) FROM pg_roles WHERE rolname = '"+db.login.user+"'", "0")
			return
		}
		wantValue(t, witness, "SELECT count(*) FROM information_schema.schemata WHERE schema_name = '"+db.Name+"'", "0")
		wantValue(t, witness, "SELECT count(*) FROM mysql.user WHERE user = '"+db.login.user+"'", "0")
	})
}

func TestClientReachesTheDatabase(t *testing.T) {
	Each(t, func(t *testing.T, e Engine) {
		db := New(t, e)
		runClient(t, db, "CREATE TABLE a (n INT);\nINSERT INTO a VALUES (7);\n")
		wantValue(t, db.Open(t), "SELECT n FROM a", "7")

		args := []string{"-N", "-e", "SELECT n FROM a"}
		if e == SQLite {
			args = []string{"-bail", "SELECT n FROM a"}
		}
		if e == Postgres {
			args = []string{"-At", "-c", "SELECT n FROM a"}
		}
		if got := runClient(t, db, "", args...); got != "7\n" {
			t.Errorf("the client printed %q", got)
		}
		if err := db.Client(t, append(args[:len(args)-1], "SELECT n FROM absent")...).Run(); err == nil {
			t.Error("the client took a bad query")
		}
	})
}

func TestDumpRestoresUnderAnotherName(t *testing.T) {
	Each(t, func(t *testing.T, e Engine) {
		from, to := New(t, e), New(t, e)
		pool := from.Open(t)
		mustExec(t, pool, "CREATE TABLE a (n INT); CREATE TABLE b (n INT); INSERT INTO a VALUES (1)")
		body := "INSERT INTO b VALUES (NEW.n)"
		switch e {
		case Postgres:
			mustExec(t, pool, "CREATE FUNCTION put() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN "+body+"; RETURN NEW; END'")
			body = "EXECUTE FUNCTION put()"
		case SQLite:
			body = "BEGIN " + body + "; END"
		default:
			mustExec(t, pool, "CREATE PROCEDURE put(m INT) INSERT INTO b VALUES (m)")
			body = "BEGIN CALL put(NEW.n); END"
		}
		mustExec(t, pool, "CREATE TRIGGER copy AFTER INSERT ON a FOR EACH ROW "+body)

		runClient(t, to, string(from.Dump(t)))
		restored := to.Open(t)
		mustExec(t, restored, "INSERT INTO a VALUES (2)")
		wantValue(t, restored, "SELECT sum(n) FROM a", "3")
		wantValue(t, restored, "SELECT sum(n) FROM b", "2")
		wantValue(t, pool, "SELECT count(*) FROM b", "0")
	})
}

func TestAccountHoldsOnlyItsGrants(t *testing.T) {
	const tableDenied = 1142
	eachServer(t, func(t *testing.T, e Engine) {
		db := New(t, e)
		mustExec(t, db.Open(t), "CREATE TABLE a (n INT); CREATE TABLE b (n INT)")
		account := db.Account(t, "SELECT; INSERT ON a")
		if l, err := parseLogin(account.Target); err != nil || l != account.login || l.password == "" {
			t.Errorf("the target %s reads as %+v, %v", account.Target, l, err)
		}

		// The client goes first: MySQL's first login to an account is the stricter one.
		runClient(t, account, "INSERT INTO a VALUES (1);")
		pool := account.Open(t)
		wantValue(t, pool, "SELECT count(*) FROM a", "1")
		for _, statement := range []string{"INSERT INTO b VALUES (1)", "DELETE FROM a"} {
			var refusal *mysql.MySQLError
			if _, err := pool.Exec(statement); !errors.As(err, &refusal) || refusal.Number != tableDenied {
				t.Errorf("%s: got %v, want error %d", statement, err, tableDenied)
			}
		}
		if err := db.Account(t, "").Client(t, "-e", "SELECT 1").Run(); err == nil {
			t.Error("an account with no grants entered the database")
		}
	})
}

func TestPrivateServerSettings(t *testing.T) {
	eachServer(t, func(t *testing.T, e Engine) {
		db := New(t, e)
		pool := db.Open(t)
		wantValue(t, pool, "SELECT VERSION() LIKE '%MariaDB%'", map[Engine]string{MariaDB: "1", MySQL: "0"}[e])
		if db.server.stop == nil || db.login.socket == "" {
			return // the settings of any other server are its owner's
		}
		wantValue(t, pool, "SELECT @@skip_networking", "1")
		wantValue(t, pool, "SELECT @@innodb_flush_log_at_trx_commit", "0")
		wantValue(t, pool, "SELECT @@sql_mode LIKE '%STRICT_TRANS_TABLES%'", "1")
		if e == MySQL {
			wantValue(t, pool, "SELECT @@log_bin", "1")
		}
	})
}

func TestTargets(t *testing.T) {
	for text, want := range map[string]string{
		"mysql://me@localhost":                      "mysql://me@localhost:3306/db",
		"mysql://me:p%40ss%2F@[::1]:3307/other":     "mysql://me:p%40ss%2F@[::1]:3307/db",
		"mysql://me:pw@/?socket=/a+b/c%26d":         "mysql://me:pw@localhost/db?socket=/a+b/c%26d",
		"mysql://me@localhost:1/x?socket=/a/socket": "mysql://me@localhost/db?socket=/a/socket",
	} {
		l, err := parseLogin(text)
		if got := l.target("db"); err != nil || got != want {
			t.Errorf("%s gives %s, %v; want %s", text, got, err, want)
		}
	}
	for _, text := range []string{"me:secret@tcp(localhost)/", "mysql://me:secret@localhost:port/", "mysql://localhost/"} {
		if _, err := parseLogin(text); err == nil || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s: got %v, want an error without the password", text, err)
		}
	}
}
