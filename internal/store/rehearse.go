package store

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
)

// RehearseCreate fails where [Store.Create] would for lack of room: a name that is too long or taken,
// other tables without alongside, or a missing directory. It writes nothing.
func (s *Store) RehearseCreate(ctx context.Context, change *Change, alongside bool) error {
	w, err := firstWriter(change, s.dialect)
	if err != nil {
		return err
	}
	if s.target.server == nil {
		if _, err := os.Stat(filepath.Dir(s.target.path)); err != nil {
			return diag.New(diag.Database, "cannot create the database: %v", err)
		}
		if _, err := os.Stat(s.target.path); errors.Is(err, fs.ErrNotExist) {
			return nil
		}
	}
	c := s.connect(ctx)
	defer c.close()
	if serverError(c.err, errUnknownSchema) {
		return nil
	}
	state, present := s.state(c), s.inventory(c)
	if c.err != nil {
		return s.target.explain(c.err)
	}
	if state == HalfMade {
		present = slices.DeleteFunc(present, func(o object) bool { return o.ours })
	}
	return s.checkRoom(present, slices.Concat(w.schema.Tables, w.schema.Logic), alongside)
}
