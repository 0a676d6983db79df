package reason

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
)

// semantics says what values are, and runs the built-ins on them. Those here and in sqlgen must agree.
type semantics struct {
	// rough is [compiler.Program.RoughValues].
	rough bool
}

func (s semantics) canonical(v compiler.Value) compiler.Value {
	if s.rough {
		v.Text, v.Datatype = literal.RoughCanonical(v.Text, v.Datatype)
	} else {
		v.Text, v.Datatype = literal.Canonical(v.Text, v.Datatype)
	}
	return v
}

// nearest returns a number as a double.
func (s semantics) nearest(v compiler.Value) (float64, bool) {
	if s.rough {
		n, ok := literal.Parse(v.Text, v.Datatype)
		return n.Float, ok
	}
	return literal.Nearest(v.Text, v.Datatype)
}

// textOf is a value as a string built-in sees it.
func (s semantics) textOf(v compiler.Value) string {
	if x, isExact := literal.ParseExact(v.Text, v.Datatype); isExact && !s.rough {
		return x.String()
	}
	if n, ok := literal.Parse(v.Text, v.Datatype); ok && !n.Whole {
		return strconv.FormatFloat(n.Float, 'f', -1, 64)
	}
	text, _ := literal.RoughCanonical(v.Text, v.Datatype)
	return text
}

func (s semantics) holds(op compiler.Op, args []compiler.Value) bool {
	a, b := args[0], args[len(args)-1]
	switch op {
	case compiler.OpIsIndividual:
		return a.Datatype == ""
	case compiler.OpIsLiteral:
		return a.Datatype != ""
	case compiler.OpNotEqual:
		return s.canonical(a) != s.canonical(b)
	case compiler.OpContains:
		return strings.Contains(s.textOf(a), s.textOf(b))
	case compiler.OpStartsWith:
		return strings.HasPrefix(s.textOf(a), s.textOf(b))
	case compiler.OpEndsWith:
		return strings.HasSuffix(s.textOf(a), s.textOf(b))
	default:
	}
	switch order, comparable := s.compare(a, b); {
	case !comparable:
		return false
	case order < 0:
		return op == compiler.OpLess || op == compiler.OpLessOrEqual
	case order > 0:
		return op == compiler.OpGreater || op == compiler.OpGreaterOrEqual
	}
	return op == compiler.OpLessOrEqual || op == compiler.OpGreaterOrEqual
}

// compare orders two numbers, two names, two strings, or two dates or times.
func (s semantics) compare(a, b compiler.Value) (order int, comparable bool) {
	if s.rough || a.Datatype == "" || a.Datatype == literal.String {
		return roughlyCompare(a, b)
	}
	return literal.Compare(a.Text, a.Datatype, b.Text, b.Datatype)
}

// roughlyCompare takes numbers as doubles, and times as the texts of one zone.
func roughlyCompare(a, b compiler.Value) (order int, comparable bool) {
	m, okA := literal.Parse(a.Text, a.Datatype)
	n, okB := literal.Parse(b.Text, b.Datatype)
	switch {
	case okA && okB:
		return literal.Number{Float: m.Float}.Compare(literal.Number{Float: n.Float}), true
	case a.Datatype != b.Datatype:
		return 0, false
	case a.Datatype == literal.Date || a.Datatype == literal.DateTime:
		x, y := withoutUTC.Replace(a.Text), withoutUTC.Replace(b.Text)
		return strings.Compare(x, y), zoneOf(x) == zoneOf(y)
	}
	return strings.Compare(a.Text, b.Text), a.Datatype == "" || a.Datatype == literal.String
}

// A time without a zone counts as UTC.
var withoutUTC = strings.NewReplacer("Z", "", "+00:00", "", "-00:00", "")

func zoneOf(text string) string {
	if n := len(text); n >= 6 && text[n-3] == ':' && (text[n-6] == '+' || text[n-6] == '-') {
		return text[n-6:]
	}
	return ""
}

