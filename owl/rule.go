package owl

import (
	"cmp"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// The IRIs of the built-ins that are not in the namespace Builtins.
const (
	Builtins      = swrlb
	SameAs        = rdf.OWL + "sameAs"
	DifferentFrom = rdf.OWL + "differentFrom"
	MakeThing     = "http://swrl.stanford.edu/ontologies/built-ins/3.3/swrlx.owl#makeOWLThing"
)

// Rule is a SWRL rule. An empty head says that the body never holds.
type Rule struct {
	Name       string
	Body, Head []Atom
}

// Atom applies a built-in if it has one, else a property if it has one, else a class or a data range.
type Atom struct {
	Builtin  string
	Property Property
	Class    Expression
	// Negated asks for, or gives, a negative fact.
	Negated bool
	Args    []Argument
}

// Argument is a variable if it has that name, else a value.
type Argument struct {
	Variable string
	Value    Value
}

func (r *reader) rule(n nodeID) {
	if !r.once(n, translated) {
		return
	}
	rule := &Rule{}
	variables := map[string]nodeID{}
	body, okBody := r.atoms(r.sole(n, swrl+"body"), variables)
	head, okHead := r.atoms(r.sole(n, swrl+"head"), variables)
	rule.Body, rule.Head = body, head
	if r.is(n, iri) {
		rule.Name = localName(r.iri(n))
	}
	enabled := true
	for _, t := range r.about(n) {
		if predicate := r.iri(t.predicate); predicate == Label {
			rule.Name = cmp.Or(r.nodes[t.object].text, rule.Name)
		} else if strings.HasSuffix(predicate, "#isRuleEnabled") {
			enabled = r.isTrue(t.object)
		}
	}
	switch a := (Axiom{Kind: Implication, Rule: rule}); {
	case !okBody || !okHead:
		r.addOther(a.Format(shortName), "the rule is malformed")
	case !enabled:
		r.addOther(a.Format(shortName), "the rule is marked as disabled")
	default:
		r.add(a)
	}
}

func (r *reader) atoms(list nodeID, variables map[string]nodeID) ([]Atom, bool) {
	items, ok := r.list(list)
	atoms := make([]Atom, len(items))
	for i, n := range items {
		a, arguments := &atoms[i], []nodeID{r.sole(n, swrl+"argument1"), r.sole(n, swrl+"argument2")}
		switch {
		case r.has(n, swrl+"classPredicate"):
			a.Class, arguments = r.class(r.sole(n, swrl+"classPredicate")), arguments[:1]
		case r.has(n, swrl+"dataRange"):
			a.Class, arguments = r.expression(r.sole(n, swrl+"dataRange"), asDataRange).Expression, arguments[:1]
		case r.has(n, swrl+"propertyPredicate"):
			a.Property, _ = r.property(r.sole(n, swrl+"propertyPredicate"))
		case r.has(n, swrl+"builtin"):
			a.Builtin = r.iri(r.sole(n, swrl+"builtin"))
			arguments, _ = r.list(r.sole(n, swrl+"arguments"))
		case r.hasType(n, swrl+"SameIndividualAtom"):
			a.Builtin = SameAs
		case r.hasType(n, swrl+"DifferentIndividualsAtom"):
			a.Builtin = DifferentFrom
		}
		ok = ok && len(arguments) > 0 && (a.Builtin != "" || a.Property.IRI != "" || a.Class.Op != "")
		for _, argument := range arguments {
			a.Args, ok = append(a.Args, r.argument(argument, variables)), ok && argument != none
		}
	}
	return atoms, ok
}

// argument names a variable by its local name, with primes if another has that.
func (r *reader) argument(n nodeID, variables map[string]nodeID) Argument {
	if !r.hasType(n, swrl+"Variable") {
		return Argument{Value: r.value(n)}
	}
	text := r.nodes[n].text
	name := cmp.Or(text[strings.LastIndexAny(text, "#/:")+1:], "v")
	for variables[name] != none && variables[name] != n {
		name += "'"
	}
	variables[name] = n
	return Argument{Variable: name}
}

func (p printer) rule(r *Rule) string {
	side := func(atoms []Atom) string {
		parts := make([]string, len(atoms))
		for i, a := range atoms {
			parts[i] = p.atom(a)
		}
		return strings.Join(parts, " ^ ")
	}
	text := strings.TrimSpace(side(r.Body) + " -> " + side(r.Head))
	if r.Name != "" {
		return r.Name + ": " + text
	}
	return text
}

func (p printer) atom(a Atom) string {
	var text string
	switch {
	case a.Builtin == SameAs || a.Builtin == DifferentFrom:
		text = localName(a.Builtin)
	case a.Builtin != "":
		text = p.property(Property{IRI: a.Builtin})
	case a.Property.IRI != "":
		text = p.property(a.Property)
	default:
		text = p.operand(a.Class)
	}
	args := make([]string, len(a.Args))
	for i, argument := range a.Args {
		args[i] = "?" + argument.Variable
		if argument.Variable == "" {
			args[i] = p.value(argument.Value)
		}
	}
	if a.Negated {
		text = "not " + text
	}
	return text + "(" + strings.Join(args, ", ") + ")"
}
