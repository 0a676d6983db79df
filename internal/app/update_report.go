package app

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// conclude refuses an update that adds a contradiction, and else completes its result.
func (u *updating) conclude(decision *change.Decision) error {
	if slices.ContainsFunc(u.result.Conflicts, restsOnUpdate) {
		return ErrRefused
	}
	if decision.Delta.IsEmpty() {
		// Neither a file nor a term is recorded for statements that never came.
		decision.Delta.Files = nil
		u.result.Changed, u.result.Declared = false, 0
	}
	u.result.list(lineRecords(change.LineChanges{Removed: u.Dropped}))
	u.noteRemaining(decision.Survivors(u.edits.deleted))
	if u.ListFacts {
		u.listFacts(decision.Delta)
	}
	// Several operations may have the same to say.
	said := map[string]bool{}
	u.result.Warnings = slices.DeleteFunc(u.result.Warnings, func(warning string) bool {
		repeats := said[warning]
		said[warning] = true
		return repeats
	})
	return nil
}

// restsOnUpdate tells a conflict that the update brings from an old one, which a deletion has left to other statements.
func restsOnUpdate(c proof.Conflict) bool {
	isNew := func(p proof.Place) bool { return p.Source == store.UpdateSource && p.Change == 0 }
	return slices.ContainsFunc(c.Statements, func(s proof.Statement) bool { return slices.ContainsFunc(s.Places, isNew) })
}

func (u *updating) factOf(t reason.Triple) proof.Fact {
	p := u.Program.Predicate(t.Relation)
	f := proof.Fact{Predicate: p.Name, PredicateLabel: p.Label, Negated: t.Relation.Negated(), Subject: u.Terms.Value(t.Subject).Text}
	if t.Object != reason.None {
		f.Object = new(u.Terms.Value(t.Object))
	}
	return f
}

// mostRemaining is how many of the facts that outlast their deletion get a warning of their own.
const mostRemaining = 5

// noteRemaining says which deletions have not taken their facts away, and why.
func (u *updating) noteRemaining(survivors []change.Survivor) {
	missed := map[reason.Triple]bool{}
	for _, t := range u.edits.missed {
		missed[u.Terms.Key(t)] = true
	}
	for i, s := range survivors {
		remaining := RemainingFact{u.factOf(s.Triple), u.Terms.Value(s.Graph).Text}
		u.outcome.Remaining = append(u.outcome.Remaining, remaining)
		switch {
		case i >= mostRemaining:
		case s.Graph != reason.None:
			u.result.warn("%s still holds, since the graph %s states it; delete it there, with GRAPH", remaining.Fact, remaining.Graph)
		case missed[u.Terms.Key(s.Triple)]:
			u.result.warn("%s is only inferred, so deleting it changes nothing; ontodb explain shows the statements that it follows from", remaining.Fact)
		default:
			u.result.warn("%s is no longer asserted, but is still inferred; ontodb explain shows from what", remaining.Fact)
		}
		delete(missed, u.Terms.Key(s.Triple))
	}
	if more := len(survivors) - mostRemaining; more > 0 {
		u.result.warn("%d more of the deleted facts still hold, since they are inferred or a named graph states them", more)
	}
	if u.edits.absent+len(missed) > 0 && len(u.Withdrawn)+len(survivors) == 0 {
		u.result.warn("no statement makes what was to be deleted; axioms, and what the ontology says of its terms, change only by ontodb migrate")
	}
}

// listFacts fills in the facts that come and go. One whose row is only written anew does neither.
func (u *updating) listFacts(delta *store.Delta) {
	lost, wasAsserted := map[reason.Triple]reason.Triple{}, map[reason.Triple]bool{}
	for _, t := range delta.Deleted {
		lost[u.Terms.Key(t)] = t
	}
	for _, r := range delta.Withdrawn {
		wasAsserted[u.Terms.Key(r.Triple)] = true
	}
	list := func(facts *[]UpdatedFact, t reason.Triple, asserted bool) {
		if !u.Program.Predicate(t.Relation).Hidden {
			*facts = append(*facts, UpdatedFact{u.factOf(t), asserted})
		}
	}
	for _, f := range delta.Facts {
		key := u.Terms.Key(f.Triple)
		if _, wasThere := lost[key]; !wasThere {
			list(&u.outcome.Gained, f.Triple, f.Asserted())
		}
		delete(lost, key)
	}
	for key, t := range lost {
		list(&u.outcome.Lost, t, wasAsserted[key])
	}
	slices.SortFunc(u.outcome.Gained, compareUpdated)
	slices.SortFunc(u.outcome.Lost, compareUpdated)
}

func compareUpdated(a, b UpdatedFact) int {
	switch {
	case a.Asserted && !b.Asserted:
		return -1
	case b.Asserted && !a.Asserted:
		return 1
	}
	if order := cmp.Or(cmp.Compare(a.Fact.Subject, b.Fact.Subject), cmp.Compare(a.Fact.Predicate, b.Fact.Predicate)); order != 0 {
		return order
	}
	return cmp.Compare(a.Fact.String(), b.Fact.String())
}

// ListFactsAsRecords adds Gained and Lost to the Records, under the kind "fact", each as "asserted" or "inferred".
func (r *UpdateResult) ListFactsAsRecords() {
	detail := map[bool]string{true: "asserted", false: "inferred"}
	for _, f := range r.Gained {
		r.Records = append(r.Records, Record{Change: "added", Kind: "fact", Key: f.Fact.String(), Detail: detail[f.Asserted]})
	}
	for _, f := range r.Lost {
		r.Records = append(r.Records, Record{Change: "removed", Kind: "fact", Key: f.Fact.String(), Detail: detail[f.Asserted]})
	}
}
