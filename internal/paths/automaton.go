package paths

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/notation"
)

// pattern is an atom with its name looked up. A nil *pattern is the wildcard for what an expression leaves out.
type pattern struct {
	*atom
	isLink bool
	// ambiguous says that the name is both a class's and a label's.
	ambiguous bool
	// terms is empty for a wildcard, and for the name of a source.
	terms []*Term
}

func (p *pattern) matchesClass(class *Term) bool {
	return p == nil || len(p.terms) == 0 || slices.ContainsFunc(p.terms, class.is)
}

func (p *pattern) matchesSource(s *Source) bool {
	if p != nil && p.name != "" && len(p.terms) == 0 {
		return s.isNamed(p.name)
	}
	return p.matchesClass(s.Class)
}

func (p *pattern) matchesMove(m move) bool {
	if p == nil {
		return !m.backwards
	}
	return p.backwards == m.backwards && p.matchesClass(m.label)
}

// transition reads a link and the source that it leads to. One that starts a path reads only the source.
type transition struct {
	link, class *pattern
	to          *state
}

// state is the place after a source. That source was matched by the pattern if
// it is a class. If it is a link, the source was left out, and only a link may follow.
type state struct {
	// after is nil before a link that begins the expression.
	after       *pattern
	transitions []transition
	index       int
	accepts     bool
	// loops says that a path which is matched this way must not come round to where it was.
	loops bool
}

// automaton is an expression that is bound to a graph.
type automaton struct {
	*Expression
	patterns []*pattern
	states   []*state
	starts   []transition
	// warnings name the sources that a condition asks for and the graph lacks.
	warnings []string
}

// mostAmbiguous bounds the steps whose readings are tried in every combination.
const mostAmbiguous = 8

// bind looks up an expression's names. If the likelier readings of the ambiguous ones fit no link types, it takes the first others that do.
func bind(e *Expression, g *Graph) (*automaton, error) {
	likeliest, err := bindReading(e, g, nil)
	if err != nil {
		return nil, err
	}
	ambiguous := slices.DeleteFunc(slices.Clone(likeliest.patterns), func(p *pattern) bool { return !p.ambiguous })
	if len(ambiguous) == 0 || checkTypes(likeliest, g) == nil {
		return likeliest, nil
	}
	ambiguous = ambiguous[:min(len(ambiguous), mostAmbiguous)]
	for combination := 1; combination < 1<<len(ambiguous); combination++ {
		swapped := map[*atom]bool{}
		for i, p := range ambiguous {
			swapped[p.atom] = combination&(1<<i) != 0
		}
		a, err := bindReading(e, g, swapped)
		if err == nil && checkTypes(a, g) == nil {
			return a, nil
		}
	}
	return likeliest, nil
}

// bindReading builds the automaton in which the swapped atoms have their less likely reading.
func bindReading(e *Expression, g *Graph, swapped map[*atom]bool) (*automaton, error) {
	a := &automaton{Expression: e}
	for _, atom := range e.atoms {
		p, err := a.lookUp(atom, g, swapped[atom])
		if err != nil {
			return nil, err
		}
		a.patterns = append(a.patterns, p)
		a.states = append(a.states, &state{after: p, index: atom.index, accepts: atom.last, loops: atom.loops})
	}
	for _, s := range a.states {
		for _, atom := range s.after.next {
			if next := a.patterns[atom.index]; next.isLink {
				s.transitions = append(s.transitions, a.along(next)...)
			} else if !s.after.isLink {
				s.transitions = append(s.transitions, transition{class: next, to: a.states[next.index]})
			}
		}
	}
	for _, atom := range e.first {
		if p := a.patterns[atom.index]; p.isLink {
			before := &state{transitions: a.along(p), index: len(a.states), loops: p.loops}
			a.states, a.starts = append(a.states, before), append(a.starts, transition{to: before})
		} else {
			a.starts = append(a.starts, transition{class: p, to: a.states[p.index]})
		}
	}
	return a, nil
}

// along returns the transitions that read a link's pattern.
func (a *automaton) along(link *pattern) (transitions []transition) {
	leftOut := link.last
	for _, atom := range link.next {
		if next := a.patterns[atom.index]; next.isLink {
			leftOut = true
		} else {
			transitions = append(transitions, transition{link, next, a.states[next.index]})
		}
	}
	if leftOut {
		transitions = append(transitions, transition{link: link, to: a.states[link.index]})
	}
	return transitions
}

