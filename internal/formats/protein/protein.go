// Package protein spells the statements that the UniProt and FASTA readers make
// in the terms of ontologies/proteins.ttl.
//
// A name depends on content alone, never on a file or a line, and each
// individual that a record mentions has its class stated by that record.
package protein

import (
	"crypto/sha256"
	"encoding/hex"
	"net/url"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Namespace is that of the ontology's classes and properties.
const Namespace = "http://example.org/proteins#"

// resolver holds the CURIEs whose prefix the ontology does not declare.
const resolver = "https://identifiers.org/"

// Prefixes are those that the ontology declares for individuals, and the Gene Ontology's.
var Prefixes = map[string]string{
	"UniProtKB": "http://purl.uniprot.org/uniprot/",
	"VAR":       "http://purl.uniprot.org/annotation/VAR_",
	"EC":        "http://purl.uniprot.org/enzyme/",
	"GeneID":    "http://identifiers.org/ncbigene/",
	"MIM":       "http://identifiers.org/mim/",
	"PMID":      "http://identifiers.org/pubmed/",
	"RefSeq":    "http://identifiers.org/refseq/",
	"PDB":       "http://identifiers.org/pdb/",
	"GO":        rdf.OBO + "GO_",
	"NCBITaxon": rdf.OBO + "NCBITaxon_",
	"seq":       "http://example.org/proteins/sequence/",
}

// IRI returns the IRI of a bare name or a CURIE.
func IRI(name string) string {
	prefix, id, found := strings.Cut(name, ":")
	if !found {
		return Namespace + url.PathEscape(name)
	}
	if namespace, known := Prefixes[prefix]; known {
		return namespace + url.PathEscape(id)
	}
	return resolver + url.PathEscape(name)
}

// Name is the inverse of [IRI]. It reports false for an IRI that no name has.
func Name(iri string) (string, bool) {
	within := func(namespace, prefix string) (string, bool) {
		local, found := strings.CutPrefix(iri, namespace)
		if !found {
			return "", false
		}
		id, err := url.PathUnescape(local)
		return prefix + id, err == nil
	}
	for prefix, namespace := range Prefixes {
		if name, ok := within(namespace, prefix+":"); ok {
			return name, true
		}
	}
	if name, ok := within(resolver, ""); ok {
		return name, true
	}
	return within(Namespace, "")
}

// Term returns the IRI of a class or a property, which is given in full or by its name in the ontology.
func Term(name string) string {
	if strings.Contains(name, ":") {
		return strings.Trim(name, "<>")
	}
	return Namespace + name
}

// SequenceName names a sequence by the first half of the SHA-256 of its residues, which are in upper case.
func SequenceName(residues []byte) string {
	sum := sha256.Sum256(residues)
	return "seq:" + hex.EncodeToString(sum[:len(sum)/2])
}

// Record sends the statements of one record at a time, each once. After the sink has failed it sends no more.
type Record struct {
	// Line is given to the statements that follow.
	Line int

	sink rdf.Sink
	sent map[rdf.Triple]struct{}
	err  error
}

// NewRecord returns a Record that sends to sink.
func NewRecord(sink rdf.Sink) *Record { return &Record{sink: sink, sent: map[rdf.Triple]struct{}{}} }

// End closes a record, and returns the sink's error.
func (r *Record) End() error {
	clear(r.sent)
	return r.err
}

func (r *Record) send(subject, predicate string, object rdf.Term) {
	t := rdf.Triple{Subject: rdf.Term{Value: IRI(subject)}, Predicate: predicate, Object: object}
	if _, again := r.sent[t]; !again && r.err == nil {
		r.sent[t] = struct{}{}
		t.Line = r.Line
		r.err = r.sink(t)
	}
}

// Is puts an individual in a class.
func (r *Record) Is(name, class string) { r.send(name, rdf.RDF+"type", rdf.Term{Value: Term(class)}) }

// Link relates an individual to another of the given class.
func (r *Record) Link(from, property, to, class string) {
	r.send(from, Term(property), rdf.Term{Value: IRI(to)})
	r.Is(to, class)
}

// Text gives an individual a string, unless that is empty.
func (r *Record) Text(name, property, text string) {
	text = strings.TrimSpace(text)
	if text != "" {
		r.send(name, Term(property), rdf.Term{Kind: rdf.Literal, Value: text, Datatype: rdf.XSD + "string"})
	}
}

// Label gives an individual an rdfs:label, unless that is empty.
func (r *Record) Label(name, text string) { r.Text(name, rdf.RDFS+"label", text) }

// Number gives an individual an integer.
func (r *Record) Number(name, property string, n int) {
	r.send(name, Term(property), rdf.Term{Kind: rdf.Literal, Value: strconv.Itoa(n), Datatype: rdf.XSD + "integer"})
}

// Describes says which sequence an entry describes.
func (r *Record) Describes(entry string, residues []byte) {
	name := SequenceName(residues)
	r.Link(entry, "describes", name, "Sequence")
	r.Number(name, "length", len(residues))
	r.Text(name, "residues", string(residues))
}
