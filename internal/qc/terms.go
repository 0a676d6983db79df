package qc

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/proof"
)

// The rules about which terms a line may use.
func init() {
	register(Check{
		Rule: "GORULE:0000008", Title: "No term is one that GO marks as too general to annotate", Severity: proof.SeverityWarning,
		OnlyGO: true, Start: startTooGeneral,
	})
	register(Check{
		Rule: "GORULE:0000015", Title: "A second taxon goes only with a term about two organisms, and differs from the first", Severity: proof.SeverityWarning,
		OnlyGO: true, Start: startSecondTaxon,
	})
	register(Check{
		Rule: "GORULE:0000028", Title: "The aspect is that of the term", Severity: proof.SeverityError,
		OnlyGO: true, AsWritten: true, Start: startAspect,
	})
	register(Check{
		Rule: "GORULE:0000039", Title: "A complex is not annotated to a complex", Severity: proof.SeverityError,
		OnlyGO: true, Start: startComplexes,
	})
	register(Check{
		Rule: "GORULE:0000065", Title: "No term is one that GO plans to make obsolete", Severity: proof.SeverityWarning,
		OnlyGO: true, Start: startObsoletionCandidates,
	})
}

const proteinComplex = "GO:0032991"

// subset marks the terms of a subset, and reports whether it has any.
func (s *Setting) subset(name string) (marks []bool, exists bool) {
	terms := s.NewIndex()
	marks = make([]bool, terms.Len())
	for _, id := range s.remarks().Subsets[name] {
		if t := terms.Find(id); t != annotation.NoTerm && terms.Term(t).ID == id {
			marks[t], exists = true, true
		}
	}
	return marks, exists
}

func (s *Setting) lacksSubset(name string) error {
	if s.Glossary != nil && s.Glossary() == nil {
		return NotRun("this database keeps no subsets; %s", glossary.Remedy)
	}
	return NotRun("the ontology has no terms in the subset %s", name)
}

func startTooGeneral(_ context.Context, s *Setting) (Pass, error) {
	forNone, hasFirst := s.subset("gocheck_do_not_annotate")
	notByHand, hasSecond := s.subset("gocheck_do_not_manually_annotate")
	if !hasFirst && !hasSecond {
		return Pass{}, s.lacksSubset("gocheck_do_not_annotate")
	}
	return Pass{Line: func(l *Line, out *Findings) {
		const remedy = "annotate a term below it, or remove the line"
		switch {
		case l.Evidence == "ND" && isRoot(l.Term):
		case forNone[l.Index]:
			out.Add(l, termText(l)+" is too general to annotate", remedy)
		case notByHand[l.Index] && l.Evidence != "IEA" && isCoded(l):
			out.Add(l, termText(l)+" is too general to annotate by hand", remedy)
		}
	}}, nil
}

func startObsoletionCandidates(_ context.Context, s *Setting) (Pass, error) {
	const name = "gocheck_obsoletion_candidate"
	isCandidate, exists := s.subset(name)
	if !exists {
		return Pass{}, s.lacksSubset(name)
	}
	return Pass{Line: func(l *Line, out *Findings) {
		if isCandidate[l.Index] {
			out.Add(l, termText(l)+" is going to be made obsolete", "move the line to another term, or remove it")
		}
	}}, nil
}

func startSecondTaxon(_ context.Context, s *Setting) (Pass, error) {
	isBetweenOrganisms := s.NewIndex().Kinds("GO:0044419", "GO:0043903", "GO:0018995")
	return Pass{Line: func(l *Line, out *Findings) {
		_, others, _ := strings.Cut(l.Taxon, "|")
		if others == "" {
			return
		}
		taxa := strings.Split(l.Taxon, "|")
		slices.Sort(taxa)
		switch {
		case len(slices.Compact(taxa)) < len(taxa):
			out.Add(l, "the line names one taxon twice", "give a second taxon only for an organism of another species")
		case !isBetweenOrganisms[l.Index]:
			out.Add(l, fmt.Sprintf("the line has a second taxon, and %s is not about two organisms", termText(l)),
				"remove the second taxon, or use a term for a host or for an interaction between species")
		}
	}}, nil
}

func startAspect(_ context.Context, s *Setting) (Pass, error) {
	terms, sawGAF, sawOther := s.NewIndex(), false, false
	return Pass{
		Line: func(l *Line, out *Findings) {
			if l.Format != gaf.GAF {
				sawOther = true
				return
			}
			sawGAF = true
			aspect := terms.Aspect(l.Index)
			if aspect == l.Aspect || aspect == "" {
				return
			}
			f := out.Add(l, fmt.Sprintf("the aspect is %q, and that of %s is %s", l.Aspect, termText(l), aspect), "write "+aspect)
			if l.WrittenTerm == "" && len(l.Cells) >= gafLayout.aspect {
				f.Repair = repair(gafLayout.aspect, strings.Clone(l.Aspect), aspect)
			}
		},
		Finish: func(out *Findings) {
			if sawOther && !sawGAF {
				out.NotRun("only GAF has a column for the aspect")
			}
		},
	}, nil
}

func startComplexes(_ context.Context, s *Setting) (Pass, error) {
	isComplexTerm := s.NewIndex().Kinds(proteinComplex)
	return Pass{Line: func(l *Line, out *Findings) {
		if isComplexTerm[l.Index] && strings.HasPrefix(l.Gene, "ComplexPortal:") {
			out.Add(l, fmt.Sprintf("a complex is annotated to the complex %s", termText(l)), "annotate its subunits to the term instead")
		}
	}}, nil
}
