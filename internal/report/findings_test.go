package report

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/ontodb/ontodb/proof"
)

func TestConflictOnATerminal(t *testing.T) {
	const statements = `
conflict c1
  Female(x)  at d.ttl:1
  not Person(x)  at d.ttl:2, sql (change 4)
  axiom: nothing is both so and not so
`
	f := Findings{Conflicts: []proof.Conflict{sampleConflict()}}
	same(t, findingsIn(t, Table, f), statements)
	f.Proofs = true
	same(t, findingsIn(t, Table, f), statements+`
    Person(x)
    │  by Female SubClassOf Person (o.ttl:7)
    Female(x)  asserted at d.ttl:1

    not Person(x)  asserted at d.ttl:2, sql (change 4)
`)
}

func TestViolationsShareARemedy(t *testing.T) {
	key := proof.Violation{Kind: proof.Key, Cause: "two values", Remedy: "keep one", Statements: []proof.Statement{said(told("A", 5)), said(told("B", 6))}}
	same(t, findingsIn(t, Table, Findings{Violations: []proof.Violation{sampleViolation(1), key, sampleViolation(2)}}), `
d.ttl:1: foreign key: Pet(x) needs an owner
d.ttl:2: foreign key: Pet(x) needs an owner
  axiom: Pet needs Owner (o.ttl:3)
  remedy: name one

d.ttl:5: key: two values
  statement: A(x)
d.ttl:6: key: two values
  statement: B(x)
  remedy: keep one
`)
}

func TestAnnotationsOnATerminal(t *testing.T) {
	same(t, findingsIn(t, Table, Findings{Annotations: sampleReport(), Proofs: true}), `
bad (Z:2) is NOT GO:0005634 nucleus
  a.gaf:2: NOT located_in GO:0005634  IMP  PMID:12
    new contradiction a3 (electronic)
      a.gaf:5: located_in GO:0005634  IEA  GO_REF:2  with InterPro:1|InterPro:2  by ZFIN 2019-01-12
    review a2 for isoform, part_of (manual, same reference)
      a.gaf:4: located_in GO:0031981  IDA  PMID:12
        GO:0031981 nuclear lumen
        → part_of GO:0005634 nucleus (go.obo:90)

abc (Z:1) is NOT GO:0005634 nucleus
  a.gaf:1: NOT located_in GO:0005634  IDA  PMID:12
    review a1 for ortholog (cross-species)
      a.gaf:3: located_in GO:0005634  ISS  PMID:12
        on the ortholog Abc (M:1)
`)
	if out := findingsIn(t, Table, Findings{Annotations: sampleReport()}); strings.Contains(out, "→") {
		t.Errorf("a chain without Proofs:\n%s", out)
	}
}

func TestSummary(t *testing.T) {
	same(t, written(t, func(w io.Writer) error { return Summary(w, sampleReport()) }), `
a.gaf:8: malformed: no term
warning: a NOT line was not checked
data/go.obo (profile annotations): 43,558 terms, following is_a, part_of
a.gaf: 1,021 lines = 1,000 loaded + 1 moved to a current term + 2 filtered + 3 obsolete + 4 unknown + 5 malformed + 6 comment or blank; 7 kept with an ECO id that has no evidence code
2 NOT lines checked
pairs.tsv: 1 of 9 ortholog pairs matched
3 conflicts: 1 contradiction, 2 to review
contradictions against the baseline old.tsv: 1 new, 1 gone, 3 known
  new   a3  bad (Z:2): GO:0005634 but NOT GO:0005634
  gone  a9  Z:9: GO:0031981 but NOT GO:0005634
`)
}

func TestEdgesAndRejects(t *testing.T) {
	r := sampleReport()
	same(t, written(t, func(w io.Writer) error { return Edges(w, CSV, r.Edges) }), `
genes,conflicts,losing_parent,child,child_label,relation,parent,parent_label,at
1,2,30,GO:0031981,nuclear lumen,part_of,GO:0005634,nucleus,go.obo:90
`)
	same(t, written(t, func(w io.Writer) error { return Rejects(w, r.Malformed) }),
		"file\tline\treason\tnegated\tcause\ttext\na.gaf\t8\tmalformed\tfalse\tno term\tZ\\t3\n")
}

func allKinds() Findings {
	return Findings{Conflicts: []proof.Conflict{sampleConflict()}, Violations: []proof.Violation{sampleViolation(1)}, Annotations: sampleReport()}
}

func TestConflictRows(t *testing.T) {
	lines := strings.Split(strings.ReplaceAll(findingsIn(t, TSV, allKinds()), "\t", "¦"), "\n")
	if len(lines) != 6 {
		t.Fatalf("want a header and four conflicts, got %q", lines)
	}
	same(t, lines[0], "id¦verdict¦category¦reasons¦individual¦positive¦negative¦positive_at¦negative_at¦symbol¦positive_label¦negative_label¦"+
		"positive_relation¦positive_evidence¦positive_reference¦positive_with¦positive_assigned_by¦positive_date¦"+
		"negative_relation¦negative_evidence¦negative_reference¦negative_with¦negative_assigned_by¦negative_date¦same_reference¦statements¦detail¦dispute")
	same(t, lines[1], "c1¦contradiction¦¦¦x¦Female¦Person¦d.ttl:1¦d.ttl:2,sql (change 4)"+strings.Repeat("¦", 17)+"Female(x); not Person(x)¦nothing is both so and not so¦")
	same(t, lines[3], "a2¦review¦manual¦isoform,part_of¦Z:2¦GO:0031981¦GO:0005634¦a.gaf:4¦a.gaf:2¦bad¦nuclear lumen¦nucleus¦located_in¦IDA¦PMID:12¦¦¦¦"+
		"located_in¦IMP¦PMID:12¦¦¦¦true¦GO:0031981(Z:2); not GO:0005634(Z:2)¦GO:0031981 part_of GO:0005634¦same-paper")
}

