package report

import (
	"io"
	"slices"

	"github.com/ontodb/ontodb/proof"
)

const tautologyText = "holds in every ontology"

// Entailment writes the proof of a claim about classes. TSV and CSV have a row for each axiom.
func Entailment(w io.Writer, format Format, e *proof.Entailment) error {
	p := newPrinter(w)
	switch format {
	case Table:
		p.entailmentLines(e)
	case TSV, CSV:
		rows := newRows(p, format, []string{"claim", "axiom", "labels", "file", "line"})
		for _, a := range e.Axioms {
			rows.add([]Cell{text(e.Claim), text(a.Text), text(termLabels(a.Terms)), text(a.File), number(a.Line)})
		}
		rows.finish()
	case JSON:
		writeJSON(p, e)
	case Markdown:
		p.heading("#", "Proof of "+e.Claim)
		p.paragraph()
		p.item("", "Claim", phrase(" ", e.Claim, around("{", termLabels(e.Terms), "}"), entailmentGround(e)))
		for _, a := range e.Axioms {
			p.item("", "Axiom", labelledAxiom(a))
		}
	case HTML:
		p.page(entailmentPage(e))
	default:
		return badFormat(format, formats)
	}
	return p.flush()
}

// entailmentLines gives each label once, where its term first occurs.
func (p *printer) entailmentLines(e *proof.Entailment) {
	p.line(e.Claim, around("  {", termLabels(e.Terms), "}"), "  ", entailmentGround(e))
	shown, word := slices.Clone(e.Terms), "by "
	for _, a := range e.Axioms {
		a.Terms = slices.DeleteFunc(slices.Clone(a.Terms), func(t proof.Term) bool { return slices.Contains(shown, t) })
		p.line("   ", word, labelledAxiom(a))
		shown, word = append(shown, a.Terms...), "and "
	}
}

func entailmentGround(e *proof.Entailment) string {
	if len(e.Axioms) == 0 {
		return tautologyText
	}
	return ""
}

func labelledAxiom(a proof.Axiom) string {
	return originText(a.Origin) + around("  {", termLabels(a.Terms), "}")
}

func termLabels(terms []proof.Term) string {
	return phrase("; ", each(terms, func(t proof.Term) string { return gloss(t.ID, t.Label) })...)
}
