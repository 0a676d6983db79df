package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/proof"
)

// conflictColumns are the same for conflicts of both kinds, so that one file holds all.
var conflictColumns = []string{
	"id", "verdict", "category", "reasons", "individual", "positive", "negative", "positive_at", "negative_at",
	"symbol", "positive_label", "negative_label",
	"positive_relation", "positive_evidence", "positive_reference", "positive_with", "positive_assigned_by", "positive_date",
	"negative_relation", "negative_evidence", "negative_reference", "negative_with", "negative_assigned_by", "negative_date",
	"same_reference", "statements", "detail", "dispute",
}

func (p *printer) conflictRows(format Format, f Findings) {
	rows := newRows(p, format, conflictColumns)
	for _, c := range f.Conflicts {
		rows.add(each(logicalRow(c), text))
	}
	for _, c := range f.pairs() {
		rows.add(each(annotationRow(c), text))
	}
	rows.finish()
}

func annotationRow(c proof.AnnotationConflict) []string {
	yes, no := &c.Positive, &c.Negative
	evidence := func(a *proof.Annotation) []string {
		return []string{a.Relation, a.Evidence, a.Reference, a.With, a.AssignedBy, a.Date}
	}
	// For orthologs, this is the one column that names the other gene.
	statements := proof.Fact{Predicate: yes.Term, Subject: yes.Gene}.String() + "; " + proof.Fact{Predicate: no.Term, Subject: no.Gene, Negated: true}.String()
	chain := join(c.Chain, " ", func(l proof.Link) string { return l.Relation + " " + l.Parent.ID })
	return slices.Concat(
		[]string{c.ID, string(c.Verdict), string(c.Category), strings.Join(c.Reasons, ","), no.Gene, yes.Term, no.Term, yes.At(), no.At()},
		[]string{no.Symbol, yes.Label, no.Label}, evidence(yes), evidence(no),
		[]string{strconv.FormatBool(c.SameReference), statements, around(yes.Term+" ", chain, ""), string(c.Dispute)},
	)
}

func logicalRow(c proof.Conflict) []string {
	clash := clashOf(c.Statements, c.Sides)
	const positive, negated = false, true
	yes, no := columnsOf(c.Statements, positive), columnsOf(c.Statements, negated)
	row := make([]string, len(conflictColumns))
	copy(row, []string{
		c.ID, string(proof.Contradiction), "", "", clash.Subject, yes.predicates, no.predicates, yes.places, no.places,
		clash.SubjectLabel, yes.labels, no.labels,
	})
	copy(row[slices.Index(conflictColumns, "statements"):], []string{
		join(c.Statements, "; ", func(s proof.Statement) string { return s.Fact.String() }), join(c.Axioms, "; ", originText),
	})
	return row
}

// clashOf returns the fact that a conflict or a violation is about, or an empty one if it lies among axioms.
func clashOf(statements []proof.Statement, sides []*proof.Proof) proof.Fact {
	switch {
	case len(sides) > 0:
		return sides[0].Fact
	case len(statements) > 0:
		return statements[0].Fact
	}
	return proof.Fact{}
}

type sideColumns struct{ predicates, labels, places string }

func columnsOf(statements []proof.Statement, negated bool) sideColumns {
	var predicates, labels, places []string
	for _, s := range statements {
		if s.Fact.Negated == negated {
			predicates, labels = append(predicates, s.Fact.Predicate), append(labels, s.Fact.PredicateLabel)
			places = append(places, each(s.Places, proof.Place.String)...)
		}
	}
	return sideColumns{strings.Join(predicates, ","), phrase(",", labels...), strings.Join(places, ",")}
}
