package compiler

import (
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/internal/literal"
)

// The limits of exact arithmetic.
const (
	// MaxDigits is the most digits in an operand or a result, on both sides of the point together.
	MaxDigits = 45
	// MaxWorkingDigits is the most in two factors together, and in a dividend with the zeros that its quotient needs.
	MaxWorkingDigits = 64
	// QuotientDigits is how many places, and how many significant digits, a quotient has at least before it is cut off.
	QuotientDigits = 18
)

// Overflow is the result of exact arithmetic that passes its limits, and of any arithmetic on that result.
// It is no number, and a [Check] rule refuses it.
func Overflow() Value {
	return Value{Text: "more than " + strconv.Itoa(MaxDigits) + " digits", Datatype: literal.Decimal}
}

var exactOps = []Op{OpAdd, OpSubtract, OpMultiply, OpDivide, OpIntegerDivide, OpMod, OpAbs, OpCeiling, OpFloor}

// IsExact reports whether a function is exact on decimals and integers.
func (op Op) IsExact() bool { return slices.Contains(exactOps, op) }

// MaxExactCalls is the most built-ins in a rule whose arithmetic is exact. One statement of SQL has no room for more.
const MaxExactCalls = 20

// ComputesInDoubles reports whether r has more than [MaxExactCalls].
func (r *Rule) ComputesInDoubles() bool { return len(r.Calls) > MaxExactCalls }

// ChecksOverflow reports whether r is the rule that refuses an [Overflow] in another one's arithmetic.
func (r *Rule) ChecksOverflow() bool {
	return r.Kind == Check && len(r.Calls) > 0 && len(r.Tests) > 0 && r.Tests[len(r.Tests)-1].Term == r.Calls[len(r.Calls)-1].Args[0]
}

// WithExactValues returns p, or if it has [Program.RoughValues], a copy that has not.
func (p *Program) WithExactValues() *Program {
	if !p.RoughValues {
		return p
	}
	next := *p
	next.RoughValues, next.Rules = false, slices.Clone(p.Rules)
	next.settleOverflowChecks()
	return &next
}

// settleOverflowChecks gives the rules that compute the checks that they lack, and drops those of rules that are gone.
func (p *Program) settleOverflowChecks() {
	if p.RoughValues {
		return
	}
	var checks []Rule
	wanted := map[string]bool{}
	for i := range p.Rules {
		for _, check := range overflowChecks(&p.Rules[i]) {
			checks, wanted[ruleKey(&check)] = append(checks, check), true
		}
	}
	present := map[string]bool{}
	p.Rules = slices.DeleteFunc(p.Rules, func(r Rule) bool {
		if !r.ChecksOverflow() {
			return false
		}
		present[ruleKey(&r)] = true
		return !wanted[ruleKey(&r)]
	})
	for _, check := range checks {
		if key := ruleKey(&check); !present[key] {
			present[key], p.Rules = true, append(p.Rules, check)
		}
	}
}

// overflowChecks returns a check for each result that is put to another use than more arithmetic.
func overflowChecks(r *Rule) (checks []Rule) {
	if r.ChecksOverflow() || r.ComputesInDoubles() {
		return nil
	}
	for i, call := range r.Calls {
		if !call.Op.IsExact() || onlyFeedsArithmetic(r, i) {
			continue
		}
		// A later condition on what is known before the call still keeps the rule from applying.
		check := Rule{Kind: Check, Body: r.Body, Calls: slices.Clone(r.Calls[:i]), Distinct: r.Distinct, Origin: r.Origin}
		result := Term{Var: check.Variables()}
		isUnknown := func(t Term) bool { return t.Value == nil && t.Var >= result.Var }
		for _, later := range r.Calls[i+1:] {
			if !slices.ContainsFunc(later.Args, isUnknown) {
				check.Calls = append(check.Calls, later)
			}
		}
		if slices.ContainsFunc(check.Distinct, isUnknown) {
			check.Distinct = nil
		}
		check.Calls = append(check.Calls, Call{call.Op, append([]Term{result}, call.inputs()...)})
		check.Tests = slices.DeleteFunc(slices.Clone(r.Tests), func(t Test) bool { return isUnknown(t.Term) })
		check.Tests = append(check.Tests, Test{Term: result, Ranges: []Range{{Datatype: literal.Decimal}}, Outside: true})
		checks = append(checks, check)
	}
	return checks
}

// onlyFeedsArithmetic reports whether a call's result is new, and an overflow there would show in a later result before anything else saw it.
func onlyFeedsArithmetic(r *Rule, i int) bool {
	result := r.Calls[i].Args[0]
	before := Rule{Body: r.Body, Calls: r.Calls[:i]}
	if result.Value != nil || result.Var < before.Variables() {
		return false
	}
	next := slices.IndexFunc(r.Calls[i+1:], func(c Call) bool { return slices.Contains(c.Args, result) })
	return next >= 0 && r.Calls[i+1+next].Op.IsExact() && slices.Contains(r.Calls[i+1+next].inputs(), result)
}
