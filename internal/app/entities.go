package app

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/entity"
	"github.com/ontodb/ontodb/internal/notation"
)

// entityClasses returns the classes that s wants entity views of.
func (s Schema) entityClasses(p *compiler.Program) ([]compiler.Relation, error) {
	var classes []compiler.Relation
	for _, name := range withoutNone(s.Entities) {
		class, err := notation.ClassFlag(p, name, "--entity")
		if err != nil {
			return nil, err
		}
		classes = append(classes, class)
	}
	return classes, nil
}

// chooseEntities gives a new Program the entity views that s names.
func (s Schema) chooseEntities(p *compiler.Program) error {
	classes, err := s.entityClasses(p)
	if err != nil {
		return err
	}
	p.Entities, err = entity.Views(p, classes)
	return err
}

// entitiesDiffer reports whether s names other entities than a stored Program has.
func (s Schema) entitiesDiffer(p *compiler.Program) (bool, error) {
	wanted, err := s.entityClasses(p)
	if err != nil || len(s.Entities) == 0 {
		return false, err
	}
	var stored []compiler.Relation
	for _, view := range p.Entities {
		stored = append(stored, view.Class)
	}
	slices.Sort(wanted)
	slices.Sort(stored)
	return !slices.Equal(slices.Compact(wanted), stored), nil
}

// carryEntities gives the next Program the entity views that the command names, or else those of the stored one, with the columns that they now have.
func (r recompiler) carryEntities(next *compiler.Program) error {
	if len(r.options.Schema.Entities) > 0 {
		return r.options.Schema.chooseEntities(next)
	}
	old := r.stored.Program
	var classes []compiler.Relation
	for _, view := range old.Entities {
		if next.Has(view.Class) {
			classes = append(classes, view.Class)
		} else {
			r.result.warn("the view %s goes with its class %s; name the classes that are to have one with --entity", view.Name, old.Name(view.Class))
		}
	}
	var err error
	next.Entities, err = entity.Views(next, classes)
	return err
}

func sameEntity(a, b compiler.EntityView) bool {
	return a.Name == b.Name && a.Class == b.Class && slices.Equal(a.Properties, b.Properties)
}
