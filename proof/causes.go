package proof

import (
	"slices"
	"strings"
)

// Cause is what some violations have in common.
type Cause struct {
	Kind ViolationKind
	// Axiom is the text of the constraint that they break. It is empty for statements that are wrong by themselves.
	Axiom string
	// Terms are the classes and properties of those statements, each once.
	Terms      []string
	Violations int
}

// Causes counts violations by their kind and the axiom that they break, the most frequent first.
func Causes(violations []Violation) []Cause {
	type identity struct {
		kind  ViolationKind
		axiom string
	}
	var causes []Cause
	indexes, listed := map[identity]int{}, map[identity]map[string]bool{}
	for _, v := range violations {
		axioms := make([]string, len(v.Axioms))
		for i, origin := range v.Axioms {
			axioms[i] = origin.Text
		}
		id := identity{v.Kind, strings.Join(axioms, "; ")}
		if listed[id] == nil {
			indexes[id], listed[id] = len(causes), map[string]bool{}
			causes = append(causes, Cause{Kind: id.kind, Axiom: id.axiom})
		}
		cause := &causes[indexes[id]]
		cause.Violations++
		for _, s := range v.Statements {
			if term := s.Fact.Predicate; term != "" && !listed[id][term] {
				listed[id][term] = true
				cause.Terms = append(cause.Terms, term)
			}
		}
	}
	slices.SortStableFunc(causes, func(a, b Cause) int { return b.Violations - a.Violations })
	return causes
}
