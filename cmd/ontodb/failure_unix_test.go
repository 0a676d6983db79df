//go:build unix

package main

import (
	"database/sql"
	"errors"
	"fmt"
	"io"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/ontologies"
)

// workplace is a directory with the examples, and with more.ttl and more.csv, which hold some thousand statements and edges.
type workplace struct {
	*testing.T
	dir string
}

func newWorkplace(t *testing.T) workplace {
	var statements, edges strings.Builder
	for i := range 3000 {
		fmt.Fprintf(&statements, ":woman%d a :Female .\n", i)
		fmt.Fprintf(&edges, "_:v%d,name,symbol%[1]d\n", i)
	}
	w := workplace{t, t.TempDir()}
	sisters, err := ontologies.Files.ReadFile("sisters-data.ttl")
	w.check(errors.Join(err, os.CopyFS(w.dir, ontologies.Files),
		os.WriteFile(filepath.Join(w.dir, "more.ttl"), append(sisters, statements.String()...), 0o600),
		os.WriteFile(filepath.Join(w.dir, "more.csv"), []byte("from,label,to\n"+edges.String()), 0o600)))
	return w
}

func (w workplace) check(err error) {
	w.Helper()
	if err != nil {
		w.Fatal(err)
	}
}

// shell runs a script with a database in $ONTODB_DB, and returns all that it prints.
func (w workplace) shell(target, script string) (string, error) {
	cmd := exec.CommandContext(w.Context(), "sh", "-c", script)
	cmd.Dir, cmd.Env = w.dir, append(os.Environ(), "ONTODB_DB="+target)
	output, err := cmd.CombinedOutput()
	return string(output), err
}

func (w workplace) succeeds(target, script string) string {
	w.Helper()
	output, err := w.shell(target, script)
	if err != nil {
		w.Fatalf("%s: %v\n%s", script, err, output)
	}
	return output
}

// fails wants exit 2, and a remedy.
func (w workplace) fails(target, script, remedy string) {
	w.Helper()
	output, err := w.shell(target, script)
	if exit := new(exec.ExitError); !errors.As(err, &exit) || exit.ExitCode() != 2 || !strings.Contains(output, remedy) {
		w.Fatalf("%s: %v, want exit 2 and %q\n%s", script, err, remedy, output)
	}
}

const (
	// The graph comes first, so this also shows that an ontology can be installed beside one.
	smallDatabase = "ontodb graph create g && ontodb load sisters-data.ttl --ontology sisters.ttl --layout packed"
	wholeContent  = "ontodb export | sort && ontodb graph list"
)

var largeChanges = []string{"ontodb load more.ttl", "ontodb graph import g more.csv"}

// A limit on the size of files stands in for a full disk. The shell counts it in blocks of 512 bytes.
func TestFullDisk(t *testing.T) {
	t.Parallel()
	w := newWorkplace(t)
	w.succeeds("a.db", smallDatabase+" && echo old > old.sql")
	const state = "ls -A && cat old.sql && " + wholeContent
	before := w.succeeds("a.db", state)
	info, err := os.Stat(filepath.Join(w.dir, "a.db"))
	w.check(err)
	for _, change := range largeChanges {
		w.fails("a.db", fmt.Sprintf("ulimit -f %d; %s", info.Size()/512, change), "disk space")
	}
	for _, command := range []string{
		"compile sisters.ttl -o old.sql", "compile sisters.ttl -o new.sql", "check serotonin.gaf --ontology serotonin.obo --rejects old.sql",
		"compile sisters.ttl --db new.db", "graph create g --db new.db",
	} {
		w.fails("a.db", "ulimit -f 0; ontodb "+command, "disk space")
	}
	if after := w.succeeds("a.db", state); after != before {
		t.Errorf("failures changed\n%s\nto\n%s", before, after)
	}
	w.succeeds("a.db", strings.Join(largeChanges, " && "))
}

