package app

import (
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
)

// EmptyClass is a class that can have no member.
type EmptyClass struct {
	// Label is empty unless it says more than the Name.
	IRI, Name, Label string
	// Axioms are those that together leave it empty. [ProveEmpty] fills them in.
	Axioms []compiler.Origin
}

// EmptyClasses finds the unsatisfiable classes of a compiled ontology.
func EmptyClasses(ctx context.Context, p *compiler.Program) ([]EmptyClass, error) {
	finder, err := newFinder(p)
	if err != nil {
		return nil, err
	}
	found, err := finder.EmptyClasses(ctx)
	if err != nil {
		return nil, err
	}
	classes := make([]EmptyClass, len(found))
	for i, class := range found {
		predicate := p.Predicate(class)
		classes[i] = EmptyClass{IRI: predicate.IRI, Name: predicate.Name}
		if predicate.Label != predicate.Name {
			classes[i].Label = strings.Join(strings.Fields(predicate.Label), " ")
		}
	}
	return classes, nil
}

// ProveEmpty gives each of a program's empty classes a minimal set of axioms.
func ProveEmpty(ctx context.Context, p *compiler.Program, classes []EmptyClass) error {
	if len(classes) == 0 {
		return nil
	}
	finder, err := newFinder(p)
	if err != nil {
		return err
	}
	iris := make([]string, len(classes))
	for i := range classes {
		iris[i] = classes[i].IRI
	}
	axioms, err := finder.WhyEmpty(ctx, iris)
	if err != nil {
		return err
	}
	for i := range classes {
		classes[i].Axioms = axioms[i]
	}
	if slices.ContainsFunc(classes, func(c EmptyClass) bool { return len(c.Axioms) == 0 }) {
		return traceEmpty(ctx, p, classes)
	}
	return nil
}

// traceEmpty gives the classes that have no axioms yet those of the rules that empty them.
// It serves a program of an earlier release, which keeps no axioms to search.
func traceEmpty(ctx context.Context, p *compiler.Program, classes []EmptyClass) error {
	traced, err := reason.EmptyClassesContext(ctx, p)
	origins := map[string][]compiler.Origin{}
	for _, class := range traced {
		iri := p.Predicate(class.Relation).IRI
		for _, origin := range class.Origins {
			origins[iri] = append(origins[iri], p.Origins[origin])
		}
	}
	for i := range classes {
		if len(classes[i].Axioms) == 0 {
			classes[i].Axioms = origins[classes[i].IRI]
		}
	}
	return err
}
