package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/proof"
)

func (a *application) sync() *cobra.Command {
	var request dataRequest
	var o app.SyncOptions
	cmd := &cobra.Command{
		Use:   "sync [DATA...] --source NAME",
		Short: "Make a source equal to its new files",
		Long: `Sync takes a source to a new release in one transaction, and writes only the
difference. It reports the records that were added, changed and removed, the columns
that changed, and the conflicts that came and went. With --ontology it migrates in the
same change. A source that was loaded with --from needs no files: its database is
read again.

It exits with 1 if the data is refused, or if more than half of the source would go.
Of that, --dry-run only warns.`,
		Example: `  ontodb sync zfin.gaf.gz --source zfin --release 2024-02 --dry-run
  ontodb sync zfin.gaf.gz --source zfin --release 2024-02 --ontology go.obo.gz
  ontodb sync --source shop`,
		Args: cobra.ArbitraryArgs,
	}
	r := a.revising(cmd, "Synced", "Nothing to sync")
	r.listsColumns = true
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		request.Data, request.Release = args, r.release
		return r.runSync(cmd.Context(), request, o)
	}
	dataFlags(cmd, &request.Options, &request.rejects)
	fromFlags(cmd, &request.From)
	baseFlag(cmd, &request.From)
	cmd.Flags().StringVar(&request.Source, "source", "", "the `NAME` of the source")
	cmd.Flags().BoolVar(&request.Strict, "strict", false, "change nothing if the release adds a contradiction")
	failOnFlag(cmd, &request.Annotations.FailOn)
	cmd.Flags().BoolVar(&o.Force, "force", false, "go on though more than half of the source would be removed, or --ontology would break a key, view or trigger of your own")
	renameFlag(cmd, &o.Renames)
	derivedFlag(cmd, &request.Derived)
	return cmd
}

func derivedFlag(cmd *cobra.Command, derived *bool) {
	cmd.Flags().BoolVar(derived, "derived", false, "the data was computed from other sources: it holds nothing alive, and goes with the individuals that it names")
}

func (r *revising) runSync(ctx context.Context, request dataRequest, o app.SyncOptions) error {
	var d *app.Difference
	result, err := r.submit(request, func(options app.Options) (_ *app.Result, err error) {
		d, err = app.SyncBriefly(ctx, r.target(), app.SyncOptions{Options: options, Force: o.Force, DryRun: r.dryRun, Renames: o.Renames})
		if d == nil {
			return nil, err
		}
		return &d.Result, err
	})
	if result == nil {
		d = nil
	}
	r.advise = func(violations []proof.Violation) *app.Advice {
		return app.AdviseSync(ctx, r.target(), app.SyncOptions{Options: request.Options, Force: o.Force, DryRun: r.dryRun, Renames: o.Renames}, violations)
	}
	return r.conclude(d, err)
}
