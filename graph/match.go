package graph

import (
	"context"
	"math"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/internal/graphstore"
	"github.com/ontodb/ontodb/sqlgen"
)

// Match visits each distinct row of values for the query's columns under which all its edges are
// in the graph. It stops at an error from visit, and returns it. The row is valid only during the visit.
//
// With other graphs, of this database or another, it matches their union: symbols and labels of
// one name are the same everywhere, and a vertex belongs to its graph. Each graph is then
// read in transactions of its own, and the partial results are held in memory.
func (g *Graph) Match(ctx context.Context, q *Query, visit func(row []Object) error, others ...*Graph) error {
	graphs := []*Graph{g}
	for _, other := range others {
		if !slices.ContainsFunc(graphs, func(known *Graph) bool { return known.handle == other.handle && known.db.String() == other.db.String() }) {
			graphs = append(graphs, other)
		}
	}
	if len(graphs) > 1 {
		return matchUnion(ctx, graphs, q, visit)
	}
	return g.solve(ctx, q.variables, piece{q.edges, q.columns}, visit)
}

// piece is some edges of a query, and the variables whose values are wanted.
type piece struct {
	edges [][3]int
	shown []int
}

// resolve turns a piece's names into this graph's ids. It reports false if one has no choice here.
func (g *Graph) resolve(tx *graphstore.Tx, variables []variable, p piece) (graphstore.Query, bool) {
	q := graphstore.Query{Graph: g.handle.Graph, Variables: make([]sqlgen.GraphVariable, len(variables)), Edges: p.edges}
	var used []int
	var objects []graphstore.Object
	places := map[objectName]int{}
	for _, edge := range p.edges {
		used = append(used, edge[:]...)
	}
	slices.Sort(used)
	used = slices.Compact(used)
	for _, v := range used {
		for _, t := range variables[v].choices {
			if _, found := places[t]; !found {
				places[t], objects = len(objects), append(objects, t.stored())
			}
		}
	}
	tx.Find(g.handle.Graph, objects)
	for _, v := range used {
		resolved := &q.Variables[v]
		resolved.Vertex = variables[v].vertex
		for _, t := range variables[v].choices {
			if id := objects[places[t]].ID; id != 0 {
				resolved.Among = append(resolved.Among, id)
			}
		}
		if variables[v].choices != nil && resolved.Among == nil {
			return q, false
		}
	}
	return q, true
}

// solve matches a piece in this graph alone, as one SQL query.
func (g *Graph) solve(ctx context.Context, variables []variable, p piece, visit func([]Object) error) error {
	return g.read(ctx, func(tx *graphstore.Tx) error {
		if q, possible := g.resolve(tx, variables, p); possible {
			row := make([]Object, len(p.shown))
			tx.Match(q, p.shown, func(found []graphstore.Object) error {
				for i, o := range found {
					row[i] = g.object(o)
				}
				return visit(row)
			})
		}
		return nil
	})
}

// pieces splits a query where only a symbol or a label may join its edges. Edges that share a
// vertex lie in one graph, so each piece is matched whole in one graph or another.
func (q *Query) pieces() []piece {
	group := make([]int, len(q.edges))
	for i, edge := range q.edges {
		group[i] = i
		for j, earlier := range q.edges[:i] {
			if !slices.ContainsFunc(edge[:], func(v int) bool { return q.variables[v].vertex && slices.Contains(earlier[:], v) }) {
				continue
			}
			merged := group[j]
			for k := range group[:i] {
				if group[k] == merged {
					group[k] = i
				}
			}
		}
	}
	pieces := make([]piece, len(q.edges))
	for i, edge := range q.edges {
		p := &pieces[group[i]]
		p.edges = append(p.edges, edge)
		for _, v := range edge {
			// What pieces share is never known to be a vertex, so it is a column.
			if slices.Contains(q.columns, v) && !slices.Contains(p.shown, v) {
				p.shown = append(p.shown, v)
			}
		}
	}
	return slices.DeleteFunc(pieces, func(p piece) bool { return p.edges == nil })
}

// value is an object of one of several graphs.
type value struct {
	Object
	graph int
}

// appendKey appends text that is equal for two values if they are one object of the union.
func (v value) appendKey(key []byte) []byte {
	if v.Kind == Vertex {
		key = strconv.AppendInt(append(key, '_'), int64(v.graph), 10)
	}
	return strconv.AppendQuote(key, v.Name)
}

