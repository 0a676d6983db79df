package owl2

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// The syntax writes class expressions and data ranges alike, and a property's
// frame may come after its use. So both are read as class expressions, and
// [asRange] renames one that its place or its content shows to be a data range.

func (p *manchesterParser) atName() bool {
	return p.kind == iriToken || p.kind == wordToken && !p.atKeyword()
}

// name also takes one without a prefix.
func (p *manchesterParser) name() Node {
	switch {
	case p.atKeyword():
		p.expected("a name", "remove the comma before this keyword, or add what is missing")
	case p.kind == wordToken && p.text[0] == '\'':
		p.expected("a name", "a file names a term by its IRI, and not by its label")
	case p.kind == wordToken && !strings.Contains(p.text, ":"):
		if _, declared := p.prefixes[""]; !declared && (p.own != "" || p.options.Base != "") {
			p.prefixes[""] = cmp.Or(p.own, p.options.Base+"#")
		}
		p.text = ":" + p.text
	}
	return p.lexer.name()
}

var (
	// shortDatatypes need no prefix where a datatype must stand. The first four are the syntax's own, and need none anywhere.
	shortDatatypes = []string{"integer", "decimal", "float", "string", "int", "long", "double", "boolean", "date", "dateTime", "anyURI"}
	number         = regexp.MustCompile(`^[+-]?(?:\d+(\.\d*)?|(\.\d+))([eE][+-]?\d+)?([fF])?$`)
)

func (p *manchesterParser) datatype() Node { return p.classOrDatatype(true) }

func (p *manchesterParser) classOrDatatype(inData bool) Node {
	if i, own := slices.Index(shortDatatypes, p.text), p.prefixes[""]+p.text; p.kind == wordToken && i >= 0 &&
		(inData || i < 4 && !p.kinds[entity{"Class", own}]) && !p.kinds[entity{"Datatype", own}] {
		p.next()
		return Name(rdf.XSD + shortDatatypes[i])
	}
	return p.name()
}

// value reads an individual or a literal.
func (p *manchesterParser) value() Node {
	if p.kind == stringToken {
		return p.literal(p.datatype)
	}
	text, datatype := p.text, "integer"
	switch m := number.FindStringSubmatch(text); {
	case p.is("true") || p.is("false"):
		datatype = "boolean"
	case m == nil || p.kind != wordToken:
		return p.name()
	case m[4] != "":
		text, datatype = text[:len(text)-1], "float"
	case m[3] != "":
		datatype = "double"
	case m[1] != "" || m[2] != "":
		datatype = "decimal"
	}
	p.next()
	return Literal(text, rdf.XSD+datatype)
}

func (p *manchesterParser) property() Node {
	if !p.accept("inverse") {
		return p.name()
	}
	bracketed := p.accept("(")
	n := New("ObjectInverseOf", p.name())
	if bracketed {
		p.expect(")", "write: inverse (property)")
	}
	return n
}

// Class expressions and data ranges share a grammar, so the parser is told which it reads.
const (
	asDataRange = true
	asClass     = false
)

func (p *manchesterParser) description(inData bool) Node {
	return p.joined("ObjectUnionOf", "or", "or", func() Node {
		return p.joined("ObjectIntersectionOf", "and", "that", func() Node { return p.primary(inData) })
	})
}

func (p *manchesterParser) joined(op, word, synonym string, operand func() Node) Node {
	first := operand()
	if !p.is(word) && !p.is(synonym) {
		return first
	}
	n := New(op, first)
	for p.accept(word) || p.accept(synonym) {
		n.Args = append(n.Args, operand())
	}
	return n
}

func (p *manchesterParser) primary(inData bool) Node {
	p.descend()
	defer p.ascend()
	switch {
	case p.accept("not"):
		return New("ObjectComplementOf", p.primary(inData))
	case p.accept("("):
		n := p.description(inData)
		p.expect(")", balance)
		return n
	case p.accept("{"):
		n := New("ObjectOneOf")
		for more := true; more; more = p.accept(",") {
			n.Args = append(n.Args, p.value())
		}
		p.expect("}", "part the members with commas")
		return n
	case p.is("inverse"):
		return p.restriction(p.property())
	}
	n := p.classOrDatatype(inData)
	if p.is("[") {
		return p.facets(n)
	}
	return p.restriction(n)
}

