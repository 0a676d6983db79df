package qc

import (
	"context"
	"fmt"
	"strings"

	"github.com/ontodb/ontodb/proof"
)

// The rules about binding.
func init() {
	register(Check{
		Rule: "GORULE:0000002", Title: "No NOT line denies all binding, or all protein binding", Severity: proof.SeverityError,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkDeniedBinding),
	})
	register(Check{
		Rule: "GORULE:0000005", Title: "Binding and protein binding are not transferred or predicted", Severity: proof.SeverityWarning,
		OnlyGO: true, Unplaced: true, Start: eachLine(checkTransferredBinding),
	})
	register(Check{
		Rule: "GORULE:0000046", Title: "An experiment on self-binding names the gene itself in with/from", Severity: proof.SeverityWarning,
		OnlyGO: true, Start: startSelfBinding,
	})
}

func isBareBinding(l *Line) bool { return l.Term == "GO:0005515" || l.Term == "GO:0005488" }

func checkDeniedBinding(l *Line, out *Findings) {
	if l.Negated && isBareBinding(l) {
		out.Add(l, fmt.Sprintf("NOT %s says that the product has no partner at all", termText(l)), "deny a term that names the kind of partner, or remove the line")
	}
}

func checkTransferredBinding(l *Line, out *Findings) {
	if !isBareBinding(l) {
		return
	}
	switch l.Evidence {
	case "IEA", "ISS", "ISO", "ISM", "ISA", "IBA", "RCA":
		out.Add(l, fmt.Sprintf("%s by %s does not say what is bound", termText(l), l.Evidence), "use a term that names the kind of partner, or remove the line")
	}
}

// startSelfBinding looks only at experiments: in a transferred line, with/from names the source and not the partner.
func startSelfBinding(_ context.Context, s *Setting) (Pass, error) {
	isSelfBinding := s.NewIndex().Kinds("GO:0042803", "GO:0051260", "GO:0051289", "GO:0070207", "GO:0043621", "GO:0032840")
	unjudged := 0
	return Pass{
		Line: func(l *Line, out *Findings) {
			if !isSelfBinding[l.Index] || l.Evidence != "IPI" && l.Evidence != "IDA" && l.Evidence != "EXP" {
				return
			}
			isComparable := false
			for id := range items(l.With) {
				if isSameProduct(id, l.Gene) || id == l.Form {
					return
				}
				isComparable = isComparable || prefixOf(id) == prefixOf(l.Gene)
			}
			switch {
			case l.With == "":
				out.Add(l, fmt.Sprintf("%s is binding to itself, and with/from is empty", termText(l)), "use IPI, and name the gene itself in with/from")
			case isComparable:
				out.Add(l, fmt.Sprintf("%s is binding to itself, and with/from names another gene", termText(l)), "name the gene itself, or use a term for binding to another")
			default:
				unjudged++
			}
		},
		Finish: func(out *Findings) {
			if unjudged > 0 {
				out.Note("where with/from has only ids of another database than the gene's, they could not be compared (lines: %d)", unjudged)
			}
		},
	}, nil
}

// isSameProduct takes UniProt's isoforms and chains, as in P05067-2, for their protein.
func isSameProduct(a, b string) bool {
	if strings.HasPrefix(a, "UniProtKB:") {
		a, _, _ = strings.Cut(a, "-")
		b, _, _ = strings.Cut(b, "-")
	}
	return a == b
}
