package change

import (
	"math"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// NewClashes lists the conflicts for which a SQL client's statement is refused: those of facts that did not clash before.
func (d *Decision) NewClashes() []proof.Conflict {
	return d.after.explainer.Conflicts(d.after.verdict.Clashes)
}

// Conflicts returns those that the change brings, and those that it clears. Unless the change is a load, it must be accepted.
func (d *Decision) Conflicts() (came, gone []proof.Conflict) {
	if d.maintenance == nil {
		return d.addedConflicts(), nil
	}
	old, now := d.maintenance.clashes(d.after)
	return Unshared(d.after.explainer.Conflicts(now), d.maintenance.past.Conflicts(old), func(c proof.Conflict) string { return c.ID })
}

// addedConflicts lists the new clashes, and the conflicts that a new statement adds to a stored clash.
func (d *Decision) addedConflicts() []proof.Conflict {
	conflicts := d.NewClashes()
	clashes, statements := d.after.reinforced()
	listed := map[string]bool{}
	for _, c := range conflicts {
		listed[c.ID] = true
	}
	for _, c := range d.after.explainer.Conflicts(clashes) {
		if !listed[c.ID] && slices.ContainsFunc(c.Statements, func(s proof.Statement) bool { return statements[s.Fact.String()] }) {
			conflicts = append(conflicts, c)
		}
	}
	return conflicts
}

// clashes returns those that the change bears on, before it and after. Both list the same facts' clashes, so what it leaves alone cancels out.
func (m *maintenance) clashes(after *evaluation) (old, now []reason.Instance) {
	if m.FromScratch {
		return m.before.Clashes(), after.verdict.Clashes
	}
	var touched []reason.Triple
	reinforced, _ := after.reinforced()
	for _, in := range m.weakenedClashes() {
		touched = append(touched, triplesOf(m.before, in.Facts)...)
	}
	for _, in := range slices.Concat(after.verdict.Clashes, reinforced) {
		touched = append(touched, triplesOf(after.engine, in.Facts)...)
	}
	now = after.engine.ClashesAt(touched)
	old = m.before.ClashesAt(slices.DeleteFunc(touched, func(t reason.Triple) bool { return !m.Stored.Program.Has(t.Relation) }))
	return old, now
}

// A search for all stored clashes costs about one lookup for each predicate. It is tried when following a change has cost
// that much and leastInstances besides. If it finds no more than fewClashes, they are all compared.
const (
	leastInstances = 1000
	fewClashes     = 100
)

// weakenedClashes lists at least the stored clashes to which a withdrawn statement or a removed rule leads.
// Even one whose facts stay may be another conflict afterwards, since a conflict names statements.
func (m *maintenance) weakenedClashes() []reason.Instance {
	dependents, complete := m.overdeleted.Dependents(leastInstances + m.Stored.Program.PredicateCount())
	if !complete {
		if all := m.before.Clashes(); len(all) <= fewClashes {
			return all
		}
		dependents, _ = m.overdeleted.Dependents(math.MaxInt)
	}
	return m.before.Reinforced(dependents)
}

// reinforced returns the stored clashes that new statements give further support, and those statements as text.
// Annotations are left out where they can only conflict with each other along the hierarchy, since those pairs have their own account.
func (e *evaluation) reinforced() ([]reason.Instance, map[string]bool) {
	if !e.base.stored {
		return nil, nil
	}
	onlyPairs := !slices.ContainsFunc(e.Program.Documents, func(d compiler.Document) bool { return d.Profile == compiler.OWL }) &&
		!slices.ContainsFunc(e.Files, func(f store.File) bool { return f.Kind == store.Data })
	var fresh []reason.ID
	for i, s := range e.Statements[:e.count] {
		accounted := onlyPairs && e.Files[s.File].Kind == store.Annotations
		if !e.skipped[i] && !accounted && !e.engine.Fact(e.told[i]).Asserted {
			fresh = append(fresh, e.told[i])
		}
	}
	clashes, statements := e.engine.Reinforced(fresh), map[string]bool{}
	for i := 0; len(clashes) > 0 && i < len(fresh); i++ {
		statements[e.explainer.Fact(e.engine.Fact(fresh[i]).Triple).String()] = true
	}
	return clashes, statements
}

// Unshared returns the items of each list whose keys the other lacks.
func Unshared[T any](a, b []T, key func(T) string) (onlyA, onlyB []T) {
	lacking := func(items, others []T) []T {
		known := make(map[string]bool, len(others))
		for _, other := range others {
			known[key(other)] = true
		}
		return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return known[key(item)] })
	}
	return lacking(a, b), lacking(b, a)
}
