package postgres

import (
	"context"
	"errors"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

func TestMain(m *testing.M) { dbtest.Main(m) }

func mustWork(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func emptyDatabase(t *testing.T) *dbtest.DB {
	dbtest.Slow(t)
	return dbtest.New(t, dbtest.Postgres)
}

func engineAt(t *testing.T, target string) engine.Engine {
	t.Helper()
	e, err := open(target)
	mustWork(t, err)
	t.Cleanup(func() { mustWork(t, e.Close()) })
	return e
}

func connectTo(t *testing.T, target string) *engine.Conn {
	t.Helper()
	c := engineAt(t, target).Connect(t.Context())
	t.Cleanup(c.Close)
	mustWork(t, c.Err)
	return c
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got %v, want %q", err, part)
		}
	}
}

func wantTexts(t *testing.T, c *engine.Conn, query string, want ...string) {
	t.Helper()
	if got := c.Texts(query); !slices.Equal(got, want) {
		t.Errorf("%s gave %q (%v), want %q", query, got, c.Err, want)
	}
}

func TestEachFailureNamesItsRemedy(t *testing.T) {
	db := emptyDatabase(t)
	connectTo(t, db.Target).Exec("CREATE TABLE a (n int)", "CREATE SCHEMA closed")
	reader := db.Account(t, "SELECT")
	parsed, err := url.Parse(reader.Target)
	mustWork(t, err)
	password, _ := parsed.User.Password()
	for _, c := range []struct{ target, statement, want string }{
		{"postgres://me:" + password + "@/db?host=" + t.TempDir(), "", "check that the server is running"},
		{strings.Replace(reader.Target, password, password+"x", 1), "", "~/.pgpass"},
		{strings.Replace(reader.Target, ":"+password, "", 1), "", "$PGPASSWORD"},
		{db.Account(t, "").Target, "", "GRANT CONNECT ON DATABASE"},
		{strings.Replace(reader.Target, db.Name, "absent", 1), "", "check the database's name"},
		{reader.InSchema("absent").Target, "", "check ?schema="},
		{reader.InSchema("closed").Target, "", `GRANT USAGE ON SCHEMA "closed"`},
		{reader.Target, "CREATE TABLE b (n int)", "with CREATE too"},
		{reader.Target, "CREATE SCHEMA b", "GRANT CREATE ON DATABASE"},
		{reader.Target, "DELETE FROM a", "have an administrator grant it"},
		{reader.Target, "DROP TABLE a", "the role that owns"},
		{reader.Target, "SELECT 'a\x00b'", "cannot store the character NUL"},
		{db.Target + "&target_session_attrs=standby", "", "target_session_attrs"},
	} {
		e := engineAt(t, c.target)
		conn := e.Connect(t.Context())
		conn.Exec(c.statement)
		conn.Close()
		err := e.Explain(conn.Err)
		wantError(t, err, c.want, "remedy")
		if err != nil && strings.Contains(err.Error(), password) {
			t.Errorf("the password is in %v", err)
		}
	}
}

func TestASchemaSeesNoOther(t *testing.T) {
	db := emptyDatabase(t)
	connectTo(t, db.Target).Exec("CREATE TABLE a (n int)")
	odd := db.InSchema(`it's "Odd", $user`)
	created, err := engineAt(t, odd.Target).Create(t.Context())
	if !created || err != nil {
		t.Fatalf("Create gave %t, %v", created, err)
	}
	c := connectTo(t, odd.Target)
	wantTexts(t, c, "SELECT current_schema()", odd.Schema)
	c.Exec("SELECT FROM a")
	if !c.Failed(engine.NoTable) {
		t.Errorf("reading another schema's table gave %v", c.Err)
	}
}

func TestADatabaseIsCreatedAndTakenBack(t *testing.T) {
	db := emptyDatabase(t)
	name := db.Name + "_new"
	_, err := engineAt(t, strings.Replace(db.Account(t, "SELECT").Target, db.Name, name, 1)).Create(t.Context())
	wantError(t, err, `CREATE DATABASE "`+name+`" OWNER`)

	e := engineAt(t, strings.Replace(db.Admin().Target, db.Name, name, 1))
	created, err := e.Create(t.Context())
	if !created || err != nil {
		t.Fatalf("Create gave %t, %v", created, err)
	}
	c := e.Connect(t.Context())
	c.DropIfEmpty()
	c.Close()
	wantTexts(t, connectTo(t, db.Target), "SELECT datname FROM pg_database WHERE datname = '"+name+"'")
}

