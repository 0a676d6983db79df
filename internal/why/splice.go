package why

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/justify"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/proof"
)

// spliced is an instance of a rule in which each hidden premise is replaced by its own premises.
type spliced struct {
	justify.Step
	axioms []compiler.Origin
	// proofs has one for each of the premises.
	proofs []*proof.Proof
}

// splice needs a proof of each of the instance's facts.
func (x *Explainer) splice(in reason.Instance, proofs []*proof.Proof) *spliced {
	program := x.engine.Program
	rule := program.Rule(in.Rule)
	s := &spliced{Step: justify.Step{Rules: []int{in.Rule}, Conclusion: in.Head}, axioms: []compiler.Origin{program.Origin(rule.Origin)}}
	for _, also := range rule.Also {
		s.axioms = appendNew(s.axioms, program.Origin(also))
	}
	for i, p := range proofs {
		fact := x.engine.Fact(in.Facts[i]).Triple
		if !program.Predicate(fact.Relation).Hidden {
			s.addPremise(fact, p)
		} else if below := x.hiddenSteps[p]; below != nil {
			s.absorb(below)
		}
	}
	return s
}

func (s *spliced) addPremise(fact reason.Triple, p *proof.Proof) {
	if !slices.Contains(s.proofs, p) {
		s.Premises, s.proofs = append(s.Premises, fact), append(s.proofs, p)
	}
}

func (s *spliced) absorb(hidden *spliced) {
	s.Rules = appendNew(s.Rules, hidden.Rules...)
	// The first axiom of a hidden step is only the one that first needed the hidden class.
	s.axioms = appendNew(s.axioms, hidden.axioms[1:]...)
	for i, fact := range hidden.Premises {
		s.addPremise(fact, hidden.proofs[i])
	}
}

// show returns the axioms and the premises of an instance as a proof shows them.
func (x *Explainer) show(in reason.Instance, proofs []*proof.Proof) ([]compiler.Origin, []*proof.Proof) {
	s := x.splice(in, proofs)
	return x.axiomsOf(s), s.proofs
}

// axiomsOf opens a step that rests on what the classifier derived, since its rules do not list their axioms.
func (x *Explainer) axiomsOf(s *spliced) []compiler.Origin {
	program := x.engine.Program
	if !slices.ContainsFunc(s.Rules, func(rule int) bool { return program.Rule(rule).Entailed }) {
		return s.axioms
	}
	if x.finder == nil {
		program.ReadAll()
		finder, err := justify.New(program)
		if err != nil || program.Catalog != nil {
			// The step is true all the same, and its own text says what was derived.
			return s.axioms
		}
		x.finder = finder
	}
	opened := x.finder.Open(x.engine, s.Step)
	switch {
	case len(opened) == 0:
		return s.axioms
	case slices.Contains(opened, s.axioms[0]):
		return appendNew([]compiler.Origin{s.axioms[0]}, opened...)
	}
	return opened
}
