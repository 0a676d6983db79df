package obo

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// relation is all the Typedef frames of one id.
type relation struct {
	frame
	iri string
	// isShorthand says that iri comes from an xref.
	isShorthand bool
	// flags are the predicates of the boolean clauses that are true.
	flags []string
}

// has tells whether a boolean tag is true. A nil relation has no Typedef.
func (r *relation) has(flag string) bool {
	return r != nil && slices.Contains(r.flags, flag)
}

func (d *document) holdTypedef(f *frame) {
	r := d.relations[f.id]
	if r == nil {
		r = &relation{frame: frame{kind: f.kind, id: f.id}}
		d.relations[f.id] = r
		d.typedefs = append(d.typedefs, r)
	}
	r.clauses = append(r.clauses, f.clauses...)
}

// resolve settles a relation's IRI and flags. One with an unprefixed id takes
// the IRI of its best xref (section 5.9.3), and of equal ones the first.
func (d *document) resolve(r *relation) {
	id, best := r.id, 0
	for i := range r.clauses {
		switch c := &r.clauses[i]; {
		case c.tag.shape == shapeBoolean && c.isTrue():
			r.flags = append(r.flags, c.tag.iri)
		case c.tag.shape == shapeXref && isUnprefixed(r.id):
			if rank := d.xrefRank(c.value); rank > best {
				id, best = c.value, rank
			}
		}
	}
	r.iri, r.isShorthand = d.ids.iri(id), best > 0
}

func (d *document) xrefRank(id string) int {
	prefix, local, _ := strings.Cut(id, ":")
	switch {
	case local == "" || strings.ContainsAny(id, " \t"):
		return 0
	case prefix == "BFO" || prefix == "RO":
		return 4
	case d.ids.declared[prefix] != "":
		return 3
	case strings.Trim(local, "0123456789") == "":
		return 2
	default:
		return 1
	}
}

// relation returns the IRI of an id that may be a shorthand. For an unprefixed
// id it is right only once the whole input is read.
func (d *document) relation(id string) rdf.Term {
	if r := d.relations[id]; r != nil && r.iri != "" {
		return named(r.iri)
	}
	return d.ids.term(id)
}

// typedef translates a relation (section 5.4).
func (d *document) typedef(r *relation) {
	subject := named(r.iri)
	d.declare(subject, d.propertyClass(r), &r.frame)
	if r.isShorthand {
		d.out.triple(subject, Shorthand, text(r.id))
	}
	for i := range r.clauses {
		c := &r.clauses[i]
		d.out.line = c.line
		d.propertyAxiom(subject, c)
	}
}

func (d *document) propertyClass(r *relation) string {
	if r.has(isMetadataTag) {
		return rdf.OWL + "AnnotationProperty"
	}
	// OBO 1.2 gives instances literal values through a Typedef with such a range.
	if slices.ContainsFunc(r.clauses, func(c clause) bool {
		return c.name == "range" && strings.HasPrefix(d.ids.iri(c.value), rdf.XSD)
	}) {
		return rdf.OWL + "DatatypeProperty"
	}
	return rdf.OWL + "ObjectProperty"
}

func (d *document) propertyAxiom(subject rdf.Term, c *clause) {
	switch c.tag.role {
	case roleIsA:
		d.state(subject, subPropertyOf, d.relation(c.value), c)
	case roleEquivalent:
		d.state(subject, rdf.OWL+"equivalentProperty", d.relation(c.value), c)
	case roleDisjoint:
		d.state(subject, rdf.OWL+"propertyDisjointWith", d.relation(c.value), c)
	case roleRelationLink:
		d.state(subject, c.tag.iri, d.relation(c.value), c)
	case roleDomainOrRange:
		d.state(subject, c.tag.iri, d.ids.term(c.value), c)
	case roleRelationship:
		d.state(subject, d.relation(c.relations[0]).Value, d.relation(c.value), c)
	case roleIntersection:
		d.state(subject, subPropertyOf, d.relation(c.value), c)
		d.out.triple(subject, IntersectionOf, d.relation(c.value))
	case roleUnion:
		d.state(d.relation(c.value), subPropertyOf, subject, c)
		d.out.triple(subject, UnionOf, d.relation(c.value))
	case roleTransitiveOver:
		d.state(subject, propertyChain, d.out.list([]rdf.Term{subject, d.relation(c.value)}), c)
	case roleChain:
		d.chain(subject, c)
	case roleCharacteristic:
		if c.isTrue() {
			d.state(subject, rdfType, named(c.tag.iri), c)
		} else {
			d.state(subject, InOwl+c.name, typed(c.value, rdf.XSD+"boolean"), c)
		}
	default:
		d.annotate(subject, c)
	}
}

func (d *document) chain(subject rdf.Term, c *clause) {
	ids := append(slices.Clone(c.relations), c.value)
	links := make([]rdf.Term, len(ids))
	for i, id := range ids {
		links[i] = d.relation(id)
	}
	d.state(subject, propertyChain, d.out.list(links), c)
	if c.tag.iri == EquivalentToChain {
		d.out.triple(subject, EquivalentToChain, text(strings.Join(ids, " ")))
	}
}
