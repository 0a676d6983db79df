package cli

import (
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/report"
)

func (a *application) info() *cobra.Command {
	var format *report.Format
	cmd := &cobra.Command{
		Use:   "info",
		Short: "Describe a database: its ontology, choices, facts and sources",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.withDB(cmd.Context(), func(db *app.DB) error {
				info, err := db.Describe(cmd.Context())
				if err != nil {
					return err
				}
				return writeInfo(a.Out, *format, db.String(), info)
			})
		},
	}
	a.databaseFlag(cmd)
	format = formatFlag(cmd, rowFormats)
	return cmd
}

func writeInfo(w io.Writer, format report.Format, database string, info *app.Description) error {
	var items [][]report.Cell
	text := func(item, value, detail string) {
		items = append(items, []report.Cell{{Text: item}, {Text: value}, {Text: detail}})
	}
	number := func(item string, n int64, detail string) {
		items = append(items, []report.Cell{{Text: item}, {Text: strconv.FormatInt(n, 10), Number: format != report.Table}, {Text: detail}})
	}
	p, t := info.Program, info.Tally
	text("database", database, "")
	text("format", info.Format, "")
	for _, d := range p.Documents {
		text("ontology", d.File, "profile "+string(d.Profile))
		if d.Version != "" {
			text("version", d.Version, d.File)
		}
	}
	text("namespace", p.Names.Namespace, "")
	text("layout", string(p.Options.Layout), "")
	if p.Options.TablePrefix != "" {
		text("table-prefix", p.Options.TablePrefix, "")
	}
	text("domain-range", map[bool]string{true: "infer", false: "check"}[p.Options.InferTypes], "")
	if len(p.Followed) > 0 {
		text("follow", strings.Join(p.Followed, ","), "")
	}
	if p.Options.Equality {
		text("equality", "on", "")
	}
	text("negation", map[bool]string{true: "off", false: "on"}[p.Options.NoNegation], "")
	text("log", map[bool]string{true: "off", false: "on"}[p.Options.NoLog], "")
	for _, view := range p.Entities {
		text("entity view", view.Name, count(len(view.Properties), "functional property"))
	}
	number("classes", int64(t.Classes), "")
	number("properties", int64(t.Properties), "")
	number("rules", int64(t.Rules), "")
	number("constraints", int64(t.Constraints), "")
	number("axioms not enforced", int64(t.Omitted), "")
	number("axioms partly enforced", int64(t.Partly), "")
	completeness := info.Completeness
	text("inference", map[bool]string{true: "complete", false: "may be incomplete"}[completeness.IsComplete()], "")
	for _, reason := range completeness.Reasons(app.CompileReport) {
		text("reason", "may be incomplete", reason)
	}
	number("facts", info.Facts, "")
	number("negative facts", info.Negative, "")
	number("asserted", info.Asserted, "")
	number("inferred", info.Facts+info.Negative-info.Asserted, "")
	number("NULL rows", info.NullRows, "")
	number("changes", info.Changes, "")
	for _, s := range info.Sources {
		text("source", s.Name, count(s.Statements, "statement")+map[bool]string{true: ", derived"}[s.Derived])
	}
	for _, rule := range p.Options.Defer {
		text("deferred", rule, map[bool]string{true: "facts may be waiting for ontodb derive", false: "up to date"}[len(info.Waiting) > 0])
	}
	for _, h := range info.Held {
		text("held", h.Statement.Fact.String(), describeHolders(h))
	}
	for _, row := range describeObjects(info.Objects) {
		text(row[0], row[1], row[2])
	}
	rows := report.NewRows(w, format, []string{"item", "value", "detail"})
	for _, item := range items {
		if err := rows.Write(item); err != nil {
			return err
		}
	}
	return rows.Close()
}

// describeObjects gives a row to each object that needs mending, and one to all of a kind that were not checked for the same reason.
func describeObjects(objects []app.Object) (rows [][3]string) {
	var groups []app.Object
	sizes := map[app.Object]int{}
	for _, o := range objects {
		if o.State != "not checked" {
			rows = append(rows, [3]string{o.State, o.Kind + " " + o.Name, strings.TrimPrefix(o.Reason+"; run ontodb migrate", "; ")})
			continue
		}
		o.Name = ""
		if sizes[o] == 0 {
			groups = append(groups, o)
		}
		sizes[o]++
	}
	for _, o := range groups {
		rows = append(rows, [3]string{o.State, count(sizes[o], o.Kind), o.Reason})
	}
	return rows
}
