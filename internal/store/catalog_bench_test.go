//go:build linux

package store

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
)

const releaseCommit = "76f5646"

// buildRelease builds the last release from git.
func buildRelease(b *testing.B) string {
	dir := b.TempDir()
	source, path := filepath.Join(dir, "source.tar"), filepath.Join(dir, "ontodb")
	archive := exec.CommandContext(b.Context(), "git", "-C", "../..", "archive", "-o", source, releaseCommit)
	if output, err := archive.CombinedOutput(); err != nil {
		b.Skipf("git lacks the release: %v\n%s", err, output)
	}
	run(b, "tar", "-x", "-f", source, "-C", dir)
	run(b, "go", "-C", dir, "build", "-o", path, "./cmd/ontodb")
	return path
}

func written(b *testing.B, name, text string) string {
	path := filepath.Join(b.TempDir(), name)
	check(b, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// smallCommands names those that must not feel the size of the ontology. The retraction undoes the load.
var smallCommands = []string{"proof", "info", "search", "load", "retract"}

// subject is a database, with a fact to prove, a word to search for, and an OBO class to load a member of.
type subject struct{ target, fact, word, class string }

// cost is the least time and the most memory of some runs.
type cost struct {
	time   time.Duration
	peakMB float64
}

// costOfSmallCommands leaves out those named in lacking.
func costOfSmallCommands(b *testing.B, command string, s subject, lacking ...string) map[string]cost {
	member := written(b, "member.ttl", "<http://example.org/x> a <http://purl.obolibrary.org/obo/"+strings.Replace(s.class, ":", "_", 1)+"> .")
	arguments := map[string][]string{
		"proof": {"explain", s.fact}, "info": {"info"}, "search": {"search", s.word},
		"load": {"load", member}, "retract": {"retract", s.class + "(<http://example.org/x>)"},
	}
	costs := map[string]cost{}
	for _, name := range smallCommands {
		costs[name] = cost{time: time.Hour}
	}
	// Loading data makes a search read the statements, so the commands that only read come first.
	for _, name := range slices.Concat(slices.Repeat(smallCommands[:3], 7), slices.Repeat(smallCommands[3:], 7)) {
		if !slices.Contains(lacking, name) {
			elapsed, peak := measure(b, command, append(arguments[name], "--db", s.target)...)
			costs[name] = cost{min(costs[name].time, elapsed), max(costs[name].peakMB, peak)}
		}
	}
	return costs
}

// BenchmarkSmallCommands times them on the Gene Ontology's database, against starting the program and against the release.
func BenchmarkSmallCommands(b *testing.B) {
	command, release, files := buildCommand(b), buildRelease(b), geneOntology(b)
	loaded := func(command string) subject {
		target := dbtest.New(b, dbtest.SQLite).Target
		run(b, command, "load", files[1], files[2], "--ontology", files[0], "--db", target)
		return subject{target, "GO:0008150(UniProtKB:A0A2R8QKT8)", "apoptotic", "GO:0006915"}
	}
	for b.Loop() {
		ours, theirs := loaded(command), loaded(release)
		start := time.Hour
		for range 20 {
			start = min(start, run(b, command, "--version"))
		}
		now, before := costOfSmallCommands(b, command, ours), costOfSmallCommands(b, release, theirs, "search")
		for _, name := range smallCommands {
			b.ReportMetric(ratio(now[name].time, start), name+"×version")
			b.ReportMetric(now[name].peakMB, name+"-MB")
			if name != "search" {
				b.ReportMetric(ratio(now[name].time, before[name].time), name+"×release")
			}
		}
	}
}

// BenchmarkManyClasses times the small commands with 300,000 classes, against the same with the first 3,000 of them.
func BenchmarkManyClasses(b *testing.B) {
	command := buildCommand(b)
	var lines strings.Builder
	lines.WriteString("!gaf-version: 2.2\n")
	for n := range 900 {
		fmt.Fprintf(&lines, "DB\tg%d\tg%d\tinvolved_in\tX:%07d\tPMID:1\tIDA\t\tP\t\t\tprotein\ttaxon:1\t20200101\tDB\t\t\n", n, n, 2000+n)
	}
	annotations := written(b, "x.gaf", lines.String())
	costWith := func(classes int) map[string]cost {
		var ontology strings.Builder
		ontology.WriteString("format-version: 1.2\nontology: x\n\n[Term]\nid: X:0000001\nname: root\n")
		for n := 2; n <= classes; n++ {
			fmt.Fprintf(&ontology, "\n[Term]\nid: X:%07d\nname: term %d\nis_a: X:%07d\n", n, n, (n+2)/4)
		}
		target := dbtest.New(b, dbtest.SQLite).Target
		run(b, command, "load", annotations, "--ontology", written(b, "x.obo", ontology.String()), "--db", target)
		return costOfSmallCommands(b, command, subject{target, "X:0000001(DB:g1)", "root", "X:0002500"})
	}
	for b.Loop() {
		few, many := costWith(3_000), costWith(300_000)
		for _, name := range smallCommands {
			b.ReportMetric(ratio(many[name].time, few[name].time), name+"-100×/1×")
			b.ReportMetric(many[name].peakMB, name+"-MB")
		}
	}
}
