package compiler

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
)

const manyArgs = 64

// arities gives the fewest and the most arguments of each built-in that a rule may name.
var arities = map[Op][2]int{
	OpEqual: {2, 2}, OpNotEqual: {2, 2}, OpLess: {2, 2}, OpLessOrEqual: {2, 2}, OpGreater: {2, 2}, OpGreaterOrEqual: {2, 2},
	OpAdd: {3, manyArgs}, OpMultiply: {3, manyArgs}, OpSubtract: {3, 3}, OpDivide: {3, 3}, OpIntegerDivide: {3, 3}, OpMod: {3, 3}, OpPower: {3, 3},
	"unaryPlus": {2, 2}, "unaryMinus": {2, 2}, OpAbs: {2, 2}, OpCeiling: {2, 2}, OpFloor: {2, 2}, "round": {2, 2},
	OpConcat: {2, manyArgs}, OpLength: {2, 2}, OpUpperCase: {2, 2}, OpLowerCase: {2, 2}, OpSubstring: {3, 4}, OpBefore: {3, 3}, OpAfter: {3, 3},
	OpContains: {2, 2}, OpStartsWith: {2, 2}, OpEndsWith: {2, 2}, "containsIgnoreCase": {2, 2}, "stringEqualIgnoreCase": {2, 2},
	OpNewThing: {2, manyArgs}, OpSquareRoot: {2, 2},
}

func (c *compilation) refuse(cause, remedy string) {
	at := c.axiom.At
	c.refusals = append(c.refusals, diag.At(diag.Pos{File: at.File, Line: at.Line}, diag.Input, "%s, in the rule %s", cause, c.axiom.Format(c.display)).Fix("%s", remedy))
}

// implication compiles a SWRL rule.
func (c *compilation) implication(r *owl.Rule) {
	variables := map[string]Term{}
	terms := func(a owl.Atom) []Term {
		out := make([]Term, len(a.Args))
		for i, argument := range a.Args {
			if _, known := variables[argument.Variable]; !known {
				variables[argument.Variable] = c.variable()
			}
			out[i] = variables[argument.Variable]
			if argument.Variable == "" {
				out[i] = c.constant(argument.Value)
			}
		}
		return out
	}
	var premises []premise
	var comparisons [][]body
	var calls []Call
	for _, a := range r.Body {
		if isComparison(a) {
			args := terms(a)
			comparisons = append(comparisons, c.comparisonWays(a.Builtin, args[0], args[1]))
		} else if a.Builtin == "" {
			args := terms(a)
			premises = append(premises, premise{a, args, c.premise(a, args)})
		} else if more := c.builtin(a, terms(a)); more != nil {
			calls = append(calls, more...)
		} else {
			return
		}
	}
	var needed []Term
	for _, a := range r.Head {
		needed = append(needed, terms(a)...)
	}
	var bodies []body
	for _, b := range c.allPremises(premises) {
		bodies = append(bodies, c.withComparisons(b, comparisons, calls, needed)...)
	}
	for _, b := range bodies {
		if unbound, safe := b.order(calls, needed); !safe {
			for name, t := range variables {
				if t == unbound {
					c.refuse("nothing gives ?"+name+" a value", "use it in a class or property of the body, or as the first argument of a built-in that computes it")
				}
			}
			return
		}
		c.measureDurations(&b)
		if isTooIntricate(b.calls) {
			c.omit("its built-ins build on each other too far for one statement of SQL, so part of the formula needs a rule and a property of its own")
			return
		}
		if len(r.Head) == 0 {
			c.deny(b)
		}
		for _, a := range r.Head {
			c.conclusion(b, a, terms(a))
		}
	}
}

func isComparison(a owl.Atom) bool {
	return IsEqualityProperty(a.Builtin) && !a.Negated && len(a.Args) == 2
}

func complementIf(negated bool, e owl.Expression) owl.Expression {
	if negated {
		return owl.Expression{Op: owl.Not, Operands: []owl.Expression{e}}
	}
	return e
}

// propertyAtom returns an atom of a property, or of its negation.
func (c *compilation) propertyAtom(a owl.Atom, args []Term) (Atom, bool) {
	atom, ok := c.link(a.Property, args[0], args[1])
	if ok && a.Negated {
		if atom, ok = c.negation(atom); !ok {
			c.omit(c.Predicate(atom.Relation).Name + " has no negative table")
		}
	}
	return atom, ok
}

