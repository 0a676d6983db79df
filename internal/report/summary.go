package report

import (
	"io"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// Summary writes an account of a check for standard error: each malformed
// line, the warnings, what became of every line, and what was found.
func Summary(w io.Writer, r *proof.AnnotationReport) error {
	if r == nil {
		return nil
	}
	p := newPrinter(w)
	p.account(r)
	p.lines(resultLines(r))
	if b := r.Baseline; b != nil {
		for _, row := range b.New {
			p.line("  new   ", baselineText(row))
		}
		for _, row := range b.Gone {
			p.line("  gone  ", baselineText(row))
		}
	}
	return p.flush()
}

func (p *printer) lines(lines []string) {
	for _, line := range lines {
		p.line(line)
	}
}

func ontologyLines(r *proof.AnnotationReport) []string {
	if len(r.Ontologies) == 0 {
		return nil
	}
	files := join(r.Ontologies, ", ", func(o proof.OntologyFile) string { return o.File + " (profile " + o.Profile + ")" })
	lines := []string{files + ": " + count(r.Terms, "term") + ", following " + phrase(", ", compiler.IsA, strings.Join(r.Followed, ", "))}
	for _, o := range r.Ontologies {
		if o.Version != "" {
			lines = append(lines, o.File+": version "+o.Version)
		}
	}
	return lines
}

// fileLine is a sum, without the terms that are zero.
func fileLine(f proof.LineCounts) string {
	some := func(n int, what string) string {
		if n == 0 {
			return ""
		}
		return grouped(n) + " " + what
	}
	sum := phrase(" + ", grouped(f.Loaded)+" loaded", some(f.Moved, "moved to a current term"), some(f.Filtered, "filtered"),
		some(f.Obsolete, "obsolete"), some(f.Unknown, "unknown"), some(f.Malformed, "malformed"), some(f.Comments, "comment or blank"))
	total := count(f.Lines, "line")
	if f.Format == "association" && f.Lines != 1 {
		// Each term of a line counts by itself.
		total = grouped(f.Lines) + " entries"
	}
	return f.File + ": " + total + " = " + sum + around("; ", some(f.UnmappedECO, "kept with an ECO id that has no evidence code"), "")
}

func resultLines(r *proof.AnnotationReport) []string {
	lines := []string{count(r.NotLines, "NOT line") + " checked"}
	if o := r.Orthologs; o != nil {
		lines = append(lines, around("", o.File, ": ")+grouped(o.Matched)+" of "+count(o.Given, "ortholog pair")+" matched")
	}
	found := "no conflicts"
	if len(r.Conflicts) > 0 {
		found = count(len(r.Conflicts), "conflict") + ": " + count(r.Count(proof.Contradiction), "contradiction") + ", " + grouped(r.Count(proof.Review)) + " to review"
	}
	switch logical := r.LogicalConflicts; {
	case logical > 0 && len(r.Conflicts) == 0:
		found = count(logical, "conflict") + " through rules, axioms or other statements"
	case logical > 0:
		found += "; and " + grouped(logical) + " through rules, axioms or other statements"
	}
	if r.Known > 0 {
		found += ", besides " + grouped(r.Known) + " that the database had already"
	}
	lines = append(lines, found)
	if b := r.Baseline; b != nil {
		compared := "contradictions"
		if r.FailOn == proof.Review {
			compared = "conflicts"
		}
		lines = append(lines, compared+" against the baseline "+b.File+": "+grouped(len(b.New))+" new, "+grouped(len(b.Gone))+" gone, "+grouped(b.Known)+" known")
	}
	return lines
}

func baselineText(row proof.BaselineRow) string {
	return row.ID + "  " + geneText(&proof.Annotation{Gene: row.Gene, Symbol: row.Symbol}) + ": " + row.Positive + " but NOT " + row.Negative
}

// summaryGrids holds what a document shows of a report besides its conflicts.
func summaryGrids(r *proof.AnnotationReport) []grid {
	all := []grid{{
		Title:   "Lines read",
		Note:    "The lines of a file are the sum of the columns from loaded to comments. A moved line was loaded under its term's current id.",
		Columns: []string{"file", "lines", "loaded", "moved", "filtered", "obsolete", "unknown", "malformed", "comments", "NOT lines", "unmapped ECO"},
		Rows: each(r.Files, func(f proof.LineCounts) []Cell {
			counts := []int{f.Lines, f.Loaded, f.Moved, f.Filtered, f.Obsolete, f.Unknown, f.Malformed, f.Comments, f.Not, f.UnmappedECO}
			return append([]Cell{text(f.File)}, each(counts, func(n int) Cell { return Cell{Text: grouped(n), Number: true} })...)
		}),
	}, {
		Title:   "Malformed lines",
		Columns: []string{"file", "line", "cause"},
		Rows:    each(r.Malformed, func(m proof.Reject) []Cell { return []Cell{text(m.File), number(m.Line), text(m.Cause)} }),
	}, edgeGrid(r.Edges)}
	if r.Baseline != nil {
		all = append(all, grid{
			Title:   "Gone since the baseline",
			Columns: []string{"id", "gene", "symbol", "positive", "negative"},
			Rows: each(r.Baseline.Gone, func(row proof.BaselineRow) []Cell {
				return each([]string{row.ID, row.Gene, row.Symbol, row.Positive, row.Negative}, text)
			}),
		})
	}
	var filled []grid
	for _, g := range all {
		if len(g.Rows) > 0 {
			filled = append(filled, g)
		}
	}
	return filled
}
