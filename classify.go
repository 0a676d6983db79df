package ontodb

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/app"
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
	// Relations are sorted. The least IRI of a set of equivalent classes stands for it as a child and as a parent.
	Relations []ClassRelation
	// Empty holds the IRIs of the classes that can have no member. In an inconsistent ontology that is all of them.
	Empty        []string
	Inconsistent bool
	// Gaps say why the hierarchy may be incomplete. If there are none, it is complete.
	Gaps     []Gap
	Warnings []string
}

// ClassRelation is a row of a hierarchy. Kind is "direct_subclass" or "equivalent", and the others are IRIs.
type ClassRelation struct{ Kind, Class, Other string }

// Gap is an axiom from which more may follow than is inferred. It has only a Reason if it is the classifier's limit.
type Gap struct {
	File          string
	Line          int
	Axiom, Reason string
}

// Classify computes an ontology's hierarchy from all of its axioms, and needs no database.
func Classify(ctx context.Context, o ClassifyOptions) (*Classification, error) {
	c, err := app.Classify(ctx, app.ClassifyOptions(o))
	if err != nil {
		return nil, err
	}
	result := &Classification{Empty: c.Empty, Inconsistent: c.Inconsistent, Warnings: c.Warnings}
	for _, r := range c.Relations() {
		result.Relations = append(result.Relations, ClassRelation(r))
	}
	for _, gap := range c.Completeness.Gaps {
		result.Gaps = append(result.Gaps, Gap{File: gap.File, Line: gap.Line, Axiom: gap.Text, Reason: gap.Reason})
	}
	return result, nil
}
