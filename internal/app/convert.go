package app

import (
	"cmp"
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Convert writes a file's triples as N-Triples. It returns the warnings of reading it, even with an error.
func Convert(ctx context.Context, w io.Writer, path string, o formats.Options) ([]string, error) {
	out := rdf.NewWriter(w)
	info, err := formats.Read(ctx, path, o, out.Write)
	return info.Warnings, cmp.Or(err, out.Flush())
}
