package qc

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gometa"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

const (
	smallOntology = "testdata/go.obo"
	smallMetadata = "testdata/metadata"
)

func saveIn(t *testing.T, folder, name, text string) {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func metadataIn(t *testing.T, path string) *gometa.Folder {
	t.Helper()
	folder, err := gometa.Open(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	return folder
}

func prepared(t *testing.T, ontology string, o Options, files ...string) (*Setting, []*formats.Input) {
	t.Helper()
	var inputs []*formats.Input
	for _, file := range files {
		in, err := formats.Open(t.Context(), file, formats.Options{})
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(in.Close)
		inputs = append(inputs, in)
	}
	source, err := annotation.ReadSource(t.Context(), []string{ontology}, inputs, owl.Options{}, compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return &Setting{Options: o, Ontology: source}, inputs
}

func run(t *testing.T, ontology string, o Options, files ...string) *proof.QCReport {
	t.Helper()
	s, inputs := prepared(t, ontology, o, files...)
	report, err := Run(t.Context(), s, FileLines(inputs, nil))
	if err != nil {
		t.Fatal(err)
	}
	return report
}

const gafHeader = "!gaf-version: 2.2\n!date-generated: 2024-06-01\n"

// cells are the columns, from 1, in which a line differs from one that passes every rule.
type cells map[int]string

func gafLine(changes cells) string {
	line := []string{"UniProtKB", "P00001", "one", "enables", "GO:0000010", "PMID:1", "IDA", "", "F", "", "", "protein", "taxon:10090", "20240101", "MGI", "", ""}
	for column, text := range changes {
		line[column-1] = text
	}
	return strings.Join(line, "\t") + "\n"
}

func TestRules(t *testing.T) {
	inNucleus := func(more cells) cells {
		line := cells{4: "located_in", 5: "GO:0005634", 9: "C"}
		for column, text := range more {
			line[column] = text
		}
		return line
	}
	cases := []struct {
		line cells
		// want has each finding's rule, and the initial of its severity.
		want string
	}{
		{cells{}, ""},
		{cells{3: ""}, "1e"},
		{cells{4: ""}, "1e"},
		{cells{4: "Enables"}, "1e"},
		{cells{4: "does"}, "1e"},
		{cells{5: "GO0000010"}, "1e"},
		{cells{6: "PMID:1 PMID:2"}, "1e 27w"},
		{cells{7: "ida"}, "1e"},
		{cells{12: "lncRNA"}, ""},
		{cells{12: "thing"}, "1e"},
		{cells{13: "taxon:0"}, "1e"},
		{cells{14: "20240230"}, "1e"},
		{cells{14: "2024-02-29"}, ""},
		{cells{16: "occurs_in"}, "1e"},
		{cells{4: "NOT|enables", 5: "GO:0005515"}, "2e"},
		{cells{5: "GO:0005515", 7: "ISS", 8: "UniProtKB:P00002"}, "5w"},
		{cells{7: "IEP"}, "6e"},
		{cells{4: "involved_in", 5: "GO:0044419", 7: "IEP", 9: "P"}, ""},
		{cells{7: "IPI", 8: "UniProtKB:P00002"}, "7w"},
		{cells{5: "GO:0005488"}, "8w"},
		{cells{5: "GO:0003824"}, "8w"},
		{cells{5: "GO:0003824", 6: "GO_REF:0000002", 7: "IEA", 8: "UniProtKB:P00002"}, ""},
		{cells{7: "ND"}, "11e"},
		{cells{5: "GO:0003674"}, "11e"},
		{cells{5: "GO:0003674", 7: "ND"}, ""},
		{cells{13: "taxon:10090|taxon:562"}, "15w"},
		{cells{4: "involved_in", 5: "GO:0044419", 9: "P", 13: "taxon:10090|taxon:562"}, ""},
		{cells{4: "involved_in", 5: "GO:0044419", 9: "P", 13: "taxon:562|taxon:562"}, "15w"},
		{cells{7: "IC"}, "16e"},
		{cells{7: "IC", 8: "GO:0005634|GO:0000010"}, "16e"},
		{cells{7: "IC", 8: "GO:0005634"}, ""},
		{cells{8: "UniProtKB:P00002"}, "17w"},
		{cells{5: "GO:0005515", 7: "IPI"}, "18w"},
		{cells{5: "GO:0000011"}, "20w 27w"},
		{cells{5: "GO:0000020"}, "20w"},
		{cells{5: "GO:0000021"}, "20e"},
		{cells{7: "IC", 8: "GO:0000021"}, "20e"},
		{cells{16: "occurs_in(GO:0000020)"}, "20w"},
		{cells{6: "PMID:666"}, "22e"},
		{cells{6: "GO_REF:0000033", 7: "IBA", 8: "UniProtKB:P00002", 15: "GO_Central"}, "26e"},
		{cells{6: "GO_REF:0000033", 7: "IBA", 8: "PANTHER:PTN1", 15: "GO_Central"}, ""},
		{cells{7: "IBA", 8: "PANTHER:PTN1"}, "37e 37e"},
		{cells{1: "UniProt"}, "27w"},
		{cells{1: "Nowhere"}, "27w"},
		{cells{2: "P1"}, "27w"},
		{cells{15: "Nobody"}, "27w"},
		{cells{6: "ZFIN:ZDB-PUB-1|PMID:1"}, ""},
		{cells{7: "IC", 8: "GO:0999999"}, "27w"},
		{cells{9: "P"}, "28e"},
		{cells{6: "GO_REF:0000002", 7: "IEA", 8: "UniProtKB:P00002", 14: "20230601"}, ""},
		{cells{6: "GO_REF:0000002", 7: "IEA", 8: "UniProtKB:P00002", 14: "20230531"}, "29w"},
		{cells{6: "GO_REF:0000002", 7: "IEA", 8: "UniProtKB:P00002", 14: "20210531"}, "29e"},
		{cells{6: "GO_REF:0000001", 7: "IMP"}, "30e"},
		{cells{6: "GO_REF:0000007", 7: "IMP"}, "30e"},
		{cells{6: "GO_REF:0000999", 7: "IMP"}, "30e"},
		{cells{6: "ZFIN:ZDB-PUB-1"}, "33e"},
		{cells{6: "ZFIN:ZDB-PUB-2"}, "33w"},
		{cells{1: "ComplexPortal", 4: "part_of", 5: "GO:0032991", 9: "C"}, "39e"},
		{cells{7: "IKR"}, "42e"},
		{cells{4: "NOT|enables", 7: "IKR"}, ""},
		{cells{6: "GO_REF:0000002"}, "43w"},
		{cells{7: "IGI"}, "43w"},
		{cells{5: "GO:0042803"}, "46w"},
		{cells{5: "GO:0042803", 7: "IPI", 8: "UniProtKB:P00002"}, "46w"},
		{cells{5: "GO:0042803", 7: "IPI", 8: "UniProtKB:P00001-2"}, ""},
		{cells{5: "GO:0042803", 7: "ISS", 8: "UniProtKB:P00002"}, ""},
		{cells{7: "ISS", 8: "UniProtKB:P00001"}, "50w"},
		{cells{6: "PMID:1|ZFIN:ZDB-PUB-1|PMID:2"}, "55w"},
		{cells{16: "occurs_in(GO:0005634)|occurs_in(GO:0032991)"}, ""},
		{cells{16: "occurs_in(GO:0005634),occurs_in(GO:0032991)"}, "58e"},
		{cells{16: "sings_in(GO:0005634)"}, "58e"},
		{cells{16: "occurs_in(UniProtKB:P00002)"}, ""},
		{inNucleus(cells{16: "occurs_in(GO:0005634)"}), "58e"},
		{inNucleus(nil), ""},
		{inNucleus(cells{4: "part_of"}), "61e"},
		{inNucleus(cells{5: "GO:0032991"}), "61e"},
		{cells{4: "involved_in"}, "61e"},
		{cells{7: "ISS"}, "63w"},
		{cells{6: "GO_REF:0000118", 7: "IEA", 8: "PANTHER:PTN1"}, "64e"},
		{cells{6: "GO_REF:0000118", 7: "IEA", 8: "PANTHER:PTN1", 13: "taxon:562"}, ""},
		{cells{5: "GO:0000012"}, "65w"},
		{cells{5: "GO:0999999"}, "unknown-terme"},
	}
	text := gafHeader
	for _, c := range cases {
		text += gafLine(c.line)
	}
	file := savedAs(t, "a.gaf", text)
	// The union makes a file that the shortcut for plain OBO declines, so the second run takes the way of any other syntax.
	compiled := savedAs(t, "go.obo", textOf(t, smallOntology)+"\n[Term]\nid: GO:0000099\nunion_of: GO:0000010\nunion_of: GO:0000012\n")
	for _, ontology := range []string{smallOntology, compiled} {
		report := run(t, ontology, Options{Metadata: metadataIn(t, smallMetadata), Skip: []string{"not-conflict", "redundant"}}, file)
		got := make([][]string, len(cases))
		for _, f := range report.Findings {
			got[f.Line-3] = append(got[f.Line-3], strings.TrimLeft(strings.TrimPrefix(f.Rule, "GORULE:"), "0")+string(f.Severity[0]))
			if f.Message == "" || f.Remedy == "" {
				t.Errorf("%s lacks a message or a remedy: %+v", f.Rule, f)
			}
			if f.Term == "GO:0000021" && f.Message != "GO:0000021 vague activity is obsolete; consider GO:0000010 cutting activity" {
				t.Errorf("%s: the message is %q", ontology, f.Message)
			}
		}
		for i, c := range cases {
			if strings.Join(got[i], " ") != c.want {
				t.Errorf("%s: %v gives %v, want %q", ontology, c.line, got[i], c.want)
			}
		}
	}
}

func checkNamed(t *testing.T, r *proof.QCReport, rule string) proof.QCCheck {
	t.Helper()
	i := slices.IndexFunc(r.Checks, func(c proof.QCCheck) bool { return c.Rule == ruleID(rule) })
	if i < 0 {
		t.Fatalf("the report lacks %s", rule)
	}
	return r.Checks[i]
}

func TestRulesThatCannotLookAreNotRun(t *testing.T) {
	file := savedAs(t, "a.gaf", "!gaf-version: 2.2\n"+gafLine(cells{7: "IEA"}))
	bare := run(t, smallOntology, Options{Skip: []string{"17"}}, file)
	for rule, reason := range map[string]string{"27": "--metadata", "22": "retracted-publications.txt", "17": "--skip", "29": "!date-generated", "19": "reasoner"} {
		if got := checkNamed(t, bare, rule).NotRun; !strings.Contains(got, reason) {
			t.Errorf("%s is not run because %q, want %q", rule, got, reason)
		}
	}

	const other = "\n[Term]\nid: XO:0000001\nname: x\n"
	for _, ontology := range []string{"format-version: 1.2\n" + other, textOf(t, smallOntology) + other} {
		file := savedAs(t, "a.gaf", gafHeader+gafLine(cells{5: "XO:0000001", 7: "IC"}))
		report := run(t, savedAs(t, "x.obo", ontology), Options{Metadata: metadataIn(t, smallMetadata)}, file)
		if len(report.Findings) > 0 || checkNamed(t, report, "16").NotRun != otherOntology || checkNamed(t, report, "20").NotRun != "" {
			t.Errorf("with another ontology: %+v", report)
		}
	}
}

func TestMetadataSetsSeveritiesAndNamesNewRules(t *testing.T) {
	folder := t.TempDir()
	saveIn(t, folder, "rules/gorule-0000017.md", "---\nid: GORULE:0000017\nfail_mode: hard\nstatus: implemented\n---\nText: and: more\n")
	saveIn(t, folder, "rules/gorule-0000099.md", "---\nid: GORULE:0000099\ntitle: New\nfail_mode: soft\nstatus: implemented\n---\n")
	report := run(t, smallOntology, Options{Metadata: metadataIn(t, folder)}, savedAs(t, "a.gaf", gafHeader+gafLine(cells{8: "X:1"})))
	if len(report.Findings) != 1 || report.Findings[0].Severity != proof.SeverityError || !report.Fails() {
		t.Errorf("the findings are %+v", report.Findings)
	}
	if checkNamed(t, report, "99").NotRun == "" || checkNamed(t, report, "27").NotRun != "the metadata folder has no db-xrefs.yaml" {
		t.Errorf("the checks are %+v", report.Checks)
	}
}

func TestIDsOutlastPlaceAndDate(t *testing.T) {
	o := Options{Only: []string{"gorule-0000016"}}
	first := run(t, smallOntology, o, savedAs(t, "a.gaf", gafHeader+gafLine(cells{7: "IC"})+gafLine(cells{2: "P00002", 7: "IC"}))).Findings
	later := run(t, smallOntology, o, savedAs(t, "b.gaf", gafHeader+gafLine(nil)+gafLine(cells{7: "IC", 14: "20240501", 3: "uno"}))).Findings
	if len(first) != 2 || len(later) != 1 || first[0].ID != later[0].ID || first[0].ID == first[1].ID {
		t.Errorf("the findings are %+v, and later %+v", first, later)
	}
}

// TestGenesGetAllTheirLines scatters genes over files, batches and pages, with columns of every length.
func TestGenesGetAllTheirLines(t *testing.T) {
	var files []string
	for _, name := range []string{"a.gaf", "b.gaf"} {
		var text strings.Builder
		for i := range 3000 {
			text.WriteString(gafLine(cells{2: fmt.Sprint("P", i/3%70), 4: []string{"enables", "NOT|enables"}[i%2], 8: strings.Repeat("w", i%7*i%900), 5: []string{"GO:0000010", "GO:0000011"}[i/2%2]}))
		}
		files = append(files, savedAs(t, name, gafHeader+text.String()))
	}
	want, genes := map[string][]proof.Annotation{}, 0
	defer func(all []Check) { checks = all }(checks)
	checks = []Check{{Rule: "spy", Start: func(context.Context, *Setting) (Pass, error) {
		return Pass{
			Line: func(l *Line, _ *Findings) { want[l.Gene] = append(want[l.Gene], l.Annotation) },
			Gene: func(lines []Line, _ *Findings) {
				genes++
				if !slices.EqualFunc(lines, want[lines[0].Gene], func(l Line, a proof.Annotation) bool { return l.Annotation == a }) {
					t.Errorf("the lines of %s are not those that were read", lines[0].Gene)
				}
			},
		}, nil
	}}}
	run(t, smallOntology, Options{}, files...)
	if genes != 70 {
		t.Errorf("%d genes were shown, want 70", genes)
	}
}

func TestPassingLinesAllocateNothing(t *testing.T) {
	allocations := func(lines int) float64 {
		line := gafLine(cells{6: "GO_REF:0000002", 7: "IEA", 8: "UniProtKB:P00002|UniProtKB:P00003", 16: "occurs_in(GO:0005634)"})
		file := savedAs(t, "a.gaf", gafHeader+strings.Repeat(line, lines))
		return testing.AllocsPerRun(1, func() {
			if r := run(t, smallOntology, Options{Metadata: metadataIn(t, smallMetadata), Skip: []string{"redundant"}}, file); len(r.Findings) > 0 {
				t.Fatalf("the line does not pass: %+v", r.Findings[0])
			}
		})
	}
	const more = 10_000
	if extra := allocations(1000+more) - allocations(1000); extra > more/20 {
		t.Errorf("%d more lines cost %.0f allocations", more, extra)
	}
}

func TestUnknownTermsOnlyWarnIfTheOntologyIsOlder(t *testing.T) {
	file := savedAs(t, "a.gaf", gafLine(cells{5: "GO:0999999", 14: "20200101"})+gafLine(cells{14: "20230101"}))
	for release, want := range map[string]proof.Severity{"2022-07-01": proof.SeverityWarning, "2023-07-01": proof.SeverityError} {
		ontology := savedAs(t, "go.obo", "ontology: go\ndata-version: releases/"+release+"\n"+textOf(t, smallOntology))
		findings := run(t, ontology, Options{Only: []string{"unknown-term"}}, file).Findings
		if len(findings) != 1 || findings[0].Severity != want {
			t.Errorf("with the release %s: %+v", release, findings)
		}
	}
}
