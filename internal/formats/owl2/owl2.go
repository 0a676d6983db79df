// Package owl2 reads OWL's own syntaxes (functional, OWL/XML and Manchester) as
// the triples that "OWL 2 Mapping to RDF Graphs" gives them, so that an ontology
// is the same whichever it is written in.
//
// Each reader builds one axiom at a time as a [Node], in the shape of the
// functional syntax, and one [Mapper] turns those into triples. All the triples
// of an axiom have the line on which it begins. Nothing is passed over: what is
// not understood is a *diag.Diagnostic.
package owl2

import (
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Node is a construct of the functional syntax, or without an Op, a term.
type Node struct {
	Op   string
	Args []Node
	Term rdf.Term
	// Line is set at least on an axiom.
	Line int
}

// New returns a construct.
func New(op string, args ...Node) Node { return Node{Op: op, Args: args} }

// Name returns the term for an IRI.
func Name(iri string) Node { return Node{Term: rdf.NewIRI(iri)} }

// Literal returns the term for a literal.
func Literal(value, datatype string) Node { return Node{Term: rdf.NewLiteral(value, datatype)} }

// group is the Op of a bare pair of parentheses, which HasKey has.
const group = "("

const (
	swrl    = "http://www.w3.org/2003/11/swrl#"
	swrlb   = "http://www.w3.org/2003/11/swrlb#"
	rdfType = rdf.RDF + "type"
)

// entityClasses gives the class that declares each kind of entity.
var entityClasses = map[string]string{
	"Class": rdf.OWL + "Class", "Datatype": rdf.RDFS + "Datatype", "NamedIndividual": rdf.OWL + "NamedIndividual",
	"ObjectProperty": rdf.OWL + "ObjectProperty", "DataProperty": rdf.OWL + "DatatypeProperty", "AnnotationProperty": rdf.OWL + "AnnotationProperty",
}

// Mapper sends the triples of one document's axioms to a sink. It keeps the
// first error, and sends nothing after it.
type Mapper struct {
	// Untyped says that an axiom's form does not show the kinds of its properties.
	// Otherwise [Mapper.Close] declares those that the document has not, since triples could not show them.
	Untyped bool

	file     string
	sink     rdf.Sink
	err      error
	line     int
	blanks   int
	ontology rdf.Term
	// declared holds the IRIs of the declared classes, properties and variables, and of the properties in implied.
	declared map[string]bool
	implied  []rdf.Triple
}

// NewMapper returns a Mapper whose errors name file.
func NewMapper(file string, sink rdf.Sink) *Mapper {
	return &Mapper{file: file, sink: sink, declared: map[string]bool{}}
}

// Header begins an ontology. Its IRI and version IRI may be missing.
func (m *Mapper) Header(line int, iris ...Node) {
	m.line = line
	if len(iris) == 0 {
		m.ontology = m.node(rdf.OWL + "Ontology")
		return
	}
	m.ontology = m.term(iris[0], anIRI)
	m.triple(m.ontology, rdfType, rdf.Term{Value: rdf.OWL + "Ontology"})
	if len(iris) > 1 {
		m.triple(m.ontology, rdf.OWL+"versionIRI", m.term(iris[1], anIRI))
	}
}

// Add maps an axiom, or an import or annotation of the ontology, and returns the first error so far.
func (m *Mapper) Add(n Node) error {
	switch m.line = n.Line; n.Op {
	case "Import":
		if t := m.terms(n, anIRI); t != nil {
			m.triple(m.ontology, rdf.OWL+"imports", t[0])
		}
	case "Annotation":
		m.annotate(m.ontology, []Node{n})
	default:
		m.axiom(n)
	}
	return m.err
}

// Close ends the document, and returns the first error.
func (m *Mapper) Close() error {
	for _, t := range m.implied {
		m.line = t.Line
		if !m.declared[t.Subject.Value] {
			m.triple(t.Subject, rdfType, t.Object)
		}
	}
	return m.err
}

func (m *Mapper) fail(n Node, format string, args ...any) {
	if m.err == nil {
		m.err = diag.At(diag.Pos{File: m.file, Line: max(n.Line, m.line)}, diag.Syntax, format, args...).
			Fix("compare it with the grammar of OWL 2, or save the ontology again from Protégé or ROBOT")
	}
}

func (m *Mapper) triple(s rdf.Term, p string, o rdf.Term) {
	if m.err == nil {
		m.err = m.sink(rdf.Triple{Subject: s, Predicate: p, Object: o, Line: m.line})
	}
}

// node returns a new blank node, of the given class unless that is empty.
func (m *Mapper) node(class string) rdf.Term {
	m.blanks++
	n := rdf.Fresh(m.blanks)
	if class != "" {
		m.triple(n, rdfType, rdf.Term{Value: class})
	}
	return n
}

// list returns an RDF list, whose cells have the given class unless that is empty.
func (m *Mapper) list(class string, items []rdf.Term) rdf.Term {
	rest := rdf.Term{Value: rdf.RDF + "nil"}
	for i := range items {
		cell := m.node(class)
		m.triple(cell, rdf.RDF+"first", items[len(items)-1-i])
		m.triple(cell, rdf.RDF+"rest", rest)
		rest = cell
	}
	return rest
}

// splitAnnotations parts a construct's leading annotations from the rest of it.
func splitAnnotations(n Node) ([]Node, Node) {
	i := 0
	for i < len(n.Args) && n.Args[i].Op == "Annotation" {
		i++
	}
	annotations := n.Args[:i]
	n.Args = n.Args[i:]
	return annotations, n
}

// annotate follows section 2.2 of the mapping.
func (m *Mapper) annotate(subject rdf.Term, annotations []Node) {
	for _, a := range annotations {
		inner, a := splitAnnotations(a)
		if t := m.terms(a, anIRI, aValue); t != nil {
			m.state(rdf.OWL+"Annotation", inner, subject, t[0].Value, t[1])
		}
	}
}

// state sends a triple, and if it has annotations, a node of the given class that carries them (section 2.3.1).
func (m *Mapper) state(class string, annotations []Node, s rdf.Term, p string, o rdf.Term) {
	m.triple(s, p, o)
	if len(annotations) == 0 {
		return
	}
	n := m.node(class)
	m.triple(n, rdf.OWL+"annotatedSource", s)
	m.triple(n, rdf.OWL+"annotatedProperty", rdf.Term{Value: p})
	m.triple(n, rdf.OWL+"annotatedTarget", o)
	m.annotate(n, annotations)
}
