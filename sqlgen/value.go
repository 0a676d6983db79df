package sqlgen

import (
	"fmt"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
)

// speller writes the conditions and statements about values and facts that need a dialect, and no Program.
type speller struct{ dialect dialect.Dialect }

// value is an individual or a literal, as SQL expressions.
type value struct {
	// objects says what it can be. None is the object of a class fact.
	objects              compiler.Objects
	text, datatype, lang string
	// number is set if it comes from a numeric column, and key if its key is at hand.
	number, key string
	// loose says that it is a parameter or a constant, which has no column's exact collation.
	loose bool
	// fixed is set for a constant literal.
	fixed *compiler.Value
}

func (v value) literal() dialect.Literal {
	return dialect.Literal{Text: v.text, Datatype: v.datatype, Lang: v.lang}
}

var noValue = value{text: "''", datatype: "''", lang: "''"}

func individual(name string) value {
	return value{objects: compiler.Individuals, text: name, datatype: "''", lang: "''"}
}

func isNumeric(o compiler.Objects) bool { return o == compiler.Integers || o == compiler.Numbers }
func hasLiterals(o compiler.Objects) bool {
	return o != compiler.None && o != compiler.Individuals
}

// fact is a subject and an object.
type fact [2]value

// args spells f for a routine that takes a fact.
func (f fact) args(relation string) []string {
	return []string{relation, f[0].text, f[1].text, f[1].datatype, f[1].lang}
}

func (s speller) constant(v compiler.Value) value {
	if v.Datatype == "" {
		name := individual(s.dialect.Text(v.Text))
		name.loose = true
		return name
	}
	return value{objects: compiler.Literals, text: s.dialect.Text(v.Text), datatype: s.dialect.Text(v.Datatype), lang: s.dialect.Text(v.Lang), fixed: &v}
}

func (s speller) key(v value) string {
	if v.key != "" {
		return v.key
	}
	if v.datatype == stringType {
		return s.dialect.KeyOfText(s.dialect.Concat("'"+literal.String+"@:'", v.text))
	}
	return s.dialect.Key(v.literal())
}

// same returns the condition that a and b are one value.
func (s speller) same(a, b value) string {
	switch {
	case a.objects == compiler.None || b.objects == compiler.None:
		return ""
	case a.loose && b.loose:
		return s.dialect.Exact(a.text) + " = " + s.dialect.Exact(b.text)
	case a.objects == compiler.Individuals || b.objects == compiler.Individuals:
		return expr.And(a.text+" = "+b.text, isIndividual(a), isIndividual(b))
	case a.number != "" && b.number != "":
		return a.number + " = " + b.number
	case b.number != "" && b.key == "":
		// A computed number has no key at hand, and spelling one would repeat its formula many times.
		return expr.And(s.dialect.IsNumber(a.literal()), s.dialect.Real(a.literal())+" = "+b.number)
	case a.number != "" && a.key == "":
		return s.same(b, a)
	}
	return s.key(a) + " = " + s.key(b)
}

func isIndividual(v value) string {
	if v.objects == compiler.Individuals {
		return ""
	}
	return v.datatype + " = ''"
}

// passes returns the condition that v passes a rule's test.
func (s speller) passes(v value, t compiler.Test) string {
	var inside []string
	for _, r := range t.Ranges {
		inside = append(inside, s.inRange(v, r))
	}
	if t.Outside {
		return expr.Not(expr.Or(inside...))
	}
	return expr.Or(inside...)
}

func (s speller) inRange(v value, r compiler.Range) string {
	d := s.dialect
	if r.Value != nil {
		return s.same(v, s.constant(*r.Value))
	}
	var kind string
	var conditions []string
	measure := d.Length(v.text)
	if literal.IsNumeric(r.Datatype) {
		limits, whole := literal.Integers[r.Datatype]
		exact, rough := v.number, v.number
		kind = v.datatype + " IN (" + dialect.NumericDatatypes + ")"
		if v.number == "" {
			kind, exact, rough = d.IsNumber(v.literal()), d.Whole(v.literal()), d.Real(v.literal())
		}
		measure = rough
		if whole {
			measure = exact
			conditions = append(conditions,
				fmt.Sprintf("abs(%[1]s + 0e0) < 9.3e18 AND %[1]s + 0e0 = round(%[1]s + 0e0) AND %s BETWEEN %d AND %d", rough, exact, limits.Min, limits.Max))
		}
	} else {
		kind = v.datatype + " IN (" + expr.QuoteAll(literal.Accepted(r.Datatype)) + ")"
		var shapes []string
		for _, shape := range literal.Shapes(r.Datatype) {
			shapes = append(shapes, d.HasShape(v.text, shape))
		}
		if len(shapes) > 0 {
			conditions = append(conditions, expr.Or(shapes...), d.InCalendar(v.text, r.Datatype))
		}
	}
	for _, b := range r.Bounds {
		conditions = append(conditions, measure+" "+b.Op+" "+b.Limit)
	}
	if len(conditions) == 0 {
		return kind
	}
	return "(" + expr.And(kind, expr.And(conditions...)) + ")"
}

func (s speller) exists(q expr.Query) string { return s.dialect.Exists(q) }

func (s speller) absent(q expr.Query) string { return s.dialect.Absent(q) }
