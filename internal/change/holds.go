package change

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Birkland and Yona's Biozon (section 2.4) puts off the deletion of an object
// that another source still refers to. Here a withdrawn statement is held while
// a foreign key needs what it gives. Every change but a load tries each held
// statement again, so it goes with its last holder. A derived source holds nothing.
//
// When a source withdraws all that it says about an individual, and one of those
// statements is held, the others are held too, as its companions. So a protein
// that is still referred to keeps its name and its sequence, and not just its class.

// Hold is a statement that stands although it is withdrawn.
type Hold struct {
	proof.Statement
	// Holders are the statements that need it.
	Holders []proof.Statement

	store.Hold
}

// heldSource makes the statement for an unsupported fact that a foreign key needs.
const heldSource = "(held)"

// holding is what a [maintenance] has found out about the statements that must be held.
type holding struct {
	// candidates are the statements that go unless they are held, and earlier those that were held before.
	candidates []store.Record
	earlier    []store.Hold
	holds      map[store.Record]*Hold
	// companions holds, by subject, the candidates that are held along with any other statement about it.
	companions map[reason.Term][]store.Record
	// mentions holds the statements that name a candidate's subject, if any source is derived.
	mentions []store.Record
	// doomed are the derived statements that broke a foreign key. Dependents are those and the ones whose individuals go.
	doomed, dependents []store.Record
}

func (m *maintenance) findCandidates() {
	m.earlier, m.holds = m.Stored.Holds(), map[store.Record]*Hold{}
	m.candidates = slices.Clone(m.Withdrawn)
	m.companions = map[reason.Term][]store.Record{}
	for _, r := range m.Withdrawn {
		if m.Departing[r.Subject] && m.Files[r.File].Kind != store.Annotations {
			m.companions[r.Subject] = append(m.companions[r.Subject], r)
		}
	}
	if len(m.earlier) > 0 {
		settled := setOf(m.Kept, m.Withdrawn, m.replaced)
		for _, h := range m.earlier {
			if settled[h.Record] {
				continue
			}
			m.candidates = append(m.candidates, h.Record)
			if h.Companion {
				m.companions[h.Subject] = append(m.companions[h.Subject], h.Record)
			}
		}
	}
	if slices.ContainsFunc(m.Files, func(f store.File) bool { return f.Derived }) {
		var subjects []reason.Term
		for _, r := range slices.Concat(m.candidates, m.replaced) {
			if !m.derived(r.Statement) {
				subjects = append(subjects, r.Subject)
			}
		}
		m.mentions = m.Stored.RecordsAbout(subjects, store.Scope{AsObject: true})
	}
}

func setOf(lists ...[]store.Record) map[store.Record]bool {
	set := map[store.Record]bool{}
	for _, r := range slices.Concat(lists...) {
		set[r] = true
	}
	return set
}

func (m *maintenance) derived(s store.Statement) bool { return m.Files[s.File].Derived }

// chooseLeaving lists the statements that go if those held so far stay.
func (m *maintenance) chooseLeaving() []store.Record {
	going := slices.DeleteFunc(slices.Clone(m.candidates), func(r store.Record) bool { return m.holds[r] != nil })
	going = append(going, m.replaced...)
	m.leaving = setOf(going)
	m.dependents = slices.Concat(m.doomed, m.namingTheGone(going))
	leaving := slices.Concat(going, m.dependents)
	m.leaving = setOf(leaving)
	return leaving
}

