package taxon

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

const (
	subClassOf      = rdf.RDFS + "subClassOf"
	equivalentClass = rdf.OWL + "equivalentClass"
	disjointWith    = rdf.OWL + "disjointWith"
	members         = rdf.OWL + "members"
	unionOf         = rdf.OWL + "unionOf"
	nothing         = rdf.OWL + "Nothing"
)

// axiomReader finds taxa and constraints in a stream of triples. What is said of a taxon goes
// straight to the taxonomy, so a file of millions is never held. Class expressions wait for its end.
type axiomReader struct {
	catalog *Catalog
	file    string
	blanks  map[string]*expression
	// axioms are those that have an expression on a side.
	axioms []rdf.Triple
	tally
}

func (c *Catalog) newAxiomReader(file string) *axiomReader {
	return &axiomReader{catalog: c, file: file, blanks: map[string]*expression{}}
}

// expression is what is known of a blank node: a restriction, a Boolean class or a cell of a list.
type expression struct {
	// kind is that of a restriction's property, and empty unless that is about taxa.
	kind Kind
	// filler is a restriction's, and universal says that it is one with "only".
	filler    rdf.Term
	universal bool

	not, and, or rdf.Term
	first, rest  rdf.Term
}

// kindOfProperty knows in_taxon, only_in_taxon and never_in_taxon, by their ids in the Relation Ontology and by name.
func kindOfProperty(iri string) Kind {
	switch iri[strings.LastIndexAny(iri, "/#")+1:] {
	case "RO_0002160", "RO_0002162", "only_in_taxon", "in_taxon":
		return Only
	case "RO_0002161", "never_in_taxon":
		return Never
	}
	return ""
}

func (r *axiomReader) take(t rdf.Triple) {
	subject, isTaxon := ParseID(t.Subject.Value)
	switch {
	case t.Subject.Kind == rdf.Blank:
		r.takeExpression(t)
	case isTaxon:
		r.takeTaxon(subject, t)
	case t.Predicate == subClassOf, t.Predicate == equivalentClass, t.Predicate == disjointWith:
		if t.Object.Kind == rdf.Blank {
			r.axioms = append(r.axioms, t)
		}
	case kindOfProperty(t.Predicate) != "":
		r.axioms = append(r.axioms, t)
	}
}

func (r *axiomReader) takeTaxon(id ID, t rdf.Triple) {
	other, isTaxon := ParseID(t.Object.Value)
	switch p := t.Predicate; {
	case p == rdf.RDFS+"label":
		r.catalog.Taxonomy.SetName(id, t.Object.Value)
	case t.Object.Kind == rdf.Blank && (p == equivalentClass || p == unionOf):
		r.axioms = append(r.axioms, t)
	case !isTaxon:
	case p == subClassOf:
		r.addParent(id, other, t.Line)
	case p == equivalentClass:
		r.addParent(id, other, t.Line)
		r.addParent(other, id, t.Line)
	case p == obo.AltID:
		r.catalog.Taxonomy.Merge(other, id)
	case p == obo.ReplacedBy:
		r.catalog.Taxonomy.Merge(id, other)
	}
}

func (r *axiomReader) addParent(child, parent ID, line int) {
	r.parents++
	r.catalog.Taxonomy.AddParent(child, parent, r.file, line)
}

func (r *axiomReader) takeExpression(t rdf.Triple) {
	node := func() *expression {
		if r.blanks[t.Subject.Value] == nil {
			r.blanks[t.Subject.Value] = new(expression)
		}
		return r.blanks[t.Subject.Value]
	}
	switch t.Predicate {
	case subClassOf, equivalentClass, disjointWith, members:
		r.axioms = append(r.axioms, t)
	case rdf.OWL + "onProperty":
		node().kind = kindOfProperty(t.Object.Value)
	case rdf.OWL + "someValuesFrom", rdf.OWL + "hasValue":
		node().filler = t.Object
	case rdf.OWL + "allValuesFrom":
		node().filler, node().universal = t.Object, true
	case rdf.OWL + "complementOf":
		node().not = t.Object
	case rdf.OWL + "intersectionOf":
		node().and = t.Object
	case unionOf:
		node().or = t.Object
	case rdf.RDF + "first":
		node().first = t.Object
	case rdf.RDF + "rest":
		node().rest = t.Object
	}
}

// expression returns that of a blank node, and an empty one for anything else.
func (r *axiomReader) expression(node rdf.Term) expression {
	if e := r.blanks[node.Value]; e != nil && node.Kind == rdf.Blank {
		return *e
	}
	return expression{}
}

// items returns those of a list. The count ends a list that is a cycle.
func (r *axiomReader) items(list rdf.Term) []rdf.Term {
	var items []rdf.Term
	for cell := r.expression(list); cell.first.Value != "" && len(items) <= len(r.blanks); cell = r.expression(cell.rest) {
		items = append(items, cell.first)
	}
	return items
}

