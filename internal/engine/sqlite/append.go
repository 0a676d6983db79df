package sqlite

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"unsafe"

	"modernc.org/libc"
	sqlite3 "modernc.org/sqlite/lib"
)

// When a page is full, SQLite evens it out with its neighbours. For rows that come in order of their key that is slow, and leaves an
// eighth of each page empty. In CREATE INDEX and VACUUM it gives itself a hint to fill each page and start the next, but it has no
// SQL for that. So it is set here, as a flag of the instruction that opens a table. The flag only changes where pages are split:
// rows are stored correctly in any order, but out of order they would waste space. So it is kept only while the order holds.

// appending follows the batches of one table, to tell whether they go to its end.
type appending struct {
	// key holds the places of the primary key's columns in a row. It is nil once the table is known not to be appended to.
	key []int
	// last holds the key of the first row of the batch before.
	last batch
}

// newAppending takes a table to be appended to if it has next to no rows, and no index but its primary key.
func (h handle) newAppending(b *batch) *appending {
	table := dialect.Text(b.table)
	hasRows := len(h.texts("SELECT 1 FROM "+dialect.Name(b.table)+" LIMIT 1 OFFSET 100")) > 0
	if hasRows || len(h.texts("SELECT name FROM pragma_index_list("+table+") WHERE origin <> 'pk'")) > 0 {
		return &appending{}
	}
	var key []int
	for _, column := range h.texts("SELECT name FROM pragma_table_info(" + table + ") WHERE pk > 0 ORDER BY pk") {
		key = append(key, slices.Index(b.columns, column))
	}
	if slices.Contains(key, -1) {
		return &appending{}
	}
	return &appending{key: key}
}

// continuesWith reports whether a batch starts after the one before, as all did so far.
func (a *appending) continuesWith(b *batch) bool {
	for i, c := range a.last.cells {
		order := compareCells(&a.last, c, b, b.cells[a.key[i]])
		if order > 0 {
			a.key = nil
		}
		if order != 0 {
			break
		}
	}
	a.last.cells, a.last.text = a.last.cells[:0], a.last.text[:0]
	for _, place := range a.key {
		c := b.cells[place]
		if c.kind == textCell {
			text := b.textOf(c)
			c.value = int64(len(a.last.text))
			a.last.text = append(a.last.text, text...)
		}
		a.last.cells = append(a.last.cells, c)
	}
	return a.key != nil
}

func (b *batch) textOf(c cell) []byte { return b.text[c.value : c.value+int64(c.size)] }

func compareCells(first *batch, x cell, second *batch, y cell) int {
	switch {
	case x.kind != y.kind:
		return cmp.Compare(x.kind, y.kind)
	case x.kind == textCell:
		return bytes.Compare(first.textOf(x), second.textOf(y))
	case x.kind == realCell:
		return cmp.Compare(math.Float64frombits(uint64(x.value)), math.Float64frombits(uint64(y.value)))
	}
	return cmp.Compare(x.value, y.value)
}

// hintAppending sets or clears the flag in a prepared INSERT.
func hintAppending(statement uintptr, on bool) {
	program := (*sqlite3.TVdbe)(pointerTo(statement))
	instructions := unsafe.Slice((*sqlite3.TVdbeOp)(pointerTo(program.FaOp)), program.FnOp)
	for i := range instructions {
		switch {
		case instructions[i].Fopcode != sqlite3.OP_OpenWrite:
		case on:
			instructions[i].Fp5 |= sqlite3.OPFLAG_BULKCSR
		default:
			instructions[i].Fp5 &^= sqlite3.OPFLAG_BULKCSR
		}
	}
}

// pointerTo turns an address in SQLite's memory, which the collector does not manage, into a pointer.
func pointerTo(address uintptr) unsafe.Pointer {
	return unsafe.Pointer(unsafe.SliceData(libc.GoBytes(address, 1)))
}
