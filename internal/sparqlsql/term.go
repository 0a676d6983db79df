package sparqlsql

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
)

// sorts is a set of the sorts of RDF term that SPARQL's operators tell apart.
type sorts uint8

const (
	nodeSort sorts = 1 << iota // an IRI or a blank node
	stringSort
	taggedSort
	booleanSort
	numberSort
	dateTimeSort
	dateSort
	otherSort

	anySort      = ^sorts(0)
	literalSorts = anySort &^ nodeSort
	textSorts    = stringSort | taggedSort
)

var sortDatatypes = []struct {
	sort      sorts
	datatypes []string
}{
	{nodeSort, []string{""}}, {stringSort, []string{literal.String}}, {taggedSort, []string{literal.LangString}},
	{booleanSort, []string{literal.Boolean}}, {numberSort, literal.Numeric()},
	{dateTimeSort, literal.Accepted(literal.DateTime)}, {dateSort, []string{literal.Date}},
}

func sortOf(datatype string) sorts {
	for _, s := range sortDatatypes {
		if slices.Contains(s.datatypes, datatype) {
			return s.sort
		}
	}
	return otherSort
}

// The ranks of numeric type promotion, as SQL. They order as text too.
const (
	integerRank = "1"
	decimalRank = "2"
	floatRank   = "3"
	doubleRank  = "4"
)

var rankDatatypes = map[string]string{integerRank: literal.Integer, decimalRank: literal.Decimal, floatRank: "xsd:float", doubleRank: literal.Double}

func isKnownRank(rank string) bool { return rankDatatypes[rank] != "" }

func rankOfDatatype(datatype string) string {
	for rank, name := range rankDatatypes {
		if name == datatype {
			return rank
		}
	}
	return integerRank
}

// rankIn returns the rank of a datatype that is given as SQL.
func rankIn(datatype string) string {
	if isQuoted(datatype) {
		return rankOfDatatype(strings.Trim(datatype, "'"))
	}
	return "CASE " + datatype + " WHEN 'xsd:double' THEN 4 WHEN 'xsd:float' THEN 3 WHEN 'xsd:decimal' THEN 2 ELSE 1 END"
}

const (
	sqlNull   = "NULL"
	emptyText = "''"
)

// sqlTerm is the value of a variable or an expression, as SQL. What is known of it
// before the query runs decides how much of that SQL a statement needs.
//
// Text is NULL exactly where the term is unbound or an error. Datatype and lang
// mean nothing there, which lets them be constants. A node has the empty
// datatype, and its stored name as text.
type sqlTerm struct {
	sorts                sorts
	text, datatype, lang string
	// number is NULL unless the term has a numeric value, and rank says how that computes.
	number, rank string
	// unrounded is a decimal result before its rounding, and truth the condition behind a computed boolean.
	unrounded, truth string
	// exact and rough are a result of [translator.exactly] as a decimal and as a double, for the next operator.
	exact dialect.Decimal
	rough string
	// isCut marks a number that comes of a quotient, so that what is computed from it is rounded too.
	isCut bool
	// computed marks a number that is not pure, though its spelling is only the engine's.
	computed bool
	// pure marks a number that has no spelling of its own. Ranged marks one
	// of a property with a numeric range, which matches by value alone.
	pure, ranged bool
	// loose says that an IRI is in angle brackets, whatever its stored name is.
	loose bool
	// optional says that it may be unbound.
	optional bool
	fixed    *compiler.Value
	// nodeRef is set for a numbered term, and lookup for one that reads the dictionary through subqueries.
	nodeRef
	lookup *lookup
}

var unbound = sqlTerm{text: sqlNull, datatype: emptyText, lang: emptyText, number: sqlNull, rank: integerRank, optional: true}

