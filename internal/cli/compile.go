package cli

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/outfile"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
	"github.com/ontodb/ontodb/sqlgen"
)

type compileRequest struct {
	app.Options
	output  string
	dialect sqlgen.Dialect
	report  bool
	format  *report.Format
}

func (a *application) compile() *cobra.Command {
	var r compileRequest
	cmd := &cobra.Command{
		Use:   "compile ONTOLOGY...",
		Short: "Print the SQL of an ontology's database, or create it",
		Long: `Compile prints a script for the engine's own client, or with --db creates the
database. Individuals in the ontology are judged first, and loaded with it.`,
		Example: `  ontodb compile sisters.ttl | mariadb family
  ontodb compile sisters.ttl --dialect postgres | psql -q family
  ontodb compile sisters.ttl --dialect sqlite | sqlite3 family.db
  ontodb compile sisters.ttl --db mysql://me@localhost/family
  ontodb compile pizza.owl --report`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			r.Ontologies = args
			return a.runCompile(cmd.Context(), r)
		},
	}
	cmd.Flags().StringVarP(&r.output, "output", "o", "", "write the script to this `FILE`")
	choiceFlag(cmd, &r.dialect, "dialect", "the script's SQL (default mysql, which serves MariaDB too)", sqlgen.MySQL, "mariadb", sqlgen.Postgres, sqlgen.SQLite)
	cmd.Flags().StringVar(&a.database, "db", "", "create this `TARGET`: a SQLite file, or postgres:// or mysql://user:password@host:port/name")
	cmd.Flags().BoolVar(&r.report, "report", false, "list the axioms that are not enforced or may make inference incomplete, and the classes that can have no member, instead of printing the script")
	cmd.Flags().BoolVar(&r.Alongside, "alongside", false, "install beside other tables")
	cmd.Flags().BoolVar(&r.Strict, "strict", false, "refuse an ontology whose individuals contradict it")
	cmd.Flags().BoolVar(&r.SkipInvalid, "skip-invalid", false, "leave out and list the statements that break a key or a datatype")
	r.format = formatFlag(cmd, rowFormats)
	inputFormatFlag(cmd, &r.Format)
	schemaFlags(cmd, &r.Schema)
	cmd.MarkFlagsMutuallyExclusive("db", "output")
	return cmd
}

func (a *application) runCompile(ctx context.Context, r compileRequest) error {
	r.Stdin = a.In
	if r.dialect == "" || r.dialect == "mariadb" {
		r.dialect = sqlgen.MySQL
	}
	toFile := r.output != "" && r.output != "-"
	for _, input := range r.Ontologies {
		if toFile && sameFile(input, r.output) {
			return diag.New(diag.Usage, "the script would overwrite the ontology %s", input).Fix("give -o another path")
		}
	}
	var script bytes.Buffer
	var result *app.Result
	var err error
	switch {
	case a.database != "":
		var stop func()
		r.Progress, stop = a.startProgress()
		result, err = app.Load(ctx, a.database, r.Options)
		stop()
	case toFile:
		result, err = app.Script(ctx, &script, r.dialect, r.Options)
	case r.report:
		result, err = app.Script(ctx, io.Discard, r.dialect, r.Options)
	default:
		result, err = app.Script(ctx, a.Out, r.dialect, r.Options)
	}
	if result == nil {
		return err
	}
	a.note("%s", describeSchema(result.Program))
	a.noteCompleteness(result.Program)
	a.noteAsides(result)
	empty, interrupted := app.EmptyClasses(ctx, result.Program)
	switch {
	case interrupted != nil && !result.Created:
		return interrupted
	case interrupted != nil:
		a.note("Interrupted while looking for classes that can have no member; there may be some.")
	}
	a.noteEmptyClasses(empty)
	failures := []error{report.Write(a.Err, report.Table, report.Findings{Conflicts: result.Conflicts, Violations: result.Violations})}
	if r.report {
		failures = append(failures, writeOmissions(a.Out, *r.format, result.Program))
	}
	if r.report && *r.format == report.Table {
		if interrupted := app.ProveEmpty(ctx, result.Program, empty); interrupted != nil {
			return interrupted
		}
		failures = append(failures, writeEmptyClasses(a.Out, empty))
	}
	switch {
	case err != nil:
		a.noteRefusal("Nothing was made: the ontology's individuals give", result, func(violations []proof.Violation) *app.Advice {
			o := r.Options
			o.Progress = nil
			if a.database != "" {
				return app.AdviseLoad(ctx, a.database, o, violations)
			}
			return app.AdviseScript(ctx, r.dialect, o, violations)
		})
		return errNo
	case toFile:
		failures = append(failures, outfile.WriteBytes(r.output, script.Bytes()))
	case result.Created:
		a.note("Created %s, with %s.", result.Database, describeFacts(result))
	case a.database != "":
		a.note("%s has this ontology already.", result.Database)
	}
	return errors.Join(failures...)
}

func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

func describeOrigin(origin compiler.Origin) string {
	if origin.File == "" {
		return "the ontology as a whole"
	}
	return origin.File + ":" + strconv.Itoa(origin.Line) + ": " + origin.Text
}

// writeOmissions lists what is not enforced, and then what else may make inference incomplete.
func writeOmissions(w io.Writer, format report.Format, p *compiler.Program) error {
	if format == report.Table {
		var text strings.Builder
		for _, o := range p.Omissions {
			text.WriteString(describeOrigin(p.Origins[o.Origin]) + "\n  " + map[bool]string{true: "partly", false: "not"}[o.Partly] + " enforced: " + o.Reason + "\n")
		}
		for _, gap := range p.Gaps {
			text.WriteString(describeOrigin(p.Origins[gap.Origin]) + "\n  inference may be incomplete: " + gap.Reason + "\n")
		}
		if text.Len() == 0 {
			return say(w, "Every axiom is enforced.")
		}
		return say(w, "%s", strings.TrimSuffix(text.String(), "\n"))
	}
	rows := report.NewRows(w, format, []string{"file", "line", "enforced", "axiom", "reason"})
	for i, o := range slices.Concat(p.Omissions, p.Gaps) {
		origin, enforced := p.Origins[o.Origin], map[bool]string{true: "partly", false: "no"}[o.Partly]
		if i >= len(p.Omissions) {
			enforced = "incompletely"
		}
		if origin.File == "" {
			origin = compiler.Origin{}
		}
		err := rows.Write([]report.Cell{{Text: origin.File}, {Text: strconv.Itoa(origin.Line), Number: true}, {Text: enforced}, {Text: origin.Text}, {Text: o.Reason}})
		if err != nil {
			return err
		}
	}
	return rows.Close()
}
