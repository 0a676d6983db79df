package qc

import (
	"context"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/proof"
)

func init() {
	register(Check{
		Rule: "GORULE:0000009", Title: "No gene is under two terms that the annotation matrix keeps apart", Severity: proof.SeverityWarning,
		Start: startMatrix,
	})
}

// matrixRule is a row with the current terms.
type matrixRule struct {
	*matrixRow
	sides    [2]*watchedTerm
	excepted []*watchedTerm
	findings []int
}

// watchedTerm is a term that some rule names.
type watchedTerm struct {
	term annotation.TermIndex
	// rules are those that name it first.
	rules []*matrixRule
	// lines are those of the present gene that are at or below it.
	lines []*Line
}

// matrixCheck finds the genes that are under both terms of a rule.
type matrixCheck struct {
	terms   *annotation.Index
	rules   []*matrixRule
	watched map[annotation.TermIndex]*watchedTerm
	// watchers holds, for each term, the watched ones at or above it.
	watchers [][]*watchedTerm
	// reached holds the watched terms that have lines.
	reached []*watchedTerm
	// strays are the terms of rules that the ontology lacks, and strayExceptions the like among the excepted terms.
	strays, strayExceptions []string
	skipped                 int
}

func startMatrix(ctx context.Context, s *Setting) (Pass, error) {
	if s.Matrix == "" {
		return Pass{}, NotRun("it needs the rules of the annotation matrix; give them with --matrix")
	}
	rows, err := readMatrix(ctx, s.Matrix, s.Stdin)
	if err != nil {
		return Pass{}, err
	}
	terms := s.NewIndex()
	m := &matrixCheck{terms: terms, watched: map[annotation.TermIndex]*watchedTerm{}, watchers: make([][]*watchedTerm, terms.Len())}
	for i := range rows {
		m.addRule(&rows[i])
	}
	if len(m.rules) == 0 {
		return Pass{}, NotRun("no rule of %s is about two current terms of the ontology; give its own with --matrix", s.Matrix)
	}
	return Pass{Gene: m.gene, Finish: m.finish}, nil
}

func (m *matrixCheck) addRule(row *matrixRow) {
	rule := &matrixRule{matrixRow: row}
	for i, id := range row.terms {
		rule.sides[i] = m.watch(id)
		if rule.sides[i] == nil {
			m.strays = append(m.strays, id)
		}
	}
	if rule.sides[0] == nil || rule.sides[1] == nil {
		m.skipped++
		return
	}
	for _, id := range row.exceptedTerms {
		if w := m.watch(id); w != nil {
			rule.excepted = append(rule.excepted, w)
		} else {
			m.strayExceptions = append(m.strayExceptions, id)
		}
	}
	m.rules = append(m.rules, rule)
	rule.sides[0].rules = append(rule.sides[0].rules, rule)
}

// watch returns nil for an id that has no current term.
func (m *matrixCheck) watch(id string) *watchedTerm {
	t := m.terms.Find(id)
	if t == annotation.NoTerm || m.watched[t] != nil {
		return m.watched[t]
	}
	w := &watchedTerm{term: t}
	m.watched[t] = w
	for _, below := range m.terms.Below(t) {
		m.watchers[below] = append(m.watchers[below], w)
	}
	return w
}

func (w *watchedTerm) isReached() bool { return len(w.lines) > 0 }

func (m *matrixCheck) gene(lines []Line, out *Findings) {
	for i := range lines {
		if lines[i].Negated {
			continue
		}
		for _, w := range m.watchers[lines[i].Index] {
			if !w.isReached() {
				m.reached = append(m.reached, w)
			}
			w.lines = append(w.lines, &lines[i])
		}
	}
	for _, w := range m.reached {
		for _, rule := range w.rules {
			if rule.sides[1].isReached() && !slices.ContainsFunc(rule.excepted, (*watchedTerm).isReached) && !rule.excepts(lines[0].Gene) {
				m.report(rule, out)
			}
		}
	}
	for _, w := range m.reached {
		w.lines = w.lines[:0]
	}
	m.reached = m.reached[:0]
}

// report makes one finding for the gene. It stands on the side that has fewer lines, which is the likelier to be wrong.
func (m *matrixCheck) report(rule *matrixRule, out *Findings) {
	weak, strong := rule.sides[0], rule.sides[1]
	if len(strong.lines) < len(weak.lines) {
		weak, strong = strong, weak
	}
	line, other := weak.lines[0], strong.lines[0]
	message := fmt.Sprintf("the gene is under both %s, which the matrix keeps apart", m.pair(rule))
	f := out.Add(line, message, "remove the lines on the side that the evidence does not bear out, or add the gene to the rule's exceptions")
	if slices.Contains(strong.lines, line) {
		other = line
		f.Remedy = "this line's term is under both by itself: add it to the rule's exceptions, or ask for the ontology to be corrected"
	} else {
		f.Other = other.Keep()
	}
	// The finding is about the gene, and stays the same as its lines come and go.
	f.ID = findingID(f.Rule, &proof.Annotation{Gene: line.Gene}, rule.terms[0]+" "+rule.terms[1])
	f.Chain = m.terms.Chain(line.Index, weak.term)
	f.Steps = []string{
		m.way(other, strong),
		fmt.Sprintf("the gene has %s under %s, and %d under %s",
			linesCounted(len(weak.lines)), m.terms.Term(weak.term).ID, len(strong.lines), m.terms.Term(strong.term).ID),
		fmt.Sprintf("no gene should be under both, and this one is not excepted (%s)", rule.at),
	}
	rule.findings = append(rule.findings, len(out.List)-1)
}

// pair words the two terms of a rule.
func (m *matrixCheck) pair(rule *matrixRule) string {
	return termAsNamed(m.terms, rule.terms[0]) + " and " + termAsNamed(m.terms, rule.terms[1])
}

// way words how a line is under a watched term.
func (m *matrixCheck) way(l *Line, w *watchedTerm) string {
	way := l.At() + " has " + termAndLabel(m.terms.Term(l.Index))
	for _, link := range m.terms.Chain(l.Index, w.term) {
		way += ", which " + link.Relation + " " + termAndLabel(link.Parent)
	}
	return way
}

func (m *matrixCheck) finish(out *Findings) {
	for _, rule := range m.rules {
		markSuspect(out, rule.findings, fmt.Sprintf("the rule may itself be too wide: no gene is under both %s (%s)", m.pair(rule), rule.at))
	}
	if m.skipped > 0 {
		out.Note("the rules on terms that the ontology lacks or has made obsolete (%d) were not applied: %s", m.skipped, someNamed(distinctSorted(m.strays)))
	}
	if len(m.strayExceptions) > 0 {
		out.Note("the excepted terms that the ontology lacks or has made obsolete except no gene: %s", someNamed(distinctSorted(m.strayExceptions)))
	}
}
