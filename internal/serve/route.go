package serve

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"runtime/debug"
	"strings"
	"time"
)

// route names what handles a path, in the metrics too.
type route string

const (
	sparqlRoute  route = "sparql"
	updateRoute  route = "update"
	healthRoute  route = "healthz"
	metricsRoute route = "metrics"
	pageRoute    route = "page"
)

func routeOf(path string) route {
	switch r := route(strings.TrimSuffix(strings.TrimPrefix(path, "/"), "/")); r {
	case sparqlRoute, updateRoute, healthRoute, metricsRoute:
		return r
	default:
		return pageRoute
	}
}

// ServeHTTP takes a request through every step.
func (s *Server) ServeHTTP(client http.ResponseWriter, r *http.Request) {
	s.handling.Add(1)
	defer s.handling.Done()
	begun, to := time.Now(), routeOf(r.URL.Path)

	ctx, cancel := withTimeLimit(r.Context(), s.options.Timeout)
	defer cancel()
	r = r.WithContext(ctx)
	r.Body = http.MaxBytesReader(client, r.Body, s.options.MaxBody)
	// A client that does not read must not keep its place. A test's recorder has no deadline to set.
	_ = http.NewResponseController(client).SetWriteDeadline(begun.Add(s.options.Timeout + stopGrace))

	w := newResponse(client, r, s.db.String())
	if err := s.handle(w, r, to); err != nil {
		Fail(w, r, err)
	}
	w.finish()

	s.record(w, r, to, time.Since(begun))
	if w.cut {
		panic(http.ErrAbortHandler)
	}
}

func (s *Server) handle(w *response, r *http.Request, to route) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			s.log.Error("a fault in ontodb", "panic", fmt.Sprint(cause), "stack", string(debug.Stack()))
			err = refuse(http.StatusInternalServerError, "ontodb has failed", "the server's log says where; please report it")
		}
	}()
	answered, err := s.guard.check(w, r, to)
	switch {
	case answered || err != nil:
		return err
	case r.ContentLength > s.options.MaxBody:
		return errTooLarge(s.options.MaxBody)
	}
	switch to {
	case sparqlRoute, updateRoute:
		return s.protocol(w, r, to)
	case healthRoute:
		return s.health(w, r)
	case metricsRoute:
		return s.writeMetrics(w, r)
	default:
		return s.page(w, r)
	}
}

func (s *Server) page(w *response, r *http.Request) error {
	if s.options.Pages == nil {
		return refuse(http.StatusNotFound, "there is nothing at this path", "send queries to /sparql")
	}
	leave, err := s.readers.enter(r.Context())
	if err != nil {
		return err
	}
	defer leave()
	s.options.Pages.ServeHTTP(w, r)
	return nil
}

// healthTime is how long the database has to show that it can be read.
const healthTime = 5 * time.Second

// health takes no place among the readers, so that a busy server is not taken for a dead one.
// Anyone may ask, and so it keeps the cause to the log.
func (s *Server) health(w *response, r *http.Request) error {
	if err := allowMethods(w, r, http.MethodGet, http.MethodHead); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(r.Context(), healthTime)
	defer cancel()
	if _, err := s.db.Revision(ctx); err != nil {
		return errUnavailable(err)
	}
	w.Header().Set("Content-Type", plainText)
	w.Header().Set("Cache-Control", "no-store")
	_, err := io.WriteString(w, "ok\n")
	return err
}

// record counts a request, and logs it without its parameters, which may be long or private.
func (s *Server) record(w *response, r *http.Request, to route, took time.Duration) {
	s.metrics.count(to, w, took)
	fields := []slog.Attr{
		slog.String("client", r.RemoteAddr), slog.String("method", r.Method), slog.String("path", clip(r.URL.Path, 200)),
		slog.Int("status", w.status), slog.Int64("bytes", w.sent), slog.Duration("took", took.Round(time.Microsecond)),
	}
	level := slog.LevelInfo
	if w.failure != nil {
		fields = append(fields, slog.String("error", clip(w.failure.Error(), 1000)))
	}
	if w.cut {
		fields = append(fields, slog.Bool("cut", true))
	}
	if w.cut || w.status >= http.StatusInternalServerError {
		level = slog.LevelWarn
	}
	s.log.LogAttrs(r.Context(), level, "request", fields...)
}

// clip shortens a text to about so many bytes.
func clip(text string, length int) string {
	if len(text) <= length {
		return text
	}
	return strings.ToValidUTF8(text[:length], "") + "..."
}
