package casetest

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/reason"
)

// Triples reads the facts on the lines with the given directive. They are written
// as on the command line, and parted by "; ".
func (c *Case) Triples(directive string, e *reason.Engine) []reason.Triple {
	c.Helper()
	var triples []reason.Triple
	for _, line := range c.All(directive) {
		for text := range strings.SplitSeq(line, "; ") {
			triples = append(triples, c.triple(text, e))
		}
	}
	return triples
}

func (c *Case) triple(text string, e *reason.Engine) reason.Triple {
	c.Helper()
	fact, err := notation.Parse(text)
	if err != nil {
		c.Fatal(err)
	}
	relation, err := notation.Predicate(e.Program, fact.Predicate, len(fact.Args))
	if err != nil {
		c.Fatal(err)
	}
	t := reason.Triple{Relation: relation, Subject: e.Terms.Individual(fact.Args[0].Text)}
	if fact.Negated {
		t.Relation = relation.Opposite()
	}
	if len(fact.Args) == 2 {
		t.Object = e.Terms.Intern(objectOf(e.Program.Predicate(relation), fact.Args[1]))
	}
	return t
}

// objectOf takes a bare word that begins with a letter for an individual, and any other for a literal.
func objectOf(property *compiler.Predicate, w notation.Word) compiler.Value {
	if w.Quote == 0 && w.Text[0] >= 'A' {
		return compiler.Value{Text: w.Text}
	}
	return notation.Literal(property, w)
}

// TellOntology gives an engine the statements of its ontology, and runs it as a load does.
func TellOntology(e *reason.Engine, statements []compiler.Statement) []reason.ID {
	var ids []reason.ID
	for _, s := range statements {
		t := reason.Triple{Relation: s.Relation, Subject: e.Terms.Individual(s.Subject)}
		if !e.Program.Predicate(s.Relation).IsClass() {
			t.Object = e.Terms.Intern(s.Object)
		}
		ids = append(ids, e.Tell(t))
	}
	e.RunOntology()
	e.Settle()
	return ids
}

// Spell writes a fact as [Case.Triples] reads it. A NULL row has only its subject.
func Spell(e *reason.Engine, t reason.Triple) string {
	args := e.Terms.Value(t.Subject).String()
	if t.Object != reason.None {
		args += ", " + e.Terms.Value(t.Object).String()
	}
	return e.Program.Name(t.Relation) + "(" + args + ")"
}

// SpellSet writes some facts on one line, in alphabetical order.
func SpellSet(e *reason.Engine, ids []reason.ID) string {
	var facts []string
	for _, id := range ids {
		facts = append(facts, Spell(e, e.Fact(id).Triple))
	}
	slices.Sort(facts)
	return strings.Join(facts, "; ")
}