func spelled(terms []*Term, name string, equal func(a, b string) bool) (found []*Term) {
	for _, t := range terms {
		if equal(t.Name, name) || slices.ContainsFunc(t.spellings, func(s string) bool { return equal(s, name) }) {
			found = append(found, t)
		}
	}
	return found
}

// sameWords compares names in any case, and without regard to what parts their words.
func sameWords(a, b string) bool {
	return strings.EqualFold(joinWords.Replace(a), joinWords.Replace(b))
}

var (
	joinWords = strings.NewReplacer("_", "", " ", "")
	// likenesses are tried in order, so that Organism can be a class and organism a label.
	likenesses = []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold, sameWords}
)

func (a *automaton) lookUp(atom *atom, g *Graph, swapped bool) (*pattern, error) {
	p := &pattern{atom: atom, isLink: atom.kind == linkKind}
	if atom.name != "" && !p.find(g, swapped) {
		return nil, a.unknown(atom, g)
	}
	if atom.condition == nil {
		return p, nil
	}
	return p, atom.condition.eachComparison(func(c *Condition) error {
		if c.Is("source") {
			if (c.Op == Equal || c.Op == Unequal) && !g.hasSource(c.Value) {
				a.warnings = append(a.warnings, fmt.Sprintf("step %d: there is no source %q; %s", atom.index+1, c.Value, g.suggestSource(c.Value)))
			}
			return nil
		}
		if fault := g.data.accept(c); fault != nil {
			return a.text.point(c.at, fault)
		}
		return nil
	})
}

// find looks up a pattern's name. One that is both a class's and a label's is likelier the class, if that has objects.
func (p *pattern) find(g *Graph, swapped bool) bool {
	for _, equal := range likenesses {
		var classes, labels []*Term
		if p.kind != linkKind {
			classes = spelled(g.classes, p.name, equal)
		}
		if p.kind != classKind {
			labels = spelled(g.labels, p.name, equal)
		}
		if len(classes)+len(labels) == 0 {
			continue
		}
		p.isLink, p.ambiguous = len(classes) == 0, len(classes) > 0 && len(labels) > 0
		if p.ambiguous {
			hasObjects := slices.ContainsFunc(g.Sources, func(s *Source) bool { return slices.ContainsFunc(classes, s.Class.is) })
			p.isLink = hasObjects == swapped
		}
		p.terms = classes
		if p.isLink {
			p.terms = labels
		}
		return true
	}
	return p.kind != linkKind && g.hasSource(p.name)
}

func (g *Graph) hasSource(name string) bool {
	return slices.ContainsFunc(g.Sources, func(s *Source) bool { return s.isNamed(name) })
}

func (g *Graph) suggestSource(name string) string {
	sources := make([]*Term, len(g.Sources))
	for i, s := range g.Sources {
		sources[i] = &Term{Name: s.Name}
	}
	return suggest(sources, name)
}

func (a *automaton) unknown(atom *atom, g *Graph) error {
	what := map[atomKind]string{eitherKind: "class or label", classKind: "class", linkKind: "label"}[atom.kind]
	var terms []*Term
	if atom.kind != linkKind {
		terms = g.classes
	}
	if atom.kind != classKind {
		terms = slices.Concat(terms, g.labels)
	}
	return a.text.fault(atom.at, diag.UnknownName, "step %d cannot match: there is no %s %q", atom.index+1, what, atom.name).Fix("%s", suggest(terms, atom.name))
}

// suggest names the terms that are like a name, or else the first few.
func suggest(terms []*Term, name string) string {
	s := notation.NewSuggester(name)
	names := make([]string, len(terms))
	for i, t := range terms {
		names[i] = t.Name
		for _, spelling := range append([]string{t.Name}, t.spellings...) {
			s.Offer(spelling, t.Name)
		}
	}
	if len(names) == 0 {
		return "load some data that has one"
	}
	return cmp.Or(s.Question(), "there are "+some(names))
}

// some lists the first few of some names, each once.
func some(names []string) string {
	const most = 8
	names = slices.Compact(slices.Sorted(slices.Values(names)))
	if len(names) > most {
		names = append(names[:most], "…")
	}
	return strings.Join(names, ", ")
}
