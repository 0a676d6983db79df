package pages

import (
	"bufio"
	"errors"
	"flag"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/corpus"
)

var goDB = flag.String("go-db", "", "a SQLite file with the Gene Ontology and the mouse's and zebrafish's annotations, which spares BenchmarkPages the load")

// timedPages has each kind of page at its largest: the roots, the term with the most children, and a gene with hundreds of facts.
var timedPages = [][2]string{
	{"home", "/"},
	{"search", "/search?q=cell"},
	{"suggest-word", "/search?q=ce&limit=8&format=json"},
	{"suggest-id", "/search?q=mg&limit=8&format=json"},
	{"root", "/term?name=GO:0008150"},
	{"root-late", "/term?name=GO:0005575&at=MGI:MGI:98834"},
	{"term", "/term?name=GO:0005634"},
	{"wide-term", "/term?name=GO:0110165"},
	{"obsolete", "/term?name=GO:0000005"},
	{"children", "/children?name=GO:0009987"},
	{"gene", "/individual?name=MGI:MGI:98834"},
	{"symbol", "/individual?name=Shh"},
	{"proof", "/proof?fact=GO:0043170(MGI:MGI:98834)"},
	{"editor", "/query"},
	{"query", link("/query", "q", "SELECT * { ?gene a GO:0008150 }")},
	{"what-if", "/what-if?q=GO:0007269(Trp53)"},
	{"refusal", "/what-if?q=not+GO:0008150(Trp53)"},
	{"by-label", "/what-if?q=nucleus(newcomer)"},
	{"deletion", link("/what-if", "q", "DELETE DATA { MGI:MGI:98834 a GO:0005634 }")},
	{"conflicts", "/conflicts"},
	{"qc", "/qc"},
}

// mostTimesVersion is how long a page may take, in starts of the program.
const mostTimesVersion = 5

// BenchmarkPages times the pages of the Gene Ontology's database, over HTTP from the program itself, against ontodb --version.
// It gives the median of each page, and apart from that its first view, which pays for what the server then remembers.
func BenchmarkPages(b *testing.B) {
	program, target := filepath.Join(b.TempDir(), "ontodb"), *goDB
	check(b, exec.CommandContext(b.Context(), "go", "build", "-o", program, "../../../cmd/ontodb").Run())
	if target == "" {
		target = filepath.Join(b.TempDir(), "go.db")
		check(b, exec.CommandContext(b.Context(), program, "load", corpus.Path(b, "go/gaf/mgi.2024-01.gaf.gz"), corpus.Path(b, "go/gaf/goa_zebrafish.2019-01.gaf.gz"),
			"--ontology", corpus.Path(b, "go/ontology/go-basic.2022-07.derived.obo.gz"), "--db", target).Run())
	}
	server := startProgram(b, program, "serve", "--db", target, "--listen", "0", "--metadata", corpus.Path(b, "curation/metadata"))
	_, start := timeOf(func() { check(b, exec.CommandContext(b.Context(), program, "--version").Run()) })

	for _, page := range timedPages {
		b.Run(page[0], func(b *testing.B) {
			view := func() {
				if response, body := get(b, server+page[1], "text/html"); response.StatusCode != http.StatusOK {
					b.Fatalf("%s: %s", response.Status, body)
				}
			}
			first, median := timeOf(view)
			for b.Loop() {
				view()
			}
			b.ReportMetric(float64(median)/float64(start), "×version")
			b.ReportMetric(float64(first)/float64(start), "first×version")
			if median > mostTimesVersion*start {
				b.Logf("the page misses its target: %v, against %v for --version", median, start)
			}
		})
	}
}

// timeOf returns the time of a first run, and the median of some more.
func timeOf(run func()) (first, median time.Duration) {
	times := make([]time.Duration, 12)
	for i := range times {
		begun := time.Now()
		run()
		times[i] = time.Since(begun)
	}
	slices.Sort(times[1:])
	return times[0], times[len(times)/2]
}

// startProgram returns the first line that it prints, and stops it when the benchmark ends.
func startProgram(b *testing.B, program string, arguments ...string) string {
	command := exec.Command(program, arguments...)
	out, err := command.StdoutPipe()
	check(b, errors.Join(err, command.Start()))
	b.Cleanup(func() { check(b, errors.Join(command.Process.Signal(os.Interrupt), command.Wait())) })
	line, err := bufio.NewReader(out).ReadString('\n')
	check(b, err)
	return strings.TrimSpace(line)
}