// isQuoted reports whether sql is a string constant with no escapes.
func isQuoted(sql string) bool {
	return len(sql) >= 2 && sql[0] == '\'' && strings.IndexAny(sql[1:], `'\`) == len(sql)-2
}

// onlyIf returns an expression where a condition holds, and else NULL.
func onlyIf(condition, expression string) string {
	switch {
	case condition == "":
		return expression
	case condition == expr.Never || expression == sqlNull:
		return sqlNull
	}
	return "CASE WHEN " + condition + " THEN " + expression + " END"
}

// allOf is [expr.And] for conditions that may be known to fail.
func allOf(conditions ...string) string {
	if slices.Contains(conditions, expr.Never) {
		return expr.Never
	}
	return expr.And(conditions...)
}

// anyOf is [expr.Or] for conditions that may be known to hold or to fail.
func anyOf(conditions ...string) string {
	if slices.Contains(conditions, "") {
		return ""
	}
	return expr.Or(slices.DeleteFunc(slices.Clone(conditions), func(c string) bool { return c == expr.Never })...)
}

// firstOf returns the first expression that is not NULL.
func firstOf(expressions ...string) string {
	switch left := slices.DeleteFunc(slices.Clone(expressions), func(e string) bool { return e == sqlNull }); len(left) {
	case 0:
		return sqlNull
	case 1:
		return left[0]
	default:
		return "COALESCE(" + expr.List(left) + ")"
	}
}

func equalSQL(a, b string) string {
	switch {
	case !isQuoted(a) || !isQuoted(b):
		return a + " = " + b
	case a == b:
		return ""
	}
	return expr.Never
}

// spelled returns the term with the given text, datatype and language.
func (g *translator) spelled(s sorts, text, datatype, lang string) sqlTerm {
	if s == 0 || text == sqlNull {
		return unbound
	}
	t := sqlTerm{sorts: s, text: text, datatype: datatype, lang: lang, number: sqlNull, rank: integerRank}
	for _, known := range sortDatatypes {
		if known.sort == s && len(known.datatypes) == 1 {
			t.datatype = expr.QuoteAll(known.datatypes)
		}
	}
	if s&taggedSort == 0 {
		t.lang = emptyText
	}
	if s&numberSort != 0 {
		t.number, t.rank = g.d.NumberOrNull(dialect.Literal{Text: text, Datatype: datatype}), rankIn(datatype)
	}
	return t
}

// plain returns a term of a sort that has one datatype.
func (g *translator) plain(s sorts, text string) sqlTerm {
	return g.spelled(s, text, emptyText, emptyText)
}

// maybe marks a term as one that can be an error.
func (t sqlTerm) maybe() sqlTerm {
	t.optional, t.fixed = true, nil
	return t
}

func (g *translator) constant(v compiler.Value) sqlTerm {
	t := g.spelled(sortOf(v.Datatype), g.d.Text(v.Text), g.d.Text(v.Datatype), g.d.Text(v.Lang))
	t.fixed, t.number = &v, sqlNull
	if n, ok := literal.Parse(v.Text, v.Datatype); ok {
		t.number = n.String()
		if !n.Whole || t.rank >= floatRank {
			t.number = g.d.Floating(strconv.FormatFloat(n.Float, 'e', -1, 64))
		}
		if t.number[0] == '-' {
			t.number = "(" + t.number + ")"
		}
	}
	return t
}

// numeric returns a computed number.
func (g *translator) numeric(number, rank string) sqlTerm {
	if number == sqlNull {
		return unbound
	}
	datatype := "CASE " + rank + " WHEN 4 THEN 'xsd:double' WHEN 3 THEN 'xsd:float' WHEN 2 THEN 'xsd:decimal' ELSE 'xsd:integer' END"
	if isKnownRank(rank) {
		datatype = "'" + rankDatatypes[rank] + "'"
	}
	text := g.d.WholeText(number)
	if rank != integerRank {
		double := g.d.Floating(number)
		text = fmt.Sprintf("CASE WHEN %[1]s = floor(%[1]s) AND abs(%[1]s) < 9e18 THEN %[2]s WHEN %[3]s < 3 AND abs(%[1]s) NOT BETWEEN 1e-4 AND 1e14 THEN %[4]s WHEN %[1]s <> 0 THEN %[5]s END",
			double, text, rank, g.d.PlainText(number), g.d.AsText(double))
	}
	return sqlTerm{sorts: numberSort, text: text, datatype: datatype, lang: emptyText, number: number, rank: rank, pure: true, optional: true}
}

// boolean returns the truth value of a condition, which is an error where that is NULL.
func (g *translator) boolean(condition string) sqlTerm {
	if condition == sqlNull {
		return unbound
	}
	truth := "(" + cmp.Or(condition, expr.Always) + ")"
	t := g.plain(booleanSort, "CASE "+truth+" WHEN TRUE THEN 'true' WHEN FALSE THEN 'false' END").maybe()
	t.truth = truth
	return t
}

// witness is the cheapest expression that is NULL exactly where t is unbound.
func (t sqlTerm) witness() string {
	if t.pure {
		return t.number
	}
	return cmp.Or(t.id, t.truth, t.text)
}

func (t sqlTerm) bound() string {
	switch {
	case t.sorts == 0:
		return expr.Never
	case !t.optional:
		return ""
	}
	return t.witness() + " IS NOT NULL"
}

func (t sqlTerm) absent() string {
	switch {
	case t.sorts == 0:
		return ""
	case !t.optional:
		return expr.Never
	}
	return t.witness() + " IS NULL"
}

// is returns the condition that t, where it is bound, has one of some sorts.
func (t sqlTerm) is(s sorts) string {
	switch {
	case t.sorts&s == 0:
		return expr.Never
	case t.sorts&^s == 0:
		return ""
	}
	// Other datatypes can be told only by what they are not.
	listed, test := t.sorts&s, " IN ("
	if listed&otherSort != 0 {
		listed, test = t.sorts&^s, " NOT IN ("
	}
	var datatypes []string
	for _, known := range sortDatatypes {
		if known.sort&listed != 0 {
			datatypes = append(datatypes, known.datatypes...)
		}
	}
	return t.datatype + test + expr.QuoteAll(datatypes) + ")"
}

// textOf is t's text where it has one of some sorts.
func (t sqlTerm) textOf(s sorts) string { return onlyIf(t.is(s), t.text) }

// sameTerm returns a condition that holds exactly where a and b are one term. Elsewhere it may be NULL.
func (g *translator) sameTerm(a, b sqlTerm) string {
	switch {
	case a.sorts&b.sorts == 0:
		return expr.Never
	case (a.pure || b.pure) && (a.number == sqlNull || b.number == sqlNull):
		return expr.Never
	case (a.ranged || b.ranged) && !a.pure && !b.pure:
		// The first condition can use an index.
		return allOf(equalNumbers(a, b), g.compareNumbers(a, "=", b))
	case a.ranged || b.ranged:
		return equalNumbers(a, b)
	case a.pure || b.pure:
		return allOf(a.number+" = "+b.number, equalSQL(a.datatype, b.datatype))
	case a.loose || b.loose:
		a, b = g.loosened(a), g.loosened(b)
	case a.isNumbered() && (b.isNumbered() || b.fixed != nil):
		return g.sameNode(a, b)
	case b.isNumbered() && a.fixed != nil:
		return g.sameNode(b, a)
	}
	condition := allOf(equalSQL(a.text, b.text), equalSQL(a.datatype, b.datatype))
	if a.sorts&b.sorts&taggedSort != 0 {
		return allOf(condition, equalSQL(a.lang, b.lang))
	}
	return condition
}

// equalNumbers keeps a fraction away from an index on integers, in which MariaDB may round it.
func equalNumbers(a, b sqlTerm) string {
	if a.ranged && a.rank == integerRank && b.rank != integerRank {
		return a.number + " + 0 = " + b.number
	}
	if b.ranged && b.rank == integerRank && a.rank != integerRank {
		return equalNumbers(b, a)
	}
	return a.number + " = " + b.number
}

// compatible returns the condition that a and b do not disagree (section 18.3).
func (g *translator) compatible(a, b sqlTerm) string {
	if !a.optional && !b.optional {
		return g.joinable(a, b)
	}
	// No index serves one side of an OR.
	return anyOf(a.absent(), b.absent(), g.sameTerm(a, b))
}

// alike brings terms to one form, and returns what is known of all of them together, with no SQL but constants.
func (g *translator) alike(terms []sqlTerm) ([]sqlTerm, sqlTerm) {
	terms, form := g.reconciled(terms)
	form.nodeRef = g.numberedAlike(terms)
	return terms, form
}

// inForm returns t as a column of some form holds it. The form must allow for t.
func (g *translator) inForm(form, t sqlTerm) sqlTerm {
	terms, _ := g.reconciled([]sqlTerm{form, t})
	if form.isNumbered() {
		return g.asNumbered(terms[1])
	}
	return terms[1].asText()
}

// reconciled is [translator.alike] for numbers and computed IRIs. It leaves each term numbered or not, as it was.
func (g *translator) reconciled(terms []sqlTerm) ([]sqlTerm, sqlTerm) {
	terms = slices.Clone(terms)
	var all sqlTerm
	for _, t := range terms {
		all.optional = all.optional || t.optional
		switch {
		case t.sorts == 0:
		case all.sorts == 0:
			all = sqlTerm{sorts: t.sorts, datatype: t.datatype, lang: t.lang, rank: t.rank, pure: t.pure, ranged: t.ranged, loose: t.loose, optional: all.optional}
			all.computed, all.isCut = t.pure || t.computed, t.isCut
		default:
			all.sorts, all.loose = all.sorts|t.sorts, all.loose || t.loose
			all.pure, all.ranged = all.pure && t.pure, all.ranged && t.ranged
			all.computed = all.computed && (t.pure || t.computed)
			all.isCut = all.isCut || t.isCut
		}
		if t.sorts != 0 {
			all.datatype, all.lang = shared(all.datatype, t.datatype, isQuoted), shared(all.lang, t.lang, isQuoted)
			all.rank = shared(all.rank, t.rank, isKnownRank)
		}
	}
	for i := range terms {
		if all.loose {
			terms[i] = g.loosened(terms[i])
		}
		if t := &terms[i]; t.pure && !all.pure {
			t.pure, t.ranged = false, false
		}
	}
	return terms, all
}

func shared(a, b string, isConstant func(string) bool) string {
	if a == b && isConstant(a) {
		return a
	}
	return ""
}

// rebuilt returns a term of the given form. Part gives the SQL of each part that is not a constant of the form.
func (g *translator) rebuilt(form sqlTerm, part func(suffix string) string) sqlTerm {
	if form.sorts == 0 {
		return unbound
	}
	first, datatype, lang := part(""), form.datatype, form.lang
	if form.isNumbered() {
		node := nodeRef{id: first}
		if form.name != "" {
			node.name = part(nameSuffix)
		}
		t := g.numbered(form.sorts, node)
		t.optional = form.optional
		return t
	}
	if !isQuoted(datatype) {
		datatype = part(datatypeSuffix)
	}
	if !isQuoted(lang) {
		lang = part(langSuffix)
	}
	t := g.spelled(form.sorts, first, datatype, lang)
	if form.pure {
		if isKnownRank(form.rank) {
			t.rank = form.rank
		}
		t = g.numeric(first, t.rank)
		t.datatype = datatype
	}
	t.ranged, t.loose, t.optional, t.computed = form.ranged, form.loose, form.optional, form.computed
	t.isCut = form.isCut
	return t
}

const (
	datatypeSuffix = ".datatype"
	langSuffix     = ".lang"
	nameSuffix     = ".name"
)

// part returns what a suffix names. Without one that is t's id if it is numbered, its number if it is pure, and else its text.
func (t sqlTerm) part(suffix string) string {
	switch {
	case t.sorts == 0:
		return sqlNull
	case suffix == datatypeSuffix:
		return t.datatype
	case suffix == langSuffix:
		return t.lang
	case suffix == nameSuffix:
		return cmp.Or(t.name, emptyText)
	case t.pure:
		return t.number
	}
	return cmp.Or(t.id, t.text)
}

// cell is part, but NULL where t is unbound, so that equal terms make equal rows.
func (t sqlTerm) cell(suffix string) string {
	if suffix == "" {
		return t.part(suffix)
	}
	return onlyIf(t.bound(), t.part(suffix))
}

// kindOf returns the type of a part.
func (t sqlTerm) kindOf(suffix string) dialect.ValueKind {
	switch {
	case suffix != "":
		return dialect.TextValue
	case t.isNumbered():
		return dialect.IDValue
	case t.pure && t.rank == integerRank:
		return dialect.IntegerValue
	case t.pure:
		return dialect.DoubleValue
	}
	return dialect.TextValue
}

// termPart is one of the columns that carry a term.
type termPart struct{ suffix, sql string }

func (t sqlTerm) parts() []termPart {
	switch {
	case t.name != "":
		return []termPart{{"", t.id}, {nameSuffix, t.cell(nameSuffix)}}
	case t.isNumbered():
		return []termPart{{"", t.id}}
	}
	var parts []termPart
	for _, suffix := range []string{"", datatypeSuffix, langSuffix} {
		if t.sorts != 0 && (suffix == "" || !isQuoted(t.part(suffix))) {
			parts = append(parts, termPart{suffix, t.cell(suffix)})
		}
	}
	return parts
}

func (t sqlTerm) cells() []string {
	var cells []string
	for _, part := range t.parts() {
		cells = append(cells, part.sql)
	}
	return cells
}

// choice returns the first term whose condition holds.
func (g *translator) choice(conditions []string, terms []sqlTerm) sqlTerm {
	var live []sqlTerm
	var tests []string
	for i, condition := range conditions {
		if condition != expr.Never && condition != sqlNull && !slices.Contains(tests, "") {
			tests, live = append(tests, condition), append(live, terms[i])
		}
	}
	if len(live) == 1 && tests[0] == "" {
		return live[0]
	}
	live, form := g.alike(live)
	cases := func(branch func(sqlTerm) string) string {
		var b strings.Builder
		for i, t := range live {
			if tests[i] == "" {
				b.WriteString(" ELSE " + branch(t))
			} else {
				b.WriteString(" WHEN " + tests[i] + " THEN " + branch(t))
			}
		}
		return "CASE" + b.String() + " END"
	}
	t := g.rebuilt(form, func(suffix string) string { return cases(func(t sqlTerm) string { return t.part(suffix) }) })
	if t.sorts&numberSort != 0 && !t.pure && !t.isNumbered() {
		t.number = sqlNull
		if slices.ContainsFunc(live, func(t sqlTerm) bool { return t.number != sqlNull }) {
			t.number = cases(func(t sqlTerm) string { return t.number })
		}
	}
	t.optional = t.optional || !slices.Contains(tests, "")
	return t
}

// coalesced returns the first term that is bound.
func (g *translator) coalesced(terms ...sqlTerm) sqlTerm {
	terms = slices.DeleteFunc(slices.Clone(terms), func(t sqlTerm) bool { return t.sorts == 0 })
	if len(terms) == 1 {
		return terms[0]
	}
	conditions := make([]string, len(terms))
	for i, t := range terms {
		conditions[i] = t.bound()
	}
	t := g.choice(conditions, terms)
	if t.isNumbered() && t.name == "" {
		t = g.numbered(t.sorts, nodeRef{id: g.firstID(terms)})
	}
	t.optional = !slices.Contains(conditions, "")
	return t
}
