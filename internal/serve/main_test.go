package serve_test

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/serve"
)

func TestMain(m *testing.M) { dbtest.Main(m) }

const (
	token   = "open-sesame"
	sisters = "http://example.org/sisters#"

	sistersOntology = "../../ontologies/sisters.ttl"
	sistersData     = "../../ontologies/sisters-data.ttl"
)

// endless has the three persons combine in more ways than any engine can count.
var endless = "SELECT (COUNT(*) AS ?endless) { " + strings.Repeat("[] a :Person . ", 30) + "}"

// torrent has as many rows.
var torrent = "SELECT ?endless { ?endless a :Person . " + strings.Repeat("[] a :Person . ", 30) + "}"

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func load(tb testing.TB, target string, o app.Options) {
	tb.Helper()
	_, err := app.Load(tb.Context(), target, o)
	check(tb, err)
}

func loadSisters(tb testing.TB, db *dbtest.DB) *dbtest.DB {
	tb.Helper()
	load(tb, db.Target, app.Options{Ontologies: []string{sistersOntology}, Data: []string{sistersData}})
	return db
}

// turtleFile saves Turtle in the terms of the sisters.
func turtleFile(tb testing.TB, name, text string) string {
	path := filepath.Join(tb.TempDir(), name)
	check(tb, os.WriteFile(path, []byte("@prefix : <"+sisters+"> .\n"+text), 0o600))
	return path
}

// lockedBuffer is a log that a test may read while the server writes.
type lockedBuffer struct {
	mutex sync.Mutex
	text  bytes.Buffer
}

func (b *lockedBuffer) Write(p []byte) (int, error) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.text.Write(p)
}

func (b *lockedBuffer) String() string {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.text.String()
}

// site is a server on a free port of loopback, and a client of it.
type site struct {
	testing.TB
	url    string
	client *http.Client
	log    lockedBuffer
	// stop signals the server, and waits for it.
	stop func()
}

func start(tb testing.TB, target string, o serve.Options) *site {
	tb.Helper()
	s := &site{TB: tb, client: &http.Client{Transport: &http.Transport{}}}
	db, err := app.Open(tb.Context(), target)
	check(tb, err)
	o.Log = &s.log
	server, err := serve.New(db, o)
	check(tb, err)
	listener, err := serve.Listen("0")
	check(tb, err)
	s.url = serve.URL(listener, o.Certificate != nil)

	ctx, cancel := context.WithCancel(context.Background())
	ready, ended := make(chan struct{}), make(chan error)
	go func() { ended <- server.Serve(ctx, listener, func() { close(ready) }) }()
	<-ready
	s.stop = sync.OnceFunc(func() {
		s.client.CloseIdleConnections()
		cancel()
		check(tb, <-ended)
		check(tb, db.Close())
	})
	tb.Cleanup(s.stop)
	return s
}

func startSisters(tb testing.TB, o serve.Options) *site {
	tb.Helper()
	return start(tb, loadSisters(tb, dbtest.New(tb, dbtest.SQLite)).Target, o)
}

// answer is a whole response.
type answer struct {
	status int
	header http.Header
	body   string
}

// request takes headers as "Name: value".
func (s *site) request(ctx context.Context, method, path, body string, headers ...string) *http.Request {
	r, err := http.NewRequestWithContext(ctx, method, s.url+path, strings.NewReader(body))
	check(s, err)
	for _, header := range headers {
		name, value, _ := strings.Cut(header, ": ")
		r.Header.Add(name, value)
	}
	if host := r.Header.Get("Host"); host != "" {
		r.Host = host
	}
	return r
}

func (s *site) try(r *http.Request) (answer, error) {
	response, err := s.client.Do(r)
	if err != nil {
		return answer{}, err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	return answer{response.StatusCode, response.Header, string(body)}, err
}

func (s *site) send(method, path, body string, headers ...string) answer {
	s.Helper()
	a, err := s.try(s.request(s.Context(), method, path, body, headers...))
	check(s, err)
	return a
}

func (s *site) get(path string, headers ...string) answer {
	s.Helper()
	return s.send(http.MethodGet, path, "", headers...)
}

func queryPath(query string) string { return "/sparql?query=" + url.QueryEscape(query) }

// column returns the values of a query's one variable, parted by spaces. The sisters' names are bare.
func (s *site) column(query, parameters string) string {
	s.Helper()
	a := s.get(queryPath(query) + "&format=csv" + parameters)
	s.expect(a, http.StatusOK, "")
	return strings.Join(strings.Fields(strings.ReplaceAll(a.body, sisters, ""))[1:], " ")
}

func (s *site) expectColumn(query, parameters, want string) {
	s.Helper()
	if got := s.column(query, parameters); got != want {
		s.Errorf("%s%s: got %q, want %q", query, parameters, got, want)
	}
}

func (s *site) expect(a answer, status int, part string) {
	s.Helper()
	if a.status != status || !strings.Contains(a.body, part) {
		s.Fatalf("got %d %.500s\nwant %d with %q", a.status, a.body, status, part)
	}
}

// await waits until something holds. The limit only spares a broken test the package's timeout.
func await(tb testing.TB, what string, holds func() bool) {
	tb.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			tb.Fatalf("waited in vain for %s", what)
		}
	}
}

func (s *site) awaitMetric(line string) {
	s.Helper()
	await(s, line, func() bool { return strings.Contains(s.get("/metrics").body, "\n"+line+"\n") })
}

// begin sends a request in the background. Its answer has the status 0 if it fails.
func (s *site) begin(path string) (done <-chan answer, hangUp func()) {
	ctx, cancel := context.WithCancel(s.Context())
	r, answers := s.request(ctx, http.MethodGet, path, ""), make(chan answer, 1)
	go func() {
		a, _ := s.try(r)
		answers <- a
	}()
	return answers, cancel
}
