package annotation

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// byRule is the relation of a link that a rule makes, or an axiom of a file with the profile owl.
const byRule = "rule"

// termRule says that a gene with all of the premises has the conclusion.
type termRule struct {
	premises   []termID
	conclusion termID
	file       string
	line       int
}

// termRules returns those of some rules that lead from terms of a gene to another of its terms.
// "A and not B is a conflict" is one of them. Index gives the term of each predicate.
func termRules(p *compiler.Program, among []int, index []termID) []termRule {
	var rules []termRule
	for _, i := range among {
		r := p.Rule(i)
		if r.Via != "" || r.Kind != compiler.Infer && r.Kind != compiler.Deny || r.Head != nil && r.Head.Relation.Negated() || !isAboutOneGene(p, r) {
			continue
		}
		var premises, conclusions []termID
		if r.Head != nil {
			conclusions = append(conclusions, index[r.Head.Relation/2])
		}
		for _, a := range r.Body {
			if a.Relation.Negated() {
				conclusions = append(conclusions, index[a.Relation/2])
			} else {
				premises = append(premises, index[a.Relation/2])
			}
		}
		if len(premises) > 0 && len(conclusions) == 1 && !slices.Contains(premises, conclusions[0]) {
			origin := p.Origin(r.Origin)
			rules = append(rules, termRule{premises, conclusions[0], origin.File, origin.Line})
		}
	}
	return rules
}

// isAboutOneGene tells whether a rule has only terms, all of one variable.
func isAboutOneGene(p *compiler.Program, r *compiler.Rule) bool {
	isOther := func(a compiler.Atom) bool {
		return !p.Predicate(a.Relation).Term || len(a.Args) != 1 || a.Args[0] != (compiler.Term{})
	}
	return len(r.Calls)+len(r.Tests)+len(r.Distinct) == 0 && !slices.ContainsFunc(r.Body, isOther) && (r.Head == nil || !isOther(*r.Head))
}

// ruleChain returns a chain from low to high that passes through a rule, or nil.
func (j *conflictFinder) ruleChain(low, high termID) []proof.Link {
	for _, r := range j.rules {
		unmet := slices.ContainsFunc(r.premises, func(t termID) bool { return !j.atOrBelow(low, t) })
		// A rule from the denied term itself adds nothing to what the lines say.
		circular := slices.ContainsFunc(r.premises, func(t termID) bool { return j.atOrBelow(t, high) && j.atOrBelow(high, t) })
		if unmet || circular || !j.atOrBelow(r.conclusion, high) {
			continue
		}
		step := proof.Link{Child: j.describe(r.premises[0]), Relation: byRule, Parent: j.describe(r.conclusion), File: r.file, Line: r.line}
		return slices.Concat(j.links(low, r.premises[0]), []proof.Link{step}, j.links(r.conclusion, high))
	}
	return nil
}
