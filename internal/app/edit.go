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
	upgraded := false
	if !e.dryRun && s.Require(ctx) != nil {
		// This same command may have been interrupted while it upgraded the database.
		upgraded, err = upgrade(ctx, s)
		if err != nil {
			return nil, err
		}
	}
	propose := func(_ context.Context, d *draft) error {
		if d.stored.Interrupted {
			return s.ErrMigrating()
		}
		if err := d.start(d.stored.Program); err != nil {
			return err
		}
		return e.fill(d)
	}
	result, err := request{inputs: in, kind: e.kind, dryRun: e.dryRun, detail: e.detail, propose: propose}.commit(ctx, s)
	if result != nil && upgraded {
		result.Upgraded = true
	}
	return result, err
}
