package cli

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/graph"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
)

func (a *application) graph() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "graph",
		Short: "Store and query graphs whose shape no ontology fixes",
		Long: `A graph has vertices, symbols, labels and edges. It is written as a table headed
from, label, to, where _:x is a vertex and anything else a symbol. No edge leaves
a symbol. Graphs need no ontology, and can share a database with one.`,
		Example: `  ontodb graph create genome
  ontodb graph import genome genome.csv
  ontodb graph match genome genome-question.csv`,
		// Without these, a misspelled subcommand would print the help and succeed.
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(a.graphCheck(), a.graphCreate(), a.graphDrop(), a.graphEdges(), a.graphExport(), a.graphImport(), a.graphList(), a.graphMatch(), a.graphRemove())
	return cmd
}

// onGraphs gives a command --db, and runs it with that database open.
func (a *application) onGraphs(cmd *cobra.Command, run func(ctx context.Context, db *graph.DB, args []string) error) *cobra.Command {
	a.databaseFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		db, err := graph.Open(a.target())
		if err != nil {
			return err
		}
		defer func() { _ = db.Close() }()
		return run(cmd.Context(), db, args)
	}
	return cmd
}

type createGraphRequest struct{ handles, view, of string }

func (a *application) graphCreate() *cobra.Command {
	var r createGraphRequest
	cmd := &cobra.Command{
		Use:   "create NAME",
		Short: "Create an empty graph, or a view of one",
		Example: `  ontodb graph create genome
  ontodb graph create candidates --view genome-question.csv --of genome`,
		Args: cobra.ExactArgs(1),
	}
	cmd.Flags().StringVar(&r.view, "view", "", "create a view, with the query graph in this `FILE`")
	cmd.Flags().StringVar(&r.of, "of", "", "the `GRAPH` that the view shows")
	cmd.Flags().StringVar(&r.handles, "handles", "", "with a database's first graph, the numbers `SITE.DATABASE` that begin its handles (default 0 and a random one)")
	cmd.MarkFlagsRequiredTogether("view", "of")
	cmd.MarkFlagsMutuallyExclusive("view", "handles")
	return a.onGraphs(cmd, func(ctx context.Context, db *graph.DB, args []string) error {
		return a.createGraph(ctx, db, args[0], r)
	})
}

func (a *application) createGraph(ctx context.Context, db *graph.DB, name string, r createGraphRequest) error {
	if r.view != "" {
		return a.createView(ctx, db, name, r)
	}
	if r.handles != "" {
		h, err := graph.ParseHandle(r.handles + ".0.0")
		if err != nil {
			return diag.New(diag.Usage, "--handles takes two numbers, and %q is not that", r.handles).Fix("write SITE.DATABASE, as in 7.1")
		}
		if err := db.Identify(ctx, h.Site, h.Database); err != nil {
			return err
		}
	}
	if _, err := db.Create(ctx, name); err != nil {
		return err
	}
	return say(a.Out, "Created the graph %s in %s.", name, db)
}

func (a *application) createView(ctx context.Context, db *graph.DB, name string, r createGraphRequest) error {
	base, err := db.Graph(ctx, r.of)
	if err != nil {
		return err
	}
	q, err := a.readQueryGraph(ctx, r.view, base)
	if err != nil {
		return err
	}
	if _, err := base.CreateView(ctx, name, q); err != nil {
		return err
	}
	return say(a.Out, "Created the view %s of %s, with the columns %s.", name, r.of, strings.Join(q.Columns(), ", "))
}

func (a *application) graphList() *cobra.Command {
	cmd := &cobra.Command{Use: "list", Short: "List the graphs and views", Args: cobra.NoArgs}
	format := formatFlag(cmd, rowFormats)
	return a.onGraphs(cmd, func(ctx context.Context, db *graph.DB, _ []string) error { return a.listGraphs(ctx, db, *format) })
}

func (a *application) listGraphs(ctx context.Context, db *graph.DB, format report.Format) error {
	list, err := db.List(ctx)
	if err != nil {
		return err
	}
	rows := report.NewRows(a.Out, format, []string{"name", "vertices", "symbols", "labels", "edges", "view_of", "handle"})
	for _, g := range list {
		cells := []report.Cell{{Text: g.Name}}
		for _, n := range []int64{g.Vertices, g.Symbols, g.Labels, g.Edges} {
			cells = append(cells, report.Cell{Text: strconv.FormatInt(n, 10), Number: true})
		}
		if err := rows.Write(append(cells, report.Cell{Text: g.ViewOf}, report.Cell{Text: g.Handle.String()})); err != nil {
			return err
		}
	}
	return rows.Close()
}

func (a *application) graphDrop() *cobra.Command {
	cmd := &cobra.Command{Use: "drop NAME", Short: "Remove a graph with all that it holds, or a view", Args: cobra.ExactArgs(1)}
	return a.onGraphs(cmd, func(ctx context.Context, db *graph.DB, args []string) error {
		if err := db.Drop(ctx, args[0]); err != nil {
			return err
		}
		return say(a.Out, "Dropped %s.", args[0])
	})
}

