package paths

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
)

// Options say which paths to find, and in what order. The zero value finds all, by TOC.
type Options struct {
	Rank      Rank
	Dependent bool
	// Revisit lets a path under * or + come back to a source, though not by a link that it has taken.
	Revisit bool
	// A path visits each source of Via, and none of Avoid.
	Via, Avoid []string
	// MaxLength, if set, is the most sources on a path.
	MaxLength int
	// Top, if set, keeps so many of the best.
	Top int
	// Pareto keeps the paths that no other beats in both benefit and cost.
	Pareto bool
	// ParetoSet, if set, keeps a dominant set that has this percentage of the paths.
	ParetoSet float64
	// OnlyTop, if set, goes on at each step from only this percentage of the sources, which Utility ranks.
	OnlyTop float64
	Utility Utility
	// Limit, if set, fails a search that would hold more paths.
	Limit int
}

func (o *Options) settle() error {
	o.Rank, o.Utility = cmp.Or(o.Rank, ByTOC), cmp.Or(o.Utility, LocalPC)
	percentage := func(p float64) bool { return 0 <= p && p <= 100 }
	switch {
	case !slices.Contains(Ranks, o.Rank):
		return diag.New(diag.Usage, "there is no rank %q", o.Rank).Fix("choose toc, pc, length, attributes or cost")
	case !slices.Contains(Utilities, o.Utility):
		return diag.New(diag.Usage, "there is no utility %q", o.Utility).Fix("choose pc, toc, cost or pc-cost")
	case min(o.Top, o.Limit, o.MaxLength) < 0:
		return diag.New(diag.Usage, "--top, --limit and --max-length cannot be negative").Fix("give a count")
	case !percentage(o.ParetoSet) || !percentage(o.OnlyTop):
		return diag.New(diag.Usage, "a percentage is at most 100").Fix("give one such as 25")
	}
	return nil
}

// Result is what a search found.
type Result struct {
	// Paths are in order of rank.
	Paths []Path
	// Warnings tell of what may be a mistake in the expression.
	Warnings []string
	// WhyNone is set if there are none.
	WhyNone string
	// Examined counts the paths, whole or begun, that the search looked at.
	Examined int
}

// Search finds the source paths that match an expression. It fails if the link types allow none.
func Search(ctx context.Context, g *Graph, e *Expression, o Options) (*Result, error) {
	if err := o.settle(); err != nil {
		return nil, err
	}
	a, err := bind(e, g)
	if err == nil && o.Rank == ByAttributes {
		err = g.data.countAttributes()
	}
	if err != nil {
		return nil, err
	}
	b, err := build(ctx, a, g, o)
	if err != nil {
		return nil, err
	}
	// A path in the data is proof enough of its types.
	if !b.accepted() {
		if err := checkTypes(a, g); err != nil {
			return nil, err
		}
	}
	s := &search{ctx: ctx, product: &b.product, Options: o, scoring: scoring{o.Rank, o.Dependent}, visits: make([]int, b.marks)}
	paths, err := s.run()
	if err != nil {
		return nil, err
	}
	result := &Result{Paths: paths, Warnings: a.warnings, Examined: s.examined}
	if len(paths) == 0 {
		result.WhyNone = b.whyNone()
	}
	return result, nil
}

type search struct {
	ctx context.Context
	*product
	Options
	scoring

	// chosen, if set, says by depth and then by index which nodes a path may enter.
	chosen [][]bool
	// visits counts the marks of the path in hand.
	visits []int
	// seen has, for each node, the last round of canEnd that met it.
	seen  []int
	round int

	examined int
	// effort counts the edges that were looked at.
	effort, lookedUp int
}

func (s *search) run() (paths []Path, err error) {
	if s.OnlyTop > 0 {
		s.chosen = s.chooseTop()
	}
	if s.Top > 0 && !s.Pareto && s.ParetoSet == 0 {
		return s.best()
	}
	if paths, err = s.all(); err != nil {
		return nil, err
	}
	benefit := Path.TOC
	if s.Rank == ByPC {
		benefit = func(p Path) float64 { return p.PC(s.Dependent) }
	}
	if s.ParetoSet > 0 {
		paths = DominantSet(paths, benefit, s.ParetoSet)
	}
	if s.Pareto {
		paths = paretoSurface(paths, benefit)
	}
	if s.Top > 0 {
		paths = paths[:min(s.Top, len(paths))]
	}
	return paths, nil
}

// DefaultLimit is a limit that a search reaches within a second or so.
const DefaultLimit = 100_000

// effortPerPath is how many edges a search may look at for each path of its limit.
const effortPerPath = 400

func (s *search) exhausted() bool {
	return s.Limit > 0 && s.effort/effortPerPath > max(s.Limit, DefaultLimit)
}

