package owl

import (
	"slices"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// documents completes each file's description from its header.
func (r *reader) documents() []Document {
	docs := make([]Document, len(r.files))
	candidates := make([][]nodeID, len(r.files))
	for i, f := range r.files {
		docs[i] = f.Document
	}
	for _, t := range r.triples {
		if !r.is(t.subject, header) {
			continue
		}
		doc, object := &docs[t.file], r.value(t.object).Text
		switch predicate := r.iri(t.predicate); {
		case predicate == rdfType && object == rdf.OWL+"Ontology":
			candidates[t.file] = append(candidates[t.file], t.subject)
		case predicate == imports && !r.is(t.object, blank):
			if !slices.ContainsFunc(doc.Imports, func(i Import) bool { return i.IRI == object }) {
				doc.Imports = append(doc.Imports, Import{IRI: object, Line: int(t.line)})
			}
		}
	}
	for i := range docs {
		docs[i].IRI, docs[i].VersionIRI = r.ownHeader(int32(i), candidates[i])
	}
	return docs
}

// ownHeader picks a file's ontology among those that it declares. OWL 1 files
// also declare the ones that they import or supersede, and say less about them.
func (r *reader) ownHeader(file int32, candidates []nodeID) (iri, version string) {
	best := 0
	for _, n := range candidates {
		rank, ownVersion := 1, ""
		for _, t := range r.about(n) {
			if t.file != file {
				continue
			}
			switch r.iri(t.predicate) {
			case rdfType:
			case versionIRI:
				rank, ownVersion = 3, r.iri(t.object)
			case imports:
				rank = 3
			default:
				rank = max(rank, 2)
			}
		}
		if rank > best {
			best, iri, version = rank, r.iri(n), ownVersion
		}
	}
	return iri, version
}
