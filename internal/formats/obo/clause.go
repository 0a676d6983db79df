package obo

import (
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// clause is one parsed line. Its tag's shape says which fields are set.
type clause struct {
	name string
	tag  *tag
	line int

	// value is the text, or the last id.
	value string
	// relations are the ids before the value: one for a relationship or a
	// property_value, all links but the last for a chain.
	relations []string
	// detail is a description, a synonym's type or a literal's datatype.
	detail string
	// scope is the property for a synonym scope.
	scope      string
	xrefs      []xref
	qualifiers []qualifier

	// restricts and general record that the translation has built the
	// cardinality qualifiers, and the gci qualifiers, into the axiom.
	restricts, general bool
}

type xref struct {
	id, description string
	qualifiers      []qualifier
}

type qualifier struct{ name, value string }

// The qualifiers that change an axiom instead of annotating it (section 5.7).
const (
	cardinality    = "cardinality"
	minCardinality = "minCardinality"
	maxCardinality = "maxCardinality"
	allSome        = "all_some"
	allOnly        = "all_only"
	gciRelation    = "gci_relation"
	gciFiller      = "gci_filler"
)

// qualifier returns the value of the named qualifier, or "".
func (c *clause) qualifier(name string) string {
	for _, q := range c.qualifiers {
		if q.name == name {
			return q.value
		}
	}
	return ""
}

func (c *clause) isTrue() bool { return c.value == "true" }

// parse fills c from a line. The diagnostic lacks its position.
func (c *clause) parse(line string, in frameKind) *diag.Diagnostic {
	name, value, ok := strings.Cut(line, ":")
	c.name = trimSpace(name)
	c.tag = tags[c.name]
	if c.tag == nil || !ok {
		if !ok || c.name == "" || strings.ContainsAny(c.name, `"!`) || strings.ContainsFunc(c.name, isInvisible) {
			return diag.New(diag.Syntax, `expected "tag: value", found %s`, excerpt(line)).
				Fix(`keep each clause on one line, and begin a comment with "!"`)
		}
		if known := strings.ReplaceAll(strings.ToLower(c.name), "-", "_"); tags[known] != nil && tags[known].role != roleAnnotation {
			// As an unknown tag it would lose its logical meaning without a word.
			return diag.New(diag.Syntax, "unknown tag %s", c.name).Fix("write %s", known)
		}
		c.tag = &tag{iri: InOwl + escapeIRI(c.name)}
	}
	if c.tag.frames != 0 && c.tag.frames&in == 0 {
		return diag.New(diag.Syntax, "%s is not allowed in %s", c.name, in).
			Fix("check the [Term], [Typedef] or [Instance] line that should come before it")
	}
	cur := cursor{rest: value}
	cur.advance(0)
	c.parseValue(&cur, in)
	c.qualifiers = cur.qualifiers()
	if !cur.atEnd() {
		cur.expected("the end of the line")
	}
	c.checkQualifiers(&cur)
	if cur.err != nil {
		cur.err.Cause = c.name + ": " + cur.err.Cause
	}
	return cur.err
}

func (c *clause) parseValue(cur *cursor, in frameKind) {
	switch c.tag.shape {
	case shapeText:
		c.value = cur.text(pastQuotes)
		if c.value == "" && c.tag.role == roleImport {
			cur.expected("an IRI or a path")
		}
	case shapeVerbatim:
		c.value = cur.cut(len(cur.rest))
	case shapeBoolean:
		word := cur.word("true or false")
		c.value = strings.ToLower(word)
		if c.value != "true" && c.value != "false" {
			cur.fail("expected true or false, found " + excerpt(word))
		}
	case shapeID:
		c.value = cur.word("an id")
	case shapePair:
		c.value = cur.word("a relation")
		c.shift(cur, "an id after the relation")
	case shapeIDOrPair:
		c.value = cur.word("an id")
		if in == termFrame && cur.atWord() {
			c.shift(cur, "an id")
		}
	case shapeChain:
		c.value = cur.word("a relation")
		c.shift(cur, "a second relation")
		for cur.atWord() {
			c.shift(cur, "a relation")
		}
	case shapeDefinition:
		c.value = cur.quoted()
		c.xrefs = cur.xrefs()
	case shapeSynonym:
		c.parseSynonym(cur)
	case shapeXref:
		c.value = cur.text(untilQuote)
		if c.value == "" {
			cur.expected("an xref")
		}
		c.parseDescription(cur)
	case shapePropertyValue:
		c.parsePropertyValue(cur)
	case shapeDeclaration:
		c.value = cur.word("an id")
		c.parseDescription(cur)
		if c.tag.role == roleSynonymTypeDef && cur.atWord() {
			word := cur.word("a scope")
			c.scope = synonymScopes[word]
			if c.scope == "" {
				cur.fail("expected EXACT, NARROW, BROAD or RELATED, found " + excerpt(word))
			}
		}
	case shapeIDSpace:
		c.value = cur.word("a prefix")
		c.shift(cur, "an IRI after the prefix")
		if !hasScheme(c.value) {
			cur.fail("expected an absolute IRI, found " + excerpt(c.value))
		}
		c.parseDescription(cur)
	}
}

// shift reads another id, which makes the one before it a relation.
func (c *clause) shift(cur *cursor, what string) {
	c.relations = append(c.relations, c.value)
	c.value = cur.word(what)
}

func (c *clause) parseDescription(cur *cursor) {
	if cur.at('"') {
		c.detail = cur.quoted()
	}
}

func (c *clause) parseSynonym(cur *cursor) {
	c.value = cur.quoted()
	if cur.atWord() {
		word := cur.until(" \t[{")
		c.scope = synonymScopes[word]
		if c.scope == "" {
			c.detail = word
		} else if cur.atWord() {
			c.detail = cur.until(" \t[{")
		}
	}
	c.xrefs = cur.xrefs()
}

func (c *clause) parsePropertyValue(cur *cursor) {
	c.relations = []string{cur.word("a property")}
	if cur.at('"') {
		c.value, c.detail = cur.quoted(), "xsd:string"
	} else {
		c.value = cur.word("a value after the property")
	}
	if cur.atWord() {
		c.detail = cur.word("a datatype")
		if !strings.Contains(c.detail, ":") {
			cur.fail("expected a datatype such as xsd:string, found " + excerpt(c.detail))
		}
	}
}

func (c *clause) checkQualifiers(cur *cursor) {
	for _, q := range c.qualifiers {
		switch q.name {
		case cardinality, minCardinality, maxCardinality:
			if _, err := strconv.ParseUint(q.value, 10, 31); err != nil {
				cur.fail(q.name + " must be a whole number, found " + excerpt(q.value))
			}
		case allSome, allOnly:
			if q.value != "true" && q.value != "false" {
				cur.fail(q.name + " must be true or false, found " + excerpt(q.value))
			}
		case gciRelation, gciFiller:
			if c.qualifier(gciRelation) == "" || c.qualifier(gciFiller) == "" {
				cur.fail(gciRelation + " and " + gciFiller + " must be given together")
			}
		}
	}
}
