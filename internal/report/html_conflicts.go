package report

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

const findingsTitle = "ontodb report"

// disputeWords name each dispute as curators do, and say what is usually done about it.
var disputeWords = map[proof.Dispute]struct{ topic, remedy string }{
	proof.TransferAgainstNot: {"A transfer against a NOT", "The transferred annotation is usually dropped."},
	proof.TransferredNot:     {"A transferred NOT", "The NOT was inferred from another gene. Check that it holds for this one."},
	proof.OrthologsDiffer:    {"Orthologs differ", "Both may be right. If they are, do not transfer this term between the two genes."},
	proof.SamePaper:          {"One paper on both sides", "Read the paper again: an extension or an isoform may tell the two results apart."},
	proof.PapersDisagree:     {"Two papers disagree", "Read both. Withdraw one annotation, or accept that the literature is divided."},
	proof.OtherDispute:       {"An annotation against a NOT", "Withdraw one of the two annotations, or accept both."},
}

var reasonWords = map[string]string{
	proof.ReasonExtension: "the NOT is limited by an extension that the other annotation lacks",
	proof.ReasonIsoform:   "the annotations are about different forms of the gene product",
	proof.ReasonOrtholog:  "the other annotation is about an ortholog",
	proof.ReasonRelation:  "the other annotation's relation is neither the negated one nor narrower",
}

func findingsPage(f Findings) page {
	r := f.Annotations
	var baseline *proof.Baseline
	if r != nil {
		baseline = r.Baseline
	}
	b := newListingBuilder(conflictColumns, baseline)
	b.SeverityTitle, b.Empty, b.Decidable = "Verdict", "No conflicts and no violations.", r != nil
	for _, c := range f.Conflicts {
		b.add(logicalEntry(c))
	}
	for _, v := range f.Violations {
		b.add(violationEntry(v))
	}
	for _, c := range f.pairs() {
		e := pairEntry(&c)
		e.Cells = annotationRow(c)
		b.add(e)
	}
	content := page{Title: findingsTitle, Data: pageData{Listing: b.finish()}}

	contradictions := len(f.Conflicts)
	if r != nil {
		contradictions += r.Count(proof.Contradiction)
	}
	content.Tiles = []tile{{contradictions, plural(contradictions, "contradiction"), "contradiction"}}
	if r == nil || len(f.Violations) > 0 {
		content.Tiles = append(content.Tiles, tile{len(f.Violations), plural(len(f.Violations), "violation"), "violation"})
	}
	if r != nil {
		content.summarize(r)
	}
	return content
}

// summarize adds what was read, and what else was found.
func (content *page) summarize(r *proof.AnnotationReport) {
	content.Tiles = append(content.Tiles, tile{r.Count(proof.Review), "to review", "review"}, tile{Count: r.NotLines, Label: plural(r.NotLines, "NOT line") + " checked"})
	paths := ontologyPaths(r.Ontologies)
	if r.Orthologs != nil {
		content.Tiles = append(content.Tiles, tile{Count: r.Orthologs.Matched, Label: "of " + count(r.Orthologs.Given, "ortholog pair") + " matched"})
		paths = append(paths, r.Orthologs.File)
	}
	content.countNew(r.Baseline)
	if r.Baseline != nil {
		content.Tiles = append(content.Tiles, tile{Count: len(r.Baseline.Gone), Label: "gone since then"})
	}
	content.Notes = []string{around("Annotations: ", join(r.Files, ", ", func(f proof.LineCounts) string { return f.File }), "")}
	if len(r.Ontologies) > 0 {
		followed := phrase(", ", compiler.IsA, strings.Join(r.Followed, ", "))
		content.Notes = append(content.Notes, "Ontology: "+join(r.Ontologies, "; ", releaseText)+"; "+count(r.Terms, "term")+", following "+followed)
	}
	content.Warnings, content.Tables = r.Warnings, summaryGrids(r)
	content.dropFolders(paths)
}

// countNew adds the tile of a baseline, which may be nil.
func (content *page) countNew(b *proof.Baseline) {
	if b != nil {
		content.Tiles = append(content.Tiles, tile{content.Data.Listing.NewCount, "new since " + BaseName(b.File), "new"})
	}
}

var releaseDate = regexp.MustCompile(`\d{4}-\d{2}-\d{2}`)

// releaseText names an ontology with its release. A version such as "releases/2022-07-01", or an IRI, is cut to its date.
func releaseText(o proof.OntologyFile) string {
	if o.Version == "" {
		return BaseName(o.File) + ", which names no release"
	}
	return BaseName(o.File) + ", release " + cmp.Or(releaseDate.FindString(o.Version), o.Version)
}

func ontologyPaths(files []proof.OntologyFile) []string {
	return each(files, func(o proof.OntologyFile) string { return o.File })
}

// pairEntry leaves the cells to its caller. The entry's gene and term are those of the NOT line.
func pairEntry(c *proof.AnnotationConflict) entry {
	words := disputeWords[cmp.Or(c.Dispute, proof.OtherDispute)]
	reasons := join(c.Reasons, "; ", func(reason string) string {
		return cmp.Or(reasonWords[reason], "the terms are joined through "+reason+", and not by is_a alone")
	})
	return entry{
		ID: c.ID, Severity: string(c.Verdict), Verdict: c.Verdict, Dispute: cmp.Or(c.Dispute, proof.OtherDispute), Topic: words.topic,
		Gene: c.Negative.Gene, Symbol: c.Negative.Symbol, Term: proof.Term{ID: c.Negative.Term, Label: c.Negative.Label},
		Message: around("For review: ", reasons, "."), Remedy: words.remedy, New: c.New,
		Proof: entryProof{Lines: []proof.Annotation{c.Positive, c.Negative}, Chain: c.Chain},
	}
}

func logicalEntry(c proof.Conflict) entry {
	c.Axioms = each(c.Axioms, OriginWithoutFolder)
	e := clashEntry(c.Statements, c.Axioms, c.Sides)
	e.ID, e.Severity, e.Verdict, e.Cells = c.ID, string(proof.Contradiction), proof.Contradiction, logicalRow(c)
	e.Topic, e.Message = "Statements contradict each other", join(c.Statements, " and ", func(s proof.Statement) string { return s.Fact.String() })
	if len(c.Statements) == 0 {
		e.Topic = "The axioms contradict each other"
	}
	return e
}

// violationEntry has a row in the columns of a conflict, with the cause as its detail.
func violationEntry(v proof.Violation) entry {
	e := clashEntry(v.Statements, v.Axioms, v.Sides)
	e.Severity, e.Topic, e.Message, e.Remedy = "violation", "Violation: "+string(v.Kind), v.Cause, around("Remedy: ", v.Remedy, "")
	e.Cells = logicalRow(proof.Conflict{Statements: v.Statements, Sides: v.Sides})
	e.Cells[slices.Index(conflictColumns, "verdict")] = e.Severity
	e.Cells[slices.Index(conflictColumns, "detail")] = v.Cause
	return e
}

func clashEntry(statements []proof.Statement, axioms []compiler.Origin, sides []*proof.Proof) entry {
	clash := clashOf(statements, sides)
	return entry{
		Gene: clash.Subject, Symbol: clash.SubjectLabel, Term: proof.Term{ID: clash.Predicate, Label: clash.PredicateLabel},
		Proof: entryProof{Card: cardOf(statements, axioms, sides)},
	}
}
