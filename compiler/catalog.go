package compiler

// Catalog fetches the parts of a stored Program as they are asked for, so that a small
// command need not read a large ontology. It is ontodb's own, and may change.
//
// After a failure it gives empty values, and the transaction that it reads in fails.
type Catalog interface {
	PredicateCount() int
	Predicate(index int) *Predicate
	Rule(index int) *Rule
	Origin(index int) Origin
	// Whole reads everything. It returns nil after a failure.
	Whole() *Program
}

// PredicateCount is the length of [Program.Predicates].
func (p *Program) PredicateCount() int {
	if p.Catalog != nil {
		return p.Catalog.PredicateCount()
	}
	return len(p.Predicates)
}

// Rule returns one of [Program.Rules].
func (p *Program) Rule(index int) *Rule {
	if p.Catalog != nil {
		return p.Catalog.Rule(index)
	}
	return &p.Rules[index]
}

// Origin returns one of [Program.Origins].
func (p *Program) Origin(index int) Origin {
	if p.Catalog != nil {
		return p.Catalog.Origin(index)
	}
	return p.Origins[index]
}

// ReadAll fills in the lists that a Program with a [Program.Catalog] lacks, and drops the catalog. If reading fails, it changes nothing.
func (p *Program) ReadAll() {
	if p.Catalog == nil {
		return
	}
	whole := p.Catalog.Whole()
	if whole != nil {
		*p = *whole
	}
}
