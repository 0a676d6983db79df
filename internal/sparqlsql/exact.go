package sparqlsql

import (
	"cmp"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/literal"
)

// A result that may be a decimal is computed twice: exactly, and in doubles.
// Its rank picks one of the two. Unlike other results it is not pure, since only a text holds every digit.

// hasAllDigits reports whether t is exact wherever its rank is that of an integer or a decimal.
func (t sqlTerm) hasAllDigits() bool {
	if isKnownRank(t.rank) && t.rank >= floatRank {
		return false
	}
	return !t.pure || t.rank == integerRank || t.exact.Value != ""
}

// needsDigits reports whether arithmetic on two terms can be exact, and would not be in 64-bit integers.
func needsDigits(a, b sqlTerm) bool {
	return a.hasAllDigits() && b.hasAllDigits() && (a.rank != integerRank || b.rank != integerRank)
}

// decimalOf returns the exact value of a term that has all its digits.
func (g *translator) decimalOf(t sqlTerm) dialect.Decimal {
	if t.fixed != nil {
		if x, ok := literal.ParseExact(t.fixed.Text, t.fixed.Datatype); ok {
			return g.d.ConstantDecimal(x)
		}
	}
	switch {
	case t.exact.Value != "":
		return t.exact
	case t.pure:
		return g.d.WholeDecimal(t.number)
	}
	read := g.d.ReadDecimal(t.text)
	read.Value = onlyIf(t.is(numberSort), read.Value)
	return read
}

// inDoubles returns a term's number, as it is when nothing in it is computed exactly.
func (t sqlTerm) inDoubles() string { return cmp.Or(t.rough, t.number) }

// checked returns the exact value of a term that has all its digits, or NULL if the engine has lost one.
func (g *translator) checked(t sqlTerm) string {
	return g.d.CheckedDecimal(g.decimalOf(t), t.inDoubles())
}

// exactly applies +, - or *.
func (g *translator) exactly(a sqlTerm, op string, b sqlTerm) sqlTerm {
	x, y := g.decimalOf(a), g.decimalOf(b)
	rough, rank := g.computed(a.inDoubles(), op, b.inDoubles(), doubleRank), g.promoted(a.rank, b.rank)
	switch {
	case !a.isCut && !b.isCut:
		return g.exactTerm(g.d.ComputeDecimal(x, op, y), rough, rank)
	case op == "*":
		return g.cutTerm(g.d.CutProduct(x, y), rough, rank)
	}
	return g.cutTerm(g.d.ComputeDecimal(x, op, y), rough, rank)
}

// exactQuotient divides two terms that have all their digits.
func (g *translator) exactQuotient(a, b sqlTerm, rank string) sqlTerm {
	rough := g.quotient(a.inDoubles(), b.inDoubles())
	return g.cutTerm(g.d.DivideDecimals(g.checked(a), g.checked(b)), rough, rank)
}

// shownPlaces is where a result that comes of a quotient is rounded. The next operator gets more, so 1 / 3 * 3 is 1.
const shownPlaces = 18

// cutTerm is [translator.exactTerm] for such a result.
func (g *translator) cutTerm(exact dialect.Decimal, rough, rank string) sqlTerm {
	t := g.exactTerm(g.d.RoundedDecimal(exact, shownPlaces), rough, rank)
	t.exact, t.isCut = exact, true
	return t
}

// beforeRounding returns a result as the next operator gets it, and false if that is the result itself.
func (g *translator) beforeRounding(t sqlTerm) (sqlTerm, bool) {
	switch {
	case t.unrounded != "":
		return g.numeric(t.unrounded, t.rank), true
	case t.isCut && t.exact.Value != "":
		whole := g.exactTerm(t.exact, t.inDoubles(), t.rank)
		whole.isCut = true
		return whole, true
	}
	return t, false
}

// afterRounding undoes [translator.beforeRounding].
func (g *translator) afterRounding(t sqlTerm) sqlTerm {
	if t.isCut {
		return g.cutTerm(g.decimalOf(t), t.number, t.rank)
	}
	return g.rounded(t.number, t.rank)
}

