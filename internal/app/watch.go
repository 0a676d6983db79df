package app

import (
	"context"
	"errors"
	"time"

	"github.com/ontodb/ontodb/internal/exchange"
	"github.com/ontodb/ontodb/internal/store"
)

// A watch looks at the queues every pollInterval. After a failure it waits twice as long each time, up to maxPause.
const (
	pollInterval = 250 * time.Millisecond
	maxPause     = 30 * time.Second
)

// Watch is [Exchange] until the context ends, which is no error. It reports each
// delivery that did something or failed. It fails only if the source cannot be read at the start.
func Watch(ctx context.Context, source string, o ExchangeOptions, report func(Delivery)) error {
	_, err := withNetwork(func(n *exchange.Network, s *store.Store) (struct{}, error) {
		return struct{}{}, watch(ctx, n, s, o, report)
	}, source)
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}

func watch(ctx context.Context, n *exchange.Network, source *store.Store, o ExchangeOptions, report func(Delivery)) error {
	var sourcePause pause
	bridgePauses := map[string]pause{}
	for first := true; ; first = false {
		now := time.Now()
		paused := func(bridge string) bool { return now.Before(bridgePauses[bridge].until) }
		deliveries, err := n.Run(ctx, source, o.Bridges, o.Retry && first, paused)
		sourcePause = sourcePause.after(err)
		switch {
		case ctx.Err() != nil:
			return nil
		case err != nil && first:
			return err
		case err != nil:
			report(Delivery{Err: err})
		}
		for _, d := range deliveries {
			if !paused(d.Bridge) {
				bridgePauses[d.Bridge] = bridgePauses[d.Bridge].after(d.Err)
			}
			if d.Tally != (exchange.Tally{}) || d.Err != nil {
				report(deliveryOf(d))
			}
		}
		select {
		case <-ctx.Done():
			return nil
		case <-time.After(max(pollInterval, sourcePause.length)):
		}
	}
}

// pause is the wait before something that has failed is tried again. The zero pause is over.
type pause struct {
	length time.Duration
	until  time.Time
}

// after returns the pause that follows a try, which failed if err is not nil.
func (p pause) after(err error) pause {
	if err == nil {
		return pause{}
	}
	length := min(max(2*p.length, 2*pollInterval), maxPause)
	return pause{length, time.Now().Add(length)}
}
