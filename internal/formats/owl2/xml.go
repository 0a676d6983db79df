package owl2

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// ReadXML reads "OWL 2 XML Serialization", with the rules that the OWL API adds to it.
func ReadXML(r io.Reader, o rdf.Options, sink rdf.Sink) error {
	x := &xmlReader{
		options: o, mapper: NewMapper(o.File, sink),
		prefixes: map[string]string{"owl": rdf.OWL, "rdf": rdf.RDF, "rdfs": rdf.RDFS, "xsd": rdf.XSD},
	}
	if err := rdf.WalkXML(r, o, x); err != nil {
		return err
	}
	return x.mapper.Close()
}

// xmlReader builds nodes from elements, which mostly have the same names and order.
type xmlReader struct {
	options  rdf.Options
	mapper   *Mapper
	prefixes map[string]string
	open     []xmlFrame
	// isDraft says that the root element is in the namespace of a draft.
	isDraft bool
}

type xmlFrame struct {
	Node
	base, lang, datatype string
}

func (x *xmlReader) fault(line int, format string, args ...any) *diag.Diagnostic {
	return diag.At(diag.Pos{File: x.options.File, Line: line}, diag.Syntax, format, args...)
}

// Start turns an element's attributes into its first argument.
func (x *xmlReader) Start(e *rdf.Element) error {
	if len(x.open) == 0 {
		x.isDraft = slices.Contains(draftNamespaces, e.Namespace)
	}
	if x.isDraft {
		if err := x.checkDraft(e); err != nil {
			return err
		}
	}
	x.open = append(x.open, xmlFrame{Node: Node{Op: x.standardName(e), Line: e.Line}, base: e.Base, lang: e.Lang})
	if len(x.open) == 1 {
		return x.header(e)
	}
	f := &x.open[len(x.open)-1]
	if e.Name == "Prefix" {
		name, _ := e.Attribute("name")
		iri, _ := e.Attribute("IRI")
		namespace, err := x.resolve(f, iri)
		x.prefixes[name] = namespace.Term.Value
		x.options.Declare(name, namespace.Term.Value)
		return err
	}
	for _, attribute := range []string{"IRI", "abbreviatedIRI", "facet", "datatypeIRI", "nodeID", "cardinality"} {
		value, ok := x.attribute(e, attribute)
		if !ok {
			continue
		}
		var arg Node
		var err error
		switch attribute {
		case "abbreviatedIRI":
			arg, err = x.expand(f, value)
		case "nodeID":
			arg.Term = rdf.NewBlank(strings.TrimPrefix(value, "_:"))
		case "cardinality":
			arg = Literal(strings.TrimSpace(value), countType)
		default:
			arg, err = x.resolve(f, value)
		}
		if err != nil {
			return err
		}
		if attribute == "datatypeIRI" {
			f.datatype = arg.Term.Value
		} else {
			f.Args = append(f.Args, arg)
		}
	}
	return nil
}

func (x *xmlReader) header(e *rdf.Element) error {
	if e.Name != "Ontology" {
		return x.fault(e.Line, "the root element is <%s>, and in OWL/XML it is <Ontology>", e.Name).Fix("if this is RDF/XML, use --input-format rdfxml")
	}
	var iris []Node
	for i, attribute := range []string{"ontologyIRI", "versionIRI"} {
		if value, ok := x.attribute(e, attribute); ok && len(iris) == i {
			iri, err := x.resolve(&x.open[0], value)
			if err != nil {
				return err
			}
			iris = append(iris, iri)
		}
	}
	x.mapper.Header(e.Line, iris...)
	return x.mapper.err
}

func (x *xmlReader) resolve(f *xmlFrame, ref string) (Node, error) {
	ref = strings.TrimSpace(ref)
	iri := rdf.Resolve(f.base, ref)
	if iri == "" {
		return Node{}, x.fault(f.Line, "the IRI %.60q is relative, and there is no base", ref).Fix("write it in full, or give xml:base")
	}
	if iri != ref && continues(f.base, ref) {
		iri = f.base + ref
	}
	return Name(iri), nil
}

// continues recognises the relative IRIs that mean what they do only when joined
// to the base as text. The OWL API, and so Protégé, makes them by cutting the base off.
func continues(base, ref string) bool {
	switch {
	case strings.HasPrefix(base, "file:"), strings.HasPrefix(ref, "//"):
		return false
	case strings.HasPrefix(ref, "/"):
		return !strings.HasSuffix(base, "/")
	}
	return strings.HasPrefix(ref, "_") && !strings.HasSuffix(base, "/") || !strings.HasPrefix(ref, "#") && strings.TrimRight(base, "#_") != base
}

func (x *xmlReader) expand(f *xmlFrame, name string) (Node, error) {
	prefix, local, prefixed := strings.Cut(strings.TrimSpace(name), ":")
	if !prefixed {
		prefix, local = "", prefix
	}
	namespace, known := x.prefixes[prefix]
	if !known {
		namespace, known = assumePrefix(x.options, x.prefixes, prefix, f.Line)
	}
	if !known {
		return Node{}, x.fault(f.Line, "the prefix of %.60q is not declared", name).Fix(`add before its first use: <Prefix name="%.60s" IRI="…"/>`, prefix)
	}
	return Name(namespace + local), nil
}

// End hands a finished node to its parent, or to the mapper if it is an axiom.
func (x *xmlReader) End(text []byte) error {
	f := x.open[len(x.open)-1]
	x.open = x.open[:len(x.open)-1]
	nodes, err := x.finish(&f, text)
	if x.isDraft && len(nodes) == 1 {
		nodes = fromDraft(nodes[0])
	}
	switch {
	case err != nil || len(x.open) == 0:
		return err
	case len(x.open) > 1:
		parent := &x.open[len(x.open)-1]
		parent.Args = append(parent.Args, nodes...)
		return nil
	}
	for _, n := range nodes {
		n.Line = f.Line
		err = x.mapper.Add(n)
	}
	if fault, ok := errors.AsType[*diag.Diagnostic](err); ok && x.isDraft && fault.Code == diag.Syntax {
		fault.Cause += ", and this file is in the 2008 draft of OWL/XML"
	}
	return err
}

// finish returns what an element stands for in the functional syntax.
func (x *xmlReader) finish(f *xmlFrame, text []byte) ([]Node, error) {
	n := f.Node
	var err error
	switch f.Op {
	case "Prefix":
		return nil, nil
	case "FacetRestriction", "AnonymousIndividual":
		return f.Args, nil
	case "IRI":
		n, err = x.resolve(f, string(text))
	case "AbbreviatedIRI":
		n, err = x.expand(f, string(text))
	case "Import":
		n, err = x.resolve(f, string(text))
		n = New(f.Op, n)
	case "Literal":
		n, err = x.literal(f, string(text))
	default:
		if stray := bytes.TrimSpace(text); len(stray) > 0 {
			err = x.fault(f.Line, "the text %.60q stands in <%s>, which holds only elements", stray, f.Op).Fix("put a value in <Literal>")
		}
	}
	return []Node{n}, err
}

func (x *xmlReader) literal(f *xmlFrame, value string) (n Node, err error) {
	if len(f.Args) > 0 {
		return n, x.fault(f.Line, "a <Literal> holds only text").Fix("write '<' in it as &lt;")
	}
	if f.datatype != "" && f.datatype != plainLiteral && f.datatype != rdf.RDF+"langString" {
		return Literal(value, f.datatype), nil
	}
	var ok bool
	if n.Term, ok = rdf.NewText(value, f.lang); !ok {
		err = badLanguage(x.options.File, f.Line, f.lang)
	}
	return n, err
}
