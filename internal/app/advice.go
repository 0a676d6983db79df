package app

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/proof"
)

// Advice is the way forward from a refusal: the choices under which every statement is taken as it is.
//
// The functions that give it take the arguments of the refused call, and its violations. They read the files again,
// rehearse the call with those choices, and write nothing. They return nil if some violation stays whatever is chosen.
type Advice struct {
	// Relaxations are the choices.
	Relaxations []proof.Relaxation
	// Obstacle says why they are not known to be enough. It is empty if the rehearsal succeeded.
	Obstacle string
	// Conflicts counts the contradictions that would come with the statements.
	Conflicts int

	// Migration, unless it is empty, holds the arguments of an ontodb migrate that must come first.
	Migration []string
	// Add holds the words to add to the refused command line, and Drop the flags to take out of it.
	Add, Drop []string
}

// relaxations is a set of them, in order.
type relaxations []proof.Relaxation

func (r relaxations) has(relaxation proof.Relaxation) bool { return slices.Contains(r, relaxation) }

// widen returns r with what some violations ask for. It reports false if one asks for nothing, or for what r has already.
func (r relaxations) widen(violations []proof.Violation) (relaxations, bool) {
	wider := slices.Clone(r)
	for _, v := range violations {
		if v.Relaxation == "" || r.has(v.Relaxation) {
			return nil, false
		}
		if !wider.has(v.Relaxation) {
			wider = append(wider, v.Relaxation)
		}
	}
	slices.Sort(wider)
	return wider, true
}

// remembered returns those that a database remembers, and that only a migration changes.
func (r relaxations) remembered() relaxations {
	return slices.DeleteFunc(slices.Clone(r), func(relaxation proof.Relaxation) bool { return relaxation == proof.DeclareTerms })
}

func (r relaxations) relax(s Schema) Schema {
	if r.has(proof.InferTypes) {
		s.DomainRange = "infer"
	}
	if r.has(proof.PackedLayout) {
		s.Layout = "packed"
	}
	if r.has(proof.KeepNegation) {
		s.NoNegation = false
	}
	return s
}

// words spells them for a command line.
func (r relaxations) words() (words []string) {
	for _, relaxation := range r {
		words = append(words, strings.Fields(string(relaxation))...)
	}
	return words
}

// overridden returns the flags of a command line that they take the place of.
func (r relaxations) overridden() (flags []string) {
	for _, relaxation := range r {
		flag, _, _ := strings.Cut(string(relaxation), " ")
		if relaxation == proof.KeepNegation {
			flag = "--no-negation"
		}
		flags = append(flags, flag)
	}
	return flags
}

// rehearsal is a refused call, which can be tried again without effect.
type rehearsal struct {
	// files are those that it reads.
	files []string
	// strict says that a contradiction makes it fail.
	strict bool
	// spell fills in how the command line changes.
	spell func(relaxations, *Advice)
	try   func(relaxations) (*Result, error)
}

// advise relaxes the call until it has no violation. One relaxation can bring others to light, so that may take several tries.
func (r rehearsal) advise(ctx context.Context, violations []proof.Violation) *Advice {
	if len(violations) == 0 {
		return nil
	}
	var chosen relaxations
	for {
		var helps bool
		chosen, helps = chosen.widen(violations)
		if !helps {
			return nil
		}
		advice := &Advice{Relaxations: chosen}
		r.spell(chosen, advice)
		if slices.ContainsFunc(r.files, isReadOnce) {
			advice.Obstacle = "piped input cannot be read again to try it"
			return advice
		}
		result, err := r.try(chosen)
		switch {
		case ctx.Err() != nil:
			return nil
		case result != nil && len(result.Violations) > 0:
			violations = result.Violations
			continue
		case err != nil:
			advice.Obstacle = causeOf(err)
			return advice
		}
		advice.Conflicts = len(result.Conflicts)
		if r.strict && result.Contradictory() {
			advice.Obstacle = "the statements would then contradict each other or the ontology"
		}
		return advice
	}
}

func isReadOnce(path string) bool {
	info, err := os.Stat(path)
	return path == "-" || err == nil && !info.Mode().IsRegular()
}

func causeOf(err error) string {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok && d.Remedy != "" {
		return fmt.Sprintf("%s (%s)", d.Cause, d.Remedy)
	}
	return err.Error()
}
