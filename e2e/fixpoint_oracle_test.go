package e2e

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
)

// The oracle gives each form of axiom its meaning directly, and finds a
// fixpoint by applying all of them until nothing changes. It shares no code
// with the compiler. What follows through unnamed individuals is in fixpoint_unnamed_test.go.

// fact has the object "" for a class, "NULL" for a NULL row, and a literal's value after "=".
type fact struct {
	not                        bool
	predicate, subject, object string
}

func (f fact) String() string {
	return map[bool]string{true: "not "}[f.not] + f.predicate + "(" + strings.TrimSuffix(f.subject+", "+f.object, ", ") + ")"
}

type facts map[fact]bool

func (fs facts) is(class, x string) bool    { return fs[fact{false, class, x, ""}] }
func (fs facts) has(p, x, y string) bool    { return fs[fact{false, p, x, y}] }
func (fs facts) add(p, x, y string)         { fs[fact{false, p, x, y}] = true }
func (fs facts) deny(p, x, y string)        { fs[fact{true, p, x, y}] = true }
func (fs facts) denied(p, x, y string) bool { return fs[fact{true, p, x, y}] }
func (fs facts) values(p, x string) (values []string) {
	for f := range fs {
		if !f.not && f.predicate == p && f.subject == x {
			values = append(values, f.object)
		}
	}
	return values
}

// unnamed lists the individuals and the values that a chase has made up.
func (fs facts) unnamed() (all []string) {
	for f := range fs {
		if f.object != "" && !slices.Contains(objects, f.object) && !slices.Contains(all, f.object) {
			all = append(all, f.object)
		}
	}
	return all
}

var (
	classes     = []string{"A", "B", "C", "D", "E", "F"}
	properties  = []string{"p", "q", "r"}
	attributes  = []string{"d", "e"}
	individuals = []string{"a", "b", "c"}
	objects     = append([]string{"=1", "=2.5", "=7", "=x"}, individuals...)
)

// effects collects what axioms say about one set of facts.
type effects struct {
	known, inferred, required, nulls facts
	clashes                          map[string]bool
	broken                           bool
	demands                          map[demand]bool
	// outside says whether an individual is known not to be in a class.
	outside func(class, x string) bool
	// above lists a class and its stated ancestors.
	above func(class string) []string
}

// axiom is one line of Turtle and its meaning for each x and y.
type axiom struct {
	turtle  string
	meaning func(e *effects, x, y string)
	// below and apart hold the pairs of classes that it states to be subsumed, or disjoint.
	below, apart [][2]string
	asserts      []fact
	union        bool
}

func (e *effects) subsume(sub, super, x string) {
	if e.known.is(sub, x) {
		e.inferred.add(super, x, "")
	}
	if e.known.denied(super, x, "") {
		e.inferred.deny(sub, x, "")
	}
}

// imply is p(x, y) → q(u, v), with its contrapositive.
func (e *effects) imply(p, x, y, q, u, v string) {
	if e.known.has(p, x, y) {
		e.inferred.add(q, u, v)
	}
	if e.known.denied(q, u, v) {
		e.inferred.deny(p, x, y)
	}
}

func (e *effects) need(p, x, class string) {
	e.demands[demand{p, x, class}] = true
	if len(e.known.values(p, x)) == 0 {
		e.nulls.add(p, x, "NULL")
	}
}

func (e *effects) atMostOne(p, x string) {
	values := e.known.values(p, x)
	for _, y := range values {
		for _, z := range values {
			e.equate(y, z)
		}
	}
}

// equate says that two things must be one. That breaks a key if both have names, and else z gets the facts of y.
func (e *effects) equate(y, z string) {
	if y == z {
		return
	}
	if slices.Contains(objects, y) && slices.Contains(objects, z) {
		e.broken = true
		return
	}
	for f := range e.known {
		if f.subject == y {
			e.inferred[fact{f.not, f.predicate, z, f.object}] = true
		}
		if f.object == y {
			e.inferred[fact{f.not, f.predicate, f.subject, z}] = true
		}
	}
}

