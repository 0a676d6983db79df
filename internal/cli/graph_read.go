package cli

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/graph"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
)

var edgeColumns = []string{"from", "label", "to"}

// edgeRequest holds the parts of an edge that were asked for.
type edgeRequest struct {
	cmd   *cobra.Command
	parts *[3]string
}

func (r *edgeRequest) flags(cmd *cobra.Command) {
	r.cmd, r.parts = cmd, new([3]string)
	for place, usage := range []string{"the `VERTEX` that the edges leave, as _:x", "the edges' `LABEL`", "the `NODE` that the edges reach, a vertex as _:x or a symbol"} {
		cmd.Flags().StringVar(&r.parts[place], edgeColumns[place], "", usage)
	}
}

// given is true for an empty value too, which must not come to mean any.
func (r edgeRequest) given(place int) bool { return r.cmd.Flags().Changed(edgeColumns[place]) }

func (r edgeRequest) pattern(ctx context.Context, g *graph.Graph) (p graph.Pattern, err error) {
	for place, part := range []*graph.Object{&p.From, &p.Label, &p.To} {
		find := g.Node
		if part == &p.Label {
			find = g.Label
		}
		if r.given(place) && err == nil {
			*part, err = find(ctx, r.parts[place])
		}
	}
	return p, err
}

func (a *application) graphEdges() *cobra.Command {
	var r edgeRequest
	var handles bool
	cmd := &cobra.Command{
		Use:     "edges NAME",
		Short:   "List the edges with the given parts",
		Long:    "Edges lists a graph's edges, or those of a view's query graph. A part that is not given may be anything.",
		Example: `  ontodb graph edges genome --label name --to LAB1`,
		Args:    cobra.ExactArgs(1),
	}
	r.flags(cmd)
	cmd.Flags().BoolVar(&handles, "handles", false, "add the handles of each edge and its parts")
	format := formatFlag(cmd, rowFormats)
	return a.onGraphs(cmd, func(ctx context.Context, db *graph.DB, args []string) error {
		return a.listEdges(ctx, db, args[0], r, handles, *format)
	})
}

