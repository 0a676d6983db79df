package rdf

import (
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
)

// Repair is a kind of fault that published files have, and that has one meaning.
// Its text says what is wrong and how it is read, with one verb for the example.
type Repair string

// Repairs counts, by kind, the faults that a reader has let pass in one document.
// A nil *Repairs lets none pass.
type Repairs struct {
	// Strict lets none pass either, and notes in Refused that one was asked for.
	Strict, Refused bool

	counts []repairCount
}

type repairCount struct {
	kind Repair
	// line and example are those of the first.
	line    int
	example string
	count   int
}

// Allow reports whether the reader may go on past a fault, and if so counts it.
// A reader asks only where it would otherwise fail, so a valid document pays nothing.
func (r *Repairs) Allow(kind Repair, line int, example string) bool {
	if r == nil {
		return false
	}
	if r.Strict {
		r.Refused = true
		return false
	}
	i := slices.IndexFunc(r.counts, func(c repairCount) bool { return c.kind == kind })
	if i < 0 {
		i = len(r.counts)
		r.counts = append(r.counts, repairCount{kind: kind, line: line, example: excerpt(example)})
	}
	r.counts[i].count++
	return true
}

// Warnings returns one for each kind of fault, at its first place in the file.
func (r *Repairs) Warnings(file string) []*diag.Diagnostic {
	var warnings []*diag.Diagnostic
	for _, c := range r.counts {
		warning := diag.At(diag.Pos{File: file, Line: c.line}, diag.Syntax, string(c.kind), c.example)
		if c.count > 1 {
			warning.Cause += fmt.Sprintf("; likewise %d more", c.count-1)
		}
		warnings = append(warnings, warning)
	}
	return warnings
}

// StrayLine is the repair that all formats made of lines share.
const StrayLine Repair = "the line %s is no part of the format, and is left out"

// wellKnown holds the prefixes that mean the same wherever they are used. It lacks
// dc and schema, each of which stands for two namespaces in published files.
var wellKnown = map[string]string{
	"rdf": RDF, "rdfs": RDFS, "owl": OWL, "xsd": XSD,
	"dcat":     "http://www.w3.org/ns/dcat#",
	"dct":      "http://purl.org/dc/terms/",
	"dcterms":  "http://purl.org/dc/terms/",
	"foaf":     "http://xmlns.com/foaf/0.1/",
	"obo":      OBO,
	"oboInOwl": "http://www.geneontology.org/formats/oboInOwl#",
	"prov":     "http://www.w3.org/ns/prov#",
	"sh":       "http://www.w3.org/ns/shacl#",
	"skos":     "http://www.w3.org/2004/02/skos/core#",
	"swrl":     "http://www.w3.org/2003/11/swrl#",
	"swrlb":    "http://www.w3.org/2003/11/swrlb#",
	"vann":     "http://purl.org/vocab/vann/",
	"void":     "http://rdfs.org/ns/void#",
}

// AssumePrefix returns the namespace of a well-known prefix that the document has not declared, if that may pass.
func (r *Repairs) AssumePrefix(prefix string, line int) (namespace string, ok bool) {
	namespace, known := wellKnown[prefix]
	if !known {
		return "", false
	}
	// Each prefix is a kind of its own, so that the warnings name them all.
	kind := Repair("the prefix %s is not declared, and is read as <" + namespace + ">")
	return namespace, r.Allow(kind, line, prefix+":")
}
