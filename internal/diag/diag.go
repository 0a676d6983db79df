// Package diag holds the one error type that users see: a position, a fixed
// code, the cause and, where there is one, the remedy.
package diag

import (
	"fmt"
	"strconv"
	"strings"
)

// Code names a kind of problem. Codes never change, so programs may match on them.
type Code string

// The catalogue. Input that is wrong (Syntax, Input), input that is right but
// beyond ontodb (Unsupported) and a failing database stay apart.
const (
	Syntax      Code = "syntax"
	Input       Code = "input"
	Unsupported Code = "unsupported"
	Usage       Code = "usage"
	UnknownName Code = "unknown-name"
	Import      Code = "import"
	Source      Code = "source"
	Schema      Code = "schema"
	Database    Code = "database"
)

// Pos is a place in a file. Line and Column count from 1; zero means unknown.
type Pos struct {
	File   string
	Line   int
	Column int
}

func (p Pos) String() string {
	s := p.File
	if p.Line > 0 {
		s += ":" + strconv.Itoa(p.Line)
		if p.Column > 0 {
			s += ":" + strconv.Itoa(p.Column)
		}
	}
	return s
}

// Diagnostic is an error or a warning.
type Diagnostic struct {
	Pos    Pos
	Code   Code
	Cause  string
	Remedy string
	// Err is the lower-level error behind this one, if any.
	Err error
}

// New returns a diagnostic that has no position.
func New(code Code, format string, args ...any) *Diagnostic {
	return At(Pos{}, code, format, args...)
}

// At returns a diagnostic about a place in a file.
func At(pos Pos, code Code, format string, args ...any) *Diagnostic {
	return &Diagnostic{Pos: pos, Code: code, Cause: fmt.Sprintf(format, args...)}
}

// Fix sets the remedy and returns d.
func (d *Diagnostic) Fix(format string, args ...any) *Diagnostic {
	d.Remedy = fmt.Sprintf(format, args...)
	return d
}

// Wrap records the error behind d and returns d.
func (d *Diagnostic) Wrap(err error) *Diagnostic {
	d.Err = err
	return d
}

func (d *Diagnostic) Unwrap() error { return d.Err }

func (d *Diagnostic) Error() string {
	var b strings.Builder
	if at := d.Pos.String(); at != "" {
		b.WriteString(at + ": ")
	}
	b.WriteString(d.Cause)
	if d.Remedy != "" {
		b.WriteString("\n  remedy: " + d.Remedy)
	}
	return b.String()
}
