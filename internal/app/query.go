package app

import (
	"cmp"
	"context"
	"database/sql"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/sparqlsql"
)

// Question is a SPARQL 1.1 query. The ontology's prefixes need no declaration.
type Question struct {
	Text string
	// File names the text in diagnostics.
	File string
	// Asserted leaves inferred facts out.
	Asserted bool
	// Dataset holds the protocol's default-graph-uri and named-graph-uri. If it names a graph, it replaces the text's FROM and FROM NAMED.
	Dataset *Dataset
}

// Answer is a query that is compiled and ready to run.
type Answer struct {
	// Form is SELECT, ASK or CONSTRUCT. A DESCRIBE is a CONSTRUCT.
	Form string
	// Variables name the terms of a row. Those of a CONSTRUCT are subject, predicate and object.
	Variables []string
	// SQL is the one statement that answers, and Session what another client must run before it.
	SQL     string
	Session []string
	// Warnings are about classes and properties that the database lacks.
	Warnings []error
	// Waiting names the deferred rules that may have facts to add.
	Waiting string

	translation *sparqlsql.Translation
	run         func(read func(*sql.Rows) error) error
}

// Term is an IRI, a blank node or a literal. The zero Term is unbound.
type Term struct {
	// Value is an IRI, a blank node's label after "_:", or a literal's text.
	Value string
	// Name is how the database stores an IRI or a blank node. A literal has none.
	Name string
	// Datatype is the IRI of a literal's datatype.
	Datatype, Lang string
}

// IsBlank reports whether t is a blank node.
func (t Term) IsBlank() bool { return strings.HasPrefix(t.Name, "_:") }

// SPARQL compiles a query to one SQL statement, and hands it to use, during which
// the answer is valid. Nothing is written. If ctx ends, the engine stops the query too.
func (db *DB) SPARQL(ctx context.Context, q Question, use func(*Answer) error) error {
	r := sparqlsql.Request{Text: q.Text, File: cmp.Or(q.File, "query"), AssertedOnly: q.Asserted, Dataset: q.Dataset.forQuery()}
	return db.store.Answer(ctx, r, func(t *sparqlsql.Translation, seen Revision, run func(func(*sql.Rows) error) error) error {
		return use(&Answer{t.Form, t.Variables, t.SQL, db.store.Dialect().ForClient(db.store.Dialect().QuerySession()), t.Warnings, seen.Waiting, t, run})
	})
}

// Rows runs the query, and yields each row as it comes. An ASK has one empty
// row if the answer is yes. The slice is valid only during the call.
func (a *Answer) Rows(yield func([]Term) error) error {
	row := make([]Term, len(a.Variables))
	return a.run(func(rows *sql.Rows) error {
		return a.translation.Read(rows, func(values []compiler.Value) error {
			for i, v := range values {
				switch {
				case v.Datatype != "":
					row[i] = Term{Value: v.Text, Datatype: literal.Expand(v.Datatype), Lang: v.Lang}
				case v.Text != "":
					row[i] = Term{Value: strings.TrimPrefix(a.translation.Names.Expand(v.Text), "_:"), Name: v.Text}
				default:
					row[i] = Term{}
				}
			}
			return yield(row)
		})
	})
}
