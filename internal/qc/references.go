package qc

import (
	"context"
	"fmt"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/gometa"
	"github.com/ontodb/ontodb/proof"
)

// The rules about what a line cites.
func init() {
	register(Check{
		Rule: "GORULE:0000022", Title: "No line cites a retracted paper", Severity: proof.SeverityError,
		OnlyGO: true, Unplaced: true, Start: startRetracted,
	})
	register(Check{
		Rule: "GORULE:0000030", Title: "Each GO_REF exists, and is not obsolete", Severity: proof.SeverityError,
		OnlyGO: true, Unplaced: true, Start: startMethods,
	})
	register(Check{
		Rule: "GORULE:0000033", Title: "Each line has a public reference, and not only a group's own", Severity: proof.SeverityError,
		OnlyGO: true, Unplaced: true, Start: startPublicReference,
	})
	register(Check{
		Rule: "GORULE:0000055", Title: "A reference has at most one id of each database", Severity: proof.SeverityWarning,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkOnePublication),
	})
	register(Check{
		Rule: "GORULE:0000064", Title: "TreeGrafter's lines are not for GO's reference species", Severity: proof.SeverityError,
		OnlyGO: true, Unplaced: true, Start: startTreeGrafter,
	})
}

func startRetracted(_ context.Context, s *Setting) (Pass, error) {
	retracted, err := s.Metadata.Retracted()
	return Pass{Line: func(l *Line, out *Findings) {
		for id := range references(l) {
			if !strings.HasPrefix(id, "GO_REF:") && retracted[id] {
				out.Add(l, id+" has been retracted", "remove the line, or cite another study")
				return
			}
		}
	}}, err
}

func startMethods(_ context.Context, s *Setting) (Pass, error) {
	methods, err := s.Metadata.References()
	return Pass{Line: func(l *Line, out *Findings) {
		for id := range references(l) {
			if !strings.HasPrefix(id, "GO_REF:") {
				continue
			}
			switch method := methods[id]; {
			case method == nil:
				out.AddAbout(l, id, id+" is not among GO's references", "cite one that gorefs.yaml lists")
			case method.Obsolete:
				out.AddAbout(l, id, id+" is obsolete", "cite the GO_REF of the method that is used today, or remove the line")
			case method.ID != id:
				f := out.AddAbout(l, id, id+" was merged into "+method.ID, "cite "+method.ID)
				f.Repair = repair(l.layout().reference, id, method.ID)
			}
		}
	}}, err
}

// isPublic admits Reactome's pathways besides papers and methods, as GO's own releases do.
func isPublic(id string) bool {
	switch prefixOf(id) {
	case "PMID", "GO_REF", "DOI", "doi", "Reactome":
		return true
	}
	return false
}

func startPublicReference(_ context.Context, s *Setting) (Pass, error) {
	methods, err := s.Metadata.References()
	return Pass{Line: func(l *Line, out *Findings) {
		for id := range references(l) {
			if isPublic(id) || l.Reference == "" {
				return
			}
		}
		for id := range references(l) {
			if method := methodOf(methods, id); method != nil && !method.Obsolete {
				f := out.Add(l, id+" is a group's own id for "+method.ID, "cite "+method.ID)
				f.Repair = repair(l.layout().reference, id, method.ID)
				atMost(f, proof.SeverityWarning)
				return
			}
		}
		out.Add(l, "the only reference is a group's own: "+l.Reference, "add its PMID or DOI, or the GO_REF of the method")
	}}, err
}

// methodOf allows for MGI, whose ids have their prefix twice in annotations and once in GO's list.
func methodOf(methods map[string]*gometa.Reference, id string) *gometa.Reference {
	if method := methods[id]; method != nil || !strings.HasPrefix(id, "MGI:MGI:") {
		return method
	}
	return methods[strings.TrimPrefix(id, "MGI:")]
}

func checkOnePublication(l *Line, out *Findings) {
	for first, rest, more := strings.Cut(l.Reference, "|"); more; first, rest, more = strings.Cut(rest, "|") {
		for second := range strings.SplitSeq(rest, "|") {
			if prefixOf(first) == prefixOf(second) && first != second {
				out.Add(l, fmt.Sprintf("%s and %s are two publications, and a line cites one", first, second), "give each a line of its own")
				return
			}
		}
	}
}

func startTreeGrafter(_ context.Context, s *Setting) (Pass, error) {
	species, err := s.Metadata.Species()
	withoutTaxon := 0
	return Pass{
		Line: func(l *Line, out *Findings) {
			switch {
			case !cites(l, "GO_REF:0000118"):
			case l.OwnTaxon() == "":
				withoutTaxon++
			case species[l.OwnTaxon()]:
				out.Add(l, l.OwnTaxon()+" is a reference species, which has PAINT's lines instead of TreeGrafter's", "remove the line")
			}
		},
		Finish: func(out *Findings) {
			if withoutTaxon > 0 {
				out.Note("TreeGrafter's lines that name no taxon were passed over (%d); a GPAD file needs its GPI file for that", withoutTaxon)
			}
		},
	}, err
}
