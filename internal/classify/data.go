package classify

import (
	"math"
	"slices"

	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
)

// dataRanges lists the datatypes and literals by the side on which they stand.
type dataRanges struct{ given, recognized set[concept] }

func (x *index) datatype(e *owl.Expression) concept {
	if c, known := x.byName[e.IRI]; known && c == top && len(e.Facets) == 0 {
		return top
	}
	c, _ := x.atom(spelling(e), shape{kind: kindData}, e)
	return c
}

func (x *index) givenData(c concept) concept {
	if x.at(c).kind == kindData {
		x.data.given.add(c)
	}
	return c
}

func (x *index) recognizedData(c concept) concept {
	if x.at(c).kind == kindData {
		x.data.recognized.add(c)
	}
	return c
}

// isData reports whether a given concept is made of literals.
func (x *index) isData(c concept) bool {
	e := x.at(c).expression
	for e != nil && (e.Op == owl.And || e.Op == owl.Or || e.Op == owl.Not) && len(e.Operands) > 0 {
		e = &e.Operands[0]
	}
	return e != nil && (e.Op == owl.Datatype || isLiteralEnumeration(e))
}

// relateData finds which data ranges lie within others, and which share no value.
func (x *index) relateData() {
	spaces := map[concept][]valueSpace{}
	for _, c := range slices.Concat(x.data.given.items, x.data.recognized.items) {
		spaces[c] = spacesOf(x.at(c).expression)
	}
	// Two literals need no comparing: equal ones are one concept, and others never meet.
	datatypes := slices.DeleteFunc(x.data.given.sorted(), x.isValue)
	wanted := slices.DeleteFunc(x.data.recognized.sorted(), x.isValue)
	for _, c := range x.data.given.sorted() {
		for _, other := range wanted {
			if other != c && allWithin(spaces[c], spaces[other]) {
				x.imply(c, other)
			}
		}
		for _, other := range datatypes {
			if allApart(spaces[c], spaces[other]) {
				x.imply(x.both(c, other), bottom)
			}
		}
	}
}

// valueSpace is a set of literals, or unless it is exact, a set that holds them.
type valueSpace struct {
	// family is "number", "text", "instant", or a datatype that shares no value with those. It is empty if unknown.
	family string
	// narrowness orders the datatypes of a family, each of which lies within those before it.
	narrowness int
	// low and high are the least and the greatest number.
	low, high float64
	// floating says that the numbers are floats or doubles, which OWL keeps apart from decimals and ontodb does not.
	floating string
	exact    bool
}

// nested lists the datatypes of OWL 2 EL that lie within each other, the widest first.
var nested = map[string][]string{
	"number":  {owlNamespace + "real", owlNamespace + "rational", literal.Decimal, literal.Integer},
	"text":    {literal.Plain, literal.String, "xsd:normalizedString", "xsd:token", "xsd:NMTOKEN", "xsd:Name", "xsd:NCName"},
	"instant": {literal.DateTime, "xsd:dateTimeStamp"},
}

var standalone = []string{literal.Boolean, "xsd:anyURI", "xsd:hexBinary", "xsd:base64Binary", "rdf:XMLLiteral"}

const wholeNumbers = 3

func spaceOf(datatype string) valueSpace {
	s := valueSpace{low: math.Inf(-1), high: math.Inf(1), exact: true}
	for family, names := range nested {
		if i := slices.Index(names, datatype); i >= 0 {
			s.family, s.narrowness = family, i
			return s
		}
	}
	limits, whole := literal.Integers[datatype]
	switch {
	case whole:
		s.family, s.narrowness = "number", wholeNumbers
		// A limit at the end of 64 bits stands for none, or for one that a float cannot hold.
		s.exact = datatype != "xsd:long" && datatype != "xsd:unsignedLong"
		if limits.Min > math.MinInt64 {
			s.low = float64(limits.Min)
		}
		if limits.Max < math.MaxInt64 {
			s.high = float64(limits.Max)
		}
	case literal.IsNumeric(datatype):
		s.family, s.floating = "number", datatype
	case datatype == literal.LangString:
		s.family, s.exact = "text", false
	case slices.Contains(standalone, datatype):
		s.family = datatype
	}
	return s
}

