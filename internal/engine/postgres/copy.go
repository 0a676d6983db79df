package postgres

import (
	"bytes"
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/sqlgen"
)

const (
	// batchBytes is about how much one COPY sends.
	batchBytes = 1 << 20
	// batchComputed is about how many computed cells a batch holds.
	batchComputed = 2000
	// batchesAhead is how many batches are made ahead, to keep the server busy while a table is being sorted.
	batchesAhead = 24
)

// batch is some rows of a table, in the text format of COPY.
type batch struct {
	table   string
	columns []string
	rows    int
	text    []byte
	// computed are the cells that the text still lacks, in order.
	computed []computedCell
	// err says why a cell cannot be stored.
	err error
}

// computedCell is a SQL expression, whose value belongs at some place in a batch's text.
type computedCell struct {
	at         int
	expression string
}

// complete has the server work out a batch's computed cells, and returns its text with their values.
func (l *link) complete(ctx context.Context, b batch) ([]byte, error) {
	if b.err != nil || len(b.computed) == 0 {
		return b.text, b.err
	}
	expressions := make([]string, len(b.computed))
	for i, cell := range b.computed {
		expressions[i] = cell.expression
	}
	var values []string
	err := l.Conn().QueryRow(ctx, "SELECT ARRAY["+strings.Join(expressions, ", ")+"]::text[]").Scan(&values)
	if err != nil {
		return nil, err
	}
	var text []byte
	start := 0
	for i, cell := range b.computed {
		text = appendEscaped(append(text, b.text[start:cell.at]...), values[i])
		start = cell.at
	}
	return append(text, b.text[start:]...), nil
}

// Bulk sends the rows by COPY, and then has the planner look at the tables that have grown much.
func (c *conn) Bulk(fill func(sqlgen.Rows)) {
	added := map[string]int{}
	spare := make(chan []byte, batchesAhead)
	produce := func(send func(batch)) {
		w := &copier{send: send, spare: spare}
		fill(w)
		w.flush()
	}
	c.withLink(func(l *link) error {
		return engine.Pipeline(batchesAhead, produce, func(b batch) error {
			text, err := l.complete(c.Ctx, b)
			if err == nil {
				_, err = l.wire().CopyFrom(c.Ctx, bytes.NewReader(text), l.copyStatement(b))
			}
			added[b.table] += b.rows
			select {
			case spare <- b.text[:0]:
			default:
			}
			return causeOf(c.Ctx, err)
		})
	})
	c.analyze(added)
}

// noteFresh remembers the tables among some objects that have just been made.
func (l *link) noteFresh(objects []sqlgen.Object) {
	if !l.inTransaction() {
		return
	}
	if l.fresh == nil {
		l.fresh = map[string]bool{}
	}
	for _, o := range objects {
		if o.Kind == "TABLE" && !strings.Contains(o.SQL, "IF NOT EXISTS") {
			l.fresh[o.Name] = true
		}
	}
}

// copyStatement writes the rows of a new table frozen. Queries can then read its indexes alone, with no VACUUM first.
func (l *link) copyStatement(b batch) string {
	statement := "COPY " + dialect.Name(b.table) + " (" + strings.Join(b.columns, ", ") + ") FROM STDIN"
	if l.fresh[b.table] {
		return statement + " (FREEZE)"
	}
	return statement
}

// fewRows are too few for a bad plan to matter.
const fewRows = 500

// analyze gathers statistics on each table that has grown by a tenth. The server would do that too, but only a minute
// later, and the next query would be planned blind. It skips a table that the role does not own.
func (c *conn) analyze(added map[string]int) {
	var fresh, grown []string
	for _, table := range slices.Sorted(maps.Keys(added)) {
		switch {
		case added[table] <= fewRows:
		case c.link.fresh[table]:
			fresh = append(fresh, dialect.Name(table))
		default:
			grown = append(grown, "("+dialect.Text(dialect.Name(table))+", "+strconv.Itoa(added[table])+")")
		}
	}
	if len(fresh) > 0 {
		// A new database has many tables, and a tenth of the usual sample will do until the server takes its own.
		c.Exec("SET LOCAL default_statistics_target = 10; ANALYZE " + strings.Join(fresh, ", ") + "; SET LOCAL default_statistics_target = DEFAULT")
	}
	if len(grown) == 0 {
		return
	}
	stale := c.Texts("SELECT name FROM (VALUES " + strings.Join(grown, ", ") + ") AS grown (name, added)" +
		" JOIN pg_catalog.pg_class c ON c.oid = name::regclass WHERE added > c.reltuples / 10")
	if len(stale) > 0 {
		c.Exec("ANALYZE " + strings.Join(stale, ", "))
	}
}

// copier is the [sqlgen.Rows] that makes batches.
type copier struct {
	send func(batch)
	// spare brings back the buffers of batches that have been sent.
	spare <-chan []byte
	batch
	// cell counts those of the row in hand.
	cell int
}

func (w *copier) Begin(table string, columns ...string) {
	if table != w.table || !slices.Equal(columns, w.columns) {
		w.flush()
		w.table, w.columns = table, slices.Clone(columns)
	}
}

func (w *copier) flush() {
	if w.rows == 0 {
		return
	}
	w.send(w.batch)
	w.rows, w.computed = 0, nil
	select {
	case w.text = <-w.spare:
	default:
		w.text = make([]byte, 0, cap(w.text))
	}
}

func (w *copier) endCell() {
	w.cell++
	if w.cell < len(w.columns) {
		w.text = append(w.text, '\t')
		return
	}
	w.text = append(w.text, '\n')
	w.cell = 0
	w.rows++
	if len(w.text) > batchBytes || len(w.computed) > batchComputed {
		w.flush()
	}
}

func (w *copier) Int(n int64) {
	w.text = strconv.AppendInt(w.text, n, 10)
	w.endCell()
}

func (w *copier) Real(f float64) {
	w.text = strconv.AppendFloat(w.text, f, 'g', -1, 64)
	w.endCell()
}

func (w *copier) Null() {
	w.text = append(w.text, `\N`...)
	w.endCell()
}

func (w *copier) Text(text string) {
	if w.err == nil {
		w.err = checkText(text)
	}
	w.text = appendEscaped(w.text, text)
	w.endCell()
}

func (w *copier) Computed(expression string) {
	w.computed = append(w.computed, computedCell{len(w.text), expression})
	w.endCell()
}

// escapes holds the letter that stands after a backslash, for each byte that cannot stand for itself.
var escapes = [256]byte{'\\': '\\', '\t': 't', '\n': 'n', '\r': 'r'}

func appendEscaped(to []byte, text string) []byte {
	start := 0
	for i := range len(text) {
		if letter := escapes[text[i]]; letter != 0 {
			to = append(append(to, text[start:i]...), '\\', letter)
			start = i + 1
		}
	}
	return append(to, text[start:]...)
}
