package app

import (
	"context"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/geneset"
)

// TermsResult is the terms of a gene, and its NOT lines.
type TermsResult struct {
	Basis
	*geneset.Profile
}

// Terms returns those of a gene, which is named by its id, symbol or synonym.
func Terms(ctx context.Context, from Annotated, gene string, o MembershipOptions) (*TermsResult, error) {
	gene = strings.TrimSpace(gene)
	if gene == "" {
		return nil, diag.New(diag.Usage, "the gene is empty").Fix("give an id or a symbol")
	}
	var profile *geneset.Profile
	basis, err := ask(ctx, from, o.AskOptions, func(q *asking) error {
		annotations, err := q.about(q.source.linesOf(gene))
		if err != nil {
			return err
		}
		profile, err = annotations.Terms(gene, o.Direct)
		if err != nil {
			return err
		}
		return q.reviewFilterOn(profile.Gene.ID)
	})
	if err != nil {
		return nil, err
	}
	return &TermsResult{Basis: basis, Profile: profile}, nil
}
