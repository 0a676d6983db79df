package annotation

import (
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/owl"
)

// LogicError is how [Check] declines an ontology that says more of its terms than their
// hierarchy. The inputs are still unread, and it holds what a reasoner needs to go on.
type LogicError struct {
	Ontology *owl.Ontology
	// Annotated is for compiler.Options.
	Annotated map[string]bool
}

func (*LogicError) Error() string {
	return "the ontology has axioms about its terms that need a reasoner"
}

// needsReasoner tells whether a program could find a conflict that its hierarchy does not show.
func needsReasoner(p *compiler.Program, statements []compiler.Statement) bool {
	isLogical := map[string]bool{}
	for _, d := range p.Documents {
		isLogical[d.File] = d.Profile == compiler.OWL
	}
	isTerm := func(a compiler.Atom) bool { return p.Predicate(a.Relation).Term }
	for i := range p.Rules {
		r := &p.Rules[i]
		if isLogical[p.Origins[r.Origin].File] && (slices.ContainsFunc(r.Body, isTerm) || r.Head != nil && isTerm(*r.Head)) {
			return true
		}
	}
	return slices.ContainsFunc(statements, func(s compiler.Statement) bool { return !p.Predicate(s.Relation).Annotation })
}

// ProfileWarnings names the files whose constraints the profile annotations leaves out, though they were
// probably given to be enforced. The largest such file is the ontology of the terms, whose disjointness is not about genes.
func ProfileWarnings(o *owl.Ontology, p *compiler.Program) []string {
	sizes, firstLines, counts := map[string]int{}, map[string]int{}, map[string]int{}
	for i := range o.Axioms {
		a := &o.Axioms[i]
		sizes[a.At.File]++
		if isConstraint(a) {
			counts[a.At.File]++
			if counts[a.At.File] == 1 {
				firstLines[a.At.File] = a.At.Line
			}
		}
	}
	var files []string
	for _, d := range p.Documents {
		if d.Profile == compiler.Annotations {
			files = append(files, d.File)
		}
	}
	if len(files) < 2 {
		return nil
	}
	largest := slices.MaxFunc(files, func(a, b string) int { return sizes[a] - counts[a] - (sizes[b] - counts[b]) })
	var warnings []string
	for _, file := range files {
		if file != largest && counts[file] > 0 {
			warnings = append(warnings, fmt.Sprintf("%s:%d: the profile annotations leaves out this file's disjointness axioms and rules (%d), so they are not checked; "+
				"state them in a file for --rules, as in: A(?g) ^ B(?g) -> owl:Nothing(?g)", file, firstLines[file], counts[file]))
		}
	}
	return warnings
}

// isConstraint recognises a rule, and the ways to say that classes share no member.
func isConstraint(a *owl.Axiom) bool {
	switch a.Kind {
	case owl.DisjointClasses, owl.DisjointUnion, owl.Implication:
		return true
	case owl.SubClassOf, owl.EquivalentClasses:
		return slices.ContainsFunc(a.Classes, func(e owl.Expression) bool {
			return e.Op == owl.Not || e.IRI == "http://www.w3.org/2002/07/owl#Nothing"
		})
	default:
		return false
	}
}
