package qc

import (
	"iter"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

// layout says where a format has its columns. They count from 1, and 0 stands for one that it lacks.
type layout struct {
	relation, term, reference, evidence, with, aspect, taxon, date, assigner, extension int
}

var (
	gafLayout  = layout{relation: 4, term: 5, reference: 6, evidence: 7, with: 8, aspect: 9, taxon: 13, date: 14, assigner: 15, extension: 16}
	gpadLayout = layout{relation: 3, term: 4, reference: 5, evidence: 6, with: 7, taxon: 8, date: 9, assigner: 10, extension: 11}
	noLayout   layout
)

func (l *Line) layout() *layout {
	switch l.Format {
	case gaf.GAF:
		return &gafLayout
	case gaf.GPAD:
		return &gpadLayout
	default:
		return &noLayout
	}
}

// cell returns a column as written, or nothing if the line lacks it.
func (l *Line) cell(column int) string {
	if column < 1 || column > len(l.Cells) {
		return ""
	}
	return l.Cells[column-1]
}

// termColumn finds the term in any format. It is 0 for a stored line.
func (l *Line) termColumn() int {
	if column := l.layout().term; column > 0 {
		return column
	}
	return 1 + slices.IndexFunc(l.Cells, func(cell string) bool { return strings.Contains(cell, l.WrittenTerm) })
}

// repair is nil if the line has no such column to repair, as a stored one has not.
func repair(column int, from, to string) *proof.Repair {
	if column == 0 {
		return nil
	}
	return &proof.Repair{Column: column, From: from, To: to}
}

// items yields the ids of a list that "|" and "," divide.
func items(list string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for rest := list; rest != ""; {
			var item string
			item, rest = nextItem(rest)
			if !yield(item) {
				return
			}
		}
	}
}

func nextItem(list string) (item, rest string) {
	item, rest, _ = strings.Cut(list, "|")
	if comma := strings.IndexByte(item, ','); comma >= 0 {
		return item[:comma], list[comma+1:]
	}
	return item, rest
}

// references yields the ids in a line's reference. Only "|" divides them, since a DOI may hold a comma.
func references(l *Line) iter.Seq[string] { return strings.SplitSeq(l.Reference, "|") }

func cites(l *Line, id string) bool {
	for reference := range references(l) {
		if reference == id {
			return true
		}
	}
	return false
}

func prefixOf(id string) string {
	prefix, _, _ := strings.Cut(id, ":")
	return prefix
}

// splitExtension takes "occurs_in(CL:0000700)" apart. It reports false for any other shape.
func splitExtension(item string) (relation, id string, ok bool) {
	relation, rest, _ := strings.Cut(strings.TrimSpace(item), "(")
	id, isClosed := strings.CutSuffix(rest, ")")
	return relation, id, isClosed && relation != "" && !strings.Contains(relation, " ") && gaf.IsID(id)
}

// termText names the line's current term.
func termText(l *Line) string { return named(proof.Term{ID: l.Term, Label: l.Label}) }

func named(t proof.Term) string { return strings.TrimSpace(t.ID + " " + t.Label) }

// isCoded tells whether the evidence has a code, which the rules about evidence go by.
func isCoded(l *Line) bool { return l.Evidence != "" && !strings.HasPrefix(l.Evidence, "ECO:") }

// atMost lowers the severity of a finding that its rule takes less seriously than its others.
func atMost(f *proof.Finding, severity proof.Severity) {
	if f.Severity.AtLeast(severity) {
		f.Severity = severity
	}
}
