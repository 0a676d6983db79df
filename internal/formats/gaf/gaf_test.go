package gaf

import (
	"bytes"
	"errors"
	"io"
	"os"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/ontodb/ontodb/internal/corpus"
)

func tabs(s string) string { return strings.ReplaceAll(s, ";", "\t") }

func readAll(t *testing.T, text string, format Format) []Line {
	t.Helper()
	var lines []Line
	if err := Read(strings.NewReader(text), format, func(l *Line) error {
		lines = append(lines, *l)
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	return lines
}

const gafLine = "MGI;MGI:1;Abc;NOT|enables;GO:1;PMID:1;IDA;X:1;F;a gene;;protein;taxon:1|taxon:2;20200131;Us;occurs_in(CL:1);PR:1"

func TestVersionsAgree(t *testing.T) {
	fromGPAD := Record{Gene: "MGI:MGI:1", Negated: true, Relation: "enables", Term: "GO:1", Evidence: "IDA", Reference: "PMID:1",
		With: "X:1", Taxon: "|taxon:2", Date: "2020-01-31", AssignedBy: "Us", Extension: "occurs_in(CL:1)"}
	fromGAF := fromGPAD
	fromGAF.Symbol, fromGAF.Name, fromGAF.Type, fromGAF.Aspect, fromGAF.Taxon, fromGAF.Form = "Abc", "a gene", "protein", "F", "taxon:1|taxon:2", "PR:1"
	fromGAF1 := fromGAF
	fromGAF1.Extension, fromGAF1.Form = "", ""
	fromGPI := Record{Gene: "MGI:MGI:1", Symbol: "Abc", Name: "a gene", Type: "protein", Taxon: "taxon:1"}
	for _, c := range []struct {
		text   string
		format Format
		want   Record
	}{
		{"!gpa-version: 1.1\n" + gafLine, GAF, fromGAF},
		{`"` + strings.ReplaceAll(gafLine, ";", `";"`) + `";;`, GAF, fromGAF},
		{"DB;DB_Object_ID;Symbol\n" + strings.ReplaceAll(gafLine, ";", " ; "), GAF, fromGAF},
		{gafLine[:strings.Index(gafLine, ";occurs")], GAF, fromGAF1},
		{"!gpad-version: 2.0\nMGI;MGI:1;NOT|enables;GO:1;PMID:1;ECO:0000314;X:1;taxon:2;20200131;Us;occurs_in(CL:1);", GPAD, fromGPAD},
		{"MGI;MGI:1;NOT|enables;GO:1;PMID:1;ECO:9;X:1;2;20200131;Us;occurs_in(CL:1);go_evidence=IDA", GPAD, fromGPAD},
		{"!gpa-version: 1.1\nMGI:MGI:1;NOT;RO:0002327;GO:1;PMID:1;ECO:0000314;X:1;NCBITaxon:2;2020-01-31T10:00;Us;BFO:0000066(CL:1);", GPAD, fromGPAD},
		{"MGI;subset;MGI:1;Abc;a gene;;protein;taxon:1;;;", GPI, fromGPI},
		{"!namespace: MGI\nMGI:1;Abc;a gene;;protein;taxon:1;;;", GPI, fromGPI},
		{"MGI;MGI:1;Abc;a gene;;protein;taxon:1;;;", GPI, fromGPI},
		{"MGI:MGI:1;Abc;a gene;;protein;NCBITaxon:1;;;;;", GPI, fromGPI},
	} {
		if got := Detect([]byte(tabs(c.text))); got != c.format {
			t.Errorf("%q is taken for %q", c.text, got)
		}
		lines := readAll(t, tabs(c.text), c.format)
		if got := lines[len(lines)-1]; got.Record != c.want || got.Fault != "" || len(lines) > 1 && !lines[0].Comment {
			t.Errorf("%q gives %+v", c.text, lines)
		}
	}
}

func TestNegationAndFaults(t *testing.T) {
	for _, c := range []struct {
		text           string
		format         Format
		negated, fault bool
	}{
		{"A;1;s;enables|not;GO:1", GAF, true, false},
		{"A;1;s;NOT enables;GO:1", GAF, true, false},
		{"A;1;NOT;;GO:1;;;;;;;;no taxon;no date", GAF, false, false},
		{"A;1;s;NOTenables;GO:1", GAF, true, true},
		{"A;1;s;does not enable;GO:1", GAF, true, true},
		{"A;1;NOT;GO:1;", GAF, true, true},
		{"A 1 s NOT GO:1", GAF, true, true},
		{"\x1b[32mA;1;s;;GO:1", GAF, false, true},
		{"A;;s;;GO:1", GAF, false, true},
		{"A;1;s;;GO_1", GAF, false, true},
		{"A:1;true;RO:0002327;GO:1", GPAD, false, true},
		{"1;NOT;RO:0002327;GO:1", GPAD, true, true},
	} {
		lines := readAll(t, tabs(c.text+"\n!still read"), c.format)
		if got := lines[0]; got.Negated != c.negated || (got.Fault != "") != c.fault || len(lines) != 2 {
			t.Errorf("%q gives %+v", c.text, lines)
		}
	}
}

func TestLineEndsAcrossBlocks(t *testing.T) {
	const count = 3 * blockSize / len(gafLine)
	long := "!" + strings.Repeat("x", 2*blockSize)
	for _, end := range []string{"\n", "\r\n", "\r"} {
		lines := readAll(t, long+end+strings.Repeat(tabs(strings.Replace(gafLine, "a gene", "g\xe8ne", 1))+end, count), GAF)
		if len(lines) != count+1 {
			t.Fatalf("%q gives %d lines, want %d", end, len(lines), count+1)
		}
		for i, l := range lines[1:] {
			if l.Number != i+2 || l.Form != "PR:1" || l.Name != "gène" {
				t.Fatalf("%q gives %+v", end, l)
			}
		}
	}
}

func TestErrorsEndTheRead(t *testing.T) {
	failure, text := errors.New("failure"), strings.Repeat(tabs(gafLine)+"\n", 20000)
	if err := Read(strings.NewReader(text), GAF, func(*Line) error { return failure }); !errors.Is(err, failure) {
		t.Errorf("the sink's error became %v", err)
	}
	if err := Read(io.MultiReader(strings.NewReader(text), iotest.ErrReader(failure)), GAF, func(*Line) error { return nil }); !errors.Is(err, failure) {
		t.Errorf("the reader's error became %v", err)
	}
}

func TestWriterRoundTrip(t *testing.T) {
	var out bytes.Buffer
	w := NewWriter(&out, time.Date(2024, 1, 2, 0, 0, 0, 0, time.UTC))
	if err := errors.Join(w.Write(&readAll(t, tabs(gafLine), GAF)[0].Record), w.Flush()); err != nil {
		t.Fatal(err)
	}
	if want := "!gaf-version: 2.2\n!generated-by: ontodb\n!date-generated: 2024-01-02\n" + tabs(gafLine) + "\n"; out.String() != want {
		t.Errorf("got %q", &out)
	}
}

func TestPublishedEvidenceMapping(t *testing.T) {
	text, err := os.ReadFile(corpus.Path(t, "go/gpad/gaf-eco-mapping.txt"))
	if err != nil {
		t.Fatal(err)
	}
	want := map[string]string{}
	for line := range strings.Lines(string(text)) {
		if row := strings.Fields(line); line[0] != '#' && len(row) == 3 && (row[1] == "Default" || want[row[2]] == "") {
			want[row[2]] = row[0]
		}
	}
	for id, code := range want {
		if got := Evidence(id); got != code {
			t.Errorf("%s is %s, want %s", id, got, code)
		}
	}
}
