package sqlgen

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
)

// ruleFunctions are what the built-ins of rules need of a dialect. They must agree with package reason.
type ruleFunctions interface {
	// towardZero drops a double's fraction, and asInteger converts one that has none.
	towardZero(number string) string
	asInteger(number string) string
	// bounded keeps a number within [compiler.MaxOperand], where an engine may compute with it before testing that.
	bounded(number string) string
	// inBytes makes text compare by code point.
	inBytes(text string) string
	// shiftCase changes the case of ASCII letters only.
	shiftCase(text string, upper bool) string
}

func (mysql) towardZero(n string) string { return "TRUNCATE(" + n + ", 0)" }
func (mysql) asInteger(n string) string  { return "CAST(" + n + " AS SIGNED)" }
func (mysql) inBytes(text string) string { return "CAST(" + text + " AS BINARY)" }

func (mysql) bounded(n string) string {
	return fmt.Sprintf("LEAST(GREATEST(%s, -%[2]g), %[2]g)", n, compiler.MaxOperand)
}

func (mysql) shiftCase(text string, upper bool) string {
	from, to := 'A', 'a'
	if upper {
		from, to = to, from
	}
	for i := range rune(26) {
		text = fmt.Sprintf("REPLACE(%s, '%c', '%c')", text, from+i, to+i)
	}
	return text
}

func (sqlite) towardZero(n string) string {
	return fmt.Sprintf("iif(abs(%[1]s) < 9e18, CAST(%[1]s AS INTEGER) + 0e0, %[1]s)", n)
}

func (sqlite) asInteger(n string) string  { return "CAST(" + n + " AS INTEGER)" }
func (sqlite) bounded(n string) string    { return n }
func (sqlite) inBytes(text string) string { return text }

func (sqlite) shiftCase(text string, upper bool) string {
	return map[bool]string{true: "upper(", false: "lower("}[upper] + text + ")"
}

// builtins spells the calls of one rule. Conditions collects what must hold for them to be defined.
type builtins struct {
	*Schema
	conditions []string
}

// call adds a built-in to the join, binding its result if that is still free.
func (j *join) call(c compiler.Call) {
	b := &builtins{Schema: j.schema}
	args := make([]value, len(c.Args))
	for i, t := range c.Args {
		args[i], _ = j.term(t)
	}
	if c.Computes() {
		result := b.compute(c.Op, args[1:])
		j.where = append(j.where, b.conditions...)
		j.unify(compiler.Atom{Args: c.Args[:1]}, fact{result})
		return
	}
	holds := b.holds(c.Op, args)
	j.where = slices.Concat(j.where, b.conditions, []string{holds})
}

// numberOf returns the condition that v is a number, and that number as a double.
func (b *builtins) numberOf(v value) (condition, number string) {
	switch {
	case v.number != "":
		return "", "(" + v.number + " + 0e0)"
	case v.fixed != nil:
		if n, ok := literal.Parse(v.fixed.Text, v.fixed.Datatype); ok {
			return "", "(" + strconv.FormatFloat(n.Float, 'e', -1, 64) + ")"
		}
	case v.objects != compiler.Individuals && v.datatype != stringType:
		return b.dialect.isNumber(v), b.dialect.real(v)
	}
	return never, "0e0"
}

const stringType = "'" + literal.String + "'"

func (b *builtins) operand(v value) string {
	condition, number := b.numberOf(v)
	if n, err := strconv.ParseFloat(strings.Trim(number, "()"), 64); err == nil && math.Abs(n) < compiler.MaxOperand {
		b.conditions = append(b.conditions, condition)
		return number
	}
	b.conditions = append(b.conditions, condition, fmt.Sprintf("abs(%s) < %g", number, compiler.MaxOperand))
	return b.dialect.bounded(number)
}

func (b *builtins) isWhole(n string) string {
	return fmt.Sprintf("abs(%[1]s) < 9e18 AND %[1]s = %s", n, b.dialect.towardZero(n))
}

func (b *builtins) numberValue(n string) value {
	n = "(" + n + ")"
	return value{
		objects: compiler.Numbers, number: n, lang: "''",
		text:     "CASE WHEN " + b.isWhole(n) + " THEN " + b.dialect.concat(b.dialect.asInteger(n), "''") + " ELSE " + b.dialect.asText(n) + " END",
		datatype: fmt.Sprintf("CASE WHEN %s THEN '%s' ELSE '%s' END", b.isWhole(n), literal.Integer, literal.Double),
	}
}

func stringValue(text string) value {
	return value{objects: compiler.Literals, text: text, datatype: stringType, lang: "''"}
}

// textOf is a value as a string built-in sees it.
func (b *builtins) textOf(v value) string {
	condition, n := b.numberOf(v)
	switch {
	case v.objects == compiler.Individuals || v.datatype == stringType:
		return v.text
	case condition == never:
		return truthSpelled(v)
	case v.objects == compiler.Integers || v.number != "" && v.key == "":
		return v.text
	case v.number != "":
		return b.numberValue(n).text
	}
	return fmt.Sprintf("CASE WHEN %s THEN %s WHEN %s THEN %s ELSE %s END",
		not(condition), truthSpelled(v), b.isWhole(n), b.dialect.concat(b.dialect.asInteger(b.dialect.whole(v)), "''"), b.dialect.asText(n))
}

