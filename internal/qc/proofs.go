package qc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/proof"
)

const (
	// suspectFrom is how many findings make their common cause a suspect.
	suspectFrom = 20
	// mostNamed is how many items a note names, before it counts the others.
	mostNamed = 12
)

// markSuspect gives some findings, by their places in the list, a common cause if they are many.
func markSuspect(out *Findings, findings []int, cause string) {
	if len(findings) < suspectFrom {
		return
	}
	for _, i := range findings {
		out.List[i].Suspect = cause
	}
}

// termAsNamed words the current term for an id that has one, and adds the id if it is a former one.
func termAsNamed(terms *annotation.Index, id string) string {
	term := terms.Term(terms.Find(id))
	if term.ID != id {
		return fmt.Sprintf("%s (formerly %s)", termAndLabel(term), id)
	}
	return termAndLabel(term)
}

// isOfKindsAndParts reports whether a chain has only is_a and part_of.
func isOfKindsAndParts(chain []proof.Link) bool {
	return !slices.ContainsFunc(chain, func(link proof.Link) bool { return link.Relation != compiler.IsA && link.Relation != "part_of" })
}

func termAndLabel(t proof.Term) string { return strings.TrimSpace(t.ID + " " + t.Label) }

func linesCounted(n int) string {
	if n == 1 {
		return "1 line"
	}
	return fmt.Sprintf("%d lines", n)
}

// someNamed lists the first items, and counts the others.
func someNamed(items []string) string {
	if len(items) <= mostNamed {
		return strings.Join(items, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:mostNamed], ", "), len(items)-mostNamed)
}

func distinctSorted(items []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(items)))
}
