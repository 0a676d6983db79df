package cli

import (
	"cmp"
	"context"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/draw"
)

type drawRequest struct {
	app.Options
	app.Drawing
	// sources asks for the source graph, on which the best path of route is marked.
	sources bool
	route   pathsRequest
}

func (a *application) draw() *cobra.Command {
	r := drawRequest{Drawing: app.Drawing{Syntax: draw.DOT}}
	cmd := &cobra.Command{
		Use:   "draw [CLASS | FACT | CONFLICT-ID]",
		Short: "Draw a class's neighbourhood, a proof, a small schema or the source graph",
		Long: `Draw prints a graph as DOT or Mermaid. With no argument it draws the schema, with
its triggers and not-gadgets. With --ontology it needs no database, and draws
the schema or a class. With --sources, --path or --graph it draws the sources
and the links between them.`,
		Example: `  ontodb draw --ontology sisters.ttl | dot -Tsvg > schema.svg
  ontodb draw GO:0005634 --depth 2 --format mermaid
  ontodb draw 'Male(paul)'
  ontodb draw --path 'disease _* citation'`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			r.Subject = strings.Join(args, "")
			return a.runDraw(cmd.Context(), r)
		},
	}
	a.databaseFlag(cmd)
	a.asOfFlag(cmd)
	cmd.Flags().StringArrayVar(&r.Ontologies, "ontology", nil, "draw from this ontology `FILE` instead of a database; repeat the flag for several")
	cmd.Flags().IntVar(&r.Depth, "depth", 0, "how many `STEPS` of a class's ancestors to draw (default all)")
	choiceFlag(cmd, &r.Syntax, "format", "the graph's language", draw.DOT, draw.Mermaid)
	schemaFlags(cmd, &r.Schema)
	cmd.Flags().BoolVar(&r.sources, "sources", false, "draw the source graph")
	cmd.Flags().StringVar(&r.route.Expression, "path", "", "draw the source graph, and mark the best path that matches this `EXPRESSION`")
	routeFlags(cmd, &r.route)
	cmd.MarkFlagsMutuallyExclusive("db", "ontology")
	cmd.MarkFlagsMutuallyExclusive("as-of", "ontology", "graph")
	cmd.MarkFlagsMutuallyExclusive("ontology", "sources")
	cmd.MarkFlagsMutuallyExclusive("ontology", "path")
	return cmd
}

func (a *application) runDraw(ctx context.Context, r drawRequest) error {
	if r.sources || r.route.Expression != "" || r.route.graph != "" {
		return a.drawSources(ctx, r)
	}
	if len(r.Ontologies) > 0 {
		r.Stdin = a.In
		return app.DrawOntology(ctx, a.Out, r.Options, r.Drawing)
	}
	return a.withDB(ctx, func(db *app.DB) error { return db.Draw(ctx, a.Out, r.Drawing) })
}

func (a *application) drawSources(ctx context.Context, r drawRequest) error {
	if r.route.Expression != "" && r.Subject != "" {
		return diag.New(diag.Usage, "there are two expressions").Fix("give one, in quotes")
	}
	expression := cmp.Or(r.route.Expression, r.Subject)
	// Any graph has a path of one source.
	r.route.Expression, r.route.Top = cmp.Or(expression, "_"), 1
	return a.withPaths(ctx, r.route, func(found *app.Paths) error {
		var marked *app.SourcePath
		if expression != "" && len(found.List) > 0 {
			marked = &found.List[0]
		}
		return found.Draw(a.Out, string(r.Syntax), marked)
	})
}
