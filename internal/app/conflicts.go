package app

// Conflicts are of two kinds. A NOT line against a positive line at or below its term is
// a pair, which has a verdict and is in Result.Annotations. Every other is logical: the
// reasoner finds it, and it is in Result.Conflicts, though its statements may all be lines.

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// reportConflicts lists the conflicts that a batch adds.
func (j *job) reportConflicts(b *change.Proposal, stored *store.Snapshot, outcome *change.Decision) (err error) {
	var logical []proof.Conflict
	if stored != nil || len(j.documents) > 0 || hasLogic(b.Program) {
		came, _ := outcome.Conflicts()
		logical = unpaired(came, b.Program, b.Files)
	}
	if len(j.annotationFiles) == 0 {
		j.result.Conflicts = j.Annotations.narrow(logical)
		return nil
	}
	a := &j.annotations
	query, before := a.query, (*annotation.Orthologs)(nil)
	if stored != nil {
		before = storedOrthologs(stored)
	}
	query.Orthologs = cmp.Or(query.Orthologs, before)
	if a.counterparts {
		query.Selection.Taxa, query.Selection.AssignedBy = j.Annotations.Taxa, j.Annotations.AssignedBy
	}
	placed := slices.DeleteFunc(slices.Clone(b.Evidence), func(e *store.Evidence) bool { return e.Class == store.NoClass })
	evidence := relevantEvidence(stored, placed, query.Orthologs)
	evidence.Account, evidence.Logical = a.account, logicalEvidence(logical, b.Program, stored, placed)
	if query.Edges {
		evidence.Memberships = annotation.NewMemberships(a.hierarchy)
		for _, e := range placed {
			evidence.Memberships.Add(&e.Annotation)
		}
	}
	err = j.result.report(a.hierarchy, evidence, query)
	if err != nil || stored == nil {
		return err
	}
	known := map[string]bool{}
	for _, c := range annotation.Conflicts(a.hierarchy, relevantEvidence(stored, nil, before).Annotations, before) {
		known[c.ID] = true
	}
	r := j.result.Annotations
	all := len(r.Conflicts)
	r.Conflicts = slices.DeleteFunc(r.Conflicts, func(c proof.AnnotationConflict) bool { return known[c.ID] })
	r.Known = all - len(r.Conflicts)
	return nil
}

// listStored gives r the pairs of a database, and those of the logical conflicts that the options choose.
func (r *Result) listStored(ctx context.Context, v *store.Snapshot, logical []proof.Conflict, o AnnotationOptions) error {
	query, err := o.query(ctx, nil)
	if err != nil {
		return err
	}
	if query.Orthologs == nil {
		query.Orthologs = storedOrthologs(v)
	}
	query.Selection.Taxa, query.Selection.AssignedBy = o.Taxa, o.AssignedBy
	h, evidence := annotation.FromProgram(v.Program), relevantEvidence(v, nil, query.Orthologs)
	evidence.Logical = logicalEvidence(logical, v.Program, v, nil)
	if o.Edges {
		evidence.Memberships = annotation.NewMemberships(h)
		v.Evidence(func(e *store.Evidence) { evidence.Memberships.Add(&e.Annotation) })
	}
	warnings, err := reviewParties(v, o)
	if err != nil {
		return err
	}
	evidence.Account = &annotation.Account{Warnings: warnings}
	return r.report(h, evidence, query)
}

// reviewParties fails if no stored line has the chosen taxa and groups, and warns of each that none has.
func reviewParties(v *store.Snapshot, o AnnotationOptions) ([]string, error) {
	filter := annotation.Filter{Taxa: o.Taxa, AssignedBy: o.AssignedBy}
	return filter.ReviewStored(func(visit func(*proof.Annotation)) {
		v.Evidence(func(e *store.Evidence) { visit(&e.Annotation) })
	})
}

// report gives r the conflicts of both kinds that a query chooses.
func (r *Result) report(h *annotation.Hierarchy, evidence annotation.Evidence, query annotation.Query) (err error) {
	r.Annotations, err = annotation.Report(h, evidence, query)
	if err != nil || evidence.Logical == nil {
		return err
	}
	r.Conflicts = evidence.Logical.Conflicts
	if r.Program.Options.NoNegation && r.Annotations.NotLines > 0 {
		r.Warnings = append(r.Warnings, "with --no-negation, NOT lines are compared with other lines only, and not with what rules and axioms conclude")
	}
	return nil
}

// logicalEvidence joins logical conflicts with the stored and new lines of their genes. It is nil if there is no logic to give any.
func logicalEvidence(conflicts []proof.Conflict, p *compiler.Program, stored *store.Snapshot, fresh []*store.Evidence) *annotation.Logical {
	if len(conflicts) == 0 && !hasLogic(p) {
		return nil
	}
	genes := map[string]bool{}
	for _, c := range conflicts {
		for _, s := range c.Statements {
			genes[s.Fact.Subject] = true
		}
	}
	logical := &annotation.Logical{Conflicts: conflicts}
	keep := func(e *store.Evidence) {
		if genes[e.Gene] {
			logical.Lines = append(logical.Lines, e.Annotation)
		}
	}
	for _, e := range fresh {
		keep(e)
	}
	if stored != nil {
		stored.EvidenceFor(slices.Sorted(maps.Keys(genes)), false, keep)
		stored.EvidenceFor(slices.Sorted(maps.Keys(genes)), true, keep)
	}
	return logical
}

// unpaired returns the logical ones among the reasoner's conflicts.
func unpaired(conflicts []proof.Conflict, p *compiler.Program, files []store.File) []proof.Conflict {
	if len(conflicts) == 0 || !slices.ContainsFunc(files, func(f store.File) bool { return f.Kind == store.Annotations }) {
		return conflicts
	}
	return annotation.FromProgram(p).Unpaired(conflicts, func(place proof.Place) bool {
		return slices.ContainsFunc(files, func(f store.File) bool {
			return f.Kind == store.Annotations && f.Source == place.Source && f.Name == place.File
		})
	})
}
