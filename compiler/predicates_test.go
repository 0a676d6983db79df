package compiler_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/casetest"
	"github.com/ontodb/ontodb/owl"
)

// ownPredicates leaves out the two that every program has.
func ownPredicates(p *compiler.Program) []compiler.Predicate {
	return slices.DeleteFunc(slices.Clone(p.Predicates), func(q compiler.Predicate) bool {
		return q.IRI == owl.Label || q.IRI == owl.Comment
	})
}

func spellPredicate(q compiler.Predicate) string {
	if q.Retired {
		return q.Name + " retired"
	}
	return strings.TrimSpace(q.Name + " " + q.Table + " " + string(q.Objects))
}

func declarations(classes, properties []string) []compiler.Declaration {
	var terms []compiler.Declaration
	for _, iri := range classes {
		terms = append(terms, compiler.Declaration{IRI: iri, Class: true})
	}
	for _, iri := range properties {
		terms = append(terms, compiler.Declaration{IRI: iri})
	}
	return terms
}

func TestPredicates(t *testing.T) {
	t.Parallel()
	casetest.Run(t, "testdata/predicates.txtar", func(c *casetest.Case) {
		p, _ := c.Program()
		p = p.Declare(declarations(c.All("class"), c.All("property")))
		var got []string
		for _, q := range ownPredicates(p) {
			got = append(got, spellPredicate(q))
		}
		c.CheckUnordered(got)
		checkContradictionRules(c.T, p)
	})
}

func TestSucceed(t *testing.T) {
	t.Parallel()
	casetest.Run(t, "testdata/succeed.txtar", func(c *casetest.Case) {
		earlier, _ := compile(c, c.All("earlier")...)
		earlier = earlier.Declare(declarations(c.All("declared"), nil))
		keep := func(r compiler.Relation) bool { return slices.Contains(c.All("keep"), earlier.Name(r)) }
		p, statements := c.Program()
		if err := p.Succeed(earlier, statements, keep); err != nil {
			c.Fatal(err)
		}
		var got []string
		for _, q := range ownPredicates(p) {
			line := spellPredicate(q)
			if q.Declared {
				line += " declared"
			}
			got = append(got, line)
		}
		c.Check(slices.Concat(got, spellRules(p), spellStatements(p, statements)))
		checkContradictionRules(c.T, p)
	})
}

// checkContradictionRules wants one rule for each negative table, by which a fact and its negation exclude each other.
func checkContradictionRules(t *testing.T, p *compiler.Program) {
	t.Helper()
	rules := map[compiler.Relation]int{}
	for _, r := range p.Rules {
		if r.Kind == compiler.Deny && len(r.Body) == 2 && r.Body[1].Relation == r.Body[0].Relation.Opposite() {
			rules[r.Body[1].Relation]++
		}
	}
	for _, r := range p.Relations() {
		if r.Negated() && rules[r] != 1 {
			t.Errorf("%s has %d rules of contradiction", p.Name(r), rules[r])
		}
	}
}

func TestSucceedKeepsTheNumbersOfRules(t *testing.T) {
	t.Parallel()
	axioms := []string{"SubClassOf(:A :B)", "DisjointClasses(:B :C)", "TransitiveObjectProperty(:p)"}
	earlier, _ := compile(t, axioms...)
	slices.Reverse(axioms)
	p, _ := compile(t, slices.Insert(axioms, 0, "SubClassOf(:New :A)")...)
	if err := p.Succeed(earlier, nil, nil); err != nil {
		t.Fatal(err)
	}
	for i, was := range earlier.Rules {
		if now := p.Rules[i]; !now.Same(&was) || p.Origins[now.Origin].Text != earlier.Origins[was.Origin].Text {
			t.Errorf("rule %d was %q, and is %q", i, spellRule(earlier, was), spellRule(p, now))
		}
	}
}

func TestDeclareLeavesItsProgramAlone(t *testing.T) {
	t.Parallel()
	p, _ := compile(t, "SubClassOf(:A :B)")
	twin, _ := compile(t, "SubClassOf(:A :B)")
	first := p.Declare(declarations([]string{"http://example.org/t#First"}, nil))
	p.Declare(declarations([]string{"http://example.org/t#Second"}, nil))
	if !reflect.DeepEqual(p, twin) {
		t.Error("the program has changed")
	}
	if got := first.Predicates[len(p.Predicates)].Name; got != "First" {
		t.Errorf("the first copy has %s", got)
	}
}

func TestLongNamesGetDistinctTablesThatFit(t *testing.T) {
	t.Parallel()
	p, _ := compile(t, repeated("Declaration(Class(:"+strings.Repeat("Long", 30)+"#))", 3))
	tables := map[string]bool{}
	for _, q := range ownPredicates(p) {
		// MySQL takes 64 characters, and a negative table needs one more than its own.
		if len(q.Table) > 63 || tables[q.Table] || !q.Renamed {
			t.Errorf("got %+v", q)
		}
		tables[q.Table] = true
	}
}
