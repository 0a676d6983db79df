package clustertest

import (
	"database/sql"
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/go-sql-driver/mysql"

	"github.com/ontodb/ontodb/internal/cli"
	"github.com/ontodb/ontodb/internal/dbtest"
)

var enabled = flag.Bool("cluster", false, "start a Galera cluster, and run the tests that need it")

func TestMain(m *testing.M) { dbtest.Main(m) }

// world is a database on the cluster, and a SQLite twin that says what it should hold.
type world struct {
	*testing.T
	cluster *dbtest.Cluster
	nodes   []*dbtest.DB
	twin    string
}

const (
	firstOntology = `:A a owl:Class ; rdfs:subClassOf :B . :B a owl:Class .
:partOf a owl:ObjectProperty, owl:TransitiveProperty .`
	secondOntology = firstOntology + ` :C a owl:Class . :B rdfs:subClassOf :C .`
)

func newWorld(t *testing.T) world {
	if !*enabled {
		t.Skip("it needs -cluster, as in make test-cluster")
	}
	w := world{T: t, twin: dbtest.New(t, dbtest.SQLite).Target}
	w.cluster, w.nodes = dbtest.OnCluster(t)
	t.Chdir(t.TempDir())
	w.write("one.ttl", firstOntology)
	w.write("two.ttl", secondOntology)
	w.write("a.ttl", members(0, 300))
	w.write("b.ttl", members(100, 500))
	w.write("c.ttl", members(1000, 1300))
	return w
}

func (w world) check(err error) {
	w.Helper()
	if err != nil {
		w.Fatal(err)
	}
}

func (w world) write(name, text string) {
	const head = "@prefix : <http://example.org/k#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
	w.check(os.WriteFile(name, []byte(head+text), 0o600))
}

func members(from, to int) string {
	var text strings.Builder
	for i := from; i < to; i++ {
		fmt.Fprintf(&text, ":i%d a :A .\n", i)
	}
	return text.String()
}

// through returns the database's URL with other hosts.
func (w world) through(hosts ...string) string {
	return strings.Replace(w.nodes[0].Target, w.cluster.Host(0), strings.Join(hosts, ","), 1) + "?tls=false"
}

// try runs an ontodb command, and returns its output, its errors and its exit code.
func (w world) try(target, line string) (out, errs string, code int) {
	var stdout, stderr strings.Builder
	code = cli.Run(w.Context(), "test", append(strings.Fields(line), "--db", target), cli.Streams{In: strings.NewReader(""), Out: &stdout, Err: &stderr})
	return stdout.String(), stderr.String(), code
}

func (w world) run(target, line string) string {
	w.Helper()
	out, errs, code := w.try(target, line)
	if code != 0 {
		w.Errorf("ontodb %s exits with %d:\n%s%s", line, code, out, errs)
	}
	return out
}

// both runs a command on the twin and on a target, and then compares every node with the twin.
func (w world) both(target, line string) {
	w.Helper()
	w.run(w.twin, line)
	w.run(target, line)
	w.compare(w.nodes...)
}

func (w world) facts(target string) []string {
	w.Helper()
	return slices.Sorted(strings.Lines(w.run(target, "export")))
}

// compare does not wait: a command's reads are causal.
func (w world) compare(nodes ...*dbtest.DB) {
	w.Helper()
	want := w.facts(w.twin)
	for _, node := range nodes {
		if got := w.facts(node.Target); !slices.Equal(got, want) {
			w.Fatalf("node %d has %d facts that differ from the %d of SQLite", slices.Index(w.nodes, node)+1, len(got), len(want))
		}
	}
}

// client connects to a node as an application does.
func (w world) client(node int) *sql.Conn {
	conn, err := w.nodes[node].Open(w).Conn(w.Context())
	w.check(err)
	w.Cleanup(func() { _ = conn.Close() })
	w.check(w.exec(conn, "SET SESSION wsrep_sync_wait = 15"))
	return conn
}

func (w world) exec(conn *sql.Conn, statement string) error {
	_, err := conn.ExecContext(w.Context(), statement)
	return err
}

// insist repeats a statement that loses to one on another node, as an application should.
func (w world) insist(conn *sql.Conn, statement string) error {
	for {
		if err := w.exec(conn, statement); number(err) != deadlock && number(err) != lockTimeout {
			return err
		}
	}
}

func (w world) count(conn *sql.Conn, rows string) (n int) {
	w.Helper()
	w.check(conn.QueryRowContext(w.Context(), "SELECT count(*) FROM "+rows).Scan(&n))
	return n
}

// set changes a global variable of every node for the rest of the test.
func (w world) set(variable, value string) {
	for _, node := range w.nodes {
		pool := node.Open(w)
		_, err := pool.Exec("SET GLOBAL " + variable + " = " + value)
		w.check(err)
		w.Cleanup(func() {
			_, err := pool.Exec("SET GLOBAL " + variable + " = DEFAULT")
			w.check(err)
		})
	}
}

const (
	lockTimeout   = 1205
	deadlock      = 1213
	contradiction = 30001
)

func number(err error) uint16 {
	if e := (*mysql.MySQLError)(nil); errors.As(err, &e) {
		return e.Number
	}
	return 0
}

func tell(table, subject, predicate, object string, negated int) string {
	return fmt.Sprintf("INSERT INTO ontodb_%s (subject, predicate, object, negated) VALUES ('%s', '%s', NULLIF('%s', ''), %d)", table, subject, predicate, object, negated)
}
