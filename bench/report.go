package bench

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/report"
)

// Report is what a study found.
type Report struct {
	// Study is the name of the command, as in "load-cost".
	Study   string
	Machine Machine
	Repeats int
	Tables  []Table
	// Notes say what was measured and checked, a sentence or two each.
	Notes []string
	Plots []Plot
}

// Table has a cell for each column in each row. A column's name ends in its unit.
type Table struct {
	Name    string
	Columns []string
	Rows    [][]Cell
}

// Cell is a text, a number, or the repeats of a measurement. The zero Cell has no value.
type Cell struct {
	Text    string
	Samples []float64
	// Measured says that the samples vary from run to run, and so have a spread.
	Measured bool
}

// Text returns a cell of words.
func Text(text string) Cell { return Cell{Text: text} }

// Number returns a cell with an exact figure.
func Number[T int | int64 | float64](n T) Cell { return Cell{Samples: []float64{float64(n)}} }

// Measured returns a cell with the repeats of a measurement. With none, it was not run.
func Measured(samples []float64) Cell { return Cell{Samples: samples, Measured: true} }

// Median is NaN for a cell without samples.
func (c Cell) Median() float64 {
	sorted, n := slices.Sorted(slices.Values(c.Samples)), len(c.Samples)
	if n == 0 {
		return math.NaN()
	}
	return (sorted[n/2] + sorted[(n-1)/2]) / 2
}

// Spread is half the range of the samples, as a percentage of their median. It is NaN for fewer than two.
func (c Cell) Spread() float64 {
	if len(c.Samples) < 2 {
		return math.NaN()
	}
	return 50 * (slices.Max(c.Samples) - slices.Min(c.Samples)) / c.Median()
}

// figure keeps three digits, or all those before the point.
func figure(x float64) report.Cell {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return report.Cell{Null: true}
	}
	decimals := 0
	if x != math.Trunc(x) {
		decimals = max(0, 2-int(math.Floor(math.Log10(math.Abs(x)))))
	}
	return report.Cell{Text: strconv.FormatFloat(x, 'f', decimals, 64), Number: true}
}

// Write prints the report as a "table" for people, or as "csv", "tsv" or "json".
func (r *Report) Write(w io.Writer, format string) error {
	parsed, err := report.ParseFormat(format, report.Table, report.TSV, report.CSV, report.JSON)
	switch {
	case err != nil:
		return err
	case parsed == report.Table:
		return r.writeText(w)
	case parsed == report.JSON:
		return r.writeJSON(w)
	}
	return r.writeDelimited(w, parsed)
}

func writeRows(w io.Writer, format report.Format, columns []string, rows [][]report.Cell) error {
	out := report.NewRows(w, format, columns)
	for _, row := range rows {
		if err := out.Write(row); err != nil {
			return err
		}
	}
	return out.Close()
}

func (r *Report) writeText(w io.Writer) error {
	var out bytes.Buffer
	fmt.Fprintf(&out, "ontodb bench %s\n%s\n", r.Study, report.Visible(r.Machine.String()))
	if r.Repeats == 1 {
		out.WriteString("Each figure is of one run.\n")
	} else {
		fmt.Fprintf(&out, "Each figure is the median of %d runs, ± half their range.\n", r.Repeats)
	}
	for _, t := range r.Tables {
		out.WriteString("\n")
		columns, rows := t.forPeople()
		if err := writeRows(&out, report.Table, columns, rows); err != nil {
			return err
		}
	}
	if len(r.Notes) > 0 {
		out.WriteString("\n")
	}
	for _, note := range r.Notes {
		out.WriteString(report.Visible(note) + "\n")
	}
	_, err := out.WriteTo(w)
	return err
}

// forPeople puts each spread beside its median, and leaves out the columns that are empty.
func (t Table) forPeople() (columns []string, rows [][]report.Cell) {
	rows = make([][]report.Cell, len(t.Rows))
	for i, name := range t.Columns {
		if !slices.ContainsFunc(t.Rows, func(row []Cell) bool { return row[i].Text != "" || row[i].Measured || len(row[i].Samples) > 0 }) {
			continue
		}
		columns = append(columns, name)
		for n, row := range t.Rows {
			c := row[i]
			shown := report.Cell{Text: c.Text, Number: c.Text == ""}
			if len(c.Samples) > 0 {
				shown.Text = figure(c.Median()).Text
			} else if c.Measured {
				shown.Text = "not run"
			}
			if spread := c.Spread(); !math.IsNaN(spread) {
				shown.Text += fmt.Sprintf(" %4s", fmt.Sprintf("±%.0f%%", spread))
			}
			rows[n] = append(rows[n], shown)
		}
	}
	return columns, rows
}

// forPrograms gives each spread a column of its own.
func (t Table) forPrograms() (columns []string, rows [][]report.Cell) {
	rows = make([][]report.Cell, len(t.Rows))
	for i, name := range t.Columns {
		measured := slices.ContainsFunc(t.Rows, func(row []Cell) bool { return row[i].Measured })
		columns = append(columns, name)
		if measured {
			columns = append(columns, name+"_spread")
		}
		for n, row := range t.Rows {
			value := figure(row[i].Median())
			if row[i].Text != "" {
				value = report.Cell{Text: row[i].Text}
			}
			rows[n] = append(rows[n], value)
			if measured {
				rows[n] = append(rows[n], figure(row[i].Spread()))
			}
		}
	}
	return columns, rows
}

func (r *Report) writeJSON(w io.Writer) error {
	tables := map[string]json.RawMessage{}
	for _, t := range r.Tables {
		var text bytes.Buffer
		columns, rows := t.forPrograms()
		if err := writeRows(&text, report.JSON, columns, rows); err != nil {
			return err
		}
		tables[t.Name] = text.Bytes()
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(struct {
		Study   string                     `json:"study"`
		Machine Machine                    `json:"machine"`
		Repeats int                        `json:"repeats"`
		Tables  map[string]json.RawMessage `json:"tables"`
		Notes   []string                   `json:"notes"`
	}{r.Study, r.Machine, r.Repeats, tables, append([]string{}, r.Notes...)})
}

// writeDelimited puts all tables under one header, so that the output is one sheet.
func (r *Report) writeDelimited(w io.Writer, format report.Format) error {
	header := []string{"table"}
	for _, t := range r.Tables {
		columns, _ := t.forPrograms()
		header = append(header, slices.DeleteFunc(columns, func(name string) bool { return slices.Contains(header, name) })...)
	}
	var all [][]report.Cell
	for _, t := range r.Tables {
		columns, rows := t.forPrograms()
		for _, row := range rows {
			wide := slices.Repeat([]report.Cell{{Null: true}}, len(header))
			wide[0] = report.Cell{Text: t.Name}
			for i, name := range columns {
				wide[slices.Index(header, name)] = row[i]
			}
			all = append(all, append(wide, figure(float64(r.Repeats)), report.Cell{Text: r.Machine.String()}))
		}
	}
	return writeRows(w, format, append(header, "repeats", "machine"), all)
}

// add appends a row, given by the names of its columns.
func (t *Table) add(cells map[string]Cell) {
	row := make([]Cell, len(t.Columns))
	for name, c := range cells {
		row[slices.Index(t.Columns, name)] = c
	}
	t.Rows = append(t.Rows, row)
}

func newTable(name, columns string) Table { return Table{Name: name, Columns: strings.Fields(columns)} }
