package clustertest

import (
	"bytes"
	"encoding/binary"
	"io"
	"net"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
)

// relay stands before the first node, and goes away for good at one statement.
type relay struct {
	net.Listener
	// The statement is the first that holds text.
	text string
	// after lets the node run it, and loses only the answer.
	after bool
	// then runs before the client hears of anything.
	then  func()
	fired atomic.Bool
	gone  chan struct{}
}

// failing returns a target whose first host is a relay.
func (w world) failing(r *relay) string {
	var err error
	r.Listener, err = net.Listen("tcp", "127.0.0.1:0")
	w.check(err)
	r.gone = make(chan struct{})
	var relays sync.WaitGroup
	w.Cleanup(func() {
		if !r.fired.Load() {
			w.Errorf("no statement held %q", r.text)
		}
		_ = r.Close()
		relays.Wait()
	})
	relays.Go(func() {
		for client, err := r.Accept(); err == nil; client, err = r.Accept() {
			relays.Go(func() { r.serve(client, w.cluster.Host(0)) })
		}
	})
	return w.through(r.Addr().String(), w.cluster.Host(1), w.cluster.Host(2))
}

func (r *relay) serve(client net.Conn, host string) {
	defer client.Close()
	server, err := net.Dial("tcp", host)
	if err != nil {
		return
	}
	defer server.Close()
	var last atomic.Bool
	answered := make(chan struct{})
	go func() {
		defer close(answered)
		for buffer := make([]byte, 1<<16); ; {
			n, err := server.Read(buffer)
			if err != nil || last.Load() {
				return
			}
			_, _ = client.Write(buffer[:n])
		}
	}()
	go func() {
		select {
		case <-r.gone:
		case <-answered:
		}
		if !last.Load() {
			_ = client.Close()
		}
	}()
	for {
		var packet bytes.Buffer
		if _, err := io.CopyN(&packet, client, 4); err != nil {
			return
		}
		if _, err := io.CopyN(&packet, client, int64(binary.LittleEndian.Uint32(packet.Bytes())&0xFFFFFF)); err != nil {
			return
		}
		last.Store(bytes.Contains(packet.Bytes(), []byte(r.text)) && r.fired.CompareAndSwap(false, true))
		if !last.Load() || r.after {
			_, _ = server.Write(packet.Bytes())
		}
		if last.Load() {
			break
		}
	}
	if r.after {
		<-answered
	}
	_ = r.Close()
	if r.then != nil {
		r.then()
	}
	close(r.gone)
}

// report is what a command prints, less the database's name.
func report(out, errs, target string) string {
	var lines []string
	for line := range strings.Lines(out + errs) {
		if !strings.Contains(line, target) && !strings.Contains(line, "mysql://") {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "")
}

func TestALostConnection(t *testing.T) {
	w := newWorld(t)
	w.both(w.failing(&relay{text: "CREATE PROCEDURE"}), "load a.ttl --source s --ontology one.ttl")
	client := w.client(1)
	for _, at := range []struct {
		text  string
		after bool
	}{{"ontodb_meta", false}, {"INSERT INTO ontodb_turn", true}, {"UPDATE ontodb_lock", true}, {"INSERT INTO ontodb_change", true}, {"COMMIT", false}, {"COMMIT", true}} {
		for _, line := range []string{"load c.ttl", "sync b.ttl --source s", "retract --source c.ttl", "retract A(i200)", "sync a.ttl --source s --force"} {
			before := w.count(client, "ontodb_change")
			out, errs, _ := w.try(w.twin, line)
			want := report(out, errs, w.twin)
			out, errs, code := w.try(w.failing(&relay{text: at.text, after: at.after}), line)
			if got := report(out, errs, w.twin); code != 0 || got != want {
				t.Fatalf("%s, lost at %v, exits with %d and prints\n%s%s\nwant\n%s", line, at, code, out, errs, want)
			}
			if made := w.count(client, "ontodb_change") - before; made != 1 {
				t.Fatalf("%s, lost at %v, made %d changes", line, at, made)
			}
			w.compare(w.nodes[2])
		}
	}
	for i, text := range []string{"'unfinished'", "DROP TRIGGER", "INSERT INTO ontodb_change", "COMMIT", "name IN ('migration'"} {
		w.both(w.failing(&relay{text: text, after: true}), "migrate "+[]string{"two.ttl", "one.ttl"}[i%2])
		w.check(w.insist(client, tell("tell", "x", "A", "", 0)))
		w.check(w.insist(client, tell("untell", "x", "A", "", 0)))
	}
}

func TestAKilledNodeLosesNothing(t *testing.T) {
	w := newWorld(t)
	w.both(w.nodes[0].Target, "load a.ttl --ontology one.ttl")
	w.write("large.ttl", members(2000, 22000))
	kill := func() {
		if err := w.cluster.Kill(0); err != nil {
			t.Error(err)
		}
	}
	for _, c := range []struct {
		line string
		at   *relay
	}{
		// Fragments of this one have reached the other nodes by then.
		{"load large.ttl", &relay{text: "INSERT INTO ontodb_change", then: kill}},
		{"load b.ttl", &relay{text: "COMMIT", after: true, then: kill}},
		{"migrate two.ttl", &relay{text: "DROP TRIGGER", after: true, then: kill}},
	} {
		w.run(w.twin, c.line)
		w.run(w.failing(c.at), c.line)
		w.compare(w.nodes[1:]...)
		w.run(w.cluster.Target(w.nodes[0].Name), "explain B(i1)")
		w.check(w.cluster.Start(0))
		w.compare(w.nodes[0])
	}

	// With a single host there is nowhere to go, so the command fails, and has written nothing.
	r := &relay{text: "COMMIT", then: kill}
	w.failing(r)
	if _, errs, code := w.try(w.through(r.Addr().String()), "load c.ttl"); code != 2 || !strings.Contains(errs, "run the command again") {
		t.Errorf("a load on a lone host that dies exits with %d: %s", code, errs)
	}
	w.compare(w.nodes[1:]...)
	w.run(w.twin, "load c.ttl")
	w.run(w.cluster.Target(w.nodes[0].Name), "load c.ttl")
	w.compare(w.nodes[1:]...)
}

func TestANodeThatIsCutOffIsPassedOver(t *testing.T) {
	w := newWorld(t)
	w.both(w.nodes[0].Target, "load a.ttl --ontology one.ttl")
	// Whatever happens, the next test gets a fresh node in its place.
	defer func() { w.check(w.cluster.Kill(0)) }()
	w.check(w.exec(w.client(0), "SET GLOBAL wsrep_provider_options = 'gmcast.isolate=1'"))
	w.run(w.twin, "load b.ttl")
	w.run(w.cluster.Target(w.nodes[0].Name), "load b.ttl")
	w.compare(w.nodes[1:]...)
}
