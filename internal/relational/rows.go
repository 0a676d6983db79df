package relational

import (
	"encoding/binary"
	"hash"
)

// Rows keeps rows in little more memory than their text takes. Its zero value is empty.
type Rows struct {
	// Each chunk holds rowsPerChunk rows, and open those that follow. A cell is its type, its length and its text.
	chunks []string
	open   []byte
	// starts says where in its chunk each row begins.
	starts []int
}

const rowsPerChunk = 256

// Add appends a row. It must not follow [Rows.Seal].
func (r *Rows) Add(row []Value) {
	r.starts = append(r.starts, len(r.open))
	for _, v := range row {
		r.open = append(r.open, byte(v.Type))
		r.open = binary.AppendUvarint(r.open, uint64(len(v.Text)))
		r.open = append(r.open, v.Text...)
	}
	if len(r.starts)%rowsPerChunk == 0 {
		r.chunks, r.open = append(r.chunks, string(r.open)), r.open[:0]
	}
}

// Seal makes the rows ready to be read, and adds their content to a digest.
func (r *Rows) Seal(digest hash.Hash) {
	r.chunks = append(r.chunks, string(r.open))
	for _, chunk := range r.chunks {
		r.open = append(r.open[:0], chunk...)
		digest.Write(r.open)
	}
	r.open = nil
}

// Len returns the number of rows.
func (r *Rows) Len() int { return len(r.starts) }

// Read fills row with the first cells of the row at an index.
func (r *Rows) Read(index int, row []Value) {
	text := r.chunks[index/rowsPerChunk][r.starts[index]:]
	for i := range row {
		length, size := binary.Uvarint([]byte(text[1:min(len(text), 1+binary.MaxVarintLen64)]))
		end := 1 + size + int(length)
		row[i], text = Value{text[1+size : end], Type(text[0])}, text[end:]
	}
}
