package rdf

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/limit"
)

// The escapes of Canonical XML 1.0, section 2.3.
var (
	textEscaper  = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#xD;")
	valueEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "\t", "&#x9;", "\n", "&#xA;", "\r", "&#xD;")
)

// canonicalXML builds an XML literal in exclusive canonical form with comments
// (RDF 1.1 XML Syntax, section 7.2.17).
type canonicalXML struct {
	out []byte
	// written tracks the declarations that the literal itself has made.
	written namespaces
	marks   []int
}

// How an XML literal that has no elements is read.
const (
	textIsMarkup = true
	textIsText   = false
)

// literal reads the content and the end tag of the open element. With
// escaped, content that has no elements is taken to be markup written as text.
func (x *xmlScanner) literal(escaped bool) (string, error) {
	x.inLiteral = true
	defer func() { x.inLiteral = false }()
	c := canonicalXML{written: newNamespaces(nil)}
	var text []byte
	for line := x.tagLine; ; {
		token, err := x.next()
		if err != nil {
			return "", err
		}
		c.write(textEscaper.Replace(string(x.text)))
		escaped = escaped && token != startTag
		if escaped {
			text = append(text, x.text...)
		}
		switch {
		case len(c.out) > limit.Line:
			return "", limit.TooLong(x.onLine(line), "this XML literal")
		case escaped && token == endTag:
			return string(text), nil
		case token == aside:
			c.out = append(c.out, x.markup...)
		case token == startTag:
			c.start(x.name, x.attrs)
		case len(c.marks) == 0:
			return string(c.out), nil
		default:
			c.end(x.name)
		}
	}
}

func (c *canonicalXML) write(parts ...string) {
	for _, s := range parts {
		c.out = append(c.out, s...)
	}
}

// start declares only the namespaces that the tag visibly uses.
func (c *canonicalXML) start(name *xmlName, attrs []attribute) {
	c.marks = append(c.marks, len(c.written.shadowed))
	used := []binding{{name.prefix, name.namespace}}
	for _, a := range attrs {
		if a.name.prefix != "" {
			used = append(used, binding{a.name.prefix, a.name.namespace})
		}
	}
	slices.SortFunc(used, func(a, b binding) int { return cmp.Compare(a.prefix, b.prefix) })
	slices.SortFunc(attrs, func(a, b attribute) int {
		return cmp.Or(cmp.Compare(a.namespace(), b.namespace()), cmp.Compare(a.name.local, b.name.local))
	})

	c.write("<", name.raw)
	for _, b := range used {
		if c.written.bound[b.prefix] != b.namespace {
			const announce = false
			c.written.declare(b.prefix, b.namespace, announce)
			c.attribute(strings.TrimSuffix("xmlns:"+b.prefix, ":"), b.namespace)
		}
	}
	for _, a := range attrs {
		c.attribute(a.name.raw, a.value)
	}
	c.write(">")
}

func (c *canonicalXML) attribute(name, value string) {
	c.write(" ", name, `="`, valueEscaper.Replace(value), `"`)
}

func (c *canonicalXML) end(name *xmlName) {
	c.written.restore(c.marks[len(c.marks)-1])
	c.marks = c.marks[:len(c.marks)-1]
	c.write("</", name.raw, ">")
}

func (a attribute) namespace() string {
	if a.name.prefix == "" {
		return ""
	}
	return a.name.namespace
}
