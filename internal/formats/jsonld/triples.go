package jsonld

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// This file follows "Deserialize JSON-LD to RDF" (JSON-LD 1.1 Processing
// Algorithms, section 8), without first gathering each node's properties.

func (d *document) fail(line int, format string, args ...any) {
	if d.err == nil {
		d.err = diag.At(diag.Pos{File: d.options.File, Line: line}, diag.Syntax, format, args...).Fix("correct it in the node that begins here")
	}
}

func (d *document) triple(s rdf.Term, p string, o rdf.Term, line int) {
	if s.Kind == rdf.Literal {
		d.fail(line, "a value cannot be the subject of <%.100s>", p)
	}
	d.sent++
	if d.err == nil {
		d.err = d.sink(rdf.Triple{Subject: s, Predicate: p, Object: o, Line: line, Graph: d.graph})
	}
}

func (d *document) fresh() rdf.Term {
	d.blanks++
	return rdf.Fresh(d.blanks)
}

func (d *document) name(id any, line int) rdf.Term {
	text, _ := id.(string)
	if label, isBlank := strings.CutPrefix(text, "_:"); isBlank {
		return rdf.NewBlank(label)
	}
	iri := rdf.Resolve(d.options.Base, text)
	if iri == "" {
		d.fail(line, "the IRI %.60q is relative, and there is no base", text)
	}
	return rdf.NewIRI(iri)
}

func items(v any) []any {
	if list, ok := v.([]any); ok || v == nil {
		return list
	}
	return []any{v}
}

// object sends the triples within a node, a list or a value, and returns its term.
func (d *document) object(v any, line int) rdf.Term {
	n, _ := v.(object)
	if n == nil {
		// This is all that the library leaves of an error within a list.
		d.fail(line, "this is not valid JSON-LD: a member of a @list is malformed")
	}
	if value, ok := n["@value"]; ok {
		return d.literal(value, n, line)
	}
	if list, ok := n["@list"]; ok {
		rest := rdf.Term{Value: rdf.RDF + "nil"}
		for _, item := range slices.Backward(items(list)) {
			cell := d.fresh()
			d.triple(cell, rdf.RDF+"first", d.object(item, line), line)
			d.triple(cell, rdf.RDF+"rest", rest, line)
			rest = cell
		}
		return rest
	}
	line = cmp.Or(d.lines[address(n)], line)
	var subject rdf.Term
	if id, ok := n["@id"]; ok {
		subject = d.name(id, line)
	} else {
		subject = d.fresh()
	}
	for _, key := range slices.Sorted(maps.Keys(n)) {
		d.member(subject, key, n[key], line)
	}
	return subject
}

func (d *document) member(subject rdf.Term, key string, values any, line int) {
	reverse, _ := values.(object)
	if key == "@reverse" {
		for _, property := range slices.Sorted(maps.Keys(reverse)) {
			for _, v := range items(reverse[property]) {
				d.triple(d.object(v, line), d.predicate(property, line), subject, line)
			}
		}
		return
	}
	for _, v := range items(values) {
		switch {
		case key == "@type":
			d.triple(subject, rdf.RDF+"type", d.name(v, line), line)
		case key == "@graph":
			around := d.graph
			d.graph = subject.Name()
			d.object(v, line)
			d.graph = around
		case key == "@included":
			d.object(v, line)
		case !strings.HasPrefix(key, "@"):
			d.triple(subject, d.predicate(key, line), d.object(v, line), line)
		}
	}
}

func (d *document) predicate(key string, line int) string {
	t := d.name(key, line)
	if t.Kind != rdf.IRI {
		d.fail(line, "the property %.60q is a blank node", key)
	}
	return t.Value
}

func (d *document) literal(value any, n object, line int) rdf.Term {
	datatype, _ := n["@type"].(string)
	if datatype == "@json" {
		var text bytes.Buffer
		encoder := json.NewEncoder(&text)
		encoder.SetEscapeHTML(false)
		// What was decoded can be encoded.
		_ = encoder.Encode(value)
		return rdf.NewLiteral(strings.TrimSpace(text.String()), rdf.RDF+"JSON")
	}
	if datatype != "" {
		datatype = d.predicate(datatype, line)
	}
	switch value := value.(type) {
	case bool:
		return rdf.NewLiteral(strconv.FormatBool(value), cmp.Or(datatype, rdf.XSD+"boolean"))
	case json.Number:
		return number(value, datatype)
	}
	text, _ := value.(string)
	if datatype != "" {
		return rdf.NewLiteral(text, datatype)
	}
	lang, _ := n["@language"].(string)
	t, ok := rdf.NewText(text, lang)
	if !ok {
		d.fail(line, "%.40q is not a language tag", lang)
	}
	return t
}

// number follows section 8.6, but keeps every digit of an integer, and writes a decimal as xsd:decimal allows.
func number(n json.Number, datatype string) rdf.Term {
	f, _ := n.Float64()
	switch text := n.String(); {
	case datatype == rdf.XSD+"double":
	case !strings.ContainsAny(text, ".eE"), datatype == rdf.XSD+"decimal" && !strings.ContainsAny(text, "eE"):
		return rdf.NewLiteral(text, cmp.Or(datatype, rdf.XSD+"integer"))
	case f == math.Trunc(f) && math.Abs(f) < 1e21:
		return rdf.NewLiteral(strconv.FormatFloat(f, 'f', -1, 64), cmp.Or(datatype, rdf.XSD+"integer"))
	}
	text := n.String()
	if mantissa, exponent, ok := strings.Cut(strconv.FormatFloat(f, 'E', -1, 64), "E"); ok {
		if !strings.Contains(mantissa, ".") {
			mantissa += ".0"
		}
		power, _ := strconv.Atoi(exponent)
		text = mantissa + "E" + strconv.Itoa(power)
	}
	return rdf.NewLiteral(text, cmp.Or(datatype, rdf.XSD+"double"))
}
