package e2e

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// randomGraphs are some named graphs of a database. The last has no name, and is there to be left out.
type randomGraphs [3][]rdf.Triple

func (gs randomGraphs) name(i int) rdf.Term { return own(fmt.Sprint("g", i)) }

func drawGraphs(seed int) (gs randomGraphs, trig string) {
	for i := range gs {
		a := &author{Rand: rand.New(rand.NewPCG(uint64(seed), uint64(10+i)))}
		text := a.data()
		// What follows the stated triples is inferred, and so in no named graph.
		gs[i] = a.graph[:strings.Count(text, "\n")]
		if i < len(gs)-1 {
			trig += spell(gs.name(i))
		}
		trig += " {\n" + text + "}\n"
	}
	return gs, trig
}

// query makes up a query of the named graphs. It reports false if their sizes have led the author to different patterns.
func (gs randomGraphs) query(seed int) (q pattern, ok bool) {
	groupOn := func(graph []rdf.Triple) pattern {
		a := &author{Rand: rand.New(rand.NewPCG(uint64(seed), 2)), graph: graph, vars: slices.Clone(randomVariables)}
		return a.group(2)
	}
	first, second := groupOn(gs[0]), groupOn(gs[1])
	var each []solution
	for i, p := range []pattern{first, second} {
		for _, s := range p.solutions {
			each = append(each, s.with("g", gs.name(i)))
		}
	}
	switch seed % 6 {
	case 0:
		return pattern{"SELECT * { GRAPH :g1 " + second.text + " }", second.solutions}, true
	case 1:
		onlySecond := slices.DeleteFunc(slices.Clone(gs[1]), func(t rdf.Triple) bool { return slices.Contains(gs[0], t) })
		merged := groupOn(slices.Concat(gs[0], onlySecond))
		return pattern{"SELECT * FROM :g0 FROM :g1 " + merged.text, merged.solutions}, true
	case 2:
		return pattern{"SELECT * FROM NAMED :g0 { GRAPH ?g " + first.text + " }", each[:len(first.solutions)]}, true
	case 3:
		// Seeds from outside lead to the graph, and to a subject.
		seeds := []solution{{"g": gs.name(0), "x": own("a")}, {"g": gs.name(1), "x": own("b")}, {"g": gs.name(1), "x": own("unknown")}}
		const values = "VALUES (?g ?x) { (:g0 :a) (:g1 :b) (:g1 :unknown) }"
		return pattern{"SELECT * { " + values + " GRAPH ?g " + first.text + " }", naiveJoin(seeds, each)}, first.text == second.text
	}
	return pattern{"SELECT * { GRAPH ?g " + first.text + " }", each}, first.text == second.text
}

func TestRandomQueriesOfGraphsAgreeWithTheNaiveEvaluator(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		gs, trig := drawGraphs(len(layout) + int(layout[0]))
		made := dbtest.New(t, e)
		// Two sources state each quad, which must count once.
		must(ontodb.Load(t.Context(), made.Target, ontodb.Options{
			Ontologies: []string{writeFile(t, "q.ttl", randomOntology)}, Data: []string{writeFile(t, "a.trig", trig), writeFile(t, "b.trig", trig)},
			Declare: true, Schema: ontodb.Schema{Layout: layout},
		}))(t)
		settle(t, made)
		db, answered, total := open(t, made.Target), 0, *queries/3
		for i := range total {
			seed := i + total*int(layout[1])
			want, ok := gs.query(seed)
			if !ok {
				continue
			}
			got, _, err := solutionsOf(t, db, ontodb.Question{Text: want.text})
			if err != nil || !slices.Equal(bagOf(got), bagOf(want.solutions)) {
				t.Errorf("seed %d: %s\nerror %v\ngot  %v\nwant %v", seed, want.text, err, bagOf(got), bagOf(want.solutions))
			}
			answered += min(len(got), 1)
		}
		if answered < total/3 {
			t.Errorf("only %d of %d queries have solutions, which proves little", answered, total)
		}
	})
}