func textCells(texts ...string) []report.Cell {
	cells := make([]report.Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

func (a *application) listEdges(ctx context.Context, db *graph.DB, name string, r edgeRequest, handles bool, format report.Format) error {
	g, view, err := db.Lookup(ctx, name)
	if err != nil {
		return err
	}
	if view != nil {
		return a.listQueryEdges(view.Query(), r, format)
	}
	columns := edgeColumns
	if handles {
		columns = append(slices.Clone(columns), "handle", "from_handle", "label_handle", "to_handle")
	}
	rows := report.NewRows(a.Out, format, columns)
	pattern, err := r.pattern(ctx, g)
	if errors.Is(err, graph.ErrNotFound) {
		// No edge has a part that the graph lacks, which is an answer too.
		a.note("%v", err)
		return rows.Close()
	} else if err != nil {
		return err
	}
	err = g.EachEdge(ctx, pattern, func(e graph.Edge) error {
		cells := textCells(e.From.String(), e.Label.Name, e.To.String())
		if handles {
			cells = append(cells, textCells(e.Handle.String(), e.From.Handle.String(), e.Label.Handle.String(), e.To.Handle.String())...)
		}
		return rows.Write(cells)
	})
	if err != nil {
		return err
	}
	return rows.Close()
}

func (a *application) listQueryEdges(q *graph.Query, r edgeRequest, format report.Format) error {
	rows := report.NewRows(a.Out, format, edgeColumns)
	for _, edge := range q.Table().Rows {
		if slices.ContainsFunc([]int{0, 1, 2}, func(place int) bool { return r.given(place) && r.parts[place] != edge[place] }) {
			continue
		}
		if err := rows.Write(textCells(edge...)); err != nil {
			return err
		}
	}
	return rows.Close()
}

type matchRequest struct {
	with, where []string
	format      *report.Format
}

func (a *application) graphMatch() *cobra.Command {
	var r matchRequest
	cmd := &cobra.Command{
		Use:   "match NAME [QUERY]",
		Short: "Find a query graph in one graph or several, or read a view",
		Long: `Match takes a table headed from, label, to, and prints a column for each ?variable
in it. There _:x stands for any vertex, and has no column. A view needs no QUERY.
Several graphs are matched as their union, joined on their symbols.`,
		Example: `  ontodb graph match genome genome-question.csv
  ontodb graph match genome question.csv --with mouse --with atlas@mysql://me@host/lab
  ontodb graph match candidates --where gene=LAB1`,
		Args: cobra.RangeArgs(1, 2),
	}
	cmd.Flags().StringArrayVar(&r.with, "with", nil, "also match in this `GRAPH`, or in another database as GRAPH@TARGET")
	cmd.Flags().StringArrayVar(&r.where, "where", nil, "hold a variable to one node or label, as `VARIABLE=VALUE`")
	r.format = formatFlag(cmd, rowFormats)
	return a.onGraphs(cmd, func(ctx context.Context, db *graph.DB, args []string) error { return a.matchGraph(ctx, db, args, r) })
}

// readQueryGraph also warns of a vertex of the query that reads like one of the graph.
func (a *application) readQueryGraph(ctx context.Context, file string, g *graph.Graph) (*graph.Query, error) {
	table, err := graph.ReadTable(ctx, file, a.In)
	if err != nil {
		return nil, err
	}
	q, err := graph.NewQuery(table)
	if err != nil {
		return nil, err
	}
	file, table = table.Name, q.Table()
	for _, note := range table.Notes {
		a.note("%s", note)
	}
	cells := slices.Concat(table.Rows...)
	slices.Sort(cells)
	for _, cell := range slices.Compact(cells) {
		if !strings.HasPrefix(cell, "_:") {
			continue
		}
		if _, err := g.Node(ctx, cell); err == nil {
			a.note("%s: %s stands for any vertex here; for the graph's own, write ?%s and add --where %[3]s=%[2]s", file, cell, cell[2:])
		}
	}
	return q, nil
}

// question returns the graph and the query that the arguments of match name.
func (a *application) question(ctx context.Context, db *graph.DB, args, where []string) (*graph.Graph, *graph.Query, error) {
	var q *graph.Query
	g, view, err := db.Lookup(ctx, args[0])
	switch {
	case err != nil:
	case view != nil && len(args) > 1:
		err = diag.New(diag.Usage, "%q is a view, which has its own query", args[0]).Fix("leave out the query, or match it in %s", view.Graph().Name())
	case view != nil:
		g, q = view.Graph(), view.Query()
	case len(args) == 1:
		err = diag.New(diag.Usage, "%q is a graph, so a query is needed", args[0]).Fix("give a table headed from, label, to, with ?variables")
	default:
		q, err = a.readQueryGraph(ctx, args[1], g)
	}
	for _, condition := range where {
		if variable, value, found := strings.Cut(condition, "="); err == nil && found {
			q, err = q.Where(variable, value)
		} else if err == nil {
			err = diag.New(diag.Usage, "--where %s gives no value", condition).Fix("write VARIABLE=VALUE")
		}
	}
	return g, q, err
}

func (a *application) matchGraph(ctx context.Context, db *graph.DB, args []string, r matchRequest) error {
	g, q, err := a.question(ctx, db, args, r.where)
	if err != nil {
		return err
	}
	var others []*graph.Graph
	for _, spelling := range r.with {
		other, err := db.Graph(ctx, spelling)
		if name, target, found := strings.Cut(spelling, "@"); found && errors.Is(err, graph.ErrNotFound) {
			var elsewhere *graph.DB
			if elsewhere, err = graph.Open(target); err != nil {
				return err
			}
			defer func() { _ = elsewhere.Close() }()
			other, err = elsewhere.Graph(ctx, name)
		}
		if err != nil {
			return err
		}
		others = append(others, other)
	}
	// Two graphs may each have a vertex of one name.
	suffixes := map[graph.Handle]string{}
	for _, other := range others {
		suffixes[other.Handle()] = "@" + other.Name()
	}
	delete(suffixes, g.Handle())
	rows, cells := report.NewRows(a.Out, *r.format, q.Columns()), make([]report.Cell, len(q.Columns()))
	err = g.Match(ctx, q, func(row []graph.Object) error {
		for i, o := range row {
			cells[i].Text, o.Handle.Object = o.String(), 0
			if o.Kind == graph.Vertex {
				cells[i].Text += suffixes[o.Handle]
			}
		}
		return rows.Write(cells)
	}, others...)
	if err != nil {
		return err
	}
	return rows.Close()
}

func (a *application) graphExport() *cobra.Command {
	format := graph.TSV
	cmd := &cobra.Command{
		Use:   "export NAME",
		Short: "Print a graph's edges, or a view's rows",
		Long:  "Export prints the table that import takes back (table is the same as tsv), N-Triples, or a drawing.",
		Example: `  ontodb graph export genome > genome.tsv
  ontodb graph export genome --format dot | dot -Tsvg > genome.svg`,
		Args: cobra.ExactArgs(1),
	}
	choiceFlag(cmd, &format, "format", "how to write the graph", graph.TSV, graph.CSV, graph.Format(report.Table), graph.NTriples, graph.DOT, graph.Mermaid)
	return a.onGraphs(cmd, func(ctx context.Context, db *graph.DB, args []string) error {
		return a.exportGraph(ctx, db, args[0], format)
	})
}

func (a *application) exportGraph(ctx context.Context, db *graph.DB, name string, format graph.Format) error {
	if format == graph.Format(report.Table) {
		format = graph.TSV
	}
	g, view, err := db.Lookup(ctx, name)
	switch {
	case err != nil:
		return err
	case view != nil:
		return view.Export(ctx, a.Out, format)
	}
	return g.Export(ctx, a.Out, format)
}

func (a *application) graphCheck() *cobra.Command {
	var schema string
	cmd := &cobra.Command{
		Use:   "check NAME --schema GRAPH",
		Short: "List the edges that do not fit a schema graph",
		Long: `Each vertex of a schema graph is a type, each edge one that is allowed, and a
symbol there stands for any symbol. Check exits 1 if an edge does not fit.`,
		Example: `  ontodb graph check genome --schema genome-schema`,
		Args:    cobra.ExactArgs(1),
	}
	cmd.Flags().StringVar(&schema, "schema", "", "the schema `GRAPH`")
	cobra.CheckErr(cmd.MarkFlagRequired("schema"))
	format := formatFlag(cmd, rowFormats)
	return a.onGraphs(cmd, func(ctx context.Context, db *graph.DB, args []string) error {
		return a.checkGraph(ctx, db, args[0], schema, *format)
	})
}

func (a *application) checkGraph(ctx context.Context, db *graph.DB, name, schemaName string, format report.Format) error {
	g, err := db.Graph(ctx, name)
	if err != nil {
		return err
	}
	schema, err := db.Graph(ctx, schemaName)
	if err != nil {
		return err
	}
	misfits, err := g.Check(ctx, schema)
	if err != nil {
		return err
	}
	if len(misfits) == 0 && format == report.Table {
		return say(a.Out, "%s fits %s.", name, schemaName)
	}
	if err := writeMisfits(a.Out, format, misfits); err != nil || len(misfits) == 0 {
		return err
	}
	return errNo
}

func writeMisfits(w io.Writer, format report.Format, misfits []graph.Misfit) error {
	rows := report.NewRows(w, format, append(slices.Clone(edgeColumns), "reason"))
	for _, m := range misfits {
		if err := rows.Write(textCells(m.Edge.From.String(), m.Edge.Label.Name, m.Edge.To.String(), m.Reason)); err != nil {
			return err
		}
	}
	return rows.Close()
}
