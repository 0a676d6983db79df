package report

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// Cell is one value of a row.
type Cell struct {
	Text         string
	Null, Number bool
}

func text(s string) Cell { return Cell{Text: s} }
func number(n int) Cell  { return Cell{Text: strconv.Itoa(n), Number: true} }

// Rows writes a header and then rows, in bounded memory.
type Rows struct {
	p       *printer
	columns int
	layout  rowLayout
	closed  bool
}

type rowLayout interface {
	row(cells []Cell)
	end()
}

// NewRows starts rows in any format but HTML. The output is complete only after Close.
func NewRows(w io.Writer, format Format, columns []string) *Rows {
	return newRows(newPrinter(w), format, columns)
}

func newRows(p *printer, format Format, columns []string) *Rows {
	r := &Rows{p: p, columns: len(columns)}
	switch format {
	case Table:
		r.layout = newAligned(p, columns)
	case TSV:
		r.layout = delimited{p: p, between: "\t", escape: tsvField}.headed(columns)
	case CSV:
		r.layout = delimited{p: p, between: ",", escape: csvField, blank: `""`}.headed(columns)
	case Markdown:
		d := delimited{p: p, before: "| ", between: " | ", after: " |", escape: markdownText, null: "*NULL*"}.headed(columns)
		d.row(slices.Repeat([]Cell{text("---")}, len(columns)))
		r.layout = d
	case JSON:
		r.layout = &objects{p: p, keys: each(distinctNames(columns), jsonString)}
	default:
		p.err = badFormat(format, []Format{Table, TSV, CSV, JSON, Markdown})
	}
	return r
}

// Write adds a row with a cell for each column. It does not keep the slice.
func (r *Rows) Write(cells []Cell) error {
	r.add(cells)
	return r.p.err
}

// add leaves its error for Close.
func (r *Rows) add(cells []Cell) {
	switch {
	case r.p.err != nil:
	case len(cells) != r.columns:
		r.p.err = fmt.Errorf("report: a row of %d cells under %d columns", len(cells), r.columns)
	default:
		r.layout.row(cells)
	}
}

// Close writes what is waiting, and leaves the writer open. It may be called again.
func (r *Rows) Close() error {
	r.finish()
	return r.p.flush()
}

func (r *Rows) finish() {
	if r.p.err == nil && !r.closed {
		r.layout.end()
	}
	r.closed = true
}

type delimited struct {
	p                      *printer
	before, between, after string
	escape                 func(string) string
	null                   string
	// blank stands for a row of one empty cell, which a reader would skip as an empty line.
	blank string
}

func (d delimited) headed(columns []string) delimited {
	d.row(each(columns, text))
	return d
}

func (d delimited) row(cells []Cell) {
	if len(cells) == 0 {
		return
	}
	separator := d.before
	for _, c := range cells {
		field := d.null
		if !c.Null {
			field = d.escape(c.Text)
		}
		if field == "" && len(cells) == 1 {
			field = d.blank
		}
		d.p.raw(separator, field)
		separator = d.between
	}
	d.p.raw(d.after, "\n")
}

func (delimited) end() {}

type objects struct {
	p       *printer
	keys    []string
	started bool
}

func (o *objects) row(cells []Cell) {
	if o.started {
		o.p.raw(",\n  {")
	} else {
		o.p.raw("[\n  {")
	}
	o.started = true
	for i, c := range cells {
		if i > 0 {
			o.p.raw(", ")
		}
		o.p.raw(o.keys[i], ": ", jsonCell(c))
	}
	o.p.raw("}")
}

func (o *objects) end() {
	if o.started {
		o.p.raw("\n]\n")
	} else {
		o.p.raw("[]\n")
	}
}

// distinctNames numbers repeated names, since a JSON reader keeps one value for each key.
func distinctNames(columns []string) []string {
	names := slices.Clone(columns)
	for i, name := range columns {
		if !slices.Contains(columns[:i], name) {
			continue
		}
		fresh := name
		for n := 2; slices.Contains(names, fresh); n++ {
			fresh = name + "_" + strconv.Itoa(n)
		}
		names[i] = fresh
	}
	return names
}

// jsonCell keeps every digit of a number. INF and NaN, which JSON lacks, become strings.
func jsonCell(c Cell) string {
	if c.Null {
		return "null"
	}
	if !c.Number || !decimal.MatchString(c.Text) {
		return jsonString(c.Text)
	}
	digits, negative := strings.CutPrefix(strings.TrimPrefix(c.Text, "+"), "-")
	digits, exponent, _ := strings.Cut(strings.ToLower(digits), "e")
	whole, fraction, _ := strings.Cut(digits, ".")
	whole = strings.TrimLeft(whole, "0")
	if whole == "" {
		whole = "0"
	}
	if negative {
		whole = "-" + whole
	}
	return whole + around(".", fraction, "") + around("e", exponent, "")
}
