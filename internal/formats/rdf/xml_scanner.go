package rdf

import (
	"bytes"
	"strconv"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/limit"
)

// xmlToken is the markup at which the scanner stopped.
type xmlToken uint8

const (
	startTag xmlToken = iota
	// endTag also follows the start of an empty element.
	endTag
	// aside is a comment or a processing instruction, kept only in literals.
	aside
)

type attribute struct {
	name  *xmlName
	value string
	line  int
}

type openElement struct {
	name *xmlName
	line int
	// shadowed is the length of the scanner's list before this element added to it.
	shadowed int
}

// xmlScanner reads XML 1.0 with namespaces as a processor that does not
// validate. It checks all that bears on the triples, and lets pass two slips
// that cannot change them: "--" in a comment and "]]>" in text.
type xmlScanner struct {
	source
	namespaces
	dtd
	repairs *Repairs

	// The last tag: its name, line and attributes, less namespace declarations.
	name    *xmlName
	tagLine int
	attrs   []attribute
	// text is the character data that came before the last token.
	text []byte
	// markup is the last aside as it was written.
	markup []byte

	// inLiteral is set inside an XML literal.
	inLiteral bool

	open    []openElement
	empty   bool
	tags    int
	scratch []byte
}

// notInXML lists the ASCII characters outside production 2, Char.
const notInXML = "\x00\x01\x02\x03\x04\x05\x06\x07\x08\x0b\x0c\x0e\x0f" +
	"\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f"

var (
	stopText  = byteSet(notInXML + "<&\r")
	stopValue = byteSet(notInXML + "<&\r\n\t\"'")

	// stopName lets all that is not ASCII pass: a name is checked when first seen.
	stopName = func() (t [256]bool) {
		for c := range utf8.RuneSelf {
			t[c] = !isNameChar(rune(c)) && c != ':' && c != '.'
		}
		return t
	}()
)

// root reads the prolog and the start tag of the document element.
func (x *xmlScanner) root() error {
	if err := x.skipMisc(); err != nil {
		return err
	}
	if x.accept("<!DOCTYPE") {
		if err := x.doctype(); err != nil {
			return err
		}
		if err := x.skipMisc(); err != nil {
			return err
		}
	}
	if x.at(0) != '<' {
		return x.expected(0, "an XML element", "if this is not RDF/XML, name its format with --input-format")
	}
	return x.startTag()
}

// finish reads what follows the document element.
func (x *xmlScanner) finish() error {
	if err := x.skipMisc(); err != nil {
		return err
	}
	if !x.ended(0) {
		return x.fault(0, "there is more after the end of the root element").
			Fix("an XML file holds one document; give each as a file of its own")
	}
	return x.failure()
}

// skipMisc passes white space, comments and processing instructions.
func (x *xmlScanner) skipMisc() error {
	for x.skipSpace() == '<' && (x.sees("<?") || x.sees("<!--")) {
		if err := x.aside(); err != nil {
			return err
		}
	}
	return nil
}

// nextTag is next for places where only elements may stand.
func (x *xmlScanner) nextTag() (xmlToken, error) {
	if x.empty {
		return x.next()
	}
	if err := x.skipMisc(); err != nil {
		return 0, err
	}
	if x.at(0) == '<' && x.at(1) != '!' {
		return x.next()
	}
	at, parent := x.position(0), x.open[len(x.open)-1].name
	token, err := x.next()
	if text := bytes.TrimSpace(x.text); err == nil && len(text) > 0 && !x.allowBetweenElements(text, at.Line) {
		return 0, diag.At(at, diag.Syntax, "the text %s stands directly in <%s>, where RDF/XML allows only elements",
			excerpt(string(text)), parent.raw).
			Fix(`put text in a property element; markup inside a value needs rdf:parseType="Literal"`)
	}
	return token, err
}

// next reads character data into x.text, and then one token.
func (x *xmlScanner) next() (xmlToken, error) {
	x.text = x.text[:0]
	if x.empty {
		x.empty = false
		x.pop()
		return endTag, nil
	}
	for {
		n := x.until(0, &stopText)
		x.text = append(x.text, x.view(0, n)...)
		x.pos += n
		var err error
		switch c := x.at(0); {
		case len(x.text) > limit.Line:
			err = limit.TooLong(x.onLine(x.tagLine), "the text after this tag")
		case c == '&':
			x.text, err = x.reference(x.text, inContent)
		case c == '\r':
			x.text = append(x.text, '\n')
			x.skipCR()
		case c != '<' && x.ended(0):
			inner := x.open[len(x.open)-1]
			err = x.cutShort(x.position(0), "<"+inner.name.raw+">, which opens on line "+strconv.Itoa(inner.line))
		case c != '<' && x.allowControl():
			x.text = append(x.text, c)
			x.pos++
		case c != '<':
			err = x.badCharacter()
		case x.at(1) == '/':
			return endTag, x.endTag()
		case x.at(1) != '!' && x.at(1) != '?':
			return startTag, x.startTag()
		case x.sees("<![CDATA["):
			x.text, err = x.section(x.text, "<![CDATA[", "]]>", "the CDATA section that begins here")
		default:
			if err = x.aside(); err == nil && x.inLiteral {
				return aside, nil
			}
		}
		if err != nil {
			return 0, err
		}
	}
}

// skipCR passes a CR or a CR LF, which count as one LF (XML 1.0, section 2.11).
func (x *xmlScanner) skipCR() {
	if !x.accept("\r\n") {
		x.pos++
	}
}

func (x *xmlScanner) badCharacter() error {
	return x.fault(0, "XML does not allow "+describe(rune(x.at(0)))).Fix("remove it")
}

