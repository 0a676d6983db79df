package change

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/owl"
)

// Renames says which classes and properties of a stored Program have given way to others in a new one.
type Renames struct {
	// Chosen are the user's, and Stated the ontology's. Each maps a stored relation to a new one.
	Chosen, Stated map[compiler.Relation]compiler.Relation
	// Unfollowed says, of a term that the ontology replaces, why its statements cannot follow.
	Unfollowed map[compiler.Relation]string
}

// Has reports whether the statements of a stored relation go to another.
func (r Renames) Has(old compiler.Relation) bool {
	_, chosen := r.Chosen[old]
	_, stated := r.Stated[old]
	return chosen || stated
}

// FindRenames follows an ontology's replacements from each term of the old Program that the user has not chosen a new one for.
func FindRenames(old, next *compiler.Program, replacements []owl.Replacement, chosen map[compiler.Relation]compiler.Relation) Renames {
	r := Renames{Chosen: chosen, Stated: map[compiler.Relation]compiler.Relation{}, Unfollowed: map[compiler.Relation]string{}}
	if len(replacements) == 0 {
		return r
	}
	chains := newReplacementChains(next, replacements)
	for from, to := range chosen {
		chains.chosen[termOf(old.Predicate(from))] = to
	}
	for i := range old.Predicates {
		relation, q := compiler.Positive(i), &old.Predicates[i]
		if q.Hidden || len(chains.successors[q.IRI]) == 0 || r.Has(relation) {
			continue
		}
		if heir, obstacle := chains.follow(q); obstacle == "" {
			r.Stated[relation] = heir
		} else {
			r.Unfollowed[relation] = obstacle
		}
	}
	return r
}

// term identifies a predicate across programs. One IRI may name both a class and a property.
type term struct {
	iri     string
	isClass bool
}

func termOf(q *compiler.Predicate) term { return term{q.IRI, q.IsClass()} }

// replacementChains leads from an IRI to the term of a Program that has taken its place.
type replacementChains struct {
	names      *compiler.Names
	successors map[string][]owl.Replacement
	// terms are the Program's, and chosen gives the user's choice for a former one.
	terms, chosen map[term]compiler.Relation
}

func newReplacementChains(p *compiler.Program, replacements []owl.Replacement) replacementChains {
	c := replacementChains{&p.Names, map[string][]owl.Replacement{}, map[term]compiler.Relation{}, map[term]compiler.Relation{}}
	for _, r := range replacements {
		repeats := func(known owl.Replacement) bool { return known.New == r.New }
		if r.Old != r.New && !slices.ContainsFunc(c.successors[r.Old], repeats) {
			c.successors[r.Old] = append(c.successors[r.Old], r)
		}
	}
	for i := range p.Predicates {
		if q := &p.Predicates[i]; !q.Hidden {
			c.terms[termOf(q)] = compiler.Positive(i)
		}
	}
	return c
}

// follow returns the last term of q's kind on its chain of replacements, or else says why there is none.
func (c replacementChains) follow(q *compiler.Predicate) (heir compiler.Relation, obstacle string) {
	first := c.successors[q.IRI][0].At
	replaced := fmt.Sprintf("%s:%d: %s is replaced by", first.File, first.Line, q.Name)
	at, found, seen := termOf(q), false, map[string]bool{q.IRI: true}
	for len(c.successors[at.iri]) == 1 {
		at.iri = c.successors[at.iri][0].New
		if chosen, ok := c.chosen[at]; ok {
			return chosen, ""
		}
		if seen[at.iri] {
			return 0, replaced + " terms that replace each other in a circle"
		}
		seen[at.iri] = true
		if relation, ok := c.terms[at]; ok {
			heir, found = relation, true
		}
	}
	_, isOtherKind := c.terms[term{at.iri, !at.isClass}]
	switch several := c.successors[at.iri]; {
	case found:
		return heir, ""
	case len(several) > 1:
		names := make([]string, len(several))
		for i, r := range several {
			names[i] = c.names.Shorten(r.New)
		}
		return 0, replaced + " several terms, " + strings.Join(names, " and ")
	case isOtherKind:
		return 0, fmt.Sprintf("%s %s, which is no %s", replaced, c.names.Shorten(at.iri), q.Kind())
	}
	return 0, fmt.Sprintf("%s %s, which the ontology lacks", replaced, c.names.Shorten(at.iri))
}
