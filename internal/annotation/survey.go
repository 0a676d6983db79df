package annotation

import (
	"context"
	"io"
	"maps"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gaf"
)

// UsedTerms returns the ids of the terms that the inputs use, as
// compiler.Options.Annotated wants them. It leaves the inputs to be read again,
// and passes over those that hold no annotations.
func UsedTerms(ctx context.Context, inputs []*formats.Input) (map[string]bool, error) {
	s, err := surveyAll(ctx, inputs, new(atomic.Bool))
	return s.terms, err
}

// firstPass is what a first pass learns without the ontology.
type firstPass struct {
	terms   map[string]bool
	denials []negatedPair
}

// negatedPair is the gene and the term of a NOT line, as written.
type negatedPair struct{ gene, term string }

func newSurvey() *firstPass { return &firstPass{terms: map[string]bool{}} }

// surveyAll reads the inputs side by side, and returns the error of the first that has one.
// It stops collecting terms once enoughTerms is set.
func surveyAll(ctx context.Context, inputs []*formats.Input, enoughTerms *atomic.Bool) (firstPass, error) {
	all, errs := newSurvey(), make([]error, len(inputs))
	var (
		wg sync.WaitGroup
		mu sync.Mutex
	)
	running := make(chan struct{}, runtime.GOMAXPROCS(0))
	for i, in := range inputs {
		if !in.Format().IsAnnotation() || in.Format() == formats.GPI {
			continue
		}
		wg.Go(func() {
			running <- struct{}{}
			defer func() { <-running }()
			s := newSurvey()
			errs[i] = s.add(ctx, in, enoughTerms)
			mu.Lock()
			defer mu.Unlock()
			maps.Copy(all.terms, s.terms)
			all.denials = append(all.denials, s.denials...)
		})
	}
	wg.Wait()
	for _, err := range errs {
		if err != nil {
			return firstPass{}, err
		}
	}
	if len(all.denials) == 0 {
		return *all, nil
	}
	// A NOT line on a form denies its gene.
	listed, err := previewProducts(inputs)
	for _, d := range slices.Clone(all.denials) {
		if gene := listed.geneOf(d.gene); gene != d.gene {
			all.denials = append(all.denials, negatedPair{gene, d.term})
		}
	}
	return *all, err
}

func (s *firstPass) add(ctx context.Context, in *formats.Input, enoughTerms *atomic.Bool) error {
	const linesBetweenLooks = 1 << 14
	return in.Preview(func(r io.Reader) error {
		return gaf.Skim(r, gaf.Format(in.Format()), func(l *gaf.Line) error {
			if !l.Comment && l.Fault == "" {
				if !enoughTerms.Load() && !s.terms[l.Term] {
					s.terms[strings.Clone(l.Term)] = true
				}
				if l.Negated {
					s.denials = append(s.denials, negatedPair{strings.Clone(l.Gene), strings.Clone(l.Term)})
				}
			}
			if l.Number%linesBetweenLooks == 0 {
				return ctx.Err()
			}
			return nil
		})
	})
}
