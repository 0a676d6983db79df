package cli

import (
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

func (a *application) qc() *cobra.Command {
	var o app.QCOptions
	var list bool
	cmd := &cobra.Command{
		Use:   "qc [ANNOTATIONS...] --ontology FILE...",
		Short: "Check annotations against GO's rules, taxon constraints and NOT lines",
		Long: `Qc applies every rule that it has the files for, and lists the others as not run.
It reads annotation files, or with --db the lines of a database.
It exits with 1 if it finds an error.`,
		Example: `  ontodb qc mgi.gaf.gz --ontology go.obo --metadata go-site/metadata
  ontodb qc mgi.gaf.gz --ontology go.obo --repair mgi.repaired.gaf.gz
  ontodb qc --list`,
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&o.Ontologies, "ontology", nil, "an ontology `FILE`; repeat the flag for several")
	flags.StringArrayVar(&o.Follow, "follow", nil, "pass annotations along this `RELATION` besides is_a, or none (default part_of)")
	flags.BoolVar(&o.SkipImports, "skip-imports", false, "go on without the imports that are not found")
	qcRuleFlags(cmd, &o)
	flags.StringVar(&o.Orthologs, "orthologs", "", "also compare the genes that this `FILE` pairs, two ids a row")
	flags.StringVar(&o.ECO, "eco", "", "take the evidence codes of ECO ids from this `FILE`: ECO's derived mapping, or its ontology")
	flags.BoolVar(&list, "list", false, "describe the rules, and check nothing")
	flags.StringVar(&o.Baseline, "baseline", "", "excuse the findings in this `FILE`: an earlier result as TSV, or saved decisions")
	flags.StringVar(&o.Repair, "repair", "", "write the annotation file to this `FILE`, with the safe repairs made")
	choiceFlag(cmd, &o.FailOn, "fail-on", "exit with 1 for a finding of this severity or a worse one", proof.SeverityError, proof.SeverityWarning)
	inputFormatFlag(cmd, &o.Format)
	a.databaseFlag(cmd)
	format := formatFlag(cmd, append(slices.Clone(proofFormats), report.JUnit))
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		o.Files, o.Stdin = args, a.In
		if list {
			return a.listRules(cmd.Context(), o, *format)
		}
		return a.runQC(cmd.Context(), o, *format)
	}
	return cmd
}

// qcRuleFlags adds the flags that choose the rules of quality control, and give them their files.
func qcRuleFlags(cmd *cobra.Command, o *app.QCOptions) {
	flags := cmd.Flags()
	flags.StringVar(&o.Metadata, "metadata", "", "GO's metadata `FOLDER`, with rules/, db-xrefs.yaml and the rest")
	flags.StringArrayVar(&o.TaxonConstraints, "taxon-constraints", nil, "a `FILE` of taxon constraints, such as only_in_taxon.tsv; repeat the flag for several")
	flags.StringArrayVar(&o.Taxonomy, "taxonomy", nil, "a `FILE` of taxa or of their unions; repeat the flag for several")
	flags.StringVar(&o.Matrix, "matrix", "", "the `FILE` with the rules of the annotation matrix")
	flags.StringSliceVar(&o.Only, "only", nil, "apply only these `RULES`, by id or number")
	flags.StringSliceVar(&o.Skip, "skip", nil, "leave out these `RULES`, by id or number")
}

func (a *application) listRules(ctx context.Context, o app.QCOptions, format report.Format) error {
	rules, err := app.QCRules(ctx, o)
	if err != nil {
		return err
	}
	return report.QCRules(a.Out, format, rules)
}

func (a *application) runQC(ctx context.Context, o app.QCOptions, format report.Format) (err error) {
	var result *proof.QCReport
	if a.database == "" && len(o.Files)+len(o.Ontologies) > 0 {
		result, err = app.QC(ctx, o)
	} else {
		err = a.withDB(ctx, func(db *app.DB) (err error) {
			result, err = db.QC(ctx, o)
			return err
		})
	}
	if err != nil {
		return err
	}
	if err := errors.Join(report.QC(a.Out, format, result), report.QCSummary(a.Err, result)); err != nil {
		return err
	}
	if result.Fails() {
		return errNo
	}
	return nil
}
