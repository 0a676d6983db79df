//go:build linux

package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
)

// These benchmarks run commands on SQLite, and give their processor time as a multiple of that of a load in the same run.

// commandCost is what a command took.
type commandCost struct{ seconds, megabytes float64 }

// workbench is a program, and a directory for its files and its database.
type workbench struct {
	*testing.B
	program, dir string
}

func newWorkbench(b *testing.B, program string) workbench { return workbench{b, program, b.TempDir()} }

func buildCurrent(b *testing.B) string {
	program := filepath.Join(b.TempDir(), "ontodb")
	outputOf(b, "..", "go", "build", "-o", program, "./cmd/ontodb")
	return program
}

// turtle writes a file, and returns its name.
func (w workbench) turtle(name, text string) string {
	const prefixes = `@prefix : <http://example.org/#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
`
	if err := os.WriteFile(filepath.Join(w.dir, name), []byte(prefixes+text), 0o600); err != nil {
		w.Fatal(err)
	}
	return name
}

// run runs a command, whose output must have some text.
func (w workbench) run(expected string, args ...string) commandCost {
	command := exec.CommandContext(w.Context(), w.program, append(args, "--db", "bench.db")...)
	command.Dir = w.dir
	output, err := command.CombinedOutput()
	if err != nil || !strings.Contains(string(output), expected) {
		w.Fatalf("%q: %v, and the output should have %q:\n%.2000s", args, err, expected, output)
	}
	state := command.ProcessState
	cost := commandCost{seconds: (state.UserTime() + state.SystemTime()).Seconds()}
	if usage, known := state.SysUsage().(*syscall.Rusage); known {
		cost.megabytes = float64(usage.Maxrss) / 1024
	}
	return cost
}

// numberedLines fills a format with each number below a count, and the one after it.
func numberedLines(count int, format string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format+"\n", i, i+1)
	}
	return text.String()
}

// BenchmarkCutALink proves the longest fact in a closure of 300 individuals, and cuts that in two by retract and by sync.
func BenchmarkCutALink(b *testing.B) {
	program := buildCurrent(b)
	for _, c := range []struct {
		name, ontology, property, written string
		flags                             []string
	}{
		{"chain", ":p a owl:TransitiveProperty .", "p", ":p", nil},
		{"group", ":p a owl:TransitiveProperty, owl:SymmetricProperty .", "p", ":p", nil},
		{"equality", ":C a owl:Class . :n0 a :C .", "sameAs", "owl:sameAs", []string{"--equality"}},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				w := newWorkbench(b, program)
				links := numberedLines(299, ":n%d "+c.written+" :n%d .")
				whole := w.turtle("whole.ttl", links)
				cut := w.turtle("cut.ttl", strings.Replace(links, ":n150 "+c.written+" :n151 .", "", 1))
				load := w.run("Loaded", append([]string{"load", whole, "--source", "s", "--ontology", w.turtle("o.ttl", c.ontology)}, c.flags...)...)
				explain := w.run("(n150, n151)", "explain", c.property+"(n0, n299)")
				logged := w.run("(n150, n151)", "explain", "--logged", c.property+"(n0, n299)")
				retract := w.run("1 statement and", "retract", c.property+"(n150, n151)")
				w.run("1 statement and", "sync", whole, "--source", "s")
				sync := w.run("1 statement and", "sync", cut, "--source", "s")

				b.ReportMetric(0, "ns/op")
				b.ReportMetric(load.seconds, "s/load")
				b.ReportMetric(explain.seconds/load.seconds, "explain/load")
				b.ReportMetric(logged.seconds/load.seconds, "logged/load")
				b.ReportMetric(retract.seconds/load.seconds, "retract/load")
				b.ReportMetric(sync.seconds/load.seconds, "sync/load")
				b.ReportMetric(max(explain.megabytes, logged.megabytes, retract.megabytes, sync.megabytes), "MB")
			}
		})
	}
}

