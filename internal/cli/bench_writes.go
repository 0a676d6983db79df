package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/bench"
)

func (a *application) benchWrites() *cobra.Command {
	var s bench.Writes
	cmd := &cobra.Command{
		Use:   "writes",
		Short: "Measure a SQL client's tells and untells",
		Long: `Writes tells a class new members and untells them, one row to a transaction on a
warm connection, beside inserts into a table without triggers. It measures both
layouts, and without --ontology takes the sisters example.`,
		Example: `  ontodb bench writes --db mysql://me@localhost/test
  ontodb bench writes --ontology pizza.owl --class Margherita --layout packed
  ontodb bench writes --individuals 1000,100000 -o plots`,
		Args: cobra.NoArgs,
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&s.Ontologies, "ontology", nil, "measure the ontology in this `FILE`; repeat the flag for its imports")
	flags.StringVar(&s.Class, "class", "", "tell members of the class with this `NAME` (default Female in the example, else Person or a class of the median depth)")
	flags.IntSliceVar(&s.Individuals, "individuals", nil, "the `NUMBERS` of members that the class has beforehand (default 1000, and 100000 too with --full)")
	flags.IntVar(&s.Rows, "rows", 0, "the `NUMBER` of members that a run tells and untells (default 200, or 1000 with --full)")
	return a.measuring(cmd, &s.Options, func(ctx context.Context, _ []string) (*bench.Report, error) { return s.Run(ctx) })
}
