package classify

import "github.com/ontodb/ontodb/owl"

// The reasons for which a class expression is used only where it stands spelled out on both sides.
const (
	gapUnion       = "a union on the right needs reasoning by cases"
	gapEnumeration = "an enumeration on the right needs reasoning by cases, or equality"
	gapComplement  = "a complement on the left needs reasoning by cases"
	gapUniversal   = "only, max and exactly on the left need reasoning by cases"
	gapCount       = "a count above one is not reasoned with"
	gapMalformed   = "a class expression in it is malformed"
	gapUniversally = "the property that links everything is reasoned with only in part"
	gapAnywhere    = "the property that links everything is reasoned with only in part, in an ontology with inverses or only"
)

func fillerOf(e *owl.Expression) *owl.Expression {
	if len(e.Operands) == 0 {
		return &thing
	}
	return &e.Operands[0]
}

func isLiteralEnumeration(e *owl.Expression) bool {
	return e.Op == owl.OneOf && len(e.Values) > 0 && e.Values[0].Datatype != ""
}

// given reads an expression on the right of a subsumption.
func (x *index) given(e *owl.Expression) concept {
	switch e.Op {
	case owl.Named:
		return x.class(e)
	case owl.Datatype:
		return x.givenData(x.datatype(e))
	case owl.And:
		all := top
		for i := range e.Operands {
			all = x.givenBoth(all, x.given(&e.Operands[i]))
		}
		return x.spelled(all, e)
	case owl.Or:
		return x.givenUnion(e)
	case owl.Not:
		return x.givenComplement(e, &e.Operands[0])
	case owl.OneOf:
		return x.givenEnumeration(e)
	case owl.HasValue:
		return x.givenSome(x.of(e.Property), x.givenData(x.value(e.Values[0])), e)
	case owl.HasSelf:
		return x.givenSelf(x.of(e.Property))
	case owl.Only:
		return x.givenUniversal(e)
	case owl.Some:
		return x.givenExistential(e)
	case owl.AtLeast:
		return x.givenMinimum(e)
	case owl.AtMost:
		return x.givenMaximum(e)
	case owl.Exactly:
		spelled, _ := x.bySpelling(e, kindOpaque, true)
		return x.spelled(x.givenBoth(x.givenBoth(x.givenMinimum(e), x.givenMaximum(e)), spelled), e)
	default:
		x.gap(gapMalformed)
		return top
	}
}

func (x *index) givenBoth(a, b concept) concept {
	a, b = min(a, b), max(a, b)
	if a == b || a == top {
		return b
	}
	c, isNew := x.shaped(shape{kind: kindAnd, given: true, filler: a, other: b}, nil)
	if isNew {
		x.at(c).implies = []concept{a, b}
	}
	return c
}

func (x *index) givenUnion(e *owl.Expression) concept {
	switch len(e.Operands) {
	case 0:
		return bottom
	case 1:
		return x.given(&e.Operands[0])
	}
	for i := range e.Operands {
		// A rule infers a branch when the others are ruled out.
		x.attach(x.given(&e.Operands[i]))
	}
	x.gap(gapUnion)
	c, _ := x.bySpelling(e, kindOr, true)
	return c
}

func (x *index) givenComplement(e, inside *owl.Expression) concept {
	if inside.Op == owl.Not {
		return x.given(&inside.Operands[0])
	}
	excluded := x.recognized(inside)
	c, isNew := x.bySpelling(e, kindNot, true)
	if isNew {
		x.imply(x.both(c, excluded), bottom)
	}
	return c
}

func (x *index) givenEnumeration(e *owl.Expression) concept {
	switch {
	case len(e.Values) == 0:
		return bottom
	case isLiteralEnumeration(e) && len(e.Values) == 1:
		return x.givenData(x.value(e.Values[0]))
	case isLiteralEnumeration(e):
		return x.givenData(x.datatype(e))
	}
	x.gap(gapEnumeration)
	if len(e.Values) == 1 {
		return x.value(e.Values[0])
	}
	c, _ := x.bySpelling(e, kindOpaque, true)
	return c
}

func (x *index) givenSelf(r role) concept {
	x.linking.add(r)
	x.linking.add(r.inverse())
	return x.self(r)
}

func (x *index) givenUniversal(e *owl.Expression) concept {
	if isUniversal(e.Property) {
		x.gap(gapUniversally)
	}
	known := len(x.concepts)
	c := x.givenOnly(x.of(e.Property), x.given(fillerOf(e)), e)
	if int(c) >= known {
		spelled, _ := x.bySpelling(e, kindOpaque, true)
		x.imply(c, spelled)
	}
	return c
}

