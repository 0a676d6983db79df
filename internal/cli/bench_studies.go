package cli

import (
	"cmp"
	"context"
	"os"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/bench"
)

// measuring adds the flags that all studies of a database share, and makes the command run one.
func (a *application) measuring(cmd *cobra.Command, o *bench.Options, run func(ctx context.Context, args []string) (*bench.Report, error)) *cobra.Command {
	flags := cmd.Flags()
	flags.StringVar(&o.Target, "db", "", "make the scratch databases near this `TARGET`: on a postgres:// or mysql:// server, or beside a file (default $ONTODB_DB, then SQLite in the temporary directory)")
	flags.BoolVar(&o.Full, "full", false, "use the sizes of the published studies")
	flags.IntVar(&o.Repeats, "repeats", 3, "the `NUMBER` of runs behind each figure")
	flags.DurationVar(&o.Limit, "limit", 0, "give up on a cell once a run, with its checks and floors, takes over this `TIME` (default 1m, or 15m with --full)")
	flags.Uint64Var(&o.Seed, "seed", 1, "the `NUMBER` that seeds what is generated")
	choiceFlag(cmd, &o.Layout, "layout", "the layout to measure", "tables", "packed")
	return a.study(cmd, func(ctx context.Context, args []string, progress func(string, int64, int64)) (*bench.Report, error) {
		o.Target, o.Progress = cmp.Or(o.Target, os.Getenv("ONTODB_DB")), progress
		if progress == nil && o.Full {
			o.Progress = a.noteStages
		}
		return run(ctx, args)
	})
}

// loadCost makes a command run that study.
func (a *application) loadCost(cmd *cobra.Command) *cobra.Command {
	var s bench.LoadCost
	flags := cmd.Flags()
	flags.StringArrayVar(&s.Ontologies, "ontology", nil, "measure the ontology in this `FILE`; repeat the flag for its imports")
	flags.IntSliceVar(&s.Classes, "classes", nil, "generate ontologies with these `NUMBERS` of classes")
	flags.IntSliceVar(&s.Depths, "depth", nil, "generate ontologies of these `DEPTHS` (default 5,10,20)")
	flags.IntVar(&s.Individuals, "individuals", 0, "the `NUMBER` of assertions to load in bulk (default 10000, or 50000 with --full)")
	flags.IntVar(&s.Rows, "rows", 0, "the `NUMBER` of assertions to send through the triggers (default 1000)")
	flags.BoolVar(&s.FirstLoad, "first-load", false, "also compare a load that creates its database with its floors")
	return a.measuring(cmd, &s.Options, func(ctx context.Context, _ []string) (*bench.Report, error) { return s.Run(ctx) })
}

func (a *application) benchLoadCost() *cobra.Command {
	return a.loadCost(&cobra.Command{
		Use:   "load-cost",
		Short: "Measure what an ontology's size and depth cost",
		Long: `Load-cost measures the schema time a class, the time an assertion, the derived
facts and the disk space: row by row through the triggers and in bulk, in both
layouts. With --full it takes the nine ontologies of the OntoDB paper's Table 1.`,
		Example: `  ontodb bench load-cost --full -o plots
  ontodb bench load-cost --classes 5000 --depth 12 --db mysql://me@localhost/test
  ontodb bench load-cost --ontology pizza.owl --format csv`,
		Args: cobra.NoArgs,
	})
}

func (a *application) benchLUBM() *cobra.Command {
	var s bench.LUBM
	cmd := &cobra.Command{
		Use:   "lubm [DATA...]",
		Short: "Compare stored inferences with unfolded views",
		Long: `Lubm measures load time, disk space and the 14 queries of the Lehigh University
Benchmark, for ontodb and for views that unfold the rules in each query, as in
the OntoDB paper's Figure 5. It generates whatever files you do not give.`,
		Example: `  ontodb bench lubm --full -o plots
  ontodb bench lubm University0_*.owl --ontology univ-bench.owl --queries queries`,
	}
	flags := cmd.Flags()
	flags.IntVar(&s.Universities, "universities", 0, "the `NUMBER` to generate (default 1, or 10 of 20 departments with --full)")
	departmentsFlag(cmd, &s.Departments)
	flags.StringArrayVar(&s.Ontologies, "ontology", nil, "use LUBM's own ontology `FILE`")
	flags.StringVar(&s.Queries, "queries", "", "use the .rq files in this `DIR`")
	flags.IntVar(&s.Rows, "rows", 0, "the `NUMBER` of statements to load one by one (default 2000, or 20000 with --full)")
	return a.measuring(cmd, &s.Options, func(ctx context.Context, args []string) (*bench.Report, error) {
		s.Data = args
		return s.Run(ctx)
	})
}

func (a *application) benchScale() *cobra.Command {
	var s bench.Scale
	cmd := &cobra.Command{
		Use:   "scale",
		Short: "Measure how time and memory grow with the data",
		Long: `Scale loads ever more LUBM universities, and then 1,000 further statements into
each database. With --full it goes to 100 universities, which need about 10 GB
of disk.`,
		Example: "  ontodb bench scale --universities 1,10 --db mysql://me@localhost/test",
		Args:    cobra.NoArgs,
	}
	cmd.Flags().IntSliceVar(&s.Universities, "universities", nil, "the `NUMBERS` to compare (default 1,3, or 1,10,100 with --full)")
	departmentsFlag(cmd, &s.Departments)
	cmd.Flags().IntVar(&s.FloorsUpTo, "floors-up-to", 20, "time the floors, which hold all rows in memory, up to this `NUMBER` of universities")
	return a.measuring(cmd, &s.Options, func(ctx context.Context, _ []string) (*bench.Report, error) { return s.Run(ctx) })
}

func (a *application) benchAnnotations() *cobra.Command {
	var s bench.Annotations
	cmd := &cobra.Command{
		Use:   "annotations [FILE...]",
		Short: "Measure checking and loading gene annotations",
		Long: `Annotations measures check, compile and load on GAF or GPAD files, then one proof
and one term's genes. Without files it makes up an ontology and annotations,
which with --full are about as large as the Gene Ontology and one species.`,
		Example: "  ontodb bench annotations mgi.gaf.gz --ontology go-basic.obo --db mysql://me@localhost/test",
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&s.Ontologies, "ontology", nil, "the ontology `FILE` of the annotations")
	flags.StringVar(&s.Orthologs, "orthologs", "", "also compare the genes that this `FILE` pairs, two ids a row")
	flags.IntVar(&s.Terms, "terms", 0, "the `NUMBER` of terms to make up (default 5000, or 40000 with --full)")
	flags.IntVar(&s.Lines, "lines", 0, "the `NUMBER` of annotations to make up (default 40000, or 400000 with --full)")
	return a.measuring(cmd, &s.Options, func(ctx context.Context, args []string) (*bench.Report, error) {
		s.Files = args
		return s.Run(ctx)
	})
}
