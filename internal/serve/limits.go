package serve

import (
	"context"
	"fmt"
	"net/http"
	"sync/atomic"
	"time"
)

const (
	// For each request that may run, queuePerPlace may wait their turn, a reader for maxWait at most.
	queuePerPlace = 4
	maxWait       = 10 * time.Second
)

// gate lets some requests run, has some more wait in order, and refuses the rest.
type gate struct {
	running  chan struct{}
	waiting  atomic.Int64
	maxQueue int64
	maxWait  time.Duration
}

func newGate(places, queue int, wait time.Duration) *gate {
	return &gate{running: make(chan struct{}, places), maxQueue: int64(queue), maxWait: wait}
}

// enter takes a place, until leave is called.
func (g *gate) enter(ctx context.Context) (leave func(), err error) {
	leave = func() { <-g.running }
	select {
	case g.running <- struct{}{}:
		return leave, nil
	default:
	}

	ahead := g.waiting.Add(1)
	defer g.waiting.Add(-1)
	if ahead > g.maxQueue {
		return nil, errBusy
	}
	select {
	case g.running <- struct{}{}:
		return leave, nil
	case <-time.After(g.maxWait):
		return nil, errBusy
	case <-ctx.Done():
		return nil, ctx.Err()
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
