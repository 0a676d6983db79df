package app

import (
	"context"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/relational"
)

// mappingOf returns the R2RML mapping in a file, or with no path, the Direct Mapping. The base may be empty.
func mappingOf(_ context.Context, path, base string) (relational.Mapping, error) {
	return nil, diag.New(diag.Unsupported, "the mapping %q under the base %q cannot be run yet", path, base).Fix("use --table or --sql")
}
