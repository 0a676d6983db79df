package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/bench"
)

func (a *application) benchExchange() *cobra.Command {
	var s bench.Exchange
	cmd := &cobra.Command{
		Use:   "exchange",
		Short: "Measure how long facts take to cross a bridge",
		Long: `Exchange loads ever more data into the source of the Teacher-Student example, and
times its way across the queue beside a direct load of the same facts.`,
		Example: "  ontodb bench exchange --full -o plots",
		Args:    cobra.NoArgs,
	}
	cmd.Flags().IntSliceVar(&s.Facts, "facts", nil, "the `NUMBERS` to compare (default 1000,10000,100000, and 1000000 too with --full)")
	return a.measuring(cmd, &s.Options, func(ctx context.Context, _ []string) (*bench.Report, error) { return s.Run(ctx) })
}
