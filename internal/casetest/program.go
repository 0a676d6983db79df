package casetest

import (
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/swrl"
	"github.com/ontodb/ontodb/owl"
)

// Axioms begin on the line of their header, so the first is on line 1.
const (
	functionalHeader = `Prefix(:=<http://example.org/t#>) Prefix(other:=<http://example.org/other#>) Ontology(<http://example.org/t> `
	turtleHeader     = `@prefix : <http://example.org/t#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . ` +
		`@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . ` +
		`@prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix sh: <http://www.w3.org/ns/shacl#> . `
)

// Ontology reads axioms in OWL's functional syntax, or in Turtle if they end in a full stop.
// The empty prefix is the ontology's own, and in functional syntax "other:" is a second namespace.
func Ontology(t testing.TB, axioms ...string) *owl.Ontology {
	t.Helper()
	text := strings.Join(axioms, "\n")
	format, document := "functional", functionalHeader+text+")"
	if strings.HasSuffix(text, ".") {
		format, document = "turtle", turtleHeader+text
	}
	o, err := owl.Read(t.Context(), []string{"-"}, owl.Options{Format: format, Stdin: strings.NewReader(document)})
	if err != nil {
		t.Fatal(err)
	}
	return o
}

// Compile compiles the case's axioms. It reads two directives: "rule" is a SWRL rule
// in text form, and "option" is infer-types, equality or no-negation.
func (c *Case) Compile() (*compiler.Program, []compiler.Statement, error) {
	c.Helper()
	o := Ontology(c, c.axioms...)
	if rules := c.All("rule"); len(rules) > 0 {
		file, err := swrl.Parse("rules", "", strings.Join(rules, "\n"))
		if err != nil {
			c.Fatal(err)
		}
		const declareMissingTerms = true
		if err := file.AddTo(o, declareMissingTerms); err != nil {
			c.Fatal(err)
		}
	}
	var options compiler.Options
	for _, option := range c.All("option") {
		switch option {
		case "infer-types":
			options.InferTypes = true
		case "equality":
			options.Equality = true
		case "no-negation":
			options.NoNegation = true
		default:
			c.Fatalf("there is no option %q", option)
		}
	}
	return compiler.Compile(o, options)
}

// Program is [Case.Compile] for a case that must compile.
func (c *Case) Program() (*compiler.Program, []compiler.Statement) {
	c.Helper()
	p, statements, err := c.Compile()
	if err != nil {
		c.Fatal(err)
	}
	return p, statements
}
