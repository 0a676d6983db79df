package rdf

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
)

// Entities may add expansionAllowance bytes, and expansionRatio more for each
// byte of the document so far. Ontologies use them for namespaces, which stays
// far below that.
const (
	expansionAllowance = 4 << 20
	expansionRatio     = 20
	maxEntityDepth     = 32
)

type entity struct {
	// text is the replacement text: character references are already decoded.
	text     []byte
	external bool
}

// dtd is what the internal subset declares. The external subset and external
// entities are never read.
type dtd struct {
	entities map[string]entity
	// defaults holds attribute values by the name of their element.
	defaults map[string][]attribute
	// partial is set if some declarations lie outside the document.
	partial bool

	expanded  int64
	expanding []string
}

var (
	predefined = map[string]byte{"lt": '<', "gt": '>', "amp": '&', "apos": '\'', "quot": '"'}

	stopDeclaration = byteSet(`"'[>`)
	stopParenthesis = byteSet(")>")
)

const doctypeRemedy = `write an entity as <!ENTITY name "value">, and close the DOCTYPE with ]>`

// doctype reads the rest of a declaration after "<!DOCTYPE".
func (x *xmlScanner) doctype() error {
	var err error
	if x.partial, err = x.skipDeclaration(); err != nil {
		return err
	}
	if x.accept("[") {
		if err := x.internalSubset(); err != nil {
			return err
		}
	}
	return x.closeDeclaration()
}

func (x *xmlScanner) closeDeclaration() error {
	if x.skipSpace() != '>' {
		return x.expected(0, "'>' to close the declaration", doctypeRemedy)
	}
	x.pos++
	return nil
}

// skipDeclaration moves to the next '[' or '>' outside quotes, and reports
// whether it passed any quotes.
func (x *xmlScanner) skipDeclaration() (quotes bool, err error) {
	for {
		n := x.until(0, &stopDeclaration)
		x.pos += n
		if c := x.at(0); c != '"' && c != '\'' {
			return quotes, nil
		}
		if _, err := x.quotedLiteral(); err != nil {
			return false, err
		}
		quotes = true
	}
}

func (x *xmlScanner) quotedLiteral() ([]byte, error) {
	quote := string(rune(x.at(0)))
	return x.section(nil, quote, quote, "the quoted value that begins here")
}

func (x *xmlScanner) internalSubset() error {
	x.entities, x.defaults = map[string]entity{}, map[string][]attribute{}
	for {
		err := x.skipMisc()
		switch {
		case err != nil:
		case x.accept("]"):
			return nil
		case x.accept("<!ENTITY"):
			err = x.entityDeclaration()
		case x.accept("<!ATTLIST"):
			err = x.attributeList()
		case x.accept("<!ELEMENT"), x.accept("<!NOTATION"):
			if _, err = x.skipDeclaration(); err == nil {
				err = x.closeDeclaration()
			}
		case x.accept("%"):
			err = x.parameterReference()
		default:
			err = x.expected(0, "a declaration or ']'", doctypeRemedy)
		}
		if err != nil {
			return err
		}
	}
}

func (x *xmlScanner) declaredName() (string, error) {
	x.skipSpace()
	end := x.until(0, &stopName)
	if end == 0 {
		return "", x.expected(0, "a name", doctypeRemedy)
	}
	name := string(x.view(0, end))
	x.pos += end
	return name, nil
}

func (x *xmlScanner) entityDeclaration() error {
	// Parameter entities share the table, under names that no reference can spell.
	sigil := ""
	x.skipSpace()
	if x.accept("%") {
		sigil = "%"
	}
	name, err := x.declaredName()
	if err != nil {
		return err
	}
	var e entity
	switch c := x.skipSpace(); {
	case c == '"', c == '\'':
		e.text, err = x.entityValue()
	case x.sees("SYSTEM"), x.sees("PUBLIC"):
		e.external = true
		_, err = x.skipDeclaration()
	default:
		err = x.expected(0, "the entity's value in quotes", doctypeRemedy)
	}
	if err != nil {
		return err
	}
	// The first declaration binds (XML 1.0, section 4.2).
	if _, ok := x.entities[sigil+name]; !ok {
		x.entities[sigil+name] = e
	}
	return x.closeDeclaration()
}

