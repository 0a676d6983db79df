package catalog

import (
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/owl"
)

// Summary holds what commands ask of a Program as a whole. Each field is the result of the function that has its name.
type Summary struct {
	Tally                        Tally
	LabelProperty                compiler.Relation
	SpeaksOfEveryIndividual      bool
	Examples, Viewed, Properties []int
	Gaps                         []compiler.Omission
}

// Summarize works out what is stored with a Program.
func Summarize(p *compiler.Program) *Summary {
	return &Summary{
		Tally: TallyOf(p), LabelProperty: LabelProperty(p), SpeaksOfEveryIndividual: SpeaksOfEveryIndividual(p),
		Examples: Examples(p), Viewed: Viewed(p), Properties: properties(p), Gaps: Gaps(p),
	}
}

// Tally counts what a user sees of a Program.
type Tally struct {
	Classes, Properties, Rules, Constraints int
	// Terms counts the classes that annotations may use.
	Terms int
	// Omitted counts the axioms that are not enforced, Partly those of which a part is, and Shapes the SHACL shapes among them.
	Omitted, Partly, Shapes int
}

// TallyOf counts.
func TallyOf(p *compiler.Program) Tally {
	if reader := ReaderOf(p); reader != nil {
		return reader.Summary().Tally
	}
	var t Tally
	for i := range p.Predicates {
		q := &p.Predicates[i]
		switch {
		case q.Hidden || q.Annotation:
		case q.IsClass():
			t.Classes++
		default:
			t.Properties++
		}
		if q.Term {
			t.Terms++
		}
	}
	for i := range p.Rules {
		switch r := &p.Rules[i]; {
		case r.Kind == compiler.Infer:
			t.Rules++
		case r.Origin > 0:
			t.Constraints++
		}
	}
	for _, o := range p.Omissions {
		if o.Reason == owl.ShapeReason {
			t.Shapes++
		}
		if o.Partly {
			t.Partly++
		} else {
			t.Omitted++
		}
	}
	return t
}

// LabelProperty returns the relation of rdfs:label.
func LabelProperty(p *compiler.Program) compiler.Relation {
	if reader := ReaderOf(p); reader != nil {
		return reader.Summary().LabelProperty
	}
	return compiler.Positive(slices.IndexFunc(p.Predicates, func(q compiler.Predicate) bool { return q.IRI == owl.Label }))
}

// SpeaksOfEveryIndividual is [compiler.Program.SpeaksOfEveryIndividual].
func SpeaksOfEveryIndividual(p *compiler.Program) bool {
	if reader := ReaderOf(p); reader != nil {
		return reader.Summary().SpeaksOfEveryIndividual
	}
	return p.SpeaksOfEveryIndividual()
}

// Viewed lists the predicates that are [compiler.Predicate.Viewed].
func Viewed(p *compiler.Program) []int {
	if reader := ReaderOf(p); reader != nil {
		return reader.Summary().Viewed
	}
	var viewed []int
	for i := range p.Predicates {
		if p.Predicates[i].Viewed {
			viewed = append(viewed, i)
		}
	}
	return viewed
}

// properties lists the predicates that are no classes.
func properties(p *compiler.Program) (indexes []int) {
	for i := range p.Predicates {
		if !p.Predicates[i].IsClass() {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// PassesMembers reports whether a rule with a single premise is known to put the members of one class into another.
func (s *Summary) PassesMembers(rule int, premise, head compiler.Relation) bool {
	// Any other rule is plain, so its head has the variable of its premise.
	_, isExample := slices.BinarySearch(s.Examples, rule)
	return !isExample && s.isClass(premise) && s.isClass(head)
}

func (s *Summary) isClass(r compiler.Relation) bool {
	_, isProperty := slices.BinarySearch(s.Properties, int(r/2))
	return !isProperty
}

// IsClass is [compiler.Predicate.IsClass], and fetches nothing.
func IsClass(p *compiler.Program, r compiler.Relation) bool {
	if reader := ReaderOf(p); reader != nil {
		return reader.Summary().isClass(r)
	}
	return p.Predicate(r).IsClass()
}

// Gaps is [compiler.Program.Incomplete], without the axioms that the profile annotations leaves out.
func Gaps(p *compiler.Program) []compiler.Omission {
	if reader := ReaderOf(p); reader != nil {
		return reader.Summary().Gaps
	}
	isHierarchy := map[string]bool{}
	for _, d := range p.Documents {
		if d.Profile == compiler.Annotations {
			isHierarchy[d.File] = true
		}
	}
	all := p.Incomplete()
	omitted := all[:len(all)-len(p.Gaps)]
	omitted = slices.DeleteFunc(omitted, func(o compiler.Omission) bool { return isHierarchy[p.Origins[o.Origin].File] })
	return append(omitted, p.Gaps...)
}

// Examples lists the rules in order, but for the plain ones that differ from an earlier one only in their relations and axioms.
// A plain rule has premises, and no constant, call or test.
func Examples(p *compiler.Program) []int {
	if reader := ReaderOf(p); reader != nil {
		return reader.Summary().Examples
	}
	var examples []int
	var form []byte
	seen := map[string]bool{}
	for i := range p.Rules {
		var plain bool
		form, plain = appendForm(form[:0], &p.Rules[i])
		if !plain || !seen[string(form)] {
			examples = append(examples, i)
		}
		if plain && !seen[string(form)] {
			seen[string(form)] = true
		}
	}
	return examples
}

// appendForm spells a rule without its relations. That says all of the rule only if it is plain.
func appendForm(form []byte, r *compiler.Rule) (_ []byte, plain bool) {
	plain = len(r.Body) > 0 && len(r.Calls)+len(r.Tests) == 0
	addTerms := func(terms []compiler.Term) {
		form = append(form, byte(len(terms)))
		for _, t := range terms {
			form = append(form, byte(t.Var))
			plain = plain && t.Value == nil
		}
	}
	form = append(form, r.Kind...)
	if r.Deferred {
		form = append(form, '?')
	}
	if IsTransitivity(r) {
		form = append(form, '+')
	}
	form = append(form, byte(len(r.Body)))
	for _, a := range r.Body {
		addTerms(a.Args)
	}
	addTerms(r.Distinct)
	if r.Head != nil {
		addTerms(r.Head.Args)
	}
	return form, plain
}
