package change

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/internal/why"
)

// maintenance works out a change that may take facts away, or alter the rules.
//
// It makes attempts until one is accepted or nothing is left to try. An attempt
// overdeletes all that rests on the statements that go, and rederives what has other
// support; or, from scratch, it derives all facts from the statements that stay.
// If that breaks a foreign key, the next attempt holds the statements that the key needs.
type maintenance struct {
	*Proposal
	ctx context.Context
	// before has the stored facts, and past explains them.
	before *reason.Engine
	past   *why.Explainer
	memo   *reason.Memo
	// removedRules index the stored Program, and addedRules the new one.
	removedRules, addedRules []int
	// records holds the standing statements of the facts that have been asked about, and all every one, once that is needed.
	records map[reason.Triple][]store.Record
	all     []store.Record
	holding

	// The rest is of the last attempt. Leaving holds the statements that it went without.
	leaving     map[store.Record]bool
	overdeleted reason.Overdeleted
	// recorded holds, after an attempt from scratch, the record behind each of its statements that has one.
	recorded map[int]store.Record
}

func (p *Proposal) maintain(ctx context.Context, o Options) (*Decision, error) {
	m := &maintenance{Proposal: p, ctx: ctx, records: map[reason.Triple][]store.Record{}}
	m.findCandidates()
	m.compareRules()
	if err := m.openPast(); err != nil {
		return nil, err
	}
	// Statements are skipped only as the last resort.
	var trying Options
	for {
		after, err := m.attempt(trying)
		if err != nil {
			return nil, err
		}
		if after.accepted {
			return m.decision(after, o), nil
		}
		mended := m.mendForeignKeys(after)
		switch {
		case mended:
			trying.SkipInvalid = false
		case m.holdsCompanions():
			m.releaseCompanions()
		case !m.FromScratch && m.changesRules():
			// Only so can a stored statement be blamed.
			m.FromScratch = true
		case o.SkipInvalid && !trying.SkipInvalid:
			trying.SkipInvalid = true
		default:
			if err := after.explain(ctx); err != nil {
				return nil, err
			}
			return m.decision(after, o), nil
		}
	}
}

func (m *maintenance) changesRules() bool { return len(m.removedRules)+len(m.addedRules) > 0 }

func hasForeignKeys(p *compiler.Program) bool {
	return slices.ContainsFunc(catalog.Examples(p), func(rule int) bool { return p.Rule(rule).Kind == compiler.Require })
}

// compareRules finds the rules that change, and decides whether to start from scratch.
// There is no need if only Infer rules change, and nothing that foreign keys infer from ontology files can.
func (m *maintenance) compareRules() {
	old, next := m.Stored.Program, m.Program
	note := func(list *[]int, rules []compiler.Rule, i int) {
		if i < len(rules) {
			*list = append(*list, i)
			// A new term brings its not-gadget, which no stored fact can meet.
			m.FromScratch = m.FromScratch || rules[i].Kind != compiler.Infer && rules[i].Origin != 0
		}
	}
	// The rules of the terms that an update declares meet no stored fact.
	if old != next && m.kind != store.Update {
		for i := range max(len(old.Rules), len(next.Rules)) {
			if i >= min(len(old.Rules), len(next.Rules)) || !old.Rules[i].Same(&next.Rules[i]) {
				note(&m.removedRules, old.Rules, i)
				note(&m.addedRules, next.Rules, i)
			}
		}
		m.FromScratch = m.FromScratch || old.Options.NoLog != next.Options.NoLog ||
			slices.ContainsFunc(old.Relations(), func(r compiler.Relation) bool { return !next.Has(r) || m.Stored.Empties(r) })
	}
	inOntology := func(s store.Statement) bool { return m.Files[s.File].Kind == store.Ontology }
	foundations := m.changesRules() || slices.ContainsFunc(m.Statements, inOntology) ||
		slices.ContainsFunc(slices.Concat(m.candidates, m.replaced), func(r store.Record) bool { return inOntology(r.Statement) })
	m.FromScratch = m.FromScratch || m.Stored.MustRederive() || foundations && hasForeignKeys(next)
}

// openPast makes the engine that holds the facts as they are stored.
func (m *maintenance) openPast() error {
	if m.FromScratch || len(m.candidates)+len(m.replaced)+len(m.removedRules) > 0 {
		m.Stored.WantLog()
	}
	switch {
	case m.Stored.Interrupted:
		after, err := closeRecords(m.ctx, m.Stored.Program, m.Stored, m.everything(), nil)
		if err != nil {
			return err
		}
		m.before, m.past = after.engine, after.explainer
		return nil
	case m.FromScratch:
		m.before = reason.New(m.Stored.Program, m.Terms, m.Stored)
	default:
		m.memo = reason.NewMemo(m.Stored, m.Terms)
		m.before = reason.New(m.Stored.Program, m.Terms, m.memo)
	}
	m.past = why.New(m.before, func(id reason.ID) why.Assertion { return m.Stored.AssertionBy(m.recordsOf(m.before.Fact(id).Triple)) })
	return nil
}

