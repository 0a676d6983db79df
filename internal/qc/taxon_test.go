package qc

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// branchingOntology has 3 is_a 2 is_a 1, with 4 part_of 2 and 5 regulating it. Apart from them are 7 is_a 6, 8, and a cycle.
const branchingOntology = `format-version: 1.2
[Term]
id: GO:1
[Term]
id: GO:2
name: two
alt_id: GO:22
is_a: GO:1
[Term]
id: GO:3
name: three
is_a: GO:2
[Term]
id: GO:4
relationship: part_of GO:2
[Term]
id: GO:5
relationship: regulates GO:2
[Term]
id: GO:6
[Term]
id: GO:7
is_a: GO:6
[Term]
id: GO:8
[Term]
id: GO:10
is_a: GO:11
[Term]
id: GO:11
is_a: GO:10
[Typedef]
id: part_of
[Typedef]
id: regulates
`

const smallTaxonomy = `format-version: 1.2
[Term]
id: NCBITaxon:2
name: Bacteria
is_a: NCBITaxon:1
[Term]
id: NCBITaxon:2759
is_a: NCBITaxon:1
[Term]
id: NCBITaxon:10090
name: Mus musculus
is_a: NCBITaxon:2759
`

func savedAs(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// claim is a line of GAF. What it leaves empty has a default.
type claim struct{ gene, relation, term, reference, evidence, with, taxon string }

// savedClaims writes a file in which the first claim is on line 2.
func savedClaims(t *testing.T, claims ...claim) string {
	text := "!gaf-version: 2.2\n"
	for _, c := range claims {
		text += strings.Join([]string{
			"MGI", cmp.Or(c.gene, "MGI:1"), "g", cmp.Or(c.relation, "involved_in"), c.term, cmp.Or(c.reference, "PMID:1"), cmp.Or(c.evidence, "IDA"),
			c.with, "P", "", "", "protein", cmp.Or(c.taxon, "taxon:10090"), "20240101", "MGI", "", "",
		}, "\t") + "\n"
	}
	return savedAs(t, "a.gaf", text)
}

// reportOn runs the checks that the options choose, following is_a and some relations.
func reportOn(t *testing.T, annotations, ontology string, o Options, follow ...string) *proof.QCReport {
	t.Helper()
	in, err := formats.Open(t.Context(), annotations, formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer in.Close()
	inputs := []*formats.Input{in}
	source, err := annotation.ReadSource(t.Context(), []string{ontology}, inputs, owl.Options{}, compiler.Options{Follow: follow})
	if err != nil {
		t.Fatal(err)
	}
	report, err := Run(t.Context(), &Setting{Options: o, Ontology: source}, FileLines(inputs, nil))
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func wantFindingsAt(t *testing.T, r *proof.QCReport, want ...int) {
	t.Helper()
	var got []int
	for _, f := range r.Findings {
		got = append(got, f.Line)
	}
	if !slices.Equal(got, want) {
		t.Fatalf("findings are on lines %v, want %v; checks: %+v", got, want, r.Checks)
	}
}

func wantSaid(t *testing.T, said []string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(strings.Join(said, "\n"), part) {
			t.Errorf("%q lacks %q", said, part)
		}
	}
}

func TestTaxonConstraintsFollowTheHierarchy(t *testing.T) {
	o := Options{
		Only: []string{"13"}, Taxonomy: []string{savedAs(t, "taxa.obo", smallTaxonomy)},
		TaxonConstraints: []string{savedAs(t, "only_in_taxon.tsv", "defined_class\ttaxon\nGO:22\tNCBITaxon:2\nGO:6\tNCBITaxon:Union_0000004\nGO:99\tNCBITaxon:2\n")},
	}
	r := reportOn(t, savedClaims(t,
		claim{term: "GO:3"},
		claim{term: "GO:4", taxon: "taxon:10090|taxon:2"},
		claim{term: "GO:5"},
		claim{term: "GO:1"},
		claim{term: "GO:3", relation: "NOT|involved_in"},
		claim{term: "GO:3", taxon: "taxon:2|taxon:10090"},
		claim{term: "GO:3", taxon: "taxon:77"},
		claim{term: "GO:7"},
	), savedAs(t, "go.obo", branchingOntology), o, "part_of", "regulates")
	wantFindingsAt(t, r, 2, 3)
	f := r.Findings[0]
	if len(f.Chain) != 1 || f.Chain[0].Parent.ID != "GO:2" || f.Suspect != "" {
		t.Errorf("got %+v", f)
	}
	wantSaid(t, f.Steps, "GO:2 two (formerly GO:22) is only in Bacteria", "only_in_taxon.tsv:2", "Mus musculus (NCBITaxon:10090) is within NCBITaxon:2759 < NCBITaxon:1")
	wantSaid(t, r.Checks[0].Notes, "lacks NCBITaxon:77 on 1 line", "members of NCBITaxon_Union:0000004 on 1 line", "applied: GO:99", "never_in_taxon")
}

func TestTaxonCheckSaysWhyItDidNotRun(t *testing.T) {
	const constrained = "[Term]\nid: GO:9\nproperty_value: RO:0002161 NCBITaxon:2759\n"
	taxonomy := []string{savedAs(t, "taxa.obo", smallTaxonomy)}
	for _, c := range []struct {
		more, taxon string
		taxonomy    []string
		want        string
	}{
		{taxonomy: taxonomy, want: "--taxon-constraints"},
		{more: constrained, want: "no taxonomy"},
		{more: constrained, taxon: "taxon:77", taxonomy: taxonomy, want: "lacks NCBITaxon:77"},
	} {
		r := reportOn(t, savedClaims(t, claim{term: "GO:1", taxon: c.taxon}), savedAs(t, "go.obo", branchingOntology+c.more),
			Options{Only: []string{"13"}, Taxonomy: c.taxonomy})
		wantSaid(t, []string{r.Checks[0].NotRun}, c.want)
	}
}

func TestTaxonConstraintTestFailsForTheMouseAlone(t *testing.T) {
	r := reportOn(t, corpus.Path(t, "curation/taxon/taxon_constraint_test.gaf"), corpus.Path(t, "curation/taxon/taxon_constraint_test.ofn"),
		Options{Only: []string{"13"}})
	wantFindingsAt(t, r, 4)
}

func TestMouseGivesTheExpectedTaxonAndMatrixFindings(t *testing.T) {
	file := func(name string) string { return corpus.Path(t, "curation/"+name) }
	r := reportOn(t, corpus.Path(t, "go/gaf/mgi.2024-01.gaf.gz"), corpus.Path(t, "go/ontology/go-basic.2022-07.derived.obo.gz"), Options{
		Only: []string{"9", "13"}, Matrix: file("matrix-rules.txt"),
		TaxonConstraints: []string{file("taxon/only_in_taxon.tsv"), file("taxon/never_in_taxon.tsv")},
		Taxonomy:         []string{file("taxon/ncbitaxon_import.obo"), file("taxon/go-taxon-groupings.obo")},
	})
	take := func(row map[string]string, parts ...string) (suspect string) {
		i := slices.IndexFunc(r.Findings, func(f proof.Finding) bool {
			text := fmt.Sprintf("%s line %d, %s %s", f.Rule, f.Line, f.Message, f.Steps)
			return f.Gene == row["gene"] && !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(text, part) })
		})
		if i < 0 {
			t.Fatalf("no finding for %v", row)
		}
		suspect = r.Findings[i].Suspect
		r.Findings = slices.Delete(r.Findings, i, i+1)
		return suspect
	}
	for _, row := range corpus.Table(t, "curation/expected/taxon.mgi.2024-01.tsv") {
		suspect := take(row, "GORULE:0000013 line "+row["line"]+",", "["+row["on_term"], " is "+row["constraint"]+" in ", "("+row["taxon"]+")")
		if isSyntaxinBinding := row["on_term"] == "GO:0019905"; isSyntaxinBinding != (suspect != "") {
			t.Errorf("%v has the suspect %q", row, suspect)
		}
	}
	for _, row := range corpus.Table(t, "curation/expected/matrix.mgi.2024-01.tsv") {
		take(row, "GORULE:0000009", row["term1"], row["term2"], "matrix-rules.txt:"+row["rule_line"]+")")
	}
	wantFindingsAt(t, r)
}
