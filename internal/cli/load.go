package cli

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/outfile"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

// dataRequest is what load and check are asked.
type dataRequest struct {
	app.Options
	rejects string
	format  *report.Format
}

// strict reports whether a conflict refuses the data.
func (r dataRequest) strict() bool { return r.Strict || r.Annotations.FailOn != "" }

func (a *application) load() *cobra.Command {
	var r dataRequest
	cmd := &cobra.Command{
		Use:   "load DATA...",
		Short: "Load data files, with all that follows from them",
		Long: `Load adds data to a database in one transaction: RDF, tables (CSV, TSV, xlsx),
UniProt, FASTA, or annotations (GAF, GPAD with its GPI, HPOA, or genes with
their terms). With --from it reads an existing database. With --ontology it
creates its own database if that is missing.

A violation of a key, a type or a datatype refuses the whole load. A
contradiction is kept, and ontodb explain lists it.`,
		Example: `  ontodb load sisters-data.ttl --ontology sisters.ttl --db family.db
  ontodb load erp-data.csv --class Component --ontology erp.ttl --rules erp.rules
  ontodb load mgi.gaf.gz --ontology go.obo.gz --db mysql://me@localhost/go
  ontodb load --from postgres://me@localhost/shop --mapping shop.r2rml.ttl --ontology shop.ttl`,
		Args: unlessFrom(&r.From, cobra.MinimumNArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			r.Data = args
			return a.runLoad(cmd.Context(), r)
		},
	}
	a.databaseFlag(cmd)
	dataFlags(cmd, &r.Options, &r.rejects)
	fromFlags(cmd, &r.From)
	baseFlag(cmd, &r.From)
	cmd.Flags().StringVar(&r.Source, "source", "", "the `NAME` of the data's source (default each file's base name)")
	cmd.Flags().BoolVar(&r.Strict, "strict", false, "load nothing if the data adds a contradiction")
	releaseFlag(cmd, &r.Release)
	derivedFlag(cmd, &r.Derived)
	cmd.Flags().BoolVar(&r.Alongside, "alongside", false, "install a new database beside other tables")
	failOnFlag(cmd, &r.Annotations.FailOn)
	r.format = formatFlag(cmd, proofFormats)
	return cmd
}

// submit runs a load or a check, with progress, and writes the file of skipped lines.
func (a *application) submit(r dataRequest, run func(app.Options) (*app.Result, error)) (*app.Result, error) {
	var rejects []proof.Reject
	if r.rejects != "" {
		inputs := slices.Concat(r.Data, r.Ontologies, []string{r.Annotations.Orthologs, r.Annotations.Baseline, r.From.URL, r.From.Mapping, a.target()})
		if slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, r.rejects) }) {
			return nil, diag.New(diag.Usage, "the skipped lines would overwrite %s", r.rejects).Fix("give --rejects another path")
		}
		// A path that cannot be written must fail before the database changes.
		if err := outfile.Check(r.rejects); err != nil {
			return nil, err
		}
		r.Annotations.Rejected = func(reject proof.Reject) { rejects = append(rejects, reject) }
	}
	var stop func()
	r.Stdin, r.Strict = a.In, r.strict()
	r.Progress, stop = a.startProgress()
	result, err := run(r.Options)
	stop()
	if result != nil && r.rejects != "" {
		if failure := outfile.Write(r.rejects, func(w io.Writer) error { return report.Rejects(w, rejects) }); failure != nil {
			if err == nil && result.Changed {
				a.note("The data is in %s, and the same command will write the skipped lines.", result.Database)
			}
			return nil, failure
		}
	}
	return result, err
}

func (a *application) runLoad(ctx context.Context, r dataRequest) error {
	result, err := a.submit(r, func(o app.Options) (*app.Result, error) { return app.LoadBriefly(ctx, a.target(), o) })
	if result == nil {
		return err
	}
	if result.Created {
		a.note("%s", describeSchema(result.Program))
		a.noteCompleteness(result.Program)
	} else if err == nil && result.Declared > 0 {
		a.noteLines(describeSlowWrites(result.Program))
	}
	findings := report.Findings{Conflicts: result.Conflicts, Violations: result.Violations, Annotations: result.Annotations}
	if *r.format == report.Table && (err == nil || !r.strict()) {
		// Annotations conflict by the hundred, and the summary counts them.
		findings.Annotations = nil
	}
	if failure := a.writeFindings(result, findings, *r.format, *r.format != report.JSON); failure != nil {
		return failure
	}
	switch {
	case errors.Is(err, app.ErrMalformed):
		return diag.New(diag.Input, "nothing was loaded, since %v", err).Fix("correct them, or add --skip-invalid")
	case err != nil:
		a.noteRefusal("Nothing was loaded: the data gives", result, func(violations []proof.Violation) *app.Advice {
			r.Strict = r.strict()
			return app.AdviseLoad(ctx, a.target(), r.Options, violations)
		})
		return errNo
	}
	outcome := "Loaded " + describeFacts(result) + " into " + result.Database + "."
	if !result.Changed {
		outcome = "Nothing to load: " + result.Database + " has it all already."
	} else if len(result.Conflicts) > 0 || result.Annotations != nil && len(result.Annotations.Conflicts) > 0 {
		outcome += "\nBoth sides of each conflict are kept; ontodb explain proves them."
	}
	if *r.format != report.Table {
		a.note("%s", outcome)
		return nil
	}
	return say(a.Out, "%s", outcome)
}

// writeFindings writes conflicts as the result, and violations with them or as diagnostics.
func (a *application) writeFindings(result *app.Result, f report.Findings, format report.Format, violationsApart bool) error {
	var failures []error
	if violationsApart {
		failures = append(failures, report.Write(a.Err, report.Table, report.Findings{Violations: f.Violations}))
		f.Violations = nil
	}
	failures = append(failures, report.Write(a.Out, format, f))
	a.noteAsides(result)
	if result.Annotations != nil {
		failures = append(failures, report.Summary(a.Err, result.Annotations))
	}
	return errors.Join(failures...)
}
