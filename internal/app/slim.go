package app

import (
	"cmp"
	"context"
	"io"
	"os"
	"strings"
	"time"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/geneset"
)

// SlimOptions adjust [Slim].
type SlimOptions struct {
	AskOptions
	geneset.SlimOptions
}

// SlimResult is how the annotations fall into a slim.
type SlimResult struct {
	Basis
	*geneset.Slim
	hierarchy *annotation.Hierarchy
}

// Slim maps the annotations to a subset of the terms. That is a file if there is one of its name, and else one of the ontology's own.
func Slim(ctx context.Context, from Annotated, subset string, o SlimOptions) (*SlimResult, error) {
	listed, err := readSubset(ctx, subset, o.Stdin)
	if err != nil {
		return nil, err
	}
	result := &SlimResult{}
	basis, err := ask(ctx, from, o.AskOptions, func(q *asking) error {
		terms, err := q.slimTerms(subset, listed)
		if err != nil {
			return err
		}
		annotations, err := q.about(q.source.allLines())
		if err != nil {
			return err
		}
		result.hierarchy = q.hierarchy
		result.Slim, err = annotations.Slim(terms, o.SlimOptions)
		if err != nil {
			return err
		}
		return q.reviewFilter()
	})
	if err != nil {
		return nil, err
	}
	result.Basis = basis
	return result, nil
}

// readSubset returns nil for the name of one of the ontology's own.
func readSubset(ctx context.Context, subset string, stdin io.Reader) (*geneset.List, error) {
	if subset == "" {
		return nil, diag.New(diag.Usage, "there is no slim to map to").Fix("add --subset with a name such as goslim_generic, or with a file")
	}
	info, err := os.Stat(subset)
	isFile := subset == "-" || err == nil && !info.IsDir() || strings.ContainsAny(subset, `./\`)
	if !isFile {
		return nil, nil
	}
	return geneset.ReadSubset(ctx, subset, stdin)
}

// slimTerms finds the terms of a list, or if that is nil, of the subset with a name.
func (q *asking) slimTerms(name string, listed *geneset.List) ([]annotation.TermIndex, error) {
	finder := q.source.termFinder("")
	if listed == nil {
		notes, err := q.source.subsets()
		if err != nil {
			return nil, err
		}
		listed, err = finder.Subset(name, notes)
		if err != nil {
			return nil, err
		}
	}
	terms, warnings, err := finder.FindAll(listed)
	q.warnings = append(q.warnings, warnings...)
	return terms, err
}

// WriteGAF writes each mapped line as GAF 2.2, under its nearest slim terms or under all.
// If the lines lack something that GAF requires, it writes them all, and then returns an error that says what.
func (r *SlimResult) WriteGAF(w io.Writer, all bool) error {
	out := annotation.NewMappedGAFWriter(w, r.hierarchy, time.Now())
	for _, line := range r.Lines {
		for _, term := range line.Terms(all) {
			if err := out.WriteAt(&line.Annotation, line.Product, term.Term.ID); err != nil {
				return err
			}
		}
	}
	return cmp.Or(out.Flush(), out.Invalid())
}
