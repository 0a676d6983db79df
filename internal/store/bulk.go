package store

import (
	"context"
	"database/sql/driver"
	"errors"
	"runtime"
	"strings"
	"sync/atomic"

	"github.com/ontodb/ontodb/sqlgen"
)

// bulk writes the rows that fill gives. One goroutine makes the statements while this one runs them.
func (c *session) bulk(d sqlgen.Dialect, fill func(sqlgen.Rows)) {
	if c.err != nil {
		return
	}
	batches, spare := make(chan batch, 8), make(chan []driver.NamedValue, 16)
	var failed atomic.Bool
	send := func(b batch) {
		if failed.Load() {
			// Nothing more will be run, and fill has no other way to end early.
			runtime.Goexit()
		}
		batches <- b
	}
	go func() {
		defer close(batches)
		if d == sqlgen.SQLite {
			w := &binder{dialect: d, send: send, spare: spare}
			fill(w)
			w.flush()
			return
		}
		w := d.Inserts(func(statement string) { send(batch{statement: statement}) })
		fill(w)
		w.Flush()
	}()
	if d == sqlgen.SQLite {
		c.err = c.conn.Raw(func(raw any) error { return runPrepared(c.ctx, raw.(driver.Conn), batches, spare) })
	}
	for b := range batches {
		c.exec(b.statement)
		failed.Store(c.err != nil)
	}
}

type batch struct {
	statement string
	args      []driver.NamedValue
}

// runPrepared goes to the driver itself, since database/sql would copy and check every argument.
func runPrepared(ctx context.Context, conn driver.Conn, batches <-chan batch, spare chan<- []driver.NamedValue) (err error) {
	var text string
	var statement driver.Stmt
	finish := func() {
		if statement != nil {
			err, statement = errors.Join(err, statement.Close()), nil
		}
	}
	defer finish()
	for b := range batches {
		if b.statement != text {
			if finish(); err != nil {
				return err
			}
			prepared, err := conn.Prepare(b.statement)
			if err != nil {
				return err
			}
			text, statement = b.statement, prepared
		}
		// Watching the context costs a goroutine a statement, and each takes well under a millisecond.
		if _, err := statement.(driver.StmtExecContext).ExecContext(context.Background(), b.args); err != nil {
			return err
		}
		select {
		case spare <- b.args[:0]:
		default:
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

const rowsPerBatch = 128

// binder is the [sqlgen.Rows] for SQLite, which binds values quicker than it parses them.
type binder struct {
	dialect sqlgen.Dialect
	send    func(batch)
	// spare brings back the arguments of batches that have run.
	spare <-chan []driver.NamedValue
	// full is the statement for rowsPerBatch rows.
	head, full string
	width      int
	args       []driver.NamedValue
}

func (w *binder) Begin(table string, columns ...string) {
	// OR FAIL spares the journal of each statement. Any failure rolls back the whole transaction.
	if head := "INSERT OR FAIL INTO " + w.dialect.Name(table) + " (" + strings.Join(columns, ", ") + ") VALUES "; head != w.head {
		w.flush()
		w.head, w.width = head, len(columns)
		w.full = w.statement(rowsPerBatch)
	}
}

func (w *binder) statement(rows int) string {
	row := "(?" + strings.Repeat(",?", w.width-1) + ")"
	return w.head + row + strings.Repeat(","+row, rows-1)
}

func (w *binder) flush() {
	switch len(w.args) {
	case 0:
	case rowsPerBatch * w.width:
		w.send(batch{w.full, w.args})
	default:
		w.send(batch{w.statement(len(w.args) / w.width), w.args})
	}
	w.args = nil
}

func (w *binder) add(v driver.Value) {
	if w.args == nil {
		select {
		case w.args = <-w.spare:
		default:
		}
	}
	if w.args = append(w.args, driver.NamedValue{Ordinal: len(w.args) + 1, Value: v}); len(w.args) == rowsPerBatch*w.width {
		w.flush()
	}
}

func (w *binder) Int(n int64)      { w.add(n) }
func (w *binder) Real(f float64)   { w.add(f) }
func (w *binder) Text(text string) { w.add(text) }
func (w *binder) Null()            { w.add(nil) }
func (w *binder) Computed(string)  { panic("store: the SQLite dialect has no computed cells") }
