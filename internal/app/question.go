package app

import (
	"context"
	"fmt"
	"io"

	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/limit"
)

// ReadFile takes the question's text from its file, or for "-" from stdin. It returns warnings about the file's encoding.
func (q *Question) ReadFile(ctx context.Context, stdin io.Reader) ([]string, error) {
	path := q.File
	if path == "-" {
		q.File = "standard input"
	}
	warnings, err := formats.ReadTextAndWarn(ctx, path, stdin, func(r io.Reader) error {
		text, err := io.ReadAll(io.LimitReader(r, limit.Query+1))
		if len(text) > limit.Query {
			return limit.QueryTooLong(q.File)
		}
		q.Text = string(text)
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("cannot read the query: %w", err)
	}
	return warnings, nil
}
