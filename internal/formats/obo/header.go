package obo

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/owl2"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// header translates the header frame (section 5.0). Its clauses may come in
// any order, so those that decide IRIs are read first.
func (d *document) header(clauses []clause) {
	name := d.configure(clauses)
	d.refersOut = slices.ContainsFunc(clauses, func(c clause) bool { return c.tag.role == roleImport || c.tag.iri == OWLAxioms })
	if len(clauses) == 0 {
		return
	}
	d.out.line = clauses[max(slices.IndexFunc(clauses, namesOntology), 0)].line
	var ontology rdf.Term
	switch {
	case name == "":
		ontology = d.out.node("")
	case isURL(name):
		ontology = named(name)
	default:
		ontology = named(rdf.OBO + name + ".owl")
	}
	d.out.triple(ontology, rdfType, named(rdf.OWL+"Ontology"))
	for i := range clauses {
		c := &clauses[i]
		d.out.line = c.line
		switch c.tag.role {
		case roleOntology, roleIDSpace:
		case roleVersion:
			if name == "" || isURL(name) {
				d.state(ontology, rdf.OWL+"versionInfo", text(c.value), c)
				continue
			}
			version := escapeIRI(strings.Trim(c.value, "/"))
			d.state(ontology, rdf.OWL+"versionIRI", named(rdf.OBO+name+"/"+version+"/"+name+".owl"), c)
		case roleImport:
			d.state(ontology, rdf.OWL+"imports", named(d.importIRI(c.value)), c)
		case roleSubsetDef:
			d.declareAnnotation(c, InOwl+"SubsetProperty", comment)
		case roleSynonymTypeDef:
			d.declareAnnotation(c, InOwl+"SynonymTypeProperty", label)
		default:
			if c.tag.iri != OWLAxioms || !d.embeddedAxioms(c) {
				d.annotateOrHold(ontology, c)
			}
		}
	}
}

// embeddedAxioms translates an owl-axioms header, where converters put what OBO
// cannot say (section 5.0.4). It does nothing and returns false unless all of it can be read.
func (d *document) embeddedAxioms(c *clause) bool {
	var triples []rdf.Triple
	err := owl2.ReadAxioms(strings.NewReader(c.value), rdf.Options{Base: d.options.Base}, func(t rdf.Triple) error {
		triples = append(triples, t)
		return nil
	})
	if err != nil {
		return false
	}
	// Each such header has blank nodes of its own.
	own := func(t rdf.Term) rdf.Term {
		if t.Kind == rdf.Blank {
			t.Value = "h" + strconv.Itoa(c.line) + "-" + t.Value
		}
		return t
	}
	for _, t := range triples {
		d.out.triple(own(t.Subject), t.Predicate, own(t.Object))
	}
	return true
}

func namesOntology(c clause) bool { return c.tag.role == roleOntology }

// configure takes the settings that later frames depend on, and returns the
// ontology's id.
func (d *document) configure(clauses []clause) (name string) {
	d.ids.declared = map[string]string{}
	d.synonymScopes = map[string]string{}
	for i := range clauses {
		switch c := &clauses[i]; {
		case c.tag.role == roleOntology && name == "":
			name = escapeIRI(c.value)
			if !isURL(name) {
				name = strings.TrimSuffix(strings.TrimSuffix(name, ".obo"), ".owl")
			}
		case c.tag.role == roleIDSpace:
			prefix, namespace := c.relations[0], escapeIRI(c.value)
			d.ids.declared[prefix] = namespace
			d.options.Declare(prefix, namespace)
		case c.tag.role == roleSynonymTypeDef:
			d.synonymScopes[c.value] = c.scope
		case c.name == "default-namespace":
			d.defaultNamespace = c.value
		}
	}
	switch {
	case name == "":
		// The name that the Foundry's converters use. Unlike the file's own
		// location, it is the same on every machine.
		d.ids.unprefixed = rdf.OBO + "TEMP#"
	case isURL(name):
		d.ids.unprefixed = strings.TrimSuffix(name, "#") + "#"
	default:
		d.ids.unprefixed = rdf.OBO + name + "#"
	}
	d.options.Declare("", d.ids.unprefixed)
	return name
}

// importIRI accepts an IRI, a path, or the id of an ontology.
func (d *document) importIRI(target string) string {
	target = escapeIRI(target)
	if hasScheme(target) {
		return target
	}
	if !strings.ContainsAny(target, "./") {
		return rdf.OBO + target + ".owl"
	}
	if base, err := url.Parse(d.options.Base); err == nil && base.IsAbs() {
		if resolved, err := base.Parse(target); err == nil {
			return escapeIRI(resolved.String())
		}
	}
	return rdf.OBO + target
}

// declareAnnotation declares a subset or a synonym type.
func (d *document) declareAnnotation(c *clause, parent, describedBy string) {
	property := d.ids.term(c.value)
	d.out.triple(property, rdfType, named(rdf.OWL+"AnnotationProperty"))
	d.state(property, subPropertyOf, named(parent), c)
	if c.detail != "" {
		d.out.triple(property, describedBy, text(c.detail))
	}
	if c.scope != "" {
		d.out.triple(property, InOwl+"hasScope", named(c.scope))
	}
}
