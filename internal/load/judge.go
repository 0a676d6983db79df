package load

import (
	"cmp"
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/internal/why"
	"github.com/ontodb/ontodb/proof"
)

// Outcome is what a batch would do to a database.
type Outcome struct {
	// Change is nil if there are violations that were not skipped.
	Change     *store.Change
	Violations []proof.Violation
	// Skipped counts the statements that were left out for them.
	Skipped int

	judge *judge
}

// NewClashes lists the conflicts for which a SQL client's statement is refused: those of facts that did not clash before.
func (o *Outcome) NewClashes() []proof.Conflict {
	return o.judge.explainer.Conflicts(o.judge.verdict.Clashes)
}

// Conflicts also lists those that a new statement adds to a stored clash.
func (o *Outcome) Conflicts() []proof.Conflict {
	conflicts := o.NewClashes()
	clashes, statements := o.judge.reinforced()
	listed := map[string]bool{}
	for _, c := range conflicts {
		listed[c.ID] = true
	}
	for _, c := range o.judge.explainer.Conflicts(clashes) {
		if !listed[c.ID] && slices.ContainsFunc(c.Statements, func(s proof.Statement) bool { return statements[s.Fact.String()] }) {
			conflicts = append(conflicts, c)
		}
	}
	return conflicts
}

// reinforced serves [Outcome.Conflicts]. Annotations are left out where they can
// only conflict with each other along the hierarchy, since those pairs have their own account.
func (j *judge) reinforced() ([]reason.Instance, map[string]bool) {
	if !j.ground.stored {
		return nil, nil
	}
	onlyPairs := !slices.ContainsFunc(j.Program.Documents, func(d compiler.Document) bool { return d.Profile == compiler.OWL }) &&
		!slices.ContainsFunc(j.Files, func(f store.File) bool { return f.Kind == store.Data })
	var fresh []reason.ID
	for i, s := range j.Statements[:j.count] {
		accounted := onlyPairs && j.Files[s.File].Kind == store.Annotations
		if !j.skipped[i] && !accounted && !j.engine.Fact(j.told[i]).Asserted {
			fresh = append(fresh, j.told[i])
		}
	}
	clashes, statements := j.engine.Reinforced(fresh), map[string]bool{}
	for i := 0; len(clashes) > 0 && i < len(fresh); i++ {
		statements[j.explainer.Fact(j.engine.Fact(fresh[i]).Triple).String()] = true
	}
	return clashes, statements
}

// ground is what a batch is judged on top of. The zero value is an empty database.
type ground struct {
	// stored says that there are facts, which source gives, and assertion knows the places of.
	stored    bool
	source    reason.Source
	assertion func(reason.Triple) why.Assertion
	// verdict, if set, takes the place of [reason.Engine.Judge], and may first add facts.
	verdict func(*reason.Engine) reason.Verdict
	// old counts the statements, from the first on, that the database has already. They win over the others.
	old int
}

// judge holds a batch while statements are left out of it.
type judge struct {
	*Batch
	ground  ground
	skipped []bool
	// violations are those of all rounds, and accepted says that none is left.
	violations []proof.Violation
	accepted   bool

	// The rest is of the last round, which took count statements. Told holds the fact of each that is not skipped.
	count     int
	told      []reason.ID
	engine    *reason.Engine
	verdict   reason.Verdict
	explainer *why.Explainer
	// implied holds the types that foreign keys inferred from the ontology's statements.
	implied []reason.ID
}

// Judge brings a batch to its fixpoint over the stored facts. With skip, it
// leaves out each new statement that supports a violation, until none remains.
// It fails only if the context ends.
func (b *Batch) Judge(ctx context.Context, stored *store.Snapshot, skip bool) (*Outcome, error) {
	var g ground
	if stored != nil {
		g = ground{stored: true, source: stored, assertion: stored.Assertion}
	}
	j, err := b.judge(ctx, g, skip)
	if err != nil {
		return nil, err
	}
	o := j.outcome(b.Invalid, skip)
	if j.accepts(b.Invalid, skip) {
		o.Change = j.delta(j.engine.Fresh())
		o.Change.Queue = queueOf(o.Change)
		o.Change.Statements, o.Change.Evidence = j.newStatements(stored), b.keptEvidence(j.engine, o.Skipped > 0)
		j.relieve(stored, o.Change)
	}
	return o, nil
}

