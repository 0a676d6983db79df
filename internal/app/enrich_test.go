package app

import (
	"fmt"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
)

func TestEnrichmentIsThatOfGoatools(t *testing.T) {
	files := AnnotatedFiles{Ontologies: []string{corpus.Path(t, publishedGO)}, Data: []string{corpus.Path(t, publishedStudy+"association.gz")}}
	o := EnrichOptions{AskOptions: AskOptions{Follow: []string{"none"}}, Population: listAt(t, corpus.Path(t, publishedStudy+"population"))}
	result, err := Enrich(t.Context(), files, listAt(t, corpus.Path(t, publishedStudy+"study")), o)
	if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for _, test := range result.Tests {
		got[test.Term.ID] = fmt.Sprintln(len(test.Genes), result.StudySize, test.PopulationCount, result.PopulationSize, test.P.Text(6))
	}
	expected := corpus.Table(t, publishedStudy+"expected.tsv")
	if len(got) != len(expected) {
		t.Errorf("%d terms were tested, and %d should be", len(got), len(expected))
	}
	for _, row := range expected {
		want := fmt.Sprintln(row["study_count"], row["study_size"], row["population_count"], row["population_size"], row["p"])
		if got[row["term"]] != want {
			t.Errorf("%s has %q, and should have %q", row["term"], got[row["term"]], want)
		}
	}
}
