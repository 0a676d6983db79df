package draw

import (
	"io"
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/report"
)

// maxChildren keeps a class with hundreds of children from becoming one endless row.
const maxChildren = 24

// Neighbourhood draws a class or a property with its direct children, and its
// ancestors up to depth steps away. A depth of zero or less takes them all.
func Neighbourhood(w io.Writer, syntax Syntax, p *compiler.Program, centre compiler.Relation, depth int) error {
	parents := map[compiler.Relation][]*compiler.Rule{}
	var children []*compiler.Rule
	for i := range p.Rules {
		r := &p.Rules[i]
		if !subsumes(r) || p.Predicate(r.Body[0].Relation).Hidden || p.Predicate(r.Head.Relation).Hidden {
			continue
		}
		parents[r.Body[0].Relation] = append(parents[r.Body[0].Relation], r)
		if r.Head.Relation == centre {
			children = append(children, r)
		}
	}

	h := hierarchy{program: p, drawn: map[compiler.Relation]int{}}
	h.add(centre)
	h.nodes[0].role = focus
	for steps, done := 0, 0; done < len(h.members) && (depth <= 0 || steps < depth); steps++ {
		level := h.members[done:]
		done = len(h.members)
		for _, child := range level {
			for _, r := range parents[child] {
				h.add(r.Head.Relation)
			}
		}
	}
	ancestors, others := len(h.members), map[compiler.Relation]bool{}
	for _, r := range children {
		child := r.Body[0].Relation
		if _, seen := h.drawn[child]; seen || len(h.members) < ancestors+maxChildren {
			h.add(child)
		} else {
			others[child] = true
		}
	}
	for i, child := range h.members {
		for _, r := range parents[child] {
			// A child's other parents say nothing of the centre.
			if parent, seen := h.drawn[r.Head.Relation]; seen && (i < ancestors || r.Head.Relation == centre) {
				h.edge(h.drawn[child], parent, hierarchyStroke(r.Via), edgeLabel(r))
			}
		}
	}
	if len(others) > 0 {
		h.edge(h.node(aside, "and "+strconv.Itoa(len(others))+" more"), 0, follows)
	}
	return h.write(w, syntax)
}

// subsumes reports whether r copies each fact of one relation into another, as it is.
func subsumes(r *compiler.Rule) bool {
	return r.Kind == compiler.Infer && r.Renames() && slices.Equal(r.Head.Args, r.Body[0].Args) &&
		r.Head.Relation.Negated() == r.Body[0].Relation.Negated()
}

func edgeLabel(r *compiler.Rule) string {
	if r.Entailed {
		return "inferred"
	}
	return r.Via
}

func hierarchyStroke(via string) stroke {
	if via == "" || via == compiler.IsA {
		return follows
	}
	return refers
}

type hierarchy struct {
	graph
	program *compiler.Program
	members []compiler.Relation
	drawn   map[compiler.Relation]int
}

func (h *hierarchy) add(r compiler.Relation) {
	if _, seen := h.drawn[r]; !seen {
		h.drawn[r], h.members = h.node(plain, labelOf(h.program.Predicate(r)), h.program.Name(r)), append(h.members, r)
	}
}

func labelOf(p *compiler.Predicate) string {
	if report.Informative(p.Name, p.Label) {
		return p.Label
	}
	return ""
}
