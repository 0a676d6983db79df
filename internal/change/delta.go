package change

import (
	"slices"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// newDelta returns the delta that writes some of an engine's facts. It copies them, so that the engine can be freed.
func newDelta(e *reason.Engine, written []reason.ID) *store.Delta {
	d := &store.Delta{Program: e.Program, Terms: e.Terms, Facts: make([]store.Fact, len(written)), KnownFacts: e.Len()}
	for i, id := range written {
		f := e.Fact(id)
		d.Facts[i] = store.Fact{Triple: f.Triple, Rule: f.Rule}
		if f.Told {
			d.Facts[i].Rule = store.ByAssertion
		}
	}
	if readStored := e.Len() > len(e.Fresh()); !readStored {
		return d
	}
	for id := range reason.ID(e.Len()) {
		if f := e.Fact(id); f.Stored && f.Told && !f.Asserted {
			d.NowAsserted = append(d.NowAsserted, f.Triple)
		}
	}
	return d
}

// queueOf returns what a delta gives the bridges to deliver: the facts of outlets that go, then the classes that come, then
// the rest. So a target that takes them in parts meets a type before what needs it, and never two values of a key.
func queueOf(d *store.Delta) []store.QueueEntry {
	if len(d.Program.Bridges) == 0 {
		return nil
	}
	gone := map[reason.Triple]bool{}
	for _, t := range d.Deleted {
		if d.Program.BridgeOf(t.Relation) != nil {
			gone[d.Terms.Key(t)] = true
		}
	}
	var removals, classes, properties []store.QueueEntry
	for _, f := range d.Facts {
		switch {
		case d.Program.BridgeOf(f.Relation) == nil:
		case gone[d.Terms.Key(f.Triple)]:
			// It is only written anew.
			delete(gone, d.Terms.Key(f.Triple))
		case f.Object == reason.None:
			classes = append(classes, store.QueueEntry{Triple: f.Triple, Holds: true})
		default:
			properties = append(properties, store.QueueEntry{Triple: f.Triple, Holds: true})
		}
	}
	for _, t := range d.Deleted {
		if gone[d.Terms.Key(t)] {
			removals = append(removals, store.QueueEntry{Triple: t})
		}
	}
	return slices.Concat(removals, classes, properties)
}

// delta starts the delta of the last round, which writes some of its facts.
func (e *evaluation) delta(written []reason.ID) *store.Delta {
	d := newDelta(e.engine, written)
	d.NewNulls, d.StaleNulls, d.Files = e.verdict.NewNulls, e.verdict.StaleNulls, e.Files[e.FirstFile:]
	for _, id := range e.implied {
		f := e.engine.Fact(id)
		d.Implied = append(d.Implied, store.Fact{Triple: f.Triple, Rule: f.Rule})
	}
	return d
}
