package bench

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/formats"
)

// BenchmarkKonclude times two processes, each from the same uncompressed file to a written hierarchy.
func BenchmarkKonclude(b *testing.B) {
	if _, err := exec.LookPath("Konclude"); err != nil && os.Getenv("ONTODB_TEST_REQUIRE") == "" {
		b.Skip("install konclude")
	}
	ontodb := buildOntodb(b)
	for _, name := range []string{"go", "cl", "pato"} {
		b.Run(name, func(b *testing.B) {
			path, f := functionalFile(b, elOntology(b, name)), figures{}
			for b.Loop() {
				seconds, megabytes := classifyOnce(b, ontodb, path)
				f.add("ours", seconds)
				f.add("memory", megabytes)
				seconds, err := timed(exec.CommandContext(b.Context(), "Konclude", "classification", "-w", "2", "-i", path, "-o", path+".xml").Run)
				check(b, err)
				f.add("konclude", seconds)
			}
			ours, konclude := f.measured("ours").Median(), f.measured("konclude").Median()
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ours, "s")
			b.ReportMetric(f.measured("memory").Median(), "MB")
			b.ReportMetric(konclude, "konclude-s")
			b.ReportMetric(konclude/ours, "konclude/ours")
		})
	}
}

// BenchmarkClassifyCopies compares the Cell Ontology with ten copies of it that share no name.
func BenchmarkClassifyCopies(b *testing.B) {
	ontodb, text := buildOntodb(b), elOntology(b, "cl")
	one, ten := functionalFile(b, disjointCopies(text, 1)), functionalFile(b, disjointCopies(text, 10))
	f := figures{}
	for b.Loop() {
		for _, path := range []string{one, ten} {
			seconds, _ := classifyOnce(b, ontodb, path)
			f.add(path, seconds)
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(f.measured(one).Median(), "one-s")
	b.ReportMetric(f.measured(ten).Median(), "ten-s")
	b.ReportMetric(f.measured(ten).Median()/f.measured(one).Median(), "ten/one")
}

var fullIRI = regexp.MustCompile(`<https?://[^>]*>`)

// disjointCopies repeats a document in functional syntax, and gives each copy IRIs of its own but for the W3C's.
func disjointCopies(text []byte, n int) []byte {
	var all []byte
	for i := range n {
		all = append(all, fullIRI.ReplaceAllFunc(text, func(iri []byte) []byte {
			if bytes.HasPrefix(iri, []byte("<http://www.w3.org/")) {
				return iri
			}
			return fmt.Appendf(nil, "%s_%d>", iri[:len(iri)-1], i)
		})...)
	}
	return all
}

func buildOntodb(b *testing.B) string {
	path := filepath.Join(b.TempDir(), "ontodb")
	check(b, exec.CommandContext(b.Context(), "go", "build", "-o", path, "../cmd/ontodb").Run())
	return path
}

func elOntology(b *testing.B, name string) (text []byte) {
	check(b, formats.ReadText(b.Context(), corpus.Path(b, "el/"+name+".ofn.gz"), nil, func(r io.Reader) (err error) {
		text, err = io.ReadAll(r)
		return err
	}))
	return text
}

func functionalFile(b *testing.B, text []byte) string {
	path := filepath.Join(b.TempDir(), "ontology.ofn")
	check(b, os.WriteFile(path, text, 0o600))
	return path
}

// classifyOnce also returns the most memory that the process was seen to have had, or 0 where there is no /proc.
func classifyOnce(b *testing.B, ontodb, path string) (seconds, megabytes float64) {
	out, err := os.Create(path + ".tsv")
	check(b, err)
	cmd := exec.CommandContext(b.Context(), ontodb, "classify", path, "--format", "tsv")
	cmd.Stdout = out
	seconds, err = timed(func() error {
		check(b, cmd.Start())
		ended := make(chan error)
		go func() { ended <- cmd.Wait() }()
		for {
			select {
			case err := <-ended:
				return err
			case <-time.After(10 * time.Millisecond):
				megabytes = max(megabytes, float64(procBytes(fmt.Sprintf("/proc/%d/status", cmd.Process.Pid), "VmHWM"))/1e6)
			}
		}
	})
	check(b, err)
	check(b, out.Close())
	return seconds, megabytes
}
