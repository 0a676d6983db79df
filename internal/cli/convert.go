package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/report"
)

func (a *application) convert() *cobra.Command {
	var syntax string
	var lenient bool
	var options formats.Options
	cmd := &cobra.Command{
		Use:     "convert FILE",
		Short:   "Print a file's triples as N-Triples",
		Example: `  ontodb convert pizza.owl > pizza.nt`,
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			options.Strict = !lenient
			return a.runConvert(cmd.Context(), args[0], syntax, options)
		},
	}
	inputFormatFlag(cmd, &syntax)
	formatFlag(cmd, []report.Format{nTriples})
	cmd.Flags().StringVar(&options.Base, "base", "", "the `IRI` that relative ones are resolved against (default the file's own)")
	cmd.Flags().BoolVar(&lenient, "lenient", false, "read the faults of grammar that have one meaning, with a warning, as load does")
	contextFlag(cmd, &options.Contexts)
	return cmd
}

func (a *application) runConvert(ctx context.Context, path, syntax string, options formats.Options) error {
	format, err := formats.ParseFormat(syntax)
	if err != nil {
		return err
	}
	options.Format, options.Stdin = format, a.In
	warnings, err := app.Convert(ctx, a.Out, path, options)
	for _, warning := range warnings {
		a.note("warning: %s", warning)
	}
	return err
}
