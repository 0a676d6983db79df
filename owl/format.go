package owl

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Format returns the axiom as one line of text close to Manchester syntax,
// such as "Chair EquivalentTo Person and (headOf some Department)".
//
// name shortens each IRI and blank node name; if it is nil, local names are
// used. The text holds no line break or other control character, whatever name
// returns, so that it is safe in a line comment.
func (a Axiom) Format(name func(iri string) string) string {
	return oneLine(newPrinter(name).axiom(a))
}

// Format returns the expression as [Axiom.Format] would write it.
func (e Expression) Format(name func(iri string) string) string {
	return oneLine(newPrinter(name).expression(e))
}

// missing stands for a part that a hand-built or malformed value lacks.
const missing = "?"

var characteristicWords = map[AxiomKind]string{
	Functional:        "functional",
	InverseFunctional: "inverse functional",
	Transitive:        "transitive",
	Symmetric:         "symmetric",
	Asymmetric:        "asymmetric",
	Reflexive:         "reflexive",
	Irreflexive:       "irreflexive",
}

var facetSigns = map[string]string{
	rdf.XSD + "minInclusive": ">=",
	rdf.XSD + "minExclusive": ">",
	rdf.XSD + "maxInclusive": "<=",
	rdf.XSD + "maxExclusive": "<",
}

type printer struct {
	name func(iri string) string
}

func newPrinter(name func(iri string) string) printer {
	if name == nil {
		name = localName
	}
	return printer{name}
}

func (p printer) axiom(a Axiom) string {
	classes := each(a.Classes, p.expression)
	properties := each(a.Properties, p.property)
	values := each(a.Values, p.value)
	switch a.Kind {
	case SubClassOf:
		return infix(classes, "SubClassOf")
	case EquivalentClasses:
		return infix(classes, "EquivalentTo")
	case DisjointClasses:
		return pairOrList(classes, "DisjointWith", a.Kind)
	case DisjointUnion:
		return infix(classes, "DisjointUnionOf")
	case SubPropertyOf:
		return infix(properties, "SubPropertyOf")
	case PropertyChain:
		last := max(len(properties)-1, 0)
		return strings.Join(properties[:last], " o ") + " SubPropertyOf " + nth(properties, last)
	case EquivalentProperties:
		return infix(properties, "EquivalentTo")
	case DisjointProperties:
		return pairOrList(properties, "DisjointWith", a.Kind)
	case InverseProperties:
		return infix(properties, "InverseOf")
	case Domain, Range:
		return nth(properties, 0) + " " + string(a.Kind) + " " + nth(classes, 0)
	case Functional, InverseFunctional, Transitive, Symmetric, Asymmetric, Reflexive, Irreflexive:
		return nth(properties, 0) + " is " + characteristicWords[a.Kind]
	case HasKey:
		return nth(classes, 0) + " HasKey " + strings.Join(properties, ", ")
	case ClassAssertion:
		return nth(values, 0) + " Type " + nth(classes, 0)
	case PropertyAssertion:
		return nth(values, 0) + " " + nth(properties, 0) + " " + nth(values, 1)
	case NegativeAssertion:
		return "not (" + nth(values, 0) + " " + nth(properties, 0) + " " + nth(values, 1) + ")"
	case SameIndividual:
		return pairOrList(values, "SameAs", a.Kind)
	case DifferentIndividuals:
		return pairOrList(values, "DifferentFrom", a.Kind)
	case Implication:
		return p.rule(a.Rule)
	default:
		return a.Text
	}
}

func (p printer) expression(e Expression) string {
	operands := each(e.Operands, p.operand)
	switch e.Op {
	case Named:
		return p.name(e.IRI)
	case Datatype:
		if len(e.Facets) == 0 {
			return p.name(e.IRI)
		}
		return p.name(e.IRI) + "[" + strings.Join(each(e.Facets, p.facet), ", ") + "]"
	case And, Or:
		if len(operands) == 0 {
			return string(e.Op) + " ()"
		}
		return strings.Join(operands, " "+string(e.Op)+" ")
	case Not:
		return "not " + nth(operands, 0)
	case OneOf:
		return "{" + strings.Join(each(e.Values, p.value), ", ") + "}"
	case Some, Only:
		return p.property(e.Property) + " " + string(e.Op) + " " + nth(operands, 0)
	case HasValue:
		return p.property(e.Property) + " value " + nth(each(e.Values, p.value), 0)
	case HasSelf:
		return p.property(e.Property) + " Self"
	case AtLeast, AtMost, Exactly:
		words := []string{p.property(e.Property), string(e.Op), strconv.Itoa(e.Count)}
		return strings.Join(append(words, operands...), " ")
	default:
		return "<unreadable>"
	}
}

// operand brackets whatever has a keyword, so that no reader needs to know
// the precedence of the operators.
func (p printer) operand(e Expression) string {
	switch e.Op {
	case Named, Datatype, OneOf, Unreadable:
		return p.expression(e)
	default:
		return "(" + p.expression(e) + ")"
	}
}

func (p printer) property(r Property) string {
	if r.Inverse {
		return "inverse(" + p.name(r.IRI) + ")"
	}
	return p.name(r.IRI)
}

func (p printer) facet(f Facet) string {
	sign, ok := facetSigns[f.IRI]
	if !ok {
		sign = localName(f.IRI)
	}
	return sign + " " + p.value(f.Value)
}

func (p printer) value(v Value) string {
	switch {
	case v.Datatype == "":
		return p.name(v.Text)
	case v.Lang != "":
		return strconv.Quote(v.Text) + "@" + v.Lang
	case v.Datatype == rdf.XSD+"string":
		return strconv.Quote(v.Text)
	case v.Datatype == rdf.XSD+"integer" && v.Text != "" && strings.Trim(v.Text, "+-0123456789") == "":
		return v.Text
	default:
		return strconv.Quote(v.Text) + "^^" + p.name(v.Datatype)
	}
}

func infix(parts []string, keyword string) string {
	if len(parts) < 2 {
		return nth(parts, 0) + " " + keyword + " " + missing
	}
	return parts[0] + " " + keyword + " " + strings.Join(parts[1:], ", ")
}

// pairOrList avoids "A DisjointWith B, C", which would not say that B and C
// are disjoint too.
func pairOrList(parts []string, keyword string, kind AxiomKind) string {
	if len(parts) == 2 {
		return infix(parts, keyword)
	}
	return string(kind) + ": " + strings.Join(parts, ", ")
}

func nth(parts []string, i int) string {
	if i < len(parts) {
		return parts[i]
	}
	return missing
}

func each[T Expression | Property | Value | Facet](items []T, text func(T) string) []string {
	parts := make([]string, len(items))
	for i, item := range items {
		parts[i] = text(item)
	}
	return parts
}

func localName(iri string) string {
	if i := strings.LastIndexAny(iri, "#/"); i >= 0 && i+1 < len(iri) {
		return iri[i+1:]
	}
	return iri
}

func oneLine(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == '\u2028' || r == '\u2029' {
			return ' '
		}
		return r
	}, s)
}