func (m *maintenance) everything() []store.Record {
	if m.all == nil {
		m.all = m.Stored.Records()
	}
	return m.all
}

// lookUp reads the standing statements of some facts together.
func (m *maintenance) lookUp(facts []reason.Triple) {
	facts = slices.DeleteFunc(facts, func(t reason.Triple) bool {
		_, known := m.records[m.Terms.Key(t)]
		return known
	})
	for t, records := range m.Stored.RecordsOf(facts) {
		m.records[t] = records
	}
}

func (m *maintenance) recordsOf(t reason.Triple) []store.Record {
	m.lookUp([]reason.Triple{t})
	return m.records[m.Terms.Key(t)]
}

// remaining returns the statements of a fact that the last attempt kept.
func (m *maintenance) remaining(t reason.Triple) []store.Record {
	return slices.DeleteFunc(slices.Clone(m.recordsOf(t)), func(r store.Record) bool { return m.leaving[r] })
}

// attempt evaluates the proposal without the statements that are to go, as far as is known.
func (m *maintenance) attempt(o Options) (*evaluation, error) {
	leaving := m.chooseLeaving()
	if m.FromScratch {
		return m.attemptFromScratch(o)
	}
	subjects := m.overdelete(leaving)
	overdeleted := triplesOf(m.before, m.overdeleted.Facts)
	return m.evaluate(m.ctx, base{
		stored:        true,
		explainsLater: true,
		source:        m.memo.Without(overdeleted, m.overdeleted.Saved),
		lost:          overdeleted,
		assertion:     func(t reason.Triple) why.Assertion { return m.Stored.AssertionBy(m.remaining(t)) },
		verdict: func(e *reason.Engine) reason.Verdict {
			e.Expect(subjects)
			e.Apply(slices.DeleteFunc(slices.Clone(m.addedRules), func(rule int) bool { return m.Program.Rule(rule).Deferred }))
			return m.rederive(e, overdeleted)
		},
	}, o)
}

// overdelete finds the stored facts that rest on some statements or on the removed rules. It returns the subjects that it started from.
func (m *maintenance) overdelete(leaving []store.Record) []reason.Term {
	facts, subjects := make([]reason.Triple, len(leaving)), make([]reason.Term, 0, len(leaving))
	for i, r := range leaving {
		facts[i], subjects = r.Triple, append(subjects, r.Subject)
	}
	m.lookUp(slices.Clone(facts))
	for _, rule := range m.removedRules {
		if body := m.Stored.Program.Rule(rule).Body; len(body) > 0 {
			for _, id := range m.before.Match(reason.Triple{Relation: body[0].Relation}) {
				subjects = append(subjects, m.before.Fact(id).Subject)
			}
		}
	}
	m.before.Expect(subjects)
	var unasserted []reason.ID
	for _, t := range facts {
		if id, holds := m.before.Find(t); holds && len(m.remaining(t)) == 0 {
			unasserted = append(unasserted, id)
		}
	}
	m.overdeleted = m.before.Overdelete(unasserted, m.removedRules)
	return subjects
}

func triplesOf(e *reason.Engine, ids []reason.ID) []reason.Triple {
	triples := make([]reason.Triple, len(ids))
	for i, id := range ids {
		triples[i] = e.Fact(id).Triple
	}
	return triples
}

// rederive gives an engine back the overdeleted facts that have other support, and judges it.
func (m *maintenance) rederive(e *reason.Engine, overdeleted []reason.Triple) reason.Verdict {
	for {
		e.Rederive(overdeleted)
		m.derive(e)
		verdict := e.Judge()
		e.JudgeLosses(&verdict, overdeleted, m.overdeleted.Nulls)
		known := len(e.Fresh())
		asked := map[reason.Triple]bool{}
		for _, in := range verdict.Violations {
			if m.Program.Rule(in.Rule).Kind != compiler.Require || asked[in.Head] {
				continue
			}
			asked[in.Head] = true
			if rule, implied := m.Stored.Implied(in.Head); implied {
				e.Derive(in.Head, rule)
			}
		}
		if len(e.Fresh()) == known {
			return verdict
		}
	}
}

func (m *maintenance) derive(e *reason.Engine) {
	if m.Derive {
		e.ApplyDeferred()
	}
}

// attemptFromScratch evaluates all statements, the remaining and the new, on an empty database.
func (m *maintenance) attemptFromScratch(o Options) (*evaluation, error) {
	m.before.ReadAll()
	remaining := slices.DeleteFunc(slices.Clone(m.everything()), func(r store.Record) bool { return m.leaving[r] })
	all, old, recorded := arrange(m.Proposal, remaining)
	m.recorded = recorded
	deferred := deferredFacts(m.Program, m.before)
	return all.evaluate(m.ctx, base{old: old, explainsLater: true, verdict: func(e *reason.Engine) reason.Verdict {
		e.Rederive(deferred)
		m.derive(e)
		return e.Judge()
	}}, o)
}
