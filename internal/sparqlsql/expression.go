package sparqlsql

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// SPARQL's logic of true, false and error is SQL's of true, false and NULL (section 17.2).

// holds returns a condition that is true exactly where a filter passes. It may
// be false for an error, which lets an equality use an index. Required says
// that every solution must pass, so that an equality pins its variable.
func (s *scope) holds(e *sparql.Expr, required bool) string {
	switch e.Op {
	case "&&", "||":
		conditions := make([]string, len(e.Args))
		for i, arg := range e.Args {
			conditions[i] = s.holds(arg, required && e.Op == "&&")
		}
		if e.Op == "&&" {
			if slices.Contains(conditions, expr.Never) {
				return expr.Never
			}
			return expr.And(bracketed(conditions)...)
		}
		return anyOf(conditions...)
	case "=", "<", "<=", ">", ">=":
		s.spellArguments(e)
		a, b := s.evaluate(e.Args[0]), s.evaluate(e.Args[1])
		if e.Op != "=" || a.sorts&b.sorts&^(nodeSort|textSorts) != 0 {
			condition := s.compare(a, e.Op, b)
			if e.Op == "=" {
				condition = s.equal(a, b)
			}
			if required && a.ranged && b.fixed != nil {
				s.block.limit(a, condition)
			}
			return condition
		}
		if required && (a.fixed != nil || b.fixed != nil) {
			s.block.pinned = append(s.block.pinned, e.Args[0].Node.Var, e.Args[1].Node.Var)
		}
		return s.joinable(a, b)
	}
	return s.effective(s.evaluate(e))
}

// effective returns the effective boolean value (section 17.2.2).
func (g *translator) effective(t sqlTerm) string {
	switch {
	case t.truth != "":
		return t.truth
	case t.pure:
		return "(" + t.number + " <> 0)"
	}
	return firstOf(
		onlyIf(t.is(booleanSort), "("+t.text+" IN ('true', '1'))"),
		onlyIf(t.is(textSorts), "("+t.text+" <> '')"),
		onlyIf(t.is(numberSort), "COALESCE("+t.number+" <> 0, "+t.text+" IN ('INF', '+INF', '-INF'))"))
}

// truthOf is the condition that a well-formed boolean is true.
func (g *translator) truthOf(t sqlTerm) string {
	if t.truth != "" {
		return t.truth
	}
	return onlyIf(t.is(booleanSort), "CASE "+t.text+" WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END")
}

// flagOf is 1 or 0 for a well-formed boolean.
func (g *translator) flagOf(t sqlTerm) string {
	truth := g.truthOf(t)
	if truth == sqlNull {
		return sqlNull
	}
	return g.d.Flag(truth)
}

// applied returns the term of an operator or a function, given those of its arguments.
func (s *scope) applied(e *sparql.Expr, args []sqlTerm) sqlTerm {
	for _, family := range []func(*sparql.Expr, []sqlTerm) (sqlTerm, bool){s.logic, s.arithmetic, s.inspection, s.stringFunction, s.timeFunction, s.cast} {
		if t, ok := family(e, args); ok {
			return t
		}
	}
	form := e.Op
	if _, ok := s.draw(e); ok {
		form += " in the FILTER of an OPTIONAL"
	} else if e.Op == "BNODE" {
		form += " with an argument"
	}
	panic(sparql.Unsupported(e.Pos, form))
}

// draw returns the value of a call that gives a new one every time.
func (g *translator) draw(e *sparql.Expr) (sqlTerm, bool) {
	switch {
	case e.Op == "RAND":
		return g.numeric(g.d.Random(), doubleRank), true
	case e.Op == "STRUUID":
		return g.plain(stringSort, g.d.UUID()), true
	case e.Op == "UUID":
		return g.iriOf(g.d.Concat("'urn:uuid:'", g.d.UUID())), true
	case e.Op == "BNODE" && len(e.Args) == 0:
		return g.plain(nodeSort, g.d.Concat("'_:'", g.d.UUID())), true
	}
	return sqlTerm{}, false
}