func (a *application) graphImport() *cobra.Command {
	var schema string
	var options graph.ImportOptions
	cmd := &cobra.Command{
		Use:   "import NAME FILE",
		Short: "Add a table of edges to a graph, or rows to a view",
		Long: `Import reads CSV, TSV or xlsx headed from, label, to, and adds all of it or nothing.
_:x is the graph's vertex of that name, and anything else a symbol.
For a view, the table is headed by its variables.`,
		Example: `  ontodb graph import genome genome.csv --schema genome-schema`,
		Args:    cobra.ExactArgs(2),
	}
	cmd.Flags().BoolVar(&options.Fresh, "fresh", false, "make each _:x a new vertex, even if the graph has one of that name")
	cmd.Flags().StringVar(&schema, "schema", "", "import nothing unless the graph then fits this schema `GRAPH`")
	return a.onGraphs(cmd, func(ctx context.Context, db *graph.DB, args []string) error {
		return a.importGraph(ctx, db, args[0], args[1], schema, options)
	})
}

func (a *application) importGraph(ctx context.Context, db *graph.DB, name, file, schema string, options graph.ImportOptions) error {
	g, view, err := db.Lookup(ctx, name)
	if err == nil && schema != "" {
		options.Schema, err = db.Graph(ctx, schema)
	}
	if err != nil {
		return err
	}
	table, err := graph.ReadTable(ctx, file, a.In)
	if err != nil {
		return err
	}
	var done graph.Imported
	if view != nil {
		g = view.Graph()
		done, err = view.Add(ctx, table, options)
	} else {
		done, err = g.Import(ctx, table, options)
	}
	for _, note := range done.Notes {
		a.note("%s", note)
	}
	var bad *diag.Diagnostic
	switch {
	case errors.Is(err, graph.ErrMisfit):
		if err := writeMisfits(a.Err, report.Table, done.Misfits); err != nil {
			return err
		}
		a.note("Nothing was imported: %s would not fit %s.", count(len(done.Misfits), "edge"), schema)
		return errNo
	case errors.As(err, &bad) && bad.Code == diag.Input:
		return errors.Join(err, errors.New("nothing was imported"))
	case err != nil:
		return err
	}
	return say(a.Out, "%s", describeImport(done, g.Name()))
}

func describeImport(done graph.Imported, name string) string {
	if done.Edges == 0 {
		return "Nothing to import: " + name + " has it all already."
	}
	vertices := func(n int) string { return strings.Replace(count(n, "vertex"), "vertexs", "vertices", 1) }
	text := "Added " + count(done.Edges, "edge") + ", " + vertices(done.Vertices) + ", " + count(done.Symbols, "symbol") + " and " + count(done.Labels, "label") + " to " + name + "."
	if done.KnownVertices+done.KnownEdges > 0 {
		text += "\nIt had " + vertices(done.KnownVertices) + " and " + count(done.KnownEdges, "edge") + " of the table already."
	}
	return text
}

func (a *application) graphRemove() *cobra.Command {
	var r edgeRequest
	var node string
	cmd := &cobra.Command{
		Use:   "remove NAME",
		Short: "Remove the edges with the given parts, or a node with its edges",
		Example: `  ontodb graph remove genome --from _:g1 --label expressed_in
  ontodb graph remove genome --node _:g1`,
		Args: cobra.ExactArgs(1),
	}
	r.flags(cmd)
	cmd.Flags().StringVar(&node, "node", "", "remove this `NODE`, a vertex as _:x or a symbol")
	cmd.MarkFlagsOneRequired("from", "label", "to", "node")
	for _, part := range edgeColumns {
		cmd.MarkFlagsMutuallyExclusive("node", part)
	}
	return a.onGraphs(cmd, func(ctx context.Context, db *graph.DB, args []string) error {
		return a.removeFromGraph(ctx, db, args[0], r, node)
	})
}

func (a *application) removeFromGraph(ctx context.Context, db *graph.DB, name string, r edgeRequest, node string) error {
	g, err := db.Graph(ctx, name)
	if err != nil {
		return err
	}
	pattern, err := r.pattern(ctx, g)
	if err != nil {
		return err
	}
	var edges int64
	if pattern != (graph.Pattern{}) {
		if edges, err = g.RemoveEdges(ctx, pattern); err != nil {
			return err
		}
		return say(a.Out, "Removed %s from %s.", count(edges, "edge"), name)
	}
	found, err := g.Node(ctx, node)
	if err == nil {
		edges, err = g.Remove(ctx, found.Handle)
	}
	if err != nil {
		return err
	}
	return say(a.Out, "Removed %s and %s from %s.", found, count(edges, "edge"), name)
}
