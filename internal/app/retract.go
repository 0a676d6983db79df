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
	return retract(ctx, target, o, wholeProgram)
}

// RetractBriefly is [Retract] for a caller that does not read the result's Program. It costs no more with a larger ontology.
func RetractBriefly(ctx context.Context, target string, o RetractOptions) (*Difference, error) {
	return retract(ctx, target, o, partialProgram)
}

func retract(ctx context.Context, target string, o RetractOptions, detail detail) (*Difference, error) {
	if len(o.Facts) == 0 && o.Source == "" && !o.Unsupported {
		return nil, diag.New(diag.Usage, "there is nothing to retract").Fix("give facts, --source NAME or --unsupported")
	}
	retraction := edit{kind: store.Retract, dryRun: o.DryRun, detail: detail, options: Options{Release: o.Release}, fill: o.fill}
	return withStore(target, func(s *store.Store) (*Difference, error) { return retraction.commit(ctx, s) })
}

func (o RetractOptions) fill(d *draft) error {
	d.FromScratch = o.Unsupported
	switch {
	case o.Source != "" && !slices.ContainsFunc(d.Files, store.From(o.Source)):
		return errNoSource(d.stored, o.Source)
	case len(o.Facts) > 0:
		if err := withdrawFacts(d, o.Facts, o.Source); err != nil {
			return err
		}
	case o.Source != "":
		withdrawSource(d, o.Source)
	}
	d.result.list(lineRecords(change.LineChanges{Removed: d.Dropped}))
	return nil
}

func withdrawSource(d *draft, source string) {
	d.Withdrawn = d.stored.RecordsIn(store.From(source))
	d.NoteDepartures(d.Withdrawn, nil)
	d.stored.AnnotationLines().EvidenceIn(store.From(source), d.Drop)
}

func errNoSource(v *store.Snapshot, name string) error {
	sources := notation.NewSuggester(name)
	for _, f := range v.Files {
		sources.Offer(f.Source, f.Source)
	}
	return diag.New(diag.UnknownName, "there is no source %s", name).Fix("%s", strings.TrimSpace(sources.Question()+" ontodb info lists the sources"))
}

// withdrawFacts withdraws the statements of some facts, in one source unless that is empty.
func withdrawFacts(d *draft, facts []string, source string) error {
	reading, withdrawn := newReader(d.stored), map[store.Record]bool{}
	inSource := func(name string) bool { return source == "" || name == source }
	for _, text := range sortedSet(facts) {
		records, lines, err := reading.statementsOf(text)
		if err != nil {
			return err
		}
		dropped := len(d.Dropped)
		d.DropLines(lines, func(_ reason.Triple, name string) bool { return inSource(name) })
		if !isFact(text) {
			for _, individual := range slices.Compact(reading.individuals(notation.Name(text))) {
				d.Departing[individual] = true
				d.stored.AnnotationLines().Skipped([]string{d.Terms.Value(individual).Text}, func(e *store.Evidence) {
					if inSource(d.Files[e.FileID].Source) {
						d.Drop(e)
					}
				})
			}
		}
		chosen := slices.DeleteFunc(slices.Clone(records), func(s store.Record) bool { return !inSource(d.Files[s.File].Source) })
		switch {
		case len(chosen) > 0 || len(d.Dropped) > dropped:
		case len(records) > 0:
			return fmt.Errorf("%s %w by the source %s; %s does", text, ErrNotAsserted, source, d.Files[records[0].File].Source)
		default:
			return fmt.Errorf("%s %w%s", text, ErrNotAsserted, reading.whyUnasserted(text, lines))
		}
		for _, s := range chosen {
			if !withdrawn[s] {
				withdrawn[s], d.Withdrawn = true, append(d.Withdrawn, s)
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
	records := r.RecordsAbout(r.individuals(notation.Name(text)), store.Scope{})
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
	support, supported := r.Support(id)
	if !supported {
		return ", and follows from nothing; retract --unsupported removes it"
	}
	var premises []string
	for _, premise := range support {
		premises = append(premises, r.Statement(premise).Fact.String())
	}
	if len(premises) == 0 {
		return "; the ontology's axioms alone give it"
	}
	return "; it follows from " + strings.Join(premises, " and ")
}
