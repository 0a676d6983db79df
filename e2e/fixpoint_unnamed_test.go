package e2e

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/owl"
)

// The oracle's ontologies go beyond EL and QL, so how much follows through unnamed individuals is for the classifier
// to say. The oracle takes the rules that it derived as lemmas, and evaluates them naively. It does not trust them:
// each fact needs a proof, and [oracle.chase] checks each step of that from the axioms alone.
// That no lemma is missing is tested against a chase and against Konclude, in the package entailment.

// program compiles the ontology, once.
func (o *oracle) program() *compiler.Program {
	if o.compiled != nil {
		return o.compiled
	}
	ontology, err := owl.Read(context.Background(), []string{"-"}, owl.Options{Format: "turtle", Stdin: strings.NewReader(o.turtle())})
	if err == nil {
		o.compiled, _, err = compiler.Compile(ontology, compiler.Options{InferTypes: o.inferTypes})
	}
	if err != nil {
		panic(err)
	}
	return o.compiled
}

// binding holds a value for each variable of a rule.
type binding map[int]string

func (b binding) value(t compiler.Term) string {
	if t.Value != nil {
		return objectOf(t.Value.Text, t.Value.Datatype)
	}
	return b[t.Var]
}

func (b binding) fact(p *compiler.Program, a compiler.Atom) fact {
	f := fact{not: a.Relation.Negated(), predicate: p.Predicate(a.Relation).Name, subject: b.value(a.Args[0])}
	if p.Predicate(a.Relation).Hidden {
		f.predicate = p.Predicate(a.Relation).Table
	}
	if len(a.Args) > 1 {
		f.object = b.value(a.Args[1])
	}
	return f
}

func (b binding) passes(test compiler.Test) bool {
	forms := spellings[b.value(test.Term)]
	inside := forms != nil && slices.ContainsFunc(test.Ranges, func(r compiler.Range) bool {
		return reason.InRange(compiler.Value{Text: forms[0][0], Datatype: "xsd:" + forms[0][1]}, r)
	})
	return inside != test.Outside
}

// matches tries every value for every variable of a rule.
func matches(p *compiler.Program, rule compiler.Rule, known facts) []binding {
	bindings := []binding{{}}
	for _, atom := range rule.Body {
		for _, term := range atom.Args {
			bindings = bindEveryWay(bindings, term)
		}
		bindings = slices.DeleteFunc(bindings, func(b binding) bool { return !known[b.fact(p, atom)] })
	}
	return slices.DeleteFunc(bindings, func(b binding) bool {
		same := len(rule.Distinct) > 0 && b.value(rule.Distinct[0]) == b.value(rule.Distinct[1])
		return same || slices.ContainsFunc(rule.Tests, func(test compiler.Test) bool { return !b.passes(test) })
	})
}

func bindEveryWay(bindings []binding, term compiler.Term) []binding {
	if len(bindings) == 0 || bindings[0].value(term) != "" {
		return bindings
	}
	var all []binding
	for _, b := range bindings {
		for _, object := range objects {
			extended := maps.Clone(b)
			extended[term.Var] = object
			all = append(all, extended)
		}
	}
	return all
}

// applyLemmas adds what the classifier's rules say about the known facts. It first fills the hidden classes that they read.
func (o *oracle) applyLemmas(e *effects) {
	p, known := o.program(), maps.Clone(e.known)
	if !o.hasLemmas() {
		return
	}
	for before := -1; len(known) > before; {
		before = len(known)
		for _, rule := range p.Rules {
			if rule.Kind == compiler.Infer && p.Predicate(rule.Head.Relation).Hidden {
				for _, b := range matches(p, rule, known) {
					known[b.fact(p, *rule.Head)] = true
				}
			}
		}
	}
	for i, rule := range p.Rules {
		if !rule.Entailed {
			continue
		}
		for _, b := range matches(p, rule, known) {
			e.clash(rule.Kind == compiler.Deny, fmt.Sprint("lemma", i, b))
			if rule.Kind == compiler.Infer && !p.Predicate(rule.Head.Relation).Hidden {
				e.inferred[b.fact(p, *rule.Head)] = true
			}
		}
	}
}

// demand is an individual's need of a value, in a class if one is given.
type demand struct{ property, subject, class string }

// witnessDepth bounds the chains of unnamed individuals. Each is named after its demand, with a slash for each step.
const witnessDepth = 3

// chase returns the effects of some axioms on some facts, where types are inferred and each demand gets an unnamed value.
// It stops early at a clash, or once a goal is known.
func (o *oracle) chase(axioms []axiom, premises facts, goal fact) *effects {
	known := maps.Clone(premises)
	for {
		e, before := o.apply(axioms, known), len(known)
		maps.Copy(known, e.inferred)
		maps.Copy(known, e.required)
		if len(known) == before {
			for d := range e.demands {
				e.meet(d)
			}
		}
		if len(known) == before || len(e.clashes) > 0 || known[goal] {
			return e
		}
	}
}

// meet adds an unnamed value to the known facts, unless they have one that will do.
func (e *effects) meet(d demand) {
	values := e.known.values(d.property, d.subject)
	met := slices.ContainsFunc(values, func(y string) bool { return d.class == "" || e.known.is(d.class, y) })
	switch {
	case met:
	case d.class == "":
		e.known.add(d.property, d.subject, "=unknown "+d.subject+d.property)
	case strings.Count(d.subject, "/") < witnessDepth:
		witness := d.subject + "/" + d.property + d.class
		e.known.add(d.property, d.subject, witness)
		e.known.add(d.class, witness, "")
	}
}

// entails reports whether a fact follows from some axioms and premises. A negative one follows if its opposite clashes with them.
func (o *oracle) entails(axioms []axiom, premises facts, f fact) bool {
	premises = maps.Clone(premises)
	if f.not {
		premises.add(f.predicate, f.subject, f.object)
	}
	e := o.chase(axioms, premises, f)
	return e.known[f] || len(e.clashes) > 0
}

// hasLemmaFor reports whether a rule of the classifier's concludes facts like f. Only such a step of a proof needs a chase.
func (o *oracle) hasLemmaFor(f fact) bool {
	p := o.program()
	return slices.ContainsFunc(p.Rules, func(r compiler.Rule) bool {
		return r.Entailed && r.Head != nil && r.Head.Relation.Negated() == f.not && p.Predicate(r.Head.Relation).Name == f.predicate
	})
}

// refutes reports whether some facts clash under some axioms: at once, or in a chase if the classifier has derived anything.
func (o *oracle) refutes(axioms []axiom, sides facts) bool {
	return len(o.apply(axioms, sides).clashes) > 0 || o.hasLemmas() && len(o.chase(axioms, sides, fact{}).clashes) > 0
}

func (o *oracle) hasLemmas() bool {
	return slices.ContainsFunc(o.program().Rules, func(r compiler.Rule) bool { return r.Entailed })
}
