package app

import (
	"cmp"
	"context"

	"github.com/ontodb/ontodb/internal/r2rml"
	"github.com/ontodb/ontodb/internal/relational"
)

// mappingOf returns the R2RML mapping in a file, or with no path, the Direct Mapping. The base may be empty.
func mappingOf(ctx context.Context, path, base string) (relational.Mapping, error) {
	if path != "" {
		mapping, err := r2rml.Read(ctx, path, base)
		if err != nil {
			return nil, err
		}
		return mapping.Run, nil
	}
	return func(snapshot *relational.Snapshot, sink relational.Sink, warn func(format string, args ...any)) error {
		mapping, err := r2rml.Direct(snapshot, cmp.Or(base, defaultBase(snapshot)))
		if err != nil {
			return err
		}
		return mapping.Run(snapshot, sink, warn)
	}, nil
}