var restrictions = map[string]string{
	"some": "SomeValuesFrom", "only": "AllValuesFrom", "value": "HasValue", "Self": "HasSelf",
	"min": "MinCardinality", "max": "MaxCardinality", "exactly": "ExactCardinality",
}

// restriction reads the rest of one on a property, and otherwise returns the name as it is.
func (p *manchesterParser) restriction(property Node) Node {
	op := restrictions[p.text]
	if op == "" || p.kind != wordToken {
		return property
	}
	p.next()
	n, isData := New("Object"+op, property), p.kinds[entity{"DataProperty", property.Term.Value}]
	switch op {
	case "HasSelf":
		return n
	case "HasValue":
		n.Args = append(n.Args, p.value())
		if n.Args[1].Term.Kind == rdf.Literal {
			n.Op = "Data" + op
		}
		return n
	case "SomeValuesFrom", "AllValuesFrom":
		if op == "SomeValuesFrom" && p.accept("Self") {
			return New("ObjectHasSelf", property)
		}
	default:
		if !isDigits(p.text) {
			p.expected(string(aCount), "write: property min 1 Class")
		}
		n.Args = []Node{Literal(p.text, countType), property}
		p.next()
		if !p.atName() && !p.is("(") && !p.is("{") || p.is("and") || p.is("or") || p.is("that") {
			return n
		}
	}
	filler := p.primary(isData)
	if isData || p.isRange(filler) {
		n.Op, filler = "Data"+op, asRange(filler)
	}
	n.Args = append(n.Args, filler)
	return n
}

var facets = map[string]string{
	"<=": rdf.XSD + "maxInclusive", "<": rdf.XSD + "maxExclusive", ">=": rdf.XSD + "minInclusive", ">": rdf.XSD + "minExclusive",
	"length": rdf.XSD + "length", "minLength": rdf.XSD + "minLength", "maxLength": rdf.XSD + "maxLength", "pattern": rdf.XSD + "pattern",
	"totalDigits": rdf.XSD + "totalDigits", "fractionDigits": rdf.XSD + "fractionDigits", "langRange": rdf.RDF + "langRange",
}

func (p *manchesterParser) facets(datatype Node) Node {
	n := New("DatatypeRestriction", datatype)
	for more := p.accept("["); more; more = p.accept(",") {
		facet := Name(facets[p.text])
		if facet.Term.Value == "" {
			facet = p.lexer.name()
		} else {
			p.next()
		}
		n.Args = append(n.Args, facet, p.value())
	}
	p.expect("]", "write facets as in xsd:integer[>= 0, < 150]")
	return n
}

var rangeOps = map[string]string{
	"ObjectUnionOf": "DataUnionOf", "ObjectIntersectionOf": "DataIntersectionOf", "ObjectComplementOf": "DataComplementOf", "ObjectOneOf": "DataOneOf",
}

// isRange judges an expression by its first name or value.
func (p *manchesterParser) isRange(n Node) bool {
	for rangeOps[n.Op] != "" {
		n = n.Args[0]
	}
	iri := n.Term.Value
	return n.Op == "DatatypeRestriction" || n.Term.Kind == rdf.Literal || p.kinds[entity{"Datatype", iri}] ||
		strings.HasPrefix(iri, rdf.XSD) || slices.Contains(otherDatatypes, iri)
}

var otherDatatypes = []string{rdf.RDFS + "Literal", plainLiteral, rdf.RDF + "XMLLiteral", rdf.RDF + "langString", rdf.OWL + "real", rdf.OWL + "rational"}

func asRange(n Node) Node {
	if op := rangeOps[n.Op]; op != "" {
		n.Op = op
		for i, arg := range n.Args {
			n.Args[i] = asRange(arg)
		}
	}
	return n
}
