package app

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/enrich"
	"github.com/ontodb/ontodb/internal/geneset"
	"github.com/ontodb/ontodb/internal/outfile"
)

// EnrichOptions adjust [Enrich].
type EnrichOptions struct {
	AskOptions
	enrich.Options
	// Population counts whole, annotated or not. The default is the genes that have a line which counts.
	Population *geneset.List
	// Plot is a file to draw the result in. Its name says whether as SVG, PNG or PDF.
	Plot string
}

// EnrichResult is the tests of a study, and what became of its names.
type EnrichResult struct {
	Basis
	*enrich.Result
	Study *geneset.Study
}

// Enrich tests which terms some genes have more or less often than their population.
func Enrich(ctx context.Context, from Annotated, study *geneset.List, o EnrichOptions) (*EnrichResult, error) {
	plotFormat, err := o.validate()
	if err != nil {
		return nil, err
	}
	var counts *geneset.Study
	basis, err := ask(ctx, from, o.AskOptions, func(q *asking) error {
		annotations, err := q.about(q.source.allLines())
		if err != nil {
			return err
		}
		counts, err = annotations.Count(study, o.Population)
		if err != nil {
			return err
		}
		return q.reviewFilter()
	})
	if err != nil {
		return nil, err
	}
	if err := counts.Fault(study); err != nil {
		return nil, err
	}
	basis.Account.Warnings = append(basis.Account.Warnings, counts.Warnings...)
	result := &EnrichResult{Basis: basis, Result: enrich.Run(counts, o.Options), Study: counts}
	if o.Plot != "" {
		err = outfile.Write(o.Plot, func(w io.Writer) error { return result.Plot(w, plotFormat) })
	}
	return result, err
}

// validate finds the mistakes that show before any line is read.
func (o EnrichOptions) validate() (plotFormat string, err error) {
	if err := o.Options.Validate(); err != nil || o.Plot == "" {
		return "", err
	}
	plotFormat, err = enrich.PlotFormat(o.Plot)
	if err != nil {
		return "", err
	}
	return plotFormat, outfile.Check(o.Plot)
}
