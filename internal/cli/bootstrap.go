package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
)

func (a *application) bootstrap() *cobra.Command {
	var o app.BootstrapOptions
	cmd := &cobra.Command{
		Use:   "bootstrap --from URL -o DIR",
		Short: "Draft an ontology and an R2RML mapping from a database's tables and keys",
		Example: `  ontodb bootstrap --from shop.db -o shop
  ontodb load --from shop.db --mapping shop/mapping.ttl --ontology shop/ontology.ttl`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return a.runBootstrap(cmd.Context(), o) },
	}
	flags := cmd.Flags()
	flags.Var(filled{&o.From}, "from", "the `URL` of the database, or the path of a SQLite file")
	flags.VarP(filled{&o.Dir}, "output", "o", "the `DIR` to write ontology.ttl and mapping.ttl into")
	flags.StringVar(&o.Base, "base", "", "the `IRI` under which terms and individuals are named (default http://example.com/DATABASE/)")
	flags.BoolVar(&o.Force, "force", false, "replace the two files if they are there")
	_ = cmd.MarkFlagRequired("from")
	_ = cmd.MarkFlagRequired("output")
	return cmd
}

func (a *application) runBootstrap(ctx context.Context, o app.BootstrapOptions) error {
	b, err := app.Bootstrap(ctx, o)
	if err != nil {
		return err
	}
	for _, outcome := range b.Tables {
		if err := say(a.Out, "%s: %s", outcome.Table, outcome.Became); err != nil {
			return err
		}
	}
	for _, warning := range b.Warnings {
		a.note("warning: %s", warning)
	}
	a.note("Wrote %s and %s, with %s and %s.", b.OntologyFile, b.MappingFile, count(b.Classes, "class"), count(b.Properties, "property"))
	return nil
}
