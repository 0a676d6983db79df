// Package programcodec spells a [compiler.Program] as the text that a database stores, and reads it again, whole or in part.
//
// The text is "ontodb-program", a version, a colon, and then blocks. Each block is compressed with Zstandard, spelled in
// base 64 and ended by a comma, so it can be read alone. The first is the [Head]. The second has the omissions, the obsolete
// terms and the axioms, which few commands need. The others are pages of predicates, then of rules, then of origins.
//
// A block is a Program that has only those fields, as a list of named sections. It does not depend on the names of any
// Go fields. Nothing is ever skipped: a later version or an unknown section is [ErrLater].
//
// What a released section holds never changes. To store a new field, add a section to [sections]. A section
// with nothing to say is left out, so an earlier binary still reads the programs that do not use the field.
//
// Formats 1 and 2 of the database hold a gob instead, which [Decode] reads.
package programcodec

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
)

// The text begins with magic and version. No gob does, since base 64 has no hyphen.
const (
	magic   = "ontodb-program "
	version = "1"
)

// ErrLater says that only a later ontodb can read a program whole.
var ErrLater = errors.New("a later ontodb wrote it")

// Encode spells a program and its summary. It leaves out Options.Annotated, which only the compiler reads.
func Encode(p *compiler.Program, summary *catalog.Summary) ([]byte, error) {
	return encode(p, summary, sections)
}

func encode(p *compiler.Program, summary *catalog.Summary, sections []section) ([]byte, error) {
	compressor, err := newCompressor()
	if err != nil {
		return nil, err
	}
	empty := make([][]byte, len(sections))
	for i, s := range sections {
		empty[i] = s.empty()
	}
	stored := []byte(magic + version + ":")
	c := &coder{}
	codeHead(c, &Head{Predicates: len(p.Predicates), Rules: len(p.Rules), Origins: len(p.Origins), Summary: *summary})
	for block := range blocksOf(p) {
		for i, s := range sections {
			start := len(c.output)
			text(c, &s.name)
			content := len(c.output)
			s.code(c, block)
			if bytes.Equal(c.output[content:], empty[i]) {
				c.output = c.output[:start]
			}
		}
		stored = append(compressor.appendPacked(stored, c.output), endOfBlock)
		c.output, c.last = c.output[:0], lastNumbers{}
	}
	return stored, compressor.Close()
}

// Decode reads all that [Encode] wrote, or a gob of format 1 or 2.
func Decode(stored []byte) (*compiler.Program, error) {
	if !IsInBlocks(stored) {
		return decodeGob(stored)
	}
	blocks := Blocks(stored)
	var d Decoder
	head, err := d.Head(blocks[0])
	if err != nil {
		return nil, err
	}
	if len(blocks) != head.blocks() {
		return nil, errDamaged
	}
	rest, err := d.Block(blocks[restBlock])
	if err != nil {
		return nil, err
	}
	p := head.Program
	p.Omissions, p.Obsolete, p.Logic = rest.Omissions, rest.Obsolete, rest.Logic
	p.Predicates = slices.Grow(p.Predicates, head.Predicates)
	p.Rules = slices.Grow(p.Rules, head.Rules)
	p.Origins = slices.Grow(p.Origins, head.Origins)
	for _, block := range blocks[firstPage:] {
		// Each page is read straight into the room that is left in its list.
		page := compiler.Program{Predicates: room(p.Predicates), Rules: room(p.Rules), Origins: room(p.Origins)}
		if err := d.readBlock(block, &page); err != nil {
			return nil, err
		}
		p.Predicates = append(p.Predicates, page.Predicates...)
		p.Rules = append(p.Rules, page.Rules...)
		p.Origins = append(p.Origins, page.Origins...)
	}
	if len(p.Predicates) != head.Predicates || len(p.Rules) != head.Rules || len(p.Origins) != head.Origins {
		return nil, errDamaged
	}
	return p, nil
}

func room[T any](list []T) []T { return list[len(list):] }

// IsInBlocks reports whether a stored text, or its beginning, is of [Encode], and not a gob.
func IsInBlocks(stored []byte) bool { return bytes.HasPrefix(stored, []byte(magic)) }

// Decoder reads single blocks. Its zero value is ready for use, by one goroutine.
type Decoder struct {
	coder
	decompressor
}

// Head reads the first block.
func (d *Decoder) Head(block []byte) (*Head, error) {
	storedVersion, block, found := bytes.Cut(bytes.TrimPrefix(block, []byte(magic)), []byte(":"))
	if !found {
		return nil, errDamaged
	}
	if string(storedVersion) != version {
		return nil, fmt.Errorf("%w: its encoding has version %.20s, and this one reads version %s", ErrLater, storedVersion, version)
	}
	if err := d.open(block); err != nil {
		return nil, err
	}
	head := &Head{Program: &compiler.Program{}}
	codeHead(&d.coder, head)
	return head, d.readSections(head.Program)
}

// Block reads any later block.
func (d *Decoder) Block(block []byte) (*compiler.Program, error) {
	p := &compiler.Program{}
	return p, d.readBlock(block, p)
}

func (d *Decoder) readBlock(block []byte, into *compiler.Program) error {
	if err := d.open(block); err != nil {
		return err
	}
	return d.readSections(into)
}

func (d *Decoder) open(block []byte) error {
	content, err := d.decompress(block)
	d.reading, d.input, d.err, d.last = true, content, nil, lastNumbers{}
	return err
}

func (d *Decoder) readSections(into *compiler.Program) error {
	c := &d.coder
	for c.input != "" {
		var name string
		text(c, &name)
		if c.err != nil {
			break
		}
		i := slices.IndexFunc(sections, func(s section) bool { return s.name == name })
		if i < 0 {
			return fmt.Errorf("%w: it has the section %.40q, which this one does not know", ErrLater, name)
		}
		sections[i].code(c, into)
	}
	return c.err
}
