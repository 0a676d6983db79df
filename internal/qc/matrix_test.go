package qc

import (
	"fmt"
	"testing"
)

func TestMatrixAndItsExceptions(t *testing.T) {
	rules := savedAs(t, "rules.txt", "# apart\nGO:22\tGO:6\tGO:8|GO:98\tMGI:5|WB:1\nGO:1\tGO:99\n")
	r := reportOn(t, savedClaims(t,
		claim{gene: "MGI:1", term: "GO:3"}, claim{gene: "MGI:1", term: "GO:4"},
		claim{gene: "MGI:2", term: "GO:3"}, claim{gene: "MGI:2", term: "GO:7", relation: "NOT|involved_in"},
		claim{gene: "MGI:3", term: "GO:1"}, claim{gene: "MGI:3", term: "GO:7"},
		claim{gene: "MGI:4", term: "GO:3"}, claim{gene: "MGI:4", term: "GO:7"}, claim{gene: "MGI:4", term: "GO:8"},
		claim{gene: "MGI:5", term: "GO:3"}, claim{gene: "MGI:5", term: "GO:7"},
		claim{gene: "MGI:1", term: "GO:7"},
	), savedAs(t, "go.obo", branchingOntology), Options{Only: []string{"9"}, Matrix: rules})
	wantFindingsAt(t, r, 13)
	wantSaid(t, r.Findings[0].Steps, "a.gaf:2 has GO:3 three, which is_a GO:2 two", "1 line under GO:6, and 2 under GO:2", "rules.txt:2")
	wantSaid(t, r.Checks[0].Notes, "not applied: GO:99", "except no gene: GO:98")
}

func TestMatrixBlamesATermThatIsUnderBoth(t *testing.T) {
	r := reportOn(t, savedClaims(t, claim{term: "GO:9"}), savedAs(t, "go.obo", branchingOntology+"[Term]\nid: GO:9\nis_a: GO:2\nis_a: GO:6\n"),
		Options{Only: []string{"9"}, Matrix: savedAs(t, "rules.txt", "GO:2\tGO:6\n")})
	wantFindingsAt(t, r, 2)
	wantSaid(t, []string{r.Findings[0].Remedy}, "under both by itself")
	if r.Findings[0].Other != nil {
		t.Error("the line is paired with itself")
	}
}

func TestReadMatrix(t *testing.T) {
	for text, want := range map[string]string{
		"term1\tterm2\r\nGO:1\tGO:2\t\tA:1|A:2\r\n": "[GO:1 GO:2] [] [A:1 A:2]",
		"\"GO:1\",\"GO:2\",GO:3,\n":                 "[GO:1 GO:2] [GO:3] []",
		"GO:1 GO:2":                                 "[GO:1 GO:2] [] []",
		"GO:1\tGO:2\nGO:1\n":                        "rules.txt:2: the rule does not begin with two terms",
		"GO:1\tGO:2\nGO:1\tnucleus\n":               `rules.txt:2: "nucleus" in column 2 is not an id`,
		"GO:1\tGO:2\t\t\tas of 2020\n":              "[GO:1 GO:2] [] []",
		"# nothing\n":                               "has no rules",
	} {
		rows, err := readMatrix(t.Context(), savedAs(t, "rules.txt", text), nil)
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(rows[0].terms, rows[0].exceptedTerms, rows[0].exceptedGenes)
		}
		wantSaid(t, []string{got}, want)
	}
}