func TestClosedPipe(t *testing.T) {
	t.Parallel()
	w := newWorkplace(t)
	w.succeeds("a.db", smallDatabase+" && "+strings.Join(largeChanges, " && "))
	before := w.succeeds("a.db", "ls -A && cksum a.db")
	for _, command := range []string{"export", "graph edges g --handles", "query 'SELECT * { ?s ?p ?o }' --format json"} {
		if output := w.succeeds("a.db", "ontodb "+command+" | head -n 1"); strings.Count(output, "\n") != 1 {
			t.Errorf("%s into head printed\n%s", command, output)
		}
	}
	if after := w.succeeds("a.db", "ls -A && cksum a.db"); after != before {
		t.Errorf("closed pipes changed\n%s\nto\n%s", before, after)
	}
}

// flaky returns a target that leads to the test's own server, and hangs up for good once its clients have sent limit bytes.
func flaky(w workplace, target string, limit int64) string {
	u, err := url.Parse(target)
	w.check(err)
	network, address := "tcp", u.Host
	if socket := u.Query().Get("socket"); socket != "" {
		network, address = "unix", socket
	}
	if dir := u.Query().Get("host"); dir != "" {
		network, address = "unix", filepath.Join(dir, ".s.PGSQL."+u.Query().Get("port"))
	}
	listener, err := new(net.ListenConfig).Listen(w.Context(), "tcp", "127.0.0.1:0")
	w.check(err)
	var relays sync.WaitGroup
	var sent atomic.Int64
	w.Cleanup(func() { _ = listener.Close(); relays.Wait() })
	relay := func(client net.Conn) {
		defer client.Close()
		server, err := new(net.Dialer).DialContext(w.Context(), network, address)
		if err != nil {
			return
		}
		defer server.Close()
		relays.Go(func() { _, _ = io.Copy(client, server) })
		for buffer := make([]byte, 4096); err == nil; {
			var n int
			n, err = client.Read(buffer)
			if sent.Add(int64(n)) > limit {
				return
			}
			_, _ = server.Write(buffer[:n])
		}
	}
	relays.Go(func() {
		for client, err := listener.Accept(); err == nil; client, err = listener.Accept() {
			relays.Go(func() { relay(client) })
		}
	})
	u.Host, u.RawQuery = listener.Addr().String(), "tls=false"
	if u.Scheme == "postgres" {
		u.RawQuery = "sslmode=disable"
	}
	return u.String()
}

func TestDroppedConnection(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	// What a client does then is the same for MySQL, which takes far longer to make tables.
	for _, e := range []dbtest.Engine{dbtest.MariaDB, dbtest.Postgres} {
		t.Run(string(e), func(t *testing.T) { dropConnections(t, e) })
	}
}

func dropConnections(t *testing.T, e dbtest.Engine) {
	w, db := newWorkplace(t), dbtest.New(t, e)
	// While the tables are made, and again the same command finishes them.
	for _, step := range strings.Split(smallDatabase, " && ") {
		w.fails(flaky(w, db.Target, 6000), step, "remedy")
		w.succeeds(db.Target, step)
	}
	before := w.succeeds(db.Target, wholeContent)
	// After some of a change's rows are in.
	for _, change := range largeChanges {
		w.fails(flaky(w, db.Target, 100_000), change, "run the command again")
	}
	w.fails(flaky(w, db.Target, 100_000), "ontodb sync more.ttl --source sisters-data.ttl", "run the command again")
	w.fails(flaky(w, db.Target, 20_000), "ontodb migrate --layout tables", "remedy")
	w.succeeds(db.Target, "ontodb migrate --layout tables")
	if after := w.succeeds(db.Target, wholeContent); after != before {
		t.Errorf("dropped connections changed\n%s\nto\n%s", before, after)
	}
	w.succeeds(db.Target, strings.Join(largeChanges, " && "))
	if n := countRows(w, db.Open(t), "ontodb_graph_triple"); n != 3000 {
		t.Errorf("the graph has %d edges", n)
	}
}

func countRows(w workplace, pool *sql.DB, table string) (n int) {
	w.check(pool.QueryRowContext(w.Context(), "SELECT count(*) FROM "+table).Scan(&n))
	return n
}
