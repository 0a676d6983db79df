package cli

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

func (a *application) check() *cobra.Command {
	var r dataRequest
	cmd := &cobra.Command{
		Use:   "check [DATA...] --ontology FILE...",
		Short: "Find and prove conflicts and violations, with no database",
		Long: `Check reports what load and then explain would, and writes no database.
It exits with 1 if it finds a contradiction or a violation.`,
		Example: `  ontodb check serotonin-data.ttl --ontology serotonin.obo
  ontodb check zebrafish.gaf.gz mgi.gaf.gz --ontology go.obo.gz --orthologs pairs.tsv --format html > report.html`,
		RunE: func(cmd *cobra.Command, args []string) error {
			r.Data = args
			return a.runCheck(cmd.Context(), r)
		},
	}
	dataFlags(cmd, &r.Options, &r.rejects)
	conflictFlags(cmd, &r.Annotations)
	cmd.Flags().BoolVar(&r.Strict, "strict", false, "taken as load takes it; a contradiction gives exit 1 anyway")
	failOnFlag(cmd, &r.Annotations.FailOn)
	r.format = formatFlag(cmd, proofFormats)
	return cmd
}

func (a *application) runCheck(ctx context.Context, r dataRequest) error {
	result, err := a.submit(r, func(o app.Options) (*app.Result, error) { return app.Check(ctx, o) })
	if result == nil {
		return err
	}
	if result.Program != nil {
		a.note("%s", describeProgram(result.Program))
	}
	a.note("%s", app.CompletenessOfCheck(result, r.Schema).Summary(app.CompileReport))
	if failure := a.writeConflicts(result, *r.format, r.Annotations.Edges); failure != nil {
		return failure
	}
	if result.Program != nil {
		a.note("Found %s and %s%s.", count(len(result.Conflicts), "conflict"), count(len(result.Violations), "violation"), besidesAnnotations(result))
	}
	switch {
	case errors.Is(err, app.ErrMalformed):
		return diag.New(diag.Input, "%v, and were not checked", err).Fix("correct them, or add --skip-invalid")
	case hasViolations(result):
		a.noteWayForward(result.Violations, func(violations []proof.Violation) *app.Advice {
			return app.AdviseCheck(ctx, r.Options, violations)
		})
		return errNo
	case result.Contradictory():
		return errNo
	}
	return nil
}

func besidesAnnotations(r *app.Result) string {
	if r.Annotations != nil {
		return " besides those between a NOT line and a positive line"
	}
	return ""
}

// writeConflicts writes every finding with its proof, or with edges, the suspect edges instead.
func (a *application) writeConflicts(result *app.Result, format report.Format, edges bool) error {
	tabular := format == report.TSV || format == report.CSV
	if edges && result.Annotations == nil {
		return diag.New(diag.Usage, "--edges ranks edges by the conflicts among annotations, and there are no annotations")
	}
	if edges && (tabular || format == report.Table) {
		return errors.Join(report.Edges(a.Out, format, result.Annotations.Edges), report.Summary(a.Err, result.Annotations))
	}
	return a.writeFindings(result, report.Findings{Conflicts: result.Conflicts, Violations: result.Violations, Annotations: result.Annotations, Proofs: true}, format, tabular)
}
