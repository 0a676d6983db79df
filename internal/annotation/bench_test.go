package annotation

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"github.com/klauspost/compress/gzip"

	"github.com/ontodb/ontodb/internal/formats"
)

// BenchmarkCheck times Check in turns with zcat on the same three files. Its
// x-zcat is Check's time over zcat's.
func BenchmarkCheck(b *testing.B) {
	ontology, files := published(b, go2022), published(b, zebrafish, mouse)
	resetPeak()
	var zcat time.Duration
	lines := 0
	for b.Loop() {
		lines += checkedLines(b, ontology, files, CheckOptions{Query: Query{Orthologs: publishedOrthologs(b)}})
		b.StopTimer()
		runtime.GC()
		start := time.Now()
		if err := exec.CommandContext(b.Context(), "gzip", append([]string{"-dc", ontology[0]}, files...)...).Run(); err != nil {
			b.Skipf("cannot run gzip: %v", err)
		}
		zcat += time.Since(start)
		b.StartTimer()
	}
	b.ReportMetric(float64(b.Elapsed())/float64(zcat), "x-zcat")
	b.ReportMetric(float64(b.Elapsed())/float64(lines), "ns/line")
	reportPeak(b)
}

// BenchmarkCheckAllSpecies repeats the two files under new gene ids, to 27 million
// lines. Its x-small is the time for a line over that for the two files alone.
func BenchmarkCheckAllSpecies(b *testing.B) {
	if os.Getenv("ONTODB_BENCH_LARGE") == "" {
		b.Skip("it writes 500 MB and takes a minute; set ONTODB_BENCH_LARGE=1 to run it")
	}
	const copies, smallRuns = 66, 5
	ontology, files := published(b, go2022), published(b, zebrafish, mouse)
	large := []string{repeated(b, files[0], copies), repeated(b, files[1], copies)}
	orthologs := publishedOrthologs(b)
	var pairs [][2]string
	for i := range copies {
		for _, p := range orthologs.Pairs() {
			pairs = append(pairs, [2]string{copyPrefix(i) + p[0], copyPrefix(i) + p[1]})
		}
	}
	start, smallLines := time.Now(), 0
	for range smallRuns {
		smallLines += checkedLines(b, ontology, files, CheckOptions{Query: Query{Orthologs: orthologs}})
	}
	small := float64(time.Since(start)) / float64(smallLines)

	resetPeak()
	lines := 0
	for b.Loop() {
		lines += checkedLines(b, ontology, large, CheckOptions{Query: Query{Orthologs: NewOrthologs("", pairs)}})
	}
	b.ReportMetric(float64(lines/b.N), "lines")
	b.ReportMetric(float64(b.Elapsed())/float64(lines), "ns/line")
	b.ReportMetric(float64(b.Elapsed())/float64(lines)/small, "x-small")
	reportPeak(b)
}

func checkedLines(b *testing.B, ontology, files []string, o CheckOptions) (lines int) {
	r := check(b, ontology, files, o)
	if len(r.Conflicts) == 0 {
		b.Fatal("no conflict was found")
	}
	for _, counts := range r.Files {
		lines += counts.Lines
	}
	return lines
}

func copyPrefix(i int) string { return fmt.Sprintf("c%d", i) }

func repeated(b *testing.B, path string, copies int) string {
	out, err := os.Create(filepath.Join(b.TempDir(), filepath.Base(path)))
	if err != nil {
		b.Fatal(err)
	}
	defer out.Close()
	z := gzip.NewWriter(out)
	if err := formats.ReadText(b.Context(), path, nil, func(r io.Reader) error {
		text, err := io.ReadAll(r)
		var renamed []byte
		for i := 0; i < copies && err == nil; i++ {
			prefix := copyPrefix(i)
			renamed = renamed[:0]
			for line := range bytes.Lines(text) {
				if line[0] != '!' {
					renamed = append(append(renamed, prefix...), line...)
				}
			}
			_, err = z.Write(renamed)
		}
		return err
	}); err != nil {
		b.Fatal(err)
	}
	if err := z.Close(); err != nil {
		b.Fatal(err)
	}
	return out.Name()
}

// resetPeak makes the peak of resident memory start again from now. Only Linux
// can, and only there is it reported.
func resetPeak() {
	debug.FreeOSMemory()
	_ = os.WriteFile("/proc/self/clear_refs", []byte("5"), 0)
}

func reportPeak(b *testing.B) {
	status, _ := os.ReadFile("/proc/self/status")
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	var kB float64
	if _, err := fmt.Sscan(rest, &kB); err == nil {
		b.ReportMetric(kB*1024/1e6, "peak-MB")
	}
}
