package sqlgen

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
)

// builtins spells the calls of one rule. Conditions collects what must hold for them to be defined.
type builtins struct {
	speller
	*steps
	conditions []string
}

// call adds a built-in to the join, binding its result if that is still free.
func (j *join) call(c compiler.Call, inDoubles bool) {
	b := &builtins{speller: j.speller, steps: &j.steps}
	args := make([]value, len(c.Args))
	for i, t := range c.Args {
		args[i], _ = j.valueOf(t)
	}
	if c.Computes() {
		b.rough = b.rough || inDoubles
		result := b.compute(c.Op, args[1:])
		j.Where = append(j.Where, b.conditions...)
		j.unify(compiler.Atom{Args: c.Args[:1]}, fact{result})
		return
	}
	holds := b.holds(c.Op, args)
	j.Where = slices.Concat(j.Where, b.conditions, []string{holds})
}

// numberOf returns the condition that v is a number, and that number as a double.
func (b *builtins) numberOf(v value) (condition, number string) {
	switch {
	case v.number != "":
		return "", b.dialect.AsDouble(v.number)
	case v.fixed != nil:
		if n, ok := literal.Nearest(v.fixed.Text, v.fixed.Datatype); ok && (!b.rough || !literal.Unbounded(v.fixed.Text)) {
			return "", b.dialect.Floating("(" + strconv.FormatFloat(n, 'e', -1, 64) + ")")
		}
	case v.objects != compiler.Individuals && v.datatype != stringType:
		return b.isNumber(v.literal()), b.dialect.Real(v.literal())
	}
	return expr.Never, b.dialect.Floating("0e0")
}

const stringType = "'" + literal.String + "'"

func (b *builtins) operand(v value) string {
	condition, number := b.numberOf(v)
	if n, err := strconv.ParseFloat(strings.Trim(number, "()"), 64); err == nil && math.Abs(n) < compiler.MaxOperand {
		b.conditions = append(b.conditions, condition)
		return number
	}
	b.conditions = append(b.conditions, condition, fmt.Sprintf("abs(%s) < %g", number, compiler.MaxOperand))
	return b.dialect.Bounded(number)
}

func (b *builtins) numberValue(n string) value {
	n = "(" + n + ")"
	return value{
		objects: compiler.Numbers, number: n, lang: "''",
		text:     "CASE WHEN " + b.dialect.IsWhole(n) + " THEN " + b.dialect.Concat(b.dialect.AsInteger(n), "''") + " ELSE " + b.dialect.AsText(n) + " END",
		datatype: fmt.Sprintf("CASE WHEN %s THEN '%s' ELSE '%s' END", b.dialect.IsWhole(n), literal.Integer, literal.Double),
	}
}

func stringValue(text string) value {
	return value{objects: compiler.Literals, text: text, datatype: stringType, lang: "''"}
}

// textOf is a value as a string built-in sees it.
func (b *builtins) textOf(v value) string {
	condition, n := b.numberOf(v)
	if b.rough || condition == expr.Never || v.objects == compiler.Integers || v.isFormula() {
		return b.roughTextOf(v)
	}
	return dialect.If(expr.And(condition, b.dialect.IsExact(v.literal()), n+" <> 0"), b.dialect.ExactText(v.text), b.roughTextOf(v))
}

// roughTextOf spells a number as the double that is nearest.
func (b *builtins) roughTextOf(v value) string {
	condition, n := b.numberOf(v)
	switch {
	case v.objects == compiler.Individuals || v.datatype == stringType:
		return v.text
	case condition == expr.Never:
		return dialect.TruthSpelled(v.literal())
	case v.objects == compiler.Integers || v.number != "" && v.key == "":
		return v.text
	case v.number != "":
		return b.numberValue(n).text
	}
	return fmt.Sprintf("CASE WHEN %s THEN %s WHEN %s THEN %s ELSE %s END",
		expr.Not(condition), dialect.TruthSpelled(v.literal()), b.dialect.IsWhole(n),
		b.dialect.Concat(b.dialect.AsInteger(b.dialect.Whole(v.literal())), "''"), b.dialect.AsText(n))
}

func (b *builtins) holds(op compiler.Op, args []value) string {
	x, y := args[0], args[len(args)-1]
	d := b.dialect
	switch op {
	case compiler.OpIsIndividual:
		return isIndividual(x)
	case compiler.OpIsLiteral:
		return expr.Not(isIndividual(x))
	case compiler.OpNotEqual:
		return expr.Not(b.same(x, y))
	case compiler.OpContains:
		return d.Contains(d.Exact(b.textOf(x)), d.Exact(b.textOf(y)))
	case compiler.OpStartsWith:
		return d.StartsWith(d.Exact(b.textOf(x)), d.Exact(b.textOf(y)))
	case compiler.OpEndsWith:
		whole, end := b.textOf(x), b.textOf(y)
		return d.Exact(d.Suffix(whole, end)) + " = " + d.Exact(end)
	default:
	}
	sign := map[compiler.Op]string{compiler.OpLess: " < ", compiler.OpLessOrEqual: " <= ", compiler.OpGreater: " > ", compiler.OpGreaterOrEqual: " >= "}[op]
	isX, m := b.numberOf(x)
	isY, n := b.numberOf(y)
	numeric := expr.And(isX, isY, m+sign+n)
	switch {
	case b.rough, x.isFormula(), y.isFormula():
	case isX == expr.Never || isY == expr.Never:
		numeric = expr.Never
	default:
		numeric = expr.And(isX, isY, d.CompareNumbers(m, x.literal(), strings.TrimSpace(sign), n, y.literal()))
	}
	if isX == "" || isY == "" {
		return numeric
	}
	texts := expr.And(x.datatype+" IN ('', "+stringType+")", d.Exact(x.text)+sign+d.Exact(y.text))
	if !b.rough {
		return expr.Or(numeric, expr.And(x.datatype+" = "+y.datatype, texts), b.inTimeOrder(x, sign, y))
	}
	return expr.Or(numeric, expr.And(x.datatype+" = "+y.datatype, expr.Or(texts,
		expr.And(x.datatype+" IN ("+expr.QuoteAll([]string{literal.Date, literal.DateTime})+")", d.CompareInZone(x.text, strings.TrimSpace(sign), y.text)))))
}