func (c *compilation) premise(a owl.Atom, args []Term) []body {
	if a.Property.IRI == "" {
		return c.left(complementIf(a.Negated, a.Class), args[0])
	}
	if atom, ok := c.propertyAtom(a, args); ok {
		return []body{body{}.with(atom)}
	}
	return nil
}

func (c *compilation) conclusion(b body, a owl.Atom, args []Term) {
	switch {
	case isComparison(a) && (a.Builtin == owl.SameAs || c.Options.Equality):
		c.infer(b, c.comparison(a.Builtin, args[0], args[1]))
		c.noteBareLink(a.Builtin)
	case a.Builtin == owl.DifferentFrom && !c.Options.Equality:
		// Different names are different things already, and one name cannot differ from itself.
		b.calls = slices.Concat(b.calls, []Call{{OpEqual, args}})
		c.deny(b)
	case a.Builtin != "":
		c.omit("a built-in cannot be concluded")
	case a.Property.IRI == "":
		c.right(b, complementIf(a.Negated, a.Class), args[0])
	default:
		if head, ok := c.propertyAtom(a, args); ok {
			c.infer(b, head)
		}
	}
}

// order gives b the calls besides its own, each after those that compute its inputs. If some
// input, test or needed term would have no value, it returns that one.
func (b *body) order(calls []Call, needed []Term) (unbound Term, safe bool) {
	bound := map[Term]bool{}
	for _, a := range b.atoms {
		for _, t := range a.Args {
			bound[t] = true
		}
	}
	open := func(t Term) bool { return t.Value == nil && !bound[t] && b.fixed[t.Var].Value == nil }
	calls, b.calls = slices.Concat(b.calls, calls), nil
	for len(calls) > 0 {
		next := slices.IndexFunc(calls, func(call Call) bool {
			return !slices.ContainsFunc(call.inputs(), open) || call.Op == OpEqual && !open(call.Args[0])
		})
		if next < 0 {
			// The first variable that no call computes is the one to name.
			for _, call := range calls {
				needed = append(needed, call.inputs()...)
			}
			computed := func(t Term) bool {
				return slices.ContainsFunc(calls, func(call Call) bool { return call.Computes() && call.Args[0] == t })
			}
			needed = slices.DeleteFunc(needed, func(t Term) bool { return !open(t) })
			return needed[max(0, slices.IndexFunc(needed, func(t Term) bool { return !computed(t) }))], false
		}
		call := calls[next]
		if call.Op == OpEqual && open(call.Args[1]) {
			call.Args = []Term{call.Args[1], call.Args[0]}
		}
		bound[call.Args[0]], b.calls, calls = true, append(b.calls, call), slices.Delete(calls, next, next+1)
	}
	for _, t := range b.tests {
		needed = append(slices.Clip(needed), t.Term)
	}
	if i := slices.IndexFunc(needed, open); i >= 0 {
		return needed[i], false
	}
	return Term{}, true
}

// maxPower is the greatest constant exponent for which a power is written as products, and so is exact.
const maxPower = 8

