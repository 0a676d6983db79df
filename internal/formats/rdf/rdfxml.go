package rdf

import (
	"bytes"
	"io"
	"strconv"

	"github.com/ontodb/ontodb/internal/diag"
)

// ReadXML reads RDF 1.1 XML Syntax, in UTF-8 or in any declared encoding that
// extends ASCII. It expands the entities that the document declares, within
// limits, and refuses external ones.
func ReadXML(r io.Reader, o Options, sink Sink) error {
	x, err := openXML(r, o)
	if err != nil {
		return err
	}
	p := &xmlParser{xmlScanner: *x, sink: sink, ids: map[string]int{}}
	if err := p.document(scope{base: newBase(o.Base)}); err != nil {
		return err
	}
	return p.finish()
}

// xmlParser descends the grammar of RDF 1.1 XML Syntax, section 7.2. A method
// for an element starts after its start tag, and reads up to its end tag.
type xmlParser struct {
	xmlScanner
	sink   Sink
	blanks blanks
	// ids holds the line of each rdf:ID.
	ids        map[string]int
	properties []propertyAttribute
}

// link is a triple that still lacks its object. The zero link states nothing.
type link struct {
	subject   Term
	predicate string
	// statement is the IRI under which the triple is also reified, if any.
	statement string
}

// complete sends l's triple, and its reification (section 7.3).
func (p *xmlParser) complete(l *link, object Term, line int) error {
	if l.predicate == "" {
		return nil
	}
	if err := p.sink(Triple{Subject: l.subject, Predicate: l.predicate, Object: object, Line: line}); err != nil || l.statement == "" {
		return err
	}
	s := iriTerm(l.statement)
	for _, t := range []Triple{
		{Subject: s, Predicate: rdfType, Object: iriTerm(RDF + "Statement"), Line: line},
		{Subject: s, Predicate: RDF + "subject", Object: l.subject, Line: line},
		{Subject: s, Predicate: RDF + "predicate", Object: iriTerm(l.predicate), Line: line},
		{Subject: s, Predicate: RDF + "object", Object: object, Line: line},
	} {
		if err := p.sink(t); err != nil {
			return err
		}
	}
	return nil
}

// document reads rdf:RDF (7.2.9), or a node element that stands for it.
func (p *xmlParser) document(outer scope) error {
	if p.name.role != roleRDF {
		if p.name.local == "RDF" {
			return diag.At(p.onLine(p.tagLine), diag.Syntax, "<%s> is in the namespace %s, which is not RDF's",
				p.name.raw, excerpt(p.name.namespace)).Fix("use the namespace %s", RDF)
		}
		return p.nodeElement(outer, &link{})
	}
	var e element
	if err := p.element(&e, outer); err != nil {
		return err
	}
	if err := p.allowOnly(&e, 0, "the root element", "move it to a node element inside"); err != nil {
		return err
	}
	for {
		token, err := p.nextTag()
		if err != nil || token == endTag {
			return err
		}
		if err := p.nodeElement(e.scope, &link{}); err != nil {
			return err
		}
	}
}

// nodeElement (7.2.11) makes its node the object of from.
func (p *xmlParser) nodeElement(outer scope, from *link) error {
	var e element
	if err := p.element(&e, outer); err != nil {
		return err
	}
	if e.role >= roleLi {
		return p.misplaced(e.raw, e.role, e.line, "a node element")
	}
	node, err := p.subject(&e)
	if err != nil {
		return err
	}
	if err := p.complete(from, node, e.line); err != nil {
		return err
	}
	if e.role != roleDescription {
		if err := p.sink(Triple{Subject: node, Predicate: rdfType, Object: iriTerm(e.iri), Line: e.line}); err != nil {
			return err
		}
	}
	if err := p.propertyAttributes(node, &e); err != nil {
		return err
	}
	return p.propertyElements(node, e.scope)
}

func (p *xmlParser) subject(e *element) (Term, error) {
	switch e.has {
	case 0:
		return p.blanks.fresh(), nil
	case hasAbout:
		return p.attributeIRI(e, roleAbout)
	case hasID:
		return p.identifier(e)
	case hasNodeID:
		return p.nodeID(e)
	case hasResource:
		if e.role == roleDescription && p.repairs.Allow(resourceForAbout, e.line, e.attr(roleResource).value) {
			return p.attributeIRI(e, roleResource)
		}
	}
	if err := p.allowOnly(e, hasAbout|hasID|hasNodeID, "which is a node element here",
		"name a node with rdf:about, and check that node elements and property elements alternate"); err != nil {
		return Term{}, err
	}
	return Term{}, diag.At(p.onLine(e.line), diag.Syntax, "<%s> has more than one of rdf:about, rdf:ID and rdf:nodeID", e.raw).
		Fix("keep one")
}

func (p *xmlParser) propertyAttributes(node Term, e *element) error {
	for _, a := range e.properties {
		object := plainLiteral(a.value, e.lang)
		if a.predicate == rdfType {
			iri, err := p.resolve(e.base, a.value, a.line)
			if err != nil {
				return err
			}
			object = iriTerm(iri)
		}
		if err := p.sink(Triple{Subject: node, Predicate: a.predicate, Object: object, Line: a.line}); err != nil {
			return err
		}
	}
	return nil
}

