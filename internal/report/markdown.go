package report

import (
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// Each line begins with words of ours, so that a user's "1." or "-" cannot start a list.

func (p *printer) heading(level, title string) {
	p.paragraph()
	p.raw(level, " ", markdownText(title), "\n")
}

func (p *printer) item(indent, name, value string) {
	p.raw(indent, "- ", name, ": ", markdownText(value), "\n")
}

func (p *printer) markdown(f Findings) {
	p.heading("#", findingsTitle)
	if f.Annotations == nil && len(f.Conflicts)+len(f.Violations) == 0 {
		p.raw("\nNo conflicts and no violations.\n")
	}
	if f.Annotations != nil {
		p.markdownSummary(f.Annotations)
	}
	for _, c := range f.Conflicts {
		p.heading("##", "Conflict "+c.ID)
		p.markdownClash(c.Statements, c.Axioms, c.Sides)
	}
	for _, denials := range byGene(f.pairs()) {
		p.heading("##", denialTitle(&denials[0][0].Negative))
		for _, pairs := range denials {
			p.markdownDenial(pairs)
		}
	}
	for _, group := range byRemedy(f.Violations) {
		p.heading("##", count(len(group), "violation"))
		if group[0].Remedy != "" {
			p.raw("\nRemedy: ", markdownText(group[0].Remedy), "\n")
		}
		for _, v := range group {
			p.heading("###", string(v.Kind)+": "+v.Cause)
			p.markdownClash(v.Statements, v.Axioms, v.Sides)
		}
	}
}

func (p *printer) markdownSummary(r *proof.AnnotationReport) {
	p.paragraph()
	for _, line := range ontologyLines(r) {
		p.item("", "Ontology", line)
	}
	p.item("", "Annotations", strings.Join(resultLines(r), "; "))
	for _, warning := range r.Warnings {
		p.item("", "**Warning**", warning)
	}
	for _, g := range summaryGrids(r) {
		p.heading("##", g.Title)
		p.raw(around("\n", g.Note, "\n"), "\n")
		p.grid(Markdown, g)
	}
}

func (p *printer) markdownClash(statements []proof.Statement, axioms []compiler.Origin, sides []*proof.Proof) {
	p.paragraph()
	for _, s := range statements {
		p.item("", "Statement", labelled(s.Fact)+" "+standing(s))
	}
	for _, axiom := range axioms {
		p.item("", "Axiom", originText(axiom))
	}
	if anyInferred(sides) {
		p.raw("\nProof:\n")
		p.stepList(sides)
	}
}

func (p *printer) markdownDenial(pairs notLineConflicts) {
	p.raw("\nDenied at ", markdownText(pairs[0].Negative.At()+": "+lineText(&pairs[0].Negative)), "\n\n")
	for _, c := range pairs {
		p.item("", "Verdict", verdictText(c))
		p.item("  ", "Granted", c.Positive.At()+": "+lineText(&c.Positive))
		if c.Positive.Gene != c.Negative.Gene {
			p.item("  ", "Ortholog", geneText(&c.Positive))
		}
		if len(c.Chain) > 0 {
			p.item("  ", "Chain", termText(c.Chain[0].Child)+" → "+join(c.Chain, " → ", linkText))
		}
	}
}

// stepList numbers steps, since nested lists get too deep for a renderer long before a proof ends.
func (p *printer) stepList(roots []*proof.Proof) {
	p.paragraph()
	steps, _ := numberSteps(roots)
	for _, s := range steps {
		reason := unsupportedText
		switch s.Kind {
		case asserted:
			reason = "asserted" + around(" at ", placesText(s.Places), "")
		case inferred:
			reason = around("from ", join(s.Premises, ", ", strconv.Itoa), " ") + "by " + join(s.Axioms, " and ", originText)
		}
		p.raw(strconv.Itoa(s.Step), ". **", markdownText(s.Fact.Text), "**", markdownText(around(" {", Labels(s.Fact.Fact), "}")+" — "+reason), "\n")
	}
}
