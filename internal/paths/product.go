package paths

import (
	"cmp"
	"context"
	"encoding/binary"
	"math"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// node is a view, with all that decides how a path may go on from it.
type node struct {
	view  *View
	edges []edge
	index int
	// accepts says that a path may end here, and acceptsRepeats that even one may which has come round to where it was.
	accepts, acceptsRepeats bool
	// takesRepeats says that such a path may still be matched.
	takesRepeats bool
	// height is the most links that a path can take from here, or endless.
	height int

	states []*state
	by     move
	// via has a bit for each of the sources to be visited that the path has.
	via uint64
}

const endless = math.MaxInt

// edge leads to a node. The edges of a node are in order of name.
type edge struct {
	*Step
	to *node
	// mark numbers what a path may not repeat: the source that the edge leads to, or its link.
	mark int
}

// product is the automaton run over the graph. It is deterministic, and a path can end from each of its nodes.
type product struct {
	starts, nodes []*node
	marks         int
	// longest is the most links that a path can have.
	longest int
}

type nodeKey struct {
	view   *View
	states string
	by     move
	via    uint64
}

type stepKey struct {
	link     *Link
	from, to *View
}

type viewKey struct {
	source    *Source
	condition string
}

type builder struct {
	product
	*progress
	graph   *Graph
	options Options
	// ordered says that LL constrains some label.
	ordered bool
	// leaving, wholes, avoided and via are by a source's index.
	leaving [][]*Link
	wholes  []*View
	avoided []bool
	via     []uint64

	known map[nodeKey]*node
	steps map[stepKey]*Step
	views map[viewKey]*View
	err   error
}

// maxNodes bounds a product, which an expression can make exponential.
const maxNodes = 200_000

func build(ctx context.Context, a *automaton, g *Graph, o Options) (*builder, error) {
	b := &builder{progress: newProgress(a), graph: g, options: o, known: map[nodeKey]*node{}, steps: map[stepKey]*Step{}, views: map[viewKey]*View{}}
	if err := b.chooseSources(); err != nil {
		return nil, err
	}
	b.listLinks()
	b.ordered = slices.ContainsFunc(g.labels, func(t *Term) bool { return len(t.mayFollow)+len(t.neverFollows) > 0 })
	for _, s := range slices.SortedFunc(slices.Values(g.Sources), func(a, b *Source) int { return cmp.Compare(a.Name, b.Name) }) {
		for _, m := range b.arrive(s, a.starts) {
			b.product.starts = append(b.product.starts, b.node(m, move{}, 0))
		}
	}
	for i := 0; i < len(b.nodes) && b.err == nil; i++ {
		b.expand(b.nodes[i])
		b.err = cmp.Or(b.err, ctx.Err())
		if len(b.nodes) > maxNodes {
			return nil, diag.New(diag.Unsupported, "the expression has too many ways to match this graph").Fix("simplify it, or name fewer sources with --via")
		}
	}
	b.prune()
	return b, b.err
}

func (b *builder) chooseSources() error {
	n := len(b.graph.Sources)
	b.avoided, b.via = make([]bool, n), make([]uint64, n)
	if len(b.options.Via) > 63 {
		return diag.New(diag.Unsupported, "--via takes at most 63 sources").Fix("name them in the expression")
	}
	for i, name := range slices.Concat(b.options.Via, b.options.Avoid) {
		found := false
		for _, s := range b.graph.Sources {
			switch {
			case !s.isNamed(strings.TrimSpace(name)):
				continue
			case i < len(b.options.Via):
				b.via[s.index] |= 1 << i
			default:
				b.avoided[s.index] = true
			}
			found = true
		}
		if !found {
			return diag.New(diag.UnknownName, "there is no source %q", name).Fix("%s", b.graph.suggestSource(name))
		}
	}
	for _, s := range b.graph.Sources {
		b.wholes = append(b.wholes, &View{Source: s, Count: s.Objects})
	}
	return nil
}

func (b *builder) listLinks() {
	links := slices.Clone(b.graph.Links)
	if slices.ContainsFunc(b.atoms, func(a *atom) bool { return a.backwards }) {
		for _, l := range b.graph.Links {
			links = append(links, l.reversed())
		}
	}
	b.leaving = make([][]*Link, len(b.graph.Sources))
	for i, l := range links {
		l.index, b.leaving[l.From.index] = i, append(b.leaving[l.From.index], l)
	}
	for _, from := range b.leaving {
		slices.SortFunc(from, func(a, b *Link) int {
			if a.To != b.To {
				return cmp.Compare(a.To.Name, b.To.Name)
			}
			return cmp.Compare(a.Name(), b.Name())
		})
	}
	b.marks = len(b.graph.Sources)
	if b.options.Revisit {
		b.marks = len(links)
	}
	b.longest = b.marks
	if !b.options.Revisit {
		b.longest--
	}
	if slices.ContainsFunc(b.atoms, func(a *atom) bool { return !a.loops }) {
		b.longest = max(b.longest, len(b.atoms))
	}
	if b.options.MaxLength > 0 {
		b.longest = min(b.longest, b.options.MaxLength-1)
	}
}

// view returns the objects of a source that a pattern matches, or nil.
func (b *builder) view(s *Source, p *pattern) *View {
	if b.avoided[s.index] || s.Objects == 0 || !p.matchesSource(s) {
		return nil
	}
	if p == nil || p.condition == nil {
		return b.wholes[s.index]
	}
	key := viewKey{s, p.condition.Text}
	v, known := b.views[key]
	if !known {
		if rest, met := p.condition.within(s); met {
			v = b.wholes[s.index]
		} else if rest != nil && b.err == nil {
			v, b.err = b.graph.data.narrow(b.wholes[s.index], rest)
		}
		b.views[key] = v
	}
	return v
}

// match is a view, and the states that reading it leads to.
type match struct {
	view   *View
	states []*state
}

func (b *builder) arrive(s *Source, transitions []transition) (matches []match) {
	for _, t := range transitions {
		v := b.view(s, t.class)
		if v == nil {
			continue
		}
		i := slices.IndexFunc(matches, func(m match) bool { return m.view == v })
		if i < 0 {
			i, matches = len(matches), append(matches, match{view: v})
		}
		if !slices.Contains(matches[i].states, t.to) {
			matches[i].states = append(matches[i].states, t.to)
		}
	}
	return matches
}

func (b *builder) node(m match, by move, via uint64) *node {
	if !b.ordered {
		by = move{}
	}
	slices.SortFunc(m.states, func(a, b *state) int { return a.index - b.index })
	states := make([]byte, 0, 16)
	for _, s := range m.states {
		states = binary.AppendUvarint(states, uint64(s.index))
	}
	key := nodeKey{m.view, string(states), by, via | b.via[m.view.index]}
	if n := b.known[key]; n != nil {
		return n
	}
	n := &node{view: m.view, index: len(b.nodes), states: m.states, by: by, via: key.via}
	complete := n.via == 1<<len(b.options.Via)-1
	for _, s := range m.states {
		b.reached[s.index] = true
		n.accepts = n.accepts || s.accepts && complete
		n.acceptsRepeats = n.acceptsRepeats || s.accepts && complete && !s.loops
		n.takesRepeats = n.takesRepeats || !s.loops
	}
	b.known[key], b.nodes = n, append(b.nodes, n)
	return n
}

func (b *builder) step(l *Link, from, to *View) *Step {
	if from.Condition == nil && to.Condition == nil {
		return &Step{l, from, to, l.Stats}
	}
	key := stepKey{l, from, to}
	if b.steps[key] == nil {
		b.steps[key] = &Step{l, from, to, b.graph.data.measure(l, from, to)}
	}
	return b.steps[key]
}

func (b *builder) expand(n *node) {
	var open []transition
	for _, l := range b.leaving[n.view.index] {
		m := move{l.Label, l.Backwards}
		if !n.by.mayPrecede(m) {
			continue
		}
		open = open[:0]
		for _, s := range n.states {
			for _, t := range s.transitions {
				if !t.link.matchesMove(m) {
					continue
				}
				open = append(open, t)
				if t.link != nil && b.step(l, n.view, b.wholes[l.To.index]).Links > 0 {
					b.crossed[s.index][t.link] = true
				}
			}
		}
		for _, next := range b.arrive(l.To, open) {
			e := edge{Step: b.step(l, n.view, next.view), mark: l.To.index}
			if b.options.Revisit {
				e.mark = l.index
			}
			if e.Links > 0 {
				e.to = b.node(next, m, n.via)
				n.edges = append(n.edges, e)
			}
		}
	}
}

// prune drops the nodes from which no path can end, and gives the others their heights.
func (p *product) prune() {
	before := make([][]*node, len(p.nodes))
	live := make([]bool, len(p.nodes))
	var work []*node
	for _, n := range p.nodes {
		for _, e := range n.edges {
			before[e.to.index] = append(before[e.to.index], n)
		}
		if n.accepts {
			live[n.index], work = true, append(work, n)
		}
	}
	for ; len(work) > 0; work = work[1:] {
		for _, n := range before[work[0].index] {
			if !live[n.index] {
				live[n.index], work = true, append(work, n)
			}
		}
	}
	p.starts = slices.DeleteFunc(p.starts, func(n *node) bool { return !live[n.index] })

	// A node is measured once all that it leads to are, which never happens before a cycle.
	waiting := make([]int, len(p.nodes))
	for _, n := range p.nodes {
		n.edges = slices.DeleteFunc(n.edges, func(e edge) bool { return !live[e.to.index] })
		n.height, waiting[n.index] = endless, len(n.edges)
		if live[n.index] && len(n.edges) == 0 {
			work = append(work, n)
		}
	}
	for ; len(work) > 0; work = work[1:] {
		n := work[0]
		n.height = 0
		for _, e := range n.edges {
			n.height = max(n.height, e.to.height+1)
		}
		for _, earlier := range before[n.index] {
			waiting[earlier.index]--
			if waiting[earlier.index] == 0 {
				work = append(work, earlier)
			}
		}
	}
}

// whyNone says why the data has no path, though the link types allow one.
func (b *builder) whyNone() string {
	switch o := b.options; {
	case !b.accepted():
		failed, from := b.failure()
		cause := b.spell(failed) + " matches nothing in the data"
		if from != nil && from.after != nil {
			cause += " after " + strings.TrimSuffix(b.spell(from.after), ",")
		}
		if len(o.Avoid) > 0 {
			cause += ", outside " + strings.Join(o.Avoid, " and ")
		}
		return cause
	case len(b.product.starts) == 0:
		return "none goes by way of " + strings.Join(o.Via, " and ")
	case o.OnlyTop > 0 || o.MaxLength > 0:
		return "none is left by --only-top or --max-length, but for any that visit a source twice"
	case o.Revisit:
		return "under * and + a path takes no link twice, and each match does"
	}
	return "under * and + a path visits no source twice, and each match does; --revisit allows that"
}