func (g *translator) logic(e *sparql.Expr, args []sqlTerm) (sqlTerm, bool) {
	switch e.Op {
	case "&&", "||":
		conditions := make([]string, len(args))
		for i, arg := range args {
			conditions[i] = g.effective(arg)
		}
		if e.Op == "&&" {
			return g.boolean(expr.And(bracketed(conditions)...)), true
		}
		return g.boolean(expr.Or(conditions...)), true
	case "!":
		return g.boolean("NOT " + g.effective(args[0])), true
	case "=":
		return g.boolean(g.equal(args[0], args[1])), true
	case "!=":
		return g.boolean(expr.Not(g.equal(args[0], args[1]))), true
	case "<", "<=", ">", ">=":
		return g.boolean(g.compare(args[0], e.Op, args[1])), true
	case "SAMETERM":
		return g.boolean(onlyIf(allOf(args[0].bound(), args[1].bound()), certainly(g.sameTerm(args[0], args[1])))), true
	case "BOUND":
		return g.boolean(args[0].bound()), true
	case "COALESCE":
		return g.coalesced(keptSpelled(args)...), true
	case "IF":
		test := g.effective(args[0])
		return g.choice([]string{test, "NOT " + test}, keptSpelled(args[1:])), true
	}
	return sqlTerm{}, false
}

// certainly is false where a condition is NULL.
func certainly(condition string) string {
	if condition == "" {
		return expr.Always
	}
	return "COALESCE(" + condition + ", FALSE)"
}

// compare applies an operator of section 17.3 to two terms of the same sort.
func (g *translator) compare(a sqlTerm, op string, b sqlTerm) string {
	var ways []string
	if a.number != sqlNull && b.number != sqlNull {
		ways = append(ways, g.compareNumbers(a, op, b))
	}
	for _, measure := range []func(sqlTerm) string{
		func(t sqlTerm) string { return g.ordered(t.textOf(stringSort)) },
		g.truthOf,
		func(t sqlTerm) string { return g.instant(t, dateTimeSort) },
		func(t sqlTerm) string { return g.instant(t, dateSort) },
		func(t sqlTerm) string { return g.instant(t, otherSort) },
	} {
		if x, y := measure(a), measure(b); x != sqlNull && y != sqlNull {
			ways = append(ways, x+" "+op+" "+y)
		}
	}
	return firstOf(ways...)
}

// ordered makes a text sort by code point.
func (g *translator) ordered(text string) string {
	if text == sqlNull {
		return sqlNull
	}
	return g.d.Ordered(text)
}

// compareNumbers goes by the digits where two numbers that have spellings are one double.
func (g *translator) compareNumbers(a sqlTerm, op string, b sqlTerm) string {
	if a.pure || b.pure {
		return a.number + " " + op + " " + b.number
	}
	return g.d.CompareNumbers(a.number, dialect.Literal{Text: a.text, Datatype: a.datatype}, op, b.number, dialect.Literal{Text: b.text, Datatype: b.datatype})
}

// equal falls back on RDFterm-equal, for which two literals that differ are an
// error (section 17.4.1.7). One with a language is known to differ from all others.
func (g *translator) equal(a, b sqlTerm) string {
	if a.pure && b.number != sqlNull && b.fixed != nil || a.pure && b.pure {
		return equalNumbers(a, b)
	}
	apart := anyOf(a.is(nodeSort|taggedSort), b.is(nodeSort|taggedSort))
	return firstOf(g.compare(a, "=", b), onlyIf(g.sameTerm(a, b), "TRUE"), onlyIf(allOf(a.bound(), b.bound(), apart), "FALSE"))
}

func (g *translator) promoted(a, b string) string {
	switch {
	case isKnownRank(a) && isKnownRank(b):
		return max(a, b)
	case a == integerRank || b == doubleRank:
		return b
	case b == integerRank || a == doubleRank:
		return a
	case a == b || strings.HasSuffix(a, ", "+b+")"):
		// Only the greatest of two ranks ends so, and that has taken b in already.
		return a
	}
	return g.d.Greatest(a, b)
}

// rounded returns a result of arithmetic. A decimal is computed as a double, and then rounded.
func (g *translator) rounded(n, rank string) sqlTerm {
	result := g.d.RoundDecimal(n)
	switch {
	case n == sqlNull || isKnownRank(rank) && rank != decimalRank:
		return g.numeric(n, rank)
	case rank != decimalRank:
		result = "CASE " + rank + " WHEN 2 THEN " + result + " ELSE " + n + " END"
	}
	t := g.numeric(result, rank)
	t.unrounded = n
	return t
}

func (t sqlTerm) operand() string {
	if t.unrounded != "" {
		return t.unrounded
	}
	return t.number
}

func isArithmetic(e *sparql.Expr) bool {
	return slices.Contains([]string{"+", "-", "*", "/", "ABS", "CEIL", "FLOOR", "ROUND"}, e.Op)
}

