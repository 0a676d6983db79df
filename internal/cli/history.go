package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
)

const momentForms = "a release's label, a time such as 2024-01-31T12:00:00Z, or a change's number"

// asOfFlag makes [app.withDB] give the database as it was.
func (a *application) asOfFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&a.asOf, "as-of", "", "answer as the database did at this `MOMENT`: "+momentForms)
}

func (a *application) history() *cobra.Command {
	var pruneBefore string
	var format *report.Format
	cmd := &cobra.Command{
		Use:   "history [INDIVIDUAL]",
		Short: "List the changes, or what was stated and withdrawn of one individual",
		Long: `History lists each load, sync, retraction, update and migration, and each row
that a SQL client wrote. Times are in UTC. Any of them can be given to --as-of.`,
		Example: `  ontodb history
  ontodb history mary
  ontodb history --prune-before 2024-01`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if pruneBefore != "" {
				return a.prune(cmd.Context(), args, pruneBefore)
			}
			return a.withDB(cmd.Context(), func(db *app.DB) error {
				if len(args) == 1 {
					return a.writeEvents(cmd.Context(), db, *format, args[0])
				}
				return a.writeHistory(cmd.Context(), db, *format)
			})
		},
	}
	a.databaseFlag(cmd)
	cmd.Flags().StringVar(&pruneBefore, "prune-before", "", "forget what had been removed by this `MOMENT`, and free its space: "+momentForms)
	format = formatFlag(cmd, rowFormats)
	return cmd
}

func (a *application) prune(ctx context.Context, individuals []string, before string) error {
	if len(individuals) > 0 {
		return diag.New(diag.Usage, "--prune-before applies to the whole history").Fix("leave out %s", individuals[0])
	}
	forgotten, err := app.Prune(a.notingUpgrades(ctx), a.target(), before)
	if err != nil {
		return err
	}
	return say(a.Out, "Forgot %s. The history now begins at %s.", count(forgotten, "removed row"), before)
}

func numberCell(n int64) report.Cell {
	return report.Cell{Text: strconv.FormatInt(n, 10), Number: true}
}

var changeColumns = []string{"change", "time", "kind", "release"}

func changeCells(c app.Change) []report.Cell {
	return []report.Cell{numberCell(c.Number), {Text: c.Time.Format("2006-01-02T15:04:05.999999Z")}, {Text: c.Kind}, {Text: strings.Join(c.Releases, ",")}}
}

func (a *application) writeHistory(ctx context.Context, db *app.DB, format report.Format) error {
	changes, err := db.History(ctx)
	if err != nil {
		return err
	}
	rows := report.NewRows(a.Out, format, append(changeColumns, "source", "added", "removed", "lines_added", "lines_removed"))
	for _, c := range changes {
		cells := append(changeCells(c), report.Cell{Text: strings.Join(c.Sources, ",")}, numberCell(c.Added), numberCell(c.Removed), numberCell(c.LinesAdded), numberCell(c.LinesRemoved))
		if err := rows.Write(cells); err != nil {
			return err
		}
	}
	return rows.Close()
}

func (a *application) writeEvents(ctx context.Context, db *app.DB, format report.Format, individual string) error {
	events, err := db.HistoryOf(ctx, individual)
	if err != nil {
		return err
	}
	if len(events) == 0 {
		a.note("%s has no statement, standing or removed, that names %s.", db, individual)
		return errNo
	}
	columns := append(changeColumns, "action", "fact", "source", "at")
	if slices.ContainsFunc(events, func(e app.Event) bool { return e.Place.Graph != "" }) {
		columns = append(columns, "graph")
	}
	rows := report.NewRows(a.Out, format, columns)
	for _, e := range events {
		action, at := "added", report.Cell{}
		if e.Removed {
			action = "removed"
		}
		if e.Place.File != "" {
			at.Text = e.Place.String()
		}
		cells := append(changeCells(e.Change), report.Cell{Text: action}, report.Cell{Text: e.Fact.String()}, report.Cell{Text: e.Place.Source}, at, report.Cell{Text: e.Place.Graph})
		if err := rows.Write(cells[:len(columns)]); err != nil {
			return err
		}
	}
	return rows.Close()
}

// warnOfWaiting says that an answer may lack what deferred rules would add.
func (a *application) warnOfWaiting(ctx context.Context, db *app.DB) error {
	rules, err := db.Waiting(ctx)
	if len(rules) > 0 {
		a.note("warning: facts may be waiting for the deferred rule %s; ontodb derive adds them", strings.Join(rules, " and "))
	}
	return err
}

// withPast hands a function the database as it was. A closed pipe ends the process only once that copy is removed.
func (a *application) withPast(ctx context.Context, db *app.DB, use func(*app.DB) error) error {
	then, err := db.AsOf(ctx, a.asOf)
	if err != nil {
		return err
	}
	closed := make(chan os.Signal, 1)
	signal.Notify(closed, syscall.SIGPIPE)
	err = errors.Join(use(then), then.Close())
	signal.Stop(closed)
	if errors.Is(err, syscall.EPIPE) {
		_, _ = io.WriteString(a.Out, "\n") // This raises the signal again.
	}
	return err
}
