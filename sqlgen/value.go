package sqlgen

import (
	"fmt"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
)

// speller writes the conditions and statements about values and facts that need a dialect, and no Program.
type speller struct {
	dialect dialect.Dialect
	// rough is [compiler.Program.RoughValues].
	rough bool
}

// value is an individual or a literal, as SQL expressions.
type value struct {
	// objects says what it can be. None is the object of a class fact.
	objects              compiler.Objects
	text, datatype, lang string
	// number is set if it comes from a numeric column, and key if its key is at hand.
	number, key string
	// node and spelling are set if it is in the dictionary: the ids of its value, and of how it is written.
	// Its text is then empty until a join has looked that up.
	node, spelling string
	// loose says that it is a parameter or a constant, which has no column's exact collation.
	loose bool
	// fixed is set for a constant literal.
	fixed *compiler.Value
}

func (v value) literal() dialect.Literal {
	return dialect.Literal{Text: v.text, Datatype: v.datatype, Lang: v.lang}
}

// isFormula holds for a double that is computed where it is used.
func (v value) isFormula() bool { return v.number != "" && v.key == "" }

var noValue = value{text: "''", datatype: "''", lang: "''", node: noNode, spelling: noNode}

func individual(name string) value {
	return value{objects: compiler.Individuals, text: name, datatype: "''", lang: "''"}
}

func isNumeric(o compiler.Objects) bool { return o == compiler.Integers || o == compiler.Numbers }
func hasLiterals(o compiler.Objects) bool {
	return o != compiler.None && o != compiler.Individuals
}

// fact is a subject and an object.
type fact [2]value

// spelled gives f to a routine of [spelledColumns].
func (f fact) spelled(relation string) []string {
	return []string{relation, f[0].text, f[1].text, f[1].datatype, f[1].lang}
}

// numbered gives f to a routine of [factColumns].
func (f fact) numbered(relation string) []string {
	return []string{relation, f[0].node, f[1].node, f[1].spelling}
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
	if v.fixed == nil || s.rough {
		return s.literalKey(v.literal())
	}
	if key, isSpelled := literal.Key(v.fixed.Text, v.fixed.Datatype, v.fixed.Lang); isSpelled {
		return s.dialect.KeyOfText(s.dialect.Text(key))
	}
	return s.dialect.NumberKey(v.literal())
}

func (s speller) literalKey(v dialect.Literal) string {
	if s.rough {
		return s.dialect.RoughKey(v)
	}
	return s.dialect.Key(v)
}

func (s speller) isNumber(v dialect.Literal) string {
	if s.rough {
		return s.dialect.IsNumber(v)
	}
	return s.dialect.HasNumber(v)
}

// hasOneSpelling holds for a constant that is one value with no other literal.
func hasOneSpelling(v value) bool {
	if v.fixed == nil {
		return false
	}
	datatype := v.fixed.Datatype
	return !literal.IsNumeric(datatype) && literal.Timeline(datatype) == "" && datatype != literal.Boolean
}

// same returns the condition that a and b are one value.
func (s speller) same(a, b value) string {
	switch {
	case a.objects == compiler.None || b.objects == compiler.None:
		return ""
	case a.node != "" && b.node != "":
		return a.node + " = " + b.node
	case a.loose && b.loose:
		return s.dialect.Exact(a.text) + " = " + s.dialect.Exact(b.text)
	case a.objects == compiler.Individuals || b.objects == compiler.Individuals:
		return expr.And(a.text+" = "+b.text, isIndividual(a), isIndividual(b))
	case !s.rough && hasOneSpelling(b) && !s.dialect.StoresKeys() && a.key == "":
		return expr.And(a.text+" = "+b.text, a.datatype+" = "+b.datatype, a.lang+" = "+b.lang)
	case !s.rough && !a.isFormula() && !b.isFormula() && (a.objects != compiler.Integers || b.objects != compiler.Integers):
		// A double does not tell long numbers apart.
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
	if r.Value != nil {
		return s.same(v, s.constant(*r.Value))
	}
	conditions := s.inOtherRange
	if literal.IsNumeric(r.Datatype) {
		conditions = s.inNumericRange
	}
	kind, rest := conditions(v, r)
	if expr.And(rest...) == "" {
		return kind
	}
	return "(" + expr.And(kind, expr.And(rest...)) + ")"
}

// inNumericRange returns the condition that v is a number, and those that it is then one of the range.
func (s speller) inNumericRange(v value, r compiler.Range) (kind string, conditions []string) {
	d := s.dialect
	limits, whole := literal.Integers[r.Datatype]
	kind, exact, double := v.datatype+" IN ("+dialect.NumericDatatypes+")", v.number, v.number
	if v.number == "" {
		kind, exact, double = s.isNumber(v.literal()), d.Whole(v.literal()), d.Real(v.literal())
	}
	measure := double
	if whole {
		measure = exact
		conditions = append(conditions,
			fmt.Sprintf("abs(%[1]s + 0e0) < 9.3e18 AND %[1]s + 0e0 = round(%[1]s + 0e0) AND %s BETWEEN %d AND %d", double, exact, limits.Min, limits.Max))
	}
	if whole && !s.rough && v.objects != compiler.Integers {
		conditions = append(conditions, d.IsNumber(v.literal()), expr.Not(expr.And(d.Contains(v.text, "'.'"), d.IsLong(v.literal()))))
	}
	for _, b := range r.Bounds {
		_, isLong := literal.ParseLong(b.Limit, literal.Decimal)
		if s.rough || v.objects == compiler.Integers && !isLong {
			conditions = append(conditions, measure+" "+b.Op+" "+b.Limit)
			continue
		}
		limit := s.constant(compiler.Value{Text: b.Limit, Datatype: literal.Decimal}).literal()
		conditions = append(conditions, d.CompareNumbers(d.AsDouble(double), v.literal(), b.Op, d.Real(limit), limit))
	}
	return kind, conditions
}

// inOtherRange is [speller.inNumericRange] for any other datatype.
func (s speller) inOtherRange(v value, r compiler.Range) (kind string, conditions []string) {
	d := s.dialect
	wellFormed := d.WellFormed
	if s.rough {
		wellFormed = d.RoughlyWellFormed
	}
	conditions = append(conditions, wellFormed(v.text, r.Datatype))
	for _, b := range r.Bounds {
		measure, limit := d.Length(v.text), b.Limit
		if at, isTime := literal.ParseInstant(b.Limit, r.Datatype); isTime {
			// A date before the year 1 has no instant, and is before every limit.
			measure, limit = "coalesce("+d.AnyInstant(v.literal())+", '')", d.Text(at.Sortable())
		}
		conditions = append(conditions, measure+" "+b.Op+" "+limit)
	}
	return v.datatype + " IN (" + expr.QuoteAll(literal.Accepted(r.Datatype)) + ")", conditions
}

func (s speller) exists(q expr.Query) string { return s.dialect.Exists(q) }

func (s speller) absent(q expr.Query) string { return s.dialect.Absent(q) }
