package store

import (
	"context"
	"database/sql"
	"errors"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/programcodec"
	"github.com/ontodb/ontodb/sqlgen"
)

// programPart is the size of a row of ontodb_program.
const programPart = 256 << 10

// encodeProgram spells a Program as a format stores it. The catalog tables hold the same for people to read.
func encodeProgram(p *compiler.Program, format int64) ([]byte, error) {
	if format < sectionFormat {
		return programcodec.EncodeGob(p)
	}
	return programcodec.Encode(p)
}

// writeProgram writes a new version of the Program, and the catalog rows that the earlier one lacks.
func (w *writer) writeProgram(rows sqlgen.Rows, earlier *compiler.Program) {
	w.schema.WriteCatalog(rows, earlier)
	w.writeVersion(rows)
}

func (w *writer) writeVersion(rows sqlgen.Rows) {
	rows.Begin("ontodb_program", "version", "part", "content")
	for part, text := range slices.Collect(slices.Chunk(w.program, programPart)) {
		rows.Int(int64(w.version))
		rows.Int(int64(part))
		rows.Text(string(text))
	}
}

// programOf returns a version of the Program, which is read once.
func (s *Store) programOf(c *session, version int) *compiler.Program {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.program == nil || s.version != version {
		s.program, s.version = s.readProgram(c, version), version
	}
	return s.program
}

func (s *Store) readProgram(c *session, version int) *compiler.Program {
	var text []byte
	var part sql.RawBytes
	c.Each("SELECT content FROM ontodb_program WHERE version = "+itoa(version)+" ORDER BY part", func() { text = append(text, part...) }, &part)
	if c.Err != nil {
		return nil
	}
	p, err := programcodec.Decode(text)
	if errors.Is(err, programcodec.ErrLater) {
		c.Err = diag.New(diag.Schema, "%s: the stored program cannot be read, since %v", s, err).Fix("use a newer ontodb")
		return nil
	}
	if err != nil {
		c.Err = diag.New(diag.Schema, "%s: the stored program is damaged: %v", s, err).Fix("restore the table ontodb_program from a backup")
		return nil
	}
	return p
}

// Preload reads the Program ahead of its use. Whoever uses it hears of any error.
func (s *Store) Preload(ctx context.Context) { _ = s.Read(ctx, func(*Snapshot) error { return nil }) }