// entityValue decodes character references now, and leaves entity references
// for when the entity is used (XML 1.0, section 4.5).
func (x *xmlScanner) entityValue() ([]byte, error) {
	line := x.line()
	rest, err := x.quotedLiteral()
	if err != nil {
		return nil, err
	}
	var text []byte
	for {
		before, after, found := bytes.Cut(rest, []byte("&#"))
		text = append(text, before...)
		if !found {
			return text, nil
		}
		digits, after, closed := bytes.Cut(after, []byte(";"))
		r, ok := characterReference(digits)
		if !ok || !closed {
			return nil, badCharacterReference(x.onLine(line), digits)
		}
		text, rest = utf8.AppendRune(text, r), after
	}
}

func (x *xmlScanner) parameterReference() error {
	name, err := x.declaredName()
	if err != nil {
		return err
	}
	if e, ok := x.entities["%"+name]; ok && !e.external {
		return diag.At(x.position(0), diag.Unsupported, "the parameter entity %%%s; is not expanded", name).
			Fix("write its declarations in its place")
	}
	if !x.accept(";") {
		return x.expected(0, "';' after the entity's name", doctypeRemedy)
	}
	x.partial = true
	return nil
}

// attributeList keeps default values, which even a processor that does not
// validate must supply (XML 1.0, section 5.1).
func (x *xmlScanner) attributeList() error {
	const remedy = `write: <!ATTLIST element attribute CDATA "default">`
	element, err := x.declaredName()
	if err != nil {
		return err
	}
	for x.skipSpace() != '>' {
		name, err := x.qualifiedName("an attribute name", remedy)
		if err != nil {
			return err
		}
		x.skipAttributeType()
		if x.accept("#REQUIRED") || x.accept("#IMPLIED") {
			continue
		}
		x.accept("#FIXED")
		value, err := x.attributeValue()
		if err != nil {
			return err
		}
		x.defaults[element] = append(x.defaults[element], attribute{name: name, value: value})
	}
	x.pos++
	return nil
}

func (x *xmlScanner) skipAttributeType() {
	x.skipSpace()
	n := x.until(0, &stopName)
	x.pos += n
	if x.skipSpace() == '(' {
		n = x.until(0, &stopParenthesis)
		x.pos += n
		x.accept(")")
		x.skipSpace()
	}
}

func (x *xmlScanner) applyDefaults() error {
	for _, a := range x.defaults[x.name.raw] {
		if err := x.charge(len(a.name.raw) + len(a.value)); err != nil {
			return err
		}
		// The cache of names may have been emptied since the declaration.
		a.name, a.line = x.intern([]byte(a.name.raw)), x.tagLine
		if a.name.lastTag != x.tags {
			x.addAttribute(a)
		}
	}
	return nil
}

// Where a reference stands.
const (
	inAttribute = true
	inContent   = false
)

// reference appends what the reference at the cursor stands for.
func (x *xmlScanner) reference(dst []byte, inValue bool) ([]byte, error) {
	start := 1
	if x.at(1) == '#' {
		start = 2
	}
	end := x.until(start, &stopName)
	if x.ended(end) {
		return nil, x.cutShort(x.position(0), "an entity reference")
	}
	if end == 1 || x.at(end) != ';' {
		if !x.allowAmpersand(end) {
			return nil, x.bareAmpersand()
		}
		x.pos++
		return append(dst, '&'), nil
	}
	dst, err := x.appendReference(dst, x.view(1, end), inValue)
	x.pos += end + 1
	return dst, err
}

func (x *xmlScanner) bareAmpersand() error {
	return x.fault(0, "'&' does not begin an entity reference").Fix("write '&' as &amp;, or end the reference with ';'")
}

