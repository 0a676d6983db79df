package app

import (
	"context"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
)

// EmptyClass is a class that can have no member.
type EmptyClass struct {
	// Label is empty unless it says more than the Name.
	Name, Label string
	// Axioms are those that together leave it empty.
	Axioms []compiler.Origin
}

// EmptyClasses finds the unsatisfiable classes of a compiled ontology. It fails only if ctx ends.
func EmptyClasses(ctx context.Context, p *compiler.Program) ([]EmptyClass, error) {
	found, err := reason.EmptyClassesContext(ctx, p)
	classes := make([]EmptyClass, len(found))
	for i, empty := range found {
		predicate := p.Predicate(empty.Relation)
		classes[i].Name = predicate.Name
		if predicate.Label != predicate.Name {
			classes[i].Label = strings.Join(strings.Fields(predicate.Label), " ")
		}
		for _, origin := range empty.Origins {
			classes[i].Axioms = append(classes[i].Axioms, p.Origins[origin])
		}
	}
	return classes, err
}
