package reason

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/intern"
	"github.com/ontodb/ontodb/internal/literal"
)

// Term is an interned individual, or one spelling of a literal.
type Term int32

// None stands for the object of a class fact or a NULL row, and for an unbound variable.
const None Term = 0

// Terms interns values. Literals that differ only in spelling are different
// terms with one [Terms.Identity].
type Terms struct {
	semantics
	texts []string
	// kinds indexes the datatypes, each of which is a value without its text. The first is that of individuals.
	kinds     []int32
	datatypes []compiler.Value
	kindOf    map[compiler.Value]int32
	identity  []Term
	index     intern.Index
}

// The kinds that every table has.
const (
	individualKind = iota
	stringKind
)

// NewTerms returns a table that holds only [None].
func NewTerms() *Terms {
	return &Terms{
		texts: []string{""}, kinds: []int32{individualKind}, identity: []Term{None},
		datatypes: []compiler.Value{individualKind: {}, stringKind: {Datatype: literal.String}}, kindOf: map[compiler.Value]int32{},
	}
}

// Grow makes room for n more terms.
func (ts *Terms) Grow(n int) {
	ts.texts, ts.kinds, ts.identity = slices.Grow(ts.texts, n), slices.Grow(ts.kinds, n), slices.Grow(ts.identity, n)
}

// Individual interns a stored name.
func (ts *Terms) Individual(name string) Term {
	t, _ := ts.add(name, individualKind)
	return t
}

// Intern returns the term of v.
func (ts *Terms) Intern(v compiler.Value) Term {
	switch v.Datatype {
	case "":
		return ts.Individual(v.Text)
	case literal.String:
		t, _ := ts.add(v.Text, stringKind)
		return t
	}
	datatype := compiler.Value{Datatype: v.Datatype, Lang: v.Lang}
	kind, known := ts.kindOf[datatype]
	if !known {
		kind, ts.datatypes = int32(len(ts.datatypes)), append(ts.datatypes, datatype)
		ts.kindOf[datatype] = kind
	}
	t, isNew := ts.add(v.Text, kind)
	if isNew {
		ts.identify(t)
	}
	return t
}

func (ts *Terms) identify(t Term) {
	v, identity := ts.Value(t), t
	if canonical := ts.canonical(v); canonical != v {
		identity = ts.Intern(canonical)
	}
	ts.identity[t] = identity
}

// SeeValuesAs makes the terms, those that it has included, follow a Program's [compiler.Program.RoughValues].
func (ts *Terms) SeeValuesAs(p *compiler.Program) {
	if ts.rough == p.RoughValues {
		return
	}
	ts.rough = p.RoughValues
	for t := range Term(ts.Len()) {
		ts.identify(t)
	}
}

func (ts *Terms) add(text string, kind int32) (t Term, isNew bool) {
	next := Term(len(ts.texts))
	t = Term(ts.index.Number(text, int32(next), func(id int32) bool { return ts.kinds[id] == kind && ts.texts[id] == text }))
	if t == next {
		ts.texts, ts.kinds, ts.identity = append(ts.texts, text), append(ts.kinds, kind), append(ts.identity, t)
	}
	return t, t == next
}

// Value returns what t stands for.
func (ts *Terms) Value(t Term) compiler.Value {
	v := ts.datatypes[ts.kinds[t]]
	v.Text = ts.texts[t]
	return v
}

// Identity returns the term that all spellings of t's value share.
func (ts *Terms) Identity(t Term) Term { return ts.identity[t] }

// Len is one more than the greatest term.
func (ts *Terms) Len() int { return len(ts.texts) }

// InRange reports whether v is a literal in r.
func InRange(v compiler.Value, r compiler.Range) bool { return semantics{}.inRange(v, r) }

func (s semantics) inRange(v compiler.Value, r compiler.Range) bool {
	if r.Value != nil {
		return s.canonical(v) == s.canonical(*r.Value)
	}
	return s.hasDatatype(v, r.Datatype) && !slices.ContainsFunc(r.Bounds, func(b compiler.Bound) bool {
		switch order, comparable := s.compareWithLimit(v, r.Datatype, b.Limit); {
		case !comparable:
			return true
		case order < 0:
			return b.Op[0] != '<'
		case order > 0:
			return b.Op[0] != '>'
		}
		return b.Op[len(b.Op)-1] != '='
	})
}

func (s semantics) hasDatatype(v compiler.Value, datatype string) bool {
	limits, whole := literal.Integers[datatype]
	switch {
	case whole:
		n, ok := literal.Parse(v.Text, v.Datatype)
		// A double would round the digits away.
		_, isLong := literal.ParseLong(v.Text, v.Datatype)
		return ok && n.Whole && limits.Min <= n.Int && n.Int <= limits.Max && (s.rough || !isLong || !strings.Contains(v.Text, "."))
	case literal.IsNumeric(datatype):
		_, ok := s.nearest(v)
		return ok
	case !slices.Contains(literal.Accepted(datatype), v.Datatype):
		return false
	case s.rough:
		return literal.RoughlyWellFormed(v.Text, datatype)
	}
	return literal.WellFormed(v.Text, datatype)
}

// compareWithLimit compares a number, a time, or the length of any other literal, with the limit of a range's bound.
func (s semantics) compareWithLimit(v compiler.Value, datatype, limit string) (order int, comparable bool) {
	switch {
	case literal.Timeline(datatype) != "" && !s.rough:
		// A date before the year 1 has no instant, and is before every limit.
		at, _ := literal.ParseInstant(v.Text, v.Datatype)
		bound, _ := literal.ParseInstant(limit, datatype)
		return at.Compare(bound), true
	case !literal.IsNumeric(datatype):
		v = compiler.Value{Text: strconv.Itoa(utf8.RuneCountInString(v.Text)), Datatype: literal.Integer}
	case !s.rough:
		return literal.Compare(v.Text, v.Datatype, limit, literal.Decimal)
	}
	m, _ := literal.Parse(v.Text, v.Datatype)
	n, _ := literal.Parse(limit, literal.Decimal)
	return m.Compare(n), true
}
