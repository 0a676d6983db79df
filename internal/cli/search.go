package cli

import (
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/report"
)

func (a *application) search() *cobra.Command {
	var o app.SearchOptions
	var format *report.Format
	cmd := &cobra.Command{
		Use:   "search TEXT",
		Short: "Find terms and individuals by id, label, synonym, symbol or definition",
		Long: `Find terms by id, label, synonym or definition, and individuals by name, label or symbol.
Each word may be the beginning of one. Case and accents do not count, and exact matches come first.`,
		Example: `  ontodb search nucleus
  ontodb search 'mitoch inner memb' --limit 5 --format tsv`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.withDB(cmd.Context(), func(db *app.DB) error {
				result, err := db.Search(cmd.Context(), strings.Join(args, " "), o)
				if err != nil {
					return err
				}
				defer a.noteSearch(result)
				return writeMatches(a.Out, *format, result.Matches)
			})
		},
	}
	a.databaseFlag(cmd)
	cmd.Flags().IntVar(&o.Limit, "limit", 50, "show the best `N` matches, or with 0, all")
	format = formatFlag(cmd, rowFormats)
	return cmd
}

func (a *application) noteSearch(result *app.SearchResult) {
	for _, warning := range result.Warnings {
		a.note("warning: %s", warning)
	}
	switch shown := len(result.Matches); {
	case shown == 0:
		a.note("Nothing matches.")
	case shown < result.Total:
		a.note("%s", english.Sprintf("These are the best %d of %d matches; --limit 0 shows all.", shown, result.Total))
	}
}

func writeMatches(w io.Writer, format report.Format, matches []app.SearchMatch) error {
	rows := report.NewRows(w, format, []string{"name", "kind", "label", "deprecated", "match", "text"})
	for _, m := range matches {
		deprecated := ""
		if m.Deprecated {
			deprecated = "yes"
		}
		if format == report.Table {
			m.Text = excerptOf(m)
		}
		if err := rows.Write([]report.Cell{{Text: m.Name}, {Text: m.Kind}, {Text: m.Label}, {Text: deprecated}, {Text: m.Field}, {Text: m.Text}}); err != nil {
			return err
		}
	}
	return rows.Close()
}

// excerptOf returns what a terminal shows of a matching text: nothing if the row has it already, and else its start.
func excerptOf(m app.SearchMatch) string {
	const most = 70
	letters := []rune(strings.Join(strings.Fields(m.Text), " "))
	switch {
	case m.Text == m.Label || m.Text == m.Name:
		return ""
	case len(letters) > most:
		return string(letters[:most]) + "…"
	}
	return string(letters)
}