// builtin returns the calls of a built-in atom, or nil if it cannot be enforced.
func (c *compilation) builtin(a owl.Atom, args []Term) []Call {
	local, standard := strings.CutPrefix(a.Builtin, owl.Builtins)
	op := map[string]Op{owl.SameAs: OpEqual, owl.DifferentFrom: OpNotEqual, owl.MakeThing: OpNewThing, owl.SquareRoot: OpSquareRoot}[a.Builtin]
	if standard {
		op = Op(local)
	}
	arity, known := arities[op]
	if timeBuiltins[op] != nil {
		arity, known = [2]int{3, 3}, true
	}
	switch {
	case !known || a.Negated:
		c.omit("the built-in " + map[bool]string{true: "not "}[a.Negated] + c.display(a.Builtin) + " is not supported")
		return nil
	case len(args) < arity[0] || len(args) > arity[1]:
		c.omit(fmt.Sprintf("%s cannot take %d arguments", c.display(a.Builtin), len(args)))
		return nil
	}
	var calls []Call
	apply := func(op Op, inputs ...Term) Term {
		result := c.variable()
		calls = append(calls, Call{op, append([]Term{result}, inputs...)})
		return result
	}
	number := func(text string) Term { return Term{Value: &Value{Text: text, Datatype: literal.Integer}} }
	last := Call{op, args}
	if compose := timeBuiltins[op]; compose != nil {
		function, inputs := compose(apply, args[1], args[2])
		last = Call{function, append(args[:1:1], inputs...)}
	}
	switch op {
	case OpPower:
		var exponent literal.Number
		if v := args[2].Value; v != nil {
			exponent, _ = literal.Parse(v.Text, v.Datatype)
		}
		switch {
		case exponent.Float == 0.5:
			last = Call{OpSquareRoot, args[:2]}
		case exponent.Whole && exponent.Int >= 0 && exponent.Int <= maxPower:
			// Ones make up the two factors that a product needs.
			factors := slices.Repeat(args[1:2], int(exponent.Int))
			last = Call{OpMultiply, slices.Concat(args[:1], slices.Repeat([]Term{number("1")}, max(0, 2-len(factors))), factors)}
		}
	case "unaryPlus":
		last = Call{OpAdd, []Term{args[0], number("0"), args[1]}}
	case "unaryMinus":
		last = Call{OpSubtract, []Term{args[0], number("0"), args[1]}}
	case "round":
		last = Call{OpFloor, []Term{args[0], apply(OpAdd, args[1], Term{Value: &Value{Text: "0.5", Datatype: literal.Decimal}})}}
	case "containsIgnoreCase":
		last = Call{OpContains, []Term{apply(OpLowerCase, args[0]), apply(OpLowerCase, args[1])}}
	case "stringEqualIgnoreCase":
		last = Call{OpEqual, []Term{apply(OpLowerCase, args[0]), apply(OpLowerCase, args[1])}}
	default:
	}
	for (last.Op == OpAdd || last.Op == OpMultiply) && len(last.Args) > 3 {
		last.Args = slices.Concat([]Term{last.Args[0], apply(last.Op, last.Args[1], last.Args[2])}, last.Args[3:])
	}
	return append(calls, last)
}

// column is one place of a relation.
type column struct {
	relation Relation
	place    int
}

// endlessRules refuses each rule whose new values can flow back into the
// columns that they were computed from. Without such a rule the fixpoint is
// finite; the condition is known as weak acyclicity.
func (c *compilation) endlessRules() []error {
	if !slices.ContainsFunc(c.Rules, func(r Rule) bool { return len(r.Calls) > 0 }) {
		return nil
	}
	type edge struct {
		from, to column
		rule     int
	}
	flows := map[column][]column{}
	var creative []edge
	for i := range c.Rules {
		r := &c.Rules[i]
		if r.Kind != Infer && r.Kind != Require {
			continue
		}
		sources, computed := map[Term][]column{}, map[Term]bool{}
		for _, a := range r.Body {
			for place, t := range a.Args {
				sources[t] = append(sources[t], column{a.Relation, place})
			}
		}
		for _, call := range r.Calls {
			if result := call.Args[0]; call.Computes() && sources[result] == nil && result.Value == nil {
				computed[result] = call.Op != OpEqual || computed[call.Args[1]]
				for _, input := range call.inputs() {
					sources[result] = append(sources[result], sources[input]...)
				}
			}
		}
		for place, t := range r.Head.Args {
			for _, from := range sources[t] {
				to := column{r.Head.Relation, place}
				flows[from] = append(flows[from], to)
				if computed[t] {
					creative = append(creative, edge{from, to, i})
				}
			}
		}
	}
	var refusals []error
	refused := map[int]bool{}
	for _, e := range creative {
		reached := map[column]bool{e.to: true}
		for open := []column{e.to}; len(open) > 0; open = open[1:] {
			for _, next := range flows[open[0]] {
				if !reached[next] {
					reached[next], open = true, append(open, next)
				}
			}
		}
		if index := c.Rules[e.rule].Origin; reached[e.from] && !refused[index] {
			refused[index] = true
			origin := c.Origins[index]
			refusals = append(refusals, diag.At(diag.Pos{File: origin.File, Line: origin.Line}, diag.Input,
				"recursion through a built-in: a new value in %s can reach %s and be computed from again, without end, in the rule %s", c.Name(e.to.relation), c.Name(e.from.relation), origin.Text).
				Fix("conclude a class or property that does not lead back to the rule's own body"))
		}
	}
	return refusals
}
