// Package programcodec spells a [compiler.Program] as the text that a database stores, and reads it again.
//
// The text is "ontodb-program", a version, a colon, and then a list of named sections, compressed with
// Zstandard and spelled in base 64. It does not depend on the names of any Go fields. Nothing is ever
// skipped: a later version or an unknown section is [ErrLater].
//
// What a released section holds never changes. To store a new field, add a section to [sections]. A section
// with nothing to say is left out, so an earlier binary still reads the programs that do not use the field.
//
// Formats 1 and 2 of the database hold a gob instead, which [Decode] reads and [EncodeGob] writes.
package programcodec

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"slices"

	"github.com/klauspost/compress/zstd"

	"github.com/ontodb/ontodb/compiler"
)

// The text begins with magic and version. No gob does, since base 64 has no hyphen.
const (
	magic   = "ontodb-program "
	version = "1"
)

// ErrLater says that only a later ontodb can read a program whole.
var ErrLater = errors.New("a later ontodb wrote it")

// Encode spells a program. It leaves out Options.Annotated, which only the compiler reads.
func Encode(p *compiler.Program) ([]byte, error) { return encode(p, sections) }

func encode(p *compiler.Program, sections []section) ([]byte, error) {
	// The guess at the size saves most of the copying as the buffer grows.
	c := &coder{output: make([]byte, 0, 160*len(p.Predicates)+32*len(p.Rules)+96*len(p.Origins))}
	for _, s := range sections {
		start := len(c.output)
		text(c, &s.name)
		content := len(c.output)
		s.code(c, p)
		if bytes.Equal(c.output[content:], s.empty()) {
			c.output = c.output[:start]
		}
	}
	return compress([]byte(magic+version+":"), c.output)
}

// Decode reads what [Encode] or [EncodeGob] wrote.
func Decode(stored []byte) (*compiler.Program, error) {
	rest, versioned := bytes.CutPrefix(stored, []byte(magic))
	if !versioned {
		return decodeGob(stored)
	}
	storedVersion, rest, found := bytes.Cut(rest, []byte(":"))
	if !found {
		return nil, errDamaged
	}
	if string(storedVersion) != version {
		return nil, fmt.Errorf("%w: its encoding has version %.20s, and this one reads version %s", ErrLater, storedVersion, version)
	}
	content, err := decompress(rest)
	if err != nil {
		return nil, err
	}
	return decodeSections(string(content))
}

func decodeSections(content string) (*compiler.Program, error) {
	p := &compiler.Program{}
	c := &coder{reading: true, input: content}
	for c.input != "" {
		var name string
		text(c, &name)
		if c.err != nil {
			break
		}
		i := slices.IndexFunc(sections, func(s section) bool { return s.name == name })
		if i < 0 {
			return nil, fmt.Errorf("%w: it has the section %.40q, which this one does not know", ErrLater, name)
		}
		sections[i].code(c, p)
	}
	return p, c.err
}

// compress appends content to a head, compressed and in base 64.
func compress(head, content []byte) ([]byte, error) {
	compressor, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1), zstd.WithZeroFrames(true))
	if err != nil {
		return nil, err
	}
	packed := compressor.EncodeAll(content, make([]byte, 0, len(content)/4))
	return base64.StdEncoding.AppendEncode(head, packed), compressor.Close()
}

func decompress(stored []byte) ([]byte, error) {
	packed, err := base64.StdEncoding.AppendDecode(nil, stored)
	if err != nil {
		return nil, err
	}
	if len(packed) == 0 {
		return nil, errDamaged
	}
	decompressor, err := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	defer decompressor.Close()
	return decompressor.DecodeAll(packed, nil)
}