func (b *builtins) holds(op compiler.Op, args []value) string {
	x, y := args[0], args[len(args)-1]
	d := b.dialect
	switch op {
	case compiler.OpIsIndividual:
		return isIndividual(x)
	case compiler.OpIsLiteral:
		return not(isIndividual(x))
	case compiler.OpNotEqual:
		return not(b.same(x, y))
	case compiler.OpContains:
		return "instr(" + b.dialect.inBytes(b.textOf(x)) + ", " + b.dialect.inBytes(b.textOf(y)) + ") > 0"
	case compiler.OpStartsWith:
		return "instr(" + b.dialect.inBytes(b.textOf(x)) + ", " + b.dialect.inBytes(b.textOf(y)) + ") = 1"
	case compiler.OpEndsWith:
		whole, end := b.textOf(x), b.textOf(y)
		return b.dialect.inBytes("substr("+whole+", "+d.length(whole)+" - "+d.length(end)+" + 1)") + " = " + b.dialect.inBytes(end)
	default:
	}
	sign := map[compiler.Op]string{compiler.OpLess: " < ", compiler.OpLessOrEqual: " <= ", compiler.OpGreater: " > ", compiler.OpGreaterOrEqual: " >= "}[op]
	isX, m := b.numberOf(x)
	isY, n := b.numberOf(y)
	numeric := and(isX, isY, m+sign+n)
	if isX == "" || isY == "" {
		return numeric
	}
	// A time without a zone counts as UTC.
	zone := func(text string) string {
		return b.dialect.inBytes(fmt.Sprintf("CASE WHEN substr(%[1]s, -3, 1) = ':' AND substr(%[1]s, -6, 1) IN ('+', '-') AND substr(%[1]s, -5) <> '00:00' THEN substr(%[1]s, -6) ELSE '' END", text))
	}
	local := func(text string) string {
		return b.dialect.inBytes("replace(replace(replace(" + text + ", 'Z', ''), '+00:00', ''), '-00:00', '')")
	}
	return or(numeric, and(x.datatype+" = "+y.datatype, or(
		and(x.datatype+" IN ('', "+stringType+")", b.dialect.inBytes(x.text)+sign+b.dialect.inBytes(y.text)),
		and(x.datatype+" IN ("+quoteAll([]string{literal.Date, literal.DateTime})+")", zone(x.text)+" = "+zone(y.text), local(x.text)+sign+local(y.text)))))
}

func (b *builtins) floor(n string) string {
	return fmt.Sprintf("(%[1]s - (%[2]s < %[1]s))", b.dialect.towardZero(n), n)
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
		return individual(d.concat(append([]string{"'thing'"}, texts...)...))
	case compiler.OpLength:
		return b.numberValue(d.length(b.textOf(args[0])) + " + 0e0")
	case compiler.OpConcat:
		for _, v := range args {
			texts = append(texts, b.textOf(v))
		}
		return stringValue(d.concat(texts...))
	case compiler.OpUpperCase, compiler.OpLowerCase:
		return stringValue(b.dialect.shiftCase(b.textOf(args[0]), op == compiler.OpUpperCase))
	case compiler.OpBefore, compiler.OpAfter:
		whole, part := b.textOf(args[0]), b.textOf(args[1])
		at := "instr(" + whole + ", " + part + ")"
		rest := map[bool]string{true: "1, " + at + " - 1", false: at + " + " + d.length(part)}[op == compiler.OpBefore]
		return stringValue("CASE WHEN " + at + " > 0 THEN substr(" + whole + ", " + rest + ") ELSE '' END")
	case compiler.OpSubstring:
		// No text is longer than the clamp.
		clamp := func(n string) string {
			return b.dialect.asInteger(fmt.Sprintf("CASE WHEN %[1]s < 1 THEN 1 WHEN %[1]s > 2e9 THEN 2e9 ELSE %[1]s END", n))
		}
		text, start := b.textOf(args[0]), b.floor("("+b.operand(args[1])+" + 5e-1)")
		if len(args) == 3 {
			text = "substr(" + text + ", 1, " + clamp(start+" + "+b.floor("("+b.operand(args[2])+" + 5e-1)")) + " - 1)"
		}
		return stringValue("substr(" + text + ", " + clamp(start) + ")")
	default:
		return b.numberValue(b.arithmetic(op, args))
	}
}

func (b *builtins) arithmetic(op compiler.Op, args []value) string {
	x := b.operand(args[0])
	switch op {
	case compiler.OpAbs:
		return "abs(" + x + ")"
	case compiler.OpFloor:
		return b.floor(x)
	case compiler.OpCeiling:
		return "0e0 - " + b.floor("(0e0 - "+x+")")
	default:
	}
	y := b.operand(args[1])
	if sign, plain := map[compiler.Op]string{compiler.OpAdd: " + ", compiler.OpSubtract: " - ", compiler.OpMultiply: " * "}[op]; plain {
		return x + sign + y
	}
	b.conditions = append(b.conditions, fmt.Sprintf("abs(%s) > %g", y, 1/compiler.MaxOperand))
	quotient := "(" + x + " / " + y + ")"
	switch op {
	case compiler.OpIntegerDivide:
		return b.dialect.towardZero(quotient)
	case compiler.OpMod:
		return x + " - " + y + " * " + b.dialect.towardZero(quotient)
	default:
		return quotient
	}
}
