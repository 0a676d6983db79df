package query

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/limit"
)

// maxDepth bounds nesting, and with it the recursion of all that reads a query.
const maxDepth = 200

// maxOperators bounds the arithmetic of a query, since each operator of a sum nests the terms before it.
const maxOperators = 20_000

var compiledTerminals = sync.OnceValue(terminals)

type parser struct {
	token
	rest string
	at   diag.Pos

	names    *compiler.Names
	prefixes map[string]string
	base     string

	depth, made, operators int
	// whereIsOptional says that the next body is that of a DESCRIBE.
	whereIsOptional bool
	// aggregating is the query that takes aggregates, where one may stand.
	aggregating *Select
	// mentions, testsBlanks, readsGraphs and dataset are as in [Query].
	mentions                 map[string]bool
	testsBlanks, readsGraphs bool
	dataset                  *Dataset
	// noun is what messages call the text.
	noun string
}

// Catch ends a panic with a diagnostic, and makes that the error. It must be deferred.
// A query has one fault at most, which its deeply recursive readers report in this way.
func Catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case *diag.Diagnostic:
		*err = cause
	default:
		panic(cause)
	}
}

// Unsupported returns the refusal of a form that is valid SPARQL.
func Unsupported(pos diag.Pos, form string) *diag.Diagnostic {
	return diag.At(pos, diag.Unsupported, "%s is not supported", form)
}

// Parse reads a query. File names it in diagnostics, and names gives the prefixes that need no declaration.
func Parse(text, file string, names *compiler.Names) (q *Query, err error) {
	defer Catch(&err)
	p := newParser(text, file, names)
	p.prologue()
	q = p.finished(p.query())
	q.Dataset = p.dataset
	if p.kind != endToken {
		p.expected("the end of the query")
	}
	return q, nil
}

// newParser returns one that stands at the first token.
func newParser(text, file string, names *compiler.Names) *parser {
	if len(text) > limit.Query {
		panic(limit.QueryTooLong(file))
	}
	p := &parser{noun: "query", rest: strings.TrimPrefix(text, "\uFEFF"), at: diag.Pos{File: file, Line: 1, Column: 1}, names: names}
	p.prefixes = map[string]string{"": names.Namespace, "rdf": rdf.RDF, "rdfs": rdf.RDFS, "owl": rdf.OWL, "xsd": rdf.XSD}
	for _, prefix := range names.Prefixes {
		p.prefixes[prefix.Name] = prefix.IRI
	}
	p.mentions = map[string]bool{}
	p.next()
	return p
}

// finished gives a query what has been noted of its patterns.
func (p *parser) finished(q *Query) *Query {
	q.Mentions, q.TestsBlanks, q.ReadsGraphs = p.mentions, p.testsBlanks, p.readsGraphs
	return q
}

func (p *parser) fail(pos diag.Pos, format string, args ...any) {
	panic(diag.At(pos, diag.Syntax, format, args...))
}

func (p *parser) expected(what string) {
	if p.kind == endToken {
		p.fail(p.pos, "expected %s, but the %s ends", what, p.noun)
	}
	p.fail(p.pos, "expected %s, found %.40q", what, p.text)
}

// is reports whether the token is one of some keywords or marks.
func (p *parser) is(words ...string) bool {
	return p.kind == wordToken && slices.ContainsFunc(words, func(word string) bool { return strings.EqualFold(word, p.text) })
}

func (p *parser) accept(word string) bool {
	found := p.is(word)
	if found {
		p.next()
	}
	return found
}

func (p *parser) expect(word string) {
	if !p.accept(word) {
		p.expected(strconv.Quote(word))
	}
}

func (p *parser) take(kind tokenKind, what string) token {
	t := p.token
	if t.kind != kind {
		p.expected(what)
	}
	p.next()
	return t
}

// deeper counts a level of nesting until the function that it returns is called.
func (p *parser) deeper() func() {
	p.depth++
	if p.depth > maxDepth {
		panic(Unsupported(p.pos, "nesting more than "+strconv.Itoa(maxDepth)+" deep"))
	}
	return func() { p.depth-- }
}

// fresh names a variable that no query can spell.
func (p *parser) fresh() string {
	p.made++
	return "_:-" + strconv.Itoa(p.made)
}

