package literal

import (
	"cmp"
	"math/big"
	"strconv"
	"strings"
)

// ShortDigits is how many digits any double keeps. An exact number with no more is one value with the double that is nearest to it.
const ShortDigits = 15

// A whole power or square root is an integer only below these. From there on, rounding may have made it whole.
const (
	ExactPowerLimit = 1e13
	ExactRootLimit  = 1e7
)

// Exact is a number that keeps every digit.
type Exact struct {
	Negative bool
	// Whole and Fraction are the digits before and after the point, without the zeros that say nothing.
	Whole, Fraction string
}

// IsFloating reports whether a datatype's numbers are approximate.
func IsFloating(datatype string) bool { return datatype == Double || datatype == "xsd:float" }

// ParseExact returns the value of a decimal or an integer. A spelling with an exponent is that of a double.
func ParseExact(text, datatype string) (Exact, bool) {
	if !IsNumeric(datatype) || IsFloating(datatype) || strings.ContainsAny(text, "eE") || !numberPattern.MatchString(text) {
		return Exact{}, false
	}
	whole, fraction, _ := strings.Cut(strings.TrimLeft(text, "+-"), ".")
	x := Exact{Whole: strings.TrimLeft(whole, "0"), Fraction: strings.TrimRight(fraction, "0")}
	x.Negative = text[0] == '-' && x.Len() > 0
	return x, true
}

// ParseLong is [ParseExact] for a number with more than [ShortDigits].
func ParseLong(text, datatype string) (Exact, bool) {
	if len(text) <= ShortDigits {
		return Exact{}, false
	}
	x, ok := ParseExact(text, datatype)
	return x, ok && x.Len() > ShortDigits
}

// Scaled returns an integer, with so many of its digits put after the point.
func Scaled(n *big.Int, places int) Exact {
	digits := strings.Repeat("0", places) + new(big.Int).Abs(n).String()
	point := len(digits) - places
	return Exact{Negative: n.Sign() < 0, Whole: strings.TrimLeft(digits[:point], "0"), Fraction: strings.TrimRight(digits[point:], "0")}
}

// Len counts the digits on both sides of the point.
func (x Exact) Len() int { return len(x.Whole) + len(x.Fraction) }

func (x Exact) String() string {
	text := cmp.Or(x.Whole, "0")
	if x.Fraction != "" {
		text += "." + x.Fraction
	}
	if x.Negative {
		return "-" + text
	}
	return text
}

// Compare orders two exact numbers.
func (x Exact) Compare(y Exact) int {
	order := 1
	if x.Negative == y.Negative {
		order = cmp.Or(cmp.Compare(len(x.Whole), len(y.Whole)), cmp.Compare(x.Whole, y.Whole), cmp.Compare(x.Fraction, y.Fraction))
	}
	if x.Negative {
		return -order
	}
	return order
}

// Nearest returns the double that is nearest to a numeric literal. Unlike [Parse], it takes an integer of any length.
func Nearest(text, datatype string) (float64, bool) {
	if !IsNumeric(datatype) || !numberPattern.MatchString(text) {
		return 0, false
	}
	f, err := strconv.ParseFloat(text, 64)
	return f, err == nil
}

// scaledTo returns the integer that x becomes when its point moves right by some places, no fewer than it has.
func (x Exact) scaledTo(places int) *big.Int {
	n, _ := new(big.Int).SetString("0"+x.Whole+x.Fraction+strings.Repeat("0", places-len(x.Fraction)), 10)
	if x.Negative {
		n.Neg(n)
	}
	return n
}

// Plus returns the sum of two numbers.
func (x Exact) Plus(y Exact) Exact {
	places := max(len(x.Fraction), len(y.Fraction))
	return Scaled(new(big.Int).Add(x.scaledTo(places), y.scaledTo(places)), places)
}

// Minus returns the difference of two numbers.
func (x Exact) Minus(y Exact) Exact {
	y.Negative = !y.Negative
	return x.Plus(y)
}

// QuotientPlaces is where [Exact.Over] cuts a quotient off.
const QuotientPlaces = 27

// Over returns a quotient, and false if y is zero.
func (x Exact) Over(y Exact) (Exact, bool) {
	if y.Len() == 0 {
		return Exact{}, false
	}
	places := max(len(x.Fraction), len(y.Fraction))
	return Scaled(new(big.Int).Quo(x.scaledTo(places+QuotientPlaces), y.scaledTo(places)), QuotientPlaces), true
}

// Cut drops the digits after some places.
func (x Exact) Cut(places int) Exact {
	x.Fraction = strings.TrimRight(x.Fraction[:min(places, len(x.Fraction))], "0")
	x.Negative = x.Negative && x.Len() > 0
	return x
}

// Round rounds to some places. A half goes away from zero.
func (x Exact) Round(places int) Exact {
	half := Exact{Negative: x.Negative, Fraction: strings.Repeat("0", places) + "5"}
	return x.Plus(half).Cut(places)
}

// Abs returns x without its sign.
func (x Exact) Abs() Exact {
	x.Negative = false
	return x
}

var one = Exact{Whole: "1"}

// Floor returns the greatest integer that is not above x.
func (x Exact) Floor() Exact {
	if x.Negative && x.Fraction != "" {
		return x.Cut(0).Minus(one)
	}
	return x.Cut(0)
}

// Ceiling returns the least integer that is not below x.
func (x Exact) Ceiling() Exact {
	if !x.Negative && x.Fraction != "" {
		return x.Cut(0).Plus(one)
	}
	return x.Cut(0)
}

// Times returns the product of two numbers.
func (x Exact) Times(y Exact) Exact {
	placesX, placesY := len(x.Fraction), len(y.Fraction)
	return Scaled(new(big.Int).Mul(x.scaledTo(placesX), y.scaledTo(placesY)), placesX+placesY)
}
