package chase

import (
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/owl"
)

// Outcome is what a reasoner makes of a case.
type Outcome struct {
	Inconsistent bool
	Facts        []Fact
}

// Outcome returns what the model shows.
func (m *Model) Outcome() Outcome { return Outcome{m.Inconsistent, m.Facts()} }

// Beyond names something that o has and other lacks, or returns "". Everything follows from an inconsistency.
func (o Outcome) Beyond(other Outcome) string {
	switch {
	case other.Inconsistent:
		return ""
	case o.Inconsistent:
		return "an inconsistency"
	}
	for _, f := range o.Facts {
		if !slices.Contains(other.Facts, f) {
			return f.String()
		}
	}
	return ""
}

// About keeps the facts about the individuals that some facts mention. A database knows of no others.
func (o Outcome) About(known []Fact) Outcome {
	mentioned := map[string]bool{}
	for _, f := range known {
		mentioned[f.Subject], mentioned[f.Object] = true, true
	}
	o.Facts = slices.DeleteFunc(slices.Clone(o.Facts), func(f Fact) bool { return !mentioned[f.Subject] })
	return o
}

// Expect returns what the chase makes of some axioms. It goes deeper if a reasoner got more than its first rounds show.
func Expect(axioms []owl.Axiom, got Outcome) Outcome {
	const firstRounds, lastRounds = 4, 16
	m := Run(axioms, firstRounds)
	if !m.Ended && got.Beyond(m.Outcome()) != "" {
		m = Run(axioms, lastRounds)
	}
	want := m.Outcome()
	// A model can fill up before it is deep enough. With an axiom fewer it may branch less, and what it shows still follows.
	for i := 0; i < len(axioms) && !m.Ended && got.Beyond(want) != ""; i++ {
		part := Run(slices.Delete(slices.Clone(axioms), i, i+1), lastRounds).Outcome()
		want.Inconsistent = part.Inconsistent
		for _, f := range part.Facts {
			if !slices.Contains(want.Facts, f) {
				want.Facts = append(want.Facts, f)
			}
		}
	}
	return want
}

// Fault says how an outcome differs from the right one, or returns "". Only one that is said to be complete can lack anything.
func Fault(got, want Outcome, complete bool) string {
	if extra := got.Beyond(want); extra != "" {
		return fmt.Sprintf("unsound: %s does not follow", extra)
	}
	if missing := want.Beyond(got); complete && missing != "" {
		return fmt.Sprintf("incomplete: %s is not found", missing)
	}
	return ""
}
