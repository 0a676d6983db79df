package serve_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"net/http"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/serve"
)

func TestSizeLimit(t *testing.T) {
	t.Parallel()
	s := startSisters(t, serve.Options{MaxBody: 100})
	long := "ASK {}" + strings.Repeat(" ", 95)
	s.expect(s.send("POST", "/sparql", long[:100], asQuery), http.StatusOK, "true")
	s.expect(s.send("POST", "/sparql", long, asQuery), http.StatusRequestEntityTooLarge, "limit of 100 bytes")
	s.expect(s.get(queryPath(long)), http.StatusRequestEntityTooLarge, "limit of 100 bytes")

	inChunks := s.request(t.Context(), "POST", "/sparql", long, asQuery)
	inChunks.ContentLength = -1
	a, err := s.try(inChunks)
	check(t, err)
	s.expect(a, http.StatusRequestEntityTooLarge, "limit of 100 bytes")
}

// stalling has its first rows at once, and then none for ever.
var stalling = "SELECT ?endless { { ?endless a :Male } UNION { " + endless + " } }"

func TestQueriesStopInTheEngine(t *testing.T) {
	t.Parallel()
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		db := loadSisters(t, dbtest.New(t, e))
		s, pool := start(t, db.Target, serve.Options{}), db.Open(t)
		listed := "SELECT count(*) FROM information_schema.processlist WHERE db = DATABASE() AND info LIKE '%endless%' AND id <> CONNECTION_ID()"
		if e == dbtest.Postgres {
			listed = "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND state = 'active' " +
				"AND query LIKE '%endless%' AND backend_type = 'client backend' AND pid <> pg_backend_pid()"
		}
		// SQLite runs within the request, which ends only when its query has.
		awaitRunning := func(count string) {
			s.awaitMetric("ontodb_requests_running " + count)
			await(t, count+" queries in the engine", func() bool {
				running := count
				if e != dbtest.SQLite {
					check(t, pool.QueryRowContext(t.Context(), listed).Scan(&running))
				}
				return running == count
			})
		}
		for _, query := range []string{endless, stalling} {
			s.expect(s.get(queryPath(query)+"&timeout=50ms"), http.StatusGatewayTimeout, "stopped at its time limit of 50ms")
			awaitRunning("0")

			done, hangUp := s.begin(queryPath(query))
			awaitRunning("1")
			s.expectColumn(males, "", "paul")
			hangUp()
			<-done
			awaitRunning("0")
		}
		s.awaitMetric(`ontodb_requests_total{route="sparql",status="499"} 2`)

		response, err := s.client.Do(s.request(t.Context(), "GET", queryPath(torrent), ""))
		check(t, err)
		check(t, response.Body.Close())
		awaitRunning("0")
		s.expectColumn(males, "", "paul")
	})
}

// cutShort gives an endless result just the time to begin, which on a loaded machine is longer.
func (s *site) cutShort(path string) (a answer, err error) {
	for limit := 25 * time.Millisecond; a.status != http.StatusOK && limit < time.Minute; limit *= 2 {
		a, err = s.try(s.request(s.Context(), "GET", path+"&timeout="+limit.String(), ""))
	}
	return a, err
}

func TestAResultCutShortIsMalformed(t *testing.T) {
	t.Parallel()
	readXML := func(body []byte) error {
		for decoder := xml.NewDecoder(bytes.NewReader(body)); ; {
			if _, err := decoder.Token(); err != nil {
				return err
			}
		}
	}
	readers := map[string]func(body []byte) error{
		"json": func(body []byte) error { return json.Unmarshal(body, new(struct{})) },
		"xml":  readXML,
		"csv": func(body []byte) error {
			_, err := csv.NewReader(bytes.NewReader(body)).ReadAll()
			return err
		},
		"turtle": func(body []byte) error {
			return rdf.ReadTurtle(bytes.NewReader(body), rdf.Options{}, func(rdf.Triple) error { return nil })
		},
	}
	target := loadSisters(t, dbtest.New(t, dbtest.SQLite)).Target
	for format, read := range readers {
		query := torrent
		if format == "turtle" {
			query = strings.Replace(torrent, "SELECT ?endless", "CONSTRUCT { [] :about ?endless }", 1)
		}
		s := start(t, target, serve.Options{})
		a, err := s.cutShort(queryPath(query) + "&format=" + format)
		if !errors.Is(err, io.ErrUnexpectedEOF) {
			t.Errorf("%s: the connection ended with %v", format, err)
		}
		if err := read([]byte(a.body)); err == nil || errors.Is(err, io.EOF) || !strings.Contains(a.body, "cut short: the request was stopped") {
			t.Errorf("%s: reading gave %v, and the body ends with %q", format, err, a.body[max(0, len(a.body)-200):])
		}
		s.awaitMetric(`ontodb_requests_cut_total{route="sparql"} 1`)
	}
}

// heldPage keeps each request until it is let go.
type heldPage chan struct{}

func (p heldPage) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	select {
	case <-p:
	case <-r.Context().Done():
		serve.Fail(w, r, r.Context().Err())
	}
}

func TestABusyServerQueuesAndThenRefuses(t *testing.T) {
	t.Parallel()
	held := make(heldPage)
	s := startSisters(t, serve.Options{MaxRequests: 1, Pages: held})
	first, _ := s.begin("/")
	s.awaitMetric("ontodb_requests_running 1")
	waiting := []<-chan answer{first}
	for range 4 {
		done, _ := s.begin(queryPath(males))
		waiting = append(waiting, done)
	}
	s.awaitMetric("ontodb_requests_waiting 4")

	refused := s.get(queryPath(males))
	s.expect(refused, http.StatusServiceUnavailable, "busy")
	if refused.header.Get("Retry-After") == "" {
		t.Error("there is no Retry-After")
	}
	s.expect(s.get("/healthz"), http.StatusOK, "ok")
	close(held)
	for _, done := range waiting {
		s.expect(<-done, http.StatusOK, "")
	}
}

func TestSlowRequestsMakeWayForQuickOnes(t *testing.T) {
	t.Parallel()
	held, slow := make(heldPage), 2*runtime.NumCPU()+10
	s := startSisters(t, serve.Options{MaxRequests: slow + 1, Pages: held})
	for range slow {
		s.begin("/")
	}
	s.awaitMetric("ontodb_requests_running " + strconv.Itoa(slow))
	s.expectColumn(males, "", "paul")
	close(held)
	s.awaitMetric("ontodb_requests_running 0")
}

func TestStoppingEndsWhatDoesNotFinish(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	quick := make(heldPage)
	s := startSisters(t, serve.Options{Pages: quick})
	finishing, _ := s.begin("/")
	stopped, _ := s.begin(queryPath(endless))
	s.awaitMetric("ontodb_requests_running 2")

	var stopping sync.WaitGroup
	stopping.Go(s.stop)
	await(t, "the port to close", func() bool {
		_, err := s.try(s.request(t.Context(), "GET", "/healthz", ""))
		return err != nil
	})
	close(quick)
	s.expect(<-finishing, http.StatusOK, "")
	s.expect(<-stopped, http.StatusServiceUnavailable, "stopping")
	stopping.Wait()
}

func TestALogThatNoOneReadsHoldsUpNoRequest(t *testing.T) {
	t.Parallel()
	s := startSisters(t, serve.Options{})
	s.log.mutex.Lock()
	for range 4100 {
		s.expect(s.get("/nowhere"), http.StatusNotFound, "")
	}
	s.log.mutex.Unlock()
	await(t, "the count of the lost lines", func() bool { return strings.Contains(s.log.String(), `"the log fell behind" lost=`) })
}
