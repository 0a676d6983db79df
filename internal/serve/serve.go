// Package serve gives a database to HTTP clients: the SPARQL 1.1 Protocol, and the pages that a caller mounts beside it.
//
// Every request passes the same steps, in the order of [Server.ServeHTTP]: the guards, the limits, its handler, and the log.
// A handler writes to a response that holds the first bytes back and compresses, so that an early failure gets its own
// status. A later one spoils the body and breaks the connection: a result cut short never looks whole.
package serve

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"io"
	"log/slog"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/limit"
)

// Options say who may do what. The zero value lets anyone read who can connect, and no one write.
type Options struct {
	// Write allows updates to those who send the Token. Private has readers send it too.
	Write, Private bool
	Token          string
	// Declare lets an update add the classes and properties that the ontology lacks.
	Declare bool
	// Hosts are the names by which the server is reached, besides localhost and its own address.
	Hosts []string
	// Origins are the sites whose scripts may read, as in https://example.org, or * for all.
	Origins []string
	// Certificate, if set, has the server speak HTTPS.
	Certificate *tls.Certificate

	// Timeout bounds a request's time, MaxBody its bytes, and MaxRequests how many run at once. Zero means the default.
	Timeout     time.Duration
	MaxBody     int64
	MaxRequests int

	// Log gets a line for each request.
	Log io.Writer
	// Pages, if set, handles every path that is not the server's own, behind the same guards and limits.
	// The request's context ends when its time is up or its client goes. [Fail] reports an error.
	Pages http.Handler
	// KeepWarm, if set, runs beside the server until its context ends, and is told how often to look at the database.
	KeepWarm func(ctx context.Context, interval time.Duration)
}

// The default limits.
const (
	DefaultTimeout     = time.Minute
	DefaultMaxBody     = limit.Query
	DefaultMaxRequests = 32
)

const (
	// A client has so long to send its headers, and its whole request, and may stay silent so long between requests.
	headerTime = 10 * time.Second
	bodyTime   = time.Minute
	idleTime   = 2 * time.Minute
	// stopGrace is how long the running requests get to finish when the server stops.
	stopGrace = 5 * time.Second
)

// Server serves one database.
type Server struct {
	db      *app.DB
	options Options
	guard   *guard
	// Updates have a gate of their own, so that those which wait for the database's lock hold up no reader.
	readers, writers *gate
	pasts            *pasts
	metrics          *metrics
	log              *slog.Logger
	logged           *logQueue
	// handling counts the requests that are under way.
	handling sync.WaitGroup
}

// New checks the options. The database must stay open until [Server.Serve] has returned.
func New(db *app.DB, o Options) (*Server, error) {
	o.Timeout = cmp.Or(o.Timeout, DefaultTimeout)
	o.MaxBody = cmp.Or(o.MaxBody, DefaultMaxBody)
	o.MaxRequests = cmp.Or(o.MaxRequests, DefaultMaxRequests)
	g, err := newGuard(o)
	if err != nil {
		return nil, err
	}
	// A slow request can afford to make a connection of its own. An update and a look at the health need one each.
	db.Share(min(o.MaxRequests, youngPlaces()) + 2)
	logged := newLogQueue(cmp.Or(o.Log, io.Discard))
	return &Server{
		db: db, options: o, guard: g,
		readers: newGate(o.MaxRequests, o.MaxRequests*queuePerPlace, maxWait),
		writers: newGate(1, o.MaxRequests*queuePerPlace, o.Timeout),
		pasts:   newPasts(db),
		metrics: newMetrics(),
		log:     slog.New(slog.NewTextHandler(logged, nil)),
		logged:  logged,
	}, nil
}

// Serve answers requests until ctx ends, and then lets the running ones finish or stops them.
// It calls ready just before it accepts the first.
func (s *Server) Serve(ctx context.Context, listener net.Listener, ready func()) error {
	defer s.logged.start()()
	requests, stopRequests := context.WithCancelCause(context.WithoutCancel(ctx))
	defer stopRequests(nil)
	web := &http.Server{
		Handler:           s,
		BaseContext:       func(net.Listener) context.Context { return requests },
		ReadHeaderTimeout: headerTime, ReadTimeout: bodyTime, IdleTimeout: idleTime,
		ErrorLog: slog.NewLogLogger(s.log.Handler(), slog.LevelWarn),
	}
	stopTending := s.tend(ctx)
	ready()

	ended := make(chan error, 1)
	go func() { ended <- s.accept(web, listener) }()
	var err error
	select {
	case err = <-ended:
	case <-ctx.Done():
	}

	if !shutDown(web, stopGrace) {
		stopRequests(errStopping)
		shutDown(web, time.Second)
	}
	// This breaks the connections of clients that do not read.
	_ = web.Close()
	s.handling.Wait()
	stopTending()
	return errors.Join(err, s.pasts.close())
}

func (s *Server) accept(web *http.Server, listener net.Listener) error {
	if s.options.Certificate == nil {
		return web.Serve(listener)
	}
	web.TLSConfig = &tls.Config{Certificates: []tls.Certificate{*s.options.Certificate}}
	return web.ServeTLS(listener, "", "")
}

// shutDown takes no more requests, and reports whether the running ones have ended in time.
func shutDown(web *http.Server, grace time.Duration) bool {
	ctx, cancel := context.WithTimeout(context.Background(), grace)
	defer cancel()
	return web.Shutdown(ctx) == nil
}

// tend keeps the pages warm and readers free of writers until stop is called, and says once when it cannot free them.
func (s *Server) tend(ctx context.Context) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	warned := false
	once := func() {
		err := s.db.FreeReaders(ctx)
		if err != nil && !warned && ctx.Err() == nil {
			s.log.Warn("readers will wait during a write", "cause", err)
		}
		warned = err != nil
	}
	once()
	var running sync.WaitGroup
	if s.options.KeepWarm != nil {
		running.Go(func() { s.options.KeepWarm(ctx, time.Second) })
	}
	running.Go(func() {
		for {
			select {
			case <-ctx.Done():
				return
			case <-time.After(time.Second):
				once()
			}
		}
	})
	return func() {
		cancel()
		running.Wait()
	}
}
