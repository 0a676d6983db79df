// Package limit holds the bounds on input that several readers share. Each is
// well above real use, and is there so that a damaged or hostile file is refused
// before it has taken much memory or time. docs/input.md states them all.
package limit

import (
	"bytes"
	"io"

	"github.com/ontodb/ontodb/internal/diag"
)

const (
	// Line bounds a line, or in a syntax that needs no line breaks, one name or value.
	Line = 64 << 20
	// Nesting bounds the readers' recursion. It is generous because some writers
	// nest a list's cells, two levels for each member.
	Nesting = 10_000
	// Held bounds a file that is read whole.
	Held = 2 << 30
	// Query bounds the text of a query.
	Query = 4 << 20
)

// TooLong is the error for a line or a token, called what, that is past [Line].
func TooLong(at diag.Pos, what string) *diag.Diagnostic {
	return diag.At(at, diag.Unsupported, "%s is longer than the limit of %d MiB", what, Line>>20).
		Fix("check that the file is undamaged, and that no quote or bracket is left open here")
}

// TooDeep is the error for nesting past [Nesting].
func TooDeep(at diag.Pos) *diag.Diagnostic {
	return diag.At(at, diag.Unsupported, "the nesting is more than %d levels deep, which is the limit", Nesting).
		Fix("write the inner nodes at the top level, and refer to them by name")
}

// QueryTooLong is the error for a query past [Query].
func QueryTooLong(file string) *diag.Diagnostic {
	return diag.At(diag.Pos{File: file}, diag.Unsupported, "the query is longer than the limit of %d MiB", Query>>20).
		Fix("load a long list of values as data, and join with that")
}

// ReadAll returns all of a file, unless that is past [Held].
func ReadAll(r io.Reader, file string) ([]byte, error) {
	content, err := io.ReadAll(io.LimitReader(r, Held-1))
	if len(content) == Held-1 {
		return nil, diag.At(diag.Pos{File: file}, diag.Unsupported, "a file of this format is held in memory, and this one reaches the limit of %d GiB", Held>>30).
			Fix("split it into several files")
	}
	return content, err
}

// Lines returns a view of r that fails at a line past [Line].
func Lines(r io.Reader, file string) io.Reader {
	return &lines{r: r, at: diag.Pos{File: file, Line: 1}}
}

type lines struct {
	r  io.Reader
	at diag.Pos
	// length is that of the last line so far.
	length int
}

func (l *lines) Read(p []byte) (int, error) {
	// No line can begin and end within one read, and yet be too long. A read is
	// filled, since a bufio.Scanner searches a long line anew after each.
	p = p[:min(len(p), 4<<20)]
	var n int
	var err error
	for n < len(p) && err == nil {
		var more int
		more, err = l.r.Read(p[n:])
		n += more
	}
	end := byte('\n')
	first := bytes.IndexByte(p[:n], end)
	if first < 0 {
		end = '\r'
		first = bytes.IndexByte(p[:n], end)
	}
	if first < 0 {
		first = n
	}
	l.length += first
	if l.length > Line {
		return 0, TooLong(l.at, "the line")
	}
	if first < n {
		l.length = n - bytes.LastIndexByte(p[:n], end) - 1
		l.at.Line += bytes.Count(p[:n], []byte{end})
	}
	return n, err
}
