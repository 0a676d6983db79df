package cli

import (
	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
)

func (a *application) retract() *cobra.Command {
	var o app.RetractOptions
	cmd := &cobra.Command{
		Use:   "retract FACT... | --source NAME | --unsupported",
		Short: "Remove statements, and whatever has no other support",
		Long: `Retract withdraws a fact from every source that states it, or with --source from
that one. An individual's name stands for all that is stated of it. A statement
that a foreign key still needs is held, and goes by itself with its last holder.

It exits with 1 if a fact is not asserted.`,
		Example: `  ontodb retract 'sisters(mary, jane)'
  ontodb retract --source sisters-data.ttl --dry-run`,
	}
	r := a.revising(cmd, "Retracted from", "Nothing to retract")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		o.Facts, o.Release, o.DryRun = args, r.release, r.dryRun
		return r.conclude(app.RetractBriefly(cmd.Context(), a.target(), o))
	}
	cmd.Flags().StringVar(&o.Source, "source", "", "retract only what the source with this `NAME` states; with no fact, all of it")
	cmd.Flags().BoolVar(&o.Unsupported, "unsupported", false, "remove the inferred facts that a SQL DELETE left standing")
	return cmd
}

func (a *application) derive() *cobra.Command {
	var o app.DeriveOptions
	cmd := &cobra.Command{
		Use:   "derive",
		Short: "Add the facts that deferred rules have been holding back",
		Long: `Derive applies the rules that --defer named, with all that follows from them.
Their facts go at once with their premises, but come only now.`,
		Example: `  ontodb derive --release 2024-01`,
		Args:    cobra.NoArgs,
	}
	r := a.revising(cmd, "Derived in", "Nothing to derive")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		o.Release, o.DryRun = r.release, r.dryRun
		return r.conclude(app.Derive(cmd.Context(), a.target(), o))
	}
	cmd.Flags().BoolVar(&o.Strict, "strict", false, "derive nothing if that adds a contradiction")
	return cmd
}
