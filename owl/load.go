package owl

import (
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/obo"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

func (g *graph) load(ctx context.Context, path string, o formats.Options) error {
	doc := Document{File: path, Prefixes: map[string]string{}}
	if path == "-" {
		doc.File = formats.StdinName
	}
	o.Prefix = func(name, iri string) {
		// XML may bind a name again on an inner element; the outer one is the
		// document's.
		if _, ok := doc.Prefixes[name]; !ok && iri != "" {
			doc.Prefixes[name] = iri
		}
	}
	l, first := g.newLoader(), len(g.triples)
	info, err := formats.Read(ctx, path, o, l.add)
	if err != nil {
		return err
	}
	doc.Digest, g.warnings = info.Digest, append(g.warnings, info.Warnings...)
	g.readHeader(&doc, g.triples[first:])
	g.readVersion(&doc, g.triples[first:])
	isCopy := slices.ContainsFunc(g.files, func(f file) bool { return f.Digest == info.Digest })
	g.files = append(g.files, file{Document: doc, isOBO: info.Format == formats.OBO || info.Format == formats.OBOGraphs, isCopy: isCopy})
	return nil
}

func (g *graph) newLoader() *loader {
	return &loader{graph: g, file: int32(len(g.files)), blanks: map[string]nodeID{}, formIDs: map[literalForm]int32{}}
}

// loader adds the triples of one file to a graph.
type loader struct {
	*graph
	file    int32
	blanks  map[string]nodeID
	formIDs map[literalForm]int32
	// Runs of triples share their subject, which saves a lookup for each.
	lastSubject rdf.Term
	lastID      nodeID
}

// add leaves out the annotations that the model has no use for, which are most
// of the triples of a large ontology.
func (l *loader) add(t rdf.Triple) error {
	if t.Object.Kind != rdf.Blank && isAside(t.Predicate) && !describesTerm(t.Predicate) && !IsBuiltinAnnotation(t.Predicate) || t.Predicate == obo.ID && strings.Contains(t.Object.Value, ":") {
		l.keepAside(&t)
		return nil
	}
	if l.lastID == none || t.Subject != l.lastSubject {
		l.lastSubject, l.lastID = t.Subject, l.node(t.Subject)
	}
	subject := l.lastID
	if reifies(&t) {
		l.mark(subject, structure|reified)
		return nil
	}
	if t.Object.Kind == rdf.Literal && l.is(subject, reified) {
		return nil
	}
	predicate, object := l.named(t.Predicate), l.node(t.Object)
	l.mark(predicate, usedAsPredicate)
	if t.Object.Kind == rdf.Blank && !l.once(object, referenced) {
		l.mark(object, shared)
	}
	l.triples = appendDoubling(l.triples, triple{subject, predicate, object, l.file, int32(t.Line)})
	return nil
}

// reifies recognises the triples that attach annotations to an axiom. The axiom
// itself is always stated apart from them.
func reifies(t *rdf.Triple) bool {
	switch t.Predicate {
	case rdf.OWL + "annotatedSource", rdf.OWL + "annotatedProperty", rdf.OWL + "annotatedTarget":
		return true
	case rdfType:
		return t.Object.Value == rdf.OWL+"Axiom" || t.Object.Value == rdf.OWL+"Annotation"
	default:
		return false
	}
}

func (l *loader) node(t rdf.Term) nodeID {
	switch t.Kind {
	case rdf.Literal:
		form := literalForm{t.Datatype, t.Lang}
		id, ok := l.formIDs[form]
		if !ok {
			id = int32(len(l.forms))
			l.forms, l.formIDs[form] = append(l.forms, form), id
		}
		return l.newNode(node{t.Value, id, literal})
	case rdf.Blank:
		id, ok := l.blanks[t.Value]
		if !ok {
			id = l.newNode(node{t.Value, l.file, blank})
			l.blanks[t.Value] = id
		}
		return id
	default:
		return l.named(t.Value)
	}
}

func (l *loader) named(text string) nodeID {
	id, ok := l.iris[text]
	if !ok {
		id = l.newNode(node{text: text, flags: iri | builtinFlags(text)})
		l.iris[text] = id
	}
	return id
}

func (l *loader) newNode(n node) nodeID {
	l.nodes = appendDoubling(l.nodes, n)
	return nodeID(len(l.nodes) - 1)
}

// appendDoubling avoids the many copies that append makes of a large slice,
// which it grows by only a quarter at a time.
func appendDoubling[T node | triple | Description](s []T, item T) []T {
	if len(s) == cap(s) {
		s = slices.Grow(s, len(s))
	}
	return append(s, item)
}
