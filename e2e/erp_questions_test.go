package e2e

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/erp"
)

// patternOf labels a measurement as erp.rules does, without the ontology. The patterns exclude each other.
func patternOf(m erp.Measurement) string {
	lobe, positive, negative := m.Region[1:], m.Intensity > 0, m.Intensity < 0
	during := func(from, until int) bool { return from <= m.Latency && m.Latency < until }
	switch {
	case positive && lobe == "OCC" && during(70, 140):
		return "P100"
	case negative && lobe == "OCC" && during(140, 220):
		return "N100"
	case positive && lobe == "FRON" && during(150, 250):
		return "P200"
	case negative && (lobe == "OCC" || lobe == "PAR") && during(220, 300):
		return "N250"
	case positive && lobe == "OCC" && during(220, 300):
		return "P250"
	case positive && lobe == "FRON" && during(250, 350) && m.Stimulus == "nonword":
		return "P3a"
	case negative && lobe == "CENT" && during(350, 500):
		return "N400"
	case positive && during(500, 700):
		return "P600"
	}
	return ""
}

// erpAnswers computes each question's rows, in order, from the table alone.
func erpAnswers(table []erp.Measurement) map[string][]string {
	var frontal, occipital, ranges []string
	counts, intensities := map[string]int{}, map[string][]float64{}
	for _, m := range table {
		pattern := patternOf(m)
		if slices.Contains([]string{"P100", "P200", "P250", "P3a"}, pattern) && strings.HasSuffix(m.Region, "FRON") {
			frontal = append(frontal, m.ID+" "+m.Region)
		}
		if pattern != "" && m.Region == "LOCC" && 220 <= m.Latency && m.Latency <= 300 {
			counts[pattern]++
		}
		if pattern == "N100" {
			intensities[m.Region] = append(intensities[m.Region], m.Intensity)
		}
	}
	for _, pattern := range slices.Sorted(maps.Keys(counts)) {
		occipital = append(occipital, fmt.Sprint(pattern, " ", counts[pattern]))
	}
	for _, region := range slices.Sorted(maps.Keys(intensities)) {
		ranges = append(ranges, fmt.Sprint(region, " ", slices.Min(intensities[region]), " ", slices.Max(intensities[region])))
	}
	return map[string][]string{"erp-frontal-positivity.rq": frontal, "erp-left-occipital.rq": occipital, "erp-n100-range.rq": ranges}
}

func askERP(t *testing.T, db *ontodb.DB, file string) (rows []string) {
	text := must(os.ReadFile("../ontologies/" + file))(t)
	err := db.SPARQL(t.Context(), ontodb.Question{Text: string(text), File: file}, func(a *ontodb.Answer) error {
		if len(a.Warnings) > 0 {
			t.Errorf("%s: %v", file, a.Warnings)
		}
		return a.Rows(func(terms []ontodb.Term) error {
			cells := make([]string, len(terms))
			for i, term := range terms {
				cells[i] = term.Name
				if term.Datatype != "" {
					cells[i] = fmt.Sprint(must(strconv.ParseFloat(term.Value, 64))(t))
				}
			}
			rows = append(rows, strings.Join(cells, " "))
			return nil
		})
	})
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestERPQuestions(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		instances := 100_000
		if e != dbtest.SQLite && !*full {
			instances = 2_000
		}
		target := dbtest.New(t, e).Target
		result := must(ontodb.Load(t.Context(), target, ontodb.Options{
			Ontologies: []string{"../ontologies/erp.ttl"},
			Data:       []string{writeFile(t, "erp.csv", string(erp.CSV(instances)))},
			Schema:     ontodb.Schema{Layout: layout, Rules: []string{"../ontologies/erp.rules"}},
			Tables:     ontodb.TableOptions{Classes: []string{"Component"}},
		}))(t)
		if len(result.Conflicts)+len(result.Warnings) > 0 {
			t.Errorf("the load gave %v and %v", result.Conflicts, result.Warnings)
		}
		db := open(t, target)
		for file, want := range erpAnswers(erp.Measurements(instances)) {
			if got := askERP(t, db, file); len(want) < 2 || !slices.Equal(got, want) {
				t.Errorf("%s: got %d rows that begin %q, want %d that begin %q", file, len(got), got[:min(5, len(got))], len(want), want[:min(5, len(want))])
			}
		}
	})
}
