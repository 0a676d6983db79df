package reason

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
)

// Term is an interned individual, or one spelling of a literal.
type Term int32

// None stands for the object of a class fact or a NULL row, and for an unbound variable.
const None Term = 0

// Terms interns values. Literals that differ only in spelling are different
// terms with one [Terms.Identity].
type Terms struct {
	values      []compiler.Value
	identity    []Term
	individuals map[string]Term
	strings     map[string]Term
	literals    map[compiler.Value]Term
}

// NewTerms returns a table that holds only [None].
func NewTerms() *Terms {
	return &Terms{
		values:      []compiler.Value{{}},
		identity:    []Term{None},
		individuals: map[string]Term{},
		strings:     map[string]Term{},
		literals:    map[compiler.Value]Term{},
	}
}

// Individual interns a stored name.
func (ts *Terms) Individual(name string) Term {
	t, ok := ts.individuals[name]
	if !ok {
		t = ts.add(compiler.Value{Text: name})
		ts.individuals[name] = t
	}
	return t
}

// Intern returns the term of v.
func (ts *Terms) Intern(v compiler.Value) Term {
	if v.Datatype == "" {
		return ts.Individual(v.Text)
	}
	if v.Datatype == literal.String {
		t, ok := ts.strings[v.Text]
		if !ok {
			t = ts.add(v)
			ts.strings[v.Text] = t
		}
		return t
	}
	t, ok := ts.literals[v]
	if !ok {
		t = ts.add(v)
		ts.literals[v] = t
		canonical := v
		if canonical.Text, canonical.Datatype = literal.Canonical(v.Text, v.Datatype); canonical != v {
			identity := ts.Identity(ts.Intern(canonical))
			ts.identity[t] = identity
		}
	}
	return t
}

func (ts *Terms) add(v compiler.Value) Term {
	t := Term(len(ts.values))
	ts.values, ts.identity = append(ts.values, v), append(ts.identity, t)
	return t
}

// Value returns what t stands for.
func (ts *Terms) Value(t Term) compiler.Value { return ts.values[t] }

// Identity returns the term that all spellings of t's value share.
func (ts *Terms) Identity(t Term) Term { return ts.identity[t] }

// Len is one more than the greatest term.
func (ts *Terms) Len() int { return len(ts.values) }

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
