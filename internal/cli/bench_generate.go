package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/bench"
	"github.com/ontodb/ontodb/internal/diag"
)

// generateRequest holds the parameters of both generators. They share the tree's seed.
type generateRequest struct {
	tree         bench.Tree
	universities bench.Universities
	dir          string
}

func (a *application) benchGenerate() *cobra.Command {
	var r generateRequest
	cmd := &cobra.Command{
		Use:   "generate -o DIR",
		Short: "Write a synthetic ontology and its data",
		Long: `Generate writes ontology.ttl and data.nt: a tree of classes with individuals
spread over it, or with --lubm, universities in the shape of the Lehigh
University Benchmark, and its 14 queries. The same flags give the same bytes.`,
		Example: `  ontodb bench generate --classes 1600 --depth 10 --individuals 50000 -o medium
  ontodb bench generate --lubm 10 -o lubm10`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.runGenerate(cmd.Context(), r, cmd.Flags().Changed)
		},
	}
	flags := cmd.Flags()
	flags.StringVarP(&r.dir, "output", "o", "", "the `DIR` to write into")
	flags.Uint64Var(&r.tree.Seed, "seed", 1, "another `NUMBER` gives other files of the same kind")
	flags.IntVar(&r.tree.Classes, "classes", 80, "the `NUMBER` of classes")
	flags.IntVar(&r.tree.Depth, "depth", 5, "the `NUMBER` of classes on the longest path from the root")
	flags.IntVar(&r.tree.Span, "span", 0, "the greatest `NUMBER` of subclasses of one class (default what leaves room, at least 4)")
	flags.Float64Var(&r.tree.Density, "density", 0.5, "the `CHANCE` that a branch reaches the full depth, and the full span")
	flags.IntVar(&r.tree.Individuals, "individuals", 1000, "the `NUMBER` of individuals, each in one random class")
	flags.IntVar(&r.universities.Count, "lubm", 0, "write this `NUMBER` of universities instead of a tree")
	departmentsFlag(cmd, &r.universities.Departments)
	for _, name := range []string{"classes", "depth", "span", "density", "individuals"} {
		cmd.MarkFlagsMutuallyExclusive("lubm", name)
	}
	return cmd
}

func departmentsFlag(cmd *cobra.Command, n *int) {
	cmd.Flags().IntVar(n, "departments", 0, "the `NUMBER` of departments in each university (default 15 to 25)")
}

func (a *application) runGenerate(ctx context.Context, r generateRequest, given func(flag string) bool) error {
	switch {
	case r.dir == "":
		return diag.New(diag.Usage, "there is nowhere to write").Fix("add -o DIR")
	case given("departments") && !given("lubm"):
		return diag.New(diag.Usage, "only universities have departments").Fix("add --lubm N")
	case given("departments") && r.universities.Departments == 0:
		return diag.New(diag.Usage, "--departments cannot be 0").Fix("give a positive value, or leave it out")
	case given("lubm"):
		r.universities.Seed = r.tree.Seed
		if err := r.universities.Write(ctx, r.dir); err != nil {
			return err
		}
		return say(a.Out, "Wrote LUBM(%d) into %s: ontology.ttl, data.nt and queries.", r.universities.Count, r.dir)
	}
	if err := r.tree.Write(ctx, r.dir); err != nil {
		return err
	}
	return say(a.Out, "Wrote %s of depth %d, and %s, into %s: ontology.ttl and data.nt.", count(r.tree.Classes, "class"), r.tree.Depth, count(r.tree.Individuals, "individual"), r.dir)
}
