package rdf

import (
	"bytes"
	"html"
	"slices"
	"strings"
	"unicode"
)

// The faults that XML and RDF/XML may have.
const (
	looseName          Repair = "the identifier %s is not an XML name, and is taken all the same"
	repeatedID         Repair = "rdf:ID=%s is used again, and names the same thing"
	resourceForAbout   Repair = "rdf:resource=%s on rdf:Description is read as rdf:about"
	unqualifiedName    Repair = "the attribute %s has no namespace, and is read as RDF's"
	duplicateAttribute Repair = "the attribute %s appears twice in one tag, with the same value"
	loneAmpersand      Repair = "the '&' of %s begins no reference, and is read as text"
	undeclaredEntity   Repair = "the entity %s is not declared, and is given its usual meaning"
	controlCharacter   Repair = "XML does not allow the character %s, which is kept"
	strayPunctuation   Repair = "the text %s stands between elements, and is left out"
)

// assumePrefix declares, for the rest of the document, the well-known prefix of a name.
func (x *xmlScanner) assumePrefix(name *xmlName, line int) bool {
	namespace, ok := x.repairs.AssumePrefix(name.prefix, line)
	if !ok {
		return false
	}
	x.bound[name.prefix] = namespace
	if x.onPrefix != nil && !x.inLiteral {
		x.onPrefix(name.prefix, namespace)
	}
	return x.expand(name)
}

// usualEntity returns the text of an undeclared entity that is a well-known namespace, or a character of HTML.
func (x *xmlScanner) usualEntity(name string) (string, bool) {
	reference := "&" + name + ";"
	text, known := wellKnown[name]
	if !known {
		text = html.UnescapeString(reference)
		// Of an unknown name the library may decode the start, as it does in &notation;.
		known = !strings.HasSuffix(text, ";")
	}
	// An external DTD may give the name any meaning.
	return text, known && !x.partial && x.repairs.Allow(undeclaredEntity, x.line(), reference)
}

// allowAmpersand lets the '&' at the cursor pass as text, unless what follows it, up to end, is a reference without its ';'.
func (x *xmlScanner) allowAmpersand(end int) bool {
	name := string(x.view(1, end))
	_, isDeclared := x.entities[name]
	_, isPredefined := predefined[name]
	isReference := isDeclared || isPredefined || wellKnown[name] != "" || strings.HasPrefix(name, "#")
	isParameter := x.at(end) == '='
	return (!isReference || isParameter) && x.repairs.Allow(loneAmpersand, x.line(), "&"+name)
}

// allowControl lets the control character at the cursor pass. NUL is a sign of damage, and does not.
func (x *xmlScanner) allowControl() bool {
	c := x.at(0)
	return c != 0 && x.repairs.Allow(controlCharacter, x.line(), string(rune(c)))
}

// allowDuplicate lets an attribute pass that the tag already has with this value.
func (x *xmlScanner) allowDuplicate(a attribute) bool {
	same := slices.ContainsFunc(x.attrs, func(b attribute) bool { return b.name == a.name && b.value == a.value })
	switch {
	case a.name.prefix == "xmlns":
		same = x.bound[a.name.local] == a.value
	case a.name.raw == "xmlns":
		same = x.bound[""] == a.value
	}
	return same && x.repairs.Allow(duplicateAttribute, a.line, a.name.raw)
}

// allowBetweenElements lets text pass that has no letter or digit, and so is no misplaced value.
func (x *xmlScanner) allowBetweenElements(text []byte, line int) bool {
	hasValue := bytes.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) })
	return !hasValue && x.repairs.Allow(strayPunctuation, line, string(text))
}
