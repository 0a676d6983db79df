package graph

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/graphstore"
)

// Misfit is an edge that a schema graph does not allow.
type Misfit struct {
	Edge   Edge
	Reason string
}

// Check returns the edges that do not fit a schema graph.
//
// Each vertex of the schema is a type, and a symbol there stands for any symbol. The graph fits
// if each of its vertices can be given some types such that, for every edge and each type of either
// end, the schema has an edge with that label to or from a type of the other end. A schema
// allows edges, and demands none.
func (g *Graph) Check(ctx context.Context, schemaGraph *Graph) (misfits []Misfit, err error) {
	s, err := readSchema(ctx, schemaGraph)
	if err != nil {
		return nil, err
	}
	err = g.read(ctx, func(tx *graphstore.Tx) error {
		misfits = s.check(g, tx)
		return nil
	})
	return misfits, err
}

// anySymbol is the type of every symbol.
const anySymbol = 0

type schema struct {
	// types holds the name of each type.
	types []string
	// allowed holds the types at the two ends of the schema's edges, by label.
	allowed map[string][][2]int
}

func readSchema(ctx context.Context, g *Graph) (*schema, error) {
	s := &schema{types: []string{anySymbol: "a symbol"}, allowed: map[string][][2]int{}}
	numbers := map[Handle]int{}
	typeOf := func(o Object) int {
		if o.Kind == Vertex && numbers[o.Handle] == 0 {
			numbers[o.Handle], s.types = len(s.types), append(s.types, o.String())
		}
		return numbers[o.Handle]
	}
	return s, g.EachEdge(ctx, Pattern{}, func(e Edge) error {
		if ends := [2]int{typeOf(e.From), typeOf(e.To)}; !slices.Contains(s.allowed[e.Label.Name], ends) {
			s.allowed[e.Label.Name] = append(s.allowed[e.Label.Name], ends)
		}
		return nil
	})
}

// typedNode is a node under check: the types that it may still have, and its edges.
type typedNode struct {
	types []int
	edges []*typedEdge
}

type typedEdge struct {
	graphstore.Edge
	ends [2]*typedNode
	// allowed holds the schema's edges with its label, and the kind of its target.
	allowed [][2]int
	reason  string
	queued  bool
}

// check narrows the types of the vertices until every edge has a counterpart. An edge that
// would leave a vertex no type is set aside as the misfit, so that one fault is reported once.
func (s *schema) check(g *Graph, tx *graphstore.Tx) []Misfit {
	edges, vertices := s.read(g, tx)
	for _, v := range vertices {
		s.guess(v)
	}
	for queue := slices.Clone(edges); len(queue) > 0; queue = queue[1:] {
		e := queue[0]
		e.queued = false
		if e.reason != "" {
			continue
		}
		for _, narrowed := range s.revise(e) {
			for _, other := range narrowed.edges {
				if !other.queued {
					other.queued, queue = true, append(queue, other)
				}
			}
		}
	}
	var misfits []Misfit
	for _, e := range edges {
		if e.reason != "" {
			misfits = append(misfits, Misfit{g.edge(e.Edge), e.reason})
		}
	}
	return misfits
}

func (s *schema) read(g *Graph, tx *graphstore.Tx) (edges []*typedEdge, vertices map[int64]*typedNode) {
	vertices = map[int64]*typedNode{}
	symbol := &typedNode{types: []int{anySymbol}}
	type form struct {
		label    string
		toSymbol bool
	}
	forms := map[form][][2]int{}
	tx.Edges(g.handle.Graph, [3]int64{}, func(stored graphstore.Edge) error {
		from, to := stored.Parts[0], stored.Parts[2]
		f := form{stored.Parts[1].Name, to.Kind == graphstore.Symbol}
		if _, known := forms[f]; !known {
			forms[f] = slices.DeleteFunc(slices.Clone(s.allowed[f.label]), func(ends [2]int) bool { return (ends[1] == anySymbol) != f.toSymbol })
		}
		e := &typedEdge{Edge: stored, ends: [2]*typedNode{symbol, symbol}, allowed: forms[f], queued: true}
		edges = append(edges, e)
		switch {
		case s.allowed[f.label] == nil:
			e.reason = "the schema has no such label"
		case len(e.allowed) == 0:
			e.reason = fmt.Sprintf("in the schema this label never leads to a %s", Kind(to.Kind))
		}
		for end, o := range []graphstore.Object{from, to} {
			if o.Kind == graphstore.Vertex && e.reason == "" {
				if vertices[o.ID] == nil {
					vertices[o.ID] = &typedNode{}
				}
				e.ends[end] = vertices[o.ID]
				e.ends[end].edges = append(e.ends[end].edges, e)
			}
		}
		return nil
	})
	return edges, vertices
}

// guess gives a vertex the types that allow most of its edges, by their labels alone. If it fits at all, those allow all.
func (s *schema) guess(v *typedNode) {
	scores := make([]int, len(s.types))
	for _, e := range v.edges {
		for end, node := range e.ends {
			for i, ends := range e.allowed {
				if node == v && !slices.ContainsFunc(e.allowed[:i], func(earlier [2]int) bool { return earlier[end] == ends[end] }) {
					scores[ends[end]]++
				}
			}
		}
	}
	best := slices.Max(scores)
	for t, score := range scores {
		if score == best {
			v.types = append(v.types, t)
		}
	}
}

// revise keeps of each end's types those that the edge supports, and returns the ends that lost one.
func (s *schema) revise(e *typedEdge) (narrowed []*typedNode) {
	var supported [2][]int
	for _, ends := range e.allowed {
		if slices.Contains(e.ends[0].types, ends[0]) && slices.Contains(e.ends[1].types, ends[1]) {
			supported[0], supported[1] = append(supported[0], ends[0]), append(supported[1], ends[1])
		}
	}
	if e.ends[0] == e.ends[1] {
		supported[0] = slices.DeleteFunc(supported[0], func(t int) bool { return !slices.Contains(supported[1], t) })
	}
	if len(supported[0]) == 0 {
		e.reason = fmt.Sprintf("the schema has no such edge from %s to %s", s.either(e.ends[0]), s.either(e.ends[1]))
		return nil
	}
	for end, node := range e.ends {
		before := len(node.types)
		node.types = slices.DeleteFunc(node.types, func(t int) bool { return !slices.Contains(supported[end], t) })
		if len(node.types) < before {
			narrowed = append(narrowed, node)
		}
	}
	return narrowed
}

func (s *schema) either(node *typedNode) string {
	names := make([]string, len(node.types))
	for i, t := range node.types {
		names[i] = s.types[t]
	}
	return strings.Join(names, " or ")
}
