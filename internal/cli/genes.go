package cli

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/geneset"
	"github.com/ontodb/ontodb/internal/report"
)

// membershipRequest is the flags of genes and terms.
type membershipRequest struct {
	app.MembershipOptions
	files  app.AnnotatedFiles
	lines  bool
	format *report.Format
}

func (a *application) membershipFlags(cmd *cobra.Command, r *membershipRequest) {
	a.askFlags(cmd, &r.files, &r.AskOptions)
	cmd.Flags().BoolVar(&r.Direct, "direct", false, "let a line count only for its own term")
	cmd.Flags().BoolVar(&r.lines, "lines", false, "give a row for each annotation line, with its reference and its place")
	r.format = formatFlag(cmd, rowFormats)
}

func (a *application) genes() *cobra.Command {
	var r membershipRequest
	cmd := &cobra.Command{
		Use:   "genes TERM [FILE... --ontology FILE]",
		Short: "List the genes of a term, with their evidence",
		Long: `Genes lists those that are annotated to a term or below it, with the evidence
and the terms that were annotated. TERM is an id, a label or a synonym.` + askedOf,
		Example: `  ontodb genes nucleus --evidence experimental
  ontodb genes GO:0007269 mgi.gaf.gz --ontology go.obo --lines --format tsv`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.withAnnotated(cmd, r.files, args[1:], func(from app.Annotated) error {
				result, err := app.Genes(cmd.Context(), from, args[0], r.MembershipOptions)
				if err != nil {
					return err
				}
				err = r.write(a.Out, result.Genes, [2]string{"gene", "symbol"}, func(m *geneset.Membership) []string {
					return []string{m.Gene.ID, m.Gene.Symbol}
				})
				a.noteBasis(result.Basis, r.AskOptions)
				term := strings.TrimSpace(result.Term.ID + " " + result.Term.Label)
				a.note("%s has %s, by %s.", term, count(len(result.Genes), "gene"), count(result.Tally.Counted, "line"))
				return err
			})
		},
	}
	a.membershipFlags(cmd, &r)
	return cmd
}

// write gives a row to each membership, or to each of its lines. It begins with two columns, which key fills.
func (r *membershipRequest) write(w io.Writer, all []geneset.Membership, columns [2]string, key func(*geneset.Membership) []string) error {
	rest := []string{"evidence", "annotated_term", "annotated_label", "lines"}
	if r.lines {
		rest = lineColumns
	}
	rows := report.NewRows(w, *r.format, slices.Concat(columns[:], rest))
	// A failed write is reported by Close too.
	for i := range all {
		m := &all[i]
		if !r.lines {
			_ = rows.Write(append(textCells(key(m)...), supportCells(m, *r.format)...))
			continue
		}
		for _, line := range m.Lines {
			_ = rows.Write(lineCells(line, key(m)...))
		}
	}
	return rows.Close()
}

// supportCells sums up the lines of a membership. Labels hold commas, so bars part them.
func supportCells(m *geneset.Membership, format report.Format) []report.Cell {
	var ids, labels []string
	for _, term := range m.Annotated() {
		ids = append(ids, term.ID)
		labels = append(labels, cmp.Or(term.Label, term.ID))
	}
	named := strings.Join(labels, "|")
	if format == report.Table {
		named = labels[0]
	}
	return append(textCells(strings.Join(m.Evidence(), ","), listed(ids, format, 1), named), counted(len(m.Lines)))
}
