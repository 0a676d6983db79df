package r2rml

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// position is a place in a quad.
type position struct {
	// word is the property that gives a constant for it, and role what its term map is called.
	word, role string
	// kinds are the terms that may stand there.
	kinds []rdf.Kind
	// extras are the properties that its term map has besides those of any.
	extras []string
}

var (
	subjects   = position{"subject", "a subject map", []rdf.Kind{rdf.IRI, rdf.Blank}, []string{"class", "graph", "graphMap"}}
	predicates = position{"predicate", "a predicate map", []rdf.Kind{rdf.IRI}, nil}
	objects    = position{"object", "an object map", []rdf.Kind{rdf.IRI, rdf.Blank, rdf.Literal}, []string{"datatype", "language"}}
	graphs     = position{"graph", "a graph map", []rdf.Kind{rdf.IRI}, nil}
)

// termTypes are the local names of R2RML's term types, by their kind.
var termTypes = []string{rdf.IRI: "IRI", rdf.Blank: "BlankNode", rdf.Literal: "Literal"}

// termMaps returns those that a node has for a position, as constants or in full. A referencing object map is no term map.
func (p *parser) termMaps(at position, n *node) ([]termMap, error) {
	var maps []termMap
	for _, v := range n.values[at.word] {
		m, err := p.constant(at, v)
		if err != nil {
			return nil, err
		}
		maps = append(maps, m)
	}
	for _, v := range n.values[at.word+"Map"] {
		if at.word == objects.word && isReference(p.node(v)) {
			continue
		}
		m, err := p.termMap(at, p.node(v))
		if err != nil {
			return nil, err
		}
		maps = append(maps, m)
	}
	return maps, nil
}

func (p *parser) constant(at position, v value) (termMap, error) {
	if v.Kind == rdf.Blank {
		return termMap{}, p.invalid(v.line, "a constant %s cannot be a blank node", at.word).Fix("write rr:%sMap before a term map in [ ]", at.word)
	}
	if !slices.Contains(at.kinds, v.Kind) {
		return termMap{}, p.invalid(v.line, "the %s %s is no IRI", at.word, spell(v.Term)).Fix("write it with a prefix, or between < and >")
	}
	return termMap{constant: v.Term, kind: v.Kind, line: v.line}, nil
}

func (p *parser) termMap(at position, n *node) (termMap, error) {
	// An inverse expression only helps a processor that rewrites queries, so it is allowed and not read.
	words := append([]string{"constant", "column", "template", "termType", "inverseExpression"}, at.extras...)
	if err := p.allow(n, at.role, words...); err != nil {
		return termMap{}, err
	}
	word, v, err := p.required(n, at.role, "constant", "column", "template")
	if err != nil {
		return termMap{}, err
	}
	m, err := p.termSource(at, word, v)
	if err != nil {
		return m, err
	}
	if err := p.readTermType(&m, at, n); err != nil {
		return m, err
	}
	return m, p.readLiteralForm(&m, at, n)
}

func (p *parser) termSource(at position, word string, v value) (termMap, error) {
	switch word {
	case "constant":
		return p.constant(at, v)
	case "column":
		column, err := p.column(word, v)
		return termMap{source: fromColumn, template: columnTemplate(column), line: v.line}, err
	}
	text, err := p.text(word, v)
	if err != nil {
		return termMap{}, err
	}
	t, err := parseTemplate(text, v.line)
	if err != nil {
		return termMap{}, p.invalid(v.line, "the template %q is malformed: %v", text, err).
			Fix(`put each column between { and }; in Turtle, a brace that is text is \\{ or \\}`)
	}
	return termMap{source: fromTemplate, template: t, line: v.line}, nil
}

// readTermType follows R2RML, section 7.4.
func (p *parser) readTermType(m *termMap, at position, n *node) error {
	word, v, err := p.optional(n, at.role, "termType")
	if err != nil {
		return err
	}
	if word == "" {
		isValue := m.source == fromColumn || n.has("language") || n.has("datatype")
		if at.word == objects.word && m.source != fromConstant && isValue {
			m.kind = rdf.Literal
		}
		return nil
	}
	var allowed []string
	for _, kind := range at.kinds {
		allowed = append(allowed, termTypes[kind])
		if v.Kind != rdf.IRI || v.Value != Namespace+termTypes[kind] {
			continue
		}
		if m.source == fromConstant && kind != m.kind {
			return p.invalid(v.line, "the constant %s is no rr:%s", spell(m.constant), termTypes[kind]).Fix("write the constant as the term that is meant")
		}
		m.kind = kind
		return nil
	}
	name := strings.NewReplacer("<"+Namespace, "rr:", ">", "").Replace(spell(v.Term))
	return p.invalid(v.line, "%s cannot have the term type %s", at.role, name).Fix("use %s", either(allowed))
}

// readLiteralForm follows R2RML, sections 7.5 and 7.6.
func (p *parser) readLiteralForm(m *termMap, at position, n *node) error {
	word, v, err := p.optional(n, at.role, "datatype", "language")
	switch {
	case err != nil || word == "":
		return err
	case m.kind != rdf.Literal:
		return p.invalid(v.line, "rr:%s is for literals, and this map makes an rr:%s", word, termTypes[m.kind]).Fix("leave it out, or use rr:termType rr:Literal")
	case v.Value == rdf.RDFS+"Literal":
		// Some tools write this for a literal of any datatype.
	case v.Value == rdf.RDF+"langString":
		return p.invalid(v.line, "a text of the type rdf:langString needs a language").Fix("give rr:language in place of rr:datatype")
	case word == "datatype":
		m.datatype, err = p.iri(word, v)
	default:
		m.language, err = p.language(v)
	}
	if m.source == fromConstant {
		m.constant = m.literal(m.constant.Value, m.constant.Datatype)
	}
	return err
}

// language reads a tag of BCP 47. No registered language has more than three letters, which tells "english" from "en".
func (p *parser) language(v value) (string, error) {
	tag, err := p.text("language", v)
	if err != nil {
		return "", err
	}
	text, wellFormed := rdf.NewText("", tag)
	primary, _, _ := strings.Cut(text.Lang, "-")
	if !wellFormed || tag == "" || len(primary) > 3 {
		return "", p.invalid(v.line, "%q is no language tag", tag).Fix(`write one such as "en" or "pt-BR"`)
	}
	return text.Lang, nil
}
