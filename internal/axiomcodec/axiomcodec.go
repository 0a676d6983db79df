// Package axiomcodec spells axioms as one compact text, which a compiled program carries unread until a proof needs it.
//
// Everything is a number. A text is spelled out where it first occurs, and later stands as its number.
// Databases hold the result, so the spelling never changes.
package axiomcodec

import (
	"encoding/binary"
	"errors"

	"github.com/ontodb/ontodb/owl"
)

// ErrDamaged says that a text did not come from [Encode].
var ErrDamaged = errors.New("the stored axioms are damaged")

// Encode spells axioms, with their files and lines.
func Encode(axioms []*owl.Axiom) string {
	c := &coder{output: make([]byte, 0, 32*len(axioms)), numbers: make(map[string]int, len(axioms)/2), texts: []string{""}}
	for _, a := range axioms {
		c.axiom(a)
	}
	return string(c.output)
}

// Decode reads what [Encode] wrote.
func Decode(stored string) ([]owl.Axiom, error) {
	c := &coder{reading: true, input: stored, texts: []string{""}}
	var axioms []owl.Axiom
	for c.input != "" {
		axioms = append(axioms, owl.Axiom{})
		c.axiom(&axioms[len(axioms)-1])
	}
	if c.damaged {
		return nil, ErrDamaged
	}
	return axioms, nil
}

// coder writes values or reads them. One method describes a type for both directions, so they cannot disagree.
// Writing never stores through the pointers that it is given.
type coder struct {
	reading bool
	output  []byte
	input   string
	// Once damaged is set, everything reads as zero.
	damaged bool
	// texts holds those met so far, and numbers finds their indexes when writing.
	texts   []string
	numbers map[string]int
}

func (c *coder) axiom(a *owl.Axiom) {
	text(c, &a.Kind)
	list(c, &a.Classes, (*coder).expression)
	list(c, &a.Properties, (*coder).property)
	list(c, &a.Values, (*coder).value)
	hasRule := a.Rule != nil
	c.flag(&hasRule)
	if hasRule && c.reading {
		a.Rule = &owl.Rule{}
	}
	if hasRule {
		text(c, &a.Rule.Name)
		list(c, &a.Rule.Body, (*coder).atom)
		list(c, &a.Rule.Head, (*coder).atom)
	}
	text(c, &a.Text)
	text(c, &a.Reason)
	text(c, &a.At.File)
	c.number(&a.At.Line)
}

func (c *coder) expression(e *owl.Expression) {
	text(c, &e.Op)
	text(c, &e.IRI)
	if e.Op == owl.Named {
		return
	}
	c.property(&e.Property)
	c.number(&e.Count)
	list(c, &e.Operands, (*coder).expression)
	list(c, &e.Values, (*coder).value)
	list(c, &e.Facets, (*coder).facet)
}

func (c *coder) property(p *owl.Property) {
	text(c, &p.IRI)
	c.flag(&p.Inverse)
}

func (c *coder) value(v *owl.Value) {
	text(c, &v.Text)
	text(c, &v.Datatype)
	text(c, &v.Lang)
}

func (c *coder) facet(f *owl.Facet) {
	text(c, &f.IRI)
	c.value(&f.Value)
}

func (c *coder) atom(a *owl.Atom) {
	text(c, &a.Builtin)
	c.property(&a.Property)
	c.expression(&a.Class)
	c.flag(&a.Negated)
	list(c, &a.Args, (*coder).argument)
}

func (c *coder) argument(a *owl.Argument) {
	text(c, &a.Variable)
	c.value(&a.Value)
}

func (c *coder) fail() { c.input, c.damaged = "", true }

func (c *coder) number(n *int) {
	if !c.reading {
		c.output = binary.AppendUvarint(c.output, uint64(*n))
		return
	}
	value, size := binary.Uvarint([]byte(c.input[:min(len(c.input), binary.MaxVarintLen64)]))
	if size <= 0 {
		*n = 0
		c.fail()
		return
	}
	*n, c.input = int(value), c.input[size:]
}

// length codes the size of a text or a list, each of whose elements takes at least a byte.
func (c *coder) length(size int) int {
	c.number(&size)
	if c.reading && (size < 0 || size > len(c.input)) {
		c.fail()
		return 0
	}
	return size
}

func (c *coder) flag(set *bool) {
	bit := 0
	if *set {
		bit = 1
	}
	c.number(&bit)
	if c.reading {
		*set = bit == 1
	}
}

func text[T ~string](c *coder, s *T) {
	if c.reading {
		*s = T(c.readText())
	} else {
		c.writeText(string(*s))
	}
}

func (c *coder) writeText(s string) {
	if s == "" {
		c.output = append(c.output, 0)
		return
	}
	index, known := c.numbers[s]
	if known {
		c.number(&index)
		return
	}
	index = len(c.texts)
	c.numbers[s], c.texts = index, append(c.texts, s)
	c.number(&index)
	c.length(len(s))
	c.output = append(c.output, s...)
}

func (c *coder) readText() string {
	var index int
	c.number(&index)
	if index == len(c.texts) {
		size := c.length(0)
		c.texts, c.input = append(c.texts, c.input[:size]), c.input[size:]
	}
	if index < 0 || index >= len(c.texts) {
		c.fail()
		return ""
	}
	return c.texts[index]
}

// list codes a slice. An empty one is read as nil.
func list[T any](c *coder, items *[]T, code func(*coder, *T)) {
	size := c.length(len(*items))
	if c.reading && size > 0 {
		*items = make([]T, size)
	}
	for i := range *items {
		code(c, &(*items)[i])
	}
}
