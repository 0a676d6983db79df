package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

const nTriples report.Format = "ntriples"

func (a *app) export() *cobra.Command {
	var asserted bool
	var format *report.Format
	cmd := &cobra.Command{
		Use:   "export",
		Short: "Print the facts",
		Long: `Export prints every fact, as N-Triples that ontodb load takes back, negative facts
included. The formats gaf and gmt give the propagated annotations to enrichment tools.`,
		Example: `  ontodb export --asserted > facts.nt
  ontodb export --format gmt > sets.gmt`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.withDB(cmd.Context(), func(db *ontodb.DB) error { return a.runExport(cmd.Context(), db, *format, asserted) })
		},
	}
	a.databaseFlag(cmd)
	cmd.Flags().BoolVar(&asserted, "asserted", false, "leave out what was inferred")
	format = formatFlag(cmd, append([]report.Format{nTriples}, rowFormats...))
	return cmd
}

func (a *app) runExport(ctx context.Context, db *ontodb.DB, format report.Format, onlyAsserted bool) error {
	if format == nTriples {
		return db.Export(ctx, a.Out, onlyAsserted)
	}
	flag := map[bool]report.Cell{true: {Text: "1", Number: true}, false: {Text: "0", Number: true}}
	rows := report.NewRows(a.Out, format, []string{"subject", "predicate", "object", "negated", "datatype", "lang", "asserted"})
	err := db.Facts(ctx, onlyAsserted, func(f proof.Fact, asserted bool) error {
		cells := []report.Cell{{Text: f.Subject}, {Text: f.Predicate}, {Null: true}, flag[f.Negated], {}, {}, flag[asserted]}
		if o := f.Object; o != nil {
			cells[2], cells[4].Text, cells[5].Text = report.Cell{Text: o.Text}, o.Datatype, o.Lang
		}
		return rows.Write(cells)
	})
	if err != nil {
		return err
	}
	return rows.Close()
}
