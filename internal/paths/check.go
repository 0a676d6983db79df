package paths

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
)

// progress is how far into an automaton the paths of some graph get.
type progress struct {
	*automaton
	reached []bool
	// crossed holds, by a state's index, the link patterns that some link from there has matched.
	crossed []map[*pattern]bool
}

func newProgress(a *automaton) *progress {
	p := &progress{automaton: a, reached: make([]bool, len(a.states)), crossed: make([]map[*pattern]bool, len(a.states))}
	for i := range p.crossed {
		p.crossed[i] = map[*pattern]bool{}
	}
	return p
}

func (p *progress) accepted() bool {
	return slices.ContainsFunc(p.states, func(s *state) bool { return s.accepts && p.reached[s.index] })
}

// failure returns the step that no path gets past, and the furthest state before it, which is nil for a first step.
// No state that accepts may have been reached.
func (p *progress) failure() (failed *pattern, from *state) {
	position := func(s *state) int {
		if s.after == nil {
			return -1
		}
		return s.index
	}
	for _, s := range p.states {
		for _, t := range s.transitions {
			if !p.reached[s.index] || p.reached[t.to.index] || from != nil && position(s) < position(from) {
				continue
			}
			step := t.class
			if t.link != nil && (step == nil || !p.crossed[s.index][t.link]) {
				step = t.link
			}
			if s != from || step.index > failed.index {
				failed, from = step, s
			}
		}
	}
	return cmp.Or(failed, p.patterns[0]), from
}

func (p *progress) spell(step *pattern) string {
	return fmt.Sprintf("step %d, %s,", step.index+1, string(p.text[step.at:step.after]))
}

// typeChecker checks an expression against the link types and LL, whatever the data.
type typeChecker struct {
	*progress
	graph    *Graph
	types    []directedLinkType
	overlaps map[[2]*Term]bool
	// leaving and forbidden hold, by a state's index, the links that can leave it, and those that only LL rules out.
	leaving, forbidden map[int][]directedLinkType
}

// directedLinkType is a link type in one direction.
type directedLinkType struct {
	from, to *Term
	move
}

// open reports whether a link type lacks a domain or a range. It would let a wildcard
// lead anywhere, so a wildcard takes such a link only between classes that the data joins by it.
func (a directedLinkType) open() bool { return a.from == nil || a.to == nil }

func (a directedLinkType) matches(link *pattern) bool {
	return link.matchesMove(a.move) && (!a.open() || link != nil && link.name != "")
}

func (a directedLinkType) String() string {
	return (&Link{Label: a.label, Backwards: a.backwards}).Name()
}

// checkTypes fails if no data could match.
func checkTypes(a *automaton, g *Graph) error {
	t := typeChecker{progress: newProgress(a), graph: g, overlaps: map[[2]*Term]bool{}, leaving: map[int][]directedLinkType{}, forbidden: map[int][]directedLinkType{}}
	known := map[linkType]bool{}
	add := func(lt linkType) {
		if !known[lt] {
			known[lt], t.types = true, append(t.types, directedLinkType{lt.from, lt.to, move{lt.label, false}}, directedLinkType{lt.to, lt.from, move{lt.label, true}})
		}
	}
	for _, lt := range g.declared {
		add(lt)
	}
	for _, l := range g.Links {
		add(linkType{l.From.Class, l.Label, l.To.Class})
	}
	t.run()
	if t.accepted() {
		return nil
	}
	return t.explain()
}

// overlap reports whether two classes have a kind in common.
func (t *typeChecker) overlap(a, b *Term) bool {
	if a == nil || b == nil || a == b {
		return true
	}
	shared, known := t.overlaps[[2]*Term{a, b}]
	if !known {
		shared = slices.ContainsFunc(t.graph.classes, func(c *Term) bool { return c.is(a) && c.is(b) })
		t.overlaps[[2]*Term{a, b}] = shared
	}
	return shared
}

func (t *typeChecker) fits(p *pattern, class *Term) bool {
	return p == nil || p.isLink || len(p.terms) == 0 || slices.ContainsFunc(p.terms, func(c *Term) bool { return t.overlap(c, class) })
}

func (t *typeChecker) run() {
	type place struct {
		*state
		by directedLinkType
	}
	var work []place
	seen := map[place]bool{}
	visit := func(p place) {
		if !seen[p] {
			seen[p], t.reached[p.index], work = true, true, append(work, p)
		}
	}
	for _, start := range t.starts {
		visit(place{state: start.to})
	}
	for ; len(work) > 0; work = work[1:] {
		at := work[0]
		for _, next := range t.types {
			switch {
			case !t.fits(at.after, next.from) || !t.overlap(at.by.to, next.from):
				continue
			case !at.by.mayPrecede(next.move):
				t.forbidden[at.index] = append(t.forbidden[at.index], next)
				continue
			}
			if !next.open() {
				t.leaving[at.index] = append(t.leaving[at.index], next)
			}
			for _, tr := range at.transitions {
				if next.matches(tr.link) {
					t.crossed[at.index][tr.link] = true
					if t.fits(tr.class, next.to) {
						visit(place{tr.to, next})
					}
				}
			}
		}
	}
}

func (t *typeChecker) explain() error {
	// Every start was reached, so there is a state to leave from.
	failed, from := t.failure()
	cause := t.spell(failed) + " cannot match"
	if from.after != nil {
		cause = t.spell(failed) + " cannot follow " + t.spell(from.after)
		cause = cause[:len(cause)-1]
	}
	ruledOut := slices.ContainsFunc(t.forbidden[from.index], func(next directedLinkType) bool {
		return slices.ContainsFunc(from.transitions, func(tr transition) bool {
			return !t.reached[tr.to.index] && next.matches(tr.link) && t.fits(tr.class, next.to)
		})
	})
	if ruledOut {
		cause += ": that link may not follow the one before it"
	} else {
		cause += ": no link type leads there"
	}
	options := map[bool][]string{}
	for _, next := range t.leaving[from.index] {
		options[next.backwards] = append(options[next.backwards], next.String()+" (to "+next.to.Name+")")
	}
	fault := t.text.fault(failed.at, diag.Usage, "%s", cause)
	switch {
	case len(options[false]) > 0:
		return fault.Fix("the links from there are %s; ^label walks a link backwards", some(options[false]))
	case len(options[true]) > 0:
		return fault.Fix("no link leaves there, but one can be walked backwards: %s", some(options[true]))
	}
	return fault.Fix("no link meets that class; ontodb draw --sources shows those that there are")
}
