package cli

import (
	"cmp"
	"io"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/enrich"
	"github.com/ontodb/ontodb/internal/geneset"
	"github.com/ontodb/ontodb/internal/report"
)

type enrichRequest struct {
	app.EnrichOptions
	files      app.AnnotatedFiles
	population string
	all        bool
	format     *report.Format
}

func (a *application) enrich() *cobra.Command {
	var r enrichRequest
	cmd := &cobra.Command{
		Use:   "enrich STUDY [FILE... --ontology FILE]",
		Short: "Find the terms that some genes have more or less often than expected",
		Long: `Enrich compares the genes in STUDY, an id or a symbol on each line, with their
population by Fisher's exact test, and lists the significant terms.` + askedOf,
		Example: `  ontodb enrich study.txt --population expressed.txt -o terms.svg
  ontodb enrich study.txt mgi.gaf.gz --ontology go.obo --over --all --format tsv`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return a.runEnrich(cmd, r, args) },
	}
	a.askFlags(cmd, &r.files, &r.AskOptions)
	flags := cmd.Flags()
	flags.StringVar(&r.population, "population", "", "compare with the genes in this `FILE`, annotated or not (default all annotated genes)")
	flags.BoolVar(&r.Over, "over", false, "test only whether the study has more of a term")
	r.Correction = enrich.BenjaminiHochberg
	choiceFlag(cmd, &r.Correction, "correction", "allow for testing many terms by Benjamini-Hochberg's way or Bonferroni's", enrich.BenjaminiHochberg, enrich.Bonferroni)
	flags.Float64Var(&r.Alpha, "alpha", enrich.DefaultAlpha, "the greatest `Q` of a significant term")
	flags.BoolVar(&r.Absent, "test-absent", false, "also test, and correct for, the population's terms that no gene of the study has")
	flags.BoolVar(&r.all, "all", false, "list every term that was tested, significant or not")
	flags.StringVarP(&r.Plot, "output", "o", "", "draw the best terms in this `FILE`: .svg, .png or .pdf")
	r.format = formatFlag(cmd, rowFormats)
	return cmd
}

func (a *application) runEnrich(cmd *cobra.Command, r enrichRequest, args []string) error {
	if r.Alpha == 0 {
		return diag.New(diag.Usage, "no term has a q of 0").Fix("give --alpha a number above 0, such as 0.05")
	}
	if err := app.RequireOneStdin(slices.Concat(args, r.files.Ontologies, []string{r.population, r.ECO})...); err != nil {
		return err
	}
	study, err := geneset.ReadList(cmd.Context(), args[0], a.In)
	if err == nil && r.population != "" {
		r.Population, err = geneset.ReadList(cmd.Context(), r.population, a.In)
	}
	if err != nil {
		return err
	}
	return a.withAnnotated(cmd, r.files, args[1:], func(from app.Annotated) error {
		result, err := app.Enrich(cmd.Context(), from, study, r.EnrichOptions)
		if err != nil {
			return err
		}
		err = r.write(a.Out, result.Result)
		a.noteBasis(result.Basis, r.AskOptions)
		a.noteStrays(result.Study.Strays)
		a.noteEnrichment(r, result)
		return err
	})
}

func (a *application) noteEnrichment(r enrichRequest, result *app.EnrichResult) {
	repeated := func(n int) string {
		if n == 0 {
			return ""
		}
		return " (" + count(n, "repeat") + " aside)"
	}
	population := "all annotated genes"
	if r.Population != nil {
		population = r.Population.File + repeated(result.Study.PopulationRepeats)
	}
	a.note("%s", english.Sprintf("The study has %s%s, and the population %d: %s.",
		count(result.StudySize, "gene"), repeated(result.Study.Repeats), result.PopulationSize, population))
	holder := "study"
	if result.Absent {
		holder = "population"
	}
	a.note("Tested the %s that the %s has: %s.", count(len(result.Tests), "term"), holder, result.Method())
	a.note("Significant, with a q of at most %v: %s.", result.Alpha, count(result.Significant, "term"))
}

func (r *enrichRequest) write(w io.Writer, result *enrich.Result) error {
	columns := []string{"term", "label", "study_count", "study_size", "population_count", "population_size", "p", "q", "genes", "symbols", "fold", "namespace"}
	tests, digits := result.Tests, 6
	if !r.all {
		tests = tests[:result.Significant]
	}
	if *r.format == report.Table {
		columns, digits = []string{"term", "label", "study", "population", "fold", "p", "q", "genes"}, 3
	}
	rows := report.NewRows(w, *r.format, columns)
	number := func(text string) report.Cell { return report.Cell{Text: text, Number: true} }
	for _, t := range tests {
		var ids, symbols []string
		for _, gene := range t.Genes {
			ids = append(ids, gene.ID)
			symbols = append(symbols, cmp.Or(gene.Symbol, gene.ID))
		}
		const fewGenes = 3
		p, q, fold := number(t.P.Text(digits)), number(t.Q.Text(digits)), number(strconv.FormatFloat(t.Fold, 'g', digits, 64))
		names := report.Cell{Text: listed(symbols, *r.format, fewGenes)}
		cells := textCells(t.Term.ID, t.Term.Label)
		if *r.format == report.Table {
			cells = append(cells, counted(len(ids)), counted(t.PopulationCount), number(strconv.FormatFloat(t.Fold, 'f', 2, 64)), p, q, names)
		} else {
			cells = append(cells, counted(len(ids)), counted(result.StudySize), counted(t.PopulationCount), counted(result.PopulationSize), p, q,
				report.Cell{Text: listed(ids, *r.format, fewGenes)}, names, fold, report.Cell{Text: t.Term.Namespace})
		}
		// A failed write is reported by Close too.
		_ = rows.Write(cells)
	}
	return rows.Close()
}
