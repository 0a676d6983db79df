//go:build linux

package store

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
)

// loadCost is what a load into a new database takes.
type loadCost struct {
	time           time.Duration
	peakMB, diskMB float64
}

func costOfLoad(b *testing.B, command string, e dbtest.Engine, args ...string) loadCost {
	db := dbtest.New(b, e)
	elapsed, peak := measure(b, command, append([]string{"load", "--db", db.Target}, args...)...)
	s, err := Open(db.Target)
	check(b, err)
	defer func() { check(b, s.Close()) }()
	c := s.connect(b.Context())
	defer c.Close()
	size := c.Size()
	check(b, c.Err)
	return loadCost{elapsed, peak, float64(size) / 1e6}
}

func reportBeside(b *testing.B, ours, release loadCost) {
	b.ReportMetric(ours.diskMB, "disk-MB")
	b.ReportMetric(release.diskMB, "release-disk-MB")
	b.ReportMetric(ours.peakMB, "peak-MB")
	b.ReportMetric(release.peakMB, "release-peak-MB")
	b.ReportMetric(ratio(ours.time, release.time), "×release")
}

// BenchmarkGeneOntologyLoad gives the time, memory and disk of 412,000 annotations, beside the release's.
func BenchmarkGeneOntologyLoad(b *testing.B) {
	command, release, files := buildCommand(b), buildRelease(b), geneOntology(b)
	args := []string{"--ontology", files[0], files[1], files[2]}
	eachEngine(b, func(b *testing.B, e dbtest.Engine) {
		var ours, theirs loadCost
		var unzipping time.Duration
		for b.Loop() {
			ours, theirs = costOfLoad(b, command, e, args...), costOfLoad(b, release, e, args...)
			unzipping = run(b, "zcat", files...)
		}
		reportBeside(b, ours, theirs)
		b.ReportMetric(ratio(ours.time, unzipping), "×zcat")
	})
}

// BenchmarkUniversitiesLoad does the like for LUBM(5) on SQLite, or for as many universities as $ONTODB_BENCH_UNIVERSITIES says.
func BenchmarkUniversitiesLoad(b *testing.B) {
	command, release, dir := buildCommand(b), buildRelease(b), b.TempDir()
	count := os.Getenv("ONTODB_BENCH_UNIVERSITIES")
	if count == "" {
		count = "5"
	}
	run(b, command, "bench", "generate", "--lubm", count, "-o", dir)
	for _, layout := range []string{"packed", "tables"} {
		b.Run(layout, func(b *testing.B) {
			args := []string{filepath.Join(dir, "data.nt"), "--ontology", filepath.Join(dir, "ontology.ttl"), "--domain-range", "infer", "--layout", layout}
			var ours, theirs loadCost
			for b.Loop() {
				ours, theirs = costOfLoad(b, command, dbtest.SQLite, args...), costOfLoad(b, release, dbtest.SQLite, args...)
			}
			reportBeside(b, ours, theirs)
		})
	}
}