func (p *parser) prologue() {
	for {
		switch {
		case p.accept("BASE"):
			p.base = p.iri()
		case p.accept("PREFIX"):
			if p.kind != nameToken || strings.Index(p.text, ":") != len(p.text)-1 {
				p.expected("a prefix and its colon")
			}
			name := strings.TrimSuffix(p.take(nameToken, "").text, ":")
			if p.kind != iriToken {
				p.expected("an IRI in <>")
			}
			p.prefixes[name] = p.iri()
		default:
			return
		}
	}
}

func (p *parser) query() *Query {
	switch {
	case p.is("SELECT"):
		return &Query{Form: SelectForm, Select: p.selection()}
	case p.accept("ASK"):
		s := &Select{}
		p.body(s)
		return &Query{Form: AskForm, Select: s}
	case p.accept("CONSTRUCT"):
		return p.construct()
	case p.accept("DESCRIBE"):
		return p.describe()
	case p.is("INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "ADD", "MOVE", "COPY", "WITH"):
		panic(diag.At(p.pos, diag.Unsupported, "SPARQL Update (%s) is not supported in a query", strings.ToUpper(p.text)).Fix("a query only reads; write with ontodb update"))
	}
	p.expected("SELECT, ASK, CONSTRUCT or DESCRIBE")
	return nil
}

func (p *parser) construct() *Query {
	q := &Query{Form: ConstructForm, Select: &Select{}}
	pos, short := p.pos, !p.is("{")
	var template *Group
	if short {
		p.body(q.Select)
		template = q.Select.Where
	} else {
		template = p.rawGroup()
		p.body(q.Select)
	}
	for _, part := range template.Parts {
		if t, ok := part.(*Triple); ok && t.Path == nil && !t.Negated {
			q.Template = append(q.Template, t)
		}
	}
	if len(q.Template) < len(template.Parts)+len(template.Filters) {
		p.fail(pos, "the template of a CONSTRUCT holds only plain triples")
	}
	q.Select.Columns = columnsFor(template.inScope(nil))
	return q
}

func columnsFor(names []string) []*Bind {
	columns := make([]*Bind, len(names))
	for i, name := range names {
		columns[i] = &Bind{Var: name}
	}
	return columns
}

func (p *parser) variable() string { return p.take(varToken, "a variable").text[1:] }

func (p *parser) selection() *Select {
	s := &Select{}
	p.expect("SELECT")
	s.Distinct = p.accept("DISTINCT")
	if !s.Distinct {
		p.accept("REDUCED")
	}
	pos := p.pos
	all := p.accept("*")
	for p.aggregating = s; !all && (len(s.Columns) == 0 || p.kind == varToken || p.is("(")); {
		if p.is("(") {
			s.Columns = append(s.Columns, p.binding())
		} else {
			column := &Bind{Pos: p.pos}
			column.Var = p.take(varToken, "a variable, an (expression AS ?name) or *").text[1:]
			s.Columns = append(s.Columns, column)
		}
	}
	p.body(s)
	visible := s.Where.inScope(nil)
	if s.Values != nil {
		visible = s.Values.inScope(visible)
	}
	switch {
	case all && s.Grouped():
		p.fail(pos, "SELECT * cannot go with GROUP BY or an aggregate")
	case all:
		s.Columns = columnsFor(visible)
	default:
		p.checkColumns(s, visible)
	}
	return s
}

// checkColumns keeps the restrictions of sections 11.4 and 18.2.4.4.
func (p *parser) checkColumns(s *Select, visible []string) {
	var known, selected []string
	for _, key := range s.GroupBy {
		known = append(known, key.Var)
	}
	need := func(name string, pos diag.Pos) {
		if s.Grouped() && name != "" && !IsBlank(name) && !slices.Contains(known, name) {
			panic(diag.At(pos, diag.Syntax, "?%s is neither grouped nor aggregated", name).Fix("add it to GROUP BY, or take SAMPLE(?%s)", name))
		}
	}
	for _, c := range s.Columns {
		switch {
		case slices.Contains(selected, c.Var):
			p.fail(c.Pos, "?%s is selected twice", c.Var)
		case c.Expr == nil:
			need(c.Var, c.Pos)
		case slices.Contains(known, c.Var) || !s.Grouped() && slices.Contains(visible, c.Var):
			p.fail(c.Pos, "?%s is already bound", c.Var)
		default:
			c.Expr.Walk(func(e *Expr) { need(e.Node.Var, e.Pos) })
		}
		known, selected = append(known, c.Var), append(selected, c.Var)
	}
}

// binding reads (expression AS ?name).
func (p *parser) binding() *Bind {
	p.expect("(")
	b := &Bind{Expr: p.expression()}
	p.expect("AS")
	b.Pos = p.pos
	b.Var = p.variable()
	p.expect(")")
	return b
}

// body reads what follows the columns or the template.
func (p *parser) body(s *Select) {
	// A subquery has no dataset of its own.
	if p.depth == 0 {
		p.dataset = p.datasetClauses("FROM")
	}
	s.Where, p.aggregating = p.whereClause(), nil
	if p.accept("GROUP") {
		for p.expect("BY"); len(s.GroupBy) == 0 || p.kind == varToken || p.atConstraint(); {
			s.GroupBy = append(s.GroupBy, p.groupKey())
		}
	}
	p.aggregating = s
	if p.accept("HAVING") {
		for len(s.Having) == 0 || p.atConstraint() {
			s.Having = append(s.Having, p.constraint())
		}
	}
	if p.accept("ORDER") {
		for p.expect("BY"); len(s.OrderBy) == 0 || p.kind == varToken || p.is("ASC", "DESC") || p.atConstraint(); {
			s.OrderBy = append(s.OrderBy, p.orderKey())
		}
	}
	p.aggregating, s.Limit = nil, -1
	if p.accept("LIMIT") {
		s.Limit = p.count()
	}
	if p.accept("OFFSET") {
		s.Offset = p.count()
		if s.Limit < 0 && p.accept("LIMIT") {
			s.Limit = p.count()
		}
	}
	if p.accept("VALUES") {
		s.Values = p.values()
	}
}

// datasetClauses reads those that begin with FROM, or in an update with USING. It returns nil if there is none.
func (p *parser) datasetClauses(keyword string) *Dataset {
	if !p.is(keyword) {
		return nil
	}
	d := &Dataset{}
	for p.accept(keyword) {
		if p.accept("NAMED") {
			d.Named = append(d.Named, p.iri())
		} else {
			d.Default = append(d.Default, p.iri())
		}
	}
	return d
}

func (p *parser) groupKey() *Bind {
	key := &Bind{Var: p.fresh(), Pos: p.pos}
	bracketed := p.accept("(")
	if bracketed {
		key.Expr = p.expression()
	} else {
		key.Expr = p.primary()
	}
	if key.Expr.Node.Var != "" {
		key.Var = key.Expr.Node.Var
	}
	if bracketed {
		if p.accept("AS") {
			key.Var = p.variable()
		}
		p.expect(")")
	}
	return key
}

func (p *parser) orderKey() Order {
	if p.kind == varToken {
		return Order{Expr: p.primary()}
	}
	descending := p.accept("DESC")
	if !descending {
		p.accept("ASC")
	}
	return Order{p.constraint(), descending}
}

func (p *parser) count() int64 {
	if p.kind != numberToken || strings.Trim(p.text, "0123456789") != "" {
		p.expected("a whole number")
	}
	n, err := strconv.ParseInt(p.take(numberToken, "").text, 10, 64)
	if err != nil {
		return math.MaxInt64
	}
	return n
}

func (p *parser) values() *Values {
	v := &Values{}
	single := !p.accept("(")
	for single && len(v.Vars) == 0 || !single && !p.accept(")") {
		pos, name := p.pos, p.variable()
		if slices.Contains(v.Vars, name) {
			p.fail(pos, "?%s is listed twice", name)
		}
		v.Vars = append(v.Vars, name)
	}
	for p.expect("{"); !p.accept("}"); {
		if !single {
			p.expect("(")
		}
		row := make([]Node, len(v.Vars))
		for i := range row {
			if !p.accept("UNDEF") {
				row[i] = p.constant("a value or UNDEF")
			}
		}
		v.Rows = append(v.Rows, row)
		if !single {
			p.expect(")")
		}
	}
	return v
}
