package serve_test

import (
	"bufio"
	"bytes"
	"context"
	"database/sql"
	"errors"
	"flag"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/engine"
)

var (
	crowdTime = flag.Duration("crowd-time", time.Minute, "how long the 64 clients of BenchmarkServe go on")
	goDB      = flag.String("go-db", "", "a SQLite file with the Gene Ontology and the mouse's annotations, which spares BenchmarkServe the load")
)

// served is the program itself, serving the Gene Ontology with the mouse's annotations.
type served struct {
	db     *dbtest.DB
	url    string
	client *http.Client
	// genes are IRIs, and terms are classes that have a few of them.
	genes, terms []string
}

// BenchmarkServe reports each figure beside what it is held against, from the same run.
func BenchmarkServe(b *testing.B) {
	program := filepath.Join(b.TempDir(), "ontodb")
	check(b, exec.CommandContext(b.Context(), "go", "build", "-o", program, "../../cmd/ontodb").Run())
	for _, e := range dbtest.Engines {
		b.Run(string(e), func(b *testing.B) {
			s := serveTheMouse(b, program, e)
			b.Run("Selective", s.selective)
			b.Run("BesideSlowQueries", s.besideSlowQueries)
			b.Run("MillionRows", s.millionRows)
			b.Run("Crowd", func(b *testing.B) { s.crowd(b, func(n int) string { return queryPath(s.selectiveQuery(n)) }) })
			b.Run("CrowdWithPages", func(b *testing.B) { s.crowd(b, s.pageOrQuery) })
		})
	}
}

func serveTheMouse(b *testing.B, program string, e dbtest.Engine) *served {
	s := &served{db: dbtest.New(b, e), client: &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 100, DisableCompression: true}}}
	if e == dbtest.SQLite && *goDB != "" {
		s.db.Target = *goDB
	} else {
		load(b, s.db.Target, app.Options{
			Ontologies: []string{corpus.Path(b, "go/ontology/go-basic.2022-07.derived.obo.gz")},
			Data:       []string{corpus.Path(b, "go/gaf/mgi.2024-01.gaf.gz")},
		})
	}
	server := exec.Command(program, "serve", "--db", s.db.Target, "--listen", "0", "--timeout", "10m")
	out, err := server.StdoutPipe()
	check(b, errors.Join(err, server.Start()))
	b.Cleanup(func() { check(b, errors.Join(server.Process.Signal(os.Interrupt), server.Wait())) })
	line, err := bufio.NewReader(out).ReadString('\n')
	check(b, err)
	s.url = strings.TrimSpace(line)

	s.genes = strings.Fields(s.text(b, queryPath("SELECT ?g { ?g a GO:0005575 } LIMIT 20000")+"&format=tsv"))[1:]
	s.terms = strings.Fields(s.text(b, queryPath("SELECT ?c { ?g a ?c . ?c rdfs:subClassOf/rdfs:subClassOf GO:0032991 } GROUP BY ?c HAVING (COUNT(*) < 20)")+"&format=tsv"))[1:]
	return s
}

func (s *served) fetch(b *testing.B, path string, to io.Writer) error {
	r, err := http.NewRequestWithContext(b.Context(), http.MethodGet, s.url+path, nil)
	if err != nil {
		return err
	}
	response, err := s.client.Do(r)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		text, _ := io.ReadAll(response.Body)
		return fmt.Errorf("%s: %s", response.Status, text)
	}
	_, err = io.Copy(to, response.Body)
	return err
}

func (s *served) text(b *testing.B, path string) string {
	var text strings.Builder
	check(b, s.fetch(b, path, &text))
	return text.String()
}

var residentLine = regexp.MustCompile(`(?m)^process_resident_memory_bytes (\d+)$`)

func (s *served) megabytes(b *testing.B) float64 {
	found := residentLine.FindStringSubmatch(s.text(b, "/metrics"))
	if found == nil {
		b.Skip("this system does not tell a process its memory")
	}
	bytes, err := strconv.ParseFloat(found[1], 64)
	check(b, err)
	return bytes / 1e6
}

// memoryDuring runs work, and returns the server's peak megabytes in the first and in the second half of it.
func (s *served) memoryDuring(b *testing.B, work func()) (early, late float64) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		work()
	}()
	samples := []float64{s.megabytes(b)}
	for running := true; running; {
		select {
		case <-done:
			running = false
		case <-time.After(50 * time.Millisecond):
		}
		samples = append(samples, s.megabytes(b))
	}
	return slices.Max(samples[:len(samples)/2]), slices.Max(samples[len(samples)/2:])
}

// selectiveQuery takes turns at a few kinds. Each number gives other constants, so that the server cannot know them yet.
func (s *served) selectiveQuery(n int) string {
	gene, term := s.genes[n%len(s.genes)], s.terms[n%len(s.terms)]
	return []string{
		"ASK { " + gene + " a GO:0005634 }",
		"SELECT ?gene { ?gene a " + term + " }",
		"SELECT ?class { " + gene + " a ?class }",
		"SELECT ?parent ?label { " + term + " rdfs:subClassOf ?parent . ?parent rdfs:label ?label }",
	}[n%queryKinds]
}

const queryKinds = 4

// pageOrQuery gives a page every other time.
func (s *served) pageOrQuery(n int) string {
	if n%2 == 0 {
		return queryPath(s.selectiveQuery(n / 2))
	}
	gene, term := url.QueryEscape(s.genes[n%len(s.genes)]), url.QueryEscape(s.terms[n%len(s.terms)])
	return []string{"/", "/search?q=kinase", "/term?name=" + term, "/individual?name=" + gene}[n/2%4]
}

