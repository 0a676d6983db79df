package change

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/why"
	"github.com/ontodb/ontodb/proof"
)

// base is what statements are evaluated on top of. The zero value is an empty database.
type base struct {
	// stored says that there are facts, which source gives, and assertion knows the places of.
	stored    bool
	source    reason.Source
	assertion func(reason.Triple) why.Assertion
	// lost are the stored facts that source leaves out.
	lost []reason.Triple
	// verdict, if set, takes the place of [reason.Engine.Judge], and may first add facts.
	verdict func(*reason.Engine) reason.Verdict
	// old counts the statements, from the first on, that the database has already. They win over the others.
	old int
	// explainsLater leaves the violations that refuse a proposal to [evaluation.explain], since the caller may yet mend them.
	explainsLater bool
}

// evaluation is a proposal's statements at their fixpoint. It takes a round more each time that invalid ones are left out.
type evaluation struct {
	*Proposal
	base    base
	skipped []bool
	// violations are those of all rounds, and accepted says that none is left.
	violations []proof.Violation
	accepted   bool
	// unexplained says that the verdict's violations are not yet among them.
	unexplained bool

	// The rest is of the last round, which took count statements. Told holds the fact of each that is not skipped.
	count     int
	told      []reason.ID
	engine    *reason.Engine
	verdict   reason.Verdict
	explainer *why.Explainer
	// implied holds the types that foreign keys inferred from the ontology's statements.
	implied []reason.ID
}

func newEvaluation(p *Proposal, on base) *evaluation {
	count := len(p.Statements)
	return &evaluation{Proposal: p, base: on, count: count, skipped: make([]bool, count), told: make([]reason.ID, count)}
}

// evaluate brings the statements to their fixpoint, and checks the constraints. It fails only if ctx ends.
func (p *Proposal) evaluate(ctx context.Context, on base, o Options) (*evaluation, error) {
	e := newEvaluation(p, on)
	// The ontology's own statements are evaluated alone first, so that they win over data as they would once stored.
	stages := []int{len(p.Statements)}
	if p.fromOntology > 0 {
		stages = slices.Compact([]int{p.fromOntology, len(p.Statements)})
	}
	for _, count := range stages {
		e.count = count
		valid, err := e.runUntilValid(ctx, o)
		if err != nil {
			return nil, err
		}
		if !valid {
			return e, nil
		}
	}
	e.accepted = true
	return e, nil
}

// runUntilValid runs rounds until no violation is left, or no more statements may be skipped.
func (e *evaluation) runUntilValid(ctx context.Context, o Options) (valid bool, err error) {
	for {
		e.run(ctx)
		if ctx.Err() != nil {
			return false, ctx.Err()
		}
		if len(e.verdict.Violations) == 0 {
			return true, nil
		}
		if e.base.explainsLater && !o.SkipInvalid {
			e.unexplained = true
			return false, nil
		}
		violations, blamed := e.explainer.Violations(e.verdict.Violations)
		if ctx.Err() != nil {
			return false, ctx.Err()
		}
		if !o.SkipInvalid {
			e.violations = violations
			return false, nil
		}
		skippedSome := e.skip(violations, blamed)
		if !skippedSome {
			return false, nil
		}
	}
}

// explain describes the violations that were left for later. It fails only if ctx ends.
func (e *evaluation) explain(ctx context.Context) error {
	if !e.unexplained {
		return nil
	}
	e.violations, _ = e.explainer.Violations(e.verdict.Violations)
	return ctx.Err()
}

// run is one round: it derives what follows from the statements that are not skipped.
func (e *evaluation) run(ctx context.Context) {
	engine := reason.New(e.Program, e.Terms, e.base.source)
	if e.base.source == nil {
		// A snapshot stops its engines by itself.
		engine.StopWhen(func() bool { return ctx.Err() != nil })
	}
	if e.base.stored {
		subjects := make([]reason.Term, e.count)
		for i, s := range e.Statements[:e.count] {
			subjects[i] = s.Subject
		}
		engine.Expect(slices.Compact(subjects))
		engine.Reclose(e.base.lost)
	}
	tell := func(i int) {
		if !e.skipped[i] {
			e.told[i] = engine.Tell(e.Statements[i].Triple)
		}
	}
	for i := range e.fromOntology {
		tell(i)
	}
	if !e.base.stored {
		engine.RunOntology()
		e.implied = slices.DeleteFunc(slices.Clone(engine.Fresh()), func(id reason.ID) bool {
			rule := engine.Fact(id).Rule
			return rule < 0 || e.Program.Rule(int(rule)).Kind != compiler.Require
		})
	}
	if e.count > e.fromOntology {
		engine.Settle()
	}
	for i := e.fromOntology; i < e.count && ctx.Err() == nil; i++ {
		// Files keep a subject's statements together, and closing each run of them at once keeps its facts in the processor's cache.
		tell(i)
		if i+1 == e.count || e.Statements[i+1].Subject != e.Statements[i].Subject {
			engine.Run()
		}
	}
	if ctx.Err() != nil {
		return
	}
	if e.base.verdict != nil {
		e.verdict = e.base.verdict(engine)
	} else {
		e.verdict = engine.Judge()
	}
	e.engine, e.explainer = engine, why.New(engine, e.lookup(engine))
}

// lookup finds where a fact is asserted, in the database and in the proposal.
func (e *evaluation) lookup(engine *reason.Engine) func(reason.ID) why.Assertion {
	var index map[reason.ID][]int
	return func(id reason.ID) why.Assertion {
		if index == nil {
			index = map[reason.ID][]int{}
			for i := range e.count {
				if !e.skipped[i] {
					index[e.told[i]] = append(index[e.told[i]], i)
				}
			}
		}
		var a why.Assertion
		if f := engine.Fact(id); f.Asserted {
			a = e.base.assertion(f.Triple)
		}
		for _, i := range index[id] {
			place := e.Place(e.Statements[i])
			if !slices.ContainsFunc(a.Places, func(p proof.Place) bool { return isSameLine(p, place) }) {
				a.Places = append(a.Places, place)
			}
			a.InOntology = a.InOntology || i < e.fromOntology
		}
		return a
	}
}

// skip notes some violations, leaves out the statements of the facts to blame, and reports whether there were any.
func (e *evaluation) skip(violations []proof.Violation, facts []reason.ID) bool {
	if e.base.old > 0 {
		// A violation among old statements waits while new ones go, and is found again.
		listed := map[string]bool{}
		for _, v := range e.violations {
			listed[v.Cause] = true
		}
		violations = slices.DeleteFunc(violations, func(v proof.Violation) bool { return listed[v.Cause] })
	}
	e.violations = append(e.violations, violations...)
	blamed := map[reason.ID]bool{}
	for _, id := range facts {
		blamed[id] = true
	}
	// New statements go first, and old ones only if no new one is to blame.
	found := false
	for _, first := range []int{e.base.old, 0} {
		for i := first; i < e.count; i++ {
			if !e.skipped[i] && blamed[e.told[i]] {
				e.skipped[i], found = true, true
			}
		}
		if found {
			break
		}
	}
	return found
}

func isSameLine(a, b proof.Place) bool {
	return a.File == b.File && a.Table == b.Table && a.Key == b.Key && (a.Line == b.Line || a.Table != "")
}
