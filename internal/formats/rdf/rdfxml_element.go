package rdf

import (
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// role is what a name means to the grammar (RDF 1.1 XML Syntax, sections 7.2.2
// to 7.2.7). Names from roleRDF on cannot name a node or a property.
type role uint8

const (
	roleOrdinary role = iota
	roleType
	roleDescription
	roleLi
	roleRDF
	roleWithdrawn
	roleID
	roleAbout
	roleNodeID
	roleResource
	roleDatatype
	roleParseType
)

var roles = map[string]role{
	rdfType: roleType, RDF + "Description": roleDescription, RDF + "li": roleLi, RDF + "RDF": roleRDF,
	RDF + "aboutEach": roleWithdrawn, RDF + "aboutEachPrefix": roleWithdrawn, RDF + "bagID": roleWithdrawn,
	RDF + "ID": roleID, RDF + "about": roleAbout, RDF + "nodeID": roleNodeID,
	RDF + "resource": roleResource, RDF + "datatype": roleDatatype, RDF + "parseType": roleParseType,
}

// unprefixed holds the attributes that old documents may write without a
// namespace (section 6.1.4).
var unprefixed = map[string]role{
	"ID": roleID, "about": roleAbout, "resource": roleResource, "parseType": roleParseType, "type": roleType,
}

// roleSet is a set of syntax attributes.
type roleSet uint16

const (
	hasID        roleSet = 1 << roleID
	hasAbout     roleSet = 1 << roleAbout
	hasNodeID    roleSet = 1 << roleNodeID
	hasResource  roleSet = 1 << roleResource
	hasDatatype  roleSet = 1 << roleDatatype
	hasParseType roleSet = 1 << roleParseType
)

// scope is what an element inherits.
type scope struct {
	base *baseIRI
	lang string
}

// propertyAttribute is an attribute that states a triple.
type propertyAttribute struct {
	predicate, value string
	line             int
}

// element is a start tag as the grammar sees it.
type element struct {
	scope
	raw, iri string
	role     role
	line     int

	has    roleSet
	syntax [roleParseType - roleID + 1]attribute
	// properties lasts until the next start tag that is read.
	properties []propertyAttribute
}

func (e *element) attr(r role) *attribute { return &e.syntax[r-roleID] }

// element interprets the scanner's last start tag.
func (p *xmlParser) element(e *element, outer scope) error {
	e.scope, e.raw, e.role, e.line = outer, p.name.raw, p.name.role, p.tagLine
	// xml:base and xml:lang govern the attributes before them too.
	for _, a := range p.attrs {
		if a.name.prefix == "xml" {
			if err := p.enter(&e.scope, a); err != nil {
				return err
			}
		}
	}
	var err error
	if e.iri, err = p.nameIRI(p.name, e.base, e.line); err != nil {
		return err
	}
	p.properties = p.properties[:0]
	for i := range p.attrs {
		if err := p.sortAttribute(e, &p.attrs[i]); err != nil {
			return err
		}
	}
	e.properties = p.properties
	return nil
}

func (p *xmlParser) enter(s *scope, a attribute) error {
	switch a.name.local {
	case "base":
		iri, err := p.resolve(s.base, a.value, a.line)
		s.base = newBase(iri)
		return err
	case "lang":
		// Some writers put a locale here, such as en_US.
		s.lang = strings.ReplaceAll(strings.TrimSpace(a.value), "_", "-")
		if s.lang != "" && !isLanguageTag(s.lang) {
			return diag.At(p.onLine(a.line), diag.Syntax, "%s is not a language tag", excerpt(a.value)).
				Fix(`write one such as xml:lang="en" or xml:lang="pt-BR"`)
		}
	}
	return nil
}

func (p *xmlParser) sortAttribute(e *element, a *attribute) error {
	// Names that begin with "xml" are reserved, and mean nothing here (section 6.1.2).
	if raw := a.name.raw; raw[0]|0x20 == 'x' && len(raw) >= 3 && strings.EqualFold(raw[:3], "xml") {
		return nil
	}
	r := a.name.role
	if a.name.prefix == "" {
		r = unprefixed[a.name.local]
		if later := roles[RDF+a.name.local]; r == roleOrdinary && later >= roleID && p.repairs.Allow(unqualifiedName, a.line, a.name.raw) {
			r = later
		}
		if r == roleOrdinary {
			return diag.At(p.onLine(a.line), diag.Syntax, "the attribute %s of <%s> has no namespace", a.name.raw, e.raw).
				Fix(`give it a prefix; markup inside a value needs rdf:parseType="Literal" on the property`)
		}
	}
	switch {
	case r >= roleID:
		if e.has&(1<<r) != 0 {
			return repeatedAttribute(p.onLine(a.line), a.name)
		}
		e.has |= 1 << r
		*e.attr(r) = *a
	case r == roleType:
		p.properties = append(p.properties, propertyAttribute{rdfType, a.value, a.line})
	case r == roleOrdinary:
		predicate, err := p.nameIRI(a.name, e.base, a.line)
		p.properties = append(p.properties, propertyAttribute{predicate, a.value, a.line})
		return err
	default:
		return p.misplaced(a.name.raw, r, a.line, "an attribute")
	}
	return nil
}

func (p *xmlParser) misplaced(raw string, r role, line int, place string) error {
	if r == roleWithdrawn {
		return diag.At(p.onLine(line), diag.Syntax, "%s was withdrawn from RDF in 2004", raw).
			Fix("remove it, and state each triple outright")
	}
	return diag.At(p.onLine(line), diag.Syntax, "%s cannot be used as %s", raw, place).
		Fix("check the nesting: node elements and property elements must alternate")
}

// allowOnly refuses the syntax attributes outside allowed.
func (p *xmlParser) allowOnly(e *element, allowed roleSet, where, remedy string) error {
	extra := e.has &^ allowed
	if extra == 0 {
		return nil
	}
	r := roleID
	for extra&(1<<r) == 0 {
		r++
	}
	a := e.attr(r)
	return diag.At(p.onLine(a.line), diag.Syntax, "%s is not allowed on <%s>, %s", a.name.raw, e.raw, where).Fix("%s", remedy)
}

func (p *xmlParser) nameIRI(name *xmlName, base *baseIRI, line int) (string, error) {
	if name.ready {
		return name.iri, nil
	}
	if name.namespace == "" {
		return "", diag.At(p.onLine(line), diag.Syntax, "the element <%s> has no namespace", name.raw).
			Fix(`give it a prefix, or declare a default with xmlns="IRI"; markup inside a value needs rdf:parseType="Literal"`)
	}
	return p.resolve(base, name.iri, line)
}

// resolve first mends what XML allows in a reference and an IRI does not: it
// drops the spaces around it, and percent-encodes the rest (XML Base, section 3.1).
func (p *xmlParser) resolve(base *baseIRI, ref string, line int) (string, error) {
	for i := range len(ref) {
		if notInIRI[ref[i]] {
			ref = string(appendEncodedIRI(nil, strings.TrimSpace(ref)))
			break
		}
	}
	iri, ok := base.resolve(ref)
	if !ok {
		return "", noBase(p.onLine(line), ref)
	}
	return iri, nil
}

func (p *xmlParser) attributeIRI(e *element, r role) (Term, error) {
	a := e.attr(r)
	iri, err := p.resolve(e.base, a.value, a.line)
	return iriTerm(iri), err
}

// identifier returns the IRI that rdf:ID names, once only (section 5.4).
func (p *xmlParser) identifier(e *element) (Term, error) {
	a := e.attr(roleID)
	name := strings.TrimPrefix(strings.TrimSpace(a.value), "#")
	// A full IRI here may be meant as itself, or as a fragment.
	if !isNCName(a.value) && (name == "" || strings.Contains(name, "://") || !p.repairs.Allow(looseName, a.line, a.value)) {
		return Term{}, p.notAName(a).Fix(`on a node, write rdf:about="#name", which takes any name`)
	}
	iri, err := p.resolve(e.base, "#"+name, a.line)
	if err != nil {
		return Term{}, err
	}
	if first, ok := p.ids[iri]; ok && !p.repairs.Allow(repeatedID, a.line, a.value) {
		return Term{}, diag.At(p.onLine(a.line), diag.Syntax, "%s=%s is already used on line %d", a.name.raw, excerpt(a.value), first).
			Fix(`to say more about the same thing, write rdf:about="#%s"`, a.value)
	}
	p.ids[iri] = a.line
	return iriTerm(iri), nil
}

func (p *xmlParser) nodeID(e *element) (Term, error) {
	a := e.attr(roleNodeID)
	if isNCName(a.value) {
		return namedBlank(a.value), nil
	}
	if a.value == "" || !p.repairs.Allow(looseName, a.line, a.value) {
		return Term{}, p.notAName(a).Fix("begin it with a letter, and use only letters, digits, '-', '_' and '.'")
	}
	return NewBlank(a.value), nil
}

func (p *xmlParser) notAName(a *attribute) *diag.Diagnostic {
	return diag.At(p.onLine(a.line), diag.Syntax, "%s=%s is not an XML name", a.name.raw, excerpt(a.value))
}
