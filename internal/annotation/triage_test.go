package annotation

import (
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/proof"
)

func TestDisputes(t *testing.T) {
	// A side is its gene, its evidence and its reference.
	for _, c := range []struct {
		positive, negative string
		want               proof.Dispute
	}{
		{"G ISO GO_REF:0000096", "G IDA PMID:1", proof.TransferAgainstNot},
		{"G IEA GO_REF:0000002", "G ISS GO_REF:0000024", proof.TransferAgainstNot},
		{"G IBA PMID:21873635", "G IKR PMID:1", proof.TransferAgainstNot},
		{"G IDA PMID:1", "G IBA GO_REF:0000033", proof.TransferredNot},
		{"H IDA PMID:1", "G IDA PMID:2", proof.OrthologsDiffer},
		{"G IDA PMID:1", "G IMP MGI:MGI:5|PMID:1", proof.SamePaper},
		{"G IDA PMID:1", "G IKR PMID:2", proof.PapersDisagree},
		{"G TAS Reactome:R-1", "G IDA PMID:2", proof.PapersDisagree},
		{"G ECO:0007669 PMID:1", "G IDA PMID:2", proof.OtherDispute},
		{"G IC GO_REF:0000036", "G IDA PMID:2", proof.OtherDispute},
		{"G  ", "G  ", proof.OtherDispute},
	} {
		side := func(text string) proof.Annotation {
			fields := strings.Split(text, " ")
			return proof.Annotation{Gene: fields[0], Evidence: fields[1], Reference: fields[2]}
		}
		pair := proof.AnnotationConflict{Positive: side(c.positive), Negative: side(c.negative)}
		pair.SameReference = shareStudy(pair.Positive.Reference, pair.Negative.Reference)
		if got := disputeOf(&pair); got != c.want {
			t.Errorf("%s against NOT %s is %s, want %s", c.positive, c.negative, got, c.want)
		}
	}
}

// The file is what a report saves, as its test in a browser shows.
func TestSavedDecisionsAreABaseline(t *testing.T) {
	b, err := ReadBaseline(t.Context(), "../report/testdata/decisions.tsv", nil)
	if err != nil {
		t.Fatal(err)
	}
	r := &proof.QCReport{Findings: []proof.Finding{
		{ID: "a3", Severity: proof.SeverityError}, {ID: "q3", Severity: proof.SeverityWarning},
		{ID: "a9", Severity: proof.SeverityError}, {ID: "q1", Severity: proof.SeverityAdvice},
	}}
	b.Mark(r)
	for i, want := range []proof.Finding{
		{Accepted: true, Note: `=seen in "vitro" / only`}, {Accepted: true, Note: "asked the author"}, {New: true, Note: "from last year"}, {New: true},
	} {
		if f := r.Findings[i]; f.Accepted != want.Accepted || f.New != want.New || f.Note != want.Note {
			t.Errorf("%s: accepted %v, new %v, note %q", f.ID, f.Accepted, f.New, f.Note)
		}
	}

	// A check misses the conflicts, but not the finding of another rule, and keeps all for the next report.
	result := b.compare(proof.Review).finish(Selection{parties: &resolvedFilter{}})
	if len(result.Gone) != 2 || result.Gone[0].ID != "a3" || result.Gone[1].ID != "a9" || len(result.Decisions) != 3 {
		t.Errorf("a check gives %+v", result)
	}
}

func TestNotesAsASpreadsheetSavesThem(t *testing.T) {
	for file, want := range map[string][]string{
		"ID\tNote\tSeverity\r\nq1\t\"two\nlines, \"\"quoted\"\"\"\tError\r\nq2\t'tis so\twarning\r\nq3\t\"unclosed\twarning\r\nq4\t\twarning\r\n": {`two lines, "quoted"`, "'tis so", `"unclosed`, ""},
		"id\tverdict\tnote\na1\treview\t\"unclosed\na2\treview\tso\n":                                                                             {`"unclosed`, "so"},
		"id,note,verdict\na1,\"one, two,\nthree\",review\na2,,review\n":                                                                           {"one, two, three", ""},
		"\"id\";\"verdict\";\"note\"\n\"a1\";\"review\";\"one; two\"\n":                                                                           {"one; two"},
	} {
		b, err := ReadBaseline(t.Context(), "-", strings.NewReader(file))
		if err != nil {
			t.Fatal(err)
		}
		var notes []string
		for _, d := range b.decisions(nil) {
			notes = append(notes, d.Note)
		}
		if !slices.Equal(notes, want) {
			t.Errorf("the notes are %q, want %q", notes, want)
		}
	}
}
