package draw

import (
	"cmp"
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

// Proof draws proofs in one graph, with one node for a step that they share.
func Proof(w io.Writer, syntax Syntax, roots ...*proof.Proof) error {
	g := proofGraph{drawn: map[*proof.Proof]int{}}
	for _, root := range roots {
		if n := g.step(root); g.nodes[n].role == plain {
			g.nodes[n].role = focus
		}
	}
	return g.write(w, syntax)
}

// Conflict draws the proof of each side, under the axiom that forbids them to hold together.
func Conflict(w io.Writer, syntax Syntax, c proof.Conflict) error {
	g := proofGraph{drawn: map[*proof.Proof]int{}}
	top := g.node(clash, append([]string{"conflict " + c.ID}, axiomLines(c.Axioms)...)...)
	for _, side := range c.Sides {
		g.edge(g.step(side), top, denies)
	}
	return g.write(w, syntax)
}

type proofGraph struct {
	graph
	drawn map[*proof.Proof]int
}

func (g *proofGraph) step(p *proof.Proof) int {
	if n, seen := g.drawn[p]; seen {
		return n
	}
	r, lines := plain, []string{p.Fact.String(), report.Labels(p.Fact)}
	switch {
	case len(p.Places) > 0:
		r, lines = asserted, append(lines, "asserted")
		for _, place := range p.Places {
			_, place.File = filepath.Split(place.File)
			lines = append(lines, place.String())
		}
	case p.Unsupported():
		r, lines = negative, append(lines, "unsupported: what it followed from was deleted")
	}
	n := g.node(r, lines...)
	g.drawn[p] = n
	switch {
	case len(p.Premises) == 1:
		g.edge(g.step(p.Premises[0]), n, follows, axiomLines(p.Axioms)...)
	case len(p.Axioms) > 0:
		// Premises that only count together meet in a node for their axiom.
		rule := g.node(aside, axiomLines(p.Axioms)...)
		g.edge(rule, n, follows)
		for _, premise := range p.Premises {
			g.edge(g.step(premise), rule, follows)
		}
	}
	return n
}

func axiomLines(axioms []compiler.Origin) []string {
	var lines []string
	for _, a := range axioms {
		lines = append(lines, a.Text, at(a.File, a.Line))
	}
	return lines
}

// at names a file by its base, since a path would be wider than any node.
func at(path string, line int) string {
	_, file := filepath.Split(path)
	if line == 0 {
		return file
	}
	return file + ":" + strconv.Itoa(line)
}

// AnnotationConflict draws a gene's two lines, and the chain of terms that makes them clash.
func AnnotationConflict(w io.Writer, syntax Syntax, c proof.AnnotationConflict) error {
	var g graph
	yes, no := &c.Positive, &c.Negative
	denied := g.node(focus, no.Symbol, no.Gene)
	granted := denied
	if yes.Gene != no.Gene {
		granted = g.node(focus, yes.Symbol, yes.Gene)
		g.edge(denied, granted, refers, "ortholog")
	}
	term := g.node(asserted, yes.Label, yes.Term)
	g.edge(granted, term, follows, annotationLines(yes, "")...)
	for _, l := range c.Chain {
		parent := g.node(plain, l.Parent.Label, l.Parent.ID)
		g.edge(term, parent, hierarchyStroke(l.Relation), l.Relation, at(l.File, l.Line))
		term = parent
	}
	g.nodes[term].role = negative
	g.edge(denied, term, denies, annotationLines(no, "NOT ")...)
	g.edge(term, g.node(clash, string(c.Verdict)+" "+c.ID, string(c.Category), strings.Join(c.Reasons, ", ")), refers)
	return g.write(w, syntax)
}

func annotationLines(a *proof.Annotation, prefix string) []string {
	lines := []string{prefix + cmp.Or(a.Relation, a.EffectiveRelation), a.Evidence + " " + strings.ReplaceAll(a.Reference, "|", " | ")}
	if a.With != "" {
		lines = append(lines, "with "+strings.ReplaceAll(a.With, "|", " | "))
	}
	return append(lines, a.At())
}
