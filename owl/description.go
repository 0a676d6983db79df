package owl

import (
	"hash/fnv"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Description is a triple about a class, a property or an ontology, or about a part of an axiom or of an annotation.
//
// A blank node is named after what it hangs on and what it holds, so it keeps its name from one version of a file to the next.
type Description struct {
	// Subject is an IRI, or "_:" and a label.
	Subject, Property string
	Value             Value
}

// keepAside holds on to an annotation that the graph has no use for. One of a blank node is about an axiom, and is not kept.
func (g *graph) keepAside(t *rdf.Triple) {
	if t.Subject.Kind != rdf.IRI || !g.describes {
		return
	}
	value := Value{Text: t.Object.Value, Datatype: t.Object.Datatype, Lang: t.Object.Lang}
	g.asides = appendDoubling(g.asides, Description{t.Subject.Value, t.Predicate, value})
}

// describer gathers the descriptions, once the passes have found what each node is.
type describer struct {
	*reader
	all []Description
	// labels holds the names of the blank nodes met so far, and waiting those whose triples are still to come.
	labels  map[nodeID]string
	taken   map[uint64]bool
	waiting []nodeID
}

func (r *reader) descriptions() []Description {
	d := describer{reader: r, all: r.asides, labels: map[nodeID]string{}, taken: map[uint64]bool{}}
	for id := range r.nodes {
		n := nodeID(id)
		switch {
		case r.is(n, reified), r.isOnlyShape(n):
		case r.is(n, iri) && r.is(n, notIndividual) && !d.isPartOfRule(n):
			d.describe(n, r.iri(n))
		case r.is(n, blank) && !r.is(n, referenced) && d.standsAlone(n):
			d.label(n, "", "")
		}
		for len(d.waiting) > 0 {
			next := d.waiting[0]
			d.waiting = d.waiting[1:]
			d.describe(next, d.labels[next])
		}
	}
	return d.all
}

func (d *describer) isPartOfRule(n nodeID) bool {
	for _, t := range d.about(n) {
		if strings.HasPrefix(d.iri(t.predicate), swrl) || d.iri(t.predicate) == rdfType && strings.HasPrefix(d.iri(t.object), swrl) {
			return true
		}
	}
	return false
}

// standsAlone tells whether a blank node that nothing refers to is a header, or an axiom about terms.
func (d *describer) standsAlone(n nodeID) bool {
	return d.is(n, header|class|property) || d.hasType(n, rdf.OWL+"AllDisjointClasses") || d.hasType(n, rdf.OWL+"AllDisjointProperties")
}

func (d *describer) describe(n nodeID, subject string) {
	for _, t := range d.about(n) {
		isFact := d.isOpen(t) && !d.isAnnotation(t)
		if isFact || d.files[t.file].isCopy || d.isShapeTriple(t) || d.isMembership(t) {
			continue
		}
		predicate := d.iri(t.predicate)
		var value Value
		if d.is(t.object, blank) && !d.is(t.object, individual) {
			value.Text = d.label(t.object, subject, predicate)
		} else {
			value = d.value(t.object)
		}
		d.all = appendDoubling(d.all, Description{subject, predicate, value})
	}
}

// isMembership tells whether a triple puts a term in one of the ontology's own classes, as if it were an individual.
func (d *describer) isMembership(t triple) bool {
	return d.iri(t.predicate) == rdfType && !d.is(t.object, reserved)
}

// label names a blank node that is the value of a subject's property, and has it described in its turn.
func (d *describer) label(n nodeID, subject, predicate string) string {
	if known := d.labels[n]; known != "" {
		return known
	}
	// A sum does not depend on the order of the triples.
	sum := hashOf(subject, predicate)
	for _, t := range d.about(n) {
		if !d.is(t.object, blank) {
			sum += hashOf(d.iri(t.predicate), d.nodes[t.object].text)
		}
	}
	for d.taken[sum] {
		sum++
	}
	d.taken[sum], d.labels[n] = true, "_:t"+strconv.FormatUint(sum, 36)
	d.waiting = append(d.waiting, n)
	return d.labels[n]
}

func hashOf(first, second string) uint64 {
	h := fnv.New64a()
	_, _ = h.Write([]byte(first + " " + second)) // A hash takes all that it is given.
	return h.Sum64()
}

// readVersion finds what a file's header says of its version, among the triples that the graph has taken.
func (g *graph) readVersion(doc *Document, triples []triple) {
	info, typeOf, ontology := g.iris[rdf.OWL+"versionInfo"], g.iris[rdfType], g.iris[rdf.OWL+"Ontology"]
	subject, text := g.iris[doc.IRI], ""
	for i := 0; info != none && subject == none && i < len(triples); i++ {
		if t := triples[i]; t.predicate == typeOf && t.object == ontology {
			subject = t.subject
		}
	}
	for i := 0; info != none && text == "" && i < len(triples); i++ {
		if t := triples[i]; t.predicate == info && t.subject == subject {
			text = g.nodes[t.object].text
		}
	}
	doc.Version = obo.Version(doc.VersionIRI, text)
}
