package compiler

import (
	"slices"
	"strconv"

	"github.com/ontodb/ontodb/owl"
)

// Equality is two properties and ordinary rules. No name stands for another:
// with Options.Equality each fact is copied to every name of its individuals,
// so whatever undoes a rule's conclusion undoes a merger too.

// The laws of equality, as proofs and messages cite them.
const (
	sameSymmetric      = "sameAs is symmetric"
	sameTransitive     = "sameAs is transitive"
	differentSymmetric = "differentFrom is symmetric"
	neverDifferent     = "nothing is different from itself"
	sharedFacts        = "equal individuals share their facts"
)

func isEqualityLaw(o Origin) bool {
	return o.File == "" && slices.Contains([]string{sameSymmetric, sameTransitive, differentSymmetric, neverDifferent, sharedFacts}, o.Text)
}

// SharesFacts reports whether r is one of the rules that copy facts between equal individuals.
func (p *Program) SharesFacts(r *Rule) bool {
	return p.Options.Equality && p.Origins[r.Origin] == Origin{Text: sharedFacts}
}

const (
	bareLink = "it is kept as a link, and merges nothing without --equality"
	// bareLinkInData is shown by itself, with no axiom before it.
	bareLinkInData = "owl:sameAs is kept as a link, and merges nothing without --equality"
)

// maxListed is the most individuals that an axiom makes different pair by pair.
const maxListed = 100

// IsEqualityProperty reports whether an IRI is owl:sameAs or owl:differentFrom.
// A program has those properties with [Options.Equality], and otherwise once something uses them.
func IsEqualityProperty(iri string) bool { return iri == owl.SameAs || iri == owl.DifferentFrom }

// property finds a property of the ontology, or one of equality, which it adds at its first use.
func (c *compilation) property(iri string) (Relation, bool) {
	if _, known := c.properties[iri]; !known && IsEqualityProperty(iri) {
		index := len(c.Predicates)
		c.properties[iri] = Positive(index)
		c.Predicates = append(c.Predicates, Predicate{IRI: iri, Objects: Individuals})
		// Being named last, it takes no name from a term of the ontology.
		c.name(index)
	}
	r, known := c.properties[iri]
	return r, known
}

// comparison returns an atom of owl:sameAs or owl:differentFrom.
func (c *compilation) comparison(iri string, x, y Term) Atom {
	r, _ := c.property(iri)
	return Atom{r, []Term{x, y}}
}

func isLiteral(v owl.Value) bool { return v.Datatype != "" }

func (c *compilation) sameIndividual(values []owl.Value) {
	for _, other := range values[1:] {
		c.assert(c.comparison(owl.SameAs, c.constant(values[0]), c.constant(other)))
	}
	// With or without equality the axiom has an origin, so that a migration between the two does not report it as changed.
	c.originOf(c.axiom)
	c.noteBareLink(owl.SameAs)
}

// noteBareLink records that an axiom which concludes the given property says more than its rules, if that is a sameAs that merges nothing.
func (c *compilation) noteBareLink(iri string) {
	// A rule file is refused for any omission, and its author asks for just the link.
	inRuleFile := len(c.Documents) > 0 && c.Documents[c.documents[c.axiom.At.File]].Rules
	if iri == owl.SameAs && !c.Options.Equality && !inRuleFile {
		c.omit(bareLink)
	}
}

func (c *compilation) differentIndividuals(values []owl.Value) {
	switch {
	case !c.Options.Equality:
		// Different names are different things already.
	case len(values) > maxListed:
		c.keepApart(values)
	default:
		for i, first := range values {
			for _, second := range values[i+1:] {
				c.assert(c.comparison(owl.DifferentFrom, c.constant(first), c.constant(second)))
			}
		}
	}
}

// keepApart denies that any two of many individuals are equal, with a rule for each and not a fact for each pair.
func (c *compilation) keepApart(values []owl.Value) {
	// The class holds just the names that are listed, and not their equals.
	listed := Positive(len(c.Predicates))
	c.Predicates = append(c.Predicates, Predicate{Name: "(listed as different)", Table: "ontodb_different_" + strconv.Itoa(len(c.Predicates)), Hidden: true})
	c.classesOfNames = append(c.classesOfNames, listed)
	for _, v := range values {
		c.infer(body{}, Atom{listed, []Term{c.constant(v)}})
	}
	x, y := c.variable(), c.variable()
	both := body{}.with(c.comparison(owl.SameAs, x, y), Atom{listed, []Term{x}}, Atom{listed, []Term{y}})
	c.emit(Deny, both, nil, []Term{x, y})
}

