package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/bench"
)

func (a *application) benchPaths() *cobra.Command {
	var study bench.Paths
	cmd := &cobra.Command{
		Use:   "paths",
		Short: "Compare the searches for paths on a graph of 139 sources",
		Long: `Paths repeats the study of ESearch on a seeded graph of 139 sources and 1,602 links,
with 20 expressions: the precision and recall of --only-top under each utility,
and beside them those of the exact --top, and how much faster it is than listing
every path. It needs no database.`,
		Example: "  ontodb bench paths -o plots",
		Args:    cobra.NoArgs,
	}
	cmd.Flags().Uint64Var(&study.Seed, "seed", 1, "the `NUMBER` that decides the graph")
	cmd.Flags().IntVar(&study.Repeats, "repeats", 3, "time each search `N` times")
	return a.study(cmd, func(ctx context.Context, _ []string, progress func(string, int64, int64)) (*bench.Report, error) {
		study.Progress = progress
		return study.Run(ctx)
	})
}
