package store

import (
	"context"
	"database/sql"
	"errors"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/programcodec"
	"github.com/ontodb/ontodb/sqlgen"
)

// Each block of a Program has partsPerBlock numbers for its rows in ontodb_program. A row has
// smallPart bytes, which SQLite keeps within a page, or more if the numbers would not be enough.
const (
	partsPerBlock = 64
	smallPart     = 4000
)

var errPartMissing = errors.New("a part of it is missing")

// encodeProgram spells a Program as it is stored. The catalog tables hold the same for people to read.
func encodeProgram(p *compiler.Program) ([]byte, error) {
	return programcodec.Encode(p, catalog.Summarize(p))
}

// writeProgram writes a new version of the Program, and the catalog rows that the earlier one lacks.
func (w *writer) writeProgram(rows sqlgen.Rows, earlier *compiler.Program) {
	w.schema.WriteCatalog(rows, earlier)
	w.writeVersion(rows)
}

func (w *writer) writeVersion(rows sqlgen.Rows) {
	rows.Begin("ontodb_program", "version", "part", "content")
	for block, text := range programcodec.Blocks(w.program) {
		part := block * partsPerBlock
		for content := range slices.Chunk(text, max(smallPart, len(text)/partsPerBlock+1)) {
			rows.Int(int64(w.version))
			rows.Int(int64(part))
			rows.Text(string(content))
			part++
		}
	}
}

// openProgram gives a snapshot its Program, which is partial if it can be, until release is called.
// In the layout tables it is whole, since the schema grows with the ontology there, and costs more to open.
func (v *Snapshot) openProgram() (release func()) {
	head := v.readHead()
	if head == nil {
		v.Program = v.store.programOf(v.session, v.version)
		return func() {}
	}
	reader := newCatalogReader(v.store, v.session, v.version, head)
	v.Program = head.Program
	v.Program.Catalog = reader
	return reader.close
}

// readHead returns nil if the Program must be read whole.
func (v *Snapshot) readHead() *programcodec.Head {
	if v.Predates(sectionFormat) || v.Interrupted || v.meta["layout"] != string(compiler.Packed) {
		return nil
	}
	text := readBlocks(v.session, v.version, []int{0})[0]
	if !programcodec.IsInBlocks(text) {
		return nil
	}
	head, err := new(programcodec.Decoder).Head(text)
	if err != nil {
		// Reading it whole meets the same fault, and reports it.
		return nil
	}
	return head
}

// UseWholeProgram gives the snapshot the whole Program that the store's snapshots share. It must come before any use of the Program.
func (v *Snapshot) UseWholeProgram() error {
	whole := v.store.programOf(v.session, v.version)
	if v.session.Err != nil {
		return v.session.Err
	}
	v.Program = whole
	v.schema = sqlgen.Open(whole, v.store.dialect)
	return nil
}

// programOf returns the whole of a version of the Program, which is read once.
func (s *Store) programOf(c *session, version int) *compiler.Program {
	var born string
	c.Each(firstChangeTime, nil, &born)
	if c.Err != nil {
		return nil
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.program == nil || s.version != version || s.born != born {
		s.program, s.version, s.born = s.readProgram(c, version), version, born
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
	if err != nil {
		c.Err = s.errUnreadable(err)
		return nil
	}
	return p
}

func (s *Store) errUnreadable(err error) error {
	if errors.Is(err, programcodec.ErrLater) {
		return diag.New(diag.Schema, "%s: the stored program cannot be read, since %v", s, err).Fix("use a newer ontodb")
	}
	return diag.New(diag.Schema, "%s: the stored program is damaged: %v", s, err).Fix("restore the table ontodb_program from a backup")
}

// Preload reads the Program ahead of its use. Whoever uses it hears of any error.
func (s *Store) Preload(ctx context.Context) { _ = s.Read(ctx, func(*Snapshot) error { return nil }) }
