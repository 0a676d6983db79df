package graph

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/graphstore"
)

// Handle identifies a graph, or a vertex, symbol, label or edge of one, across sites and databases.
type Handle struct{ Site, Database, Graph, Object int64 }

// String joins the four parts with dots.
func (h Handle) String() string {
	return fmt.Sprintf("%d.%d.%d.%d", h.Site, h.Database, h.Graph, h.Object)
}

// ParseHandle is the reverse of [Handle.String].
func ParseHandle(text string) (Handle, error) {
	var h Handle
	parts := strings.Split(text, ".")
	for i, part := range []*int64{&h.Site, &h.Database, &h.Graph, &h.Object} {
		n, err := strconv.ParseUint(parts[min(i, len(parts)-1)], 10, 63)
		if err != nil || len(parts) != 4 {
			return Handle{}, diag.New(diag.Syntax, "%q is no handle", text).Fix("write four numbers: site.database.graph.object")
		}
		*part = int64(n)
	}
	return h, nil
}

// Kind tells vertices, symbols and labels apart.
type Kind int

// A vertex is a concept or a relation. A symbol identifies something outside the graph. Both are nodes.
const (
	Vertex Kind = iota
	Symbol
	Label
)

func (k Kind) String() string {
	if k < Vertex || k > Label {
		return "kind " + strconv.Itoa(int(k))
	}
	return [...]string{"vertex", "symbol", "label"}[k]
}

// Object is a vertex, a symbol or a label.
type Object struct {
	Handle Handle
	Kind   Kind
	// Name is unique among the graph's objects of this kind. A vertex that was given none has its handle.
	Name string
}

// String returns the name, after "_:" for a vertex.
func (o Object) String() string {
	if o.Kind == Vertex {
		return vertexMark + o.Name
	}
	return o.Name
}

// Edge leads from a vertex to a vertex or a symbol.
type Edge struct {
	Handle          Handle
	From, Label, To Object
}

func (g *Graph) handleOf(id int64) Handle {
	h := g.handle
	h.Object = id
	return h
}

func (g *Graph) object(o graphstore.Object) Object {
	return Object{g.handleOf(o.ID), Kind(o.Kind), o.Name}
}

func (g *Graph) edge(e graphstore.Edge) Edge {
	return Edge{g.handleOf(e.ID), g.object(e.Parts[0]), g.object(e.Parts[1]), g.object(e.Parts[2])}
}

// idOf returns the object number of a handle of this graph. That of any other names nothing.
func (g *Graph) idOf(h Handle) int64 {
	if h.Object <= 0 || g.handleOf(h.Object) != h {
		return -1
	}
	return h.Object
}
