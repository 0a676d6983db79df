package annotation

import (
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/owl"
)

// Source is a hierarchy, with what it was made from.
type Source struct {
	*Hierarchy
	// Parsed has its descriptions. It and Program are nil if the ontology is one plain OBO file, which is read by a shortcut.
	Parsed  *owl.Ontology
	Program *compiler.Program
	// HasLogic says that axioms or rules could give conflicts which the hierarchy does not show.
	HasLogic bool
	Warnings []string
}

// ReadSource reads the ontology that some inputs annotate to. It leaves the inputs to be read.
func ReadSource(ctx context.Context, paths []string, inputs []*formats.Input, reading owl.Options, o compiler.Options) (*Source, error) {
	err := requireAnnotations(inputs)
	if err != nil {
		return nil, err
	}
	h := outlineHierarchy(ctx, paths, o)
	if h == nil || !h.earnsProfile(o) {
		o.Annotated, err = UsedTerms(ctx, inputs)
		if err != nil {
			return nil, err
		}
	}
	if h != nil && h.earnsProfile(o) {
		return &Source{Hierarchy: h}, nil
	}
	reading.Describe = true
	parsed, err := owl.Read(ctx, paths, reading)
	if err != nil {
		return nil, err
	}
	o.NoNegation = len(parsed.Documents) == 1
	program, statements, err := compiler.CompileContext(ctx, parsed, o)
	if err != nil {
		return nil, err
	}
	return &Source{
		Hierarchy: FromProgram(program), Parsed: parsed, Program: program, HasLogic: needsReasoner(program, statements),
		Warnings: slices.Concat(parsed.Warnings, ProfileWarnings(parsed, program)),
	}, nil
}

// MentionsTaxa reports whether the ontology's files name a taxon of NCBI, and so may have taxon constraints.
func (s *Source) MentionsTaxa() bool {
	if s.Parsed == nil {
		return s.outlinedTaxa
	}
	return slices.ContainsFunc(s.Parsed.Descriptions, func(d owl.Description) bool { return strings.Contains(d.Value.Text, "NCBITaxon") })
}

// InputNames returns the names under which reports cite the inputs.
func InputNames(inputs []*formats.Input) []string { return fileNames(inputs) }

// ProductDescriber reads the GPI inputs, and leaves them to be read again.
// The function that it returns makes a GPAD line say what a GAF line would.
func ProductDescriber(inputs []*formats.Input) (func(*gaf.Record), error) {
	listed, err := previewProducts(inputs)
	return listed.describe, err
}
