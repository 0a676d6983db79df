package report

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// notLineConflicts holds the conflicts of one NOT line.
type notLineConflicts []*proof.AnnotationConflict

// byGene groups conflicts by gene and negated term, and then by NOT line. Contradictions come first at each level.
func byGene(conflicts []proof.AnnotationConflict) [][]notLineConflicts {
	var sure, unsure []*proof.AnnotationConflict
	for i := range conflicts {
		if c := &conflicts[i]; c.Verdict == proof.Contradiction {
			sure = append(sure, c)
		} else {
			unsure = append(unsure, c)
		}
	}
	genes := groupBy(slices.Concat(sure, unsure), func(c *proof.AnnotationConflict) [2]string { return [2]string{c.Negative.Gene, c.Negative.Term} })
	return each(genes, func(pairs []*proof.AnnotationConflict) []notLineConflicts {
		lines := groupBy(pairs, func(c *proof.AnnotationConflict) proof.Annotation { return c.Negative })
		return each(lines, func(line []*proof.AnnotationConflict) notLineConflicts { return line })
	})
}

func (p *printer) genes(conflicts []proof.AnnotationConflict, chains bool) {
	for _, denials := range byGene(conflicts) {
		p.paragraph()
		p.line(denialTitle(&denials[0][0].Negative))
		for _, pairs := range denials {
			p.sourceLine("  ", &pairs[0].Negative)
			for _, c := range pairs {
				p.line("    ", verdictText(c))
				p.sourceLine("      ", &c.Positive)
				if c.Positive.Gene != c.Negative.Gene {
					p.line("        on the ortholog ", geneText(&c.Positive))
				}
				p.chain("        ", c, chains)
			}
		}
	}
}

func (p *printer) sourceLine(indent string, a *proof.Annotation) {
	p.line(indent, a.At(), ": ", lineText(a))
}

func (p *printer) chain(indent string, c *proof.AnnotationConflict, whole bool) {
	if len(c.Chain) == 0 {
		return
	}
	p.line(indent, termText(c.Chain[0].Child))
	if whole {
		for _, l := range c.Chain {
			p.line(indent, "→ ", linkText(l))
		}
	}
}

func geneText(a *proof.Annotation) string {
	if a.Symbol == "" || a.Symbol == a.Gene {
		return a.Gene
	}
	return a.Symbol + " (" + a.Gene + ")"
}

func termText(t proof.Term) string { return phrase(" ", t.ID, t.Label) }

// linkPlace names the file by its base, as annotations do. The summary has its path.
func linkPlace(l proof.Link) string {
	return originPlace(compiler.Origin{File: BaseName(l.File), Line: l.Line})
}

func linkText(l proof.Link) string {
	return l.Relation + " " + termText(l.Parent) + around(" (", linkPlace(l), ")")
}

func denialTitle(a *proof.Annotation) string {
	return geneText(a) + " is NOT " + termText(proof.Term{ID: a.Term, Label: a.Label})
}

func verdictText(c *proof.AnnotationConflict) string {
	verdict, notes := string(c.Verdict), string(c.Category)
	if c.New {
		verdict = "new " + verdict
	}
	if c.SameReference {
		notes = phrase(", ", notes, "same reference")
	}
	return verdict + " " + c.ID + around(" for ", strings.Join(c.Reasons, ", "), "") + around(" (", notes, ")")
}

// lineText gives all of an annotation that bears on a verdict, or tells whom to ask about it.
func lineText(a *proof.Annotation) string {
	not := ""
	if a.Negated {
		not = "NOT"
	}
	return phrase("  ",
		phrase(" ", not, a.Relation, a.Term, around("(written ", a.WrittenTerm, ")")),
		a.Evidence, a.Reference, around("with ", a.With, ""), around("extension ", a.Extension, ""), around("form ", a.Form, ""),
		phrase(" ", around("by ", a.AssignedBy, ""), a.Date))
}

// Edges writes suspect edges in the order given, in any format.
func Edges(w io.Writer, format Format, edges []proof.SuspectEdge) error {
	p := newPrinter(w)
	switch format {
	case JSON:
		writeJSON(p, list(edges))
	case HTML:
		p.page(page{Title: "Suspect edges", Tables: []grid{edgeGrid(edges)}, Open: true})
	default:
		p.grid(format, edgeGrid(edges))
	}
	return p.flush()
}

// grid is a table that is small enough to hold.
type grid struct {
	Title, Note string
	Columns     []string
	Rows        [][]Cell
}

func (p *printer) grid(format Format, g grid) {
	rows := newRows(p, format, g.Columns)
	for _, cells := range g.Rows {
		rows.add(cells)
	}
	rows.finish()
}

func edgeGrid(edges []proof.SuspectEdge) grid {
	return grid{
		Title:   "Suspect edges",
		Note:    "Without the edge, this many genes would lose a conflict, this many conflicts would go, and this many genes would lose the parent term.",
		Columns: []string{"genes", "conflicts", "losing_parent", "child", "child_label", "relation", "parent", "parent_label", "at"},
		Rows: each(edges, func(e proof.SuspectEdge) []Cell {
			return []Cell{
				number(e.Genes), number(e.Conflicts), number(e.Losing), text(e.Child.ID), text(e.Child.Label),
				text(e.Relation), text(e.Parent.ID), text(e.Parent.Label), text(linkPlace(e.Link)),
			}
		}),
	}
}

// Rejects writes skipped lines as TSV. Each line's own tabs are escaped, so it fills one column.
func Rejects(w io.Writer, rejects []proof.Reject) error {
	rows := NewRows(w, TSV, []string{"file", "line", "reason", "negated", "cause", "text"})
	for _, r := range rejects {
		rows.add([]Cell{text(r.File), number(r.Line), text(string(r.Reason)), text(strconv.FormatBool(r.Negated)), text(r.Cause), text(r.Text)})
	}
	return rows.Close()
}
