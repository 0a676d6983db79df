// Package report turns rows, proofs, conflicts and violations into output.
//
// It keeps three invariants in every format:
//
//   - A user's text stays text. It never becomes an escape sequence, a column,
//     markup, a script or a spreadsheet formula.
//   - Output is linear in its input: a proof that several steps share is shown
//     once and referred to after that.
//   - The first error of the writer is returned.
package report

import (
	"bufio"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// Format is a way to write results.
type Format string

// The formats. Table is the one for a terminal.
const (
	Table    Format = "table"
	TSV      Format = "tsv"
	CSV      Format = "csv"
	JSON     Format = "json"
	Markdown Format = "markdown"
	HTML     Format = "html"
)

var formats = []Format{Table, TSV, CSV, JSON, Markdown, HTML}

// ParseFormat returns the allowed format of that name, in any case. With none given, all are allowed.
func ParseFormat(name string, allowed ...Format) (Format, error) {
	if len(allowed) == 0 {
		allowed = formats
	}
	if f := Format(strings.ToLower(name)); slices.Contains(allowed, f) {
		return f, nil
	}
	return "", badFormat(Format(name), allowed)
}

func badFormat(f Format, allowed []Format) error {
	cause := "unknown format %q"
	if slices.Contains(formats, f) {
		cause = "the format %q is not available here"
	}
	return diag.New(diag.Usage, cause, f).Fix("use one of: %s", join(allowed, ", ", func(f Format) string { return string(f) }))
}

// printer remembers the first write error, so that layout code need not check each line.
type printer struct {
	out *bufio.Writer
	err error
	// started says that a paragraph has begun.
	started bool
}

func newPrinter(w io.Writer) *printer { return &printer{out: bufio.NewWriterSize(w, 32<<10)} }

// raw writes parts that are already safe for the format.
func (p *printer) raw(parts ...string) {
	for _, part := range parts {
		if p.err == nil {
			_, p.err = p.out.WriteString(part)
		}
	}
}

// line writes one line for a terminal, whatever the parts contain.
func (p *printer) line(parts ...string) {
	p.raw(strings.TrimRight(Visible(strings.Join(parts, "")), " "), "\n")
}

// paragraph sets what follows apart from what came before, if anything did.
func (p *printer) paragraph() {
	if p.started {
		p.raw("\n")
	}
	p.started = true
}

func (p *printer) flush() error {
	if p.err == nil {
		p.err = p.out.Flush()
	}
	return p.err
}
