package report

import "strings"

const (
	// A batch is what aligned looks at before it settles widths and prints.
	batchRows  = 1000
	batchBytes = 4 << 20
	// A cell wider than maxColumn pushes its own row to the right, and no other.
	maxColumn = 80
)

// aligned lays rows out for a terminal. Columns never narrow from one batch to the next.
type aligned struct {
	p      *printer
	header []Cell
	widths []int
	// textual marks the columns that are not all numbers.
	textual []bool
	waiting [][]Cell
	bytes   int
}

func newAligned(p *printer, columns []string) *aligned {
	a := &aligned{p: p, widths: make([]int, len(columns)), textual: make([]bool, len(columns))}
	a.header = a.measure(each(columns, text))
	return a
}

func (a *aligned) measure(cells []Cell) []Cell {
	shown := make([]Cell, len(cells))
	for i, c := range cells {
		c.Text = Visible(c.Text)
		if c.Null {
			c.Text = "NULL"
		}
		shown[i], a.widths[i] = c, max(a.widths[i], min(displayWidth(c.Text), maxColumn))
		a.bytes += len(c.Text)
	}
	return shown
}

func (a *aligned) row(cells []Cell) {
	for i, c := range cells {
		a.textual[i] = a.textual[i] || !c.Number && !c.Null
	}
	a.waiting = append(a.waiting, a.measure(cells))
	if len(a.waiting) >= batchRows || a.bytes >= batchBytes {
		a.end()
	}
}

func (a *aligned) end() {
	if len(a.header) > 0 {
		a.print(a.header)
		a.print(each(a.widths, func(n int) Cell { return text(strings.Repeat("-", n)) }))
	}
	for _, cells := range a.waiting {
		a.print(cells)
	}
	a.header, a.waiting, a.bytes = nil, a.waiting[:0], 0
}

func (a *aligned) print(cells []Cell) {
	// Padding waits for the next text, so that no line ends in spaces.
	gap := 0
	for i, c := range cells {
		before, after := 0, max(0, a.widths[i]-displayWidth(c.Text))
		if !a.textual[i] {
			before, after = after, before
		}
		gap += before
		if c.Text != "" {
			a.p.raw(strings.Repeat(" ", gap), c.Text)
			gap = 0
		}
		gap += after + 2
	}
	a.p.raw("\n")
}