// namingTheGone returns the derived statements that name an individual which
// loses its last class, or its last statement of any kind, in the other sources.
func (m *maintenance) namingTheGone(going []store.Record) []store.Record {
	if len(m.mentions) == 0 {
		return nil
	}
	typed, described := map[reason.Term]bool{}, map[reason.Term]bool{}
	stays := func(s store.Statement) {
		if !m.derived(s) {
			described[s.Subject], typed[s.Subject] = true, typed[s.Subject] || s.Object == reason.None
		}
	}
	for _, r := range m.mentions {
		if !m.leaving[r] {
			stays(r.Statement)
		}
	}
	for _, s := range m.Statements {
		stays(s)
	}
	gone := map[reason.Term]bool{}
	for _, r := range going {
		if !m.derived(r.Statement) && (!described[r.Subject] || r.Object == reason.None && !typed[r.Subject]) {
			gone[r.Subject] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(m.mentions), func(r store.Record) bool {
		return !m.derived(r.Statement) || m.leaving[r] || !gone[r.Subject] && !gone[r.Object]
	})
}

// mendForeignKeys looks at each foreign key that an attempt broke by losing a type. It holds the statements that gave
// the type, or if only derived sources need that, lets their statements go. It reports whether it did either.
func (m *maintenance) mendForeignKeys(after *evaluation) bool {
	held := len(m.holds)
	candidates := setOf(m.candidates)
	var doomed []store.Record
	chosen := map[reason.ID][]store.Record{}
	m.lookUpPremises(after)
	for _, in := range after.verdict.Violations {
		if m.Program.Rule(in.Rule).Kind != compiler.Require || !m.Stored.Program.Has(in.Head.Relation) {
			continue
		}
		lost, wasThere := m.before.Find(in.Head)
		if !wasThere {
			continue
		}
		holders, derived := m.holdersOf(after, in)
		doomed = append(doomed, derived...)
		if len(derived) > 0 {
			continue
		}
		if _, known := chosen[lost]; !known {
			chosen[lost] = m.keepers(lost, candidates)
		}
		for _, r := range chosen[lost] {
			if m.holds[r] == nil {
				m.holds[r] = &Hold{Statement: m.describe(r), Hold: store.Hold{Record: r, Individual: in.Head.Subject}}
			}
			m.holds[r].Holders = append(m.holds[r].Holders, holders...)
		}
	}
	if len(m.holds) > held {
		m.holdCompanions()
		// What is held may be just what the derived statements need.
		return true
	}
	m.doomed = append(m.doomed, doomed...)
	return len(doomed) > 0
}

// lookUpPremises reads the statements of all violations together. One type may be needed by any number of them.
func (m *maintenance) lookUpPremises(after *evaluation) {
	var asserted []reason.Triple
	for _, in := range after.verdict.Violations {
		for _, id := range in.Facts {
			if f := after.engine.Fact(id); f.Asserted || f.Told {
				asserted = append(asserted, f.Triple)
			}
		}
	}
	m.lookUp(asserted)
}

// holdCompanions holds the companions of each held statement.
func (m *maintenance) holdCompanions() {
	for _, h := range slices.SortedFunc(maps.Values(m.holds), func(a, b *Hold) int { return store.CompareRecords(a.Record, b.Record) }) {
		for _, r := range m.companions[h.Subject] {
			if m.holds[r] == nil {
				m.holds[r] = &Hold{Statement: m.describe(r), Holders: h.Holders, Hold: store.Hold{Record: r, Individual: r.Subject, Companion: true}}
			}
		}
	}
}

func (m *maintenance) holdsCompanions() bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(m.holds)), func(h *Hold) bool { return h.Companion })
}

// releaseCompanions starts the search for holds again without any companions, since one may be what breaks a key.
func (m *maintenance) releaseCompanions() {
	m.holds, m.companions, m.doomed = map[store.Record]*Hold{}, nil, nil
}

func (m *maintenance) describe(r store.Record) proof.Statement {
	place := m.Place(r.Statement)
	place.Change = r.Change
	return proof.Statement{Fact: m.past.Fact(r.Triple), Places: []proof.Place{place}}
}

