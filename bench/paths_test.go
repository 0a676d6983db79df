package bench

import (
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/paths"
)

func TestPathsStudy(t *testing.T) {
	d := studyGraph(1)
	if len(d.Sources) != 139 || len(d.Links) != 1602 || len(studyExpressions) != 20 {
		t.Fatalf("%d sources, %d links and %d expressions", len(d.Sources), len(d.Links), len(studyExpressions))
	}
	report, err := Paths{Seed: 1, Repeats: 1}.run(t.Context(), []string{"transcript _* citation"})
	if err != nil {
		t.Fatal(err)
	}
	quality, speed := report.Tables[0], report.Tables[1]
	recall := slices.Index(quality.Columns, "recall_percent")
	for i := range paths.Utilities {
		rows := quality.Rows[i*len(studyPercentages):]
		if few, many := rows[0][recall].Median(), rows[len(studyPercentages)-1][recall].Median(); few >= many || many > 100 {
			t.Errorf("%s recalls %g%% with few sources and %g%% with many", paths.Utilities[i], few, many)
		}
	}
	if all, examined := speed.Rows[0][1].Median(), speed.Rows[0][2].Median(); examined*10 > all {
		t.Errorf("the exact search examined %g paths of %g", examined, all)
	}

	// These are the columns of release 76f5646. A new one must come after them.
	const released = "table,search,by,paths,precision_percent,recall_percent,top_10_recall_percent," +
		"expression,examined,exhaustive_ms,exhaustive_ms_spread,top_10_ms,top_10_ms_spread,times_faster,times_faster_spread,repeats,machine"
	var csv strings.Builder
	if err := report.Write(&csv, "csv"); err != nil {
		t.Fatal(err)
	}
	header, _, _ := strings.Cut(csv.String(), "\n")
	if !strings.HasPrefix(strings.TrimSpace(header)+",", released+",") {
		t.Errorf("the columns are %s, and the release has %s", header, released)
	}
}

func BenchmarkTopPaths(b *testing.B) {
	graph, err := studyGraph(1).Graph()
	if err != nil {
		b.Fatal(err)
	}
	e, err := paths.Parse("variant _* citation")
	if err != nil {
		b.Fatal(err)
	}
	for _, rank := range paths.Ranks {
		for _, search := range []struct {
			name string
			top  int
		}{{"exhaustive", 0}, {"top10", studyTop}} {
			b.Run(string(rank)+"/"+search.name, func(b *testing.B) {
				for b.Loop() {
					if _, err := paths.Search(b.Context(), graph, e, paths.Options{Rank: rank, Top: search.top}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
