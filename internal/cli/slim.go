package cli

import (
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/geneset"
	"github.com/ontodb/ontodb/internal/report"
)

type slimRequest struct {
	app.SlimOptions
	files         app.AnnotatedFiles
	subset, genes string
	all           bool
	format        *report.Format
}

func (a *application) slim() *cobra.Command {
	var r slimRequest
	cmd := &cobra.Command{
		Use:   "slim --subset NAME|FILE [FILE... --ontology FILE]",
		Short: "Count the genes of each term of a slim, or map the lines to it",
		Long: `Slim counts the genes at or below each of a few broad terms. With --lines or
--format gaf it gives each line under its nearest slim terms instead.` + askedOf,
		Example: `  ontodb slim --subset goslim_generic --evidence experimental
  ontodb slim mgi.gaf.gz --ontology go.obo --subset goslim_generic.obo --format gaf > slim.gaf`,
		RunE: func(cmd *cobra.Command, args []string) error { return a.runSlim(cmd, r, args) },
	}
	a.askFlags(cmd, &r.files, &r.AskOptions)
	flags := cmd.Flags()
	flags.StringVar(&r.subset, "subset", "", "the `SLIM`: a subset of the ontology, a slim's own ontology file, or a file with a term on each line")
	flags.StringVar(&r.genes, "genes", "", "map only the genes in this `FILE`, one on each line")
	flags.BoolVar(&r.Lines, "lines", false, "give the mapped lines, and not the counts")
	flags.BoolVar(&r.all, "all", false, "give a line under every slim term above it, and not only the nearest")
	r.format = formatFlag(cmd, append(slices.Clone(rowFormats), gaf))
	return cmd
}

func (a *application) runSlim(cmd *cobra.Command, r slimRequest, data []string) (err error) {
	r.Lines = r.Lines || *r.format == gaf
	if r.all && !r.Lines {
		return diag.New(diag.Usage, "--all applies to the mapped lines, and the counts always give every slim term").Fix("add --lines, or leave out --all")
	}
	if err := app.RequireOneStdin(slices.Concat(data, r.files.Ontologies, []string{r.subset, r.genes, r.ECO})...); err != nil {
		return err
	}
	if r.genes != "" {
		if r.Genes, err = geneset.ReadList(cmd.Context(), r.genes, a.In); err != nil {
			return err
		}
	}
	return a.withAnnotated(cmd, r.files, data, func(from app.Annotated) error {
		result, err := app.Slim(cmd.Context(), from, r.subset, r.SlimOptions)
		if err != nil {
			return err
		}
		err = r.write(a.Out, result)
		a.noteBasis(result.Basis, r.AskOptions)
		a.noteStrays(result.Strays)
		a.note("Mapped %s and %s to %s. Below none of those: %s and %s.",
			count(result.Genes-result.UnmappedGenes, "gene"), count(result.Tally.Counted-result.UnmappedLines, "line"), count(len(result.Terms), "slim term"),
			count(result.UnmappedGenes, "gene"), count(result.UnmappedLines, "line"))
		return err
	})
}

// write leaves a failed write of a row for Close to report.
func (r *slimRequest) write(w io.Writer, result *app.SlimResult) error {
	switch {
	case *r.format == gaf:
		return result.WriteGAF(w, r.all)
	case r.Lines:
		rows := report.NewRows(w, *r.format, append([]string{"gene", "symbol", "term", "label"}, lineColumns...))
		for _, line := range result.Lines {
			for _, t := range line.Terms(r.all) {
				_ = rows.Write(lineCells(&line.Annotation, line.Gene, line.Symbol, t.Term.ID, t.Term.Label))
			}
		}
		return rows.Close()
	}
	rows := report.NewRows(w, *r.format, []string{"term", "label", "genes", "nearest_genes", "lines", "namespace"})
	for _, t := range result.Terms {
		_ = rows.Write([]report.Cell{{Text: t.Term.ID}, {Text: t.Term.Label}, counted(t.Genes), counted(t.NearestGenes), counted(t.Lines), {Text: t.Term.Namespace}})
	}
	return rows.Close()
}
