// Package geneset answers the everyday questions about annotations: which genes a term has, which terms a gene has,
// how they fall into a slim, and which terms a study has more of than its population. It knows no SQL and prints nothing.
//
// A question takes [Lines], which may come from files or from a database, and in any order. Its answer depends only
// on the set of the lines that it is about, so a source may hand on others too. An [annotation.Chooser] says which
// lines count, and tallies those that do not.
package geneset

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/proof"
)

// Lines hands each line to visit, under the id of its current term and with its effective relation.
// It may be called once. Visit may change a line, and must not keep the pointer.
type Lines func(visit func(*annotation.Line)) error

// Annotations are what a question is put to.
type Annotations struct {
	// Index has at least the terms of the lines, and all above those.
	Index   *annotation.Index
	Chooser *annotation.Chooser
	Lines   Lines
}

// compareLines is an order that does not depend on where the lines are kept.
func compareLines(a, b *proof.Annotation) int {
	if a.Gene != b.Gene {
		return strings.Compare(a.Gene, b.Gene)
	}
	return cmp.Or(strings.Compare(a.Term, b.Term), strings.Compare(a.Evidence, b.Evidence), strings.Compare(a.File, b.File), a.Line-b.Line)
}

// standing sorts some admitted lines, and drops those that a NOT line contradicts.
func (a Annotations) standing(lines []*proof.Annotation) []*proof.Annotation {
	lines = slices.DeleteFunc(lines, func(line *proof.Annotation) bool { return !a.Chooser.Stands(line) })
	slices.SortFunc(lines, compareLines)
	return lines
}

// leastSymbol chooses among a gene's symbols, in a way that is the same in any order of lines.
func leastSymbol(a, b string) string {
	if a == "" || b != "" && b < a {
		return b
	}
	return a
}
