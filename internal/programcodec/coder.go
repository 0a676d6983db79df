package programcodec

import (
	"encoding/binary"
	"errors"

	"github.com/ontodb/ontodb/compiler"
)

var errDamaged = errors.New("it is cut short, or is not a program")

// coder writes values or reads them. One function describes a type for both directions, so they cannot disagree.
// Writing never stores through the pointers that it is given, so others may read the program meanwhile.
type coder struct {
	reading bool
	output  []byte
	// input is what remains to be read. Decoded strings share its memory.
	input string
	// After err is set, everything reads as zero.
	err error

	// last holds the numbers that the next ones are given relative to. Each block starts from zero.
	last lastNumbers

	// Rules have many short lists, which are cut from these.
	atoms pool[compiler.Atom]
	terms pool[compiler.Term]
}

type lastNumbers struct{ relation, origin, line int64 }

func (c *coder) fail() { c.input, c.err = "", errDamaged }

// varint writes n and returns it, or returns the next number.
func (c *coder) varint(n uint64) uint64 {
	if !c.reading {
		c.output = binary.AppendUvarint(c.output, n)
		return n
	}
	n = 0
	for i := range min(len(c.input), binary.MaxVarintLen64) {
		b := c.input[i]
		n |= uint64(b&0x7f) << (7 * i)
		if b < 0x80 {
			c.input = c.input[i+1:]
			return n
		}
	}
	c.fail()
	return 0
}

// length is varint for the size of a text or a list, each of whose elements takes at least a byte.
func (c *coder) length(n int) int {
	size := c.varint(uint64(n))
	if c.reading && size > uint64(len(c.input)) {
		c.fail()
		return 0
	}
	return int(size)
}

func number[T ~int | ~int32](c *coder, n *T) {
	value := c.varint(uint64(*n))
	if c.reading {
		*n = T(value)
	}
}

// relative codes a number by its distance from the last of its kind, which repeats, and so compresses, where the number does not.
func relative[T ~int | ~int32](c *coder, n *T, last *int64) {
	distance := int64(*n) - *last
	zigzag := c.varint(uint64(distance<<1 ^ distance>>63))
	*last += int64(zigzag>>1) ^ -int64(zigzag&1)
	if c.reading {
		*n = T(*last)
	}
}

func text[T ~string](c *coder, s *T) {
	size := c.length(len(*s))
	if c.reading {
		*s, c.input = T(c.input[:size]), c.input[size:]
	} else {
		c.output = append(c.output, *s...)
	}
}

// flags codes booleans as the bits of one number.
func flags(c *coder, all ...*bool) {
	var bits uint64
	for i, flag := range all {
		if *flag {
			bits |= 1 << i
		}
	}
	bits = c.varint(bits)
	if !c.reading {
		return
	}
	for i, flag := range all {
		*flag = bits&(1<<i) != 0
	}
	if bits>>len(all) != 0 {
		c.fail()
	}
}

// list codes a slice. An empty one is read as nil. Reading uses the room that the slice has, if that is enough.
func list[T any](c *coder, items *[]T, code func(*coder, *T)) { pooledList(c, nil, items, code) }

func pooledList[T any](c *coder, from *pool[T], items *[]T, code func(*coder, *T)) {
	size := c.length(len(*items))
	switch {
	case !c.reading || size == 0:
	case size <= cap(*items):
		*items = (*items)[:size]
	default:
		*items = from.take(size)
	}
	for i := range *items {
		code(c, &(*items)[i])
	}
}

// optional codes a pointer that may be nil.
func optional[T any](c *coder, pointer **T, code func(*coder, *T)) {
	present := *pointer != nil
	flags(c, &present)
	if !present {
		return
	}
	if c.reading {
		*pointer = new(T)
	}
	code(c, *pointer)
}

// pool hands out short slices from one allocation. A nil pool allocates each by itself.
type pool[T any] struct{ free []T }

func (p *pool[T]) take(size int) []T {
	if p == nil {
		return make([]T, size)
	}
	if size > len(p.free) {
		p.free = make([]T, max(size, 1024))
	}
	taken := p.free[:size:size]
	p.free = p.free[size:]
	return taken
}
