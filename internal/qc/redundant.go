package qc

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/proof"
)

func init() {
	register(Check{
		Rule: "redundant", Title: "No line says only what another says on the same evidence", Severity: proof.SeverityAdvice,
		Start: startRedundant,
	})
}

// redundancyCheck compares the terms of a gene's lines that agree in all else.
type redundancyCheck struct {
	terms *annotation.Index
	// sorted holds the lines of the present gene, with those that agree side by side.
	sorted []*Line
	// first holds, for each term, the first line that has it among those being compared.
	first []*Line
	// advised holds the terms whose first line has its finding.
	advised []bool
	// hasTransfers says that some lines were compared only for repeats.
	hasTransfers bool
}

func startRedundant(_ context.Context, s *Setting) (Pass, error) {
	terms := s.NewIndex()
	r := &redundancyCheck{terms: terms, first: make([]*Line, terms.Len()), advised: make([]bool, terms.Len())}
	return Pass{Gene: r.gene, Finish: r.finish}, nil
}

// compareGrounds orders lines by all that they state but the term. Date and assigner state nothing about the gene.
func compareGrounds(a, b *Line) int {
	// These two part most lines, and spare the other comparisons.
	if order := strings.Compare(a.Reference, b.Reference); order != 0 {
		return order
	}
	if order := strings.Compare(a.With, b.With); order != 0 {
		return order
	}
	if a.Negated != b.Negated {
		if a.Negated {
			return 1
		}
		return -1
	}
	return cmp.Or(strings.Compare(a.EffectiveRelation, b.EffectiveRelation), strings.Compare(a.Evidence, b.Evidence),
		strings.Compare(a.Extension, b.Extension), strings.Compare(a.Form, b.Form), strings.Compare(a.Taxon, b.Taxon))
}

func (r *redundancyCheck) gene(lines []Line, out *Findings) {
	r.sorted = r.sorted[:0]
	for i := range lines {
		r.sorted = append(r.sorted, &lines[i])
	}
	slices.SortStableFunc(r.sorted, compareGrounds)
	for rest := r.sorted; len(rest) > 1; {
		n := 1
		for n < len(rest) && compareGrounds(rest[0], rest[n]) == 0 {
			n++
		}
		if n > 1 {
			r.compare(rest[:n], out)
		}
		rest = rest[n:]
	}
}

// compare takes lines that differ in their terms at most, in the order of the files.
func (r *redundancyCheck) compare(lines []*Line, out *Findings) {
	for _, l := range lines {
		if first := r.first[l.Index]; first != nil {
			f := out.AddAbout(l, "repeated", "the line repeats "+first.At(), "remove one of the two")
			f.Other = first.Keep()
		} else {
			r.first[l.Index] = l
		}
	}
	if isTransferredInBulk(lines[0]) {
		r.hasTransfers = true
	} else {
		r.compareTerms(lines, out)
	}
	for _, l := range lines {
		r.first[l.Index], r.advised[l.Index] = nil, false
	}
}

// compareTerms finds the lines whose terms are above those of others.
func (r *redundancyCheck) compareTerms(lines []*Line, out *Findings) {
	for _, low := range lines {
		if r.first[low.Index] != low {
			continue
		}
		for _, t := range r.terms.Above(low.Index)[1:] {
			if high := r.first[t]; high != nil {
				r.advise(low, high, out)
			}
		}
	}
}

// advise reports whichever of two lines follows from the other: the one with the higher term, or of NOT lines the lower.
func (r *redundancyCheck) advise(low, high *Line, out *Findings) {
	spare, enough, wording := high, low, "%s has the more specific %s on the same evidence"
	if low.Negated {
		spare, enough, wording = low, high, "%s denies the more general %s on the same evidence"
	}
	// Of two terms in a cycle, one has to stay.
	if r.advised[spare.Index] || r.advised[enough.Index] && slices.Contains(r.terms.Above(high.Index), low.Index) {
		return
	}
	chain := r.terms.Chain(low.Index, high.Index)
	if !carriesOver(low.EffectiveRelation, chain) {
		return
	}
	r.advised[spare.Index] = true
	f := out.Add(spare, fmt.Sprintf(wording, enough.At(), termAndLabel(r.terms.Term(enough.Index))), "remove this line, which adds nothing")
	f.Other, f.Chain = enough.Keep(), chain
}

// isTransferredInBulk recognises a line that a standing procedure has copied from a relative of the gene. Such
// lines cite the procedure, and not the papers behind the relative's lines, so they only seem to share their evidence.
func isTransferredInBulk(l *Line) bool {
	switch l.Evidence {
	case "ISO", "ISS", "ISA", "IBA":
		return l.With != "" && strings.Contains(l.Reference, "GO_REF:")
	}
	return false
}

func (r *redundancyCheck) finish(out *Findings) {
	if r.hasTransfers {
		out.Note("lines that were transferred from other genes under a GO_REF were checked only for repeats, since they follow their sources")
	}
}

// carriesOver reports whether a gene's relation to the first term of a chain holds for the last too.
func carriesOver(relation string, chain []proof.Link) bool {
	isOfKinds := !slices.ContainsFunc(chain, func(link proof.Link) bool { return link.Relation != compiler.IsA })
	return isOfKinds || isOfKindsAndParts(chain) && annotation.CarriesOverParts(relation)
}
