package reason_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/casetest"
	"github.com/ontodb/ontodb/internal/reason"
)

func TestInference(t *testing.T) {
	t.Parallel()
	casetest.Run(t, "testdata/inference.txtar", checkOutcome)
}

func TestConstraints(t *testing.T) {
	t.Parallel()
	casetest.Run(t, "testdata/constraints.txtar", checkOutcome)
}

func TestBuiltIns(t *testing.T) {
	t.Parallel()
	casetest.Run(t, "testdata/builtins.txtar", checkOutcome)
}

// checkOutcome runs a case. One that has stored facts runs with each kind of source.
func checkOutcome(c *casetest.Case) {
	p, statements := c.Program()
	first := reason.New(p, reason.NewTerms(), nil)
	casetest.TellOntology(first, statements)
	if len(c.All("stored")) == 0 {
		tell(first, c.Triples("fact", first))
		c.CheckUnordered(outcome(first))
		return
	}
	tell(first, c.Triples("stored", first))
	for _, kind := range slices.Sorted(maps.Keys(sourceKinds)) {
		c.Log("from", kind)
		source := sourceKinds[kind]
		source.store(first)
		e := reason.New(p, first.Terms, &source)
		tell(e, c.Triples("fact", e))
		c.CheckUnordered(outcome(e))
		if err := e.Err(); err != nil {
			c.Error(err)
		}
	}
}

func tell(e *reason.Engine, facts []reason.Triple) {
	for _, fact := range facts {
		e.Tell(fact)
	}
	e.Run()
}

// outcome lists the new facts that were inferred, hidden ones aside, and the verdict of the constraints.
func outcome(e *reason.Engine) []string {
	var lines []string
	for _, id := range e.Fresh() {
		if f := e.Fact(id); !f.Told && !e.Program.Predicate(f.Relation).Hidden {
			lines = append(lines, casetest.Spell(e, f.Triple))
		}
	}
	verdict := e.Judge()
	for _, in := range slices.Concat(verdict.Clashes, verdict.Violations) {
		lines = append(lines, string(e.Program.Rules[in.Rule].Kind)+": "+casetest.SpellSet(e, in.Facts))
	}
	for _, row := range verdict.NewNulls {
		lines = append(lines, "new NULL: "+casetest.Spell(e, row))
	}
	for _, row := range verdict.StaleNulls {
		lines = append(lines, "stale NULL: "+casetest.Spell(e, row))
	}
	return lines
}

func TestEmptyClasses(t *testing.T) {
	t.Parallel()
	casetest.Run(t, "testdata/empty.txtar", func(c *casetest.Case) {
		p, _ := c.Program()
		var got []string
		for _, empty := range reason.EmptyClasses(p) {
			var axioms []string
			for _, origin := range empty.Origins {
				axioms = append(axioms, p.Origins[origin].Text)
			}
			got = append(got, p.Name(empty.Relation)+", by "+strings.Join(axioms, "; "))
		}
		c.CheckUnordered(got)
	})
}