// holdersOf returns the statements behind a broken foreign key, or if it cannot do without derived ones, those.
func (m *maintenance) holdersOf(after *evaluation, in reason.Instance) (holders []proof.Statement, derived []store.Record) {
	for _, support := range after.explainer.Supports(in.Facts...) {
		known := len(derived)
		for _, id := range support {
			records := m.remaining(after.engine.Fact(id).Triple)
			if len(records) == len(after.explainer.Statement(id).Places) && !slices.ContainsFunc(records, func(r store.Record) bool { return !m.derived(r.Statement) }) {
				derived = append(derived, records...)
			}
		}
		if len(derived) == known {
			for _, id := range support {
				holders = append(holders, after.explainer.Statement(id))
			}
			return holders, nil
		}
	}
	return nil, derived
}

// keepers returns the statements to hold, so that a lost fact stays. There is none if it was lost for another reason.
func (m *maintenance) keepers(lost reason.ID, candidates map[store.Record]bool) []store.Record {
	supports := m.past.Supports(lost)
	if len(supports) == 0 {
		return m.restate(lost)
	}
next:
	for _, support := range supports {
		var keepers []store.Record
		for _, id := range support {
			t := m.before.Fact(id).Triple
			if len(m.remaining(t)) > 0 {
				continue
			}
			i := slices.IndexFunc(m.recordsOf(t), func(r store.Record) bool { return candidates[r] && m.Program.Has(r.Relation) })
			if i < 0 {
				continue next
			}
			keepers = append(keepers, m.recordsOf(t)[i])
		}
		if len(keepers) > 0 {
			return keepers
		}
	}
	return nil
}

// restate makes statements to hold for a fact that a SQL DELETE has left without any.
func (m *maintenance) restate(id reason.ID) (records []store.Record) {
	t := m.before.Fact(id).Triple
	if m.Stored.Program.Predicate(t.Relation).Hidden {
		for _, in := range m.before.Derivations(id) {
			if m.Stored.Program.Rule(in.Rule).Kind == compiler.Infer {
				for _, premise := range in.Facts {
					records = append(records, m.restate(premise)...)
				}
				break
			}
		}
		return records
	}
	if !m.Program.Has(t.Relation) || len(m.remaining(t)) > 0 {
		return nil
	}
	s := store.Statement{Triple: t, File: m.AddFile(store.File{Source: heldSource, Kind: store.Data})}
	if !slices.Contains(m.Statements, s) {
		m.Statements = append(m.Statements, s)
	}
	return []store.Record{{Statement: s}}
}

// settleHolds gives a delta the holds that end and begin, and returns all that stand after it.
func (m *maintenance) settleHolds(delta *store.Delta) []Hold {
	stored := map[store.Hold]bool{}
	for _, h := range m.earlier {
		if now := m.holds[h.Record]; now != nil && now.Hold == h && !m.leaving[h.Record] {
			stored[h] = true
		} else {
			delta.Unheld = append(delta.Unheld, h)
		}
	}
	delta.Held = slices.Clone(m.carried)
	var all []Hold
	for r, h := range m.holds {
		if !m.leaving[r] {
			all = append(all, *h)
		}
	}
	slices.SortFunc(all, func(a, b Hold) int { return store.CompareRecords(a.Record, b.Record) })
	for _, h := range all {
		if !stored[h.Hold] {
			delta.Held = append(delta.Held, h.Hold)
		}
	}
	return all
}

// Holders returns the held statements, each with those that need it now. One that has none goes with the next removal.
func Holders(ctx context.Context, stored *store.Snapshot) ([]Hold, error) {
	p, err := Propose(store.Retract, stored, stored.Program)
	if err != nil {
		return nil, err
	}
	d, err := p.Decide(ctx, Options{})
	if err != nil {
		return nil, err
	}
	m := d.maintenance
	holds := make([]Hold, len(m.earlier))
	for i, h := range m.earlier {
		holds[i] = *cmp.Or(m.holds[h.Record], &Hold{Statement: m.describe(h.Record), Hold: h})
	}
	return holds, nil
}
