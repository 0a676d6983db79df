package app

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/classify"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// ClassifyOptions say what to classify. Paths may be compressed, and "-" reads Stdin.
type ClassifyOptions struct {
	Ontologies []string
	// OnlyNew leaves out what the axioms state outright.
	OnlyNew bool
	// Format overrides what the content of the files shows.
	Format string
	Stdin  io.Reader
	// SkipImports and Contexts are as in [Schema].
	SkipImports bool
	Contexts    map[string]string
}

// Classification is the hierarchy that an ontology entails for its named classes.
type Classification struct {
	// Groups are the sets of equivalent classes that can have a member. The first is that of owl:Thing.
	Groups []ClassGroup
	// Empty holds the IRIs of the classes that can have no member, sorted. In an inconsistent ontology that is all of them.
	Empty        []string
	Inconsistent bool
	// Inconsistency is the proof of that, if it is Inconsistent.
	Inconsistency *proof.Entailment
	Completeness  Completeness
	Warnings      []string

	names    compiler.Names
	entities []owl.Entity
	// stated is nil unless what is stated is left out.
	stated *statedHierarchy
}

// ClassGroup is a set of equivalent classes.
type ClassGroup struct {
	// Classes are IRIs. The first stands for the group: it is owl:Thing, or else the least.
	Classes []string
	// Parents are the direct ones, as indexes of the groups.
	Parents []int
}

// Classify computes an ontology's hierarchy from all of its axioms, whichever profile a database would give it.
func Classify(ctx context.Context, o ClassifyOptions) (*Classification, error) {
	if len(o.Ontologies) == 0 {
		return nil, diag.New(diag.Usage, "there is no ontology to classify").Fix("give its files")
	}
	options := Options{Ontologies: o.Ontologies, Format: o.Format, Stdin: o.Stdin, Schema: Schema{SkipImports: o.SkipImports, Contexts: o.Contexts}}
	if err := options.validate(); err != nil {
		return nil, err
	}
	ontology, err := owl.Read(ctx, o.Ontologies, options.ontologyReading())
	if err != nil {
		return nil, err
	}
	hierarchy, err := classify.Classify(ctx, ontology.Axioms, classesOf(ontology))
	if err != nil {
		return nil, err
	}
	c := &Classification{Inconsistent: hierarchy.Inconsistent, Warnings: ontology.Warnings, names: compiler.NamesOf(ontology), entities: ontology.Entities}
	c.Empty = slices.DeleteFunc(sortedSet(hierarchy.Empty), isBuiltInClass)
	c.Groups = groupsOf(hierarchy)
	if c.Inconsistent {
		// Everything follows from an inconsistency, whatever else was left out.
		c.Inconsistency, err = explainClaimIn(ctx, ontology, inconsistency)
	} else {
		c.Completeness = c.completeness(ontology, hierarchy.Gaps)
	}
	if err != nil {
		return nil, err
	}
	if o.OnlyNew {
		c.stated = readStatedHierarchy(ontology.Axioms)
		c.dropStatedParents()
	}
	return c, nil
}

func classesOf(ontology *owl.Ontology) []string {
	var classes []string
	for i := range ontology.Entities {
		if e := &ontology.Entities[i]; e.Kind == owl.Class {
			classes = append(classes, e.IRI)
		}
	}
	return classes
}

func isBuiltInClass(iri string) bool { return iri == owl.Thing || iri == owl.Nothing }

func groupsOf(hierarchy *classify.Hierarchy) []ClassGroup {
	if hierarchy.Inconsistent {
		return nil
	}
	groups := make([]ClassGroup, len(hierarchy.Groups))
	for i, g := range hierarchy.Groups {
		slices.Sort(g.Classes)
		groups[i] = ClassGroup{Classes: g.Classes, Parents: g.Parents}
	}
	groups[0] = ClassGroup{Classes: slices.Insert(slices.DeleteFunc(groups[0].Classes, isBuiltInClass), 0, owl.Thing)}
	return groups
}

func (c *Classification) completeness(ontology *owl.Ontology, gaps []classify.Gap) Completeness {
	var result Completeness
	for _, origin := range missingImports(ontology) {
		result.Gaps = append(result.Gaps, Gap{origin, importSkipped})
	}
	for _, gap := range gaps {
		var origin compiler.Origin
		if gap.Axiom >= 0 {
			a := &ontology.Axioms[gap.Axiom]
			origin = compiler.Origin{Text: a.Format(c.Name), File: a.At.File, Line: a.At.Line}
		}
		result.Gaps = append(result.Gaps, Gap{origin, gap.Reason})
	}
	return result
}

// dropStatedParents also drops owl:Thing as a parent, which goes without saying.
func (c *Classification) dropStatedParents() {
	groupOf := make(map[string]int, len(c.Groups))
	for i, g := range c.Groups {
		for _, class := range g.Classes {
			groupOf[class] = i
		}
	}
	for child, parents := range c.stated.parents {
		below, canHaveMember := groupOf[child]
		if !canHaveMember {
			continue
		}
		g := &c.Groups[below]
		for _, parent := range parents {
			g.Parents = slices.DeleteFunc(g.Parents, func(i int) bool { return i == groupOf[parent] })
		}
	}
	for i := range c.Groups {
		c.Groups[i].Parents = slices.DeleteFunc(c.Groups[i].Parents, func(i int) bool { return i == 0 })
	}
}

// Name spells an IRI as facts and proofs do.
func (c *Classification) Name(iri string) string {
	switch iri {
	case owl.Thing:
		return "owl:Thing"
	case owl.Nothing:
		return "owl:Nothing"
	}
	return c.names.Shorten(iri)
}

// Label returns a class's label, if it has one.
func (c *Classification) Label(iri string) string {
	i, found := slices.BinarySearchFunc(c.entities, iri, func(e owl.Entity, iri string) int { return strings.Compare(e.IRI, iri) })
	if !found {
		return ""
	}
	return c.entities[i].Label
}
