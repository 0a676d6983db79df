// Package r2rml turns the rows of a relational database into triples, as a mapping says.
//
// A [Mapping] is read from a file in R2RML (https://www.w3.org/TR/r2rml/) by [Read], or made from the database's tables and
// keys by [Direct] (https://www.w3.org/TR/rdb-direct-mapping/). [Mapping.Run] finds every table and column that it names,
// before any row is read, and then streams the triples.
//
// The database does the joins, so its own equality holds, and memory does not grow with the rows. The exception is the Direct
// Mapping of a table without a key, which keeps a digest of each row to tell equal rows apart.
package r2rml

import (
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Namespace is that of R2RML's vocabulary.
const Namespace = "http://www.w3.org/ns/r2rml#"

const (
	rdfType      = rdf.RDF + "type"
	defaultGraph = Namespace + "defaultGraph"
)

// Mapping says which triples the rows of a database stand for.
type Mapping struct {
	// File is where it was read from, and is empty for the Direct Mapping.
	File string
	// Base is put before each relative IRI that a row gives. It may be empty.
	Base string
	// Warnings are those of reading the file.
	Warnings []string

	maps []*triplesMap
}

// triplesMap gives each row of a logical table a subject, and says things of it.
type triplesMap struct {
	// name stands for its query where a row is named. It may be empty.
	name    string
	table   logicalTable
	subject termMap
	// graphs hold all of its triples.
	graphs []termMap
	// properties begin with one for the subject's classes, if it has any.
	properties []predicateObjectMap
}

// logicalTable is a table or view, by the parts of its name, or else a query.
type logicalTable struct {
	name  []identifier
	query string
	line  int
}

// predicateObjectMap pairs each of its predicates with each of its objects and references.
type predicateObjectMap struct {
	predicates, objects, graphs []termMap
	references                  []reference
}

// reference takes as objects the subjects of another triples map, for the rows that the conditions join.
type reference struct {
	parent     *triplesMap
	conditions []joinCondition
	line       int
}

type joinCondition struct{ child, parent identifier }

// termSource is where a term map takes its term from.
type termSource uint8

const (
	fromConstant termSource = iota
	fromColumn
	fromTemplate
	// fromRow is the Direct Mapping's blank node for a row without a key. R2RML has no word for it.
	fromRow
)

// termMap makes a term from a row.
type termMap struct {
	source termSource
	// constant is the term itself. Any other source has a template, which for fromColumn is the column alone.
	constant rdf.Term
	template template

	kind               rdf.Kind
	datatype, language string
	line               int
}

func constantIRI(iri string, line int) termMap {
	return termMap{constant: rdf.Term{Kind: rdf.IRI, Value: iri}, line: line}
}
