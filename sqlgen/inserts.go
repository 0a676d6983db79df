package sqlgen

import (
	"strconv"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// maxStatement keeps a statement well under the 16 MB that MariaDB takes by default.
const maxStatement = 1 << 20

// Inserts is a [Rows] that makes multi-row INSERT statements.
type Inserts struct {
	dialect dialect.Dialect
	emit    func(statement string)
	head    string
	width   int
	cell    int
	text    []byte
}

// Inserts returns a writer that hands each full statement to emit.
func (d Dialect) Inserts(emit func(statement string)) *Inserts {
	return &Inserts{dialect: d.implementation(), emit: emit}
}

// Begin starts rows of a table.
func (w *Inserts) Begin(table string, columns ...string) {
	if head := "INSERT INTO " + w.dialect.Name(table) + " (" + expr.List(columns) + ") VALUES\n("; head != w.head {
		w.Flush()
		w.head, w.width = head, len(columns)
	}
}

// Flush emits the rows that are waiting.
func (w *Inserts) Flush() {
	if len(w.text) > 0 {
		w.emit(string(w.text))
		w.text = w.text[:0]
	}
}

func (w *Inserts) open() {
	switch {
	case len(w.text) == 0:
		w.text = append(w.text, w.head...)
	case w.cell == 0:
		w.text = append(w.text, ",\n("...)
	default:
		w.text = append(w.text, ',')
	}
}

func (w *Inserts) close() {
	w.cell++
	if w.cell == w.width {
		w.cell, w.text = 0, append(w.text, ')')
		if len(w.text) > maxStatement {
			w.Flush()
		}
	}
}

// Int adds a cell.
func (w *Inserts) Int(n int64) {
	w.open()
	w.text = strconv.AppendInt(w.text, n, 10)
	w.close()
}

// Real adds a cell.
func (w *Inserts) Real(f float64) { w.Computed(strconv.FormatFloat(f, 'e', -1, 64)) }

// Text adds a cell.
func (w *Inserts) Text(text string) { w.Computed(w.dialect.Text(text)) }

// Null adds a cell.
func (w *Inserts) Null() { w.Computed("NULL") }

// Computed adds a cell.
func (w *Inserts) Computed(expression string) {
	w.open()
	w.text = append(w.text, expression...)
	w.close()
}
