package report

import (
	"encoding/json"
	"encoding/xml"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/proof"
)

// unrulyText would end a CDATA section, a cell, a list and a JSON array, and start an escape sequence and a formula.
const unrulyText = "=1. ]]> <b> | \t\n  \"findings\": [ \x1b[31m \uFFFF"

func reportWithFindings(errors, warnings int) *proof.QCReport {
	r := &proof.QCReport{
		FailOn: proof.SeverityError, Ontologies: []proof.OntologyFile{}, Files: []proof.QCFile{{File: unrulyText, Lines: 1}},
		Checks: []proof.QCCheck{{Rule: "a", Findings: errors}, {Rule: "b", Findings: warnings}, {Rule: "c", NotRun: "it lacks a file"}, {Rule: "d"}},
	}
	for i := range errors + warnings {
		f := proof.Finding{
			ID: "q1", Rule: "a", Severity: proof.SeverityError, File: "1. a.gaf", Line: i + 1,
			Message: unrulyText + strconv.Itoa(i), Annotation: &proof.Annotation{Gene: unrulyText},
		}
		if i >= errors {
			f.Rule, f.Severity = "b", proof.SeverityWarning
		}
		r.Findings = append(r.Findings, f)
	}
	return r
}

func writtenQC(t *testing.T, format Format, r *proof.QCReport) string {
	t.Helper()
	var out strings.Builder
	if err := QC(&out, format, r); err != nil {
		t.Fatal(err)
	}
	if strings.Contains(out.String(), "\x1b") {
		t.Errorf("%s has an escape sequence", format)
	}
	return out.String()
}

func TestQCAsJSONReadsBack(t *testing.T) {
	for _, findings := range []int{0, 1, 3} {
		want, got := reportWithFindings(findings, 0), new(proof.QCReport)
		if err := json.Unmarshal([]byte(writtenQC(t, JSON, want)), got); err != nil {
			t.Fatal(err)
		}
		want.Findings = list(want.Findings)
		if !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

func TestQCAsJUnitHasATestForEachRule(t *testing.T) {
	var got junitSuites
	if err := xml.Unmarshal([]byte(writtenQC(t, JUnit, reportWithFindings(2, 1))), &got); err != nil {
		t.Fatal(err)
	}
	cases := got.Suite.Cases
	if got.Failures != 1 || got.Skipped != 1 || len(cases) != 4 {
		t.Fatalf("got %+v", got)
	}
	if !strings.Contains(cases[0].Failure.Text, "]]> <b>") || cases[1].Failure != nil || cases[1].Output == nil || cases[2].Skipped == nil {
		t.Errorf("got %+v", cases)
	}
}

func TestQCForPeopleShowsEveryErrorAndCountsWhatItLeavesOut(t *testing.T) {
	r := reportWithFindings(causesOfRule+10, causesOfRule+3)
	table := writtenQC(t, Table, r)
	if strings.Count(table, "  error: ") != causesOfRule+10 || !strings.Contains(table, "and 3 findings with other causes") {
		t.Errorf("got\n%s", table)
	}
	if markdown := writtenQC(t, Markdown, r); strings.Contains(markdown, "<b>") || strings.Contains(markdown, "- 1. ") {
		t.Errorf("a user's text is markup in\n%s", markdown)
	}
	if rows := strings.Count(writtenQC(t, TSV, r), "\n"); rows != 1+len(r.Findings) {
		t.Errorf("TSV has %d rows", rows)
	}
	for i := range r.Findings {
		r.Findings[i].Suspect = "one cause"
	}
	if table := writtenQC(t, Table, r); strings.Count(table, "one cause") != 2 || !strings.Contains(table, "and 25 more") {
		t.Errorf("got\n%s", table)
	}
}
