package programcodec

import (
	"bytes"
	"encoding/base64"
	"iter"
	"slices"
	"sync"

	"github.com/klauspost/compress/zstd"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
)

// The blocks after the head.
const (
	restBlock = 1
	firstPage = 2
)

// A smaller page is quicker to fetch, and compresses less well.
const (
	predicatesPerPage = 64
	rulesPerPage      = 32
	originsPerPage    = 128
)

const endOfBlock = ','

// Head is what every command reads of a Program.
type Head struct {
	// Program has all but the lists that grow with the ontology.
	Program *compiler.Program
	// Predicates, Rules and Origins are the lengths of those lists.
	Predicates, Rules, Origins int
	Summary                    catalog.Summary
}

// Place is a block's number, and an index in that block's list.
type Place struct{ Block, Index int }

// PredicateAt says where a predicate is stored.
func (h *Head) PredicateAt(index int) Place {
	return Place{firstPage + index/predicatesPerPage, index % predicatesPerPage}
}

// RuleAt says where a rule is stored.
func (h *Head) RuleAt(index int) Place {
	return Place{h.firstRulePage() + index/rulesPerPage, index % rulesPerPage}
}

// OriginAt says where an origin is stored.
func (h *Head) OriginAt(index int) Place {
	return Place{h.firstOriginPage() + index/originsPerPage, index % originsPerPage}
}

func (h *Head) firstRulePage() int   { return firstPage + pages(h.Predicates, predicatesPerPage) }
func (h *Head) firstOriginPage() int { return h.firstRulePage() + pages(h.Rules, rulesPerPage) }
func (h *Head) blocks() int          { return h.firstOriginPage() + pages(h.Origins, originsPerPage) }

func pages(items, perPage int) int { return (items + perPage - 1) / perPage }

// blocksOf yields the part of a Program that each block holds.
func blocksOf(p *compiler.Program) iter.Seq[*compiler.Program] {
	return func(yield func(*compiler.Program) bool) {
		head := *p
		head.Predicates, head.Rules, head.Origins = nil, nil, nil
		head.Omissions, head.Obsolete, head.Logic = nil, nil, ""
		more := yield(&head) && yield(&compiler.Program{Omissions: p.Omissions, Obsolete: p.Obsolete, Logic: p.Logic})
		for page := range slices.Chunk(p.Predicates, predicatesPerPage) {
			more = more && yield(&compiler.Program{Predicates: page})
		}
		for page := range slices.Chunk(p.Rules, rulesPerPage) {
			more = more && yield(&compiler.Program{Rules: page})
		}
		for page := range slices.Chunk(p.Origins, originsPerPage) {
			more = more && yield(&compiler.Program{Origins: page})
		}
	}
}

// Blocks cuts a stored text into its blocks. A gob is one block.
func Blocks(stored []byte) [][]byte {
	blocks := bytes.SplitAfter(stored, []byte{endOfBlock})
	return slices.DeleteFunc(blocks, func(block []byte) bool { return len(block) == 0 })
}

// IsWholeBlock reports whether the beginning of a block is all of it.
func IsWholeBlock(text []byte) bool { return bytes.HasSuffix(text, []byte{endOfBlock}) }

type compressor struct {
	*zstd.Encoder
	packed []byte
}

func newCompressor() (*compressor, error) {
	encoder, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1), zstd.WithZeroFrames(true))
	return &compressor{Encoder: encoder}, err
}

// appendPacked appends content to a text, compressed and in base 64.
func (c *compressor) appendPacked(stored, content []byte) []byte {
	c.packed = c.EncodeAll(content, c.packed[:0])
	return base64.StdEncoding.AppendEncode(stored, c.packed)
}

// zstdDecoder is safe for concurrent use, and needs no closing, since it reads no stream.
var zstdDecoder = sync.OnceValues(func() (*zstd.Decoder, error) { return zstd.NewReader(nil, zstd.WithDecoderConcurrency(1)) })

// decompressor keeps its buffers from one block to the next.
type decompressor struct{ packed, content []byte }

func (d *decompressor) decompress(block []byte) (string, error) {
	block, ended := bytes.CutSuffix(block, []byte{endOfBlock})
	if !ended || len(block) == 0 {
		return "", errDamaged
	}
	decoder, err := zstdDecoder()
	if err != nil {
		return "", err
	}
	d.packed, err = base64.StdEncoding.AppendDecode(d.packed[:0], block)
	if err != nil {
		return "", err
	}
	d.content, err = decoder.DecodeAll(d.packed, d.content[:0])
	return string(d.content), err
}
