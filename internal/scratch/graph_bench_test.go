package scratch_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/ontodb/ontodb/graph"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/scratch"
	"github.com/ontodb/ontodb/ontologies"
)

// genome spells a graph like the example's, in random order. A band has 20 human genes at any size, while the tissues and species are hubs.
func genome(edges int) []byte {
	r := rand.New(rand.NewPCG(1, 2))
	var rows []string
	add := func(format string, args ...any) { rows = append(rows, fmt.Sprintf(format, args...)) }
	for i, tissue := range []string{"brain", "liver", "heart", "skin"} {
		add("_:t%d,tissue,%s\n", i, tissue)
	}
	for i := 0; len(rows) < edges; i++ {
		if i%20 == 0 {
			add("_:b%d,band,%dp11\n", i/20, i/20)
		}
		add("_:g%d,name,GENE%[1]d\n", i)
		add("_:g%d,species,human\n", i)
		add("_:g%d,located_on,_:b%d\n", i, i/20)
		add("_:g%d,expressed_in,_:t%d\n", i, i%4)
		add("_:g%d,homolog,_:m%[1]d\n", i)
		add("_:m%d,name,Gene%[1]d\n", i)
		add("_:m%d,species,mouse\n", i)
	}
	r.Shuffle(edges, func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	text := []byte("from,label,to\n")
	for _, row := range rows[:edges] {
		text = append(text, row...)
	}
	return text
}

func succeed[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// importGenome times all from the text to the commit.
func importGenome(b *testing.B, target string, edges int) (*graph.Graph, time.Duration) {
	text, db := genome(edges), succeed(graph.Open(target))
	b.Cleanup(func() { _ = db.Close() })
	start := time.Now()
	g := succeed(db.Create(b.Context(), "genome"))
	if done := succeed(g.Import(b.Context(), succeed(graph.ReadTable(b.Context(), "-", bytes.NewReader(text))), graph.ImportOptions{})); done.Edges != edges {
		b.Fatalf("imported %d edges", done.Edges)
	}
	return g, time.Since(start)
}

// compareSizes asks both graphs in turn. It reports the larger's best time, and its ratio to the smaller's.
func compareSizes(b *testing.B, name string, graphs [2]*graph.Graph, rows int, ask func(*graph.Graph) int) {
	const rounds = 101
	var times [2][]time.Duration
	for range rounds {
		for i, g := range graphs {
			start := time.Now()
			if got := ask(g); got != rows {
				b.Fatalf("%s gave %d rows, want %d", name, got, rows)
			}
			times[i] = append(times[i], time.Since(start))
		}
	}
	small, large := slices.Min(times[0]), slices.Min(times[1])
	b.ReportMetric(large.Seconds()*1000, name+"-ms")
	b.ReportMetric(float64(large)/float64(small), name+"-1M/100k")
}

func BenchmarkGraph(b *testing.B) {
	const edges = 1_000_000
	question := succeed(ontologies.Files.ReadFile("genome-question.csv"))
	for _, e := range dbtest.Engines {
		b.Run(string(e), func(b *testing.B) {
			for b.Loop() {
				ctx, db := b.Context(), dbtest.New(b, e)
				small, _ := importGenome(b, dbtest.New(b, e).Target, edges/10)
				large, took := importGenome(b, db.Target, edges)
				graphs := [2]*graph.Graph{small, large}
				compareSizes(b, "edges", graphs, 20, func(g *graph.Graph) int {
					return len(succeed(g.Edges(ctx, graph.Pattern{Label: succeed(g.Label(ctx, "located_on")), To: succeed(g.Node(ctx, "_:b4"))})))
				})
				q := succeed(graph.NewQuery(succeed(graph.ReadTable(ctx, "-", bytes.NewReader(question)))))
				compareSizes(b, "match", graphs, 5, func(g *graph.Graph) (rows int) {
					if err := g.Match(ctx, q, func([]graph.Object) error { rows++; return nil }); err != nil {
						b.Fatal(err)
					}
					return rows
				})
				floor, size := scratch.GraphFloor(b, db)
				b.ReportMetric(took.Seconds(), "import-s")
				b.ReportMetric(float64(took)/float64(floor), "import/floor")
				b.ReportMetric(size/edges, "B/edge")
			}
		})
	}
}
