package qc

import "testing"

func TestRedundantLines(t *testing.T) {
	const not = "NOT|involved_in"
	transfer := func(term string) claim {
		return claim{term: term, evidence: "ISO", reference: "GO_REF:0000096", with: "RGD:1"}
	}
	ontology := savedAs(t, "go.obo", branchingOntology)
	for name, c := range map[string]struct {
		claims []claim
		want   []int
		note   string
	}{
		"each general line once": {claims: []claim{{term: "GO:1"}, {term: "GO:3"}, {term: "GO:2"}}, want: []int{2, 4}},
		"repeated far apart":     {claims: []claim{{term: "GO:2"}, {gene: "MGI:2", term: "GO:2"}, {term: "GO:22"}}, want: []int{4}},
		"another paper":          {claims: []claim{{term: "GO:2"}, {term: "GO:3", reference: "PMID:2"}}},
		"other evidence":         {claims: []claim{{term: "GO:2"}, {term: "GO:3", evidence: "IMP"}}},
		"another partner":        {claims: []claim{{term: "GO:2", with: "A:1"}, {term: "GO:2", with: "A:2"}}},
		"involved in a part":     {claims: []claim{{term: "GO:2"}, {term: "GO:4"}}, want: []int{2}},
		"enables a part":         {claims: []claim{{term: "GO:2", relation: "enables"}, {term: "GO:4", relation: "enables"}}},
		"regulates":              {claims: []claim{{term: "GO:2"}, {term: "GO:5"}}},
		"NOT runs downwards":     {claims: []claim{{term: "GO:2", relation: not}, {term: "GO:3", relation: not}}, want: []int{3}},
		"NOT beside a positive":  {claims: []claim{{term: "GO:2"}, {term: "GO:3", relation: not}}},
		"a cycle keeps one":      {claims: []claim{{term: "GO:10"}, {term: "GO:11"}}, want: []int{3}},
		"transfers only repeat":  {claims: []claim{transfer("GO:2"), transfer("GO:3"), transfer("GO:3")}, want: []int{4}, note: "only for repeats"},
	} {
		t.Run(name, func(t *testing.T) {
			r := reportOn(t, savedClaims(t, c.claims...), ontology, Options{Only: []string{"redundant"}}, "part_of", "regulates")
			wantFindingsAt(t, r, c.want...)
			wantSaid(t, r.Checks[0].Notes, c.note)
			if r.Fails() {
				t.Error("advice fails the run")
			}
		})
	}
}
