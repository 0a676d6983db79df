package ingest

import (
	"crypto/sha256"
	"encoding/hex"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// Quad is a triple that an update inserts or deletes, with its terms as the database spells them. The zero Graph is none.
type Quad struct {
	Subject, Predicate, Object, Graph compiler.Value
	// Negated says that the subject is not in the class Object.
	Negated bool
	Line    int
}

// QuadDocument reads the quads that an update inserts, as [ReadDocument] does a file. Documents of one name are one file to the database.
func QuadDocument(name string, names *compiler.Names, quads []Quad, declare bool) (*Document, error) {
	digest := sha256.Sum256([]byte(name))
	d := &Document{Name: name, Digest: hex.EncodeToString(digest[:]), Ignored: map[string]int{}, isUpdate: true}
	index := map[compiler.Value]int32{}
	number := func(v compiler.Value) int32 {
		if _, known := index[v]; !known {
			index[v] = int32(len(d.terms))
			d.terms, d.spellings = append(d.terms, termOf(names, v)), append(d.spellings, v)
		}
		return index[v]
	}
	for _, q := range quads {
		t := triple{subject: number(q.Subject), predicate: number(q.Predicate), object: number(q.Object), line: int32(q.Line), negated: q.Negated}
		if q.Graph.Text != "" {
			t.graph = inGraph(number(q.Graph))
		}
		d.triples = append(d.triples, t)
	}
	return d, d.interpret(number(compiler.Value{Text: names.Shorten(rdfType)}), declare)
}

func termOf(names *compiler.Names, v compiler.Value) rdf.Term {
	if v.Datatype != "" {
		return rdf.Term{Kind: rdf.Literal, Value: v.Text, Datatype: literal.Expand(v.Datatype), Lang: v.Lang}
	}
	return rdf.Resource(names.Expand(v.Text))
}

// StatementsOf spells the quads that an update deletes in the terms of a proposal. It leaves out those that no statement could make.
func StatementsOf(p *change.Proposal, quads []Quad) []store.Statement {
	names := &p.Program.Names
	uses := make([]compiler.Declaration, len(quads))
	isUsed := map[compiler.Declaration]bool{}
	var iris []string
	for i, q := range quads {
		uses[i].IRI = names.Expand(q.Predicate.Text)
		if uses[i].IRI == rdfType && q.Object.Datatype == "" {
			uses[i] = compiler.Declaration{IRI: names.Expand(q.Object.Text), Class: true}
		}
		if !isUsed[uses[i]] {
			isUsed[uses[i]] = true
			iris = append(iris, uses[i].IRI)
		}
	}
	relations := relationsNamed(p.Program, iris)
	var statements []store.Statement
	for i, q := range quads {
		relation, known := relations[uses[i]]
		if !known || q.Negated && !p.Program.Predicate(relation).Negatable {
			continue
		}
		s := store.Statement{Triple: reason.Triple{Relation: relation, Subject: p.Terms.Intern(q.Subject)}}
		if q.Negated {
			s.Relation = relation.Opposite()
		}
		if !uses[i].Class {
			s.Object = p.Terms.Intern(q.Object)
		}
		if q.Graph.Text != "" {
			s.Graph = p.Terms.Intern(q.Graph)
		}
		statements = append(statements, s)
	}
	return statements
}

// relationsNamed finds the classes and properties that have some IRIs.
func relationsNamed(p *compiler.Program, iris []string) map[compiler.Declaration]compiler.Relation {
	relations := map[compiler.Declaration]compiler.Relation{}
	for _, relation := range catalog.Find(p, catalog.IRI, iris...) {
		q := p.Predicate(relation)
		relations[compiler.Declaration{IRI: q.IRI, Class: q.IsClass()}] = relation
	}
	return relations
}
