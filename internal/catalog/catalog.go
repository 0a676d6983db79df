// Package catalog answers questions about a Program that may be only partly in memory.
//
// A command starts with the head of the stored Program: its options, names, documents and bridges, and a [Summary].
// Predicates, rules and origins are fetched by number, through [compiler.Program.Catalog]. The functions here stand in
// for loops over those lists, and give the same answer for a partial Program as for a whole one.
// Code that does loop over a list must call [compiler.Program.ReadAll] first.
package catalog

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
)

// Reader is the catalog of a partial Program. Its lists are in order of index.
// A lookup gives none once it has found it cheaper to read the whole Program, and has done so.
type Reader interface {
	compiler.Catalog
	Summary() *Summary
	// Using lists the rules that have a relation in their body, and Concluding those that have it as their head.
	Using(compiler.Relation) []int
	Concluding(compiler.Relation) []Conclusion
	// Having lists at least the predicates that are not hidden and have one of some texts in a field.
	Having(field Field, texts []string) []int
}

// Conclusion is a rule that has some head. A class may have thousands, of which few apply to any one individual.
type Conclusion struct {
	Rule int
	// Subclass is [NoSubclass], or says that this is an Infer or Require rule that needs the head's subject to be in that class.
	Subclass compiler.Relation
}

// NoSubclass says that only the rule itself tells where it applies.
const NoSubclass compiler.Relation = -1

// ReaderOf returns nil for a whole Program.
func ReaderOf(p *compiler.Program) Reader {
	reader, _ := p.Catalog.(Reader)
	return reader
}

// Field is a text by which predicates are found.
type Field int

// The fields.
const (
	Name Field = iota
	IRI
	Label
)

func (f Field) of(q *compiler.Predicate) string {
	return [...]string{Name: q.Name, IRI: q.IRI, Label: q.Label}[f]
}

// Find lists the predicates that are not hidden and have one of some texts in a field, in order.
func Find(p *compiler.Program, field Field, texts ...string) []compiler.Relation {
	wanted := make(map[string]bool, len(texts))
	for _, text := range texts {
		wanted[text] = true
	}
	var candidates []int
	if reader := ReaderOf(p); reader != nil {
		candidates = reader.Having(field, texts)
	}
	if ReaderOf(p) == nil {
		candidates = indexes(len(p.Predicates))
	}
	var found []compiler.Relation
	for _, index := range candidates {
		relation := compiler.Positive(index)
		if q := p.Predicate(relation); !q.Hidden && wanted[field.of(q)] {
			found = append(found, relation)
		}
	}
	return found
}

// Above lists some classes, the rules that have one of them as a premise, the other predicates of those rules, and so on.
// It follows no rule from a negated premise. For a whole Program it lists everything.
func Above(p *compiler.Program, classes []compiler.Relation) (predicates, rules []int) {
	seen := map[compiler.Relation]bool{}
	for open := slices.Clone(classes); len(open) > 0 && ReaderOf(p) != nil; open = open[1:] {
		class := open[0] &^ 1
		if seen[class] {
			continue
		}
		seen[class] = true
		predicates = append(predicates, int(class/2))
		for _, index := range ReaderOf(p).Using(class) {
			rules = append(rules, index)
			rule := p.Rule(index)
			for _, a := range rule.Body {
				open = append(open, a.Relation)
			}
			if rule.Head != nil {
				open = append(open, rule.Head.Relation)
			}
		}
	}
	if ReaderOf(p) == nil {
		return indexes(len(p.Predicates)), indexes(len(p.Rules))
	}
	slices.Sort(predicates)
	slices.Sort(rules)
	return predicates, slices.Compact(rules)
}

// indexes lists the numbers below n.
func indexes(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}