// exactFunction applies ABS, CEIL, FLOOR or ROUND.
func (g *translator) exactFunction(name string, a sqlTerm) sqlTerm {
	x, rough := g.decimalOf(a), strings.ToLower(name)+"("+g.d.Floating(a.inDoubles())+")"
	if a.isCut && name == "ABS" {
		return g.cutTerm(g.d.ApplyDecimal(dialect.DecimalAbs, x), rough, a.rank)
	}
	if a.isCut {
		x = g.d.RoundedDecimal(x, shownPlaces)
	}
	function := dialect.DecimalFloor
	switch name {
	case "ABS":
		function = dialect.DecimalAbs
	case "CEIL":
		function = dialect.DecimalCeiling
	case "ROUND":
		x = g.d.ComputeDecimal(x, "+", g.d.ConstantDecimal(literal.Exact{Fraction: "5"}))
		rough = g.d.Round(g.d.Floating(a.inDoubles()))
	}
	return g.exactTerm(g.d.ApplyDecimal(function, x), rough, a.rank)
}

// exactCast converts a term to an integer or a decimal. Rough is the cast in doubles, which serves for what has no digits to keep.
func (g *translator) exactCast(t, rough sqlTerm) sqlTerm {
	text := "trim(" + t.text + ")"
	// The sum spells a decimal without the zeros that say nothing.
	read := g.d.ComputeDecimal(g.d.ReadDecimal(text), "+", g.d.ConstantDecimal(literal.Exact{}))
	if rough.rank == integerRank {
		read = g.d.CutDecimal(read, 0)
	}
	hasDigits := allOf(t.is(numberSort|stringSort), g.d.IsExact(dialect.Literal{Text: text, Datatype: t.datatype}))
	spelled := dialect.If(hasDigits, g.d.DecimalText(g.d.CheckedDecimal(read, rough.number)), rough.text)
	cast := g.spelled(numberSort, onlyIf(rough.bound(), spelled), rough.datatype, emptyText).maybe()
	cast.rank, cast.computed, cast.isCut = rough.rank, true, t.isCut
	return cast
}

// exactTerm returns the term of a result, which the next operator can take as it is.
func (g *translator) exactTerm(exact dialect.Decimal, rough, rank string) sqlTerm {
	t := g.exactResult(g.d.CheckedDecimal(exact, rough), rough, rank)
	t.exact, t.rough = exact, rough
	return t
}

// exactResult returns the term of a checked decimal, or of the double if the rank calls for that.
func (g *translator) exactResult(value, rough, rank string) sqlTerm {
	t := g.numeric(rough, rank)
	t.pure, t.computed = false, true
	t.text, t.number = g.d.DecimalText(value), g.d.DecimalNumber(value)
	if !isKnownRank(rank) {
		isExact := rank + " < " + floatRank
		t.text, t.number = dialect.If(isExact, t.text, g.d.AsText(rough)), dialect.If(isExact, t.number, rough)
	}
	return t
}

// exactSum is SUM over the rows that meet a condition. Rough is the sum in doubles.
func (a *grouping) exactSum(t sqlTerm, counts, rough, rank string) sqlTerm {
	each := a.input.add(a.checked(t))
	total := a.d.SumDecimals(onlyIf(counts, each)).Value
	// A sum is only ever divided before it becomes a column, and that does not ask for its places.
	sum := dialect.Decimal{Value: onlyIf("COUNT("+each+") = COUNT(*)", total), Places: "0"}
	if t.isCut {
		return a.cutTerm(sum, rough, rank)
	}
	return a.exactTerm(sum, rough, rank)
}

// exactAverage divides such a sum by a count. The average of no rows is 0.
func (a *grouping) exactAverage(sum sqlTerm, count, rank string) sqlTerm {
	return a.exactQuotient(sum, a.numeric(a.d.Greatest(count, "1"), integerRank), rank)
}

// digitKeys returns the sort keys that order a term's numbers where they are one double.
func (g *translator) digitKeys(t sqlTerm) (ascending, descending string) {
	if t.number == sqlNull {
		return sqlNull, sqlNull
	}
	ascending, descending = g.d.DigitKeys(t.text, g.d.SortableDigits(t.text))
	return onlyIf(t.is(numberSort), ascending), onlyIf(t.is(numberSort), descending)
}
