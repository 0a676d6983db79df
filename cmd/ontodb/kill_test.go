package main

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/proof"
)

var kills = flag.Int("kills", 2, "how many moments of each command to kill it at")

// victim is a database whose commands are killed.
type victim struct {
	*testing.T
	db  *dbtest.DB
	dir string
}

func (v victim) write(name, text string) {
	head := "@prefix : <http://example.org/k#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
	if err := os.WriteFile(filepath.Join(v.dir, name), []byte(head+text), 0o600); err != nil {
		v.Fatal(err)
	}
}

func (v victim) command(line string) *exec.Cmd {
	cmd := exec.CommandContext(v.Context(), "ontodb", append(strings.Fields(line), "--db", v.db.Target)...)
	cmd.Dir = v.dir
	return cmd
}

func (v victim) run(line string) {
	if output, err := v.command(line).CombinedOutput(); err != nil {
		v.Errorf("%s: %v\n%s", line, err, output)
	}
}

const marked = "being migrated"

// state counts the facts of each class, as one reader sees them.
func (v victim) state() string {
	counts := map[string]int{}
	db, err := ontodb.Open(v.Context(), v.db.Target)
	if err == nil {
		defer func() { _ = db.Close() }()
		err = db.Facts(v.Context(), false, func(f proof.Fact, _ bool) error {
			counts[f.Predicate]++
			return nil
		})
	}
	switch {
	case err == nil:
		return fmt.Sprint(counts)
	case strings.Contains(err.Error(), marked) && (v.db.Engine == dbtest.MariaDB || v.db.Engine == dbtest.MySQL):
		return marked
	}
	return err.Error()
}

// kill ends a command at moments spread over its length, reading all the while. Undo brings the old state back.
func (v victim) kill(line, undo string) {
	old, start := v.state(), time.Now()
	v.run(line)
	length, next := time.Since(start), v.state()
	if old == next {
		v.Fatalf("%s changes nothing: %s", line, old)
	}
	look := func() string {
		state := v.state()
		if state != old && state != next && (state != marked || !strings.HasPrefix(line, "migrate")) {
			v.Fatalf("during %s a reader saw %s, which is neither %s nor %s", line, state, old, next)
		}
		return state
	}
	for moment := range *kills {
		v.run(undo)
		cmd := v.command(line)
		if err := cmd.Start(); err != nil {
			v.Fatal(err)
		}
		// The later moments are those of writing.
		killed := make(chan struct{})
		time.AfterFunc(length/3+length*2/3*time.Duration(moment+1)/time.Duration(*kills+1), func() {
			_ = cmd.Process.Kill() // It may have finished.
			close(killed)
		})
		for alive := true; alive; look() {
			select {
			case <-killed:
				alive = false
			case <-time.After(length / 8):
			}
		}
		_ = cmd.Wait() // It was killed, or had finished.
		v.Log(line, "was left as", look())
		v.run(line)
		if state := v.state(); state != next {
			v.Fatalf("running %s again gave %s, not %s", line, state, next)
		}
	}
}

func individuals(class string, from, to int) string {
	var text strings.Builder
	for i := from; i < to; i++ {
		fmt.Fprintf(&text, ":i%d a :%s .\n", i, class)
	}
	return text.String()
}

func TestKilledCommands(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		t.Parallel()
		v := victim{t, dbtest.New(t, e), t.TempDir()}
		v.write("one.ttl", ":A a owl:Class ; rdfs:subClassOf :B . :B a owl:Class .")
		v.write("two.ttl", ":A a owl:Class ; rdfs:subClassOf :C . :B a owl:Class . :C a owl:Class ; rdfs:subClassOf :B .")
		v.write("a.ttl", individuals("A", 0, 1000))
		v.write("b.ttl", individuals("A", 400, 1800))
		v.write("c.ttl", individuals("B", 2000, 3000))
		v.run("load a.ttl --source s --ontology one.ttl --no-negation")
		v.kill("sync b.ttl --source s", "sync a.ttl --source s --force")
		v.kill("load c.ttl", "retract --source c.ttl")
		v.kill("migrate two.ttl", "migrate one.ttl")

		// Writers queue, so each sees the other's work whole.
		var writers sync.WaitGroup
		for _, line := range []string{"sync a.ttl --source s --force", "migrate one.ttl", "retract --source c.ttl"} {
			writers.Go(func() { v.run(line) })
		}
		writers.Wait()
		if v.state() != "map[A:1000 B:1000]" {
			t.Errorf("three writers left %s", v.state())
		}
	})
}