func timed(work func()) time.Duration {
	begun := time.Now()
	work()
	return time.Since(begun)
}

func median(times []time.Duration) float64 {
	slices.Sort(times)
	return float64(times[len(times)/2]) / float64(time.Millisecond)
}

// selective holds a query over HTTP against 3 times its own SQL and a millisecond. The ratio is that of the worst kind, and is to be 1 at most.
func (s *served) selective(b *testing.B) {
	db, err := app.Open(b.Context(), s.db.Target)
	check(b, err)
	defer db.Close()
	pool := s.db.Open(b)
	pool.SetMaxOpenConns(1)
	var overHTTP, asSQL [queryKinds][]time.Duration
	n := 0
	for b.Loop() {
		for range 100 * queryKinds {
			query := s.selectiveQuery(n)
			var statement string
			check(b, db.SPARQL(b.Context(), app.Question{Text: query}, func(a *app.Answer) error {
				statement = a.SQL
				_, err := pool.ExecContext(b.Context(), strings.Join(a.Session, ";"))
				return err
			}))
			kind := n % queryKinds
			overHTTP[kind] = append(overHTTP[kind], timed(func() { check(b, s.fetch(b, queryPath(query), io.Discard)) }))
			asSQL[kind] = append(asSQL[kind], timed(func() { readAll(b, pool, statement) }))
			n++
		}
	}
	worst := 0.0
	for kind := range queryKinds {
		b.Logf("%.3f ms over HTTP, %.3f ms as SQL: %s", median(overHTTP[kind]), median(asSQL[kind]), s.selectiveQuery(kind))
		worst = max(worst, median(overHTTP[kind])/(3*median(asSQL[kind])+1))
	}
	b.ReportMetric(worst, "HTTP/(3×SQL+1ms)")
}

func readAll(b *testing.B, pool *sql.DB, statement string) {
	rows, err := pool.QueryContext(b.Context(), statement)
	check(b, err)
	defer rows.Close()
	names, err := rows.Columns()
	check(b, err)
	cells := engine.Destinations(make([]sql.NullString, len(names)))
	for rows.Next() {
		check(b, rows.Scan(cells...))
	}
	check(b, rows.Err())
}

// besideSlowQueries times quick queries alone, and while four that never end keep the processors busy.
func (s *served) besideSlowQueries(b *testing.B) {
	var alone, beside []time.Duration
	quick := func() (times []time.Duration) {
		for n := range 100 {
			times = append(times, timed(func() { check(b, s.fetch(b, queryPath(s.selectiveQuery(n)), io.Discard)) }))
			time.Sleep(time.Millisecond)
		}
		return times
	}
	const slowOnes = 4
	slow := "SELECT (COUNT(*) AS ?n) { " + strings.Repeat("[] a GO:0005575 . ", 4) + "}"
	for b.Loop() {
		quick()
		alone = append(alone, quick()...)
		ctx, hangUp := context.WithCancel(b.Context())
		var running sync.WaitGroup
		for range slowOnes {
			r, err := http.NewRequestWithContext(ctx, http.MethodGet, s.url+queryPath(slow), nil)
			check(b, err)
			running.Go(func() {
				if response, err := s.client.Do(r); err == nil {
					b.Errorf("the slow query ended with %s, %v", response.Status, response.Body.Close())
				}
			})
		}
		await(b, "the slow queries", func() bool {
			return strings.Contains(s.text(b, "/metrics"), fmt.Sprintf("\nontodb_requests_running %d\n", slowOnes))
		})
		// By then they count as slow.
		time.Sleep(200 * time.Millisecond)
		beside = append(beside, quick()...)
		hangUp()
		running.Wait()
	}
	b.ReportMetric(median(alone), "ms-alone")
	b.ReportMetric(median(beside), "ms-beside")
	b.ReportMetric(median(beside)/median(alone), "beside/alone")
}

type lineCounter int

func (c *lineCounter) Write(p []byte) (int, error) {
	*c += lineCounter(bytes.Count(p, []byte("\n")))
	return len(p), nil
}

// millionRows reports the server's memory while a result streams. The second half is to need no more than the first.
func (s *served) millionRows(b *testing.B) {
	for name, query := range map[string]string{"SELECT": "SELECT ?gene ?class", "CONSTRUCT": "CONSTRUCT { ?gene a ?class }"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				var lines lineCounter
				var err error
				early, late := s.memoryDuring(b, func() { err = s.fetch(b, queryPath(query+" { ?gene a ?class } LIMIT 1000000"), &lines) })
				if err != nil || lines < 1_000_000 {
					b.Fatalf("got %d lines, and %v", lines, err)
				}
				b.ReportMetric(max(early, late), "peak-MB")
				b.ReportMetric(late/early, "late/early-MB")
			}
		})
	}
}

// crowd has 64 clients ask without a pause. There is to be no error, and memory is to stay flat and under 300 MB.
func (s *served) crowd(b *testing.B, path func(n int) string) {
	for b.Loop() {
		var asked, failed atomic.Int64
		early, late := s.memoryDuring(b, func() {
			var clients sync.WaitGroup
			end := time.Now().Add(*crowdTime)
			for range 64 {
				clients.Go(func() {
					for time.Now().Before(end) {
						err := s.fetch(b, path(int(asked.Add(1))), io.Discard)
						if err != nil && failed.Add(1) == 1 {
							b.Error(err)
						}
					}
				})
			}
			clients.Wait()
		})
		b.ReportMetric(float64(asked.Load())/crowdTime.Seconds(), "requests/s")
		b.ReportMetric(float64(failed.Load()), "errors")
		b.ReportMetric(max(early, late), "peak-MB")
		b.ReportMetric(late/early, "late/early-MB")
	}
}
