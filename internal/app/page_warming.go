package app

import (
	"context"
	"sync/atomic"
	"time"
)

// inUseFor is how long after its last view a page is still kept up to date.
const inUseFor = 15 * time.Minute

// lastView is the time at which a page was last viewed.
type lastView struct{ at atomic.Pointer[time.Time] }

func (v *lastView) note() { v.at.Store(new(time.Now())) }

func (v *lastView) isRecent() bool {
	at := v.at.Load()
	return at != nil && time.Since(*at) < inUseFor
}

// KeepWarm works out what pages would wait for, until ctx ends. It reads the ontology and counts the facts at once.
// After a change, once writes have paused for an interval, it works out again those of the slow pages that are in use.
//
// It drops its failures, since a visitor meets the same ones and is told.
func (p *Pages) KeepWarm(ctx context.Context, interval time.Duration) {
	_, _ = p.home(ctx, Turn{})
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	var seen, warmed Revision
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		if !p.homeView.isRecent() && !p.conflictsView.isRecent() && !p.qcView.isRecent() {
			continue
		}
		now, err := p.db.Revision(ctx)
		if err == nil && now == seen && now != warmed {
			p.warm(ctx)
			warmed = now
		}
		seen = now
	}
}

func (p *Pages) warm(ctx context.Context) {
	_, _ = p.home(ctx, Turn{})
	if p.conflictsView.isRecent() {
		_, _ = p.allConflicts(ctx)
	}
	if p.qcView.isRecent() {
		_, _ = p.allFindings(ctx)
	}
}
