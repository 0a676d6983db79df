package app

import (
	"context"

	"github.com/ontodb/ontodb/internal/store"
)

// edit is a change that reads no file and keeps the Program.
type edit struct {
	kind    store.Kind
	dryRun  bool
	detail  detail
	options Options
	// fill gives a started draft the statements that are to come and go.
	fill func(*draft) error
}

func (e edit) commit(ctx context.Context, s *store.Store) (*Difference, error) {
	in, err := openInputs(ctx, e.options)
	if err != nil {
		return nil, err
	}
	defer in.close()
	propose := func(_ context.Context, d *draft) error {
		if d.stored.Interrupted {
			return s.ErrMigrating()
		}
		if err := d.start(d.stored.Program); err != nil {
			return err
		}
		return e.fill(d)
	}
	r := request{inputs: in, kind: e.kind, dryRun: e.dryRun, detail: e.detail, propose: propose}
	return afterUpgrade(ctx, s, e.dryRun, func() (*Difference, error) { return r.commit(ctx, s) })
}