// rightOneOf emits the rules that make x a member of an enumeration wherever b holds.
func (c *compilation) rightOneOf(b body, e owl.Expression, x Term) {
	if !c.Options.Equality || len(e.Values) != 1 {
		c.omit("an enumeration gives its members, but does not keep others out")
		return
	}
	c.infer(b, c.comparison(owl.SameAs, x, c.constant(e.Values[0])))
}

// leftEnumeration returns bodies that prove x to be a member of an enumeration, under whichever name.
func (c *compilation) leftEnumeration(e owl.Expression, x Term) []body {
	if !c.Options.Equality || len(e.Values) == 0 || slices.ContainsFunc(e.Values, isLiteral) {
		return c.leftOneOf(e, x)
	}
	member := c.variable()
	class := c.hide(e.Format(c.display), c.leftOneOf(e, member), member)
	return []body{body{}.with(Atom{class.Relation, []Term{x}})}
}

// comparisonWays returns the bodies by which sameAs or differentFrom holds in a rule's body. The first compares names.
func (c *compilation) comparisonWays(iri string, x, y Term) []body {
	byName := body{calls: []Call{{map[string]Op{owl.SameAs: OpEqual, owl.DifferentFrom: OpNotEqual}[iri], []Term{x, y}}}}
	if iri == owl.DifferentFrom && !c.Options.Equality {
		return []body{byName}
	}
	return []body{byName, body{}.with(c.comparison(iri, x, y))}
}

// withComparisons returns the ways in which b and the comparisons of a rule's body all hold, as far as those bind the needed terms.
// If none does, it returns the one that compares names, which either suits the rule's literals or shows what the rule lacks.
func (c *compilation) withComparisons(b body, comparisons [][]body, calls []Call, needed []Term) []body {
	if len(comparisons) == 0 {
		return []body{b}
	}
	byName, all := []body{b}, []body{b}
	for _, ways := range comparisons {
		byName = product(byName, ways[:1])
		if c.Options.Equality && ways[0].calls[0].Op == OpNotEqual {
			// Two names may be of one individual.
			ways = ways[1:]
		}
		all = c.conjoined(all, ways)
	}
	all = slices.DeleteFunc(all, func(way body) bool {
		_, safe := way.order(calls, needed)
		rule, _ := normalize(Deny, way, nil, nil)
		return !safe || !c.wellTyped(&rule)
	})
	if len(all) == 0 {
		return byName
	}
	return all
}

// addEqualityProperties gives a program with equality both of its properties, whether or not an axiom uses them.
func (c *compilation) addEqualityProperties() {
	if c.Options.Equality {
		c.property(owl.SameAs)
		c.property(owl.DifferentFrom)
	}
}

// addEquality completes the rules of all axioms with those of equality.
func (c *compilation) addEquality() {
	if c.Options.Equality {
		same := c.properties[owl.SameAs]
		for i := range len(c.Rules) {
			switch r := &c.Rules[i]; {
			case r.Kind == Key:
				c.concludeFromKey(i, same)
			case r.Kind == Infer && c.Predicate(r.Head.Relation).Hidden && !slices.Contains(c.classesOfNames, r.Head.Relation):
				c.shareHidden(*r, same)
			}
		}
	}
	c.addEqualityLaws(func(int) bool { return true })
}

// concludeFromKey makes a key conclude that its two individuals are equal. It stays a key for literals.
func (c *compilation) concludeFromKey(index int, same Relation) {
	key := c.Rules[index]
	x, y := key.Distinct[0], key.Distinct[1]
	equal := key
	equal.Kind, equal.Head = Infer, &Atom{same, []Term{x, y}}
	// No two rules may share the slices that a migration renumbers.
	equal.Body, equal.Also = slices.Clone(key.Body), slices.Clone(key.Also)
	switch first, second := c.sortsOf(&key, x), c.sortsOf(&key, y); {
	case first&second&individualSort == 0:
	case first|second == individualSort:
		c.Rules[index] = equal
	default:
		equal.Calls = slices.Concat(key.Calls, []Call{{OpIsIndividual, []Term{x}}, {OpIsIndividual, []Term{y}}})
		c.Rules[index] = equal
		// A key is symmetric in its two terms, so it is enough to ask this of one.
		key.Calls = slices.Concat(key.Calls, []Call{{OpIsLiteral, []Term{x}}})
		c.Rules = append(c.Rules, key)
	}
}