func (x *xmlScanner) aside() error {
	opener, closer, what := "<!--", "-->", "the comment that begins here"
	if x.sees("<?") {
		opener, closer, what = "<?", "?>", "the processing instruction that begins here"
	} else if !x.sees(opener) {
		return x.expected(2, "a comment or CDATA after '<!'", "write '<' in text as &lt;")
	}
	markup, err := x.section(append(x.markup[:0], opener...), opener, closer, what)
	x.markup = append(markup, closer...)
	return err
}

// section appends what lies between opener, which is at the cursor, and closer.
func (x *xmlScanner) section(dst []byte, opener, closer, what string) ([]byte, error) {
	end := x.find(len(opener), closer)
	if end < 0 {
		return dst, x.cutShort(x.position(0), what)
	}
	body := x.view(len(opener), end)
	x.pos += end + len(closer)
	for {
		line, rest, found := bytes.Cut(body, []byte{'\r'})
		dst = append(dst, line...)
		if !found {
			return dst, nil
		}
		dst, body = append(dst, '\n'), bytes.TrimPrefix(rest, []byte{'\n'})
	}
}

func (x *xmlScanner) startTag() error {
	if len(x.open) >= limit.Nesting {
		return limit.TooDeep(x.position(0))
	}
	x.tagLine = x.line()
	x.tags++
	x.trimNames()
	x.pos++
	name, err := x.qualifiedName("an element name after '<'", "write '<' in text as &lt;")
	if err != nil {
		return err
	}
	x.name, x.attrs = name, x.attrs[:0]
	x.open = append(x.open, openElement{name: name, line: x.tagLine, shadowed: len(x.shadowed)})
	for {
		c := x.skipSpace()
		if c == '>' {
			x.pos++
			break
		}
		if c == '/' && x.accept("/>") {
			x.empty = true
			break
		}
		if err := x.attribute(); err != nil {
			return err
		}
	}
	if len(x.defaults) > 0 {
		if err := x.applyDefaults(); err != nil {
			return err
		}
	}
	return x.resolveTag()
}

func (x *xmlScanner) attribute() error {
	const remedy = `write an attribute as name="value", and close the tag with '>'`
	line := x.line()
	name, err := x.qualifiedName("an attribute or the end of the tag", remedy)
	if err != nil {
		return err
	}
	if x.skipSpace() != '=' {
		return x.expected(0, "'=' after "+name.raw, remedy)
	}
	x.pos++
	value, err := x.attributeValue()
	if err != nil {
		return err
	}
	a := attribute{name: name, value: value, line: line}
	if name.lastTag != x.tags {
		x.addAttribute(a)
	} else if !x.allowDuplicate(a) {
		return repeatedAttribute(x.onLine(line), name)
	}
	return nil
}

func repeatedAttribute(at diag.Pos, name *xmlName) error {
	return diag.At(at, diag.Syntax, "the attribute %s appears twice in one tag", name.raw).
		Fix("keep one; give further values as property elements")
}

func (x *xmlScanner) addAttribute(a attribute) {
	a.name.lastTag = x.tags
	switch {
	case a.name.prefix == "xmlns":
		x.declare(a.name.local, a.value, !x.inLiteral)
	case a.name.raw == "xmlns":
		x.declare("", a.value, !x.inLiteral)
	default:
		x.attrs = append(x.attrs, a)
	}
}

// attributeValue reads a quoted value, and normalises it (XML 1.0, section 3.3.3).
func (x *xmlScanner) attributeValue() (string, error) {
	quote := x.skipSpace()
	if quote != '"' && quote != '\'' {
		return "", x.expected(0, "a value in quotes", `put the value in straight quotes (")`)
	}
	x.pos++
	x.scratch = x.scratch[:0]
	for {
		n := x.until(0, &stopValue)
		c := x.at(n)
		run := x.view(0, n)
		x.pos += n
		if c == quote && len(x.scratch) == 0 {
			x.pos++
			return string(run), nil
		}
		x.scratch = append(x.scratch, run...)
		if len(x.scratch) > limit.Line {
			return "", limit.TooLong(x.onLine(x.tagLine), "an attribute of this tag")
		}
		switch c {
		case quote:
			x.pos++
			return string(x.scratch), nil
		case '"', '\'':
			x.scratch = append(x.scratch, c)
			x.pos++
		case '\t', '\n', '\r':
			x.scratch = append(x.scratch, ' ')
			x.skipCR()
		case '&':
			var err error
			if x.scratch, err = x.reference(x.scratch, inAttribute); err != nil {
				return "", err
			}
		case '<':
			return "", x.fault(0, "an attribute value cannot hold '<'").
				Fix("add the value's closing quote, or write '<' as &lt;")
		default:
			if x.ended(0) {
				return "", x.cutShort(x.position(0), "an attribute value")
			}
			return "", x.badCharacter()
		}
	}
}

func (x *xmlScanner) endTag() error {
	x.tagLine = x.line()
	inner := x.open[len(x.open)-1]
	end := x.until(2, &stopName)
	if !x.ended(end) && string(x.view(2, end)) != inner.name.raw {
		return diag.At(x.position(0), diag.Syntax, "</%s> does not match <%s>, which opens on line %d",
			x.view(2, end), inner.name.raw, inner.line).Fix("close <%s> first, or correct the name", inner.name.raw)
	}
	x.pos += end
	if x.skipSpace() != '>' {
		return x.expected(0, "'>' to close the end tag", "an end tag holds only the element's name")
	}
	x.pos++
	x.pop()
	return nil
}

func (x *xmlScanner) pop() {
	inner := x.open[len(x.open)-1]
	x.open = x.open[:len(x.open)-1]
	x.name = inner.name
	if len(x.shadowed) > inner.shadowed {
		x.restore(inner.shadowed)
	}
}
