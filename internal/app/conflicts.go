package app

import (
	"context"
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// Conflicts are of two kinds. A NOT line against a positive line at or below its term is
// a pair, which has a verdict and is in Result.Annotations. Every other is logical: the
// reasoner finds it, and it is in Result.Conflicts, though its statements may all be lines.

// Conflicts lists every conflict among the current facts. Of the options, only
// those that narrow or compare annotation conflicts apply.
func (db *DB) Conflicts(ctx context.Context, o AnnotationOptions) (*Result, error) {
	result := &Result{Database: db.String()}
	return result, db.store.Read(ctx, func(v *store.Snapshot) error {
		result.Program = v.Program
		var logical []proof.Conflict
		if !onlyAnnotations(v) {
			v.Counts()
			r := newReader(v)
			logical = unpaired(r.Conflicts(r.engine.Clashes()), v.Program, v.Files)
		}
		if hasFile(v, store.Annotations) {
			return result.listStored(ctx, v, logical, o)
		}
		if o.Baseline != "" {
			return errNoBaseline()
		}
		result.Conflicts = o.narrow(logical)
		return nil
	})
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
	eachLine := func(visit func(*proof.Annotation)) {
		v.AnnotationLines().Evidence(func(e *store.Evidence) { visit(&e.Annotation) })
	}
	warnings, err := annotation.Filter{Taxa: o.Taxa, AssignedBy: o.AssignedBy}.ReviewStored(eachLine)
	if err != nil {
		return err
	}
	h := annotation.FromProgram(v.Program)
	lines := lineSearch{stored: v, orthologs: []*annotation.Orthologs{query.Orthologs}}.run()
	evidence := annotation.Evidence{
		Account:     &annotation.Account{Warnings: warnings},
		Annotations: annotationsOf(lines.stored),
		Logical:     logicalEvidence(logical, v.Program, v, nil),
	}
	if query.Orthologs != nil {
		evidence.Annotated = annotatedGenes(v, nil)
	}
	if o.Edges {
		evidence.Memberships = annotation.NewMemberships(h)
		eachLine(evidence.Memberships.Add)
	}
	return r.report(h, evidence, query)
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
		stored.AnnotationLines().EvidenceFor(slices.Sorted(maps.Keys(genes)), false, keep)
		stored.AnnotationLines().EvidenceFor(slices.Sorted(maps.Keys(genes)), true, keep)
	}
	return logical
}

// unpaired returns the logical ones among the reasoner's conflicts.
func unpaired(conflicts []proof.Conflict, p *compiler.Program, files []store.File) []proof.Conflict {
	if len(conflicts) == 0 || !slices.ContainsFunc(files, func(f store.File) bool { return f.Kind == store.Annotations }) {
		return conflicts
	}
	var names []string
	for _, c := range conflicts {
		for _, s := range c.Statements {
			names = append(names, s.Fact.Predicate)
		}
	}
	classes := catalog.Find(p, catalog.Name, sortedSet(names)...)
	return annotation.Above(p, classes).Unpaired(conflicts, func(place proof.Place) bool {
		return slices.ContainsFunc(files, func(f store.File) bool {
			return f.Kind == store.Annotations && f.Source == place.Source && f.Name == place.File
		})
	})
}

func hasFile(v *store.Snapshot, kind store.FileKind) bool {
	return slices.ContainsFunc(v.Files, func(f store.File) bool { return f.Kind == kind })
}

// onlyAnnotations reports whether every statement is a line of an annotation file.
func onlyAnnotations(v *store.Snapshot) bool {
	_, bySQL := v.Changes()
	return hasFile(v, store.Annotations) && !hasFile(v, store.Data) && bySQL == 0 && !hasLogic(v.Program)
}
