package reason

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
)

// exactArithmetic computes with decimals and integers exactly, and in doubles if an operand is one.
func (s semantics) exactArithmetic(op compiler.Op, args []compiler.Value) (result compiler.Value, defined bool) {
	var numbers []literal.Exact
	for _, v := range args {
		if _, isNumber := s.nearest(v); !isNumber && v != compiler.Overflow() {
			return result, false
		}
		if x, isExact := literal.ParseExact(v.Text, v.Datatype); isExact {
			numbers = append(numbers, x)
		}
	}
	switch {
	case slices.Contains(args, compiler.Overflow()):
		return compiler.Overflow(), true
	case len(numbers) < len(args):
		return s.arithmetic(op, args)
	}
	x, y := numbers[0], numbers[len(numbers)-1]
	if y.Len() == 0 && (op == compiler.OpDivide || op == compiler.OpIntegerDivide || op == compiler.OpMod) {
		return result, false
	}
	z, fits := exactly(op, x, y)
	if !fits || max(x.Len(), y.Len(), z.Len()) > compiler.MaxDigits {
		return compiler.Overflow(), true
	}
	result = compiler.Value{Text: z.String(), Datatype: literal.Integer}
	isWhole := op == compiler.OpIntegerDivide || op == compiler.OpFloor || op == compiler.OpCeiling
	if !isWhole && (op == compiler.OpDivide || slices.ContainsFunc(args, func(v compiler.Value) bool { return v.Datatype == literal.Decimal })) {
		result.Datatype = literal.Decimal
	}
	return result, true
}

// unscaled returns a number without its point and with more zeros, and counts its digits.
func unscaled(x literal.Exact, zeros int) (*big.Int, int) {
	digits := strings.TrimLeft(x.Whole+x.Fraction+strings.Repeat("0", zeros), "0")
	n, _ := new(big.Int).SetString("0"+digits, 10)
	if x.Negative {
		n.Neg(n)
	}
	return n, len(digits)
}

// exactly applies a function, and says whether the digits that it worked with kept their limits.
func exactly(op compiler.Op, x, y literal.Exact) (z literal.Exact, fits bool) {
	a, lengthA := unscaled(x, 0)
	b, lengthB := unscaled(y, 0)
	placesX, placesY := len(x.Fraction), len(y.Fraction)
	switch op {
	case compiler.OpAbs:
		return x.Abs(), true
	case compiler.OpFloor:
		return x.Floor(), true
	case compiler.OpCeiling:
		return x.Ceiling(), true
	case compiler.OpMultiply:
		return literal.Scaled(a.Mul(a, b), placesX+placesY), lengthA+lengthB <= compiler.MaxWorkingDigits
	case compiler.OpDivide:
		zeros := max(0, compiler.QuotientDigits+lengthB-lengthA, compiler.QuotientDigits+placesY-placesX)
		a, lengthA = unscaled(x, zeros)
		return literal.Scaled(a.Quo(a, b), placesX-placesY+zeros), lengthA <= compiler.MaxWorkingDigits
	default:
	}
	places := max(placesX, placesY)
	a, lengthA = unscaled(x, places-placesX)
	b, lengthB = unscaled(y, places-placesY)
	switch op {
	case compiler.OpAdd:
		a.Add(a, b)
	case compiler.OpSubtract:
		a.Sub(a, b)
	case compiler.OpMod:
		a.Rem(a, b)
	default:
		a, places = a.Quo(a, b), 0
	}
	return literal.Scaled(a, places), max(lengthA, lengthB) <= compiler.MaxDigits
}

func (s semantics) squareRoot(args []compiler.Value) (compiler.Value, bool) {
	numbers, defined := s.operands(args)
	if !defined || numbers[0] != 0 && numbers[0] <= 1/compiler.MaxOperand {
		return compiler.Value{}, false
	}
	return roundedValue(math.Sqrt(numbers[0]), literal.ExactRootLimit), true
}

// roundedValue is [numberValue], but gives a double from the limit on.
func roundedValue(f, limit float64) compiler.Value {
	v := numberValue(f)
	if math.Abs(f) >= limit {
		v.Datatype = literal.Double
	}
	return v
}

// power sums the series of the logarithm and of the exponential, as the SQL does step by step. Engines round their own
// pow differently, or lack it. Each conversion to float64 keeps a product from being fused with a sum.
func (s semantics) power(args []compiler.Value) (compiler.Value, bool) {
	numbers, defined := s.operands(args)
	if !defined {
		return compiler.Value{}, false
	}
	x, y := numbers[0], numbers[1]
	switch {
	case x == 0 && y == 0:
		return numberValue(1), true
	case x == 0:
		return numberValue(0), y > 0
	case math.Abs(x) <= 1/compiler.MaxOperand, x < 0 && y != math.Trunc(y):
		return compiler.Value{}, false
	}
	half, exponent := math.Frexp(math.Abs(x))
	z := (2*half - 1) / (2*half + 1)
	var series float64
	for k := compiler.PowerTerms; k >= 0; k-- {
		series = float64(series*float64(z*z)) + 1/float64(2*k+1)
	}
	binaryLog := float64(y * (float64(exponent-1) + float64(2*z*series)/math.Ln2))
	if math.Abs(binaryLog) >= compiler.MaxBinaryExponent {
		return compiler.Value{}, false
	}
	whole := math.Floor(binaryLog)
	rest := float64((binaryLog - whole) * math.Ln2)
	series = 1
	for k := compiler.PowerTerms; k >= 1; k-- {
		series = float64(series*rest)/float64(k) + 1
	}
	// The last digits are noise, and are rounded away.
	places := compiler.PowerDigits - int(whole)*30103/100000
	digits := math.Floor(float64(math.Ldexp(series, int(whole))*powerOfTen(1, places)) + 0.5)
	if x < 0 && y/2 != math.Trunc(y/2) {
		digits = -digits
	}
	return roundedValue(powerOfTen(int64(digits), -places), literal.ExactPowerLimit), true
}

func powerOfTen(factor int64, exponent int) float64 {
	f, _ := strconv.ParseFloat(strconv.FormatInt(factor, 10)+"e"+strconv.Itoa(exponent), 64)
	return f
}
