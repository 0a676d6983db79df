package paths

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
)

func graphOf(t *testing.T, text string) *Graph {
	t.Helper()
	g, _, err := ReadGraph([]byte(text), "graph.json")
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestFourSources(t *testing.T) {
	text, err := os.ReadFile(corpus.Path(t, "paths/four-sources.json"))
	if err != nil {
		t.Fatal(err)
	}
	var got, want []string
	for _, p := range find(t, graphOf(t, string(text)), "disease _* citation", Options{}) {
		got = append(got, fmt.Sprintf("%s %.1f %.1f", strings.ReplaceAll(p.String(), "links_to", ">"), p.PC(false), p.TOC()))
	}
	for _, row := range corpus.Table(t, "paths/four-sources.expected.tsv") {
		want = append(want, row["path"]+" "+row["pc"]+" "+row["toc"])
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

const chain = `{"sources": [
	{"name": "A", "class": "disease", "objects": 1000}, {"name": "B", "class": "gene", "objects": 100}, {"name": "C", "class": "citation", "objects": 10}],
"links": [
	{"from": "A", "to": "B", "label": "has_gene", "links": 500, "participating": 500, "image": 50},
	{"from": "B", "to": "B", "label": "like", "links": 50, "participating": 50, "image": 50},
	{"from": "B", "to": "C", "label": "cites", "links": 20, "participating": 20, "image": 10, "symmetric": true}],
"may_follow": {"cites": ["has_gene"]}}`

func TestCostIsThatOfTheGreedyPlan(t *testing.T) {
	// The cheapest join navigates from C: 10 objects and 20 links. That leaves
	// 20 of B in hand, and a hash join of those with A beats following 500 links.
	if got := find(t, graphOf(t, chain), "disease gene citation", Options{})[0].Cost(); !near(got, 30+1020) {
		t.Errorf("the cost is %g", got)
	}
}

func TestUtilitiesChooseDifferentSources(t *testing.T) {
	g := graphOf(t, `{"sources": [{"name": "S", "class": "s", "objects": 1000},
		{"name": "Many", "class": "x", "objects": 100000}, {"name": "Wide", "class": "x", "objects": 100000},
		{"name": "Cheap", "class": "x", "objects": 1}, {"name": "Fair", "class": "x", "objects": 10}], "links": [
		{"from": "S", "to": "Many", "links": 9000, "participating": 900, "image": 20}, {"from": "S", "to": "Wide", "links": 5000, "participating": 900, "image": 5000},
		{"from": "S", "to": "Cheap", "links": 5, "participating": 5, "image": 1}, {"from": "S", "to": "Fair", "links": 4000, "participating": 900, "image": 10}]}`)
	for u, want := range map[Utility]string{LocalPC: "Many", LocalTOC: "Wide", LocalCost: "Cheap", LocalPCAndCost: "Fair"} {
		if got := names(find(t, g, "s x", Options{OnlyTop: 25, Utility: u})); !slices.Equal(got, []string{"S links_to " + want}) {
			t.Errorf("%s keeps %q", u, got)
		}
	}
}

func TestFaultsPointAtTheirColumn(t *testing.T) {
	g := graphOf(t, chain)
	for expression, want := range map[string]string{
		"":                              "1:1: expected a class",
		"disease (gene | ) citation":    `1:17: expected a class, a label, _ or ~, and found ")"`,
		"disease (gene":                 `1:14: expected ")", and found the end`,
		"disease gene)":                 `1:13: ")" is out of place`,
		"* gene":                        "1:1: expected a class",
		"disease\n  gene; citation":     `2:7: ';' has no meaning`,
		`gène[source = "B]`:             "1:15: this quotation has no end",
		"gene[source =]":                "1:14: expected a value",
		"gene[source = B and]":          "1:20: expected a field",
		"gene[source B]":                `1:13: expected "and", "or" or "]"`,
		"gene ~[source = B]":            "1:7: a link takes no condition",
		"gene ^_":                       "1:7: expected a label or ~",
		strings.Repeat("(", 200):        "1:101: this is nested",
		"disease genes":                 "did you mean gene?",
		"gene ^citation":                `there is no label "citation"`,
		"gene[symbol = HBB]":            "1:6: a condition on symbol needs objects",
		"disease cites citation":        "1:9: step 2, cites, cannot follow step 1, disease: no link type",
		"disease has_gene citation":     "1:18: step 3, citation, cannot follow step 1, disease",
		"citation _* disease":           "walked backwards: ^cites (to gene)",
		"disease gene gene citation":    "step 4, citation, cannot follow step 3, gene: that link may not follow",
		"citation ^cites ^like":         "step 3, ^like, cannot follow step 2, ^cites: that link may not follow",
		"cites disease":                 "1:7: step 2, disease, cannot match",
		"disease gene _* citation gene": "step 5, gene, cannot follow step 4, citation",
	} {
		e, err := Parse(expression)
		if err == nil {
			_, err = Search(t.Context(), g, e, Options{})
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", expression, err, want)
		}
	}
}

func TestSpellings(t *testing.T) {
	g := graphOf(t, chain)
	for _, expression := range []string{
		"DISEASE Has_Gene GENE", "hasGene", "a b", "'disease'~_", `_[source ≠ “b” and not source contains "c"] _`, "_[source<B or (source>=Z)][source] _",
	} {
		if got := names(find(t, g, expression, Options{})); !slices.Equal(got, []string{"A has_gene B"}) {
			t.Errorf("%s: %q", expression, got)
		}
	}
}

func TestBadGraphs(t *testing.T) {
	for _, c := range [][3]string{
		{`"objects": 100}`, `"objects": 100,}`, "graph.json:2:100: invalid character"},
		{`"objects": 100}`, `"objects": "100"}`, "objects cannot be a JSON string"},
		{`, "objects": 100}`, `}`, "source 2 lacks"},
		{`"name": "C"`, `"name": "a"`, "two sources are named a"},
		{`"to": "C"`, `"to": "D"`, `link 3, from "B" to "D", names "D", which is no source`},
		{`"image": 10`, `"image": 11`, "larger image than C"},
		{`"image": 10`, `"image": 0`, "no image"},
		{`"links": 20`, `"links": 19`, "fewer links"},
		{`"participating": 20, `, ``, "lacks links, participating or image"},
		{`["has_gene"]`, `["hasgene"]`, "are not both labels"},
	} {
		if _, _, err := ReadGraph([]byte(strings.Replace(chain, c[0], c[1], 1)), "graph.json"); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %s", c[1], err, c[2])
		}
	}
	if _, warnings, _ := ReadGraph([]byte(strings.Replace(chain, "symmetric", "symetric", 1)), "g"); len(warnings) != 1 {
		t.Errorf("a misspelled field gave the warnings %q", warnings)
	}
}

// clique has more paths than any search could list.
func clique(t *testing.T, n int, count func() float64) *Graph {
	var d Description
	for i := range n {
		d.Sources = append(d.Sources, SourceDescription{Name: fmt.Sprintf("S%02d", i), Class: "c", Objects: new(1000.0), Attributes: float64(1 + i%3)})
	}
	for _, from := range d.Sources {
		for _, to := range d.Sources {
			d.Links = append(d.Links, LinkDescription{From: from.Name, To: to.Name, Links: new(count()), Participating: new(500.0), Image: new(500.0)})
		}
	}
	g, err := d.Graph()
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestSearchesOfAClique(t *testing.T) {
	e, err := Parse("S00 _* S01")
	if err != nil {
		t.Fatal(err)
	}
	alike := clique(t, 30, func() float64 { return 2000 })
	if _, err := Search(t.Context(), alike, e, Options{Limit: 100}); err == nil || !strings.Contains(err.Error(), "more than 100 paths") {
		t.Errorf("got %v", err)
	}
	r := rand.New(rand.NewPCG(1, 1))
	for _, g := range []*Graph{alike, clique(t, 30, func() float64 { return float64(500 + r.IntN(500)) })} {
		for _, rank := range Ranks {
			if result, err := Search(t.Context(), g, e, Options{Top: 5, Rank: rank, Limit: 100}); err != nil || len(result.Paths) != 5 || result.Examined > 50_000 {
				t.Errorf("by %s: %+v, %v", rank, result, err)
			}
		}
	}
}

// Uneven counts give cycles that a walk would keep to and a path cannot.
func TestTopAmongUnevenSources(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	g := clique(t, 13, func() float64 { return 500 })
	for _, l := range g.Links {
		l.Participating, l.Image = float64(1+r.IntN(1000)), float64(1+r.IntN(1000))
		l.Links = max(l.Participating, l.Image) * float64(1+r.IntN(3))
	}
	e, err := Parse("S00 _* S01")
	if err != nil {
		t.Fatal(err)
	}
	for _, o := range []Options{{Rank: ByTOC}, {Rank: ByPC}, {Rank: ByPC, Dependent: true}} {
		o.Top, o.Limit = 10, DefaultLimit
		if result, err := Search(t.Context(), g, e, o); err != nil || len(result.Paths) != 10 || result.Examined > 5000 {
			t.Errorf("%+v: %+v, %v", o, result, err)
		}
	}
}
