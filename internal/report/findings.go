package report

import (
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// Findings is all that a check or a load found wrong.
type Findings struct {
	Conflicts  []proof.Conflict
	Violations []proof.Violation
	// Annotations is nil if no annotation file was read.
	Annotations *proof.AnnotationReport
	// Proofs adds proof trees and chains of terms to Table. JSON, Markdown and HTML always have them.
	Proofs bool
}

func (f Findings) pairs() []proof.AnnotationConflict {
	if f.Annotations == nil {
		return nil
	}
	return f.Annotations.Conflicts
}

// Write writes findings. Table writes nothing if there are none. TSV and CSV
// have a row for each conflict, and leave violations out.
func Write(w io.Writer, format Format, f Findings) error {
	p := newPrinter(w)
	switch format {
	case Table:
		for _, c := range f.Conflicts {
			p.conflict(c, f.Proofs)
		}
		p.genes(f.pairs(), f.Proofs)
		p.violations(f.Violations, f.Proofs)
	case TSV, CSV:
		p.conflictRows(format, f)
	case JSON:
		writeJSON(p, newFindingsJSON(f))
	case Markdown:
		p.markdown(f)
	case HTML:
		p.page(findingsPage(f))
	default:
		return badFormat(format, formats)
	}
	return p.flush()
}

func (p *printer) conflict(c proof.Conflict, proofs bool) {
	p.paragraph()
	p.line("conflict ", c.ID)
	for _, s := range c.Statements {
		p.line("  ", labelled(s.Fact), "  ", standing(s))
	}
	p.axioms(c.Axioms)
	if proofs {
		p.sides(c.Sides)
	}
}

// standing says where a statement was made. After a SQL DELETE, a derived fact stands in for it.
func standing(s proof.Statement) string {
	if len(s.Places) == 0 {
		return unsupportedText
	}
	return "at " + placesText(s.Places)
}

func (p *printer) axioms(axioms []compiler.Origin) {
	for _, axiom := range axioms {
		p.line("  axiom: ", originText(axiom))
	}
}

// sides reports whether it printed trees. It does not if they would only repeat the statements above them.
func (p *printer) sides(sides []*proof.Proof) bool {
	if !anyInferred(sides) {
		return false
	}
	p.trees("    ", sides)
	return true
}

func anyInferred(sides []*proof.Proof) bool {
	return slices.ContainsFunc(sides, func(side *proof.Proof) bool { return kindOf(side) == inferred })
}

// groupBy keeps the order of items, and of the first item of each group.
func groupBy[T any, K comparable](items []T, key func(T) K) [][]T {
	var groups [][]T
	index := map[K]int{}
	for _, item := range items {
		k := key(item)
		i, seen := index[k]
		if !seen {
			i, index[k], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], item)
	}
	return groups
}

func byRemedy(violations []proof.Violation) [][]proof.Violation {
	return groupBy(violations, func(v proof.Violation) string { return v.Remedy })
}

func byAxioms(violations []proof.Violation) [][]proof.Violation {
	return groupBy(violations, func(v proof.Violation) string { return join(v.Axioms, "\n", originText) })
}

// violations gives an axiom or a remedy once, under all that share it.
func (p *printer) violations(violations []proof.Violation, proofs bool) {
	for _, sameRemedy := range byRemedy(violations) {
		p.paragraph()
		for _, sameAxioms := range byAxioms(sameRemedy) {
			for _, v := range sameAxioms {
				p.violation(v)
				if proofs && p.sides(v.Sides) {
					p.paragraph()
				}
			}
			p.axioms(sameAxioms[0].Axioms)
		}
		if remedy := sameRemedy[0].Remedy; remedy != "" {
			p.line("  remedy: ", remedy)
		}
	}
}

func (p *printer) violation(v proof.Violation) {
	message := string(v.Kind) + ": " + v.Cause
	if len(v.Statements) == 0 {
		p.line(message)
	}
	for _, s := range v.Statements {
		if len(s.Places) == 0 {
			p.line(message)
		}
		for _, place := range s.Places {
			p.line(around("", place.String(), ": "), message)
		}
		if len(v.Statements) > 1 || !strings.Contains(v.Cause, s.Fact.String()) {
			p.line("  statement: ", labelled(s.Fact))
		}
	}
}
