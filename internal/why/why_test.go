package why_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/casetest"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/why"
	"github.com/ontodb/ontodb/proof"
)

// question is asked of an engine at its fixpoint, and gives the lines that a case expects.
type question func(*casetest.Case, *reason.Engine, *why.Explainer) []string

// run asks each case twice, with its facts in both orders, since no answer may depend on that.
func run(t *testing.T, file string, ask question) {
	casetest.Run(t, file, func(c *casetest.Case) {
		forwards, backwards := explain(c, func([]reason.Triple) {}), explain(c, slices.Reverse)
		c.Check(ask(c, forwards.engine, forwards.explainer))
		c.Check(ask(c, backwards.engine, backwards.explainer))
		if a, b := forwards.conflictIDs(), backwards.conflictIDs(); !slices.Equal(a, b) {
			c.Errorf("the ids of the conflicts are %v in one order, and %v in the other", a, b)
		}
	})
}

type explained struct {
	engine    *reason.Engine
	explainer *why.Explainer
}

func explain(c *casetest.Case, reorder func([]reason.Triple)) explained {
	p, statements := c.Program()
	e := reason.New(p, reason.NewTerms(), nil)
	inOntology := casetest.TellOntology(e, statements)
	facts := c.Triples("fact", e)
	reorder(facts)
	for _, fact := range facts {
		e.Tell(fact)
	}
	e.Run()
	return explained{e, why.New(e, func(id reason.ID) why.Assertion {
		if slices.Contains(inOntology, id) {
			return why.Assertion{Places: []proof.Place{{Source: "ontology"}}, InOntology: true}
		}
		return why.Assertion{Places: []proof.Place{{Source: "data"}}}
	})}
}

func (x explained) conflictIDs() []string {
	var ids []string
	for _, conflict := range x.explainer.Conflicts(x.engine.Clashes()) {
		ids = append(ids, conflict.ID)
	}
	return ids
}

// find returns the facts of a directive, which must hold.
func find(c *casetest.Case, e *reason.Engine, directive string) []reason.ID {
	var ids []reason.ID
	for _, triple := range c.Triples(directive, e) {
		id, holds := e.Find(triple)
		if !holds {
			c.Fatalf("%s does not hold", casetest.Spell(e, triple))
		}
		ids = append(ids, id)
	}
	return ids
}

func TestProofs(t *testing.T) {
	t.Parallel()
	run(t, "testdata/proofs.txtar", func(c *casetest.Case, e *reason.Engine, x *why.Explainer) []string {
		for _, id := range find(c, e, "distrust") {
			x.Distrust(id)
		}
		return spellProof(x.Prove(find(c, e, "prove")[0]), "")
	})
}

func TestSupports(t *testing.T) {
	t.Parallel()
	run(t, "testdata/supports.txtar", func(c *casetest.Case, e *reason.Engine, x *why.Explainer) (lines []string) {
		for _, support := range x.Supports(find(c, e, "support")...) {
			lines = append(lines, "{"+casetest.SpellSet(e, support)+"}")
		}
		return lines
	})
}

func TestConflicts(t *testing.T) {
	t.Parallel()
	run(t, "testdata/conflicts.txtar", func(_ *casetest.Case, e *reason.Engine, x *why.Explainer) (lines []string) {
		for _, conflict := range x.Conflicts(e.Clashes()) {
			lines = append(lines, spellStatements(conflict.Statements)+" against "+spellAxioms(conflict.Axioms))
			for _, side := range conflict.Sides {
				lines = append(lines, spellProof(side, "  ")...)
			}
		}
		return lines
	})
}

func TestViolations(t *testing.T) {
	t.Parallel()
	run(t, "testdata/violations.txtar", func(_ *casetest.Case, e *reason.Engine, x *why.Explainer) (lines []string) {
		violations, _ := x.Violations(e.Judge().Violations)
		for _, v := range violations {
			lines = append(lines, string(v.Kind)+": "+v.Cause, "  blames "+spellStatements(v.Statements))
			if v.Relaxation != "" {
				lines = append(lines, "  allowed by "+string(v.Relaxation))
			}
		}
		return lines
	})
}

func TestLabels(t *testing.T) {
	t.Parallel()
	run(t, "testdata/labels.txtar", func(c *casetest.Case, e *reason.Engine, x *why.Explainer) []string {
		f := x.Fact(c.Triples("label", e)[0])
		return []string{fmt.Sprintf("%q %q %q", f.SubjectLabel, f.PredicateLabel, f.ObjectLabel)}
	})
}

func spellProof(p *proof.Proof, indent string) []string {
	line := indent + p.Fact.String()
	switch {
	case p.Unsupported():
		line += " is unsupported"
	case len(p.Places) > 0:
		line += " in the " + p.Places[0].Source
	default:
		line += " by " + spellAxioms(p.Axioms)
	}
	lines := []string{line}
	for _, premise := range p.Premises {
		lines = append(lines, spellProof(premise, indent+"  ")...)
	}
	return lines
}

func spellAxioms(axioms []compiler.Origin) string {
	var texts []string
	for _, axiom := range axioms {
		texts = append(texts, axiom.Text)
	}
	return strings.Join(texts, "; ")
}

func spellStatements(statements []proof.Statement) string {
	var texts []string
	for _, s := range statements {
		texts = append(texts, s.Fact.String())
	}
	return "{" + strings.Join(texts, "; ") + "}"
}
