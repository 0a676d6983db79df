package app

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// ErrNotAsserted says that no statement makes a fact, so that there is none to retract.
var ErrNotAsserted = errors.New("is not asserted")

// RetractOptions say what to take back.
type RetractOptions struct {
	// Facts are as [DB.Explain] takes them. An individual's name stands for all that is stated with it as the subject.
	Facts []string
	// Source narrows Facts to one source's statements. Alone, it stands for all of them.
	Source string
	// Unsupported also removes the facts that a SQL DELETE has left without support.
	Unsupported bool
	// Release labels the change.
	Release string
	DryRun  bool
}

// Retract removes statements, and whatever has no other support. The removal of one that a foreign key needs is put off.
func Retract(ctx context.Context, target string, o RetractOptions) (*Difference, error) {
	if len(o.Facts) == 0 && o.Source == "" && !o.Unsupported {
		return nil, diag.New(diag.Usage, "there is nothing to retract").Fix("give facts, --source NAME or --unsupported")
	}
	return plainRevision(ctx, target, Options{Release: o.Release}, store.Retract, o.DryRun, func(r *revision) error {
		r.FromScratch = o.Unsupported
		if o.Source != "" && !slices.ContainsFunc(r.Files, store.From(o.Source)) {
			return errNoSource(r.Stored, o.Source)
		}
		if len(o.Facts) > 0 {
			if err := r.withdrawFacts(o.Facts, o.Source); err != nil {
				return err
			}
		} else if o.Source != "" {
			r.Withdrawn = r.Stored.RecordsIn(store.From(o.Source))
			for _, s := range r.Withdrawn {
				r.Departing[s.Subject] = true
			}
			r.Stored.EvidenceIn(store.From(o.Source), r.Drop)
		}
		r.listLines(change.LineChanges{Removed: r.Dropped})
		return nil
	})
}

func errNoSource(v *store.Snapshot, name string) error {
	sources := notation.NewSuggester(name)
	for _, f := range v.Files {
		sources.Offer(f.Source, f.Source)
	}
	return diag.New(diag.UnknownName, "there is no source %s", name).Fix("%s", strings.TrimSpace(sources.Question()+" ontodb info lists the sources"))
}

// withdrawFacts withdraws the statements of some facts, in one source unless that is empty.
func (r *revision) withdrawFacts(facts []string, source string) error {
	reading, withdrawn := newReader(r.Stored), map[store.Record]bool{}
	inSource := func(name string) bool { return source == "" || name == source }
	for _, text := range slices.Compact(slices.Sorted(slices.Values(facts))) {
		records, lines, err := reading.statementsOf(text)
		if err != nil {
			return err
		}
		dropped := len(r.Dropped)
		r.DropLines(lines, func(_ reason.Triple, name string) bool { return inSource(name) })
		if !isFact(text) {
			for _, individual := range slices.Compact(reading.individuals(notation.Name(text))) {
				r.Departing[individual] = true
				r.Stored.Skipped([]string{r.Terms.Value(individual).Text}, func(e *store.Evidence) {
					if inSource(r.Files[e.FileID].Source) {
						r.Drop(e)
					}
				})
			}
		}
		chosen := slices.DeleteFunc(slices.Clone(records), func(s store.Record) bool { return !inSource(r.Files[s.File].Source) })
		switch {
		case len(chosen) > 0 || len(r.Dropped) > dropped:
		case len(records) > 0:
			return fmt.Errorf("%s %w by the source %s; %s does", text, ErrNotAsserted, source, r.Files[records[0].File].Source)
		default:
			return fmt.Errorf("%s %w%s", text, ErrNotAsserted, reading.whyUnasserted(text, lines))
		}
		for _, s := range chosen {
			if !withdrawn[s] {
				withdrawn[s], r.Withdrawn = true, append(r.Withdrawn, s)
			}
		}
	}
	return nil
}

// statementsOf returns the standing statements of a fact or about an individual, and the facts whose annotation lines go with them.
func (r reader) statementsOf(text string) ([]store.Record, []reason.Triple, error) {
	if isFact(text) {
		t, err := r.resolve(text)
		if err != nil {
			return nil, nil, err
		}
		return r.RecordsOf([]reason.Triple{t})[r.Terms.Key(t)], []reason.Triple{t}, nil
	}
	records := r.RecordsAbout(r.individuals(notation.Name(text)), false, false)
	facts := make([]reason.Triple, len(records))
	for i, s := range records {
		facts[i] = s.Triple
	}
	return records, facts, nil
}

func isFact(text string) bool {
	return strings.Contains(text, "(") && !strings.HasSuffix(text, "'") && !strings.HasSuffix(text, ">")
}

func (r reader) whyUnasserted(text string, facts []reason.Triple) string {
	if !isFact(text) {
		return " to be or to have anything"
	}
	id, holds := r.find(facts[0])
	if !holds {
		return r.hint(facts[0])
	}
	supports := r.Supports(id)
	if len(supports) == 0 {
		return ", and follows from nothing; retract --unsupported removes it"
	}
	var premises []string
	for _, premise := range supports[0] {
		premises = append(premises, r.Statement(premise).Fact.String())
	}
	if len(premises) == 0 {
		return "; the ontology's axioms alone give it"
	}
	return "; it follows from " + strings.Join(premises, " and ")
}
