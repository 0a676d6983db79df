package formats_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// BenchmarkRead times Read, digest included, in turns with rapper -c on the same
// files. Its x-rapper is rapper's time over ours: above 1, Read is the faster.
// The cost of starting rapper is measured on an empty graph, and taken off.
func BenchmarkRead(b *testing.B) {
	lubm, err := filepath.Glob(filepath.Join(corpus.Path(b, "lubm/data"), "*.owl"))
	if err != nil {
		b.Fatal(err)
	}
	for _, c := range []struct {
		name   string
		format formats.Format
		files  []string
	}{
		{"rdfxml/lubm", formats.RDFXML, lubm},
		{"rdfxml/ro", formats.RDFXML, []string{corpus.Path(b, "ontologies/ro.owl")}},
		{"turtle/schemaorg", formats.Turtle, []string{corpus.Path(b, "ontologies/schemaorg-30.0.ttl")}},
		{"ntriples/lubm", formats.NTriples, []string{asNTriples(b, lubm)}},
	} {
		b.Run(c.name, func(b *testing.B) { besideRapper(b, c.format, c.files) })
	}
}

func asNTriples(b *testing.B, files []string) string {
	var text bytes.Buffer
	w := rdf.NewWriter(&text)
	for _, file := range files {
		if _, err := formats.Read(b.Context(), file, formats.Options{}, w.Write); err != nil {
			b.Fatal(err)
		}
	}
	if err := w.Flush(); err != nil {
		b.Fatal(err)
	}
	return writeFile(b, "all.nt", text.String())
}

func besideRapper(b *testing.B, format formats.Format, files []string) {
	rapper, err := exec.LookPath("rapper")
	if err != nil {
		b.Skip("rapper is not installed; it is in Debian's raptor2-utils")
	}
	timeRapper := func(format formats.Format, file string) time.Duration {
		start := time.Now()
		if out, err := exec.CommandContext(b.Context(), rapper, "-q", "-c", "-i", string(format), file).CombinedOutput(); err != nil {
			b.Fatalf("rapper %s: %v\n%s", file, err, out)
		}
		return time.Since(start)
	}
	var size int64
	for _, file := range files {
		stat, err := os.Stat(file)
		if err != nil {
			b.Fatal(err)
		}
		size += stat.Size()
	}
	b.SetBytes(size)
	b.ReportAllocs()
	nothing := writeFile(b, "empty.nt", "")

	var theirs time.Duration
	for b.Loop() {
		for _, file := range files {
			if _, err := formats.Read(b.Context(), file, formats.Options{}, discard); err != nil {
				b.Fatal(err)
			}
			b.StopTimer()
			theirs += timeRapper(format, file) - timeRapper(formats.NTriples, nothing)
			b.StartTimer()
		}
	}
	b.ReportMetric(float64(theirs.Nanoseconds())/float64(b.N), "rapper-ns/op")
	b.ReportMetric(float64(theirs)/float64(b.Elapsed()), "x-rapper")
}
