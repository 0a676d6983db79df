package graph

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/graphstore"
)

// View is a named query graph. It shows a graph as a table with a column for each variable, which can be added to.
type View struct {
	// self is its own entry among the graphs.
	self, base *Graph
	query      *Query
}

// CreateView stores a query on this graph under a name. What [Query.Where] added is not stored.
func (g *Graph) CreateView(ctx context.Context, name string, q *Query) (v *View, err error) {
	if bad := checkName("view", name); bad != nil {
		return nil, bad
	}
	encoded, err := json.Marshal(q.rows)
	if err != nil {
		return nil, err
	}
	err = g.write(ctx, func(tx *graphstore.Tx) error {
		self, err := g.db.create(tx, name, g.handle.Graph, string(encoded))
		if err == nil {
			v, err = decodeView(self, g, string(encoded))
		}
		return err
	})
	return v, err
}

func decodeView(self, base *Graph, encoded string) (*View, error) {
	t := &Table{Name: self.name}
	if err := json.Unmarshal([]byte(encoded), &t.Rows); err != nil {
		return nil, diag.New(diag.Schema, "the query of the view %q is damaged: %v", self.name, err).Fix("drop the view, and create it again")
	}
	q, err := NewQuery(t)
	if err != nil {
		return nil, err
	}
	return &View{self, base, q}, nil
}

// Graph returns the graph that the view shows.
func (v *View) Graph() *Graph { return v.base }

// Query returns the view's query graph.
func (v *View) Query() *Query { return v.query }

// Rows visits the view's rows, as [Graph.Match] does.
func (v *View) Rows(ctx context.Context, visit func(row []Object) error) error {
	return v.base.Match(ctx, v.query, visit)
}

// Add makes the view show the rows of a table that is headed by its variables, by adding the
// query's edges for each. Every "_:x" of the query becomes a new vertex, and so does a variable that
// an edge leaves, if its cell is empty. A row that the view shows already adds nothing.
// It adds all or nothing. Fresh is refused.
func (v *View) Add(ctx context.Context, t *Table, o ImportOptions) (Imported, error) {
	if o.Fresh {
		return Imported{}, diag.New(diag.Usage, "a view cannot rename the vertices of its rows").Fix("leave a vertex's cell empty, and it is a new one")
	}
	rows, err := v.parseRows(t)
	if err == nil {
		rows, err = v.missing(ctx, rows)
	}
	if err != nil {
		return Imported{}, err
	}
	q := v.query
	b, terms := newBatch(len(rows)*len(q.edges)), make([]objectName, len(q.variables))
	for _, row := range rows {
		// New vertices are named after their row, so two writers that add it at once add the same edges.
		stem := sha256.Sum256(fmt.Appendf(nil, "%s %s", v.self.handle, rowKey(row, filled(row))))
		for i, variable := range q.variables {
			if column := slices.Index(q.columns, i); column >= 0 && row[column].name != "" {
				terms[i] = row[column]
			} else if variable.vertex {
				terms[i] = objectName{Vertex, fmt.Sprintf("v%x_%d", stem[:10], i)}
			} else {
				terms[i] = variable.choices[0]
			}
		}
		for _, edge := range q.edges {
			b.add([3]objectName{terms[edge[0]], terms[edge[1]], terms[edge[2]]})
		}
	}
	done, err := v.base.add(ctx, b, o)
	done.Notes = t.Notes
	return done, err
}

// parseRows gives each row a term for each column of the view. One without a name is left open.
func (v *View) parseRows(t *Table) ([][]objectName, error) {
	q := v.query
	places := slices.Repeat([]int{-1}, len(q.columns))
	for place, name := range t.Columns {
		if name == "" && !slices.ContainsFunc(t.Rows, func(row []string) bool { return place < len(row) && row[place] != "" }) {
			continue
		}
		column, bad := q.column(name)
		if bad == nil && places[column] >= 0 {
			bad = diag.New(diag.Input, "two columns are headed %q", name).Fix("remove one")
		}
		if bad != nil {
			bad.Pos = t.pos(header)
			return nil, bad
		}
		places[column] = place
	}
	rows, wrong := make([][]objectName, len(t.Rows)), faults{table: t}
	for row := range rows {
		rows[row] = make([]objectName, len(places))
		for column, place := range places {
			variable, cell := q.variables[q.columns[column]], t.cell(row, place)
			value := variable.parse(cell)
			switch bad := value.check(); {
			case cell == "" && variable.vertex:
			case cell == "":
				wrong.add(row, diag.New(diag.Input, "%s has no value", variable.spelling).Fix("fill its column; only a vertex that an edge leaves may be left open"))
			case variable.vertex && value.kind == Symbol:
				wrong.add(row, leavesSymbol(value.name).Fix("give %s a vertex as _:name, or leave it empty for a new one", variable.spelling))
			case bad != nil:
				wrong.add(row, bad)
			default:
				rows[row][column] = value
			}
		}
	}
	return rows, wrong.err()
}

// filled has a 1 for each cell of a row that is not left open, and a 0 for the others.
func filled(row []objectName) string {
	mask := make([]byte, len(row))
	for i, t := range row {
		mask[i] = '1'
		if t.name == "" {
			mask[i] = '0'
		}
	}
	return string(mask)
}

func rowKey(row []objectName, mask string) string {
	key := []byte(mask)
	for i, t := range row {
		if mask[i] == '1' {
			key = value{Object: Object{Kind: t.kind, Name: t.name}}.appendKey(key)
		}
	}
	return string(key)
}

// missing returns the rows that the view does not show.
func (v *View) missing(ctx context.Context, rows [][]objectName) ([][]objectName, error) {
	if len(rows) == 0 {
		return nil, nil
	}
	wanted, masks := map[string]bool{}, map[string]bool{}
	given := relation{variables: v.query.columns}
	for _, row := range rows {
		mask, values := filled(row), make([]value, len(row))
		for i, t := range row {
			values[i].Kind, values[i].Name = t.kind, t.name
		}
		wanted[rowKey(row, mask)], masks[mask], given.rows = true, true, append(given.rows, values)
	}
	// Only rows with the table's values need be read, in the columns that every row fills.
	variables := slices.Clone(v.query.variables)
	given.narrow(variables)
	for _, i := range v.query.columns {
		if slices.Contains(variables[i].choices, objectName{}) {
			variables[i].choices = nil
		}
	}
	shown := make([]objectName, len(v.query.columns))
	err := v.base.solve(ctx, variables, piece{v.query.edges, v.query.columns}, func(objects []Object) error {
		for i, o := range objects {
			shown[i] = objectName{o.Kind, o.Name}
		}
		for mask := range masks {
			delete(wanted, rowKey(shown, mask))
		}
		return nil
	})
	return slices.DeleteFunc(rows, func(row []objectName) bool { return !wanted[rowKey(row, filled(row))] }), err
}