func (g *translator) arithmetic(e *sparql.Expr, args []sqlTerm) (sqlTerm, bool) {
	if !isArithmetic(e) {
		return sqlTerm{}, false
	}
	a, b := args[0], args[len(args)-1]
	switch {
	case a.number == sqlNull || b.number == sqlNull:
		return unbound, true
	case e.Op == "/" && a.hasAllDigits() && b.hasAllDigits():
		return g.exactQuotient(a, b, g.promoted(g.promoted(a.rank, b.rank), decimalRank)), true
	case e.Op == "/":
		return g.rounded(g.quotient(a.operand(), b.number), g.promoted(g.promoted(a.rank, b.rank), decimalRank)), true
	case len(args) == 2 && needsDigits(a, b):
		return g.exactly(a, e.Op, b), true
	case (e.Op == "-" || e.Op == "+") && len(args) == 1 && needsDigits(a, a):
		return g.exactly(g.numeric("0", integerRank), e.Op, a), true
	case len(args) == 2:
		rank := g.promoted(a.rank, b.rank)
		return g.rounded(g.computed(a.operand(), e.Op, b.operand(), rank), rank), true
	case e.Op == "-":
		return g.numeric(g.computed("0", "-", a.number, a.rank), a.rank), true
	case e.Op == "+" || e.Op != "ABS" && a.rank == integerRank:
		return g.numeric(a.number, a.rank), true
	case needsDigits(a, a):
		return g.exactFunction(e.Op, a), true
	case e.Op == "ROUND":
		return g.numeric(g.d.Round(g.d.Floating(a.number)), a.rank), true
	case a.rank == integerRank:
		return g.numeric("abs("+g.d.Widened(a.number)+")", a.rank), true
	}
	return g.numeric(strings.ToLower(e.Op)+"("+g.d.Floating(a.number)+")", a.rank), true
}

// computed applies +, - or * to two numbers, for a result of some rank.
func (g *translator) computed(a, op, b, rank string) string {
	if rank == integerRank {
		return "(" + g.d.ComputeIntegers(a, op, b) + ")"
	}
	return "(" + g.d.ComputeDoubles(a, op, b) + ")"
}

// quotient divides two numbers as doubles.
func (g *translator) quotient(a, b string) string {
	return "(" + g.d.ComputeDoubles(a+" * 1e0", "/", "NULLIF("+b+", 0)") + ")"
}

// cast converts as section 17.5 does.
func (g *translator) cast(e *sparql.Expr, args []sqlTerm) (sqlTerm, bool) {
	if !strings.HasPrefix(e.Op, "xsd:") {
		return sqlTerm{}, false
	}
	t := args[0]
	text, isString := "trim("+t.text+")", t.is(stringSort)
	switch rank := rankOfDatatype(e.Op); {
	case e.Op == literal.String:
		return g.plain(stringSort, g.str(t)).maybe(), true
	case e.Op == literal.Boolean:
		return g.boolean(firstOf(g.truthOf(t), t.number+" <> 0", onlyIf(isString, g.truthOf(g.plain(booleanSort, text))))), true
	case e.Op == literal.DateTime || e.Op == literal.Date:
		var shapes []string
		for _, shape := range literal.Shapes(e.Op) {
			shapes = append(shapes, g.d.HasShape(text, shape))
		}
		day := onlyIf(allOf(equalSQL(g.d.Text(e.Op), g.d.Text(literal.Date)), t.is(dateTimeSort)), g.d.Concat("substr("+t.text+", 1, 10)", g.d.Zone(t.text)))
		midnight := onlyIf(allOf(equalSQL(g.d.Text(e.Op), g.d.Text(literal.DateTime)), t.is(dateSort)),
			g.d.Concat("substr("+t.text+", 1, 10)", "'T00:00:00'", g.d.Zone(t.text)))
		datatype := g.d.Text(e.Op)
		return g.spelled(sortOf(e.Op),
			firstOf(t.textOf(sortOf(e.Op)), day, midnight, onlyIf(allOf(isString, expr.Or(shapes...)), text)), datatype,
			emptyText).maybe(), true
	case rankDatatypes[rank] == e.Op:
		n, characters := t.number, "0-9.eE+-"
		if rank == decimalRank {
			characters = "0-9.+-"
		} else if rank == integerRank {
			characters = "0-9+-"
		}
		if rank == integerRank && n != sqlNull {
			n = g.d.Truncate(n)
		}
		parsed := onlyIf(allOf(isString, g.d.OnlyOf(text, characters)), g.d.NumberOrNull(dialect.Literal{Text: text, Datatype: "'xsd:double'"}))
		rough := g.numeric(firstOf(n, g.flagOf(t), parsed), rank)
		if rank >= floatRank || t.pure || rough.number == sqlNull {
			return rough, true
		}
		return g.exactCast(t, rough), true
	}
	panic(sparql.Unsupported(e.Pos, "a cast to "+e.Op))
}
