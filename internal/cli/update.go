package cli

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
)

func (a *application) update() *cobra.Command {
	var text app.Question
	var declare bool
	cmd := &cobra.Command{
		Use:   "update SPARQL | -f FILE",
		Short: "Insert and delete statements with SPARQL Update",
		Long: `Update carries out a request of SPARQL 1.1 Update as one change, with all that
follows from it. Each operation sees what those before it did, and only the end
result is judged. The ontology's prefixes need no PREFIX.

It exits with 1, and changes nothing, if the result has a violation or a new
contradiction.`,
		Example: `  ontodb update 'INSERT DATA { :ann :sisters :mary }' --dry-run
  ontodb update -f corrections.ru --release 2024-02`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 || (len(args) == 1) == (text.File != "") {
				return diag.New(diag.Usage, "give one update: SPARQL in quotes, or -f FILE")
			}
			return nil
		},
	}
	r := a.revising(cmd, "Updated", "Nothing to update")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := a.readSPARQL(cmd.Context(), &text, args); err != nil {
			return err
		}
		request := app.UpdateRequest{Text: text.Text, File: text.File, Declare: declare, DryRun: r.dryRun, Release: r.release, ListFacts: true}
		return r.concludeUpdate(app.UpdateTarget(cmd.Context(), a.target(), request))
	}
	cmd.Flags().StringVarP(&text.File, "file", "f", "", "read the SPARQL from this `FILE`, or with -, from standard input")
	cmd.Flags().BoolVar(&declare, "declare", false, "add the classes and properties that the update uses and the ontology lacks")
	return cmd
}

// readSPARQL takes a text from the only argument, or else from its file.
func (a *application) readSPARQL(ctx context.Context, text *app.Question, args []string) error {
	if len(args) == 1 {
		text.Text = args[0]
		return nil
	}
	warnings, err := text.ReadFile(ctx, a.In)
	for _, warning := range warnings {
		a.note("warning: %s", warning)
	}
	return err
}

// concludeUpdate is [revising.conclude] for a command that has no flag to lift a refusal.
func (r *revising) concludeUpdate(result *app.UpdateResult, err error) error {
	switch {
	case result == nil:
		return err
	case err == nil:
		result.ListFactsAsRecords()
		return r.conclude(&result.Difference, nil)
	}
	r.noteAsides(&result.Result)
	failure := report.Write(r.Out, *r.format, report.Findings{Violations: result.Violations, Conflicts: result.Conflicts})
	found := count(len(result.Conflicts), "new contradiction")
	if len(result.Violations) > 0 {
		found = count(len(result.Violations), "violation")
	}
	r.note("Nothing was changed: the result would have %s.", found)
	return errors.Join(failure, errNo)
}