func (b *Batch) judge(ctx context.Context, g ground, skip bool) (*judge, error) {
	j := &judge{Batch: b, ground: g, skipped: make([]bool, len(b.Statements)), told: make([]reason.ID, len(b.Statements))}
	// The ontology's own statements are judged alone first, so that they win over data as they would once stored.
	stages := []int{len(b.Statements)}
	if b.fromOntology > 0 {
		stages = slices.Compact([]int{b.fromOntology, len(b.Statements)})
	}
	for _, j.count = range stages {
		for {
			if j.run(ctx); ctx.Err() != nil {
				return nil, ctx.Err()
			}
			if len(j.verdict.Violations) == 0 {
				break
			}
			violations, blamed := j.explainer.Violations(j.verdict.Violations)
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			if !skip {
				j.violations = violations
				return j, nil
			}
			if !j.skip(violations, blamed) {
				return j, nil
			}
		}
	}
	j.accepted = true
	return j, nil
}

// outcome has a change without statements, unless the batch is refused.
func (j *judge) outcome(invalid []proof.Violation, skip bool) *Outcome {
	o := &Outcome{Violations: slices.Concat(invalid, j.violations), judge: j}
	slices.SortStableFunc(o.Violations, func(a, b proof.Violation) int {
		p, q := firstPlace(a), firstPlace(b)
		return cmp.Or(cmp.Compare(p.File, q.File), p.Line-q.Line)
	})
	if !j.accepts(invalid, skip) {
		return o
	}
	for _, v := range invalid {
		o.Skipped += len(v.Statements)
	}
	for _, skipped := range j.skipped {
		if skipped {
			o.Skipped++
		}
	}
	return o
}

func (j *judge) accepts(invalid []proof.Violation, skip bool) bool {
	return j.accepted && (skip || len(invalid) == 0)
}

// delta starts the delta of the last round, which writes some of its facts.
func (j *judge) delta(written []reason.ID) *store.Delta {
	d := newDelta(j.engine, written)
	d.NewNulls, d.StaleNulls, d.Files = j.verdict.NewNulls, j.verdict.StaleNulls, j.Files[j.FirstFile:]
	for _, id := range j.implied {
		f := j.engine.Fact(id)
		d.Implied = append(d.Implied, store.Fact{Triple: f.Triple, Rule: f.Rule})
	}
	return d
}

func firstPlace(v proof.Violation) proof.Place {
	if len(v.Statements) == 0 || len(v.Statements[0].Places) == 0 {
		return proof.Place{}
	}
	return v.Statements[0].Places[0]
}

// run is one round.
func (j *judge) run(ctx context.Context) {
	engine := reason.New(j.Program, j.Terms, j.ground.source)
	if j.ground.source == nil {
		// A snapshot stops its engines by itself.
		engine.StopWhen(func() bool { return ctx.Err() != nil })
	}
	if j.ground.stored {
		subjects := make([]reason.Term, j.count)
		for i, s := range j.Statements[:j.count] {
			subjects[i] = s.Subject
		}
		engine.Expect(slices.Compact(subjects))
	}
	tell := func(i int) {
		if !j.skipped[i] {
			j.told[i] = engine.Tell(j.Statements[i].Triple)
		}
	}
	for i := range j.fromOntology {
		tell(i)
	}
	if !j.ground.stored {
		engine.RunOntology()
		j.implied = slices.DeleteFunc(slices.Clone(engine.Fresh()), func(id reason.ID) bool {
			rule := engine.Fact(id).Rule
			return rule < 0 || j.Program.Rules[rule].Kind != compiler.Require
		})
	}
	if j.count > j.fromOntology {
		engine.Settle()
	}
	for i := j.fromOntology; i < j.count && ctx.Err() == nil; i++ {
		// Files keep a subject's statements together, and closing each run of them at once keeps its facts in the processor's cache.
		if tell(i); i+1 == j.count || j.Statements[i+1].Subject != j.Statements[i].Subject {
			engine.Run()
		}
	}
	if ctx.Err() != nil {
		return
	}
	if j.ground.verdict != nil {
		j.verdict = j.ground.verdict(engine)
	} else {
		j.verdict = engine.Judge()
	}
	j.engine, j.explainer = engine, why.New(engine, j.lookup(engine))
}

