package change

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// add is the quick path, for a proposal that removes nothing. The stored facts
// are at their fixpoint and all stay, so only what the new statements touch is read.
func (p *Proposal) add(ctx context.Context, o Options) (*Decision, error) {
	var on base
	if p.Stored != nil {
		on = base{stored: true, source: p.Stored, assertion: p.Stored.Assertion}
	}
	after, err := p.evaluate(ctx, on, o)
	if err != nil {
		return nil, err
	}
	d, accepted := p.newDecision(after, o)
	if !accepted {
		return d, nil
	}
	fresh := after.engine.Fresh()
	for _, id := range fresh {
		d.countAdded(after.engine.Fact(id))
	}
	d.Delta = after.delta(fresh)
	d.Delta.Statements = after.newStatements()
	d.Delta.Evidence = p.keptEvidence(d)
	after.endHolds(d.Delta)
	return d, nil
}

// newStatements returns the first statement of each fact in each graph of each source, unless the source has made it before.
func (e *evaluation) newStatements() []store.Statement {
	type source struct {
		// seen is for the statements outside named graphs, of which there may be millions. Stated has the others, and those that are stored.
		seen   []bool
		stated map[store.Quad]bool
	}
	byName, byFile := map[string]*source{}, make([]*source, len(e.Files))
	// The proposal's own list serves until a statement is left out of it.
	fresh := e.Statements[:0:0]
	for i, s := range e.Statements {
		if e.skipped[i] {
			continue
		}
		if name := e.Files[s.File].Source; byFile[s.File] == nil {
			if byName[name] == nil {
				byName[name] = &source{seen: make([]bool, e.engine.Len()), stated: map[store.Quad]bool{}}
				if e.Stored != nil {
					byName[name].stated = e.Stored.Stated(name)
				}
			}
			byFile[s.File] = byName[name]
		}
		from := byFile[s.File]
		isNew := len(from.stated) == 0 || !from.stated[s.Quad(e.Terms)]
		if s.Graph == reason.None {
			isNew = isNew && !from.seen[e.told[i]]
			from.seen[e.told[i]] = true
		} else {
			from.stated[s.Quad(e.Terms)] = true
		}
		if isNew {
			if len(fresh) == i {
				fresh = e.Statements[: i+1 : i+1]
			} else {
				fresh = append(slices.Grow(fresh, len(e.Statements)-i), s)
			}
		}
	}
	return fresh
}

// endHolds ends the hold on each statement that a load makes again. It stands for good if that is in its own source and graph, and else it can go.
func (e *evaluation) endHolds(delta *store.Delta) {
	if e.Stored == nil {
		return
	}
	holds := map[reason.Triple][]store.Hold{}
	for _, h := range e.Stored.Holds() {
		holds[e.Terms.Key(h.Triple)] = append(holds[e.Terms.Key(h.Triple)], h)
	}
	isRestated := map[store.Hold]bool{}
	for i := 0; len(holds) > 0 && i < len(e.Statements); i++ {
		if s := e.Statements[i]; !e.skipped[i] && !e.Files[s.File].Derived {
			for _, h := range holds[e.Terms.Key(s.Triple)] {
				isRestated[h] = isRestated[h] || e.Files[s.File].Source == e.Files[h.File].Source && s.Graph == h.Graph
			}
		}
	}
	for h, stays := range isRestated {
		delta.Unheld = append(delta.Unheld, h)
		if !stays {
			delta.Withdrawn = append(delta.Withdrawn, h.Record)
		}
	}
}
