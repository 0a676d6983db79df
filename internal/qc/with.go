package qc

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/gometa"
	"github.com/ontodb/ontodb/proof"
)

// The rules about what each kind of evidence needs in with/from.
func init() {
	register(Check{
		Rule: "GORULE:0000016", Title: "IC lines name another GO term in with/from", Severity: proof.SeverityError,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkCuratorsPremise),
	})
	register(Check{
		Rule: "GORULE:0000017", Title: "IDA lines have nothing in with/from", Severity: proof.SeverityWarning,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkDirectAssay),
	})
	register(Check{
		Rule: "GORULE:0000018", Title: "IPI lines name the partner in with/from", Severity: proof.SeverityWarning,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkPartner),
	})
	register(Check{
		Rule: "GORULE:0000043", Title: "The evidence fits the GO_REF, and has or lacks with/from as GO asks", Severity: proof.SeverityWarning,
		OnlyGO: true, Unplaced: true, Start: startUsage,
	})
	register(Check{
		Rule: "GORULE:0000050", Title: "ISS, ISA and ISO lines do not rest on their own gene", Severity: proof.SeverityWarning,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkSelfSimilarity),
	})
	register(Check{
		Rule: "GORULE:0000063", Title: "ISS, ISA and ISO lines name the similar gene in with/from", Severity: proof.SeverityWarning,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkSimilarGene),
	})
}

func checkCuratorsPremise(l *Line, out *Findings) {
	if l.Evidence != "IC" {
		return
	}
	const remedy = "name in with/from the term of the annotation that this one was inferred from"
	hasTerm := false
	for id := range items(l.With) {
		if id == l.Term || id != "" && id == l.WrittenTerm {
			out.Add(l, fmt.Sprintf("this IC line infers %s from itself", termText(l)), remedy)
			return
		}
		hasTerm = hasTerm || strings.HasPrefix(id, "GO:")
	}
	if !hasTerm {
		out.Add(l, "this IC line has no GO term in with/from", remedy)
	}
}

func checkDirectAssay(l *Line, out *Findings) {
	if l.Evidence == "IDA" && l.With != "" {
		out.Add(l, "this IDA line has an entry in with/from", "empty the column, or use IPI if it names a binding partner")
	}
}

// checkPartner passes over a complex, whose IPI is among its own parts.
func checkPartner(l *Line, out *Findings) {
	if l.Evidence == "IPI" && l.With == "" && !isComplex(l) {
		out.Add(l, "this IPI line does not say what the product interacts with", "name the partner in with/from")
	}
}

func isComplex(l *Line) bool {
	return strings.HasSuffix(l.Type, "complex") || strings.HasPrefix(l.Gene, "ComplexPortal:")
}

func isSimilarity(code string) bool { return code == "ISS" || code == "ISA" || code == "ISO" }

func checkSelfSimilarity(l *Line, out *Findings) {
	if !isSimilarity(l.Evidence) {
		return
	}
	for id := range items(l.With) {
		if id == l.Gene {
			out.Add(l, fmt.Sprintf("this %s line rests on the gene's similarity to itself", l.Evidence), "name in with/from the other gene, which has the experimental evidence")
			return
		}
	}
}

func checkSimilarGene(l *Line, out *Findings) {
	if isSimilarity(l.Evidence) && l.With == "" {
		out.Add(l, fmt.Sprintf("this %s line does not say which gene it was transferred from", l.Evidence), "name that gene in with/from")
	}
}

// codeUsage joins what GO says of all the kinds of evidence that share a code. A line passes if it fits any of them.
type codeUsage struct {
	kinds               []gometa.Usage
	needsWith, bansWith bool
	// allows remembers the answer for each GO_REF.
	allows map[string]bool
}

// hasOwnWithRule tells whether another rule looks at the presence of with/from.
func hasOwnWithRule(code string) bool {
	return code == "IC" || code == "IDA" || code == "IPI" || isSimilarity(code)
}

func startUsage(_ context.Context, s *Setting) (Pass, error) {
	kinds, err := s.Metadata.Usages()
	usages := map[string]*codeUsage{}
	for _, kind := range kinds {
		u := usages[kind.Code]
		if u == nil {
			judged := !hasOwnWithRule(kind.Code)
			u = &codeUsage{needsWith: judged, bansWith: judged, allows: map[string]bool{}}
			usages[kind.Code] = u
		}
		u.kinds = append(u.kinds, kind)
		u.needsWith = u.needsWith && kind.With == "mandatory"
		u.bansWith = u.bansWith && kind.With == "disallowed"
	}
	return Pass{Line: func(l *Line, out *Findings) {
		if u := usages[l.Evidence]; u != nil {
			u.check(l, out)
		}
	}}, err
}

func (u *codeUsage) check(l *Line, out *Findings) {
	switch {
	case u.needsWith && l.With == "":
		out.AddAbout(l, "with", fmt.Sprintf("%s needs an entry in with/from", l.Evidence), "name there what the annotation rests on")
	case u.bansWith && l.With != "":
		out.AddAbout(l, "with", fmt.Sprintf("%s takes no entry in with/from", l.Evidence), "empty the column, or use evidence that takes one")
	}
	for id := range references(l) {
		if strings.HasPrefix(id, "GO_REF:") && !u.allowsReference(id) {
			out.AddAbout(l, id, fmt.Sprintf("the method %s does not give %s evidence", id, l.Evidence), "correct the code or the reference; eco-usage-constraints.yaml lists the pairs")
		}
	}
}

func (u *codeUsage) allowsReference(id string) bool {
	allowed, known := u.allows[id]
	if !known {
		allowed = slices.ContainsFunc(u.kinds, func(kind gometa.Usage) bool { return kind.Allowed == nil || kind.Allowed.MatchString(id) })
		u.allows[strings.Clone(id)] = allowed
	}
	return allowed
}