// operands returns what a node is the intersection or the union of, through nested ones, or else the node itself.
func (r *axiomReader) operands(node rdf.Term, list func(expression) rdf.Term) []rdf.Term {
	if node.Kind != rdf.Blank {
		return []rdf.Term{node}
	}
	var operands []rdf.Term
	seen := map[rdf.Term]bool{}
	for waiting := []rdf.Term{node}; len(waiting) > 0; waiting = waiting[1:] {
		next := waiting[0]
		if seen[next] {
			continue
		}
		seen[next] = true
		items := r.items(list(r.expression(next)))
		if len(items) == 0 {
			operands = append(operands, next)
		}
		waiting = append(waiting, items...)
	}
	return operands
}

func (r *axiomReader) conjuncts(node rdf.Term) []rdf.Term {
	return r.operands(node, func(e expression) rdf.Term { return e.and })
}

func (r *axiomReader) disjuncts(node rdf.Term) []rdf.Term {
	return r.operands(node, func(e expression) rdf.Term { return e.or })
}

// finish reads the axioms that have waited, in the order of their lines.
func (r *axiomReader) finish() {
	slices.SortStableFunc(r.axioms, func(a, b rdf.Triple) int { return cmp.Compare(a.Line, b.Line) })
	for _, t := range r.axioms {
		if union, isTaxon := ParseID(t.Subject.Value); isTaxon && t.Subject.Kind == rdf.IRI {
			r.defineUnion(union, t)
			continue
		}
		switch t.Predicate {
		case subClassOf:
			r.subClass(t.Subject, t.Object, t.Line)
		case equivalentClass:
			r.subClass(t.Subject, t.Object, t.Line)
			r.subClass(t.Object, t.Subject, t.Line)
		case disjointWith:
			r.disjoint([]rdf.Term{t.Subject, t.Object}, t.Line)
		case members:
			r.disjoint(r.items(t.Object), t.Line)
		default:
			r.constrain(t.Subject, kindOfProperty(t.Predicate), t.Line, t.Object)
		}
	}
}

func (r *axiomReader) defineUnion(union ID, t rdf.Triple) {
	parts := r.disjuncts(t.Object)
	if t.Predicate == unionOf {
		parts = r.items(t.Object)
	}
	for _, part := range parts {
		if member, isTaxon := ParseID(part.Value); isTaxon {
			r.addParent(member, union, t.Line)
		}
	}
}

func (r *axiomReader) subClass(sub, super rdf.Term, line int) {
	if super.Value == nothing {
		if parts := r.conjuncts(sub); len(parts) == 2 {
			r.disjoint(parts, line)
		}
		return
	}
	if sub.Kind != rdf.IRI || sub.Value == nothing {
		// An axiom about some of a term's instances does not constrain the term.
		return
	}
	for _, part := range r.conjuncts(super) {
		switch e := r.expression(part); {
		case e.kind != "":
			for _, filler := range r.conjuncts(e.filler) {
				r.constrain(sub, e.kind, line, filler)
			}
		case e.not.Value != "":
			r.disjoint([]rdf.Term{sub, e.not}, line)
		case e.or.Value != "":
			r.constrain(sub, Only, line, r.inTaxa(part)...)
		}
	}
}

// disjoint keeps each term among some classes from the taxa of each "in_taxon some" among them.
func (r *axiomReader) disjoint(classes []rdf.Term, line int) {
	for _, class := range classes {
		for _, filler := range r.inTaxa(class) {
			for _, term := range classes {
				r.constrain(term, Never, line, filler)
			}
		}
	}
}

// inTaxa returns the filler of "in_taxon some", or those of a union of nothing else.
func (r *axiomReader) inTaxa(node rdf.Term) []rdf.Term {
	var fillers []rdf.Term
	for _, part := range r.disjuncts(node) {
		e := r.expression(part)
		if e.kind != Only || e.universal {
			return nil
		}
		fillers = append(fillers, e.filler)
	}
	return fillers
}

// constrain keeps a term to or from the union of some fillers. A lone filler may be a complement, which turns the kind.
func (r *axiomReader) constrain(term rdf.Term, kind Kind, line int, fillers ...rdf.Term) {
	_, isTaxon := ParseID(term.Value)
	if term.Kind != rdf.IRI || isTaxon || len(fillers) == 0 {
		return
	}
	if not := r.expression(fillers[0]).not; not.Value != "" && len(fillers) == 1 {
		kind, fillers = kind.opposite(), []rdf.Term{not}
	}
	constraint := Constraint{Term: termID(term.Value), Kind: kind, File: r.file, Line: line}
	for _, filler := range fillers {
		for _, part := range r.disjuncts(filler) {
			id, isTaxon := ParseID(part.Value)
			if !isTaxon {
				r.catalog.Warnings = append(r.catalog.Warnings, fmt.Sprintf("%s: the taxon constraint on %s is not checked: it should name taxa of NCBI, or a union of them",
					diag.Pos{File: r.file, Line: line}, constraint.Term))
				return
			}
			constraint.Taxa = append(constraint.Taxa, id)
		}
	}
	r.constraints++
	r.catalog.Add(constraint)
}

func (k Kind) opposite() Kind {
	if k == Only {
		return Never
	}
	return Only
}

// termID turns an IRI that ends as GO_0005634 does into an id. Any other stays as it is.
func termID(iri string) string {
	prefix, local, cut := strings.Cut(iri[strings.LastIndexAny(iri, "/#")+1:], "_")
	if !cut || !strings.Contains(iri, "/") {
		return iri
	}
	return prefix + ":" + local
}