// relation holds rows with a value for each of some variables.
type relation struct {
	variables []int
	rows      [][]value
}

func (r relation) key(row []value, variables []int) string {
	var key []byte
	for _, v := range variables {
		key = row[slices.Index(r.variables, v)].appendKey(key)
	}
	return string(key)
}

func (r relation) join(other relation) relation {
	var shared, extra []int
	joined := relation{variables: slices.Clone(r.variables)}
	for i, v := range other.variables {
		if slices.Contains(r.variables, v) {
			shared = append(shared, v)
		} else {
			extra, joined.variables = append(extra, i), append(joined.variables, v)
		}
	}
	partners := map[string][][]value{}
	for _, row := range other.rows {
		key := other.key(row, shared)
		partners[key] = append(partners[key], row)
	}
	for _, row := range r.rows {
		for _, partner := range partners[r.key(row, shared)] {
			longer := append(make([]value, 0, len(joined.variables)), row...)
			for _, i := range extra {
				longer = append(longer, partner[i])
			}
			joined.rows = append(joined.rows, longer)
		}
	}
	return joined
}

// mostChoices is the most values found so far that are passed on to the database as a condition.
const mostChoices = 2000

// narrow holds each variable to the names that it has in r, where those are few.
func (r relation) narrow(variables []variable) {
	for i, v := range r.variables {
		var choices []objectName
		seen := map[objectName]bool{}
		for _, row := range r.rows {
			if t := (objectName{row[i].Kind, row[i].Name}); !seen[t] && len(choices) <= mostChoices {
				seen[t], choices = true, append(choices, t)
			}
		}
		if len(choices) <= mostChoices {
			variables[v].choices = choices
		}
	}
}

func matchUnion(ctx context.Context, graphs []*Graph, q *Query, visit func([]Object) error) error {
	variables, left := slices.Clone(q.variables), q.pieces()
	result := relation{rows: [][]value{nil}}
	for len(left) > 0 {
		next, err := nextPiece(ctx, graphs, variables, left, result.variables)
		if err != nil {
			return err
		}
		found, err := solveEverywhere(ctx, graphs, variables, left[next])
		if err != nil {
			return err
		}
		result, left = result.join(found), slices.Delete(left, next, next+1)
		if len(result.rows) == 0 {
			return nil
		}
		result.narrow(variables)
	}
	row := make([]Object, len(q.columns))
	for _, values := range result.rows {
		for i, v := range q.columns {
			row[i] = values[slices.Index(result.variables, v)].Object
		}
		if err := visit(row); err != nil {
			return err
		}
	}
	return nil
}

// nextPiece chooses the piece with the fewest matches, among those that share a variable with the result so far if any does.
func nextPiece(ctx context.Context, graphs []*Graph, variables []variable, pieces []piece, known []int) (best int, err error) {
	if len(pieces) == 1 {
		return 0, nil
	}
	joins := func(p piece) bool {
		return slices.ContainsFunc(p.shown, func(v int) bool { return slices.Contains(known, v) })
	}
	fewest := math.Inf(1)
	for i, p := range pieces {
		if !joins(p) && slices.ContainsFunc(pieces, joins) {
			continue
		}
		total := 0.0
		for _, g := range graphs {
			err := g.read(ctx, func(tx *graphstore.Tx) error {
				if q, possible := g.resolve(tx, variables, p); possible {
					_, matches := tx.Plan(q)
					total += matches
				}
				return nil
			})
			if err != nil {
				return 0, err
			}
		}
		if total < fewest {
			best, fewest = i, total
		}
	}
	return best, nil
}

func solveEverywhere(ctx context.Context, graphs []*Graph, variables []variable, p piece) (relation, error) {
	found, seen := relation{variables: p.shown}, map[string]bool{}
	for n, g := range graphs {
		err := g.solve(ctx, variables, p, func(objects []Object) error {
			row := make([]value, len(objects))
			for i, o := range objects {
				row[i] = value{o, n}
			}
			if key := found.key(row, p.shown); !seen[key] {
				seen[key], found.rows = true, append(found.rows, row)
			}
			return nil
		})
		if err != nil {
			return found, err
		}
	}
	return found, nil
}
