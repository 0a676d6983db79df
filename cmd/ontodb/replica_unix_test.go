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
	"testing"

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
		" && ontodb query --sql 'SELECT count(*) FROM instance_of' && ontodb retract 'Person(paul)' --dry-run 2>/dev/null && ontodb info >/dev/null"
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
