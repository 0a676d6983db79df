package justify

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/classify"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/owl"
)

// EmptyClasses lists the program's classes that can have no member. Where
// the classifier may miss some, it adds those that the rules show to be empty.
func (f *Finder) EmptyClasses(ctx context.Context) ([]compiler.Relation, error) {
	if f.program.Logic == "" || !slices.ContainsFunc(f.program.Rules, mayContradict) {
		return f.emptyByRules(ctx)
	}
	hierarchy, err := f.classifyTerms(ctx)
	if err != nil {
		return nil, err
	}
	var empty []compiler.Relation
	if len(hierarchy.Gaps)+len(f.program.Incomplete()) > 0 {
		empty, err = f.emptyByRules(ctx)
	}
	slices.Sort(hierarchy.Empty)
	for i := range f.program.Predicates {
		q := &f.program.Predicates[i]
		_, found := slices.BinarySearch(hierarchy.Empty, q.IRI)
		if q.IsClass() && !q.Hidden && (found || hierarchy.Inconsistent) {
			empty = append(empty, compiler.Positive(i))
		}
	}
	slices.Sort(empty)
	return slices.Compact(empty), err
}

// mayContradict reports whether a rule can begin a contradiction among positive facts.
func mayContradict(r compiler.Rule) bool {
	denies := r.Kind == compiler.Deny || r.Head != nil && r.Head.Relation.Negated()
	return denies && !slices.ContainsFunc(r.Body, func(a compiler.Atom) bool { return a.Relation.Negated() })
}

func (f *Finder) emptyByRules(ctx context.Context) ([]compiler.Relation, error) {
	found, err := reason.EmptyClassesContext(ctx, f.program)
	empty := make([]compiler.Relation, len(found))
	for i, class := range found {
		empty[i] = class.Relation
	}
	return empty, err
}

// classifyTerms uses the assertions only if a class names an individual, and if they are consistent.
// A database keeps a conflict among individuals, which empties no class there.
func (f *Finder) classifyTerms(ctx context.Context) (*classify.Hierarchy, error) {
	if slices.ContainsFunc(f.axioms, namesIndividual) {
		hierarchy, err := classify.Classify(ctx, f.axioms, nil)
		if err != nil || !hierarchy.Inconsistent {
			return hierarchy, err
		}
	}
	return classify.Classify(ctx, slices.DeleteFunc(slices.Clone(f.axioms), func(a owl.Axiom) bool { return isAssertion(&a) }), nil)
}

func namesIndividual(a owl.Axiom) (found bool) {
	walk(a.Classes, func(e *owl.Expression) { found = found || len(e.Values) > 0 && e.Values[0].Datatype == "" })
	return found
}

// WhyEmpty returns the axioms that leave each of some classes without a member, in the order of the files.
// The classes are IRIs. One of which it finds no proof gets no axioms.
func (f *Finder) WhyEmpty(ctx context.Context, classes []string) ([][]compiler.Origin, error) {
	f.prepare()
	search := emptySearch{Finder: f, wanted: map[string]bool{}, sets: map[string][]int{}}
	for _, class := range classes {
		search.wanted[class] = true
	}
	origins := make([][]compiler.Origin, len(classes))
	for i, class := range classes {
		set, err := search.justify(ctx, class)
		if err != nil {
			return nil, err
		}
		origins[i] = f.origins(slices.Sorted(slices.Values(set)))
	}
	return origins, nil
}

// emptySearch builds one empty class's justification on another's, since one faulty axiom can empty thousands.
type emptySearch struct {
	*Finder
	wanted map[string]bool
	// sets has nil for a class whose search is under way.
	sets map[string][]int
}

func (s emptySearch) justify(ctx context.Context, class string) ([]int, error) {
	if set, begun := s.sets[class]; begun {
		return set, nil
	}
	s.sets[class] = nil
	claim := Claim{Sub: class, Super: owl.Nothing}
	candidates, err := s.throughAnother(ctx, class)
	if err != nil {
		return nil, err
	}
	set, found, err := s.shrink(candidates, entailing(ctx, claim))
	if !found && err == nil {
		set, _, err = s.searchClaim(ctx, claim)
	}
	s.sets[class] = set
	return set, err
}

// throughAnother returns an axiom that ties a class to another empty one, and the justification of that one.
func (s emptySearch) throughAnother(ctx context.Context, class string) ([]int, error) {
	for _, index := range s.modules.waiting[class] {
		a := &s.axioms[index]
		if len(a.Classes) != 2 || a.Classes[0].IRI != class || a.Kind == owl.DisjointClasses {
			continue
		}
		var others []string
		eachTerm(a, func(iri string) {
			if s.wanted[iri] {
				others = append(others, iri)
			}
		})
		for _, other := range others {
			set, err := s.justify(ctx, other)
			if err != nil || slices.Contains(set, index) {
				return set, err
			}
			if len(set) > 0 {
				return append([]int{index}, set...), nil
			}
		}
	}
	return nil, nil
}
