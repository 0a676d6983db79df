package compiler_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/casetest"
	"github.com/ontodb/ontodb/internal/diag"
)

func TestAxioms(t *testing.T) {
	t.Parallel()
	casetest.Run(t, "testdata/axioms.txtar", checkCompiled)
}

func TestOmissions(t *testing.T) {
	t.Parallel()
	casetest.Run(t, "testdata/omissions.txtar", checkCompiled)
}

func TestRules(t *testing.T) {
	t.Parallel()
	casetest.Run(t, "testdata/rules.txtar", checkCompiled)
}

func TestEquality(t *testing.T) {
	t.Parallel()
	casetest.Run(t, "testdata/equality.txtar", checkCompiled)
}

func checkCompiled(c *casetest.Case) {
	p, statements, err := c.Compile()
	if refusal, ok := errors.AsType[*diag.Diagnostic](err); ok {
		c.Check([]string{"refused: " + refusal.Cause})
		return
	}
	if err != nil {
		c.Fatal(err)
	}
	c.CheckUnordered(slices.Concat(spellRules(p), spellStatements(p, statements), spellOmissions(p)))
}

// spellRules leaves out the rules that make each fact contradict its negation, which no axiom gives.
func spellRules(p *compiler.Program) []string {
	var lines []string
	for _, r := range p.Rules {
		if p.Origins[r.Origin].File != "" {
			lines = append(lines, spellRule(p, r))
		}
	}
	return lines
}

func spellRule(p *compiler.Program, r compiler.Rule) string {
	var body []string
	for _, atom := range r.Body {
		body = append(body, p.FormatAtom(atom))
	}
	for _, call := range r.Calls {
		body = append(body, fmt.Sprint(call.Op, call.Args))
	}
	for _, test := range r.Tests {
		word := "in"
		if test.Outside {
			word = "outside"
		}
		body = append(body, fmt.Sprint(test.Term, " ", word, " ", test.RangeText()))
	}
	if r.Distinct != nil {
		body = append(body, fmt.Sprint(r.Distinct[0], " != ", r.Distinct[1]))
	}
	line := strings.TrimSpace(string(r.Kind) + ": " + strings.Join(body, ", "))
	if r.Head != nil {
		line += " -> " + p.FormatAtom(*r.Head)
	}
	return line
}

func spellStatements(p *compiler.Program, statements []compiler.Statement) []string {
	var lines []string
	for _, s := range statements {
		args := []compiler.Term{{Value: &compiler.Value{Text: s.Subject}}}
		if !p.Predicate(s.Relation).IsClass() {
			args = append(args, compiler.Term{Value: &s.Object})
		}
		lines = append(lines, "statement: "+p.FormatAtom(compiler.Atom{Relation: s.Relation, Args: args}))
	}
	return lines
}

func spellOmissions(p *compiler.Program) []string {
	var lines []string
	for _, o := range p.Omissions {
		if o.Partly {
			lines = append(lines, "partly omitted: "+o.Reason)
		} else {
			lines = append(lines, "omitted: "+o.Reason)
		}
	}
	return lines
}

func compile(t testing.TB, axioms ...string) (*compiler.Program, []compiler.Statement) {
	t.Helper()
	p, statements, err := compiler.Compile(casetest.Ontology(t, axioms...), compiler.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return p, statements
}

// repeated writes a pattern n times, with a number for each #.
func repeated(pattern string, n int) string {
	var text strings.Builder
	for i := range n {
		text.WriteString(strings.ReplaceAll(pattern, "#", fmt.Sprint(i)) + " ")
	}
	return text.String()
}

// These axioms are too long to write out in a file of cases.
func TestLimitsOfSize(t *testing.T) {
	t.Parallel()
	cases := []struct{ name, axiom, omission string }{
		{"a chain of 48", "SubObjectPropertyOf(ObjectPropertyChain(" + repeated(":p#", 48) + ") :q)", ""},
		{"a chain of 49", "SubObjectPropertyOf(ObjectPropertyChain(" + repeated(":p#", 49) + ") :q)", "more than 48"},
		{"a long intersection", "SubClassOf(ObjectIntersectionOf(" + repeated(":A#", 100) + ") :B)", ""},
		{"a long intersection of unions", "SubClassOf(ObjectIntersectionOf(" + repeated("ObjectUnionOf(:A# :B#)", 100) + ") :C)", ""},
		{"unions that hold of everything", "SubClassOf(ObjectIntersectionOf(" + repeated("ObjectUnionOf(:A# ObjectMinCardinality(0 :p#))", 17) + ") :C)", "more than 65"},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			p, _ := compile(t, c.axiom)
			got := strings.Join(spellOmissions(p), "\n")
			if !strings.Contains(got, c.omission) || c.omission == "" && got != "" {
				t.Errorf("got the omissions %q, want %q", got, c.omission)
			}
		})
	}
}

func TestEachRuleAndOmissionKeepsItsLine(t *testing.T) {
	t.Parallel()
	p, statements := compile(t, "DisjointClasses(:A :B)", "SubClassOf(:A ObjectOneOf(:a :b))", "ClassAssertion(:A :a)")
	if got := p.Origins[p.Rules[len(p.Rules)-1].Origin]; got.Line != 1 || got.Text != "A DisjointWith B" {
		t.Errorf("the rule comes from %+v", got)
	}
	if got := p.Origins[p.Omissions[0].Origin]; got.Line != 2 {
		t.Errorf("the omission comes from %+v", got)
	}
	if got := statements[0]; got.Line != 3 {
		t.Errorf("the statement is %+v", got)
	}
}
