package owl

import (
	"slices"
	"strings"
)

// graph holds the triples of all files over numbered nodes. An IRI is one node
// in all files, a blank node belongs to its file, and each literal is its own.
type graph struct {
	files    []file
	nodes    []node
	triples  []triple
	warnings []string
	// asides are the annotations that give no axiom. They are kept only if the graph describes its terms.
	asides    []Description
	describes bool

	iris  map[string]nodeID
	forms []literalForm
	// bySubject[starts[n]:starts[n+1]] are the triples about node n, in order.
	bySubject []triple
	starts    []int32
}

type file struct {
	Document
	isOBO bool
	// isCopy says that an earlier file has the same content.
	isCopy bool
	// depth counts the imports that lead to it from a file that was given.
	depth int
}

type nodeID int32

// none is a node without flags or triples, which stands for a missing one.
const none nodeID = 0

type node struct {
	// text is an IRI, a blank node's label or a lexical form.
	text string
	// form indexes graph.forms for a literal, and graph.files for a blank node.
	form  int32
	flags flags
}

type literalForm struct{ datatype, lang string }

type triple struct {
	subject, predicate, object nodeID
	file, line                 int32
}

// flags say what a node has been found to be.
type flags uint32

const (
	iri flags = 1 << iota
	blank
	literal
	// reserved marks the IRIs of RDF, RDFS, OWL, XSD and SWRL.
	reserved
	usedAsPredicate
	// referenced and shared count the triples that have a blank node as object.
	referenced
	shared

	class
	datatype
	property
	individual
	header
	// structure marks the parts of expressions, lists, rules and reified axioms.
	structure
	reified
	// remark marks a blank node that is only the value of an annotation.
	remark
	// shape marks all that belongs to SHACL, shapePart what is nested in a shape, and shapeCounted a shape that has given its axiom.
	shape
	shapePart
	shapeCounted
	// translated marks a node whose triples have given their axiom together.
	translated
	// listed marks the cells of the lists that axioms use.
	listed
	// building marks the expressions being read, so that a cycle is noticed.
	building
	builtBefore

	declaredObject
	declaredData
	declaredAnnotation
	declaredPlain
	takesIndividuals
	takesLiterals
	takesAnnotations
)

func (n *node) is(f flags) bool { return n.flags&f != 0 }

func (g *graph) is(n nodeID, f flags) bool { return g.nodes[n].is(f) }

func (g *graph) mark(n nodeID, f flags) { g.nodes[n].flags |= f }

// once marks n and tells whether that was news.
func (g *graph) once(n nodeID, f flags) bool {
	fresh := !g.is(n, f)
	g.mark(n, f)
	return fresh
}

// iri returns the IRI of n, or "" if it is another sort of node.
func (g *graph) iri(n nodeID) string {
	if g.is(n, iri) {
		return g.nodes[n].text
	}
	return ""
}

func (g *graph) value(id nodeID) Value {
	switch n := &g.nodes[id]; {
	case n.is(literal):
		form := g.forms[n.form]
		return Value{Text: n.text, Datatype: form.datatype, Lang: form.lang}
	case n.is(blank):
		return Value{Text: "_:" + g.files[n.form].Digest[:12] + "-" + n.text}
	default:
		return Value{Text: n.text}
	}
}

func (g *graph) isTrue(n nodeID) bool {
	text := strings.TrimSpace(g.nodes[n].text)
	return g.is(n, literal) && (text == "true" || text == "1")
}

func (g *graph) position(t triple) Position {
	return Position{File: g.files[t.file].File, Line: int(t.line)}
}

func (g *graph) about(n nodeID) []triple { return g.bySubject[g.starts[n]:g.starts[n+1]] }

func (g *graph) has(n nodeID, predicate string) bool {
	return slices.ContainsFunc(g.about(n), func(t triple) bool { return g.nodes[t.predicate].text == predicate })
}

func (g *graph) hasType(n nodeID, class string) bool {
	return slices.ContainsFunc(g.about(n), func(t triple) bool {
		return g.iri(t.predicate) == rdfType && g.iri(t.object) == class
	})
}

// sole returns the one value that n has for the predicates, or none if it has
// none or several.
func (g *graph) sole(n nodeID, predicates ...string) nodeID {
	found := none
	for _, t := range g.about(n) {
		if !slices.Contains(predicates, g.nodes[t.predicate].text) {
			continue
		}
		if found != none && g.value(found) != g.value(t.object) {
			return none
		}
		found = t.object
	}
	return found
}

// list returns the items of an RDF list, and false if it is broken, forked or
// cyclic.
func (g *graph) list(cell nodeID) ([]nodeID, bool) {
	var items []nodeID
	// Brent's method: a cycle comes back to a cell saved at a power of two.
	saved := none
	for g.iri(cell) != rdfNil {
		first := g.sole(cell, rdfFirst)
		if first == none || cell == saved {
			return nil, false
		}
		g.mark(cell, listed)
		items = append(items, first)
		if len(items)&(len(items)-1) == 0 {
			saved = cell
		}
		cell = g.sole(cell, rdfRest)
	}
	return items, true
}

func newGraph() *graph {
	return &graph{nodes: make([]node, none+1), iris: map[string]nodeID{}}
}

func (g *graph) index() {
	g.starts = make([]int32, len(g.nodes)+1)
	for _, t := range g.triples {
		g.starts[t.subject]++
	}
	for n := 1; n < len(g.starts); n++ {
		g.starts[n] += g.starts[n-1]
	}
	g.bySubject = make([]triple, len(g.triples))
	for _, t := range slices.Backward(g.triples) {
		g.starts[t.subject]--
		g.bySubject[g.starts[t.subject]] = t
	}
}
