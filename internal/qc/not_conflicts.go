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
	// denied holds the genes that a NOT line reaches, and sides their lines.
	denied := map[string]bool{}
	var sides []proof.Annotation
	return Pass{
		Line: func(l *Line, _ *Findings) {
			if l.Negated {
				for _, gene := range s.Orthologs.Reach(strings.Clone(l.Gene)) {
					denied[gene] = true
				}
			}
		},
		Gene: func(lines []Line, _ *Findings) {
			if denied[lines[0].Gene] {
				for i := range lines {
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