func (e *effects) choose(branches []string, x string) {
	for _, branch := range branches {
		if !slices.ContainsFunc(branches, func(other string) bool { return other != branch && !e.outside(other, x) }) {
			e.inferred.add(branch, x, "")
		}
	}
}

func (e *effects) clash(holds bool, key ...string) {
	if holds {
		e.clashes[strings.Join(key, " ")] = true
	}
}

func restriction(p, kind, filler string) string {
	return fmt.Sprintf("[ a owl:Restriction ; owl:onProperty :%s ; owl:%s %s ]", p, kind, filler)
}

func pick[T any](r *rand.Rand, items []T) []T {
	items = slices.Clone(items)
	r.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items
}

// axiomForms returns one axiom of each form, over randomly chosen names.
func axiomForms(r *rand.Rand, inferTypes bool) []axiom {
	cs, ps, ds, is := pick(r, classes), pick(r, properties), pick(r, attributes), pick(r, individuals)
	a, b, c, p, q, d, i := cs[0], cs[1], cs[2], ps[0], ps[1], ds[0], is[0]
	third, branches := ps[r.IntN(3)], cs[1:3+r.IntN(4)]
	union := "[ owl:unionOf (:" + strings.Join(branches, " :") + ") ]"
	form := func(meaning func(e *effects, x, y string), format string, args ...any) axiom {
		return axiom{turtle: fmt.Sprintf(format, args...), meaning: meaning}
	}
	with := func(ax axiom, change func(*axiom)) axiom {
		change(&ax)
		return ax
	}
	when := func(holds bool, into facts, p, x, y string) {
		if holds {
			into.add(p, x, y)
		}
	}
	types := func(e *effects) facts { return map[bool]facts{true: e.inferred, false: e.required}[inferTypes] }
	subclass := with(form(func(e *effects, x, _ string) { e.subsume(a, b, x) }, ":%s rdfs:subClassOf :%s", a, b), func(ax *axiom) { ax.below = [][2]string{{a, b}} })
	nothing := func(*effects, string, string) {}
	return []axiom{
		subclass, subclass, subclass, subclass, subclass,
		with(form(func(e *effects, x, _ string) { e.subsume(a, b, x); e.subsume(b, a, x) }, ":%s owl:equivalentClass :%s", a, b),
			func(ax *axiom) { ax.below = [][2]string{{a, b}, {b, a}} }),
		form(func(e *effects, x, y string) { e.imply(p, x, y, q, x, y) }, ":%s rdfs:subPropertyOf :%s", p, q),
		form(func(e *effects, x, y string) { e.imply(d, x, y, ds[1], x, y) }, ":%s rdfs:subPropertyOf :%s", d, ds[1]),
		form(func(e *effects, x, y string) { e.imply(p, x, y, q, x, y); e.imply(q, x, y, p, x, y) }, ":%s owl:equivalentProperty :%s", p, q),
		form(func(e *effects, x, y string) { e.imply(p, x, y, q, y, x); e.imply(q, x, y, p, y, x) }, ":%s owl:inverseOf :%s", p, q),
		form(func(e *effects, x, y string) { e.imply(p, x, y, p, y, x) }, ":%s a owl:SymmetricProperty", p),
		form(func(e *effects, x, y string) {
			for _, z := range e.known.values(p, y) {
				when(e.known.has(p, x, y), e.inferred, p, x, z)
			}
		}, ":%s a owl:TransitiveProperty", p),
		form(func(e *effects, x, y string) {
			for _, z := range e.known.values(q, y) {
				when(e.known.has(p, x, y), e.inferred, third, x, z)
			}
		}, ":%s owl:propertyChainAxiom (:%s :%s)", third, p, q),
		form(func(e *effects, x, _ string) { when(e.known.is(a, x) && e.known.is(b, x), e.inferred, c, x, "") }, "[ owl:intersectionOf (:%s :%s) ] rdfs:subClassOf :%s", a, b, c),
		with(form(func(e *effects, x, y string) {
			e.subsume(a, b, x)
			when(e.known.is(b, x) && e.known.has(p, x, y) && e.known.is(c, y), e.inferred, a, x, "")
			if e.known.is(a, x) {
				e.need(p, x, c)
			}
		}, ":%s owl:equivalentClass [ owl:intersectionOf (:%s %s) ]", a, b, restriction(p, "someValuesFrom", ":"+c)), func(ax *axiom) { ax.below = [][2]string{{a, b}} }),
		form(func(e *effects, x, _ string) {
			when(e.known.is(a, x), e.inferred, p, x, i)
			when(e.known.has(p, x, i), e.inferred, a, x, "")
		}, ":%s owl:equivalentClass %s", a, restriction(p, "hasValue", ":"+i)),
		form(func(e *effects, x, _ string) {
			when(e.known.is(a, x), e.inferred, d, x, "=1")
			when(e.known.has(d, x, "=1"), e.inferred, a, x, "")
		}, ":%s owl:equivalentClass %s", a, restriction(d, "hasValue", "1.0")),
		form(func(e *effects, x, y string) { when(e.known.has(p, x, y) && e.known.is(b, y), e.inferred, a, x, "") }, "%s rdfs:subClassOf :%s", restriction(p, "someValuesFrom", ":"+b), a),
		form(func(e *effects, x, _ string) { when(e.known.has(d, x, "=7"), e.inferred, a, x, "") }, "%s rdfs:subClassOf :%s",
			restriction(d, "someValuesFrom", "[ a rdfs:Datatype ; owl:onDatatype xsd:integer ; owl:withRestrictions ([ xsd:minExclusive 1 ]) ]"), a),
		form(func(e *effects, _, _ string) { e.inferred.add(a, i, ""); e.inferred.add(a, is[1], "") }, "[ owl:oneOf (:%s :%s) ] rdfs:subClassOf :%s", i, is[1], a),
		with(form(func(e *effects, x, _ string) { e.subsume(b, a, x); e.subsume(c, a, x) }, "[ owl:unionOf (:%s :%s) ] rdfs:subClassOf :%s", b, c, a),
			func(ax *axiom) { ax.below = [][2]string{{b, a}, {c, a}} }),
		form(func(e *effects, x, y string) { when(e.known.is(a, x) && e.known.has(p, x, y), e.inferred, b, y, "") }, ":%s rdfs:subClassOf %s", a, restriction(p, "allValuesFrom", ":"+b)),
		form(func(e *effects, x, y string) { when(e.known.has(p, x, y), types(e), a, x, "") }, ":%s rdfs:domain :%s", p, a),
		form(func(e *effects, x, y string) { when(e.known.has(d, x, y), types(e), a, x, "") }, ":%s rdfs:domain :%s", d, a),
		form(func(e *effects, x, y string) { when(e.known.has(p, x, y), types(e), a, y, "") }, ":%s rdfs:range :%s", p, a),
		with(form(func(e *effects, x, y string) {
			inside := slices.ContainsFunc(branches, func(branch string) bool { return e.known.is(branch, x) })
			for f := range e.known {
				within, stated := strings.CutPrefix(f.predicate, "in union ")
				inside = inside || stated && f.subject == x && !slices.ContainsFunc(strings.Split(within, ""), func(class string) bool {
					return !slices.ContainsFunc(e.above(class), func(above string) bool { return slices.Contains(branches, above) })
				})
			}
			member := "in " + strings.Join(slices.Sorted(slices.Values(branches)), "")
			when(!inferTypes && inside, e.inferred, member, x, "")
			when(!inferTypes && e.known.has(p, x, y), e.required, member, x, "")
			if e.known.has(p, x, y) && (inferTypes || e.known.is(member, x)) {
				e.choose(branches, x)
			}
		}, ":%s rdfs:domain %s", p, union), func(ax *axiom) { ax.union = true }),
		form(nothing, ":%s rdfs:domain owl:Thing . :%s rdfs:range rdfs:Literal", p, d),
		form(func(e *effects, x, _ string) {
			e.broken = e.broken || e.known.has(d, x, "=x") || e.known.has(d, x, "=2.5")
		}, ":%s rdfs:range xsd:integer", d),
		form(func(e *effects, x, _ string) { e.broken = e.broken || e.known.has(d, x, "=x") }, ":%s rdfs:range xsd:decimal", d),
		form(func(e *effects, x, _ string) { e.atMostOne(p, x) }, ":%s a owl:FunctionalProperty", p),
		form(func(e *effects, x, _ string) { e.atMostOne(d, x) }, ":%s a owl:FunctionalProperty", d),
		form(func(e *effects, x, y string) {
			if slices.ContainsFunc(e.known.values(p, x), func(z string) bool { return e.known.has(p, y, z) }) {
				e.equate(x, y)
			}
		}, ":%s a owl:InverseFunctionalProperty", p),
		form(func(e *effects, x, _ string) {
			if e.known.is(a, x) {
				e.atMostOne(p, x)
			}
		}, ":%s rdfs:subClassOf %s", a, restriction(p, "maxCardinality", "1")),
		form(func(e *effects, x, y string) {
			e.broken = e.broken || x != y && e.known.is(a, x) && e.known.is(a, y) && slices.ContainsFunc(e.known.values(d, x), func(z string) bool { return e.known.has(d, y, z) })
		}, ":%s owl:hasKey (:%s)", a, d),
		form(func(e *effects, x, _ string) {
			if e.known.is(a, x) {
				e.need(d, x, "")
			}
		}, ":%s rdfs:subClassOf %s", a, restriction(d, "minCardinality", "1")),
		form(func(e *effects, x, _ string) {
			if e.known.is(a, x) && e.known.is(b, x) {
				e.need(p, x, c)
			}
		}, "[ owl:intersectionOf (:%s :%s) ] rdfs:subClassOf %s", a, b, restriction(p, "someValuesFrom", ":"+c)),
		form(func(e *effects, x, _ string) {
			if e.known.is(a, x) {
				e.inferred.deny(b, x, "")
			}
			if e.known.is(b, x) {
				e.inferred.deny(a, x, "")
			}
		}, ":%s rdfs:subClassOf [ owl:complementOf :%s ]", a, b),
		with(form(func(e *effects, x, _ string) { e.clash(e.known.is(a, x) && e.known.is(b, x), a, b, x) }, ":%s owl:disjointWith :%s", a, b), func(ax *axiom) { ax.apart = [][2]string{{a, b}, {b, a}} }),
		form(func(e *effects, x, y string) { e.clash(e.known.is(a, x) && e.known.has(p, x, y), a, p, x, y) }, ":%s rdfs:subClassOf %s", a, restriction(p, "maxCardinality", "0")),
		form(func(e *effects, x, _ string) { e.clash(e.known.has(p, x, x), p, x) }, ":%s a owl:IrreflexiveProperty", p),
		form(func(e *effects, x, y string) { e.clash(e.known.has(p, x, y) && e.known.has(p, y, x), p, x, y) }, ":%s a owl:AsymmetricProperty", p),
		form(func(e *effects, x, _ string) { e.clash(e.known.is(a, x), a, x) }, ":%s rdfs:subClassOf owl:Nothing", a),
		with(form(func(e *effects, x, _ string) {
			if e.known.is(a, x) {
				e.inferred.add("in union "+strings.Join(branches, ""), x, "")
				e.choose(branches, x)
			}
		}, ":%s rdfs:subClassOf %s", a, union), func(ax *axiom) { ax.union = true }),
		form(nothing, ":%s owl:differentFrom :%s", i, is[1]),
		with(form(nothing, ":%s :%s :%s", i, p, is[1]), func(ax *axiom) { ax.asserts = []fact{{false, p, i, is[1]}} }),
		with(form(nothing, ":%s a [ owl:complementOf :%s ]", i, a), func(ax *axiom) { ax.asserts = []fact{{true, a, i, ""}} }),
	}
}

