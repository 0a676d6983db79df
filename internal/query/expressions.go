package query

import (
	"math"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/literal"
)

// arity is the least and the most arguments of a function.
type arity struct{ least, most int }

// functions lists the built-in calls of production 121, but for EXISTS and the aggregates.
var functions = func() map[string]arity {
	all := map[string]arity{}
	for takes, names := range map[arity]string{
		{0, 0}: "RAND NOW UUID STRUUID",
		{0, 1}: "BNODE",
		{1, 1}: `STR LANG DATATYPE BOUND IRI URI ABS CEIL FLOOR ROUND STRLEN UCASE LCASE ENCODE_FOR_URI YEAR MONTH DAY HOURS
			MINUTES SECONDS TIMEZONE TZ MD5 SHA1 SHA256 SHA384 SHA512 ISIRI ISURI ISBLANK ISLITERAL ISNUMERIC`,
		{2, 2}:           "LANGMATCHES CONTAINS STRSTARTS STRENDS STRBEFORE STRAFTER STRLANG STRDT SAMETERM",
		{2, 3}:           "SUBSTR REGEX",
		{3, 3}:           "IF",
		{3, 4}:           "REPLACE",
		{0, math.MaxInt}: "CONCAT COALESCE",
	} {
		for name := range strings.FieldsSeq(names) {
			all[name] = takes
		}
	}
	return all
}()

func (p *parser) atAggregate() bool {
	return p.is("COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT")
}

func (p *parser) atConstraint() bool {
	_, isFunction := functions[strings.ToUpper(p.text)]
	return isFunction || p.is("(", "EXISTS", "NOT") || p.atAggregate() || p.atIRI()
}

func (p *parser) constraint() *Expr {
	if !p.atConstraint() {
		p.expected(`"(" or a function`)
	}
	return p.primary()
}

func apply(op string, args ...*Expr) *Expr { return &Expr{Op: op, Args: args, Pos: args[0].Pos} }

func (p *parser) expression() *Expr {
	return p.chain("||", func() *Expr { return p.chain("&&", p.comparison) })
}

// chain gives a run of one logical operator a single node.
func (p *parser) chain(op string, operand func() *Expr) *Expr {
	args := []*Expr{operand()}
	for p.accept(op) {
		args = append(args, operand())
	}
	if len(args) == 1 {
		return args[0]
	}
	return apply(op, args...)
}

func (p *parser) comparison() *Expr {
	left := p.sum()
	switch {
	case p.is("=", "!=", "<", ">", "<=", ">="):
		op := p.take(wordToken, "").text
		return apply(op, left, p.sum())
	case p.is("IN", "NOT"):
		// Section 17.4.1.9 defines IN by = and ||.
		negated := p.accept("NOT")
		p.expect("IN")
		in := &Expr{Op: "||", Pos: left.Pos}
		for _, member := range p.arguments() {
			in.Args = append(in.Args, apply("=", left, member))
		}
		if negated {
			return apply("!", in)
		}
		return in
	}
	return left
}

func (p *parser) arithmetic(op string, left, right *Expr) *Expr {
	p.operators++
	if p.operators > maxOperators {
		panic(Unsupported(right.Pos, "a query with more than "+strconv.Itoa(maxOperators)+" arithmetic operators"))
	}
	return apply(op, left, right)
}

func (p *parser) sum() *Expr {
	e := p.product()
	for {
		switch {
		case p.is("+", "-"):
			op := p.take(wordToken, "").text
			e = p.arithmetic(op, e, p.product())
		case p.kind == numberToken && (p.text[0] == '+' || p.text[0] == '-'):
			// The sign of the number is the operator (section 19.8, note 6).
			e = p.arithmetic("+", e, p.product())
		default:
			return e
		}
	}
}

func (p *parser) product() *Expr {
	e := p.unary()
	for p.is("*", "/") {
		op := p.take(wordToken, "").text
		e = p.arithmetic(op, e, p.unary())
	}
	return e
}

func (p *parser) unary() *Expr {
	if p.is("!", "+", "-") {
		op := p.take(wordToken, "").text
		return apply(op, p.primary())
	}
	return p.primary()
}

func (p *parser) arguments() []*Expr {
	var args []*Expr
	for p.expect("("); !p.accept(")"); args = append(args, p.expression()) {
		if len(args) > 0 && !p.accept(",") {
			p.expected(`"," or ")"`)
		}
	}
	return args
}

func (p *parser) primary() *Expr {
	defer p.deeper()()
	e := &Expr{Pos: p.pos}
	takes, isFunction := functions[strings.ToUpper(p.text)]
	switch {
	case p.accept("("):
		e = p.expression()
		p.expect(")")
	case p.kind == varToken:
		e.Node.Var = p.variable()
	case p.is("EXISTS", "NOT"):
		negated := p.accept("NOT")
		p.expect("EXISTS")
		e.Op, e.Group = "EXISTS", p.group()
		if negated {
			return apply("!", e)
		}
	case p.atAggregate():
		e.Node.Var = p.aggregate()
	case isFunction:
		e.Op, e.Base = strings.ToUpper(p.take(wordToken, "").text), p.base
		e.Args = p.arguments()
		if len(e.Args) < takes.least || len(e.Args) > takes.most {
			p.fail(e.Pos, "%s cannot take %d arguments", e.Op, len(e.Args))
		}
		p.testsBlanks = p.testsBlanks || e.Op == "ISBLANK"
		if e.Op == "BOUND" && e.Args[0].Node.Var == "" {
			p.fail(e.Args[0].Pos, "BOUND takes a variable")
		}
	default:
		e.Node = p.constant("an expression")
		if e.Node.Term.Datatype == "" && p.is("(") {
			return p.cast(e)
		}
	}
	return e
}

func (p *parser) cast(function *Expr) *Expr {
	e := &Expr{Op: literal.Shorten(function.Node.Term.Value), Pos: function.Pos}
	if !strings.HasPrefix(e.Op, "xsd:") {
		panic(Unsupported(e.Pos, "the function <"+function.Node.Term.Value+">"))
	}
	e.Args = p.arguments()
	if len(e.Args) != 1 {
		p.fail(e.Pos, "%s takes one argument", e.Op)
	}
	return e
}

// aggregate hands an aggregate to its query, and returns the variable that will hold its value.
func (p *parser) aggregate() string {
	e := &Expr{Op: strings.ToUpper(p.text), Separator: " ", Pos: p.pos}
	s := p.aggregating
	if s == nil {
		p.fail(e.Pos, "%s may stand only in SELECT, HAVING or ORDER BY, and in no other aggregate", e.Op)
	}
	p.next()
	p.expect("(")
	p.aggregating, e.Distinct = nil, p.accept("DISTINCT")
	if e.Op != "COUNT" || !p.accept("*") {
		e.Args = []*Expr{p.expression()}
	}
	if e.Op == "GROUP_CONCAT" && p.accept(";") {
		p.expect("SEPARATOR")
		p.expect("=")
		e.Separator = p.quoted("a string")
	}
	p.expect(")")
	b := &Bind{Var: p.fresh(), Expr: e, Pos: e.Pos}
	p.aggregating, s.Aggregates = s, append(s.Aggregates, b)
	return b.Var
}
