package compiler

import "slices"

// Op is a built-in, by its name in SWRL where it has one.
type Op string

// The tests.
const (
	OpNotEqual       Op = "notEqual"
	OpLess           Op = "lessThan"
	OpLessOrEqual    Op = "lessThanOrEqual"
	OpGreater        Op = "greaterThan"
	OpGreaterOrEqual Op = "greaterThanOrEqual"
	OpContains       Op = "contains"
	OpStartsWith     Op = "startsWith"
	OpEndsWith       Op = "endsWith"
	OpIsIndividual   Op = "isIndividual"
	OpIsLiteral      Op = "isLiteral"
)

// The functions. Those of arithmetic take one or two numbers, and are exact unless one is a double.
const (
	OpEqual         Op = "equal"
	OpAdd           Op = "add"
	OpSubtract      Op = "subtract"
	OpMultiply      Op = "multiply"
	OpDivide        Op = "divide"
	OpIntegerDivide Op = "integerDivide"
	OpMod           Op = "mod"
	OpAbs           Op = "abs"
	OpCeiling       Op = "ceiling"
	OpFloor         Op = "floor"
	OpPower         Op = "pow"
	OpSquareRoot    Op = "sqrt"
	OpConcat        Op = "stringConcat"
	OpLength        Op = "stringLength"
	OpUpperCase     Op = "upperCase"
	OpLowerCase     Op = "lowerCase"
	OpSubstring     Op = "substring"
	OpBefore        Op = "substringBefore"
	OpAfter         Op = "substringAfter"
	OpNewThing      Op = "makeOWLThing"
)

// Arithmetic in doubles is undefined for a number whose magnitude reaches MaxOperand, and
// for a divisor below its reciprocal, so that no result overflows.
const MaxOperand = 1e150

// [OpPower] sums so many terms of each series, keeps so many digits after
// the first, and is undefined from 2 to the MaxBinaryExponent up, and from its reciprocal down.
const (
	PowerTerms        = 18
	PowerDigits       = 12
	MaxBinaryExponent = 498
)

// Call applies a built-in. A function's first term is its result, which it
// binds if nothing has, and else compares. All other terms are bound.
type Call struct {
	Op   Op     `json:"op"`
	Args []Term `json:"args"`
}

var tests = []Op{OpNotEqual, OpLess, OpLessOrEqual, OpGreater, OpGreaterOrEqual, OpContains, OpStartsWith, OpEndsWith, OpIsIndividual, OpIsLiteral}

// Computes reports whether c is a function and not a test.
func (c Call) Computes() bool { return !slices.Contains(tests, c.Op) }

func (c Call) inputs() []Term {
	if c.Computes() {
		return c.Args[1:]
	}
	return c.Args
}
