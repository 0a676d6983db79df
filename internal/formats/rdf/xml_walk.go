package rdf

import "io"

// Element is an XML element, for the syntaxes that are XML and not RDF/XML.
type Element struct {
	Namespace, Name string
	Line            int
	// Base and Lang are the xml:base and xml:lang in scope.
	Base, Lang string
	attrs      []attribute
}

// Attribute returns the value of the attribute with this local name, and whether there is one.
func (e *Element) Attribute(name string) (string, bool) {
	for _, a := range e.attrs {
		if a.name.local == name && a.name.prefix != "xml" {
			return a.value, true
		}
	}
	return "", false
}

// XMLVisitor hears of each element of a document.
type XMLVisitor interface {
	// Start may not keep the element.
	Start(e *Element) error
	// End is given the character data before the end tag, from the last child on.
	End(text []byte) error
}

// WalkXML reads any XML document, with the encodings, entities and limits of [ReadXML].
func WalkXML(r io.Reader, o Options, v XMLVisitor) error {
	x, err := openXML(r, Options{File: o.File, Repairs: o.Repairs})
	if err != nil {
		return err
	}
	open := []Element{{Base: o.Base}}
	for token := startTag; ; {
		if token == startTag {
			open = append(open, x.describe(&open[len(open)-1]))
			err = v.Start(&open[len(open)-1])
		} else {
			open = open[:len(open)-1]
			err = v.End(x.text)
		}
		if err != nil {
			return err
		}
		if len(open) == 1 {
			return x.finish()
		}
		if token, err = x.next(); err != nil {
			return err
		}
	}
}

// openXML returns a scanner that has read the start tag of the document element.
func openXML(r io.Reader, o Options) (*xmlScanner, error) {
	text, err := decodeXML(r, o.File)
	if err != nil {
		return nil, err
	}
	x := &xmlScanner{source: newSource(text, o.File), namespaces: newNamespaces(o.Prefix), repairs: o.Repairs}
	x.accept(byteOrderMark)
	return x, x.root()
}

func (x *xmlScanner) describe(parent *Element) Element {
	e := Element{Namespace: x.name.namespace, Name: x.name.local, Line: x.tagLine, Base: parent.Base, Lang: parent.Lang, attrs: x.attrs}
	for _, a := range x.attrs {
		switch a.name.raw {
		case "xml:base":
			e.Base = Resolve(e.Base, a.value)
		case "xml:lang":
			e.Lang = a.value
		}
	}
	return e
}
