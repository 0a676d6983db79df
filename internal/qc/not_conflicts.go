package qc

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/proof"
)

func init() {
	register(Check{
		Rule: "not-conflict", Title: "No line grants a gene what a NOT line denies it", Severity: proof.SeverityError,
		Start: startNotConflicts,
	})
}

func startNotConflicts(_ context.Context, s *Setting) (Pass, error) {
	// denied holds the terms that NOT lines deny to a gene or to its orthologs, and sides the lines at or below those.
	terms, denied := s.NewIndex(), map[string][]annotation.TermIndex{}
	var sides []proof.Annotation
	return Pass{
		Line: func(l *Line, _ *Findings) {
			if l.Negated {
				for _, gene := range s.Orthologs.Reach(strings.Clone(l.Gene)) {
					denied[gene] = append(denied[gene], l.Index)
				}
			}
		},
		Gene: func(lines []Line, _ *Findings) {
			denials := denied[lines[0].Gene]
			if denials == nil {
				return
			}
			isDenied := func(t annotation.TermIndex) bool { return slices.Contains(denials, t) }
			for i := range lines {
				if slices.ContainsFunc(terms.Above(lines[i].Index), isDenied) {
					sides = append(sides, lines[i].Annotation)
				}
			}
		},
		Finish: func(out *Findings) {
			if !slices.ContainsFunc(sides, func(a proof.Annotation) bool { return a.Negated }) {
				out.Note("there is no NOT line, so no conflict could be found")
			}
			if s.Ontology.HasLogic {
				out.Note("lines were compared along the hierarchy alone; ontodb check also finds what the other axioms and rules conclude")
			}
			conflicts := annotation.Conflicts(s.Ontology.Hierarchy, sides, s.Orthologs)
			for i := range conflicts {
				out.List = append(out.List, conflictFinding(&conflicts[i], out.check.Rule))
			}
		},
	}, nil
}

// conflictFinding stands at the positive line. It keeps the conflict's id, so that one baseline serves check and qc.
func conflictFinding(c *proof.AnnotationConflict, rule string) proof.Finding {
	positive, negative := &c.Positive, &c.Negative
	f := proof.Finding{
		ID: c.ID, Rule: rule, Severity: proof.SeverityError,
		File: positive.File, Line: positive.Line, Gene: positive.Gene, Term: cmp.Or(positive.WrittenTerm, positive.Term),
		Message: fmt.Sprintf("%s says that %s is NOT %s %s", negative.At(), cmp.Or(negative.Symbol, negative.Gene), negative.Term, negative.Label),
		Remedy:  "remove the line that the evidence does not bear out",

		Annotation: positive, Other: negative, Chain: c.Chain, Conflict: c,
	}
	if c.Verdict == proof.Review {
		f.Severity = proof.SeverityWarning
		f.Message += "; both may hold, since they differ in: " + strings.Join(c.Reasons, ", ")
		f.Remedy = "compare the two lines, and remove one unless the difference explains them"
	}
	return f
}