type oracle struct {
	axioms     []axiom
	inferTypes bool
	compiled   *compiler.Program
}

const prefixes = "@prefix : <http://example.org/t#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . " +
	"@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n"

// firstAxiomLine is the line of oracle.turtle that holds axiom 0.
const firstAxiomLine = 3

// newOracle draws an ontology. Successive seeds go through every form of axiom.
func newOracle(r *rand.Rand, seed int) *oracle {
	o := &oracle{inferTypes: r.IntN(2) == 0}
	for n := range 5 + r.IntN(9) {
		forms := axiomForms(r, o.inferTypes)
		choice := r.IntN(len(forms))
		if n < 5 {
			choice = (5*seed + n) % len(forms)
		}
		o.axioms = append(o.axioms, forms[choice])
	}
	return o
}

func (o *oracle) turtle() string {
	text := prefixes + "<http://example.org/t> a owl:Ontology ."
	for i, names := range [][]string{classes, properties, attributes} {
		for _, name := range names {
			text += fmt.Sprintf(" :%s a owl:%s .", name, []string{"Class", "ObjectProperty", "DatatypeProperty"}[i])
		}
	}
	for _, a := range o.axioms {
		text += "\n" + a.turtle + " ."
	}
	return text + "\n"
}

// apply returns what some of the axioms say about a set of facts.
func (o *oracle) apply(axioms []axiom, known facts) *effects {
	e := &effects{known: known, inferred: facts{}, required: facts{}, nulls: facts{}, clashes: map[string]bool{}, demands: map[demand]bool{}}
	e.above = func(class string) []string {
		above := []string{class}
		for i := 0; i < len(above); i++ {
			for _, a := range o.axioms {
				for _, pair := range a.below {
					if pair[0] == above[i] && !slices.Contains(above, pair[1]) {
						above = append(above, pair[1])
					}
				}
			}
		}
		return above
	}
	e.outside = func(class, x string) bool {
		return known.denied(class, x, "") || slices.ContainsFunc(o.axioms, func(a axiom) bool {
			return slices.ContainsFunc(a.apart, func(pair [2]string) bool { return known.is(pair[1], x) && slices.Contains(e.above(class), pair[0]) })
		})
	}
	unnamed := known.unnamed()
	subjects, values := slices.Concat(individuals, unnamed), slices.Concat(objects, unnamed)
	for _, a := range axioms {
		for _, x := range subjects {
			for _, y := range values {
				a.meaning(e, x, y)
			}
		}
	}
	for f := range known {
		e.clash(f.not && known.has(f.predicate, f.subject, f.object), f.String())
	}
	for f := range e.required {
		e.broken = e.broken || !known[f]
	}
	return e
}

// closure returns the effects at the fixpoint of some facts. In an ontology file, required types are inferred.
func (o *oracle) closure(inOntology bool, sets ...facts) *effects {
	known := facts{}
	for _, set := range sets {
		maps.Copy(known, set)
	}
	for {
		e, before := o.apply(o.axioms, known), len(known)
		o.applyLemmas(e)
		maps.Copy(known, e.inferred)
		if inOntology {
			maps.Copy(known, e.required)
		}
		if len(known) == before {
			return e
		}
	}
}

func (o *oracle) statements() facts {
	stated := facts{}
	for _, a := range o.axioms {
		for _, f := range a.asserts {
			stated[f] = true
		}
	}
	return stated
}

// visible spells the facts that a user can see, in order.
func visible(sets ...facts) []string {
	var all []string
	for _, set := range sets {
		for f := range set {
			if !strings.HasPrefix(f.predicate, "in ") {
				all = append(all, f.String())
			}
		}
	}
	slices.Sort(all)
	return all
}
