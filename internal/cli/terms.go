package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/geneset"
)

func (a *application) terms() *cobra.Command {
	var r membershipRequest
	cmd := &cobra.Command{
		Use:   "terms GENE [FILE... --ontology FILE]",
		Short: "List the terms of a gene, with their evidence",
		Long: `Terms lists those that a gene is annotated to and all above them, with the evidence
and the terms that were annotated. GENE is an id, a symbol or a synonym.` + askedOf,
		Example: `  ontodb terms Pax6 --direct
  ontodb terms MGI:MGI:97490 mgi.gaf.gz --ontology go.obo --exclude-evidence IEA --format tsv`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.withAnnotated(cmd, r.files, args[1:], func(from app.Annotated) error {
				result, err := app.Terms(cmd.Context(), from, args[0], r.MembershipOptions)
				if err != nil {
					return err
				}
				err = r.write(a.Out, result.Terms, [2]string{"term", "label"}, func(m *geneset.Membership) []string {
					return []string{m.Term.ID, m.Term.Label}
				})
				a.noteBasis(result.Basis, r.AskOptions)
				a.noteProfile(args[0], result)
				return err
			})
		},
	}
	a.membershipFlags(cmd, &r)
	return cmd
}

func (a *application) noteProfile(name string, result *app.TermsResult) {
	gene := result.Gene.ID
	if result.Gene.Symbol != "" {
		gene = result.Gene.Symbol + " (" + gene + ")"
	}
	if result.BySynonym {
		a.note("No annotated gene has the id or symbol %q; it is a synonym of %s.", name, gene)
	}
	a.note("%s has %s, by %s.", gene, count(len(result.Terms), "term"), count(result.Tally.Counted, "line"))
	for _, line := range result.Denials {
		words := []string{line.EffectiveRelation, line.Term, line.Label, line.Extension, line.Form, line.Evidence, line.Reference}
		a.note("  NOT %s", strings.Join(strings.Fields(strings.Join(words, " ")), " "))
	}
}
