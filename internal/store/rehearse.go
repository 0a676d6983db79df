package store

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/internal/engine"
)

// RehearseCreate fails where [Store.Create] would for lack of room: a name that is too long or taken,
// other tables without alongside, or a missing directory. It writes nothing.
func (s *Store) RehearseCreate(ctx context.Context, delta *Delta, alongside bool) error {
	w, err := firstWriter(delta, s.dialect)
	if err != nil {
		return err
	}
	if err := s.engine.CheckCreate(); err != nil {
		return err
	}
	c := s.connect(ctx)
	defer c.Close()
	if c.Failed(engine.NoDatabase) {
		return nil
	}
	state, present := s.state(c), c.inventory()
	if c.Err != nil {
		return s.engine.Explain(c.Err)
	}
	if state == HalfMade {
		present = slices.DeleteFunc(present, func(o engine.Object) bool { return o.Ours })
	}
	return s.checkRoomForNew(present, w.schema, alongside)
}
