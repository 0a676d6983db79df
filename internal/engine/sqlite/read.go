package sqlite

import (
	"cmp"
	"context"

	"modernc.org/libc"
	sqlite3 "modernc.org/sqlite/lib"
)

// Integers reads through the handle, if the driver lets it have that. The driver allocates each cell, which is most of such a read.
func (c *conn) Integers(query string, width int, visit func(row []int64)) {
	if c.Err != nil {
		return
	}
	if !c.withHandle(func(h handle) { c.Err = h.integers(c.Ctx, query, width, visit) }) {
		c.ScanIntegers(query, width, visit)
	}
}

// rowsPerCheck is how many rows are read between two looks at the context.
const rowsPerCheck = 1024

func (h handle) integers(ctx context.Context, query string, width int, visit func(row []int64)) error {
	statement, err := h.prepare(query)
	if err != nil {
		return err
	}
	defer sqlite3.Xsqlite3_finalize(h.tls, statement)
	row := make([]int64, width)
	for n := 0; n%rowsPerCheck != 0 || ctx.Err() == nil; n++ {
		code := sqlite3.Xsqlite3_step(h.tls, statement)
		if code == sqlite3.SQLITE_DONE {
			return nil
		}
		if code != sqlite3.SQLITE_ROW {
			return cmp.Or(ctx.Err(), h.failure(code))
		}
		for i := range row {
			row[i] = sqlite3.Xsqlite3_column_int64(h.tls, statement, int32(i))
		}
		visit(row)
	}
	return ctx.Err()
}

// texts returns the first column of a query, as far as that can be read.
func (h handle) texts(query string) (all []string) {
	statement, err := h.prepare(query)
	if err != nil {
		return nil
	}
	defer sqlite3.Xsqlite3_finalize(h.tls, statement)
	for sqlite3.Xsqlite3_step(h.tls, statement) == sqlite3.SQLITE_ROW {
		all = append(all, libc.GoString(sqlite3.Xsqlite3_column_text(h.tls, statement, 0)))
	}
	return all
}