// inTimeOrder holds if two literals of one [literal.Timeline] are in the order that a sign names.
func (b *builtins) inTimeOrder(x value, sign string, y value) string {
	var timelines, instants []string
	for _, v := range []value{x, y} {
		instant := b.dialect.AnyInstant(v.literal())
		if v.fixed != nil {
			at, isTime := literal.ParseInstant(v.fixed.Text, v.fixed.Datatype)
			if !isTime {
				return expr.Never
			}
			instant = b.dialect.Text(at.Sortable())
		}
		if v.objects == compiler.Individuals || v.datatype == stringType || v.datatype == decimalType {
			return expr.Never
		}
		timelines, instants = append(timelines, "replace("+v.datatype+", 'Stamp', '')"), append(instants, instant)
	}
	return expr.And(timelines[0]+" = "+timelines[1], instants[0]+sign+instants[1])
}

func (b *builtins) compute(op compiler.Op, args []value) value {
	d := b.dialect
	var texts []string
	switch op {
	case compiler.OpEqual:
		return args[0]
	case compiler.OpNewThing:
		for _, v := range args {
			texts = append(texts, "'/'", "replace(replace("+b.textOf(v)+", '~', '~~'), '/', '~-')")
		}
		return individual(d.Concat(append([]string{"'thing'"}, texts...)...))
	case compiler.OpLength:
		if !b.rough {
			b.next()
			return namedLiteral(b.text(d.Concat(d.Length(b.textOf(args[0])), "''")), integerType)
		}
		return b.numberValue(d.Floating(d.Length(b.textOf(args[0])) + " + 0e0"))
	case compiler.OpConcat:
		for _, v := range args {
			texts = append(texts, b.textOf(v))
		}
		return stringValue(d.Concat(texts...))
	case compiler.OpUpperCase:
		return stringValue(d.UpperASCII(b.textOf(args[0])))
	case compiler.OpLowerCase:
		return stringValue(d.LowerASCII(b.textOf(args[0])))
	case compiler.OpBefore, compiler.OpAfter:
		whole, part := b.textOf(args[0]), b.textOf(args[1])
		found := d.Before(whole, part)
		if op == compiler.OpAfter {
			found = d.After(whole, part)
		}
		return stringValue("CASE WHEN " + d.Contains(whole, part) + " THEN " + found + " ELSE '' END")
	case compiler.OpSubstring:
		start, length := b.operand(args[1]), ""
		if len(args) == 3 {
			length = b.operand(args[2])
		}
		return stringValue(d.ClampedSubstring(b.textOf(args[0]), start, length))
	case compiler.OpSquareRoot:
		return b.squareRoot(args[0])
	case compiler.OpPower:
		return b.power(args[0], args[1])
	default:
	}
	switch {
	case !op.IsExact():
		return b.timeFunction(op, args)
	case b.rough:
		return b.numberValue(b.arithmetic(op, args))
	}
	return b.exactArithmetic(op, args)
}

// arithmetic computes in doubles.
func (b *builtins) arithmetic(op compiler.Op, args []value) string {
	x := b.operand(args[0])
	switch op {
	case compiler.OpAbs:
		return "abs(" + x + ")"
	case compiler.OpFloor:
		return b.dialect.Floor(x)
	case compiler.OpCeiling:
		return b.dialect.Ceiling(x)
	default:
	}
	y := b.operand(args[1])
	if sign, plain := map[compiler.Op]string{compiler.OpAdd: " + ", compiler.OpSubtract: " - "}[op]; plain {
		return x + sign + y
	}
	if op == compiler.OpMultiply {
		return b.dialect.ComputeDoubles(x, "*", y)
	}
	b.conditions = append(b.conditions, fmt.Sprintf("abs(%s) > %g", y, 1/compiler.MaxOperand))
	quotient := "(" + b.dialect.ComputeDoubles(x, "/", y) + ")"
	switch op {
	case compiler.OpIntegerDivide:
		return b.dialect.TowardZero(quotient)
	case compiler.OpMod:
		return x + " - " + y + " * " + b.dialect.TowardZero(quotient)
	default:
		return quotient
	}
}
