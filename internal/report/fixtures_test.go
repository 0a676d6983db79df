package report

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

func written(t *testing.T, write func(io.Writer) error) string {
	t.Helper()
	var b strings.Builder
	if err := write(&b); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func proofIn(t *testing.T, format Format, p *proof.Proof) string {
	t.Helper()
	return written(t, func(w io.Writer) error { return Proof(w, format, p) })
}

func findingsIn(t *testing.T, format Format, f Findings) string {
	t.Helper()
	return written(t, func(w io.Writer) error { return Write(w, format, f) })
}

// same lets want begin on a line of its own.
func same(t *testing.T, got, want string) {
	t.Helper()
	want = strings.TrimPrefix(want, "\n")
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func told(class string, line int) *proof.Proof {
	return &proof.Proof{Fact: proof.Fact{Predicate: class, Subject: "x"}, Places: []proof.Place{{File: "d.ttl", Line: line}}}
}

func derived(class string, premises ...*proof.Proof) *proof.Proof {
	axiom := join(premises, " and ", func(p *proof.Proof) string { return p.Fact.Predicate }) + " SubClassOf " + class
	return &proof.Proof{Fact: proof.Fact{Predicate: class, Subject: "x"}, Axioms: []compiler.Origin{{Text: axiom, File: "o.ttl", Line: 7}}, Premises: premises}
}

// diamonds has 3n+1 steps, and 2^n leaves as a tree.
func diamonds(n int) *proof.Proof {
	p := told("D0", 1)
	for i := 1; i <= n; i++ {
		p = derived(fmt.Sprint("D", i), derived(fmt.Sprint("L", i), p), derived(fmt.Sprint("R", i), p))
	}
	return p
}

func said(p *proof.Proof) proof.Statement { return proof.Statement{Fact: p.Fact, Places: p.Places} }

func sampleConflict() proof.Conflict {
	yes, no := told("Female", 1), told("Person", 2)
	no.Fact.Negated, no.Places = true, append(no.Places, proof.Place{Source: "sql", Change: 4})
	return proof.Conflict{
		ID: "c1", Statements: []proof.Statement{said(yes), said(no)},
		Axioms: []compiler.Origin{{Text: "nothing is both so and not so"}}, Sides: []*proof.Proof{derived("Person", yes), no},
	}
}

func sampleViolation(line int) proof.Violation {
	p := told("Pet", line)
	return proof.Violation{
		Kind: proof.ForeignKey, Cause: "Pet(x) needs an owner", Remedy: "name one", Statements: []proof.Statement{said(p)},
		Axioms: []compiler.Origin{{Text: "Pet needs Owner", File: "o.ttl", Line: 3}}, Sides: []*proof.Proof{p},
	}
}

// sampleReport has two genes. The second has a pair to review, and a contradiction that comes after it.
func sampleReport() *proof.AnnotationReport {
	nucleus, lumen := proof.Term{ID: "GO:0005634", Label: "nucleus"}, proof.Term{ID: "GO:0031981", Label: "nuclear lumen"}
	link := proof.Link{Child: lumen, Relation: "part_of", Parent: nucleus, File: "data/go.obo", Line: 90}
	line := func(gene, symbol string, term proof.Term, evidence string, at int) proof.Annotation {
		return proof.Annotation{Gene: gene, Symbol: symbol, Relation: "located_in", Term: term.ID, Label: term.Label, Evidence: evidence, Reference: "PMID:12", File: "a.gaf", Line: at}
	}
	notAbc, notBad := line("Z:1", "abc", nucleus, "IDA", 1), line("Z:2", "bad", nucleus, "IMP", 2)
	notAbc.Negated, notBad.Negated = true, true
	electronic := line("Z:2", "bad", nucleus, "IEA", 5)
	electronic.Reference, electronic.With, electronic.AssignedBy, electronic.Date = "GO_REF:2", "InterPro:1|InterPro:2", "ZFIN", "2019-01-12"
	return &proof.AnnotationReport{
		Ontologies: []proof.OntologyFile{{File: "data/go.obo", Profile: "annotations"}}, Followed: []string{"part_of"}, Terms: 43558, NotLines: 2,
		Files:     []proof.LineCounts{{File: "a.gaf", Lines: 1021, Loaded: 1000, Moved: 1, Filtered: 2, Obsolete: 3, Unknown: 4, Malformed: 5, Comments: 6, UnmappedECO: 7}},
		Orthologs: &proof.OrthologCounts{File: "pairs.tsv", Given: 9, Matched: 1},
		Baseline: &proof.Baseline{
			File: "old.tsv", Known: 3, New: []proof.BaselineRow{{ID: "a3", Gene: "Z:2", Symbol: "bad", Positive: nucleus.ID, Negative: nucleus.ID}},
			Gone: []proof.BaselineRow{{ID: "a9", Gene: "Z:9", Positive: lumen.ID, Negative: nucleus.ID}},
		},
		Conflicts: []proof.AnnotationConflict{
			{ID: "a1", Verdict: proof.Review, Category: proof.CrossSpecies, Dispute: proof.TransferAgainstNot, Reasons: []string{"ortholog"}, Positive: line("M:1", "Abc", nucleus, "ISS", 3), Negative: notAbc},
			{ID: "a2", Verdict: proof.Review, Category: proof.Manual, Dispute: proof.SamePaper, Reasons: []string{"isoform", "part_of"}, Positive: line("Z:2", "bad", lumen, "IDA", 4), Negative: notBad, Chain: []proof.Link{link}, SameReference: true},
			{ID: "a3", Verdict: proof.Contradiction, Category: proof.Electronic, Dispute: proof.TransferAgainstNot, Positive: electronic, Negative: notBad, New: true},
		},
		Edges:     []proof.SuspectEdge{{Link: link, Genes: 1, Conflicts: 2, Losing: 30}},
		Malformed: []proof.Reject{{File: "a.gaf", Line: 8, Reason: proof.RejectMalformed, Cause: "no term", Text: "Z\t3"}},
		Warnings:  []string{"a NOT line was not checked"},
	}
}

// sampleQC has the conflicts of sampleReport, two lines that break a suspect constraint, and one that breaks a rule.
func sampleQC() *proof.QCReport {
	r := &proof.QCReport{
		Ontologies: []proof.OntologyFile{{File: "data/go.obo", Version: "releases/2022-07-01"}}, Files: []proof.QCFile{{File: "a.gaf", Lines: 9}},
		Checks: []proof.QCCheck{
			{Rule: "R:13", Title: "Taxon constraints hold", Severity: proof.SeverityError, Findings: 2},
			{Rule: "R:16", Title: "IC has a with/from", Severity: proof.SeverityWarning, Findings: 1},
			{Rule: "R:22", Title: "No paper is retracted", NotRun: "there is no --metadata"},
			{Rule: "not-conflict", Title: "No line goes against a NOT", Severity: proof.SeverityError, Findings: 1},
		},
	}
	conflicts := sampleReport().Conflicts
	add := func(id, rule string, severity proof.Severity, a proof.Annotation) *proof.Finding {
		r.Findings = append(r.Findings, proof.Finding{
			ID: id, Rule: rule, Severity: severity, File: a.File, Line: a.Line, Gene: a.Gene, Term: a.Term, Message: "it breaks " + rule, Remedy: "mend it", Annotation: &a,
		})
		return &r.Findings[len(r.Findings)-1]
	}
	for i, c := range conflicts[:2] {
		f := add(fmt.Sprint("q", i+1), "R:13", proof.SeverityError, c.Positive)
		f.Suspect, f.Chain, f.Steps = "nucleus only in Fungi", c.Chain, []string{"nucleus is only in Fungi", "the zebrafish is no fungus"}
	}
	add("q3", "R:16", proof.SeverityWarning, conflicts[1].Positive)
	pair := add("a3", "not-conflict", proof.SeverityError, conflicts[2].Positive)
	pair.Conflict, pair.Other = &conflicts[2], &conflicts[2].Negative
	return r
}

const (
	markup  = `</script><script>window.ran=1</script><img src=planted.png onerror="window.ran=1"><!--`
	hostile = "=1+1 " + markup + " [a](b) | `c` \x1b[31m\u009b\u202e\t\r\n# x\xff"
)

// hostileFindings has that text wherever a file's author can put text.
func hostileFindings() Findings {
	const h = hostile
	fact := proof.Fact{Predicate: h, Subject: h, Object: &compiler.Value{Text: h + "2"}, PredicateLabel: h + "!", SubjectLabel: h + "!", ObjectLabel: h + "!"}
	leaf, axioms := &proof.Proof{Fact: fact, Places: []proof.Place{{File: h, Line: 1}}}, []compiler.Origin{{Text: h, File: h, Line: 1}}
	sides, statements := []*proof.Proof{{Fact: fact, Axioms: axioms, Premises: []*proof.Proof{leaf}}}, []proof.Statement{said(leaf)}
	a := proof.Annotation{Gene: h, Symbol: h, Name: h, Relation: h, Term: h, Label: h, WrittenTerm: h, Evidence: h, Reference: "PMID:1" + h, With: h, Date: h, AssignedBy: h, Extension: h, Form: h, File: h}
	link := proof.Link{Child: proof.Term{ID: h, Label: h}, Relation: h, Parent: proof.Term{ID: h, Label: h}, File: h}
	rows := []proof.BaselineRow{{ID: h, Gene: h, Symbol: h, Positive: h, Negative: h}}
	return Findings{
		Proofs:     true,
		Conflicts:  []proof.Conflict{{ID: "c1", Statements: statements, Axioms: axioms, Sides: sides}},
		Violations: []proof.Violation{{Kind: proof.Key, Cause: h, Remedy: h, Statements: statements, Axioms: axioms, Sides: sides}},
		Annotations: &proof.AnnotationReport{
			Ontologies: []proof.OntologyFile{{File: h}}, Followed: []string{h}, Files: []proof.LineCounts{{File: h}}, Warnings: []string{h},
			Orthologs: &proof.OrthologCounts{File: h}, Baseline: &proof.Baseline{File: h, New: rows, Gone: rows},
			Conflicts: []proof.AnnotationConflict{{ID: "a1", Verdict: proof.Review, Reasons: []string{h}, Positive: a, Negative: a, Chain: []proof.Link{link}}},
			Edges:     []proof.SuspectEdge{{Link: link}}, Malformed: []proof.Reject{{File: h, Cause: h, Text: h}},
		},
	}
}

func hostileQC() *proof.QCReport {
	const h = hostile
	pair := hostileFindings().Annotations.Conflicts[0]
	return &proof.QCReport{
		Ontologies: []proof.OntologyFile{{File: h, Version: h}}, Files: []proof.QCFile{{File: h}}, Warnings: []string{h}, Baseline: h,
		Checks:    []proof.QCCheck{{Rule: h, Title: h, Notes: []string{h}}, {Rule: h + "2", NotRun: h}},
		Decisions: []proof.Decision{{ID: "q1", Note: h}},
		Findings: []proof.Finding{{
			ID: "q1", Rule: h, Severity: proof.SeverityError, File: h, Gene: h, Term: h, Message: h, Remedy: h, Suspect: h,
			Annotation: &pair.Positive, Other: &pair.Negative, Chain: pair.Chain, Steps: []string{h},
		}},
	}
}
