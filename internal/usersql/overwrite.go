package usersql

import (
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/sqlgen"
)

// Kept says which values of a key its parent table still has, each in a row that is to be written over.
type Kept struct {
	Key *Key
	// Values are those of [Tuple.String].
	Values map[string]bool
}

// Overwriting returns a writer that passes rows on. For a row that has one of the kept
// values, it instead calls update with the statement that writes it over the stored one.
func Overwriting(d sqlgen.Dialect, rows sqlgen.Rows, kept []Kept, update func(statement string)) sqlgen.Rows {
	return &overwriter{dialect: d, rows: rows, kept: kept, update: update, row: literalRow{dialect: syntax(d)}}
}

type overwriter struct {
	dialect sqlgen.Dialect
	rows    sqlgen.Rows
	kept    []Kept
	update  func(statement string)

	// watched are those of kept that are of the table in hand.
	watched []Kept
	// row spells the cells of an unfinished row of a watched table, and pending writes them.
	row     literalRow
	pending []func(sqlgen.Rows)
}

func (w *overwriter) Begin(table string, columns ...string) {
	w.rows.Begin(table, columns...)
	w.row.Begin(table, columns...)
	w.watched = nil
	for _, k := range w.kept {
		if k.Key.Parent.Name == table {
			w.watched = append(w.watched, k)
		}
	}
}

func (w *overwriter) Int(n int64)       { w.add(func(r sqlgen.Rows) { r.Int(n) }) }
func (w *overwriter) Real(f float64)    { w.add(func(r sqlgen.Rows) { r.Real(f) }) }
func (w *overwriter) Text(text string)  { w.add(func(r sqlgen.Rows) { r.Text(text) }) }
func (w *overwriter) Null()             { w.add(sqlgen.Rows.Null) }
func (w *overwriter) Computed(e string) { w.add(func(r sqlgen.Rows) { r.Computed(e) }) }

func (w *overwriter) add(cell func(sqlgen.Rows)) {
	if len(w.watched) == 0 {
		cell(w.rows)
		return
	}
	cell(&w.row)
	w.pending = append(w.pending, cell)
	if len(w.pending) == len(w.row.columns) {
		w.finishRow()
		w.row.cells, w.pending = w.row.cells[:0], w.pending[:0]
	}
}

func (w *overwriter) finishRow() {
	for _, k := range w.watched {
		values := w.row.values(k.Key.References)
		if k.Values[values.String()] {
			w.update(w.statement(k.Key, values))
			return
		}
	}
	for _, cell := range w.pending {
		cell(w.rows)
	}
}

func (w *overwriter) statement(k *Key, values Tuple) string {
	settings := quoted(w.dialect, w.row.columns)
	for i := range settings {
		settings[i] += " = " + w.row.cells[i]
	}
	return "UPDATE " + Table(w.dialect, k.Parent) + " SET " + expr.List(settings) + " WHERE " + Tuple(quoted(w.dialect, k.References)).String() + " = " + values.String()
}

// values returns the row's cells in some columns. It has NULL for a column that the row lacks.
func (w *literalRow) values(columns []string) Tuple {
	values := NullTuple(len(columns))
	for i, name := range columns {
		if place := plan.FindColumn(w.columns, name); place >= 0 {
			values[i] = w.cells[place]
		}
	}
	return values
}