func (x *xmlScanner) appendReference(dst, name []byte, inValue bool) ([]byte, error) {
	if name[0] == '#' {
		r, ok := characterReference(name[1:])
		if !ok {
			return nil, badCharacterReference(x.position(0), name[1:])
		}
		return utf8.AppendRune(dst, r), nil
	}
	if c, ok := predefined[string(name)]; ok {
		return append(dst, c), nil
	}
	e, ok := x.entities[string(name)]
	switch {
	case !ok || name[0] == '%':
		if text, usual := x.usualEntity(string(name)); usual {
			return append(dst, text...), nil
		}
		return nil, x.unknownEntity(string(name))
	case e.external:
		return nil, diag.At(x.position(0), diag.Unsupported, "the entity &%s; is external, and ontodb fetches nothing", name).
			Fix("put its text in the document")
	}
	// The name counts too, so that entities that expand to nothing are not free.
	if err := x.charge(len(name) + len(e.text)); err != nil {
		return nil, err
	}
	return x.appendEntity(dst, name, e.text, inValue)
}

func (x *xmlScanner) appendEntity(dst, name, text []byte, inValue bool) ([]byte, error) {
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '<':
			return nil, diag.At(x.position(0), diag.Unsupported, "the entity &%s; holds markup, and only text is expanded", name).
				Fix("write the markup in its place, or '<' as &lt;")
		case c == '&':
			inner, _, closed := bytes.Cut(text[i+1:], []byte(";"))
			if !closed || len(inner) == 0 {
				return nil, x.fault(0, "the entity &"+string(name)+"; holds a '&' that begins no reference").
					Fix("write '&' as &amp; in its declaration")
			}
			var err error
			if dst, err = x.appendNested(dst, string(name), inner, inValue); err != nil {
				return nil, err
			}
			i += len(inner) + 1
		case inValue && isSpace(c):
			dst = append(dst, ' ')
		default:
			dst = append(dst, c)
		}
	}
	return dst, nil
}

func (x *xmlScanner) appendNested(dst []byte, outer string, inner []byte, inValue bool) ([]byte, error) {
	if slices.Contains(x.expanding, outer) {
		return nil, x.fault(0, "the entity &"+outer+"; refers to itself").Fix("correct its declaration")
	}
	if len(x.expanding) >= maxEntityDepth {
		return nil, diag.At(x.position(0), diag.Unsupported, "entities are nested more than %d deep", maxEntityDepth).
			Fix("write their values out")
	}
	x.expanding = append(x.expanding, outer)
	dst, err := x.appendReference(dst, inner, inValue)
	x.expanding = x.expanding[:len(x.expanding)-1]
	return dst, err
}

// charge accounts for text that the DOCTYPE adds to the document.
func (x *xmlScanner) charge(size int) error {
	x.expanded += int64(size)
	if x.expanded > expansionAllowance+expansionRatio*(x.passed+int64(x.pos)) {
		return diag.At(x.position(0), diag.Unsupported,
			"the DOCTYPE expands the document to more than %d times its size", expansionRatio).
			Fix("check its entities for runaway expansion")
	}
	return nil
}

func (x *xmlScanner) unknownEntity(name string) error {
	d := x.fault(0, "the entity &"+name+"; is not declared")
	if x.partial {
		d.Cause += " in this file, and ontodb fetches no external DTD"
	}
	if iri, ok := wellKnown[name]; ok {
		return d.Fix(`declare it in the DOCTYPE: <!ENTITY %s "%s">`, name, iri)
	}
	return d.Fix(`write the text itself, or declare it in the DOCTYPE: <!ENTITY %s "…">`, name)
}

// characterReference decodes what stands between "&#" and ";".
func characterReference(text []byte) (rune, bool) {
	base := 10
	digits, hexadecimal := strings.CutPrefix(string(text), "x")
	if hexadecimal {
		base = 16
	}
	n, err := strconv.ParseUint(digits, base, 21)
	r := rune(n)
	allowed := r >= ' ' && r != 0xFFFE && r != 0xFFFF || r == '\t' || r == '\n' || r == '\r'
	return r, err == nil && allowed && utf8.ValidRune(r)
}

func badCharacterReference(at diag.Pos, digits []byte) error {
	return diag.At(at, diag.Syntax, "%s is not a character that XML allows", excerpt("&#"+string(digits)+";")).
		Fix("remove it, or write the character itself")
}
