package annotation

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/proof"
)

// Logical is the conflicts that rules, axioms and other statements bring about.
// A reasoner finds them, and [Report] narrows them and compares them with the baseline.
type Logical struct {
	Conflicts []proof.Conflict
	// Lines must hold the lines of every gene that a statement of Conflicts is about.
	Lines []proof.Annotation
}

func (l *Logical) lines() []proof.Annotation {
	if l == nil {
		return nil
	}
	return l.Lines
}

// Unpaired drops the conflicts that [Conflicts] lists as well, with a verdict: a NOT
// line against a positive line of the same gene, at or below its term.
// isLine tells whether a place is in an annotation file.
func (h *Hierarchy) Unpaired(conflicts []proof.Conflict, isLine func(proof.Place) bool) []proof.Conflict {
	j := newConflictFinder(h)
	onlyLines := func(s proof.Statement) bool {
		return len(s.Places) > 0 && !slices.ContainsFunc(s.Places, func(p proof.Place) bool { return !isLine(p) })
	}
	return slices.DeleteFunc(conflicts, func(c proof.Conflict) bool {
		if len(c.Statements) != 2 || !onlyLines(c.Statements[0]) || !onlyLines(c.Statements[1]) {
			return false
		}
		// Among the statements about one subject, the positive ones come first.
		positive, negative := c.Statements[0].Fact, c.Statements[1].Fact
		low, high := h.classNamed(positive.Predicate), h.classNamed(negative.Predicate)
		return positive.Subject == negative.Subject && !positive.Negated && negative.Negated &&
			low.usable() && high.usable() && j.atOrBelow(low.term, high.term)
	})
}

// narrow keeps the conflicts that the selection admits, and labels their genes with their symbols.
func (l *Logical) narrow(s Selection, h *Hierarchy, comparison *comparison) {
	byGene := map[string][]*proof.Annotation{}
	for i := range l.Lines {
		byGene[l.Lines[i].Gene] = append(byGene[l.Lines[i].Gene], &l.Lines[i])
	}
	var kept []proof.Conflict
	for _, c := range l.Conflicts {
		var sides []*proof.Annotation
		for i := range c.Statements {
			fact := &c.Statements[i].Fact
			for _, line := range byGene[fact.Subject] {
				if line.Negated == fact.Negated && h.ids[line.Term].term == h.classNamed(fact.Predicate).term {
					sides = append(sides, line)
				}
				if fact.SubjectLabel == "" {
					fact.SubjectLabel = line.Symbol
				}
			}
		}
		for _, side := range c.Sides {
			if lines := byGene[side.Fact.Subject]; len(lines) > 0 {
				side.Fact.SubjectLabel = cmp.Or(side.Fact.SubjectLabel, lines[0].Symbol)
			}
		}
		// A conflict without a line has no taxon or assigner to be chosen by.
		admitted := s.Verdict != proof.Review && s.admitsFacts(&c, h) && (len(sides) == 0 || s.admitsParties(sides...))
		comparison.addLogical(&c, admitted)
		if admitted {
			kept = append(kept, c)
		}
	}
	l.Conflicts = kept
}

// admitsFacts tells whether a conflict's statements and proofs name a chosen gene and a chosen term.
func (s Selection) admitsFacts(c *proof.Conflict, h *Hierarchy) bool {
	var facts []proof.Fact
	for _, statement := range c.Statements {
		facts = append(facts, statement.Fact)
	}
	steps := slices.Clone(c.Sides)
	for i := 0; i < len(steps); i++ {
		facts = append(facts, steps[i].Fact)
		for _, premise := range steps[i].Premises {
			if !slices.Contains(steps, premise) {
				steps = append(steps, premise)
			}
		}
	}
	hasGene := func(f proof.Fact) bool { return s.admitsGene(f.Subject, f.SubjectLabel) }
	hasTerm := func(f proof.Fact) bool {
		t := h.classNamed(f.Predicate)
		return t.usable() && s.admitsTerm(h.terms[t.term].id)
	}
	return (len(s.Genes) == 0 || slices.ContainsFunc(facts, hasGene)) && (len(s.Terms) == 0 || slices.ContainsFunc(facts, hasTerm))
}
