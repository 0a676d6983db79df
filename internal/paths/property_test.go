package paths

import (
	"flag"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

var full = flag.Bool("full", false, "try many more random graphs")

// tree is an expression for the oracle, which knows nothing of automata.
type tree struct {
	// op is "class", "link", " ", "|", "*", "+" or "?".
	op, name, notSource string
	backwards           bool
	parts               []*tree
}

func randomTree(r *rand.Rand, depth int) *tree {
	oneOf := func(names ...string) string { return names[r.IntN(len(names))] }
	switch n := r.IntN(10); {
	case depth > 0 && n < 4:
		return &tree{op: " ", parts: []*tree{randomTree(r, depth-1), randomTree(r, depth-1)}}
	case depth > 0 && n < 5:
		return &tree{op: "|", parts: []*tree{randomTree(r, depth-1), randomTree(r, depth-1)}}
	case depth > 0 && n < 8:
		return &tree{op: oneOf("*", "+", "?"), parts: []*tree{randomTree(r, depth-1)}}
	case r.IntN(3) == 0:
		return &tree{op: "link", name: oneOf("~", "~", "p", "q"), backwards: r.IntN(5) == 0}
	}
	return &tree{op: "class", name: oneOf("_", "_", "_", "a", "b", "c"), notSource: oneOf("", "", "", "S1")}
}

func (t *tree) String() string {
	switch {
	case t.backwards:
		return "^" + t.name
	case t.notSource != "":
		return t.name + "[not source = " + t.notSource + "]"
	case len(t.parts) == 1:
		return "(" + t.parts[0].String() + ")" + t.op
	case len(t.parts) == 2:
		return "(" + t.parts[0].String() + t.op + t.parts[1].String() + ")"
	}
	return t.name
}

func (t *tree) loops() bool {
	return t.op == "*" || t.op == "+" || slices.ContainsFunc(t.parts, (*tree).loops)
}

func (t *tree) alternatives() []*tree {
	switch t.op {
	case "|":
		return slices.Concat(t.parts[0].alternatives(), t.parts[1].alternatives())
	case "?":
		return t.parts[0].alternatives()
	}
	return []*tree{t}
}

// walk is a path as the oracle has it. Its sources are at the even places, and its links at the odd ones.
type walk struct {
	sources []*Source
	links   []*Link
}

// after returns the places that a tree can reach from some places, each a bit.
func (t *tree) after(w walk, from uint) (to uint) {
	switch t.op {
	case " ":
		return t.parts[1].after(w, t.parts[0].after(w, from))
	case "|":
		return t.parts[0].after(w, from) | t.parts[1].after(w, from)
	case "?":
		return from | t.parts[0].after(w, from)
	case "*", "+":
		for more := t.parts[0].after(w, from); more&^to != 0; more = t.parts[0].after(w, to) {
			to |= more
		}
		if t.op == "*" {
			to |= from
		}
		return to
	}
	// In these graphs b is a kind of a, and q of p.
	fits := func(name string) bool {
		return t.name == name || t.name == "_" || t.name == "~" || t.name+name == "ab" || t.name+name == "pq"
	}
	for i, s := range w.sources {
		skipsLink := i > 0 && from>>(2*i-1)&1 == 1 && !w.links[i-1].Backwards
		if t.op == "class" && (from>>(2*i)&1 == 1 || skipsLink) && fits(s.Class.Name) && s.Name != t.notSource {
			to |= 1 << (2*i + 1)
		}
		if t.op == "link" && i < len(w.links) && from>>(2*i)&3 != 0 && fits(w.links[i].Label.Name) && w.links[i].Backwards == t.backwards {
			to |= 1 << (2*i + 2)
		}
	}
	return to
}

func (w walk) String() string {
	text := w.sources[0].Name
	for _, l := range w.links {
		text += " " + l.Name() + " " + l.To.Name
	}
	return text
}

func repeats[T comparable](list []T) bool {
	for i, item := range list {
		if slices.Contains(list[:i], item) {
			return true
		}
	}
	return false
}

func (w walk) matches(t *tree, o Options, qNeverFollowsQ bool) bool {
	visits := func(name string) bool {
		return slices.ContainsFunc(w.sources, func(s *Source) bool { return s.Name == name })
	}
	if len(o.Via) > 0 && !visits(o.Via[0]) || len(o.Avoid) > 0 && visits(o.Avoid[0]) {
		return false
	}
	for i := 1; i < len(w.links) && qNeverFollowsQ; i++ {
		if a, b := w.links[i-1], w.links[i]; a.Label.Name == "q" && a.Name() == b.Name() {
			return false
		}
	}
	ends := uint(3) << (2 * len(w.links)) &^ 1
	repeated := o.Revisit && repeats(w.links) || !o.Revisit && repeats(w.sources)
	return slices.ContainsFunc(t.alternatives(), func(t *tree) bool { return t.after(w, 1)&ends != 0 && !(repeated && t.loops()) })
}

// estimates are the formulas as they are written in the manual.
func (w walk) estimates(dependent bool) (pc, toc float64) {
	pc, f := w.sources[0].Objects, 1.0
	for i, l := range w.links {
		switch {
		case i == 0:
			pc = l.Links
		case dependent:
			pc *= l.Links / l.Participating
		default:
			pc *= l.Links / l.From.Objects
		}
		f = l.Image / l.To.Objects * (1 - math.Pow(1-f, l.Links/l.Image))
	}
	return pc, f * w.sources[len(w.links)].Objects
}

func everyWalk(g *Graph, maxLength int, yield func(walk)) {
	links := slices.Clone(g.Links)
	for _, l := range g.Links {
		links = append(links, &Link{From: l.To, To: l.From, Label: l.Label, Stats: Stats{l.Links, l.Image, l.Participating}, Backwards: true})
	}
	var extend func(w walk)
	extend = func(w walk) {
		yield(w)
		for _, l := range links {
			if l.From == w.sources[len(w.links)] && len(w.sources) < maxLength {
				extend(walk{append(w.sources, l.To), append(w.links, l)})
			}
		}
	}
	for _, s := range g.Sources {
		extend(walk{sources: []*Source{s}})
	}
}

// randomGraph has few distinct counts if it is to have ties.
func randomGraph(t *testing.T, r *rand.Rand, sources, links int) (g *Graph, ordered bool) {
	scale, cyclic := []int{2, 30, 100_000}[r.IntN(3)], r.IntN(2) == 0
	upTo := func(n float64) *float64 { return new(float64(1 + r.IntN(int(n)))) }
	d := Description{Parents: map[string][]string{"b": {"a"}, "q": {"p"}}}
	for i := range sources {
		d.Sources = append(d.Sources, SourceDescription{Name: fmt.Sprint("S", i), Class: string("abc"[i%3]), Objects: upTo(float64(scale)), Attributes: float64(r.IntN(4))})
	}
	seen := map[[3]int]bool{}
	for len(d.Links) < links {
		key := [3]int{r.IntN(sources), r.IntN(sources), len(d.Links) % 2}
		if seen[key] || !cyclic && key[0] >= key[1] {
			continue
		}
		seen[key] = true
		from, to := d.Sources[key[0]], d.Sources[key[1]]
		l := LinkDescription{From: from.Name, To: to.Name, Label: string("qp"[key[2]]), Participating: upTo(*from.Objects), Image: upTo(*to.Objects), Symmetric: r.IntN(2) == 0}
		l.Links = new(max(*l.Participating, *l.Image) * *upTo(3))
		d.Links = append(d.Links, l)
	}
	ordered = r.IntN(3) == 0
	if ordered {
		d.NeverFollows = map[string][]string{"q": {"q"}}
	}
	g, err := d.Graph()
	if err != nil {
		t.Fatal(err)
	}
	return g, ordered
}

func randomOptions(r *rand.Rand) Options {
	o := Options{Rank: Ranks[r.IntN(len(Ranks))], Dependent: r.IntN(2) == 0, Revisit: r.IntN(4) == 0}
	if r.IntN(5) == 0 {
		o.Via = []string{"S2"}
	}
	if r.IntN(5) == 0 {
		o.Avoid = []string{"S3"}
	}
	return o
}

func eachSeed(t *testing.T, seeds uint64, test func(t *testing.T, r *rand.Rand)) {
	t.Parallel()
	if *full {
		seeds *= 20
	}
	for seed := range seeds {
		test(t, rand.New(rand.NewPCG(seed, 1)))
		if t.Failed() {
			t.Fatalf("seed %d", seed)
		}
	}
}

func find(t *testing.T, g *Graph, expression string, o Options) []Path {
	t.Helper()
	e, err := Parse(expression)
	if err != nil {
		t.Fatal(err)
	}
	result, err := Search(t.Context(), g, e, o)
	if err != nil && (strings.Contains(err.Error(), "cannot follow") || strings.Contains(err.Error(), "cannot match: no link")) {
		return nil
	} else if err != nil {
		t.Fatal(err)
	}
	if (len(result.Paths) == 0) != (result.WhyNone != "") {
		t.Errorf("%s: %d paths, and the reason %q", expression, len(result.Paths), result.WhyNone)
	}
	return result.Paths
}

func names(paths []Path) []string {
	list := make([]string, len(paths))
	for i, p := range paths {
		list[i] = p.String()
	}
	return list
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*max(a, b)+1e-9 }

func TestPathsEqualBruteForce(t *testing.T) {
	eachSeed(t, 400, func(t *testing.T, r *rand.Rand) {
		g, ordered := randomGraph(t, r, 5, 7)
		expression, o := randomTree(r, 3), randomOptions(r)
		o.MaxLength = 3 + r.IntN(3)
		want := map[string][2]float64{}
		everyWalk(g, o.MaxLength, func(w walk) {
			if w.matches(expression, o, ordered) {
				pc, toc := w.estimates(o.Dependent)
				want[w.String()] = [2]float64{pc, toc}
			}
		})
		found := find(t, g, expression.String(), o)
		if got := slices.Sorted(slices.Values(names(found))); !slices.Equal(got, slices.Sorted(maps.Keys(want))) {
			t.Errorf("%s, %+v:\ngot  %q\nwant %q", expression, o, got, slices.Sorted(maps.Keys(want)))
			return
		}
		previous := math.Inf(1)
		for _, p := range found {
			if w := want[p.String()]; !near(p.PC(o.Dependent), w[0]) || !near(p.TOC(), w[1]) {
				t.Errorf("%s has PC %g and TOC %g, not %g", p, p.PC(o.Dependent), p.TOC(), w)
			}
			score := map[Rank]float64{ByPC: p.PC(o.Dependent), ByTOC: p.TOC(), ByLength: -float64(len(p.Steps)), ByAttributes: float64(p.Attributes()), ByCost: -p.Cost()}[o.Rank]
			if score > previous+1e-9*math.Abs(previous) {
				t.Errorf("by %s, %s comes too late", o.Rank, p)
			}
			previous = score
		}
	})
}

func wideSearch(t *testing.T, r *rand.Rand) (*Graph, string, Options) {
	o, links := randomOptions(r), 24
	expression := []string{"a _* c", "_+", "_ _ _ _", "c (~ | ^q)* b", "a _ a | _* c", randomTree(r, 3).String()}[r.IntN(6)]
	if o.Revisit || strings.Contains(expression, "^") {
		links, o.MaxLength = 12, 6
	}
	g, _ := randomGraph(t, r, 8, links)
	return g, expression, o
}

func TestTopEqualsTheFirstOfAll(t *testing.T) {
	eachSeed(t, 500, func(t *testing.T, r *rand.Rand) {
		g, expression, o := wideSearch(t, r)
		if r.IntN(6) == 0 {
			o.OnlyTop, o.Utility = 60, Utilities[r.IntN(len(Utilities))]
		}
		all := names(find(t, g, expression, o))
		o.Top = 1 + r.IntN(20)
		if got, want := names(find(t, g, expression, o)), all[:min(o.Top, len(all))]; !slices.Equal(got, want) {
			t.Errorf("%s, %+v:\ngot  %q\nwant %q", expression, o, got, want)
		}
	})
}

func TestHeaviestMatchingEqualsBruteForce(t *testing.T) {
	eachSeed(t, 200, func(t *testing.T, r *rand.Rand) {
		rows := make([][]float64, 1+r.IntN(6))
		for i := range rows {
			for range len(rows) + 2 {
				rows[i] = append(rows[i], []float64{unreachable, float64(r.IntN(20) - 10)}[min(1, r.IntN(3))])
			}
		}
		var best func(rows [][]float64, columns []int) float64
		best = func(rows [][]float64, columns []int) float64 {
			if len(rows) == 0 {
				return 0
			}
			most := unreachable
			for j, column := range columns {
				most = max(most, rows[0][column]+best(rows[1:], slices.Concat(columns[:j], columns[j+1:])))
			}
			return most
		}
		columns := r.Perm(len(rows) + 2)[:len(rows)]
		if got, _ := heaviest(rows, columns); got != best(rows, columns) {
			t.Errorf("%v in the columns %v: got %g, want %g", rows, columns, got, best(rows, columns))
		}
	})
}

func TestParetoEqualsBruteForce(t *testing.T) {
	eachSeed(t, 100, func(t *testing.T, r *rand.Rand) {
		g, expression, o := wideSearch(t, r)
		o.MaxLength = 5
		all := find(t, g, expression, o)
		points := make([]point, len(all))
		for i, p := range all {
			points[i] = (point{benefit: rounded(p.TOC()), cost: rounded(p.Cost())})
			if o.Rank == ByPC {
				points[i].benefit = rounded(p.PC(o.Dependent))
			}
		}
		var want []string
		for i, p := range points {
			if !slices.ContainsFunc(points, func(q point) bool { return q != p && q.benefit >= p.benefit && q.cost <= p.cost }) {
				want = append(want, all[i].String())
			}
		}
		o.Pareto = true
		if !slices.Equal(names(find(t, g, expression, o)), want) {
			t.Errorf("%s, %+v: the surface is not %q", expression, o, want)
		}
	})
}

func TestNoSetDominatesTheTopQuarter(t *testing.T) {
	eachSeed(t, 100, func(t *testing.T, r *rand.Rand) {
		g, _ := randomGraph(t, r, 5, 7)
		all := find(t, g, "_ _+", Options{})
		all = all[:min(14, len(all))]
		measure := func(set []Path) (benefit, cost float64) {
			for _, p := range set {
				benefit, cost = benefit+p.TOC(), max(cost, p.Cost())
			}
			return benefit, cost
		}
		chosen := DominantSet(all, Path.TOC, 25)
		if len(chosen) != (len(all)+3)/4 {
			t.Errorf("%d of %d paths", len(chosen), len(all))
		}
		benefit, cost := measure(chosen)
		var choose func(set, rest []Path)
		choose = func(set, rest []Path) {
			if len(set) < len(chosen) {
				for i, p := range rest {
					choose(append(set, p), rest[i+1:])
				}
			} else if b, c := measure(set); b/c > benefit/cost && !near(b/c, benefit/cost) {
				t.Errorf("%q yields more than %q", names(set), names(chosen))
			}
		}
		choose(nil, all)
	})
}

func TestOnlyTopFindsSomePathsOrAll(t *testing.T) {
	eachSeed(t, 60, func(t *testing.T, r *rand.Rand) {
		g, expression, o := wideSearch(t, r)
		o.MaxLength = 5
		all := names(find(t, g, expression, o))
		o.OnlyTop, o.Utility = 100, Utilities[r.IntN(len(Utilities))]
		if !slices.Equal(names(find(t, g, expression, o)), all) {
			t.Errorf("%s, %+v: paths are missing", expression, o)
		}
		o.OnlyTop = 40
		for _, name := range names(find(t, g, expression, o)) {
			if !slices.Contains(all, name) {
				t.Errorf("%s, %+v: %s is no match", expression, o, name)
			}
		}
	})
}
