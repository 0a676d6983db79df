package change

import (
	"maps"
	"slices"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// decision turns the last attempt into a delta, or a refusal.
func (m *maintenance) decision(after *evaluation, o Options) *Decision {
	d, accepted := m.newDecision(after, o)
	d.maintenance = m
	if !accepted {
		return d
	}
	written, deleted := m.compareFacts(d)
	delta := after.delta(written)
	if !m.FromScratch && len(m.overdeleted.Saved) > 0 {
		// A saved fact may be withdrawn and stated again in one change.
		delta.NowAsserted = slices.DeleteFunc(delta.NowAsserted, m.wasAsserted)
	}
	delta.Deleted = triplesOf(m.before, deleted)
	for _, id := range deleted {
		if m.before.Fact(id).Asserted {
			delta.DeletedAsserted++
		}
	}
	if m.FromScratch {
		m.compareNulls(delta)
		delta.ReplacesImplied = true
	}
	addsDeferredRule := slices.ContainsFunc(m.addedRules, func(rule int) bool { return m.Program.Rule(rule).Deferred })
	delta.Waiting = addsDeferredRule || m.Stored.Interrupted
	delta.Evidence = m.keptEvidence(d)
	m.compareStatements(after, delta)
	d.Delta, d.Holds = delta, m.settleHolds(delta)
	return d
}

// compareStatements gives a delta the statements that come and go, and the annotation lines that go with them.
func (m *maintenance) compareStatements(after *evaluation, delta *store.Delta) {
	var invalid []store.Record
	for i, s := range after.Statements {
		switch r, stored := m.recorded[i]; {
		case stored && after.skipped[i]:
			invalid = append(invalid, r)
			m.leaving[r] = true
		case !stored && !after.skipped[i]:
			delta.Statements = append(delta.Statements, s)
		}
	}
	delta.Withdrawn = slices.SortedFunc(maps.Keys(m.leaving), store.CompareRecords)
	m.DropLinesOf(slices.Concat(invalid, m.dependents))
	delta.Dropped = m.Dropped
}

// compareFacts decides which new facts to write and which stored ones to delete, and counts them. One that is derived again as it is stored needs neither.
func (m *maintenance) compareFacts(d *Decision) (written, deleted []reason.ID) {
	after, overdeleted := d.after.engine, m.overdeleted.Facts
	if m.FromScratch {
		overdeleted = make([]reason.ID, 0, m.before.Len())
		for id := range reason.ID(m.before.Len()) {
			overdeleted = append(overdeleted, id)
		}
	}
	existed, unchanged := make([]bool, after.Len()), make([]bool, after.Len())
	for _, id := range overdeleted {
		old := m.before.Fact(id)
		now, holds := after.Find(old.Triple)
		if holds {
			existed[now], unchanged[now] = true, m.sameRow(old, after.Fact(now))
		} else if !m.Stored.Program.Predicate(old.Relation).Hidden {
			d.FactsRemoved++
		}
		if !holds || !unchanged[now] {
			deleted = append(deleted, id)
		}
	}
	for _, id := range after.Fresh() {
		if !unchanged[id] {
			written = append(written, id)
		}
		if !existed[id] {
			d.countAdded(after.Fact(id))
		}
	}
	if m.FromScratch {
		return written, deleted
	}
	for _, row := range m.overdeleted.Saved {
		old, _ := m.before.Find(row.Triple)
		now, holds := after.Find(row.Triple)
		if holds && !after.Fact(now).Told && !m.sameRow(m.before.Fact(old), after.Fact(now)) {
			written, deleted = append(written, now), append(deleted, old)
		}
	}
	return written, deleted
}

func (m *maintenance) wasAsserted(t reason.Triple) bool {
	id, holds := m.before.Find(t)
	return holds && m.before.Fact(id).Asserted
}

// sameRow reports whether a stored fact's row, and its entry in the log, can stay as they are.
func (m *maintenance) sameRow(old, now reason.Fact) bool {
	if m.Program.Options.NoLog {
		now.Rule = -1
	}
	if m.kind == store.Update && now.Told && now.Object != old.Object {
		// The update has deleted one spelling of a value, and inserted another.
		return false
	}
	return now.Told == old.Asserted && (now.Told || now.Rule == old.Rule) && !m.Stored.Empties(old.Relation)
}

// compareNulls turns all the NULL rows that are wanted into those that come and go.
func (m *maintenance) compareNulls(delta *store.Delta) {
	stored := map[reason.Triple]bool{}
	for _, row := range m.before.Nulls() {
		if m.Stored.Empties(row.Relation) {
			delta.EmptiedNulls = append(delta.EmptiedNulls, row)
		} else {
			stored[row] = true
		}
	}
	delta.NewNulls = slices.DeleteFunc(delta.NewNulls, func(row reason.Triple) bool {
		known := stored[row]
		delete(stored, row)
		return known
	})
	for row := range stored {
		delta.StaleNulls = append(delta.StaleNulls, row)
	}
}
