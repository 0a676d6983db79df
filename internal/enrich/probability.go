package enrich

import (
	"math"
	"strconv"
	"strings"
)

// Probability is held as its natural logarithm, since a large study gives some that are too small for a float64.
type Probability struct{ log float64 }

var (
	certain    = Probability{0}
	impossible = Probability{math.Inf(-1)}
)

// Float is 0 for a probability below about 1e-323.
func (p Probability) Float() float64 { return math.Exp(p.log) }

// Log10 is accurate however small the probability is.
func (p Probability) Log10() float64 { return p.log / math.Ln10 }

// plus adds the probability of another event, which excludes this one.
func (p Probability) plus(other Probability) Probability {
	high, low := max(p.log, other.log), min(p.log, other.log)
	if math.IsInf(low, -1) {
		return Probability{high}
	}
	return Probability{min(0, high+math.Log1p(math.Exp(low-high)))}
}

// times multiplies by a factor, up to certainty.
func (p Probability) times(factor float64) Probability {
	return Probability{min(0, p.log+math.Log(factor))}
}

// Text spells the probability with some significant digits, as in 0.0123 or 4.93e-409.
func (p Probability) Text(digits int) string {
	const smallestExact = -300
	if p.Log10() > smallestExact || p == impossible {
		return strconv.FormatFloat(p.Float(), 'g', digits, 64)
	}
	// The library rounds a number with the same digits, and its exponent is then put right.
	shift := int(p.Log10()) - smallestExact
	shifted := strconv.FormatFloat(math.Pow(10, p.Log10()-float64(shift)), 'g', digits, 64)
	mantissa, exponentText, _ := strings.Cut(shifted, "e")
	exponent, _ := strconv.Atoi(exponentText) // A number this small always has one.
	return mantissa + "e" + strconv.Itoa(exponent+shift)
}
