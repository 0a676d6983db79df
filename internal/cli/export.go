package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/report"
)

const (
	nTriples report.Format = "ntriples"
	turtle   report.Format = "turtle"
	nQuads   report.Format = "nquads"
	gaf      report.Format = "gaf"
	gmt      report.Format = "gmt"
)

func (a *application) export() *cobra.Command {
	var asserted, symbols bool
	var since string
	var chosen app.LineChoice
	var format *report.Format
	cmd := &cobra.Command{
		Use:   "export",
		Short: "Print the facts",
		Long: `Export prints every fact, as N-Triples or Turtle that ontodb load takes back, negative facts
included. The formats gaf and gmt give the propagated annotations to enrichment tools.`,
		Example: `  ontodb export --asserted > facts.nt
  ontodb export --asserted --format nquads > graphs.nq
  ontodb export --format gmt --exclude-evidence IEA,ND > sets.gmt`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.withDB(cmd.Context(), func(db *app.DB) error {
				chosen.Stdin, chosen.Warn = a.In, func(warning string) { a.note("warning: %s", warning) }
				db, err := db.Choosing(cmd.Context(), chosen)
				if err != nil {
					return err
				}
				return a.runExport(cmd.Context(), db.Since(since), *format, asserted, symbols)
			})
		},
	}
	a.databaseFlag(cmd)
	a.asOfFlag(cmd)
	cmd.Flags().BoolVar(&asserted, "asserted", false, "leave out what was inferred")
	cmd.Flags().StringVar(&since, "since", "", "leave out what the database had at this `MOMENT`: "+momentForms)
	cmd.MarkFlagsMutuallyExclusive("since", "as-of")
	cmd.Flags().BoolVar(&symbols, "symbols", false, "in gmt, name genes by their symbols")
	lineFilterFlags(cmd, &chosen.LineFilter)
	cmd.Flags().BoolVar(&chosen.DropContradicted, "drop-contradicted", false, "leave out the annotations that a NOT line of their gene contradicts")
	format = formatFlag(cmd, append([]report.Format{nTriples, turtle, nQuads, gaf, gmt}, rowFormats...))
	return cmd
}

func (a *application) runExport(ctx context.Context, db *app.DB, format report.Format, onlyAsserted, symbols bool) error {
	if err := a.warnOfWaiting(ctx, db); err != nil {
		return err
	}
	switch {
	case format == gmt && onlyAsserted:
		return diag.New(diag.Usage, "gene sets always hold what is inferred").Fix("leave out --asserted, or use --format gaf")
	case format == gmt:
		return db.ExportGMT(ctx, a.Out, symbols)
	case format == nQuads:
		return db.ExportQuads(ctx, a.Out, onlyAsserted)
	case format == gaf:
		return db.ExportGAF(ctx, a.Out, onlyAsserted)
	case format == nTriples || format == turtle:
		return db.ExportTriples(ctx, a.Out, rdf.Syntax(format), onlyAsserted)
	}
	return db.ExportRows(ctx, a.Out, format, onlyAsserted)
}
