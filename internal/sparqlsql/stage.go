package sparqlsql

import (
	"strconv"

	"github.com/ontodb/ontodb/internal/dialect"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// The SQL of most calls repeats that of their arguments, so nested calls grow
// exponentially, and a long sum is deeper than an engine can parse. Such an
// expression is computed in stages: its innermost large parts become columns
// behind a fence, and it is translated again, now reading those.

const (
	// stageHeight is the most operators that are nested within one stage.
	stageHeight = 150
	// maxHeight is the most where stages are impossible. It is the depth of expression that SQLite takes.
	maxHeight = 1000
)

// evaluation is the term of an expression.
type evaluation struct {
	sqlTerm
	// height is how deep its operators are nested.
	height int
	// waits says that there is no term yet, since a part must go into an earlier stage.
	waits bool
}

// stage collects what one attempt at an expression wants computed before it.
type stage struct {
	parts []*sparql.Expr
	// numbers holds the numeric values of variables, by the names that [numberOfVariable] gives.
	numbers map[string]sqlTerm
	// wanted may be set without parts, for a variable that should become a column.
	wanted bool
}

// stagedPart says which variable holds a part of an expression.
type stagedPart struct {
	variable string
	// unrounded says that it holds a decimal before its rounding, so that stages change no result.
	unrounded bool
}

// inStages calls translate, which must evaluate expressions in the scope, until
// none needs another stage. It returns the block that the last call read.
func (g *translator) inStages(b *block, translate func(*scope)) *block {
	var variables []string
	var parts []*sparql.Expr
	for {
		s := g.scopeOf(b)
		if b.correlated == nil {
			s.stage = &stage{numbers: map[string]sqlTerm{}}
		}
		translate(s)
		if s.stage == nil || !s.stage.wanted {
			break
		}
		for _, e := range s.stage.parts {
			t, unrounded := g.beforeRounding(s.evaluated[e].sqlTerm)
			part := stagedPart{variable: g.freshNode().Var, unrounded: unrounded}
			b.vars[part.variable], g.staged[e] = t, part
			variables, parts = append(variables, part.variable), append(parts, e)
		}
		for name, t := range s.stage.numbers {
			b.vars[name], variables = t, append(variables, name)
		}
		b = g.fenced(b)
	}
	// A path or an EXISTS may have the same expression translated again, over another block.
	for _, e := range parts {
		delete(g.staged, e)
	}
	for _, name := range variables {
		delete(b.vars, name)
	}
	return b
}

// evaluate returns the term of an expression. It is of no use if the scope then wants a stage.
func (s *scope) evaluate(e *sparql.Expr) sqlTerm {
	if v := s.evaluation(e); !v.waits {
		return v.sqlTerm
	}
	return unbound
}

// evaluation translates each expression once, though IN shares its left side among its comparisons.
func (s *scope) evaluation(e *sparql.Expr) evaluation {
	s.checkInterrupt()
	if part, ok := s.staged[e]; ok {
		t := s.block.term(part.variable)
		if part.unrounded {
			t = s.afterRounding(t)
		}
		return evaluation{sqlTerm: t}
	}
	if e.Op == "" || e.Op == "EXISTS" || s.drawn[e] != "" {
		return s.operand(e)
	}
	known, ok := s.evaluated[e]
	if !ok {
		s.evaluated[e] = s.call(e)
		return s.evaluated[e]
	}
	if !known.waits && s.isCopiedTooOften(reused{shared: e}, known.sqlTerm) {
		s.postpone(e)
	}
	return s.evaluated[e]
}

// operand evaluates an expression that has no arguments.
func (s *scope) operand(e *sparql.Expr) evaluation {
	switch {
	case e.Op == "EXISTS":
		return evaluation{sqlTerm: s.boolean(s.exists(e.Group, e.Pos))}
	case e.Op != "":
		return evaluation{sqlTerm: s.block.term(s.drawn[e])}
	case e.Node.Var == "":
		return evaluation{sqlTerm: s.constant(StoredValue(&s.names, e.Node.Term))}
	}
	t := s.lookup(e.Node.Var, e.Pos)
	if s.isCopiedTooOften(reused{variable: e.Node.Var}, t) && s.isComputed(t) {
		s.stage.wanted = true
		return evaluation{sqlTerm: unbound, waits: true}
	}
	return evaluation{sqlTerm: t}
}

// isComputed reports whether a variable's term is long, and would be short behind a fence.
func (s *scope) isComputed(t sqlTerm) bool { return s.mergedSize(t.witness()) > lightSQL }

// reused identifies a variable or a shared expression.
type reused struct {
	variable string
	shared   *sparql.Expr
}

// isCopiedTooOften counts one more use of a term, and reports whether the copies call for a stage, and can have one.
func (s *scope) isCopiedTooOften(key reused, t sqlTerm) bool {
	if !s.canStage() || t.fixed != nil {
		return false
	}
	before := s.copies[key]
	s.copies[key] += s.mergedSize(t.longest())
	return before > heavySQL
}

// canStage is false in the ON of a join, and once a block reads the query around its EXISTS.
func (s *scope) canStage() bool { return s.stage != nil && s.block.correlated == nil }

// postpone puts an evaluated expression into the stage.
func (s *scope) postpone(e *sparql.Expr) {
	known := s.evaluated[e]
	if !known.waits {
		known.waits = true
		s.evaluated[e] = known
		s.stage.parts, s.stage.wanted = append(s.stage.parts, e), true
	}
}

func numberOfVariable(name string) string { return "_:number of " + name }

// These end the names of the columns that hold a staged number as a [dialect.Decimal].
const (
	exactSuffix  = " exactly"
	placesSuffix = " in places"
)

// argument evaluates an argument of a call. Reading a number from a text takes
// long SQL, so a variable that is an operand very often is read once, in a stage.
func (s *scope) argument(call, arg *sparql.Expr) evaluation {
	if arg.Node.Var == "" || !isArithmetic(call) {
		return s.evaluation(arg)
	}
	name := numberOfVariable(arg.Node.Var)
	if t, staged := s.block.vars[name]; staged {
		if value, isExact := s.block.vars[name+exactSuffix]; isExact {
			t.exact = dialect.Decimal{Value: value.number, Places: s.block.vars[name+placesSuffix].number}
		}
		return evaluation{sqlTerm: t}
	}
	v := s.evaluation(arg)
	if !v.waits && !v.pure && len(v.number) > lightSQL && s.canStage() && s.copies[reused{variable: arg.Node.Var}] > heavySQL {
		number := s.numeric(v.number, v.rank)
		number.isCut = v.isCut
		s.stage.numbers[name], s.stage.wanted = number, true
		if v.hasAllDigits() {
			exact := s.decimalOf(v.sqlTerm)
			s.stage.numbers[name+exactSuffix] = s.numeric(exact.Value, integerRank)
			s.stage.numbers[name+placesSuffix] = s.numeric(exact.Places, integerRank)
		}
		v.waits = true
	}
	return v
}

// call evaluates an operator or a function.
func (s *scope) call(e *sparql.Expr) evaluation {
	s.spellArguments(e)
	args := make([]sqlTerm, len(e.Args))
	result, given := evaluation{sqlTerm: unbound, height: 1}, 0
	// large lists the arguments that are worth a column.
	var large []*sparql.Expr
	for i, arg := range e.Args {
		if result.waits && arg.Op == "" && arg.Node.Var == "" {
			continue
		}
		v := s.argument(e, arg)
		args[i], given = v.sqlTerm, given+len(v.longest())
		if given > maxSQL && !s.canStage() {
			panic(tooMuchSQL(e.Pos))
		}
		result.height, result.waits = max(result.height, v.height+1), result.waits || v.waits
		if v.height > 0 && v.fixed == nil && len(v.longest()) > lightSQL {
			large = append(large, arg)
		}
	}
	if result.waits {
		return result
	}
	if result.height > maxHeight {
		form := "an expression of more than " + strconv.Itoa(maxHeight) + " nested operators in this place"
		panic(sparql.Unsupported(e.Pos, form).Fix("compute it with BIND, outside any OPTIONAL or EXISTS"))
	}
	t := s.applied(e, args)
	size := len(t.longest())
	tooDeep, multiplies := result.height > stageHeight, size > heavySQL && size > given+given/2
	if s.canStage() && len(large) > 0 && (tooDeep || multiplies) {
		for _, arg := range large {
			s.postpone(arg)
		}
		result.waits = true
		return result
	}
	s.checkSize(t.longest(), e.Pos)
	result.sqlTerm = t
	if size <= lightSQL {
		result.height = 1
	}
	return result
}
