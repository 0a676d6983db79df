package app

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// report fills in the result from a decision. A load reports what it adds, and any other change what comes and goes.
func (d *draft) report(decision *change.Decision) error {
	if d.Rounded > 0 {
		d.result.warn("decimals are stored and compared as doubles, and %d have more digits than those hold", d.Rounded)
	}
	d.result.Violations, d.result.Skipped = decision.Violations, decision.Skipped
	if d.kind == store.Load {
		return d.reportAdditions(decision)
	}
	return d.reportDifference(decision)
}

// reportAdditions lists the new conflicts even if the load is refused, so that one run shows all that is wrong with the data.
func (d *draft) reportAdditions(decision *change.Decision) error {
	var logical []proof.Conflict
	if d.stored != nil || d.bringsLogic() {
		came, _ := decision.Conflicts()
		logical = unpaired(came, d.Program, d.Files)
	}
	if len(d.in.annotations.files) == 0 {
		d.result.Conflicts = d.in.options.Annotations.narrow(logical)
	} else if err := d.reportNewPairs(logical); err != nil {
		return err
	}
	if err := d.refusal(decision); err != nil {
		return err
	}
	d.result.count(decision)
	d.result.Changed = len(decision.Delta.Files) > 0 || !decision.Delta.IsEmpty()
	return nil
}

// count notes how much an accepted load adds.
func (r *Result) count(decision *change.Decision) {
	r.Statements, r.NullRows, r.Inferred = len(decision.Delta.Statements), len(decision.Delta.NewNulls), decision.Inferred
}

// reportNewPairs lists the pairs that a load's lines add, and those of the logical conflicts that the options choose.
func (d *draft) reportNewPairs(logical []proof.Conflict) error {
	a, before := d.in.annotations, storedOrthologs(d.stored)
	query := a.query
	query.Orthologs = cmp.Or(query.Orthologs, before)
	if a.counterparts {
		query.Selection.Taxa, query.Selection.AssignedBy = a.options.Annotations.Taxa, a.options.Annotations.AssignedBy
	}
	fresh := d.Evidence
	var annotated map[string]bool
	if a.packed != nil {
		fresh, annotated = linesInConflicts(a.packed, query.Orthologs, logical)
	}
	placed := slices.DeleteFunc(slices.Clone(fresh), func(e *store.Evidence) bool { return e.Class == store.NoClass })
	lines := lineSearch{stored: d.stored, fresh: placed, orthologs: []*annotation.Orthologs{query.Orthologs}}.run()
	if query.Edges || len(query.Selection.Terms) > 0 || len(logical) > 0 {
		// These may name any term.
		d.Program.ReadAll()
	}
	hierarchy := a.hierarchyFor(d.Program, lines.stored, lines.fresh)
	evidence := annotation.Evidence{
		Account:     a.account,
		Annotations: annotationsOf(lines.stored, lines.fresh),
		Logical:     logicalEvidence(logical, d.Program, d.stored, placed),
	}
	if query.Orthologs != nil {
		hasLine := annotatedGenes(d.stored, placed)
		evidence.Annotated = func(gene string) bool { return annotated[gene] || hasLine(gene) }
	}
	if query.Edges {
		evidence.Memberships = annotation.NewMemberships(hierarchy)
		for _, e := range placed {
			evidence.Memberships.Add(&e.Annotation)
		}
	}
	if err := d.result.report(hierarchy, evidence, query); err != nil {
		return err
	}

	known := map[string]bool{}
	for _, c := range annotation.Conflicts(hierarchy, annotationsOf(lines.stored), before) {
		known[c.ID] = true
	}
	pairs := d.result.Annotations
	all := len(pairs.Conflicts)
	pairs.Conflicts = slices.DeleteFunc(pairs.Conflicts, func(c proof.AnnotationConflict) bool { return known[c.ID] })
	pairs.Known = all - len(pairs.Conflicts)
	return nil
}

func (d *draft) reportDifference(decision *change.Decision) error {
	r, stored, delta := d.result, d.stored, decision.Delta
	r.Upgraded = stored.Upgrades()
	if err := d.refusal(decision); err != nil {
		return err
	}
	if d.review != nil {
		if err := d.review(delta); err != nil {
			return err
		}
	}
	r.Statements, r.Removed = len(delta.Statements), len(delta.Withdrawn)
	r.FactsAdded, r.FactsRemoved = decision.FactsAdded, decision.FactsRemoved
	r.Held = heldOf(decision.Holds)
	r.Changed = !delta.IsEmpty() || d.Program != stored.Program || stored.Upgrades() || stored.Interrupted || len(stored.Mended()) > 0
	r.noteMending(stored)
	if !r.Changed || stored.Interrupted {
		return nil
	}
	if !onlyAnnotations(stored) || d.bringsLogic() {
		came, gone := decision.Conflicts()
		r.Conflicts, r.Cleared = unpaired(came, d.Program, d.Files), unpaired(gone, stored.Program, d.Files)
	}
	if slices.ContainsFunc(d.Files, func(f store.File) bool { return f.Kind == store.Annotations }) {
		d.comparePairs(decision)
	}
	return nil
}

// bringsLogic reports whether the change brings anything besides annotations and their ontology.
func (d *draft) bringsLogic() bool {
	return len(d.in.data.documents) > 0 || d.fromMemory || hasLogic(d.Program)
}

// comparePairs lists the pairs that come and go. It reads only the genes that the change bears on.
func (d *draft) comparePairs(decision *change.Decision) {
	delta, before := decision.Delta, storedOrthologs(d.stored)
	after := cmp.Or(d.orthologs, before)
	lines := lineSearch{stored: d.stored, fresh: delta.Evidence, orthologs: []*annotation.Orthologs{before, after}, around: d.touchedGenes(decision)}.run()
	if !slices.ContainsFunc(slices.Concat(lines.stored, lines.fresh), func(e *store.Evidence) bool { return e.Negated }) {
		return
	}
	dropped := map[store.LineID]bool{}
	for _, e := range delta.Dropped {
		dropped[e.ID()] = true
	}
	staying := slices.DeleteFunc(slices.Clone(lines.stored), func(e *store.Evidence) bool { return dropped[e.ID()] })

	h := d.in.annotations.hierarchyFor(d.Program, lines.stored, lines.fresh)
	earlier := h
	if d.Program != d.stored.Program {
		earlier = annotation.FromProgram(d.stored.Program)
	}
	old := annotation.Conflicts(earlier, annotationsOf(lines.stored), before)
	now := annotation.Conflicts(h, annotationsOf(staying, lines.fresh), after)
	r := d.result
	r.Annotations = cmp.Or(r.Annotations, &proof.AnnotationReport{})
	r.Annotations.FailOn = d.in.options.Annotations.FailOn
	r.Annotations.Conflicts, r.ClearedAnnotations = change.Unshared(now, old, func(c proof.AnnotationConflict) string { return c.ID + string(c.Verdict) })
}

// touchedGenes returns the genes whose pairs a change may alter, or nil if that may be any.
func (d *draft) touchedGenes(decision *change.Decision) map[string]bool {
	moved, all := decision.Moved()
	if all || d.orthologs != nil {
		return nil
	}
	genes := map[string]bool{}
	for _, t := range moved {
		genes[d.Terms.Value(t).Text] = true
	}
	for _, e := range slices.Concat(decision.Delta.Evidence, decision.Delta.Dropped) {
		genes[e.Gene] = true
	}
	return genes
}
