package chase

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// Language says which axioms a random ontology may have.
type Language string

// EL and QL are the profiles of OWL 2. Horn mixes them and adds "only", and the chase still knows it.
// DL adds unions, complements and functional properties, and needs another oracle.
// DenseEL is EL with many of what the others seldom bring together: chains, named values below unnamed ones, and owl:topObjectProperty.
const (
	DenseEL Language = "dense-EL"
	EL      Language = "EL"
	QL      Language = "QL"
	Horn    Language = "Horn"
	DL      Language = "DL"
)

// The names in a random ontology. Only the last two properties are transitive or implied by a chain,
// and only by those before them, which keeps the chains regular and the first two simple.
var (
	Classes     = []string{"A", "B", "C", "D", "E"}
	Properties  = []string{"p", "q", "r", "s"}
	Attributes  = []string{"d", "e"}
	Individuals = []string{"a", "b", "c"}
)

// Case is an ontology in functional syntax, and data for it.
type Case struct {
	Axioms []string
	Data   []Fact
}

func (c Case) String() string {
	return fmt.Sprintf("%s\ndata: %v", strings.Join(c.Axioms, "\n"), c.Data)
}

// Ontology returns the declarations and the axioms.
func (c Case) Ontology() []string {
	var declarations string
	for i, names := range [][]string{Classes, Properties, Attributes} {
		for _, name := range names {
			declarations += fmt.Sprintf("Declaration(%s(:%s)) ", []string{"Class", "ObjectProperty", "DataProperty"}[i], name)
		}
	}
	return append([]string{declarations}, c.Axioms...)
}

// Whole returns the ontology with the data as assertions.
func (c Case) Whole() []string {
	axioms := c.Ontology()
	for _, f := range c.Data {
		axioms = append(axioms, f.Axiom())
	}
	return axioms
}

// Document makes a file of some axioms.
func Document(axioms []string) string {
	return "Prefix(:=<http://example.org/t#>)\nPrefix(owl:=<http://www.w3.org/2002/07/owl#>)\n" +
		"Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)\nPrefix(xsd:=<http://www.w3.org/2001/XMLSchema#>)\n" +
		"Ontology(<http://example.org/t>\n" + strings.Join(axioms, "\n") + "\n)\n"
}

// Shrink returns a part of a failing case that still fails, and would not without any one axiom or statement.
func (c Case) Shrink(fails func(Case) bool) Case {
	for i := range c.Axioms {
		if smaller := (Case{slices.Delete(slices.Clone(c.Axioms), i, i+1), c.Data}); fails(smaller) {
			return smaller.Shrink(fails)
		}
	}
	for i := range c.Data {
		if smaller := (Case{c.Axioms, slices.Delete(slices.Clone(c.Data), i, i+1)}); len(c.Data) > 1 && fails(smaller) {
			return smaller.Shrink(fails)
		}
	}
	return c
}

// Generator draws axioms and facts.
type Generator struct {
	*rand.Rand
	language Language
	// properties are the ones in use. With few of them, more axioms meet.
	properties []string
	// freeChains allows chains that end in another property than they imply. EL then allows no range on the latter.
	freeChains bool
}

// NewGenerator returns the generator of a seed.
func NewGenerator(language Language, seed int) *Generator {
	g := &Generator{Rand: rand.New(rand.NewPCG(uint64(seed), uint64(language[0]))), language: language}
	g.properties = [][]string{{"p", "r"}, {"p", "q", "r"}, {"p", "r", "s"}, Properties}[g.IntN(4)]
	g.freeChains = g.IntN(3) > 0
	return g
}

// Case draws an ontology and its data.
func (g *Generator) Case() Case {
	var c Case
	for range 4 + g.IntN(9) {
		c.Axioms = append(c.Axioms, g.axiom())
	}
	for range 1 + g.IntN(5) {
		c.Data = append(c.Data, g.Fact())
	}
	return c
}

// Fact draws a statement.
func (g *Generator) Fact() Fact {
	switch n := g.IntN(10); {
	case n < 5:
		return Fact{g.pick(Classes...), g.pick(Individuals...), ""}
	case n < 9:
		return Fact{g.pick(g.properties...), g.pick(Individuals...), g.pick(Individuals...)}
	}
	return Fact{g.pick(Attributes...), g.pick(Individuals...), g.pick("1", "2")}
}