func numberValue(f float64) compiler.Value {
	if f == math.Trunc(f) && math.Abs(f) < 9e18 {
		return compiler.Value{Text: strconv.FormatInt(int64(f), 10), Datatype: literal.Integer}
	}
	return compiler.Value{Text: strconv.FormatFloat(f, 'g', -1, 64), Datatype: literal.Double}
}

func (s semantics) operands(args []compiler.Value) (numbers []float64, defined bool) {
	for _, v := range args {
		n, ok := s.nearest(v)
		if !ok || math.Abs(n) >= compiler.MaxOperand {
			return nil, false
		}
		numbers = append(numbers, n)
	}
	return numbers, true
}

var thingEscapes = strings.NewReplacer("~", "~~", "/", "~-")

func (s semantics) compute(op compiler.Op, args []compiler.Value) (result compiler.Value, defined bool) {
	var text string
	switch op {
	case compiler.OpEqual:
		return args[0], true
	case compiler.OpNewThing:
		text = "thing"
		for _, v := range args {
			text += "/" + thingEscapes.Replace(s.textOf(v))
		}
		return compiler.Value{Text: text}, true
	case compiler.OpLength:
		return numberValue(float64(utf8.RuneCountInString(s.textOf(args[0])))), true
	case compiler.OpConcat:
		for _, v := range args {
			text += s.textOf(v)
		}
	case compiler.OpUpperCase:
		text = shiftLetters(s.textOf(args[0]), 'a', 'A')
	case compiler.OpLowerCase:
		text = shiftLetters(s.textOf(args[0]), 'A', 'a')
	case compiler.OpBefore, compiler.OpAfter:
		before, after, found := strings.Cut(s.textOf(args[0]), s.textOf(args[1]))
		text = after
		if found && op == compiler.OpBefore {
			text = before
		}
	case compiler.OpSubstring:
		bounds, ok := s.operands(args[1:])
		if !ok {
			return result, false
		}
		start, end := math.Floor(bounds[0]+0.5), math.Inf(1)
		if len(bounds) == 2 {
			end = start + math.Floor(bounds[1]+0.5)
		}
		for i, r := range []rune(s.textOf(args[0])) {
			if place := float64(i + 1); start <= place && place < end {
				text += string(r)
			}
		}
	case compiler.OpSquareRoot:
		return s.squareRoot(args)
	case compiler.OpPower:
		return s.power(args)
	default:
		switch {
		case !op.IsExact():
			return timeFunction(op, args)
		case s.rough:
			return s.arithmetic(op, args)
		}
		return s.exactArithmetic(op, args)
	}
	return compiler.Value{Text: text, Datatype: literal.String}, true
}

// shiftLetters changes the case of ASCII letters, the only ones that SQLite knows.
func shiftLetters(text string, from, to rune) string {
	return strings.Map(func(r rune) rune {
		if from <= r && r < from+26 {
			return r - from + to
		}
		return r
	}, text)
}

// arithmetic computes in doubles.
func (s semantics) arithmetic(op compiler.Op, args []compiler.Value) (compiler.Value, bool) {
	numbers, defined := s.operands(args)
	if !defined {
		return compiler.Value{}, false
	}
	a, b := numbers[0], numbers[len(numbers)-1]
	divisible := math.Abs(b) > 1/compiler.MaxOperand
	switch op {
	case compiler.OpAdd:
		return numberValue(a + b), true
	case compiler.OpSubtract:
		return numberValue(a - b), true
	case compiler.OpMultiply:
		return numberValue(a * b), true
	case compiler.OpDivide:
		return numberValue(a / b), divisible
	case compiler.OpIntegerDivide:
		return numberValue(math.Trunc(a / b)), divisible
	case compiler.OpMod:
		// The conversion keeps the product from being fused with the difference, which no engine does.
		return numberValue(a - float64(b*math.Trunc(a/b))), divisible
	case compiler.OpAbs:
		return numberValue(math.Abs(a)), true
	case compiler.OpCeiling:
		return numberValue(math.Ceil(a)), true
	default:
		return numberValue(math.Floor(a)), true
	}
}
