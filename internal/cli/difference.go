package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

// revising is what retract, sync, migrate and derive share.
type revising struct {
	*application
	// done and undone begin the last line, as in "Synced" and "Nothing to sync".
	done, undone string
	dryRun       bool
	release      string
	format       *report.Format
	// listsColumns is for a command whose rows say which columns of a record changed.
	listsColumns bool
	// advise is nil for a command that has no flag to lift a violation.
	advise adviser
}

func (a *application) revising(cmd *cobra.Command, done, undone string) *revising {
	r := &revising{application: a, done: done, undone: undone, format: formatFlag(cmd, rowFormats)}
	a.databaseFlag(cmd)
	cmd.Flags().BoolVar(&r.dryRun, "dry-run", false, "report what would change, and change nothing")
	releaseFlag(cmd, &r.release)
	return r
}

func releaseFlag(cmd *cobra.Command, label *string) {
	cmd.Flags().StringVar(label, "release", "", "give the change this `LABEL`, for --as-of and --since")
}

// conclude reports a revision.
func (r *revising) conclude(d *app.Difference, err error) error {
	switch {
	case errors.Is(err, app.ErrShrinks):
		r.note("Nothing was changed: %v.\n  remedy: check that the download is whole; if it is, add --force", err)
		return errNo
	case errors.Is(err, app.ErrNotAsserted):
		r.note("Nothing was changed: %v", err)
		return errNo
	case d == nil:
		return err
	}
	failures := []error{report.Write(r.Err, report.Table, report.Findings{Violations: d.Violations}), report.Account(r.Err, d.Annotations)}
	r.noteAsides(&d.Result)
	switch {
	case errors.Is(err, app.ErrMalformed):
		return diag.New(diag.Input, "nothing was changed, since %v", err).Fix("correct them, or add --skip-invalid")
	case err != nil:
		failures = append(failures, report.Write(r.Out, *r.format, report.Findings{Conflicts: d.Conflicts, Annotations: d.Annotations}))
		r.noteRefusal("Nothing was changed: the result would have", &d.Result, r.advise)
		return errors.Join(append(failures, errNo)...)
	}
	switch changes := changesOf(d); *r.format {
	case report.Table:
		return errors.Join(append(failures, say(r.Out, "%s", strings.Join(append(describeChanges(changes), r.outcome(d)), "\n")))...)
	case report.JSON:
		failures = append(failures, r.writeJSON(d, changes))
	default:
		failures = append(failures, r.writeRows(changes))
	}
	r.note("%s", r.outcome(d))
	return errors.Join(failures...)
}

func (r *revising) outcome(d *app.Difference) string {
	var lines []string
	if d.Upgraded && !r.dryRun {
		lines = append(lines, "Upgraded "+d.Database+" to the current format.")
	}
	if d.LinesMoved+d.LinesSkipped+d.LinesRestored > 0 {
		lines = append(lines, english.Sprintf("Stored annotations: %d moved to another term, %d skipped as obsolete or unknown, %d no longer skipped.", d.LinesMoved, d.LinesSkipped, d.LinesRestored))
	}
	var parts []string
	if d.Statements+d.FactsAdded > 0 {
		parts = append(parts, count(d.Statements, "statement")+" and "+count(d.FactsAdded, "fact")+" added")
	}
	if d.Removed+d.FactsRemoved > 0 {
		parts = append(parts, count(d.Removed, "statement")+" and "+count(d.FactsRemoved, "fact")+" removed")
	}
	counts := cmp.Or(strings.Join(parts, "; "), "no statement or fact added or removed")
	switch {
	case !d.Changed:
		lines = append(lines, r.undone+" in "+d.Database+": no change.")
	case r.dryRun:
		lines = append(lines, "A dry run, which left "+d.Database+" as it was. It would have "+counts+".")
	default:
		lines = append(lines, r.done+" "+d.Database+": "+counts+".")
	}
	return strings.Join(lines, "\n")
}

// change is a row of a revision's report.
type change struct {
	Change string `json:"change"`
	Kind   string `json:"kind"`
	Key    string `json:"key"`
	Detail string `json:"detail"`
	// Columns and Values are as in [app.Record].
	Columns string `json:"columns,omitempty"`
	Values  string `json:"values,omitempty"`
}

func changesOf(d *app.Difference) []change {
	changes := make([]change, 0, len(d.Records))
	for _, record := range d.Records {
		changes = append(changes, change(record))
	}
	conflicts := func(how string, general []proof.Conflict, annotations []proof.AnnotationConflict) {
		for _, c := range general {
			changes = append(changes, change{Change: how, Kind: "conflict", Key: c.ID, Detail: factsOf(c.Statements)})
		}
		for _, c := range annotations {
			detail := fmt.Sprintf("%s: %s in %s (%s), and not in %s (%s)", c.Verdict, c.Negative.Gene, c.Positive.Term, c.Positive.At(), c.Negative.Term, c.Negative.At())
			changes = append(changes, change{Change: how, Kind: "conflict", Key: c.ID, Detail: detail})
		}
	}
	var came []proof.AnnotationConflict
	if d.Annotations != nil {
		came = d.Annotations.Conflicts
	}
	conflicts("added", d.Conflicts, came)
	conflicts("removed", d.Cleared, d.ClearedAnnotations)
	for _, h := range d.Held {
		changes = append(changes, change{Change: "held", Kind: "statement", Key: h.Statement.Fact.String(), Detail: describeHolders(h)})
	}
	return changes
}

