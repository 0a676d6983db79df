// Package dbtest hands a test a fresh database on SQLite, MariaDB, MySQL or PostgreSQL.
//
// SQLite is linked in. For each of the others, a test process takes the first
// of these that it can have, when a test first asks:
//
//  1. The server in $ONTODB_TEST_MYSQL, if it is of that engine. The variable
//     holds mysql://user:password@host:port/ (with ?socket=PATH for a socket),
//     or one such URL for each engine with a space between. The account must be
//     able to create databases and accounts. For PostgreSQL, $ONTODB_TEST_POSTGRES
//     holds a superuser's postgres:// URL.
//  2. A private server on a temporary directory and socket, with networking
//     off. Programs are looked for in $ONTODB_TEST_MYSQL_HOME/bin (by default
//     /opt/ontodb-mysql/bin), in /usr/lib/postgresql, on PATH and in /usr/sbin.
//  3. A container of MariaDB or MySQL, where Docker runs.
//
// A test that needs an absent server or client is skipped, and told what to
// install. Where $ONTODB_TEST_REQUIRE is set it fails instead. A server that is
// there but does not work is always a failure.
//
// [OnCluster] gives a database on three private Galera nodes, on loopback,
// and [NewReplicated] one on a PostgreSQL primary and its replica.
//
// A private server and its files never outlive the test process, however that
// ends. It gives up durability for speed, but keeps the defaults that decide
// what SQL works: thread stack, table caches, SQL mode, character set and, on
// MySQL, binary logging.
package dbtest

import (
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	_ "modernc.org/sqlite" // registers the driver that Open names
)

// Engine is a database product. Its value names the subtest that [Each] runs.
type Engine string

// The engines that ontodb supports.
const (
	SQLite   Engine = "sqlite"
	MariaDB  Engine = "mariadb"
	MySQL    Engine = "mysql"
	Postgres Engine = "postgres"
)

// Engines lists every engine, the quickest to start first.
var Engines = []Engine{SQLite, Postgres, MariaDB, MySQL}

// ReleasedEngines are those on which a database of format 1 or 2 can exist.
var ReleasedEngines = []Engine{SQLite, MariaDB, MySQL}

// Main is the body of a TestMain. It runs the tests, waits until the servers
// that they started are gone, and exits. Without it the servers still stop, but
// just after the process does.
func Main(m *testing.M) {
	os.Exit(Wrap(m).Run())
}

// Suite is a package's tests together with the servers that they start.
type Suite struct{ m *testing.M }

// Wrap is [Main] for a TestMain that leaves the exit to something else:
//
//	testscript.Main(dbtest.Wrap(m), commands)
func Wrap(m *testing.M) Suite { return Suite{m} }

// Run runs the tests, stops their servers and returns the exit code.
func (s Suite) Run() int {
	code := s.m.Run()
	if err := stopServers(); err != nil {
		fmt.Fprintln(os.Stderr, "dbtest:", err)
		return max(code, 1)
	}
	return code
}

// Each runs test as a subtest for every engine. It starts nothing itself, so
// -run 'TestName/sqlite' costs no server. Under -short it runs SQLite alone.
func Each(t *testing.T, test func(t *testing.T, e Engine)) {
	t.Helper()
	EachOf(t, Engines, test)
}

// EachOf is [Each] for some of the engines.
func EachOf(t *testing.T, engines []Engine, test func(t *testing.T, e Engine)) {
	t.Helper()
	for _, e := range engines {
		t.Run(string(e), func(t *testing.T) {
			if e != SQLite {
				Slow(t)
			}
			test(t, e)
		})
	}
}

// Slow skips a test under -short, which leaves it to make test-all.
func Slow(tb testing.TB) {
	tb.Helper()
	if testing.Short() {
		tb.Skip("slow; make test-all runs it")
	}
}

// DB is one database, as one account reaches it.
type DB struct {
	Engine Engine
	// Name is the database's name on its server; on SQLite, the file's without
	// the extension. It needs no quoting.
	Name string
	// Schema is where its tables are, on PostgreSQL. It is empty elsewhere.
	Schema string
	// Target is what --db takes: a file path or a URL.
	Target string

	server *server // nil on SQLite
	login  login
}

// New returns an empty database that is dropped when the test ends. On a server
// it exists and is reached as the administrator, or on a private PostgreSQL as an ordinary role that owns it.
// On SQLite the file does not exist until something opens it.
func New(tb testing.TB, e Engine) *DB {
	tb.Helper()
	name := "ontodb_test_" + randomWord()
	if e == SQLite {
		return &DB{Engine: e, Name: name, Target: filepath.Join(tempDir(tb), name+".db")}
	}
	s, err := serverFor(e)
	need(tb, err)
	return s.newDatabase(tb, e, name)
}

// NewWith is [New] on a private server that has further options, and serves this test alone.
func NewWith(tb testing.TB, e Engine, options ...string) *DB {
	tb.Helper()
	s, err := startPrivate(e, options...)
	need(tb, err)
	tb.Cleanup(func() { need(tb, s.stop()) })
	return s.newDatabase(tb, e, "ontodb_test_"+randomWord())
}

