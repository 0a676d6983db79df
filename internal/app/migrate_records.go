package app

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
)

// termRecords lists the classes and properties that differ between two successive programs.
func termRecords(old, next *compiler.Program, heirs map[compiler.Relation]change.Heir) []Record {
	var listed []Record
	visible := func(p *compiler.Program, relation compiler.Relation) bool {
		return p.Has(relation) && !p.Predicate(relation).Hidden
	}
	// Successive programs have most things in the same places, so only the others are compared.
	edges := func(p, other *compiler.Program) (found []compiler.Rule) {
		for i := range p.Rules {
			if rule := &p.Rules[i]; rule.Kind == compiler.Infer && (i >= len(other.Rules) || !rule.Same(&other.Rules[i]) || rule.Via != other.Rules[i].Via) &&
				rule.Renames() && len(rule.Body[0].Args) == 1 && !rule.Body[0].Relation.Negated() && !rule.Head.Relation.Negated() {
				found = append(found, *rule)
			}
		}
		return found
	}
	came, gone := change.Unshared(edges(next, old), edges(old, next), func(rule compiler.Rule) string {
		return next.Name(rule.Body[0].Relation) + " " + rule.Via + " " + next.Name(rule.Head.Relation)
	})
	moved := map[compiler.Relation]bool{}
	for _, rule := range slices.Concat(came, gone) {
		moved[rule.Body[0].Relation] = true
	}
	for i := range next.Predicates {
		relation, q := compiler.Positive(i), &next.Predicates[i]
		record := Record{Kind: q.Kind(), Key: q.Name, Detail: q.Label}
		switch heir, merged := heirs[relation]; {
		case merged && heir.ByRename && !visible(old, heir.Relation):
			record.Change, record.Detail = "renamed", next.Name(heir.Relation)
		case merged:
			record.Change, record.Detail = "merged", next.Name(heir.Relation)
		case visible(old, relation) && !visible(next, relation):
			record.Change = "removed"
		case !visible(next, relation):
			continue
		case !visible(old, relation):
			record.Change = "added"
		case moved[relation]:
			record.Change = "moved"
		default:
			continue
		}
		listed = append(listed, record)
	}
	return listed
}

// axiomRecords lists the axioms that differ between two successive programs.
// An origin without a file is what the classifier derived, and no axiom of the user's.
func axiomRecords(old, next *compiler.Program) []Record {
	axioms := func(p, other *compiler.Program) (texts []string) {
		for i, origin := range p.Origins {
			differs := i >= len(other.Origins) || origin.Text != other.Origins[i].Text
			if differs && origin.File != "" {
				texts = append(texts, origin.Text)
			}
		}
		return texts
	}
	added, removed := change.Unshared(axioms(next, old), axioms(old, next), func(text string) string { return text })
	var listed []Record
	for how, texts := range map[string][]string{"added": added, "removed": removed} {
		for _, text := range texts {
			listed = append(listed, Record{Change: how, Kind: "axiom", Key: text})
		}
	}
	return listed
}
