package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/report"
)

func (a *application) convert() *cobra.Command {
	var syntax string
	var lenient bool
	var options formats.Options
	var database app.Options
	forTables := []string{"ontology", "id", "class", "type", "column", "prefix", "null", "date-order", "decimal-mark"}
	cmd := &cobra.Command{
		Use:   "convert FILE",
		Short: "Print the triples of a file or a database as N-Triples",
		Example: `  ontodb convert pizza.owl > pizza.nt
  ontodb convert --from shop.db --base http://example.org/shop/`,
		Args: unlessFrom(&database.From, cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			if !database.From.IsZero() {
				database.From.Base, database.Data = options.Base, args
				return a.runConvertDatabase(cmd.Context(), database)
			}
			if flag := firstChanged(cmd, forTables); flag != "" {
				return diag.New(diag.Usage, "--%s is for a table of a database", flag).Fix("leave it out, or give --from with --table or --sql in place of the file")
			}
			options.Strict = !lenient
			return a.runConvert(cmd.Context(), args[0], syntax, options)
		},
	}
	inputFormatFlag(cmd, &syntax)
	formatFlag(cmd, []report.Format{nTriples})
	cmd.Flags().StringVar(&options.Base, "base", "", "the `IRI` that relative ones are resolved against (default the file's own), and under which the Direct Mapping names things")
	cmd.Flags().BoolVar(&lenient, "lenient", false, "read the faults of grammar that have one meaning, with a warning, as load does")
	contextFlag(cmd, &options.Contexts)
	fromFlags(cmd, &database.From)
	cmd.Flags().StringArrayVar(&database.Ontologies, "ontology", nil, "the ontology `FILE` whose terms the columns of --table or --sql name")
	columnFlags(cmd, &database)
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

func (a *application) runConvertDatabase(ctx context.Context, o app.Options) error {
	o.Stdin = a.In
	warnings, err := app.ConvertDatabase(ctx, a.Out, o)
	for _, warning := range warnings {
		a.note("warning: %s", warning)
	}
	return err
}

// firstChanged returns the first of some flags that was given, or "".
func firstChanged(cmd *cobra.Command, flags []string) string {
	for _, flag := range flags {
		if cmd.Flags().Changed(flag) {
			return flag
		}
	}
	return ""
}