func (g *Generator) isEL() bool { return g.language == EL || g.language == DenseEL }

func (g *Generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

// The forms of axiom. A word in braces stands for a random part, and a form that is listed twice is twice as likely.
var (
	commonForms = []string{
		"SubClassOf({left} {right})", "SubClassOf({left} {right})", "SubClassOf({left} {class})", "SubClassOf({left} {class})",
		"SubClassOf({class} {right})", "SubClassOf({class} {class})",
		"SubClassOf({class} ObjectSomeValuesFrom({property} {class}))", "SubClassOf({class} ObjectSomeValuesFrom({property} {class}))",
		"SubObjectPropertyOf({ascending})", "SubObjectPropertyOf({ascending})",
		"ObjectPropertyDomain({property} {right})", "ObjectPropertyRange({ranged} {right})", "{rare}", "{rare}",
	}
	rareForms = []string{
		"DisjointClasses({class} {left})", "DisjointClasses({left} {left})", "SubClassOf({left} owl:Nothing)",
		"ReflexiveObjectProperty({property})", "EquivalentObjectProperties(:p :q)", "SubDataPropertyOf(:d :e)",
		"DataPropertyDomain({attribute} {right})", "DataPropertyRange({attribute} xsd:integer)",
		"ClassAssertion({class} {individual})", "ObjectPropertyAssertion({property} {individual} {individual})",
	}
	elForms = []string{
		"EquivalentClasses({class} {both})", "EquivalentClasses({class} {both})", "SubClassOf(ObjectSomeValuesFrom({property} {left}) {class})",
		"TransitiveObjectProperty({composite})", "{chain}", "{chain}",
		"{unconditional}",
	}
	qlForms = []string{
		"SubClassOf(ObjectSomeValuesFrom({property} owl:Thing) {class})", "InverseObjectProperties(:p :q)", "SymmetricObjectProperty({property})",
		"{exclusion}",
	}
	denseForms = []string{
		"{chain}", "{chain}", "{chain}", "SubClassOf({class} ObjectHasValue({property} {individual}))",
		"SubClassOf({class} ObjectSomeValuesFrom({property} ObjectHasValue({property} {individual})))",
		"SubClassOf({class} ObjectSomeValuesFrom({property} ObjectHasValue({property} {individual})))",
		"SubClassOf(ObjectSomeValuesFrom({composite} {left}) {right})", "{universal}",
	}
	universalForms = []string{
		"SubClassOf(ObjectSomeValuesFrom(owl:topObjectProperty {left}) {right})",
		"SubClassOf(ObjectIntersectionOf({class} ObjectSomeValuesFrom(owl:topObjectProperty {left})) {right})",
		"SubClassOf(ObjectSomeValuesFrom({property} ObjectSomeValuesFrom(owl:topObjectProperty {class})) {class})",
		"SubClassOf({left} ObjectSomeValuesFrom(owl:topObjectProperty {right}))",
		"SubClassOf(ObjectHasValue(owl:topObjectProperty {individual}) {class})", "ObjectPropertyRange(owl:topObjectProperty {right})",
	}
	hornForms = []string{"SubClassOf({left} ObjectAllValuesFrom({property} {right}))"}
	dlForms   = []string{
		"FunctionalObjectProperty({simple})", "SubClassOf({class} ObjectUnionOf({class} {both}))",
		"SubClassOf({class} ObjectMaxCardinality(1 {simple} {class}))", "{classical}",
	}
)

func (g *Generator) axiom() string {
	forms := map[Language][][]string{
		EL: {commonForms, elForms}, DenseEL: {commonForms, elForms, denseForms, denseForms}, QL: {commonForms, qlForms},
		Horn: {commonForms, elForms, qlForms, hornForms}, DL: {commonForms, elForms, qlForms, hornForms, dlForms},
	}
	return g.expand(g.pick(slices.Concat(forms[g.language]...)...), 0)
}

// expand replaces each word in braces.
func (g *Generator) expand(form string, depth int) string {
	before, rest, found := strings.Cut(form, "{")
	if !found {
		return form
	}
	word, after, _ := strings.Cut(rest, "}")
	return before + g.expand(g.part(word, depth), depth+1) + g.expand(after, depth)
}

func (g *Generator) part(word string, depth int) string {
	switch word {
	case "class":
		return ":" + g.pick(Classes...)
	case "individual":
		return ":" + g.pick(Individuals...)
	case "attribute":
		return ":" + g.pick(Attributes...)
	case "number":
		return `"` + g.pick("1", "2") + `"^^xsd:integer`
	case "property":
		return g.directed(g.pick(g.properties...))
	case "simple":
		return g.directed(g.pick("p", "p", "q"))
	case "composite":
		return ":" + g.pick("r", g.properties[len(g.properties)-1])
	case "ranged":
		if g.isEL() && g.freeChains {
			return "{simple}"
		}
		return "{property}"
	case "ascending":
		upper := 1 + g.IntN(len(g.properties)-1)
		return g.directed(g.pick(g.properties[:upper]...)) + " " + g.directed(g.properties[upper])
	case "chain":
		return g.chain()
	case "rare":
		return g.pick(rareForms...)
	case "universal":
		return g.pick(universalForms...)
	case "unconditional":
		return g.pick("SubClassOf(owl:Thing {right})", "ClassAssertion({right} {individual})")
	case "exclusion":
		return g.pick("DisjointObjectProperties(:p :q)", "DisjointObjectProperties(:p ObjectInverseOf(:q))", "DisjointDataProperties(:d :e)",
			"IrreflexiveObjectProperty({simple})", "AsymmetricObjectProperty({simple})", "SubClassOf({left} ObjectComplementOf({left}))")
	case "classical":
		return g.pick("SubClassOf(ObjectComplementOf({class}) {right})", "SubClassOf(ObjectAllValuesFrom({property} {class}) {class})",
			"EquivalentClasses({class} ObjectUnionOf({class} {both}))", "SubClassOf({class} ObjectMinCardinality(2 {simple} {class}))",
			"SubClassOf(ObjectMinCardinality(2 {simple}) {class})", "SubClassOf({class} ObjectOneOf({individual}))")
	}
	return g.expression(word, depth)
}

// directed spells a property, or sometimes its inverse where the language has those.
func (g *Generator) directed(name string) string {
	if !g.isEL() && g.IntN(4) == 0 {
		return "ObjectInverseOf(:" + name + ")"
	}
	return ":" + name
}

func (g *Generator) chain() string {
	super := g.pick("r", g.properties[len(g.properties)-1])
	lower := g.properties[:slices.Index(g.properties, super)]
	links := []string{g.directed(g.pick(lower...))}
	if g.IntN(5) == 0 {
		links = append(links, g.directed(g.pick(lower...)))
	}
	switch shape := g.IntN(3); {
	case shape == 0 || !g.freeChains:
		links = append(links, ":"+super)
	case shape == 1:
		links = slices.Insert(links, 0, ":"+super)
	default:
		links = append(links, g.directed(g.pick(lower...)))
	}
	return fmt.Sprintf("SubObjectPropertyOf(ObjectPropertyChain(%s) :%s)", strings.Join(links, " "), super)
}

// expression draws a class expression that may stand on the "left" of a subsumption, on the "right", or on "both".
func (g *Generator) expression(side string, depth int) string {
	if g.IntN(4) < depth+1 && side != "both" || g.IntN(3) < depth {
		return "{class}"
	}
	same := "{" + side + "}"
	data := "DataSomeValuesFrom({attribute} " + g.pick("rdfs:Literal", "xsd:integer") + ")"
	anyValue := "ObjectSomeValuesFrom({property} owl:Thing)"
	intersection := "ObjectIntersectionOf(" + same + " " + same + ")"
	switch {
	case g.language == QL && side == "left":
		return g.pick("{class}", anyValue, anyValue, anyValue, data)
	case g.language == QL:
		some := "ObjectSomeValuesFrom({property} {class})"
		return g.pick(some, some, some, anyValue, intersection, data)
	}
	some := "ObjectSomeValuesFrom({property} " + same + ")"
	rare := g.pick(data, "DataHasValue({attribute} {number})", "ObjectHasSelf({simple})", anyValue)
	return g.pick(some, some, some, intersection, intersection, "ObjectHasValue({property} {individual})", rare, rare)
}
