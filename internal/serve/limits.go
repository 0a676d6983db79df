package serve

import (
	"context"
	"fmt"
	"net/http"
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// For each request that may run, queuePerPlace may wait their turn, a reader for maxWait at most.
	queuePerPlace = 4
	maxWait       = 10 * time.Second
)

// A request is young for youngTime at least, and maxYoungTime at most.
const (
	youngTime    = 100 * time.Millisecond
	maxYoungTime = time.Second
)

// youngPlaces is how many young requests run at once.
func youngPlaces() int { return max(8, 2*runtime.NumCPU()) }

// gate lets some requests run, has some more wait in order, and refuses the rest.
//
// Only a few of those that run are young. More would end no sooner, and each needs a connection and its memory.
// So a crowd of quick requests shares those few, and a slow one soon makes way.
type gate struct {
	running, young chan struct{}
	lastLeft       atomic.Pointer[time.Time]
	waiting        atomic.Int64
	maxQueue       int64
	maxWait        time.Duration
}

func newGate(places, queue int, wait time.Duration) *gate {
	return &gate{
		running: make(chan struct{}, places), young: make(chan struct{}, youngPlaces()),
		maxQueue: int64(queue), maxWait: wait,
	}
}

// enter takes a place, until leave is called.
func (g *gate) enter(ctx context.Context) (leave func(), err error) {
	if err := g.queue(ctx); err != nil {
		return nil, err
	}
	// This wait is short, since no request stays young.
	g.young <- struct{}{}
	growUp, left := sync.OnceFunc(func() { <-g.young }), make(chan struct{})
	aging := time.AfterFunc(youngTime, func() { g.age(growUp, left) })
	return func() {
		aging.Stop()
		close(left)
		growUp()
		g.lastLeft.Store(new(time.Now()))
		<-g.running
	}, nil
}

// age looks after a slow request until it has left. While others keep ending, it stays young a little
// longer: on a crowded machine all are slow, and to let more run would only make them slower.
func (g *gate) age(growUp func(), left <-chan struct{}) {
	threads.countSlow(1)
	defer threads.countSlow(-1)
	for age := youngTime; age < maxYoungTime && g.isMoving(); age += youngTime {
		select {
		case <-left:
			return
		case <-time.After(youngTime):
		}
	}
	growUp()
	<-left
}

// isMoving reports whether a request has just ended.
func (g *gate) isMoving() bool {
	last := g.lastLeft.Load()
	return last != nil && time.Since(*last) < youngTime/2
}

func (g *gate) queue(ctx context.Context) error {
	select {
	case g.running <- struct{}{}:
		return nil
	default:
	}

	ahead := g.waiting.Add(1)
	defer g.waiting.Add(-1)
	if ahead > g.maxQueue {
		return errBusy
	}
	select {
	case g.running <- struct{}{}:
		return nil
	case <-time.After(g.maxWait):
		return errBusy
	case <-ctx.Done():
		return ctx.Err()
	}
}

var (
	errBusy     = refuse(http.StatusServiceUnavailable, "the server is busy", "try again in a moment, or raise its --max-requests")
	errStopping = refuse(http.StatusServiceUnavailable, "the server is stopping", "try again when it is back")
)

// withTimeLimit ends a context after some time, with a cause that says so.
func withTimeLimit(ctx context.Context, limit time.Duration) (context.Context, context.CancelFunc) {
	cause := refuse(http.StatusGatewayTimeout, "the request was stopped at its time limit of "+limit.String(), "narrow it, or raise the timeout")
	return context.WithTimeoutCause(ctx, limit, cause)
}

func errTooLarge(limit int64) error {
	return refuse(http.StatusRequestEntityTooLarge, fmt.Sprintf("the request is larger than the limit of %d bytes", limit),
		"send less at a time, use ontodb load, or raise the server's --max-body")
}