func (x *index) givenExistential(e *owl.Expression) concept {
	filler := fillerOf(e)
	if filler.Op == owl.OneOf && len(filler.Values) == 1 {
		return x.given(&owl.Expression{Op: owl.HasValue, Property: e.Property, Values: filler.Values})
	}
	return x.givenSome(x.of(e.Property), x.given(filler), e)
}

func (x *index) givenMinimum(e *owl.Expression) concept {
	if e.Count == 0 {
		return top
	}
	some := x.givenExistential(existential(e))
	if e.Count == 1 {
		return some
	}
	minimum := withOperator(e, owl.AtLeast)
	spelled, _ := x.bySpelling(minimum, kindOpaque, true)
	return x.spelled(x.givenBoth(some, spelled), minimum)
}

func (x *index) givenMaximum(e *owl.Expression) concept {
	maximum := withOperator(e, owl.AtMost)
	if e.Count == 0 {
		return x.givenComplement(maximum, existential(e))
	}
	if e.Count > 1 {
		x.gap(gapCount)
	}
	x.at(x.recognized(fillerOf(e))).joined = true
	x.maximums = append(x.maximums, roleAxiom{x.of(e.Property), x.axiom})
	c, _ := x.bySpelling(maximum, kindOpaque, true)
	return c
}

func withOperator(e *owl.Expression, op owl.Operator) *owl.Expression {
	other := *e
	other.Op = op
	return &other
}

// existential returns "some" for the property and the filler of a count.
func existential(e *owl.Expression) *owl.Expression {
	return &owl.Expression{Op: owl.Some, Property: e.Property, Operands: []owl.Expression{*fillerOf(e)}}
}

// recognized reads an expression on the left of a subsumption.
func (x *index) recognized(e *owl.Expression) concept {
	if isUniversal(e.Property) && (e.Op == owl.HasValue || e.Op == owl.HasSelf) {
		return top
	}
	switch e.Op {
	case owl.Named:
		return x.class(e)
	case owl.Datatype:
		return x.recognizedData(x.datatype(e))
	case owl.And:
		all := top
		for i := range e.Operands {
			all = x.both(all, x.recognized(&e.Operands[i]))
		}
		return x.spelled(all, e)
	case owl.Or, owl.OneOf:
		return x.recognizedUnion(e)
	case owl.HasValue:
		return x.recognizedSome(x.of(e.Property), x.recognizedData(x.value(e.Values[0])), e)
	case owl.HasSelf:
		return x.self(x.of(e.Property))
	case owl.Some:
		return x.recognizedExistential(e)
	case owl.AtLeast:
		return x.recognizedMinimum(e)
	case owl.Not:
		if inside := &e.Operands[0]; inside.Op == owl.Not {
			return x.recognized(&inside.Operands[0])
		}
		x.gap(gapComplement)
	case owl.Only, owl.AtMost, owl.Exactly:
		x.gap(gapUniversal)
	default:
		x.gap(gapMalformed)
		return x.add(shape{}, e)
	}
	c, _ := x.bySpelling(e, kindOpaque, false)
	return c
}

func (x *index) recognizedUnion(e *owl.Expression) concept {
	var branches []concept
	for i := range e.Operands {
		branches = append(branches, x.recognized(&e.Operands[i]))
	}
	for _, v := range e.Values {
		branches = append(branches, x.recognizedData(x.value(v)))
	}
	if len(branches) == 1 {
		return branches[0]
	}
	c, isNew := x.bySpelling(e, kindOr, false)
	if isNew {
		x.includeIn(c, branches)
	}
	return c
}

func (x *index) recognizedExistential(e *owl.Expression) concept {
	filler := x.recognized(fillerOf(e))
	if !isUniversal(e.Property) {
		return x.recognizedSome(x.of(e.Property), filler, e)
	}
	x.gap(gapAnywhere)
	c, isNew := x.shaped(shape{kind: kindAnywhere, filler: filler}, e)
	if isNew {
		x.imply(filler, c)
		x.pass(c, anyRole, c)
	}
	return c
}

func (x *index) recognizedMinimum(e *owl.Expression) concept {
	switch e.Count {
	case 0:
		return top
	case 1:
		return x.recognizedExistential(e)
	}
	x.gap(gapCount)
	c, _ := x.bySpelling(e, kindOpaque, false)
	return c
}
