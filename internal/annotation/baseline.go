package annotation

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/proof"
)

// Baseline is the findings that are accepted: those of an earlier result, or a curator's decisions.
type Baseline struct {
	file string
	// rows are in the order of the file. Repeated lines give several with one id.
	rows         []*baselineRow
	byID, byGene map[string][]*baselineRow
}

type baselineRow struct {
	proof.Decision
	// verdict is the row's own, or for a row of qc without one, what its severity amounts to.
	verdict proof.Verdict
}

// renewals holds the ids that conflicts have now, for the rows that list them under earlier ones.
type renewals map[*baselineRow][]string

func (r renewals) add(rows []*baselineRow, id string) {
	for _, row := range rows {
		if row.ID != id {
			r[row] = append(r[row], id)
		}
	}
}

// decisions returns the rows in order, under the ids that their findings have now.
func (b *Baseline) decisions(renewed renewals) []proof.Decision {
	var decisions []proof.Decision
	for _, row := range b.rows {
		if renewed[row] == nil {
			decisions = append(decisions, row.Decision)
		}
		for _, id := range renewed[row] {
			decision := row.Decision
			decision.ID = id
			decisions = append(decisions, decision)
		}
	}
	return decisions
}

// comparison is a [proof.Baseline] in the making. A nil one, for no baseline, does nothing.
type comparison struct {
	*Baseline
	result *proof.Baseline
	failOn proof.Verdict
	// standing holds the rows that a conflict still matches, and counted the ids of the conflicts in the result.
	standing map[*baselineRow]bool
	counted  map[string]bool
	renewed  renewals
}

func (b *Baseline) compare(failOn proof.Verdict) *comparison {
	if b == nil {
		return nil
	}
	return &comparison{
		Baseline: b, failOn: failOn, standing: map[*baselineRow]bool{}, counted: map[string]bool{}, renewed: renewals{},
		result: &proof.Baseline{File: b.file, New: []proof.BaselineRow{}, Gone: []proof.BaselineRow{}},
	}
}

func (c *comparison) fails(v proof.Verdict) bool { return v == proof.Contradiction || v == c.failOn }

// addPair compares a conflict between two lines, and marks it if it is new. Only a selected one is counted.
func (c *comparison) addPair(pair *proof.AnnotationConflict, selected bool) {
	if c == nil {
		return
	}
	rows := c.rowsOf(pair)
	c.renewed.add(rows, pair.ID)
	if !c.fails(pair.Verdict) {
		return
	}
	row := proof.BaselineRow{ID: pair.ID, Gene: pair.Negative.Gene, Symbol: pair.Negative.Symbol, Positive: pair.Positive.Term, Negative: pair.Negative.Term}
	pair.New = c.add(row, pair.Verdict, rows, selected)
}

func (c *comparison) addLogical(conflict *proof.Conflict, selected bool) {
	if c == nil {
		return
	}
	row := proof.BaselineRow{ID: conflict.ID}
	var positives, negatives []string
	for _, s := range conflict.Statements {
		row.Gene, row.Symbol = s.Fact.Subject, s.Fact.SubjectLabel
		if s.Fact.Negated {
			negatives = append(negatives, s.Fact.Predicate)
		} else {
			positives = append(positives, s.Fact.Predicate)
		}
	}
	row.Positive, row.Negative = strings.Join(positives, ","), strings.Join(negatives, ",")
	c.add(row, proof.Contradiction, c.byID[conflict.ID], selected)
}

// add counts a conflict, given the rows that list it, and reports whether it is new. A row for review excuses no contradiction.
func (c *comparison) add(conflict proof.BaselineRow, verdict proof.Verdict, rows []*baselineRow, selected bool) bool {
	isNew := true
	for _, row := range rows {
		c.standing[row] = true
		if row.verdict == proof.Contradiction || row.verdict == verdict {
			isNew = false
		}
	}
	if !selected || c.counted[conflict.ID] {
		return isNew
	}
	c.counted[conflict.ID] = true
	if isNew {
		c.result.New = append(c.result.New, conflict)
	} else {
		c.result.Known++
	}
	return isNew
}

// finish lists the rows that are gone, but for those that the selection leaves out and those of qc's other rules.
func (c *comparison) finish(s Selection) *proof.Baseline {
	if c == nil {
		return nil
	}
	for _, row := range c.rows {
		if !c.standing[row] && row.Verdict != "" && c.fails(row.verdict) && s.admitsRow(row) && c.byID[row.ID][0] == row {
			c.result.Gone = append(c.result.Gone, proof.BaselineRow{ID: row.ID, Gene: row.Gene, Symbol: row.Symbol, Positive: row.Term, Negative: row.Negative})
		}
	}
	c.result.Decisions = c.decisions(c.renewed)
	return c.result
}

func (s Selection) admitsRow(row *baselineRow) bool {
	return cmp.Or(s.Verdict, row.verdict) == row.verdict && s.admitsGene(row.Gene, row.Symbol) &&
		(s.admitsTerm(row.Term) || s.admitsTerm(row.Negative)) &&
		slices.ContainsFunc(row.AssignedBy[:], func(group string) bool { return group == "" || s.parties.admitsAssigner(group) })
}

// rowsOf returns the rows that list a conflict. The with/from of an IBA line names the
// annotated relatives, which change with each release, and yet is part of the id.
// So a row also matches if the conflict would have the row's id with the row's with/from.
func (b *Baseline) rowsOf(c *proof.AnnotationConflict) []*baselineRow {
	rows := slices.Clone(b.byID[c.ID])
	if c.Positive.Evidence != ancestral && c.Negative.Evidence != ancestral {
		return rows
	}
	for _, row := range slices.Concat(b.byGene[c.Negative.Gene], b.byGene[""]) {
		positive, negative := c.Positive, c.Negative
		if positive.Evidence == ancestral {
			positive.With = row.With[0]
		}
		if negative.Evidence == ancestral {
			negative.With = row.With[1]
		}
		if ConflictID(&positive, &negative) == row.ID {
			rows = append(rows, row)
		}
	}
	return rows
}

// ancestral is the evidence code of a line that is inferred from an ancestor in a gene tree.
const ancestral = "IBA"
