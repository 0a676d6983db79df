package why

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/proof"
)

// Violations describes broken constraints, and returns the new statements that support them.
func (x *Explainer) Violations(instances []reason.Instance) ([]proof.Violation, []reason.ID) {
	instances = slices.Clone(instances)
	slices.SortFunc(instances, x.compareInstances)
	s := x.supportsOf(instances, freshStatements)
	var violations []proof.Violation
	var blamed []reason.ID
	for _, in := range instances {
		v := x.describe(in)
		culprits := s.culprits(x.sidesOfKey(in))
		if len(culprits) == 0 {
			culprits = s.culprits(in.Facts)
		}
		for _, id := range culprits {
			v.Statements = append(v.Statements, x.Statement(id))
		}
		v.Axioms, v.Sides = x.show(in, x.prove(in.Facts, nil, nil))
		violations, blamed = append(violations, v), append(blamed, culprits...)
	}
	return violations, blamed
}

// sidesOfKey returns the property facts that hold a key's rival values. They
// are to blame before the class fact that makes the key apply.
func (x *Explainer) sidesOfKey(in reason.Instance) []reason.ID {
	var sides []reason.ID
	rule := x.engine.Program.Rule(in.Rule)
	for i, a := range rule.Body {
		if len(a.Args) == 2 && slices.ContainsFunc(rule.Distinct, func(t compiler.Term) bool { return slices.Contains(a.Args, t) }) {
			sides = append(sides, in.Facts[i])
		}
	}
	return sides
}

// isBetweenIndividuals reports whether neither of a key's rival values is a literal.
func (x *Explainer) isBetweenIndividuals(in reason.Instance) bool {
	rule := x.engine.Program.Rule(in.Rule)
	for i, a := range rule.Body {
		holdsRival := len(a.Args) == 2 && slices.Contains(rule.Distinct, a.Args[1])
		if holdsRival && x.engine.Terms.Value(x.engine.Fact(in.Facts[i]).Object).Datatype != "" {
			return false
		}
	}
	return !slices.ContainsFunc(rule.Distinct, func(t compiler.Term) bool { return t.Value != nil && t.Value.Datatype != "" })
}

func (s *supports) culprits(facts []reason.ID) []reason.ID {
	var all support
	for _, n := range s.nodesOf(facts) {
		all = append(all, slices.Concat(slices.Concat(s.single[n], s.several[n])...)...)
	}
	return s.facts(all.union(nil))
}

func (x *Explainer) describe(in reason.Instance) proof.Violation {
	program := x.engine.Program
	rule := program.Rule(in.Rule)
	axiom := program.Origin(rule.Origin).Text
	spell := func(ids []reason.ID) string {
		var facts []string
		for _, id := range slices.SortedFunc(slices.Values(ids), x.compare) {
			if f := x.engine.Fact(id); !program.Predicate(f.Relation).Hidden {
				facts = append(facts, x.Fact(f.Triple).String())
			}
		}
		if len(facts) == 0 {
			return "the ontology"
		}
		return strings.Join(facts, " and ")
	}
	switch rule.Kind {
	case compiler.Require:
		who, class := x.engine.Terms.Value(in.Head.Subject), program.Name(in.Head.Relation)
		if who.Datatype != "" {
			return proof.Violation{Kind: proof.ForeignKey, Cause: fmt.Sprintf("%s needs a member of %s, not a literal", spell(in.Facts), class), Remedy: "name an individual"}
		}
		remedy, relaxation := "state that type too, or make the database with --domain-range infer", proof.InferTypes
		if strings.HasPrefix(class, "({") {
			remedy, relaxation = "name one of those individuals", ""
		}
		return proof.Violation{
			Kind:       proof.ForeignKey,
			Cause:      fmt.Sprintf("%s needs %s to be in %s", spell(in.Facts), who, class),
			Remedy:     remedy,
			Relaxation: relaxation,
		}
	case compiler.Key:
		remedy := "keep one of them; different names are different things"
		if x.isBetweenIndividuals(in) {
			remedy += ", unless --equality lets the key conclude that they are one"
		} else if program.Options.Equality {
			remedy = "keep one of them; a literal equals no other value"
		}
		return proof.Violation{
			Kind:   proof.Key,
			Cause:  fmt.Sprintf("%s break the key: %s", spell(x.sidesOfKey(in)), axiom),
			Remedy: remedy,
		}
	}
	if rule.ChecksOverflow() {
		return proof.Violation{
			Kind:   proof.Datatype,
			Cause:  fmt.Sprintf("a rule's arithmetic needs %s for %s: %s", compiler.Overflow().Text, spell(in.Facts), axiom),
			Remedy: "round the numbers, or give one as an xsd:double",
		}
	}
	test := rule.Tests[len(rule.Tests)-1]
	if slices.ContainsFunc(in.Facts, func(id reason.ID) bool { return literal.Unbounded(x.engine.Terms.Value(x.engine.Fact(id).Object).Text) }) && literal.IsNumeric(test.Ranges[0].Datatype) {
		return proof.Violation{
			Kind:   proof.Datatype,
			Cause:  fmt.Sprintf("%s has a value that a column of %s cannot hold", spell(in.Facts), test.RangeText()),
			Remedy: "a numeric range takes finite numbers, and integers of up to 64 bits; leave the value out, or drop the range",
		}
	}
	return proof.Violation{
		Kind:   proof.Datatype,
		Cause:  fmt.Sprintf("%s has a value outside %s", spell(in.Facts), test.RangeText()),
		Remedy: "correct the value or its datatype",
	}
}