// moveMembers loads a department, and syncs it to one in which all members have moved.
func moveMembers(w workbench, links int, domainRange string) (load, change commandCost) {
	ontology := w.turtle("o.ttl", `:Person a owl:Class . :Department a owl:Class . :hasMember a owl:ObjectProperty .
:memberOf a owl:ObjectProperty; rdfs:domain :Person; rdfs:range :Department; owl:inverseOf :hasMember .`)
	members := func(department string) string {
		return w.turtle(department+".ttl", ":a a :Department . :b a :Department .\n"+numberedLines(links, ":m%[2]d a :Person; :memberOf :"+department+" ."))
	}
	load = w.run("Loaded", "load", members("a"), "--source", "s", "--ontology", ontology, "--domain-range", domainRange)
	return load, w.run("facts removed", "sync", members("b"), "--source", "s")
}

// retractType loads an individual with many links under a domain, and retracts its type.
func retractType(w workbench, links int, domainRange string) (load, change commandCost) {
	ontology := w.turtle("o.ttl", ":C a owl:Class . :p a owl:ObjectProperty; rdfs:domain :C .")
	data := w.turtle("data.ttl", ":hub a :C .\n"+numberedLines(links, ":hub :p :m%[2]d ."))
	load = w.run("Loaded", "load", data, "--ontology", ontology, "--domain-range", domainRange)
	return load, w.run("Retracted", "retract", "C(hub)")
}

// BenchmarkChangeBesideManyLinks also gives how much more a change costs with 100,000 links than with 10,000.
func BenchmarkChangeBesideManyLinks(b *testing.B) {
	program := buildCurrent(b)
	for _, c := range []struct {
		name  string
		links int
		run   func(w workbench, links int, domainRange string) (load, change commandCost)
	}{{"move", 16_000, moveMembers}, {"type", 4_000, retractType}} {
		for _, domainRange := range []string{"check", "infer"} {
			b.Run(c.name+"/"+domainRange, func(b *testing.B) {
				for b.Loop() {
					load, change := c.run(newWorkbench(b, program), c.links, domainRange)
					_, small := c.run(newWorkbench(b, program), 10_000, domainRange)
					largeLoad, large := c.run(newWorkbench(b, program), 100_000, domainRange)
					b.ReportMetric(0, "ns/op")
					b.ReportMetric(change.seconds/load.seconds, "change/load")
					b.ReportMetric(large.seconds/largeLoad.seconds, "change/load@100k")
					b.ReportMetric(large.seconds/small.seconds, "100k/10k")
				}
			})
		}
	}
}

// BenchmarkRetractAFather gives a newborn's first fact, and its retraction, as parts of the time that the release takes to build the family history.
func BenchmarkRetractAFather(b *testing.B) {
	const family = "http://www.cs.man.ac.uk/~stevensr/ontology/fhkb.owl#"
	const newborn, hasFather, father = "<" + family + "newborn>", "<" + family + "hasFather>", "<" + family + "benjamin_pierrepoint_1994>"
	ontology := must(filepath.Abs(corpus.Path(b, "applications/fhkb.owl")))(b)
	current, release := buildPrograms(b)
	build := func(w workbench) commandCost {
		return w.run("Loaded", "load", w.turtle("none.ttl", ""), "--ontology", ontology, "--domain-range", "infer")
	}
	for b.Loop() {
		w := newWorkbench(b, current)
		released, built := build(newWorkbench(b, release)), build(w)
		load := w.run("Loaded 1 statement", "load", w.turtle("newborn.ttl", newborn+" "+hasFather+" "+father+" ."))
		retract := w.run("1 statement and", "retract", "hasFather("+newborn+", "+father+")")
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(released.seconds, "s/release")
		b.ReportMetric(built.seconds/released.seconds, "build/release")
		b.ReportMetric(load.seconds/released.seconds, "load/release")
		b.ReportMetric(retract.seconds/released.seconds, "retract/release")
	}
}
