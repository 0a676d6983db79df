package serve

import (
	"bytes"
	"fmt"
	"maps"
	"net/http"
	"os"
	"runtime"
	"slices"
	"sync"
	"time"
)

// bucketSeconds are the upper bounds of the histogram of times.
var bucketSeconds = [...]float64{0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60}

// metrics counts requests. Its labels are routes and statuses, and so are few.
type metrics struct {
	started time.Time
	mutex   sync.Mutex
	routes  map[route]*routeCounts
}

type routeCounts struct {
	byStatus map[int]int64
	// within counts the requests that took no longer than each bucket's bound.
	within          [len(bucketSeconds)]int64
	all, cut, bytes int64
	seconds         float64
}

func newMetrics() *metrics { return &metrics{started: time.Now(), routes: map[route]*routeCounts{}} }

func (m *metrics) count(to route, w *response, took time.Duration) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	c := m.routes[to]
	if c == nil {
		c = &routeCounts{byStatus: map[int]int64{}}
		m.routes[to] = c
	}
	c.byStatus[w.status]++
	c.all++
	c.bytes += w.sent
	c.seconds += took.Seconds()
	if w.cut {
		c.cut++
	}
	for i, bound := range bucketSeconds {
		if took.Seconds() <= bound {
			c.within[i]++
		}
	}
}

// exposition is a page in Prometheus's text format.
type exposition struct{ bytes.Buffer }

func (e *exposition) family(name, kind, help string) {
	fmt.Fprintf(e, "# HELP %s %s\n# TYPE %s %s\n", name, help, name, kind)
}

func (e *exposition) gauge(name, help string, value int64) {
	e.family(name, "gauge", help)
	fmt.Fprintf(e, "%s %d\n", name, value)
}

func (m *metrics) write(e *exposition) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	byRoute := func(name, kind, help string, samples func(labels string, c *routeCounts)) {
		e.family(name, kind, help)
		for _, to := range slices.Sorted(maps.Keys(m.routes)) {
			samples(fmt.Sprintf("{route=%q", to), m.routes[to])
		}
	}
	byRoute("ontodb_requests_total", "counter", "Requests that have ended.", func(labels string, c *routeCounts) {
		for _, status := range slices.Sorted(maps.Keys(c.byStatus)) {
			fmt.Fprintf(e, "ontodb_requests_total%s,status=\"%d\"} %d\n", labels, status, c.byStatus[status])
		}
	})
	byRoute("ontodb_requests_cut_total", "counter", "Answers that failed after their status was sent.", func(labels string, c *routeCounts) {
		fmt.Fprintf(e, "ontodb_requests_cut_total%s} %d\n", labels, c.cut)
	})
	byRoute("ontodb_response_bytes_total", "counter", "Bytes of answers, before compression.", func(labels string, c *routeCounts) {
		fmt.Fprintf(e, "ontodb_response_bytes_total%s} %d\n", labels, c.bytes)
	})
	const times = "ontodb_request_duration_seconds"
	byRoute(times, "histogram", "The time from a request's headers to the end of its answer.", func(labels string, c *routeCounts) {
		for i, bound := range bucketSeconds {
			fmt.Fprintf(e, "%s_bucket%s,le=\"%g\"} %d\n", times, labels, bound, c.within[i])
		}
		fmt.Fprintf(e, "%s_bucket%s,le=\"+Inf\"} %d\n", times, labels, c.all)
		fmt.Fprintf(e, "%s_sum%s} %g\n", times, labels, c.seconds)
		fmt.Fprintf(e, "%s_count%s} %d\n", times, labels, c.all)
	})
}

// writeMetrics does not ask the database, and so answers when that is away.
func (s *Server) writeMetrics(w *response, r *http.Request) error {
	if err := allowMethods(w, r, http.MethodGet, http.MethodHead); err != nil {
		return err
	}
	var e exposition
	s.metrics.write(&e)
	e.gauge("ontodb_requests_running", "Queries, pages and updates that are running.", int64(len(s.readers.running)+len(s.writers.running)))
	e.gauge("ontodb_requests_waiting", "Requests that wait for their turn.", s.readers.waiting.Load()+s.writers.waiting.Load())
	e.gauge("process_start_time_seconds", "When the server started, in seconds since 1970.", s.metrics.started.Unix())
	e.gauge("go_goroutines", "Goroutines that exist.", int64(runtime.NumGoroutine()))
	if resident, known := residentBytes(); known {
		e.gauge("process_resident_memory_bytes", "The memory that the process holds.", resident)
	}

	w.Header().Set("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store")
	_, err := e.WriteTo(w)
	return err
}

// residentBytes is known on Linux. Go's own figures leave out SQLite's memory.
func residentBytes() (bytes int64, known bool) {
	text, err := os.ReadFile("/proc/self/statm")
	if err != nil {
		return 0, false
	}
	var all, resident int64
	_, err = fmt.Sscan(string(text), &all, &resident)
	return resident * int64(os.Getpagesize()), err == nil
}
