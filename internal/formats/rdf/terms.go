package rdf

import (
	"strconv"
	"strings"
)

// maxDepth bounds nesting, and with it the readers' recursion. It is generous
// because some writers nest a list's cells, two levels for each member.
const maxDepth = 10_000

const (
	rdfType       = RDF + "type"
	rdfFirst      = RDF + "first"
	rdfRest       = RDF + "rest"
	rdfNil        = RDF + "nil"
	rdfLangString = RDF + "langString"
	xsdString     = XSD + "string"
)

func iriTerm(iri string) Term { return Term{Kind: IRI, Value: iri} }

func typedLiteral(value, datatype string) Term {
	return Term{Kind: Literal, Value: value, Datatype: datatype}
}

func plainLiteral(value, lang string) Term {
	if lang == "" {
		return typedLiteral(value, xsdString)
	}
	return Term{Kind: Literal, Value: value, Datatype: rdfLangString, Lang: lang}
}

// anonymous begins the label of each blank node that the document left unnamed.
const anonymous = "anon"

// blanks numbers the unnamed blank nodes of one document.
type blanks struct{ count int }

func (b *blanks) fresh() Term {
	b.count++
	return Term{Kind: Blank, Value: anonymous + strconv.Itoa(b.count)}
}

// namedBlank keeps the document's label, unless fresh might give the same one,
// or it ends in a full stop, which XML allows and N-Triples does not.
func namedBlank(label string) Term {
	if strings.HasPrefix(label, anonymous) || strings.HasSuffix(label, ".") {
		label = anonymous + "_" + label + "_"
	}
	return Term{Kind: Blank, Value: label}
}
