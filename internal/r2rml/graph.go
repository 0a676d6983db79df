package r2rml

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// node is a resource of a mapping file, with what R2RML's vocabulary says of it.
type node struct {
	// name is the last part of its IRI, if it has one.
	name string
	// line is where the file first speaks of it.
	line int
	// values are by the local name of their property, and words are those names in the file's order.
	values map[string][]value
	words  []string
	// isTriplesMap says that it has the type rr:TriplesMap.
	isTriplesMap bool
}

// value is the object of a triple, and its line.
type value struct {
	rdf.Term
	line int
}

// graph is the triples of a mapping file, by their subject.
type graph struct {
	file  string
	nodes map[rdf.Term]*node
	// order lists the nodes as the file does.
	order []*node
}

// rmlNamespaces are those of RML, which extends R2RML to sources that are no databases.
var rmlNamespaces = []string{"http://semweb.mmlab.be/ns/rml#", "http://w3id.org/rml/"}

// add is an [rdf.Sink].
func (g *graph) add(t rdf.Triple) error {
	if slices.ContainsFunc(rmlNamespaces, func(namespace string) bool { return strings.HasPrefix(t.Predicate, namespace) }) {
		return diag.At(diag.Pos{File: g.file, Line: t.Line}, diag.Unsupported, "<%s> is a word of RML, and a mapping is read as R2RML", t.Predicate).
			Fix("use rr:logicalTable for a logical source, and rr:column for a reference")
	}
	if t.Predicate == rdfType && t.Object.Value == Namespace+"TriplesMap" {
		g.node(value{t.Subject, t.Line}).isTriplesMap = true
	}
	word, inR2RML := strings.CutPrefix(t.Predicate, Namespace)
	if !inR2RML {
		return nil
	}
	n := g.node(value{t.Subject, t.Line})
	if len(n.values[word]) == 0 {
		n.words = append(n.words, word)
	}
	if !slices.ContainsFunc(n.values[word], func(v value) bool { return v.Term == t.Object }) {
		n.values[word] = append(n.values[word], value{t.Object, t.Line})
	}
	return nil
}

// node returns the node that a value names. It is empty if the file says nothing of it.
func (g *graph) node(v value) *node {
	n, found := g.nodes[v.Term]
	if !found {
		n = &node{line: v.line, values: map[string][]value{}}
		if v.Kind == rdf.IRI {
			n.name = v.Value[strings.LastIndexAny(v.Value, "/#:")+1:]
		}
		g.nodes[v.Term] = n
		g.order = append(g.order, n)
	}
	return n
}

func (n *node) has(word string) bool { return len(n.values[word]) > 0 }

func (g *graph) invalid(line int, format string, args ...any) *diag.Diagnostic {
	return diag.At(diag.Pos{File: g.file, Line: line}, diag.Input, format, args...)
}

// allow fails if a node has a property that its role has no use for. Left unread, a misspelled one would lose triples in silence.
func (g *graph) allow(n *node, role string, words ...string) error {
	for _, word := range n.words {
		if !slices.Contains(words, word) {
			return g.invalid(n.values[word][0].line, "%s cannot have rr:%s", role, word).Fix("it takes rr:%s", strings.Join(words, ", rr:"))
		}
	}
	return nil
}

// optional returns the value that a node has for any of some properties, and that property. The word is empty if there is none.
func (g *graph) optional(n *node, role string, words ...string) (word string, v value, err error) {
	for _, candidate := range words {
		for _, found := range n.values[candidate] {
			if word != "" {
				return "", v, g.invalid(max(found.line, v.line), "%s has more than one %s", role, either(words)).Fix("keep one")
			}
			word, v = candidate, found
		}
	}
	return word, v, nil
}

// required is [graph.optional] for a value that must be there.
func (g *graph) required(n *node, role string, words ...string) (word string, v value, err error) {
	word, v, err = g.optional(n, role, words...)
	if err == nil && word == "" {
		err = g.invalid(n.line, "%s has no %s", role, either(words)).Fix("give it one")
	}
	return word, v, err
}

func either(words []string) string { return "rr:" + strings.Join(words, " or rr:") }

// text returns the value of a property that takes a string.
func (g *graph) text(word string, v value) (string, error) {
	if v.Kind != rdf.Literal {
		return "", g.invalid(v.line, "rr:%s takes a string, and has %s", word, spell(v.Term)).Fix("put the text in quotes")
	}
	return v.Value, nil
}

// iri returns the value of a property that takes an IRI.
func (g *graph) iri(word string, v value) (string, error) {
	if v.Kind != rdf.IRI {
		return "", g.invalid(v.line, "rr:%s takes an IRI, and has %s", word, spell(v.Term)).Fix("write it with a prefix, or between < and >")
	}
	return v.Value, nil
}

func spell(t rdf.Term) string { return string(rdf.AppendTerm(nil, t)) }