// check fails a search that has found so many paths, or that is getting nowhere.
func (s *search) check(found int) error {
	const narrow = "narrow the search with conditions, --via, --avoid or --max-length, or raise --limit"
	switch {
	case s.Limit > 0 && found > s.Limit && s.Top == 0 && !s.Pareto && s.ParetoSet == 0:
		return diag.New(diag.Usage, "the search was stopped: more than %d paths match, which is the --limit", s.Limit).Fix("ask for the best with --top K, %s", narrow)
	case s.Limit > 0 && found > s.Limit:
		return diag.New(diag.Usage, "the search was stopped: more than %d paths match, which is the --limit", s.Limit).Fix("%s", narrow)
	case s.exhausted():
		return diag.New(diag.Usage, "the search was stopped after %d partial paths, which is all that its --limit allows", s.examined).Fix("%s", narrow)
	case s.effort-s.lookedUp > 1<<16:
		s.lookedUp = s.effort
		return s.ctx.Err()
	}
	return nil
}

// pathEnd is the end of a path that is under way.
type pathEnd struct {
	*node
	links   int
	carried float64
	// repeated says that the path has come round to where it was.
	repeated bool
}

func (p pathEnd) complete() bool { return p.acceptsRepeats || p.accepts && !p.repeated }

func (s *search) begin(n *node) pathEnd { return pathEnd{node: n, carried: s.start(n.view)} }

// markStart counts a visit to the source that a path starts from, or with -1 takes it back.
func (s *search) markStart(n *node, by int) {
	if !s.Revisit {
		s.visits[n.view.index] += by
	}
}

// follow takes an edge from the end of the path in hand, if the path may.
func (s *search) follow(from pathEnd, e edge) (pathEnd, bool) {
	s.effort++
	to := pathEnd{node: e.to, links: from.links + 1, repeated: from.repeated || s.visits[e.mark] > 0}
	if to.links > s.longest || to.repeated && !to.takesRepeats || s.chosen != nil && (to.links >= len(s.chosen) || !s.chosen[to.links][to.index]) {
		return to, false
	}
	s.examined++
	to.carried = s.extend(from.carried, from.links, e.Step)
	return to, true
}

// hemmed reports whether a node's height says too little about where a path can go, since it may meet itself or its longest.
func (s *search) hemmed(p pathEnd) bool { return p.height > s.longest-p.links }

// canEnd reports whether an end is in reach of the path in hand. Without it a cycle hides any number of dead ends.
func (s *search) canEnd(p pathEnd) bool {
	if s.seen == nil {
		s.seen = make([]int, len(s.nodes))
	}
	s.round++
	level := []*node{p.node}
	for left := s.longest - p.links; left > 0 && len(level) > 0; left-- {
		var next []*node
		for _, n := range level {
			for _, e := range n.edges {
				s.effort++
				if s.seen[e.to.index] == s.round || s.visits[e.mark] > 0 && !e.to.takesRepeats {
					continue
				}
				if e.to.accepts {
					return true
				}
				s.seen[e.to.index], next = s.round, append(next, e.to)
			}
		}
		level = next
	}
	return false
}

// score returns that of a path which ends at a place.
func (s *search) score(path Path, end pathEnd) float64 {
	if s.Rank == ByCost {
		s.effort += len(path.Steps) * len(path.Steps) / 16
		return rounded(-path.Cost())
	}
	return rounded(s.finish(end.carried, end.view))
}

// all is the exhaustive search. It meets the paths in order of name.
func (s *search) all() ([]Path, error) {
	type scored struct {
		score float64
		index int
	}
	var paths []Path
	var order []scored
	var path Path
	var walk func(at pathEnd) error
	walk = func(at pathEnd) error {
		if at.complete() {
			order = append(order, scored{s.score(path, at), len(paths)})
			paths = append(paths, Path{path.Start, slices.Clone(path.Steps)})
		}
		if err := s.check(len(paths)); err != nil || s.hemmed(at) && !s.canEnd(at) {
			return err
		}
		for _, e := range at.edges {
			next, ok := s.follow(at, e)
			if !ok {
				continue
			}
			s.visits[e.mark]++
			path.Steps = append(path.Steps[:at.links], e.Step)
			if err := walk(next); err != nil {
				return err
			}
			s.visits[e.mark]--
		}
		return nil
	}
	for _, n := range s.starts {
		s.markStart(n, 1)
		path = Path{n.view, path.Steps[:0]}
		if err := walk(s.begin(n)); err != nil {
			return nil, err
		}
		s.markStart(n, -1)
	}
	slices.SortFunc(order, func(a, b scored) int { return cmp.Or(cmp.Compare(b.score, a.score), a.index-b.index) })
	ranked := make([]Path, len(paths))
	for i, o := range order {
		ranked[i] = paths[o.index]
	}
	return ranked, nil
}

// share returns a percentage of n, rounded up.
func share(n int, percent float64) int { return min(n, int(math.Ceil(float64(n)*percent/100))) }
