package annotation

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/proof"
)

// transferCodes are the evidence codes of a line that is inferred from something other than a study of its own
// gene. IKR and IRD are not among them: they say why a gene lacks what its relatives have.
var transferCodes = []string{electronic, "ISS", "ISO", "ISA", "ISM", "IGC", "RCA", ancestral, "IBD"}

// disputeOf needs the conflict's lines and its SameReference.
func disputeOf(c *proof.AnnotationConflict) proof.Dispute {
	switch {
	case slices.Contains(transferCodes, c.Positive.Evidence):
		return proof.TransferAgainstNot
	case slices.Contains(transferCodes, c.Negative.Evidence):
		return proof.TransferredNot
	case c.Positive.Gene != c.Negative.Gene:
		return proof.OrthologsDiffer
	case c.SameReference:
		return proof.SamePaper
	case restsOnStudy(&c.Positive) && restsOnStudy(&c.Negative):
		return proof.PapersDisagree
	}
	return proof.OtherDispute
}

// restsOnStudy is false for a line whose ECO id has no code, since that may be a transfer, and for one that says that there are no data.
func restsOnStudy(a *proof.Annotation) bool {
	return a.Evidence != "ND" && !strings.HasPrefix(a.Evidence, "ECO:") && isStudy(parts(a.Reference, "|"))
}
