package app

import (
	"context"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/geneset"
)

// MembershipOptions adjust [Genes] and [Terms].
type MembershipOptions struct {
	AskOptions
	// Direct leaves out what follows from the hierarchy: a line counts only for its own term.
	Direct bool
}

// GenesResult is the genes of a term.
type GenesResult struct {
	Basis
	Term geneset.Term
	// Genes are in order of id.
	Genes []geneset.Membership
}

// Genes returns those that have a term, which is named by its id, label or synonym.
func Genes(ctx context.Context, from Annotated, term string, o MembershipOptions) (*GenesResult, error) {
	term = strings.TrimSpace(term)
	if term == "" {
		return nil, diag.New(diag.Usage, "the term is empty").Fix("give an id, a label or a synonym")
	}
	result := &GenesResult{}
	basis, err := ask(ctx, from, o.AskOptions, func(q *asking) error {
		finder := q.source.termFinder(term)
		found, err := finder.Find(term)
		if err != nil {
			return err
		}
		result.Term = geneset.TermAt(finder.Index, found)
		annotations, err := q.about(q.source.linesUnder(result.Term.ID))
		if err != nil {
			return err
		}
		result.Genes, err = annotations.Genes(result.Term.ID, o.Direct)
		if err != nil {
			return err
		}
		return q.reviewFilterOn(result.Term.ID)
	})
	if err != nil {
		return nil, err
	}
	result.Basis = basis
	return result, nil
}