// lookup finds where a fact is asserted, in the database and in the batch.
func (j *judge) lookup(engine *reason.Engine) func(reason.ID) why.Assertion {
	var index map[reason.ID][]int
	return func(id reason.ID) why.Assertion {
		if index == nil {
			index = map[reason.ID][]int{}
			for i := range j.count {
				if !j.skipped[i] {
					index[j.told[i]] = append(index[j.told[i]], i)
				}
			}
		}
		var a why.Assertion
		if f := engine.Fact(id); f.Asserted {
			a = j.ground.assertion(f.Triple)
		}
		for _, i := range index[id] {
			place := j.place(j.Statements[i])
			if !slices.ContainsFunc(a.Places, func(p proof.Place) bool { return p.File == place.File && p.Line == place.Line }) {
				a.Places = append(a.Places, place)
			}
			a.InOntology = a.InOntology || i < j.fromOntology
		}
		return a
	}
}

// skip notes some violations, leaves out the statements of the facts to blame, and reports whether there were any.
func (j *judge) skip(violations []proof.Violation, facts []reason.ID) bool {
	if j.ground.old > 0 {
		// A violation among old statements waits while new ones go, and is found again.
		listed := map[string]bool{}
		for _, v := range j.violations {
			listed[v.Cause] = true
		}
		violations = slices.DeleteFunc(violations, func(v proof.Violation) bool { return listed[v.Cause] })
	}
	j.violations = append(j.violations, violations...)
	blamed := map[reason.ID]bool{}
	for _, id := range facts {
		blamed[id] = true
	}
	found := false
	for _, first := range []int{j.ground.old, 0} {
		for i := first; i < j.count; i++ {
			if !j.skipped[i] && blamed[j.told[i]] {
				j.skipped[i], found = true, true
			}
		}
		if found {
			break
		}
	}
	return found
}

// newStatements returns the first statement of each fact in each source, unless the source has asserted it before.
func (j *judge) newStatements(stored *store.Snapshot) []store.Statement {
	type source struct {
		seen   []bool
		stated map[reason.Triple]bool
	}
	byName, byFile := map[string]*source{}, make([]*source, len(j.Files))
	// The batch's own list serves until a statement is left out of it.
	fresh := j.Statements[:0:0]
	for i, s := range j.Statements {
		if j.skipped[i] {
			continue
		}
		if name := j.Files[s.File].Source; byFile[s.File] == nil {
			if byName[name] == nil {
				byName[name] = &source{seen: make([]bool, j.engine.Len())}
				if stored != nil {
					byName[name].stated = stored.Stated(name)
				}
			}
			byFile[s.File] = byName[name]
		}
		from := byFile[s.File]
		if !from.seen[j.told[i]] && (len(from.stated) == 0 || !from.stated[j.Terms.Key(s.Triple)]) {
			if len(fresh) == i {
				fresh = j.Statements[: i+1 : i+1]
			} else {
				fresh = append(slices.Grow(fresh, len(j.Statements)-i), s)
			}
		}
		from.seen[j.told[i]] = true
	}
	return fresh
}

// relieve ends the hold on each statement that a load makes again. It stands for good if that is in its own source, and else it can go.
func (j *judge) relieve(stored *store.Snapshot, change *store.Change) {
	if stored == nil {
		return
	}
	holds := map[reason.Triple][]store.Hold{}
	for _, h := range stored.Holds() {
		holds[j.Terms.Key(h.Triple)] = append(holds[j.Terms.Key(h.Triple)], h)
	}
	sources := map[store.Hold][]string{}
	for i := 0; len(holds) > 0 && i < len(j.Statements); i++ {
		if s := j.Statements[i]; !j.skipped[i] && !j.Files[s.File].Derived {
			for _, h := range holds[j.Terms.Key(s.Triple)] {
				sources[h] = append(sources[h], j.Files[s.File].Source)
			}
		}
	}
	for h, names := range sources {
		if change.Unheld = append(change.Unheld, h); !slices.Contains(names, j.Files[h.File].Source) {
			change.Withdrawn = append(change.Withdrawn, h.Record)
		}
	}
}

// keptEvidence returns the annotations whose statements were not left out.
func (b *Batch) keptEvidence(engine *reason.Engine, anySkipped bool) []*store.Evidence {
	if !anySkipped {
		return b.Evidence
	}
	return slices.DeleteFunc(slices.Clone(b.Evidence), func(e *store.Evidence) bool {
		if !b.states(e) {
			return false
		}
		id, found := engine.Find(e.Triple(b.Terms))
		return !found || !engine.Fact(id).Told && !engine.Fact(id).Asserted
	})
}

// states reports whether an annotation line makes a statement.
func (b *Batch) states(e *store.Evidence) bool {
	return e.Class != store.NoClass && (!e.Negated || !b.Program.Options.NoNegation)
}
