//go:build unix

package main

import (
	"bufio"
	"io"
	"net/http"
	"net/url"
	"os/exec"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
)

const women = "SELECT ?x { ?x a :Female }"

// serving starts ontodb serve on a free port, and returns what asks it for the women.
func serving(w workplace, target string) (ask func() string) {
	cmd := exec.CommandContext(w.Context(), "ontodb", "serve", "--listen", "127.0.0.1:0", "--db", target)
	output, err := cmd.StderrPipe()
	w.check(err)
	cmd.Stdout = cmd.Stderr
	w.check(cmd.Start())
	w.Cleanup(func() { _ = cmd.Wait() }) // It is killed.
	address, lines := "", bufio.NewScanner(output)
	for address == "" && lines.Scan() {
		address = regexp.MustCompile(`http://127\.0\.0\.1:\d+`).FindString(lines.Text())
	}
	go func() { _, _ = io.Copy(io.Discard, output) }()
	return func() string {
		request, err := http.NewRequestWithContext(w.Context(), http.MethodGet, address+"/sparql?query="+url.QueryEscape(women), nil)
		w.check(err)
		response, err := http.DefaultClient.Do(request)
		w.check(err)
		defer response.Body.Close()
		body, err := io.ReadAll(response.Body)
		w.check(err)
		return string(body)
	}
}

func TestPrimaryAndReplica(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	w, pair := newWorkplace(t), dbtest.NewReplicated(t)
	both, primary, replica := pair.Target(), pair.Primary.Target, pair.Replica.Target
	tell := func(name string) string { return "ontodb update 'INSERT DATA { :" + name + " a :Female }'" }
	wantWoman := func(name, answer string) {
		t.Helper()
		if !strings.Contains(answer, name) {
			t.Errorf("%s is not in\n%s", name, answer)
		}
	}

	// The replica is named first, and writes find the primary.
	w.fails(replica, smallDatabase, "name the primary")
	w.succeeds(both, smallDatabase)
	pair.CatchUp()
	const reads = wholeContent + " && ontodb query '" + women + " ORDER BY ?x' && ontodb explain 'Male(paul)' && ontodb history" +
		" && ontodb query --sql 'SELECT count(*) FROM instance_of' && ontodb retract 'Person(paul)' --dry-run 2>&1 | sed 's/postgres:[^ ]*//' && ontodb info >/dev/null"
	if got, want := w.succeeds(replica, reads), w.succeeds(primary, reads); got != want {
		t.Errorf("the replica gave\n%s\nand the primary\n%s", got, want)
	}
	w.fails(replica, tell("ann"), "name the primary")

	onReplica, onBoth := serving(w, replica), serving(w, both)
	wantWoman("mary", onReplica())
	w.succeeds(both, tell("ann"))
	wantWoman("ann", onBoth())
	pair.CatchUp()
	wantWoman("ann", onReplica())

	// With no primary, reads go on. Writes do once there is one again.
	pair.StopPrimary()
	wantWoman("ann", onBoth())
	wantWoman("ann", w.succeeds(both, "ontodb query '"+women+"'"))
	w.fails(both, tell("eve"), "name the primary")
	pair.Promote()
	w.succeeds(both, tell("eve"))
	wantWoman("eve", onBoth())
}

// On PostgreSQL a table that is made after a snapshot looks empty to it, so a query must not begin during a migration.
func TestAQueryWaitsForAMigration(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	w, db := newWorkplace(t), dbtest.New(t, dbtest.Postgres)
	w.succeeds(db.Target, "ontodb load sisters-data.ttl --ontology sisters.ttl --layout packed --view Female")
	pool := db.Open(t)
	awaitWaiting := func(connections int) {
		const waiting = "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
		for countRows(w, pool, waiting) < connections && !t.Failed() {
			time.Sleep(10 * time.Millisecond)
		}
	}

	// The migration replaces the view by a table, and is then held up as it records its change.
	obstacle, err := pool.BeginTx(t.Context(), nil)
	w.check(err)
	_, err = obstacle.ExecContext(t.Context(), "LOCK TABLE ontodb_change IN SHARE MODE")
	w.check(err)
	var commands sync.WaitGroup
	start := func(command, want string) {
		commands.Go(func() {
			if output, err := w.shell(db.Target, command); err != nil || !strings.Contains(output, want) {
				t.Errorf("%s: %v, want %q\n%s", command, err, want, output)
			}
		})
	}
	start("ontodb migrate --layout tables", "Migrated")
	awaitWaiting(1)
	start("ontodb query --sql 'SELECT id, (SELECT max(kind) FROM ontodb_change) FROM female' --format csv", "mary,migrate")
	awaitWaiting(2)
	w.check(obstacle.Rollback())
	commands.Wait()
}
