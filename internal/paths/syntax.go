package paths

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// Expression is a regular expression over classes and labels, with its names not yet looked up.
type Expression struct {
	text  expressionText
	atoms []*atom
	// first holds the atoms that a match can begin with.
	first []*atom
}

// atom is one occurrence of a name or a wildcard: a position of Glushkov's automaton.
type atom struct {
	// name is empty for a wildcard.
	name      string
	kind      atomKind
	backwards bool
	condition *Condition

	// index counts from 0, and at and after are offsets in the text.
	index, at, after int
	next             []*atom
	// last says that a match can end here, and loops that its alternative of the whole expression has a * or a +.
	last, loops bool
}

type atomKind int

const (
	eitherKind atomKind = iota
	classKind
	linkKind
)

// fragment is a part of an expression, by the atoms that begin and end it.
type fragment struct {
	first, last []*atom
	optional    bool
	// alternatives holds the atoms of each branch, if the fragment is a choice and nothing more.
	alternatives [][]*atom
}

const (
	maxAtoms   = 500
	maxNesting = 100
)

type parser struct {
	*Expression
	tokens []token
	depth  int
}

// Parse reads an expression. An error points at its column.
func Parse(expression string) (*Expression, error) {
	p := parser{Expression: &Expression{text: expressionText(expression)}}
	var err error
	if p.tokens, err = p.text.tokens(); err != nil {
		return nil, err
	}
	whole, err := p.choice()
	if err != nil {
		return nil, err
	}
	if t := p.peek(); t.kind != end {
		return nil, p.text.fault(t.at, diag.Syntax, "%s is out of place", t).Fix("check the brackets; a condition goes in [ ] straight after a class")
	}
	p.first = whole.first
	for _, a := range whole.last {
		a.last = true
	}
	for _, atoms := range whole.alternatives {
		loops := slices.ContainsFunc(atoms, func(a *atom) bool { return a.loops })
		for _, a := range atoms {
			a.loops = loops
		}
	}
	return p.Expression, nil
}

func (p *parser) peek() token { return p.tokens[0] }

func (p *parser) take() token {
	t := p.tokens[0]
	if t.kind != end {
		p.tokens = p.tokens[1:]
	}
	return t
}

func (p *parser) skip(symbol string) bool {
	found := p.peek().is(symbol)
	if found {
		p.take()
	}
	return found
}

func (p *parser) expected(what, remedy string) error {
	return p.text.fault(p.peek().at, diag.Syntax, "expected %s, and found %s", what, p.peek()).Fix("%s", remedy)
}

// nest counts a level of recursion, which the caller undoes.
func (p *parser) nest() error {
	p.depth++
	if p.depth > maxNesting {
		return p.text.fault(p.peek().at, diag.Unsupported, "this is nested more than %d deep", maxNesting).Fix("write it flatter")
	}
	return nil
}

func (p *parser) choice() (f fragment, err error) {
	if err := p.nest(); err != nil {
		return f, err
	}
	defer func() { p.depth-- }()
	for more := true; more; more = p.skip("|") {
		start := len(p.atoms)
		branch, err := p.sequence()
		if err != nil {
			return f, err
		}
		if branch.alternatives == nil {
			branch.alternatives = [][]*atom{p.atoms[start:]}
		}
		f = fragment{slices.Concat(f.first, branch.first), slices.Concat(f.last, branch.last), f.optional || branch.optional, slices.Concat(f.alternatives, branch.alternatives)}
	}
	return f, nil
}

func connect(from, to []*atom) {
	for _, a := range from {
		for _, b := range to {
			if !slices.Contains(a.next, b) {
				a.next = append(a.next, b)
			}
		}
	}
}

func (p *parser) sequence() (fragment, error) {
	f, err := p.repetition()
	for t := p.peek(); err == nil && (t.kind == word || t.kind == quoted || t.is("(") || t.is("~") || t.is("^")); t = p.peek() {
		var next fragment
		next, err = p.repetition()
		connect(f.last, next.first)
		if f.optional {
			f.first = slices.Concat(f.first, next.first)
		}
		if next.optional {
			next.last = slices.Concat(f.last, next.last)
		}
		f = fragment{first: f.first, last: next.last, optional: f.optional && next.optional}
	}
	return f, err
}

