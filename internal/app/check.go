package app

import (
	"context"
	"errors"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
)

// Check returns what [Load] would find in a new database, and needs none.
// Conflicts and violations are no error.
func Check(ctx context.Context, o Options) (*Result, error) {
	if len(o.Ontologies) == 0 && !o.Declare {
		return nil, diag.New(diag.Usage, "there is no ontology to check against").Fix("add --ontology FILE")
	}
	o.Strict = false
	in, err := openInputs(ctx, o)
	if err != nil {
		return nil, err
	}
	defer in.close()
	in.ontology.logicAlone = true
	annotationFiles := len(in.annotations.files)
	if o.Annotations.Baseline != "" && annotationFiles == 0 {
		return nil, errNoBaseline()
	}

	if annotationFiles > 0 && annotationFiles == len(in.data.files) && len(o.Schema.Rules) == 0 && !o.readsDatabase() {
		result, err := checkAnnotations(ctx, in)
		logic, declined := errors.AsType[*annotation.LogicError](err)
		if !declined {
			return result, err
		}
		in.ontology.parsed, in.ontology.annotated = logic.Ontology, logic.Annotated
		choices, _ := o.Schema.options()
		if err := in.ontology.compile(ctx, choices); err != nil {
			return nil, err
		}
	} else if err := in.read(ctx, (*ontologyFiles).build); err != nil {
		return nil, err
	}

	in.annotations.counterparts = true
	result, err := loadNew(ctx, in, "", func(*store.Delta) error { return nil })
	if errors.Is(err, ErrRefused) {
		return result, nil
	}
	return result, err
}

// checkAnnotations checks annotation files alone, deriving only what a conflict needs.
// It returns an [annotation.LogicError] if that would miss some.
func checkAnnotations(ctx context.Context, in *inputs) (*Result, error) {
	o, result := in.options, &Result{}
	choices, _ := o.Schema.options()
	reading := o.ontologyReading()
	report, err := annotation.Check(ctx, o.Ontologies, in.annotations.files, annotation.CheckOptions{
		Schema: choices, Stdin: o.Stdin, Imports: reading.Imports, Contexts: reading.Contexts,
		Warn:        func(warnings ...string) { result.Warnings = append(result.Warnings, warnings...) },
		ReadOptions: in.annotations.readOptions(nil), Query: in.annotations.query,
	})
	if err != nil {
		return nil, err
	}
	result.Annotations = report
	result.warnOfSignedRelations(report.Followed)
	if result.hasMalformedLines() && !o.SkipInvalid {
		return result, ErrMalformed
	}
	return result, nil
}
