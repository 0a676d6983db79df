package uniprot

import (
	"slices"
	"strings"
	"testing"
)

func TestDiseasesThatProseOnlyMentions(t *testing.T) {
	for comment, want := range map[string]string{
		"[Isoform 2]: Toy fever (TF) [MIM:1]: A fever. It is allelic to Other [MIM:2].":             "1",
		"Fever associated with toys (FT) [MIM:1]: A fever that is associated with Other [MIM:2].":   "1",
		"Toy fever (TF): A fever, like Other [MIM:2].":                                              "",
		"Defects in TOY are the cause of toy fever [MIM:1]. Fever [MIM:2] is a state.":              "1",
		"Defects in TOY are a cause of one [MIM:1] and two [MIM:2]. They also cause three [MIM:3].": "1 2 3",
	} {
		found, err := statements("ID   TOY_HUMAN\nAC   P00001;\nCC   -!- DISEASE: " + comment + "\nSQ   SEQUENCE\n     MKT\n//\n")
		if err != nil {
			t.Fatal(err)
		}
		var ids []string
		for statement := range found {
			if id, ok := strings.CutPrefix(statement, "UniProtKB:P00001 causes MIM:"); ok {
				ids = append(ids, id)
			}
		}
		slices.Sort(ids)
		if got := strings.Join(ids, " "); got != want {
			t.Errorf("%s\ngives the diseases %q, want %q", comment, got, want)
		}
	}
}
