package cli

import (
	"context"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
)

// explainFromFiles proves a claim about classes with no database.
func (a *application) explainFromFiles(ctx context.Context, r explainRequest) error {
	if !app.IsClaim(r.subject) {
		return diag.New(diag.Usage, "--ontology proves only a claim about classes").Fix("give one, as in 'Margherita SubClassOf Pizza'; a fact or a conflict needs a database")
	}
	r.files.Stdin = a.In
	entailment, warnings, err := app.ExplainClaim(ctx, r.subject, r.files)
	for _, warning := range warnings {
		a.note("warning: %s", warning)
	}
	if err != nil {
		return err
	}
	return report.Entailment(a.Out, *r.format, entailment)
}

func (a *application) explainClaim(ctx context.Context, db *app.DB, r explainRequest) error {
	entailment, err := db.ExplainClaim(ctx, r.subject)
	if err != nil {
		return err
	}
	return report.Entailment(a.Out, *r.format, entailment)
}