func TestAnotherEncodingIsRefused(t *testing.T) {
	db := emptyDatabase(t).Admin()
	name, admin := db.Name+"_latin", connectTo(t, db.Target)
	admin.Exec("CREATE DATABASE " + name + " ENCODING 'LATIN1' LOCALE 'C' LOCALE_PROVIDER libc TEMPLATE template0")
	mustWork(t, admin.Err)
	defer admin.Exec("DROP DATABASE " + name + " WITH (FORCE)")
	_, err := engineAt(t, strings.Replace(db.Target, db.Name, name, 1)).Create(t.Context())
	wantError(t, err, "LATIN1", "ENCODING 'UTF8'")
}

func TestCopyKeepsEveryCell(t *testing.T) {
	c := connectTo(t, emptyDatabase(t).Target)
	texts := []string{"", `\N`, `\.`, "a\tb\nc\rd\\", "zoë 🙂", strings.Repeat("x", 2*batchBytes)}
	c.Exec("BEGIN")
	c.Install([]sqlgen.Object{{Kind: "TABLE", Name: "cells", SQL: "CREATE TABLE cells (n bigint, x float8, a text, b text, c text)"}})
	const count = 3 * batchComputed
	c.Bulk(func(rows sqlgen.Rows) {
		rows.Begin("cells", "n", "x", "a", "b", "c")
		for i := range count {
			text := ""
			if i < len(texts) {
				text = texts[i]
			}
			rows.Int(int64(i))
			rows.Real(0.1 + float64(i)*1e300)
			rows.Text(text)
			rows.Computed("chr(9) || " + dialect.Text(text))
			rows.Null()
		}
	})
	c.Exec("COMMIT")
	wantTexts(t, c, "SELECT a FROM cells WHERE n < 6 ORDER BY n", texts...)
	wantTexts(t, c, "SELECT count(*) FROM cells WHERE b = chr(9) || a AND c IS NULL AND x = 0.1 + n * 1e300::float8", "6000")
	wantTexts(t, c, "SELECT reltuples || ' ' || (relallvisible = relpages) FROM pg_class WHERE relname = 'cells'", "6000 true")

	c.Bulk(func(rows sqlgen.Rows) {
		rows.Begin("cells", "a")
		rows.Text("before\x00after")
	})
	wantError(t, c.Err, `NUL, as in "before\x00after"`)
}

func TestTimesArriveAsText(t *testing.T) {
	c := connectTo(t, emptyDatabase(t).Target)
	wantTexts(t, c, "SELECT timestamp '2020-01-02 03:04:05.25'", "2020-01-02 03:04:05.25")
	wantTexts(t, c, "VALUES (date '2020-01-02'), ('infinity')", "2020-01-02", "infinity")
}

func TestAnUndoneTransactionDoesNotSeemToCommit(t *testing.T) {
	c := connectTo(t, emptyDatabase(t).Target)
	c.Exec("BEGIN", "CREATE TABLE a (n int)")
	if !c.Try(engine.NoTable, func() { c.Exec("SELECT FROM absent") }) {
		t.Errorf("trying gave %v", c.Err)
	}
	wantTexts(t, c, "SELECT count(*) FROM a", "0")
	c.Exec("SELECT FROM absent")
	c.Forgive(engine.NoTable)
	c.Exec("COMMIT")
	if !errors.Is(c.Err, errAborted) {
		t.Errorf("the commit gave %v", c.Err)
	}
}

func TestCancellingStopsTheServer(t *testing.T) {
	db := emptyDatabase(t)
	const sleeping = "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'"
	ctx, cancel := context.WithCancel(t.Context())
	c, witness := engineAt(t, db.Target).Connect(ctx), connectTo(t, db.Target)
	defer c.Close()
	go func() {
		for len(witness.Texts(sleeping)) == 0 && witness.Err == nil {
			time.Sleep(time.Millisecond)
		}
		cancel()
	}()
	c.Exec("SELECT pg_sleep(600)")
	if !errors.Is(c.Err, context.Canceled) {
		t.Fatalf("the statement gave %v", c.Err)
	}
	wantTexts(t, witness, sleeping)
}

func TestTLSIsAsTheModeSays(t *testing.T) {
	dbtest.Slow(t)
	// Its servers listen on loopback, and have no certificate.
	pair := dbtest.NewReplicated(t)
	connectTo(t, pair.Primary.Target+"?sslmode=prefer")
	for _, mode := range []string{"require", "verify-full"} {
		e := engineAt(t, pair.Primary.Target+"?sslmode="+mode)
		c := e.Connect(t.Context())
		c.Close()
		wantError(t, e.Explain(c.Err), "give the server a certificate")
	}
}
