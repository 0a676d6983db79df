package report

import (
	"cmp"
	"html/template"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/proof"
)

// QCFragment returns the findings of quality control, as [FindingsFragment] does those of a check.
func QCFragment(r *proof.QCReport) (template.HTML, error) { return qcPage(r).fragment() }

func qcPage(r *proof.QCReport) page {
	var baseline *proof.Baseline
	if r.Baseline != "" {
		baseline = &proof.Baseline{File: r.Baseline, Decisions: r.Decisions}
	}
	titles := map[string]string{}
	for _, c := range r.Checks {
		titles[c.Rule] = c.Title
	}
	b := newListingBuilder(qcColumns, baseline)
	b.SeverityTitle, b.Empty, b.Decidable = "Severity", "The rules that were run found nothing.", true
	counts := map[proof.Severity]int{}
	for i := range r.Findings {
		f := &r.Findings[i]
		b.add(qcEntry(f, titles[f.Rule]))
		counts[f.Severity]++
	}

	errors, warnings := counts[proof.SeverityError], counts[proof.SeverityWarning]
	content := page{
		Title: "Quality control",
		Notes: []string{
			around("Annotations: ", join(r.Files, "; ", func(f proof.QCFile) string { return f.File + ", " + count(f.Lines, "line") }), ""),
			around("Ontology: ", join(r.Ontologies, "; ", releaseText), ""),
		},
		Tiles: []tile{
			{errors, plural(errors, "error"), "error"}, {warnings, plural(warnings, "warning"), "warning"}, {Count: counts[proof.SeverityAdvice], Label: "as advice"},
		},
		Warnings: r.Warnings,
		Data:     pageData{Listing: b.finish()},
	}
	content.countNew(baseline)
	content.listRules(r.Checks)
	content.dropFolders(slices.Concat(ontologyPaths(r.Ontologies), r.RuleFiles))
	return content
}

// listRules adds a table of the rules that were run, and one of those that were not.
func (content *page) listRules(checks []proof.QCCheck) {
	run := grid{Title: "Rules that were run", Columns: []string{"rule", "severity", "title", "findings", "not looked at"}}
	notRun := grid{Title: "Rules that were not run", Note: "The lines may break these.", Columns: []string{"rule", "title", "why"}}
	for _, c := range checks {
		if c.NotRun != "" {
			notRun.Rows = append(notRun.Rows, []Cell{text(c.Rule), text(c.Title), text(c.NotRun)})
			continue
		}
		findings := Cell{Text: grouped(c.Findings), Number: true}
		run.Rows = append(run.Rows, []Cell{text(c.Rule), text(string(c.Severity)), text(c.Title), findings, text(strings.Join(c.Notes, "; "))})
	}
	if n := len(notRun.Rows); n > 0 {
		content.Tiles = append(content.Tiles, tile{n, "of " + count(len(checks), "rule") + " not run", "warning"})
	}
	content.Tables = slices.DeleteFunc([]grid{run, notRun}, func(g grid) bool { return len(g.Rows) == 0 })
}

func qcEntry(f *proof.Finding, title string) entry {
	var e entry
	if f.Conflict != nil {
		e = pairEntry(f.Conflict)
	} else {
		e = lineEntry(f, title)
	}
	e.ID, e.Rule, e.Severity, e.New = f.ID, f.Rule, string(f.Severity), f.New
	e.Cells = each(qcRow(f), func(c Cell) string { return c.Text })
	return e
}

func lineEntry(f *proof.Finding, title string) entry {
	a := f.Annotation
	e := entry{
		Topic: cmp.Or(title, f.Rule), Suspect: f.Suspect, Gene: f.Gene, Symbol: a.Symbol, Term: proof.Term{ID: cmp.Or(a.Term, f.Term), Label: a.Label},
		Message: f.Message, Remedy: around("Remedy: ", f.Remedy, ""), Proof: entryProof{Lines: []proof.Annotation{*a}, Chain: f.Chain, Steps: f.Steps},
	}
	if f.Other != nil {
		e.Proof.Lines = append(e.Proof.Lines, *f.Other)
	}
	return e
}
