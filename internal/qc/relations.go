package qc

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

func init() {
	register(Check{
		Rule: "GORULE:0000061", Title: "The relation is one that the term allows", Severity: proof.SeverityError,
		OnlyGO: true, Start: startRelations,
	})
}

// termKind is a sort of term, with the relations that it allows, the usual one first.
type termKind struct {
	name      string
	relations []string
}

var (
	functionKind = termKind{"a function", []string{"enables", "contributes_to"}}
	processKind  = termKind{"a process", []string{
		"involved_in", "acts_upstream_of_or_within", "acts_upstream_of_or_within_positive_effect", "acts_upstream_of_or_within_negative_effect",
		"acts_upstream_of", "acts_upstream_of_positive_effect", "acts_upstream_of_negative_effect",
	}}
	placeKind   = termKind{"a place", []string{"located_in", "is_active_in", "colocalizes_with"}}
	complexKind = termKind{"a complex", []string{"part_of"}}

	aspectKinds = map[string]*termKind{"F": &functionKind, "P": &processKind, "C": &placeKind}
	rootKinds   = map[string]*termKind{"F": {"a root", []string{"enables"}}, "P": {"a root", []string{"involved_in"}}, "C": {"a root", []string{"is_active_in"}}}
)

// aspectOfRelation returns F, P or C, or nothing for what is no relation between a gene and a term.
func aspectOfRelation(relation string) string {
	for aspect, kind := range aspectKinds {
		if slices.Contains(kind.relations, relation) {
			return aspect
		}
	}
	if relation == "part_of" {
		return "C"
	}
	return ""
}

func startRelations(_ context.Context, s *Setting) (Pass, error) {
	terms := s.NewIndex()
	kinds := make([]*termKind, terms.Len())
	for t, isComplexTerm := range terms.Kinds(proteinComplex) {
		switch t := annotation.TermIndex(t); {
		case isComplexTerm:
			kinds[t] = &complexKind
		case isRoot(terms.Term(t).ID):
			kinds[t] = rootKinds[terms.Aspect(t)]
		default:
			kinds[t] = aspectKinds[terms.Aspect(t)]
		}
	}
	c := &relations{terms: terms, kinds: kinds, locating: map[string]bool{}}
	if s.Glossary == nil {
		return Pass{Line: c.check}, nil
	}
	return Pass{Line: c.checkStored, Finish: c.excuseStoredGPAD}, nil
}

// relations allows for GPAD 1, which has part_of for every component.
type relations struct {
	terms *annotation.Index
	kinds []*termKind
	// locating holds the stored files that have a relation which GPAD 1 lacks.
	locating map[string]bool
}

func (c *relations) check(l *Line, out *Findings) {
	kind := c.kinds[l.Index]
	if kind == nil || slices.Contains(kind.relations, l.Relation) || !gaf.IsGeneRelation(l.Relation) {
		return
	}
	isSameAspect := aspectOfRelation(l.Relation) == c.terms.Aspect(l.Index)
	if isSameAspect && l.Relation == "part_of" && l.Format == gaf.GPAD && strings.HasPrefix(l.Version, "1") {
		return
	}
	remedy := "write " + kind.relations[0]
	if !isSameAspect {
		remedy += ", if the term is the right one"
	}
	f := out.Add(l, fmt.Sprintf("%s does not go with %s, which is %s", l.Relation, termText(l), kind.name), remedy)
	f.Suspect = fmt.Sprintf("%s does not go with %s, which takes %s", l.Relation, kind.name, kind.relations[0])
	if isSameAspect && keepsClaim(l) {
		f.Repair = relationRepair(l, kind.relations[0])
	}
}

func (c *relations) checkStored(l *Line, out *Findings) {
	if l.Relation == "located_in" || l.Relation == "is_active_in" {
		c.locating[l.File] = true
	}
	c.check(l, out)
}

// excuseStoredGPAD goes by a file's name and relations, since a database does not keep its version.
func (c *relations) excuseStoredGPAD(out *Findings) {
	excused := map[string]bool{}
	out.List = slices.DeleteFunc(out.List, func(f proof.Finding) bool {
		a := f.Annotation
		isExcused := a.Relation == "part_of" && c.terms.Aspect(c.terms.Find(a.Term)) == "C" && strings.Contains(a.File, ".gpa") && !c.locating[a.File]
		if isExcused {
			excused[a.File] = true
		}
		return isExcused
	})
	for _, file := range slices.Sorted(maps.Keys(excused)) {
		out.Note("%s was taken for GPAD 1, which has part_of for every component", file)
	}
}

// keepsClaim tells whether the line would claim the same with the usual relation of its term: a root claims nothing,
// and located_in and part_of are one claim, spelled by the kind of component.
func keepsClaim(l *Line) bool {
	return l.WrittenTerm == "" && (isRoot(l.Term) || l.Relation == "part_of" || l.Relation == "located_in")
}

func relationRepair(l *Line, relation string) *proof.Repair {
	column := l.layout().relation
	cell := l.cell(column)
	if gaf.IsID(cell) {
		return repair(column, strings.Clone(cell), gaf.RelationID(relation))
	}
	return repair(column, l.Relation, relation)
}