// propertyElements reads a propertyEltList (7.2.13).
func (p *xmlParser) propertyElements(node Term, outer scope) error {
	for members := 0; ; {
		token, err := p.nextTag()
		if err != nil || token == endTag {
			return err
		}
		var e element
		if err := p.element(&e, outer); err != nil {
			return err
		}
		l := link{subject: node, predicate: e.iri}
		switch {
		case e.role == roleLi:
			members++
			l.predicate = RDF + "_" + strconv.Itoa(members)
		case e.role >= roleDescription:
			return p.misplaced(e.raw, e.role, e.line, "a property element")
		}
		if err := p.propertyElement(&e, &l); err != nil {
			return err
		}
	}
}

// propertyElement (7.2.14) tells the kinds of property element apart.
func (p *xmlParser) propertyElement(e *element, l *link) error {
	if err := p.allowOnly(e, ^hasAbout, "which is a property element here",
		"give a property's object with rdf:resource, and check that node elements and property elements alternate"); err != nil {
		return err
	}
	if e.has&hasID != 0 {
		statement, err := p.identifier(e)
		if err != nil {
			return err
		}
		l.statement = statement.Value
	}
	switch {
	case e.has&hasParseType != 0:
		return p.parseTypeProperty(e, l)
	case e.has&(hasResource|hasNodeID) != 0 || len(e.properties) > 0:
		return p.emptyProperty(e, l)
	}
	line := p.line()
	if e.has&hasDatatype != 0 && e.attr(roleDatatype).value == RDF+"XMLLiteral" {
		// Protégé writes elements under this datatype, where the grammar wants rdf:parseType.
		value, err := p.literal(textIsMarkup)
		if err != nil {
			return err
		}
		return p.complete(l, typedLiteral(value, RDF+"XMLLiteral"), line)
	}
	token, err := p.next()
	if err != nil {
		return err
	}
	if token == startTag {
		return p.resourceProperty(e, l)
	}
	object := plainLiteral(string(p.text), e.lang)
	if e.has&hasDatatype != 0 {
		datatype, err := p.attributeIRI(e, roleDatatype)
		if err != nil {
			return err
		}
		object = typedLiteral(object.Value, datatype.Value)
	}
	return p.complete(l, object, line)
}

// resourceProperty (7.2.15) starts after the start tag of the node inside.
func (p *xmlParser) resourceProperty(e *element, l *link) error {
	if len(bytes.TrimSpace(p.text)) > 0 || e.has&hasDatatype != 0 {
		return diag.At(p.onLine(p.tagLine), diag.Syntax, "<%s> stands inside the text of <%s>, which opens on line %d", p.name.raw, e.raw, e.line).
			Fix(`close <%s> first; to keep markup in a value, write '<' as &lt; or use rdf:parseType="Literal"`, e.raw)
	}
	if err := p.nodeElement(e.scope, l); err != nil {
		return err
	}
	token, err := p.nextTag()
	if err == nil && token == startTag {
		return diag.At(p.onLine(p.tagLine), diag.Syntax, "<%s>, which opens on line %d, holds a second node element, <%s>", e.raw, e.line, p.name.raw).
			Fix(`repeat the property for each value, or make a list with rdf:parseType="Collection"`)
	}
	return err
}

// emptyProperty (7.2.21) also lets white space pass, as left by tools that indent.
func (p *xmlParser) emptyProperty(e *element, l *link) error {
	var object Term
	var err error
	line := e.line
	switch e.has &^ hasID {
	case 0:
		object = p.blanks.fresh()
	case hasResource:
		object, err = p.attributeIRI(e, roleResource)
		line = e.attr(roleResource).line
	case hasNodeID:
		object, err = p.nodeID(e)
		line = e.attr(roleNodeID).line
	default:
		err = p.allowOnly(e, hasID|hasResource, "whose other attributes already give its object", "remove one of them")
	}
	if err != nil {
		return err
	}
	if err := p.complete(l, object, line); err != nil {
		return err
	}
	if err := p.propertyAttributes(object, e); err != nil {
		return err
	}
	token, err := p.next()
	if err == nil && (token == startTag || len(bytes.TrimSpace(p.text)) > 0) {
		return diag.At(p.onLine(e.line), diag.Syntax, "<%s> has content, but its attributes already give its object", e.raw).
			Fix("close the tag with '/>', or remove the attributes")
	}
	return err
}

// parseTypeProperty covers 7.2.17 to 7.2.20. An unknown type means Literal.
func (p *xmlParser) parseTypeProperty(e *element, l *link) error {
	if err := p.allowOnly(e, hasID|hasParseType, "which has rdf:parseType", "remove one of them"); err != nil {
		return err
	}
	if len(e.properties) > 0 {
		return diag.At(p.onLine(e.line), diag.Syntax, "<%s> has both rdf:parseType and property attributes", e.raw).
			Fix("write the attributes as elements inside it")
	}
	switch e.attr(roleParseType).value {
	case "Resource":
		node := p.blanks.fresh()
		if err := p.complete(l, node, e.line); err != nil {
			return err
		}
		return p.propertyElements(node, e.scope)
	case "Collection":
		return p.collection(e.scope, *l)
	}
	line := p.line()
	value, err := p.literal(textIsText)
	if err != nil {
		return err
	}
	return p.complete(l, typedLiteral(value, RDF+"XMLLiteral"), line)
}

func (p *xmlParser) collection(outer scope, tail link) error {
	for {
		token, err := p.nextTag()
		if err != nil {
			return err
		}
		if token == endTag {
			return p.complete(&tail, iriTerm(rdfNil), p.tagLine)
		}
		cell := p.blanks.fresh()
		if err := p.complete(&tail, cell, p.tagLine); err != nil {
			return err
		}
		if err := p.nodeElement(outer, &link{subject: cell, predicate: rdfFirst}); err != nil {
			return err
		}
		tail = link{subject: cell, predicate: rdfRest}
	}
}
