//go:build linux

package store

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/klauspost/compress/gzip"

	"github.com/ontodb/ontodb/internal/dbtest"
)

// edited writes a gzipped file again, with its lines changed.
func edited(b *testing.B, path string, edit func(lines []string)) string {
	packed, err := os.ReadFile(path)
	check(b, err)
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	check(b, err)
	text, err := io.ReadAll(reader)
	check(b, err)
	lines := strings.Split(string(text), "\n")
	edit(lines)
	var out bytes.Buffer
	writer := gzip.NewWriter(&out)
	_, err = io.WriteString(writer, strings.Join(lines, "\n"))
	check(b, err)
	check(b, writer.Close())
	path = filepath.Join(b.TempDir(), filepath.Base(path))
	check(b, os.WriteFile(path, out.Bytes(), 0o600))
	return path
}

// retermed gives every hundredth annotation the term of one far away, so that the changes touch as many genes as they can.
func retermed(lines []string) {
	for i := 100; i < len(lines); i += 100 {
		cells, other := strings.Split(lines[i], "\t"), strings.Split(lines[(i+len(lines)/2)%len(lines)], "\t")
		if len(cells) > 8 && len(other) > 8 {
			cells[4], cells[8] = other[4], other[8]
			lines[i] = strings.Join(cells, "\t")
		}
	}
}

// BenchmarkChange times changes to the Gene Ontology's database against loading it with the last release, each as the mean of there and back.
func BenchmarkChange(b *testing.B) {
	command, lastRelease, files := buildCommand(b), buildRelease(b), geneOntology(b)
	release := []string{edited(b, files[1], retermed), edited(b, files[2], retermed)}
	// Apoptotic process, with the terms below it, goes from programmed cell death to signaling.
	moved := edited(b, files[0], func(lines []string) {
		term := slices.Index(lines, "id: GO:0006915")
		lines[term+slices.IndexFunc(lines[term:], func(line string) bool { return strings.HasPrefix(line, "is_a:") })] = "is_a: GO:0023052"
	})
	eachEngine(b, func(b *testing.B, e dbtest.Engine) {
		var releaseLoad, load, sync, same, move time.Duration
		for b.Loop() {
			db := dbtest.New(b, e)
			ontodb := func(args ...string) time.Duration { return run(b, command, append(args, "--db", db.Target)...) }
			releaseLoad += run(b, lastRelease, "load", files[1], files[2], "--source", "go", "--ontology", files[0], "--db", dbtest.New(b, e).Target)
			load += ontodb("load", files[1], files[2], "--source", "go", "--ontology", files[0])
			same += ontodb("sync", files[1], files[2], "--source", "go")
			sync += (ontodb("sync", release[0], release[1], "--source", "go") + ontodb("sync", files[1], files[2], "--source", "go")) / 2
			move += (ontodb("migrate", moved) + ontodb("migrate", files[0])) / 2
		}
		b.ReportMetric(load.Seconds()/float64(b.N), "s/load")
		b.ReportMetric(100*ratio(load, releaseLoad), "%load")
		b.ReportMetric(100*ratio(sync, releaseLoad), "%sync")
		b.ReportMetric(100*ratio(same, releaseLoad), "%unchanged")
		b.ReportMetric(100*ratio(move, releaseLoad), "%move")
	})
}

// BenchmarkRetract retracts one statement from some annotations and from ten times as many, by command and by SQL.
func BenchmarkRetract(b *testing.B) {
	command, files := buildCommand(b), geneOntology(b)
	eachEngine(b, func(b *testing.B, e dbtest.Engine) {
		var byCommand, bySQL [2][]time.Duration
		var databases [2]*dbtest.DB
		for i, copies := range []int{1, 10} {
			databases[i] = dbtest.New(b, e)
			run(b, command, "load", repeated(b, files[1], 30_000, copies, "none"), "--ontology", files[0], "--db", databases[i].Target)
		}
		for b.Loop() {
			for i, db := range slices.Repeat(databases[:], 5) {
				pool := db.Open(b)
				write := func(table string) time.Duration {
					start := time.Now()
					_, err := pool.ExecContext(b.Context(), "INSERT INTO "+table+" (subject, predicate) VALUES ('X:1', 'GO:0006915')")
					check(b, err)
					return time.Since(start)
				}
				write("ontodb_tell")
				bySQL[i%2] = append(bySQL[i%2], write("ontodb_untell"))
				write("ontodb_tell")
				byCommand[i%2] = append(byCommand[i%2], run(b, command, "retract", "GO:0006915(X:1)", "--db", db.Target))
			}
		}
		b.ReportMetric(slices.Min(byCommand[0]).Seconds(), "s/retract")
		b.ReportMetric(ratio(slices.Min(byCommand[1]), slices.Min(byCommand[0])), "retract-10×/1×")
		b.ReportMetric(slices.Min(bySQL[0]).Seconds()*1e3, "ms/untell")
		b.ReportMetric(ratio(slices.Min(bySQL[1]), slices.Min(bySQL[0])), "untell-10×/1×")
	})
}
