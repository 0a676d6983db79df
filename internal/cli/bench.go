package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ontodb/ontodb/bench"
	"github.com/ontodb/ontodb/internal/diag"
)

func (a *application) bench() *cobra.Command {
	cmd := a.loadCost(&cobra.Command{
		Use:   "bench",
		Short: "Measure what ontologies and data cost on your database",
		Long: `Bench generates ontologies and data, and runs studies on them. A study works in
scratch databases that it removes, checks its answers, and gives the median and
spread of several runs. Alone, bench runs a small load-cost study.`,
		Example: `  ontodb bench
  ontodb bench --full -o plots
  ontodb bench lubm --db mysql://me@localhost/test`,
		Args: cobra.NoArgs,
	})
	cmd.AddCommand(
		a.benchAnnotations(),
		a.benchExchange(),
		a.benchGenerate(),
		a.benchLoadCost(),
		a.benchLUBM(),
		a.benchScale(),
		a.benchPaths(),
		a.benchWrites(),
	)
	return cmd
}

// refuseZero keeps a size or a time that was given as zero from standing for its default, as it does in a study's options.
func refuseZero(flags *pflag.FlagSet) (err error) {
	flags.Visit(func(f *pflag.Flag) {
		if kind, value := f.Value.Type(), f.Value.String(); kind == "int" && value == "0" || kind == "duration" && value == "0s" {
			err = diag.New(diag.Usage, "--%s cannot be 0", f.Name).Fix("give a positive value, or leave it out")
		}
	})
	return err
}

// noteStages is progress for a log: a line as each run begins.
func (a *application) noteStages(stage string, done, total int64) {
	if total > 0 {
		stage += fmt.Sprintf(": run %d of %d", done+1, total)
	}
	a.note("%s", stage)
}

// study makes a command run a study and print its report. It adds --format and -o.
// Progress is nil unless standard error is a terminal.
func (a *application) study(cmd *cobra.Command, run func(ctx context.Context, args []string, progress func(stage string, done, total int64)) (*bench.Report, error)) *cobra.Command {
	format := formatFlag(cmd, rowFormats)
	dir := cmd.Flags().StringP("output", "o", "", "also write plots, as SVG and PNG, into this `DIR`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := refuseZero(cmd.Flags()); err != nil {
			return err
		}
		// A directory that cannot be made must fail before the study takes its time.
		if *dir != "" {
			if _, err := new(bench.Report).WritePlots(*dir); err != nil {
				return err
			}
		}
		progress, stop := a.startProgress()
		report, err := run(cmd.Context(), args, progress)
		stop()
		if err != nil {
			return err
		}
		if err := report.Write(a.Out, string(*format)); err != nil || *dir == "" {
			return err
		}
		paths, err := report.WritePlots(*dir)
		if len(paths) > 0 {
			a.note("Wrote %s.", strings.Join(paths, ", "))
		}
		return err
	}
	return cmd
}