func factsOf(statements []proof.Statement) string {
	facts := make([]string, len(statements))
	for i, s := range statements {
		facts[i] = s.Fact.String()
	}
	return strings.Join(facts, " and ")
}

// describeHolders names the first few statements that need a held one, and the sources of all.
func describeHolders(h app.Held) string {
	const shown = 3
	if len(h.Holders) == 0 {
		return "nothing holds it any more; it goes with the next retract or sync"
	}
	var sources []string
	for _, s := range h.Holders {
		for _, place := range s.Places {
			if !slices.Contains(sources, place.Source) {
				sources = append(sources, place.Source)
			}
		}
	}
	text := "held by " + factsOf(h.Holders[:min(shown, len(h.Holders))])
	if len(h.Holders) > shown {
		text += english.Sprintf(" and %d more", len(h.Holders)-shown)
	}
	return text + ", from " + strings.Join(sources, ", ")
}

// describeChanges counts the rows of each kind, and shows the first few of each way in which they changed.
func describeChanges(changes []change) (lines []string) {
	const shown = 5
	elided := false
	for len(changes) > 0 {
		kind := changes[0].Kind
		var counts, examples []string
		for len(changes) > 0 && changes[0].Kind == kind {
			n := slices.IndexFunc(changes, func(c change) bool { return c.Kind != kind || c.Change != changes[0].Change })
			if n < 0 {
				n = len(changes)
			}
			counts, elided = append(counts, english.Sprintf("%d %s", n, changes[0].Change)), elided || n > shown
			for _, c := range changes[:min(shown, n)] {
				examples = append(examples, c.describe())
			}
			if n > shown && changes[0].Columns != "" {
				examples = append(examples, "  columns that changed: "+countColumns(changes[:n]))
			}
			changes = changes[n:]
		}
		lines = append(append(lines, kind+": "+strings.Join(counts, ", ")), examples...)
	}
	if elided {
		lines = append(lines, english.Sprintf("Up to %d of each are shown; --format tsv lists all.", shown))
	}
	return lines
}

func (c change) describe() string {
	parts := []string{fmt.Sprintf("  %-7s", c.Change), c.Key, c.Detail}
	if c.Columns != "" {
		parts = append(parts, "("+cmp.Or(c.Values, strings.ReplaceAll(c.Columns, ",", ", "))+")")
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "  ")
}

// countColumns says in how many records each column changed, the most frequent first.
func countColumns(changes []change) string {
	counts := map[string]int{}
	for _, c := range changes {
		for column := range strings.FieldsFuncSeq(c.Columns, func(r rune) bool { return r == ',' }) {
			counts[column]++
		}
	}
	columns := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	for i, column := range columns {
		columns[i] = english.Sprintf("%s in %d", column, counts[column])
	}
	return strings.Join(columns, ", ")
}

func (r *revising) writeRows(changes []change) error {
	columns := []string{"change", "kind", "key", "detail"}
	if r.listsColumns {
		columns = append(columns, "columns", "values")
	}
	rows := report.NewRows(r.Out, *r.format, columns)
	for _, c := range changes {
		cells := []report.Cell{{Text: c.Change}, {Text: c.Kind}, {Text: c.Key}, {Text: c.Detail}, {Text: c.Columns}, {Text: c.Values}}
		if err := rows.Write(cells[:len(columns)]); err != nil {
			return err
		}
	}
	return rows.Close()
}

func (r *revising) writeJSON(d *app.Difference, changes []change) error {
	type counts struct {
		Added   int `json:"added"`
		Removed int `json:"removed"`
	}
	out := json.NewEncoder(r.Out)
	out.SetEscapeHTML(false)
	out.SetIndent("", "  ")
	return out.Encode(struct {
		Changed    bool     `json:"changed"`
		DryRun     bool     `json:"dry_run"`
		Statements counts   `json:"statements"`
		Facts      counts   `json:"facts"`
		Changes    []change `json:"changes"`
	}{d.Changed, r.dryRun, counts{d.Statements, d.Removed}, counts{d.FactsAdded, d.FactsRemoved}, changes})
}

// notingUpgrades returns a context under which a command says which databases it upgrades.
func (a *application) notingUpgrades(ctx context.Context) context.Context {
	return app.OnUpgrade(ctx, func(database string) { a.note("Upgraded %s to the current format.", database) })
}
