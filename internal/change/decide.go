// Package change decides what adding and removing statements does to a database.
//
// Every command that writes goes the same way. It starts a [Proposal] with
// [Propose], gives it the statements to add and those to withdraw, and calls
// [Proposal.Decide]. The [Decision] holds either a plain [store.Delta] or the
// violations for which the proposal is refused.
//
// A delta leaves the facts that a fresh load of the remaining statements would
// give, in whatever order those came. The package reads no file and writes nothing.
//
// A load only adds, and so just continues from the stored facts (add.go). Every
// other change overdeletes and rederives, or starts from scratch (maintain.go).
package change

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Options adjust [Proposal.Decide].
type Options struct {
	// SkipInvalid leaves out each statement that supports a violation, until none remains:
	// the new ones, and if that is not enough and the change may remove, the stored ones.
	SkipInvalid bool
}

// Decision is what a proposal would do to a database.
// It holds the reasoner's memory and its Delta does not, so keep only that while the store writes.
type Decision struct {
	// Delta is nil if the proposal is refused.
	Delta *store.Delta
	// Violations are in order of file and line. Skipped counts the statements that were left out for them.
	Violations []proof.Violation
	Skipped    int
	// FactsAdded and FactsRemoved count the facts that a user can see. Inferred counts those added that no statement asserts.
	FactsAdded, FactsRemoved, Inferred int
	// Holds are the withdrawn statements that still stand. A load does not list them.
	Holds []Hold

	after *evaluation
	// maintenance is nil for a load.
	maintenance *maintenance
}

// Decide works out what follows from a proposal, and whether the database can take it.
// A refusal is no error.
func (p *Proposal) Decide(ctx context.Context, o Options) (d *Decision, err error) {
	switch {
	case p.kind != store.Load:
		d, err = p.maintain(ctx, o)
	case len(p.Withdrawn)+len(p.replaced)+len(p.Dropped) > 0:
		return nil, errors.New("a load cannot remove statements")
	default:
		d, err = p.add(ctx, o)
	}
	if err != nil {
		return nil, err
	}
	if d.Delta != nil {
		d.Delta.Kind, d.Delta.RowNames = p.kind, store.FreshRowNames(p.Files)
		d.Delta.Queue = queueOf(d.Delta)
	}
	return d, nil
}

// newDecision returns the decision, still without its delta, that an evaluation comes to. It reports whether that accepts the proposal.
func (p *Proposal) newDecision(after *evaluation, o Options) (d *Decision, accepted bool) {
	d = &Decision{Violations: slices.Concat(p.Invalid, after.violations), after: after}
	slices.SortStableFunc(d.Violations, func(a, b proof.Violation) int {
		p, q := firstPlace(a), firstPlace(b)
		return cmp.Or(cmp.Compare(p.File, q.File), p.Line-q.Line)
	})
	if !after.accepted || !o.SkipInvalid && len(p.Invalid) > 0 {
		return d, false
	}
	for _, v := range p.Invalid {
		d.Skipped += len(v.Statements)
	}
	for _, skipped := range after.skipped {
		if skipped {
			d.Skipped++
		}
	}
	return d, true
}

func firstPlace(v proof.Violation) proof.Place {
	if len(v.Statements) == 0 || len(v.Statements[0].Places) == 0 {
		return proof.Place{}
	}
	return v.Statements[0].Places[0]
}

// countAdded counts a fact that the database did not have.
func (d *Decision) countAdded(f reason.Fact) {
	if d.after.Program.Predicate(f.Relation).Hidden {
		return
	}
	d.FactsAdded++
	if !f.Told {
		d.Inferred++
	}
}

// Moved returns the individuals whose facts a change of rules may bear on. With all, that may be any.
func (d *Decision) Moved() (individuals []reason.Term, all bool) {
	m := d.maintenance
	switch {
	case m == nil:
		return nil, false
	case m.FromScratch:
		return nil, true
	}
	note := func(e *reason.Engine, rules []int) {
		for _, rule := range rules {
			if r := e.Program.Rule(rule); r.Via != "" {
				for _, id := range e.Match(reason.Triple{Relation: r.Body[0].Relation}) {
					individuals = append(individuals, e.Fact(id).Subject)
				}
			}
		}
	}
	note(m.before, m.removedRules)
	note(d.after.engine, m.addedRules)
	return individuals, false
}
