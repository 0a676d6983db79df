package annotation

import (
	"context"
	"io"
	"maps"
	"runtime"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gaf"
)

// UsedTerms returns the ids of the terms that the inputs use, as
// compiler.Options.Annotated wants them. It leaves the inputs to be read again,
// and passes over those that are not GAF or GPAD.
func UsedTerms(ctx context.Context, inputs []*formats.Input) (map[string]bool, error) {
	s, err := surveyAll(ctx, inputs)
	return s.terms, err
}

// survey is what a first pass learns without the ontology.
type survey struct{ terms, negatedGenes map[string]bool }

func newSurvey() survey { return survey{map[string]bool{}, map[string]bool{}} }

// surveyAll reads the inputs side by side, and returns the error of the first that has one.
func surveyAll(ctx context.Context, inputs []*formats.Input) (survey, error) {
	all, errs := newSurvey(), make([]error, len(inputs))
	var (
		wg sync.WaitGroup
		mu sync.Mutex
	)
	running := make(chan struct{}, runtime.GOMAXPROCS(0))
	for i, in := range inputs {
		if in.Format() != formats.GAF && in.Format() != formats.GPAD {
			continue
		}
		wg.Go(func() {
			running <- struct{}{}
			defer func() { <-running }()
			s := newSurvey()
			errs[i] = s.add(ctx, in)
			mu.Lock()
			defer mu.Unlock()
			maps.Copy(all.terms, s.terms)
			maps.Copy(all.negatedGenes, s.negatedGenes)
		})
	}
	wg.Wait()
	for _, err := range errs {
		if err != nil {
			return survey{}, err
		}
	}
	return all, nil
}

func (s survey) add(ctx context.Context, in *formats.Input) error {
	const linesBetweenLooks = 1 << 14
	return in.Preview(func(r io.Reader) error {
		return gaf.Skim(r, gaf.Format(in.Format()), func(l *gaf.Line) error {
			if !l.Comment && l.Fault == "" {
				remember(s.terms, l.Term)
				if l.Negated {
					remember(s.negatedGenes, l.Gene)
				}
			}
			if l.Number%linesBetweenLooks == 0 {
				return ctx.Err()
			}
			return nil
		})
	})
}

func remember(set map[string]bool, s string) {
	if !set[s] {
		set[strings.Clone(s)] = true
	}
}
