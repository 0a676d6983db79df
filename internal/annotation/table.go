package annotation

import (
	"context"
	"io"
	"strings"

	"github.com/ontodb/ontodb/internal/formats"
)

// readLines returns the lines of a small file, and its name for diagnostics.
func readLines(ctx context.Context, path string, stdin io.Reader) (lines []string, name string, err error) {
	name = path
	if path == "-" {
		name = formats.StdinName
	}
	err = formats.ReadText(ctx, path, stdin, func(r io.Reader) error {
		text, err := io.ReadAll(r)
		lines = strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "").Replace(string(text)), "\n")
		return err
	})
	return lines, name, err
}

// isRemark recognises blank lines, empty rows and comments.
func isRemark(line string) bool {
	line = strings.TrimLeft(line, " \t,;\"")
	return line == "" || line[0] == '#' || line[0] == '!'
}
