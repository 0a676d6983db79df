package registry

import (
	"context"

	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/relational"
)

// OpenSnapshot begins to read any database as a source. It creates nothing. The caller must close the snapshot.
func OpenSnapshot(ctx context.Context, target string, o relational.Options) (*relational.Snapshot, error) {
	driver, err := forTarget(target)
	if err != nil {
		return nil, err
	}
	session, err := driver.OpenSnapshot(ctx, target, o)
	if err != nil {
		return nil, engine.AboutSource(err)
	}
	return relational.NewSnapshot(session), nil
}
