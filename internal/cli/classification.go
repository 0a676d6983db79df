package cli

import (
	"bufio"
	"context"
	"errors"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/report"
)

const (
	treeFormat   report.Format = "tree"
	turtleFormat report.Format = "turtle"
)

type classifyRequest struct {
	app.ClassifyOptions
	format *report.Format
	report bool
}

func (a *application) classify() *cobra.Command {
	var r classifyRequest
	cmd := &cobra.Command{
		Use:   "classify ONTOLOGY...",
		Short: "Print the class hierarchy that an ontology entails, with no database",
		Long: `Classify prints each class's direct parents and equivalents, stated or inferred,
and says whether that is all of them. It uses every axiom, whichever profile a
database would give the files. It exits with 1 if a class can have no member.`,
		Example: `  ontodb classify cl.owl
  ontodb classify go.owl --new --format tsv > inferred.tsv`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			r.Ontologies, r.Stdin = args, a.In
			return a.runClassify(cmd.Context(), r)
		},
	}
	r.format = formatFlag(cmd, []report.Format{treeFormat, report.Table, report.TSV, report.CSV, report.JSON, turtleFormat})
	cmd.Flags().BoolVar(&r.OnlyNew, "new", false, "show only what is not stated")
	cmd.Flags().BoolVar(&r.report, "report", false, "list every axiom that may make the hierarchy incomplete, on standard error")
	cmd.Flags().BoolVar(&r.SkipImports, "skip-imports", false, "go on without the imports that are not found")
	inputFormatFlag(cmd, &r.Format)
	contextFlag(cmd, &r.Contexts)
	return cmd
}

func (a *application) runClassify(ctx context.Context, r classifyRequest) error {
	c, err := app.Classify(ctx, r.ClassifyOptions)
	if err != nil {
		return err
	}
	switch *r.format {
	case treeFormat:
		err = writeClassTree(a.Out, c, r.OnlyNew)
	case turtleFormat:
		err = writeClassTurtle(a.Out, c.Relations())
	default:
		err = writeClassRows(a.Out, *r.format, c.Relations())
	}
	if err != nil {
		return err
	}
	for _, warning := range c.Warnings {
		a.note("warning: %s", warning)
	}
	if c.Inconsistent {
		a.note("The ontology is inconsistent, so no class can have a member.")
		return errors.Join(errNo, report.Entailment(a.Err, report.Table, c.Inconsistency))
	}
	a.noteClassification(c, r.report)
	if len(c.Empty) == 0 {
		return nil
	}
	names := make([]string, len(c.Empty))
	for i, iri := range c.Empty {
		names[i] = c.Name(iri)
	}
	a.note("%s\n  %s", describeEmptyClasses(names), proofCommand(names[0], r.Ontologies))
	return errNo
}

func (a *application) noteClassification(c *app.Classification, allGaps bool) {
	// The groups hold owl:Thing too.
	classes := len(c.Empty) - 1
	for _, g := range c.Groups {
		classes += len(g.Classes)
	}
	completeness := c.Completeness
	if allGaps {
		// Unlike gaps, limits are all shown.
		completeness.Gaps = nil
		for _, gap := range c.Completeness.Gaps {
			completeness.Limits = append(completeness.Limits, gap.String())
		}
	}
	a.note("Classified %s.\n%s", count(classes, "class"), completeness.Summary("--report"))
}

// proofCommand says how to learn why a class can have no member.
func proofCommand(class string, ontologies []string) string {
	words := []string{"ontodb explain", shellWord(class + " SubClassOf owl:Nothing")}
	for _, path := range ontologies {
		words = append(words, "--ontology", shellWord(path))
	}
	return "for a proof: " + strings.Join(words, " ")
}

func writeClassRows(w io.Writer, format report.Format, relations []app.ClassRelation) error {
	rows := report.NewRows(w, format, []string{"kind", "class", "other"})
	for _, r := range relations {
		if err := rows.Write([]report.Cell{{Text: r.Kind}, {Text: r.Class}, {Text: r.Other}}); err != nil {
			return err
		}
	}
	return rows.Close()
}

func writeClassTurtle(w io.Writer, relations []app.ClassRelation) error {
	predicates := map[string]string{app.DirectSubclass: " rdfs:subClassOf ", app.Equivalent: " owl:equivalentClass "}
	out := bufio.NewWriter(w)
	// A bufio.Writer keeps its first error for Flush.
	_, _ = out.WriteString("@prefix owl: <" + rdf.OWL + "> .\n@prefix rdfs: <" + rdf.RDFS + "> .\n\n")
	var line []byte
	for _, r := range relations {
		line = rdf.AppendTerm(line[:0], rdf.Term{Value: r.Class})
		line = append(line, predicates[r.Kind]...)
		line = rdf.AppendTerm(line, rdf.Term{Value: r.Other})
		_, _ = out.Write(append(line, " .\n"...))
	}
	return out.Flush()
}
