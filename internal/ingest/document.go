// Package ingest turns data files into statements: RDF, tables and protein records.
//
// A file is read into a [Document], which knows its terms only by IRI.
// [Document.AddTo] then spells it in the terms of a Program, as part of a proposed
// change. What cannot be spelled becomes a violation there, so nothing is dropped in silence.
package ingest

import (
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/intern"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

const rdfType = rdf.RDF + "type"

// triple holds indexes into a document's terms.
type triple struct {
	subject, predicate, object int32
	line                       int32
	graph                      graphRef
	negated                    bool
}

// graphRef is 0 for the default graph, and else one more than the index of the graph's name.
type graphRef int32

func inGraph(name int32) graphRef { return graphRef(name + 1) }

func (g graphRef) name() int32 { return int32(g - 1) }

// Document is the statements of one RDF file, before any Program has a say, or those of a table.
type Document struct {
	Name, Digest string
	// Ignored counts the triples that state no fact, by what they are.
	Ignored map[string]int
	// SameAs counts owl:sameAs triples.
	SameAs int

	terms   []rdf.Term
	triples []triple
	// declared are the terms that are declared as individuals, which states no fact.
	declared []int32
	// differences are the lists of individuals that are said to differ, until [Document.KeepDifferences] makes triples of them.
	differences []difference

	// isUpdate marks the document of an update. Its spellings say how the database stores each term.
	isUpdate  bool
	spellings []compiler.Value

	// Source is set for a table, and so are the encoded mapping, whether that
	// differs from the source's last, and the violations by its cells.
	Source   string
	mapping  string
	remapped bool
	invalid  []proof.Violation
	// rows is set for what was read from a database, and so are Source and mapping.
	rows store.RowNames
}

// OnlyDeclared returns an individual that the document declares and states no fact of, if there is one.
func (d *Document) OnlyDeclared() (iri string, found bool) {
	inFact := make([]bool, len(d.terms))
	for _, t := range d.triples {
		inFact[t.subject], inFact[t.object] = true, true
	}
	for _, id := range d.declared {
		if !inFact[id] && d.terms[id].Kind == rdf.IRI {
			return d.terms[id].Value, true
		}
	}
	return "", false
}

// ReadDocument reads a file of triples. An axiom in it is an error.
// With declare there may be no ontology to say what is a property, so "a rdf:Property" is a fact like any other.
func ReadDocument(in *formats.Input, declare bool) (*Document, error) {
	d := &Document{Name: in.Name(), Ignored: map[string]int{}}
	typeOf, err := d.readTriples(func(sink rdf.Sink) error {
		info, err := in.Triples(sink)
		d.Digest = info.Digest
		return err
	})
	if err != nil {
		return nil, err
	}
	return d, d.interpret(typeOf, declare)
}

// readTriples fills a document with the triples of a stream, and returns the index of rdf:type.
func (d *Document) readTriples(stream func(rdf.Sink) error) (typeOf int32, err error) {
	var index intern.Index
	number := func(t rdf.Term) int32 {
		id := index.Number(t.Value, int32(len(d.terms)), func(id int32) bool { return d.terms[id] == t })
		if int(id) == len(d.terms) {
			if len(d.terms) == cap(d.terms) {
				// Append would grow a long list by only a quarter.
				d.terms = slices.Grow(d.terms, len(d.terms))
			}
			d.terms = append(d.terms, t)
		}
		return id
	}
	var chunks [][]triple
	err = inBatches(stream, func(read []rdf.Triple) {
		chunk := make([]triple, len(read))
		for i := range read {
			t := &read[i]
			if i > 0 && t.Subject == read[i-1].Subject {
				chunk[i].subject = chunk[i-1].subject
			} else {
				chunk[i].subject = number(t.Subject)
			}
			chunk[i].predicate, chunk[i].object, chunk[i].line = number(rdf.Term{Value: t.Predicate}), number(t.Object), int32(t.Line)
			if t.Graph != "" {
				chunk[i].graph = inGraph(number(rdf.Resource(t.Graph)))
			}
		}
		chunks = append(chunks, chunk)
	})
	d.triples = slices.Concat(chunks...)
	return number(rdf.Term{Value: rdfType}), err
}

// HasShapes reports whether a document uses a term by which SHACL makes or applies a shape.
func (d *Document) HasShapes() bool {
	return slices.ContainsFunc(d.terms, func(t rdf.Term) bool {
		word, inSHACL := strings.CutPrefix(t.Value, "http://www.w3.org/ns/shacl#")
		return inSHACL && t.Kind == rdf.IRI && slices.Contains(shapeWords, word)
	})
}

var shapeWords = strings.Fields("NodeShape PropertyShape property path target targetClass targetNode targetSubjectsOf targetObjectsOf")

// inBatches runs a stream on this goroutine, while another hands its triples to use, in order.
func inBatches(stream func(rdf.Sink) error, use func([]rdf.Triple)) error {
	const size, ahead = 2048, 4
	full, spare := make(chan []rdf.Triple, ahead), make(chan []rdf.Triple, ahead+2)
	var user sync.WaitGroup
	user.Go(func() {
		for read := range full {
			use(read)
			spare <- read[:0]
		}
	})
	var read []rdf.Triple
	err := stream(func(t rdf.Triple) error {
		read = append(read, t)
		if len(read) == size {
			full <- read
			select {
			case read = <-spare:
			default:
				read = make([]rdf.Triple, 0, size)
			}
		}
		return nil
	})
	full <- read
	close(full)
	user.Wait()
	return err
}

// builtin returns the CURIE of a term of RDF, RDFS, OWL or SWRL, or "".
func builtin(t rdf.Term) string {
	if t.Kind == rdf.IRI && strings.HasPrefix(t.Value, "http://www.w3.org/") {
		for prefix, namespace := range map[string]string{"rdf:": rdf.RDF, "rdfs:": rdf.RDFS, "owl:": rdf.OWL, "swrl:": "http://www.w3.org/2003/11/swrl#"} {
			if local, ok := strings.CutPrefix(t.Value, namespace); ok {
				return prefix + local
			}
		}
	}
	return ""
}

const (
	header       = "ontology header"
	declarations = "declarations"
	differences  = "owl:differentFrom, since names differ anyway"
)

// asideTypes are the types of nodes that are no individuals, with how what is said of them is counted.
var asideTypes = map[string]string{
	"owl:Ontology": header, "owl:AllDifferent": differences, "owl:Axiom": "annotations of statements", "owl:Annotation": "annotations of statements",
	"owl:Class": declarations, "rdfs:Class": declarations, "rdfs:Datatype": declarations, "rdf:Property": declarations,
	"owl:ObjectProperty": declarations, "owl:DatatypeProperty": declarations, "owl:AnnotationProperty": declarations,
}

var axiomWords = strings.Fields(`rdfs:subClassOf rdfs:subPropertyOf rdfs:domain rdfs:range owl:equivalentClass owl:equivalentProperty
	owl:disjointWith owl:disjointUnionOf owl:propertyDisjointWith owl:inverseOf owl:propertyChainAxiom owl:hasKey owl:onProperty
	owl:intersectionOf owl:unionOf owl:oneOf owl:complementOf owl:onDatatype owl:Restriction owl:AllDisjointClasses owl:AllDisjointProperties
	owl:FunctionalProperty owl:InverseFunctionalProperty owl:TransitiveProperty owl:SymmetricProperty owl:AsymmetricProperty
	owl:ReflexiveProperty owl:IrreflexiveProperty swrl:Imp`)

var denialParts = map[string]int{"owl:sourceIndividual": 0, "owl:assertionProperty": 1, "owl:targetIndividual": 2, "owl:targetValue": 2}

func (d *Document) errAxiom(word string, line int32) error {
	at := d.pos(int(line))
	if d.rows != nil {
		return diag.At(at, diag.Input, "%s is an axiom, and a mapping gives only data", word).Fix("write the axioms to a file with ontodb convert --from, and give that with --ontology")
	}
	if d.isUpdate {
		return diag.At(at, diag.Unsupported, "%s is an axiom, and an update changes only facts", word).Fix("add it to the ontology's file, and run ontodb migrate")
	}
	return diag.At(at, diag.Input, "%s is an axiom, and this file was given as data", word).Fix("give the file with --ontology; its individuals are loaded too")
}

// interpret drops the triples that state no fact, and folds those that spell a negative one.
func (d *Document) interpret(typeOf int32, declare bool) error {
	words := make([]string, len(d.terms))
	for i, t := range d.terms {
		if word := builtin(t); !declare || word != "rdf:Property" {
			words[i] = word
		}
	}
	aside, complements, denials, rests := map[int32]string{}, map[int32]int32{}, map[int32]*[3]int32{}, map[int32]int32{}
	firsts := map[int32]int32{}
	var lists []triple
	for _, t := range d.triples {
		word := words[t.predicate]
		if t.predicate == typeOf {
			word = words[t.object]
		}
		part, isPart := denialParts[word]
		switch {
		case word == "":
		case word == "owl:complementOf" && d.terms[t.subject].Kind == rdf.Blank && d.terms[t.object].Kind == rdf.IRI:
			complements[t.subject] = t.object
		case slices.Contains(axiomWords, word):
			return d.errAxiom(word, t.line)
		case isPart || word == "owl:NegativePropertyAssertion":
			if denials[t.subject] == nil {
				denials[t.subject] = &[3]int32{-1, -1, -1}
			}
			if isPart {
				denials[t.subject][part] = t.object
			}
		case t.predicate == typeOf && asideTypes[word] != "":
			aside[t.subject] = asideTypes[word]
		case word == "owl:distinctMembers" || word == "owl:members":
			lists = append(lists, t)
		case word == "rdf:first":
			firsts[t.subject] = t.object
		case word == "rdf:rest":
			rests[t.subject] = t.object
		}
	}
	for _, list := range lists {
		listed := difference{line: list.line, graph: list.graph}
		for _, cell := range cellsOf(list.object, rests) {
			aside[cell] = differences
			if member, ok := firsts[cell]; ok && d.terms[member].Kind != rdf.Literal {
				listed.members = append(listed.members, member)
			}
		}
		d.differences = append(d.differences, listed)
	}

	kept := d.triples[:0]
	for _, t := range d.triples {
		class, isComplement := complements[t.object]
		_, definesComplement := complements[t.subject]
		switch word, denial := words[t.predicate], denials[t.subject]; {
		case denial != nil:
			if slices.Contains(denial[:], -1) || d.terms[denial[0]].Kind == rdf.Literal || d.terms[denial[1]].Kind != rdf.IRI {
				return diag.At(d.pos(int(t.line)), diag.Input, "a negative property assertion is incomplete").
					Fix("give it owl:sourceIndividual, owl:assertionProperty, and owl:targetIndividual or owl:targetValue")
			}
			if word == "owl:sourceIndividual" {
				kept = append(kept, triple{denial[0], denial[1], denial[2], t.line, t.graph, true})
			} else if _, isPart := denialParts[word]; !isPart && t.predicate != typeOf {
				d.Ignored[asideTypes["owl:Axiom"]]++
			}
		case definesComplement:
		case isComparison(word) && d.terms[t.object].Kind == rdf.Literal:
			d.Ignored[word+" with a literal"]++
		case word == "owl:sameAs" && (aside[t.subject] == "" || aside[t.subject] == declarations):
			d.SameAs++
			kept = append(kept, t)
		case word == "owl:differentFrom":
			d.Ignored[differences]++
			d.differences = append(d.differences, difference{[]int32{t.subject, t.object}, t.line, t.graph})
		case aside[t.subject] == declarations && word == "":
			// A class may be an individual too.
			kept = append(kept, t)
		case aside[t.subject] == declarations && t.predicate == typeOf && words[t.object] == "":
			kept = append(kept, t)
		case aside[t.subject] != "":
			d.Ignored[aside[t.subject]]++
		case t.predicate == typeOf && isComplement:
			kept = append(kept, triple{t.subject, typeOf, class, t.line, t.graph, true})
		case t.predicate == typeOf && !t.negated && slices.Contains([]string{"owl:NamedIndividual", "owl:Thing", "rdfs:Resource"}, words[t.object]):
			d.Ignored[declarations]++
			d.declared = append(d.declared, t.subject)
		default:
			kept = append(kept, t)
		}
	}
	d.triples = kept
	return nil
}
