package graph_test

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/graph"
	"github.com/ontodb/ontodb/internal/dbtest"
)

var full = flag.Bool("full", false, "try many more random graphs")

// seedsOn says how many sets of random graphs to try. A server takes far longer over each than SQLite.
func seedsOn(e dbtest.Engine) int {
	switch {
	case *full:
		return 20
	case e == dbtest.SQLite:
		return 4
	}
	return 1
}

func pick(r *rand.Rand, words string) string {
	all := strings.Fields(words)
	return all[r.IntN(len(all))]
}

func randomRows(r *rand.Rand, n int, from, label, to string) []string {
	rows := make([]string, n)
	for i := range rows {
		rows[i] = pick(r, from) + " " + pick(r, label) + " " + pick(r, to)
	}
	return rows
}

// bruteForce tries every edge for each edge of the query in turn.
func bruteForce(edges, query [][]string, bound map[string]string, found func(map[string]string)) {
	if len(query) == 0 {
		found(bound)
		return
	}
	for _, edge := range edges {
		fits := true
		var added []string
		for place, word := range query[0] {
			want, known := bound[word]
			switch isVertex := strings.HasPrefix(word, "_:"); {
			case !isVertex && word[0] != '?':
				want = word
			case isVertex && !strings.HasPrefix(edge[place], "_:"):
				want = ""
			case !known:
				want, bound[word], added = edge[place], edge[place], append(added, word)
			}
			fits = fits && want == edge[place]
		}
		if fits {
			bruteForce(edges, query[1:], bound, found)
		}
		for _, word := range added {
			delete(bound, word)
		}
	}
}

func TestMatchEqualsBruteForce(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		ctx := t.Context()
		// The third graph is in another database.
		here := open(t, dbtest.New(t, e).Target)
		dbs := []*graph.DB{here, here, open(t, dbtest.New(t, dbtest.SQLite).Target)}
		answered, seeds := 0, seedsOn(e)
		for seed := range seeds {
			r := rand.New(rand.NewPCG(uint64(seed), 8))
			var graphs []*graph.Graph
			var edges [][][]string
			suffixes := map[graph.Handle]string{}
			for n, db := range dbs {
				rows := randomRows(r, 10+r.IntN(15), "_:a _:b _:c _:d _:e", "p q r", "_:a _:b _:c _:d _:e a b p s")
				g := filled(t, db, fmt.Sprint(seed, "/", n), table(rows[:5]...))
				must(g.Import(ctx, table(rows...), graph.ImportOptions{}))
				checkRetrieval(t, g, rows)
				suffixes[g.Handle()] = fmt.Sprint("@", n)
				apart := table(rows...).Rows
				for _, row := range apart {
					for place, word := range row {
						if strings.HasPrefix(word, "_:") {
							row[place] += suffixes[g.Handle()]
						}
					}
				}
				graphs, edges = append(graphs, g), append(edges, apart)
			}
			for range 40 {
				given := table(append(randomRows(r, r.IntN(4), "?x ?y ?z _:u _:a", "p q r ?l ?m", "?x ?y ?z ?s ?t _:u _:a a p none"), pick(r, "?x ?y _:u")+" "+pick(r, "p q ?l")+" "+pick(r, "?x ?s"))...)
				q, span, bound := must(graph.NewQuery(given)), 1+r.IntN(3), map[string]string{}
				if slices.Contains(q.Columns(), "s") && r.IntN(4) == 0 {
					q, bound["?s"] = must(q.Where("s", "b")), "b"
				}
				want := map[string]bool{}
				bruteForce(slices.Concat(edges[:span]...), given.Rows, bound, func(bound map[string]string) {
					row := ""
					for _, column := range q.Columns() {
						row += bound["?"+column] + " "
					}
					want[row] = true
				})
				var got []string
				err := graphs[0].Match(ctx, q, func(objects []graph.Object) error {
					row := ""
					for _, o := range objects {
						row, o.Handle.Object = row+o.String(), 0
						if o.Kind == graph.Vertex {
							row += suffixes[o.Handle]
						}
						row += " "
					}
					got = append(got, row)
					return nil
				}, graphs[1:span]...)
				slices.Sort(got)
				if err != nil || !slices.Equal(got, slices.Sorted(maps.Keys(want))) {
					t.Fatalf("seed %d: %v over %d graphs gave %q, %v; want %v", seed, given.Rows, span, got, err, want)
				}
				answered += min(len(got), 1)
			}
		}
		if answered < 15*seeds {
			t.Errorf("only %d queries had an answer", answered)
		}
	})
}

// checkRetrieval tries the eight forms, with the parts of three different rows.
func checkRetrieval(t *testing.T, g *graph.Graph, rows []string) {
	ctx, cells := t.Context(), table(rows...).Rows
	parts := [3]graph.Object{must(g.Node(ctx, cells[0][0])), must(g.Label(ctx, cells[1][1])), must(g.Node(ctx, cells[2][2]))}
	for form := range 8 {
		var asked [3]graph.Object
		want := slices.Compact(slices.Sorted(slices.Values(rows)))
		for place, part := range parts {
			if form>>place&1 == 1 {
				asked[place] = part
				want = slices.DeleteFunc(want, func(row string) bool { return strings.Fields(row)[place] != part.String() })
			}
		}
		if got := spelled(must(g.Edges(ctx, graph.Pattern{From: asked[0], Label: asked[1], To: asked[2]}))); !slices.Equal(got, want) {
			t.Fatalf("the edges with %v are %q, want %q", asked, got, want)
		}
	}
}

func TestLongestQuery(t *testing.T) {
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		var ring, cycle []string
		for i := range 60 {
			ring, cycle = append(ring, fmt.Sprintf("_:%d next _:%d", i%30, (i+1)%30)), append(cycle, fmt.Sprintf("?%d ?l%[1]d ?%d", i, (i+1)%60))
		}
		rows := 0
		g := filled(t, open(t, dbtest.New(t, e).Target), "ring", table(ring...))
		if err := g.Match(t.Context(), must(graph.NewQuery(table(cycle...))), func([]graph.Object) error { rows++; return nil }); err != nil || rows != 30 {
			t.Errorf("%d rows, %v", rows, err)
		}
		if _, err := graph.NewQuery(table(append(cycle, "?a b c")...)); err == nil || !strings.Contains(err.Error(), "at most 60") {
			t.Errorf("a longer query gave %v", err)
		}
	})
}
