package compiler

import (
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/owl"
)

const (
	// A rule's unions are multiplied out to maxRuleBodies alternatives, and
	// unions that no hidden class can stand for to maxBodies.
	maxRuleBodies = 4096
	maxBodies     = 65_536
	// A trigger cannot name a computed value, so its SQL repeats the formula at
	// each use. These bound the copies in one formula, and how deep it is nested.
	maxCopies    = 10_000
	maxCallDepth = 200
)

// conjoined is [product], but gives no bodies, and omits the axiom, if they would multiply past [maxBodies].
func (c *compilation) conjoined(as, bs []body) []body {
	var both []body
	for i := range as {
		both = append(both, product(as[i:i+1], bs)...)
		if len(both) > max(maxBodies, len(as), len(bs)) {
			c.omit("its unions combine in more than " + strconv.Itoa(maxBodies) + " ways")
			return nil
		}
	}
	return both
}

// premise is an atom of a rule's body that is no built-in, with the bodies that prove it.
type premise struct {
	atom   owl.Atom
	args   []Term
	bodies []body
}

// allPremises returns the bodies that prove all of a rule's premises. If their
// unions would multiply too far, those about each term become one hidden class.
func (c *compilation) allPremises(premises []premise) []body {
	ways, longest := 1, 0
	for _, p := range premises {
		ways, longest = min(ways*len(p.bodies), 1<<30), max(longest, len(p.bodies))
	}
	if ways > max(maxRuleBodies, longest) {
		premises = c.withUnionsHidden(premises)
	}
	bodies := []body{{}}
	for _, p := range premises {
		bodies = c.conjoined(bodies, p.bodies)
	}
	return bodies
}

func (c *compilation) withUnionsHidden(premises []premise) []premise {
	var kept []premise
	var terms []Term
	unions := map[Term][]owl.Expression{}
	for _, p := range premises {
		x := p.args[0]
		if len(p.bodies) < 2 || isDataRange(p.atom.Class) || !canHide(p.bodies, x) {
			kept = append(kept, p)
			continue
		}
		if !slices.Contains(terms, x) {
			terms = append(terms, x)
		}
		unions[x] = append(unions[x], complementIf(p.atom.Negated, p.atom.Class))
	}
	for _, x := range terms {
		all := owl.Expression{Op: owl.And, Operands: unions[x]}
		hidden := c.hide(all.Format(c.display), c.left(all, x), x)
		kept = append(kept, premise{bodies: []body{body{}.with(hidden)}})
	}
	return kept
}

// repeats says about how many times the SQL of a function spells an argument, where that is more than once.
var repeats = map[Op]int{OpIntegerDivide: 3, OpMod: 4, OpFloor: 7, OpCeiling: 7, OpBefore: 3, OpAfter: 3}

// isTooIntricate reports whether ordered calls build on each other so far that no engine could take their SQL.
func isTooIntricate(calls []Call) bool {
	type formula struct {
		copies, depth int
		isNumber      bool
	}
	formulas := map[Term]formula{}
	for _, call := range calls {
		if _, known := formulas[call.Args[0]]; known || !call.Computes() {
			continue
		}
		takesText := slices.Contains([]Op{OpConcat, OpLength, OpUpperCase, OpLowerCase, OpSubstring, OpBefore, OpAfter, OpNewThing}, call.Op)
		result := formula{isNumber: !takesText || call.Op == OpLength}
		for _, t := range call.inputs() {
			input, times := formulas[t], max(1, repeats[call.Op])
			if takesText && input.isNumber {
				// Spelling a number, or rounding it to a place in a text, takes several tests.
				times *= 7
			}
			result.copies += times * max(1, input.copies)
			result.depth = max(result.depth, input.depth+1)
		}
		if call.Op == OpEqual {
			result = formulas[call.Args[1]]
		}
		if result.copies > maxCopies || result.depth > maxCallDepth {
			return true
		}
		formulas[call.Args[0]] = result
	}
	return false
}
