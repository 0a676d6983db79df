package sqlgen

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
)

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

func number[T ~int | ~int32 | ~int64](n T) string { return strconv.FormatInt(int64(n), 10) }

func (s *Schema) constant(v compiler.Value) value {
	if v.Datatype == "" {
		name := individual(s.dialect.text(v.Text))
		name.loose = true
		return name
	}
	return value{objects: compiler.Literals, text: s.dialect.text(v.Text), datatype: s.dialect.text(v.Datatype), lang: s.dialect.text(v.Lang), fixed: &v}
}

func quoteAll(texts []string) string { return "'" + strings.Join(texts, "', '") + "'" }

var numericDatatypes = quoteAll(literal.Numeric())

// truthSpelled is v's text, with 1 and 0 as true and false if it is a boolean.
func truthSpelled(v value) string {
	return fmt.Sprintf("CASE WHEN %[1]s <> '%[3]s' THEN %[2]s WHEN %[2]s = '1' THEN 'true' WHEN %[2]s = '0' THEN 'false' ELSE %[2]s END", v.datatype, v.text, literal.Boolean)
}

func (s *Schema) key(v value) string {
	if v.key != "" {
		return v.key
	}
	if v.datatype == stringType {
		key := s.dialect.concat("'"+literal.String+"@:'", v.text)
		if s.dialect.storesKeys() {
			key = "SHA2(" + key + ", 256)"
		}
		return key
	}
	return s.dialect.key(v)
}

