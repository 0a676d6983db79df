package cli

import (
	"cmp"
	"context"
	"errors"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/paths"
	"github.com/ontodb/ontodb/internal/report"
)

type pathsRequest struct {
	app.PathQuery
	graph                   string
	entrez                  bool
	entrezURL               string
	objects, targets, count bool
	format                  *report.Format
}

func (a *application) paths() *cobra.Command {
	var r pathsRequest
	cmd := &cobra.Command{
		Use:   "paths EXPRESSION",
		Short: "Find and rank the routes between sources, and follow them",
		Long: `Paths lists the routes between sources that match a regular expression over classes
and link labels, with estimates of their benefit and cost. A source is the
individuals of one class that share an id prefix.

  _  any class      ~  any link      ^label  a link, backwards
  a b   a | b   ( )   *   +   ?      class[id = "MIM:603903" and not label contains "x"]

A link or a class that is left out between two others is a wildcard.`,
		Example: `  ontodb paths 'disease[id = "MIM:603903"] _* citation' --count
  ontodb paths 'gene encodes entry causes disease' --objects
  ontodb paths 'disease _* citation' --graph ncbi.json --rank cost --top 3`,
		Args: func(cmd *cobra.Command, args []string) error { return r.accept(cmd, args) },
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.withPaths(cmd.Context(), r, func(found *app.Paths) error { return r.write(cmd.Context(), a.Out, found) })
		},
	}
	a.databaseFlag(cmd)
	a.asOfFlag(cmd)
	routeFlags(cmd, &r)
	flags := cmd.Flags()
	flags.BoolVar(&r.objects, "objects", false, "list the object paths, those of the best source path first")
	flags.BoolVar(&r.targets, "targets", false, "list the distinct objects at which they end")
	flags.BoolVar(&r.count, "count", false, "put the true counts beside the estimates")
	flags.IntVar(&r.Top, "top", 0, "find the `K` best paths, exactly, without listing the others")
	flags.BoolVar(&r.Pareto, "pareto", false, "keep the paths that no other beats in both benefit and cost")
	flags.Var((*percentage)(&r.ParetoSet), "pareto-set", "keep a set of this `PERCENT` of the paths that no other set beats; 25 is the usual")
	flags.Var((*percentage)(&r.OnlyTop), "only-top", "at each step go on from only this `PERCENT` of the sources, which may miss good paths")
	choiceFlag(cmd, &r.Utility, "utility", "what --only-top ranks sources by (default pc)", "pc", "toc", "cost", "pc-cost")
	flags.BoolVar(&r.entrez, "entrez", false, "take the objects from NCBI's E-utilities, with $NCBI_API_KEY and $NCBI_EMAIL if they are set")
	flags.StringVar(&r.entrezURL, "entrez-url", "", "use the E-utilities at this `URL` (default $ONTODB_ENTREZ_URL, then NCBI's); it implies --entrez")
	r.format = formatFlag(cmd, rowFormats)
	cmd.MarkFlagsMutuallyExclusive("objects", "targets", "count")
	return cmd
}

// routeFlags adds what paths and draw share.
func routeFlags(cmd *cobra.Command, r *pathsRequest) {
	flags := cmd.Flags()
	flags.StringVar(&r.graph, "graph", "", "take sources and statistics from this JSON `FILE` instead of a database")
	choiceFlag(cmd, &r.Rank, "rank", "order paths by (default toc)", "toc", "pc", "length", "attributes", "cost")
	flags.BoolVar(&r.Dependent, "dependent", false, "estimate pc as if each object that a path reaches had a link onwards")
	flags.BoolVar(&r.Revisit, "revisit", false, "under * and +, forbid a path only to repeat a link, not a source")
	flags.StringSliceVar(&r.Via, "via", nil, "keep the paths that visit all of these `SOURCES`")
	flags.StringSliceVar(&r.Avoid, "avoid", nil, "keep the paths that visit none of these `SOURCES`")
	flags.IntVar(&r.MaxLength, "max-length", 0, "keep the paths of at most `N` sources")
	flags.IntVar(&r.Limit, "limit", paths.DefaultLimit, "stop a search that would pass `N` paths; 0 never stops")
}

// percentage is a flag's share, above 0 and at most 100.
type percentage float64

func (p *percentage) String() string { return strconv.FormatFloat(float64(*p), 'f', -1, 64) }
func (p *percentage) Type() string   { return "PERCENT" }

func (p *percentage) Set(text string) error {
	n, err := strconv.ParseFloat(strings.TrimSuffix(text, "%"), 64)
	if err == nil && 0 < n && n <= 100 {
		*p = percentage(n)
		return nil
	}
	return errors.New("give a percentage above 0 and up to 100")
}

func (r *pathsRequest) accept(cmd *cobra.Command, args []string) error {
	given := cmd.Flags().Changed
	r.entrez = r.entrez || r.entrezURL != ""
	switch {
	case len(args) != 1:
		return diag.New(diag.Usage, "give one expression, in quotes, as in 'disease _* citation'")
	case given("top") && r.Top < 1:
		return diag.New(diag.Usage, "--top takes a count of 1 or more")
	case given("utility") && !given("only-top"):
		return diag.New(diag.Usage, "--utility goes with --only-top")
	case (r.graph != "" || r.entrez) && given("as-of"):
		return diag.New(diag.Usage, "--as-of looks back in a database, and --graph and --entrez use none")
	case r.graph != "" && !r.entrez && (r.objects || r.targets || r.count):
		return diag.New(diag.Usage, "--objects, --targets and --count need the objects of a database or of --entrez, and --graph gives only statistics")
	}
	// Only following the paths is of any use at Entrez.
	r.Expression, r.count = args[0], r.count || r.entrez && !r.objects && !r.targets
	return nil
}

// withPaths finds the paths wherever the request says, for the length of a function.
func (a *application) withPaths(ctx context.Context, r pathsRequest, use func(*app.Paths) error) error {
	// A mistake in the expression is told before a database is opened, or recomputed as it was.
	if _, err := paths.Parse(r.Expression); err != nil {
		return err
	}
	noted := func(found *app.Paths) error {
		for _, note := range found.Notes {
			a.note("%s", note)
		}
		return use(found)
	}
	if r.graph == "" && !r.entrez {
		return a.withDB(ctx, func(db *app.DB) error { return db.Paths(ctx, r.PathQuery, noted) })
	}
	graph := app.SourceGraph{File: r.graph, Stdin: a.In}
	if r.entrez {
		graph.Entrez = &app.Entrez{URL: cmp.Or(r.entrezURL, os.Getenv("ONTODB_ENTREZ_URL")), APIKey: os.Getenv("NCBI_API_KEY"), Email: os.Getenv("NCBI_EMAIL")}
	}
	found, err := graph.Paths(ctx, r.PathQuery)
	if err != nil {
		return err
	}
	return noted(found)
}
