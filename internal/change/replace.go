package change

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// Replace makes the proposal turn some stored statements into the wanted ones, all of one source.
// It returns the statements that it adds, and those that it withdraws.
func (p *Proposal) Replace(have []store.Record, want []store.Statement) (added []store.Statement, withdrawn []store.Record) {
	wanted := make(map[store.Quad]bool, len(want))
	for _, s := range want {
		wanted[s.Quad(p.Terms)] = true
	}
	stated := make(map[store.Quad]bool, len(have))
	for _, old := range have {
		if key := old.Quad(p.Terms); wanted[key] {
			stated[key], p.Kept = true, append(p.Kept, old)
		} else {
			withdrawn = append(withdrawn, old)
		}
	}
	for _, s := range want {
		if key := s.Quad(p.Terms); !stated[key] {
			stated[key], added = true, append(added, s)
		}
	}
	p.Statements, p.Withdrawn = append(p.Statements, added...), append(p.Withdrawn, withdrawn...)
	return added, withdrawn
}

// Gather returns the statements that a function adds to the proposal, and takes them out again.
func (p *Proposal) Gather(add func(*Proposal)) []store.Statement {
	known := len(p.Statements)
	add(p)
	gathered := slices.Clone(p.Statements[known:])
	p.Statements, p.fromOntology = p.Statements[:known], 0
	return gathered
}

// Succession returns, for each individual whose value of a property a proposal changes, the new value and the old.
func Succession(property compiler.Relation, added []store.Statement, withdrawn []store.Record) (pairs []store.Statement) {
	before := map[reason.Term][]reason.Term{}
	for _, old := range withdrawn {
		if old.Relation == property {
			before[old.Subject] = append(before[old.Subject], old.Object)
		}
	}
	for _, s := range added {
		for i := 0; s.Relation == property && i < len(before[s.Subject]); i++ {
			pairs = append(pairs, store.Statement{Triple: reason.Triple{Subject: s.Object, Object: before[s.Subject][i]}, File: s.File, Line: s.Line})
		}
	}
	return pairs
}

// NoteDepartures marks as [Proposal.Departing] the subjects of a source's withdrawn statements that none of its remaining ones has.
func (p *Proposal) NoteDepartures(withdrawn []store.Record, remaining []store.Statement) {
	for _, r := range withdrawn {
		p.Departing[r.Subject] = true
	}
	for _, s := range remaining {
		delete(p.Departing, s.Subject)
	}
}
