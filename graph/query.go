package graph

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// mostQueryEdges keeps a query within the 61 tables that MySQL can join.
const mostQueryEdges = 60

// Query is a query graph. In it "?x" stands for any node or label, and has a column in
// the result. "_:x" stands for any vertex, and has none. Two of them may stand for the same object.
type Query struct {
	variables []variable
	// edges and columns are indexes into variables.
	edges   [][3]int
	columns []int
	// rows spells the edges, as the table did.
	rows  [][]string
	notes []string
}

// variable is a node or a label of a query. Each mention of a constant is one too, with a single choice.
type variable struct {
	// spelling is "?x" or "_:x", and empty for a constant.
	spelling      string
	label, vertex bool
	// choices holds what it may be. Nil allows anything.
	choices []objectName
}

// NewQuery reads a query graph.
func NewQuery(t *Table) (*Query, error) {
	places, notes, err := t.places()
	if err != nil {
		return nil, err
	}
	if len(t.Rows) > mostQueryEdges {
		return nil, diag.At(t.pos(mostQueryEdges), diag.Unsupported, "a query graph has at most %d edges", mostQueryEdges).Fix("ask it in parts")
	}
	q, wrong := &Query{notes: slices.Concat(t.Notes, notes)}, faults{table: t}
	for row := range t.Rows {
		cells := []string{t.cell(row, places[0]), t.cell(row, places[1]), t.cell(row, places[2])}
		var edge [3]int
		for place, cell := range cells {
			var bad *diag.Diagnostic
			edge[place], bad = q.mention(cell, place)
			if bad != nil {
				wrong.add(row, bad)
			}
		}
		q.edges, q.rows = append(q.edges, edge), append(q.rows, cells)
	}
	if err := wrong.err(); err != nil {
		return nil, err
	}
	if len(q.columns) == 0 {
		return nil, diag.At(t.pos(header), diag.Input, "the query graph has no variable").Fix("write ?name where a node or a label is wanted")
	}
	return q, nil
}

// mention returns the variable that a cell names, which it adds if it is new.
func (q *Query) mention(cell string, place int) (int, *diag.Diagnostic) {
	v := variable{label: place == 1, vertex: place == 0}
	shown := strings.HasPrefix(cell, variableMark)
	switch {
	case cell == variableMark:
		return 0, diag.New(diag.Syntax, "a variable has no name").Fix("write ?name, or %s? for the symbol", encodedMark)
	case shown:
		v.spelling = cell
	default:
		t, bad := parsePart(cell, place)
		if bad != nil {
			return 0, bad
		}
		v.vertex = t.kind == Vertex
		if v.vertex {
			v.spelling = cell
		} else {
			v.choices = []objectName{t}
		}
	}
	i := slices.IndexFunc(q.variables, func(other variable) bool { return v.spelling != "" && other.spelling == v.spelling })
	if i < 0 {
		i, q.variables = len(q.variables), append(q.variables, v)
		if shown {
			q.columns = append(q.columns, i)
		}
	}
	if q.variables[i].label != v.label {
		return 0, diag.New(diag.Input, "%s stands for both a node and a label", cell).Fix("give them different names")
	}
	q.variables[i].vertex = q.variables[i].vertex || v.vertex
	return i, nil
}

// Columns returns the names of the variables, without "?", in order of first mention.
func (q *Query) Columns() []string {
	names := make([]string, len(q.columns))
	for i, v := range q.columns {
		names[i] = q.variables[v].spelling[len(variableMark):]
	}
	return names
}

// Table returns the query as it was written, with notes on what was left out.
func (q *Query) Table() *Table {
	t := &Table{Columns: slices.Clone(edgeColumns), Notes: slices.Clone(q.notes)}
	for _, row := range q.rows {
		t.Rows = append(t.Rows, slices.Clone(row))
	}
	return t
}

// column finds a column by its name, with or without "?".
func (q *Query) column(name string) (int, *diag.Diagnostic) {
	names := q.Columns()
	i := slices.Index(names, strings.TrimPrefix(name, variableMark))
	if i < 0 {
		return 0, diag.New(diag.UnknownName, "the query graph has no variable %q", name).Fix("it has %s", strings.Join(names, ", "))
	}
	return i, nil
}

func (v variable) parse(cell string) objectName {
	if v.label {
		return parseTerm(cell, Label)
	}
	return parseTerm(cell, Symbol)
}

// Where returns the query with a variable held to one value: a vertex as "_:name", a symbol or a label.
func (q *Query) Where(name, value string) (*Query, error) {
	i, bad := q.column(name)
	if bad != nil {
		return nil, bad
	}
	narrower := *q
	narrower.variables = slices.Clone(q.variables)
	v := &narrower.variables[q.columns[i]]
	t := v.parse(value)
	if bad := t.check(); bad != nil {
		return nil, bad
	}
	if v.choices == nil || slices.Contains(v.choices, t) {
		v.choices = []objectName{t}
	} else {
		v.choices = []objectName{}
	}
	return &narrower, nil
}
