package gaf

import (
	"slices"
	"strings"
	"testing"
)

func TestTwoRecordsOnALineAreMalformed(t *testing.T) {
	const gpadLine = "A:1;NOT;RO:0002327;GO:1;PMID:1;ECO:0000314;;;2020-01-31;Us;;"
	for format, line := range map[Format]string{GAF: gafLine, GPAD: gpadLine} {
		positive := strings.NewReplacer("NOT|", "", "NOT", "").Replace(line)
		for cut := strings.Index(positive, "GO:1") + len("GO:1;"); cut <= len(positive); cut++ {
			text := positive[:cut] + line
			if got := readAll(t, tabs(text), format)[0]; got.Fault == "" || !got.Negated {
				t.Errorf("%q gives %+v", text, got)
			}
		}
		if got := readAll(t, tabs(line+";;;;;;;a remark"), format)[0]; got.Fault != "" {
			t.Errorf("a further column gives %q", got.Fault)
		}
	}
}

func TestPhenotypeLayouts(t *testing.T) {
	const current = "OMIM:1;D;NOT;HP:1;PMID:1;PCS;;;;;P;HPO:x[2021-06-21]"
	for _, c := range []struct {
		text, extension string
		negated         bool
	}{
		{current, "", true},
		{"#version: x\ndatabase_id;disease_name;qualifier;hpo_id;reference;evidence;onset;frequency;sex;modifier;aspect;biocuration\n" + current, "", true},
		{"OMIM;1;D;NOT;HP:1;PMID:1;PCS;;;;P;;2021.06.21;HPO:x", "", true},
		{"OMIM;1;D;;HP:1;PMID:1;PCS;;;MALE;;P;2021-06-21;HPO:x", "sex(male)", false},
		{"OMIM:1;D;;HP:1;PMID:1;PCS;HP:2;10/12;;;P;HPO:x[2021-06-21]", "onset(HP:2)", false},
		{"OMIM:1;D;;HP:1;PMID:1;PCS;;HP:0040285;;;P;HPO:x[2021-06-21]", "", true},
		{"OMIM:1;D;;HP:1;PMID:1;PCS;;0/12;;;P;HPO:x[2021-06-21]", "frequency(0/12)", true},
	} {
		if got := Detect([]byte(tabs(c.text))); got != HPOA {
			t.Errorf("%q is taken for %q", c.text, got)
		}
		want := Record{Gene: "OMIM:1", Symbol: "D", Name: "D", Type: "disease", Negated: c.negated, Term: "HP:1", Evidence: "PCS",
			Reference: "PMID:1", Aspect: "P", Taxon: human, Date: "2021-06-21", AssignedBy: "HPO", Extension: c.extension}
		lines := slices.DeleteFunc(readAll(t, tabs(c.text), HPOA), func(l Line) bool { return l.Comment })
		if len(lines) != 1 || lines[0].Record != want || lines[0].Fault != "" {
			t.Errorf("%q gives %+v", c.text, lines)
		}
	}
}

func TestAssociations(t *testing.T) {
	const rows = "a b\tGO:1;GO:2;GO:1\nc\tGO:1, GO:3\nd\t-\nalone\ne\tGO:4(InterPro)|GO:5\nf\tNOT|GO:1\ng\tGO:1\tNOT\nh\tGO:6\n"
	for text, want := range map[string]Format{
		rows: Association, "gene\tGO_terms\n" + rows: Association, "#query\tGOs\n" + rows: Association,
		"id\ttype\na\tGO:1\n": "", "#id\ttype\na\tGO:1\n": "", "gene\tterm\na\tGO:1\n": "", "a\tGO:1\tNOT\n": "",
	} {
		if got := Detect([]byte(text)); got != want {
			t.Errorf("%q is taken for %q", text, got)
		}
	}
	if l := readAll(t, "a,GO:1", Association)[0]; l.Fault == "" {
		t.Errorf("a line without a tab gives %+v", l)
	}
	var got []string
	for _, l := range readAll(t, "gene\tterms\n"+rows, Association) {
		switch {
		case l.Fault != "" && l.Negated:
			got = append(got, "malformed NOT")
		case !l.Comment:
			got = append(got, l.Gene+" "+l.Term)
		}
	}
	want := []string{"a b GO:1", "a b GO:2", "c GO:1", "c GO:3", "e GO:4", "e GO:5", "malformed NOT", "malformed NOT", "h GO:6"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestGPIParents(t *testing.T) {
	for _, text := range []string{
		"A;subset;1-2;s;n;x|y;protein;taxon:1;;;A:1", "!namespace: A\n1-2;s;n;x|y;protein;taxon:1;A:1;;",
		"A;1-2;s;n;x|y;protein;taxon:1;A:1;;", "A:1-2;s;n;x|y;PR:000000001;NCBITaxon:1;;A:1;;;",
	} {
		lines := readAll(t, tabs(text), GPI)
		want := Record{Gene: "A:1-2", Symbol: "s", Name: "n", Synonyms: "x|y", Type: "protein", Taxon: "taxon:1", Parent: "A:1"}
		if got := lines[len(lines)-1].Record; got != want {
			t.Errorf("%q gives %+v", text, got)
		}
	}
}
