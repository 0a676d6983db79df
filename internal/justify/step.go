package justify

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/classify"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/owl"
)

// Step is a step of a proof as it is shown: what some rules make of facts that are not hidden.
type Step struct {
	// Rules holds the rule that draws the conclusion, and then those of the hidden steps below it.
	Rules    []int
	Premises []reason.Triple
	// Conclusion is unset if the first rule has no head.
	Conclusion reason.Triple
}

// Open returns a minimal set of axioms by which a step's premises give its conclusion, or break a constraint
// as its rule says. It returns nil if it finds none, or if the engine is stopped.
func (f *Finder) Open(e *reason.Engine, s Step) []compiler.Origin {
	shape := shapeOf(s)
	origins, known := f.steps[shape]
	if !known {
		origins = f.open(e, s)
		f.steps[shape] = origins
	}
	return slices.Clone(origins)
}

// shapeOf is equal for steps that differ only in their individuals and values. The same axioms justify those.
func shapeOf(s Step) string {
	shape := fmt.Append(nil, s.Rules)
	var terms []reason.Term
	for _, t := range slices.Concat(s.Premises, []reason.Triple{s.Conclusion}) {
		terms = append(terms, t.Subject, t.Object)
		shape = fmt.Append(shape, " ", t.Relation, slices.Index(terms, t.Subject), slices.Index(terms, t.Object))
	}
	return string(shape)
}

func (f *Finder) open(e *reason.Engine, s Step) []compiler.Origin {
	q := newQuestion(e, s)
	if q.conclusion != nil && q.conclusion.predicate.Hidden {
		// No other program has that class.
		return nil
	}
	search := func(enough oracle) (set []int, found bool) {
		set, found, _ = f.search(q.terms(), func(axioms []owl.Axiom) (bool, error) {
			if e.Stopped() {
				return false, context.Canceled
			}
			return enough(axioms)
		})
		return set, found
	}
	// Asking the classifier is much quicker than compiling.
	if sub, super, ok := q.subsumption(); ok {
		set, found := search(below(sub, super))
		// An empty class is below every class, which is not why the rules drew this conclusion.
		empty, _ := below(sub, named(owl.Nothing))(f.pick(set))
		if found && (!empty || super.IRI == owl.Nothing) {
			return f.origins(set)
		}
	}
	set, _ := search(func(axioms []owl.Axiom) (bool, error) { return q.followsByRules(f, axioms), nil })
	return f.origins(set)
}

func below(sub, super owl.Expression) oracle {
	return func(axioms []owl.Axiom) (bool, error) {
		return classify.Entails(context.Background(), axioms, sub, super)
	}
}

// question is a step in terms that mean the same in every program.
type question struct {
	kind     compiler.RuleKind
	premises []fact
	// conclusion is nil for a constraint that has no head.
	conclusion *fact
}

// fact has a subject, and an object if its predicate is a property. An individual's text is an IRI.
type fact struct {
	predicate *compiler.Predicate
	negated   bool
	args      []compiler.Value
}

// newQuestion gives a new name to each individual that the rules do not name, so that the
// answer owes nothing to what the ontology asserts of it, and holds for every step of its shape.
func newQuestion(e *reason.Engine, s Step) question {
	p := e.Program
	constants := constantsOf(p, s.Rules)
	value := func(t reason.Term) compiler.Value {
		v := e.Terms.Value(t)
		switch {
		case v.Datatype != "":
			return v
		case constants[v]:
			return compiler.Value{Text: p.Names.Expand(v.Text)}
		}
		return compiler.Value{Text: "urn:ontodb:anyone:" + strconv.Itoa(int(t))}
	}
	translate := func(t reason.Triple) fact {
		translated := fact{p.Predicate(t.Relation), t.Relation.Negated(), []compiler.Value{value(t.Subject)}}
		if t.Object != reason.None {
			translated.args = append(translated.args, value(t.Object))
		}
		return translated
	}
	rule := &p.Rules[s.Rules[0]]
	q := question{kind: rule.Kind}
	for _, t := range s.Premises {
		q.premises = append(q.premises, translate(t))
	}
	if rule.Head != nil {
		conclusion := translate(s.Conclusion)
		q.conclusion = &conclusion
	}
	return q
}

func constantsOf(p *compiler.Program, rules []int) map[compiler.Value]bool {
	constants := map[compiler.Value]bool{}
	note := func(terms []compiler.Term) {
		for _, t := range terms {
			if t.Value != nil {
				constants[*t.Value] = true
			}
		}
	}
	for _, index := range rules {
		r := &p.Rules[index]
		note(r.Distinct)
		for _, a := range r.Body {
			note(a.Args)
		}
		for _, call := range r.Calls {
			note(call.Args)
		}
		if r.Head != nil {
			note(r.Head.Args)
		}
	}
	return constants
}

