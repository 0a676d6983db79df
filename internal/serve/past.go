package serve

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/ontodb/ontodb/internal/app"
)

// keptPasts is how many copies of the past are kept while no request uses them.
const keptPasts = 4

// pasts makes the copies of the database that the parameter as-of asks for, and keeps the latest.
// A copy takes about as long as a load. So one is made at a time, and is finished even if its request is not.
type pasts struct {
	db *app.DB
	// ctx ends when the server stops.
	ctx    context.Context
	cancel context.CancelFunc
	// turn is held while a copy is made.
	turn   chan struct{}
	making sync.WaitGroup

	mutex sync.Mutex
	// all ends with the one that was asked for last.
	all []*past
}

// pastKey is what a copy depends on. It has the present ontology's labels and definitions.
type pastKey struct {
	born    string
	program int
	change  int64
}

type past struct {
	key   pastKey
	users int
	// made is closed once db or err is set.
	made chan struct{}
	db   *app.DB
	err  error
}

func newPasts(db *app.DB) *pasts {
	ctx, cancel := context.WithCancel(context.Background())
	return &pasts{db: db, ctx: ctx, cancel: cancel, turn: make(chan struct{}, 1)}
}

// use hands a function the database as it was at some moment.
func (p *pasts) use(ctx context.Context, when string, use func(*app.DB) error) error {
	revision, err := p.db.Revision(ctx)
	if err != nil {
		return err
	}
	change, err := p.db.Moment(ctx, when)
	if err != nil {
		return err
	}
	then, err := p.take(ctx, when, pastKey{revision.Born, revision.Program, change})
	if err != nil {
		return err
	}
	defer p.giveBack(then)
	select {
	case <-then.made:
	case <-ctx.Done():
		return ctx.Err()
	}
	if then.err != nil {
		return then.err
	}
	return use(then.db)
}

// take returns a copy that is made or being made.
func (p *pasts) take(ctx context.Context, when string, key pastKey) (*past, error) {
	if known := p.find(key); known != nil {
		return known, nil
	}
	select {
	case p.turn <- struct{}{}:
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if known := p.find(key); known != nil {
		<-p.turn
		return known, nil
	}

	// Its maker counts as a user.
	fresh := &past{key: key, users: 2, made: make(chan struct{})}
	p.mutex.Lock()
	p.all = append(p.all, fresh)
	p.mutex.Unlock()
	p.making.Go(func() {
		fresh.db, fresh.err = p.copy(when, key.change)
		close(fresh.made)
		p.giveBack(fresh)
		<-p.turn
	})
	return fresh, nil
}

// copy makes the copy of a moment. It fails if that is still to come, and a write has moved it past the change that it was.
func (p *pasts) copy(when string, change int64) (*app.DB, error) {
	then, err := p.db.AsOf(p.ctx, when)
	if err != nil {
		return nil, err
	}
	now, err := p.db.Moment(p.ctx, when)
	if err != nil || now != change {
		return nil, errors.Join(cmp.Or[error](err, errBusy), then.Close())
	}
	then.Share(2)
	return then, nil
}

func (p *pasts) find(key pastKey) *past {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	i := slices.IndexFunc(p.all, func(known *past) bool { return known.key == key })
	if i < 0 {
		return nil
	}
	found := p.all[i]
	found.users++
	p.all = append(slices.Delete(p.all, i, i+1), found)
	return found
}

// giveBack ends one use of a copy. It removes the unused ones that have failed, and the oldest of those that are too many.
func (p *pasts) giveBack(used *past) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	used.users--
	p.all = slices.DeleteFunc(p.all, func(known *past) bool { return known.users == 0 && known.err != nil })
	spare := len(p.all) - keptPasts
	p.all = slices.DeleteFunc(p.all, func(known *past) bool {
		if known.users > 0 || spare <= 0 {
			return false
		}
		spare--
		_ = known.db.Close() // At worst it leaves a temporary file.
		return true
	})
}

// close removes all copies. No request may be running.
func (p *pasts) close() (err error) {
	p.cancel()
	p.making.Wait()
	for _, known := range p.all {
		err = errors.Join(err, known.db.Close())
	}
	p.all = nil
	return err
}