func TestFindingsInJSON(t *testing.T) {
	var got struct {
		Conflicts []struct {
			ID    string
			Sides []int
			Steps []step
		}
		Violations  []struct{ Kind, Remedy string }
		Annotations *proof.AnnotationReport
	}
	if err := json.Unmarshal([]byte(findingsIn(t, JSON, allKinds())), &got); err != nil {
		t.Fatal(err)
	}
	if c := got.Conflicts[0]; c.ID != "c1" || !reflect.DeepEqual(c.Sides, []int{2, 3}) || !c.Steps[2].Fact.Negated {
		t.Errorf("conflict: %+v", c)
	}
	if v := got.Violations[0]; v.Kind != "foreign key" || v.Remedy != "name one" {
		t.Errorf("violation: %+v", v)
	}
	if !reflect.DeepEqual(got.Annotations, sampleReport()) {
		t.Errorf("annotations: %+v", got.Annotations)
	}
}

func TestFindingsInMarkdown(t *testing.T) {
	out := findingsIn(t, Markdown, allKinds())
	for _, want := range []string{
		"\n## Conflict c1\n\n- Statement: Female(x) at d.ttl:1\n", "\n2. **Person(x)** — from 1 by Female SubClassOf Person (o.ttl:7)\n",
		"\n  - Chain: GO:0031981 nuclear lumen → part_of GO:0005634 nucleus (go.obo:90)\n", "\n| a.gaf | 1,021 | 1,000 | 1 | 2 | 3 | 4 | 5 | 6 | 0 | 7 |\n",
		"\n## 1 violation\n\nRemedy: name one\n\n### foreign key: Pet(x) needs an owner\n",
	} {
		if !strings.Contains(out, want) {
			t.Errorf("no %q in:\n%s", want, out)
		}
	}
}

func TestNothingFound(t *testing.T) {
	clean := Findings{Annotations: &proof.AnnotationReport{Baseline: &proof.Baseline{}}}
	same(t, findingsIn(t, Table, clean), "")
	same(t, findingsIn(t, CSV, clean), strings.Join(conflictColumns, ",")+"\n")
	same(t, findingsIn(t, JSON, Findings{}), "{\n  \"conflicts\": [],\n  \"violations\": []\n}\n")
	if out := findingsIn(t, JSON, clean); strings.Contains(out, "null") {
		t.Errorf("a list is null:\n%s", out)
	}
}

// writers returns every way to write f, by name.
func writers(f Findings) map[string]func(io.Writer) error {
	all := map[string]func(io.Writer) error{
		"summary": func(w io.Writer) error { return Summary(w, f.Annotations) },
		"rejects": func(w io.Writer) error { return Rejects(w, f.Annotations.Malformed) },
	}
	for _, format := range formats {
		all["findings."+string(format)] = func(w io.Writer) error { return Write(w, format, f) }
		all["proof."+string(format)] = func(w io.Writer) error { return Proof(w, format, f.Conflicts[0].Sides[0]) }
		all["edges."+string(format)] = func(w io.Writer) error { return Edges(w, format, f.Annotations.Edges) }
	}
	return all
}

func TestTextStaysText(t *testing.T) {
	for name, write := range writers(hostileFindings()) {
		t.Run(name, func(t *testing.T) {
			out := written(t, write)
			_, format, _ := strings.Cut(name, ".")
			if !utf8.ValidString(out) || strings.ContainsAny(out, "\x1b\u009b\u202e") {
				t.Errorf("a terminal would obey something in %q", out)
			}
			if Format(format) != CSV && (strings.Contains(out, "\r") || strings.Contains(out, "\n# x")) {
				t.Errorf("text began a line in %q", out)
			}
			switch Format(format) {
			case TSV:
				header, _, _ := strings.Cut(out, "\n")
				if strings.Count(out, "\t") != strings.Count(header, "\t")*strings.Count(out, "\n") {
					t.Errorf("text made a column in %q", out)
				}
			case CSV:
				noFormulas(t, out)
			case JSON:
				if !json.Valid([]byte(out)) {
					t.Errorf("not JSON: %s", out)
				}
			case Markdown, HTML:
				if strings.Contains(strings.ReplaceAll(out, `\<`, ""), "<img") {
					t.Errorf("text became markup in %s", out)
				}
			}
		})
	}
}

func noFormulas(t *testing.T, out string) {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(out)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows {
		for _, cell := range row {
			if strings.HasPrefix(cell, "=") {
				t.Errorf("a formula: %q", cell)
			}
		}
	}
}

type closedPipe struct{}

func (closedPipe) Write([]byte) (int, error) { return 0, io.ErrClosedPipe }

func TestWriteErrorsAreReturned(t *testing.T) {
	for name, write := range writers(allKinds()) {
		if err := write(closedPipe{}); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s returns %v", name, err)
		}
	}
}