func (p *parser) repetition() (fragment, error) {
	f, err := p.primary()
	for t := p.peek(); err == nil && (t.is("*") || t.is("+") || t.is("?")); t = p.peek() {
		p.take()
		f.optional = f.optional || !t.is("+")
		if !t.is("?") {
			connect(f.last, f.first)
			f.first[0].loops, f.alternatives = true, nil
		}
	}
	return f, err
}

func (p *parser) primary() (fragment, error) {
	if p.skip("(") {
		f, err := p.choice()
		if err == nil && !p.skip(")") {
			err = p.expected(`")"`, "close each ( with a )")
		}
		return f, err
	}
	a := &atom{index: len(p.atoms), at: p.peek().at, backwards: p.skip("^")}
	switch t := p.peek(); {
	case t.is("~"):
		a.kind = linkKind
	case t.isWord("_") && !a.backwards:
		a.kind = classKind
	case (t.kind == word && t.text != "_" || t.kind == quoted) && t.text != "":
		a.name = t.text
		if a.backwards {
			a.kind = linkKind
		}
	case a.backwards:
		return fragment{}, p.expected("a label or ~ after ^", "write ^label to walk a link backwards")
	default:
		return fragment{}, p.expected("a class, a label, _ or ~", "write an expression such as: disease _* citation")
	}
	a.after = p.take().after
	if len(p.atoms) == maxAtoms {
		return fragment{}, p.text.fault(a.at, diag.Unsupported, "an expression has at most %d steps", maxAtoms).Fix("use * or a parent class")
	}
	p.atoms = append(p.atoms, a)
	return fragment{first: []*atom{a}, last: []*atom{a}}, p.conditions(a)
}

func (p *parser) conditions(a *atom) error {
	for p.peek().is("[") {
		open := p.take()
		if a.kind == linkKind {
			return p.text.fault(open.at, diag.Syntax, "a link takes no condition").Fix("put it after a class, or after _")
		}
		c, err := p.junction(Or)
		if err != nil {
			return err
		}
		if !p.peek().is("]") {
			return p.expected(`"and", "or" or "]"`, `write a condition such as [label contains "sickle cell" and year >= 2000]`)
		}
		a.after = p.take().after
		c.Text = strings.TrimSpace(string(p.text[open.after : a.after-1]))
		if earlier := a.condition; earlier != nil {
			c = &Condition{Op: And, Operands: []*Condition{earlier, c}, Text: earlier.Text + "][" + c.Text}
		}
		a.kind, a.condition = classKind, c
	}
	return nil
}

// junction reads operands with "or" between them, or with "and", which binds more tightly.
func (p *parser) junction(op Op) (*Condition, error) {
	c := &Condition{Op: op}
	for {
		operand, err := p.operand(op)
		if err != nil {
			return nil, err
		}
		c.Operands = append(c.Operands, operand)
		if !p.peek().isWord(string(op)) {
			break
		}
		p.take()
	}
	if len(c.Operands) == 1 {
		return c.Operands[0], nil
	}
	return c, nil
}

func (p *parser) operand(of Op) (*Condition, error) {
	if of == Or {
		return p.junction(And)
	}
	if err := p.nest(); err != nil {
		return nil, err
	}
	defer func() { p.depth-- }()
	switch {
	case p.peek().isWord(string(Not)):
		p.take()
		c, err := p.operand(And)
		return &Condition{Op: Not, Operands: []*Condition{c}}, err
	case p.skip("("):
		c, err := p.junction(Or)
		if err == nil && !p.skip(")") {
			err = p.expected(`")"`, "close each ( with a )")
		}
		return c, err
	}
	return p.comparison()
}

func (p *parser) comparison() (*Condition, error) {
	if t := p.peek(); t.kind != word && t.kind != quoted || t.isWord(string(And)) || t.isWord(string(Or)) {
		return nil, p.expected("a field", "name id, source, label or a data property")
	}
	field := p.take()
	c := &Condition{Op: Has, Field: field.text, at: field.at}
	if t := p.peek(); t.isWord(string(Contains)) || t.kind == symbol && slices.Contains(comparisons, Op(t.text)) {
		c.Op = Op(strings.ToLower(p.take().text))
		t = p.peek()
		if t.kind != word && t.kind != quoted {
			return nil, p.expected("a value", "give a number, or a text in quotes")
		}
		c.Value, c.Quoted = p.take().text, t.kind == quoted
	}
	return c, nil
}
