package obo

import (
	"net/url"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// header translates the header frame (section 5.0). Its clauses may come in
// any order, so those that decide IRIs are read first.
func (d *document) header(clauses []clause) {
	name := d.configure(clauses)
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
		ontology = named(Library + name + ".owl")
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
			d.state(ontology, rdf.OWL+"versionIRI", named(Library+name+"/"+version+"/"+name+".owl"), c)
		case roleImport:
			d.state(ontology, rdf.OWL+"imports", named(d.importIRI(c.value)), c)
		case roleSubsetDef:
			d.declareAnnotation(c, InOwl+"SubsetProperty", comment)
		case roleSynonymTypeDef:
			d.declareAnnotation(c, InOwl+"SynonymTypeProperty", label)
		default:
			d.annotateOrHold(ontology, c)
		}
	}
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
			if name = escapeIRI(c.value); !isURL(name) {
				name = strings.TrimSuffix(strings.TrimSuffix(name, ".obo"), ".owl")
			}
		case c.tag.role == roleIDSpace:
			prefix, namespace := c.relations[0], escapeIRI(c.value)
			d.ids.declared[prefix] = namespace
			d.reportPrefix(prefix, namespace)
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
		d.ids.unprefixed = Library + "TEMP#"
	case isURL(name):
		d.ids.unprefixed = strings.TrimSuffix(name, "#") + "#"
	default:
		d.ids.unprefixed = Library + name + "#"
	}
	d.reportPrefix("", d.ids.unprefixed)
	return name
}

func (d *document) reportPrefix(name, iri string) {
	if d.options.Prefix != nil {
		d.options.Prefix(name, iri)
	}
}

// importIRI accepts an IRI, a path, or the id of an ontology.
func (d *document) importIRI(target string) string {
	target = escapeIRI(target)
	if hasScheme(target) {
		return target
	}
	if !strings.ContainsAny(target, "./") {
		return Library + target + ".owl"
	}
	if base, err := url.Parse(d.options.Base); err == nil && base.IsAbs() {
		if resolved, err := base.Parse(target); err == nil {
			return escapeIRI(resolved.String())
		}
	}
	return Library + target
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
