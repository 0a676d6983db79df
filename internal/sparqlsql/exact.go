package sparqlsql

import (
	"cmp"

	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/literal"
)

// A sum, a difference or a product that may be a decimal is computed twice: exactly, and in doubles.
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

// exactly applies +, - or *.
func (g *translator) exactly(a sqlTerm, op string, b sqlTerm) sqlTerm {
	rough := "(" + cmp.Or(a.rough, a.number) + " " + op + " " + cmp.Or(b.rough, b.number) + ")"
	exact := g.d.ComputeDecimal(g.decimalOf(a), op, g.decimalOf(b))
	t := g.exactResult(g.d.CheckedDecimal(exact, rough), rough, g.promoted(a.rank, b.rank))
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
	each := a.input.add(a.d.CheckedDecimal(a.decimalOf(t), cmp.Or(t.rough, t.number)))
	total := a.d.CheckedDecimal(a.d.SumDecimals(onlyIf(counts, each)), rough)
	return a.exactResult(onlyIf("COUNT("+each+") = COUNT(*)", total), rough, rank)
}