// sortsOf returns the sorts of value that a rule's body lets a term have.
func (c *compilation) sortsOf(r *Rule, t Term) sorts {
	possible := individualSort | literalSort
	if t.Value != nil && t.Value.Datatype == "" {
		return individualSort
	}
	if t.Value != nil {
		return literalSort
	}
	for _, a := range r.Body {
		for place, arg := range a.Args {
			if arg == t {
				possible &= c.sortsAt(a, place)
			}
		}
	}
	return possible
}

// shareHidden extends a rule that puts a constant or a computed individual in a hidden class to the equals of that one.
// Any other rule reaches them by itself, since they share its premises. So no hidden fact ever supports itself.
func (c *compilation) shareHidden(r Rule, same Relation) {
	who := r.Head.Args[0]
	if who.Value == nil && slices.ContainsFunc(r.Body, func(a Atom) bool { return slices.Contains(a.Args, who) }) {
		return
	}
	equal := Term{Var: r.Variables()}
	r.Body = slices.Concat(r.Body, []Atom{{same, []Term{who, equal}}})
	r.Head = &Atom{r.Head.Relation, []Term{equal}}
	r.Also = append(slices.Clone(r.Also), c.law(sharedFacts))
	c.Rules = append(c.Rules, r)
}

// law returns the origin of a law of logic, and adds it if it is new.
func (p *Program) law(text string) int {
	for i, origin := range slices.Backward(p.Origins) {
		if origin == (Origin{Text: text}) {
			return i
		}
	}
	p.Origins = append(p.Origins, Origin{Text: text})
	return len(p.Origins) - 1
}

// addEqualityLaws adds the rules that equality has for the predicates with the chosen indexes.
func (p *Program) addEqualityLaws(chosen func(predicate int) bool) {
	x, y, z := Term{Var: 0}, Term{Var: 1}, Term{Var: 2}
	for i := range p.Predicates {
		if !IsEqualityProperty(p.Predicates[i].IRI) || p.Predicates[i].Objects != Individuals || p.Predicates[i].Hidden || !chosen(i) {
			continue
		}
		link := func(from, to Term) Atom { return Atom{Positive(i), []Term{from, to}} }
		if p.Predicates[i].IRI == owl.SameAs {
			p.Rules = append(p.Rules,
				Rule{Kind: Infer, Body: []Atom{link(x, y)}, Head: new(link(y, x)), Origin: p.law(sameSymmetric)},
				Rule{Kind: Infer, Body: []Atom{link(x, y), link(y, z)}, Head: new(link(x, z)), Origin: p.law(sameTransitive)})
			if p.Predicates[i].Declared && p.Classified {
				// No axiom of the ontology is there to be listed as enforced only in part.
				p.Gaps = append(slices.Clip(p.Gaps), Omission{Origin: p.law("owl:sameAs in the data"), Reason: bareLinkInData})
			}
		} else {
			p.Rules = append(p.Rules,
				Rule{Kind: Infer, Body: []Atom{link(x, y)}, Head: new(link(y, x)), Origin: p.law(differentSymmetric)},
				Rule{Kind: Deny, Body: []Atom{link(x, x)}, Origin: p.law(neverDifferent)})
		}
	}
	if p.Options.Equality {
		p.addSharingRules(chosen)
	}
}

// addSharingRules copies the facts of the chosen predicates, negative ones too, from each individual to its equals.
func (p *Program) addSharingRules(chosen func(predicate int) bool) {
	same := Positive(slices.IndexFunc(p.Predicates, func(q Predicate) bool { return q.IRI == owl.SameAs && !q.IsClass() }))
	origin := p.law(sharedFacts)
	share := func(r Relation, args []Term, place int) {
		equal, shared := Term{Var: len(args)}, slices.Clone(args)
		shared[place] = equal
		p.Rules = append(p.Rules, Rule{
			Kind:     Infer,
			Body:     []Atom{{r, args}, {same, []Term{args[place], equal}}},
			Distinct: []Term{args[place], equal},
			Head:     &Atom{r, shared},
			Origin:   origin,
		})
	}
	member, link := []Term{{Var: 0}}, []Term{{Var: 0}, {Var: 1}}
	for _, r := range p.Relations() {
		switch q := p.Predicate(r); {
		case q.Hidden || r == same || !chosen(int(r/2)):
		case q.IsClass():
			share(r, member, 0)
		case q.Objects == Individuals || q.Objects == Either:
			share(r, link, 0)
			share(r, link, 1)
		default:
			share(r, link, 0)
		}
	}
}
