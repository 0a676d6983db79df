package reason

import (
	"slices"
	"strconv"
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
	if canonical := v; isNew {
		canonical.Text, canonical.Datatype = literal.Canonical(v.Text, v.Datatype)
		if canonical != v {
			identity := ts.Identity(ts.Intern(canonical))
			ts.identity[t] = identity
		}
	}
	return t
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
func InRange(v compiler.Value, r compiler.Range) bool {
	if r.Value != nil {
		want := *r.Value
		want.Text, want.Datatype = literal.Canonical(want.Text, want.Datatype)
		v.Text, v.Datatype = literal.Canonical(v.Text, v.Datatype)
		return v == want
	}
	measure, ok := literal.Parse(v.Text, v.Datatype)
	if !literal.IsNumeric(r.Datatype) {
		ok = slices.Contains(literal.Accepted(r.Datatype), v.Datatype) && literal.WellFormed(v.Text, r.Datatype)
		measure, _ = literal.Parse(strconv.Itoa(utf8.RuneCountInString(v.Text)), literal.Integer)
	} else if limits, whole := literal.Integers[r.Datatype]; whole {
		ok = ok && measure.Whole && limits.Min <= measure.Int && measure.Int <= limits.Max
	}
	return ok && !slices.ContainsFunc(r.Bounds, func(b compiler.Bound) bool {
		limit, _ := literal.Parse(b.Limit, literal.Decimal)
		switch order := measure.Compare(limit); {
		case order < 0:
			return b.Op[0] != '<'
		case order > 0:
			return b.Op[0] != '>'
		}
		return b.Op[len(b.Op)-1] != '='
	})
}