func (q question) facts() []fact {
	if q.conclusion == nil {
		return q.premises
	}
	return slices.Concat(q.premises, []fact{*q.conclusion})
}

func (q question) terms() []string {
	var terms []string
	for _, f := range q.facts() {
		terms = append(terms, f.predicate.IRI)
	}
	return terms
}

// subsumption says the same as a step that speaks only of one individual's classes.
func (q question) subsumption() (sub, super owl.Expression, ok bool) {
	facts := q.facts()
	goesBeyond := func(f fact) bool { return len(f.args) > 1 || f.args[0] != facts[0].args[0] }
	if slices.ContainsFunc(facts, goesBeyond) || q.conclusion == nil && q.kind != compiler.Deny {
		return sub, super, false
	}
	// A negative fact changes sides: "not B, so not A" is "A, so B".
	sub = owl.Expression{Op: owl.And, Operands: []owl.Expression{named(owl.Thing)}}
	var supers []owl.Expression
	for i, f := range facts {
		isPremise := i < len(q.premises)
		if isPremise == f.negated {
			supers = append(supers, named(f.predicate.IRI))
		} else {
			sub.Operands = append(sub.Operands, named(f.predicate.IRI))
		}
	}
	return sub, append(supers, named(owl.Nothing))[0], len(supers) <= 1
}

// followsByRules compiles some axioms, and runs their rules on the premises.
func (q question) followsByRules(f *Finder, axioms []owl.Axiom) bool {
	p, statements := f.compile(context.Background(), axioms, q.terms())
	if p == nil {
		return false
	}
	e := reason.New(p, reason.NewTerms(), nil)
	for _, s := range statements {
		t := reason.Triple{Relation: s.Relation, Subject: e.Terms.Individual(s.Subject)}
		if !p.Predicate(s.Relation).IsClass() {
			t.Object = e.Terms.Intern(s.Object)
		}
		e.Tell(t)
	}
	for _, premise := range q.premises {
		if t, known := premise.tripleIn(e); known {
			e.Tell(t)
		}
	}
	e.RunOntology()
	if q.conclusion != nil {
		t, known := q.conclusion.tripleIn(e)
		_, holds := e.Find(t)
		return known && holds
	}
	verdict := e.Judge()
	return slices.ContainsFunc(slices.Concat(verdict.Clashes, verdict.Violations), func(in reason.Instance) bool { return p.Rules[in.Rule].Kind == q.kind })
}

func (f fact) tripleIn(e *reason.Engine) (reason.Triple, bool) {
	index := slices.IndexFunc(e.Program.Predicates, func(q compiler.Predicate) bool {
		return !q.Hidden && q.IRI == f.predicate.IRI && q.IsClass() == f.predicate.IsClass()
	})
	if index < 0 {
		return reason.Triple{}, false
	}
	var terms [2]reason.Term
	for i, v := range f.args {
		if v.Datatype == "" {
			v.Text = e.Program.Names.Shorten(v.Text)
		}
		terms[i] = e.Terms.Intern(v)
	}
	t := reason.Triple{Relation: compiler.Positive(index), Subject: terms[0], Object: terms[1]}
	if f.negated {
		t.Relation = t.Relation.Opposite()
	}
	return t, true
}

// compile makes the program of some axioms, with predicates for some further terms. Its
// domains and ranges infer, as in OWL. It is nil if the axioms do not compile, or if ctx ends.
func (f *Finder) compile(ctx context.Context, axioms []owl.Axiom, terms []string) (*compiler.Program, []compiler.Statement) {
	terms = slices.Clone(terms)
	for i := range axioms {
		eachTerm(&axioms[i], func(iri string) { terms = append(terms, iri) })
	}
	slices.Sort(terms)
	o := &owl.Ontology{Axioms: axioms, Documents: []owl.Document{{}}}
	for _, iri := range slices.Compact(terms) {
		for _, q := range f.predicates[iri] {
			if !strings.HasPrefix(iri, rdf.OWL) {
				o.Entities = append(o.Entities, owl.Entity{IRI: iri, Kind: kindOf(q)})
			}
		}
	}
	options := f.program.Options
	options.Profile, options.InferTypes, options.Follow, options.Defer, options.Annotated = compiler.OWL, true, nil, nil, nil
	p, statements, err := compiler.CompileContext(ctx, o, options)
	if err != nil {
		return nil, nil
	}
	return p, statements
}

func kindOf(q *compiler.Predicate) owl.EntityKind {
	switch {
	case q.IsClass():
		return owl.Class
	case q.Annotation:
		return owl.AnnotationProperty
	case q.Objects == compiler.Individuals:
		return owl.ObjectProperty
	case q.Objects == compiler.Either:
		return owl.PlainProperty
	}
	return owl.DataProperty
}
