package owl

import (
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// axiom is the pass that translates the triples whose predicate has a
// fixed meaning.
func (r *reader) axiom(t triple) {
	predicate := r.iri(t.predicate)
	if !r.is(t.predicate, reserved) {
		r.oboClause(t)
		return
	}
	switch predicate {
	case Label, Comment, deprecated, imports, versionIRI, rdfFirst, rdfRest, rdfValue:
	case rdfType:
		r.typing(t)
	case rdfsSubClassOf:
		r.classPair(SubClassOf, t)
	case equivalentClass:
		if !r.isDefinedDatatype(t.subject) {
			r.classPair(EquivalentClasses, t)
		}
	case rdf.OWL + "disjointWith":
		r.classPair(DisjointClasses, t)
	case rdf.OWL + "disjointUnionOf":
		if parts, ok := r.items(t, 1); ok {
			r.add(Axiom{Kind: DisjointUnion, Classes: r.classes(append([]nodeID{t.subject}, parts...))})
		}
	case rdf.OWL + "hasKey":
		if keys, ok := r.items(t, 1); ok {
			r.propertyAxiom(Axiom{Kind: HasKey, Classes: []Expression{r.class(t.subject)}}, 0, keys...)
		}
	case rdf.RDFS + "subPropertyOf":
		r.subProperty(t)
	case rdf.OWL + "equivalentProperty":
		if names := r.propertyAxiom(Axiom{Kind: EquivalentProperties}, 0, t.subject, t.object); names != nil {
			r.heirs = append(r.heirs, inheritance{names[0], names[1]}, inheritance{names[1], names[0]})
		}
	case rdf.OWL + "propertyDisjointWith":
		r.propertyAxiom(Axiom{Kind: DisjointProperties}, 0, t.subject, t.object)
	case inverseOf:
		// On a blank node it is the expression "inverse of", and states nothing.
		if r.is(t.subject, iri) || r.sole(t.subject, inverseOf) == none {
			r.propertyAxiom(Axiom{Kind: InverseProperties}, takesIndividuals, t.subject, t.object)
		}
	case rdf.OWL + "propertyChainAxiom":
		if links, ok := r.items(t, 1); ok {
			kind := PropertyChain
			if len(links) == 1 {
				kind = SubPropertyOf
			}
			r.propertyAxiom(Axiom{Kind: kind}, takesIndividuals, append(links, t.subject)...)
		}
	case rdf.RDFS + "domain":
		r.propertyAxiom(Axiom{Kind: Domain, Classes: []Expression{r.class(t.object)}}, 0, t.subject)
	case rdf.RDFS + "range":
		_, name := r.property(t.subject)
		r.propertyAxiom(Axiom{Kind: Range, Classes: []Expression{r.filler(name, t.object).Expression}}, 0, t.subject)
	case rdf.OWL + "sameAs":
		r.add(Axiom{Kind: SameIndividual, Values: r.values(t.subject, t.object)})
	case rdf.OWL + "differentFrom":
		r.add(Axiom{Kind: DifferentIndividuals, Values: r.values(t.subject, t.object)})
	case rdf.OWL + "members", rdf.OWL + "distinctMembers":
		r.members(t)
	case rdf.OWL + "sourceIndividual", rdf.OWL + "assertionProperty", rdf.OWL + "targetIndividual", rdf.OWL + "targetValue":
		r.negativeAssertion(t.subject)
	case swrl + "body", swrl + "head":
		r.rule(t.subject)
	default:
		r.remainder(t)
	}
}

// remainder takes the built-in predicates that state no axiom of their own.
func (r *reader) remainder(t triple) {
	switch predicate := r.iri(t.predicate); {
	case isExpressionPart(predicate):
		if r.is(t.subject, iri) && !r.isDefinedDatatype(t.subject) && r.once(t.subject, translated) {
			// OWL 1 defines a named class by putting the constructor on it.
			whole := r.class(t.subject)
			for _, part := range r.constructions(t.subject, r.is(t.subject, datatype)) {
				r.record(Axiom{Kind: EquivalentClasses, Classes: []Expression{whole, bounded(part).Expression}})
			}
		}
	case isAside(predicate), strings.HasPrefix(predicate, swrl), isFacet(predicate) && r.is(t.subject, blank):
	default:
		r.other(t, shortName(predicate)+" is not a property that OWL 2 gives a meaning")
	}
}

func (r *reader) typing(t triple) {
	name := r.iri(t.object)
	switch kind := characteristics[name]; {
	case r.isShapeTriple(t):
	case r.isOnlyShape(t.subject) && !r.is(t.object, reserved):
		// The class is one of the ontology's, though a shape is no member of it.
		r.class(t.object)
	case !r.is(t.object, reserved), name == Thing, name == Nothing, name == rdfsResource:
		r.add(Axiom{Kind: ClassAssertion, Classes: []Expression{r.class(t.object)}, Values: r.values(t.subject)})
	case kind == Functional, kind == InverseFunctional:
		// OWL Full has inverse functional data properties, and FOAF uses them.
		r.propertyAxiom(Axiom{Kind: kind}, 0, t.subject)
	case kind != "":
		r.propertyAxiom(Axiom{Kind: kind}, takesIndividuals, t.subject)
	case name == rdf.OWL+"NegativePropertyAssertion":
		r.negativeAssertion(t.subject)
	case name == swrl+"Imp":
		r.rule(t.subject)
	case declarations[name] == 0 && !strings.HasPrefix(name, swrl):
		r.other(t, shortName(name)+" is not a class that OWL 2 gives a meaning")
	}
}

func (r *reader) classPair(kind AxiomKind, t triple) {
	r.add(Axiom{Kind: kind, Classes: []Expression{r.class(t.subject), r.class(t.object)}})
}

func (r *reader) classes(nodes []nodeID) []Expression {
	classes := make([]Expression, len(nodes))
	for i, n := range nodes {
		classes[i] = r.class(n)
	}
	return classes
}

// items returns the list that is t's object. If that is malformed or too short,
// t becomes an axiom of kind Other.
func (r *reader) items(t triple, atLeast int) ([]nodeID, bool) {
	items, ok := r.list(t.object)
	switch {
	case !ok:
		r.other(t, "its list is unreadable: broken, forked or cyclic")
	case len(items) < atLeast:
		r.other(t, "its list has too few members")
	default:
		return items, true
	}
	return nil, false
}

// propertyAxiom adds a with the given properties, and gives each of them the
// evidence. It returns the nodes of their IRIs, or nil if one is malformed.
func (r *reader) propertyAxiom(a Axiom, evidence flags, nodes ...nodeID) []nodeID {
	names := make([]nodeID, len(nodes))
	a.Properties = make([]Property, len(nodes))
	for i, n := range nodes {
		a.Properties[i], names[i] = r.property(n)
		if names[i] == none {
			r.other(r.current, "a property in it is unreadable: neither an IRI nor the inverse of one")
			return nil
		}
		r.mark(names[i], evidence)
	}
	r.add(a)
	return names
}

func (r *reader) subProperty(t triple) {
	switch super := r.iri(t.object); {
	case super == rdf.OWL+"topObjectProperty":
		// True of every property, so it only tells the kind.
		r.mention(t.subject, property)
		r.mark(t.subject, takesIndividuals)
	case super == rdf.OWL+"topDataProperty":
		r.mention(t.subject, property)
		r.mark(t.subject, takesLiterals)
	case isAside(super):
		// An order among mere annotations, as OBO declares its subsets with.
		r.mention(t.subject, property)
		r.mark(t.subject, takesAnnotations)
	default:
		names := r.propertyAxiom(Axiom{Kind: SubPropertyOf}, 0, t.subject, t.object)
		if names == nil {
			return
		}
		r.heirs = append(r.heirs, inheritance{from: names[1], to: names[0]})
		// An rdf:Property may well have more sorts of value than one below it.
		if !r.is(names[1], declaredPlain) {
			r.heirs = append(r.heirs, inheritance{from: names[0], to: names[1]})
		}
	}
}

func (r *reader) members(t triple) {
	r.mark(t.subject, structure)
	items, ok := r.items(t, 2)
	switch {
	case !ok:
	case r.hasType(t.subject, rdf.OWL+"AllDisjointClasses"):
		r.add(Axiom{Kind: DisjointClasses, Classes: r.classes(items)})
	case r.hasType(t.subject, rdf.OWL+"AllDisjointProperties"):
		r.propertyAxiom(Axiom{Kind: DisjointProperties}, 0, items...)
	case r.hasType(t.subject, rdf.OWL+"AllDifferent"), r.iri(t.predicate) == rdf.OWL+"distinctMembers":
		r.add(Axiom{Kind: DifferentIndividuals, Values: r.values(items...)})
	default:
		r.other(t, "nothing says whether the members are disjoint classes, disjoint properties or different individuals")
	}
}

func (r *reader) negativeAssertion(n nodeID) {
	r.mark(n, structure)
	if !r.once(n, translated) {
		return
	}
	source := r.sole(n, rdf.OWL+"sourceIndividual")
	target := r.sole(n, rdf.OWL+"targetIndividual", rdf.OWL+"targetValue")
	if source == none || target == none {
		r.other(r.current, "a negative assertion needs one source, one property and one target")
		return
	}
	a := Axiom{Kind: NegativeAssertion, Values: r.values(source, target)}
	if names := r.propertyAxiom(a, 0, r.sole(n, rdf.OWL+"assertionProperty")); names != nil {
		r.example(names[0], target)
	}
}