func (s *server) newDatabase(tb testing.TB, e Engine, name string) *DB {
	tb.Helper()
	if e == Postgres {
		return s.newPostgres(tb, name)
	}
	need(tb, s.exec("", "CREATE DATABASE "+name))
	tb.Cleanup(func() {
		if err := s.dropDatabase(name); err != nil {
			tb.Errorf("dbtest: %v", err)
		}
	})
	return &DB{Engine: e, Name: name, Target: s.admin.target(name), server: s, login: s.admin}
}

// Open returns a new pool of connections, which is closed when the test ends.
// On every engine one Exec may hold several statements, ? stands for an argument, and a writer waits for
// another's lock. SQLite's foreign_keys and recursive_triggers stay off, as a
// stock client has them.
func (db *DB) Open(tb testing.TB) *sql.DB {
	tb.Helper()
	pool, err := db.open()
	need(tb, err)
	tb.Cleanup(func() {
		if err := pool.Close(); err != nil {
			tb.Errorf("dbtest: closing %s: %v", db.Name, err)
		}
	})
	need(tb, pool.Ping())
	return pool
}

// DSN names a server's database as an application names it to the Go driver.
func (db *DB) DSN() string {
	if db.Engine == Postgres {
		return db.login.clientURL(db.Name)
	}
	return db.login.config(db.Name).FormatDSN()
}

func (db *DB) open() (*sql.DB, error) {
	if db.Engine != SQLite {
		return db.login.open(db.Name)
	}
	file := url.URL{Path: filepath.ToSlash(db.Target)}
	return sql.Open("sqlite", "file:"+file.EscapedPath()+"?_pragma=busy_timeout(30000)&_pragma=synchronous(off)")
}

// Account returns the same database through a new account with a password,
// which is dropped when the test ends. The account holds only grants: privileges
// on this database, as in "SELECT, INSERT", or none if it is empty. Semicolons
// separate several grants, and one may name its own object, as in
// "SELECT; INSERT ON ontodb_tell; SUPER ON *.*". On PostgreSQL any grant brings CONNECT and USAGE with it,
// and one that names no object covers the schema's tables, those to come included.
//
// SQLite has no accounts, so asking for one there fails the test.
func (db *DB) Account(tb testing.TB, grants string) *DB {
	tb.Helper()
	if db.Engine == SQLite {
		tb.Fatal("dbtest: SQLite has no accounts")
	}
	other := *db
	// The prefix satisfies a server that validates the strength of passwords.
	other.login.user, other.login.password = "ontodb_"+randomWord(), "Pw-1"+randomWord()
	other.Target = other.login.target(db.Name)

	var each []string
	for grant := range strings.SplitSeq(grants, ";") {
		grant = strings.Join(strings.Fields(grant), " ")
		if grant != "" {
			each = append(each, grant)
		}
	}
	if db.Engine == Postgres {
		db.admitPostgres(tb, other.login, each)
		return &other
	}

	account := fmt.Sprintf("'%s'@'%%'", other.login.user)
	need(tb, db.server.exec("", fmt.Sprintf("CREATE USER %s IDENTIFIED BY '%s'", account, other.login.password)))
	tb.Cleanup(func() {
		if err := db.server.dropAccount(account); err != nil {
			tb.Errorf("dbtest: %v", err)
		}
	})
	for _, grant := range each {
		if !strings.Contains(strings.ToUpper(grant), " ON ") {
			grant += " ON " + db.Name + ".*"
		}
		need(tb, db.server.exec(db.Name, "GRANT "+grant+" TO "+account))
	}
	return &other
}

// missingError says that something is not installed, as opposed to broken.
type missingError struct{ what, remedy string }

func (e *missingError) Error() string { return e.what + " was not found; " + e.remedy }

// need ends the test unless err is nil: with a skip where something is merely
// not installed and that is allowed, else with a failure.
func need(tb testing.TB, err error) {
	tb.Helper()
	if err == nil {
		return
	}
	if isMissing(err) && os.Getenv("ONTODB_TEST_REQUIRE") == "" {
		tb.Skipf("dbtest: %v", err)
	}
	tb.Fatalf("dbtest: %v", err)
}

func isMissing(err error) bool {
	var missing *missingError
	return errors.As(err, &missing)
}

// tempDir is used in place of tb.TempDir, whose paths hold the test's name and
// with it characters that a shell or a URL would read.
func tempDir(tb testing.TB) string {
	tb.Helper()
	dir, err := os.MkdirTemp("", "ontodb-test-")
	need(tb, err)
	tb.Cleanup(func() {
		if err := os.RemoveAll(dir); err != nil {
			tb.Errorf("dbtest: %v", err)
		}
	})
	return dir
}

// randomWord keeps names apart where several test processes share a server.
func randomWord() string {
	return strings.ToLower(rand.Text()[:12])
}
