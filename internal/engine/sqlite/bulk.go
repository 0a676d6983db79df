package sqlite

import (
	"context"
	"math"
	"strings"

	"modernc.org/libc"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

// batchesAhead is how many batches are made ahead, to keep SQLite busy while a table is being sorted.
const batchesAhead = 512

// Bulk binds the rows to prepared statements through the handle, if the driver lets it have that.
func (c *conn) Bulk(fill func(sqlgen.Rows)) {
	if c.Err != nil {
		return
	}
	if !c.hasHandle() {
		c.InsertRows(dialect, fill)
		return
	}
	c.withHandle(func(h handle) { c.Err = h.insertAll(c.Ctx, fill) })
}

func (h handle) insertAll(ctx context.Context, fill func(sqlgen.Rows)) error {
	in := &inserter{handle: h, tables: map[string]*appending{}}
	defer in.free()
	spare := make(chan *batch, batchesAhead)
	produce := func(send func(*batch)) {
		w := &binder{send: send, spare: spare, batch: &batch{}}
		fill(w)
		w.flush()
	}
	return engine.Pipeline(batchesAhead, produce, func(b *batch) error {
		if err := in.insert(b); err != nil {
			return err
		}
		select {
		case spare <- b:
		default:
		}
		return ctx.Err()
	})
}

type cellKind uint8

const (
	nullCell cellKind = iota
	intCell
	realCell
	textCell
)

// cell is an integer, the bits of a real, or the place of a text in its batch.
type cell struct {
	value int64
	size  int32
	kind  cellKind
}

// batch is a statement and its parameters.
type batch struct {
	statement string
	table     string
	columns   []string
	cells     []cell
	text      []byte
}

// inserter runs batches through a handle.
type inserter struct {
	handle
	statement string
	prepared  uintptr
	// bound is what the prepared statement's parameters hold.
	bound []cell
	// text is a copy of the batch's, in memory that SQLite may point into.
	text uintptr
	room int
	// tables holds those that have had a full batch, and hinted says that the prepared statement appends.
	tables map[string]*appending
	hinted bool
}

func (in *inserter) free() {
	sqlite3.Xsqlite3_finalize(in.tls, in.prepared)
	sqlite3.Xsqlite3_free(in.tls, in.text)
}

func (in *inserter) prepareFor(b *batch) (err error) {
	sqlite3.Xsqlite3_finalize(in.tls, in.prepared)
	in.statement, in.hinted = b.statement, false
	in.prepared, err = in.prepare(b.statement)
	// A new statement's parameters are NULL, as the zero cell is.
	in.bound = append(in.bound[:0], make([]cell, len(b.cells))...)
	return err
}

// hint tells SQLite whether a batch goes to the end of its table.
func (in *inserter) hint(b *batch) {
	if in.tables[b.table] == nil {
		if len(b.cells) < rowsPerBatch*len(b.columns) {
			return
		}
		in.tables[b.table] = in.newAppending(b)
	}
	if appends := in.tables[b.table].continuesWith(b); appends != in.hinted {
		hintAppending(in.prepared, appends)
		in.hinted = appends
	}
}

func (in *inserter) insert(b *batch) error {
	if b.statement != in.statement {
		if err := in.prepareFor(b); err != nil {
			return err
		}
	}
	in.hint(b)
	if len(b.text) >= in.room {
		sqlite3.Xsqlite3_clear_bindings(in.tls, in.prepared)
		clear(in.bound)
		sqlite3.Xsqlite3_free(in.tls, in.text)
		in.room = len(b.text) + maxBatchText/8
		in.text = sqlite3.Xsqlite3_malloc64(in.tls, uint64(in.room))
		if in.text == 0 {
			return in.failure(sqlite3.SQLITE_NOMEM)
		}
	}
	copy(libc.GoBytes(in.text, in.room), b.text)
	for i, c := range b.cells {
		// Many columns have one value throughout.
		if c.size == 0 && c == in.bound[i] {
			continue
		}
		in.bound[i] = c
		if code := in.bind(int32(i+1), c); code != sqlite3.SQLITE_OK {
			return in.failure(code)
		}
	}
	defer sqlite3.Xsqlite3_reset(in.tls, in.prepared)
	if code := sqlite3.Xsqlite3_step(in.tls, in.prepared); code != sqlite3.SQLITE_DONE {
		return in.failure(code)
	}
	return nil
}

func (in *inserter) bind(place int32, c cell) int32 {
	switch c.kind {
	case intCell:
		return sqlite3.Xsqlite3_bind_int64(in.tls, in.prepared, place, c.value)
	case realCell:
		return sqlite3.Xsqlite3_bind_double(in.tls, in.prepared, place, math.Float64frombits(uint64(c.value)))
	case textCell:
		const static = 0
		return sqlite3.Xsqlite3_bind_text(in.tls, in.prepared, place, in.text+uintptr(c.value), c.size, static)
	default:
		return sqlite3.Xsqlite3_bind_null(in.tls, in.prepared, place)
	}
}

// A batch ends at rowsPerBatch, or earlier if its texts are long.
const (
	rowsPerBatch = 64
	maxBatchText = 1 << 20
)

// binder is the [sqlgen.Rows] for SQLite, which binds values quicker than it parses them.
type binder struct {
	send func(*batch)
	// spare brings back batches that have run.
	spare <-chan *batch
	// full is the statement for rowsPerBatch rows.
	head, full string
	width      int
	// into and names are the table and the columns in hand.
	into  string
	names []string
	*batch
}

func (w *binder) Begin(table string, columns ...string) {
	// OR FAIL spares the journal of each statement. Any failure rolls back the whole transaction.
	if head := "INSERT OR FAIL INTO " + dialect.Name(table) + " (" + strings.Join(columns, ", ") + ") VALUES "; head != w.head {
		w.flush()
		w.head, w.width = head, len(columns)
		w.into, w.names = table, columns
		w.full = w.spell(rowsPerBatch)
	}
}

func (w *binder) spell(rows int) string {
	row := "(?" + strings.Repeat(",?", w.width-1) + ")"
	return w.head + row + strings.Repeat(","+row, rows-1)
}

func (w *binder) flush() {
	if len(w.cells) == 0 {
		return
	}
	w.statement, w.table, w.columns = w.full, w.into, w.names
	if len(w.cells) < rowsPerBatch*w.width {
		w.statement = w.spell(len(w.cells) / w.width)
	}
	w.send(w.batch)
	select {
	case w.batch = <-w.spare:
		w.cells, w.text = w.cells[:0], w.text[:0]
	default:
		w.batch = &batch{cells: make([]cell, 0, len(w.cells)), text: make([]byte, 0, min(len(w.text), maxBatchText))}
	}
}

func (w *binder) add(c cell) {
	w.cells = append(w.cells, c)
	if len(w.cells) == rowsPerBatch*w.width || len(w.text) > maxBatchText && len(w.cells)%w.width == 0 {
		w.flush()
	}
}

func (w *binder) Text(text string) {
	c := cell{kind: textCell}
	if text != "" {
		// SQLite refuses a text of this size, as it would the longer one.
		c.value, c.size, w.text = int64(len(w.text)), int32(min(len(text), math.MaxInt32)), append(w.text, text...)
	}
	w.add(c)
}

func (w *binder) Int(n int64)     { w.add(cell{kind: intCell, value: n}) }
func (w *binder) Real(f float64)  { w.add(cell{kind: realCell, value: int64(math.Float64bits(f))}) }
func (w *binder) Null()           { w.add(cell{kind: nullCell}) }
func (w *binder) Computed(string) { panic("sqlite: the SQLite dialect has no computed cells") }
