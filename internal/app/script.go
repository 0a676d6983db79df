package app

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/sqlgen"
)

// Script writes SQL that makes a database, for the engine's own client to run. If the input is refused, it writes nothing.
func Script(ctx context.Context, w io.Writer, dialect sqlgen.Dialect, o Options) (*Result, error) {
	if _, err := registry.ForDialect(dialect); err != nil {
		return nil, err
	}
	in, err := readInputs(ctx, o, (*ontologyFiles).build)
	if err != nil {
		return nil, err
	}
	defer in.close()
	return loadNew(ctx, in, "", func(delta *store.Delta) error { return store.Script(w, dialect, delta) })
}
