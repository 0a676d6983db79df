// Package justify finds a minimal set of the user's axioms from which something follows: a justification.
//
// The reasoners keep no record of why they derived a thing, so they are asked as a black box. The search
// cuts out the module of the axioms that can matter, and shrinks it until no axiom can go. Each set that it
// returns is one that a reasoner has confirmed. Another minimal set may be smaller.
package justify

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/axiomcodec"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// Finder searches the axioms of one ontology. It is not safe for concurrent use.
type Finder struct {
	program *compiler.Program
	axioms  []owl.Axiom
	modules *moduleIndex
	name    func(iri string) string
	// predicates finds the classes and properties with an IRI: two, if it is punned.
	predicates map[string][]*compiler.Predicate
	// steps remembers the axioms of each shape of step.
	steps map[string][]compiler.Origin
}

// New returns a finder over the axioms that a program keeps, or that its rules show.
func New(p *compiler.Program) (*Finder, error) {
	axioms, err := axiomcodec.Decode(p.Logic)
	if err != nil {
		return nil, err
	}
	return Over(p, append(axioms, axiomsOfRules(p)...)), nil
}

// Over returns a finder over the given axioms. The program only names their terms.
func Over(p *compiler.Program, axioms []owl.Axiom) *Finder {
	return &Finder{program: p, axioms: axioms, steps: map[string][]compiler.Origin{}}
}

// prepare builds the indexes, which only a search needs.
func (f *Finder) prepare() {
	if f.modules != nil {
		return
	}
	f.modules, f.name = newModuleIndex(f.axioms), f.program.AxiomNamer()
	f.predicates = make(map[string][]*compiler.Predicate, len(f.program.Predicates))
	for i := range f.program.Predicates {
		if q := &f.program.Predicates[i]; !q.Hidden {
			f.predicates[q.IRI] = append(f.predicates[q.IRI], q)
		}
	}
	f.modules.assertions = slices.DeleteFunc(f.modules.assertions, f.isAnnotation)
}

func (f *Finder) isAnnotation(index int) bool {
	a := &f.axioms[index]
	if a.Kind != owl.PropertyAssertion {
		return false
	}
	iri := a.Properties[0].IRI
	return owl.IsBuiltinAnnotation(iri) || slices.ContainsFunc(f.predicates[iri], func(q *compiler.Predicate) bool { return q.Annotation })
}

// oracle reports whether some axioms are enough.
type oracle func(axioms []owl.Axiom) (bool, error)

// search returns the indexes of a minimal set of axioms that is enough, among those that can bear on some terms.
// It uses assertions only if it must: where individuals contradict the ontology, anything would follow from them.
func (f *Finder) search(terms []string, enough oracle) (set []int, found bool, err error) {
	f.prepare()
	set, found, err = f.shrink(f.modules.cut(terms, nil), enough)
	if found || err != nil || len(f.modules.assertions) == 0 {
		return set, found, err
	}
	return f.shrink(f.modules.cut(terms, f.modules.assertions), enough)
}

// firstPrefix is how many candidates are tried first. Most justifications lie near the start of a module.
const firstPrefix = 32

// shrink returns a minimal subset of the candidates that is enough, in their order. It prefers early ones.
func (f *Finder) shrink(candidates []int, enough oracle) (set []int, found bool, err error) {
	holds := func(indexes []int) bool {
		if err != nil {
			return true
		}
		var yes bool
		yes, err = enough(f.pick(indexes))
		return yes || err != nil
	}
	size := min(firstPrefix, len(candidates))
	for !holds(candidates[:size]) {
		if size == len(candidates) {
			return nil, false, nil
		}
		size = min(4*size, len(candidates))
	}
	if !holds(nil) {
		set = quickXplain(nil, candidates[:size], holds)
	}
	if err != nil {
		return nil, false, err
	}
	return set, true, nil
}

// quickXplain is Junker's algorithm. It returns a minimal subset of the candidates that holds together with
// kept, given that kept alone does not and that all together do. For k of n it asks about 2k·log(n/k) times.
func quickXplain(kept, candidates []int, holds func([]int) bool) []int {
	if len(candidates) <= 1 {
		return candidates
	}
	early, late := candidates[:len(candidates)/2], candidates[len(candidates)/2:]
	if holds(slices.Concat(kept, early)) {
		return quickXplain(kept, early, holds)
	}
	late = quickXplain(slices.Concat(kept, early), late, holds)
	if holds(slices.Concat(kept, late)) {
		return late
	}
	return slices.Concat(quickXplain(slices.Concat(kept, late), early, holds), late)
}

// pick returns axioms in the ontology's order, so that an oracle's answer depends on the set alone.
func (f *Finder) pick(indexes []int) []owl.Axiom {
	axioms := make([]owl.Axiom, len(indexes))
	for i, index := range slices.Sorted(slices.Values(indexes)) {
		axioms[i] = f.axioms[index]
	}
	return axioms
}

func (f *Finder) origin(index int) compiler.Origin {
	a := &f.axioms[index]
	origin := compiler.Origin{Text: a.Text, File: a.At.File, Line: a.At.Line}
	if origin.Text == "" {
		origin.Text = a.Format(f.name)
	}
	return origin
}

// origins lists each once, though several rules may stand for one axiom.
func (f *Finder) origins(set []int) []compiler.Origin {
	var origins []compiler.Origin
	for _, a := range f.describe(set) {
		origins = append(origins, a.Origin)
	}
	return origins
}

func (f *Finder) describe(set []int) []proof.Axiom {
	axioms := []proof.Axiom{}
	for _, index := range set {
		origin := f.origin(index)
		if !slices.ContainsFunc(axioms, func(a proof.Axiom) bool { return a.Origin == origin }) {
			axioms = append(axioms, proof.Axiom{Origin: origin, Terms: f.labelled(&f.axioms[index])})
		}
	}
	return axioms
}

// labelled lists the terms of an axiom that have a label.
func (f *Finder) labelled(a *owl.Axiom) []proof.Term {
	var terms []proof.Term
	eachTerm(a, func(iri string) {
		for _, q := range f.predicates[iri] {
			term := proof.Term{ID: q.Name, Label: q.Label}
			if q.Label != "" && !slices.Contains(terms, term) {
				terms = append(terms, term)
			}
		}
	})
	return terms
}