// spacesOf returns spaces whose union holds a datatype or an enumeration.
func spacesOf(e *owl.Expression) (spaces []valueSpace) {
	for _, v := range e.Values {
		spaces = append(spaces, spaceOfLiteral(v))
	}
	if e.Op != owl.Datatype {
		return spaces
	}
	s := spaceOf(literal.Shorten(e.IRI))
	for _, f := range e.Facets {
		s.restrict(f)
	}
	return []valueSpace{s}
}

// numberOf returns a literal's value, if a float tells it apart from all other numbers of so few digits.
func numberOf(v owl.Value) (float64, bool) {
	text, datatype, _ := literal.Stored(v.Text, v.Datatype, v.Lang)
	n, ok := literal.Parse(text, datatype)
	return n.Float, ok && len(text) <= 15
}

func spaceOfLiteral(v owl.Value) valueSpace {
	s := spaceOf(literal.Shorten(v.Datatype))
	s.exact = false
	if n, ok := numberOf(v); ok {
		s.low, s.high = n, n
		if s.floating == "" && n == math.Trunc(n) {
			s.narrowness = wholeNumbers
		}
	}
	return s
}

func (s *valueSpace) restrict(f owl.Facet) {
	limit, ok := numberOf(f.Value)
	if !ok || s.family != "number" {
		s.exact = false
		return
	}
	switch literal.Shorten(f.IRI) {
	case "xsd:minInclusive":
		s.low = max(s.low, limit)
	case "xsd:minExclusive":
		s.low = max(s.low, math.Nextafter(limit, math.Inf(1)))
	case "xsd:maxInclusive":
		s.high = min(s.high, limit)
	case "xsd:maxExclusive":
		s.high = min(s.high, math.Nextafter(limit, math.Inf(-1)))
	default:
		s.exact = false
	}
	if s.narrowness == wholeNumbers {
		s.low, s.high = math.Ceil(s.low), math.Floor(s.high)
	}
}

func (s valueSpace) within(t valueSpace) bool {
	return t.exact && s.family != "" && s.family == t.family && s.floating == t.floating &&
		s.narrowness >= t.narrowness && s.low >= t.low && s.high <= t.high
}

func (s valueSpace) apart(t valueSpace) bool {
	if s.family == "" || t.family == "" {
		return false
	}
	low, high := max(s.low, t.low), min(s.high, t.high)
	if s.family == "number" && max(s.narrowness, t.narrowness) == wholeNumbers {
		low, high = math.Ceil(low), math.Floor(high)
	}
	return s.family != t.family || low > high
}

func allWithin(spaces, others []valueSpace) bool {
	return !slices.ContainsFunc(spaces, func(s valueSpace) bool { return !slices.ContainsFunc(others, s.within) })
}

func allApart(spaces, others []valueSpace) bool {
	return !slices.ContainsFunc(spaces, func(s valueSpace) bool {
		return slices.ContainsFunc(others, func(t valueSpace) bool { return !s.apart(t) })
	})
}

// isPlainDatatype reports whether a data range is one of OWL 2 EL. Any two of those are apart, or one holds the other.
func isPlainDatatype(e *owl.Expression) bool {
	name := literal.Shorten(e.IRI)
	s := spaceOf(name)
	unbounded := math.IsInf(s.high, 1) && (math.IsInf(s.low, -1) || name == "xsd:nonNegativeInteger")
	return e.Op == owl.Datatype && len(e.Facets) == 0 && s.family != "" && s.family != literal.Boolean && s.floating == "" && s.exact && unbounded
}