// same returns the condition that a and b are one value.
func (s *Schema) same(a, b value) string {
	switch {
	case a.objects == compiler.None || b.objects == compiler.None:
		return ""
	case a.loose && b.loose:
		return s.dialect.inBytes(a.text) + " = " + s.dialect.inBytes(b.text)
	case a.objects == compiler.Individuals || b.objects == compiler.Individuals:
		return and(a.text+" = "+b.text, isIndividual(a), isIndividual(b))
	case a.number != "" && b.number != "":
		return a.number + " = " + b.number
	case b.number != "" && b.key == "":
		// A computed number has no key at hand, and spelling one would repeat its formula many times.
		return and(s.dialect.isNumber(a), s.dialect.real(a)+" = "+b.number)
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
func (s *Schema) passes(v value, t compiler.Test) string {
	var inside []string
	for _, r := range t.Ranges {
		inside = append(inside, s.inRange(v, r))
	}
	if t.Outside {
		return not(or(inside...))
	}
	return or(inside...)
}

func (s *Schema) inRange(v value, r compiler.Range) string {
	d := s.dialect
	if r.Value != nil {
		return s.same(v, s.constant(*r.Value))
	}
	var kind string
	var conditions []string
	measure := d.length(v.text)
	if literal.IsNumeric(r.Datatype) {
		limits, whole := literal.Integers[r.Datatype]
		exact, rough := v.number, v.number
		if kind = v.datatype + " IN (" + numericDatatypes + ")"; v.number == "" {
			kind, exact, rough = d.isNumber(v), d.whole(v), d.real(v)
		}
		if measure = rough; whole {
			measure = exact
			conditions = append(conditions, fmt.Sprintf("abs(%[1]s + 0e0) < 9.3e18 AND %[1]s + 0e0 = round(%[1]s + 0e0) AND %s BETWEEN %d AND %d", rough, exact, limits.Min, limits.Max))
		}
	} else {
		kind = v.datatype + " IN (" + quoteAll(literal.Accepted(r.Datatype)) + ")"
		var shapes []string
		for _, shape := range literal.Shapes(r.Datatype) {
			shapes = append(shapes, d.hasShape(v.text, shape))
		}
		if len(shapes) > 0 {
			conditions = append(conditions, or(shapes...), inCalendar(v.text, r.Datatype))
		}
	}
	for _, b := range r.Bounds {
		conditions = append(conditions, measure+" "+b.Op+" "+b.Limit)
	}
	if len(conditions) == 0 {
		return kind
	}
	return "(" + and(kind, and(conditions...)) + ")"
}

// inCalendar returns the condition that the fields of a date or a time are possible.
func inCalendar(text, datatype string) string {
	part := func(offset, length int) string {
		return fmt.Sprintf("substr(%[1]s, %[2]d + (substr(%[1]s, 1, 1) = '-'), %[3]d)", text, offset+1, length)
	}
	var conditions, fourths []string
	for _, f := range literal.Fields(datatype) {
		conditions = append(conditions, fmt.Sprintf("%s BETWEEN '%s' AND '%s'", part(f.Offset, 2), f.Min, f.Max))
	}
	if len(conditions) == 0 {
		return ""
	}
	for n := 0; n < 100; n += 4 {
		fourths = append(fourths, fmt.Sprintf("%02d", n))
	}
	leap := fmt.Sprintf("coalesce(nullif(%s, '00'), %s) IN (%s)", part(2, 2), part(0, 2), quoteAll(fourths))
	return and(and(conditions...), part(5, 5)+" NOT IN ("+quoteAll(literal.MissingDays)+")", or(part(5, 5)+" <> '02-29'", leap))
}

// home is the table that holds a relation.
type home struct {
	table string
	// objects is what its object column takes, and nullable says that it may hold NULL rows.
	objects  compiler.Objects
	nullable bool
	// relation, if set, is the value of the column that tells this relation from others in the table.
	relation string
}

func (h home) subject() string {
	if h.objects == compiler.None && h.relation == "" {
		return "id"
	}
	return "subject"
}

// keyed reports whether a table has the column object_key.
func (s *Schema) keyed(h home) bool {
	return s.dialect.storesKeys() && (hasLiterals(h.objects) || h.nullable)
}

// row returns the fact in a row of h that goes by the given alias.
func (s *Schema) row(h home, alias string) fact {
	if alias != "" {
		alias += "."
	}
	f := fact{individual(alias + h.subject()), noValue}
	switch {
	case h.objects == compiler.Individuals:
		f[1] = individual(alias + "object")
	case h.objects != compiler.None:
		f[1] = value{objects: h.objects, text: alias + "object", datatype: alias + "datatype", lang: alias + "lang"}
		if isNumeric(h.objects) {
			f[1].number, f[1].text, f[1].key = f[1].text, s.dialect.asText(f[1].text), f[1].text
		}
		if s.keyed(h) {
			f[1].key = alias + "object_key"
		}
	}
	return f
}

// about returns the rows of h that have the given subject.
func (s *Schema) about(h home, subject value) query {
	table := s.dialect.name(h.table)
	q := query{table, []string{s.same(s.row(h, table)[0], subject)}}
	if h.relation != "" {
		q.where = slices.Insert(q.where, 0, table+".relation = "+h.relation)
	}
	return q
}

// find returns the row of h that holds f.
func (s *Schema) find(h home, f fact) query {
	table := s.dialect.name(h.table)
	q := s.about(h, f[0]).and(s.same(s.row(h, table)[1], f[1]))
	if h.nullable && hasLiterals(h.objects) {
		q = q.and(table + ".object IS NOT NULL")
	}
	return q
}

// insertion returns the statement that adds f to h as inferred.
func (s *Schema) insertion(h home, f fact) insert {
	in := insert{table: s.dialect.name(h.table), columns: []string{h.subject()}, values: []string{f[0].text}}
	object := f[1].text
	switch {
	case !isNumeric(h.objects):
	case f[1].number != "":
		object = f[1].number
	case h.objects == compiler.Integers:
		object = s.dialect.whole(f[1])
	default:
		object = s.dialect.real(f[1])
	}
	if h.objects != compiler.None {
		in = in.with("object", object)
	}
	if hasLiterals(h.objects) {
		in = in.with("datatype", f[1].datatype).with("lang", f[1].lang)
	}
	if h.relation != "" {
		in = in.with("relation", h.relation)
	}
	return in.with("asserted", "0")
}

func (in insert) with(column, value string) insert {
	in.columns, in.values = append(in.columns, column), append(in.values, value)
	return in
}

// nullRow returns the statements that give a subject a NULL row in h, unless it has any row.
func (s *Schema) nullRow(h home, subject value) []action {
	h.objects = compiler.Individuals
	return when(s.absent(s.about(h, subject)), s.insertion(h, fact{subject, individual("NULL")}))
}

// dropNullRow returns the statement that removes a subject's NULL row from h.
func (s *Schema) dropNullRow(h home, subject value) remove {
	return remove{s.dialect.name(h.table), s.about(h, subject).and("object IS NULL").where}
}
